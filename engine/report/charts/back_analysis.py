"""The steps of a back analysis, its sensitivity, and what it means for drainage."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...back_analysis import Analysis, Answer, Curve, Drawdown, Estimate, Trials, crossing_curve
from ...fitting import LabTest
from ...terrain import Stick
from ...text import tr
from . import canvas
from .canvas import Axes, Figure
from .section import draw_surfaces, section_chart

_VARIED = {"slip": canvas.GROUND, "water": canvas.WATER, "f0": canvas.THRUST}
_MOST_NAMES = 12


def surfaces_chart(estimate: Estimate, sticks: Sequence[Stick] = ()) -> Figure:
    """The slip among its trial surfaces, or beside the critical surface of the fitted strengths."""
    mass, trials, optimum = estimate.observation.mass, estimate.trials, estimate.optimum
    x, z = mass.outline()
    figure, axes = section_chart(
        mass.section, direction=mass.direction, sticks=sticks, around=(x, z)
    )
    axes.plot(mass.direction * x, z, color=canvas.SLIP, lw=1.8, zorder=5, label=tr("Slip surface"))
    if trials is not None:
        for side, colour, label in (
            (trials.steps < 0, canvas.AMBER, tr("Shallower trials")),
            (trials.steps > 0, canvas.GREEN, tr("Deeper trials")),
        ):
            if (shown := side & trials.stands).any():
                style = {"color": colour, "lw": 0.8, "zorder": 4, "label": label}
                lines = draw_surfaces(axes, trials.surfaces.take(shown), mass.direction, **style)
                lowest = min(path.vertices[:, 1].min() for path in lines.get_paths())
                axes.set_ylim(bottom=min(axes.get_ylim()[0], lowest - 0.03 * np.ptp(z)))
    if optimum is not None and optimum.critical is not None:
        style = {"color": canvas.INK, "lw": 1.0, "ls": "--", "zorder": 6}
        label = tr("Closest critical surface")
        draw_surfaces(axes, optimum.critical, mass.direction, label=label, **style)
    canvas.legend_below(figure, axes)
    return figure


def curve_chart(analysis: Analysis, tests: Sequence[LabTest] = ()) -> Figure:
    figure, axes = strength_plane(3.4)
    curve, answer, usual = analysis.estimate.curve, analysis.answer, analysis.conventional
    label = f"F0 = {analysis.observation.present_factor:g}"
    axes.plot(curve.cohesion, curve.tan_phi, color=canvas.INK, label=label)
    if answer is not None:
        _draw_answer(axes, answer)
    if isinstance(usual, Answer):
        label = f"{tr('Conventional')}: {pair_text(usual.cohesions[0], usual.phis[0])}"
        axes.plot(*_point(usual), "s", color=canvas.AMBER, ms=6, zorder=4, label=label)
    draw_tests(axes, tests)
    finish_plane(axes)
    axes.legend(frameon=False, fontsize=8.5)
    return figure


def trial_chart(estimate: Estimate, trials: Trials) -> Figure:
    """F of each trial along the curve, and each trial's crossing against its step."""
    figure, (factors, crossings) = canvas.new_chart(3.6, columns=2)
    curve, present = estimate.curve, estimate.observation.present_factor
    unit = " m" if trials.symbol == "Δh" else ""
    table, widest = trials.table(curve), np.abs(trials.steps).max()
    for (step, crossing, _, low, high, *_), ratios in zip(table, trials.ratios):
        if np.isnan(ratios).all():
            continue
        colour = canvas.GREEN if step > 0 else canvas.AMBER
        label, width = f"{trials.symbol} = {step:+g}{unit}", 2.0 - 1.3 * abs(step) / widest
        factors.plot(curve.cohesion, present * ratios, color=colour, lw=width, label=label)
        crossings.plot([low, high], [step, step], color=colour, lw=3, alpha=0.3)
        crossings.plot(crossing, step, "o", color=colour, ms=5, zorder=4)
    factors.axhline(present, color=canvas.INK, lw=0.9)
    factors.set(xlabel="c (kPa)", ylabel=tr("F of the trial surface"))
    factors.legend(frameon=False, fontsize=7.5, ncol=2, loc="upper center")
    factors.margins(y=0.05)
    bottom, top = factors.get_ylim()
    factors.set_ylim(top=top + 0.25 * (top - bottom))
    crossings.axhline(0, color=canvas.INK, lw=0.9)
    crossings.set(xlabel="c (kPa)", ylabel=trials.symbol + (" (m)" if unit else ""))
    if estimate.answer is not None:
        solved = trials.steps[np.isfinite(trials.ratios).any(axis=1)]
        steps = np.linspace(min(solved.min(), 0), max(solved.max(), 0), 61)
        crossings.plot(curve.at(crossing_curve(trials, steps))[0], steps, color=canvas.GREY)
        for panel, level in ((factors, present), (crossings, 0)):
            panel.plot(estimate.answer.cohesions[0], level, "o", color=canvas.SLIP, zorder=5)
    return figure


def sensitivity_chart(analysis: Analysis, tests: Sequence[LabTest] = ()) -> Figure:
    """The family of curves, each with its answer."""
    figure, axes = strength_plane(4.4)
    _draw_curve(axes, analysis.estimate.curve, color=canvas.INK, lw=1.8, label=tr("As observed"))
    for each in analysis.variations:
        if each.curve is None:
            continue
        alike = [abs(v.amount) for v in analysis.variations if v.varied == each.varied]
        near = abs(each.amount) < max(alike)
        colour, raised = _VARIED[each.varied], each.amount > 0
        marker = {"marker": "^" if raised else "v", "mfc": "white" if near else colour, "ms": 6}
        line = {"color": colour, "ls": "--" if raised else "-", "lw": 0.6 if near else 1.0}
        _draw_curve(axes, each.curve, **line)
        axes.plot([], [], label=each.label, **line, **marker)
        if each.answer is not None:
            axes.plot(*_point(each.answer), color=colour, ls="", zorder=4, **marker)
    if analysis.answer is not None:
        axes.plot(*_point(analysis.answer), "o", color=canvas.SLIP, zorder=5)
    draw_tests(axes, tests)
    finish_plane(axes)
    canvas.legend_below(figure, axes)
    return figure


def drawdown_chart(found: Drawdown, usual: Drawdown | None, planned_factor: float) -> Figure:
    figure, (factors, restraints) = canvas.new_chart(3.0, columns=2)
    for each, style, label in (
        (found, {"color": canvas.SLIP}, tr("Back analysis")),
        (usual, {"color": canvas.AMBER, "ls": "--"}, tr("Conventional")),
    ):
        if each is not None:
            factors.plot(each.depths, each.factors, label=label, **style)
            restraints.plot(each.depths, each.restraints, **style)
    label = f"Fp = {planned_factor:g}"
    factors.axhline(planned_factor, color=canvas.INK, lw=0.9, ls=":", label=label)
    factors.legend(frameon=False, fontsize=8.5)
    factors.set(ylabel=tr("Factor of safety F"))
    restraints.set(ylabel=tr("Required restraint Pr (kN/m)"), ylim=(0, None))
    for panel in (factors, restraints):
        panel.set(xlabel=tr("Lowering of the water table (m)"), xlim=(0, None))
    return figure


def batch_chart(answers: Sequence[Answer], poor: Sequence[bool]) -> Figure:
    figure, axes = strength_plane(3.4)
    for kind, face, label in (
        (False, canvas.SLIP, tr("Back analysis")),
        (True, "none", tr("Poorly determined")),
    ):
        points = [_point(answer) for answer, is_poor in zip(answers, poor) if is_poor == kind]
        if points:
            axes.plot(*np.hstack(points), "o", color=canvas.SLIP, mfc=face, ms=4, label=label)
    finish_plane(axes)
    axes.legend(frameon=False, fontsize=8.5)
    return figure


def strength_plane(height: float) -> tuple[Figure, Axes]:
    figure, axes = canvas.new_chart(height)
    axes.set(xlabel="c (kPa)", ylabel="tan φ")
    return figure, axes


def finish_plane(axes: Axes) -> None:
    """Start both axes at zero, and give φ in degrees on the right."""
    axes.set(xlim=(0, None), ylim=(0, None))
    degrees = axes.secondary_yaxis(
        "right",
        functions=(lambda tan: np.degrees(np.arctan(tan)), lambda phi: np.tan(np.radians(phi))),
    )
    degrees.set_ylabel("φ (°)")
    degrees.tick_params(labelsize=8.5)


def _point(answer: Answer) -> Any:
    return np.array([answer.cohesions, np.tan(np.radians(answer.phis))])


def pair_text(cohesion: float, phi: float) -> str:
    return f"c = {cohesion:.2f} kPa, φ = {phi:.2f}°"


def _draw_curve(axes: Axes, curve: Curve, **style: Any) -> None:
    axes.plot(curve.cohesion, curve.tan_phi, **style)


def _draw_answer(axes: Axes, answer: Answer) -> None:
    pairs = zip(answer.cohesions, answer.phis, _point(answer).T)
    for number, (cohesion, phi, point) in enumerate(pairs, start=1):
        if np.isfinite(point).all():
            name = tr("Stratum {name}").format(name=number)
            label = (
                f"{name if answer.is_layered else tr('Back analysis')}: {pair_text(cohesion, phi)}"
            )
            marker = "oDPX*"[(number - 1) % 5]
            axes.plot(*point, marker, color=canvas.SLIP, zorder=5, clip_on=False, label=label)


def draw_tests(axes: Axes, tests: Sequence[LabTest]) -> None:
    points = [(test.cohesion, np.tan(np.radians(test.phi))) for test in tests]
    if points:
        style = {"color": canvas.GREEN, "mew": 1.5, "zorder": 4, "clip_on": False}
        axes.plot(*np.transpose(points), "x", label=tr("Laboratory tests"), **style)
    for test, point in zip(tests, points if len(points) <= _MOST_NAMES else ()):
        axes.annotate(test.name, point, xytext=(5, 3), textcoords="offset points", size=7.5)
