"""Which of a table's columns holds the elevations, where several could."""

from __future__ import annotations

import numpy as np

from ...errors import InputError
from ...text import tr
from ..tables import Table, name_key, numeral
from .lines import is_beside_a_line

_X, _Y = ("x", "x座標"), ("y", "y座標")
# Headings that other things have too: a northing, a thickness, a staff reading.
_UNSURE = (*_Y, "h", "height", "高さ")
_SURVEY_NOTES = (
    *("no", "point", "pt", "station", "sta", "測点", "点番", "点番号", "番号", "点名"),
    *("単距離", "区間距離", "点間距離", "easting", "northing", "lon", "lat", "経度", "緯度"),
)


def elevation_column(table: Table, places: list[int], unread: list[int]) -> int | None:
    """The surest of `places`. Raises `InputError` if it is a guess beside an `unread` column."""
    plan = map_columns(table)
    places = [at for at in places if at not in plan]
    if not places:
        return None
    first, *others = sorted(places, key=lambda at: _name(table, at) in _Y)
    rivals = [at for at in (*others, *unread) if at not in plan and _could_be_a_level(table, at)]
    check_chainage(table, [*others, *unread])
    if rivals and _name(table, first) in _UNSURE:
        raise InputError(
            tr(
                "{file}: “{column}” may be the ground, but so may “{other}”. Head the right one "
                "“elevation”, or give it under “Name of the ground” (GROUND_NAME)."
            ).format(
                file=table.source,
                column=table.heading(first).text,
                other=table.heading(rivals[0]).text,
            )
        )
    return first


def map_columns(table: Table) -> list[int]:
    """X and Y beside a chainage of another name, which are a survey's map coordinates."""
    x, y = ([at for at in table.other_columns() if _name(table, at) in axis] for axis in (_X, _Y))
    return [*x, *y] if len(x) == len(y) == 1 and _name(table, table.places["x"]) not in _X else []


def worth_naming(table: Table, unread: list[int]) -> list[str]:
    """The headings of these columns, but for what a survey lists beside its levels."""
    plan = map_columns(table)
    kept = (at for at in unread if at not in plan and _name(table, at) not in _SURVEY_NOTES)
    return [table.heading(at).text for at in kept]


def check_chainage(table: Table, unread: list[int]) -> None:
    """Refuses an x beside an unread y, and a station beside an unread offset."""
    chainage = _name(table, table.places["x"])
    for at in (at for at in unread if len(set(table.texts(at)) - {""}) > 1):
        if chainage in _X and _name(table, at) in _Y:
            text = tr(
                "{file} seems to hold map coordinates x, y and z. Add a column headed “chainage” "
                "with the distance along the section."
            )
            raise InputError(text.format(file=table.source))
        if chainage in ("station", "sta") and _name(table, at) == "offset":
            text = tr(
                "{file} has both stations and offsets. Head the one that runs along the section "
                "“chainage”, and the one that tells sections apart “section”."
            )
            raise InputError(text.format(file=table.source))


def _name(table: Table, at: int) -> str:
    return name_key(table.heading(at).name)


def _could_be_a_level(table: Table, at: int) -> bool:
    if _name(table, at) in _SURVEY_NOTES or is_beside_a_line(table.heading(at).text):
        return False
    found = [each.value(".") for each in map(numeral, table.cells(at)[:1000]) if each]
    steps = np.diff(found)
    return bool(steps.any()) and not (found[0] in (0, 1) and (steps == 1).all())
