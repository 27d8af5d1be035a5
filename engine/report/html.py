"""A report as one HTML page, in the subset that Qt's text engine can also print."""

from __future__ import annotations

import base64
from collections.abc import Iterator, Sequence
from html import escape
from numbers import Real
from typing import Any, NamedTuple

from ..printing import shown
from ..text import tr
from .document import (
    Block,
    Chart,
    Facts,
    Formula,
    Heading,
    Notes,
    Paragraph,
    Report,
    Sheet,
    Table,
    imprint,
)

_STYLE = """
body { color: #1d232a; }
h1 { color: #1f3a52; margin-bottom: 2px; }
h2 { color: #1f3a52; margin-top: 22px; margin-bottom: 4px; }
h3 { color: #1f3a52; margin-top: 14px; margin-bottom: 2px; }
table { border-collapse: collapse; }
th, td { border: 1px solid #b9c2cb; }
th { background-color: #e9eef3; font-weight: normal; }
.total td { background-color: #f4f6f8; font-weight: bold; }
.caption { font-weight: bold; margin-top: 10px; margin-bottom: 3px; }
.aside { color: #5a6570; margin-top: 2px; }
.formula { margin-left: 24px; margin-top: 3px; margin-bottom: 3px; }
.chart { margin-bottom: 0; }
.n { white-space: nowrap; }
ul { margin-top: 2px; margin-bottom: 2px; }
.warning { color: #8a4500; }
"""
_ON_SCREEN = """
body { font: 15px/1.5 "Segoe UI", "Yu Gothic UI", "Hiragino Sans", "Noto Sans CJK JP", sans-serif;
       max-width: 60em; margin: 2em auto; padding: 0 1em; background: white; }
table { font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 2px 8px; }
img { max-width: 100%; height: auto; }
@page { size: A4; margin: 15mm; }
@page sheet { size: A4 landscape; margin: 12mm 14mm; }
.sheet { page: sheet; }
@media print { body { max-width: none; margin: 0; padding: 0; } .sheet img { max-width: none; } }
"""
_ON_PAPER = """
h1 { font-size: 17pt; } h2 { font-size: 12pt; } h3 { font-size: 10pt; }
th, td { font-size: 7.5pt; padding-left: 5px; padding-right: 5px; }
"""
_SCREEN_WIDTH = 860
_SHORT_CELL = 16  # characters that stay on one line
PAPER_STYLE = _STYLE + _ON_PAPER


class Piece(NamedTuple):
    """HTML that is laid out as a unit. One that `leads` must not end a page.

    That of a `sheet` is its caption alone, as each writer draws a sheet in its own way.
    """

    html: str
    leads: bool = False
    sheet: Sheet | None = None


def to_html(report: Report) -> str:
    """A page that needs no other file."""
    body = "\n".join(_on_screen(piece) for piece in pieces(report, _SCREEN_WIDTH))
    # The catalogue of each language translates this to its own code.
    language = tr("en")
    return (
        f'<!DOCTYPE html>\n<html lang="{escape(language)}"><head><meta charset="utf-8">'
        f"<title>{escape(report.title)}</title><style>{_STYLE}{_ON_SCREEN}</style></head>\n"
        f"<body>{body}\n</body></html>\n"
    )


def pieces(report: Report, width: int) -> Iterator[Piece]:
    """The report from top to bottom, with charts `width` pixels wide."""
    yield Piece(f"<h1>{escape(report.title)}</h1>{_aside(imprint())}")
    for block in report.blocks:
        yield from _block(block, width)


def _block(block: Block, width: int) -> Iterator[Piece]:
    if isinstance(block, Heading):
        yield Piece(f"<h{block.level + 1}>{escape(block.text)}</h{block.level + 1}>", leads=True)
    elif isinstance(block, Paragraph):
        yield Piece(f"<p>{escape(block.text)}</p>")
    elif isinstance(block, Formula):
        yield Piece("".join(f'<p class="formula">{escape(line)}</p>' for line in block.lines))
    elif isinstance(block, Notes):
        kind = ' class="warning"' if block.warning else ""
        yield from (Piece(f"<ul><li{kind}>{escape(item)}</li></ul>") for item in block.items)
    elif isinstance(block, Facts):
        rows = (
            f'<tr><th align="left">{escape(name)}</th><td>{escape(shown(value, digits))}</td></tr>'
            for name, value, digits in block.items
        )
        yield from _framed(block.caption, "".join(rows))
    elif isinstance(block, Sheet):
        yield Piece(_aside(block.caption), sheet=block)
    elif isinstance(block, Chart):
        across, down = block.figure.get_size_inches()
        image = _image(block, f'width="{width}" height="{round(width * down / across)}"')
        yield Piece(image + _aside(block.caption))
    else:
        yield from _table(block)


def _on_screen(piece: Piece) -> str:
    if piece.sheet is None:
        return piece.html
    image = _image(piece.sheet, f'style="width: {piece.sheet.figure.get_figwidth():.4f}in"')
    return f'<div class="sheet">{image}{piece.html}</div>'


def _image(chart: Chart, size: str) -> str:
    source = f"data:image/png;base64,{base64.b64encode(chart.png).decode()}"
    return f'<p class="chart"><img alt="{escape(chart.caption)}" {size} src="{source}"></p>'


def _table(table: Table) -> Iterator[Piece]:
    def cells(row: Sequence[Any]) -> str:
        return "".join(_cell(value, column.digits) for value, column in zip(row, table.columns))

    head = "".join(f"<th>{escape(column.label)}</th>" for column in table.columns)
    rows = "".join(f"<tr>{cells(row)}</tr>\n" for row in table.rows[: table.rows_shown])
    total = "" if table.total is None else f'<tr class="total">{cells(table.total)}</tr>'
    yield from _framed(table.caption, f"<thead><tr>{head}</tr></thead>{rows}{total}")
    if table.cut_note:
        yield Piece(_aside(table.cut_note))


def _cell(value: Any, digits: int | None) -> str:
    text = shown(value, digits)
    unbroken = ' class="n"' if len(text) <= _SHORT_CELL else ""
    aligned = ' align="right"' if isinstance(value, Real) or value is None else ""
    return f"<td{unbroken}{aligned}>{escape(text)}</td>"


def _framed(caption: str, rows: str) -> Iterator[Piece]:
    yield Piece(f'<p class="caption">{escape(caption)}</p>', leads=True)
    yield Piece(f'<table cellspacing="0" cellpadding="1">{rows}</table>')


def _aside(text: str) -> str:
    return f'<p class="aside">{escape(text)}</p>'
