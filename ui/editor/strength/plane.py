"""The c–tan φ plane, on which a strength is dragged."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen
from qgis.PyQt.QtWidgets import QWidget

from ....engine.arrays import Floats
from ....engine.errors import CaseError
from ....engine.report.charts import canvas
from ..chart.gestures import REACH
from ..chart.painting import SectionPainter, frame_of, tint
from ..chart.viewport import Viewport
from .choice import Choice

_LEFT, _TOP, _RIGHT, _BOTTOM = 56, 3, 4, 20  # margins in pixels


class Plane(QWidget):
    dragged = pyqtSignal(float)  # to this c
    picked = pyqtSignal(object)  # a candidate

    def __init__(self, choice: Choice) -> None:
        super().__init__()
        self.choice = choice
        self.setMinimumSize(400, 240)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    @property
    def view(self) -> Viewport:
        width, height = self.width() - _LEFT - _RIGHT, self.height() - _TOP - _BOTTOM
        cohesion, tan_phi = (1.08 * float(values.max()) for values in self.choice.curve.curve)
        scale = width / cohesion
        middle = 0.49 * cohesion, 0.49 * tan_phi
        return Viewport(_LEFT, _TOP, width, height, *middle, scale, height / tan_phi / scale)

    def paintEvent(self, event: Any) -> None:
        choice, view = self.choice, self.view
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor("white"))
            plane = SectionPainter(painter, view)
            plane.axes(("c (kPa)", "tan φ"))
            painter.setClipRect(frame_of(view))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            with suppress(CaseError):
                ends = np.array([_place(*end) for end in choice.range.ends])
                painter.setPen(QPen(tint(canvas.SLIP, 0.22), 11))
                painter.drawLine(QLineF(*view.pixels(ends).ravel()))
            for each in choice.fit.maps:
                style = Qt.PenStyle.DashLine if each.evidence.is_least else Qt.PenStyle.SolidLine
                colour, width = (canvas.INK, 1.8) if each is choice.curve else (canvas.WATER, 1.1)
                plane.line(np.column_stack(each.curve), colour, width, style)
            taken: list[float] = []
            for option in sorted(choice.candidates, key=lambda option: -option.cohesion):
                x, y = view.pixels(_place(option.cohesion, option.phi))
                painter.setPen(QColor(canvas.INK))
                painter.setBrush(QColor(canvas.AMBER))
                painter.drawRect(QRectF(x - 4, y - 4, 8, 8))
                taken.append(
                    min([y - 4, *(other - self.fontMetrics().height() for other in taken)])
                )
                painter.drawText(QPointF(x + 10, max(taken[-1], 14)), option.label)
            if choice.chosen is not None:
                painter.setPen(QPen(QColor("white"), 1.5))
                painter.setBrush(QColor(canvas.SLIP))
                painter.drawEllipse(
                    QPointF(*view.pixels(_place(choice.chosen.cohesion, choice.chosen.phi))), 7, 7
                )

    def mousePressEvent(self, event: Any) -> None:
        pixel = np.array([event.pos().x(), event.pos().y()], dtype=float)
        for option in self.choice.candidates:
            if math.dist(pixel, self.view.pixels(_place(option.cohesion, option.phi))) <= REACH:
                self.picked.emit(option)
                return
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: Any) -> None:
        curve = np.column_stack(self.choice.curve.curve)
        _, _, (cohesion, _) = self.view.nearest_on(curve, (event.pos().x(), event.pos().y()))
        self.dragged.emit(min(round(float(cohesion), 1), float(curve[-1, 0])))


def _place(cohesion: float, phi: float) -> Floats:
    return np.array([cohesion, math.tan(math.radians(phi))])
