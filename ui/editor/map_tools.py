"""The editor on the map: its tools, the section's highlight, and the shared cursor."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapTool, QgsRubberBand, QgsSnapIndicator, QgsVertexMarker
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QObject, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...engine.report.charts import canvas as colours
from ..layers.outdated import plan_of
from .chart.painting import tint
from .state import EditorState

_LINE = QgsWkbTypes.GeometryType.LineGeometry
_CURSOR_REACH = 30  # pixels from the section's line
_Key = Qt.Key
_KEYS = (_Key.Key_Escape, _Key.Key_Backspace, _Key.Key_Delete, _Key.Key_Return, _Key.Key_Enter)


class ClickTool(QgsMapTool):
    """Collects snapped clicks in the map's CRS: a line, or with `takes_one` a single point."""

    drawn = pyqtSignal(list)
    cancelled = pyqtSignal()

    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self.takes_one = self.may_take_one = self._is_second_click = False
        self.points: list[QgsPointXY] = []
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._snap = QgsSnapIndicator(canvas)
        self._band = QgsRubberBand(canvas, _LINE)
        self._band.setColor(QColor(colours.SLIP))
        self._band.setWidth(2)

    def activate(self) -> None:
        super().activate()
        self.canvas().installEventFilter(self)

    def deactivate(self) -> None:
        self.canvas().removeEventFilter(self)
        self.restart()
        self._snap.setVisible(False)
        super().deactivate()

    def restart(self) -> None:
        self.points = []
        self._band.reset(_LINE)

    def close(self) -> None:
        _remove(self.canvas(), self._band)
        del self._snap

    def canvasMoveEvent(self, event: Any) -> None:
        ahead = event.snapPoint()
        self._snap.setMatch(event.mapPointMatch())
        self._show(ahead)

    def canvasReleaseEvent(self, event: Any) -> None:
        if self._is_second_click:
            return
        if event.button() == Qt.MouseButton.RightButton:
            self._finish()
        elif event.button() == Qt.MouseButton.LeftButton:
            point = event.snapPoint()
            if point not in self.points[-1:]:
                self.points.append(point)
            self._finish() if self.takes_one else self._show()

    def canvasPressEvent(self, event: Any) -> None:
        self._is_second_click = False

    def canvasDoubleClickEvent(self, event: Any) -> None:
        self._is_second_click = True
        if len(self.points) > 1:
            self._finish()

    def eventFilter(self, watched: Any, event: Any) -> bool:
        """Takes its keys before QGIS, whose Backspace deletes the selected features."""
        kind = event.type()
        if kind not in (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress):
            return False
        if event.key() not in _KEYS:
            return False
        event.accept()
        if kind == QEvent.Type.ShortcutOverride:
            return True
        if event.key() == _Key.Key_Escape:
            self.cancelled.emit()
        elif event.key() in (_Key.Key_Return, _Key.Key_Enter):
            self._finish()
        else:
            del self.points[-1:]
            self._show()
        return True

    def _show(self, *ahead: QgsPointXY) -> None:
        self._band.reset(_LINE)
        for point in [*self.points, *ahead] if self.points else []:
            self._band.addPoint(point)

    def _finish(self) -> None:
        points = self.points
        self.restart()
        if len(points) >= (1 if self.takes_one or self.may_take_one else 2):
            self.drawn.emit(points)
        else:
            self.cancelled.emit()


class MapLink(QObject):
    """Shows the current section on the map, and tells where along it the mouse is."""

    hovered = pyqtSignal(object)  # a chainage, or None

    def __init__(self, canvas: Any, state: EditorState) -> None:
        super().__init__()
        self._canvas, self._state = canvas, state
        self._is_shown = False
        self.highlight = QgsRubberBand(canvas, _LINE)
        self.highlight.setColor(tint(colours.AMBER, 0.4))
        self.highlight.setWidth(9)
        self.marker = QgsVertexMarker(canvas)
        self.marker.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self.marker.setColor(QColor(colours.INK))
        self.marker.setFillColor(QColor(colours.AMBER))
        self.marker.setIconSize(11)
        self.marker.setPenWidth(2)
        self.marker.hide()
        for signal, slot in self._connections():
            signal.connect(slot)

    def close(self) -> None:
        for signal, slot in self._connections():
            signal.disconnect(slot)
        _remove(self._canvas, self.highlight)
        _remove(self._canvas, self.marker)

    def set_shown(self, is_shown: bool) -> None:
        self._is_shown = is_shown
        self._refresh()

    def mark(self, chainage: float | None) -> None:
        drawing = self._state.drawing
        self.marker.hide()
        if chainage is not None and drawing is not None:
            x, y = drawing.site.alignment.position(chainage)
            with suppress(QgsCsException):
                self.marker.setCenter(self._to_map().transform(QgsPointXY(float(x), float(y))))
                self.marker.show()

    def zoom_to_section(self) -> None:
        line = self.highlight.asGeometry()
        if not line.isEmpty():
            box = line.boundingBox()
            self._canvas.setExtent(box.buffered(0.2 * max(box.width(), box.height())))
            self._canvas.refresh()

    def shifted_to(self, point: QgsPointXY) -> list[QgsPointXY]:
        """The section's line on the map, moved square to itself until it passes through a point."""
        alignment, to_map = self._state.opened()[1].site.alignment, self._to_map()
        back = QgsCoordinateTransform(to_map.destinationCrs(), to_map.sourceCrs(), to_map.context())
        place = back.transform(point)
        foot = np.ravel(alignment.position(alignment.locate(place.x(), place.y())[0]))
        moved = plan_of(alignment) + np.array([place.x(), place.y()]) - foot
        return [to_map.transform(QgsPointXY(*each)) for each in moved.tolist()]

    def _connections(self) -> list[tuple[Any, Any]]:
        return [
            (self._canvas.xyCoordinates, self._moved),
            (self._canvas.destinationCrsChanged, self._refresh),
            (self._state.changed, self._refresh),
        ]

    def _to_map(self) -> QgsCoordinateTransform:
        store, _ = self._state.opened()
        crs = self._canvas.mapSettings().destinationCrs()
        return QgsCoordinateTransform(store.crs, crs, store.project)

    def _refresh(self) -> None:
        drawing = self._state.drawing
        self.highlight.reset(_LINE)
        self.marker.hide()
        if drawing is not None and self._is_shown:
            plan = plan_of(drawing.site.alignment).tolist()
            line = QgsGeometry.fromPolylineXY([QgsPointXY(*point) for point in plan])
            with suppress(QgsCsException):
                line.transform(self._to_map())
                self.highlight.setToGeometry(line, None)

    def _moved(self, point: QgsPointXY) -> None:
        drawing, line, chainage = self._state.drawing, self.highlight.asGeometry(), None
        reach = _CURSOR_REACH * self._canvas.mapUnitsPerPixel()
        if drawing is not None and 0 <= line.distance(QgsGeometry.fromPointXY(point)) <= reach:
            to_map, alignment = self._to_map(), drawing.site.alignment
            back = QgsCoordinateTransform(
                to_map.destinationCrs(), to_map.sourceCrs(), to_map.context()
            )
            with suppress(QgsCsException):
                place = back.transform(point)
                along, _ = alignment.locate(place.x(), place.y())
                chainage = float(np.clip(along[0], 0, alignment.length))
        self.mark(chainage)
        self.hovered.emit(chainage)


def _remove(canvas: Any, item: Any) -> None:
    canvas.scene().removeItem(item)
    sip.delete(item)
