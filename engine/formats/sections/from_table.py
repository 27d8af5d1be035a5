"""Sections from a table: a column for each line (wide), or a row for each vertex (long)."""

from __future__ import annotations

from ...errors import InputError
from ...text import tr
from ..tables import Table, spelt_alike
from .lines import Drawing, Roles
from .long_table import kind_column, long_lines
from .table_columns import filled_down
from .wide_table import wide_lines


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
        keys = [same.get(key, key) or title for key in filled_down(table.texts("section"))]
        kind = kind_column(table, roles)
        if kind is None:
            lines = wide_lines(table, keys, roles, unit)
        else:
            lines = long_lines(table, keys, kind, roles, unit)
        for key, line in lines:
            drawings.setdefault(key, Drawing(key)).lines.append(line)
    return list(drawings.values())
