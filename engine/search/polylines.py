"""The critical polyline: start from the best circles and from blocks on each stratum boundary,
move every vertex, halve the segments, and move them again.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple, cast

import numpy as np

from ..arrays import Floats, Ints, chunks
from ..progress import Progress, unwatched
from ..section import Circles, Polylines, Profile, Section
from .circles import circle_candidates
from .evolution import evolve
from .found import Candidate, Found, best_of, within
from .limits import Limits
from .objective import Objective
from .polygons import polygons_of, settle_ends, surfaces_of, vertices_of
from .seeds import basins, seed_ends
from .slope import Slope, both_ways

_SEGMENTS = 6
_MOST_CIRCLES = 4
_BLOCKS_A_FLOOR = 3
# Gradients of a block's back and toe against its floor.
_BLOCK_SIDES = ((1.4, 0.55), (0.7, 0.3))


class _Stage(NamedTuple):
    most_starts: int
    margin: float  # a start this much worse than the best is dropped
    spread: float  # of the chord
    brood: int
    generations: int
    tolerance: float


_STAGES = (
    _Stage(10, 0.35, 0.025, 32, 60, 2e-3),
    _Stage(3, 0.03, 0.005, 48, 100, 3e-4),
)


class _Start(NamedTuple):
    value: float
    slope: Slope
    floor: Profile | None
    bounds: Floats  # of the entry and of the exit
    polygon: Floats


def search_polylines(
    section: Section,
    objective: Objective,
    limits: Limits | None = None,
    *,
    circle_objective: Objective | None = None,
    guide: Objective | None = None,
    refine: bool = True,
    progress: Progress = unwatched,
) -> Found:
    """The polyline with the lowest value of `objective`, sliding either way.

    Polylines have 12 segments, or 6 without `refine`, and more where they follow a boundary; a
    row of a batch may then repeat a vertex. With `circle_objective`, that picks the circles to
    start from, and `objective` sees polylines alone. Without it the answer is a circle if no
    polyline beats that. With `guide`, that moves the vertices, and `objective` chooses among the
    results. Raises `CaseError` (`no_surface`) if nothing is admissible.
    """
    slopes = both_ways(section, limits or Limits())
    circles = circle_candidates(
        slopes, circle_objective or objective, None, lambda share: progress(0.1 * share)
    )
    if circle_objective is not None:
        for slope in slopes:
            slope.trials.clear()
    recorded = [len(slope.trials) for slope in slopes]
    shaping = guide or objective
    starts = [_inscribed(circle, shaping) for circle in _distinct(circles)]
    for slope in slopes:
        for boundary in slope.section.boundaries[: slope.section.soils]:
            progress(0.1)
            starts += _blocks(slope, boundary, shaping)

    passed: list[_Start] = []
    for number, stage in enumerate(_STAGES if refine else _STAGES[:1]):
        starts = sorted(starts, key=lambda start: start.value)[: stage.most_starts]
        starts = [s for s in starts if within(np.array(s.value), starts[0].value, stage.margin)]
        if number:
            starts = [_halved(start) for start in _unlike(starts)]
        if starts:
            starts = _evolved(starts, stage, shaping, partial(progress, 0.2 + 0.4 * number))
        passed += starts
    candidates = [_candidate(start) for start in passed if np.isfinite(start.value)]
    if guide is not None:
        # Values by the guide do not belong among the trials.
        for slope, count in zip(slopes, recorded):
            del slope.trials[count:]
        candidates = [
            found._replace(value=float(found.slope.evaluate(objective, found.surface, 1)[0]))
            for found in candidates
        ]
    return best_of(candidates + ([] if circle_objective else circles), slopes, objective)


def _distinct(circles: Sequence[Candidate]) -> list[Candidate]:
    chosen: list[Candidate] = []
    for circle in circles:
        reach = (0.25 if circle.slope.is_smooth else 0.1) * (circle.exit - circle.entry)
        # In one soil a polyline gains little on its circle.
        if circle.slope.is_smooth and not within(np.array(circle.value), circles[0].value, 0.15):
            continue
        if not any(
            other.slope is circle.slope
            and max(abs(other.entry - circle.entry), abs(other.exit - circle.exit)) < reach
            for other in chosen
        ):
            chosen.append(circle)
    return chosen[:_MOST_CIRCLES]


def _unlike(starts: Sequence[_Start]) -> list[_Start]:
    """Drop the starts that have come to the same ends and value as a better one."""
    chosen: list[_Start] = []
    for start in starts:
        ends = start.polygon[:2]
        if not any(
            other.slope is start.slope
            and other.floor is start.floor
            and np.abs(other.polygon[:2] - ends).max() < 0.03 * (ends[1] - ends[0])
            for other in chosen
        ):
            chosen.append(start)
    return chosen


def _inscribed(circle: Candidate, objective: Objective) -> _Start:
    """A polygon in a circle, or in a flatter one on its chord if that toe is too steep."""
    slope, arc = circle.slope, cast(Circles, circle.surface)
    across = (np.concatenate([arc.start, arc.end]) - arc.centre_x) / arc.radius
    first, last = np.arcsin(np.clip(across, -1, 1))
    angle = np.linspace(first, last, _SEGMENTS + 1)
    x, z = arc.centre_x + arc.radius * np.sin(angle), arc.centre_z - arc.radius * np.cos(angle)
    chord = np.interp(x, x[[0, -1]], z[[0, -1]])
    # A circle that passes behind supports has chords that cut them, so deeper ones are tried too.
    sags = [1.0, 0.8, 0.6, 0.4, 0.2, *([1.03, 1.06, 1.12] if slope.section.supports else [])]
    flatter = chord + np.array(sags)[:, None] * (z - chord)
    # The minimum depth would stretch those back; a straight toe from further up needs none of it.
    straight = [
        np.maximum(z, np.interp(x, x[[at, -1]], z[[at, -1]], left=-np.inf)) for at in (2, 3)
    ]
    flatter = np.vstack([flatter, straight])
    ends = (np.full(len(flatter), place) for place in (circle.entry, circle.exit))
    polygons = polygons_of(next(ends), next(ends), np.broadcast_to(x, flatter.shape), flatter)
    values = _values(slope, polygons, slope.base, objective, keep=1)
    best = int(np.argmin(values))
    bounds = np.array([slope.entries, slope.exits])
    return _Start(float(values[best]), slope, slope.base, bounds, polygons[best])


def _blocks(slope: Slope, boundary: Profile, objective: Objective) -> list[_Start]:
    """The best masses that go down to a boundary, along it and up again."""
    floor = boundary if slope.base is None else boundary.upper(slope.base)
    entry, exit_ = seed_ends(slope)
    chord = slope.chord(entry, exit_).take((slice(None), None))
    floor0, floor1 = floor.elevation(chord.x0), floor.elevation(chord.x1)
    width = chord.x1 - chord.x0
    shares = np.linspace(0, 1, 9)
    dips = floor0 + (floor1 - floor0) * shares - floor.elevation(chord.x0 + width * shares)
    height0, height1 = chord.z0 - floor0, chord.z1 - floor1
    under = 1.2 * dips.max(axis=1, keepdims=True) + 0.15 * np.maximum(height0, height1) + 1e-3
    tables = []
    for back, toe in _BLOCK_SIDES:
        run0, run1 = (height0 + under) / back, (height1 + under) / toe
        fits = (run0 + run1 < 1.3 * width) & (np.minimum(height0, height1) > -1e-6)
        squeeze = np.minimum(1, 0.95 * width / np.maximum(run0 + run1, 1e-9))
        run0, run1 = run0 * squeeze, run1 * squeeze
        along = np.hstack(
            [run0 / 2, run0, (run0 + width - run1) / 2, width - run1, width - run1 / 2]
        )
        height = np.hstack([(height0 - under) / 2, -under, -under, -under, (height1 - under) / 2])
        z = floor0 + (floor1 - floor0) * along / width + height
        tables.append(np.column_stack([entry, exit_, chord.x0 + along, z])[fits[:, 0]])
    polygons = np.vstack(tables)
    values = _values(slope, polygons, floor, objective, keep=40)
    outcrops = np.concatenate([[0], slope.outcrops(floor), [slope.length]])
    starts = []
    for row in basins(
        polygons[:, 0], polygons[:, 1], np.zeros(len(values)), values, _BLOCKS_A_FLOOR
    ):
        # The ends stay on the stretch of ground that has this floor beneath it.
        first = outcrops[outcrops <= polygons[row, 0] + 1e-6].max()
        last = outcrops[outcrops >= polygons[row, 1] - 1e-6].min()
        bounds = np.clip([slope.entries, slope.exits], first, last)
        starts.append(_Start(float(values[row]), slope, floor, bounds, polygons[row]))
    return starts


def _values(
    slope: Slope, polygons: Floats, floor: Profile | None, objective: Objective, keep: int
) -> Floats:
    values = np.full(len(polygons), np.inf)
    width = len(slope.ground.x) + (0 if floor is None else len(floor.x))
    for rows in chunks(len(polygons), width // 8):
        surfaces, admissible = surfaces_of(slope, polygons[rows], floor)
        values[rows][admissible] = slope.evaluate(objective, surfaces, keep)
    return values


def _evolved(
    starts: Sequence[_Start], stage: _Stage, objective: Objective, tick: Callable[[], None]
) -> list[_Start]:
    kinds = [(start.slope, start.floor) for start in starts]
    group = np.array([kinds.index(kind) for kind in kinds])
    bounds = np.array([start.bounds for start in starts])

    def values_of(which: Ints, trials: Floats) -> Floats:
        tick()
        values = np.empty(trials.shape[:2])
        for first in np.unique(group[which]):
            rows, (slope, floor) = group[which] == first, kinds[first]
            wanted = trials[rows].reshape(-1, trials.shape[2])
            limits = np.repeat(bounds[which[rows]], trials.shape[1], axis=0)
            polygons = settle_ends(slope, wanted, limits)
            found = _values(slope, polygons, floor, objective, keep=3)
            values[rows] = found.reshape(-1, trials.shape[1])
        return values

    polygons, values = evolve(
        values_of,
        np.array([start.polygon for start in starts]),
        np.array([stage.spread * _first_spread(start) for start in starts]),
        brood=stage.brood,
        generations=stage.generations,
        tolerance=stage.tolerance,
    )
    return [
        start._replace(
            value=float(value), polygon=settle_ends(start.slope, polygon[None], start.bounds)[0]
        )
        for start, polygon, value in zip(starts, polygons, values)
    ]


def _first_spread(start: _Start) -> Floats:
    """Moves that keep a surface smooth: ends drag it along, and it bends in whole waves."""
    x, z = (values[0] for values in vertices_of(start.slope, start.polygon[None]))
    inner = len(x) - 2
    steps = np.hypot(np.diff(x), np.diff(z))
    length, share = steps.sum(), np.cumsum(steps)[:-1] / steps.sum()
    run, rise = x[2:] - x[:-2], z[2:] - z[:-2]
    along = np.array([run, rise]) / np.hypot(run, rise)
    spread = np.zeros((2 + 2 * inner, 2 + 2 * inner))
    for end, pull in ((0, 1 - share), (1, share)):
        ground = np.diff(start.slope.point(start.polygon[end] + np.array([-0.02, 0.02]) * length))
        spread[end, end] = length
        spread[2:, end] = (ground / 0.04 * pull).ravel()
    waves = np.arange(1, inner + 1)
    bend = np.sin(np.pi * share[:, None] * waves) / waves**1.5
    thickness = np.max(start.slope.ground.elevation(x) - z)
    bend *= min(0.7 * length, 3 * thickness)
    spread[2:, 2 : 2 + inner] = np.vstack([-along[1, :, None] * bend, along[0, :, None] * bend])
    room = 5 * np.minimum(steps[:-1], steps[1:])
    spread[2:, 2 + inner :] = np.vstack([np.diag(room * part) for part in along])
    return spread


def _halved(start: _Start) -> _Start:
    x, z = (
        np.interp(np.arange(0, values.size - 0.75, 0.5), np.arange(values.size), values[0])[None]
        for values in vertices_of(start.slope, start.polygon[None])
    )
    return start._replace(polygon=polygons_of(start.polygon[:1], start.polygon[1:2], x, z)[0])


def _candidate(start: _Start) -> Candidate:
    surface, _ = surfaces_of(start.slope, start.polygon[None], start.floor)
    distinct = np.append(np.diff(surface.x[0]) > 1e-9, True)
    surface = Polylines.through(surface.x[0, distinct], surface.z[0, distinct])
    return Candidate(start.value, start.slope, surface, start.polygon[0], start.polygon[1])
