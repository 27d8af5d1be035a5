"""The report of a study: one document, always in the same order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ..design import quantities_of, states_of
from ..errors import present
from ..methods import Solver, Stability
from ..progress import Progress, unwatched
from ..section import Support
from ..study import Drain, Earthwork, Slip
from ..terrain import Borehole, Raster
from ..text import tr
from .batch import Reported
from .calculation import support_rule
from .cases import comparison_charts, range_columns, result_cells, result_columns
from .charts import PlanLine, plan_sheet
from .conventions import formula_blocks, symbol_notes
from .document import Block, Column, Facts, Heading, Notes, Paragraph, Report, Sheet
from .inputs import filled_table
from .study_cases import case_blocks
from .study_parts import Entry, Job, StudiedSection
from .study_strength import evidence_chapter, soil_chapter
from .study_works import member_chapter, quantity_chapter


def study_report(
    job: Job,
    sections: Sequence[StudiedSection],
    *,
    others: Sequence[StudiedSection] = (),
    boreholes: Sequence[Borehole] = (),
    dem: Raster | None = None,
    crs_name: str = "",
    progress: Progress = unwatched,
) -> Report:
    """`others` are not reported, but their slips are evidence for those of the same slide."""
    report = Report(tr("Stability calculation"))
    if outdated := [f"{each.name}: {text}" for each in sections for text in each.outdated]:
        lead = tr("Do not design from this report until these are brought up to date.")
        report.add(Heading(tr("OUTDATED")), Notes([lead, *outdated], warning=True))
    labels = tr("Job"), tr("Site"), tr("Author"), tr("Standard")
    facts = [(label, text or None, None) for label, text in zip(labels, job)]
    report.add(Facts(tr("Particulars"), facts))
    calculations: list[Block] = []
    for done, section in enumerate(sections):
        progress(done / len(sections))
        calculations += case_blocks(section)
    chapters = [
        (tr("Summary"), _summary(sections)),
        (tr("Plan"), _plan(sections, boreholes, dem, crs_name)),
        (tr("Method and symbols"), _method(sections)),
        (tr("Soils and their basis"), soil_chapter(sections)),
        (tr("The c–tan φ chart"), evidence_chapter(sections, others)),
        (tr("Calculation of each case"), calculations),
        (tr("Checks of the members"), member_chapter(sections)),
        (tr("Quantities"), quantity_chapter(sections)),
    ]
    for number, (title, blocks) in enumerate(chapters, start=1):
        report.add(Heading(f"{number}. {title}"), *(blocks or [Paragraph(tr("There is none."))]))
    return report


def _summary(sections: Sequence[StudiedSection]) -> list[Block]:
    columns = [Column(tr("Section")), Column(tr("Slip")), Column(tr("Case")), *result_columns()]
    rows, ranges, faults, charts = [], [], [], []
    for section in sections:
        solved = []
        for entry in section.entries:
            names = [section.key, entry.slip, entry.case and entry.case.label]
            if entry.result is None:
                cells: list[Any] = [*[None] * 4, tr("Not solved")]
                faults.append(f"{section.name_of(entry.slip, entry.case)}: {entry.messages[0]}")
            else:
                solved.append(slip := _reported(section, entry))
                cells = result_cells(slip)
                ranges += [[*names, *slip.spread]] if slip.spread else []
            rows.append([*names, *cells, "; ".join(_remarks(section, entry)) or None])
        if not section.entries:
            rows.append([section.key, *[None] * 6, tr("Not solved"), None])
            faults.append(f"{section.name}: {section.warnings[0]}")
        # A chart could be lifted out of the report, and its mark left behind.
        charts += [] if section.outdated else comparison_charts(solved)
    table = filled_table(tr("Comparison of the cases"), [*columns, Column(tr("Remarks"))], rows, 2)
    table.rows_shown = len(rows)
    blocks: list[Block] = [table, *([Notes(faults, warning=True)] if faults else [])]
    if ranges:
        caption = tr("Over the range of strength")
        blocks.append(filled_table(caption, [*columns[:3], *range_columns()], ranges, 2))
    return [*blocks, *charts]


def _reported(section: StudiedSection, entry: Entry) -> Reported[Stability]:
    result = present(entry.result)
    return Reported(
        section.name_of(entry.slip, entry.case),
        present(result.stability),
        planned_factor=result.planned_factor,
        section=section.key,
        case=entry.case,
        spread=result.spread,
    )


def _remarks(section: StudiedSection, entry: Entry) -> Iterator[str]:
    """What the verdict on F alone would hide."""
    if section.outdated:
        yield tr("OUTDATED")
    if entry.result is None:
        return
    members = section.members_in(entry.result)
    verdicts = {member.verdict for member in members}
    if "ng" in verdicts:
        yield tr("A member is NG")
    elif None in verdicts:
        yield tr("A member is not fully checked")
    if entry.messages or section.warnings or any(m.notes for m in members if m.verdict):
        yield tr("Has warnings")


def _plan(
    sections: Sequence[StudiedSection],
    boreholes: Sequence[Borehole],
    dem: Raster | None,
    crs_name: str,
) -> list[Block]:
    lines = [_plan_line(section) for section in sections if section.alignment]
    if not lines:
        return []
    figure, has_relief = plan_sheet(lines, boreholes, dem, crs_name)
    caption = tr("The works of all cases are shown where they lie on the sections.")
    if not has_relief:
        caption += " " + tr("There is no relief, as no DEM of this ground was given.")
    return [Sheet(figure, caption)]


def _plan_line(section: StudiedSection) -> PlanLine:
    slips: dict[Slip, tuple[float, float]] = {}
    works, fills = {}, []
    for result in section.results:
        crown, toe = present(result.stability).mass.points[[0, -1], 0]
        slips.setdefault(result.slip, (crown, toe))
    for state in states_of(section.study).values() if section.study else ():
        for work in state.features:
            if isinstance(work, (Earthwork, Drain, Support)):
                works[id(work)] = work
            if isinstance(work, Earthwork):
                amounts = quantities_of(work, state)
                fills += [work] * ((amounts.fill_area or 0) > (amounts.cut_area or 0))
    alignment = present(section.alignment)
    return PlanLine(section.name, alignment, list(slips.values()), list(works.values()), fills)


def _method(sections: Sequence[StudiedSection]) -> list[Block]:
    users: dict[Solver, list[StudiedSection]] = {}
    for section in (each for each in sections if each.results):
        users.setdefault(section.solver, []).append(section)
    blocks: list[Block] = []
    for solver, own in users.items():
        blocks += [Heading(", ".join(each.name for each in own), 2)] * (len(users) > 1)
        blocks += formula_blocks(solver)
        blocks += [support_rule(solver.method)] * any(each.members for each in own)
    notes = [
        *symbol_notes(),
        tr(
            "F is the factor of safety, F0 the one that was observed, and kh the horizontal "
            "seismic coefficient. A case is OK where F, to three decimals, reaches Fp."
        ),
        tr("Sums are taken before rounding, so their last digit may differ from a sum by hand."),
    ]
    blocks += [Heading(tr("Symbols"), 2)] * (len(users) > 1)
    return [*blocks, Notes(notes)] if blocks else []
