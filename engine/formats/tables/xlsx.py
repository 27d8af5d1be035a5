"""The sheets of an xlsx workbook, read as a stream with the standard library alone."""

from __future__ import annotations

import io
import math
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import partial

from ...errors import InputError
from ...text import tr
from .. import limits
from ..safe_xml import Node, feed, parse_xml, safe_parser
from .raw_rows import EXCEL_EPOCH, Cell, Row, Sheet

# Built-in number formats; those from 27 to 58 are the East Asian ones.
_DATE_FORMATS = {*range(14, 18), 22, *range(27, 32), *range(34, 37), *range(50, 59)}
_CLOCK_FORMATS = {*range(18, 22), 32, 33, 45, 46, 47}
_LITERALS = re.compile(r'"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|general|g/標準|e[+-]|am/pm')
_MAC_EPOCH = datetime(1904, 1, 1)
_COLUMN_LETTERS = re.compile(r"[A-Z]{1,3}")
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, OverflowError)
_BLOCK = 1 << 16


def workbook_sheets(data: bytes, name: str, *, hidden: bool = False) -> list[Sheet]:
    book = _Book(data, name)
    index = book.tree("xl/workbook.xml")
    if not index.children:
        raise _damaged(name)
    targets = {
        link.attributes.get("Id"): posixpath.join("xl", link.attributes.get("Target", ""))
        for link in book.tree("xl/_rels/workbook.xml.rels").children
    }
    settings = index.find("workbookPr")
    is_mac = settings is not None and settings.attributes.get("date1904") in ("1", "true")
    epoch = _MAC_EPOCH if is_mac else EXCEL_EPOCH
    strings = [str(cells[0]) for _, cells in book.rows("xl/sharedStrings.xml", None)]
    lookup = _Lookup(strings, _time_styles(book.tree("xl/styles.xml")), epoch)
    sheets = []
    for entry in index.find_all("sheet"):
        title = entry.attributes.get("name", "")
        link = next((v for k, v in entry.attributes.items() if k.endswith(":id")), None)
        if link in targets and (hidden or entry.attributes.get("state", "visible") == "visible"):
            rows = partial(book.rows, posixpath.normpath(targets[link]).lstrip("/"), lookup)
            sheets.append(Sheet(f"{name} [{title}]", rows, title, epoch=epoch))
    return sheets


def _damaged(name: str) -> InputError:
    return InputError(
        tr("{file} is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.").format(
            file=name
        )
    )


@dataclass
class _Lookup:
    strings: list[str]
    time_styles: dict[str, str]
    epoch: datetime

    def cell(self, text: str, kind: str, style: str) -> Cell:
        if kind == "s":
            return self.strings[int(text)]
        if kind == "b":
            return "TRUE" if text == "1" else "FALSE"
        if kind != "n":
            return text
        value = float(text)
        shown = self.time_styles.get(style)
        if shown is None or not 0 <= value < 2e6:
            return value if math.isfinite(value) else text
        span = timedelta(seconds=round(value * 86400))
        return span if shown == "clock" and value < 10_000 else self.epoch + span


def _time_styles(styles: Node) -> dict[str, str]:
    """The cell styles that show a number as a "date" or as a "clock"."""
    kinds = {str(n): "date" for n in _DATE_FORMATS} | {str(n): "clock" for n in _CLOCK_FORMATS}
    for entry in (styles.find("numFmts") or Node("", {}, 0)).children:
        code = _LITERALS.sub("", entry.attributes.get("formatCode", "")[:255].lower())
        kind = "date" if re.search("[yd]", code) else "clock" if re.search("[hs]", code) else ""
        kinds[entry.attributes.get("numFmtId", "")] = kind
    formats = (styles.find("cellXfs") or Node("", {}, 0)).children
    shown = (kinds.get(entry.attributes.get("numFmtId", "0")) for entry in formats)
    return {str(style): kind for style, kind in enumerate(shown) if kind}


class _Book:
    def __init__(self, data: bytes, name: str) -> None:
        self.name = name
        try:
            self.archive = zipfile.ZipFile(io.BytesIO(data))
        except (*_ZIP_FAULTS, ValueError):
            raise _damaged(name) from None
        self.parts = {info.filename.lower(): info for info in self.archive.infolist()}

    def blocks(self, part: str) -> Iterator[bytes]:
        info = self.parts[part.lower()]
        # The zip module unpacks no more than the size that the archive states.
        limits.check_size(info.file_size, limits.UNPACKED_BYTES, self.name)
        try:
            with self.archive.open(info) as stream:
                yield from iter(partial(stream.read, _BLOCK), b"")
        except (*_ZIP_FAULTS, ValueError):
            raise _damaged(self.name) from None

    def tree(self, part: str) -> Node:
        if part not in self.parts:
            return Node("", {}, 0)
        return parse_xml(b"".join(self.blocks(part)), self.name)

    def rows(self, part: str, lookup: _Lookup | None) -> Iterator[Row]:
        """A sheet's rows; with no `lookup`, the shared strings, one a row."""
        if part.lower() not in self.parts:
            if lookup is None:
                return
            raise _damaged(self.name)
        parser, reader = safe_parser(self.name), _RowReader(self.name, lookup)
        parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
        parser.CharacterDataHandler = reader.characters
        for block in self.blocks(part):
            feed(parser, block, self.name, final=False)
            yield from reader.take()
        feed(parser, b"", self.name, final=True)
        yield from reader.take()


class _RowReader:
    def __init__(self, name: str, lookup: _Lookup | None) -> None:
        self.name, self.lookup = name, lookup
        self.done: list[Row] = []
        self.cells: list[Cell] = []
        self.pieces: list[str] = []
        self.cell: dict[str, str] = {}
        self.number = self.column = self.total = 0
        self.in_text = self.in_ruby = self.has_formula = False

    def take(self) -> list[Row]:
        done, self.done = self.done, []
        return done

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if tag in ("c", "si"):
            self.cell, self.pieces, self.has_formula = attributes, [], False
        elif tag in ("v", "t"):
            self.in_text = not self.in_ruby
        elif tag == "row":
            self.number = int(attributes.get("r", self.number + 1))
            self.cells, self.column = [], 0
        elif tag == "f":
            self.has_formula = True
        elif tag == "rPh":  # the reading that Japanese Excel stores beside typed text
            self.in_ruby = True

    def characters(self, text: str) -> None:
        if self.in_text:
            self.pieces.append(text)

    def end(self, tag: str) -> None:
        tag, self.in_text = tag.rpartition(":")[2], False
        if tag == "c" and self.lookup is not None:
            self._store(self.lookup)
        elif tag == "si":
            self._count(1)
            self.done.append((0, [self._text()]))
        elif tag == "row" and any(cell != "" for cell in self.cells):
            self.done.append((self.number, self.cells))
        elif tag == "rPh":
            self.in_ruby = False

    def _text(self) -> str:
        return "".join(self.pieces).replace("_x000D_", "").strip()

    def _store(self, lookup: _Lookup) -> None:
        letters = _COLUMN_LETTERS.match(self.cell.get("r", ""))
        if letters:
            self.column = 0
            for letter in letters[0]:
                self.column = 26 * self.column + ord(letter) - 64
        else:
            self.column += 1
        text, kind = self._text(), self.cell.get("t", "n")
        if not text and self.has_formula and kind == "n":
            text, kind = tr("=formula without a saved value"), "str"
        if text:
            missing = max(self.column - len(self.cells), 0)
            self._count(missing)
            self.cells += [""] * missing
            self.cells[self.column - 1] = lookup.cell(text, kind, self.cell.get("s", "0"))

    def _count(self, cells: int) -> None:
        self.total += cells
        if self.total > limits.TABLE_CELLS:
            limits.check_count(self.total, limits.TABLE_CELLS, self.name, tr("cells"))
