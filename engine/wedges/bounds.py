"""The full account of one slip by the wedge method: its three factors, and what they mean."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..errors import CaseError
from ..methods import Method, SideFunction, Solver, Stability, Status, analyse_mass
from ..section import DEFAULT_SLICES, Section, SlidingMass
from ..text import tr
from .bases import Wedges, gather_wedges
from .equilibrium import Bound, Root, solve
from .forces import WedgeForces, wedge_forces
from .inclinations import LEAST_MARGIN, optimised_interfaces
from .interfaces import Interfaces, Medium, vertical_interfaces

MOST_OPTIMISED_SLICES = 200

_NOTABLE_TENSION = 0.05  # of the greatest force
_NOTABLE_GAP = 0.005  # between two factors
_LAGGING = 0.5  # of the speed of the fastest wedge


@dataclass(frozen=True)
class WedgeBounds:
    """A solved slip. Its arrays are a batch of one, in the frame of the mass."""

    level: Stability  # by Janbu's simplified method, on the slices that make up the wedges
    wedges: Wedges
    interfaces: Interfaces
    roots: tuple[Root, ...]  # one for each `Bound`
    optimised: bool
    own_strength: bool  # whether the interfaces' strength differs from that given for the slip

    @property
    def mass(self) -> SlidingMass:
        return self.level.mass

    @property
    def factors(self) -> list[float]:
        """F_min, F_med and F_max. The first and last are NaN where they do not exist."""
        return [float(root.factor[0]) for root in self.roots]

    @property
    def count(self) -> int:
        return int(self.wedges.dip.shape[1])

    @cached_property
    def forces(self) -> WedgeForces:
        return wedge_forces(self.wedges, self.interfaces, self.factors[Bound.MED])

    @cached_property
    def other_methods(self) -> dict[Solver, float]:
        """F by each method of slices, or NaN. Morgenstern-Price takes a half-sine."""
        level = self.level
        solvers = (Solver(method, SideFunction.HALF_SINE) for method in Method)
        return {
            s: float(s.solve(level.slices, level.strength, level.kh).factor[0]) for s in solvers
        }

    @cached_property
    def warnings(self) -> list[str]:
        return [
            *self.mass.warnings,
            *self.level.input_warnings,
            *self._bound_warnings(),
            *self._force_warnings(),
        ]

    def _bound_warnings(self) -> list[str]:
        least, middle, most = self.factors
        warnings = []
        if self.count == 1:
            return [tr("The slip is one plane, so it has no interface and the three F are equal.")]
        if np.isnan(least):
            warnings.append(
                tr(
                    "There is no F_min: without shear on these interfaces the wedges find no "
                    "equilibrium. Use vertical interfaces for F_min."
                )
            )
        if np.isnan(most):
            warnings.append(
                tr(
                    "There is no F_max: at their full strength the interfaces lock the wedges, so "
                    "nothing bounds F from above."
                )
            )
        elif middle < 1 and most < middle * (1 - 1e-4):
            warnings.append(
                tr(
                    "F is below 1, so F_med asks more than their full strength of the interfaces "
                    "and lies above F_max. The range is F_min to F_max."
                )
            )
        for solver, factor in self.other_methods.items():
            above = factor > np.maximum(middle, most) * (1 + _NOTABLE_GAP)
            if solver.method.is_rigorous and (above or factor < least * (1 - _NOTABLE_GAP)):
                warnings.append(
                    tr(
                        "{method} gives F = {factor:.3f}, outside these bounds. They hold only "
                        "where the shear on these interfaces opposes the motion and is within "
                        "the soil's strength, which that method does not check."
                    ).format(method=solver.label, factor=factor)
                )
        if self.own_strength:
            warnings.append(
                tr("The interfaces take the strength of the strata, not that given for the slip.")
            )
        return warnings

    def _force_warnings(self) -> list[str]:
        forces, margin = self.forces, self.roots[Bound.MED].margin[0]
        warnings = []
        greatest = max(np.abs(forces.side_normal).max(initial=0), 1e-2 * np.abs(forces.down).sum())
        if (pull := -forces.side_normal.min(initial=0)) > _NOTABLE_TENSION * greatest:
            warnings.append(
                tr(
                    "At F_med the interfaces are in effective tension, up to {force:.1f} kN/m, "
                    "which soil may not bear. Consider a tension crack."
                ).format(force=pull)
            )
        pulled = forces.base_normal < 0
        if -forces.base_normal[pulled].sum() > 2e-3 * np.abs(forces.base_normal).sum():
            warnings.append(
                tr(
                    "At F_med the effective normal force is negative on {count} of the wedge "
                    "bases, and is counted as it is."
                ).format(count=int(pulled.sum()))
            )
        below_janbu = self.factors[Bound.MED] < self.level.factor * (1 - _NOTABLE_GAP)
        if below_janbu and forces.speed.min() < _LAGGING:
            warnings.append(
                tr(
                    "At F_med some wedges stay behind the rest: part of the mass is weaker than "
                    "the whole, and F_med tends to the F of that part. Search for the critical "
                    "surface."
                )
            )
        if not self.optimised and margin < LEAST_MARGIN:
            warnings.append(
                tr(
                    "The wedges almost lock on vertical interfaces, so F_med and F_max may be far "
                    "too high. Optimise the interfaces, or flatten the toe."
                )
            )
        return warnings


def check_strengths(section: Section, cohesion: float | None, phi: float | None) -> None:
    """Raise `CaseError` where a wedge's base or side would take a power curve."""
    is_typed = cohesion is not None and phi is not None
    if not is_typed and any(stratum.power for stratum in section.strata[: section.soils]):
        raise CaseError(
            "not_supported",
            tr(
                "The wedge method needs c and φ, and a stratum has a power curve. Type both c and "
                "φ, or use “Safety factor”."
            ),
        )


def wedge_bounds(
    mass: SlidingMass,
    *,
    cohesion: float | None = None,
    phi: float | None = None,
    kh: float = 0.0,
    slices: int = DEFAULT_SLICES,
    optimise: bool = False,
    coarse: bool = False,
) -> WedgeBounds:
    """Solve one placed slip, or raise `CaseError`. All three factors are for one set of wedges.

    `cohesion` (kPa) and `phi` (degrees) override the strata on the slip. See
    `optimised_interfaces` for `coarse`.
    """
    count = min(slices, MOST_OPTIMISED_SLICES) if optimise else slices
    check_strengths(mass.section, cohesion, phi)
    solver = Solver(Method.JANBU_SIMPLIFIED)
    level = analyse_mass(mass, solver, cohesion=cohesion, phi=phi, kh=kh, slices=count)
    wedges = gather_wedges(mass.section, level.slices, level.strength, kh)
    medium = Medium.of(mass.section, cohesion, phi, kh)
    if optimise:
        interfaces, middle = optimised_interfaces(medium, wedges, coarse=coarse)
    else:
        interfaces = vertical_interfaces(medium, wedges)
        middle = solve(wedges, interfaces, Bound.MED, level.solution.factor)
    if middle.status[0] == Status.NO_STRENGTH.value:
        raise Status.NO_STRENGTH.error()
    if middle.status[0] != Status.OK.value:
        raise CaseError(
            "no_mechanism",
            tr(
                "The wedges find no equilibrium in which they could move. Flatten a steep toe, "
                "smooth sharp bends, or optimise the interfaces."
            ),
        )
    least, most = (solve(wedges, interfaces, end, middle.factor) for end in (Bound.MIN, Bound.MAX))
    own_strength = any(
        given is not None and stored is not None and given != stored
        for stratum in mass.section.strata
        for given, stored in ((cohesion, stratum.cohesion), (phi, stratum.phi))
    )
    return WedgeBounds(level, wedges, interfaces, (least, middle, most), optimise, own_strength)
