"""The downloads of 水文水質データベース, as a plain table with a row for each time.

A month's table has a row a day and a column an hour, a year's has a row a month and a column a
day, and a list has a row a time. Each value has its flag after it.
"""

from __future__ import annotations

import calendar
import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from ...errors import InputError
from ...text import tr
from ..tables import Cell, Row, Sheet, plain_text

_ABOUT = ("水系名", "河川名", "観測所名", "観測所記号")
_TITLE = re.compile(r".*(検索結果|一覧表|月表|年表)")
_IS_RAIN = re.compile(r"(?<!累加)(雨量|降水量)")
_HOURS = [f"{hour}時" for hour in range(1, 25)]
_DAYS = [f"{day}日" for day in range(1, 32)]

# From a row's cells and the year: the date, the clock, the value and the flag of each step.
_Steps = Callable[[list[Cell], str], Iterator[list[Cell]]]


def unfolded_mlit(sheet: Sheet, top: list[Row]) -> Sheet | None:
    """None for any other table. Raises `InputError` for the database's other quantities."""
    title, is_database = "", False
    for number, cells in top:
        labels = [plain_text(cell) for cell in cells]
        if not any(labels[1:]) and not labels[0].startswith("#"):
            title += f" {cells[0]}"
        is_database |= labels[0] in _ABOUT
        is_list = is_database and labels[0].lstrip("# ") in ("日付", "年月日")
        steps = _across(labels) or (_down(labels, title) if is_list else None)
        if steps is None:
            continue
        if not is_list and not _IS_RAIN.search(title):
            break
        clock: list[Cell] = [] if _DAYS[-1] in labels else ["時刻"]
        header = number, ["日付", *clock, "雨量", "フラグ", "観測所"]
        return replace(sheet, rows=partial(_rows, sheet, header, cells, steps))
    if is_database and _TITLE.match(title) and not _IS_RAIN.search(title):
        raise InputError(
            tr("{file} is “{title}”, which is not rain. Download the station's 雨量.").format(
                file=sheet.source, title=title.split()[0][:40]
            )
        )
    return None


def _across(labels: list[str]) -> _Steps | None:
    for names, steps in ((_HOURS, _hours), (_DAYS, _days)):
        places = [at for at, label in enumerate(labels) if label in names]
        if [labels[at] for at in places] == names and places[0] == 1:
            return partial(steps, places, places[1] - places[0] == 2)
    return None


def _down(labels: list[str], title: str) -> _Steps | None:
    if labels[1:2] != ["時刻"]:
        return None
    places = [at for at, label in enumerate(labels) if _IS_RAIN.search(label)]
    if not places and _IS_RAIN.search(title) and "データ" in labels:
        places = [labels.index("データ")]
    if not places:
        return None
    at = places[0]
    is_flagged = "".join(labels[at + 1 : at + 2]).endswith(("フラグ", "属性"))
    return lambda cells, _: iter([[*_pair(cells, 0, True), *_pair(cells, at, is_flagged)]])


def _hours(places: list[int], flagged: bool, cells: list[Cell], _: str) -> Iterator[list[Cell]]:
    for hour, at in zip(_HOURS, places):
        yield [cells[0], hour, *_pair(cells, at, flagged)]


def _days(places: list[int], flagged: bool, cells: list[Cell], year: str) -> Iterator[list[Cell]]:
    month = re.fullmatch(r"(0?[1-9]|1[0-2])月", plain_text(cells[0]))
    if not (month and year):
        yield [cells[0], "", ""]  # which is refused as a date
        return
    for day, at in enumerate(places[: calendar.monthrange(int(year), int(month[1]))[1]], start=1):
        yield [f"{year}/{month[1]}/{day}", *_pair(cells, at, flagged)]


def _pair(cells: list[Cell], at: int, flagged: bool) -> list[Cell]:
    return [*cells[at : at + 1 + flagged], "", ""][:2]


def _rows(sheet: Sheet, header: Row, headings: list[Cell], steps: _Steps) -> Iterator[Row]:
    """Downloads may be joined end to end, each with its own header."""
    yield header
    station: Cell = ""
    year = ""
    for number, cells in sheet.rows():
        first = plain_text(cells[0])
        if first == "観測所名":
            station = _pair(cells, 1, False)[0]
        elif found := re.fullmatch(r"([12]\d{3})年", first):
            year = found[1]
        elif number <= header[0] or first in _ABOUT or first.startswith("#") or cells == headings:
            continue
        elif any(cell != "" for cell in cells[1:]) or first[:1].isdigit():
            if any(cell != "" for cell in cells[len(headings) + 1 :]):
                raise InputError(
                    tr(
                        "{file}, row {row}: there are more values than headings. Correct it."
                    ).format(file=sheet.source, row=number)
                )
            yield from ((number, [*step, station]) for step in steps(cells, year))
