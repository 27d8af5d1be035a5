"""An inventory kept on disk, and handed out in chunks of neighbours."""

from __future__ import annotations

import math
import tempfile
from array import array
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints
from ..errors import InputError
from ..terrain import first_vertex
from ..text import tr

CHUNK_OUTLINES = 2048
_CHUNK_BYTES = 4 << 20  # finely drawn outlines go fewer at a time


class Chunk(NamedTuple):
    """Outlines and axes as WKB, and numbers by name, for the outlines at `rows` of an inventory."""

    rows: Ints
    outlines: list[bytes]
    axes: list[bytes]
    columns: dict[str, Floats]

    def column(self, name: str, default: float = math.nan) -> Floats:
        return self.columns.get(name, np.full(len(self.rows), default))


class Spool:
    """A list of byte strings in a temporary file: all appending comes before any reading."""

    def __init__(self) -> None:
        try:
            self._file = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        except OSError as error:
            raise _no_room(error) from None
        self._waiting = bytearray()
        self._ends = array("q", [0])

    def __len__(self) -> int:
        return len(self._ends) - 1

    def __getitem__(self, index: int) -> bytes:
        if self._waiting:
            self._flush()
        start, end = self._ends[index], self._ends[index + 1]
        self._file.seek(start)
        return self._file.read(end - start)

    def append(self, data: bytes) -> None:
        self._waiting += data
        self._ends.append(self._ends[-1] + len(data))
        if len(self._waiting) > _CHUNK_BYTES:
            self._flush()

    def sizes(self) -> Ints:
        return np.diff(self._ends)

    def close(self) -> None:
        self._file.close()

    # The file has no buffer of its own, as each scattered read would refill it.
    def _flush(self) -> None:
        try:
            while self._waiting:
                del self._waiting[: self._file.write(self._waiting)]
        except OSError as error:
            raise _no_room(error) from None


class Inventory:
    """Outlines in the order in which they are added. Use it in a `with` block.

    `columns` holds a number, or one for each outline; `axes` holds WKB by row.
    """

    def __init__(self) -> None:
        self.columns: dict[str, ArrayLike] = {}
        self.axes: Mapping[int, bytes] = {}
        self._outlines = Spool()
        self._places = array("d")

    def __enter__(self) -> Inventory:
        return self

    def __exit__(self, *error: object) -> None:
        self._outlines.close()

    def __len__(self) -> int:
        return len(self._outlines)

    def add(self, wkb: bytes) -> None:
        self._outlines.append(wkb)
        self._places.extend(first_vertex(wkb))

    def outline(self, row: int) -> bytes:
        return self._outlines[row]

    def chunks(self, size: int = CHUNK_OUTLINES) -> Iterator[Chunk]:
        """Every outline once. Neighbours go together, so that each part of a DEM is read once."""
        order = _z_order(np.reshape(self._places, (-1, 2)))
        filled = np.cumsum(self._outlines.sizes()[order])
        first = 0
        while first < len(order):
            fitting = int(np.searchsorted(filled, filled[first] + _CHUNK_BYTES))
            last = min(first + size, fitting)
            yield self.chunk(np.sort(order[first:last]))
            first = last

    def chunk(self, rows: Ints) -> Chunk:
        columns = {
            name: np.broadcast_to(np.asarray(values, dtype=float), len(self))[rows]
            for name, values in self.columns.items()
        }
        listed = rows.tolist()
        outlines = [self._outlines[row] for row in listed]
        return Chunk(rows, outlines, [self.axes.get(row, b"") for row in listed], columns)


def _no_room(error: OSError) -> InputError:
    return InputError(
        tr("A temporary file cannot be written ({reason}). Free some disk space.").format(
            reason=error.strerror or error
        )
    )


def _z_order(places: Floats) -> Ints:
    """Morton's order of the ranks of x and y, which one stray outline cannot upset."""
    code = np.zeros(len(places), dtype=np.int64)
    for axis, values in enumerate(places.T):
        rank = np.searchsorted(np.sort(values), values).astype(np.int64)
        cell = (rank << 16) // max(len(places), 1)
        for bit in range(16):
            code |= (cell >> bit & 1) << (2 * bit + axis)
    return np.argsort(code, kind="stable")
