"""Pieces whose cells line up are read as one raster, so that their seams do not show."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import product

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...terrain import metres_per_unit, transform
from ...text import tr
from .gml import SEA
from .spool import Piece, Spool

_IN_LINE = 0.02  # of a cell
_BUCKET = 512  # cells each way, by which pieces are looked up


class Lattice:
    """Cells are counted from the corner of the piece that it is made with, and may be negative."""

    def __init__(self, first: Piece) -> None:
        self.crs, self.geotransform = first.source.crs, first.geotransform
        self.placed: list[tuple[Piece, int, int]] = []  # with its column and row; the best first
        self._buckets: dict[tuple[int, int], list[int]] = defaultdict(list)
        x, y = self.to_map(np.array([first.columns / 2]), np.array([first.rows / 2]))
        east, north = metres_per_unit(self.crs, x, y)
        _, x_column, x_row, _, y_column, y_row = self.geotransform
        area = abs(x_column * y_row - x_row * y_column)  # of a cell, in the CRS's units
        self.cell = float(np.sqrt(area * east[0] * north[0]))  # m
        if not self.cell > 0:
            raise misplaced(first)

    def to_map(self, column: Floats, row: Floats) -> tuple[Floats, Floats]:
        return _to_map(self.geotransform, column, row)

    def from_map(self, x: Floats, y: Floats, crs: str) -> tuple[Floats, Floats]:
        if crs != self.crs:
            x, y = transform(crs, self.crs, *np.broadcast_arrays(x, y))
        x0, x_column, x_row, y0, y_column, y_row = self.geotransform
        if not (x_row or y_column):
            return (x - x0) / x_column, (y - y0) / y_row
        area = x_column * y_row - x_row * y_column
        east, north = (x - x0) / area, (y - y0) / area
        return east * y_row - north * x_row, north * x_column - east * y_column

    def outline_of(self, piece: Piece) -> tuple[Floats, Floats]:
        """The columns and rows here of a piece's corners, its centre and its sides' middles."""
        across, down = np.mgrid[:3, :3].reshape(2, -1) / 2
        x, y = _to_map(piece.geotransform, across * piece.columns, down * piece.rows)
        return self.from_map(x, y, piece.source.crs)

    def takes(self, piece: Piece) -> bool:
        """Add a piece under those that are here, if its cells line up with them."""
        if piece.source.crs != self.crs:
            return False
        columns, rows = (each[[0, 2, 6]] for each in self.outline_of(piece))
        left, top = np.rint([columns[0], rows[0]])
        misses = [columns - left - [0, 0, piece.columns], rows - top - [0, piece.rows, 0]]
        if not np.abs(misses).max() < _IN_LINE:
            return False
        for bucket in _buckets(int(left), int(top), piece.columns, piece.rows):
            self._buckets[bucket].append(len(self.placed))
        self.placed.append((piece, int(left), int(top)))
        return True

    def cells(self, spool: Spool, left: int, top: int, columns: int, rows: int) -> Floats:
        z = np.full((rows, columns), np.nan, dtype=np.float32)
        buckets = _buckets(left, top, columns, rows)
        for index in sorted({index for key in buckets for index in self._buckets.get(key, ())}):
            piece, west, north = self.placed[index]
            first, end = max(top, north), min(top + rows, north + piece.rows)
            start, stop = max(left, west), min(left + columns, west + piece.columns)
            if first < end and start < stop:
                own = spool.rows(piece, first - north, end - north)[:, start - west : stop - west]
                put_under(z[first - top : end - top, start - left : stop - left], own)
        return z

    def sample(self, spool: Spool, x: Floats, y: Floats, crs: str) -> Floats:
        """Bilinear among the cells that have a level. A point in a cell with none gets none."""
        with np.errstate(invalid="ignore"):
            column, row = (np.nan_to_num(at - 0.5, nan=np.inf) for at in self.from_map(x, y, crs))
        if not max(np.ptp(column), np.ptp(row)) < 16 * _BUCKET:
            raise misplaced(self.placed[0][0])
        left, top = np.floor(column).astype(int), np.floor(row).astype(int)
        across, down = (column - left).astype(np.float32), (row - top).astype(np.float32)
        west, north = int(left.min()), int(top.min())
        left, top = left - west, top - north
        z = self.cells(spool, west, north, int(left.max()) + 2, int(top.max()) + 2)
        has_level = np.isfinite(z)

        def blend(values: Floats) -> Floats:
            if left.shape[0] == 1 and top.shape[1] == 1:  # rows stay rows: one axis at a time
                wide = values[:, left[0]] * (1 - across) + values[:, left[0] + 1] * across
                return np.asarray(wide[top[:, 0]] * (1 - down) + wide[top[:, 0] + 1] * down)
            upper, lower = (
                values[at, left] * (1 - across) + values[at, left + 1] * across
                for at in (top, top + 1)
            )
            return np.asarray(upper * (1 - down) + lower * down)

        if has_level.all():
            return blend(z)
        nearest = z[top + (down >= 0.5), left + (across >= 0.5)]
        with np.errstate(invalid="ignore"):
            level = blend(np.where(has_level, z, 0)) / blend(has_level.astype(np.float32))
        return np.where(np.isfinite(nearest), level, nearest)


def lattices_of(pieces: Iterable[Piece]) -> list[Lattice]:
    """The finest first. Within each the better grade is on top, and then the later date."""
    newest = sorted(pieces, key=lambda piece: piece.source.date, reverse=True)
    lattices: list[Lattice] = []
    for piece in sorted(newest, key=lambda piece: piece.source.grade):
        if not any(lattice.takes(piece) for lattice in reversed(lattices)):
            lattices.append(Lattice(piece))
            if not lattices[-1].takes(piece):
                raise misplaced(piece)
    return sorted(lattices, key=lambda lattice: float(f"{lattice.cell:.2g}"))


def put_under(z: Floats, under: Floats) -> None:
    """Fill the cells of `z` that have no level. Sea stays sea where `under` has nothing."""
    np.copyto(z, under, where=np.isnan(z) | ((z == SEA) & ~np.isnan(under)))


def misplaced(piece: Piece) -> InputError:
    text = tr("The coordinates of {file} do not fit its CRS, or that of the other tiles. Check it.")
    return InputError(text.format(file=piece.source.name))


def _to_map(geotransform: tuple[float, ...], column: Floats, row: Floats) -> tuple[Floats, Floats]:
    x0, x_column, x_row, y0, y_column, y_row = geotransform
    if not (x_row or y_column):
        return x0 + x_column * column, y0 + y_row * row
    return x0 + x_column * column + x_row * row, y0 + y_column * column + y_row * row


def _buckets(left: int, top: int, columns: int, rows: int) -> Iterator[tuple[int, int]]:
    across = range(left // _BUCKET, (left + columns - 1) // _BUCKET + 1)
    return product(across, range(top // _BUCKET, (top + rows - 1) // _BUCKET + 1))
