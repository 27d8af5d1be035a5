"""The lines of a table that has a row for each vertex."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import replace

import numpy as np

from ...arrays import Floats
from ...text import tr
from ..tables import METRES, Table, numeral, spelt_alike
from .ground_column import elevation_column
from .lines import Line, Role, Roles
from .table_columns import (
    ELEVATION,
    filled_down,
    headed,
    line_of,
    note_left_out,
    soil_properties,
)

_KIND = "type kind line_type role line feature surface layer 種別 区分 種類 線種 線名 線 レイヤ"


def _counts_points(texts: list[str]) -> bool:
    """Whether a column changes on every row, and so names vertices and not lines."""
    return all(texts) and all(above != text for above, text in zip(texts, texts[1:]))


def kind_column(table: Table, roles: Roles) -> int | None:
    """The column that says which line a row belongs to, if the table is long."""
    if not headed(table, ELEVATION):
        return None
    of_kinds = headed(table, _KIND)
    for at in set(table.other_columns()) - set(of_kinds):
        if Roles().of(table.heading(at).name) and any(map(numeral, table.cells(at)[:1000])):
            return None  # a line has a column of its own
    named = [table.places["name"]] if table.has("name") else []
    for at in [*of_kinds, *named, *table.other_columns()]:
        texts = table.texts(at)[:100_000]
        if at not in of_kinds and (not texts[0] or numeral(texts[0]) or _counts_points(texts)):
            continue  # remarks, such as "ground crack"
        found = {roles.of(text) for text in set(texts) if not numeral(text)} - {None}
        if Role.GROUND in found or (found and at in of_kinds):
            return at
    return None


def long_lines(
    table: Table, keys: list[str], kind_at: int, roles: Roles, unit: float | None
) -> list[tuple[str, Line]]:
    levels = headed(table, ELEVATION)
    unread = [at for at in table.other_columns() if at not in (*levels, kind_at)]
    z_at = elevation_column(table, levels, unread)
    if z_at is None:
        return []
    x, z = (table.numbers(at, METRES, default=unit) for at in ("x", z_at))
    kinds = filled_down(spelt_alike(table.texts(kind_at), any_case=True))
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
        line = line_of(table, role, name or kind, rows[~np.isnan(x[rows])], x, level)
        if line is not None:
            values = _line_properties(table, properties, rows)
            lines.append((key, replace(line, order=number, properties=values, origin=kind)))
    note_left_out(table, left_out)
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
