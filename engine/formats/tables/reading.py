"""The one reader of tables: CSV, TSV, plain text and xlsx, as people really save them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import islice
from pathlib import Path

from ...errors import InputError
from ...text import tr
from .. import limits
from ..files import read_bytes
from ..kinds import check_kind, kind_of
from .cells import Table
from .delimited import text_sheets
from .headers import Column, Header, best_header, no_header
from .raw_rows import Cell, Row, Sheet, plain_text
from .xlsx import workbook_sheets

__all__ = ["TABLE_SUFFIXES", "Column", "Table", "read_table", "read_tables", "tables_in"]

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".xlsx", ".xlsm")
_TOTAL = re.compile(r"(grand )?totals?:?|sum|合 ?計|総計|計")
_NOTE = re.compile(r"#|※|\*|注|備考|[(\[]?(単位|units?\b)|notes?\b|source\b|```")


def read_table(
    path: str | Path,
    columns: Sequence[Column],
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
) -> Table:
    """The table that has these columns: of a workbook, the first such sheet, with a warning.

    `encoding` and `decimal` ("." or ",") settle what the file leaves open. Raises `InputError`.
    """
    return first_table(open_sheets(path, encoding, sheet), columns, decimal)


def first_table(
    sheets: Sequence[Sheet], columns: Sequence[Column], decimal: str | None = None
) -> Table:
    first, *others = tables_in(sheets, columns, decimal)
    if others:
        first.warnings.append(
            tr("Only {file} is read, though these sheets have such columns too: {names}.").format(
                file=first.source, names=", ".join(other.title for other in others)
            )
        )
    return first


def read_tables(
    path: str | Path,
    columns: Sequence[Column],
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
) -> list[Table]:
    """A table for each visible sheet that has these columns; at least one."""
    return tables_in(open_sheets(path, encoding, sheet), columns, decimal)


def open_sheets(path: str | Path, encoding: str | None, title: str | None) -> list[Sheet]:
    """The kind of file is told by its content, as CSV is often named .xls."""
    name, data = Path(path).name, read_bytes(path, limits.TABLE_BYTES)
    check_kind(kind_of(data, name), name)
    if not data.startswith(b"PK\x03\x04"):
        return text_sheets(data, name, encoding)
    sheets = workbook_sheets(data, name, hidden=bool(title))
    chosen = [
        sheet for sheet in sheets if not title or plain_text(title) == plain_text(sheet.title)
    ]
    if not chosen:
        raise InputError(
            tr("{file} has no sheet “{sheet}”. Its sheets are: {names}.").format(
                file=name, sheet=title or "", names=", ".join(sheet.title for sheet in sheets)
            )
        )
    return chosen


def tables_in(
    sheets: Sequence[Sheet], columns: Sequence[Column], decimal: str | None = None
) -> list[Table]:
    candidates = [(sheet, best_header(top_rows(sheet), columns)) for sheet in sheets]
    if any(_splits_evenly(*pair) for pair in candidates if pair[0].separator != " "):
        # Spaces lie within headings and times too, and may cut a wanted word out of a heading.
        candidates = [
            pair for pair in candidates if pair[0].separator != " " or _splits_evenly(*pair)
        ]
    best = max(candidates, key=lambda pair: pair[1].rank(columns))
    if best[1].missing(columns) or not best[1].places:
        list(islice(best[0].rows(), limits.HEADER_ROWS))  # damage says more than a missing name
        raise no_header(best[0].source, best[1], columns)
    if best[0].separator:
        candidates = [best]
    tables = [
        _table(sheet, header, columns, decimal)
        for sheet, header in candidates
        if header.places and not header.missing(columns)
    ]
    if not any(tables):
        raise InputError(
            tr("{file} has no rows of data under its header.").format(file=best[0].source)
        )
    return [table for table in tables if table]


def _splits_evenly(sheet: Sheet, header: Header) -> bool:
    """Whether a text's separator gives the header and the first row the same columns."""
    if not sheet.separator or len(header.headings) < 2:
        return False
    if sheet.separator == " " and any(re.search("[,;|]", h.text) for h in header.headings):
        return False
    first = top_rows(sheet)[header.body : header.body + 1]
    return any(len(cells) == len(header.headings) for _, cells in first)


def top_rows(sheet: Sheet) -> list[Row]:
    rows: list[Row] = []
    try:
        rows.extend(islice(sheet.rows(), limits.HEADER_ROWS))
    except InputError:
        if not sheet.separator:  # the wrong separator can leave a quotation mark open
            raise
    return rows


def _table(sheet: Sheet, header: Header, columns: Sequence[Column], decimal: str | None) -> Table:
    for column in columns:
        places = header.places.get(column.key, [])
        if len(places) > 1 and not column.repeats:
            raise InputError(
                tr("{file}, row {row}: {count} columns are headed “{name}”. Keep one.").format(
                    file=sheet.source,
                    row=header.row,
                    count=len(places),
                    name=header.headings[places[0]].text,
                )
            )
    passing = sheet.rows()
    top = list(islice(passing, header.body))
    heading_rows = [cells for number, cells in top if number >= header.row]
    rows: list[Row] = []
    notes = [row for row in top if row[0] < header.row]
    for row in islice(passing, limits.TABLE_ROWS + 1):
        if row[1] not in heading_rows:
            (notes if _is_note(row[1]) else rows).append(row)
    limits.check_count(len(rows), limits.TABLE_ROWS, sheet.source, tr("rows"))
    total = rows.pop() if rows and _is_total(rows[-1][1]) else None
    first = {key: found[0] for key, found in header.places.items()}
    table = Table(sheet, header.headings, first, rows, decimal, notes)
    if total:
        table.warnings.append(
            tr("{file}, row {row}: this row of totals is left out.").format(
                file=sheet.source, row=total[0]
            )
        )
    if sheet.separator:
        _check_widths(table, rows, sheet.separator)
    return table


def _is_note(cells: list[Cell]) -> bool:
    first = cells[0]
    if not isinstance(first, str) or first[:1].isdigit():
        return False
    return bool(_NOTE.match(plain_text(first))) and all(cell == "" for cell in cells[1:])


def _is_total(cells: list[Cell]) -> bool:
    return any(isinstance(cell, str) and _TOTAL.fullmatch(plain_text(cell)) for cell in cells[:2])


def _check_widths(table: Table, rows: list[Row], separator: str) -> None:
    """A stray separator, as in 12,5 among commas, would shift values into the wrong columns."""
    width = len(table.headings)
    for index, (_, cells) in enumerate(rows):
        # Between spaces, an empty cell leaves no trace.
        if any(cells[width:]) or (separator == " " and len(cells) < width):
            raise table.error(
                index,
                tr(
                    "The row has {count} values under {width} headings. Check for a decimal "
                    "comma or a separator too many or too few."
                ).format(count=len(cells), width=width),
            )
