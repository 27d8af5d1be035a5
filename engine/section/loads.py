"""Strips of pressure and line loads on the ground, and what they add to each slice."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, clamp
from .profile import Profile
from .quantities import check_quantity

# A line load this close (m) to a side stands on it. Less than a vertical face's width.
_ON_SIDE = 1e-8


@dataclass(frozen=True)
class StripLoad:
    """A vertical `pressure` (kPa on plan area) between two chainages. It has no inertia.

    With `end_pressure` it varies evenly, from `pressure` at `start` to that at `end`.
    """

    start: float
    end: float
    pressure: float
    end_pressure: float | None = None

    def __post_init__(self) -> None:
        check_quantity("q", self.pressure)
        check_quantity("q_end", self.end_pressure)

    @property
    def pressures(self) -> tuple[float, float]:
        """At the start and at the end."""
        return self.pressure, self.pressure if self.end_pressure is None else self.end_pressure

    @property
    def mean(self) -> float:
        return sum(self.pressures) / 2

    def with_mean(self, mean: float) -> StripLoad:
        """A strip of the same shape."""
        if self.end_pressure is None or not self.mean:
            return StripLoad(self.start, self.end, mean)
        first, last = (pressure * mean / self.mean for pressure in self.pressures)
        return StripLoad(self.start, self.end, first, last)

    def mirrored(self) -> StripLoad:
        return replace(self, start=-self.start, end=-self.end)

    def force_to(self, x: Floats) -> Floats:
        """kN/m, up to a constant: its difference between two chainages is the load there."""
        run = clamp(x, min(self.start, self.end), max(self.start, self.end)) - self.start
        first, last = self.pressures
        if first == last or self.start == self.end:
            return first * run
        return run * (first + run * (0.5 * (last - first) / (self.end - self.start)))


@dataclass(frozen=True)
class LineLoad:
    """A `force` (kN/m) on the ground at a chainage. It has no inertia.

    `tilt` is in degrees from straight down, towards rising chainage.
    """

    chainage: float
    force: float
    tilt: float = 0.0

    def __post_init__(self) -> None:
        check_quantity("p", self.force)
        check_quantity("tilt", self.tilt)

    @property
    def down(self) -> float:
        return self.force * math.cos(math.radians(self.tilt))

    @property
    def push(self) -> float:
        """Towards rising chainage."""
        return self.force * math.sin(math.radians(self.tilt))

    def mirrored(self) -> LineLoad:
        return LineLoad(-self.chainage, self.force, -self.tilt)

    def share_to(self, x: Floats) -> Floats:
        """How much of it lies before each chainage: 0 or 1, and a half where it stands."""
        return 0.5 * (x > self.chainage - _ON_SIDE) + 0.5 * (x > self.chainage + _ON_SIDE)


def line_loads_on(
    loads: Sequence[LineLoad], ground: Profile, edges: Floats, base_x: Floats, base_z: Floats
) -> tuple[Floats, Floats, Floats]:
    """On each slice: the force down, that towards +x, and their moment about its base."""
    down, push, moment = (np.zeros_like(base_x) for _ in range(3))
    for load in loads:
        before = load.share_to(edges)
        # Two slices share a load on their side; one on the very end is all the mass's.
        before = np.where(edges == edges[:, :1], np.floor(before), before)
        before = np.where(edges == edges[:, -1:], np.ceil(before), before)
        share, level = np.diff(before), ground.elevation(load.chainage)
        down += share * load.down
        push += share * load.push
        moment += share * (load.down * (load.chainage - base_x) + load.push * (level - base_z))
    return down, push, moment
