"""The comparison of a section's cases."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..methods import Stability
from ..text import tr
from .batch import Reported
from .charts import Bar, cases_chart
from .document import Block, Chart, Column, Table

_MOST_CHARTS, _MOST_BARS = 5, 24


def verdict_of(slip: Reported[Stability]) -> str | None:
    return None if slip.planned_factor is None else slip.result.verdict(slip.planned_factor)


def comparison_blocks(slips: Sequence[Reported[Stability]]) -> list[Block]:
    """A table of all, in their order, and for each section a chart of its worst slips."""
    has_ranges = any(slip.spread for slip in slips)
    columns = [Column(tr("Slip surface and case")), *result_columns()]
    columns += range_columns() * has_ranges
    rows = [
        (slip.name, *result_cells(slip), *(slip.spread or [None] * 3 * has_ranges))
        for slip in slips
    ]
    return [Table(tr("Comparison of the cases"), columns, rows), *comparison_charts(slips)]


def result_columns() -> list[Column]:
    return [
        Column("kh", 2),
        Column(tr("F"), 3),
        Column("Fp", 2),
        Column(tr("Required restraint Pr (kN/m)"), 1),
        Column(tr("Verdict")),
    ]


def result_cells(slip: Reported[Stability]) -> list[Any]:
    found, planned = slip.result, slip.planned_factor
    restraint = None if planned is None else found.restraint(planned)
    return [found.kh, found.factor, planned, restraint, (verdict_of(slip) or "").upper()]


def range_columns() -> list[Column]:
    return [
        Column(tr("F, unfavourable end"), 3),
        Column(tr("F, favourable end"), 3),
        Column(tr("Chance of Fp"), 2),
    ]


def comparison_charts(slips: Sequence[Reported[Stability]]) -> list[Chart]:
    worst: dict[str, dict[str, Reported[Stability]]] = {}
    for slip in slips:
        if slip.case is not None:
            own = worst.setdefault(slip.section, {})
            own[slip.case.id] = min(
                own.get(slip.case.id, slip), slip, key=lambda s: s.result.factor
            )
    blocks = []
    for section, cases in list(worst.items())[:_MOST_CHARTS]:
        bars = [
            Bar(
                slip.case.label,
                slip.result.factor,
                slip.planned_factor,
                verdict_of(slip),
                slip.spread,
            )
            for slip in list(cases.values())[:_MOST_BARS]
            if slip.case is not None
        ]
        caption = tr("Section {id}: the lowest factor of safety in each case.").format(id=section)
        blocks.append(Chart(cases_chart(bars), caption))
    return blocks
