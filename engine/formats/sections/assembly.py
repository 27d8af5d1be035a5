"""Check a file's lines and put them in the form that the section layers need."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import CaseError
from ...section import Profile, check_quantity, unusual_quantities
from ...text import tr
from ..tables import Table, name_key, plain_text
from .lines import Drawing, Line, Role
from .table_columns import properties_at, soil_properties

_LENGTHS = (3.0, 3000.0)  # m
_ELEVATIONS = (-500.0, 9000.0)  # m
_STEEPEST = 1.5  # height over length, of the whole section
_TOUCHING = 0.01  # m
_BURIED = 0.5  # m
_FAR = 30.0  # m


@dataclass
class ImportedSection:
    """Lines in increasing chainage. The first stratum, if there is any, lies along the ground."""

    ground: Line
    water: list[Line]
    slips: list[Line]
    strata: list[Line]
    loads: list[Line]
    warnings: list[str]

    @property
    def reminders(self) -> list[str]:
        """What is still to be filled in. Unlike the warnings, these do not outlast that."""
        no_q = tr("Its pressure q is not given. Fill it in the loads.")
        notes = [f"“{load.name}”: {no_q}" for load in self.loads if "q" not in load.properties]
        bare = [
            stratum.name
            for stratum in self.strata
            if not ("gamma" in stratum.properties or stratum.properties.get("bedrock"))
        ]
        text = tr("Fill in gamma, c and phi of these strata before an analysis: {names}.")
        return [text.format(names=", ".join(bare[:20])), *notes] if bare else notes


def assemble(drawing: Drawing, soils: Table | None = None) -> ImportedSection:
    """Raises `CaseError` for lines that do not make one section."""
    lines: dict[Role, list[Line]] = {role: [] for role in Role}
    for line in drawing.lines:
        lines[line.role].append(_in_order(line))
    rivals: dict[object, list[Line]] = defaultdict(list)
    for line in (*lines[Role.GROUND], *lines[Role.WATER]):
        rivals[line.role, line.is_confined, line.properties.get("stratum")].append(line)
    for same in rivals.values():
        if len(same) > 1:
            raise CaseError(
                f"duplicate_{same[0].role.value}",
                tr(
                    "{place}: {names} lie over one another, and a section takes one of them. Name "
                    "it under {parameter}, or delete the others."
                ).format(
                    place=same[0].place,
                    names=", ".join(f"“{line.name}”" for line in same[:10]),
                    parameter=f"{same[0].role.name}_NAME",
                ),
            )
    if not lines[Role.GROUND]:
        raise CaseError("no_ground", no_ground(drawing.lines[0].place if drawing.lines else ""))
    (ground,) = lines[Role.GROUND]
    warnings = [*drawing.warnings, *_size_cautions(ground)]
    strata = _strata(ground, lines[Role.STRATUM], soils)
    for line in (*lines[Role.WATER], *lines[Role.SLIP], *strata, *lines[Role.LOAD]):
        warnings += _cautions(ground, line)
    _name_apart(lines[Role.SLIP])
    water, slips, loads = (lines[role] for role in (Role.WATER, Role.SLIP, Role.LOAD))
    return ImportedSection(ground, water, slips, strata, loads, warnings)


def no_ground(place: str) -> str:
    return tr(
        "{place}: no ground line was found. Head its column “ground” or “elevation”, or give its "
        "name under “Name of the ground” (GROUND_NAME)."
    ).format(place=place)


def _in_order(line: Line) -> Line:
    try:
        profile = Profile(line.x, line.z)
        for key, value in line.properties.items():
            check_quantity(key, value)
    except CaseError as error:
        raise CaseError(error.status, f"{line.place}, “{line.name}”: {error.message}") from None
    properties = dict(line.properties)
    if line.x[0] > line.x[-1] and {"q", "q_end"} <= properties.keys():
        properties.update(q=properties["q_end"], q_end=properties["q"])
    return replace(line, x=profile.x, z=profile.z, properties=properties)


def _size_cautions(ground: Line) -> list[str]:
    length, low, high = np.ptp(ground.x), ground.z.min(), ground.z.max()
    if (
        _LENGTHS[0] <= length <= _LENGTHS[1]
        and _ELEVATIONS[0] <= low <= high <= _ELEVATIONS[1]
        and high - low <= _STEEPEST * length
    ):
        return []
    return [
        tr(
            "The ground is {length:.1f} m long and lies between {low:.1f} and {high:.1f} m, which "
            "is unusual. Check the unit, the scales and the offsets."
        ).format(length=length, low=low, high=high)
    ]


def _cover(ground: Line, line: Line) -> np.ndarray:
    """Depth of a line, continued level, at its own vertices and the ground's."""
    x = np.union1d(ground.x, np.clip(line.x, ground.x[0], ground.x[-1]))
    return np.interp(x, ground.x, ground.z) - np.interp(x, line.x, line.z)


def _cautions(ground: Line, line: Line) -> list[str]:
    notes = unusual_quantities(**line.properties)
    ends = line.x[[0, -1]]
    end_cover = np.interp(ends, ground.x, ground.z) - line.z[[0, -1]]
    inside = (ends > ground.x[0] + _BURIED) & (ends < ground.x[-1] - _BURIED)
    cover = np.interp(line.x, ground.x, ground.z) - line.z
    if ends[1] < ground.x[0] or ends[0] > ground.x[-1]:
        notes.append(tr("It lies beyond the ends of the ground."))
    if line.role == Role.STRATUM and (inside & (end_cover > _BURIED)).any():
        notes.append(tr("It stops under the ground, and analyses continue it level."))
    if line.role != Role.LOAD and np.abs(cover).max() > max(np.ptp(ground.x) / 2, _FAR):
        notes.append(
            tr("It strays far from the ground. Check for depths, or for marks such as -9999.")
        )
    return [f"“{line.name}”: {note}" for note in notes]


def _strata(ground: Line, tops: list[Line], soils: Table | None) -> list[Line]:
    if not (tops or ground.properties or soils):
        return []
    x = np.linspace(ground.x[0], ground.x[-1], 200)
    tops = sorted(tops, key=lambda top: -np.interp(x, top.x, top.z).mean())
    numbers = [_number_of(top) for top in tops]
    if None not in numbers and len(set(numbers)) == len(tops):
        by_number = [top for _, top in sorted(zip(numbers, tops), key=lambda pair: pair[0] or 0)]
        if all(top.order is not None for top in tops) or not _hides_one(by_number, x):
            tops = by_number
    if not tops or _cover(ground, tops[0]).max() > _TOUCHING:
        properties = {key: value for key, value in ground.properties.items() if key != "q"}
        tops.insert(0, replace(ground, role=Role.STRATUM, properties=properties))
    strata = [replace(top, order=order) for order, top in enumerate(tops, start=1)]
    if soils is not None:
        strata = [_in_order(stratum) for stratum in _with_soils(strata, soils)]
    return strata


def _number_of(top: Line) -> float | None:
    digits = re.findall(r"\d{1,6}", plain_text(top.name))
    return top.order if top.order is not None else float(digits[-1]) if digits else None


def _hides_one(tops: list[Line], x: np.ndarray) -> bool:
    """Whether a later stratum would cut an earlier one away, as when they count from below."""
    levels = [np.interp(x, top.x, top.z) for top in tops]
    return any((lower >= upper).all() for upper, lower in zip(levels, levels[1:]))


def _with_soils(strata: list[Line], soils: Table) -> list[Line]:
    """Rows go to strata by name, else by order. The cover takes the first row if that is free."""
    columns, orders = soil_properties(soils), soils.numbers("order")
    names = soils.texts("name")
    by_name = {name_key(name): at for at, name in enumerate(names) if name}
    by_order = {order: at for at, order in enumerate(orders)}
    rows = [by_name.get(name_key(s.name), by_order.get(s.order)) for s in strata]
    if rows[0] is None and 0 not in rows and None not in rows[1:]:
        rows[0] = 0
    return [
        stratum
        if at is None
        else replace(
            stratum,
            name=names[at] or stratum.name,
            place=soils.where(at),
            properties={**stratum.properties, **properties_at(columns, at)},
        )
        for stratum, at in zip(strata, rows)
    ]


def _name_apart(slips: Sequence[Line]) -> None:
    if len({slip.name for slip in slips}) < len(slips):
        for number, slip in enumerate(slips, start=1):
            slip.name = f"{slip.name}-{number}"
