"""The critical circle: a net of trials, then a pattern search down every promising basin.

A circle is its places of entry and exit and its `depth`, from 0 for the shallowest arc that the
limits allow between them to 1 for the deepest.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, clamp, picked
from ..progress import Progress, unwatched
from ..section import Circles, Profile, Section
from .bows import bow_to_clear, bow_to_touch, bows_past_tails
from .evolution import evolve
from .found import FLATTEST_BOW, Candidate, Found, best_of, within
from .limits import Limits
from .objective import Objective
from .seeds import basins, seed_ends
from .slope import Chord, Slope, both_ways

_SEED_DEPTHS = np.array([0.0, 0.2, 0.42, 0.68, 0.95])
_MOST_BASINS = 12
_SEED_MARGIN = 0.5  # a seed this much worse than the best is not followed
_FIRST_STEP = 0.08  # of the chord
_LAST_STEP = 4e-3
_DEPTH_STEP = 1.5  # for each step of the ends
_MOST_ROUNDS = 60
_MOST_POLISHED = 3
_POLISH_MARGIN = 0.05
_POLISH_DEPTH = 0.1
_SIDES = np.array([0.0, -1.0, 1.0])
_ONWARD = np.array([1.0, 3.0])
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


def search_circles(
    section: Section,
    objective: Objective,
    limits: Limits | None = None,
    *,
    touching: Profile | None = None,
    progress: Progress = unwatched,
) -> Found:
    """The circle with the lowest value of `objective`, sliding either way.

    With `touching`, only the circles that reach that line without crossing it. Raises `CaseError`
    with the status `no_surface` if no circle is admissible.
    """
    slopes = both_ways(section, limits or Limits())
    return best_of(circle_candidates(slopes, objective, touching, progress), slopes, objective)


def circle_candidates(
    slopes: list[Slope],
    objective: Objective,
    touching: Profile | None,
    progress: Progress,
) -> list[Candidate]:
    """The bottom of each basin that was followed, best first."""
    families = [_Family(slope, objective, touching) for slope in slopes]
    seeds = [family.seeds() for family in families]
    best = min(start.value.min(initial=np.inf) for start in seeds)
    candidates = []
    for family, start in sorted(zip(families, seeds), key=lambda p: p[1].value.min(initial=np.inf)):
        start = start.take(within(start.value, best, _SEED_MARGIN))
        arcs = _descend(family, start, best, progress)
        best = arcs.value.min(initial=best)
        if not family.slope.is_smooth:
            arcs = _polish(family, arcs, best)
        circles = family.slope.arcs(family.slope.chord(arcs.entry, arcs.exit), arcs.bow)
        candidates += [
            Candidate(float(value), family.slope, circles.take([row]), float(entry), float(exit_))
            for row, (value, entry, exit_) in enumerate(zip(arcs.value, arcs.entry, arcs.exit))
        ]
    return sorted(candidates, key=lambda candidate: candidate.value)


class _Family:
    """The circles of one slope."""

    def __init__(self, slope: Slope, objective: Objective, touching: Profile | None) -> None:
        self.slope, self.objective = slope, objective
        self.touching = touching
        if touching is not None:
            line = touching if slope.direction > 0 else touching.mirrored()
            self.touching = line.between(slope.ground.start, slope.ground.end)
            slope.kinks = np.union1d(slope.kinks, slope.outcrops(self.touching))
        depth = slope.limits.min_depth
        self.deep_enough = slope.ground.raised(-depth) if depth else None

    def seeds(self) -> Arcs:
        entry, exit_ = seed_ends(self.slope)
        arcs = self.try_arcs(entry, exit_, _SEED_DEPTHS[None], np.inf, keep=600)
        arcs = Arcs(*(values.ravel() for values in arcs))
        return arcs.take(basins(arcs.entry, arcs.exit, arcs.sag, arcs.value, _MOST_BASINS))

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
                (bow_to_touch(chord, line)[:, None] - _SHY - least) / spread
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
        value[wanted] = slope.evaluate(self.objective, circles, keep)
        ends = (np.broadcast_to(place[:, None], depth.shape) for place in (entry, exit_))
        return Arcs(next(ends), next(ends), depth, bow, value)

    def _bow_range(self, chord: Chord) -> tuple[Floats, Floats]:
        slope = self.slope
        least = np.maximum(bow_to_clear(chord, slope.ground) + _SHY, FLATTEST_BOW)
        if self.deep_enough is not None:
            least = np.maximum(least, bow_to_touch(chord, self.deep_enough) + _SHY)
        upright = np.arctan2(chord.x1 - chord.x0, np.abs(chord.z0 - chord.z1))
        most = upright - np.maximum(_NOT_VERTICAL - upright / 61, 1e-3)
        if slope.arc_base is not None:
            most = np.minimum(most, bow_to_touch(chord, slope.arc_base) - _SHY)
        if self.touching is not None:
            tangent = bow_to_touch(chord, self.touching) - _SHY
            ends_on_it = np.abs(chord.z1 - self.touching.elevation(chord.x1)) < 1e-6
            least = np.where(ends_on_it, least, np.maximum(least, tangent))
            most = np.minimum(most, tangent)
        return least, most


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


def _descend(family: _Family, start: Arcs, best: float, progress: Progress) -> Arcs:
    """Move each arc to the best of its neighbours, with shorter steps when none is better."""
    slope = family.slope
    state = np.array(start)
    step = np.full(state.shape[1], _FIRST_STEP)
    drift = np.zeros((3, len(step)))
    going = np.arange(len(step))
    for done in range(_MOST_ROUNDS):
        if not len(going):
            break
        progress(done / _MOST_ROUNDS)
        here, size = Arcs(*state[:, going]), step[going, None]
        stride = size * (here.exit - here.entry)[:, None]
        onward = np.array(here[:3])[:, :, None] + drift[:, going, None] * _ONWARD
        entry = np.hstack([np.repeat(_beside(slope, here.entry, stride), 3, axis=1), onward[0]])
        exit_ = np.hstack([np.tile(_beside(slope, here.exit, stride), 3), onward[1]])
        depth = np.hstack([np.repeat(here.depth[:, None], 9, axis=1), onward[2]])
        reach = np.repeat(_DEPTH_STEP * size, depth.shape[1], axis=0)
        entry, exit_ = clamp(entry, *slope.entries), clamp(exit_, *slope.exits)
        # An arc that has not moved has nowhere onward, and a backward chord is not tried.
        exit_[~drift[:, going].any(axis=0), -len(_ONWARD) :] = 0
        arcs = family.try_arcs(
            entry.ravel(),
            exit_.ravel(),
            depth.reshape(-1, 1) + reach * _SIDES,
            3.0 * reach,
            keep=12,
        )
        table = np.array(arcs).reshape(len(arcs), len(going), -1)
        moved = table[:, np.arange(len(going)), np.argmin(table[-1], axis=1)]
        gain = here.value - moved[-1]
        better = gain > 1e-9 * np.abs(here.value)
        drift[:, going] = better * (moved[:3] - state[:3, going] + 0.5 * drift[:, going])
        state[:, going[better]] = moved[:, better]
        # A gain that is small for its step is the floor of a valley, or noise.
        step[going] *= np.where(gain > 0.03 * size[:, 0] ** 2 * np.abs(here.value), 1, 0.4)
        best = min(best, state[-1].min())
        hopeful = within(state[-1, going], best, 0.01 + 5 * step[going])
        reach = np.maximum(1.5 * step, _FIRST_STEP) if slope.is_smooth else 0.5 * step
        going = going[hopeful & (step[going] >= _LAST_STEP) & ~_is_led(state, reach)[going]]
    return Arcs(*state)


def _polish(family: _Family, arcs: Arcs, best: float) -> Arcs:
    """Follow the creases in F that run across the steps of a pattern search."""
    slope = family.slope
    rows = basins(arcs.entry, arcs.exit, arcs.sag, arcs.value, _MOST_POLISHED)
    start = arcs.take(rows[within(arcs.value[rows], best, _POLISH_MARGIN)])
    if not len(start.value):
        return arcs

    def best_arcs(points: Floats) -> Arcs:
        entry, exit_ = clamp(points[:, 0], *slope.entries), clamp(points[:, 1], *slope.exits)
        table = np.array(family.try_arcs(entry, exit_, points[:, 2:], _POLISH_DEPTH, keep=3))
        return Arcs(*table[:, np.arange(len(points)), np.argmin(table[-1], axis=1)])

    width = start.exit - start.entry
    steps = np.column_stack([0.04 * width, 0.015 * width, np.full(len(width), _POLISH_DEPTH / 2)])
    points, _ = evolve(
        lambda _, trials: best_arcs(trials.reshape(-1, 3)).value.reshape(trials.shape[:2]),
        np.column_stack(start[:3]),
        steps[:, :, None] * np.eye(3),
        brood=24,
        generations=30,
        tolerance=5e-4,
    )
    return Arcs(*np.hstack([arcs, best_arcs(points)]))


def _beside(slope: Slope, place: Floats, stride: Floats) -> Floats:
    """Each place and one to either side, which stops at a kink that is about a stride away."""
    beside = place[:, None] + stride * _SIDES
    kink = slope.nearest_kink(beside)
    ahead = (kink - place[:, None]) * _SIDES
    return np.where((ahead > 1e-6 * stride) & (ahead < 1.4 * stride), kink, beside)


def _is_led(state: Floats, reach: Floats) -> Bools:
    """Whether a better arc is within reach, so that both would go the same way."""
    arcs = Arcs(*state)
    width = arcs.exit - arcs.entry
    apart = np.maximum.reduce(
        [
            np.abs(arcs.entry - arcs.entry[:, None]) / width,
            np.abs(arcs.exit - arcs.exit[:, None]) / width,
            np.abs(arcs.depth - arcs.depth[:, None]) / _DEPTH_STEP,
        ]
    )
    rank = np.argsort(np.argsort(arcs.value, kind="stable"))
    return ((apart < reach[:, None]) & (rank < rank[:, None])).any(axis=1)
