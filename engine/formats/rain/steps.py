"""The times of a rain table, and the steps and gaps between them."""

from __future__ import annotations

import re
from datetime import datetime, timedelta
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from ...text import tr
from ..tables import (
    HOURS,
    Cell,
    CellError,
    Column,
    Table,
    numeral,
    parse_clock,
    parse_time,
    plain_text,
)

_TIME = ("datetime", "timestamp", "年月日時", "年月日時分", "日時", "観測日時", "time", "時刻")
_CLOCK = ("観測時刻", "hour", "時間", "時")
_DATE = ("date", "年月日", "日付", "観測日")
_ELAPSED = ("elapsed", "elapsed time", "elapsed hours", "hours", "経過時間", "t", "h", "hr")
_MINUTES = ("minutes", "elapsed minutes", "min", "経過分")
_PARTS = {
    "year": ("year", "yr", "yyyy", "年", "西暦"),
    "month": ("month", "mon", "mo", "月"),
    "day": ("day", "dy", "dd", "日"),
    "minute": ("minute", "分"),
}
_DURATION = re.compile(r"(\d{1,6}):([0-5]\d)(?::([0-5]\d))?")

_LONGEST = 24 * 366 * 50  # hours
_YEARS = (1800, 2300)
_LONG_STEP = 1.5  # times the usual one
_ESTABLISHED = 3  # equal steps in a row are the logger's interval, and no gap


class LongSteps(IntEnum):
    """What a gap means. The numbers are public: only ever append."""

    STOP = 0
    DRY = 1
    UNEVEN = 2

    @property
    def label(self) -> str:
        return (
            tr("Stop, and name the row"),
            tr("Take gaps as dry"),
            tr("Steps are uneven: a row holds all the rain since the last"),
        )[self]


class Times(NamedTuple):
    origin: datetime
    seconds: Floats  # whole, from the origin
    is_dated: bool


def time_columns(named: str = "") -> list[Column]:
    parts = [Column(key, aliases, required=False) for key, aliases in _PARTS.items()]
    if named:
        beside = parts if plain_text(named) in (*_TIME, *_CLOCK) else []
        return [Column("time", (named,)), Column("date", _DATE, required=False), *beside]
    return [
        Column(key, aliases, required=False)
        for key, aliases in (
            ("time", (*_TIME, *_CLOCK)),
            ("date", _DATE),
            ("elapsed", (*_ELAPSED, *_MINUTES)),
            *_PARTS.items(),
        )
    ]


def read_times(table: Table, origin: datetime) -> Times:
    """Dates with times, dates beside a column of clock times, or time elapsed from `origin`."""
    key = next((key for key in ("time", "date", "elapsed") if table.has(key)), None)
    in_parts = table.has("month") and table.has("day") and not table.has("date")
    if in_parts and (key != "time" or _is_clock(table.cells("time")[0])):
        return _dated(table, _dates_from_parts(table))
    if key is None:
        raise InputError(
            tr(
                "{file} has no column of times. Head one “time” or “hours”, or name it in "
                "TIME_FIELD."
            ).format(file=table.source)
        )
    first = table.cells(key)[0]
    if key == "time" and table.has("date") and _is_clock(first):
        dates = [time for time in table.times("date", required=True) if time]
        if not any(time.hour or time.minute for time in dates):
            dates = [time for time in table.times("date", "time", required=True) if time]
            dates = _with_minutes(table, dates)
    elif key == "date" or _is_date(first, table.unit(key), key):
        dates = [time for time in table.times(key, required=True) if time]
        bare = key == "date" or (isinstance(first, str) and ":" not in plain_text(first))
        if bare and not any(time.hour or time.minute for time in dates):
            dates = _ends_of_days(table, dates)
    else:
        hours = _elapsed_hours(table, key)
        _check_range(table, np.abs(hours) > _LONGEST)
        return Times(origin, np.rint(3600 * hours), False)
    return _dated(table, dates)


def _dates_from_parts(table: Table) -> list[datetime]:
    """From columns of year, month and day, and of the hour and the minute if there are any."""
    if not table.has("year"):
        raise InputError(
            tr("{file} has months and days but no years. Add a column headed “year”.").format(
                file=table.source
            )
        )
    parts = np.column_stack([table.numbers(key, required=True) for key in ("year", "month", "day")])
    dates = []
    for index, ((year, month, day), clock) in enumerate(zip(parts.tolist(), table.cells("time"))):
        try:
            if year % 1 or month % 1 or day % 1 or not _YEARS[0] < year < _YEARS[1]:
                raise ValueError
            date = datetime(int(year), int(month), int(day))
            dates.append(date + parse_clock(clock) if table.has("time") else date)
        except CellError as error:
            raise table.error(index, str(error), "time") from None
        except (ValueError, OverflowError):
            cause = tr("The year, month and day make no date. Write them like 2024, 7 and 1.")
            raise table.error(index, cause) from None
    return _with_minutes(table, dates) if table.has("time") else _ends_of_days(table, dates)


def _with_minutes(table: Table, hours: list[datetime]) -> list[datetime]:
    """Whole hours, with the minutes that stand in a column of their own."""
    is_min = table.has("elapsed") and table.heading("elapsed").name == "min"
    key = "elapsed" if is_min else "minute"
    if not table.has(key) or any(time.minute for time in hours):
        return hours
    minutes = table.numbers(key, required=True)
    _check_range(table, (minutes < 0) | (minutes > 60))
    return [time + timedelta(minutes=past) for time, past in zip(hours, minutes.tolist())]


def _dated(table: Table, dates: list[datetime]) -> Times:
    seconds = np.rint([(time - dates[0]).total_seconds() for time in dates])
    odd_year = np.array([not _YEARS[0] < time.year < _YEARS[1] for time in dates])
    _check_range(table, odd_year | (np.abs(seconds) > 3600 * _LONGEST))
    return Times(dates[0].replace(microsecond=0), seconds, True)


def step_edges(
    table: Table, times: Times, rows: Ints, long_steps: LongSteps
) -> tuple[Floats, Bools]:
    """The hours that bound the steps of one gauge, and which steps are rows rather than gaps."""
    ends = times.seconds[rows]
    steps = np.diff(ends)
    _check_order(table, rows, steps)
    elapsed = 0.0 if times.is_dated else max(ends[0], 0)
    if not len(steps) and not elapsed:
        raise table.error(
            int(rows[0]), tr("One row does not show the length of a step. Give two or more.")
        )
    usual, regular = _usual_steps(steps)
    first = min(steps[0], usual[0]) if len(steps) else elapsed
    if elapsed and (elapsed < first or not regular or long_steps is LongSteps.UNEVEN):
        first = elapsed if elapsed <= 3 * steps.max(initial=elapsed / 3) else first
    gaps = np.flatnonzero((steps > _LONG_STEP * usual) & (long_steps is not LongSteps.UNEVEN))
    edges, filled = np.append(ends[0] - first, ends), np.ones(len(ends), dtype=bool)
    if len(gaps):
        at = gaps[0]
        place = table.where(int(rows[at + 1]))
        gap = tr(
            "There is a gap of {gap:.4g} h before this row, where the usual step is {usual:.4g} h."
        ).format(gap=steps[at] / 3600, usual=usual[at] / 3600)
        if long_steps is LongSteps.DRY:
            taken = tr("Gaps are taken as dry ({count} in all).").format(count=len(gaps))
            edges = np.insert(edges, np.add(gaps, 2), (ends[1:] - usual)[gaps])
            filled = np.insert(filled, np.add(gaps, 1), False)
        elif regular:
            remedy = tr("Add the missing rows, or say in GAPS what a gap means.")
            raise InputError(f"{place}: {gap} {remedy}")
        else:
            taken = tr("As the steps are uneven, each row holds all the rain since the last.")
        table.warnings.append(f"{place}: {gap} {taken}")
    return edges / 3600, filled


def _usual_steps(steps: Floats) -> tuple[Floats, bool]:
    """The logger's interval at each step, and whether the table has such intervals at all."""
    if not len(steps):
        return steps, True
    begins = np.flatnonzero(np.append(True, np.abs(np.diff(steps)) > 0.05 * steps[1:]))
    lengths = np.diff(begins, append=len(steps))
    settled = np.flatnonzero(np.repeat(lengths >= _ESTABLISHED, lengths))
    if not len(settled):
        values, counts = np.unique(steps, return_counts=True)
        regular = 2 * counts.max() >= len(steps)
        return np.full(len(steps), values[np.argmax(counts)]), bool(regular)
    place = np.arange(len(steps))
    before = np.maximum(np.searchsorted(settled, place, side="right") - 1, 0)
    after = np.minimum(np.searchsorted(settled, place), len(settled) - 1)
    return np.maximum(steps[settled[before]], steps[settled[after]]), True


def _check_order(table: Table, rows: Ints, steps: Floats) -> None:
    if (steps > 0).all():
        return
    at = int(np.argmax(steps <= 0))
    if steps[at] < 0:
        cause = tr("The time is earlier than that of row {row}. Sort the table, oldest first.")
    else:
        cause = tr(
            "The time is a duplicate of that of row {row}. Keep one row, or tell the gauges "
            "apart in a column section_id."
        )
    raise table.error(int(rows[at + 1]), cause.format(row=table.row_numbers[int(rows[at])]))


def _check_range(table: Table, faulty: Bools) -> None:
    if faulty.any():
        raise table.error(int(faulty.argmax()), tr("The time is too far off. Correct it."))


def _ends_of_days(table: Table, dates: list[datetime]) -> list[datetime]:
    """A bare date stands for the rain of that whole day, unless it has hours elapsed beside it."""
    if table.has("elapsed"):
        hours = _elapsed_hours(table, "elapsed")
        _check_range(table, np.abs(hours) > _LONGEST)
        if len(set(dates)) < len(dates):
            base = dates if (np.diff(hours) < 0).any() else [dates[0]] * len(dates)
            _check_range(table, np.array([not _YEARS[0] < day.year < _YEARS[1] for day in base]))
            return [day + timedelta(hours=hour) for day, hour in zip(base, hours.tolist())]
    return [day + timedelta(days=int(day.year < _YEARS[1])) for day in dates]


def _elapsed_hours(table: Table, key: str) -> Floats:
    cells = table.cells(key)
    if _duration(cells[0]) is None:
        in_minutes = table.heading(key).name.replace("_", " ") in _MINUTES
        return table.numbers(key, HOURS, required=True, default=1 / 60 if in_minutes else 1.0)
    hours = [_duration(cell) for cell in cells]
    if None in hours:
        cause = tr("The time is not written like those above it. Write them all alike.")
        raise table.error(hours.index(None), cause, key)
    return np.array(hours, dtype=float)


def _duration(cell: Cell) -> float | None:
    """The hours in 26:30."""
    if isinstance(cell, timedelta):
        return cell.total_seconds() / 3600
    found = _DURATION.fullmatch(plain_text(cell)) if isinstance(cell, str) else None
    return found and int(found[1]) + int(found[2]) / 60 + int(found[3] or 0) / 3600


def _is_clock(cell: Cell) -> bool:
    try:
        parse_clock(cell)
    except CellError:
        return False
    return True


def _is_date(cell: Cell, unit: str, key: str) -> bool:
    """A number is a date only if it is one of Excel's, or like 2024013113, with no unit of time."""
    if _duration(cell) is not None:
        return False
    if isinstance(cell, datetime) or numeral(cell) is None:
        return key == "time" or isinstance(cell, datetime)
    try:
        parse_time(cell)
    except CellError:
        return False
    return key == "time" and unit not in HOURS
