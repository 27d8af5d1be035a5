"""What a back analysis is given, and what it finds."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..errors import CaseError, InputError
from ..methods import Solver
from ..section import DEFAULT_SLICES, Slices, SlidingMass, check_quantity
from ..text import tr

BETAS = (0.1, 0.2, 0.3)
TRANSLATIONS = (0.2, 0.4, 0.6)  # m
DEPTH_ERROR = 0.01  # share of the thickness
_MOST_STEPS = 10


class Procedure(IntEnum):
    """How c and φ are picked from the c–tan φ curve. The numbers are public: only ever append."""

    FIXED_ENDS = 0
    TRANSLATION = 1
    OPTIMISATION = 2
    GIVEN_COHESION = 3
    GIVEN_FRICTION = 4

    @property
    def label(self) -> str:
        return (
            tr("Trial surfaces with fixed end points"),
            tr("Trial surfaces by parallel translation"),
            tr("Optimisation"),
            tr("Given cohesion"),
            tr("Given friction angle"),
        )[self]

    @property
    def uses_trials(self) -> bool:
        return self in (Procedure.FIXED_ENDS, Procedure.TRANSLATION)

    @property
    def assumes_one(self) -> bool:
        return self in (Procedure.GIVEN_COHESION, Procedure.GIVEN_FRICTION)


@dataclass(frozen=True)
class StrengthBounds:
    """Limits on one stratum's c (kPa) and φ (degrees) in an optimisation; None is no limit.

    A strength with a limit is sought even if the stratum has a value for it.
    """

    c_min: float | None = None
    c_max: float | None = None
    phi_min: float | None = None
    phi_max: float | None = None

    def __post_init__(self) -> None:
        for name, low, high in (("c", self.c_min, self.c_max), ("phi", self.phi_min, self.phi_max)):
            check_quantity(name, low)
            check_quantity(name, high)
            if low is not None and high is not None and low > high:
                raise CaseError(
                    "bad_value",
                    tr("{name}_min = {low:g} is above {name}_max = {high:g}. Swap them.").format(
                        name=name, low=low, high=high
                    ),
                )


@dataclass(frozen=True)
class Settings:
    """What a whole batch shares. `steps` are β or Δh (m), each tried on both sides."""

    solver: Solver
    procedure: Procedure = Procedure.FIXED_ENDS
    steps: Sequence[float] | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "procedure", Procedure(self.procedure))
        moved = self.procedure is Procedure.TRANSLATION
        default = TRANSLATIONS if moved else BETAS
        sizes = sorted(
            {abs(step) for step in (default if self.steps is None else self.steps)} - {0}
        )
        greatest = 100 if moved else 0.9
        if not 0 < len(sizes) <= _MOST_STEPS or not all(0.001 <= s <= greatest for s in sizes):
            raise InputError(
                tr("Give {name} as one to {most} numbers between 0.001 and {greatest:g}.").format(
                    name="Δh" if moved else "β", most=_MOST_STEPS, greatest=greatest
                )
            )
        object.__setattr__(self, "steps", tuple(sizes))


@dataclass(frozen=True)
class Observation:
    """A slip and the factor that it has. `cohesion` (kPa) or `phi` (degrees) may be assumed.

    Its passive supports are divided by that factor, and not by the F of each trial. They are then
    loads like any other, and F is in proportion to c and tan φ, as every procedure assumes.
    """

    mass: SlidingMass
    present_factor: float
    kh: float = 0.0
    cohesion: float | None = None
    phi: float | None = None
    bounds: Sequence[StrengthBounds] = ()
    slice_count: int = DEFAULT_SLICES

    def __post_init__(self) -> None:
        check_quantity("f0", self.present_factor)
        check_quantity("kh", self.kh)
        check_quantity("c", self.cohesion)
        check_quantity("phi", self.phi)
        if any(support.takes_soil_flow for support in self.mass.section.supports):
            raise CaseError(
                "not_supported",
                tr(
                    "Ito and Matsui's force on a pile rests on the strength that is sought. Give "
                    "the pile its capacity."
                ),
            )
        if self.mass.section.fills:
            raise CaseError(
                "not_supported",
                tr(
                    "The observed case has a fill, which keeps its own strength. Use “Fit "
                    "strength”, or make the fill part of the ground."
                ),
            )
        object.__setattr__(self, "mass", self.mass.with_supports_held(self.present_factor))

    @cached_property
    def slices(self) -> Slices:
        return self.mass.slices(self.slice_count)

    @cached_property
    def thickness(self) -> float:
        """The greatest vertical thickness of the mass, in metres."""
        ground, surface = self.mass.section.ground, self.mass.surface
        start, end = surface.start[0], surface.end[0]
        x = np.concatenate([np.linspace(start, end, 201), ground.x, self.slices.edge_x[0]])
        x = x[(x >= start) & (x <= end)]
        return float(np.max(ground.elevation(x) - surface.elevation(x[None])[0]))


@dataclass(frozen=True)
class Answer:
    """c (kPa) and φ (degrees): one pair for the whole slip, or one for each stratum.

    A stratum that the slip does not cross may have NaN. `doubts` say why the answer is poorly
    determined, and `notes` are other warnings. `drifts` are, for each pair, how far c and φ move
    with an error of `DEPTH_ERROR` in the depth of the slip. `is_confirmed` says that the slip
    met more conditions than there were unknowns, so that `doubts` cover the error that it has.
    """

    cohesions: tuple[float, ...]
    phis: tuple[float, ...]
    doubts: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    drifts: tuple[tuple[float, float], ...] = ()
    is_confirmed: bool = False

    @classmethod
    def uniform(cls, cohesion: float, tan_phi: float) -> Answer:
        return cls((float(cohesion),), (math.degrees(math.atan(tan_phi)),))

    @property
    def is_layered(self) -> bool:
        return len(self.cohesions) > 1

    def drifts_beyond(self, c_share: float, c_least: float, phi_least: float) -> bool:
        """Whether a c drifts by over a share of itself and `c_least` kPa, or a φ by `phi_least`."""
        return any(
            c_drift > max(c_least, c_share * cohesion) or phi_drift > phi_least
            for cohesion, (c_drift, phi_drift) in zip(self.cohesions, self.drifts)
        )

    def scaled(self, factor: float) -> Answer:
        """The strengths that multiply F by `factor`."""
        phis = np.degrees(np.arctan(factor * np.tan(np.radians(self.phis))))
        cohesions = tuple(factor * cohesion for cohesion in self.cohesions)
        return replace(self, cohesions=cohesions, phis=tuple(phis.tolist()))
