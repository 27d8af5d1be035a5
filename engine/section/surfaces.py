"""Batches of slip surfaces. Each slides towards +x, from `start` (crown) to `end` (toe)."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Union

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Bools, Floats, by_row, clamp, pack_left, running_total, segment_of, steps
from .profile import Profile, strip_integrals

# A surface this close (m) to a line runs along it rather than across it.
_TOUCH = 1e-6
# A polyline of more vertices gains nothing by sifting the stretches of a survey.
_MOST_SIFTED = 150


class Bases(NamedTuple):
    """The slice bases between given edges."""

    edge_z: Floats
    area: Floats  # ∫z dx under each base
    moment: Floats | None  # ∫z²/2 dx under each base, if it was asked for
    middle_x: Floats
    middle_z: Floats
    width: Floats
    drop: Floats
    chord: Floats
    is_straight: Bools | bool


class Cuts(NamedTuple):
    """Where straight elements meet each surface, shaped (cases, elements); NaN where they do not.

    `leaves` and `enters` are shares of an element's length, from its head.
    """

    leaves: Floats  # the first place where it passes out of the mass
    enters: Floats  # before that, where it passed in
    sin_dip: Floats  # of the surface where it leaves, positive where that dips towards the toe


@dataclass(frozen=True)
class Circles:
    """Arcs of the lower halves of circles; every array has one value a case, in metres.

    With a `floor`, a surface runs along that line wherever its arc would pass below it.
    """

    centre_x: Floats
    centre_z: Floats
    radius: Floats
    start: Floats
    end: Floats
    floor: Profile | None = None

    @classmethod
    def through(
        cls, start: ArrayLike, start_z: ArrayLike, end: ArrayLike, end_z: ArrayLike, bow: ArrayLike
    ) -> Circles:
        """Arcs between two points. `bow` is half the angle that the arc subtends, in radians.

        The crown overhangs unless `bow` plus the chord's dip is at most a right angle.
        """
        x0, z0, x1, z1, angle = np.broadcast_arrays(
            *(np.atleast_1d(np.asarray(v, dtype=float)) for v in (start, start_z, end, end_z, bow))
        )
        reach = 0.5 / np.tan(angle)
        return cls(
            centre_x=(x0 + x1) / 2 + (z0 - z1) * reach,
            centre_z=(z0 + z1) / 2 + (x1 - x0) * reach,
            radius=np.hypot(x1 - x0, z1 - z0) / (2 * np.sin(angle)),
            start=x0,
            end=x1,
        )

    def __len__(self) -> int:
        return len(self.start)

    def take(self, rows: Any) -> Circles:
        arrays = (self.centre_x, self.centre_z, self.radius, self.start, self.end)
        x, z, radius, start, end = (values[rows] for values in arrays)
        return Circles(x, z, radius, start, end, self.floor)

    def mirrored(self) -> Circles:
        floor = self.floor and self.floor.mirrored()
        return replace(self, centre_x=-self.centre_x, start=-self.end, end=-self.start, floor=floor)

    @property
    def corners(self) -> Floats:
        if self.floor is None:
            return np.empty((len(self), 0))
        return np.hstack([self.meetings, self._where_ridden(self.floor, self.floor.bends)])

    @property
    def meetings(self) -> Floats:
        """The chainages at which each arc meets the floor, padded with NaN."""
        return np.empty((len(self), 0)) if self.floor is None else self._arc_crossings(self.floor)

    def elevation(self, x: Floats) -> Floats:
        """z at chainages shaped (cases, any)."""
        arc = self._arc(x)
        return arc if self.floor is None else np.maximum(arc, self.floor.elevation(x))

    def _where_ridden(self, floor: Profile, x: Floats) -> Floats:
        """Those of some chainages at which each surface is on the floor, padded with NaN."""
        x = x[(x > self.start.min()) & (x < self.end.max())]
        return _between_ends(self, np.where(self._arc(x[None]) < floor.elevation(x), x, np.nan))

    def _arc(self, x: Floats) -> Floats:
        across = x - self.centre_x[:, None]
        below = np.sqrt(np.maximum(self.radius[:, None] ** 2 - across * across, 0))
        return self.centre_z[:, None] - below

    def bases(self, edges: Floats, *, moments: bool = True) -> Bases:
        """The edges must include the `corners`."""
        arcs = self._arc_bases(edges, moments)
        if self.floor is None:
            return arcs
        z, area, moment = self.floor.integrals(edges)
        rides = steps(area) > arcs.area + _TOUCH * arcs.width
        z = np.maximum(z, arcs.edge_z)
        middle_x, middle_z = (edges[:, :-1] + edges[:, 1:]) / 2, (z[:, :-1] + z[:, 1:]) / 2
        return Bases(
            z,
            np.where(rides, steps(area), arcs.area),
            None if arcs.moment is None else np.where(rides, steps(moment), arcs.moment),
            np.where(rides, middle_x, arcs.middle_x),
            np.where(rides, middle_z, arcs.middle_z),
            *_chords(edges, z),
            rides,
        )

    def cuts(self, x: Floats, z: Floats, run: Floats, rise: Floats) -> Cuts:
        """Of the elements that go from (x, z) by (run, rise)."""
        from_x, from_z = x - self.centre_x[:, None], z - self.centre_z[:, None]
        first, second = _on_circle(from_x, from_z, run, rise, self.radius[:, None])
        enters, leaves = (
            np.where(from_z + along * rise <= 0, along, np.nan) for along in (first, second)
        )
        sin_dip = -(from_x + second * run) / self.radius[:, None]
        if self.floor is not None:
            # The mass is what lies both within the circle and above the floor.
            rock = Polylines.through(self.floor.x, self.floor.z).cuts(x, z, run, rise)
            sooner = (rock.leaves < second) & (rock.leaves > first)
            above = z + second * rise >= self.floor.elevation(x + second * run) - _TOUCH
            leaves = np.where(sooner, rock.leaves, np.where(above, leaves, np.nan))
            sin_dip = np.where(sooner, rock.sin_dip, sin_dip)
            enters = np.fmax(enters, rock.enters)
        leaves, enters = (_on_both(self, along, x, run) for along in (leaves, enters))
        return Cuts(leaves, np.where(enters < leaves, enters, np.nan), clamp(sin_dip, -1, 1))

    def _arc_bases(self, edges: Floats, moments: bool) -> Bases:
        z = self._arc(edges)
        run, drop, chord = _chords(edges, z)
        radius = self.radius[:, None]
        half_sine = np.minimum(chord * (0.5 / radius), 1)
        half_cosine = np.sqrt(1 - half_sine * half_sine)
        segment = np.arcsin(half_sine)
        segment -= half_sine * half_cosine
        segment *= radius * radius
        # The base forces act on the arc, where their normal passes through the centre.
        sag = half_sine / (2 + 2 * half_cosine)
        chord_z, sag_z = z[:, :-1] - 0.5 * drop, sag * run
        area = run * chord_z
        area -= segment
        moment = None
        if moments:
            moment = 0.5 * chord_z * (area - segment) + 0.4 * sag_z * segment
            moment += run * drop * drop * (1 / 24)
        middle_x = edges[:, :-1] + 0.5 * run
        middle_x -= sag * drop
        return Bases(z, area, moment, middle_x, chord_z - sag_z, run, drop, chord, False)

    def crossings(self, line: Profile) -> Floats:
        """Chainages between the ends at which each surface meets a line, padded with NaN."""
        on_arc = self._arc_crossings(line)
        if self.floor is None:
            return on_arc
        on_arc[self._arc(on_arc) < self.floor.elevation(on_arc) - _TOUCH] = np.nan
        on_floor = self._where_ridden(self.floor, self.floor.comes_under(line))
        return pack_left(np.hstack([on_arc, on_floor]))

    def _arc_crossings(self, line: Profile) -> Floats:
        if (parts := line.stretches) is None:
            return _between_ends(self, self._meet(slice(None), line.x, line.z))
        first, last = parts.outline_x[1:-1].searchsorted((self.start.min(), self.end.max()))
        near = slice(first, last + 1)
        across = parts.centre_x[near] - self.centre_x[:, None]
        up = parts.centre_z[near] - self.centre_z[:, None]
        close = (
            np.abs(np.sqrt(across * across + up * up) - self.radius[:, None]) <= parts.reach[near]
        )
        close &= parts.outline_x[1:][near] >= self.start[:, None]
        close &= parts.outline_x[:-1][near] <= self.end[:, None]
        case, part = np.nonzero(close)
        found = self._meet(case, parts.x[first + part], parts.z[first + part])
        pair, column = np.nonzero(~np.isnan(found))
        return _between_ends(self, by_row(case[pair], found[pair, column], len(self)))

    def _meet(self, rows: Any, x: Floats, z: Floats) -> Floats:
        """Where some of the circles' lower halves meet each segment of a line; twice, or NaN."""
        run, rise = steps(x), steps(z)
        from_x, from_z = (
            x[..., :-1] - self.centre_x[rows, None],
            z[..., :-1] - self.centre_z[rows, None],
        )
        found = []
        for along in _on_circle(from_x, from_z, run, rise, self.radius[rows, None]):
            on_arc = (np.abs(along - 0.5) <= 0.5 + 1e-9) & (from_z + along * rise <= _TOUCH)
            found.append(np.where(on_arc, x[..., :-1] + along * run, np.nan))
        return np.hstack(found)


@dataclass(frozen=True)
class Polylines:
    """Vertices shaped (cases, vertices), with x increasing along each row, in metres.

    `corners` are the chainages at which slices must break.
    """

    x: Floats
    z: Floats
    start: Floats
    end: Floats
    corners: Floats

    @classmethod
    def through(cls, x: ArrayLike, z: ArrayLike) -> Polylines:
        """Surfaces through all their vertices; one row of x may serve many rows of z."""
        xs, zs = np.broadcast_arrays(
            *(np.atleast_2d(np.asarray(values, dtype=float)) for values in (x, z))
        )
        xs, zs = np.ascontiguousarray(xs), np.ascontiguousarray(zs)
        return cls(xs, zs, xs[:, 0], xs[:, -1], xs[:, 1:-1])

    def __len__(self) -> int:
        return len(self.start)

    def take(self, rows: Any) -> Polylines:
        return Polylines(*(values[rows] for values in vars(self).values()))

    def mirrored(self) -> Polylines:
        return Polylines(
            -self.x[:, ::-1], self.z[:, ::-1].copy(), -self.end, -self.start, -self.corners[:, ::-1]
        )

    def elevation(self, x: Floats) -> Floats:
        """z at chainages shaped (cases, any); the end segments carry on beyond the ends."""
        return self._locate(x)[-1]

    def profile_at(self, x: Floats) -> Floats:
        """`elevation` at many chainages, quickly where they ascend, and level beyond the ends."""
        first, last = self.x[:, :1], self.x[:, -1:]
        # Laying the rows end to end turns many interpolations into one.
        shift = np.arange(len(self))[:, None] * (2.0 * (last - first).max()) - first
        return np.interp(clamp(x, first, last) + shift, (self.x + shift).ravel(), self.z.ravel())

    def _locate(self, x: Floats) -> tuple[Any, Floats, Floats, Floats]:
        segment = np.empty_like(x, dtype=np.intp, shape=np.broadcast(x, self.x[:, :1]).shape)
        segment[...] = segment_of(self.x, x)  # in the memory order of x
        xs, zs = self.x.ravel(), self.z.ravel()
        left_x, left_z = xs[segment], zs[segment]
        run = x - left_x
        slope = (zs[segment + 1] - left_z) / (xs[segment + 1] - left_x)
        return segment, run, left_z, left_z + run * slope

    def bases(self, edges: Floats, *, moments: bool = True) -> Bases:
        segment, run, left_z, z = self._locate(edges)
        whole = strip_integrals(steps(self.x), self.z[:, :-1], self.z[:, 1:])
        integrals = (
            steps(running_total(strips).ravel()[segment] + part)
            for strips, part in zip(whole, strip_integrals(run, left_z, z))
        )
        area, moment = next(integrals), next(integrals) if moments else None
        middle_x, middle_z = (edges[:, :-1] + edges[:, 1:]) / 2, (z[:, :-1] + z[:, 1:]) / 2
        return Bases(z, area, moment, middle_x, middle_z, *_chords(edges, z), True)

    def crossings(self, line: Profile) -> Floats:
        """Chainages between the ends at which each surface meets a line, padded with NaN."""
        parts = line.stretches if self.x.shape[1] <= _MOST_SIFTED else None
        marks = line.x if parts is None else parts.outline_x
        near = marks[(marks > self.x.min()) & (marks < self.x.max())]
        x = np.sort(np.hstack([self.x, clamp(near, self.x[:, :1], self.x[:, -1:])]), axis=1)
        z = self.elevation(x)
        if parts is None:
            return _between_ends(self, _passes(x, line.elevation(x) - z))
        depth = np.interp(x, marks, parts.outline_z) - z - _TOUCH
        part = marks[1:-1].searchsorted(x[:, :-1], side="right")
        close = np.minimum(depth[:, :-1], depth[:, 1:]) + parts.low[part] <= _TOUCH
        close &= np.maximum(depth[:, :-1], depth[:, 1:]) + parts.high[part] >= -_TOUCH
        case, at = np.nonzero(close & (steps(x) > 0))
        x0, x1, z0, z1 = (a[case, at + step][:, None] for a in (x, z) for step in (0, 1))
        fine = np.hstack([x0, np.fmax(np.fmin(parts.x[part[case, at], 1:-1], x1), x0), x1])
        found = _passes(fine, line.elevation(fine) - z0 - (fine - x0) * ((z1 - z0) / (x1 - x0)))
        pair, column = np.nonzero(~np.isnan(found))
        return _between_ends(self, by_row(case[pair], found[pair, column], len(self)))

    def cuts(self, x: Floats, z: Floats, run: Floats, rise: Floats) -> Cuts:
        """Of the elements that go from (x, z) by (run, rise)."""
        side = run[:, None] * (self.z[:, None] - z[:, None])
        side -= rise[:, None] * (self.x[:, None] - x[:, None])
        case, element, vertex = np.nonzero((side[..., :-1] > 0) != (side[..., 1:] > 0))
        before, after = side[case, element, vertex], side[case, element, vertex + 1]
        seg_x, seg_z = (a[case, vertex + 1] - a[case, vertex] for a in (self.x, self.z))
        share = before / (before - after)
        at_x, at_z = self.x[case, vertex] + share * seg_x, self.z[case, vertex] + share * seg_z
        along = (at_x - x[element]) * run[element] + (at_z - z[element]) * rise[element]
        along /= (run * run + rise * rise)[element]
        real = (
            (along > _TOUCH) & (along <= 1) & (at_x >= self.start[case]) & (at_x <= self.end[case])
        )
        leaves, enters, sin_dip = np.full((3, len(self), len(x)), np.nan)
        # Of several assignments to one place the last stands, so the nearest the head go last.
        order = np.argsort(-along)
        out, into = (order[(real & way)[order]] for way in (after > 0, after <= 0))
        leaves[case[out], element[out]], enters[case[into], element[into]] = along[out], along[into]
        sin_dip[case[out], element[out]] = -seg_z[out] / np.hypot(seg_x[out], seg_z[out])
        return Cuts(leaves, np.where(enters < leaves, enters, np.nan), sin_dip)

    def above(self, floor: Profile) -> Polylines:
        """The higher of each surface and a floor. Short rows repeat their second vertex."""
        start, end = self.start[:, None], self.end[:, None]
        near = floor.x[(floor.x > start.min()) & (floor.x < end.max())]
        near = np.broadcast_to(near, (len(self), len(near)))
        own, meetings = self.x[:, 1:-1], self.crossings(floor)
        own = np.where(self.z[:, 1:-1] >= floor.elevation(own) - _TOUCH, own, np.nan)
        ridden = np.where(self.elevation(near) < floor.elevation(near) + _TOUCH, near, np.nan)
        x = np.hstack([own, meetings, ridden])
        margin = 1e-5 * (end - start)
        x = pack_left(np.where((x > start + margin) & (x < end - margin), x, np.nan))
        x = np.hstack([x, np.full(start.shape, np.nan)]) if x.shape[1] == 0 else x
        filler = np.where(np.isnan(x[:, :1]), (start + end) / 2, x[:, :1])
        x = np.hstack([start, np.sort(np.where(np.isnan(x), filler, x), axis=1), end])
        return Polylines.through(x, np.maximum(self.elevation(x), floor.elevation(x)))


Surfaces = Union[Circles, Polylines]


def _passes(x: Floats, depth: Floats) -> Floats:
    """Where a depth, straight between chainages, begins or ends; NaN in the other intervals."""
    under = depth > _TOUCH
    with np.errstate(divide="ignore", invalid="ignore"):
        along = clamp(depth[:, :-1] / -steps(depth), 0, 1)
    return np.where(under[:, :-1] != under[:, 1:], x[:, :-1] + along * steps(x), np.nan)


def _chords(edges: Floats, z: Floats) -> tuple[Floats, Floats, Floats]:
    run, drop = steps(edges), z[:, :-1] - z[:, 1:]
    return run, drop, np.sqrt(run * run + drop * drop)


def _on_circle(
    from_x: Floats, from_z: Floats, run: Floats, rise: Floats, radius: Floats
) -> tuple[Floats, Floats]:
    """How many times (run, rise) a point must move to reach a circle about the origin, or NaN."""
    length2 = run * run + rise * rise
    closest = -(from_x * run + from_z * rise) / length2
    miss2 = (from_x * rise - from_z * run) ** 2 / length2
    with np.errstate(invalid="ignore"):
        half = np.sqrt((radius**2 - miss2) / length2)
    return closest - half, closest + half


def _on_both(surfaces: Surfaces, along: Floats, x: Floats, run: Floats) -> Floats:
    """Shares of elements, if they are within the element and between the ends of the surface."""
    at = x + along * run
    within = (at >= surfaces.start[:, None]) & (at <= surfaces.end[:, None])
    return np.where(within & (along > _TOUCH) & (along <= 1), along, np.nan)


def _between_ends(surfaces: Surfaces, x: Floats) -> Floats:
    inside = (x > surfaces.start[:, None]) & (x < surfaces.end[:, None])
    return pack_left(np.where(inside, x, np.nan))
