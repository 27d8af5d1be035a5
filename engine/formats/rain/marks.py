"""The marks and flags with which the agencies say how far a value can be trusted."""

from __future__ import annotations

import re
from enum import IntEnum

import numpy as np

from ...arrays import Floats, Ints
from ...text import tr
from ..tables import Cell, Key, Row, Sheet, Table, Units, plain_text


class Quality(IntEnum):
    """From the best to the worst."""

    SOUND = 0
    PROVISIONAL = 1
    NEARLY_WHOLE = 2
    INCOMPLETE = 3
    MISSING = 4

    @property
    def code(self) -> str | None:
        """The value of the field `rain_flag`."""
        return self.name.lower() if self else None

    @property
    def note(self) -> str:
        return (
            "",
            tr("the rain is provisional (*), and is used as it is."),
            tr("the rain lacks a few readings (準正常値), and is used as it is."),
            tr("the rain lacks many readings (資料不足値), so more may have fallen than is used."),
            tr("missing rain is taken as none."),
        )[self]


_FLAG_HEADINGS = ("品質情報", "フラグ", "雨量フラグ", "雨量属性", "属性")

# JMA's # is a value too doubtful to show; the database's is a closed station.
_MARKS = {
    "*": Quality.PROVISIONAL,
    ")": Quality.NEARLY_WHOLE,
    "]": Quality.INCOMPLETE,
    **dict.fromkeys("#$×", Quality.MISSING),
}
_FLAGS = {
    **_MARKS,
    **dict.fromkeys(("", "8"), Quality.SOUND),
    "5": Quality.NEARLY_WHOLE,
    "4": Quality.INCOMPLETE,
    **dict.fromkeys(("2", "1", "0", "-", "欠測", "閉局", "未登録", "未受信"), Quality.MISSING),
}
_MARKED = re.compile(r"([-\d.,]*)\s*([*)\]#$×])")
_NO_VALUE = ("閉局", "未登録", "未受信")


def split_mark(cell: Cell) -> tuple[Cell, str]:
    """ "30.0 )" is "30.0" and ")"."""
    if not isinstance(cell, str) or cell[-1:].isdigit():
        return cell, ""
    text = plain_text(cell)
    found = _MARKED.fullmatch(text)
    return (found[1], found[2]) if found else ("", "$") if text in _NO_VALUE else (cell, "")


def marked_numbers(table: Table, key: Key, units: Units) -> tuple[Floats, Ints]:
    """A column of rain and the `Quality` of each value. What is missing is NaN, even if it says
    0.
    """
    cells, marks = zip(*map(split_mark, table.cells(key)))
    quality = np.array([_MARKS.get(mark, Quality.SOUND) for mark in marks], dtype=int)
    if (flags := _flag_place(table, key)) is not None:
        for index, text in enumerate(table.texts(flags)):
            flag = _FLAGS.get(re.sub(r"(?<=\d)\.0$", "", plain_text(text)).replace("−", "-"))
            if flag is None:
                cause = tr("The flag “{flag}” is not known. Check the value, and empty the flag.")
                raise table.error(index, cause.format(flag=text[:20]), flags)
            quality[index] = max(quality[index], flag)
    if any(marks):
        rows: list[Row] = [(number, [cell]) for number, cell in zip(table.row_numbers, cells)]
        bare = Table(Sheet(table.source, lambda: iter(rows)), [table.heading(key)], {}, rows)
        values = bare.numbers(0, units)
        table.warnings += bare.warnings
    else:
        values = table.numbers(key, units)
    quality[np.isnan(values)] = Quality.MISSING
    return np.where(quality == Quality.MISSING, np.nan, values), quality


def _flag_place(table: Table, key: Key) -> int | None:
    """Flags follow their values, with at most JMA's 現象なし情報 between."""
    at = table.places[key] if isinstance(key, str) else key
    for place, heading in enumerate(table.headings[at + 1 : at + 3], start=at + 1):
        label = heading.detail or heading.name
        if label in _FLAG_HEADINGS:
            return place
        if label != "現象なし情報":
            break
    return None
