"""A matplotlib figure drawn with a `QPainter`, so that a PDF keeps its lines and its text.

Going through SVG would not do: Qt's reader of SVG ignores clipping.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import product
from typing import Any

import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter, QPainterPath, QPen

from ..engine.report.charts import Figure, prepare_text

_IMAGE_DPI = 200
_EM = 100  # pixels; text is set at this size and scaled, as Qt rounds the sizes of fonts
_BOLD = ("semibold", "demibold", "demi", "bold", "heavy", "extra bold", "black")
_CAPS = {
    "butt": Qt.PenCapStyle.FlatCap,
    "projecting": Qt.PenCapStyle.SquareCap,
    "round": Qt.PenCapStyle.RoundCap,
}
_JOINS = {
    "miter": Qt.PenJoinStyle.SvgMiterJoin,
    "bevel": Qt.PenJoinStyle.BevelJoin,
    "round": Qt.PenJoinStyle.RoundJoin,
}


def paint_figure(painter: QPainter, figure: Figure, area: QRectF, font: QFont) -> None:
    prepare_text(figure)
    painter.save()
    try:
        painter.translate(area.bottomLeft())
        painter.scale(area.width() / figure.bbox.width, -area.height() / figure.bbox.height)
        figure.draw(_Renderer(painter, figure, font))
    finally:
        painter.restore()


class _Renderer(RendererBase):
    """Lengths are the figure's pixels, and y runs up."""

    def __init__(self, painter: QPainter, figure: Figure, font: QFont) -> None:
        super().__init__()
        self.painter, self.font, self.dpi = painter, font, figure.dpi
        self.width, self.height = figure.bbox.size

    def flipy(self) -> bool:
        return False

    def get_canvas_width_height(self) -> tuple[float, float]:
        return self.width, self.height

    def points_to_pixels(self, points: Any) -> Any:
        return points * self.dpi / 72

    def get_image_magnification(self) -> float:
        return float(_IMAGE_DPI / self.dpi)

    def draw_path(self, gc: Any, path: Any, transform: Any, rgbFace: Any = None) -> None:
        outline = _outline(path, transform)
        with self._clipped(gc):
            if rgbFace is not None:
                forced = gc.get_forced_alpha() or len(rgbFace) == 3
                fill = QColor.fromRgbF(*rgbFace[:3], gc.get_alpha() if forced else rgbFace[3])
                if fill.alpha():
                    self.painter.fillPath(outline, fill)
            if gc.get_hatch():
                self._hatch(gc, outline)
            if gc.get_linewidth() > 0 and gc.get_rgb()[3] > 0:
                self.painter.strokePath(outline, self._pen(gc))

    def draw_image(self, gc: Any, x: float, y: float, im: Any, transform: Any = None) -> None:
        rows, columns = im.shape[:2]
        pixels = np.ascontiguousarray(im).tobytes()
        image = QImage(pixels, columns, rows, 4 * columns, QImage.Format.Format_RGBA8888).copy()
        pixel = 1 / self.get_image_magnification()
        with self._clipped(gc):
            self.painter.drawImage(QRectF(x, y, columns * pixel, rows * pixel), image)

    def draw_text(
        self,
        gc: Any,
        x: float,
        y: float,
        s: str,
        prop: Any,
        angle: float,
        ismath: Any = False,
        mtext: Any = None,
    ) -> None:
        if ismath:
            super().draw_text(gc, x, y, s, prop, angle, ismath, mtext)
            return
        font, scale = self._font(prop)
        with self._clipped(gc):
            self.painter.translate(x, y)
            self.painter.rotate(angle)
            self.painter.scale(scale, -scale)
            self.painter.setFont(font)
            self.painter.setPen(QColor.fromRgbF(*gc.get_rgb()))
            self.painter.drawText(QPointF(0, 0), s)

    def get_text_width_height_descent(self, s: str, prop: Any, ismath: Any) -> Any:
        if ismath:
            return super().get_text_width_height_descent(s, prop, ismath)
        font, scale = self._font(prop)
        metrics = QFontMetricsF(font, self.painter.device())
        ink = metrics.tightBoundingRect(s)
        return scale * metrics.horizontalAdvance(s), scale * ink.height(), scale * ink.bottom()

    def _font(self, prop: Any) -> tuple[QFont, float]:
        font, weight = QFont(self.font), prop.get_weight()
        font.setPixelSize(_EM)
        font.setBold(weight in _BOLD if isinstance(weight, str) else weight >= 600)
        font.setItalic(prop.get_style() != "normal")
        return font, self.points_to_pixels(prop.get_size_in_points()) / _EM

    def _pen(self, gc: Any) -> QPen:
        points = gc.get_linewidth()
        pen = QPen(QColor.fromRgbF(*gc.get_rgb()), self.points_to_pixels(points))
        pen.setCapStyle(_CAPS[gc.get_capstyle()])
        pen.setJoinStyle(_JOINS[gc.get_joinstyle()])
        offset, dashes = gc.get_dashes()
        if dashes is not None and len(dashes):
            pen.setDashPattern([length / points for length in dashes])
            pen.setDashOffset((offset or 0) / points)
        return pen

    def _hatch(self, gc: Any, outline: QPainterPath) -> None:
        """matplotlib's pattern is a tile an inch square."""
        colour, inch = QColor.fromRgbF(*gc.get_hatch_color()), self.dpi
        pen = QPen(colour, self.points_to_pixels(gc.get_hatch_linewidth()))
        tile = _outline(gc.get_hatch_path(), Affine2D().scale(inch))
        box = outline.boundingRect().intersected(QRectF(0, 0, self.width, self.height))
        across = range(int(box.left() // inch), math.ceil(box.right() / inch))
        up = range(int(box.top() // inch), math.ceil(box.bottom() / inch))
        for column, row in product(across, up):
            self.painter.save()
            self.painter.setClipPath(outline, Qt.ClipOperation.IntersectClip)
            self.painter.translate(column * inch, row * inch)
            self.painter.setClipRect(QRectF(0, 0, inch, inch), Qt.ClipOperation.IntersectClip)
            self.painter.setPen(pen)
            self.painter.setBrush(colour)
            self.painter.drawPath(tile)
            self.painter.restore()

    @contextmanager
    def _clipped(self, gc: Any) -> Iterator[None]:
        self.painter.save()
        try:
            if (box := gc.get_clip_rectangle()) is not None:
                self.painter.setClipRect(QRectF(*box.bounds), Qt.ClipOperation.IntersectClip)
            path, transform = gc.get_clip_path()
            if path is not None:
                self.painter.setClipPath(_outline(path, transform), Qt.ClipOperation.IntersectClip)
            yield
        finally:
            self.painter.restore()


def _outline(path: Any, transform: Any) -> QPainterPath:
    outline = QPainterPath()
    outline.setFillRule(Qt.FillRule.WindingFill)
    steps = {
        Path.MOVETO: outline.moveTo,
        Path.LINETO: outline.lineTo,
        Path.CURVE3: outline.quadTo,
        Path.CURVE4: outline.cubicTo,
    }
    for points, code in path.iter_segments(transform, simplify=False):
        if code == Path.CLOSEPOLY:
            outline.closeSubpath()
        else:
            steps[code](*points.tolist())
    return outline
