"""The full account of one slip: its factor, its forces, and what to beware of."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..section import DEFAULT_SLICES, Slices, SlidingMass, Strength, base_strength
from ..section.quantities import check_quantity, unusual_quantities
from ..text import tr
from .forces import SliceForces, slice_forces
from .solution import Solution, Status
from .solver import Solver

_SMALL_M_ALPHA = 0.2  # Whitman and Bailey 1967
# Tension and a stray thrust line are noted once they pass this share of the greatest force.
_NOTABLE = 0.05


@dataclass(frozen=True)
class Stability:
    """A solved slip. Its arrays are a batch of one, in the frame of `mass`."""

    mass: SlidingMass
    solver: Solver
    slices: Slices
    strength: Strength
    kh: float
    solution: Solution
    input_warnings: tuple[str, ...] = ()

    @property
    def factor(self) -> float:
        return float(self.solution.factor[0])

    @property
    def scale(self) -> float:
        """λ, or NaN."""
        return float(self.solution.scale[0])

    def restraint(self, planned_factor: float) -> float:
        """Force (kN/m) to add to the resistance for the planned factor; 0 where it is met."""
        check_quantity("planned_fs", planned_factor)
        return float(self.solution.restraint(planned_factor)[0])

    @cached_property
    def yield_coefficient(self) -> float:
        """The kh at which F = 1: 0 if the mass fails unshaken, NaN if none is found."""
        return float(self.solver.yield_coefficient(self.slices, self.strength)[0])

    @cached_property
    def forces(self) -> SliceForces:
        return slice_forces(self.solver, self.slices, self.strength, self.solution, self.kh)

    @cached_property
    def warnings(self) -> list[str]:
        return [*self.mass.warnings, *self.input_warnings, *self._force_warnings()]

    def _force_warnings(self) -> list[str]:
        forces, slices = self.forces, self.slices
        warnings = []
        effective = (forces.normal - forces.uplift)[0]
        pulled = effective < 0
        if -effective[pulled].sum() > 2e-3 * np.abs(effective).sum():
            warnings.append(
                tr(
                    "The effective normal force is negative on {count} of the slice bases, and "
                    "is counted as it is. A tension crack removes this at the crown."
                ).format(count=int(pulled.sum()))
            )
        toe_m_alpha = forces.m_alpha[0][slices.sin_base[0] < 0]
        if (toe_m_alpha < _SMALL_M_ALPHA).any():
            warnings.append(
                tr(
                    "mα falls to {value:.2f} at the toe, so F may be too high. Flatten the toe, "
                    "or compare with Fellenius."
                ).format(value=toe_m_alpha.min())
            )
        if not self.solver.method.is_rigorous:
            return warnings
        if np.isnan(self.scale):
            return [*warnings, tr("F does not depend on the side forces here; λ is not defined.")]
        side, line = forces.side_normal[0], forces.thrust_line[0]
        notable = _NOTABLE * max(np.abs(side).max(), 1e-4 * slices.weight.sum())
        if side.min() < -notable:
            warnings.append(
                tr(
                    "The slices are in tension, up to {force:.1f} kN/m. Consider a tension crack."
                ).format(force=-side.min())
            )
        outside = (line < slices.edge_base[0]) | (line > slices.edge_ground[0])
        if (outside & (side > 5 * notable)).any():
            warnings.append(
                tr("The thrust line leaves the mass. Compare with another side function.")
            )
        if self.scale < -0.05:
            warnings.append(
                tr("λ is negative: side forces tilt uphill. Compare with another method.")
            )
        return warnings


def analyse_mass(
    mass: SlidingMass,
    solver: Solver,
    *,
    cohesion: float | None = None,
    phi: float | None = None,
    kh: float = 0.0,
    slices: int = DEFAULT_SLICES,
) -> Stability:
    """Solve one placed slip, or raise `CaseError`. Strengths not given come from the strata."""
    for name, value in (("c", cohesion), ("phi", phi), ("kh", kh)):
        check_quantity(name, value)
    cut = mass.slices(slices)
    strength = base_strength(mass.section, cut, cohesion, phi)
    solution = solver.solve(cut, strength, kh)
    if not solution.ok[0]:
        raise Status(solution.status[0]).error()
    unusual = unusual_quantities(c=cohesion, phi=phi, kh=kh)
    for index in np.unique(cut.stratum):
        stratum = mass.section.strata[index]
        unusual += unusual_quantities(
            c=stratum.cohesion if cohesion is None else None,
            phi=stratum.phi if phi is None else None,
        )
    return Stability(mass, solver, cut, strength, kh, solution, tuple(unusual))
