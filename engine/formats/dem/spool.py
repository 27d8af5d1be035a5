"""Tiles that have been read, kept in a temporary file until all their places are known."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import IO, NamedTuple

import numpy as np

from ...arrays import Floats
from ...text import tr
from .. import limits


@dataclass
class Source:
    """A tile of GSI's, or a raster file."""

    name: str
    crs: str
    datum: str = ""  # of GSI's tiles
    grade: str = ""
    date: str = ""
    zeros_are_void: bool = False
    warnings: tuple[str, ...] = ()


class Piece(NamedTuple):
    """A source's cells, or a part of them that is small enough to hold."""

    source: Source
    geotransform: tuple[float, ...]
    rows: int
    columns: int
    offset: int


@dataclass
class Spool:
    file: IO[bytes]
    pieces: list[Piece] = field(default_factory=list)
    _cells: int = 0

    def add(self, source: Source, geotransform: tuple[float, ...], z: Floats) -> None:
        if np.isnan(z).all():
            return
        limits.check_count(self._cells + z.size, limits.DEM_CELLS, tr("The input"), tr("cells"))
        self.pieces.append(Piece(source, geotransform, len(z), z.shape[1], 4 * self._cells))
        self.file.write(z.astype(np.float32).tobytes())
        self._cells += z.size

    def rows(self, piece: Piece, first: int, end: int) -> Floats:
        """Once every piece has been added."""
        self.file.seek(piece.offset + 4 * first * piece.columns)
        data = self.file.read(4 * (end - first) * piece.columns)
        z = np.frombuffer(data, np.float32).reshape(-1, piece.columns)
        return np.where(z == 0, np.float32(np.nan), z) if piece.source.zeros_are_void else z
