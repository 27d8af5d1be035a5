"""What a report says about the inputs of one slip, and about its supports."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..section import ActingSupport, Circles, Section, SlidingMass, drawn_water, support_names
from ..terrain import Stick
from ..text import tr
from .document import Block, Column, Facts, Table

Fact = tuple[str, Any, "int | None"]


def input_blocks(mass: SlidingMass, kh: float, sticks: Sequence[Stick] = ()) -> list[Block]:
    """The conditions, strata, loads, supports and boreholes of one slip."""
    section, direction = mass.section, mass.direction
    facts = [
        (tr("Seismic coefficient kh"), kh, None),
        (tr("Pore pressure"), pore_pressure(section), None),
        *section_facts(section),
        *circle_facts(mass),
    ]
    blocks: list[Block] = [Facts(tr("Conditions"), facts), strata_table(section)]
    blocks += fitting_tables(section, direction)
    if sticks:
        blocks.append(borehole_table(sticks))
    return blocks


def section_facts(section: Section) -> list[Fact]:
    """Those that no case changes."""
    facts: list[Fact] = [(tr("Unit weight of water (kN/m³)"), section.gamma_water, None)]
    if section.crack.depth:
        facts.append((tr("Tension crack depth (m)"), section.crack.depth, None))
    if section.crack.water:
        facts.append((tr("Share of the crack under water"), section.crack.water, None))
    return facts


def circle_facts(mass: SlidingMass) -> list[Fact]:
    if not isinstance(circle := mass.surface, Circles):
        return []
    return [
        (tr("Circle: chainage of the centre (m)"), mass.direction * circle.centre_x[0], 3),
        (tr("Circle: elevation of the centre (m)"), circle.centre_z[0], 3),
        (tr("Circle: radius R (m)"), circle.radius[0], 3),
    ]


def fitting_tables(section: Section, direction: int) -> list[Table]:
    """Its loads and its supports."""
    supports = [_support_table(section, direction)] if section.supports else []
    return [*_load_tables(section, direction), *supports]


def borehole_table(sticks: Sequence[Stick]) -> Table:
    labels = [
        tr("Name"),
        tr("Chainage (m)"),
        tr("Offset (m)"),
        tr("Collar elevation (m)"),
        tr("Water elevation (m)"),
        tr("Slip elevation (m)"),
    ]
    return Table(tr("Boreholes"), [Column(label, 2) for label in labels], sticks)


def force_table(acting: Sequence[ActingSupport]) -> Table:
    columns = [
        Column(tr("Name")),
        Column(tr("Slice")),
        Column(tr("Chainage (m)"), 2),
        Column(tr("Elevation (m)"), 2),
        Column("β (°)", 1),
        Column(tr("An element (kN)"), 1),
        Column("A (kN/m)", 2),
        Column("At (kN/m)", 2),
        Column("An (kN/m)", 2),
        Column(tr("Limited by")),
    ]
    rows = []
    for each in acting:
        place = (
            (each.slice, each.chainage, each.elevation, each.beta) if each.is_cut else [None] * 4
        )
        forces = (each.force * each.support.spacing, each.force, each.pull, each.clamp)
        rows.append((each.name, *place, *forces, each.limit.label))
    sums = (sum(getattr(each, name) for each in acting) for name in ("force", "pull", "clamp"))
    return Table(tr("Forces of the supports"), columns, rows, ["Σ", *[""] * 5, *sums, ""])


def pore_pressure(section: Section) -> str:
    sources = [line.label for line in drawn_water(section)]
    if section.water is None and (section.ru or not sources):
        sources.append(f"ru = {section.ru:g}")
    return ", ".join(sources)


def filled_table(
    caption: str, columns: Sequence[Column], rows: Sequence[Sequence[Any]], always: int
) -> Table:
    """Without those of the columns after the first `always` that no row fills."""
    kept = [i for i in range(len(columns)) if i < always or any(row[i] is not None for row in rows)]
    return Table(caption, [columns[i] for i in kept], [[row[i] for i in kept] for row in rows])


def strata_table(section: Section) -> Table:
    usual = (tr("Name"), "γ (kN/m³)", "γsat (kN/m³)", "c (kPa)", "φ (°)")
    columns = [Column("n"), *(Column(label, 2) for label in usual), Column("ru", 2)]
    columns += [Column(tr("Growth of c (kPa/m)")), Column(tr("Below elevation (m)"), 2)]
    columns.append(Column(tr("Strength")))
    rows = []
    for number, s in zip(section.orders.tolist(), section.strata):
        curve = s.power and f"τ = {s.power.a:g} (σ′ + {s.power.d:g})^{s.power.b:g}"
        weights = (None, None) if s.bedrock else (s.gamma, s.gamma + s.saturation_gain)
        growth = (s.c_rate, s.c_datum) if s.c_rate else (None, None)
        other = tr("Bedrock") if s.bedrock else curve
        rows.append(
            (
                number or tr("Fill"),
                s.name or None,
                *weights,
                s.cohesion,
                s.phi,
                s.ru,
                *growth,
                other,
            )
        )
    return filled_table(tr("Strata"), columns, rows, 6)


def _load_tables(section: Section, direction: int) -> list[Table]:
    strips = []
    for load in section.loads:
        (start, first), (end, last) = sorted(
            zip((direction * load.start, direction * load.end), load.pressures)
        )
        strips.append((start, end, first, None if load.end_pressure is None else last))
    forces = [(direction * f.chainage, f.force, direction * f.tilt + 0.0) for f in section.forces]
    columns = [Column(tr("From (m)"), 2), Column(tr("To (m)"), 2), Column("q (kPa)")]
    tables = [
        filled_table(tr("Loads"), [*columns, Column(tr("q at its end (kPa)"))], strips, 3),
        Table(
            tr("Line loads"),
            [Column(tr("Chainage (m)"), 2), Column("p (kN/m)"), Column(tr("Tilt (°)"))],
            forces,
        ),
    ]
    return [table for table in tables if table.rows]


def _support_table(section: Section, direction: int) -> Table:
    words = {
        "anchor": tr("anchor"),
        "nail": tr("nail"),
        "sheet": tr("sheet"),
        "pile": tr("pile"),
        "passive": tr("passive"),
        "active": tr("active"),
        "pull": tr("pull alone"),
        "clamp": tr("clamp alone"),
    }
    columns = [
        Column(tr("Name")),
        Column(tr("Kind")),
        Column(tr("Head (m)")),
        Column(tr("Tail (m)")),
    ]
    numbers = {
        "spacing": tr("Spacing (m)"),
        "capacity": tr("Capacity (kN)"),
        "bond": tr("Bond (kN/m)"),
        "bond_length": tr("Bond length (m)"),
        "plate": tr("Plate (kN)"),
        "bond_phi": tr("Bond friction (°)"),
        "diameter": tr("Diameter (m)"),
    }
    rows = [
        (
            name,
            ", ".join(words[word] for word in (s.kind, s.action, s.effect) if word in words),
            *(f"({direction * x + 0.0:.2f}, {z:.2f})" for x, z in (s.head, s.tail)),
            *(getattr(s, field) for field in numbers),
        )
        for name, s in zip(support_names(section.supports), section.supports)
    ]
    return filled_table(tr("Supports"), [*columns, *map(Column, numbers.values())], rows, 5)
