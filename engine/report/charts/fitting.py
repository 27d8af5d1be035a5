"""The evidence for a strength, on the c–tan φ plane."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...fitting import FITTED, Candidate, Fit, LabTest
from ...text import tr
from . import canvas
from .back_analysis import draw_tests, finish_plane, pair_text, strength_plane
from .canvas import Figure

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
    for number, each in enumerate(found.maps):
        seen = each.evidence
        label = f"{seen.name}  F {'≥' if seen.is_least else '='} {seen.factor:.3f}".strip()
        look = {
            "color": _LINES[number % len(_LINES)],
            "ls": "--" if seen.is_least else "-",
            "lw": 1.1,
        }
        axes.plot(*each.curve, label=label if number < _MOST_NAMED else None, **look)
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
        label = f"{chosen.label}: {pair_text(chosen.cohesion, chosen.phi)}"
        point = chosen.cohesion, np.tan(np.radians(chosen.phi))
        axes.plot(*point, "o", color=canvas.SLIP, mec="white", zorder=5, clip_on=False, label=label)
        cohesion, phi = np.transpose(found.range.ends)
        axes.plot(
            cohesion,
            np.tan(np.radians(phi)),
            "|",
            color=canvas.SLIP,
            ms=14,
            mew=2,
            zorder=5,
            label=tr("Ends of the range"),
        )
    draw_tests(axes, tests)
    axes.use_sticky_edges = False
    finish_plane(axes)
    canvas.legend_below(figure, axes, 2)
    return figure
