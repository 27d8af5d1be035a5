"""A slide's outline on a grid. A point is a complex number: x + iy, or column + i row."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..terrain import LON_LAT, Raster, local_unit, metres_per_unit, transform

MARGIN = 4  # nodes beyond the outline


class Grid(NamedTuple):
    """Nodes at the centres of a raster's cells: the first, and the steps to the next, on the
    map.
    """

    first: complex
    across: complex
    down: complex
    crs: str

    @classmethod
    def of(cls, raster: Raster) -> Grid:
        x, x_column, x_row, y, y_column, y_row = raster.facts.geotransform
        across, down = complex(x_column, y_column), complex(x_row, y_row)
        return cls(complex(x, y) + (across + down) / 2, across, down, raster.crs)

    @property
    def geotransform(self) -> tuple[float, ...]:
        corner, across, down = self.first - (self.across + self.down) / 2, self.across, self.down
        return corner.real, across.real, down.real, corner.imag, across.imag, down.imag

    def scaled(self, factor: float) -> Grid:
        """With cells `factor` times as wide, from the same corner."""
        first = self.first + (factor - 1) * (self.across + self.down) / 2
        return Grid(first, factor * self.across, factor * self.down, self.crs)

    def to_map(self, places: Any) -> Any:
        return self.first + np.real(places) * self.across + np.imag(places) * self.down

    def place(self, x: Floats, y: Floats, crs: str) -> Any:
        """Of map points in any CRS."""
        x, y = transform(crs, self.crs, x, y)
        return resolved(x + 1j * y - self.first, self.across, self.down)

    def steps_near(self, place: complex) -> tuple[complex, complex]:
        """A step across and a step down, in metres east and true north."""
        points = self.to_map(place + np.array([0, 1, 1j]))
        if (unit := local_unit(self.crs)) is not None:
            return unit * self.across, unit * self.down
        lon, lat = transform(self.crs, LON_LAT, points.real, points.imag)
        east, north = metres_per_unit(LON_LAT, lon[:1], lat[:1])
        steps = ((lon[1:] - lon[0] + 180) % 360 - 180) * east + 1j * (lat[1:] - lat[0]) * north
        return complex(steps[0]), complex(steps[1])


def resolved(vector: Any, first: complex, second: complex) -> Any:
    """a + ib, where the vector is a times the first and b times the second."""
    area = (first.conjugate() * second).imag
    return ((np.conj(vector) * second).imag + 1j * (first.conjugate() * vector).imag) / area


@dataclass(frozen=True)
class Footprint:
    """A window of a grid that holds an outline. `corner` is where it starts in the whole grid."""

    grid: Grid
    shape: tuple[int, int]
    rings: Sequence[Any]
    corner: tuple[int, int] = (0, 0)

    @classmethod
    def on(cls, grid: Grid, rings: Sequence[Any], crs: str) -> Footprint:
        """`rings` are closed, and on the map in `crs`."""
        placed = [grid.place(ring.real, ring.imag, crs) for ring in rings]
        rim = placed[0]
        column, row = (math.floor(part.min()) - MARGIN for part in (rim.real, rim.imag))
        start = complex(column, row)
        rows, columns = (
            math.ceil(part.max()) + MARGIN + 1 for part in ((rim - start).imag, (rim - start).real)
        )
        window = grid._replace(first=complex(grid.to_map(start)))
        return cls(window, (rows, columns), [ring - start for ring in placed], (row, column))

    def thinned(self, step: int, first: int = 0) -> Footprint:
        """With every `step`th node each way, from the `first`."""
        start, old = complex(first, first), self.grid
        grid = Grid(complex(old.to_map(start)), step * old.across, step * old.down, old.crs)
        rows, columns = (-((first - size) // step) for size in self.shape)
        return Footprint(grid, (rows, columns), [(ring - start) / step for ring in self.rings])

    @cached_property
    def steps(self) -> tuple[complex, complex]:
        return self.grid.steps_near(complex(*self.shape[::-1]) / 2)

    @property
    def cell_area(self) -> float:
        return abs((self.steps[0].conjugate() * self.steps[1]).imag)

    @property
    def cell(self) -> float:
        return math.sqrt(self.cell_area)

    @property
    def cells(self) -> float:
        """How many the outline encloses."""
        sizes = [abs((ring[:-1].conj() * ring[1:]).imag.sum()) / 2 for ring in self.rings]
        return float(sizes[0] - sum(sizes[1:]))

    @property
    def area(self) -> float:
        return self.cells * self.cell_area

    @property
    def length(self) -> float:
        """About the greatest distance across the outline, in metres."""
        turns = np.exp(1j * np.linspace(0, np.pi, 8, endpoint=False))[:, None]
        return float(np.ptp((self.metres(self.rings[0]) * turns).real, axis=1).max())

    @property
    def nodes(self) -> Any:
        return np.arange(self.shape[1]) + 1j * np.arange(self.shape[0])[:, None]

    @cached_property
    def inside(self) -> Bools:
        return self.contains(self.nodes)

    def metres(self, places: Any) -> Any:
        """East and north of the first node."""
        return np.real(places) * self.steps[0] + np.imag(places) * self.steps[1]

    def place_at(self, metres: Any) -> Any:
        return resolved(metres, *self.steps)

    def gradient(self, across: Floats, down: Floats) -> Any:
        """East and north, of what changes this much in a step across and in a step down."""
        first, second = self.steps
        return 1j * (down * first - across * second) / (first.conjugate() * second).imag

    def sample(self, raster: Raster) -> Floats:
        values = np.empty(self.shape)
        for top in range(0, self.shape[0], 256):
            rows = np.arange(top, min(top + 256, self.shape[0]))
            points = self.grid.to_map(np.arange(self.shape[1]) + 1j * rows[:, None])
            values[rows] = raster.sample(points.real, points.imag, self.grid.crs)
        return values

    def interpolate(self, values: Floats, places: Any) -> Floats:
        """Bilinear; NaN outside the window."""
        nodes, weights = self.corners(places)
        used = np.where(weights > 1e-9, values.ravel()[nodes], 0)
        return np.where(np.isnan(weights[0]), np.nan, (weights * used).sum(axis=0))

    def corners(self, places: Any) -> tuple[Ints, Floats]:
        """The flat indices of the four nodes around each place, and their weights."""
        rows, columns = self.shape
        x, y = np.real(places), np.imag(places)
        is_held = (x >= 0) & (x < columns - 1) & (y >= 0) & (y < rows - 1)
        left, top = (np.where(is_held, part, 0).astype(int) for part in (x, y))
        a, b = np.where(is_held, x - left, np.nan), y - top
        first = top * columns + left
        nodes = np.array([first, first + 1, first + columns, first + columns + 1])
        return nodes, np.array([(1 - a) * (1 - b), a * (1 - b), (1 - a) * b, a * b])

    def contains(self, places: Any) -> Bools:
        crossings, keys = self._scan(self.rings, places)
        return np.searchsorted(crossings, keys) % 2 == 1

    def to_rim(self, places: Any, step: complex) -> Floats:
        """How many steps of ±1 or ±i lead from places inside to the outline."""
        crossings, keys = self._scan([ring / step for ring in self.rings], places / step)
        ahead = np.append(crossings, np.inf)[np.searchsorted(crossings, keys)]
        return ahead - keys

    def clearance(self, places: Any) -> Floats:
        """Metres from places inside to the outline, along the grid."""
        steps = (1 + 0j, -1 + 0j, 1j, -1j)
        return np.min([abs(self.metres(s)) * self.to_rim(places, s) for s in steps], axis=0)

    def _scan(self, rings: Sequence[Any], places: Any) -> tuple[Floats, Floats]:
        """Where the outline crosses the rows of the places, and the places, on one long row."""
        levels, row = np.unique(np.imag(places), return_inverse=True)
        start, end = (np.concatenate([r[part] for r in rings]) for part in np.s_[:-1, 1:])
        first = np.searchsorted(levels, np.minimum(start.imag, end.imag))
        counts = np.searchsorted(levels, np.maximum(start.imag, end.imag)) - first
        edge = np.repeat(np.arange(len(start)), counts)
        level = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts - first, counts)
        start, run = start[edge], (end - start)[edge]
        x = start.real + run.real * (levels[level] - start.imag) / run.imag
        span = 2.0 * max(self.shape) + 4
        keys = span * row.reshape(np.shape(places)) + np.clip(
            np.real(places), 1 - span / 2, span / 2 - 1
        )
        return np.sort(span * level + x), keys
