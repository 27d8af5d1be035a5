"""A report's tables as CSV or xlsx. Text stays text: nothing becomes a formula."""

from __future__ import annotations

import csv
from collections.abc import Iterator
from numbers import Integral, Real
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..printing import is_blank
from ..text import tr
from .document import Facts, Heading, Report, Table
from .office import storable
from .workbook import write_workbook

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def check_table_file(path: Path) -> None:
    """Raise `InputError` now if `write_tables` could not write this kind of file."""
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError(tr("{path}: name the tables' file .xlsx or .csv.").format(path=path))


def write_tables(report: Report, path: Path) -> None:
    """One sheet a table in xlsx; in CSV, one table under another."""
    check_table_file(path)
    if path.suffix.lower() == ".xlsx":
        write_workbook(path, list(_tables(report)))
        return
    # Excel reads UTF-8 only when it has the mark.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        for _, rows in _tables(report):
            writer.writerows([_defused(cell) for cell in row] for row in [*rows, []])


def _tables(report: Report) -> Iterator[tuple[str, list[list[Any]]]]:
    """Each table's caption and its rows, the first of which says what it belongs to."""
    chapter = report.title
    for block in report.blocks:
        if isinstance(block, Heading) and block.level == 1:
            chapter = block.text
        if isinstance(block, Table):
            rows = [[column.label for column in block.columns], *block.rows]
            rows += [] if block.total is None else [block.total]
        elif isinstance(block, Facts):
            rows = [[name, value] for name, value, _ in block.items]
        else:
            continue
        titled = [[f"{chapter}: {block.caption}"], *rows]
        yield _cell(block.caption), [[_cell(value) for value in row] for row in titled]


def _cell(value: Any) -> Any:
    if is_blank(value):
        return None
    if isinstance(value, Real):
        return int(value) if isinstance(value, Integral) else float(value)
    return storable(str(value))


def _defused(cell: Any) -> Any:
    dangerous = isinstance(cell, str) and cell.lstrip().startswith(_FORMULA_STARTS)
    return f"'{cell}" if dangerous else cell
