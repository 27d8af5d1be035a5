"""Where a search starts: ends for trial surfaces, and the pick of the basins among them."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ..arrays import Floats, Ints, chunks, clamp, steps
from .found import within
from .slope import Slope

_EVEN_STEPS = 12
_MOST_NODES = 44
_MOST_FACES = 160
_STEEPEST_RISE = 0.1  # of a first chord; later ones may go anywhere
# Around a face, in its heights: behind its top, and beyond its foot.
_BEHIND = np.array([0.0, 0.15, 0.4, 0.9, 1.8])
_BEYOND = np.array([0.0, 0.4, 1.2])
_FOOTING = 0.5  # m to each side of a line load
_FEW_HEADS, _HEAD_GAP = 5, 0.25  # of the relief
_COMPARED = 400
_NEIGHBOUR = 0.22  # of the chord


def seed_ends(slope: Slope) -> tuple[Floats, Floats]:
    """Places of entry and exit: a net over the whole section, and a finer one at each face."""
    net = np.stack(np.meshgrid(_nodes(slope, slope.entries), _nodes(slope, slope.exits)), axis=-1)
    pairs = np.vstack([net.reshape(-1, 2), _around_faces(slope), _around_loads(slope)])
    entry, exit_ = clamp(pairs[:, 0], *slope.entries), clamp(pairs[:, 1], *slope.exits)
    chord = slope.chord(entry, exit_)
    rise = chord.z1 - chord.z0 - slope.crack_depth
    # Level ground is tried only where it is loaded, or is all there is to try.
    whole = slope.entries == slope.exits == (0, slope.length)
    level_too = slope.section.load_ends or not whole or np.ptp(slope.ground.z) < slope.relief
    steepest = _STEEPEST_RISE if level_too else -1e-6
    wanted = slope.allows(chord) & (rise <= steepest * (chord.x1 - chord.x0))
    distinct = np.unique(entry[wanted] + 1j * exit_[wanted])
    return distinct.real, distinct.imag


def _nodes(slope: Slope, places: tuple[float, float]) -> Floats:
    low, high = places
    # Of a close row of supports, the one that a slip can pass above is the first.
    heads = slope.beside_heads
    gaps = np.diff(heads, prepend=-np.inf)
    heads = heads[(gaps > _HEAD_GAP * slope.relief) | (gaps < 0.02) | (len(heads) <= _FEW_HEADS)]
    kinks = np.concatenate([slope.bends, slope.marks, heads])
    even = np.linspace(low, high, _EVEN_STEPS + 1)
    crowded = np.abs(kinks[:, None] - even).min(axis=0) < 0.3 * (high - low) / _EVEN_STEPS
    kinks = kinks[(kinks >= low) & (kinks <= high)]
    crowded[[0, -1]] = False
    # A thin stratum is left most easily from within its outcrop.
    marks = np.unique(slope.marks[(slope.marks >= low) & (slope.marks <= high)])
    within_thin = (marks[:-1] + steps(marks) / 2)[steps(marks) < 0.2 * slope.relief]
    nodes = np.unique(np.concatenate([kinks, within_thin, even[~crowded]]))
    while len(nodes) > _MOST_NODES:
        nodes = np.delete(nodes, 1 + np.argmin(nodes[2:] - nodes[:-2]))
    return nodes


def _around_faces(slope: Slope) -> Floats:
    """A face is the fall between two bends or outcrops that are at most three apart."""
    kinks = np.union1d(slope.bends, slope.marks)
    spans = [
        (nodes[:-apart], nodes[apart:]) for nodes in (slope.bends, kinks) for apart in (1, 2, 3)
    ]
    faces = np.unique(np.concatenate([top + 1j * foot for top, foot in spans]))
    top, foot = faces.real, faces.imag
    height = slope.point(top)[1] - slope.point(foot)[1]
    # A face starts and ends with a fall; one that takes in a flat adds nothing.
    nudge = 1e-3 * (foot - top)
    falls = (slope.point(top + nudge)[1] < slope.point(top)[1]) & (
        slope.point(foot - nudge)[1] > slope.point(foot)[1]
    )
    wanted = np.flatnonzero((height > 0) & (falls | slope.is_rough))
    boldness = height[wanted] ** 3 / (foot - top)[wanted] ** 2
    wanted = wanted[np.argsort(-boldness, kind="stable")[:_MOST_FACES]]
    top, foot, height = top[wanted, None], foot[wanted, None], height[wanted, None]
    size = np.maximum(height, slope.limits.min_depth + slope.section.crack.depth)
    entry = np.hstack([top - size * _BEHIND, top + 0.4 * (foot - top)])
    return _all_pairs(entry, foot + size * _BEYOND)


def _around_loads(slope: Slope) -> Floats:
    """Bearing failures, which are as wide as the load or any part of it."""
    ends = [sorted((load.start, load.end)) for load in slope.section.loads]
    ends += [[f.chainage - _FOOTING, f.chainage + _FOOTING] for f in slope.section.forces]
    first, last = slope.place_of(np.array(ends).reshape(-1, 2)).T[:, :, None]
    width = (last - first) * np.array([1.0, 0.5, 0.15])
    return _all_pairs(last - width, last + np.hstack([width, 2.5 * width]))


def _all_pairs(entry: Floats, exit_: Floats) -> Floats:
    pairs = np.broadcast_arrays(entry[:, :, None], exit_[:, None, :])
    return np.stack(pairs, axis=-1).reshape(-1, 2)


def basins(entry: Floats, exit_: Floats, sag: Floats, values: Floats, most: int) -> Ints:
    """Indices of up to `most` trials, best first, that have no better trial near them.

    `sag` is any measure of depth in metres. Spare places go to the best of the other trials that
    are not near one already chosen.
    """
    order = np.argsort(values, kind="stable")[:_COMPARED]
    order = order[np.isfinite(values[order])]
    reach = _NEIGHBOUR * (exit_ - entry)[order]
    near = np.ones((len(order), len(order)), dtype=bool)
    for measure in (entry[order], exit_[order], 3 * sag[order]):
        near &= np.abs(measure - measure[:, None]) <= reach[:, None]
    if not len(order):
        return order
    chosen = list(np.flatnonzero(~np.tril(near, -1).any(axis=1))[:most])
    for _ in range(min(2, most - len(chosen))):
        chosen += list(np.flatnonzero(~near[:, chosen].any(axis=1))[:1])
    return order[np.sort(np.array(chosen, dtype=int))]


def sifted(
    rough: Sequence[Floats], try_truly: Callable[[int, Ints], Floats], enough: int, margin: float
) -> list[Floats]:
    """True values for the best of some groups of rough ones, and infinity for the rest.

    `try_truly` takes a group's number and some of its rows. It is asked until `enough` trials are
    admissible, or the rest are worse than the best by `margin`.
    """
    group = np.repeat(np.arange(len(rough)), [len(own) for own in rough])
    row, estimate = np.concatenate([np.arange(len(own)) for own in rough]), np.concatenate(rough)
    values, order = np.full(len(estimate), np.inf), np.argsort(estimate, kind="stable")
    for some in chunks(int(np.isfinite(estimate).sum()), 1, enough):
        wave = np.sort(order[some])
        wave = wave[within(estimate[wave], values.min(), margin)]
        for number in np.unique(group[wave]):
            own = wave[group[wave] == number]
            values[own] = try_truly(int(number), row[own])
        if not len(wave) or np.isfinite(values).sum() >= 0.7 * enough:
            break
    return [values[group == number] for number in range(len(rough))]
