"""Bilinear sampling of a raster, reading only the windows that the points need."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum
from itertools import product

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError
from ..text import tr
from .crs import metres_per_unit, transform
from .raster_files import open_raster_file

_TILE = 512
# GDAL keeps what it has decoded, up to a twentieth of the machine's memory, until a file closes.
_MOST_CACHED_CELLS = 32_000_000
# Files often hold -9999, -32768 or ±3.4e38 for NoData without saying so.
_PLAUSIBLE = (-9998.0, 32766.0)


class ElevationUnit(IntEnum):
    METRES = 0
    FEET = 1
    US_SURVEY_FEET = 2

    @property
    def metres(self) -> float:
        return (1.0, 0.3048, 1200 / 3937)[self]

    @property
    def label(self) -> str:
        return (tr("Metres"), tr("Feet"), tr("US survey feet"))[self]


class Raster:
    """One band of a file on disk. Use it in a `with` block, and on one thread at a time.

    Values are multiplied by `unit`, after the band's own scale and offset. `crs` overrides the
    file's, and `voids` are further ranges of NoData.
    Raises `InputError` for a file that is unreadable, a picture, or without a CRS.
    """

    def __init__(
        self,
        path: str,
        *,
        band: int = 1,
        unit: float = 1.0,
        crs: str = "",
        voids: Sequence[tuple[float, float]] = (),
    ) -> None:
        self.path, self.unit, self.voids = str(path), unit, voids
        self._band = band
        self._blocks_read: set[tuple[int, int]] = set()
        try:
            self._file = open_raster_file(self.path, band)
        except OSError as error:
            raise self._unreadable(error) from error
        self.facts = self._file.facts
        self.crs = crs or self.facts.crs
        if self.facts.is_picture:
            self.close()
            raise InputError(
                tr(
                    "{path} is a picture, not a grid of values. Choose a file of numbers. If its "
                    "8-bit values are true ones, convert it to a wider type first."
                ).format(path=self.path)
            )
        if not self.crs:
            self.close()
            raise InputError(
                tr("{name} has no CRS. Set its CRS in the layer's properties.").format(name=path)
            )

    def __enter__(self) -> Raster:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def close(self) -> None:
        self._file.close()

    def cell_size(self, x: Floats, y: Floats, crs: str) -> tuple[Floats, Floats]:
        """Ground metres across and down a cell, at each point."""
        east, north = metres_per_unit(self.crs, *transform(crs, self.crs, x, y))
        _, x_column, x_row, _, y_column, y_row = self.facts.geotransform
        return np.hypot(east * x_column, north * y_column), np.hypot(east * x_row, north * y_row)

    def covers(self, x: Floats, y: Floats, crs: str) -> Bools:
        """Whether each point is within the raster's extent."""
        return self._inside(*self._cell_position(x, y, crs))

    def sample(self, x: Floats, y: Floats, crs: str) -> Floats:
        """Values at points of any shape; NaN outside the raster, or where a cell used is NoData."""
        column, row = self._cell_position(x.ravel(), y.ravel(), crs)
        values = np.full(column.shape, np.nan)
        inside = np.flatnonzero(self._inside(column, row))
        # In the outer half cell there is nothing to interpolate towards.
        column = np.clip(column[inside] - 0.5, 0, self.facts.columns - 1)
        row = np.clip(row[inside] - 0.5, 0, self.facts.rows - 1)
        tile = row.astype(int) // _TILE * self.facts.columns + column.astype(int) // _TILE
        order = np.argsort(tile, kind="stable")
        for points in np.split(order, np.flatnonzero(np.diff(tile[order])) + 1):
            if len(points):
                values[inside[points]] = self._interpolate(column[points], row[points])
        return (self.unit * (values * self.facts.scale + self.facts.offset)).reshape(x.shape)

    def _cell_position(self, x: Floats, y: Floats, crs: str) -> tuple[Floats, Floats]:
        x, y = transform(crs, self.crs, x, y)
        x0, x_column, x_row, y0, y_column, y_row = self.facts.geotransform
        area = x_column * y_row - x_row * y_column
        with np.errstate(invalid="ignore"):
            east, north = (x - x0) / area, (y - y0) / area
            return east * y_row - north * x_row, north * x_column - east * y_column

    def _inside(self, column: Floats, row: Floats) -> Bools:
        half_width, half_height = self.facts.columns / 2, self.facts.rows / 2
        return (np.abs(column - half_width) <= half_width + 1e-6) & (
            np.abs(row - half_height) <= half_height + 1e-6
        )

    def _interpolate(self, column: Floats, row: Floats) -> Floats:
        # A point on a cell's centre line must not touch the NoData beside it.
        left, top = (column + 1e-6).astype(int), (row + 1e-6).astype(int)
        across, down = column - left, row - top
        right, bottom = left + (across > 1e-6), top + (down > 1e-6)
        west, north = int(left.min()), int(top.min())
        window = self._read(west, north, int(right.max()), int(bottom.max()))
        starts = ((r - north) * window.shape[1] - west for r in (top, bottom))
        corners = np.array([window.take(s + c) for s in starts for c in (left, right)], dtype=float)
        real = corners * self.facts.scale + self.facts.offset
        void = (corners == -9999) | (corners == -32768)
        void |= (real < _PLAUSIBLE[0]) | (real > _PLAUSIBLE[1])
        for low, high in self.voids:
            void |= ~((real < low) | (real > high))
        corners[void] = np.nan
        upper, lower = corners[::2] + across * (corners[1::2] - corners[::2])
        return upper + down * (lower - upper)

    def _read(self, west: int, north: int, east: int, south: int) -> Floats:
        high, wide = self.facts.block[0], max(self.facts.block[1], _TILE // 4)
        try:
            # A file of a few huge blocks would be decoded afresh for every window.
            if (len(self._blocks_read) - 4) * high * wide > _MOST_CACHED_CELLS:
                self._blocks_read.clear()
                self._file.close()
                self._file = open_raster_file(self.path, self._band)
            self._blocks_read.update(
                product(
                    range(north // high, south // high + 1), range(west // wide, east // wide + 1)
                )
            )
            return self._file.read(west, north, east - west + 1, south - north + 1)
        except OSError as error:
            raise self._unreadable(error) from error

    def _unreadable(self, error: OSError) -> InputError:
        return InputError(
            tr(
                "{path} cannot be read as a raster ({reason}). Choose a raster file on disk."
            ).format(path=self.path, reason=error)
        )
