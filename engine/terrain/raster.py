"""Bilinear sampling of a raster, reading only the windows that the points need."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from enum import IntEnum
from itertools import product
from pathlib import PurePath

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..text import tr
from .crs import metres_per_unit, transform
from .raster_files import open_raster_file
from .raster_fills import REACH, Fill, is_code, judge_fills
from .raster_units import FOOT, US_FOOT, settle_unit

_TILE = 512
# GDAL keeps what it has decoded, up to a twentieth of the machine's memory, until a file closes.
_MOST_CACHED_CELLS = 32_000_000
# Files often hold -9999, -32768 or ±3.4e38 for NoData without saying so.
_PLAUSIBLE = (-9998.0, 9000.0)
_JUDGED = 256  # cells each way that are judged for fills together, whatever is asked for
_MOST_JUDGED = 256  # such blocks that are remembered


class ElevationUnit(IntEnum):
    """`METRES` is the default, and so gives way to what a file declares."""

    METRES = 0
    FEET = 1
    US_SURVEY_FEET = 2
    ALWAYS_METRES = 3

    @property
    def metres(self) -> float:
        return (1.0, FOOT, US_FOOT, 1.0)[self]

    @property
    def insists(self) -> bool:
        return self is ElevationUnit.ALWAYS_METRES

    @property
    def label(self) -> str:
        always = tr("Metres, whatever the file says")
        return (tr("Metres"), tr("Feet"), tr("US survey feet"), always)[self]


class Raster:
    """One band of a file on disk. Use it in a `with` block, and on one thread at a time.

    Values are multiplied by `unit`, after the band's own scale and offset. `crs` overrides the
    file's, and `voids` are further ranges of NoData.

    Unless it holds no `elevations`, a `unit` of 1 gives way to one that the file declares (but
    not if the caller `insists`), and voids that were filled with a number count as NoData.
    `warnings` are doubts about the whole raster, and `doubted` tells of those about places.
    Raises `InputError` for a file that is unreadable, a picture, or without a CRS or a clear unit.
    """

    def __init__(
        self,
        path: str,
        *,
        band: int = 1,
        unit: float = 1.0,
        crs: str = "",
        voids: Sequence[tuple[float, float]] = (),
        insists: bool = False,
        elevations: bool = True,
    ) -> None:
        self.path, self.unit, self.voids = str(path), unit, voids
        self.insists, self._elevations, self._band = insists, elevations, band
        self.warnings: tuple[str, ...] = ()
        self._fills: dict[tuple[int, int], Ints] = {}
        # Of the cells that have been read so far.
        self.zeros_are_void = self.has_doubted = False
        self._blocks_read: set[tuple[int, int]] = set()
        try:
            self._file = open_raster_file(self.path, band)
        except OSError as error:
            raise self._unreadable(error) from error
        self.facts = self._file.facts
        self.crs = crs or self.facts.crs
        try:
            self._check()
        except InputError:
            self.close()
            raise
        except RuntimeError as error:  # a CRS that PROJ cannot read
            self.close()
            raise self._unreadable(error) from error

    def _check(self) -> None:
        if self.facts.is_picture:
            raise InputError(
                tr(
                    "{path} is a picture, not a grid of values. Choose a file of numbers. If its "
                    "8-bit values are true ones, convert it to a wider type first."
                ).format(path=self.path)
            )
        if not self.crs:
            text = tr("{name} has no CRS. Set its CRS in the layer's properties.")
            raise InputError(text.format(name=self.path))
        if self._elevations and not self.insists:
            self.unit, self.warnings = settle_unit(
                PurePath(self.path).name, self.unit, self.facts.unit, self.crs, self.facts.crs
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
        return self._at_points(self._interpolate, x, y, crs)

    def doubted(self, x: Floats, y: Floats, crs: str) -> Bools:
        """Whether each point uses a cell that may be a filled void, or the sea under a cliff."""
        return self._at_points(self._touches_doubt, x, y, crs) == 1

    def cells(self, column: int, row: int, columns: int, rows: int) -> Floats:
        """The values of a window, as `sample` gives them at the cells' centres."""
        raw = self._read(column, row, column + columns - 1, row + rows - 1).astype(float)
        return self._judged(raw, column + np.arange(columns), row + np.arange(rows)[:, None])[0]

    def _at_points(
        self, find: Callable[[Floats, Floats], Floats | Bools], x: Floats, y: Floats, crs: str
    ) -> Floats:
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
                values[inside[points]] = find(column[points], row[points])
        return values.reshape(x.shape)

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
        corners, _, across, down = self._corners(column, row)
        upper, lower = corners[:, 0] + across * (corners[:, 1] - corners[:, 0])
        return upper + down * (lower - upper)

    def _touches_doubt(self, column: Floats, row: Floats) -> Bools:
        return np.asarray(self._corners(column, row)[1].any(axis=(0, 1)))

    def _corners(self, column: Floats, row: Floats) -> tuple[Floats, Bools, Floats, Floats]:
        """`_judged` for the 2 × 2 cells round each point, and its place across and down them."""
        # A point on a cell's centre line must not touch the NoData beside it.
        left, top = (column + 1e-6).astype(int), (row + 1e-6).astype(int)
        across, down = column - left, row - top
        columns = np.array([[left, left + (across > 1e-6)]])
        rows = np.array([[top], [top + (down > 1e-6)]])
        west, north = int(left.min()), int(top.min())
        window = self._read(west, north, int(columns.max()), int(rows.max()))
        raw = window.take((rows - north) * window.shape[1] - west + columns).astype(float)
        return (*self._judged(raw, columns, rows), across, down)

    def _real(self, raw: Floats) -> tuple[Floats, Floats]:
        """In the file's unit, and in ours with NaN for what is no value."""
        scaled = raw * self.facts.scale + self.facts.offset
        real = scaled * self.unit
        void = (real < _PLAUSIBLE[0]) | (real > _PLAUSIBLE[1])
        # Scaled, these would pass for ground.
        void |= (raw == -9999) | (raw == -32768) | (raw == -32767) | (scaled == -9999)
        for low, high in self.voids:
            void |= ~((scaled < low) | (scaled > high))
        real[void] = np.nan
        return scaled, real

    def _judged(self, raw: Floats, columns: Ints, rows: Ints) -> tuple[Floats, Bools]:
        """The values of cells, and whether each is in doubt."""
        scaled, real = self._real(raw)
        fills = np.zeros(raw.shape, dtype=np.int8)
        if self._elevations and (coded := is_code(raw, scaled) & ~np.isnan(real)).any():
            column, row = (np.broadcast_to(each, raw.shape)[coded] for each in (columns, rows))
            blocks = row // _JUDGED * self.facts.columns + column // _JUDGED
            found = np.zeros(len(blocks), dtype=np.int8)
            for block in np.unique(blocks).tolist():
                own = blocks == block
                judged = self._fills_of(*divmod(block, self.facts.columns))
                found[own] = judged[row[own] % _JUDGED, column[own] % _JUDGED]
            fills[coded] = found
            void = fills == Fill.VOID
            self.zeros_are_void |= bool((real[void] == 0).any())
            self.has_doubted |= bool((found == Fill.DOUBTFUL).any())
            real[void] = np.nan
        return real, fills == Fill.DOUBTFUL

    def _fills_of(self, down: int, across: int) -> Ints:
        if (down, across) not in self._fills:
            if len(self._fills) >= _MOST_JUDGED:
                self._fills.clear()
            facts, top, left = self.facts, down * _JUDGED, across * _JUDGED
            west, north = max(left - REACH - 1, 0), max(top - REACH - 1, 0)
            east = min(left + _JUDGED + REACH, facts.columns - 1)
            south = min(top + _JUDGED + REACH, facts.rows - 1)
            raw = self._read(west, north, east, south).astype(float)
            scaled, real = self._real(raw)
            x, y = np.reshape(facts.geotransform, (2, 3)) @ [[1], [left + 0.5], [top + 0.5]]
            cell = float(np.max(self.cell_size(x, y, self.crs)))
            fills = judge_fills(real, is_code(raw, scaled), cell, has_nodata=facts.has_nodata)
            self._fills[down, across] = fills[top - north :, left - west :]
        return self._fills[down, across]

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

    def _unreadable(self, error: Exception) -> InputError:
        return InputError(
            tr(
                "{path} cannot be read as a raster ({reason}). Choose a raster file on disk. For "
                "GSI's DEM, run “Import DEM” (importdem) first."
            ).format(path=self.path, reason=error)
        )
