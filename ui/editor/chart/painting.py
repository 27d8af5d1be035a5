"""The section, painted with QPainter: matplotlib is too slow to follow a drag."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QBrush, QColor, QPainter, QPen, QPolygonF

from ....engine.arrays import Floats
from ....engine.errors import CaseError, present
from ....engine.report.charts import canvas, visible_thrust_line
from ....engine.section import Profile, Section, drawn_water, former_water
from ....engine.terrain import Stick
from ....engine.text import tr
from ..drawing import Drawing, Outcome
from ..lines import Line
from .viewport import Viewport

COLOURS = {
    "slips": canvas.SLIP,
    "water": canvas.WATER,
    "strata": "#66707a",
    "loads": canvas.INK,
    "forces": canvas.INK,
    "supports": canvas.SUPPORT,
    "earthworks": canvas.EARTH,
    "drains": canvas.DRAIN,
}
_MUTED, _GRID, _MASS = "#5b6670", "#e8ebee", "#f0a868"
_DASHED = Qt.PenStyle.DashLine
_FAINT_GROUND, _FAINT_WATER = "#9c917c", "#8dbbdc"
_STALE = "#ffc266"
_LOAD_HEIGHT = 12  # pixels


def points_of(profile: Profile) -> Floats:
    return np.column_stack([profile.x, profile.z])


def frame_of(view: Viewport) -> QRectF:
    return QRectF(view.left, view.top, view.width, view.height)


def tint(colour: str, opacity: float = 1.0) -> QColor:
    made = QColor(colour)
    made.setAlphaF(opacity)
    return made


def paint_notice(painter: QPainter, frame: QRectF, trouble: str) -> None:
    """What stands in for the section while there is none."""
    painter.fillRect(frame, QColor("white"))
    painter.setPen(QColor(canvas.SLIP if trouble else _MUTED))
    text = trouble or tr("The section appears here once you draw a profile line.")
    flags = int(Qt.TextFlag.TextWordWrap) | int(Qt.AlignmentFlag.AlignCenter)
    painter.drawText(frame.adjusted(40, 0, -40, 0), flags, text)


class SectionPainter:
    def __init__(self, painter: QPainter, view: Viewport) -> None:
        self.painter, self.view = painter, view

    def axes(self, titles: tuple[str, str] | None = None) -> None:
        view, painter = self.view, self.painter
        bottom, right = view.top + view.height, view.left + view.width
        stretched = f"  ×{view.exaggeration:g}" * (view.exaggeration != 1)
        title, upright = titles or (tr("Chainage (m)"), tr("Elevation (m)") + stretched)
        title_starts = right - painter.fontMetrics().horizontalAdvance(title)
        for value in view.ticks(0, 60):
            x = round(view.pixels((value, 0))[0])
            self._rule(QLineF(x, view.top, x, bottom), _GRID)
            if x < title_starts - 20:
                self._text(f"{value:.8g}", (x, bottom + 10), _MUTED)
        for value in view.ticks(1, 28):
            y = round(view.pixels((0, value))[1])
            self._rule(QLineF(view.left, y, right, y), _GRID)
            self._text(f"{value:.8g}", (view.left - 5, y), _MUTED, anchor=1)
        self._text(title, (right, bottom + 10), _MUTED, anchor=1)
        painter.save()
        painter.rotate(-90)
        self._text(upright, (-view.top - view.height / 2, 9), _MUTED)
        painter.restore()
        painter.setPen(QColor("#c5ccd2"))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(frame_of(view).adjusted(-1, -1, 0, 0))

    def soil(self, drawing: Drawing) -> None:
        section, ground = drawing.section, drawing.surface
        tops = section.tops if section else [ground]
        floor = min(self.view.bounds[0, 1], *(top.z.min() for top in tops))
        for number, top in zip(section.orders if section else [1], tops):
            outline = np.vstack([points_of(top), [(top.end, floor), (top.start, floor)]])
            self._fill(outline, QColor(canvas.stratum_colour(number)))
        if section is not None and section.former_ground is not None:
            self.line(points_of(section.former_ground), _FAINT_GROUND, 1, _DASHED)
        if section is not None and section.pond_depth is not None:
            pond = section.pond_depth
            bed = np.column_stack([pond.x, ground.elevation(pond.x)])
            surface = bed + np.column_stack([0 * pond.z, pond.z])
            self._fill(np.vstack([bed, surface[::-1]]), tint(canvas.WATER, 0.18))
        self.line(points_of(ground), canvas.GROUND, 1.5)
        if section is not None and len(tops) > 1:
            self._name_strata(section)

    def lines(self, drawing: Drawing, outcome: Outcome, slip: Line | None) -> None:
        section = drawing.section
        if outcome.mass is not None:
            self._mass(outcome, drawing.surface)
        for water in former_water(section) if section else ():
            self.line(points_of(water.profile), _FAINT_WATER, 1, _DASHED)
        for line in drawing.of("water"):
            self.line(line.points, _FAINT_WATER if section else canvas.WATER, 1)
        for water in drawn_water(section) if section else ():
            style = Qt.PenStyle.DashDotLine if water.is_confined else Qt.PenStyle.SolidLine
            self.line(points_of(water.profile), canvas.WATER, 1.6, style)
        for line in (*drawing.of("strata"), *drawing.of("slips")):
            if line.table == "strata":
                self.line(line.points, COLOURS[line.table], 1.1)
            elif line is not slip:
                self.draft(line, "#d98a8d", 1.3, Qt.PenStyle.SolidLine)
            else:
                self.draft(line, canvas.SLIP, 1 if outcome.mass else 2)
        if outcome.mass is not None:
            x, z = outcome.mass.outline()
            self.line(np.column_stack([outcome.mass.direction * x, z]), canvas.SLIP, 2.2)

    def works(self, drawing: Drawing) -> None:
        for line in drawing.lines:
            if line.table in ("loads", "drains"):
                self._stretch(line, drawing.surface)
            elif line.table == "forces":
                self._force(line)
            elif line.table == "supports":
                self._support(line)
            elif line.table == "earthworks":
                self.draft(line, canvas.EARTH, 1.8, Qt.PenStyle.SolidLine)

    def neutral_point(self, chainage: float, ground: Profile) -> None:
        """With an arrow to each side that says which helps there."""
        if np.isnan(chainage):
            return
        view = self.view
        x, y = view.pixels((chainage, float(ground.elevation(chainage))))
        self._rule(QLineF(x, view.top, x, y), _MUTED)
        sides = [(tr("Removing soil helps"), canvas.EARTH), (tr("Adding soil helps"), canvas.GREEN)]
        (left, first), (right, second) = sides[:: 1 if ground.z[0] >= ground.z[-1] else -1]
        self._text(f"← {left}", (x - 2, view.top + 9), first, anchor=1)
        self._text(f"{right} →", (x + 2, view.top + 9), second, anchor=0)

    def draft(self, line: Line, colour: str, width: float = 1.6, style: Any = _DASHED) -> None:
        """A line that may not yet be a shape that the engine takes."""
        vertices = line.points
        with suppress(CaseError):
            vertices = line.vertices()
        self.line(vertices, colour, width, style)

    def sticks(self, sticks: Sequence[Stick]) -> None:
        taken: list[QRectF] = []
        for stick in sticks:
            levels = [z for z in (stick.collar, stick.water, stick.slip) if z is not None]
            (x, top), (_, foot) = self.view.pixels(
                [(stick.chainage, stick.collar), (stick.chainage, min(levels))]
            )
            self._rule(QLineF(x, top, x, max(foot + 7, top + 16)), canvas.INK, 2)
            for level, colour, shape in (
                (stick.water, canvas.WATER, [(-6, -9), (6, -9), (0, 0)]),
                (stick.slip, canvas.SLIP, [(-6, 0), (0, -6), (6, 0), (0, 6)]),
            ):
                if level is not None:
                    self.painter.setPen(QColor("white"))
                    self.painter.setBrush(QColor(colour))
                    mark = self.view.pixels((stick.chainage, level)) + shape
                    self.painter.drawPolygon(_polygon(mark))
            near = abs(stick.offset) < 0.5
            label = stick.name if near else f"{stick.name} ({stick.offset:+.0f} m)"
            y = top - 12
            while any(self._box(label, (x, y)).intersects(box) for box in taken):
                y -= 4
            taken.append(self._box(label, (x, y)))
            self.painter.fillRect(taken[-1], tint("white", 0.75))
            self._text(label, (x, y), canvas.INK)

    def handles(self, points: Floats, colour: str, active: int | None = None) -> None:
        pixels = self.view.pixels(points)
        gap = np.median(np.hypot(*np.diff(pixels, axis=0).T)) if len(pixels) > 1 else np.inf
        radius = float(np.clip(gap / 4, 1.5, 4))
        self.painter.setPen(QPen(QColor(colour), 1.4 if radius > 3 else 1))
        self.painter.setBrush(QColor("white"))
        for index, (x, y) in enumerate(pixels.tolist()):
            size = 4 if index in (0, len(pixels) - 1) else radius
            if size > 1.5 or len(pixels) < 200:
                self.painter.drawEllipse(QPointF(x, y), size, size)
        if active is not None and active < len(pixels):
            self.painter.setBrush(QColor(colour))
            self.painter.drawEllipse(QPointF(*pixels[active]), 5, 5)

    def legend(self, drawing: Drawing, outcome: Outcome) -> None:
        """Above the frame, from the right."""
        stability, view = outcome.stability, self.view
        entries = [
            (tr("Water table"), canvas.WATER, bool(drawing.of("water"))),
            (tr("Slip surface"), canvas.SLIP, bool(drawing.of("slips"))),
            (tr("Thrust line"), canvas.THRUST, stability and stability.solver.method.is_rigorous),
        ]
        x, y = view.left + view.width - 5, view.top / 2
        for text, colour, _ in reversed([entry for entry in entries if entry[2]]):
            self._text(text, (x, y), _MUTED, anchor=1)
            x = self._box(text, (x, y), 1).left()
            self._rule(QLineF(x - 16, y, x - 2, y), colour, 2)
            x -= 22

    def cursor(self, ground: Profile, chainage: float, elevation: float | None) -> None:
        """Where the mouse is, on the chart or on the map."""
        view, level = self.view, float(ground.elevation(chainage))
        x, y = view.pixels((chainage, level))
        self._rule(QLineF(x, view.top, x, view.top + view.height), canvas.AMBER)
        self.painter.setBrush(QColor(canvas.AMBER))
        self.painter.drawEllipse(QPointF(x, y), 2.5, 2.5)
        text = tr("Chainage {x:.1f} m, elevation {z:.1f} m").format(
            x=chainage, z=level if elevation is None else elevation
        )
        if elevation is not None and elevation < level:
            text += tr(", depth {depth:.1f} m").format(depth=level - elevation)
        self._text(text, (view.left, view.top / 2), canvas.INK, anchor=0)

    def caution(self, text: str) -> None:
        place = (self.view.left + self.view.width, self.view.top / 2)
        self.painter.fillRect(self._box(text, place, 1), tint(_STALE))
        self._text(text, place, canvas.INK, anchor=1)

    def outdated(self, drawing: Drawing) -> None:
        """A band under each line that is."""
        keys = {({"slip": "slips"}.get(what, what), fid) for what, fid, _ in drawing.outdated}
        for line in (line for line in drawing.lines if line.key in keys):
            self.draft(line, _STALE, 7, Qt.PenStyle.SolidLine)
        if any(what == "ground" for what, _ in keys):
            self.line(points_of(drawing.ground), _STALE, 7)

    def line(
        self, points: Floats, colour: str, width: float, style: Any = Qt.PenStyle.SolidLine
    ) -> None:
        pen = QPen(QColor(colour), width, style)
        # A cosmetic pen of one pixel takes Qt's fast path, which matters on long lines.
        pen.setCosmetic(True)
        self.painter.setPen(pen)
        self.painter.drawPolyline(_polygon(_thinned(self.view.pixels(points))))

    def _name_strata(self, section: Section) -> None:
        """Each just under its top, towards the high end of the section, if there is room."""
        ground, (low, high) = section.ground, self.view.bounds
        on_left = bool(ground.z[0] >= ground.z[-1])
        x = max(ground.start, low[0]) if on_left else min(ground.end, high[0])
        levels = [*(float(top.elevation(x)) for top in section.tops), low[1]]
        pixels = self.view.pixels([(x, level) for level in levels])
        for index, (number, stratum) in enumerate(zip(section.orders, section.strata)):
            (left, top), (_, bottom) = pixels[index : index + 2]
            if number and bottom - top > 12:
                label = f"{number} {stratum.name}".strip()
                self._text(label, (left, top + 8), _MUTED, anchor=0 if on_left else 1)

    def _mass(self, outcome: Outcome, ground: Profile) -> None:
        mass, stability = outcome.mass, outcome.stability
        mass = present(mass)
        x, z = mass.outline()
        base = np.column_stack([mass.direction * x, z])[:: mass.direction]
        lid = points_of(ground.between(base[0, 0], base[-1, 0]))
        self._fill(np.vstack([base, lid[::-1]]), tint(_MASS, 0.38))
        if stability is None:
            return
        slices = stability.slices
        x = mass.direction * slices.edge_x[0]
        feet, heads = (
            self.view.pixels(np.column_stack([x, z[0]])).tolist()
            for z in (slices.edge_base, slices.edge_ground)
        )
        self.painter.setPen(QPen(tint(canvas.GROUND, 0.22), 1))
        self.painter.drawLines([QLineF(*foot, *head) for foot, head in zip(feet, heads)])
        thrust = np.column_stack([x, visible_thrust_line(stability)])
        for part in np.split(thrust, np.flatnonzero(np.isnan(thrust[:, 1]))):
            self.line(part[~np.isnan(part[:, 1])], canvas.THRUST, 1.4, _DASHED)

    def _stretch(self, line: Line, ground: Profile) -> None:
        """A load, or a drain."""
        x, colour = np.linspace(line.points[0, 0], line.points[1, 0], 30), COLOURS[line.table]
        under = self.view.pixels(np.column_stack([x, ground.elevation(x)]))
        if line.table == "drains":
            over, depth = under - (0, 4), line.values.get("drawdown")
            label = f"{line.label}  " + ("? m" if depth is None else f"−{depth:.2f} m")
            self.painter.setBrush(tint(colour, 0.6))
        else:
            over, first = under - (0, _LOAD_HEIGHT), line.values.get("q")
            ends = [q for q in (first, line.values.get("q_end")) if q is not None]
            label = ("?" if first is None else "–".join(f"{q:g}" for q in ends)) + " kPa"
            self.painter.setBrush(QBrush(QColor(colour), Qt.BrushStyle.VerPattern))
        self.painter.setPen(QColor(colour))
        self.painter.drawPolygon(_polygon(np.vstack([under, over[::-1]])))
        left, right = over[np.argsort(over[:, 0])[[0, -1]], 1]
        # On a slope it goes out over the lower ground.
        anchor = 0.5 if abs(right - left) < 12 else float(right < left)
        # Boreholes are named just over the ground, and drains often lie between them.
        rise = 40 if line.table == "drains" else 9
        self._text(label, (over[15, 0], over[15, 1] - rise), colour, anchor)

    def _force(self, line: Line) -> None:
        tilt, force = np.radians(line.values.get("tilt") or 0), line.values.get("p")
        tip = self.view.pixels(line.points[0])
        for turn, length in ((0, 26), (0.4, 7), (-0.4, 7)):
            end = tip - length * np.array([np.sin(tilt + turn), np.cos(tilt + turn)])
            self._rule(QLineF(*tip, *end), canvas.INK, 1.5)
        label = "? kN/m" if force is None else f"{force:g} kN/m"
        self._text(label, tip - 34 * np.array([np.sin(tilt), np.cos(tilt)]), canvas.INK)

    def _support(self, line: Line) -> None:
        """Dashed until something gives it a force."""
        (head, tail), values = line.points, line.values
        limits = (
            values.get(name) for name in ("capacity", "bond", "plate", "bond_phi", "diameter")
        )
        style = _DASHED if all(each is None for each in limits) else Qt.PenStyle.SolidLine
        self.line(line.points, canvas.SUPPORT, 3 if values.get("kind") == "pile" else 1.2, style)
        if values.get("bond_len") and values.get("kind") != "pile":
            share = min(values["bond_len"] / max(math.dist(head, tail), 1e-9), 1)
            self.line(np.array([tail + share * (head - tail), tail]), canvas.SUPPORT, 3)

    def _fill(self, outline: Floats, colour: QColor) -> None:
        self.painter.save()
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        self.painter.setPen(Qt.PenStyle.NoPen)
        self.painter.setBrush(colour)
        self.painter.drawPolygon(_polygon(_thinned(self.view.pixels(outline))))
        self.painter.restore()

    def _rule(self, line: QLineF, colour: str, width: float = 1) -> None:
        self.painter.setPen(QPen(QColor(colour), width))
        self.painter.drawLine(line)

    def _box(self, text: str, place: ArrayLike, anchor: float = 0.5) -> QRectF:
        """`anchor` is the share of the text that lies left of `place`."""
        metrics = self.painter.fontMetrics()
        width, height = metrics.horizontalAdvance(text) + 4, metrics.height()
        x, y = np.asarray(place, dtype=float)
        return QRectF(x - anchor * width, y - height / 2, width, height)

    def _text(self, text: str, place: ArrayLike, colour: str, anchor: float = 0.5) -> None:
        self.painter.setPen(QColor(colour))
        self.painter.drawText(self._box(text, place, anchor), Qt.AlignmentFlag.AlignCenter, text)


def _thinned(pixels: Floats) -> Floats:
    """Without the vertices that fall within the same two pixels as the one before."""
    if len(pixels) < 200:
        return pixels
    moved = np.diff(np.floor(pixels / 2), axis=0).any(axis=1)
    moved[-1] = True
    return pixels[np.concatenate([[True], moved])]


def _polygon(pixels: Floats) -> QPolygonF:
    """Filled in place: thousands of QPointF a frame would stall a drag on garbage collection."""
    polygon = QPolygonF()
    if len(pixels):
        polygon.fill(QPointF(), len(pixels))
        memory = polygon.data()
        memory.setsize(pixels.size * np.dtype(float).itemsize)
        np.frombuffer(memory)[:] = pixels.ravel()
    return polygon
