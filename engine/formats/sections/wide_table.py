"""The lines of a table that has a column for each."""

from __future__ import annotations

import re
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...text import tr
from ..tables import METRES, Heading, Table, numeral, plain_text
from .ground_column import check_chainage, elevation_column, worth_naming
from .lines import Line, Role, Roles
from .table_columns import (
    ELEVATION,
    headed,
    line_of,
    note_left_out,
)


def _either_end(words: str) -> re.Pattern[str]:
    """A heading that starts or ends with one of these words; the rest is the line's name."""
    word = "|".join(sorted(words.casefold().replace("_", " ").split(), key=len, reverse=True))
    return re.compile(rf"^({word})(?![a-z])|(?<![a-z])({word})$")


_X_WORD = _either_end("chainage 追加距離 水平距離 distance 距離 x X座標")
_Z_WORD = _either_end("elevation 標高 elev z Z座標 y Y座標")
_DEPTH_WORD = re.compile(
    # 深 ends a word in 水位深, but 深層すべり is a deep slip.
    r"depth( to| of)?|深度|深さ|深(?![^\W\da-z_])|below (the )?(ground|surface|gl)|"
    r"(?<![a-z])(dep|m?bgl|m?bgs|btoc)(?![a-z])"
)
_ELEVATION_WORD = re.compile(
    r"(?<![a-z])(elev\w*|e\.?l|t\.?p|rl|m?asl|a?msl|n[ag]vd|m?aod|z|y)(?![a-z])|(?<!最)高"
)
_DEEPEST_WATER = 30.0  # m: numbers up to this pass for depths to water


class _Levels(NamedTuple):
    """A column of elevations or depths, and the column of its chainages."""

    role: Role
    name: str
    at: int
    x_at: int
    is_depth: bool


def wide_lines(
    table: Table, keys: list[str], roles: Roles, unit: float | None
) -> list[tuple[str, Line]]:
    sections: dict[str, list[int]] = defaultdict(list)
    for at, key in enumerate(keys):
        sections[key].append(at)
    columns = _level_columns(table, roles)
    chainages = {at: table.numbers(at, METRES, default=unit) for at in {c.x_at for c in columns}}
    grounds: dict[str, Line] = {}
    lines = []
    for column in sorted(columns, key=lambda column: column.role != Role.GROUND):
        x = chainages[column.x_at]
        ground = np.full(len(table), np.nan)
        for key, line in grounds.items():
            rows = np.array(sections[key])
            ground[rows] = _ground_at(line, x[rows])
        if column.role == Role.GROUND or not grounds:
            z = table.numbers(column.at, METRES, default=unit)
        else:
            ground = np.nan_to_num(ground)  # a row with no chainage is refused below
            z = ground - table.depths(
                column.at, ground, are_elevations=not column.is_depth, default=unit
            )
            if not column.is_depth:
                _note_possible_depths(table, column, ground, z)
        unplaced = np.isnan(x) & ~np.isnan(z)
        if unplaced.any():
            cause = tr("The value is missing. Fill it in.")
            raise table.error(int(unplaced.argmax()), cause, column.x_at)
        for key, listed in sections.items():
            rows = np.array(listed)
            gaps = rows[np.isnan(z[rows]) & ~np.isnan(x[rows])]
            if column.role == Role.GROUND and 0 < len(gaps) < len(rows):
                table.warnings.append(
                    tr("{place}: the ground has no elevation, so it runs straight past.").format(
                        place=table.where(gaps[0], column.at)
                    )
                )
            found = line_of(table, column.role, column.name, rows[~np.isnan(z[rows])], x, z)
            if found is not None:
                found.origin = _full_heading(table.heading(column.at))
                found.from_depths = column.is_depth
                lines.append((key, found))
                if column.role == Role.GROUND:
                    grounds[key] = found
    return lines


def _full_heading(heading: Heading) -> str:
    return f"{heading.group} {heading.text}".strip()


def _note_possible_depths(table: Table, column: _Levels, ground: Floats, z: Floats) -> None:
    """On low ground, depths that are taken for elevations still make a likely line."""
    heading = table.heading(column.at)
    if _ELEVATION_WORD.search(plain_text(f"{_full_heading(heading)} {heading.unit}")):
        return
    bare = ~np.isnan(table.bare_numbers(column.at, METRES, default=1.0))
    if not bare.any():
        return
    depths, cover = np.abs(z[bare]), (ground - z)[bare]
    shallow = column.role == Role.WATER and depths.max() <= _DEEPEST_WATER
    if shallow or depths.mean() < np.abs(cover).mean():
        table.warnings.append(
            tr(
                "{file}: “{column}” is read as elevations, on average {cover:.1f} m below the "
                "ground, but could be depths. Add “depth” to the heading if it is, or "
                "“elevation” if it is not."
            ).format(file=table.source, column=_full_heading(heading), cover=cover.mean())
        )


def _ground_at(ground: Line, x: Floats) -> Floats:
    order = np.argsort(ground.x, kind="stable")
    return np.interp(x, ground.x[order], ground.z[order])


def _name_of(heading: Heading, word: re.Pattern[str]) -> str:
    """The heading less a word such as "x" or "elevation", in the case in which it was written."""
    name = word.sub("", heading.name.replace("_", " ")).strip(" -")
    written = re.search(re.escape(name).replace(r"\ ", "[ _]"), heading.text, re.IGNORECASE)
    return written[0] if written else name


def _level_columns(table: Table, roles: Roles) -> list[_Levels]:
    x_at = table.places["x"]
    others = table.other_columns()
    x_places = [x_at, *(at for at in others if _is_chainage(table.heading(at), table.heading("x")))]
    plain = [at for at in headed(table, ELEVATION) if at not in x_places]
    columns, unread, unnamed = [], [], []
    for at in (at for at in others if at not in x_places):
        heading = table.heading(at)
        name = "" if at in plain else _name_of(heading, _Z_WORD)
        is_depth = bool(
            _DEPTH_WORD.search(f"{heading.name} {heading.unit}")
            or _DEPTH_WORD.fullmatch(heading.group)
            or re.search(r"g\.?l", heading.unit)
        )
        if roles.of(heading.group) and not roles.of(name):
            name = f"{heading.group} {name}".strip()
        role = roles.of(name, heading.text, heading.name, heading.group)
        paired = max((x for x in x_places if x < at), default=x_at)
        if role is None and at in plain:
            unnamed.append(at)
        elif role in (None, Role.LOAD) or not any(map(numeral, table.cells(at))):
            unread += [at] * any(map(numeral, table.cells(at)[:1000]))
        elif role is not None:
            is_depth = is_depth and role != Role.GROUND
            columns.append(
                _Levels(role, _DEPTH_WORD.sub("", name).strip(" _"), at, paired, is_depth)
            )
    role = roles.of(table.title) or Role.GROUND
    if unnamed and not any(column.role == role for column in columns):
        z_at = elevation_column(table, sorted(unnamed, key=plain.index), unread)
        if z_at is not None:
            unnamed.remove(z_at)
            columns.append(_Levels(role, table.title or role.value, z_at, x_at, False))
    check_chainage(table, [*unread, *unnamed])
    note_left_out(table, worth_naming(table, [*unread, *unnamed]))
    return columns


def _is_chainage(heading: Heading, first: Heading) -> bool:
    """Whether this is a line's own chainages, as in x, z, x, z or slip_x, slip_z."""
    name = heading.name.replace("_", " ")
    return heading.name == first.name or bool(
        _X_WORD.search(name) and Roles().of(_X_WORD.sub("", name) or heading.group)
    )
