"""A whole slide: in plan, in an oblique view, and where it drives and resists."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...arrays import Floats
from ...columns import Body, Reading, Stability3d
from ...terrain import Raster
from ...text import tr
from . import canvas
from .canvas import Axes, Figure
from .plan import base_map, draw_name

_MOST_DRAWN, _MOST_FACETS = 160, 90  # nodes each way


def body_plan(
    body: Body,
    dem: Raster,
    title: str,
    lines: Sequence[tuple[complex, complex]],
    readings: Sequence[Reading] = (),
) -> Figure:
    """`lines` are sections, each a point and its direction in metres; the first has the arrow."""
    shown, whole = _for_drawing(body, _MOST_DRAWN), body.footprint
    rings = [whole.grid.to_map(ring) for ring in whole.rings]
    plan, axes, _ = base_map(whole.grid.crs, rings[0].real, rings[0].imag, dem, title, 1.1)
    nodes = shown.footprint.grid.to_map(shown.footprint.nodes)
    filled = axes.contourf(nodes.real, nodes.imag, shown.thickness, 8, cmap=_warm(), alpha=0.75)
    levels = np.where(shown.footprint.inside, shown.slip, np.nan)
    contours = axes.contour(nodes.real, nodes.imag, levels, 10, colors=canvas.INK, linewidths=0.5)
    axes.clabel(contours, fmt="%g", fontsize=6.5)
    axes.plot([], [], color=canvas.INK, lw=0.5, label=tr("Elevation of the slip (m)"))
    for number, ring in enumerate(rings):
        label = None if number else tr("Outline")
        axes.plot(ring.real, ring.imag, color=canvas.SLIP, lw=1.4, label=label)
    for number, (point, way) in enumerate(lines):
        along = ((whole.metres(whole.rings[0]) - point) / way).real
        ends = whole.grid.to_map(
            whole.place_at(point + 1.06 * way * np.array([along.min(), along.max()]))
        )
        arrow = {"arrowstyle": "-" if number else "-|>", "color": canvas.SUPPORT, "lw": 1.3}
        axes.annotate("", _pair(ends[1]), _pair(ends[0]), arrowprops=arrow, annotation_clip=False)
    if lines:
        axes.plot([], [], color=canvas.SUPPORT, lw=1.3, label=tr("Sections"))
    for number, reading in enumerate(readings):
        place = _pair(whole.grid.to_map(reading.place))
        label = None if number else tr("Boreholes")
        axes.plot(*place, "o", color=canvas.INK, mfc="white", ms=5, zorder=7, label=label)
        draw_name(axes, reading.name, place, (4, 5), size=7)
    backing = {"color": "white", "alpha": 0.8, "lw": 0, "zorder": 4, "transform": axes.transAxes}
    axes.fill([0.92, 1, 1, 0.92], [0.05, 0.05, 0.61, 0.61], **backing)
    bar = plan.figure.colorbar(filled, cax=axes.inset_axes([0.93, 0.08, 0.012, 0.5]))
    bar.ax.tick_params(labelsize=7.5)
    bar.set_label(tr("Thickness (m)"), size=8)
    canvas.legend_below(plan.figure, axes, 6)
    return plan.figure


def body_view(body: Body, heading: float, readings: Sequence[Reading] = ()) -> Figure:
    """The slip with the mass lifted off, seen from below and to one side, at true scale."""
    from matplotlib import cm
    from matplotlib.collections import PolyCollection
    from matplotlib.colors import Normalize

    shown, turn, pitch = _for_drawing(body, _MOST_FACETS), cmath.exp(-1j * (heading + 0.6)), 0.45

    def on_paper(metres: Any, z: Any) -> Floats:
        seen = metres * turn
        return np.stack([seen.imag, z * math.cos(pitch) - seen.real * math.sin(pitch)], axis=-1)

    def corners(values: Any) -> Any:
        four = [values[:-1, :-1], values[:-1, 1:], values[1:, 1:], values[1:, :-1]]
        return np.stack(four, axis=-1).reshape(-1, 4)

    footprint, depth = shown.footprint, np.nan_to_num(shown.thickness)
    metres, z = corners(footprint.metres(footprint.nodes)), corners(shown.ground - depth)
    dip = footprint.gradient(*(z @ [[-1, -1], [1, -1], [1, 1], [-1, 1]] / 2).T) * turn
    light = np.clip((0.75 - 0.3 * dip.real + 0.55 * dip.imag) / np.sqrt(1 + np.abs(dip) ** 2), 0, 1)
    scale = cm.ScalarMappable(Normalize(0, depth.max()), _warm())
    mean = corners(depth).mean(axis=1)
    colours = np.where(
        mean[:, None] > 2e-3 * depth.max(), scale.to_rgba(mean)[:, :3], (0.82, 0.85, 0.8)
    )
    colours = np.clip(colours * (0.45 + 0.7 * light[:, None]), 0, 1)
    order = np.argsort((metres[:, 0] * turn).real)
    order = order[np.isfinite(z[order]).all(axis=1)]
    figure, axes = canvas.new_chart(4.4)
    look = {"facecolors": colours[order], "edgecolors": colours[order], "linewidths": 0.3}
    axes.add_collection(PolyCollection(on_paper(metres, z)[order], rasterized=True, **look))
    whole = body.footprint
    for ring in whole.rings:
        dense = np.interp(np.linspace(0, len(ring) - 1, 8 * len(ring)), np.arange(len(ring)), ring)
        rim = on_paper(whole.metres(dense), whole.interpolate(body.ground, dense))
        axes.plot(*rim.T, color=canvas.SLIP, lw=1.1)
    for reading in readings:
        place = np.array([reading.place] * 2)
        levels = [whole.interpolate(each, place)[0] for each in (body.slip, body.ground)]
        stick = on_paper(whole.metres(place), np.array(levels))
        axes.plot(*stick.T, color=canvas.INK, lw=1.4)
        draw_name(axes, reading.name, stick[1], (0, 3), size=7, ha="center")
    axes.set_aspect("equal")
    axes.autoscale_view()
    axes.set_axis_off()
    _bar(figure, scale, axes, tr("Thickness (m)"))
    return figure


def push_chart(result: Stability3d) -> Figure:
    """Two plans: what each column pushes on its neighbours, and what its weight does to F."""
    body, solved, columns = result.body, result.balance, result.body.columns
    figure, panels = canvas.new_chart(3.9, columns=2, sharex=True, sharey=True)
    footprint, step = body.footprint, math.ceil(max(body.footprint.shape) / (2 * _MOST_DRAWN))
    middle = columns.place.mean()
    nodes = footprint.metres(footprint.nodes[::step, ::step] + 0.5 + 0.5j) - middle
    parts = (
        (solved.surplus / columns.plan, tr("← Drives     (kPa)     Resists →")),
        (solved.by_weight, tr("← Cutting helps          Filling helps →")),
    )
    for axes, (values, label) in zip(panels, parts):
        grid = np.full(footprint.shape, np.nan)
        grid.flat[columns.cell] = values
        grid, most = grid[::step, ::step], np.percentile(np.abs(values), 97) + 1e-9
        levels = np.linspace(-most, most, 17)
        filled = axes.contourf(nodes.real, nodes.imag, grid, levels, cmap="RdBu", extend="both")
        if np.nanmin(grid) < 0 < np.nanmax(grid):
            axes.contour(nodes.real, nodes.imag, grid, [0], colors=canvas.INK, linewidths=0.6)
        for ring in footprint.rings:
            rim = footprint.metres(ring) - middle
            axes.plot(rim.real, rim.imag, color=canvas.INK, lw=0.9)
        tip = 0.2 * footprint.area**0.5 * cmath.exp(1j * solved.heading)
        axes.annotate("", _pair(tip), _pair(-tip), arrowprops={"arrowstyle": "-|>", "lw": 1.6})
        axes.set_aspect("equal")
        axes.set_xlabel(tr("East (m)"), size=8.5)
        ticks = [0] if axes is panels[1] else [-most, 0, most]
        _bar(figure, filled, axes, label, orientation="horizontal", ticks=ticks, format="%.3g")
    panels[0].set_ylabel(tr("North (m)"), size=8.5)
    return figure


def _for_drawing(body: Body, most: int) -> Body:
    return body.thinned(math.ceil(max(body.footprint.shape) / most))


def _warm() -> Any:
    from matplotlib.colors import LinearSegmentedColormap

    return LinearSegmentedColormap.from_list("thickness", canvas.THICKNESS)


def _bar(figure: Figure, colours: Any, axes: Axes, label: str, **look: Any) -> None:
    bar = figure.colorbar(colours, ax=axes, shrink=0.8, aspect=30, **look)
    bar.ax.tick_params(labelsize=8)
    bar.set_label(label, size=8.5)


def _pair(point: complex) -> tuple[float, float]:
    return point.real, point.imag
