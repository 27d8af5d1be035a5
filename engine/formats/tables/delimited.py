"""Text tables: one candidate sheet for each separator, among which the header decides."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from functools import partial

from ...errors import InputError
from ...text import tr
from .. import limits
from ..files import decode
from .raw_rows import Cell, Row, Sheet

_SEPARATORS = ("\t", ";", ",", "|", " ")
_NAMED_SEPARATOR = re.compile(r'"?sep=(.)"?[\r\n]', re.IGNORECASE)


def text_sheets(data: bytes, name: str, encoding: str | None) -> list[Sheet]:
    text, _, warnings = decode(data, name, encoding)
    text = text.rstrip("\x1a\x00").replace("\x00", "\ufffd")
    lines = max(text.count("\n"), text.count("\r"))
    limits.check_count(lines - limits.HEADER_ROWS, limits.TABLE_ROWS, name, tr("rows"))
    named, head = _NAMED_SEPARATOR.match(text), text[:100_000]
    separators = [s for s in _SEPARATORS if s in head and (not named or s == named[1])]
    return [
        Sheet(name, partial(_rows, text, name, separator), separator=separator, warnings=warnings)
        for separator in separators or [","]
    ]


def _rows(text: str, name: str, separator: str) -> Iterator[Row]:
    limits.check_count(text.count(separator), limits.TABLE_CELLS, name, tr("cells"))
    if separator == " ":
        text = re.sub(r"[ \t\u3000]+", " ", text).replace(" \r", "\r").replace(" \n", "\n")
    # The end mark shows whether a quotation mark was left open, swallowing the rows after it.
    lines = io.StringIO(text + "\n\ufffe", newline=None)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    number = 0
    try:
        for fields in reader:
            if fields == ["\ufffe"]:
                return
            if fields and fields[-1].endswith("\ufffe"):
                break
            number += 1
            cells: list[Cell] = [field.strip() for field in fields]
            if any(cells):
                yield number, cells
    except csv.Error:
        pass
    raise InputError(
        tr("{file}, row {row}: a quotation mark is not closed, or the row is damaged.").format(
            file=name, row=number + 1
        )
    )
