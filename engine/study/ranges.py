"""How well a slip's strength is known, and what that does to a factor of safety."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..errors import CaseError
from ..methods import Stability
from ..section import Strength, check_quantity, keeping_fill
from ..text import tr

WIDTH = 3.2897  # of a normal distribution from its 5% to its 95% point, in standard deviations


class Spread(NamedTuple):
    """F at the two ends of a range, the lower first, and the chance of the planned factor."""

    fs_low: float
    fs_high: float
    chance: float

    def warnings(self, factor: float, planned: float | None) -> list[str]:
        if math.isnan(self.fs_low):
            return [tr("The method has no solution at an end of the range of strength.")]
        if planned is None or not round(self.fs_low, 3) < planned <= round(factor, 3):
            return []
        text = tr("At the unfavourable end of the range of strength, F is {factor:.3f}, under Fp.")
        return [text.format(factor=self.fs_low)]


@dataclass(frozen=True)
class StrengthRange:
    """The 5% and 95% points of c (kPa) and φ (degrees), and the correlation of c with tan φ.

    Along a c–tan φ curve a low c goes with a high φ, so those pairs are its ends.
    """

    c_low: float
    c_high: float
    phi_low: float
    phi_high: float
    c_phi_corr: float = -1.0

    def __post_init__(self) -> None:
        for cohesion, phi in self.ends:
            check_quantity("c", cohesion)
            check_quantity("phi", phi)
        if (
            self.c_low > self.c_high
            or self.phi_low > self.phi_high
            or not abs(self.c_phi_corr) <= 1
        ):
            raise CaseError(
                "bad_value",
                tr(
                    "Give c_low and phi_low up to c_high and phi_high, and a c_phi_corr from −1 "
                    "to 1."
                ),
            )

    @property
    def ends(self) -> tuple[tuple[float, float], tuple[float, float]]:
        return (self.c_low, self.phi_high), (self.c_high, self.phi_low)

    def spread(self, stability: Stability, planned_factor: float | None) -> Spread:
        """The chance takes c and tan φ as jointly normal, and F as a plane over them."""
        cohesion, phi = np.array([*self.ends, (self.c_high, self.phi_high)]).T
        strength = Strength(cohesion, np.tan(np.radians(phi)))
        strength = keeping_fill(stability.mass.section, stability.slices, strength)
        first, second, both = stability.solver.solve(
            stability.slices, strength, stability.kh
        ).factor
        by_c, by_phi = (both - first) / WIDTH, (both - second) / WIDTH
        variance = by_c**2 + by_phi**2 + 2 * self.c_phi_corr * by_c * by_phi
        margin = (first + second) / 2 - (planned_factor or math.nan)
        chance = 0.5 * math.erfc(-margin / math.sqrt(2 * max(variance, 1e-18)))
        return Spread(float(np.minimum(first, second)), float(np.maximum(first, second)), chance)
