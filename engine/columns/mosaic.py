"""The surfaces of many slides on one grid, and as GeoTIFFs."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import CaseError
from ..formats.dem import BLOCK, Layout, plan_systems, write_geotiff
from ..progress import Progress, unwatched
from ..terrain import Raster, outline_rings
from .body import Body
from .footprint import Footprint, Grid

_ENOUGH_CELLS = 4_000  # in a typical outline
_MOST_CELLS = 4_000_000, 12_000_000  # around the largest outline, and around all
_WIDEST = 40_000  # cells across the raster
_FINEST = 16  # parts of the DEM's cell
_BORDER = 2  # cells beyond the rim, so that a section can be interpolated up to it


def grid_for(dem: Raster, outlines: Sequence[bytes | None], crs: str, cell: float | None) -> Grid:
    """The DEM's cells, divided or joined to about `cell` m, or else to suit the outlines."""
    grid, prints = Grid.of(dem), []
    for outline in outlines:
        try:
            rings = outline_rings(outline, crs)[0]
        except CaseError:
            continue  # its own row says why
        if dem.covers(rings[0].real, rings[0].imag, crs).mean() > 0.5:
            prints.append(Footprint.on(grid, rings, crs))
    if not prints:
        return grid
    if cell:
        ratio = prints[0].cell / cell
        return grid.scaled(1 / round(ratio) if ratio >= 1 else round(1 / ratio))
    boxes = [max(np.ptp(each.rings[0].real) * np.ptp(each.rings[0].imag), 1e-9) for each in prints]
    span = np.ptp([each.corner for each in prints], axis=0).max() + 1
    room = min(*np.sqrt(np.divide(_MOST_CELLS, (max(boxes), sum(boxes)))), max(_WIDEST / span, 1))
    if room < 1:
        return grid.scaled(math.ceil(1 / room))
    wanted = math.sqrt(_ENOUGH_CELLS / np.median([each.cells for each in prints]))
    return grid.scaled(1 / min(math.ceil(wanted), math.floor(room), _FINEST))


class _Piece(NamedTuple):
    key: int
    corner: tuple[int, int]
    levels: dict[str, Floats]  # "slip", "thickness", and "water" if there is any


class Mosaic:
    """Where slides overlap it has the deeper slip, with that slide's water and thickness."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self._pieces: list[_Piece] = []

    def add(self, key: int, body: Body) -> None:
        from scipy.ndimage import binary_dilation

        near = binary_dilation(body.footprint.inside, np.ones((3, 3), dtype=bool), _BORDER)
        levels = {"slip": body.slip, "water": body.water, "thickness": body.thickness}
        kept = {
            name: np.where(near, values, np.nan).astype(np.float32)
            for name, values in levels.items()
            if values is not None
        }
        # Rounding must not lift the slip above the ground.
        kept["slip"] = np.where(
            kept["slip"] > body.slip, np.nextafter(kept["slip"], -np.inf), kept["slip"]
        )
        self._pieces.append(_Piece(key, body.footprint.corner, kept))

    def overlaps(self) -> Iterator[tuple[int, int]]:
        """The key of each slide that shares a hundredth of its area, with that of the other."""
        boxes = self._boxes()
        for piece, box in zip(self._pieces, boxes):
            inside = np.isfinite(piece.levels["thickness"])
            for other in (self._pieces[at] for at in _meeting(boxes, box)):
                shared = np.isfinite(_cut(other, "thickness", box)) & inside
                if other is not piece and shared.sum() > 0.01 * inside.sum():
                    yield piece.key, other.key

    def range_of(self, what: str) -> tuple[float, float]:
        """The least and greatest of "slip", "water" or "thickness"."""
        known = [piece.levels[what] for piece in self._pieces if what in piece.levels]
        if not known:
            return 0.0, 1.0
        return float(min(map(np.nanmin, known))), float(max(map(np.nanmax, known)))

    def write(self, path: Path, what: str, progress: Progress = unwatched) -> None:
        """Raises `OSError`."""
        boxes = self._boxes()
        start, stop = (
            (boxes[:, 0].min(axis=0), boxes[:, 1].max(axis=0))
            if len(boxes)
            else np.array([[0, 0], [1, 1]])
        )
        grid = self.grid._replace(first=complex(self.grid.to_map(complex(start[1], start[0]))))
        rows, columns = (stop - start).tolist()
        touched = {
            (row, column)
            for first, last in (boxes - start - [[0], [1]]) // BLOCK
            for row in range(first[0], last[0] + 1)
            for column in range(first[1], last[1] + 1)
        }

        def blocks() -> Iterator[tuple[int, int, Floats]]:
            for done, (row, column) in enumerate(sorted(touched)):
                progress(done / len(touched))
                first = start + BLOCK * np.array([row, column])
                box = np.array([first, np.minimum(first + BLOCK, stop)])
                yield int(BLOCK * column), int(BLOCK * row), self._block(boxes, box, what)

        crs = plan_systems([grid.crs])[grid.crs]
        write_geotiff(path, Layout(columns, rows, grid.geotransform, crs, "m", what), blocks())

    def _block(self, boxes: Floats, box: Floats, what: str) -> Floats:
        values, deepest = np.full(box[1] - box[0], np.nan), np.full(box[1] - box[0], -np.inf)
        for piece in (self._pieces[at] for at in _meeting(boxes, box)):
            depth = np.nan_to_num(_cut(piece, "thickness", box), nan=-1)
            wins = (depth > deepest) & np.isfinite(_cut(piece, "slip", box))
            deepest[wins], values[wins] = depth[wins], _cut(piece, what, box)[wins]
        return values

    def _boxes(self) -> Floats:
        """For each piece, its first row and column, and those after its last."""
        ends = [(p.corner, np.add(p.corner, p.levels["slip"].shape)) for p in self._pieces]
        return np.array(ends, dtype=int).reshape(-1, 2, 2)


def _meeting(boxes: Floats, box: Floats) -> list[int]:
    return list(np.flatnonzero(((boxes[:, 0] < box[1]) & (boxes[:, 1] > box[0])).all(axis=1)))


def _cut(piece: _Piece, what: str, box: Floats) -> Floats:
    """The part that lies in a box, with NaN round it."""
    values = np.full(box[1] - box[0], np.nan, dtype=np.float32)
    if what in piece.levels:
        own = piece.levels[what]
        first, stop = (
            np.maximum(box[0], piece.corner),
            np.minimum(box[1], np.add(piece.corner, own.shape)),
        )
        into, out_of = (
            tuple(map(slice, first - origin, stop - origin)) for origin in (box[0], piece.corner)
        )
        values[into] = own[out_of]
    return values
