"""Batches of slip surfaces. Each slides towards +x, from `start` (crown) to `end` (toe)."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Union

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, clamp, pack_left, running_total, segment_of, steps
from .profile import Profile, strip_integrals

# A surface this close (m) to a line runs along it rather than across it.
_TOUCH = 1e-6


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


@dataclass(frozen=True)
class Circles:
    """Arcs of the lower halves of circles; every field has one value a case, in metres."""

    centre_x: Floats
    centre_z: Floats
    radius: Floats
    start: Floats
    end: Floats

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
        return Circles(*(values[rows] for values in vars(self).values()))

    def mirrored(self) -> Circles:
        return replace(self, centre_x=-self.centre_x, start=-self.end, end=-self.start)

    @property
    def corners(self) -> Floats:
        return np.empty((len(self), 0))

    def elevation(self, x: Floats) -> Floats:
        """z at chainages shaped (cases, any)."""
        across = x - self.centre_x[:, None]
        below = np.sqrt(np.maximum(self.radius[:, None] ** 2 - across * across, 0))
        return self.centre_z[:, None] - below

    def bases(self, edges: Floats, *, moments: bool = True) -> Bases:
        z = self.elevation(edges)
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
        return Bases(z, area, moment, middle_x, chord_z - sag_z, run, drop, chord)

    def crossings(self, line: Profile) -> Floats:
        """Chainages between the ends at which each surface meets a line, padded with NaN."""
        run, rise = steps(line.x), steps(line.z)
        from_x = line.x[:-1] - self.centre_x[:, None]
        from_z = line.z[:-1] - self.centre_z[:, None]
        length2 = run * run + rise * rise
        closest = -(from_x * run + from_z * rise) / length2
        miss2 = (from_x * rise - from_z * run) ** 2 / length2
        with np.errstate(invalid="ignore"):
            half = np.sqrt((self.radius[:, None] ** 2 - miss2) / length2)
        found = []
        for along in (closest - half, closest + half):
            on_arc = (np.abs(along - 0.5) <= 0.5 + 1e-9) & (from_z + along * rise <= _TOUCH)
            found.append(np.where(on_arc, line.x[:-1] + along * run, np.nan))
        return _between_ends(self, np.hstack(found))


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
        return Bases(z, area, moment, middle_x, middle_z, *_chords(edges, z))

    def crossings(self, line: Profile) -> Floats:
        """Chainages between the ends at which each surface meets a line, padded with NaN."""
        near = line.x[(line.x > self.x.min()) & (line.x < self.x.max())]
        x = np.sort(np.hstack([self.x, clamp(near, self.x[:, :1], self.x[:, -1:])]), axis=1)
        depth = line.elevation(x) - self.elevation(x)
        under = depth > _TOUCH
        with np.errstate(divide="ignore", invalid="ignore"):
            along = clamp(depth[:, :-1] / -steps(depth), 0, 1)
        crossing = np.where(under[:, :-1] != under[:, 1:], x[:, :-1] + along * steps(x), np.nan)
        return _between_ends(self, crossing)


Surfaces = Union[Circles, Polylines]


def _chords(edges: Floats, z: Floats) -> tuple[Floats, Floats, Floats]:
    run, drop = steps(edges), z[:, :-1] - z[:, 1:]
    return run, drop, np.sqrt(run * run + drop * drop)


def _between_ends(surfaces: Surfaces, x: Floats) -> Floats:
    inside = (x > surfaces.start[:, None]) & (x < surfaces.end[:, None])
    return pack_left(np.where(inside, x, np.nan))
