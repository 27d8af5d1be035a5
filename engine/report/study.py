"""The report of a study: one document, always in the same order."""

from __future__ import annotations

from collections.abc import Sequence

from ..errors import present
from ..text import tr
from .calculation import calculation_blocks
from .conventions import method_blocks
from .document import Facts, Heading, Notes, Report
from .study_parts import Job, StudiedSection


def study_report(job: Job, sections: Sequence[StudiedSection]) -> Report:
    report = Report(tr("Stability calculation"))
    report.add(Notes([text for each in sections for text in each.outdated], warning=True))
    labels = tr("Job"), tr("Site"), tr("Author"), tr("Standard")
    report.add(Facts(tr("Job"), [(label, text or None, None) for label, text in zip(labels, job)]))
    for solver in {each.solver.label: each.solver for each in sections if each.results}.values():
        report.add(*method_blocks(solver))
    for section in sections:
        for slip, case, result, messages in section.entries:
            report.add(Heading(section.name_of(slip, case)))
            if result is None:
                report.add(Notes(messages, warning=True))
                continue
            found, planned = present(result.stability), result.planned_factor
            report.add(
                *calculation_blocks(found, planned, sticks=section.sticks, warnings=messages)
            )
    return report
