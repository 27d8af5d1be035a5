"""JMA's 過去の気象データ・ダウンロード, as a plain table with a row for each gauge and time.

Its header has a row of stations, a row of elements, and rows of labels such as 品質情報.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import NamedTuple

from ...errors import InputError
from ...text import tr
from ..tables import Cell, Row, Sheet, name_key, plain_text
from .marks import split_mark

_ELEMENTS = ("降水量mm", "降水量の合計mm", "降水量の日合計mm")
_TITLE = "ダウンロードした時刻"


class _Gauge(NamedTuple):
    name: str
    value: int  # places in a row
    quality: int | None


def unfolded_jma(sheet: Sheet, top: list[Row], element: str = "") -> Sheet | None:
    """None for any other table. `element` is a heading to read in place of the usual ones."""
    texts = [[str(cell) for cell in cells] for _, cells in top]
    wanted = (name_key(element),) if element else _ELEMENTS
    at = next((i for i, row in enumerate(texts) if any(name_key(t) in wanted for t in row)), 0)
    above = [row for row in texts[:at] if not row[0]][-2:]
    if not above:
        return None
    headings, body = texts[at], at + 1
    while body < len(texts) and not texts[body][0]:
        body += 1
    below = texts[at + 1 : body]
    is_titled = any(row[0].startswith(_TITLE) for row in texts[:at])
    if not (is_titled or headings[0].startswith("年月日") or any("品質情報" in r for r in below)):
        return None
    clock = next(i for i, station in enumerate(above[-1]) if station)
    places = [i for i, text in enumerate(headings) if name_key(text) in wanted]
    gauges = _gauges(sheet.source, places, above, below)
    if not gauges or not all(gauge.name for gauge in gauges):
        return None
    if any("集計開始" in row for row in texts[:at]) or "年月" in headings:
        return None
    names: list[Cell] = [headings[0] or "年月日", *headings[1:clock]]
    header = top[at][0], [*names, "観測所", headings[places[0]], "品質情報"]
    rows = partial(_rows, sheet, header, texts[:body], gauges, len(headings))
    return replace(sheet, rows=rows)


def _gauges(
    source: str, places: list[int], above: list[list[str]], below: list[list[str]]
) -> list[_Gauge]:
    """A column with no label is a value; one of 平年値 or the like is passed over."""
    found: list[_Gauge] = []
    last = None
    for at in places:
        label = "".join(str(_cell(row, at)) for row in below)
        if not label:
            found.append(_Gauge(str(_cell(above[-1], at)), at, None))
            last = at
        elif label == "品質情報" and last is not None and at - last <= 2:
            found[-1], last = found[-1]._replace(quality=at), None
    names = [gauge.name for gauge in found]
    if len(above) > 1:  # the prefectures tell namesakes apart
        found = [
            g._replace(name=f"{_cell(above[0], g.value)} {g.name}")
            if names.count(g.name) > 1
            else g
            for g in found
        ]
    if len({gauge.name for gauge in found}) < len(found):
        raise InputError(
            tr("{file}: two columns of rain belong to one station. Keep one, or rename it.").format(
                file=source
            )
        )
    return found


def _rows(
    sheet: Sheet, header: Row, top: list[list[str]], gauges: list[_Gauge], width: int
) -> Iterator[Row]:
    yield header
    clock = len(header[1]) - 3
    for number, cells in islice(sheet.rows(), len(top), None):
        if cells in top or str(cells[0]).startswith(_TITLE):  # downloads that were joined
            continue
        if not any(cell != "" for cell in cells[1:]) and not str(cells[0])[:1].isdigit():
            yield number, cells  # a note
            continue
        if any(cell != "" for cell in cells[width:]):
            raise InputError(
                tr("{file}, row {row}: there are more values than headings. Correct it.").format(
                    file=sheet.source, row=number
                )
            )
        time = [_cell(cells, at) for at in range(clock)]
        for gauge in gauges:
            value = _cell(cells, gauge.value)
            bare, mark = split_mark(value)
            if plain_text(bare) == "--":  # no rain at all, where 0.0 is a trace
                value = f"0{mark}"
            quality = "" if gauge.quality is None else _cell(cells, gauge.quality)
            yield number, [*time, gauge.name, value, quality]


def _cell(cells: list[Cell] | list[str], at: int) -> Cell:
    return cells[at] if at < len(cells) else ""
