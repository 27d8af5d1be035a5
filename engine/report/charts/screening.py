"""Charts of a screened inventory."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Floats
from ...screening import SectionLines
from ...section import Section, Stratum
from ...text import tr
from . import canvas
from .canvas import Figure
from .section import section_chart


def estimated_section_chart(lines: SectionLines, title: str, *, wet: bool) -> Figure:
    slip = lines.profile(lines.slip)
    section = Section(lines.profile(lines.ground), [Stratum(gamma=1.0)])
    figure, axes = section_chart(section, around=(slip.x, slip.z))
    axes.plot(slip.x, slip.z, color=canvas.SLIP, lw=1.8, zorder=5, label=tr("Estimated slip"))
    if wet:
        water = lines.profile(lines.water)
        axes.plot(water.x, water.z, color=canvas.WATER, lw=1.1, zorder=4, label=tr("Water table"))
    figure.set_figheight(min(figure.get_figheight(), 3.3))
    figure.suptitle(title, size=10)
    canvas.legend_below(figure, axes)
    return figure


def range_chart(
    limit: Floats, low: Floats, high: Floats, colours: Sequence[str], band: tuple[float, float]
) -> Figure:
    """The limiting φp of slides in order of rank, each with its range and its colour on the map."""
    figure, axes = canvas.new_chart(3.2)
    shown = np.unique(np.linspace(0, len(limit) - 1, 400).round().astype(int))
    label = "{:g}°–{:g}°".format(*band)
    axes.axhspan(*band, color=canvas.AMBER, alpha=0.2, lw=0, label=label)
    spread = tr("Range over depth and water")
    axes.vlines(shown + 1, low[shown], high[shown], color=canvas.GREY, lw=0.7, label=spread)
    look = {"edgecolors": canvas.INK, "linewidths": 0.3 * (len(shown) < 150), "zorder": 3}
    axes.scatter(shown + 1, limit[shown], 14, [colours[row] for row in shown], **look)
    axes.locator_params(axis="x", integer=True)
    axes.set(xlabel=tr("Rank"), ylabel=tr("Limiting φp (°)"))
    axes.legend(frameon=False, fontsize=8.5)
    return figure
