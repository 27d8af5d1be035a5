"""The report of the lines that were drawn through boreholes."""

from __future__ import annotations

from collections.abc import Sequence

from ..terrain import BoreholeLines
from ..text import tr
from .batch import CASES_IN_FULL, Outcome, Reported, status_blocks
from .calculation import warning_blocks
from .charts import drawn_lines_chart
from .document import Chart, Heading, Report
from .inputs import borehole_table


def borehole_report(
    outcomes: Sequence[Outcome], sections: Sequence[Reported[BoreholeLines]]
) -> Report:
    report = Report(tr("Water table and slip from boreholes"))
    report.add(*status_blocks(outcomes))
    for section in sections[: 4 * CASES_IN_FULL]:
        lines = section.result
        figure = drawn_lines_chart(lines)
        report.add(Heading(section.name), Chart(figure, tr("The section at true scale.")))
        report.add(borehole_table(lines.sticks), *warning_blocks(section.warnings))
    return report
