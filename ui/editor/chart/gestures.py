"""Where clicks and drags on the chart put points."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....engine.arrays import Floats
from ....engine.errors import CaseError
from ....engine.section import Profile
from ..drawing import Drawing
from ..lines import Line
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
    for line in lines:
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
    point = snapped(ground, view, pixel, True if held else False if line.table == "slips" else None)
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

    def next_point(self, ground: Profile, view: Viewport, pixel: Floats) -> Floats:
        if self.tool in (Tool.WATER, Tool.STRATUM):
            return snapped(ground, view, pixel, None)
        inner = {Tool.SLIP: bool(self.points), Tool.CIRCLE: len(self.points) == 1}
        if self.tool is Tool.BOREHOLE:
            x = np.clip(view.metres(pixel)[0], ground.start, ground.end)
            return np.array([x, ground.elevation(x)])
        return snapped(ground, view, pixel, not inner.get(self.tool, False))

    def line(self, *further: Floats) -> Line:
        points = np.array([*self.points, *further])
        return Line(self.tool.table, points, self.tool is Tool.CIRCLE and len(points) == 3)

    def finished(self, ground: Profile, view: Viewport) -> Line:
        """The last point of a slip is known only now, and goes to the ground."""
        line = self.line()
        if self.tool is not Tool.SLIP or len(self.points) < 2:
            return line
        last = Hit(line, len(self.points) - 1)
        return dragged(last, ground, view, view.pixels(self.points[-1]), False)
