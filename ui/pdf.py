"""A report on A4 pages.

Qt lays out each piece and this module places them. Qt's own paging strands headings, and drops
the text that follows a table of several pages.
"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QMarginsF, QRectF, Qt
from qgis.PyQt.QtGui import (
    QColor,
    QFont,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QTextDocument,
    QTextOption,
    QTextTable,
)

from ..engine.report import PAPER_STYLE, Piece, Report, imprint, pieces
from ..engine.report.charts import cjk_family

_DPI = 96
_MARGINS_MM = (20, 16, 16, 12)
_FOOTER = 26  # pixels, as are the lengths below
_GAP, _GAP_BEFORE_HEADING = 3, 12
_LATIN_FAMILIES = ["Arial", "Helvetica", "Liberation Sans", "DejaVu Sans"]
_SHORT_TABLE = 14  # rows; it stays on one page
_FIRST_ROWS = 4  # of a longer table stay with its caption


class _Laid(NamedTuple):
    """A piece, and the heights in it at which a page may end."""

    document: Any
    scale: float  # below 1 for a table wider than the page
    stops: list[float]
    head: float  # the height of a header row that each page repeats
    leads: bool


class _Strip(NamedTuple):
    laid: _Laid
    top: float
    bottom: float
    y: float


def write_pdf(report: Report, path: Path) -> None:
    """Raises `OSError` if the file cannot be written."""
    writer = QPdfWriter(str(path))
    writer.setResolution(_DPI)
    writer.setTitle(report.title)
    writer.setCreator(imprint())
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(*_MARGINS_MM), QPageLayout.Unit.Millimeter)
    width, height = writer.width(), writer.height() - _FOOTER
    laid = [_lay_out(piece, writer, width) for piece in pieces(report, width - 2)]
    pages = _paginate(laid, height)

    painter = QPainter()
    if not painter.begin(writer):
        raise OSError(f"cannot open {path}")
    try:
        painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        for number, page in enumerate(pages, start=1):
            if number > 1:
                writer.newPage()
            for strip in page:
                _draw(painter, strip, width)
            footer = QRectF(0, height + 8, width, _FOOTER - 8)
            painter.setFont(_font(7.5))
            painter.setPen(QColor("#5a6570"))
            painter.drawText(footer, Qt.AlignmentFlag.AlignLeft, f"{report.title} · {imprint()}")
            painter.drawText(footer, Qt.AlignmentFlag.AlignRight, f"{number} / {len(pages)}")
    finally:
        painter.end()


def _font(points: float) -> QFont:
    font = QFont()
    # This comes first: under Qt 6 it replaces the whole list.
    font.setFamily(_LATIN_FAMILIES[0])
    # Digits from a CJK font cannot always be searched for or copied in the PDF.
    font.setFamilies([*_LATIN_FAMILIES, *filter(None, [cjk_family()])])
    font.setPointSizeF(points)
    # Hinting for the screen spaces printed letters unevenly.
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


def _lay_out(piece: Piece, writer: QPdfWriter, width: int) -> _Laid:
    document = QTextDocument()
    layout = document.documentLayout()
    layout.setPaintDevice(writer)
    document.setDefaultFont(_font(9))
    document.setDefaultStyleSheet(PAPER_STYLE)
    document.setDocumentMargin(1)
    document.setIndentWidth(18)
    if piece.html.startswith("<table"):
        # A wide table is scaled to fit, which reads better than headings split mid-word.
        whole_words = QTextOption()
        whole_words.setWrapMode(QTextOption.WrapMode.WordWrap)
        document.setDefaultTextOption(whole_words)
    document.setUseDesignMetrics(True)
    document.setHtml(f"<body>{piece.html}</body>")
    document.setTextWidth(width)
    size = document.size()
    scale = min(1.0, width / size.width())
    stops, head = [], 0.0
    for table in document.rootFrame().childFrames():
        if isinstance(table, QTextTable) and table.rows() > _SHORT_TABLE:
            cells = (table.cellAt(row, 0).firstCursorPosition() for row in range(table.rows()))
            # Each row begins a border and a pixel of padding above its text.
            tops = [scale * (layout.blockBoundingRect(cell.block()).top() - 1) for cell in cells]
            stops = tops[_FIRST_ROWS:-1]
            head = tops[1] if table.format().headerRowCount() else 0.0
    return _Laid(document, scale, [*stops, scale * size.height()], head, piece.leads)


def _paginate(laid: Sequence[_Laid], height: float) -> list[list[_Strip]]:
    pages: list[list[_Strip]] = [[]]
    y = 0.0
    for index, piece in enumerate(laid):
        follows = index > 0 and laid[index - 1].leads
        if y:
            y += _GAP_BEFORE_HEADING if piece.leads and not follows else _GAP
        if y and not follows and y + _needed(laid[index:]) > height:
            pages.append([])
            y = 0.0
        top = 0.0
        while True:
            fitting = [stop for stop in piece.stops if top < stop <= top + height - y]
            # What fits on no page is cut, and not lost.
            bottom = fitting[-1] if fitting else top + height - y
            pages[-1].append(_Strip(piece, top, bottom, y))
            y, top = y + bottom - top, bottom
            if bottom >= piece.stops[-1]:
                break
            pages.append([_Strip(piece, 0, piece.head, 0)] if piece.head else [])
            y = piece.head
    return pages


def _needed(laid: Sequence[_Laid]) -> float:
    """The height of some headings and the first part of what they lead."""
    total = 0.0
    for piece in laid:
        total += piece.stops[0] + _GAP
        if not piece.leads:
            break
    return total


def _draw(painter: QPainter, strip: _Strip, width: int) -> None:
    scale = strip.laid.scale
    painter.save()
    painter.translate(0, strip.y - strip.top)
    painter.scale(scale, scale)
    area = QRectF(0, strip.top / scale, width / scale, (strip.bottom - strip.top) / scale)
    strip.laid.document.drawContents(painter, area)
    painter.restore()
