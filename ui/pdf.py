"""A report on A4 pages, printed by Qt's text engine."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QMarginsF, QRectF, QSizeF, Qt
from qgis.PyQt.QtGui import (
    QColor,
    QFont,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QTextCursor,
    QTextDocument,
    QTextFormat,
)

from ..engine.report.charts.canvas import cjk_family
from ..engine.report.document import Report
from ..engine.report.html import imprint, to_html

_DPI = 96
_MARGINS_MM = (20, 16, 16, 12)
_FOOTER = 26  # pixels


def write_pdf(report: Report, path: Path) -> None:
    """Raises `OSError` if the file cannot be written."""
    writer = QPdfWriter(str(path))
    writer.setResolution(_DPI)
    writer.setTitle(report.title)
    writer.setCreator(imprint())
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(*_MARGINS_MM), QPageLayout.Unit.Millimeter)
    width, height = writer.width(), writer.height() - _FOOTER

    font = QFont(cjk_family() or "Sans Serif", 9)
    # Hinting for the screen spaces printed letters unevenly.
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    document = QTextDocument()
    document.documentLayout().setPaintDevice(writer)
    document.setDefaultFont(font)
    document.setDocumentMargin(1)
    document.setUseDesignMetrics(True)
    document.setHtml(to_html(report, paper_width=width - 4))
    document.setPageSize(QSizeF(width, height))
    _keep_with_neighbours(document, height)

    painter = QPainter()
    if not painter.begin(writer):
        raise OSError(f"cannot open {path}")
    try:
        pages = document.pageCount()
        for page in range(pages):
            if page:
                writer.newPage()
            painter.save()
            painter.translate(0, -page * height)
            document.drawContents(painter, QRectF(0, page * height, width, height))
            painter.restore()
            footer = QRectF(0, height + 8, width, _FOOTER - 8)
            painter.setFont(QFont(font.family(), 8))
            painter.setPen(QColor("#5a6570"))
            painter.drawText(footer, Qt.AlignmentFlag.AlignLeft, f"{report.title} · {imprint()}")
            painter.drawText(footer, Qt.AlignmentFlag.AlignRight, f"{page + 1} / {pages}")
    finally:
        painter.end()


def _keep_with_neighbours(document: Any, page_height: int) -> None:
    """Start a new page rather than strand a heading or a caption, which Qt would."""
    layout = document.documentLayout()
    group_start = None
    block = document.begin()
    while block.isValid():
        cursor = QTextCursor(block)
        table = cursor.currentTable()
        leads = table is None and (
            block.blockFormat().headingLevel() > 0 or _precedes_table(block) or _is_picture(block)
        )
        if leads and group_start is None:
            group_start = block
        elif not leads and group_start is not None:
            # A short table stays whole; a long one brings its first rows along.
            last = block
            if table is not None:
                row = table.rows() - 1 if table.rows() <= 12 else 3
                last = table.cellAt(row, 0).firstCursorPosition().block()
            first_page, last_page = (
                (layout.blockBoundingRect(b).bottom() - 2) // page_height
                for b in (group_start, last)
            )
            if last_page > first_page:
                form = group_start.blockFormat()
                form.setPageBreakPolicy(QTextFormat.PageBreakFlag.PageBreak_AlwaysBefore)
                QTextCursor(group_start).setBlockFormat(form)
            group_start = None
        block = (block if table is None else table.lastCursorPosition().block()).next()


def _precedes_table(block: Any) -> bool:
    return block.next().isValid() and QTextCursor(block.next()).currentTable() is not None


def _is_picture(block: Any) -> bool:
    return bool(block.text() == "\ufffc")
