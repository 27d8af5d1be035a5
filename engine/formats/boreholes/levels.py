"""A table's water and slip levels as depths, whether it gives depths or elevations."""

from __future__ import annotations

import re
from enum import IntEnum

import numpy as np

from ...arrays import Floats
from ...text import tr
from ..tables import METRES, Table, name_key, numeral, plain_text
from .logs import DRY_WORDS, HIGHEST_HEAD, NO_ELEVATION, NO_READING

_SAYS_DEPTH = re.compile(r"g\.?l|深|depth|b(gs|toc)|below|下")
_SAYS_ELEVATION = re.compile(
    r"(?<![a-z])(e\.?l|t\.?p|rl)|a\.?s\.?l|aod|msl|n[ag]vd|above (mean )?sea|標高|海抜"
)
# Words of columns that would change a borehole's levels, if they were read.
_BEARS_ON_LEVELS = re.compile(
    r"water|piezo|slip|slid|collar|casing|stick.?up|inclination|"
    r"(?<![a-z])([ghls]?wl|gwt?|head|toc|dip)(?![a-z])|水位|水頭|地下水|すべり|滑り|孔口|管頭|角度|傾斜"
)


class Levels(IntEnum):
    BY_HEADER = 0
    DEPTHS = 1
    ELEVATIONS = 2


def depths_of(
    table: Table, subject: str, collar: Floats, levels: Levels, unit: float | None
) -> Floats:
    """From the column of depths, and where that is empty from the others."""
    depths = np.full(len(table), np.nan)
    for key in filter(table.has, (f"{subject}_depth", f"{subject}_elevation", subject)):
        if not np.isnan(depths).any():
            break
        are_elevations = key.endswith("elevation")
        if key == subject:
            are_elevations = _holds_elevations(table, key, collar, levels, unit)
        depths = np.where(np.isnan(depths), _read(table, key, collar, are_elevations, unit), depths)
    return depths


def note_unread_levels(table: Table) -> None:
    names = [
        f"“{heading.text}”"
        for heading in map(table.heading, _unread_numbers(table))
        if _BEARS_ON_LEVELS.search(plain_text(f"{heading.group} {heading.text}"))
    ]
    if names:
        table.warnings.append(
            tr(
                "{file}: these columns are not read: {names}. To use one, head it “water depth”, "
                "“water elevation”, “slip depth” or “collar”."
            ).format(file=table.source, names=", ".join(names[:20]))
        )


def _read(
    table: Table, key: str, collar: Floats, are_elevations: bool, unit: float | None
) -> Floats:
    markers = NO_ELEVATION if are_elevations else NO_READING
    depths = table.depths(
        key, collar, are_elevations=are_elevations, blanks=DRY_WORDS, markers=markers, default=unit
    )
    # 99.99 is an elevation near a collar at 105 m, and a mark anywhere else.
    marked = np.isin(np.round(collar - depths, 6), NO_READING) & are_elevations
    return np.where(marked & ((depths < 0) | (depths > HIGHEST_HEAD)), np.nan, depths)


def _holds_elevations(
    table: Table, key: str, collar: Floats, levels: Levels, unit: float | None
) -> bool:
    """For a heading such as "water level", which does not say."""
    if levels != Levels.BY_HEADER:
        return levels == Levels.ELEVATIONS
    heading = table.heading(key)
    if _SAYS_DEPTH.search(heading.unit):
        return False
    if _SAYS_ELEVATION.search(heading.unit):
        return True
    values = table.bare_numbers(key, METRES, DRY_WORDS, default=unit, markers=NO_READING)
    if np.isnan(values).all():
        return False
    by_definition = name_key(heading.name) == "孔内水位"
    known = ~np.isnan(values + collar)
    as_depths, are_elevations = np.nanmax(np.abs(values)), False
    if known.any():
        as_depths, as_levels = np.abs(values[known]).max(), np.abs(collar - values)[known].max()
        are_elevations = bool(as_levels < as_depths)
        is_plain = max(as_depths, as_levels) > max(HIGHEST_HEAD, 2 * min(as_depths, as_levels))
    else:
        is_plain = as_depths <= HIGHEST_HEAD and (
            by_definition or not _may_be_collar(table, values)
        )
    if by_definition and not (is_plain and are_elevations):
        return False
    has_strange_unit = table.unit(key) not in METRES and re.search("[a-z]{4}", heading.unit)
    if not is_plain or has_strange_unit:
        cause = tr(
            "The values may be depths or elevations. Say which in the heading, or set “Water "
            "and slip levels are” (LEVELS)."
        )
        if not known.any():
            cause += " " + tr("Elevations need a column headed “collar”.")
        raise table.error(int(np.isfinite(values).argmax()), cause, key)
    table.warnings.append(
        tr("{file}: by the size of its values, “{column}” is read as {kind}.").format(
            file=table.source,
            column=heading.text,
            kind=tr("elevations") if are_elevations else tr("depths"),
        )
    )
    return are_elevations


def _may_be_collar(table: Table, levels: Floats) -> bool:
    """Whether a column that is not read would make these levels likely elevations."""
    for numbers in _unread_numbers(table).values():
        cover = (numbers - levels)[~np.isnan(numbers - levels)]
        if len(cover) and cover.min() > -1 and cover.max() < 2 * HIGHEST_HEAD:
            return True
    return False


def _unread_numbers(table: Table) -> dict[int, Floats]:
    columns = {}
    for at in table.other_columns():
        if any(map(numeral, table.cells(at)[:1000])):
            found = map(numeral, table.cells(at))
            columns[at] = np.array([each.value(".") if each else np.nan for each in found])
    return columns
