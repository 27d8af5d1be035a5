"""A stratum: its weight, its strength and its own water."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from ..errors import CaseError
from ..text import tr
from .profile import Profile
from .quantities import check_quantity


@dataclass(frozen=True)
class PowerCurve:
    """A curved envelope of strength: τ = a (σ′ + d)^b, with τ, σ′ and d in kPa, and b up to 1."""

    a: float
    b: float
    d: float = 0.0

    def __post_init__(self) -> None:
        for name in "abd":
            check_quantity(f"power_{name}", getattr(self, name))


@dataclass(frozen=True)
class Stratum:
    """Soil below `top`, down to the next stratum. The first stratum's top is the ground.

    `gamma` and `gamma_sat` (below the water table; `gamma` if None) are in kN/m³, `cohesion` in
    kPa and `phi` in degrees. A strength may be None where it comes from elsewhere. Cohesion grows
    by `c_rate` kPa for each metre below the elevation `c_datum`. A `power` curve takes the place
    of c and φ. No slip enters `bedrock`, which needs no strength.

    `water`, `confined` and `ru` take the place of the section's own, within this stratum. One
    that `is_fill` was placed after the slip formed, and keeps its strength whatever the slip's is.
    """

    gamma: float
    cohesion: float | None = None
    phi: float | None = None
    top: Profile | None = None
    gamma_sat: float | None = None
    name: str = ""
    ru: float | None = None
    c_rate: float = 0.0
    c_datum: float | None = None
    power: PowerCurve | None = None
    bedrock: bool = False
    water: Profile | None = None
    confined: Profile | None = None
    is_fill: bool = False

    def __post_init__(self) -> None:
        for name in ("gamma", "gamma_sat", "phi", "ru", "c_rate", "c_datum"):
            check_quantity(name, getattr(self, name))
        check_quantity("c", self.cohesion)
        if self.c_rate and self.c_datum is None:
            raise CaseError(
                "missing_value",
                tr("c_rate needs c_datum, the elevation below which c grows. Enter it."),
            )

    @property
    def saturation_gain(self) -> float:
        """Unit weight added below the water table."""
        return 0.0 if self.gamma_sat is None else self.gamma_sat - self.gamma

    @property
    def has_plain_strength(self) -> bool:
        """Whether one c and one φ describe it."""
        return self.bedrock or not (self.c_rate or self.power)

    def mirrored(self) -> Stratum:
        lines = {name: getattr(self, name) for name in ("top", "water", "confined")}
        return replace(self, **{name: line.mirrored() for name, line in lines.items() if line})


def cohesion_at(strata: Sequence[Stratum], index: Ints, z: Floats) -> Floats:
    """c of the strata at `index`, at the elevations `z`; NaN where a stratum has none."""
    cohesion = np.array([stratum.cohesion for stratum in strata], dtype=float)[index]
    if not any(stratum.c_rate for stratum in strata):
        return cohesion
    rate, datum = np.array([(s.c_rate, s.c_datum or 0) for s in strata], dtype=float).T
    return np.maximum(cohesion + rate[index] * np.maximum(datum[index] - z, 0), 0)
