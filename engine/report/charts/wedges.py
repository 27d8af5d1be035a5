"""The wedges of a slip, and the other methods' factors against its bounds."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...printing import shown
from ...terrain import Stick
from ...text import tr
from ...wedges import Bound, WedgeBounds
from . import canvas
from .canvas import Figure
from .section import mass_chart

_COLOURS = (canvas.WATER, canvas.SLIP, canvas.GREEN)
_NUMBER_SPACING = 1 / 45  # of the chart's width
# An F_max further out than this many times the other factors would squeeze them together.
_FURTHEST = 2.5


def wedge_chart(bounds: WedgeBounds, sticks: Sequence[Stick] = ()) -> Figure:
    """The slip with its interfaces, and its wedges numbered from the crown."""
    figure, axes = mass_chart(bounds.mass, sticks)
    direction, interfaces = bounds.mass.direction, bounds.interfaces
    x, z, dip = direction * bounds.wedges.x[0], bounds.wedges.z[0], bounds.wedges.dip[0]
    if bounds.count > 1:
        gaps = np.full(bounds.count - 1, np.nan)
        axes.plot(
            np.column_stack([x[1:-1], direction * interfaces.top_x[0], gaps]).ravel(),
            np.column_stack([z[1:-1], interfaces.top_z[0], gaps]).ravel(),
            color=canvas.THRUST,
            lw=0.9 if bounds.count <= 20 else 0.45,
            zorder=3,
            label=tr("Interfaces"),
        )
    room, last = _NUMBER_SPACING * np.ptp(axes.get_xlim()), np.array([np.inf, np.inf])
    for index, middle in enumerate(np.column_stack([x[:-1] + x[1:], z[:-1] + z[1:]]) / 2):
        if np.hypot(*(middle - last)) >= room:
            offset = (-7 * direction * np.sin(dip[index]), -7 * np.cos(dip[index]))
            style = {"textcoords": "offset points", "ha": "center", "va": "center", "size": 6.5}
            axes.annotate(str(index + 1), middle, xytext=offset, zorder=6, **style)
            last = middle
    title = (f"{bound.label} = {shown(bounds.factors[bound], 3)}" for bound in Bound)
    axes.set_title("    ".join(title), loc="left", size=10)
    canvas.legend_below(figure, axes)
    return figure


def bounds_chart(bounds: WedgeBounds) -> Figure:
    """One row for each method that has a factor, over the band from F_min to F_max."""
    others = sorted((f, s.label) for s, f in bounds.other_methods.items() if np.isfinite(f))
    values, factors = [factor for factor, _ in others], bounds.factors
    near = [f for f in (*values, *factors) if f <= _FURTHEST * max(*values, factors[Bound.MED])]
    pad = 0.12 * max(np.ptp(near), 0.05 * max(near))
    left, right = min(near) - pad, max(near) + pad

    figure, axes = canvas.new_chart(1.3 + 0.28 * len(others))
    least, most = np.nan_to_num(factors[Bound.MIN], nan=left), np.fmin(factors[Bound.MAX], right)
    axes.axvspan(least, most, color=canvas.AMBER, alpha=0.16, lw=0)
    for bound, colour in zip(Bound, _COLOURS):
        label = f"{bound.label} = {shown(factors[bound], 3)}"
        style = "-" if bound is Bound.MED else "--"
        axes.axvline(factors[bound], color=colour, ls=style, lw=1.3, label=label)
    rows = np.arange(len(others))
    axes.plot(values, rows, "o", color=canvas.INK, ms=5, zorder=4)
    for row, value in enumerate(values):
        axes.annotate(
            f"{value:.3f}",
            (value, row),
            xytext=(6, 0),
            textcoords="offset points",
            va="center",
            size=8,
            bbox={"facecolor": "white", "alpha": 0.7, "lw": 0, "pad": 0.5},
        )
    axes.set_yticks(rows)
    axes.set_yticklabels([label for _, label in others])
    axes.set(xlim=(left, right), ylim=(-0.6, len(others) - 0.4), xlabel=tr("Factor of safety F"))
    canvas.legend_below(figure, axes)
    return figure
