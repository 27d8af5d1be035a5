"""The evidence for a strength, on the c–tan φ plane."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...fitting import FITTED, Candidate, FactorMap, Fit, LabTest
from ...study import StrengthRange
from ...text import tr
from . import canvas
from .back_analysis import draw_tests, finish_plane, pair_text, strength_plane
from .canvas import Axes, Figure

_LINES = (canvas.INK, canvas.WATER, canvas.THRUST, canvas.SUPPORT, canvas.EARTH, canvas.DRAIN)
_MOST_NAMED = 8


def evidence_chart(
    found: Fit, others: Sequence[Candidate], tests: Sequence[LabTest], chosen: Candidate | None
) -> Figure:
    """`chosen` is marked as the answer."""
    figure, axes = strength_plane(4.6)
    grid = found.grid
    levels = [grid.level(0.9), grid.density.max() + 1]
    axes.contourf(
        grid.cohesion, grid.tan_phi, grid.density, levels, colors=[canvas.SLIP], alpha=0.18
    )
    axes.fill([], [], color=canvas.SLIP, alpha=0.18, lw=0, label=tr("90% credible region"))
    _draw_curves(axes, found.maps)
    for option, marker, colour in zip(
        (o for o in others if o.procedure != FITTED), "sD", (canvas.AMBER, canvas.THRUST)
    ):
        label = f"{option.label}: {pair_text(option.cohesion, option.phi)}"
        axes.plot(
            option.cohesion,
            np.tan(np.radians(option.phi)),
            marker,
            color=colour,
            ms=7,
            zorder=4,
            label=label,
        )
    if chosen is not None:
        _draw_chosen(axes, chosen, found.range)
    draw_tests(axes, tests)
    axes.use_sticky_edges = False
    finish_plane(axes)
    canvas.legend_below(figure, axes, 2)
    return figure


def adopted_chart(
    maps: Sequence[FactorMap], adopted: Sequence[tuple[Candidate, StrengthRange | None]]
) -> Figure:
    """Strengths as they are stored, among the curves of the observations."""
    figure, axes = strength_plane(4.0)
    _draw_curves(axes, maps)
    for number, (chosen, limits) in enumerate(adopted):
        _draw_chosen(axes, chosen, limits, "osD^v"[number % 5])
    finish_plane(axes)
    canvas.legend_below(figure, axes, 2)
    return figure


def _draw_curves(axes: Axes, maps: Sequence[FactorMap]) -> None:
    for number, each in enumerate(maps):
        seen = each.evidence
        label = f"{seen.name}  {tr('F')} {'≥' if seen.is_least else '='} {seen.factor:.3f}".strip()
        look = {"color": _LINES[number % len(_LINES)], "ls": "--" if seen.is_least else "-"}
        axes.plot(*each.curve, label=label if number < _MOST_NAMED else None, lw=1.1, **look)


def _draw_chosen(
    axes: Axes, chosen: Candidate, limits: StrengthRange | None, marker: str = "o"
) -> None:
    label = f"{chosen.label}: {pair_text(chosen.cohesion, chosen.phi)}"
    point = chosen.cohesion, np.tan(np.radians(chosen.phi))
    look = {"color": canvas.SLIP, "zorder": 5}
    axes.plot(*point, marker, mec="white", clip_on=False, label=label, **look)
    if limits is not None:
        cohesion, phi = np.transpose(limits.ends)
        ends = cohesion, np.tan(np.radians(phi))
        axes.plot(
            *ends, "|", ms=14, mew=2, label=canvas.once(axes, tr("Ends of the range")), **look
        )
