"""The trial circles of a slope.

A circle is its places of entry and exit and its `depth`, from 0 for the shallowest arc that the
limits allow between them to 1 for the deepest.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats, clamp, picked
from ..section import Circles, Profile
from .bows import bow_to_clear, bow_to_touch, bows_past_tails, roughly_to_clear, roughly_to_touch
from .found import FLATTEST_BOW
from .objective import Objective
from .slope import Chord, Slope

# Keeps an arc on its own side of a line that it touches.
_SHY = 1e-7
# The higher end may not overhang, and the first of the 60 chords that draw the arc must lean by
# this much (radians), or it would be read back as a crack.
_NOT_VERTICAL = 0.0105


class Arcs(NamedTuple):
    """Trial circles, in arrays of one shape."""

    entry: Floats
    exit: Floats
    depth: Floats
    bow: Floats
    value: Floats

    @property
    def sag(self) -> Floats:
        """About how far each arc hangs below its chord."""
        return (self.exit - self.entry) * np.tan(self.bow / 2) / 2

    def take(self, rows: Any) -> Arcs:
        return Arcs(*(values[rows] for values in self))


class Family:
    """The circles of one slope."""

    _to_clear, _to_touch = staticmethod(bow_to_clear), staticmethod(bow_to_touch)
    _is_recorded = True

    def __init__(self, slope: Slope, objective: Objective, touching: Profile | None) -> None:
        self.slope, self.objective = slope, objective
        self.touching = touching
        if touching is not None:
            line = touching if slope.direction > 0 else touching.mirrored()
            self.touching = line.between(slope.ground.start, slope.ground.end)
            slope.kinks = np.union1d(slope.kinks, slope.outcrops(self.touching))
        depth = slope.limits.min_depth
        self.deep_enough = slope.ground.raised(-depth) if depth else None

    def try_arcs(
        self, entry: Floats, exit_: Floats, depths: Floats, reach: Floats | float, keep: int
    ) -> Arcs:
        """A row of arcs for each pair of ends.

        They lie at `depths`; and, within `reach` of the first depth, tangent to each stratum or
        just past the tail of a support.
        """
        slope = self.slope
        chord = slope.chord(entry, exit_)
        with np.errstate(divide="ignore", invalid="ignore"):
            least, most = (bow[:, None] for bow in self._bow_range(chord))
            spread = np.maximum(most - least, 1e-12)
            tangents = [
                (self._to_touch(chord, line)[:, None] - _SHY - least) / spread
                for line in slope.section.boundaries[: slope.section.soils]
            ]
            if (elements := slope.section.elements) is not None:
                past = (bows_past_tails(chord, elements) - least) / spread
                tangents.append(_next_and_last(past, depths[:, :1]))
        depth = np.broadcast_to(clamp(depths, 0, 1), (len(entry), depths.shape[1]))
        wanted = np.ones(depth.shape, dtype=bool)
        wanted[:, 1:] = (depth[:, 1:] != depth[:, :1]) & (spread > 1e-9)
        if tangents:
            tangent = np.hstack(tangents)
            close = (np.abs(tangent - depth[:, :1]) <= reach) & (tangent > 0) & (tangent < 1)
            depth, wanted = np.hstack([depth, tangent]), np.hstack([wanted, close])
        wanted &= slope.allows(chord)[:, None] & (least <= most)
        with np.errstate(invalid="ignore"):
            bow = np.where(wanted, least + depth * spread, FLATTEST_BOW)
        value = np.full(depth.shape, np.inf)
        circles = slope.arcs(chord.take(np.nonzero(wanted)[0]), bow[wanted])
        if circles.floor is not None and slope.limits.min_depth:
            thick = _thickness(slope.ground, circles) >= slope.limits.min_depth - 1e-9
            wanted[wanted], circles = thick, circles.take(thick)
        value[wanted] = slope.evaluate(self.objective, circles, keep * self._is_recorded)
        ends = (np.broadcast_to(place[:, None], depth.shape) for place in (entry, exit_))
        return Arcs(next(ends), next(ends), depth, bow, value)

    def _bow_range(self, chord: Chord) -> tuple[Floats, Floats]:
        slope = self.slope
        least = np.maximum(self._to_clear(chord, slope.ground) + _SHY, FLATTEST_BOW)
        if self.deep_enough is not None:
            least = np.maximum(least, self._to_touch(chord, self.deep_enough) + _SHY)
        upright = np.arctan2(chord.x1 - chord.x0, np.abs(chord.z0 - chord.z1))
        most = upright - np.maximum(_NOT_VERTICAL - upright / 61, 1e-3)
        if slope.arc_base is not None:
            most = np.minimum(most, self._to_touch(chord, slope.arc_base) - _SHY)
        if self.touching is not None:
            tangent = bow_to_touch(chord, self.touching) - _SHY
            ends_on_it = np.abs(chord.z1 - self.touching.elevation(chord.x1)) < 1e-6
            least = np.where(ends_on_it, least, np.maximum(least, tangent))
            most = np.minimum(most, tangent)
        return least, most


class RoughFamily(Family):
    """Its arcs keep to the limits only roughly, and do not go on record."""

    _to_clear, _to_touch = staticmethod(roughly_to_clear), staticmethod(roughly_to_touch)
    _is_recorded = False


def _next_and_last(past: Floats, depth: Floats) -> Floats:
    """Of the depths that pass each tail, the nearest to `depth` and the greatest allowed."""
    past = np.where((past > 0) & (past < 1), past, -np.inf)
    nearest = picked(past, np.argmin(np.abs(past - depth), axis=1)[:, None])
    last = past.max(axis=1, keepdims=True)
    return np.hstack([nearest, np.where(last == nearest, -np.inf, last)])


def _thickness(ground: Profile, circles: Circles) -> Floats:
    """At least how thick each mass is, where a floor may have cut off its thickest part."""
    start, end = circles.start[:, None], circles.end[:, None]
    x = np.hstack(
        [start + (end - start) * np.linspace(0, 1, 41), clamp(ground.corners, start, end)]
    )
    return (ground.elevation(x) - circles.elevation(x)).max(axis=1)
