"""The same back analysis with the slip, the water table or F0 a little different."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..errors import CaseError, InputError
from ..text import tr
from .curve import Curve
from .estimates import Estimate, estimate
from .neighbours import translated
from .problem import Answer, Observation, Procedure, Settings

SLIP_SHIFTS = (0.5, 1.0)  # m, as in Ueta and Yamagami's Table 1
WATER_SHIFT = 1.0  # m
F0_SHIFT = 0.05
_MOST_SHIFTS = 10


@dataclass(frozen=True)
class Shifts:
    """Amounts by which to vary each input both ways. Zero leaves it alone."""

    slip: Sequence[float] = SLIP_SHIFTS
    water: float = WATER_SHIFT
    f0: float = F0_SHIFT

    def __post_init__(self) -> None:
        if len(self.slip) > _MOST_SHIFTS or not all(abs(depth) <= 1000 for depth in self.slip):
            raise InputError(
                tr("Give at most {most} shifts of the slip, in metres.").format(most=_MOST_SHIFTS)
            )


class Variation(NamedTuple):
    """`varied` is slip, water or f0, and `amount` is how far it was raised."""

    varied: str
    amount: float
    answer: Answer | None
    error: CaseError | None
    curve: Curve | None

    @property
    def label(self) -> str:
        if self.varied == "f0":
            return f"F0 {self.amount:+g}"
        text = tr("Slip {amount:+g} m") if self.varied == "slip" else tr("Water {amount:+g} m")
        return text.format(amount=self.amount)


def vary(
    settings: Settings, bases: Sequence[Estimate], shifts: Shifts, tick: Callable[[], None]
) -> list[list[Variation]]:
    """The variations of each estimate. All that need solving go as one batch."""
    plans = [_plan(settings, base, shifts) for base in bases]
    unsolved = [case for plan in plans for _, _, case in plan if isinstance(case, Observation)]
    solved = iter(estimate(settings, unsolved, tick))

    def finish(varied: str, amount: float, case: Observation | Estimate | CaseError) -> Variation:
        if isinstance(case, CaseError):
            return Variation(varied, amount, None, case, None)
        found = next(solved) if isinstance(case, Observation) else case
        return Variation(varied, amount, found.answer, found.error, found.curve)

    return [[finish(*step) for step in plan] for plan in plans]


def _plan(
    settings: Settings, base: Estimate, shifts: Shifts
) -> list[tuple[str, float, Observation | Estimate | CaseError]]:
    seen = base.observation
    plan: list[tuple[str, float, Observation | Estimate | CaseError]] = []
    if heights := _both_ways(shifts.slip):
        surfaces, stands = translated(seen.mass, -np.array([0, *heights]))
        for row, height in enumerate(heights, start=1):
            moved = replace(seen, mass=replace(seen.mass, surface=surfaces.take([row])))
            plan.append(("slip", height, moved if stands[row] else _no_mass()))
    if seen.mass.section.water_lines:
        for height in _both_ways([shifts.water]):
            plan.append(("water", height, replace(seen, mass=seen.mass.with_water_raised(height))))
    # Where no strength is fixed and no support is passive, another F0 only scales the answer.
    scales = settings.procedure.uses_trials or (
        settings.procedure is Procedure.OPTIMISATION and _all_free(seen)
    )
    scales &= all(support.action == "active" for support in seen.mass.section.supports)
    for change in _both_ways([shifts.f0]):
        try:
            other = replace(seen, present_factor=seen.present_factor + change)
        except CaseError as error:
            plan.append(("f0", change, error))
        else:
            plan.append(("f0", change, _scaled(base, other) if scales else other))
    return plan


def _both_ways(amounts: Sequence[float]) -> list[float]:
    return sorted({sign * float(amount) for amount in amounts if amount for sign in (-1, 1)})


def _all_free(seen: Observation) -> bool:
    unlimited = all(limit is None for bounds in seen.bounds for limit in vars(bounds).values())
    strata = seen.mass.section.strata[: seen.mass.section.soils]
    return unlimited and all(s.cohesion is None and s.phi is None for s in strata)


def _scaled(base: Estimate, other: Observation) -> Estimate:
    factor = other.present_factor / base.observation.present_factor
    answer = None if base.answer is None else base.answer.scaled(factor)
    return Estimate(other, base.curve.scaled(factor), answer, base.error)


def _no_mass() -> CaseError:
    return CaseError(
        "no_mass", tr("Moved so far, the slip no longer cuts one mass out of the section.")
    )
