"""A line in the section: elevation as a piecewise linear function of chainage."""

from __future__ import annotations

import heapq
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints, clamp, running_total, steps
from ..errors import CaseError
from ..text import tr
from .stretches import SURVEYED, Stretches

# A vertical face leans by this much (m), so that every line is a function of chainage.
FACE_WIDTH = 1e-6
# Chainage may step back this far (m) and still be vertical: map coordinates are rounded.
CHAINAGE_NOISE = 2e-3

_SKETCH_VERTICES = 40
_SURVEY_CORNERS = 12
_SURVEY_CORNER_SHARE = 0.02
_ROUGHNESS = 0.02  # m
_MOST_BENDS = 400


class Profile:
    """A polyline of (chainage, elevation) in metres, given in either direction.

    Repeated vertices are dropped and vertical faces are allowed. Beyond its ends the line is
    level. Raises `CaseError` for an overhang, a missing coordinate or fewer than two vertices.
    """

    def __init__(self, x: ArrayLike, z: ArrayLike) -> None:
        self.x, self.z = _in_order(np.asarray(x, dtype=float), np.asarray(z, dtype=float))

    @classmethod
    def from_points(cls, points: ArrayLike) -> Profile:
        """Build from rows of (chainage, elevation)."""
        table = np.asarray(points, dtype=float).reshape(-1, 2)
        return cls(table[:, 0], table[:, 1])

    @property
    def start(self) -> float:
        return float(self.x[0])

    @property
    def end(self) -> float:
        return float(self.x[-1])

    def elevation(self, x: ArrayLike) -> Floats:
        return np.interp(np.asarray(x, dtype=float), self.x, self.z)

    def integrals(self, x: Floats) -> tuple[Floats, Floats, Floats]:
        """z, ∫z dx and ∫z²/2 dx from the start to each x within the line; exact."""
        _, area, moment = self._cumulative
        segment, run, left, z = self._locate(x.T)
        strip_area, strip_moment = strip_integrals(run, left, z)
        strip_area += area.take(segment)
        strip_moment += moment.take(segment)
        return z.T, strip_area.T, strip_moment.T

    def areas(self, x: Floats) -> tuple[Floats, Floats]:
        """The first two of `integrals`."""
        segment, run, area, z = self._locate(x.T)
        area += z
        area *= run
        area *= 0.5
        area += self._cumulative[1].take(segment)
        return z.T, area.T

    def _locate(self, x: Floats) -> tuple[Ints, Floats, Floats, Floats]:
        """Callers transpose x, so that slice edges keep their order in memory."""
        segment = self.x[1:-1].searchsorted(x, side="right")
        run, left = x - self.x.take(segment), self.z.take(segment)
        return segment, run, left, left + self._cumulative[0].take(segment) * run

    @cached_property
    def _cumulative(self) -> tuple[Floats, Floats, Floats]:
        run = np.diff(self.x)
        area, moment = strip_integrals(run, self.z[:-1], self.z[1:])
        return np.diff(self.z) / run, running_total(area), running_total(moment)

    @cached_property
    def corners(self) -> Floats:
        """Chainages worth a slice boundary: every bend of a sketch, the boldest of a survey."""
        run, rise = steps(self.x), steps(self.z)
        turn = np.abs(run[:-1] * rise[1:] - rise[:-1] * run[1:])
        # A vertex this far off the chord of its neighbours is surely a bend, which saves the
        # search.
        bends: Ints = np.flatnonzero(
            turn > 1e-3 * np.hypot(run[:-1] + run[1:], rise[:-1] + rise[1:])
        )
        if len(bends) <= _SKETCH_VERTICES:
            bends = prominent_vertices(self.x, self.z, 1e-4, _SKETCH_VERTICES + 1)
        if len(bends) > _SKETCH_VERTICES:
            tolerance = _SURVEY_CORNER_SHARE * float(np.ptp(self.z))
            bends = prominent_vertices(self.x, self.z, tolerance, _SURVEY_CORNERS)
        return self.x[bends]

    @cached_property
    def bends(self) -> Floats:
        """Where slices break on a slip that runs along it: between these it is all but straight."""
        if len(self.x) <= _SKETCH_VERTICES:
            return self.corners
        return self.x[prominent_vertices(self.x, self.z, _ROUGHNESS, _MOST_BENDS)]

    @cached_property
    def stretches(self) -> Stretches | None:
        """None unless it is a survey."""
        return Stretches.of(self.x, self.z) if len(self.x) > SURVEYED else None

    def smoothed_above(self, tolerance: float) -> Profile:
        """A line of fewer vertices, nowhere lower, and at most twice `tolerance` higher."""
        kept = np.zeros(len(self.x), dtype=bool)
        kept[[0, -1]] = True
        while True:
            at = np.flatnonzero(kept)
            gap = self.z - np.interp(self.x, self.x[at], self.z[at])
            worst = np.maximum.reduceat(np.abs(gap), at)[np.cumsum(kept) - 1]
            if worst.max() <= tolerance:
                break
            kept |= (np.abs(gap) == worst) & (worst > tolerance)
        lift = np.maximum.reduceat(gap, at)
        return Profile(self.x[at], self.z[at] + np.maximum(lift, np.roll(lift, 1)))

    def comes_under(self, other: Profile) -> Floats:
        """The chainages at which it passes under another line, or comes out again."""
        if other not in self._crossings:
            x = self.merged_chainages(other)
            under = other.elevation(x) - self.elevation(x) > 1e-6
            change = np.flatnonzero(under[:-1] != under[1:])
            self._crossings[other] = x[change + under[change]]
        return self._crossings[other]

    @cached_property
    def _crossings(self) -> WeakKeyDictionary[Profile, Floats]:
        return WeakKeyDictionary()

    def same_as(self, other: Profile) -> bool:
        return np.array_equal(self.x, other.x) and np.array_equal(self.z, other.z)

    def mirrored(self) -> Profile:
        return Profile(-self.x[::-1], self.z[::-1])

    def raised(self, height: float) -> Profile:
        return Profile(self.x, self.z + height)

    def between(self, start: float, end: float) -> Profile:
        """The line cut, or continued level, to run from `start` to `end`."""
        x = np.concatenate([[start], self.x[(self.x > start) & (self.x < end)], [end]])
        return Profile(x, self.elevation(x))

    def spliced(self, part: Profile) -> Profile:
        """The line with a part in its place, joined by vertical faces where their ends differ."""
        x, z = [part.x], [part.z]
        if part.start > self.start:
            kept = self.between(self.start, part.start)
            x, z = [kept.x, *x], [kept.z, *z]
        if part.end < self.end:
            kept = self.between(part.end, self.end)
            x, z = [*x, kept.x], [*z, kept.z]
        chainage, level = np.concatenate(x), np.concatenate(z)
        distinct = np.append(True, (np.diff(chainage) > 0) | (np.abs(np.diff(level)) > 1e-9))
        return Profile(chainage[distinct], level[distinct])

    def lower(self, other: Profile) -> Profile:
        """The lower of two lines at every chainage."""
        x = self.merged_chainages(other)
        return Profile(x, np.minimum(self.elevation(x), other.elevation(x)))

    def upper(self, other: Profile) -> Profile:
        """The higher of two lines at every chainage."""
        x = self.merged_chainages(other)
        return Profile(x, np.maximum(self.elevation(x), other.elevation(x)))

    def merged_chainages(self, other: Profile) -> Floats:
        """The vertices of both lines, and the places where they cross."""
        x = _merged(self.x, other.x)
        gap = self.elevation(x) - other.elevation(x)
        at = np.flatnonzero(gap[:-1] * gap[1:] < 0)
        if not len(at):
            return x
        return _merged(x, x[at] + (x[at + 1] - x[at]) * gap[at] / (gap[at] - gap[at + 1]))

    def nearest(self, x: float, z: float) -> tuple[float, float]:
        """The point of the line that is closest to (x, z)."""
        (at,), (along,) = self.nearest_segments(np.array([x]), np.array([z]))
        foot_x, foot_z = (float(v[at] + along * (v[at + 1] - v[at])) for v in (self.x, self.z))
        return foot_x, foot_z

    def nearest_segments(self, x: Floats, z: Floats) -> tuple[Ints, Floats]:
        """For each point, the closest segment, and how far along it as a share."""
        run, rise = steps(self.x), steps(self.z)
        to_x, to_z = x[:, None] - self.x[:-1], z[:, None] - self.z[:-1]
        along = clamp((to_x * run + to_z * rise) / (run**2 + rise**2), 0, 1)
        best = np.argmin(np.hypot(along * run - to_x, along * rise - to_z), axis=1)
        return best, along[np.arange(len(best)), best]


def strip_integrals(run: Floats, left: Floats, right: Floats) -> tuple[Floats, Floats]:
    """∫z dx and ∫z²/2 dx under straight segments."""
    total = left + right
    area, moment = run * total, total * total
    area *= 0.5
    moment -= left * right
    return area, run * moment * (1 / 6)


def prominent_vertices(x: Floats, y: Floats, tolerance: float, most: int) -> Ints:
    """Indices of up to `most` inner vertices, boldest first chosen (Douglas and Peucker)."""
    queue: list[tuple[float, int, int, int]] = []

    def examine(first: int, last: int) -> None:
        if last - first < 2:
            return
        run, rise = x[last] - x[first], y[last] - y[first]
        to_x, to_y = x[first + 1 : last] - x[first], y[first + 1 : last] - y[first]
        along = np.clip((to_x * run + to_y * rise) / max(run**2 + rise**2, 1e-300), 0, 1)
        offset = np.hypot(to_x - along * run, to_y - along * rise)
        # Evenly drawn arcs tie, and neither rounding nor the direction of drawing should decide.
        tied = np.flatnonzero(offset >= offset.max() * (1 - 1e-5))
        boldest = int(tied[np.argmin(to_y[tied])])
        if offset[boldest] > tolerance:
            heapq.heappush(queue, (-float(offset[boldest]), first + 1 + boldest, first, last))

    examine(0, len(x) - 1)
    chosen: list[int] = []
    while queue and len(chosen) < most:
        _, vertex, first, last = heapq.heappop(queue)
        chosen.append(vertex)
        examine(first, vertex)
        examine(vertex, last)
    return np.array(sorted(chosen), dtype=int)


def _merged(first: Floats, second: Floats) -> Floats:
    """`np.union1d` for arrays that are in order, which a stable sort merges in one pass."""
    both = np.sort(np.concatenate([first, second]), kind="stable")
    return both[np.append(True, both[1:] != both[:-1])]


def _in_order(x: Floats, z: Floats) -> tuple[Floats, Floats]:
    if x.ndim != 1 or x.shape != z.shape or not (np.isfinite(x).all() and np.isfinite(z).all()):
        raise CaseError(
            "bad_geometry",
            tr("A vertex has no chainage or no elevation. Give every vertex both."),
        )
    if len(x) < 2 or np.ptp(x) <= 0:
        raise CaseError(
            "bad_geometry", tr("The line has no length. Draw it with two or more vertices.")
        )
    if x[0] > x[-1]:
        x, z = x[::-1], z[::-1]
    if (np.diff(x) > 0).all():
        return x, z
    furthest = np.maximum.accumulate(x)
    if (furthest - x > CHAINAGE_NOISE).any():
        raise CaseError(
            "overhang",
            tr(
                "The line turns back on itself at chainage {chainage:.2f} m. Vertical slices "
                "cannot hold an overhang: redraw that part vertical or flatter."
            ).format(chainage=abs(furthest[np.argmax(furthest - x)])),
        )
    distinct = np.concatenate([[True], np.hypot(np.diff(furthest), np.diff(z)) > 0])
    x, z = furthest[distinct], z[distinct]
    lean = FACE_WIDTH * np.arange(len(x))
    leaning = np.maximum.accumulate(x - lean) + lean
    return np.where(leaning - x > FACE_WIDTH / 2, leaning, x), z
