"""The chart: it shows the section, and turns the mouse and keys into commands."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QEvent, QRectF, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeySequence, QPainter, QPixmap
from qgis.PyQt.QtWidgets import QMenu, QWidget

from ....engine.arrays import Floats
from ....engine.errors import CaseError
from ....engine.report.charts import canvas
from ....engine.text import tr
from .. import commands
from ..cards import outdated_text
from ..drawing import Drawing
from ..lines import Line
from ..state import EditorState
from ..tools import Tool
from .gestures import REACH, Hit, Sketch, dragged, hit_at
from .painting import COLOURS, SectionPainter, frame_of, paint_notice, points_of
from .viewport import Viewport

_LEFT, _TOP, _RIGHT, _BOTTOM = 56, 17, 4, 20  # margins in pixels
_DRAG_START = 3  # pixels
_Key, _Button = Qt.Key, Qt.MouseButton
_KEYS = (_Key.Key_Escape, _Key.Key_Delete, _Key.Key_Backspace, _Key.Key_Return, _Key.Key_Enter)


class Chart(QWidget):
    hovered = pyqtSignal(object)  # a chainage, or None
    sketched = pyqtSignal(object, object)  # the tool, and the line drawn with it
    cancelled = pyqtSignal()
    paste_asked = pyqtSignal()

    def __init__(self, state: EditorState) -> None:
        super().__init__()
        self.state, self.view = state, Viewport()
        self.exaggeration: float | None = 1.0
        self.cursor_at: tuple[float, float | None] | None = None
        self.active_point: int | None = None
        self._found: Floats | None = None
        self._sketch: Sketch | None = None
        self._ahead: Floats | None = None  # where the next click of the sketch would land
        self._pressed: Floats | None = None
        self._held: Hit | None = None
        self._moved: Line | None = None
        self._is_fitted = True
        self._ground_shown: Any = None
        self._backdrop: tuple[Viewport, Any, QPixmap] | None = None
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumSize(260, 130)
        state.changed.connect(self._refresh)
        state.previewed.connect(self.update)

    def sizeHint(self) -> QSize:
        return QSize(800, 230)

    def set_tool(self, tool: Tool) -> None:
        self._sketch = None if tool is Tool.SELECT or tool.draws_profile else Sketch(tool)
        self._look_ahead(None)
        self.setCursor(Qt.CursorShape.CrossCursor if self._sketch else Qt.CursorShape.ArrowCursor)
        self.update()

    def show_cursor(self, chainage: float | None, elevation: float | None = None) -> None:
        place = None if chainage is None else (chainage, elevation)
        if place != self.cursor_at:
            self.cursor_at = place
            self.update()

    def show_found(self, surface: Floats | None) -> None:
        """A slip that a search found."""
        self._found = surface
        self.update()

    def fit(self) -> None:
        self._is_fitted = True
        width, height = self.width() - _LEFT - _RIGHT, self.height() - _TOP - _BOTTOM
        self.view = replace(self.view, left=_LEFT, top=_TOP, width=width, height=height)
        if self.state.drawing is not None:
            self.view = self.view.fitted(_extent(self.state.drawing), self.exaggeration)
        self.update()

    def resizeEvent(self, event: Any) -> None:
        kept, is_fitted = self.view, self._is_fitted
        self.fit()
        if not is_fitted:
            self._look(replace(kept, width=self.view.width, height=self.view.height))

    def paintEvent(self, event: Any) -> None:
        with QPainter(self) as painter:
            if self.state.drawing is None:
                paint_notice(painter, QRectF(self.rect()), self.state.trouble)
            else:
                self._paint_section(painter, self.state.drawing)

    def _paint_section(self, painter: QPainter, drawing: Drawing) -> None:
        state = self.state
        painter.drawPixmap(0, 0, self._backdrop_of(drawing))
        section = self._section_painter(painter)
        self._clip(painter)
        section.outdated(drawing)
        section.lines(drawing, state.outcome, state.slip)
        section.works(drawing)
        if self._is_moving_soil:
            section.neutral_point(state.neutral_point, drawing.surface)
        if self._found is not None:
            section.line(self._found, canvas.GREEN, 2.2, Qt.PenStyle.DashLine)
        section.sticks(drawing.sticks)
        if self._sketch is None and state.picked is not None:
            section.handles(state.picked.points, COLOURS[state.picked.table], self.active_point)
        elif self._sketch is not None and (self._sketch.points or self._ahead is not None):
            draft = self._sketch.line(drawing, *([] if self._ahead is None else [self._ahead]))
            section.draft(draft, COLOURS[draft.table])
            section.handles(draft.points, COLOURS[draft.table])
        # Words stay in the margin above, where they hide nothing.
        painter.setClipping(False)
        if self.cursor_at is not None:
            section.cursor(drawing.surface, *self.cursor_at)
        elif not state.outdated:
            section.legend(drawing, state.outcome)
        if state.outdated:
            section.caution(outdated_text(state.outdated))

    @property
    def _is_moving_soil(self) -> bool:
        line = self._sketch.tool if self._sketch else self.state.picked
        return line is not None and line.table == "earthworks"

    def mousePressEvent(self, event: Any) -> None:
        drawing, pixel = self.state.drawing, _pixel(event.pos())
        self.state.say("")
        if drawing is None or self._held is not None:
            return
        if event.button() == _Button.RightButton:
            self._finish_sketch() if self._sketch else self._offer_menu(drawing, event.pos())
        elif event.button() == _Button.LeftButton and self._sketch is not None:
            self._sketch.points.append(self._sketch.next_point(self._stored(), self.view, pixel))
            self._finish_sketch() if self._sketch.is_complete else self.update()
        else:
            hit = self._pick(drawing, pixel) if event.button() == _Button.LeftButton else None
            self._pressed, self._held = pixel, hit if hit and hit.place is None else None

    def mouseMoveEvent(self, event: Any) -> None:
        drawing, pixel = self.state.drawing, _pixel(event.pos())
        if drawing is None:
            return
        x, z = self.view.metres(pixel)
        if self._pressed is not None and self._held is None:
            self._look(self.view.panned(pixel - self._pressed))
            self._pressed = pixel
        elif self._pressed is not None and self._held is not None:
            if self._moved is not None or np.abs(pixel - self._pressed).max() >= _DRAG_START:
                pulling = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
                self._moved = dragged(
                    self._held, self._stored().ground_of(self._held.line), self.view, pixel, pulling
                )
                self.state.preview(self._moved)
                x, z = self._moved.points[self._held.at]
        elif self._sketch is not None:
            x, z = ahead = self._sketch.next_point(self._stored(), self.view, pixel)
            self._look_ahead(ahead)
        else:
            hit, shapes = hit_at(drawing, self.state.picked, self.view, pixel), Qt.CursorShape
            on_line = shapes.PointingHandCursor if hit else shapes.ArrowCursor
            self.setCursor(shapes.SizeAllCursor if hit and hit.place is None else on_line)
        chainage = float(x) if drawing.ground.start <= x <= drawing.ground.end else None
        self.show_cursor(chainage, float(z))
        self.hovered.emit(chainage)

    def mouseReleaseEvent(self, event: Any) -> None:
        if event.buttons() & _Button.LeftButton:
            return
        moved = self._moved
        self._pressed = self._held = self._moved = None
        if moved is not None:
            with self.state.attempt():
                commands.put_line(self.state, moved)

    def mouseDoubleClickEvent(self, event: Any) -> None:
        drawing = self.state.drawing
        if drawing is None or event.button() != _Button.LeftButton:
            return
        if self._sketch is None:
            hit = self._pick(drawing, _pixel(event.pos()))
            if hit is not None:
                self._insert_point(hit.line, _pixel(event.pos()))
        elif self._sketch.tool.clicks is None:
            self._finish_sketch()

    def wheelEvent(self, event: Any) -> None:
        self._look(
            self.view.zoomed(1.25 ** (event.angleDelta().y() / 120), _pixel(event.position()))
        )

    def leaveEvent(self, event: Any) -> None:
        self._look_ahead(None)
        self.show_cursor(None)
        self.hovered.emit(None)

    def event(self, event: Any) -> bool:
        # QGIS's own shortcuts would delete or paste features of the active layer.
        if event.type() == QEvent.Type.ShortcutOverride and (
            event.key() in _KEYS or event.matches(QKeySequence.StandardKey.Paste)
        ):
            event.accept()
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: Any) -> None:
        key, picked = event.key(), self.state.picked
        if event.matches(QKeySequence.StandardKey.Paste):
            self.paste_asked.emit()
        elif key not in _KEYS:
            event.ignore()
        elif key == _Key.Key_Escape:
            self._pressed = self._held = self._moved = None
            self.state.preview(None)
            self.cancelled.emit()
        elif key in (_Key.Key_Return, _Key.Key_Enter):
            self._finish_sketch()
        elif self._sketch is not None:
            del self._sketch.points[-1:]
            self.update()
        elif picked is not None and self.active_point is not None:
            self._delete_point(picked, self.active_point)

    def _refresh(self) -> None:
        drawing, picked = self.state.drawing, self.state.picked
        self._pressed = self._held = self._moved = None
        if picked is None or (self.active_point or 0) >= len(picked.points):
            self.active_point = None
        ground = drawing and (drawing.ground.x.tobytes(), drawing.ground.z.tobytes())
        if ground != self._ground_shown:
            self._ground_shown = ground
            self.set_tool(self._sketch.tool if self._sketch else Tool.SELECT)
            self.fit()
        elif drawing is not None and self._is_fitted:
            # The view holds still under the mouse, unless something has gone out of it.
            extent, (low, high) = _extent(drawing), self.view.bounds
            if (extent < low).any() or (extent > high).any():
                self.fit()
        self.update()

    def _stored(self) -> Drawing:
        return self.state.opened()[1]

    def _look_ahead(self, point: Floats | None) -> None:
        """F follows the mouse while a cut or a fill is being placed."""
        sketch, had, self._ahead = self._sketch, self._ahead, point
        if sketch is not None and point is not None and sketch.tool.table == "earthworks":
            line = sketch.line(self._stored(), point)
            try:
                line.vertices()
            except CaseError:
                self.state.preview(None)
            else:
                self.state.preview(line)
        elif had is not None and self.state.is_previewing:
            self.state.preview(None)
        self.update()

    def _look(self, view: Viewport) -> None:
        if view != self.view:
            self.view, self._is_fitted = view, False
            self.update()

    def _pick(self, drawing: Drawing, pixel: Floats) -> Hit | None:
        hit = hit_at(drawing, self.state.picked, self.view, pixel)
        if hit is not None and hit.line.key != self.state.picked_key:
            self.state.pick(hit.line.key)
        self.active_point = hit.at if hit and hit.place is None else None
        self.update()
        return hit

    def _finish_sketch(self) -> None:
        sketch, drawing = self._sketch, self.state.drawing
        if sketch is None or drawing is None:
            return
        if len(sketch.points) < (sketch.tool.clicks or 2):
            self.cancelled.emit()
        else:
            self.sketched.emit(sketch.tool, sketch.finished(self._stored(), self.view))

    def _insert_point(self, line: Line, pixel: Floats) -> None:
        _, segment, place = self.view.nearest_on(line.points, pixel)
        nearest = np.hypot(*(self.view.pixels(line.points) - pixel).T).min()
        if not line.has_fixed_count and nearest > REACH / 4:
            with self.state.attempt():
                commands.put_line(self.state, line.inserted(segment + 1, place))
                self.active_point = segment + 1

    def _delete_point(self, line: Line, index: int) -> None:
        self.active_point = None
        with self.state.attempt():
            commands.delete_point(self.state, line, index)

    def _delete_line(self, line: Line) -> None:
        with self.state.attempt():
            commands.delete_feature(self.state, line.table, line.fid)

    def _offer_menu(self, drawing: Drawing, position: Any) -> None:
        pixel, menu = _pixel(position), QMenu(self)
        hit = self._pick(drawing, pixel)
        if hit is not None:
            line, index = hit.line, hit.at
            if not line.has_fixed_count:
                menu.addAction(tr("Add a point here"), lambda: self._insert_point(line, pixel))
                if hit.place is None:
                    menu.addAction(tr("Delete this point"), lambda: self._delete_point(line, index))
            label = tr("Delete “{line}”").format(line=line.label).replace("&", "&&")
            menu.addAction(label, lambda: self._delete_line(line))
        menu.addAction(tr("Show the whole section"), self.fit)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(self.mapToGlobal(position))

    def _backdrop_of(self, drawing: Drawing) -> QPixmap:
        """The axes and the soil, which stay as they are while a slip is dragged."""
        soil = drawing.section or drawing.ground
        if self._backdrop and self._backdrop[0] == self.view and self._backdrop[1] is soil:
            return self._backdrop[2]
        ratio = self.devicePixelRatioF()
        picture = QPixmap(self.size() * ratio)
        picture.setDevicePixelRatio(ratio)
        picture.fill(QColor("white"))
        painter = QPainter(picture)
        section = self._section_painter(painter)
        section.axes()
        self._clip(painter)
        section.soil(drawing)
        painter.end()
        self._backdrop = (self.view, soil, picture)
        return picture

    def _section_painter(self, painter: QPainter) -> SectionPainter:
        font = self.font()
        font.setPointSizeF(max(8.0, 0.9 * self.fontInfo().pointSizeF()))
        painter.setFont(font)
        return SectionPainter(painter, self.view)

    def _clip(self, painter: QPainter) -> None:
        painter.setClipRect(frame_of(self.view))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)


def _pixel(position: Any) -> Floats:
    return np.array([position.x(), position.y()], dtype=float)


def _extent(drawing: Drawing) -> Floats:
    """Points that a view of the whole section must hold."""
    readings = [
        (stick.chainage, z)
        for stick in drawing.sticks
        for z in (stick.collar, stick.water, stick.slip)
        if z is not None
    ]
    lines = [line.points for line in drawing.every_line]
    return np.vstack([points_of(drawing.ground), *lines, np.reshape(readings, (-1, 2))])
