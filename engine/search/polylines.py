"""The critical polyline: start from the best circles and from blocks on each stratum boundary,
move every vertex, double the segments, and move them again.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, cast

import numpy as np

from ..arrays import Floats, Ints, chunks, steps
from ..progress import Progress, unwatched
from ..section import Circles, Polylines, Profile, Section
from .circles import circle_candidates
from .evolution import evolve
from .found import Candidate, Found, best_of, within
from .limits import Limits
from .objective import FactorObjective, Objective
from .polygons import polygons_of, settle_ends, sketches_of, surfaces_of, vertices_of
from .seeds import basins, seed_ends, sifted
from .slope import Floor, Slope, both_ways

_SEGMENTS = 6
_MOST_CIRCLES = 4
_BLOCKS_A_FLOOR, _SIFTED = 3, 60
# Back from the toe: the foot of a wedge as a share of the width, and its exit as a share of that.
_WEDGE_FEET, _WEDGE_EXITS = np.array([0.02, 0.04, 0.08]), np.array([0.15, 0.3, 0.5])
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
# On a survey each trial costs more, and F is too rough for a stage to settle.
_SURVEY_STAGES = (
    _STAGES[0]._replace(generations=14),
    _STAGES[1]._replace(most_starts=2, generations=60),
)
_SURVEY_SLICES = 24


class _Start(NamedTuple):
    value: float
    slope: Slope
    floor: Floor | None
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
    if section.is_surveyed and isinstance(shaping, FactorObjective):
        shaping = replace(shaping, slices=min(shaping.slices, _SURVEY_SLICES))
    starts = [_inscribed(circle, shaping) for circle in _distinct(circles)]
    for slope in slopes:
        for floor in slope.floors:
            progress(0.1)
            best = min((start.value for start in starts), default=np.inf)
            starts += _blocks(slope, floor, shaping, best)

    passed: list[_Start] = []
    stages = _SURVEY_STAGES if refine and section.is_surveyed else _STAGES
    for number, stage in enumerate(stages if refine else stages[:1]):
        starts = sorted(starts, key=lambda start: start.value)[: stage.most_starts]
        starts = [s for s in starts if within(np.array(s.value), starts[0].value, stage.margin)]
        if number:
            starts = [_with_toe_wedge(s, shaping) or _halved(s) for s in _unlike(starts)]
        if starts:
            starts = _evolved(starts, stage, shaping, partial(progress, 0.2 + 0.4 * number))
        passed += starts
    if guide is not None:
        # Values by the guide do not belong among the trials.
        for slope, count in zip(slopes, recorded):
            del slope.trials[count:]
    ends = [start for start in passed if np.isfinite(start.value)]
    candidates = [found for start in ends for found in _candidates(start, objective)]
    return best_of(candidates + ([] if circle_objective else circles), slopes, objective)


def _distinct(circles: Sequence[Candidate]) -> list[Candidate]:
    chosen: list[Candidate] = []
    for circle in circles:
        is_plain = circle.slope.is_smooth and not circle.slope.section.supports
        reach = (0.25 if is_plain else 0.1) * (circle.exit - circle.entry)
        # In one soil a polyline gains little on its circle.
        if is_plain and not within(np.array(circle.value), circles[0].value, 0.15):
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
    values = _values(slope, polygons, slope.lowest_floor, objective, keep=1)
    best = int(np.argmin(values))
    bounds = np.array([slope.entries, slope.exits])
    return _Start(float(values[best]), slope, slope.lowest_floor, bounds, polygons[best])


def _blocks(slope: Slope, floor: Floor, objective: Objective, best: float) -> list[_Start]:
    """The best masses that go down to a floor, along it and up again."""
    polygons = _block_polygons(slope, floor.ridden)
    if not len(polygons):
        return []
    if slope.section.is_surveyed and isinstance(objective, FactorObjective):
        rough = objective.roughly(slope.section, sketches_of(slope, polygons, floor.ridden))
        slope.tried += len(rough)
        rough[~within(rough, best, _STAGES[0].margin)] = np.inf
        (values,) = sifted(
            [rough],
            lambda _, rows: _values(slope, polygons[rows], floor, objective, keep=40),
            _SIFTED,
            _STAGES[0].margin,
        )
    else:
        values = _values(slope, polygons, floor, objective, keep=40)
    outcrops = np.concatenate([[0], slope.outcrops(floor.ridden), [slope.length]])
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


def _block_polygons(slope: Slope, floor: Profile) -> Floats:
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
    return np.vstack(tables)


def _values(
    slope: Slope, polygons: Floats, floor: Floor | None, objective: Objective, keep: int
) -> Floats:
    values = np.full(len(polygons), np.inf)
    line = floor and floor.ridden
    width = len(slope.ground.x) // 4 + (0 if line is None else len(line.x))
    for rows in chunks(len(polygons), width // 8):
        surfaces, admissible = surfaces_of(slope, polygons[rows], line)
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
    sides = np.hypot(steps(x), steps(z))
    length, share = sides.sum(), np.cumsum(sides)[:-1] / sides.sum()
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
    room = 5 * np.minimum(sides[:-1], sides[1:])
    spread[2:, 2 + inner :] = np.vstack([np.diag(room * part) for part in along])
    return spread


def _halved(start: _Start) -> _Start:
    x, z = (
        np.interp(np.arange(0, values.size - 0.75, 0.5), np.arange(values.size), values[0])[None]
        for values in vertices_of(start.slope, start.polygon[None])
    )
    return start._replace(polygon=polygons_of(start.polygon[:1], start.polygon[1:2], x, z)[0])


def _with_toe_wedge(start: _Start, objective: Objective) -> _Start | None:
    """For a slip that leaves along its floor, a better one that rises from it before the toe.

    No small move finds that. It has twice the segments, nearly all of them above the floor.
    """
    if start.floor is None:
        return None
    slope, floor = start.slope, start.floor.ridden
    drawn = Polylines.through(*vertices_of(slope, start.polygon[None]))
    meetings, crown, toe = drawn.crossings(floor)[0], drawn.start[0], drawn.end[0]
    feet = toe - (toe - crown) * np.repeat(_WEDGE_FEET, len(_WEDGE_EXITS))[:, None]
    if (
        not len(meetings)
        or meetings[0] >= feet.min()
        or drawn.z[0, -1] > floor.elevation(toe) + 0.01
    ):
        return None
    back = np.append(drawn.x[drawn.x < meetings[0]], meetings[0])
    while len(back) < 2 * _SEGMENTS - 2:
        widest = np.argmax(steps(back))
        back = np.insert(back, widest + 1, back[widest : widest + 2].mean())
    back = back + 0 * feet
    ridden = np.hstack([(meetings[0] + feet) / 2, feet, toe + 0 * feet])
    x, z = np.hstack([back, ridden]), np.hstack([drawn.elevation(back), floor.elevation(ridden)])
    exits = start.polygon[1] - (toe - feet[:, 0]) * np.tile(_WEDGE_EXITS, len(_WEDGE_FEET))
    polygons = polygons_of(np.full(len(x), start.polygon[0]), exits, x, z)
    polygons = settle_ends(slope, polygons, start.bounds)
    values = _values(slope, polygons, start.floor, objective, keep=1)
    best = start._replace(value=float(values.min()), polygon=polygons[np.argmin(values)])
    return best if best.value < start.value else None


def _candidates(start: _Start, objective: Objective) -> Iterator[Candidate]:
    """On the floor that it rode, and on the true one."""
    slope, floor = start.slope, start.floor
    for line in dict.fromkeys(floor or [None]):
        surface, admissible = surfaces_of(slope, start.polygon[None], line)
        if not admissible[0]:
            continue
        distinct = np.append(np.diff(surface.x[0]) > 1e-9, True)
        surface = Polylines.through(surface.x[0, distinct], surface.z[0, distinct])
        value = float(slope.evaluate(objective, surface, 1)[0])
        if np.isfinite(value):
            yield Candidate(value, slope, surface, start.polygon[0], start.polygon[1])
