"""Batches of slip surfaces. Each slides towards +x, from `start` (crown) to `end` (toe)."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Union

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, pack_left, segment_of
from .profile import Profile, running_total, strip_integrals

# A surface this close (m) to a line runs along it rather than across it.
_TOUCH = 1e-6


class Bases(NamedTuple):
    """The slice bases between given edges."""

    edge_z: Floats
    area: Floats  # ∫z dx under each base
    moment: Floats  # ∫z²/2 dx under each base
    middle_x: Floats
    middle_z: Floats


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

    def bases(self, edges: Floats) -> Bases:
        z = self.elevation(edges)
        run, drop = np.diff(edges), -np.diff(z)
        area, moment = strip_integrals(run, z[:, :-1], z[:, 1:])
        radius = self.radius[:, None]
        chord = np.sqrt(run * run + drop * drop)
        half_sine = np.minimum(chord / (2 * radius), 1)
        half_cosine = np.sqrt(1 - half_sine * half_sine)
        segment = radius**2 * (np.arcsin(half_sine) - half_sine * half_cosine)
        # The base forces act on the arc, where their normal passes through the centre.
        sag = chord / (4 * radius) / (1 + half_cosine)
        chord_z = z[:, :-1] - drop / 2
        return Bases(
            edge_z=z,
            area=area - segment,
            moment=moment - segment * (chord_z - 0.4 * sag * run),
            middle_x=edges[:, :-1] + run / 2 - sag * drop,
            middle_z=chord_z - sag * run,
        )

    def crossings(self, line: Profile) -> Floats:
        """Chainages between the ends at which each surface meets a line, padded with NaN."""
        run, rise = np.diff(line.x), np.diff(line.z)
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
        segment = segment_of(self.x, x)
        xs, zs = self.x.ravel(), self.z.ravel()
        left_x, left_z = xs[segment], zs[segment]
        run = x - left_x
        slope = (zs[segment + 1] - left_z) / (xs[segment + 1] - left_x)
        return segment, run, left_z, left_z + run * slope

    def bases(self, edges: Floats) -> Bases:
        segment, run, left_z, z = self._locate(edges)
        whole = strip_integrals(np.diff(self.x), self.z[:, :-1], self.z[:, 1:])
        area, moment = (
            np.diff(running_total(strips).ravel()[segment] + part)
            for strips, part in zip(whole, strip_integrals(run, left_z, z))
        )
        middle_x, middle_z = (edges[:, :-1] + edges[:, 1:]) / 2, (z[:, :-1] + z[:, 1:]) / 2
        return Bases(z, area, moment, middle_x, middle_z)

    def crossings(self, line: Profile) -> Floats:
        """Chainages between the ends at which each surface meets a line, padded with NaN."""
        near = line.x[(line.x > self.x.min()) & (line.x < self.x.max())]
        x = np.sort(np.hstack([self.x, np.clip(near, self.x[:, :1], self.x[:, -1:])]), axis=1)
        depth = line.elevation(x) - self.elevation(x)
        under = depth > _TOUCH
        with np.errstate(divide="ignore", invalid="ignore"):
            along = np.clip(depth[:, :-1] / -np.diff(depth), 0, 1)
        crossing = np.where(under[:, :-1] != under[:, 1:], x[:, :-1] + along * np.diff(x), np.nan)
        return _between_ends(self, crossing)


Surfaces = Union[Circles, Polylines]


def _between_ends(surfaces: Surfaces, x: Floats) -> Floats:
    inside = (x > surfaces.start[:, None]) & (x < surfaces.end[:, None])
    return pack_left(np.where(inside, x, np.nan))
