"""One slip's back analysis: the result, the steps to it, and what it means for design."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from ..back_analysis import Analysis, Answer, Drawdown, drawdown_of, with_answer
from ..errors import CaseError
from ..fitting import LabTest
from ..methods import Stability, analyse_mass
from ..section import base_strength
from ..terrain import Stick
from ..text import tr
from .calculation import calculation_blocks, warning_blocks
from .charts import back_analysis as charts
from .document import Block, Chart, Column, Facts, Heading, Paragraph, Table
from .statuses import status_words

_DRAWDOWN_ROWS = 10


def analysis_blocks(
    analysis: Analysis,
    planned_factor: float | None,
    warnings: Sequence[str],
    *,
    sticks: Sequence[Stick] = (),
    tests: Sequence[LabTest] = (),
) -> list[Block]:
    """A slip with no answer gets the charts that explain why. Its reason leads `warnings`."""
    check, estimate = analysis.check, analysis.estimate
    lowered = usual = None
    if check is not None and planned_factor is not None:
        lowered = drawdown_of(check, planned_factor, analysis.observation.slice_count)
        usual = _conventional_drawdown(analysis, planned_factor)
    blocks: list[Block] = [
        _result(analysis, planned_factor, lowered),
        *_strata(analysis),
        *warning_blocks(warnings),
        Chart(charts.surfaces_chart(estimate, sticks), tr("The observed slip, at true scale.")),
    ]
    if estimate.curve.is_empty:
        return blocks
    caption = tr("Every c and φ on this curve gives the slip its present factor F0.")
    blocks += [Chart(charts.curve_chart(analysis, tests), caption), *_trials(analysis)]
    blocks += [*_conventional(analysis, lowered, usual), *_sensitivity(analysis, tests)]
    if tests:
        blocks.append(Table(tr("Laboratory tests"), [Column(tr("Name")), *pair_columns()], tests))
    if check is not None:
        if planned_factor is not None:
            blocks += _design(check, planned_factor, lowered, usual)
        blocks.append(Heading(tr("Stability calculation with these strengths"), 2))
        blocks += calculation_blocks(check, planned_factor, sticks=sticks, warnings=())
    return blocks


def pair_columns() -> list[Column]:
    return [Column("c (kPa)", 2), Column("φ (°)", 2)]


def quality_label(quality: str | None) -> str:
    return {
        "clear": tr("Determined by the shape of the slip"),
        "sensitive": tr("Sensitive to the depth of the slip"),
        "poor": tr("Poorly determined"),
        "assumed": tr("Rests on an assumed strength"),
        None: tr("No result"),
    }[quality]


def _span(low: float, high: float) -> str | None:
    return f"{low:.2f} – {high:.2f}" if np.isfinite(low + high) else None


def _result(analysis: Analysis, planned_factor: float | None, lowered: Drawdown | None) -> Facts:
    seen, answer, ranges = analysis.observation, analysis.answer, analysis.ranges
    curve, optimum = analysis.estimate.curve, analysis.estimate.optimum
    items: list[tuple[str, Any, int | None]] = []
    if answer is not None and not answer.is_layered:
        items.append((tr("Cohesion c (kPa)"), answer.cohesions[0], 2))
        items.append((tr("Friction angle φ (°)"), answer.phis[0], 2))
        if ranges is not None:
            items.append((tr("Range of c (kPa)"), _span(*ranges[:2, 0]), None))
            items.append((tr("Range of φ (°)"), _span(*ranges[2:, 0]), None))
    items += [
        (tr("Quality"), quality_label(analysis.quality), None),
        (tr("Procedure"), analysis.settings.procedure.label, None),
        (tr("Method"), analysis.settings.solver.label, None),
        (tr("Present factor of safety F0"), seen.present_factor, None),
        *([(tr("Seismic coefficient kh"), seen.kh, None)] if seen.kh else []),
        (tr("Greatest c, with φ = 0 (kPa)"), curve.c_max, 2),
        (tr("Greatest φ, with c = 0 (°)"), curve.phi_max, 2),
        (tr("Greatest vertical thickness (m)"), seen.thickness, 2),
    ]
    if optimum is not None and optimum.critical is not None:
        items.append((tr("Mean offset of the critical surface (m)"), optimum.misfit, 3))
    if analysis.check is not None and planned_factor is not None:
        items.append((tr("Planned factor of safety Fp"), planned_factor, 2))
        items.append(
            (tr("Required restraint Pr (kN/m)"), analysis.check.restraint(planned_factor), 1)
        )
    if lowered is not None:
        items.append((tr("Lowering of the water table for Fp (m)"), _needed(lowered), 2))
    return Facts(tr("Result of the back analysis"), items)


def _needed(lowered: Drawdown | None) -> Any:
    if lowered is None:
        return None
    return lowered.needed if np.isfinite(lowered.needed) else tr("Not by drainage alone")


def _strata(analysis: Analysis) -> list[Block]:
    answer, optimum, ranges = analysis.answer, analysis.estimate.optimum, analysis.ranges
    if answer is None or optimum is None or not answer.is_layered:
        return []
    columns = [
        Column(tr("Stratum")),
        Column(tr("Strength")),
        Column(tr("Value"), 2),
        Column(tr("Origin")),
        Column(tr("Standard error"), 2),
        Column(tr("Error if the slip is 0.1 m out"), 2),
        Column(tr("Range")),
    ]
    sought, section, rows = analysis.sought, analysis.observation.mass.section, []
    for number, stratum in enumerate(section.strata[: section.soils]):
        for kind, values in enumerate((answer.cohesions, answer.phis)):
            origin = tr("Found") if np.isfinite(values[number]) else tr("Not on the slip")
            span = None if ranges is None else _span(*ranges[2 * kind : 2 * kind + 2, number])
            rows.append(
                (
                    f"{number + 1} {stratum.name}".strip(),
                    pair_columns()[kind].label,
                    values[number],
                    origin if sought[kind, number] else tr("Fixed"),
                    optimum.errors[kind, number],
                    0.1 * optimum.errors_per_metre[kind, number],
                    span if sought[kind, number] else None,
                )
            )
    return [Table(tr("Strengths of the strata"), columns, rows)]


def _trials(analysis: Analysis) -> list[Block]:
    estimate, trials = analysis.estimate, analysis.estimate.trials
    if trials is None or np.isnan(trials.ratios).all():
        return []
    columns = [
        Column(trials.symbol),
        Column(tr("c at F = F0 (kPa)"), 2),
        Column(tr("tan φ at F = F0"), 4),
        Column(tr("Least c (kPa)"), 2),
        Column(tr("Greatest c (kPa)"), 2),
        Column(tr("Least tan φ"), 4),
        Column(tr("Greatest tan φ"), 4),
    ]
    caption = tr(
        "Left: F of each trial surface along the curve. Right: the range of c in which it has "
        "F ≥ F0. The answer is where the ends of those ranges meet {symbol} = 0."
    ).format(symbol=trials.symbol)
    rows = trials.table(estimate.curve).tolist()
    return [
        Heading(tr("Trial surfaces"), 2),
        Chart(charts.trial_chart(estimate, trials), caption),
        Table(tr("The range that each trial surface leaves"), columns, rows),
    ]


def _conventional_drawdown(analysis: Analysis, planned_factor: float) -> Drawdown | None:
    seen = analysis.observation
    if isinstance(analysis.conventional, Answer):
        with suppress(CaseError):
            mass, solver = with_answer(seen, analysis.conventional), analysis.settings.solver
            solved = analyse_mass(mass, solver, kh=seen.kh, slices=seen.slice_count)
            return drawdown_of(solved, planned_factor, seen.slice_count)
    return None


def _conventional(
    analysis: Analysis, lowered: Drawdown | None, usual: Drawdown | None
) -> list[Block]:
    seen, answer, conventional = analysis.observation, analysis.answer, analysis.conventional
    if conventional is None:
        return []
    if seen.cohesion is not None:
        basis = tr("The conventional answer takes the given c, and finds φ from F0.")
    elif seen.phi is not None:
        basis = tr("The conventional answer takes the given φ, and finds c from F0.")
    else:
        basis = tr("The conventional answer takes c from the thickness rule, and finds φ from F0.")
    heading = Heading(tr("Comparison with the conventional answer"), 2)
    if isinstance(conventional, CaseError):
        return [heading, Paragraph(f"{basis} {conventional.message}")]
    rows: list[tuple[Any, ...]] = [
        (tr("Conventional"), *conventional.cohesions, *conventional.phis, _needed(usual))
    ]
    if answer is not None:
        by_stratum = (tr("By stratum"),) * 2
        pair = by_stratum if answer.is_layered else (answer.cohesions[0], answer.phis[0])
        rows.insert(0, (tr("Back analysis"), *pair, _needed(lowered)))
    columns = [Column(tr("Answer")), *pair_columns()]
    if lowered is not None:
        columns.append(Column(tr("Lowering of the water table for Fp (m)"), 2))
    table = Table(tr("Both give F0"), columns, [row[: len(columns)] for row in rows])
    return [heading, Paragraph(basis), table]


def _sensitivity(analysis: Analysis, tests: Sequence[LabTest]) -> list[Block]:
    base = analysis.answer
    if base is None or not analysis.variations:
        return []
    numbers = [f" {n}" * base.is_layered for n in range(1, len(base.cohesions) + 1)]
    columns = [
        Column(tr("Case")),
        *(Column(label, 2) for n in numbers for label in (f"c{n} (kPa)", f"φ{n} (°)")),
        Column(tr("Status")),
    ]

    def row(label: str, answer: Answer | None, error: CaseError | None) -> list[Any]:
        if answer is None:
            return [label, *[None] * (2 * len(numbers)), error and status_words(error.status)]
        strengths = np.column_stack([answer.cohesions, answer.phis]).ravel().tolist()
        return [label, *strengths, tr("Poorly determined") if answer.doubts else status_words("ok")]

    rows = [row(tr("As observed"), base, None)]
    rows += [row(each.label, each.answer, each.error) for each in analysis.variations]
    caption = tr("The c–tan φ curve and the answer with each input raised (+) or lowered (−).")
    return [
        Heading(tr("Sensitivity"), 2),
        Chart(charts.sensitivity_chart(analysis, tests), caption),
        Table(tr("The back analysis repeated"), columns, rows),
    ]


def _design(
    check: Stability, planned_factor: float, lowered: Drawdown | None, usual: Drawdown | None
) -> list[Block]:
    restraint = tr(
        "Fp = {planned:g} needs a restraint of {force:.1f} kN/m with the water as it is."
    )
    sentences = [restraint.format(planned=planned_factor, force=check.restraint(planned_factor))]
    if check.kh:
        at_rest = check.solver.solve(check.slices, base_strength(check.mass.section, check.slices))
        shaken = tr("These figures are for kh = {kh:g}. Without shaking, F is {factor:.3f}.")
        if at_rest.ok[0]:
            sentences.append(shaken.format(kh=check.kh, factor=at_rest.factor[0]))
    if lowered is None:
        sentences.append(tr("No water table stands on the slip, so there is none to lower."))
    blocks: list[Block] = [Heading(tr("Meaning for design"), 2), Paragraph(" ".join(sentences))]
    if lowered is None:
        return blocks
    columns = [
        Column(tr("Lowering of the water table (m)"), 2),
        Column("F", 3),
        Column(tr("Required restraint Pr (kN/m)"), 1),
    ]
    count = len(lowered.depths)
    every = next(n for n in (1, 2, 5) if count <= n * (_DRAWDOWN_ROWS + 1))
    rows = np.column_stack(lowered[:3])[sorted({*range(0, count, every), count - 1})].tolist()
    caption = tr(
        "The whole water table lowered evenly, until the slip is dry. A pond at the toe stays."
    )
    return [
        *blocks,
        Chart(charts.drawdown_chart(lowered, usual, planned_factor), caption),
        Table(tr("F against the lowering of the water table"), columns, rows),
    ]
