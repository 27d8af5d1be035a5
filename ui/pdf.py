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

from ..engine.report import PAPER_STYLE, Piece, Report, Sheet, imprint, pieces
from ..engine.report.charts import cjk_family, text_of
from .pdf_text import with_true_text

_DPI = 96
_MM = _DPI / 25.4
# What is printed on, with the footer: left, top, width and height.
_PORTRAIT = QRectF(20 * _MM, 16 * _MM, 174 * _MM, 269 * _MM)
_LANDSCAPE = QRectF(15 * _MM, 9 * _MM, 267 * _MM, 196 * _MM)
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
    sheet: Sheet | None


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
    writer.setPageMargins(QMarginsF(0, 0, 0, 0))
    parts = list(pieces(report, int(_PORTRAIT.width()) - 2))
    laid = [_lay_out(part, writer, _frame(parts[at:]).width()) for at, part in enumerate(parts)]
    pages = _paginate(laid, _PORTRAIT.height() - _FOOTER)

    painter = QPainter()
    if not painter.begin(writer):
        raise OSError(f"cannot open {path}")
    try:
        painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        for number, page in enumerate(pages, start=1):
            turned = page[-1].laid.sheet is not None
            if number > 1:
                sides = QPageLayout.Orientation
                writer.setPageOrientation(sides.Landscape if turned else sides.Portrait)
                writer.newPage()
            frame = _LANDSCAPE if turned else _PORTRAIT
            for strip in page:
                _draw(painter, strip, frame)
            footer = frame.adjusted(0, frame.height() - _FOOTER + 8, 0, 0)
            painter.setFont(_font(7.5))
            painter.setPen(QColor("#5a6570"))
            painter.drawText(footer, Qt.AlignmentFlag.AlignLeft, f"{report.title} · {imprint()}")
            painter.drawText(footer, Qt.AlignmentFlag.AlignRight, f"{number} / {len(pages)}")
    finally:
        painter.end()
    text = [piece.document.toPlainText() for piece in laid]
    text += [text_of(piece.sheet.figure) for piece in laid if piece.sheet]
    path.write_bytes(with_true_text(path.read_bytes(), "".join(text), _font(9)))


def _frame(rest: Sequence[Piece] | Sequence[_Laid]) -> QRectF:
    """Where the first of these pieces goes: headings join the sheet that they lead."""
    for piece in rest:
        if not piece.leads:
            return _LANDSCAPE if piece.sheet else _PORTRAIT
    return _PORTRAIT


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


def _lay_out(piece: Piece, writer: QPdfWriter, width: float) -> _Laid:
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
    return _Laid(document, scale, [*stops, scale * size.height()], head, piece.leads, piece.sheet)


def _paginate(laid: Sequence[_Laid], height: float) -> list[list[_Strip]]:
    pages: list[list[_Strip]] = [[]]
    y = 0.0
    for index, piece in enumerate(laid):
        follows = index > 0 and laid[index - 1].leads
        if _frame(laid[index:]) is _LANDSCAPE:
            if not follows:
                pages.append([])
                y = 0.0
            pages[-1].append(_Strip(piece, 0, piece.stops[-1], y))
            # A sheet fills its page.
            y = height if piece.sheet else y + piece.stops[-1]
            continue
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


def _draw(painter: QPainter, strip: _Strip, frame: QRectF) -> None:
    scale, width = strip.laid.scale, frame.width()
    painter.save()
    painter.translate(frame.left(), frame.top() + strip.y - strip.top)
    if strip.laid.sheet:
        # Imported late: the plugin loads without matplotlib.
        from .painted_figure import paint_figure

        figure = strip.laid.sheet.figure
        across, down = figure.get_size_inches() * _DPI
        paint_figure(painter, figure, QRectF((width - across) / 2, 0, across, down), _font(9))
        painter.translate(0, down)
    painter.scale(scale, scale)
    area = QRectF(0, strip.top / scale, width / scale, (strip.bottom - strip.top) / scale)
    strip.laid.document.drawContents(painter, area)
    painter.restore()
