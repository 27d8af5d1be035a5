"""What a designer chooses by: the anchors' angle, the drawdown, and the neutral point."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...design import WORKS, AngleTrial, Design, DrainRules, governing, influence_of, work_label
from ...errors import present
from ...methods import Stability
from ...terrain import Stick
from ...text import tr
from . import canvas
from .canvas import Figure
from .section import mass_chart


def works_chart(stability: Stability, new: Sequence[Stability], sticks: Sequence[Stick]) -> Figure:
    """The slip that governs under the works, and the new ones."""
    figure, axes = mass_chart(stability.mass, sticks, new[0].mass if new else None)
    for slip, style in zip(new, ("--", "-.")):
        label = tr("New slip, F = {factor:.3f}").format(factor=slip.factor)
        axes.plot(*slip.mass.points.T, style, color=canvas.THRUST, lw=1.4, zorder=5, label=label)
    axes.set_title(f"F = {stability.factor:.3f}   {stability.solver.label}", loc="left", size=10)
    canvas.legend_below(figure, axes)
    return figure


def angle_chart(trials: Sequence[AngleTrial], drawn: Sequence[float]) -> Figure:
    figure, panels = canvas.new_chart(2.9, columns=2)
    angle, *series = np.array(trials, dtype=float).T
    labels = tr("Force of an anchor (kN)"), tr("Length for each metre of width (m)")
    for axes, values, label in zip(panels, series, labels):
        axes.plot(angle, values, "o-", color=canvas.SUPPORT, ms=4)
        for number, dip in enumerate(sorted({round(each, 1) for each in drawn})):
            axes.axvline(
                dip, color=canvas.GREY, ls="--", lw=1, label=None if number else tr("As drawn")
            )
        axes.set(xlabel=tr("Angle from the level (°)"), ylabel=label)
    if drawn:
        panels[0].legend(frameon=False, fontsize=8.5)
    return figure


def drain_chart(design: Design, rules: DrainRules) -> Figure:
    figure, axes = canvas.new_chart(3.0)
    trusted = [getattr(rules, work) for work in WORKS]
    depths = np.linspace(0, 1.15 * np.nanmax([*trusted, design.amount]), 16)
    axes.plot(depths, [rules.at(design.goal, depth).factor for depth in depths], color=canvas.WATER)
    planned = present(governing(design.after).planned_factor)
    axes.axhline(planned, color=canvas.INK, lw=1, label=f"Fp = {planned:.2f}")
    for work, depth, style in zip(WORKS, trusted, (":", "--", "-.")):
        axes.axvline(depth, color=canvas.GREY, ls=style, lw=1.2, label=work_label(work))
    if design.error is None:
        axes.plot(
            design.amount, design.factor, "o", color=canvas.SLIP, label=f"{design.amount:.2f} m"
        )
    axes.set(xlabel=tr("Drawdown (m)"), ylabel=tr("Factor of safety F"))
    canvas.legend_below(figure, axes)
    return figure


def neutral_chart(stability: Stability) -> Figure:
    """The section, with a band over the ground as tall as the effect of moving soil there."""
    figure, axes = mass_chart(stability.mass)
    x, gain, neutral = influence_of(stability)
    mass = stability.mass
    ground = mass.section.ground.elevation(mass.direction * x)
    top = ground + 0.1 * np.ptp(axes.get_ylim()) * np.abs(gain) / max(
        np.abs(gain).max(initial=0), 1e-12
    )
    for helps, colour, label in (
        (gain < 0, canvas.AMBER, tr("Removing soil helps")),
        (gain > 0, canvas.GREEN, tr("Adding soil helps")),
    ):
        axes.fill_between(
            x, ground, top, where=helps, color=colour, alpha=0.7, lw=0, label=label, zorder=4
        )
    if not math.isnan(neutral):
        label = tr("Neutral point, {chainage:.1f} m").format(chainage=neutral)
        axes.axvline(neutral, color=canvas.INK, ls="--", lw=1, zorder=6, label=label)
    canvas.legend_below(figure, axes, 4)
    return figure
