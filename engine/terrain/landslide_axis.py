"""The axis of each landslide, from crown to toe. Points are complex numbers, in metres.

A bend lengthens a section and so flattens it. The axis is therefore a straight line down the
middle wherever that represents the slide, and winds from top to bottom only where it does not.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats
from .landslide_corridor import inner_paths
from .landslide_outlines import Rings
from .ragged import Groups, size_of, sorted_within, turned

_TURNS = np.radians(np.arange(-80, 81, 2.0))
_ENOUGH = 0.88  # of the relief, and of a slender outline's extent, for a straight axis to span
_SLENDER = 1.5  # length over width
_END_BAND = 0.1  # of the relief: the rim this near the top is the head, and likewise the foot
_OUTWARD = 0.15  # favours the far end where the ground round the toe or crown is nearly level


def find_axes(rings: Rings, rim: np.ndarray, rim_z: Floats, steps: int) -> np.ndarray:
    """`steps` + 1 stations inside each outline, from even points of its `rim` and their heights."""
    middle = rim.mean(axis=1)
    heading = _heading(rim - middle[:, None], rim_z)
    rim = turned(rim - middle[:, None], heading.conj()[:, None])
    start, end, holed = _middle_chord(rings, middle, heading)
    stations = (start[:, None] + (end - start)[:, None] * np.linspace(0, 1, steps + 1)) + 0j

    rows = np.arange(len(rim))
    top, foot = (rim_z[rows, np.abs(rim - x[:, None]).argmin(axis=1)] for x in (start, end))
    drop, length = np.maximum(top - foot, 0), np.maximum(end - start, 1e-9)
    relief, extent = np.ptp(rim_z, axis=1), np.ptp(rim.real, axis=1)
    slender = rim.real.std(axis=1) > _SLENDER * rim.imag.std(axis=1)
    partial = (drop < _ENOUGH * relief) | (slender & (length < _ENOUGH * extent))
    height = rim_z / np.maximum(relief, 1e-9)[:, None] - _OUTWARD * rim.real / extent[:, None]
    crown, toe = _summit(rim, height), _summit(rim, -height)
    # Across a wide slide, the way from the highest point to the lowest runs along the contours.
    # It must beat the straight line in drop times gradient, which bounds its length.
    longest = np.where(slender, np.inf, length * (relief / np.maximum(drop, 1e-9)) ** 2)
    winding = partial & (size_of(toe - crown) < longest)
    chosen = winding | holed
    if chosen.any():
        crown, toe = np.where(winding, crown, start)[chosen], np.where(winding, toe, end)[chosen]
        paths, found = inner_paths(
            rings.take(chosen).seen_from(middle[chosen], heading[chosen]), crown, toe
        )
        found &= holed[chosen] | (paths.lengths() < longest[chosen])
        stations[rows[chosen][found]] = paths.stations(steps)[found]
    return middle[:, None] + turned(stations, heading[:, None])


def clip_axis(line: np.ndarray, rim: np.ndarray) -> np.ndarray | None:
    """A drawn axis from where it first enters a closed rim to where it last leaves; or None."""
    line = line[np.diff(line, prepend=np.inf) != 0]
    # Seen from each leg, that leg runs from 0 to 1 along the x axis.
    seen = (rim - line[:-1, None]) / np.diff(line)[:, None]
    inside = []
    for leg, points in enumerate(seen):
        edge = np.flatnonzero(np.diff(points.imag > 0))
        a, b = points[edge], points[edge + 1]
        cuts = np.sort(a.real + (b.real - a.real) * a.imag / (a.imag - b.imag))
        spans = np.clip(cuts, 0, 1).reshape(-1, 2)
        inside += list(leg + spans[spans[:, 1] > spans[:, 0] + 1e-9].ravel())
    if not inside:
        return None
    vertex = np.arange(len(line))
    kept = vertex[(vertex > inside[0] + 1e-6) & (vertex < inside[-1] - 1e-6)]
    return np.interp([inside[0], *kept, inside[-1]], vertex, line)


def greatest_width(rings: Rings, stations: np.ndarray) -> Floats:
    """The widest of seven cuts across the outer ring, at right angles to the axis."""
    steps, count = stations.shape[1] - 1, len(stations)
    width = np.zeros(count)
    for at in np.arange(1, 8) * steps // 8:
        ahead = stations[:, at + 1] - stations[:, at - 1]
        edge, x = rings.crossings(stations[:, at], 1j * _unit(ahead))
        outer = rings.outer[edge]
        owner, x = rings.groups.owner[edge[outer]], x[outer]
        # The crossings either side of the station are neighbours, once each outline's are sorted.
        x = x[sorted_within(owner, x)]
        span = np.flatnonzero((x[:-1] <= 0) & (x[1:] > 0) & (owner[:-1] == owner[1:]))
        width[owner[span]] = np.maximum(width[owner[span]], x[span + 1] - x[span])
    return width


def _heading(rim: np.ndarray, z: Floats) -> np.ndarray:
    """The direction of greatest drop times gradient through the ellipse that fits the rim.

    That is the fall line on a round or wide slide, and turns to follow a long one.
    """

    def spread(points: np.ndarray) -> tuple[Floats, Floats, Floats]:
        x, y = points.real, points.imag
        return (x * x).sum(axis=1), (x * y).sum(axis=1), (y * y).sum(axis=1)

    xx, xy, yy = spread(rim)
    tilt = (rim * (z - z[:, :1])).sum(axis=1)
    fall = _unit(xy * tilt.imag - yy * tilt.real + 1j * (xy * tilt.real - xx * tilt.imag))
    xx, xy, yy = (values[:, None] for values in spread(turned(rim, fall.conj()[:, None])))
    cos, sin = np.cos(_TURNS), np.sin(_TURNS)
    narrowness = yy * cos**2 - 2 * xy * (cos * sin) + xx * sin**2
    return turned(fall, np.exp(1j * _TURNS)[np.argmin(narrowness / cos**4, axis=1)])


def _middle_chord(
    rings: Rings, middle: np.ndarray, heading: np.ndarray
) -> tuple[Floats, Floats, Bools]:
    """The ends of the longest stretch of a line in the outer ring, and whether it meets a hole."""
    edge, x = rings.crossings(middle, heading)
    owner, outer = rings.groups.owner[edge], rings.outer[edge]
    order = sorted_within(owner[outer], x[outer])
    start, end = x[outer][order].reshape(-1, 2).T
    longest = Groups.of(owner[outer][::2], len(rings.groups)).argmax(end - start)
    start, end = start[longest], end[longest]
    in_hole = ~outer & (x > start[owner]) & (x < end[owner])
    return start, end, np.bincount(owner[in_hole], minlength=len(start)) > 0


def _summit(rim: np.ndarray, height: Floats) -> np.ndarray:
    """The middle of the high stretch of rim about its top: a tip, or halfway along a broad end."""
    rows, count = np.arange(len(rim)), rim.shape[1]
    top = height.argmax(axis=1)
    around = np.take_along_axis(height, (top[:, None] + np.arange(count + 1)) % count, axis=1)
    low = around < around[:, :1] - _END_BAND
    shift = np.trunc((low.argmax(axis=1) - low[:, ::-1].argmax(axis=1)) / 2).astype(int)
    return rim[rows, (top + shift) % count]


def _unit(vectors: np.ndarray) -> np.ndarray:
    vectors = np.where(vectors == 0, 1, vectors)
    return vectors / size_of(vectors)
