"""A section's water lines and supports, as charts, tables and drawings show them."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..text import tr
from .elements import Limit
from .model import Section
from .profile import Profile
from .slices import Slices
from .slip import SlidingMass
from .supports import Support, support_names


class WaterLine(NamedTuple):
    """A water table or a confined head. With a `stratum`, from 1, it acts in that alone."""

    profile: Profile
    is_confined: bool = False
    stratum: int | None = None

    @property
    def label(self) -> str:
        return water_label(self.is_confined, self.stratum)


def water_label(is_confined: bool, stratum: int | None) -> str:
    kind = tr("Confined head") if is_confined else tr("Water table")
    return kind if stratum is None else f"{kind} ({tr('Stratum')} {stratum})"


class ActingSupport(NamedTuple):
    """One support on one slip. Forces are in kN/m, and `chainage` is as drawn."""

    name: str
    support: Support
    limit: Limit
    force: float
    slice: int  # from 1; this and what follows mean nothing where it is not cut
    chainage: float
    elevation: float
    beta: float  # degrees between the slip and the force
    pull: float
    clamp: float

    @property
    def is_cut(self) -> bool:
        return self.limit is not Limit.NOT_CUT

    @property
    def label(self) -> str:
        force = f"{self.force:.1f} kN/m, " * self.is_cut
        return f"{self.name}: {force}{self.limit.label}"


def drawn_water(section: Section) -> list[WaterLine]:
    """Each line over the stretch in which it acts."""
    lines = [WaterLine(section.water_line, False, None)] if section.water_line else []
    is_shown = False
    for number, stratum, water in zip(section.orders.tolist(), section.strata, section.pore_water):
        if stratum.water and water.table:
            lines.append(WaterLine(water.table, False, number))
        if water.confined and (stratum.confined or not is_shown):
            start, end = (
                max(water.reach[0], water.confined.start),
                min(water.reach[1], water.confined.end),
            )
            is_shown |= stratum.confined is None
            if start < end:
                within = number if stratum.confined else None
                lines.append(WaterLine(water.confined.between(start, end), True, within))
    return lines


def former_water(section: Section) -> list[WaterLine]:
    """The lines that a case has moved or replaced, as they were."""
    now, before = drawn_water(section), drawn_water(section.before) if section.before else []
    return [old for old in before if not any(old.profile.same_as(new.profile) for new in now)]


def acting_supports(
    mass: SlidingMass, slices: Slices, *, fellenius: bool = False
) -> list[ActingSupport]:
    """`fellenius` resolves a passive pile's force as his methods do."""
    forces, supports = slices.supports, mass.section.supports
    if forces is None:
        return []
    found = []
    for index, (name, support) in enumerate(zip(support_names(supports), supports)):
        own = {field: table[0, index].item() for field, table in zip(forces._fields, forces)}
        sin, cos = math.sin(own["dip"]), math.cos(own["dip"])
        resolved = -own["down"] * sin - own["push"] * cos, own["down"] * cos - own["push"] * sin
        (head_x, head_z), (tail_x, tail_z) = support.head, support.tail
        back = abs(head_x - tail_x) if support.kind == "sheet" else head_x - tail_x
        drop = (head_z - tail_z) * math.copysign(1, back * (head_x - tail_x))
        dip = 0.0 if support.kind == "pile" else math.atan2(drop, back)
        found.append(
            ActingSupport(
                name,
                support,
                Limit(own["limit"]),
                own["force"],
                own["slice"] + 1,
                mass.direction * own["x"],
                own["z"],
                math.degrees(own["dip"] + dip),
                *((own["pull"], own["clamp"]) if fellenius else resolved),
            )
        )
    return found
