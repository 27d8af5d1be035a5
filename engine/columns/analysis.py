"""The factor of safety of a whole slide, the strength that gives F0, and what works change."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..errors import CaseError
from ..methods import Method, Solver, Stability, analyse_mass, verdict_on
from ..progress import Progress, unwatched
from ..section import GAMMA_WATER, Section, Stratum, check_quantity, place_slip, unusual_quantities
from ..terrain import Raster
from ..text import tr
from .body import Body
from .cautions import force_cautions, shape_cautions, strength_caution, water_cautions
from .changes import changed
from .equilibrium import Balance, ColumnMethod, Loads, Strength, balance
from .sections import cut_through, main_line

_SETTLED = 0.01
_FEWEST_COLUMNS = 200
_IN_SECTION = (Method.JANBU_SIMPLIFIED, Method.SPENCER, Method.FELLENIUS)


@dataclass(frozen=True)
class Conditions:
    """With `f0`, one of `cohesion` and `phi` is found. `direction` is an azimuth, in degrees."""

    gamma: float
    cohesion: float | None = None
    phi: float | None = None
    f0: float | None = None
    kh: float = 0.0
    direction: float | None = None
    method: ColumnMethod = ColumnMethod.JANBU
    gamma_water: float = GAMMA_WATER
    no_tension: bool = False

    def __post_init__(self) -> None:
        for name, value in self.quantities.items():
            check_quantity(name, value)
        if self.direction is not None and not abs(self.direction) <= 360:
            raise CaseError("bad_value", tr("Give the direction in degrees, from 0 to 360."))
        if [self.cohesion, self.phi, self.f0].count(None) != 1:
            text = tr("Give c and φ; or give F0 and one of them, to find the other.")
            raise CaseError(
                "no_strength" if None in (self.cohesion, self.phi) else "bad_value", text
            )

    @property
    def quantities(self) -> dict[str, float | None]:
        named = {"gamma": self.gamma, "gamma_water": self.gamma_water, "kh": self.kh}
        return {**named, "c": self.cohesion, "phi": self.phi, "f0": self.f0}

    @property
    def heading(self) -> float | None:
        return None if self.direction is None else math.radians(90 - self.direction)

    def loads_on(self, body: Body) -> Loads:
        return Loads.of(body.columns, self.gamma, self.gamma_water, body.confined, self.kh)


@dataclass(frozen=True)
class Stability3d:
    """A slide in equilibrium at its factor of safety."""

    body: Body
    conditions: Conditions
    strength: Strength
    balance: Balance
    input_warnings: Sequence[str] = ()

    @property
    def factor(self) -> float:
        return self.balance.factor

    @property
    def cohesion(self) -> float:
        return self.strength.cohesion

    @property
    def phi(self) -> float:
        return math.degrees(math.atan(self.strength.tan_phi))

    @property
    def direction(self) -> float:
        """Of sliding, in degrees clockwise from true north."""
        return round(90 - math.degrees(self.balance.heading), 3) % 360

    @property
    def volume(self) -> float:
        return float(self.body.columns.plan @ self.body.columns.height)

    @property
    def slip_area(self) -> float:
        return float(self.body.columns.plan @ np.sqrt(1 + np.abs(self.body.columns.dip) ** 2))

    def restraint(self, planned_factor: float) -> float:
        """Force (kN) to add to the resistance for the planned factor; 0 where it is met."""
        check_quantity("planned_fs", planned_factor)
        return max(planned_factor - self.factor, 0) * self.balance.driving

    def after(self, dem: Raster | None, water: Raster | None, kh: float | None) -> Later:
        """With a new ground, water or kh, and the same strength."""
        if dem is None and water is None and kh is None:
            return Later(None, [])
        given = self.conditions if kh is None else replace(self.conditions, kh=kh)
        later = tr("After the change:")
        try:
            body, warnings = changed(self.body, dem, water)
            result = replace(self, conditions=given)._of(body)
        except CaseError as error:
            return Later(None, [f"{later} {error.message}"])
        warnings += [text for text in result.cautions if text not in self.cautions]
        return Later(result, [f"{later} {text}" for text in warnings])

    def _of(self, body: Body) -> Stability3d:
        given = self.conditions
        found = balance(
            given.loads_on(body), self.strength, given.method, given.heading, self.balance
        )
        return replace(self, body=body, balance=found)

    @cached_property
    def coarse_factor(self) -> float:
        """With columns twice as wide, laid out in the worse of two ways; NaN if that fails."""
        with suppress(CaseError):
            bodies = [self.body.thinned(2, first) for first in (0, 1)]
            if all(body.footprint.inside.any() for body in bodies):
                factors = (self._of(body).factor for body in bodies)
                return max(factors, key=lambda factor: abs(factor - self.factor))
        return math.nan

    @cached_property
    def main_line(self) -> tuple[complex, complex]:
        return main_line(self.body, self.balance.heading)

    @cached_property
    def main_section(self) -> Stability | CaseError:
        """By the same method, with the same strength; or why that fails."""
        given = self.conditions
        try:
            ground, slip, water = cut_through(self.body, *self.main_line)
            table, head = (None, water) if self.body.confined else (water, None)
            section = Section(
                ground, [Stratum(given.gamma)], table, gamma_water=given.gamma_water, confined=head
            )
            solver = Solver(_IN_SECTION[given.method], no_tension=self.strength.no_tension)
            strength = {"cohesion": self.cohesion, "phi": self.phi}
            mass = place_slip(section, slip)
            if mass.direction < 0:
                raise CaseError("no_driving_force", tr("By itself it would slide the other way."))
            return analyse_mass(mass, solver, kh=given.kh, slices=100, **strength)
        except CaseError as error:
            return error

    @property
    def section_factor(self) -> float:
        return math.nan if isinstance(self.main_section, CaseError) else self.main_section.factor

    def values(self, planned_factor: float | None) -> dict[str, Any]:
        """The results under the names of the toolbox's fields."""
        return {
            "fs": self.factor,
            "c": self.cohesion,
            "phi": self.phi,
            "direction": self.direction,
            "volume": self.volume,
            "restraint": None if planned_factor is None else self.restraint(planned_factor),
            "verdict": None if planned_factor is None else verdict_on(self.factor, planned_factor),
            "driving": self.balance.driving,
            "slip_area": self.slip_area,
            "fs_2d": self.section_factor,
            "columns": len(self.body.columns.plan),
            "method": self.conditions.method.name.lower(),
        }

    @cached_property
    def warnings(self) -> list[str]:
        given = self.conditions
        warnings = unusual_quantities(**{**given.quantities, "c": self.cohesion, "phi": self.phi})
        if given.f0 is None:
            warnings.append(strength_caution())
        elif given.kh:
            text = tr(
                "F0 is taken as the factor under kh = {kh:g}. If it is the static one, set kh to 0."
            )
            warnings.append(text.format(kh=given.kh))
        return [*self.input_warnings, *warnings, *self.cautions]

    @cached_property
    def cautions(self) -> list[str]:
        """Of the body and its solution, and not of what was typed."""
        columns, warnings = self.body.columns, []
        if (
            len(columns.plan) < _FEWEST_COLUMNS
            or not abs(self.coarse_factor / self.factor - 1) <= _SETTLED
        ):
            text = tr(
                "The columns are too coarse for F to have settled: there are {count:,}, and those "
                "twice as wide give {factor}. Make the slip raster with smaller cells, and "
                "levels that are not rounded."
            )
            factor = (
                tr("no result") if math.isnan(self.coarse_factor) else f"{self.coarse_factor:.3f}"
            )
            warnings.append(text.format(count=len(columns.plan), factor=factor))
        counts_tension = bool(self.strength.tan_phi) and not self.strength.no_tension
        forces = force_cautions(self.balance, counts_tension, self.conditions.direction is not None)
        return [*warnings, *shape_cautions(self.body), *forces, *water_cautions(self.body)]


class Later(NamedTuple):
    """A slide after a change; without a result if nothing was changed, or it cannot be solved."""

    result: Stability3d | None
    warnings: list[str]

    def values(self, planned_factor: float | None) -> dict[str, Any]:
        if self.result is None:
            return {}
        restraint = None if planned_factor is None else self.result.restraint(planned_factor)
        return {
            "fs_after": self.result.factor,
            "rest_after": restraint,
            "vol_after": self.result.volume,
        }


def analyse_body(
    body: Body, given: Conditions, progress: Progress = unwatched, warnings: Sequence[str] = ()
) -> Stability3d:
    """Raises `CaseError` for a slide that cannot be solved."""
    loads = given.loads_on(body)
    found: list[Balance] = []

    def strength_at(value: float) -> Strength:
        cohesion = value if given.cohesion is None else given.cohesion
        tan_phi = value if given.phi is None else math.tan(math.radians(given.phi))
        return Strength(
            cohesion, tan_phi, given.no_tension and given.method is ColumnMethod.HOVLAND
        )

    def factor_at(value: float) -> float:
        start = found[-1] if found else None
        found[:] = [
            balance(
                loads, strength_at(value), given.method, given.heading, start, lambda: progress(0.5)
            )
        ]
        return float(found[0].factor)

    value = 0.0
    if given.f0 is None:
        factor_at(value)
    else:
        # What would hold the mass with no help from the other.
        slope = (
            abs(complex(loads.vertical @ body.columns.dip)) / abs(loads.vertical.sum()) + given.kh
        )
        alone = slope * (1 if given.phi is None else loads.weight.sum() / loads.area.sum())
        value = _giving(factor_at, given.f0, float(alone), "φ" if given.phi is None else "c")
    return Stability3d(body, given, strength_at(value), found[0], warnings)


def _giving(factor_at: Callable[[float], float], f0: float, start: float, name: str) -> float:
    """F is nearly straight in c and in tan φ, so secants find it in a few steps."""
    former, before, value = math.nan, math.nan, max(start, 1e-3)
    for _ in range(40):
        try:
            excess = factor_at(value) - f0
        except CaseError as error:
            if error.status != "no_resistance" or math.isnan(former):
                raise
            excess = -f0
        if abs(excess) < 1e-5:
            return value
        if value == 0 and excess > 0:
            text = tr(
                "Even with {name} = 0, F is {factor:.3f}, above F0. Give a lower value for the "
                "other."
            )
            raise CaseError("beyond_curve", text.format(name=name, factor=f0 + excess))
        if excess == before:
            break
        step = (
            value * (f0 / (f0 + excess) - 1)
            if math.isnan(former)
            else excess * (former - value) / (excess - before)
        )
        former, before, value = value, excess, max(value + step, 0.0)
    text = tr("No {name} gives F0 on this surface. Check the water and F0.")
    raise CaseError("beyond_curve", text.format(name=name))
