"""The report of a run of back analyses: a summary, some cases in full, and the procedure."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..back_analysis import Analysis, Procedure, Settings
from ..fitting import LabTest
from ..methods import Method
from ..text import tr
from .back_analysis import analysis_blocks, pair_columns, quality_label
from .batch import CASES_IN_FULL, ROWS_SHOWN, Outcome, Reported, status_blocks
from .charts import batch_chart
from .conventions import method_blocks
from .document import Block, Chart, Column, Heading, Paragraph, Report, Table

_FAILURES_IN_FULL = 2


def back_analysis_report(
    settings: Settings,
    outcomes: Sequence[Outcome],
    placed: Sequence[tuple[Reported[Analysis], Sequence[LabTest]]],
) -> Report:
    """`outcomes` are those of every slip; each that was placed comes with its tests."""
    report = Report(tr("Back analysis"))
    slips, tests = [slip for slip, _ in placed], {id(slip): own for slip, own in placed}
    solved = [slip for slip in slips if slip.result.answer is not None]
    solved.sort(key=lambda slip: -(_restraint(slip) or 0))
    in_full = list(slips)
    if len(outcomes) > 1 or not slips:
        report.add(Heading(tr("Summary")), *_summary(solved), *status_blocks(outcomes))
    if len(slips) > CASES_IN_FULL:
        failed = [slip for slip in slips if slip.result.answer is None][:_FAILURES_IN_FULL]
        in_full = [*solved[: CASES_IN_FULL - len(failed)], *failed]
        note = tr(
            "Set out in full below are the slips that need the most restraint, and the first that "
            "have no answer."
        )
        report.add(Paragraph(note))
    for slip in in_full:
        report.add(Heading(slip.name))
        report.add(
            *analysis_blocks(
                slip.result,
                slip.planned_factor,
                slip.warnings,
                sticks=slip.sticks(),
                tests=tests[id(slip)],
            )
        )
    report.add(Heading(tr("Procedure")), Paragraph(_principle(settings)))
    report.add(*method_blocks(settings.solver))
    return report


def _restraint(slip: Reported[Analysis]) -> float | None:
    check, planned = slip.result.check, slip.planned_factor
    return None if check is None or planned is None else check.restraint(planned)


def _summary(solved: Sequence[Reported[Analysis]]) -> list[Block]:
    columns = [
        Column(tr("Slip surface")),
        Column("F0", 3),
        *pair_columns(),
        Column(tr("Quality")),
        Column(tr("Required restraint Pr (kN/m)"), 1),
    ]
    answers = [slip.result.answer for slip in solved if slip.result.answer is not None]
    rows = []
    for slip, answer in zip(solved, answers):
        pair: list[Any] = [*answer.cohesions, *answer.phis]
        if answer.is_layered:
            pair = [tr("By stratum")] * 2
        f0, quality = slip.result.observation.present_factor, slip.result.quality
        rows.append((slip.name, f0, *pair, quality_label(quality), _restraint(slip)))
    blocks: list[Block] = []
    if rows:
        caption = tr("Results, greatest restraint first")
        blocks.append(Table(caption, columns, rows, rows_shown=ROWS_SHOWN))
    if len(rows) > CASES_IN_FULL:
        chart = batch_chart(answers, [slip.result.quality == "poor" for slip in solved])
        blocks.append(Chart(chart, tr("The strengths across the batch.")))
    return blocks


def _principle(settings: Settings) -> str:
    procedure = settings.procedure
    critical = tr(
        "The strengths must give the observed slip its present factor F0, and the slip must be "
        "the critical one, with a lower F than its neighbours (Yamagami and Ueta)."
    )
    if procedure is Procedure.FIXED_ENDS:
        how = tr(
            "A trial surface has the ends of the slip, and 1 + β times its depth below the chord "
            "between them. The trials of a circle are circles."
        )
    elif procedure is Procedure.TRANSLATION and settings.solver.method is Method.BISHOP:
        how = tr("For Bishop's method a trial surface is a circle with the same ends, Δh deeper.")
    elif procedure is Procedure.TRANSLATION:
        how = tr(
            "A trial surface is the slip moved down by Δh, and cut or continued to the ground."
        )
    elif procedure is Procedure.OPTIMISATION:
        how = tr(
            "The strengths are those whose critical surface between the same ends lies closest to "
            "the slip: by the shift of the centre for a circle, and by the sum of squared "
            "vertical offsets for a polyline, which is also held where it meets a boundary."
        )
    else:
        return tr(
            "One of c and φ is assumed, and the other gives the observed slip its present factor "
            "F0. Whether the slip is then the critical one is not examined."
        )
    return f"{critical} {how}"
