"""Kanno's φp method: Fellenius's sums with one secant angle in place of c and φ.

With base angle θ and shaking ks at the angle a below the horizontal, each slice has

    N' = W cos θ − u l − ks W sin(θ − a)    and    T = W sin θ + ks W cos(θ − a),

and F = Σ N' tan φp / ΣT. Supports are as in Fellenius's method. All here takes a whole batch.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, per_case
from ..methods import Conventions, Loading, base_terms
from ..section import Slices, Strength

CALIBRATED_BAND = (27.0, 33.0)  # degrees: limiting φp of the paper's six slides
# A slice under almost no stress would need φp near 90°, and would then gain strength without bound.
_STEEPEST_SECANT = np.tan(np.radians(80))
# A factor this close to 1 is 1: a back analysis solves no closer.
_AT_THE_LIMIT = 1e-5


class BaseForces(NamedTuple):
    """N' and T at rest, and their change for each unit of ks; kN/m, shaped (cases, slices)."""

    normal: Floats
    driving: Floats
    normal_per_ks: Floats
    driving_per_ks: Floats
    length: Floats
    pull: Floats  # of passive supports, which resists beside the soil

    @classmethod
    def of(cls, slices: Slices, input_angle: ArrayLike = 0.0) -> BaseForces:
        """`input_angle` is in degrees; positive tilts the inertia force downward."""
        at_rest = Loading.of(slices, Strength(0.0, 0.0))
        terms, angle = base_terms(at_rest, Conventions()), np.radians(per_case(input_angle))
        outward, downward = slices.weight * np.cos(angle), slices.weight * np.sin(angle)
        bearing = slices.base_length > 0
        return cls(
            normal=terms.effective * bearing,
            driving=terms.driving,
            normal_per_ks=(downward * slices.cos_base - outward * slices.sin_base) * bearing,
            driving_per_ks=downward * slices.sin_base + outward * slices.cos_base,
            length=slices.base_length,
            pull=per_case(terms.pull),
        )

    def totals(self) -> BaseForces:
        """The sums as a single slice, which is all that a uniform strength needs."""
        return BaseForces(*(values.sum(axis=1, keepdims=True) for values in self))

    def normal_at(self, ks: ArrayLike) -> Floats:
        return self.normal + per_case(ks) * self.normal_per_ks

    def driving_at(self, ks: ArrayLike) -> Floats:
        return self.driving + per_case(ks) * self.driving_per_ks

    def mean_stress(self, ks: ArrayLike = 0.0) -> Floats:
        """σ' = ΣN' / Σl, in kPa."""
        return _ratio(self.normal_at(ks).sum(axis=1), self.length.sum(axis=1))

    def resistance(self, strength: Strength, ks: ArrayLike = 0.0) -> Floats:
        """S = c l + N' tan φ on each base, with the pull of any passive support."""
        cohesion, tan_phi = (per_case(values) for values in strength)
        return cohesion * self.length + self.normal_at(ks) * tan_phi + self.pull

    def loss_per_ks(self, strength: Strength) -> Floats:
        """How far ΣS − ΣT falls for each unit of ks."""
        return (self.driving_per_ks - self.normal_per_ks * per_case(strength.tan_phi)).sum(axis=1)

    def factor(self, strength: Strength, ks: ArrayLike = 0.0) -> Floats:
        """F; NaN where nothing drives the mass or nothing resists it."""
        return _ratio(self.resistance(strength, ks).sum(axis=1), self.driving_at(ks).sum(axis=1))

    def tan_phi_p(self, factor: ArrayLike, ks: ArrayLike = 0.0) -> Floats:
        """The average tan φp that gives `factor` under `ks`; NaN where no angle does."""
        driving, normal = self.driving_at(ks).sum(axis=1), self.normal_at(ks).sum(axis=1)
        return _ratio(np.asarray(factor) * driving - self.pull.sum(axis=1), normal)

    def yield_coefficient(self, strength: Strength) -> Floats:
        """The ks at which F = 1: 0 where the mass fails at rest, NaN where no shaking fails it."""
        driving = self.driving.sum(axis=1)
        reserve = self.resistance(strength).sum(axis=1) - driving
        loss = self.loss_per_ks(strength)
        return np.where(reserve <= _AT_THE_LIMIT * driving, 0.0, _ratio(reserve, loss))

    def slice_angles(self, strength: Strength, ks: ArrayLike = 0.0) -> Strength:
        """The slice-by-slice form: tan φpi = tan φ + c / σ'i, at the stresses under `ks`.

        A slice whose angle would pass 80°, or that is in tension, keeps its c and φ.
        """
        cohesion, tan_phi = (per_case(values) for values in strength)
        with np.errstate(divide="ignore", invalid="ignore"):
            stress = self.normal_at(ks) / self.length
            secant = tan_phi + cohesion / stress
        defined = (stress > 0) & (secant < _STEEPEST_SECANT)
        return Strength(np.where(defined, 0.0, cohesion), np.where(defined, secant, tan_phi))


def phi_p_of(cohesion: ArrayLike, phi: ArrayLike, stress: ArrayLike) -> Floats:
    """tan φp = tan φ + c / σ'. Degrees and kPa."""
    return np.degrees(np.arctan(np.tan(np.radians(phi)) + np.divide(cohesion, stress)))


def phi_of(phi_p: ArrayLike, cohesion: ArrayLike, stress: ArrayLike) -> Floats:
    """tan φ = tan φp − c / σ'. Negative where the cohesion alone is more than the strength."""
    return np.degrees(np.arctan(np.tan(np.radians(phi_p)) - np.divide(cohesion, stress)))


def cohesion_of(phi_p: ArrayLike, phi: ArrayLike, stress: ArrayLike) -> Floats:
    """c = σ' (tan φp − tan φ). Negative where φ is above φp."""
    return np.multiply(stress, np.tan(np.radians(phi_p)) - np.tan(np.radians(phi)))


def _ratio(top: Floats, bottom: Floats) -> Floats:
    """top / bottom where both are positive, else NaN."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where((top > 0) & (bottom > 0), top / bottom, np.nan)
