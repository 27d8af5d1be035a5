"""Array types, and row-wise operations that NumPy offers only for one row."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

if TYPE_CHECKING:
    Array = np.ndarray[Any, np.dtype[Any]]
    Floats = np.ndarray[Any, np.dtype[np.floating[Any]]]
    Ints = np.ndarray[Any, np.dtype[np.integer[Any]]]
    Bools = np.ndarray[Any, np.dtype[np.bool_]]
else:  # NumPy's types take no parameters before 1.22
    Array = Floats = Ints = Bools = np.ndarray

# Working arrays of this many numbers stay in the cache, yet outweigh NumPy's cost for each call.
CHUNK_ELEMENTS = 32_768

# glibc hands freed memory back to the system, to be faulted in again for the next chunk, until it
# has once freed a block this large. The block is never touched, so it costs nothing elsewhere.
np.empty(24 * 2**20, dtype=np.uint8)


def chunks(cases: int, width: int, elements: int = CHUNK_ELEMENTS) -> Iterator[slice]:
    """Split `cases` rows, each `width` numbers wide, into runs of about `elements` numbers."""
    rows = max(1, elements // max(width, 1))
    for first in range(0, cases, rows):
        yield slice(first, min(first + rows, cases))


def per_case(values: ArrayLike) -> Floats:
    """Shape a number, one value a case, or a (cases, slices) table to broadcast against slices."""
    array = np.asarray(values, dtype=float)
    return array if array.ndim == 2 else array.reshape(-1, 1)


def take_rows(array: Array, rows: Any) -> Array:
    """Select cases, leaving a single row to broadcast."""
    return array if len(array) == 1 else array[rows]


def steps(values: Array) -> Array:
    """`np.diff` along the last axis, without its overhead."""
    return values[..., 1:] - values[..., :-1]


def running_total(parts: Floats) -> Floats:
    """Cumulative sum along the last axis, starting from zero."""
    total = np.zeros((*parts.shape[:-1], parts.shape[-1] + 1))
    np.cumsum(parts, axis=-1, out=total[..., 1:])
    return total


def clamp(values: Floats, low: Floats | float, high: Floats | float) -> Floats:
    """`np.clip`, without its overhead."""
    return np.minimum(np.maximum(values, low), high)


def constant_like(array: Floats, value: float = 0.0) -> Array:
    """A read-only array of one value, which takes no memory."""
    one = np.array(value)
    return np.ndarray(array.shape, one.dtype, one.tobytes(), strides=(0,) * array.ndim)


def row_dot(first: Floats, second: Floats) -> Floats:
    """Sum of products along each row."""
    return np.einsum("...j,...j->...", first, second)


def segment_of(knots: Floats, x: Floats) -> Ints:
    """Index into `knots.ravel()` of the segment that holds each x, row by row.

    Rows of `knots` increase. An x beyond its row falls in the end segment.
    """
    rows, width = knots.shape
    if rows == 1:
        return np.searchsorted(knots[0, 1:-1], x, side="right")
    # Laying the rows end to end turns many searches into one.
    first, last = knots[:, :1], knots[:, -1:]
    row = np.arange(rows)[:, None]
    shift = row * (2.0 * (last - first).max()) - first
    inner = (knots[:, 1:-1] + shift).ravel()
    return inner.searchsorted(clamp(x, first, last) + shift, side="right") + 2 * row


def added_at(columns: Ints, values: Floats, width: int) -> Floats:
    """A table `width` wide, in each row of which that row's `values` are added at its `columns`."""
    columns, values = np.broadcast_arrays(columns, values)
    rows = len(columns)
    # Laid out column by column, as the slices' own tables are.
    places = (columns * rows + np.arange(rows)[:, None]).ravel()
    table: Any = np.bincount(places, values.ravel(), rows * width)
    return table.reshape(width, rows).T


def picked(table: Array, columns: Ints) -> Array:
    """Each row's values at its own `columns`; a table of one row serves them all."""
    return table[np.arange(len(table))[:, None], columns]


def by_row(rows: Ints, values: Floats, count: int) -> Floats:
    """A table of `count` rows from values and their ascending row numbers, padded with NaN."""
    column = np.arange(len(rows)) - rows.searchsorted(rows)
    table = np.full((count, column.max(initial=-1) + 1), np.nan)
    table[rows, column] = values
    return table


def round_step(least: float) -> float:
    """The smallest of 1, 2 or 5 times a power of ten that is at least `least`."""
    decade = 10.0 ** np.floor(np.log10(least))
    return float(next(n * decade for n in (1, 2, 5, 10) if n * decade >= least))


def pack_left(values: Floats) -> Floats:
    """Sort each row with NaN last, and drop the columns that hold nothing else."""
    filled = int((~np.isnan(values)).sum(axis=1).max(initial=0))
    return np.sort(values, axis=1)[:, :filled]
