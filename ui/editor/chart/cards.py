"""Results in words, painted in the sky of the chart."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QPainter

from ....engine.methods import Status
from ....engine.report.charts import canvas
from ....engine.text import tr
from ..state import EditorState
from .painting import tint
from .viewport import Viewport

_WIDEST, _PAD = 290, 6
_WRAPPED = int(Qt.TextFlag.TextWordWrap)
CAUTION = "#b3610a"


class Card(NamedTuple):
    heading: str
    text: str
    colour: str
    is_large: bool = False


def result_card(state: EditorState) -> Card | None:
    """F and what goes with it, or why there is none."""
    _, stability, problem = state.outcome
    if problem is not None and problem.status == Status.NO_STRENGTH.code:
        remedy = tr("Type c and φ, for the slip or for each stratum, or run the back analysis.")
        return Card(tr("No strength yet"), remedy, canvas.INK)
    if problem is not None:
        return Card(tr("No factor of safety"), problem.message, canvas.SLIP)
    if stability is None or state.drawing is None:
        return None
    planned, factor = state.drawing.settings["planned_fs"], stability.factor
    scale = "" if math.isnan(stability.scale) else f", λ = {stability.scale:.3f}"
    rows = [
        stability.solver.method.label + scale,
        tr("Restraint {force:,.0f} kN/m for Fp = {planned:.2f}").format(
            force=stability.restraint(planned), planned=planned
        ),
    ]
    if stability.kh:
        rows.append(f"kh = {stability.kh:g}")
    if stability.mass.section.water is None and not stability.mass.section.ru:
        rows.append(tr("Dry: there is no water table"))
    strata, own = stability.mass.section.strata, state.strength
    if (own["c"] is not None and any(each.cohesion is not None for each in strata)) or (
        own["phi"] is not None and any(each.phi is not None for each in strata)
    ):
        rows.append(tr("The slip's strength overrides the strata"))
    if state.has_left_back_analysis:
        rows.append(tr("Changed since the back analysis"))
    if state.warnings:
        rows.append(tr("Warnings: {count} (see Analysis)").format(count=len(state.warnings)))
    shown = round(factor, 3)
    colour = canvas.SLIP if shown < 1 else CAUTION if shown < planned else canvas.GREEN
    return Card(f"F = {factor:.3f}", "\n".join(rows), colour, is_large=True)


def paint_notice(painter: QPainter, frame: QRectF, trouble: str) -> None:
    """What stands in for the section while there is none."""
    painter.fillRect(frame, QColor("white"))
    painter.setPen(QColor(canvas.SLIP if trouble else "#5b6670"))
    text = trouble or tr("The section appears here once you draw a profile line.")
    flags = _WRAPPED | int(Qt.AlignmentFlag.AlignCenter)
    painter.drawText(frame.adjusted(40, 0, -40, 0), flags, text)


def paint_banner(painter: QPainter, frame: QRectF, message: str, is_fault: bool) -> None:
    """A message across the foot of the chart, above the cursor's readout."""
    flags = _WRAPPED | int(Qt.AlignmentFlag.AlignBottom)
    room = frame.adjusted(2 * _PAD, 0, -2 * _PAD, -26)
    box = painter.boundingRect(room, flags, message)
    ink, paper = ("#9e1b20", "#fdecec") if is_fault else ("#174a75", "#e8f2fb")
    painter.setPen(tint(ink, 0.5))
    painter.setBrush(tint(paper, 0.95))
    painter.drawRoundedRect(box.adjusted(-_PAD, -3, _PAD, 3), 4, 4)
    painter.setPen(QColor(ink))
    painter.drawText(room, flags, message)


def paint_cards(painter: QPainter, view: Viewport, cards: Sequence[Card], on_right: bool) -> None:
    room = QRectF(0, 0, min(_WIDEST, 0.65 * view.width), view.height)
    plain, y = painter.font(), view.top + _PAD
    for card in cards:
        bold = QFont(plain)
        bold.setBold(True)
        if card.is_large:
            bold.setPointSizeF(1.7 * painter.fontInfo().pointSizeF())
        parts = [(bold, card.heading, card.colour), (plain, card.text, canvas.INK)]
        sizes = []
        for font, text, _ in parts:
            painter.setFont(font)
            sizes.append(painter.boundingRect(room, _WRAPPED, text))
        width = max(size.width() for size in sizes) + 2 * _PAD + 1
        x = view.left + (view.width - width - _PAD if on_right else _PAD)
        painter.setPen(tint(card.colour, 0.6))
        painter.setBrush(tint("white", 0.88))
        box = QRectF(x, y, width, sum(size.height() for size in sizes) + _PAD)
        painter.drawRoundedRect(box, 4, 4)
        y += _PAD / 2
        for (font, text, colour), size in zip(parts, sizes):
            painter.setFont(font)
            painter.setPen(QColor(colour))
            painter.drawText(room.translated(x + _PAD, y), _WRAPPED, text)
            y += size.height()
        y += 1.5 * _PAD
