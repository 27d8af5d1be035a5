"""Sections from a table: a column for each line (wide), or a row for each vertex (long)."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...section import CHAINAGE_NOISE
from ...text import tr
from ..tables import METRES, Column, Heading, Table, name_key, numeral, plain_text, spelt_alike
from .ground_column import check_chainage, elevation_column, worth_naming
from .lines import PROPERTY_UNITS, Drawing, Line, Role, Roles, left_out_warning

_CHAINAGE = (
    "chainage 追加距離 累加距離 累計距離 水平距離 horizontal_distance cumulative_distance "
    "distance dist 距離 x X座標 station sta ch offset"
)
_ELEVATION = "elevation 標高 elev z Z座標 level rl el height 高さ altitude y Y座標 h"


def _column(key: str, aliases: str) -> Column:
    return Column(key, aliases.split(), required=False)


SOIL_COLUMNS = [
    _column(
        "name", "name slip_id stratum_name soil_name material label 名称 地層名 土質名 名前 id"
    ),
    _column("order", "order stratum_no layer_no 順序 層番号 地層番号"),
    _column("gamma", "gamma γ γt gamma_t unit_weight 単位体積重量 湿潤単位体積重量 湿潤重量"),
    _column("gamma_sat", "gamma_sat γsat saturated_unit_weight 飽和単位体積重量 飽和重量"),
    _column("c", "c cohesion 粘着力 粘着力c"),
    _column("phi", "phi φ friction_angle friction 内部摩擦角 内部摩擦角φ せん断抵抗角"),
    _column("ru", "ru 間隙水圧比"),
    *(_column(key, key) for key in ("c_rate", "c_datum", "power_a", "power_b", "power_d")),
]
COLUMNS = [
    Column(
        "x",
        [
            *_CHAINAGE.split(),
            *(
                name
                for ground in ("ground", "地表", "地表面", "地盤")
                for axis in _CHAINAGE.split()
                for name in (ground + axis, axis + ground)
            ),
        ],
        repeats=True,
    ),
    _column("section", "section_id section section_name profile 断面 断面名 断面番号 測線 測線名"),
    *SOIL_COLUMNS,
    _column("q", "q pressure 荷重強度"),
    _column("q_end", "q_end"),
]
_KIND = "type kind line_type role line feature surface layer 種別 区分 種類 線種 線名 線 レイヤ"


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


def table_drawings(tables: list[Table], roles: Roles, unit: float | None = None) -> list[Drawing]:
    """`unit` is the metres in a number that has no unit of its own, if the user has chosen it.

    Sheets named like lines ("ground", "slip") make one section; others are a section each.
    """
    names = list(dict.fromkeys(key for t in tables for key in spelt_alike(t.texts("section"))))
    same = {a: b for a, b in zip(names, spelt_alike(names, any_case=True)) if a != b}
    if not same:
        return _drawings(tables, roles, unit, {})
    try:
        drawings = _drawings(tables, roles, unit, same)
        text = tr(
            "{file}: “{name}” and “{other}” differ only in case, and are read as one section."
        )
    except InputError:
        drawings = _drawings(tables, roles, unit, {})
        text = tr(
            "{file}: “{name}” and “{other}” differ only in case. Their chainages do not follow on, "
            "so they are read as two sections."
        )
    for other, name in list(same.items())[:20]:
        tables[0].warnings.append(text.format(file=tables[0].source, name=name, other=other))
    return drawings


def _drawings(
    tables: list[Table], roles: Roles, unit: float | None, same: dict[str, str]
) -> list[Drawing]:
    drawings: dict[str, Drawing] = {}
    several = sum(roles.of(table.title) is None for table in tables) > 1
    for table in tables:
        title = table.title if several and roles.of(table.title) is None else ""
        keys = [same.get(key, key) or title for key in _filled_down(table.texts("section"))]
        kind = _kind_column(table, roles)
        if kind is None:
            lines = _wide(table, keys, roles, unit)
        else:
            lines = _long(table, keys, kind, roles, unit)
        for key, line in lines:
            drawings.setdefault(key, Drawing(key)).lines.append(line)
    return list(drawings.values())


def soil_properties(table: Table) -> dict[str, Floats]:
    given = {key: units for key, units in PROPERTY_UNITS.items() if table.has(key)}
    return {key: table.numbers(key, units or None) for key, units in given.items()}


def properties_at(columns: dict[str, Floats], at: int) -> dict[str, float]:
    return {key: float(values[at]) for key, values in columns.items() if not np.isnan(values[at])}


def _filled_down(texts: list[str]) -> list[str]:
    """Merged cells, and lists that name a line once, leave the rows below empty."""
    above = ""
    return [above := text or above for text in spelt_alike(texts)]


def _counts_points(texts: list[str]) -> bool:
    """Whether a column changes on every row, and so names vertices and not lines."""
    return all(texts) and all(above != text for above, text in zip(texts, texts[1:]))


def _headed(table: Table, aliases: str) -> list[int]:
    names = {at: name_key(table.heading(at).name) for at in table.other_columns()}
    return [at for alias in aliases.split() for at in names if names[at] == name_key(alias)]


def _kind_column(table: Table, roles: Roles) -> int | None:
    """The column that says which line a row belongs to, if the table is long."""
    if not _headed(table, _ELEVATION):
        return None
    headed = _headed(table, _KIND)
    for at in set(table.other_columns()) - set(headed):
        if Roles().of(table.heading(at).name) and any(map(numeral, table.cells(at)[:1000])):
            return None  # a line has a column of its own
    named = [table.places["name"]] if table.has("name") else []
    for at in [*headed, *named, *table.other_columns()]:
        texts = table.texts(at)[:100_000]
        if at not in headed and (not texts[0] or numeral(texts[0]) or _counts_points(texts)):
            continue  # remarks, such as "ground crack"
        found = {roles.of(text) for text in set(texts) if not numeral(text)} - {None}
        if Role.GROUND in found or (found and at in headed):
            return at
    return None


def _long(
    table: Table, keys: list[str], kind_at: int, roles: Roles, unit: float | None
) -> list[tuple[str, Line]]:
    levels = _headed(table, _ELEVATION)
    unread = [at for at in table.other_columns() if at not in (*levels, kind_at)]
    z_at = elevation_column(table, levels, unread)
    if z_at is None:
        return []
    x, z = (table.numbers(at, METRES, default=unit) for at in ("x", z_at))
    kinds = _filled_down(spelt_alike(table.texts(kind_at), any_case=True))
    names = spelt_alike(table.texts("name"), any_case=True)
    orders, properties = table.numbers("order"), soil_properties(table)
    if _counts_points(names):
        names = [""] * len(names)
    if _counts_points(table.texts("order")):
        orders[:] = np.nan
    groups: dict[tuple[str, str, str, float | None], list[int]] = defaultdict(list)
    group: tuple[str, str, str, float | None] = ("", "", "", None)
    for at, (key, kind, name, order) in enumerate(zip(keys, kinds, names, orders)):
        if name or not math.isnan(order) or (key, kind) != group[:2]:
            above = group[2:] if (key, kind) == group[:2] else ("", None)
            number = None if math.isnan(order) else float(order)
            same = name in ("", above[0]) and number in (None, above[1])
            group = (key, kind, *(above if same else (name, number)))
        groups[group].append(at)

    lines, left_out = [], []
    for (key, kind, name, number), listed in _with_one_ground(groups, roles).items():
        role, rows = roles.of(kind, name), np.array(listed)
        if role is None:
            left_out.append(kind)
            continue
        level = np.nan_to_num(z) if role == Role.LOAD else z
        half = rows[np.isnan(x[rows]) != np.isnan(level[rows])]
        if len(half):
            missing = "x" if np.isnan(x[half[0]]) else z_at
            raise table.error(half[0], tr("The value is missing. Fill it in."), missing)
        line = _line(table, role, name or kind, rows[~np.isnan(x[rows])], x, level)
        if line is not None:
            values = _line_properties(table, properties, rows)
            lines.append((key, replace(line, order=number, properties=values, origin=kind)))
    _note_left_out(table, left_out)
    return lines


def _with_one_ground(groups: dict[tuple, list[int]], roles: Roles) -> dict[tuple, list[int]]:
    """Names along the ground, such as "crown" and "road", are those of its points."""
    merged: dict[tuple, list[int]] = defaultdict(list)
    for group, rows in groups.items():
        names_points = roles.of(group[1]) == Role.GROUND
        merged[(*group[:2], "", None) if names_points else group] += rows
    return {group: sorted(rows) for group, rows in merged.items()}


def _line_properties(
    table: Table, columns: dict[str, Floats], rows: np.ndarray
) -> dict[str, float]:
    found = {}
    for key, values in columns.items():
        given = rows[~np.isnan(values[rows])]
        if len(given):
            found[key] = float(values[given[0]])
            differing = given[values[given] != found[key]]
            if len(differing):
                cause = tr("The value changes along one line. Give each line its own name.")
                raise table.error(differing[0], cause, key)
    return found


def _wide(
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
            found = _line(table, column.role, column.name, rows[~np.isnan(z[rows])], x, z)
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
    plain = [at for at in _headed(table, _ELEVATION) if at not in x_places]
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
    _note_left_out(table, worth_naming(table, [*unread, *unnamed]))
    return columns


def _is_chainage(heading: Heading, first: Heading) -> bool:
    """Whether this is a line's own chainages, as in x, z, x, z or slip_x, slip_z."""
    name = heading.name.replace("_", " ")
    return heading.name == first.name or bool(
        _X_WORD.search(name) and Roles().of(_X_WORD.sub("", name) or heading.group)
    )


def _line(
    table: Table, role: Role, name: str, rows: np.ndarray, x: Floats, z: Floats
) -> Line | None:
    if not len(rows):
        return None
    along = x[rows] if x[rows[-1]] >= x[rows[0]] else -x[rows]
    back = np.maximum.accumulate(along) - along > CHAINAGE_NOISE
    if back.any():
        raise table.error(
            rows[back.argmax()],
            tr(
                "The chainage of “{name}” turns back. Sort its rows, use the distance from the "
                "start, and give each line and each section its own name."
            ).format(name=name),
        )
    return Line(role, name, x[rows], z[rows], table.where(rows[0]))


def _note_left_out(table: Table, names: list[str]) -> None:
    if names:
        table.warnings.append(left_out_warning(table.source, names))
