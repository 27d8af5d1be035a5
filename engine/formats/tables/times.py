"""Dates and times as people and spreadsheets write them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from datetime import datetime, timedelta, timezone

from ...text import tr
from .numerals import CellError
from .raw_rows import EXCEL_EPOCH, Cell, plain_text

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_ERAS = {"令和": 2018, "r": 2018, "平成": 1988, "h": 1988, "昭和": 1925, "s": 1925}
_MONTH_DAY = r" ?[-/.年] ?(?P<m>\d\d?) ?[-/.月] ?(?P<d>\d\d?)(?!\d)日?"
_YEAR_LAST = re.compile(r"(?P<a>\d\d?)[-/.](?P<b>\d\d?)[-/.](?P<y>\d{4})")
_DATES = (
    re.compile(r"(?P<y>\d{4})" + _MONTH_DAY),
    re.compile(rf"(?P<era>{'|'.join(_ERAS)})\.? ?(?P<y>\d\d?|元)" + _MONTH_DAY),
    re.compile(r"(?P<d>\d\d?)[-. ]*(?P<m>[a-z]{3})[a-z]*[-., ]*(?P<y>\d{4})"),
    re.compile(r"(?P<m>[a-z]{3})[a-z]*[. ]*(?P<d>\d\d?)[, ]+(?P<y>\d{4})"),
    re.compile(r"(?P<y>(?:19|20)\d\d)(?P<m>\d\d)(?P<d>\d\d)"),
    _YEAR_LAST,
)
_CLOCK = re.compile(
    r"(?:\(.{1,3}\))?[ t,_]*(?:(?P<before>午前|午後)? ?(?P<h>\d\d?)(?:[:時]?(?P<min>\d\d)"
    r"|[:時](?P<short>\d))?(?:[:分]?(?P<s>\d\d(?:[.,]\d+)?)秒?)?[時分]? ?(?P<after>[ap]m)?)? ?"
    r"(?P<zone>z|utc|gmt|jst|[-+]\d\d(?::?\d\d)?)?"
)
# Plain numbers are Excel's day counts only between 1927 and 2119.
_SERIALS = (10_000, 80_000)


def day_first(cells: Iterable[Cell]) -> bool | None:
    """Whether dates such as 31/01/2024 put the day first; None if the column does not show it."""
    orders = set()
    for cell in cells:
        found = _YEAR_LAST.match(plain_text(cell)) if isinstance(cell, str) else None
        if found and (int(found["a"]) > 12 or "." in found[0]):
            orders.add(True)
        elif found and int(found["b"]) > 12:
            orders.add(False)
    return orders.pop() if len(orders) == 1 else None


def parse_time(
    cell: Cell, day_is_first: bool | None = None, epoch: datetime = EXCEL_EPOCH
) -> datetime:
    """24:00 is the next midnight. Raises `CellError`."""
    if isinstance(cell, datetime):
        return cell
    text = plain_text(cell)[:80]
    if re.fullmatch(r"\d{5}([.,]\d+)?", text):
        days = float(text.replace(",", "."))
        if _SERIALS[0] <= days <= _SERIALS[1]:
            return epoch + timedelta(seconds=round(days * 86400))
    for form in _DATES:
        date = form.match(text)
        clock = _CLOCK.fullmatch(text, date.end()) if date else None
        if date and clock:
            try:
                day = _day(date, day_is_first).replace(tzinfo=_zone(clock["zone"]))
                return day + _since_midnight(clock)
            except CellError:
                raise
            except (ValueError, OverflowError):
                break
    raise CellError(
        tr("“{value}” is not a date or time. Write it like 2024-01-31 13:00.").format(
            value=text[:40]
        )
    )


def parse_clock(cell: Cell) -> timedelta:
    """A time of day in a column of its own: 13:00, 24時, a whole hour, or Excel's part of a day."""
    if isinstance(cell, timedelta):
        return cell
    if isinstance(cell, float) and 0 < cell < 1:
        return timedelta(seconds=round(cell * 86400))
    clock = _CLOCK.fullmatch(plain_text(cell)[:80])
    try:
        if clock and clock["h"] and not clock["zone"]:
            return _since_midnight(clock)
    except ValueError:
        pass
    raise CellError(
        tr("“{value}” is not a time of day. Write it like 13:00.").format(value=str(cell)[:40])
    )


def _day(date: re.Match[str], day_is_first: bool | None) -> datetime:
    parts = date.groupdict()
    year = int(parts["y"].replace("元", "1")) + _ERAS.get(parts.get("era", ""), 0)
    if "a" not in parts:
        month = int(parts["m"]) if parts["m"].isdigit() else _MONTHS.index(parts["m"]) + 1
        return datetime(year, month, int(parts["d"]))
    first, second = int(parts["a"]), int(parts["b"])
    if day_is_first is None and first != second and max(first, second) <= 12:
        raise CellError(
            tr(
                "“{value}” may have the day or the month first. Write the year first, like "
                "2024-01-31."
            ).format(value=date[0])
        )
    if day_is_first or (day_is_first is None and first > 12):
        first, second = second, first
    return datetime(year, first, second)


def _since_midnight(clock: re.Match[str]) -> timedelta:
    hour, minute = int(clock["h"] or 0), int(clock["min"] or clock["short"] or 0)
    second = float((clock["s"] or "0").replace(",", "."))
    half = clock["before"] or clock["after"]
    if half and hour <= 12:
        hour = hour % 12 + (12 if half in ("pm", "午後") else 0)
    span = timedelta(hours=hour, minutes=minute, seconds=second)
    if minute > 59 or second >= 61 or span > timedelta(days=1):
        raise ValueError(clock[0])
    return span


def _zone(text: str | None) -> timezone | None:
    if not text:
        return None
    if text[0] not in "+-":
        return timezone(timedelta(hours=9 if text == "jst" else 0))
    offset = timedelta(hours=int(text[1:3]), minutes=int(text[3:].lstrip(":") or 0))
    return timezone(-offset if text[0] == "-" else offset)
