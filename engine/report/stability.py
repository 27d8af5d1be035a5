"""The reports of a run of safety factors, and of a run of searches."""

from __future__ import annotations

from collections.abc import Sequence

from ..methods import Solver, Stability
from ..search import CriticalSurface, Shape
from ..text import tr
from .batch import CASES_IN_FULL, ROWS_SHOWN, Outcome, Reported, status_blocks
from .calculation import calculation_blocks
from .cases import comparison_blocks
from .charts import histogram
from .conventions import method_blocks
from .document import Block, Chart, Column, Heading, Paragraph, Report, Table
from .search import search_blocks, search_method_blocks

_MOST_COMPARED = 12  # up to so many rows, every case is set out in full


def stability_report(
    solver: Solver, outcomes: Sequence[Outcome], slips: Sequence[Reported[Stability]]
) -> Report:
    report = Report(tr("Stability calculation"))
    worst = sorted(slips, key=lambda slip: slip.result.factor)
    has_cases = any(slip.case for slip in slips)
    report.add(*_summary(outcomes, slips if has_cases else worst))
    for slip in slips if has_cases and len(slips) <= _MOST_COMPARED else worst[:CASES_IN_FULL]:
        report.add(Heading(slip.name), *_calculation(slip))
    report.add(*method_blocks(solver))
    return report


def search_report(
    solver: Solver,
    shape: Shape,
    outcomes: Sequence[Outcome],
    searches: Sequence[Reported[CriticalSurface]],
) -> Report:
    report = Report(tr("Critical surface"))
    worst = sorted(searches, key=lambda search: search.result.factor)
    slips = [search.of(search.result.stability) for search in worst]
    order = {outcome[0]: at for at, outcome in enumerate(outcomes)}
    as_given = sorted(slips, key=lambda slip: order[slip.name])
    report.add(*_summary(outcomes, as_given if any(slip.case for slip in slips) else slips))
    for search, slip in zip(worst[:CASES_IN_FULL], slips):
        report.add(Heading(slip.name), *search_blocks(search.result, slip.sticks()))
        report.add(*_calculation(slip))
    report.add(*method_blocks(solver), *search_method_blocks(shape))
    return report


def _calculation(slip: Reported[Stability]) -> list[Block]:
    return calculation_blocks(
        slip.result, slip.planned_factor, sticks=slip.sticks(), warnings=slip.warnings
    )


def _summary(outcomes: Sequence[Outcome], worst: Sequence[Reported[Stability]]) -> list[Block]:
    if len(outcomes) == 1 and worst and worst[0].spread is None:
        return []
    if any(slip.case or slip.spread for slip in worst):
        return [Heading(tr("Summary")), *comparison_blocks(worst), *status_blocks(outcomes)]
    columns = [
        Column(tr("Slip surface")),
        Column("F", 3),
        Column("ky", 3),
        Column("Fp", 2),
        Column(tr("Required restraint Pr (kN/m)"), 1),
    ]
    table = []
    for slip in worst:
        found = slip.result.values(slip.planned_factor)
        table.append((slip.name, found["fs"], found["ky"], slip.planned_factor, found["restraint"]))
    blocks: list[Block] = [Heading(tr("Summary"))]
    if worst:
        blocks.append(Table(tr("Results, lowest F first"), columns, table, rows_shown=ROWS_SHOWN))
    if len(worst) > CASES_IN_FULL:
        chart = histogram([row[1] for row in table], tr("Factor of safety F"), marks=[(1, "F = 1")])
        blocks.append(Chart(chart, tr("The factors of safety across the batch.")))
        note = tr("The {count} slips with the lowest F are set out in full below.")
        blocks.append(Paragraph(note.format(count=CASES_IN_FULL)))
    return [*blocks, *status_blocks(outcomes)]
