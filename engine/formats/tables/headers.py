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
from .units import REFERENCE, is_unit, unit_key

_BRACKETED = re.compile(r"(.*?)\s*[(\[【〔]([^(\[【〔]*)[)\]】〕]")
_SUFFIXED = re.compile(r"(.+?)(?:[\s_,/]+|(?<=[^\x00-\x7f]))([a-z%°][a-z0-9%/.+-]*)")
_WITH_REFERENCE = re.compile(rf"(.+?)[\s_,]+((?:m|ft|feet|cm|mm)(?:[\s_]*{REFERENCE})+)")
_UNIT_INSIDE = re.compile(
    r"[(\[]\s*m\s*[)\]]|[(\[]?(?<![a-z])(?:in[ _])?(ft|feet|cm|mm)(?![a-z/])[)\]]?"
)
_DATE_FORMAT = re.compile(r"[ymdhs]{2,4}([-/:. ]+[ymdhs]{1,4})+")
_AXIS = re.compile(r"[緯経]度|[北南]緯|[東西]経|(?<![a-z])(lat(itude)?|lon(g(itude)?)?|lng)")
_ANGLE_PARTS = tuple(
    re.compile(f"({words})+")
    for words in ("度|°|deg(rees?)?|d", "分|′|'|’|min(ute)?s?|m", '秒|″|"|”|sec(ond)?s?|s')
)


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
    parts: tuple[int, ...] = ()  # of degrees: the places of their minutes and seconds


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
        _join_angles(header.headings)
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
        name, unit = bracketed[1], bracketed[2].strip()
        inner = None if is_unit(unit) else _heading(name)
        if inner and is_unit(inner.unit):  # as in "water (ft) (2024)"
            return Heading(text, inner.name, f"{inner.unit}, {unit}")
        return Heading(text, name, unit)
    if referred := _WITH_REFERENCE.fullmatch(plain):
        return Heading(text, referred[1], referred[2].replace("_", " "))
    for start in range(min(len(plain), 60)):
        suffixed = _SUFFIXED.fullmatch(plain, start)
        if suffixed and is_unit(suffixed[2]):
            return Heading(text, re.sub("[ _]in$", "", plain[: suffixed.end(1)]), suffixed[2])
        if not suffixed:
            break
    inside = _UNIT_INSIDE.search(plain, 1)
    if inside and " per " not in plain:
        name = " ".join(f"{plain[: inside.start()]} {plain[inside.end() :]}".split())
        return Heading(text, name, inside[0].strip("()[] "))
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
        texts = [cell_text(cell)[:200] for cell in cells[: len(header.headings) + 2]]
        filled = [text for text in texts if not is_blank(text)]
        if any(numeral(text) for text in filled):
            return
        labels = [_angle_part(text) for text in texts]
        if all(map(_is_unit_label, filled)) or (0, 1) in zip(labels, labels[1:]):
            # A heading merged over the last columns leaves the row short.
            header.headings += [Heading("", "")] * len(texts[len(header.headings) :])
            for at, text in enumerate(texts):
                if is_unit(text) or "gl" in name_key(text) or _angle_part(text) is not None:
                    header.headings[at] = header.headings[at]._replace(unit=plain_text(text))
        elif len(set(names)) < len(names) and not texts[0] and not re.search(r"\d", "".join(texts)):
            for at, text in enumerate(texts[: len(header.headings)]):
                header.headings[at] = header.headings[at]._replace(detail=text)
        else:
            return
        header.body += 1


def _is_unit_label(text: str) -> bool:
    key = unit_key(text)
    return (
        is_unit(text)
        or _angle_part(text) is not None
        or key in ("", "unit", "units", "単位", "年月日")
        or bool(_DATE_FORMAT.fullmatch(plain_text(text).strip("()[]")))
        or plain_text(text).startswith(("(", "["))
    )


def may_be_part(heading: Heading) -> bool:
    """Whether a column is labelled as minutes or seconds, or names longitude or latitude."""
    labels = (plain_text(heading.text), heading.unit if not heading.text else "", heading.detail)
    return any(_AXIS.search(label) or _angle_part(label) for label in labels)


def _angle_part(label: str) -> int | None:
    """0 for a label of degrees, 1 for minutes and 2 for seconds."""
    text = re.sub(r"[\s_.,:()\[\]【】〔〕-]", "", plain_text(label)[:40])
    text = re.sub("′′|''", "″", text)
    return next((part for part, words in enumerate(_ANGLE_PARTS) if words.fullmatch(text)), None)


def _join_angles(headings: list[Heading]) -> None:
    """Make one column of 緯度(度), 緯度(分) and 緯度(秒), however the three are labelled."""
    angles: dict[str, dict[int, int]] = {}
    axis = ""
    for at, heading in enumerate(headings):
        text = plain_text(heading.text)
        named = _AXIS.search(text) or _AXIS.search(heading.group)
        unit = "" if heading.unit in text else heading.unit
        label = _AXIS.sub("", text).strip("()[] ") + unit + heading.detail
        part = 0 if named and not label else _angle_part(label)
        axis = "" if part is None else named[0] if named else axis
        if axis and part is not None:
            places = angles.setdefault(axis, {})
            if part not in places or (label and 1 not in places):
                places[part] = at
    for axis, places in angles.items():
        if 0 in places and 1 in places:
            first, *parts = (places[part] for part in sorted(places))
            text = headings[first].text if _AXIS.search(plain_text(headings[first].text)) else axis
            headings[first] = Heading(text, axis, parts=tuple(parts))
            for at in parts:
                headings[at] = Heading(
                    headings[at].text or headings[at].unit, "", headings[at].unit
                )


def _match(header: Header, wanted: list[tuple[str, list[str]]]) -> None:
    """Match by group and name, then by the whole heading, then by the name less its unit."""
    taken = {part for heading in header.headings for part in heading.parts}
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
