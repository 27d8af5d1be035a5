"""The section: ground, strata, water, loads and supports."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..errors import CaseError
from ..text import tr
from .elements import Elements
from .loads import LineLoad, StripLoad
from .profile import Profile
from .quantities import check_quantity
from .soil import Stratum, cohesion_at
from .supports import Support

GAMMA_WATER = 9.81
DEFAULT_GAMMA = 18.0  # kN/m³, of a section without strata
_DRY = 1000.0  # m under the ground: the level of water that is not there


@dataclass(frozen=True)
class TensionCrack:
    """A vertical crack at the crown, `depth` m deep, with the share `water` (0 to 1) filled."""

    depth: float = 0.0
    water: float = 0.0

    def __post_init__(self) -> None:
        check_quantity("crack_depth", self.depth)
        check_quantity("crack_water", self.water)


class PoreWater(NamedTuple):
    """What gives the pore pressure in one stratum: the first of these that is there.

    The confined line acts only within `reach`.
    """

    confined: Profile | None
    reach: tuple[float, float]
    table: Profile | None
    ru: float


@dataclass(frozen=True)
class Section:
    """Everything about a slope but its slip surface.

    Strata run from the top down: a later one cuts the earlier ones where its top is higher, and
    the ground cuts all. Pore pressure is `gamma_water` times the depth below `water`; where there
    is no water table it is `ru` times the weight of soil above. Water above the ground is a pond.

    A `confined` line gives pore pressure in the table's place, and nothing else: it may stand
    above the ground. `loads` are strips, and `forces` are line loads. `before` is the
    section without its earthworks and drains, if it has any.
    """

    ground: Profile
    strata: Sequence[Stratum]
    water: Profile | None = None
    loads: Sequence[StripLoad] = ()
    gamma_water: float = GAMMA_WATER
    ru: float = 0.0
    crack: TensionCrack = TensionCrack()
    confined: Profile | None = None
    forces: Sequence[LineLoad] = ()
    supports: Sequence[Support] = ()
    before: Section | None = None

    def __post_init__(self) -> None:
        check_quantity("gamma_water", self.gamma_water)
        check_quantity("ru", self.ru)
        if not self.strata or any(stratum.top is None for stratum in self.strata[1:]):
            raise ValueError("A section needs a stratum, and a top for each but the first.")
        rock = [bool(stratum.bedrock) for stratum in self.strata]
        if rock[0] or rock != sorted(rock):
            raise CaseError(
                "bad_value",
                tr(
                    "Bedrock must lie under all the soil, and no slip passes below it. Make it the "
                    "last stratum, or give it a strength instead."
                ),
            )

    @cached_property
    def mirrored(self) -> Section:
        """The same section with chainage negated."""
        return replace(
            self,
            ground=self.ground.mirrored(),
            strata=[stratum.mirrored() for stratum in self.strata],
            water=self.water and self.water.mirrored(),
            loads=[load.mirrored() for load in self.loads],
            confined=self.confined and self.confined.mirrored(),
            forces=[force.mirrored() for force in self.forces],
            supports=[support.mirrored() for support in self.supports],
            before=self.before and self.before.mirrored,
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
    def soils(self) -> int:
        """How many of the strata are not bedrock."""
        return sum(not stratum.bedrock for stratum in self.strata)

    @cached_property
    def fills(self) -> int:
        """How many strata of fill lie on the natural ones."""
        return next(index for index, stratum in enumerate(self.strata) if not stratum.is_fill)

    @property
    def former_ground(self) -> Profile | None:
        """The ground before the earthworks, if there are any."""
        before = self.before.ground if self.before else None
        return None if before is None or before.same_as(self.ground) else before

    @property
    def orders(self) -> Ints:
        """Each stratum's number, as the user counts them from 1; fill has 0."""
        return np.maximum(np.arange(len(self.strata)) + 1 - self.fills, 0)

    def stratum_name(self, index: int) -> str:
        order = self.orders[index]
        kind = f"{tr('Stratum')} {order}" if order else tr("Fill")
        return f"{kind} {self.strata[index].name}".strip()

    @property
    def bedrock(self) -> Profile | None:
        """Its top, as it lies in the ground."""
        return self.tops[self.soils] if self.soils < len(self.strata) else None

    @cached_property
    def water_line(self) -> Profile | None:
        """The section's own water table, over the whole section."""
        return self.water and self._across(self.water)

    @cached_property
    def tables(self) -> list[Profile | None]:
        """The water table of each stratum, below which it is saturated."""
        return [self._across(s.water) if s.water else self.water_line for s in self.strata]

    @cached_property
    def pore_water(self) -> list[PoreWater]:
        """For each stratum. A short confined line is continued only if nothing else can act."""
        found, whole = [], self.confined and self._across(self.confined)
        for stratum, table in zip(self.strata, self.tables):
            own_ru = stratum.ru is not None and stratum.water is None
            table = None if own_ru else table
            ru = 0.0 if table else self.ru if stratum.ru is None else stratum.ru
            drawn = stratum.confined or self.confined
            reach = (drawn.start, drawn.end) if drawn and (table or ru) else (-np.inf, np.inf)
            confined = self._across(stratum.confined) if stratum.confined else whole
            found.append(PoreWater(confined, reach, table, ru))
        return found

    @cached_property
    def water_lines(self) -> list[Profile]:
        """Every table and confined line, once."""
        lines = [*self.tables, *(water.confined for water in self.pore_water)]
        return list(dict.fromkeys(filter(None, lines)))

    @cached_property
    def open_water(self) -> Profile | None:
        """The table of whichever stratum is at the ground: it fills ponds and cracks."""
        if not any(stratum.water for stratum in self.strata):
            return self.water_line
        x = self.ground.x
        for line in (*self.boundaries, *filter(None, self.tables)):
            x = np.union1d(x, self.ground.merged_chainages(line))
        ends, middle = np.column_stack([x[:-1], x[1:]]), (x[:-1] + x[1:]) / 2
        levels = [(table or self.ground.raised(-_DRY)).elevation(ends) for table in self.tables]
        uppermost = self.stratum_at(middle, self.ground.elevation(middle) - 1e-4)
        return Profile(ends.ravel(), np.array(levels)[uppermost, np.arange(len(ends))].ravel())

    @cached_property
    def inner_lines(self) -> list[Profile]:
        """The boundaries and the water: slices break where a slip crosses one."""
        return [*self.boundaries[: self.soils - 1], *self.water_lines]

    @property
    def is_surveyed(self) -> bool:
        """Whether a line has so many vertices that trial surfaces are slow."""
        return any(line.stretches for line in (self.ground, *self.inner_lines))

    @cached_property
    def load_ends(self) -> list[float]:
        """The chainages of the ends of the strips, and of the line loads."""
        ends = [x for load in self.loads for x in (load.start, load.end)]
        return ends + [force.chainage for force in self.forces]

    @cached_property
    def weight_steps(self) -> list[tuple[Profile, float]]:
        """Lines at which unit weight steps up going down, each with its step (kN/m³).

        A slice weighs the sum of each step times the slice's area under that line.
        """
        steps = []
        gamma_above, gain_above, table_above = 0.0, 0.0, self.tables[0]
        for stratum, top, table in zip(self.strata[: self.soils], self.tops, self.tables):
            steps.append((top, stratum.gamma - gamma_above))
            gains = {table_above: -gain_above}
            gains[table] = gains.get(table, 0) + stratum.saturation_gain
            steps += [(top.lower(line), gain) for line, gain in gains.items() if line and gain]
            gamma_above, gain_above, table_above = stratum.gamma, stratum.saturation_gain, table
        return steps

    @cached_property
    def pond_depth(self) -> Profile | None:
        """Depth of water over the ground, or None where nothing stands on it."""
        if self.open_water is None:
            return None
        x = self.open_water.merged_chainages(self.ground)
        depth = np.maximum(self.open_water.elevation(x) - self.ground.elevation(x), 0)
        return Profile(x, depth) if depth.max() > 1e-6 else None

    @cached_property
    def elements(self) -> Elements | None:
        return Elements(self.supports, self._soil_at) if self.supports else None

    def with_mass_strength(self, cohesion: float | None, phi: float | None) -> Section:
        """Ito and Matsui's piles need the mass's strength; the slip's serves where it has none.

        Raises `CaseError` if there is neither.
        """
        if not any(support.takes_soil_flow for support in self.supports):
            return self
        strata = [
            replace(
                stratum,
                cohesion=cohesion if stratum.cohesion is None else stratum.cohesion,
                phi=phi if stratum.phi is None else stratum.phi,
            )
            for stratum in self.strata
        ]
        if any(None in (stratum.cohesion, stratum.phi) for stratum in strata[: self.soils]):
            raise CaseError(
                "no_strength",
                tr(
                    "Ito and Matsui's force on a pile needs the c and φ of every stratum. Give "
                    "them, or give the pile its capacity."
                ),
            )
        return self if strata == list(self.strata) else replace(self, strata=strata)

    def stratum_at(self, x: Floats, z: Floats) -> Ints:
        index = np.zeros(np.shape(z), dtype=int)
        for line in self.boundaries:
            index += line.elevation(x) > z
        return index

    def overburden_at(self, x: Floats, z: Floats) -> Floats:
        """The weight of soil over each point, in kPa."""
        parts = (step * np.maximum(line.elevation(x) - z, 0) for line, step in self.weight_steps)
        return sum(parts, np.zeros(np.shape(z)))

    def pore_pressure_at(self, x: Floats, z: Floats) -> Floats:
        pressure, stratum = np.zeros(np.shape(z)), self.stratum_at(x, z)
        for index, (confined, (start, end), table, ru) in enumerate(self.pore_water):
            own = ru * self.overburden_at(x, z)
            for line, acts in ((table, True), (confined, (x > start - 1e-6) & (x < end + 1e-6))):
                if line is not None:
                    own = np.where(acts, self.gamma_water * (line.elevation(x) - z), own)
            pressure = np.where(stratum == index, np.maximum(own, 0), pressure)
        return pressure

    def _soil_at(self, x: Floats, z: Floats) -> tuple[Floats, Floats, Floats]:
        """Vertical effective stress without the loads, c and φ; the air has none."""
        stress = self.overburden_at(x, z) - self.pore_pressure_at(x, z)
        if self.pond_depth is not None:
            stress += self.gamma_water * self.pond_depth.elevation(x)
        index = np.minimum(self.stratum_at(x, z), self.soils - 1)
        phi = np.array([stratum.phi for stratum in self.strata], dtype=float)[index]
        buried = 1.0 * (z < self.ground.elevation(x))
        return buried * np.maximum(stress, 0), buried * cohesion_at(self.strata, index, z), phi

    def _across(self, water: Profile) -> Profile:
        """A short line is continued level, but under the ground unless it ends above it."""
        ground = self.ground
        whole = water.between(ground.start, ground.end)
        if water.start <= ground.start and water.end >= ground.end:
            return whole
        x = whole.merged_chainages(ground)
        z = whole.elevation(x)
        for end, beyond in ((0, x < water.start), (-1, x > water.end)):
            if water.z[end] <= ground.elevation(water.x[end]) + 0.01:
                z = np.where(beyond, np.minimum(z, ground.elevation(x)), z)
        return Profile(x, z)
