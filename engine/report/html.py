"""A report as one HTML page, in the subset that Qt's text engine can also print."""

from __future__ import annotations

import base64
from collections.abc import Sequence
from datetime import date
from html import escape
from numbers import Real
from typing import Any

from ..text import tr
from ..version import VERSION
from .document import (
    Block,
    Chart,
    Facts,
    Formula,
    Heading,
    Notes,
    Paragraph,
    Report,
    Table,
    is_blank,
    shown,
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
.warning { color: #8a4500; }
"""
_ON_SCREEN = """
body { font: 15px/1.5 "Segoe UI", "Yu Gothic UI", "Hiragino Sans", "Noto Sans CJK JP", sans-serif;
       max-width: 60em; margin: 2em auto; padding: 0 1em; background: white; }
table { font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 2px 8px; }
img { max-width: 100%; height: auto; }
@page { size: A4; margin: 15mm; }
"""
_ON_PAPER = """
h1 { font-size: 17pt; } h2 { font-size: 12pt; } h3 { font-size: 10pt; }
th, td { font-size: 7.5pt; }
"""
_SCREEN_WIDTH = 860


def to_html(report: Report, *, paper_width: int | None = None) -> str:
    """A page that needs no other file. With `paper_width` (pixels) it is laid out for print."""
    style = _STYLE + (_ON_PAPER if paper_width else _ON_SCREEN)
    body = "\n".join(_block(block, paper_width or _SCREEN_WIDTH) for block in report.blocks)
    # The catalogue of each language translates this to its own code.
    language = tr("en")
    return (
        f'<!DOCTYPE html>\n<html lang="{escape(language)}"><head><meta charset="utf-8">'
        f"<title>{escape(report.title)}</title><style>{style}</style></head>\n<body>"
        f'<h1>{escape(report.title)}</h1><p class="aside">{escape(imprint())}</p>\n'
        f"{body}\n</body></html>\n"
    )


def imprint() -> str:
    return f"Suberi {VERSION} · {date.today().isoformat()}"


def _block(block: Block, width: int) -> str:
    if isinstance(block, Heading):
        return f"<h{block.level + 1}>{escape(block.text)}</h{block.level + 1}>"
    if isinstance(block, Paragraph):
        return f"<p>{escape(block.text)}</p>"
    if isinstance(block, Formula):
        return "".join(f'<p class="formula">{escape(line)}</p>' for line in block.lines)
    if isinstance(block, Notes):
        kind = ' class="warning"' if block.warning else ""
        items = "".join(f"<li{kind}>{escape(item)}</li>" for item in block.items)
        return f"<ul>{items}</ul>" if items else ""
    if isinstance(block, Facts):
        rows = (
            f'<tr><th align="left">{escape(name)}</th><td>{escape(shown(value, digits))}</td></tr>'
            for name, value, digits in block.items
        )
        return _framed(block.caption, "".join(rows))
    if isinstance(block, Chart):
        across, down = block.figure.get_size_inches()
        caption = escape(block.caption)
        return (
            f'<p><img alt="{caption}" width="{width}" height="{round(width * down / across)}" '
            f'src="data:image/png;base64,{base64.b64encode(block.png).decode()}"></p>'
            f'<p class="aside">{caption}</p>'
        )
    return _table(block)


def _table(table: Table) -> str:
    def cells(row: Sequence[Any]) -> str:
        return "".join(
            f'<td align="{"right" if isinstance(value, Real) or is_blank(value) else "left"}">'
            f"{escape(shown(value, column.digits))}</td>"
            for value, column in zip(row, table.columns)
        )

    head = "".join(f"<th>{escape(column.label)}</th>" for column in table.columns)
    rows = "".join(f"<tr>{cells(row)}</tr>\n" for row in table.rows[: table.rows_shown])
    total = "" if table.total is None else f'<tr class="total">{cells(table.total)}</tr>'
    html = _framed(table.caption, f"<thead><tr>{head}</tr></thead>{rows}{total}")
    if len(table.rows) > table.rows_shown:
        note = tr("The first {shown:,} of {count:,} rows; the exported tables have them all.")
        note = note.format(shown=table.rows_shown, count=len(table.rows))
        html += f'<p class="aside">{escape(note)}</p>'
    return html


def _framed(caption: str, rows: str) -> str:
    return (
        f'<p class="caption">{escape(caption)}</p>'
        f'<table cellspacing="0" cellpadding="2">{rows}</table>'
    )
