"""Where clicks and drags on the chart put points."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....engine.arrays import Floats
from ....engine.errors import CaseError
from ....engine.section import Profile
from ..drawing import Drawing
from ..lines import Line
from ..new_lines import new_line
from ..tools import Tool
from .painting import points_of
from .viewport import Viewport

REACH = 8  # pixels


class Hit(NamedTuple):
    """What is under the mouse: point `at` of a line, or a `place` on the segment after it."""

    line: Line
    at: int
    place: Floats | None = None


def hit_at(drawing: Drawing, picked: Line | None, view: Viewport, pixel: Floats) -> Hit | None:
    """Points come before segments, and the picked line before the others."""
    lines = sorted(drawing.lines, key=lambda line: line is not picked)
    for line in lines:
        gaps = np.hypot(*(view.pixels(line.points) - pixel).T)
        if gaps.min() <= REACH:
            return Hit(line, int(np.argmin(gaps)))
    for line in (line for line in lines if line.table != "forces"):
        try:
            gap, segment, place = view.nearest_on(line.vertices(), pixel)
        except CaseError:
            continue
        if gap <= REACH:
            return Hit(line, segment, place)
    return None


def snapped(ground: Profile, view: Viewport, pixel: Floats, to_ground: bool | None) -> Floats:
    """A point within the section: on the ground if asked or, given None, if it is near."""
    gap, _, foot = view.nearest_on(points_of(ground), pixel)
    x, z = view.metres(pixel)
    if to_ground or (to_ground is None and gap <= REACH / 2):
        x, z = foot
    near = REACH / view.scale
    for end in (ground.start, ground.end):
        if abs(x - end) <= near and not to_ground:
            x = end
    return np.array([np.clip(x, ground.start, ground.end), z])


def dragged(hit: Hit, ground: Profile, view: Viewport, pixel: Floats, pulling: bool) -> Line:
    """The line with the point that was hit moved towards a pixel."""
    line, index = hit.line, hit.at
    held = line.is_held_to_ground(index)
    point = snapped(
        ground, view, pixel, held or (None if line.table in ("water", "strata") else False)
    )
    if line.table == "supports":
        # The head takes the whole row along, and a pile stays upright.
        if held:
            return line.with_points(line.points + point - line.points[0])
        return line.moved(
            1, (line.points[0, 0], point[1]) if line.values.get("kind") == "pile" else point
        )
    if pulling and not line.has_fixed_count:
        return line.pulled(index, point)
    x = float(np.clip(point[0], *line.span_of(index)))
    if held and x != point[0]:
        point[1] = ground.elevation(x)
    return line.moved(index, (x, point[1]))


class Sketch:
    """The clicks of a line that is being drawn."""

    def __init__(self, tool: Tool) -> None:
        self.tool = tool
        self.points: list[Floats] = []

    @property
    def is_complete(self) -> bool:
        return len(self.points) == self.tool.clicks

    def next_point(self, drawing: Drawing, view: Viewport, pixel: Floats) -> Floats:
        ground = drawing.ground_of(Line(self.tool.table, pixel))
        if self.tool in (Tool.WATER, Tool.CONFINED, Tool.STRATUM):
            return snapped(ground, view, pixel, None)
        inner = {Tool.SLIP: bool(self.points), Tool.CIRCLE: len(self.points) == 1}
        inner.update(dict.fromkeys((Tool.CUT, Tool.FILL), True))
        if self.tool in (Tool.BOREHOLE, Tool.DRAIN, Tool.ANCHOR, Tool.PILE):
            x = np.clip(view.metres(pixel)[0], ground.start, ground.end)
            return np.array([x, ground.elevation(x)])
        return snapped(ground, view, pixel, not inner.get(self.tool, False))

    def line(self, drawing: Drawing, *further: Floats) -> Line:
        return new_line(self.tool, np.array([*self.points, *further]), drawing)

    def finished(self, drawing: Drawing, view: Viewport) -> Line:
        """The last point of a slip is known only now, and goes to the ground."""
        line = self.line(drawing)
        if self.tool is not Tool.SLIP or len(self.points) < 2:
            return line
        last = Hit(line, len(self.points) - 1)
        return dragged(last, drawing.ground, view, view.pixels(self.points[-1]), False)
