"""Find the header among title rows, and the wanted columns in it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...errors import InputError
from ...text import tr
from .numerals import is_blank, numeral
from .raw_rows import Cell, Row, cell_text, plain_text
from .units import is_unit, unit_key

_BRACKETED = re.compile(r"(.*?)\s*[(\[【〔]([^(\[【〔]*)[)\]】〕]")
_SUFFIXED = re.compile(r"(.+?)(?:[\s_,/]+|(?<=[^\x00-\x7f]))([a-z%°][a-z0-9%/.+-]*)")
_DATE_FORMAT = re.compile(r"[ymdhs]{2,4}([-/:. ]+[ymdhs]{1,4})+")


class Column(NamedTuple):
    """A wanted column. `aliases` are its headers, the surest first.

    Case, width, spaces, punctuation and a unit do not matter: "rain" finds "Ｒａｉｎ (mm)".
    """

    key: str
    aliases: Sequence[str]
    required: bool = True
    repeats: bool = False  # if several have its heading, it is the first; else that is an error


class Heading(NamedTuple):
    text: str  # as written
    name: str  # without its unit
    unit: str = ""  # as written, in plain text
    group: str = ""  # the heading above, in a header of two rows
    detail: str = ""  # the label below, which tells repeated headings apart


@dataclass
class Header:
    row: int
    body: int  # how many of the sheet's filled rows come before the data
    headings: list[Heading]
    places: dict[str, list[int]] = field(default_factory=dict)  # more than one if it is ambiguous

    def missing(self, columns: Sequence[Column]) -> list[Column]:
        return [column for column in columns if column.required and column.key not in self.places]

    def rank(self, columns: Sequence[Column]) -> tuple[bool, int]:
        return not self.missing(columns), len(self.places)


def name_key(text: str) -> str:
    return re.sub(r"[\W_]+", "", plain_text(text))


def best_header(rows: list[Row], columns: Sequence[Column]) -> Header:
    """The first of these rows that names the most columns."""
    wanted = [(column.key, [name_key(alias) for alias in column.aliases]) for column in columns]
    best = Header(0, 0, [])
    for at, (number, cells) in enumerate(rows):
        if _has_numbers(cells) and best.places and not best.missing(columns):
            break
        header = Header(number, at + 1, _headings(cells, rows[at - 1] if at else None, number))
        _read_rows_below(header, rows)
        _match(header, wanted)
        if header.rank(columns) > best.rank(columns) or not best.headings:
            best = header
    return best


def no_header(source: str, header: Header, columns: Sequence[Column]) -> InputError:
    column = (header.missing(columns) or columns)[0]
    return InputError(
        tr("{file}, row {row}: no column is headed {names}. Rename one of: {found}.").format(
            file=source,
            row=max(header.row, 1),
            names=" / ".join(f"“{alias}”" for alias in column.aliases[:6]),
            found=", ".join(heading.text[:30] for heading in header.headings[:12] if heading.text),
        )
    )


def _has_numbers(cells: list[Cell]) -> bool:
    found = (numeral(cell) for cell in cells[:200] if cell != "")
    return sum(number is not None and not number.unit for number in found) > 1


def _heading(cell: Cell) -> Heading:
    text = " ".join(cell_text(cell)[:200].split())
    plain = plain_text(text)
    bracketed = _BRACKETED.fullmatch(plain)
    if bracketed and bracketed[1]:
        return Heading(text, bracketed[1], bracketed[2].strip())
    for start in range(min(len(plain), 60)):
        suffixed = _SUFFIXED.fullmatch(plain, start)
        if suffixed and is_unit(suffixed[2]):
            return Heading(text, plain[: suffixed.end(1)], suffixed[2])
        if not suffixed:
            break
    return Heading(text, plain)


def _headings(cells: list[Cell], above: Row | None, number: int) -> list[Heading]:
    """Merged cells keep their text in the first cell: a group runs on, and a lone name down."""
    headings = [_heading(cell) for cell in cells[:2000]]
    if above is None or above[0] != number - 1 or sum(cell != "" for cell in above[1]) < 2:
        return headings
    uppers = [_heading(cell) for cell in above[1][:2000]]
    headings += [Heading("", "")] * (len(uppers) - len(headings))
    group = Heading("", "")
    for at, heading in enumerate(headings):
        upper = uppers[at] if at < len(uppers) else Heading("", "")
        if not heading.text:
            headings[at], group = upper, Heading("", "")
        else:
            group = upper if upper.text else group
            unit = heading.unit or (group.unit if is_unit(group.unit) else "")
            headings[at] = heading._replace(group=group.name, unit=unit)
    return headings


def _read_rows_below(header: Header, rows: list[Row]) -> None:
    """Take in a row of units, and labels under repeated headings."""
    names = [heading.text for heading in header.headings if heading.text]
    for _, cells in rows[header.body : header.body + 3]:
        texts = [cell_text(cell)[:200] for cell in cells[: len(header.headings)]]
        filled = [text for text in texts if not is_blank(text)]
        if any(numeral(text) for text in filled):
            return
        if all(map(_is_unit_label, filled)):
            for at, text in enumerate(texts):
                if is_unit(text) or "gl" in name_key(text):
                    header.headings[at] = header.headings[at]._replace(unit=plain_text(text))
        elif len(set(names)) < len(names) and not texts[0] and not re.search(r"\d", "".join(texts)):
            for at, text in enumerate(texts):
                header.headings[at] = header.headings[at]._replace(detail=text)
        else:
            return
        header.body += 1


def _is_unit_label(text: str) -> bool:
    key = unit_key(text)
    return (
        is_unit(text)
        or key in ("", "unit", "units", "単位", "年月日")
        or bool(_DATE_FORMAT.fullmatch(plain_text(text).strip("()[]")))
        or plain_text(text).startswith(("(", "["))
    )


def _match(header: Header, wanted: list[tuple[str, list[str]]]) -> None:
    """Match by group and name, then by the whole heading, then by the name less its unit."""
    taken: set[int] = set()
    spellings = (
        [name_key(h.group + h.name) if h.group else "" for h in header.headings],
        [name_key(h.text) for h in header.headings],
        [name_key(h.name) for h in header.headings],
    )
    for group in (spellings[:1], spellings[1:]):
        known = {key for keys in group for key in keys if key}
        for key, aliases in wanted:
            for alias in (a for a in aliases if a in known and key not in header.places):
                places = [
                    at
                    for at in range(len(header.headings))
                    if at not in taken and any(keys[at] == alias for keys in group)
                ]
                places = [at for at in places if not header.headings[at].detail] or places
                if places:
                    header.places[key] = places
                    taken.update(places)
