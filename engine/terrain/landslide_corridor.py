"""The way from crown to toe inside outlines of any shape.

Lines across each outline through its vertices cut it into trapezoids. The shortest chain of them
is a corridor, and a string pulled taut through its gates, clear of their posts, is the way.
Points are complex numbers, with x running roughly down the slide.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from .landslide_outlines import Rings
from .ragged import Groups, Paths, size_of, sorted_within

_MOST_STRIPS = 1000  # an outline with more vertices has them snapped to this many lines
_CLEARANCE = 0.4  # of a gate's width, or of the outline's mean width if that is less


class Trapezoids(NamedTuple):
    """In order of outline and strip. `x`, `low` and `high` have a row for each parallel side."""

    groups: Groups
    strip: Ints
    x: Floats
    low: Floats
    high: Floats

    @classmethod
    def of(cls, rings: Rings) -> Trapezoids:
        """What is inside by the even-odd rule, so that holes and crossings need no repair."""
        x, y, groups = rings.points.real, rings.points.imag, rings.groups
        fine = groups.counts > _MOST_STRIPS
        step = groups.spread(np.where(fine, (groups.max(x) - groups.min(x)) / _MOST_STRIPS, 1e-6))
        x, owner = np.round(x / step) * step, groups.owner
        order = sorted_within(owner, x)
        fresh = (np.diff(x[order], prepend=np.inf) != 0) | (np.diff(owner, prepend=-1) != 0)
        level = np.empty(len(x), dtype=np.intp)
        level[order] = np.cumsum(fresh) - 1
        pieces = Groups(np.abs(np.diff(level)) * rings.joined[:-1])
        edge = pieces.owner
        strip = np.minimum(level[edge], level[edge + 1]) + pieces.place
        sides = x[order][fresh][np.stack([strip, strip + 1])]
        along = (sides - x[edge]) / (x[edge + 1] - x[edge])
        across = y[edge] * (1 - along) + y[edge + 1] * along
        lower, upper = sorted_within(strip, across[0] + across[1]).reshape(-1, 2).T
        groups = Groups.of(owner[edge[lower]], len(rings.groups))
        return cls(groups, strip[lower], sides[:, lower], across[:, lower], across[:, upper])

    def area(self) -> Floats:
        return self.groups.sum((self.high - self.low).mean(axis=0) * (self.x[1] - self.x[0]))

    def gate(self, one: Ints, other: Ints) -> tuple[Floats, Floats, Floats]:
        """x, and the lowest and highest y, of what trapezoids of adjacent strips share."""
        before, after = np.minimum(one, other), np.maximum(one, other)
        left = self.low[1, before], self.high[1, before]
        right = self.low[0, after], self.high[0, after]
        low = np.maximum(np.minimum(*left), np.minimum(*right))
        return self.x[1, before], low, np.minimum(np.maximum(*left), np.maximum(*right))

    def nearest(self, index: Ints | slice, points: np.ndarray, inset: float) -> np.ndarray:
        """Points moved into trapezoids, and by the share `inset` away from their parallel sides."""
        x, low, high = (values[:, index] for values in (self.x, self.low, self.high))
        along = np.clip((points.real - x[0]) / (x[1] - x[0]), inset, 1 - inset)
        x, low, high = (a[0] + along * (a[1] - a[0]) for a in (x, low, high))
        return x + 1j * np.clip(points.imag, np.minimum(low, high), np.maximum(low, high))

    def holding(self, points: np.ndarray) -> Ints:
        """For each outline, the trapezoid that is nearest to its point."""
        wanted = points[self.groups.owner]
        return self.groups.argmax(-np.abs(self.nearest(slice(None), wanted, 0) - wanted))


def inner_paths(rings: Rings, crown: np.ndarray, toe: np.ndarray) -> tuple[Paths, Bools]:
    """A path for each outline, and whether it is a real one: separate pieces have none."""
    cells = Trapezoids.of(rings)
    first, last = cells.holding(crown), cells.holding(toe)
    chain, groups = _shortest_chains(cells, first, last)
    crown, toe = cells.nearest(first, crown, 1e-6), cells.nearest(last, toe, 1e-6)

    # Each trapezoid offers three stops: the crown, a point at which to turn back, and its exit.
    x, low, high = np.zeros((3, len(chain), 3))
    x[:, 2], low[:, 2], high[:, 2] = cells.gate(chain, np.roll(chain, -1))
    for ends, stop, point in ((groups.first, 0, crown), (groups.last, 2, toe)):
        x[ends, stop], low[ends, stop], high[ends, stop] = point.real, point.imag, point.imag
    used = np.zeros(x.shape, dtype=bool)
    used[:, 1] = x[:, 2] == np.roll(x[:, 2], 1)
    used[groups.first, 1] = used[groups.last, 1] = False
    turn = np.flatnonzero(used[:, 1])
    between = np.maximum(low[turn, 2], low[turn - 1, 2]) + np.minimum(
        high[turn, 2], high[turn - 1, 2]
    )
    pivot = cells.nearest(chain[turn], 0.5j * between, 0.5)
    x[turn, 1], low[turn, 1], high[turn, 1] = pivot.real, pivot.imag, pivot.imag
    used[groups.first, 0] = used[:, 2] = True
    owner = groups.owner[np.nonzero(used)[0]]
    x, low, high = x[used], low[used], high[used]

    mean_width = cells.area() / np.maximum(size_of(toe - crown), 1e-9)
    from_ends = np.minimum(np.abs(x - crown.real[owner]), np.abs(x - toe.real[owner]))
    margin = _CLEARANCE * np.minimum(np.minimum(high - low, mean_width[owner]), from_ends)
    y, bend = _pull_taut(x, low + margin, high - margin, margin / 2 + 1e-9, low == high)
    paths = Paths((x + 1j * y)[bend], Groups.of(owner[bend], len(groups)))
    return paths, chain[groups.last] == last


def _shortest_chains(cells: Trapezoids, first: Ints, last: Ints) -> tuple[Ints, Groups]:
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import dijkstra

    strips = Groups.of(cells.strip, int(cells.strip[-1]) + 2)
    pairs = Groups(strips.counts[cells.strip + 1])
    one = pairs.owner
    other = strips.first[cells.strip[one] + 1] + pairs.place
    x, low, high = cells.gate(one, other)
    one, other, gate = (a[high - low > 1e-9] for a in (one, other, x + 0.5j * (low + high)))
    middle = (cells.x + 0.5j * (cells.low + cells.high)).mean(axis=0)
    # The slight bias decides between the equal ways round a symmetrical hole.
    cost = (size_of(gate - middle[one]) + size_of(gate - middle[other])) * (
        1 + 1e-6 * (gate.imag > 0)
    )
    graph = csr_matrix((cost, (one.astype(np.int32), other.astype(np.int32))), (len(middle),) * 2)
    onward = dijkstra(graph, False, last, return_predecessors=True, min_only=True)[1]
    steps = [first]
    while len(steps[-1]):
        following = onward[steps[-1]]
        steps.append(following[following >= 0])
    chain = np.concatenate(steps)
    owner = cells.groups.owner[chain]
    return chain[np.argsort(owner, kind="stable")], Groups.of(owner, len(first))


def _pull_taut(
    x: Floats, low: Floats, high: Floats, slack: Floats, bend: Bools
) -> tuple[Floats, Bools]:
    """Bend each straight stretch at the gate that it misses most, until it misses none."""
    y, bend, index = low.copy(), bend.copy(), np.arange(len(x))
    while True:
        bends = index[bend]
        stretches = Groups(np.diff(bends, append=len(x)))
        before, after = bends[stretches.owner], np.append(bends[1:], bends[-1])[stretches.owner]
        run = x[after] - x[before]
        line = y[before] + (y[after] - y[before]) * (x - x[before]) / np.where(run == 0, 1, run)
        allowed = np.clip(line, low, high)
        miss = np.abs(line - allowed)
        miss[bend | (miss <= slack)] = 0
        worst = stretches.argmax(miss)
        worst = worst[miss[worst] > 0]
        if not len(worst):
            return y, bend
        y[worst], bend[worst] = allowed[worst], True
