"""The ROC curves of the limiting φp and of slope alone, beside the two groups of slides."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...seismic import Roc
from ...text import tr
from . import canvas
from .canvas import Figure


def roc_chart(curve: Roc, by_slope: Roc, angles: Floats, moved: Floats) -> Figure:
    figure, (left, right) = canvas.new_chart(3.5, columns=2, gridspec_kw={"width_ratios": (3, 4)})
    left.plot([0, 1], [0, 1], ":", color=canvas.GREY, label=tr("Chance"))
    for shown, name, look in (
        (curve, "φp", {"color": canvas.INK, "zorder": 3}),
        (by_slope, tr("Slope alone"), {"color": canvas.GREEN, "lw": 1.1}),
    ):
        label = f"{name}: AUC = {shown.area:.3f}"
        left.plot(shown.false_alarm_rate, shown.hit_rate, label=label, **look)
    left.set(xlabel=tr("False alarm rate"), ylabel=tr("Hit rate"), aspect="equal")

    scored = np.isfinite(angles)
    edges = np.histogram_bin_edges(angles[scored & ~np.isnan(moved)], 25)
    groups = ((0, tr("Did not move"), canvas.WATER), (1, tr("Moved"), canvas.SLIP))
    for flag, name, colour in groups:
        group = angles[scored & (moved == flag)]
        share = np.full(len(group), 100 / len(group))
        right.hist(group, edges, weights=share, color=colour, alpha=0.55, label=name, zorder=2)
    right.set(xlabel=tr("Limiting φp (°)"), ylabel=tr("Share of the group (%)"))

    if np.isfinite(curve.threshold):
        name = f"φp = {curve.threshold:.1f}°"
        best = curve.false_alarm_rate[curve.best], curve.hit_rate[curve.best]
        left.plot(*best, "o", color=canvas.AMBER, zorder=4, label=name)
        right.axvline(curve.threshold, color=canvas.INK, ls="--", lw=1.2, label=name)
    left.legend(frameon=False, fontsize=8.5, loc="lower right")
    right.legend(frameon=False, fontsize=8.5)
    return figure
