"""Rain records from a table: each row is the rain of the step that ends at its time."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import NamedTuple

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from ...text import tr
from ..tables import MILLIMETRES, Column, Key, Table, plain_text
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


@dataclass(frozen=True)
class RainRecord:
    """`rain` (mm) falls between successive `hours`, which count from the time `origin`."""

    origin: datetime
    hours: Floats
    rain: Floats
    is_dated: bool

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
    warnings: list[str]


def read_rainfall(
    open_table: Callable[[Sequence[Column]], Table],
    origin: datetime,
    *,
    section_ids: Collection[str] = (),
    by_gauge: bool = False,
    time_field: str = "",
    rain_field: str = "",
    long_steps: LongSteps = LongSteps.STOP,
) -> Gauges:
    """Raises `InputError` that names the row. Elapsed hours count from `origin`.

    Gauges are told apart by a column section_id, by a column gauge if `by_gauge`, or as columns
    headed by `section_ids`.
    """
    columns = [
        *time_columns(time_field),
        Column("section_id", ("section_id", "section", "断面", "断面名", "測線"), required=False),
        Column("gauge", ("gauge", "station", "観測所", "観測所名", "雨量計"), required=False),
    ]
    try:
        table = open_table([Column("rain", (rain_field,) if rain_field else _RAIN), *columns])
        series = _by_rows(table, by_gauge)
    except InputError as error:
        table, series = _by_columns(open_table, columns, () if rain_field else section_ids, error)
    times = read_times(table, origin)
    amounts = {key: _amounts(table, key) for key in {column for column, _ in series.values()}}
    records = {
        name: _record(table, times, column, np.array(rows), *amounts[column], long_steps)
        for name, (column, rows) in series.items()
    }
    joined = "section_id" if table.has("section_id") or not table.has("rain") else "gauge"
    return Gauges(records, None if None in records else joined, list(dict.fromkeys(table.warnings)))


def _by_rows(table: Table, by_gauge: bool) -> dict[str | None, tuple[Key, list[int]]]:
    key = "gauge" if by_gauge and not table.has("section_id") else "section_id"
    rows: dict[str | None, list[int]] = defaultdict(list)
    for index, name in enumerate(table.texts(key)):
        rows[name.strip() or None].append(index)
    if None in rows and len(rows) > 1:
        raise table.error(rows[None][0], tr("The value is missing. Fill it in."), key)
    return {name: ("rain", indices) for name, indices in rows.items()}


def _by_columns(
    open_table: Callable[[Sequence[Column]], Table],
    columns: Sequence[Column],
    section_ids: Collection[str],
    error: InputError,
) -> tuple[Table, dict[str | None, tuple[Key, list[int]]]]:
    """A gauge for each column that a section's id heads; with none, the first error stands."""
    try:
        table = open_table(columns)
    except InputError:
        raise error from None
    known = {plain_text(name): name for name in section_ids}
    rows = list(range(len(table)))
    series: dict[str | None, tuple[Key, list[int]]] = {}
    for place in table.other_columns():
        heading = table.heading(place)
        name = known.get(plain_text(heading.text), known.get(heading.name))
        if name is not None:
            series[name] = (place, rows)
    if not series or table.has("section_id"):
        raise error
    return table, series


def _amounts(table: Table, key: Key) -> tuple[Floats, bool]:
    """The column in mm, or in mm an hour if it is a rate."""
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
        return table.numbers(key, {rate[0]: MILLIMETRES[rate[1]] / hours}), True
    return table.numbers(key, MILLIMETRES), bool(_IS_RATE.search(heading) and not table.unit(key))


def _record(
    table: Table,
    times: Times,
    key: Key,
    rows: Ints,
    amounts: Floats,
    is_rate: bool,
    long_steps: LongSteps,
) -> RainRecord:
    def refuse(faulty: Bools, cause: str) -> None:
        if faulty.any():
            at = int(faulty.argmax())
            raise table.error(int(rows[at]), cause.format(value=values[at]), key)

    if len(rows) > MOST_STEPS:
        raise InputError(
            tr(
                "{file} has more than {limit:,} rows for one gauge. Keep the storm and the days "
                "before it, or use longer steps."
            ).format(file=table.source, limit=MOST_STEPS)
        )
    values = amounts[rows]
    refuse(values < 0, tr("The rain is negative ({value:g}). Correct it."))
    missing = np.isnan(values)
    if long_steps is not LongSteps.DRY:
        refuse(missing, tr("The rain is missing. Fill it in, or set GAPS to take gaps as dry."))
    elif missing.any():
        table.warnings.append(
            tr("{place}: missing rain is taken as none, in {count} rows in all.").format(
                place=table.where(int(rows[missing.argmax()]), key), count=int(missing.sum())
            )
        )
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
    rain[filled] = values
    if not times.is_dated:
        return RainRecord(times.origin, edges, rain, False)
    start = times.origin + timedelta(seconds=round(3600 * edges[0]))
    return RainRecord(start, edges - edges[0], rain, True)


def _seems_cumulative(values: Floats, heading: str) -> bool:
    changes = np.diff(values)
    rises = np.count_nonzero(changes > 0)
    if not rises or (changes < 0).any():
        return False
    plateau = rises > 1 and changes[-1] == 0 and values[-1] >= _HIGH_PLATEAU
    return bool(plateau or rises >= _LONG_CLIMB or "total" in heading)
