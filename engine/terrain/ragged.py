"""Lines of unequal length, laid end to end so that one NumPy call serves them all.

No sum of floats runs from one line into the next, so a result never depends on its neighbours.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints

_WHOLE = 1 << 36  # a line's length, in the integer steps that keep running totals exact


def turned(points: np.ndarray, by: np.ndarray) -> np.ndarray:
    """The complex product. NumPy's own rounds differently with the size and layout of arrays."""
    product = np.empty(np.broadcast_shapes(points.shape, by.shape), dtype=complex)
    np.subtract(points.real * by.real, points.imag * by.imag, out=product.real)
    np.add(points.real * by.imag, points.imag * by.real, out=product.imag)
    return product


def size_of(points: np.ndarray) -> Floats:
    """The complex modulus, for the same reason."""
    return np.hypot(points.real, points.imag)


def sorted_within(group: Ints, values: Floats) -> Ints:
    """As `np.lexsort`, but sooner: complex numbers sort by their real part first."""
    return np.argsort(group + 1j * values, kind="stable")


class Groups:
    """Consecutive runs of a flat array. The reductions need every run to have an item."""

    def __init__(self, counts: Ints) -> None:
        self.counts = counts
        self.first = np.cumsum(counts) - counts
        self.last = self.first + counts - 1
        self.owner = self.spread(np.arange(len(counts)))

    @classmethod
    def of(cls, owner: Ints, groups: int) -> Groups:
        return cls(np.bincount(owner, minlength=groups))

    def __len__(self) -> int:
        return len(self.counts)

    @property
    def place(self) -> Ints:
        """Each item's index within its run."""
        return np.arange(len(self.owner)) - self.spread(self.first)

    def spread(self, values: np.ndarray) -> np.ndarray:
        """Each run's value, for each of its items."""
        return np.repeat(values, self.counts)

    def sum(self, values: Floats) -> Floats:
        return np.asarray(np.bincount(self.owner, values, len(self)), dtype=float)

    def min(self, values: Floats) -> Floats:
        return np.minimum.reduceat(values, self.first)

    def max(self, values: Floats) -> Floats:
        return np.maximum.reduceat(values, self.first)

    def argmax(self, values: Floats) -> Ints:
        """Flat index of the first greatest item of each run."""
        beaten = values < self.spread(self.max(values))
        return np.minimum.reduceat(np.arange(len(values)) + beaten * len(values), self.first)


class Paths(NamedTuple):
    """Polylines of two or more vertices; a vertex is the complex number x + iy."""

    points: np.ndarray
    groups: Groups

    @classmethod
    def of(cls, lines: Sequence[np.ndarray]) -> Paths:
        return cls(np.concatenate(lines), Groups(np.array([len(line) for line in lines])))

    def take(self, chosen: Bools) -> Paths:
        return Paths(self.points[self.groups.spread(chosen)], Groups(self.groups.counts[chosen]))

    def lengths(self) -> Floats:
        return self.groups.sum(self._legs())

    def evenly(self, steps: int) -> np.ndarray:
        """`steps` + 1 points at equal distances along each line."""
        return self._at(self._shares(), steps)

    def stations(self, steps: int) -> np.ndarray:
        """The same, but shifted to fall on every vertex of a line with no more legs than steps."""
        shares, legs = self._shares(), (self.groups.counts - 1)[self.groups.owner]
        index = np.round(shares * (steps - legs)) + self.groups.place
        return self._at(np.where(legs <= steps, index / steps, shares), steps)

    def _legs(self) -> Floats:
        """The distance of each vertex from the one before it."""
        legs = size_of(np.diff(self.points, prepend=0))
        legs[self.groups.first] = 0
        return legs

    def _shares(self) -> Floats:
        groups, legs = self.groups, self._legs()
        whole = groups.spread(np.maximum(groups.sum(legs), 1e-300))
        total = np.cumsum((legs / whole * _WHOLE).astype(np.int64))
        total -= groups.spread(total[groups.first])
        return total / groups.spread(np.maximum(total[groups.last], 1))

    def _at(self, shares: Floats, steps: int) -> np.ndarray:
        groups = self.groups
        shift = 2 * _WHOLE * np.arange(len(groups), dtype=np.int64)
        knots = np.round(shares * _WHOLE).astype(np.int64) + groups.spread(shift)
        wanted = np.round(np.linspace(0, _WHOLE, steps + 1)).astype(np.int64) + shift[:, None]
        leg = np.minimum(np.searchsorted(knots, wanted, "right"), groups.last[:, None]) - 1
        along = (wanted - knots[leg]) / np.maximum(knots[leg + 1] - knots[leg], 1)
        return self.points[leg] + np.minimum(along, 1) * np.diff(self.points)[leg]
