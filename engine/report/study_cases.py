"""Each case of a section, set out so that it can be checked by hand."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..errors import present
from ..methods import Method
from ..printing import shown
from ..text import tr
from .calculation import coordinate_table, slice_blocks
from .charts import Frame, section_frame, section_sheet
from .document import Block, Facts, Heading, Notes, Paragraph, Sheet, Table
from .inputs import Fact, circle_facts, fitting_tables, pore_pressure
from .study_parts import Entry, StudiedSection
from .workings import verdict_text


def case_blocks(section: StudiedSection) -> list[Block]:
    """A table that an earlier case has given is referred to, and not repeated."""
    frame = section_frame(section.results, section.sticks) if section.results else None
    blocks: list[Block] = []
    given: dict[str, str] = {}
    for entry in section.entries:
        blocks.append(Heading(section.name_of(entry.slip, entry.case), 2))
        if entry.result is None:
            blocks.append(Notes([*section.alerts, *entry.messages], warning=True))
        else:
            blocks += _solved(section, entry, present(frame), given)
    return blocks


def _solved(
    section: StudiedSection, entry: Entry, frame: Frame, given: dict[str, str]
) -> Iterator[Block]:
    result, name = present(entry.result), section.name_of(entry.slip, entry.case)
    stability, planned = present(result.stability), result.planned_factor
    title = f"{name}    {tr('F')} = {stability.factor:.3f}"
    if planned is not None:
        title += f" {verdict_text(stability, planned)}"
    figure = section_sheet(
        result, frame, section.sticks, title, tr("OUTDATED") if section.outdated else ""
    )
    yield Sheet(figure, f"{stability.solver.label}, kh = {stability.kh:g}")
    mass = stability.mass
    facts: list[Fact] = [
        (tr("Seismic coefficient kh"), stability.kh, None),
        (tr("Pore pressure"), pore_pressure(mass.section), None),
        *circle_facts(mass),
    ]
    if stability.solver.method.is_rigorous:
        facts.append(("λ", stability.scale, 4))
    if stability.solver.method is Method.JANBU_CORRECTED:
        facts.append(("f0", stability.janbu_correction, 4))
    yield Facts(name, facts)
    warnings = [*section.alerts, *section.warnings, *entry.messages, *section.failures(result)]
    if warnings:
        yield Notes(warnings, warning=True)
    tables = [*fitting_tables(mass.section, mass.direction), coordinate_table(stability)]
    yield from _unless_given(tables, name, given)
    yield from slice_blocks(stability, planned, explained=False)


def _unless_given(tables: Sequence[Table], name: str, given: dict[str, str]) -> Iterator[Block]:
    for table in tables:
        digits = [column.digits for column in table.columns]
        printed = repr([table.columns, [list(map(shown, row, digits)) for row in table.rows]])
        if printed in given:
            text = tr("The table “{table}” is as in “{name}”.")
            yield Paragraph(text.format(table=table.caption, name=given[printed]))
        else:
            given[printed] = name
            yield table
