"""The trial surfaces of a search, coloured by their values."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Floats
from ...search import CriticalSurface
from ...section import Section
from ...terrain import Stick
from ...text import tr
from . import canvas
from .canvas import Axes, Figure
from .section import section_chart

_POINTS = 41
_MOST_LINES = 900
_WIDEST_RANGE = 2.0  # times the lowest F


def trials_chart(critical: CriticalSurface, sticks: Sequence[Stick] = ()) -> Figure:
    from matplotlib.collections import LineCollection

    mass, by_factor = critical.stability.mass, critical.objective.planned_factor is None
    section = mass.section if mass.direction > 0 else mass.section.mirrored
    lines, values = _sample(critical, by_factor)
    x, z = critical.points.T
    shown = [lines.reshape(-1, 2), critical.points, (critical.deeper or critical).points]
    every_x, every_z = np.concatenate(shown).T
    figure, axes = section_chart(section, sticks=sticks, around=(every_x, every_z))

    trials = LineCollection(lines, cmap="viridis_r", linewidths=0.6, alpha=0.75, zorder=2)
    if by_factor:
        trials.set(array=values, cmap="viridis", clim=(values.min(), 1.001 * values.max()))
    else:
        trials.set(array=-values, clim=(0, -values.min()))
    axes.add_collection(trials, autolim=False)
    scale = figure.colorbar(trials, cax=axes.inset_axes([1.02, 0, 0.02, 1]))
    scale.set_label("F" if by_factor else "Pr (kN/m)")
    scale.ax.tick_params(labelsize=8.5)

    axes.plot(x, z, color="white", lw=3.6, zorder=5)
    axes.plot(x, z, color=canvas.SLIP, lw=2, zorder=5, label=tr("Critical surface"))
    if critical.deeper is not None:
        label = f"{tr('Deeper surface')}, F = {critical.deeper.factor:.3f}"
        axes.plot(*critical.deeper.points.T, "--", color=canvas.SLIP, zorder=5, label=label)
    _draw_limits(axes, critical, section)
    title = f"F = {critical.factor:.3f}"
    if critical.objective.planned_factor is not None:
        title += f"   Pr = {critical.restraint(critical.objective.planned_factor):.1f} kN/m"
    axes.set_title(f"{title}   {critical.stability.solver.label}", loc="left", size=10)
    canvas.legend_below(figure, axes)
    return figure


def _sample(critical: CriticalSurface, by_factor: bool) -> tuple[Floats, Floats]:
    """Lines shaped (trials, points, 2) and their values, worst last so that they lie on top."""
    mass, best = critical.stability.mass, critical.found.value
    batches = [*critical.found.trials, (mass.direction, mass.surface, np.array([best]))]
    shares = (1 - np.cos(np.linspace(0, np.pi, _POINTS))) / 2
    lines = []
    for direction, surfaces, _ in batches:
        x = surfaces.start[:, None] + (surfaces.end - surfaces.start)[:, None] * shares
        lines.append(np.stack([direction * x, surfaces.elevation(x)], axis=-1))
    values = np.concatenate([values for _, _, values in batches])
    # A trial can undercut the answer only if it failed the final check.
    shown = (values >= best - 1e-3 * abs(best)) & (values <= by_factor * _WIDEST_RANGE * best)
    order = np.flatnonzero(shown)[np.argsort(values[shown])]
    order = order[:: -(-len(order) // _MOST_LINES)][::-1]
    return np.concatenate(lines)[order], values[order]


def _draw_limits(axes: Axes, critical: CriticalSurface, section: Section) -> None:
    limits, ground = critical.limits, section.ground
    if limits.base_level is not None and limits.base_level > axes.get_ylim()[0]:
        axes.axhline(limits.base_level, color=canvas.INK, ls="-.", lw=1, label=tr("Base level"))
    ranges = (
        (limits.entry, tr("Entry range"), canvas.AMBER),
        (limits.exit, tr("Exit range"), canvas.THRUST),
    )
    for bounds, name, colour in ranges:
        if np.isfinite(bounds).any():
            low, high = np.clip(sorted(bounds), ground.start, ground.end)
            stretch = ground.between(low - 1e-3, high + 1e-3)
            style = {"color": colour, "lw": 4, "alpha": 0.7, "solid_capstyle": "projecting"}
            axes.plot(stretch.x, stretch.z, zorder=4, label=name, **style)
