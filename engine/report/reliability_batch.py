"""The reports of a run of probabilities of failure, at rest and in a storm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..errors import present
from ..formats.rain import RainRecord
from ..methods import Solver
from ..reliability import Assessed, SectionReliability, Settings, Storm
from ..text import tr
from .batch import CASES_IN_FULL, ROWS_SHOWN, Outcome, Reported, status_blocks
from .document import Column, Heading, Report, Table
from .reliability import (
    moment,
    rounded,
    sampling_blocks,
    section_blocks,
    storm_blocks,
    wetting_blocks,
)

Followed = tuple[Reported[Assessed[Storm]], RainRecord]


def reliability_report(
    solver: Solver,
    settings: Settings,
    outcomes: Sequence[Outcome],
    sections: Sequence[tuple[str, Mapping[str, Any]]],
    in_full: Sequence[Reported[Assessed[SectionReliability]]],
) -> Report:
    """`outcomes` are of the slips; `sections` has the name and `values` of each that is whole."""
    report = Report(tr("Probability of failure"))
    report.add(Heading(tr("Summary")))
    if len(sections) > 1:
        report.add(_probabilities(sections))
    report.add(*status_blocks(outcomes))
    for section in in_full:
        found = section.result
        labels, is_whole = [member.label for member in found.solved], found.error is None
        report.add(Heading(section.name))
        report.add(*section_blocks(found.solution, labels, section.sticks(), is_whole=is_whole))
    report.add(*sampling_blocks(solver, settings))
    return report


def storm_report(
    solver: Solver,
    settings: Settings,
    outcomes: Sequence[Outcome],
    followed: Sequence[Followed],
    *,
    alarm: float,
    window: float,
) -> Report:
    report = Report(tr("Probability of failure during rain"))
    ranked = sorted(followed, key=lambda one: -one[0].result.solution.rate.max())
    report.add(Heading(tr("Summary")))
    if len(ranked) > 1:
        report.add(_rises(ranked, alarm))
    report.add(*status_blocks(outcomes))
    for section, record in ranked[:CASES_IN_FULL]:
        found = section.result
        slips = [(member.label, present(member.slip)) for member in found.members]
        report.add(Heading(section.name))
        report.add(*storm_blocks(found.solution, record, alarm, slips, section.sticks()))
    report.add(*sampling_blocks(solver, settings), *wetting_blocks(alarm, window))
    return report


def _probabilities(sections: Sequence[tuple[str, Mapping[str, Any]]]) -> Table:
    columns = [
        Column(tr("Section")),
        Column(tr("Least central F"), 3),
        Column("β", 2),
        *map(Column, ("Pf", tr("Lower bound"), tr("Upper bound"), tr("Plain sum"))),
    ]
    chances = ("pf", "pf_low", "pf_high", "pf_sum")
    rows = [
        (name, values["fs"], values["beta"], *(rounded(values[field]) for field in chances))
        for name, values in sorted(sections, key=lambda section: -section[1]["pf"])
    ]
    return Table(tr("Sections, the likeliest to fail first"), columns, rows, rows_shown=ROWS_SHOWN)


def _rises(ranked: Sequence[Followed], alarm: float) -> Table:
    columns = [
        Column(tr("Section")),
        Column(tr("Peak rise of Pf (points/h)"), 2),
        Column(tr("First alarm")),
        Column(tr("Pf before the rain")),
        Column(tr("Greatest Pf")),
        Column(tr("Least central F"), 3),
    ]
    rows = []
    for section, record in ranked:
        values = section.result.solution.summary(alarm)
        first = None if values["alarm_hour"] is None else moment(record, values["alarm_hour"])
        failure = rounded(values["pf_start"]), rounded(values["pf_peak"])
        rows.append((section.name, values["peak_rate"], first, *failure, values["fs_least"]))
    return Table(tr("Sections, the fastest rise first"), columns, rows, rows_shown=ROWS_SHOWN)
