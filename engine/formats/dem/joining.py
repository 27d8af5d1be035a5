"""One GeoTIFF from many tiles, on the grid of the finest, with coarser data in its gaps."""

from __future__ import annotations

import math
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate, product
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...progress import Progress, part_of, unwatched
from ...text import tr
from .. import limits
from .geotiff import BLOCK, Layout, is_joined_dem, plan_systems, write_geotiff
from .gml import SEA
from .lattices import Lattice, lattices_of, misplaced, put_under
from .sources import TileOptions, TileReader, list_files
from .spool import Piece, Source, Spool

_READ = 0.7  # of the progress
_JGD2000, _JGD2011 = "EPSG:4612", "EPSG:6668"  # JGD2024 changed the heights alone
_AS_DECLARED = TileOptions()
_WARNINGS_SHOWN = 10


class JoinedDem(NamedTuple):
    summary: str
    warnings: list[str]


def join_dem(
    paths: Sequence[Path],
    output: Path,
    options: TileOptions = _AS_DECLARED,
    *,
    sea_as_zero: bool = False,
    replaces: Path | None = None,
    progress: Progress = unwatched,
) -> JoinedDem:
    """Join GSI's GML and ordinary rasters, from files, archives and folders.

    `replaces` is the file whose place `output` is to take, if it is written elsewhere first.
    Raises `InputError` for a fault in the tiles, and `OSError` if nothing can be written.
    """
    files = _without_output(list_files(paths), replaces or output)
    sizes = [0, *accumulate(file.stat().st_size + 1 for file in files)]
    with tempfile.TemporaryDirectory(prefix="suberi-") as folder, tempfile.TemporaryFile() as cells:
        spool = Spool(cells)
        reader = TileReader(spool, Path(folder), options)
        for file, *done in zip(files, sizes, sizes[1:]):
            reader.read(file, part_of(progress, *(_READ * size / sizes[-1] for size in done)))
        if not spool.pieces:
            raise _nothing_in(paths, reader.warnings)
        sources = list({id(piece.source): piece.source for piece in spool.pieces}.values())
        warnings = [*_settle_systems(sources), *_doubts(sources), *reader.warnings]
        mosaic = _Mosaic(spool, sea_as_zero)
        # A unit that is in doubt is not declared, so that the doubt stays with the result.
        layout = mosaic.layout("" if any(source.warnings for source in sources) else "m")
        write_geotiff(output, layout, mosaic.blocks(part_of(progress, _READ, 1)))
    if not (filled := sum(mosaic.filled.values())):
        raise _nothing_in(paths, reader.warnings)
    summary = tr(
        "Tiles: {tiles:,}. The DEM has {columns:,} × {rows:,} cells, of which {share:.1%} are "
        "NoData."
    ).format(
        tiles=len(sources),
        columns=layout.columns,
        rows=layout.rows,
        share=1 - filled / (layout.columns * layout.rows),
    )
    more = ["…"] * (len(warnings) > _WARNINGS_SHOWN)
    return JoinedDem(summary, [*mosaic.warnings(), *warnings[:_WARNINGS_SHOWN], *more])


class _Mosaic:
    def __init__(self, spool: Spool, sea_as_zero: bool) -> None:
        self._spool, self._sea_as_zero = spool, sea_as_zero
        self._lattices = lattices_of(spool.pieces)
        self._finest = self._lattices[0]
        self.filled: Counter[str] = Counter()  # cells, by the size of those that they came from
        self._boxes = [
            (index, self._box(*self._finest.outline_of(piece), piece))
            for index, lattice in enumerate(self._lattices)
            for piece, _, _ in lattice.placed
        ]
        corners = np.array([box for _, box in self._boxes])
        self._left, self._top = corners[:, :2].min(axis=0).tolist()
        self._right, self._bottom = corners[:, 2:].max(axis=0).tolist()
        span = (self._right - self._left) * (self._bottom - self._top)
        covered: Counter[int] = Counter()
        for index, (left, top, right, bottom) in self._boxes:
            covered[index] += (right - left) * (bottom - top)
        if span > limits.DEM_SPAN or max(covered.values()) > limits.DEM_CELLS:
            raise InputError(
                tr(
                    "In cells of {cell:.2g} m, the tiles would make a DEM of {count:,} cells, "
                    "which is too many. Import one area at a time, or leave out the finest tiles."
                ).format(cell=self._finest.cell, count=span)
            )

    @staticmethod
    def _box(columns: Floats, rows: Floats, piece: Piece) -> tuple[int, ...]:
        if not np.abs([columns, rows]).max() < 1e12:
            raise misplaced(piece)
        starts = [math.floor(each.min() + 0.05) for each in (columns, rows)]
        ends = [math.ceil(each.max() - 0.05) for each in (columns, rows)]
        return (*starts, *(max(end, start + 1) for start, end in zip(starts, ends)))

    def layout(self, unit: str) -> Layout:
        (x,), (y,) = self._finest.to_map(np.array([self._left]), np.array([self._top]))
        _, x_column, x_row, _, y_column, y_row = self._finest.geotransform
        place = (float(x), x_column, x_row, float(y), y_column, y_row)
        size = self._right - self._left, self._bottom - self._top
        return Layout(*size, place, self._finest.crs, unit)

    def blocks(self, progress: Progress) -> Iterator[tuple[int, int, Floats]]:
        touched: dict[tuple[int, int], set[int]] = defaultdict(set)
        for index, (left, top, right, bottom) in self._boxes:
            rows = range((top - self._top) // BLOCK * BLOCK, bottom - self._top, BLOCK)
            columns = range((left - self._left) // BLOCK * BLOCK, right - self._left, BLOCK)
            for corner in product(rows, columns):
                touched[corner].add(index)
        for done, (row, column) in enumerate(sorted(touched)):
            progress(done / len(touched))
            lattices = [self._lattices[index] for index in sorted(touched[row, column])]
            yield column, row, self._block(self._left + column, self._top + row, lattices)

    def _block(self, left: int, top: int, lattices: list[Lattice]) -> Floats:
        columns, rows = min(BLOCK, self._right - left), min(BLOCK, self._bottom - top)
        z, known = np.full((rows, columns), np.nan, dtype=np.float32), 0
        centres = left + 0.5 + np.arange(columns)[None], top + 0.5 + np.arange(rows)[:, None]
        for lattice in lattices:
            if lattice is self._finest:
                z = lattice.cells(self._spool, left, top, columns, rows)
            elif known < z.size:
                x, y = self._finest.to_map(*centres)
                put_under(z, lattice.sample(self._spool, x, y, self._finest.crs))
            before, known = known, int(np.count_nonzero(np.isfinite(z)))
            self.filled[f"{lattice.cell:.2g} m"] += known - before
        if self._sea_as_zero:
            self.filled[""] += int(np.count_nonzero(z == SEA))
            z[z == SEA] = 0
        return z

    def warnings(self) -> list[str]:
        used = {size: count for size, count in self.filled.items() if size and count}
        shares = (f"{size}: {count / sum(used.values()):.1%}" for size, count in used.items())
        text = tr(
            "The DEM is made of cells of several sizes ({shares}). The coarser are less accurate, "
            "and may meet the finer in a step: check any section that crosses a seam."
        )
        return [text.format(shares=", ".join(shares))] * (len(used) > 1)


def _without_output(files: list[Path], output: Path) -> list[Path]:
    """A run may be repeated in its own folder, but must not write over a tile."""
    same = [file for file in files if output.exists() and file.samefile(output)]
    if same and not is_joined_dem(output):
        text = tr(
            "The output would replace {path}, which is one of the tiles. Choose another file."
        )
        raise InputError(text.format(path=output))
    return [file for file in files if file not in same]


def _settle_systems(sources: list[Source]) -> list[str]:
    """Give GSI's tiles one CRS, and each CRS one text. Returns any warning."""
    datums = sorted({source.datum for source in sources} - {""})
    of_gsi = _JGD2000 if datums == ["JGD2000"] else _JGD2011
    systems = plan_systems(source.crs or of_gsi for source in sources)
    for source in sources:
        source.crs = systems[source.crs or of_gsi]
    text = tr(
        "The tiles are of several datums ({datums}), and are joined as they are. Their positions "
        "and heights may differ where the crust has moved: download them all again, if you can."
    )
    return [text.format(datums=", ".join(datums))] * (len(datums) > 1)


def _doubts(sources: list[Source]) -> Iterator[str]:
    text = tr("{file} has voids that are filled with 0, so all its cells of 0 count as NoData.")
    for source in sources:
        yield from source.warnings
        yield from [text.format(file=source.name)] * source.zeros_are_void


def _nothing_in(paths: Sequence[Path], reasons: list[str]) -> InputError:
    text = tr(
        "{file} holds no elevations. Choose GSI's 数値標高モデル in JPGIS (GML), whose files are "
        "named like FG-GML-5339-76-90-DEM5A, or raster tiles."
    ).format(file=", ".join(path.name for path in paths[:3]))
    return InputError(" ".join([text, *reasons[:3]]))
