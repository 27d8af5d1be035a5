"""The section: ground, strata, water and loads."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .profile import Profile
from .quantities import check_quantity

GAMMA_WATER = 9.81
DEFAULT_GAMMA = 18.0  # kN/m³, of a section without strata


@dataclass(frozen=True)
class Stratum:
    """Soil below `top`, down to the next stratum. The first stratum's top is the ground.

    `gamma` and `gamma_sat` (below the water line; `gamma` if None) are in kN/m³, `cohesion` in
    kPa and `phi` in degrees. A strength may be None where it comes from elsewhere.
    """

    gamma: float
    cohesion: float | None = None
    phi: float | None = None
    top: Profile | None = None
    gamma_sat: float | None = None
    name: str = ""

    def __post_init__(self) -> None:
        check_quantity("gamma", self.gamma)
        check_quantity("gamma_sat", self.gamma_sat)
        check_quantity("c", self.cohesion)
        check_quantity("phi", self.phi)

    @property
    def saturation_gain(self) -> float:
        """Unit weight added below the water line."""
        return 0.0 if self.gamma_sat is None else self.gamma_sat - self.gamma


@dataclass(frozen=True)
class StripLoad:
    """A vertical `pressure` (kPa on plan area) between two chainages. It has no inertia."""

    start: float
    end: float
    pressure: float

    def __post_init__(self) -> None:
        check_quantity("q", self.pressure)


@dataclass(frozen=True)
class TensionCrack:
    """A vertical crack at the crown, `depth` m deep, with the share `water` (0 to 1) filled."""

    depth: float = 0.0
    water: float = 0.0

    def __post_init__(self) -> None:
        check_quantity("crack_depth", self.depth)
        check_quantity("crack_water", self.water)


@dataclass(frozen=True)
class Section:
    """Everything about a slope but its slip surface.

    Strata run from the top down: a later one cuts the earlier ones where its top is higher, and
    the ground cuts all. Pore pressure is `gamma_water` times the depth below `water`; where there
    is no water line it is `ru` times the weight of soil above. Water above the ground is a pond.
    """

    ground: Profile
    strata: Sequence[Stratum]
    water: Profile | None = None
    loads: Sequence[StripLoad] = ()
    gamma_water: float = GAMMA_WATER
    ru: float = 0.0
    crack: TensionCrack = TensionCrack()

    def __post_init__(self) -> None:
        check_quantity("gamma_water", self.gamma_water)
        check_quantity("ru", self.ru)
        if not self.strata or any(stratum.top is None for stratum in self.strata[1:]):
            raise ValueError("A section needs a stratum, and a top for each but the first.")

    @cached_property
    def mirrored(self) -> Section:
        """The same section with chainage negated."""
        return replace(
            self,
            ground=self.ground.mirrored(),
            strata=[replace(s, top=s.top.mirrored()) if s.top else s for s in self.strata],
            water=self.water.mirrored() if self.water else None,
            loads=[StripLoad(-load.end, -load.start, load.pressure) for load in self.loads],
        )

    @cached_property
    def boundaries(self) -> list[Profile]:
        """For each stratum but the first, the highest top among it and those below, uncut."""
        lines: list[Profile] = []
        for drawn in filter(None, (stratum.top for stratum in self.strata[:0:-1])):
            top = drawn.between(self.ground.start, self.ground.end)
            lines.append(top.upper(lines[-1]) if lines else top)
        return lines[::-1]

    @cached_property
    def tops(self) -> list[Profile]:
        """The top of each stratum as it lies in the ground; each is at or below the one before."""
        return [self.ground, *(line.lower(self.ground) for line in self.boundaries)]

    @cached_property
    def water_line(self) -> Profile | None:
        """The water over the whole section.

        A short line is continued level, but under the ground unless it ends in a pond.
        """
        water, ground = self.water, self.ground
        if water is None:
            return None
        whole = water.between(ground.start, ground.end)
        if water.start <= ground.start and water.end >= ground.end:
            return whole
        x = whole.merged_chainages(ground)
        z = whole.elevation(x)
        for end, beyond in ((0, x < water.start), (-1, x > water.end)):
            if water.z[end] <= ground.elevation(water.x[end]) + 0.01:
                z = np.where(beyond, np.minimum(z, ground.elevation(x)), z)
        return Profile(x, z)

    @property
    def inner_lines(self) -> list[Profile]:
        """The boundaries and the water: slices break where a slip crosses one."""
        return [*self.boundaries, *([self.water_line] if self.water_line else [])]

    @cached_property
    def weight_steps(self) -> list[tuple[Profile, float]]:
        """Lines at which unit weight steps up going down, each with its step (kN/m³).

        A slice weighs the sum of each step times the slice's area under that line.
        """
        steps = []
        gamma_above = gain_above = 0.0
        for stratum, top in zip(self.strata, self.tops):
            steps.append((top, stratum.gamma - gamma_above))
            if self.water_line is not None and stratum.saturation_gain != gain_above:
                steps.append((top.lower(self.water_line), stratum.saturation_gain - gain_above))
            gamma_above, gain_above = stratum.gamma, stratum.saturation_gain
        return steps

    @cached_property
    def pond_depth(self) -> Profile | None:
        """Depth of water over the ground, or None where nothing stands on it."""
        if self.water_line is None:
            return None
        x = self.water_line.merged_chainages(self.ground)
        depth = np.maximum(self.water_line.elevation(x) - self.ground.elevation(x), 0)
        return Profile(x, depth) if depth.max() > 1e-6 else None
