"""Write an xlsx workbook with the standard library alone.

openpyxl is missing from some builds of QGIS, and on Windows loads an lxml that can crash it.
GDAL's driver cannot mix text and numbers in a column.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from html import escape
from itertools import zip_longest
from pathlib import Path
from typing import Union

from .office import LINKS, SCHEMAS, relationships, write_package

Rows = Sequence[Sequence[Union[str, float, None]]]

_MAIN = f"{SCHEMAS}/spreadsheetml/2006/main"
_LONGEST_NAME, _LONGEST_TEXT = 31, 32_767  # Excel refuses more


def write_workbook(path: Path, sheets: Sequence[tuple[str, Rows]]) -> None:
    """A numbered sheet for each title. Text is stored as text, so none becomes a formula."""
    sheets = sheets or [("", [])]
    files = [f"worksheets/sheet{number}.xml" for number in range(1, len(sheets) + 1)]
    entries = "".join(
        f'<sheet name="{_sheet_name(number, title)}" sheetId="{number}" r:id="rId{number}"/>'
        for number, (title, _) in enumerate(sheets, start=1)
    )
    parts = {
        "xl/workbook.xml": (
            f'<workbook xmlns="{_MAIN}" xmlns:r="{LINKS}"><sheets>{entries}</sheets></workbook>'
        ),
        "xl/_rels/workbook.xml.rels": relationships([("worksheet", file) for file in files]),
        **{f"xl/{file}": _worksheet(rows) for file, (_, rows) in zip(files, sheets)},
    }
    kinds = {"workbook.xml": "sheet.main", **dict.fromkeys(files, "worksheet")}
    write_package(path, parts, {f"xl/{n}": f"spreadsheetml.{kind}" for n, kind in kinds.items()})


def _sheet_name(number: int, title: str) -> str:
    return escape(re.sub(r"[\\/*?:\[\]'\s]", " ", f"{number} {title}")[:_LONGEST_NAME])


def _worksheet(rows: Rows) -> str:
    # The first row is a title, which may run on over its neighbours.
    longest = (
        max(len(cell) if isinstance(cell, str) else 0 for cell in column)
        for column in zip_longest(*rows[1:])
    )
    widths = "".join(
        f'<col min="{at}" max="{at}" width="{min(max(length + 2, 12), 50)}" customWidth="1"/>'
        for at, length in enumerate(longest, start=1)
    )
    data = "".join(
        f'<row r="{number}">{"".join(_cell(at, number, cell) for at, cell in enumerate(row))}</row>'
        for number, row in enumerate(rows, start=1)
    )
    columns = f"<cols>{widths}</cols>" if widths else ""
    return f'<worksheet xmlns="{_MAIN}">{columns}<sheetData>{data}</sheetData></worksheet>'


def _cell(column: int, row: int, value: str | float | None) -> str:
    if value is None:
        return ""
    place = f"{_letters(column)}{row}"
    if not isinstance(value, str):
        return f'<c r="{place}"><v>{value!r}</v></c>'
    # Excel would read _x0041_ as the character of that code.
    text = escape(re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", value[:_LONGEST_TEXT]))
    return f'<c r="{place}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'


def _letters(column: int) -> str:
    """A, B, … Z, AA for the columns from 0."""
    more, last = divmod(column, 26)
    return (_letters(more - 1) if more else "") + chr(ord("A") + last)
