"""Longitudes and latitudes: decimal, written like 135°29′02.6″, or over several columns."""

from __future__ import annotations

import re

import numpy as np

from ...arrays import Floats
from ...text import tr
from .cells import Key, Table
from .headers import may_be_part, name_key
from .numerals import is_blank, numeral
from .raw_rows import plain_text
from .units import DEGREES

_SEXAGESIMAL = re.compile(
    r"([-nsew]?) ?(\d{1,3}) ?[°度:d ] ?(\d\d?(?:[.,]\d+)?) ?"
    r"(?:[′'’分:m ] ?(?:(\d\d?(?:[.,]\d+)?) ?(?:′′|''|[\"”秒])?)?)? ?([nsew]?)"
)
_PLAIN_DEGREES = re.compile(
    r"(deg(rees?)?|度|decimal|dd|[1十]0?進[数法]?|[nsew]|north|south|east|west|wgs\d*|jgd\d*|tokyo|"
    r"[旧日本世界]+測地系\d*)*"
)
_SIGNS = (("度", "°"), ("分", "′", "'"), ("秒", "′′", '"'))
_NEGATIVE = ("s", "w", "south", "west", "南", "西", "南緯", "西経")
_SIDES = {*_NEGATIVE, "n", "e", "north", "east", "北", "東", "北緯", "東経", ""}
_NEGATIVE_HEADING = re.compile(r"南緯|西経|[(\[] ?(°|deg(rees)?)? ?(w|west|south) ?[)\]]|° ?s\b")


def degrees(table: Table, key: str, *, required: bool = False) -> Floats:
    """Decimal degrees, negative to the south and west; NaN where blank. Raises `InputError`."""
    parts = [table.places[key], *table.heading(key).parts]
    values = _from_columns(table, parts) if len(parts) > 1 else _from_cells(table, key)
    _check_not_cut_short(table, parts, values)
    if required:
        table.refuse(np.isnan(values), key, tr("The value is missing. Fill it in."))
    return np.where(_is_negative(table, parts), -np.abs(values), values)


def _from_columns(table: Table, parts: list[int]) -> Floats:
    whole, *rest = (
        table.numbers(at, dict.fromkeys((table.unit(at), *signs), 1.0))
        for at, signs in zip(parts, _SIGNS)
    )
    size = np.abs(whole)
    for power, (at, values) in enumerate(zip(parts[1:], rest), start=1):
        table.refuse(
            np.isnan(values) != np.isnan(whole), at, tr("The value is missing. Fill it in.")
        )
        # Beside negative degrees, some programs write every part with the sign.
        outside = (np.abs(values) > 60) | ((values < 0) & (whole > 0))
        table.refuse(outside, at, tr("Minutes and seconds must be from 0 to 60."))
        table.refuse(
            (np.nan_to_num([whole, *rest][power - 1]) % 1 > 0) & (values != 0),
            at,
            tr("The column before has decimals, so this would count twice. Keep one of them."),
        )
        size += np.abs(values) / 60**power
    return np.where(np.signbit(whole) | (np.array(rest) < 0).any(axis=0), -size, size)


def _from_cells(table: Table, key: Key) -> Floats:
    texts = [plain_text(cell)[:60] for cell in table.cells(key)]
    found = [_SEXAGESIMAL.fullmatch(text) for text in texts]
    if not any(found):
        # Brackets may name the datum, which is the caller's to read.
        is_plain = _PLAIN_DEGREES.fullmatch(name_key(table.heading(key).unit))
        return table.numbers(key, {**DEGREES, table.unit(key): 1.0} if is_plain else DEGREES)
    values = np.full(len(table), np.nan)
    for at, (text, parts) in enumerate(zip(texts, found)):
        if is_blank(text):
            continue
        numbers = [float((parts[n] or "0").replace(",", ".")) for n in (2, 3, 4)] if parts else []
        if not parts or max(numbers[1:]) > 60:
            cause = tr("Write the whole column in decimal degrees, or like 135°29′02.6″.")
            raise table.error(at, cause, key)
        sign = -1 if (parts[1] or parts[5]) in ("-", "s", "w") else 1
        values[at] = sign * (numbers[0] + numbers[1] / 60 + numbers[2] / 3600)
    return values


def _check_not_cut_short(table: Table, parts: list[int], values: Floats) -> None:
    """Whole degrees or minutes, beside a column that is not read, may have lost their rest."""
    last = np.abs(values) * 60 ** (len(parts) - 1)
    if len(parts) > 2 or (np.abs(last - np.round(last)) > 1e-9).any():
        return
    labelled = (at for at, heading in enumerate(table.headings) if may_be_part(heading))
    for at in {max(parts) + 1, *labelled} - table.places_read:
        found = [numeral(cell) for cell in table.cells(at)[:1000] if not is_blank(cell)]
        if found and all(each and 0 <= each.value(".") <= 60 for each in found):
            cause = tr(
                "The degrees or minutes are whole, and column {number} is not read. If it holds "
                "their rest, head the columns like “lat deg”, “lat min” and “lat sec”. If not, "
                "delete it."
            )
            raise table.error(0, cause.format(number=at + 1), parts[0])


def _is_negative(table: Table, parts: list[int]) -> np.ndarray:
    """By the heading, or by a column of N and S, or of E and W, on either side."""
    heading = table.heading(parts[0])
    negative = np.full(len(table), bool(_NEGATIVE_HEADING.search(plain_text(heading.text))))
    is_latitude = "lat" in heading.name or "緯" in heading.name or heading.name == "y"
    marks = ("s", "south", "南", "南緯") if is_latitude else ("w", "west", "西", "西経")
    for at in {max(parts) + 1, max(parts[0] - 1, 0)} - set(table.places.values()):
        sides = [plain_text(cell) for cell in table.cells(at)]
        if set(sides) <= _SIDES:
            negative |= np.isin(sides, marks)
    return negative
