"""Polylines that can slide, from any numbers that an optimiser proposes.

A polygon is a row of numbers: the places of entry and exit, then x and then z of the vertices
between. It is made concave upwards, deepened to clear the ground and reach the minimum depth,
and cut off by a floor. So a surface bends the other way only where it rides on that floor.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats, Ints, by_row, clamp, steps
from ..section import Polylines, Profile, Stretches
from .objective import ROUGH_SLICES
from .slope import Slope

STEEPEST_CROWN = np.radians(89)
STEEPEST_TOE = np.radians(45)  # a passive wedge in soil with no friction
SHARPEST_BEND = np.radians(70)

_SNAP = 0.004  # of the chord: an end this close to a kink is on it
_THINNEST = 0.004  # of the chord
_LEAST_TAPER = 0.002  # depth over distance from the nearer end
_MOST_STRETCH = 100
_NARROWEST = 2e-4  # of the chord


def vertices_of(slope: Slope, polygons: Floats) -> tuple[Floats, Floats]:
    """x and z from crown to toe, with the segments in order of their slope."""
    chord = slope.chord(polygons[:, 0], polygons[:, 1]).take((slice(None), None))
    inner_x, inner_z = polygons[:, 2:].reshape(len(polygons), 2, -1).transpose(1, 0, 2)
    run = steps(np.hstack([chord.x0, inner_x, chord.x1]))
    rise = steps(np.hstack([chord.z0, inner_z, chord.z1]))
    run = np.maximum(run, np.abs(rise) / np.tan(STEEPEST_CROWN - 0.02) + _NARROWEST * chord.length)
    run *= (chord.x1 - chord.x0) / run.sum(axis=1, keepdims=True)
    order = np.argsort(rise / run, axis=1)
    x, z = (
        np.hstack([first, first + np.take_along_axis(moves, order, 1)[:, :-1].cumsum(1), last])
        for first, moves, last in ((chord.x0, run, chord.x1), (chord.z0, rise, chord.z1))
    )
    return x, z


def polygons_of(entry: Floats, exit_: Floats, x: Floats, z: Floats) -> Floats:
    return np.column_stack([entry, exit_, x[:, 1:-1], z[:, 1:-1]])


def settle_ends(slope: Slope, polygons: Floats, bounds: Floats) -> Floats:
    """Move the ends onto any kink beside them, and within `bounds`, shaped (..., 2, 2)."""
    ends = polygons[:, :2]
    kink = slope.nearest_kink(ends)
    ends = np.where(np.abs(kink - ends) < _SNAP * steps(ends), kink, ends)
    return np.hstack([clamp(ends, bounds[..., 0], bounds[..., 1]), polygons[:, 2:]])


def surfaces_of(slope: Slope, polygons: Floats, floor: Profile | None) -> tuple[Polylines, Bools]:
    """The surfaces of the admissible polygons, and which polygons those are."""
    admissible = slope.allows(slope.chord(polygons[:, 0], polygons[:, 1]))
    if not admissible.any():
        return Polylines.through(np.empty((0, 2)), np.empty((0, 2))), admissible
    surfaces, sound = _deepened(slope, Polylines.through(*vertices_of(slope, polygons[admissible])))
    if floor is not None and surfaces.z.min() < floor.z.max():
        ends = [0, -1]
        sound &= (surfaces.z[:, ends] >= floor.elevation(surfaces.x[:, ends]) - 1e-6).all(axis=1)
        surfaces = surfaces.above(floor)
        sound &= _is_buried(slope, surfaces)
    sound &= _can_slide(surfaces)
    admissible[admissible] = sound
    return surfaces.take(sound), admissible


def sketches_of(slope: Slope, polygons: Floats, floor: Profile) -> Polylines:
    """Like `surfaces_of`, but through a few even points, and admissible or not."""
    whole = Polylines.through(*vertices_of(slope, polygons))
    x = whole.x[:, :1] + np.ptp(whole.x, axis=1)[:, None] * np.linspace(0, 1, ROUGH_SLICES + 1)
    return Polylines.through(x, np.maximum(whole.profile_at(x), floor.elevation(x)))


def _depths(slope: Slope, surfaces: Polylines) -> tuple[Floats, Floats, Floats]:
    """x and z of the surfaces and the ground's z, at the inner vertices of either."""
    ground, start, end = slope.ground, surfaces.start[:, None], surfaces.end[:, None]
    first, stop = ground.x.searchsorted(start, side="right"), ground.x.searchsorted(end)
    if ground.stretches is None:
        vertex: Ints = first + np.arange((stop - first).max())
    else:
        vertex = _telling_vertices(ground.stretches, surfaces, bool(slope.limits.min_depth))
    # A row that has fewer than the others is padded with its own second vertex.
    is_over, own = (vertex >= first) & (vertex < stop), surfaces.x[:, 1:-1]
    under = np.where(is_over, ground.x.take(vertex, mode="clip"), own[:, :1])
    own_ground = ground.elevation(own)
    return (
        np.hstack([own, under]),
        np.hstack([surfaces.z[:, 1:-1], surfaces.profile_at(under)]),
        np.hstack(
            [own_ground, np.where(is_over, ground.z.take(vertex, mode="clip"), own_ground[:, :1])]
        ),
    )


def _telling_vertices(ground: Stretches, surfaces: Polylines, deepest_too: bool) -> Ints:
    """Those of a survey where it may come near each surface, or be highest above it."""
    start, end = surfaces.start[:, None], surfaces.end[:, None]
    first, last = ground.outline_x[1:-1].searchsorted((start.min(), end.max()))
    x = clamp(ground.outline_x[first : last + 2], start, end)
    depth = np.interp(x, ground.outline_x, ground.outline_z) - surfaces.profile_at(x)
    before, after, near = depth[:, :-1], depth[:, 1:], slice(first, last + 1)
    tells = np.minimum(before, after) + ground.low[near] <= _LEAST_TAPER * (end - start)
    if deepest_too:
        tells |= np.maximum(before, after) + ground.high[near] >= depth.max(axis=1, keepdims=True)
    case, part = np.nonzero(tells & (steps(x) > 0))
    parts = np.nan_to_num(by_row(case, 1.0 * (first + part), len(x)), nan=-1).astype(int)
    size = ground.x.shape[1] - 1
    return (size * parts[:, :, None] + np.arange(size)).reshape(len(x), -1)


def _least_depth(slope: Slope, surfaces: Polylines) -> Floats:
    chord = np.hypot(surfaces.end - surfaces.start, surfaces.z[:, -1] - surfaces.z[:, 0])
    return np.maximum(slope.limits.min_depth, _THINNEST * chord)


def _cover(surfaces: Polylines, x: Floats) -> Floats:
    """The least soil over each point: a base that ran along the ground would have no strength."""
    return _LEAST_TAPER * np.minimum(x - surfaces.start[:, None], surfaces.end[:, None] - x)


def _deepened(slope: Slope, surfaces: Polylines) -> tuple[Polylines, Bools]:
    """Stretch each surface down from its chord, just enough; and say which ones that served."""
    x0, z0 = surfaces.x[:, :1], surfaces.z[:, :1]
    gradient = (surfaces.z[:, -1:] - z0) / (surfaces.x[:, -1:] - x0)
    x, z, ground = _depths(slope, surfaces)
    chord = z0 + gradient * (x - x0)
    sag = np.maximum(chord - z, 1e-9)
    to_clear = ((chord - ground + 2 * _cover(surfaces, x)) / sag).max(axis=1)
    to_reach = ((chord - ground + _least_depth(slope, surfaces)[:, None]) / sag).min(axis=1)
    stretch = clamp(np.maximum(to_clear, (1 + 1e-9) * to_reach), 1, _MOST_STRETCH)[:, None]
    chord = z0 + gradient * (surfaces.x - x0)
    deeper = surfaces.z - (stretch - 1) * (chord - surfaces.z)
    return replace(surfaces, z=deeper), stretch[:, 0] < _MOST_STRETCH


def _can_slide(surfaces: Polylines) -> Bools:
    run, rise = steps(surfaces.x), steps(surfaces.z)
    angle = np.arctan2(rise, run)
    # A repeated vertex takes the angle of the segment before it.
    if run.min() <= 1e-9:
        last_real = np.maximum.accumulate((run > 1e-9) * np.arange(run.shape[1]), axis=1)
        angle = np.take_along_axis(angle, last_real, axis=1)
    return (
        (angle.min(axis=1) >= -STEEPEST_CROWN)
        & (angle.max(axis=1) <= STEEPEST_TOE)
        & (np.abs(steps(angle)).max(axis=1) <= SHARPEST_BEND)
    )


def _is_buried(slope: Slope, surfaces: Polylines) -> Bools:
    x, z, ground = _depths(slope, surfaces)
    depth = ground - z
    deepest = np.maximum(depth.max(axis=1), slope.section.crack.depth)
    return (depth >= _cover(surfaces, x)).all(axis=1) & (
        deepest >= _least_depth(slope, surfaces) - 1e-9
    )
