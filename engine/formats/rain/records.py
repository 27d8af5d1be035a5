"""Rain records from a table: each row is the rain of the step that ends at its time."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import NamedTuple, Optional

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from ...text import tr
from ..tables import (
    MILLIMETRES,
    Column,
    Key,
    Sheet,
    Table,
    first_table,
    plain_text,
    spelt_alike,
    top_rows,
)
from .jma import unfolded_jma
from .marks import Quality, marked_numbers
from .mlit import unfolded_mlit
from .steps import LongSteps, Times, read_times, step_edges, time_columns

MOST_STEPS = 100_000  # of one gauge: eleven years of hours

_RAIN = (
    *("rain", "rainfall", "precipitation", "precip", "prcp", "rain depth", "rainfall depth"),
    *("rain amount", "雨量", "降水量", "降雨量", "10分雨量", "10分間雨量", "時間雨量", "1時間雨量"),
    *("日雨量", "降水量の合計", "intensity", "rain intensity", "rainfall intensity", "rain rate"),
    *("降雨強度", "雨量強度", "total rain", "total rainfall", "total precipitation", "mm"),
)
_IS_RATE = re.compile(r"intensity|rate|強度")
_IS_HOURLY = re.compile(r"(?<![2-9])時間雨量|hourly")
_IS_CUMULATIVE = re.compile(r"cum|累加|累積|積算|連続雨量")
_RATE_UNIT = re.compile(r"(mm|cm|m|in)/(\d*)(h|hr|hour|時|時間|min|分|d|day|日|s)")
_RATE_HOURS = {"min": 1 / 60, "分": 1 / 60, "d": 24.0, "day": 24.0, "日": 24.0, "s": 1 / 3600}
# Above the heaviest rain ever recorded, of any duration: mm over the square root of hours.
_BEYOND_RECORD = 600.0
_HIGH_PLATEAU = 10.0  # mm
_LONG_CLIMB = 8  # rises with no fall, which real rain hardly makes

_Asked = Mapping[str, Collection[str]]  # the values that the sections have in each field
_Series = dict[Optional[str], tuple[Key, list[int]]]  # each gauge's column and rows


class _Amounts(NamedTuple):
    values: Floats  # mm, or mm an hour
    quality: Ints
    is_rate: bool


@dataclass(frozen=True)
class RainRecord:
    """`rain` (mm) falls between successive `hours`, which count from the time `origin`.

    `quality` is a `Quality` for each step, and `warnings` are for every result that rests on it.
    """

    origin: datetime
    hours: Floats
    rain: Floats
    is_dated: bool
    quality: Ints
    warnings: tuple[str, ...] = ()

    @property
    def total(self) -> Floats:
        """The rain so far at each of the `hours`."""
        return np.append(0.0, np.cumsum(self.rain))

    def time(self, hours: float) -> datetime:
        return self.origin + timedelta(seconds=round(3600 * hours))


class Gauges(NamedTuple):
    """Records by the value of the sections' `field`; or one for all, under None."""

    records: dict[str | None, RainRecord]
    field: str | None

    @property
    def warnings(self) -> list[str]:
        return list(dict.fromkeys(text for one in self.records.values() for text in one.warnings))


def read_rainfall(
    sheets: Sequence[Sheet],
    origin: datetime,
    *,
    section_ids: Collection[str] = (),
    gauges: Collection[str] = (),
    time_field: str = "",
    rain_field: str = "",
    long_steps: LongSteps = LongSteps.STOP,
) -> Gauges:
    """Raises `InputError` that names the row. Elapsed hours count from `origin`.

    Gauges are told apart by a column section_id or gauge, or stand in columns of their own. Of
    named gauges, only those among `gauges`, or else among `section_ids`, are read.
    """
    sheets = _unfolded(sheets, rain_field)
    columns = [
        *time_columns(time_field),
        Column("section_id", ("section_id", "section", "断面", "断面名", "測線"), required=False),
        Column("gauge", ("gauge", "station", "観測所", "観測所名", "雨量計"), required=False),
    ]
    asked = {"gauge": gauges, "section_id": section_ids}
    try:
        rain = Column("rain", (rain_field,) if rain_field else _RAIN)
        table = first_table(sheets, [rain, *columns])
    except InputError as error:
        table, field, series = _by_columns(sheets, columns, {} if rain_field else asked, error)
    else:
        field, series = _by_rows(table, asked)
    times = read_times(table, origin)
    amounts = {key: _amounts(table, key) for key in {column for column, _ in series.values()}}
    of_all, records = list(dict.fromkeys(table.warnings)), {}
    for name, (column, rows) in series.items():
        # What is added from here on concerns this gauge alone.
        table.warnings = list(of_all)
        record = _record(table, times, column, np.array(rows), amounts[column], long_steps)
        records[name] = replace(record, warnings=tuple(table.warnings))
    return Gauges(records, field)


def _unfolded(sheets: Sequence[Sheet], rain_field: str) -> list[Sheet]:
    """With each agency's own layout as a plain table."""
    found = []
    for sheet in sheets:
        top = top_rows(sheet)
        plain = top and (unfolded_jma(sheet, top, rain_field) or unfolded_mlit(sheet, top))
        if plain and sheet.separator:  # the other sheets are the same text, wrongly split
            return [plain]
        found.append(plain or sheet)
    return found


def _by_rows(table: Table, asked: _Asked) -> tuple[str | None, _Series]:
    """The sections' field that names their gauge, and the gauges."""
    key = "section_id" if table.has("section_id") else "gauge"
    rows: dict[str, list[int]] = defaultdict(list)
    for index, name in enumerate(spelt_alike(table.texts(key))):
        rows[name].append(index)
    names = [name for name in rows if name]
    if not names or (len(names) == 1 and key == "gauge" and not asked["gauge"]):
        return None, {None: ("rain", list(range(len(table))))}
    if "" in rows:
        raise table.error(rows[""][0], tr("The value is missing. Fill it in."), key)
    if key == "section_id":
        return key, {name: ("rain", indices) for name, indices in rows.items()}
    field, matched = _matched(names, asked)
    if not matched:
        raise InputError(
            tr(
                "{file} has the gauges {names}, and no section names one of them. Type one in "
                "GAUGE, or give the sections a field gauge."
            ).format(file=table.source, names=", ".join(names[:20]))
        )
    return field, {own: ("rain", rows[name]) for own, name in matched.items()}


def _by_columns(
    sheets: Sequence[Sheet], columns: Sequence[Column], asked: _Asked, error: InputError
) -> tuple[Table, str | None, _Series]:
    """A gauge for each column that a name in `asked` heads; with none, the first error stands."""
    try:
        table = first_table(sheets, columns)
    except InputError:
        raise error from None
    headed = [(table.heading(place), place) for place in table.other_columns()]
    places = {name: at for heading, at in headed for name in (heading.name, heading.text)}
    field, matched = _matched(places, asked)
    if not matched or table.has("section_id"):
        raise error
    rows = list(range(len(table)))
    return table, field, {own: (places[name], rows) for own, name in matched.items()}


def _matched(names: Collection[str], asked: _Asked) -> tuple[str | None, dict[str, str]]:
    """The first field that has some of these names, and the table's spelling of each of them."""
    known = {plain_text(name): name for name in names}
    for field, wanted in asked.items():
        if found := {own: known[plain_text(own)] for own in wanted if plain_text(own) in known}:
            return field, found
    return None, {}


def _amounts(table: Table, key: Key) -> _Amounts:
    heading = plain_text(table.heading(key).text)
    if _IS_CUMULATIVE.search(heading):
        raise InputError(
            tr("{file}: “{column}” is a running total. Give the rain of each step.").format(
                file=table.source, column=table.heading(key).text
            )
        )
    rate = _RATE_UNIT.fullmatch(table.unit(key))
    if rate:
        hours = max(float(rate[2] or 1), 1) * _RATE_HOURS.get(rate[3], 1.0)
        return _Amounts(*marked_numbers(table, key, {rate[0]: MILLIMETRES[rate[1]] / hours}), True)
    is_rate = bool(_IS_RATE.search(heading) and not table.unit(key))
    return _Amounts(*marked_numbers(table, key, MILLIMETRES), is_rate)


def _record(
    table: Table,
    times: Times,
    key: Key,
    rows: Ints,
    amounts: _Amounts,
    long_steps: LongSteps,
) -> RainRecord:
    def refuse(faulty: Bools, cause: str) -> None:
        if faulty.any():
            at = int(faulty.argmax())
            place = _place(table, times, int(rows[at]), key)
            raise InputError(f"{place}: {cause.format(value=values[at])}")

    if len(rows) > MOST_STEPS:
        raise InputError(
            tr(
                "{file} has more than {limit:,} rows for one gauge. Keep the storm and the days "
                "before it, or use longer steps."
            ).format(file=table.source, limit=MOST_STEPS)
        )
    values, quality, is_rate = amounts.values[rows], amounts.quality[rows], amounts.is_rate
    refuse(values < 0, tr("The rain is negative ({value:g}). Correct it."))
    missing = np.isnan(values)
    if long_steps is not LongSteps.DRY:
        refuse(missing, tr("The rain is missing. Fill it in, or set GAPS to take gaps as dry."))
    for mark in map(Quality, np.unique(quality[quality > 0])):
        marked = rows[quality == mark]
        count = tr("Such values in all: {count}.").format(count=len(marked))
        table.warnings.append(f"{_place(table, times, int(marked[0]), key)}: {mark.note} {count}")
    edges, filled = step_edges(table, times, rows, long_steps)
    steps = np.diff(edges)[filled]
    values = np.nan_to_num(values) * steps if is_rate else np.nan_to_num(values)
    refuse(
        values > _BEYOND_RECORD * np.sqrt(steps),
        tr(
            "{value:g} mm is more than has ever fallen in such a step. Check the units of time and "
            "rain, and remove any code for a missing value."
        ),
    )
    known = values[~missing]
    if not is_rate and _seems_cumulative(known, plain_text(table.heading(key).text)):
        table.warnings.append(
            tr(
                "{place}: the rain never falls and ends at {last:g} mm, like a running total. It "
                "is read as the rain of each step, {total:g} mm in all. If it is a running total, "
                "give its differences."
            ).format(place=table.where(int(rows[-1]), key), last=known[-1], total=values.sum())
        )
    hourly = not is_rate and _IS_HOURLY.search(plain_text(table.heading(key).text))
    if hourly and abs(np.median(steps) - 1) > 0.01:
        table.warnings.append(
            tr(
                "{place}: the steps are not hours, and each value is read as the rain of its own "
                "step. If it is an intensity, add (mm/h) to the heading."
            ).format(place=table.where(int(rows[0]), key))
        )
    rain = np.zeros(len(filled))
    marks = np.full(len(filled), Quality.MISSING.value)
    rain[filled], marks[filled] = values, quality
    if not times.is_dated:
        return RainRecord(times.origin, edges, rain, False, marks)
    start = times.origin + timedelta(seconds=round(3600 * edges[0]))
    return RainRecord(start, edges - edges[0], rain, True, marks)


def _place(table: Table, times: Times, index: int, key: Key) -> str:
    """With the gauge and the time, as one row of a download holds several of each."""
    about = [table.texts("gauge")[index]]
    if times.is_dated:
        time = times.origin + timedelta(seconds=times.seconds[index])
        about.append(time.isoformat(" ", "minutes"))
    details = ", ".join(filter(None, about))
    return table.where(index, key) + (f" ({details})" if details else "")


def _seems_cumulative(values: Floats, heading: str) -> bool:
    changes = np.diff(values)
    rises = np.count_nonzero(changes > 0)
    if not rises or (changes < 0).any():
        return False
    plateau = rises > 1 and changes[-1] == 0 and values[-1] >= _HIGH_PLATEAU
    return bool(plateau or rises >= _LONG_CLIMB or "total" in heading)
