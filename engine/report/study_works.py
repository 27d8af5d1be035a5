"""The works of a study: the checks of its members, and its quantities."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..design import Member, Quantities, quantities_of, states_of
from ..section import Support
from ..study import Drain, Earthwork, State
from ..text import tr
from .design import check_blocks
from .document import Block, Column, Heading, Notes, Paragraph, Table
from .inputs import filled_table
from .study_parts import StudiedSection

_WORKS = (Earthwork, Drain, Support)


def work_name(work: Earthwork | Drain | Support) -> str:
    kinds = {
        "anchor": tr("Anchor {name}"),
        "pile": tr("Pile {name}"),
        "cut": tr("Cut {name}"),
        "fill": tr("Fill {name}"),
        "both": tr("Earthworks {name}"),
    }
    text = tr("Drain {name}") if isinstance(work, Drain) else kinds.get(work.kind)
    return (text or tr("Support {name}")).format(name=work.name).strip()


def member_chapter(sections: Sequence[StudiedSection]) -> list[Block]:
    members = [(section, member) for section in sections for member in section.members]
    if not members:
        return [Paragraph(tr("There are no anchors or piles."))]
    lead = tr(
        "Each row is checked as it is stored, at its capacity, against the slips of every case "
        "that has it. The limits are those usual in Japanese practice: compare them with the "
        "standard of the job."
    )
    blocks: list[Block] = [Paragraph(lead), _member_table(members), *_symbols(members)]
    for section, member in members:
        name = f"{section.name}: {work_name(member.sized)}"
        heading, *checks = check_blocks(member, name) or [Heading(name, 2)]
        warnings = [*section.alerts, *member.warnings]
        blocks += [heading, *([Notes(warnings, warning=True)] if warnings else []), *checks]
    return blocks


def _member_table(members: Sequence[tuple[StudiedSection, Member]]) -> Table:
    columns = [
        Column(tr("Section")),
        Column(tr("Name")),
        Column(tr("An element (kN)"), 1),
        Column(tr("Spacing (m)"), 2),
        Column(tr("Length (m)"), 2),
        Column(tr("Verdict")),
    ]
    marks = {"ok": "OK", "ng": "NG", None: tr("Not fully checked")}
    rows = []
    for section, member in members:
        row, verdict = member.sized, marks[member.verdict] if member.checks else tr("Not checked")
        rows.append((section.key, work_name(row), row.capacity, row.spacing, row.length, verdict))
    return Table(tr("Members"), columns, rows)


def _symbols(members: Sequence[tuple[StudiedSection, Member]]) -> list[Block]:
    texts = {
        "anchor": tr(
            "Anchors: Td is the force of one, lf its free length, to 1.5 m past the deepest slip, "
            "and la its bond length. d is the diameter of the hole, τ the ultimate skin friction "
            "in kPa, and fs the factor against pulling out."
        ),
        "pile": tr(
            "Piles: H and V are the level and the axial force on one, and d, A, I and Z the "
            "diameter, area, inertia and section modulus of its pipe. Index 1 is the moving mass, "
            "le thick, and 2 the stable ground, with the embedment lr. αE0 is the ground's "
            "modulus, k = (αE0 / 0.3) (√(d / β) / 0.3)^−¾, and E = 2.0 × 10⁸ kPa."
        ),
    }
    kinds = dict.fromkeys(member.sized.kind for _, member in members if member.checks)
    return [Notes([texts[kind] for kind in kinds])] if kinds else []


def quantity_chapter(sections: Sequence[StudiedSection]) -> list[Block]:
    each_work: list[list[Any]] = []
    each_case: list[list[Any]] = []
    for section in sections:
        seen = set()
        for state in states_of(section.study).values() if section.study else ():
            works = [work for work in state.features if isinstance(work, _WORKS)]
            amounts = [quantities_of(work, state) for work in works]
            for work, own in zip(works, amounts):
                if (id(work), own) not in seen:
                    seen.add((id(work), own))
                    each_work.append([section.key, work_name(work), *_work_cells(work, own)])
            if works:
                each_case.append([section.key, _label(state), *_totals(works, amounts)])
    if not each_work:
        return [Paragraph(tr("There are no works."))]
    earth = [Column(tr("Cut (m²)"), 1), Column(tr("Fill (m²)"), 1), Column(tr("Drawdown (m)"), 2)]
    of_works = [Column(tr("Section")), Column(tr("Name")), *earth]
    of_works += [Column(tr("Drained stretch (m)"), 1), Column(tr("Length (m)"), 2)]
    of_works += [Column(tr("Count (1/m)"), 3), Column(tr("Total length (m/m)"), 2)]
    of_cases = [Column(tr("Section")), Column(tr("Case")), *earth]
    for kind in (tr("Anchors"), tr("Piles"), tr("Nails"), tr("Sheets")):
        of_cases += [Column(f"{kind} (1/m)", 3), Column(f"{kind} (m/m)", 2)]
    lead = tr(
        "Quantities are for one metre of the slope's width: multiply them by the width that the "
        "section stands for. A case includes the works of those that it builds on."
    )
    alerts = [f"{each.name}: {text}" for each in sections for text in each.alerts]
    return [
        Paragraph(lead),
        *([Notes(alerts, warning=True)] if alerts else []),
        filled_table(tr("Each of the works"), of_works, each_work, 2),
        filled_table(tr("All the works of each case"), of_cases, each_case, 1),
    ]


def _label(state: State) -> str | None:
    return state.case.label if state.case else None


def _work_cells(work: Earthwork | Drain | Support, own: Quantities) -> list[float | None]:
    stretch = abs(work.end - work.start) if isinstance(work, Drain) else None
    length = work.length if isinstance(work, Support) else None
    return [own.cut_area, own.fill_area, own.drawdown, stretch, length, own.elements, own.length]


def _totals(
    works: Sequence[Earthwork | Drain | Support], amounts: Sequence[Quantities]
) -> list[float | None]:
    """Drawdowns do not add, so theirs is the greatest."""
    cells = [
        sum(own.cut_area or 0 for own in amounts),
        sum(own.fill_area or 0 for own in amounts),
        max(own.drawdown or 0 for own in amounts),
    ]
    for kind in ("anchor", "pile", "nail", "sheet"):
        rows = [own for w, own in zip(works, amounts) if isinstance(w, Support) and w.kind == kind]
        cells += [sum(own.elements or 0 for own in rows), sum(own.length or 0 for own in rows)]
    return [cell or None for cell in cells]
