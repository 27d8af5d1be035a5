"""A section's line in plan: between map coordinates and chainage."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, chunks, running_total
from ..errors import CaseError
from ..section import prominent_vertices
from ..text import tr
from .crs import ground_distance, metres_per_unit

_STRAIGHT = 1e-4  # m: a vertex closer than this to the line through its neighbours is no bend
_MOST_PAIRS = 100_000_000  # of a leg and a point to locate


class Alignment:
    """A line through map points, which may bend and repeat a vertex.

    `chainage` is the true ground distance (m) of each vertex from the first. Raises `CaseError`
    for a line of no length, or with coordinates that its CRS cannot hold.
    """

    def __init__(self, x: ArrayLike, y: ArrayLike, crs: str) -> None:
        self.x, self.y, self.crs = np.asarray(x, dtype=float), np.asarray(y, dtype=float), crs
        self.chainage = running_total(
            ground_distance(crs, self.x[:-1], self.y[:-1], self.x[1:], self.y[1:])
        )
        if not np.isfinite(self.chainage[-1]):
            raise CaseError(
                "bad_crs",
                tr("The line's coordinates do not fit its CRS. Set the layer's true CRS."),
            )
        if self.length < 1e-6:
            raise CaseError(
                "bad_geometry", tr("The line has no length. Draw it with two or more vertices.")
            )

    @property
    def length(self) -> float:
        return float(self.chainage[-1])

    @property
    def bends(self) -> Floats:
        """Chainages at which the line changes direction."""
        return self.chainage[self._legs[1:-1]]

    def position(self, chainage: ArrayLike) -> tuple[Floats, Floats]:
        """Map coordinates at chainages; the end legs carry on beyond the ends."""
        along = np.asarray(chainage, dtype=float)
        first, last = self._legs[:2], self._legs[-2:]
        before = np.minimum(along, 0) / np.ptp(self.chainage[first])
        after = np.maximum(along - self.length, 0) / np.ptp(self.chainage[last])
        x, y = (
            np.interp(along, self.chainage, values)
            + before * np.diff(values[first])[0]
            + after * np.diff(values[last])[0]
            for values in (self.x, self.y)
        )
        return x, y

    def locate(self, x: ArrayLike, y: ArrayLike) -> tuple[Floats, Floats]:
        """Chainage of the nearest place on the line, and offset from it (m, left is positive).

        Points beyond the ends get a chainage below zero or above `length`.
        """
        east, north = self._flat(np.atleast_1d(x), np.atleast_1d(y))
        leg_x, leg_y = (values[self._legs] for values in self._plan)
        run, rise = np.diff(leg_x), np.diff(leg_y)
        size = np.hypot(run, rise)
        if len(east) * len(size) > _MOST_PAIRS:
            raise CaseError(
                "too_many_vertices",
                tr(
                    "The section bends {bends:,} times and the line has {count:,} vertices, which "
                    "is too many to match. Simplify one of them."
                ).format(bends=len(size) - 1, count=len(east)),
            )
        travelled = running_total(np.hypot(*(np.diff(values) for values in self._plan)))
        along, offset = np.empty((2, len(east)))
        for rows in chunks(len(east), len(size), 1 << 18):
            to_x, to_y = east[rows, None] - leg_x[:-1], north[rows, None] - leg_y[:-1]
            ahead, left = (to_x * run + to_y * rise) / size, (to_y * run - to_x * rise) / size
            leg = np.argmin(np.hypot(ahead - np.clip(ahead, 0, size), left), axis=1)
            ahead, left = (a[np.arange(len(leg)), leg] for a in (ahead, left))
            foot = np.clip(
                ahead,
                np.where(leg == 0, -np.inf, 0),
                np.where(leg == len(size) - 1, np.inf, size[leg]),
            )
            along[rows] = travelled[self._legs[leg]] + foot
            offset[rows] = np.copysign(np.hypot(ahead - foot, left), left)
        beyond = along - np.clip(along, 0, travelled[-1])
        return np.interp(along, travelled, self.chainage) + beyond, offset

    def stations(self, spacing: float) -> Floats:
        """Chainages at every vertex, and evenly between them at most `spacing` apart."""
        vertices = np.unique(self.chainage)
        steps = np.maximum(np.ceil(np.diff(vertices) / spacing - 1e-3), 1)
        count = running_total(steps)
        return np.interp(np.arange(count[-1] + 1), count, vertices)

    @cached_property
    def _scale(self) -> tuple[Floats, Floats]:
        return metres_per_unit(self.crs, self.x[:1], self.y[:1])

    def _flat(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Metres east and north of the start, so that right angles are right in any CRS."""
        return (x - self.x[0]) * self._scale[0], (y - self.y[0]) * self._scale[1]

    @cached_property
    def _plan(self) -> tuple[Floats, Floats]:
        return self._flat(self.x, self.y)

    @cached_property
    def _legs(self) -> np.ndarray:
        """Indices of the ends and the bends."""
        bends = prominent_vertices(*self._plan, _STRAIGHT, len(self.x))
        return np.concatenate([[0], bends, [len(self.x) - 1]])
