"""Write an xlsx workbook with the standard library alone.

openpyxl is missing from some builds of QGIS, and on Windows loads an lxml that can crash it.
GDAL's driver cannot mix text and numbers in a column.
"""

from __future__ import annotations

import re
import zipfile
from collections.abc import Sequence
from html import escape
from itertools import zip_longest
from pathlib import Path
from typing import Union

Rows = Sequence[Sequence[Union[str, float, None]]]

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f"{_SCHEMAS}/spreadsheetml/2006/main"
_LINKS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_KIND = "application/vnd.openxmlformats-officedocument.spreadsheetml"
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
        "[Content_Types].xml": _content_types(files),
        "_rels/.rels": _relationships("officeDocument", ["xl/workbook.xml"]),
        "xl/workbook.xml": (
            f'<workbook xmlns="{_MAIN}" xmlns:r="{_LINKS}"><sheets>{entries}</sheets></workbook>'
        ),
        "xl/_rels/workbook.xml.rels": _relationships("worksheet", files),
        **{f"xl/{file}": _worksheet(rows) for file, (_, rows) in zip(files, sheets)},
    }
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, xml in parts.items():
            archive.writestr(name, f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>{xml}')


def _sheet_name(number: int, title: str) -> str:
    return escape(re.sub(r"[\\/*?:\[\]'\s]", " ", f"{number} {title}")[:_LONGEST_NAME])


def _content_types(files: Sequence[str]) -> str:
    kinds = [("workbook.xml", "sheet.main"), *((file, "worksheet") for file in files)]
    overrides = "".join(
        f'<Override PartName="/xl/{file}" ContentType="{_KIND}.{kind}+xml"/>'
        for file, kind in kinds
    )
    return (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types"><Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>'
    )


def _relationships(kind: str, targets: Sequence[str]) -> str:
    links = "".join(
        f'<Relationship Id="rId{number}" Type="{_LINKS}/{kind}" Target="{target}"/>'
        for number, target in enumerate(targets, start=1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{links}</Relationships>'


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
