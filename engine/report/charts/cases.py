"""The cases of a section side by side."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...study import Spread
from ...text import tr
from . import canvas
from .canvas import Figure


class Bar(NamedTuple):
    label: str
    factor: float
    planned_factor: float | None
    verdict: str | None
    spread: Spread | None = None


def cases_chart(bars: Sequence[Bar]) -> Figure:
    """F in each case, from 1, against its planned factor."""
    figure, axes = canvas.new_chart(1.35 + 0.32 * len(bars))
    colours = {"ok": canvas.GREEN, "ng": canvas.AMBER, None: canvas.GREY}
    values = [
        1.0,
        *(
            v
            for bar in bars
            for v in (bar.factor, bar.planned_factor, *(bar.spread or ())[:2])
            if v is not None and math.isfinite(v)
        ),
    ]
    low, high = min(values), min(max(values), 3 * sorted(values)[len(values) // 2])
    room = 0.12 * max(high - low, 0.2)
    for row, bar in enumerate(bars):
        colour = canvas.SLIP if round(bar.factor, 3) < 1 else colours[bar.verdict]
        axes.barh(row, bar.factor - low + room, 0.6, low - room, color=colour, alpha=0.8, zorder=2)
        text = f"{bar.factor:.3f}  {(bar.verdict or '').upper()}"
        axes.text(1.01, row, text, va="center", size=9, transform=axes.get_yaxis_transform())
        if bar.spread is not None:
            label = None if row else tr("Ends of the range")
            axes.plot(
                bar.spread[:2],
                [row, row],
                "o-",
                color=canvas.INK,
                lw=0.9,
                ms=3,
                zorder=4,
                label=label,
            )
        if bar.planned_factor is not None:
            label = None if row else tr("Planned factor of safety Fp")
            x = [bar.planned_factor] * 2
            axes.plot(x, [row - 0.45, row + 0.45], color=canvas.INK, lw=2, zorder=3, label=label)
    axes.axvline(1, color=canvas.SLIP, ls="--", lw=1, zorder=3, label=tr("F = 1"))
    axes.set_yticks(range(len(bars)))
    axes.set_yticklabels([bar.label for bar in bars])
    axes.set(xlim=(low - room, high + room), ylim=(len(bars) - 0.5, -0.5))
    axes.set(xlabel=tr("Factor of safety F"))
    axes.grid(False, axis="y")
    canvas.legend_below(figure, axes)
    return figure
