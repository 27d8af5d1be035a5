"""The full account of one slip: its factor, its forces, and what to beware of."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..arrays import chunks, per_case
from ..errors import CaseError
from ..progress import Progress, unwatched
from ..section import (
    DEFAULT_SLICES,
    AnyStrength,
    Section,
    Slices,
    SlidingMass,
    Strength,
    base_strength,
    check_quantity,
    sheared_fill,
    stack_strengths,
    unusual_quantities,
)
from ..text import tr
from .choices import Method
from .forces import SliceForces
from .janbu import correction
from .loading import Loading
from .morgenstern_price import SUSPECT_GAIN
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
    envelope: AnyStrength
    strength: Strength  # the envelope, or where it is curved its tangent at each base's stress
    kh: float
    solution: Solution
    input_warnings: tuple[str, ...] = ()
    known_yield: float | None = None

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
        if self.known_yield is not None:
            return self.known_yield
        return float(self.solver.yield_coefficient(self.slices, self.envelope)[0])

    def values(self, planned_factor: float | None) -> dict[str, Any]:
        """The results under the names of the toolbox's fields."""
        driving = float(self.solution.driving[0])
        return {
            "fs": self.factor,
            "lambda": self.scale,
            "ky": self.yield_coefficient,
            "restraint": None if planned_factor is None else self.restraint(planned_factor),
            "driving": driving,
            "resisting": self.factor * driving,
            "method": self.solver.method.name.lower(),
            "support": self.support,
            "verdict": None if planned_factor is None else self.verdict(planned_factor),
        }

    @property
    def support(self) -> float:
        """The forces of all the supports that the slip cuts, in kN/m."""
        return 0.0 if self.slices.supports is None else float(self.slices.supports.force.sum())

    def verdict(self, planned_factor: float) -> str:
        return verdict_on(self.factor, planned_factor)

    @property
    def janbu_correction(self) -> float:
        return float(correction(Loading.of(self.slices, self.strength))[0])

    @cached_property
    def forces(self) -> SliceForces:
        return self.solver.forces(self.slices, self.strength, self.solution, self.kh)

    @cached_property
    def warnings(self) -> list[str]:
        return [*self.mass.warnings, *self.input_warnings, *self._force_warnings()]

    def _factor_by(self, method: Method) -> float:
        return float(Solver(method).solve(self.slices, self.envelope, self.kh).factor[0])

    def _force_warnings(self) -> list[str]:
        forces, slices = self.forces, self.slices
        warnings = []
        effective = (forces.normal - forces.uplift)[0]
        pulled = effective < 0
        if -effective[pulled].sum() > 2e-3 * np.abs(effective).sum():
            warnings.append(
                tr(
                    "The effective normal force is negative on {count} of the slice bases, and "
                    "is counted as it is. At the crown, add or deepen a tension crack."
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
        if self.solver.by_moments and not self.mass.is_circle and (self.kh or slices.thrust.any()):
            warnings.append(tr("The slip is not a circle, so its forces are not taken by moments."))
        if not self.solver.method.is_rigorous:
            return warnings
        if np.isnan(self.scale):
            return [*warnings, tr("F does not depend on the side forces here; λ is not defined.")]
        level = self._factor_by(Method.JANBU_SIMPLIFIED)
        limit = self.factor / SUSPECT_GAIN
        if level < limit and not self._factor_by(Method.BISHOP) >= limit:
            warnings.append(
                tr(
                    "F rests on shear between the slices: without it (Janbu simplified) F is "
                    "{factor:.3f}. It may be far too high: check it with “Wedge bounds”."
                ).format(factor=level)
            )
        side, line = forces.side_normal[0], forces.thrust_line[0]
        notable = _NOTABLE * max(np.abs(side).max(), 1e-4 * slices.weight.sum())
        if side.min() < -notable:
            warnings.append(
                tr(
                    "The slices are in tension, up to {force:.1f} kN/m. Add or deepen a crack."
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


class Problem(NamedTuple):
    """A placed slip and its numbers. A strength that is None comes from the strata."""

    mass: SlidingMass
    cohesion: float | None = None
    phi: float | None = None
    kh: float = 0.0

    def check(self) -> None:
        """Raise `CaseError` for a number that is not possible."""
        for name, value in (("c", self.cohesion), ("phi", self.phi), ("kh", self.kh)):
            check_quantity(name, value)
        self.mass.with_mass_strength(self.cohesion, self.phi)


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
    problem = Problem(mass, cohesion, phi, kh)
    problem.check()
    (found,) = analyse_masses([problem], solver, slices)
    if isinstance(found, CaseError):
        raise found
    return found


def analyse_masses(
    problems: Sequence[Problem],
    solver: Solver,
    slices: int,
    *,
    with_yield: bool = False,
    progress: Progress = unwatched,
) -> list[Stability | CaseError]:
    """Solve checked problems, from any sections, in batches. One that fails gives its error.

    `with_yield` finds the yield coefficients in the same batches, and not each when it is read.
    """
    found: list[Stability | CaseError] = []
    for some in chunks(len(problems), slices):
        progress(some.start / len(problems))
        found += _analyse_batch(problems[some], solver, slices, with_yield)
    return found


def _analyse_batch(
    problems: Sequence[Problem], solver: Solver, slices: int, with_yield: bool
) -> list[Stability | CaseError]:
    masses = [p.mass.with_mass_strength(p.cohesion, p.phi) for p in problems]
    cuts = [mass.slices(slices) for mass in masses]
    envelopes = [
        base_strength(mass.section, cut, problem.cohesion, problem.phi)
        for problem, mass, cut in zip(problems, masses, cuts)
    ]
    batch, stacked = Slices.concatenate(cuts), stack_strengths(envelopes, cuts)
    solutions, straight = solver.settle(batch, stacked, [problem.kh for problem in problems])
    yields = np.full(len(cuts), np.nan)
    if with_yield and (solved := solutions.ok).any():
        yields[solved] = solver.yield_coefficient(batch.take(solved), stacked.take(solved))

    def account(row: int) -> Stability | CaseError:
        cut, envelope = cuts[row], envelopes[row]
        if solutions.status[row] != Status.OK:
            return _failure(Status(solutions.status[row]), masses[row].section, cut)
        tangents = (per_case(table)[row : row + 1, : cut.count] for table in straight)
        return Stability(
            masses[row],
            solver,
            cut,
            envelope,
            envelope if isinstance(envelope, Strength) else Strength(*tangents),
            problems[row].kh,
            Solution._make(values[row : row + 1] for values in solutions),
            _unusual_inputs(problems[row], cut),
            float(yields[row]) if with_yield else None,
        )

    return [account(row) for row in range(len(problems))]


def _failure(status: Status, section: Section, slices: Slices) -> CaseError:
    for index in np.unique(slices.stratum[sheared_fill(section, slices)]):
        fill = section.strata[index]
        if None in (fill.cohesion, fill.phi):
            text = tr(
                "The slip goes on through “{name}”, which has no strength. Give it c and phi."
            )
            return CaseError(Status.NO_STRENGTH.code, text.format(name=section.stratum_name(index)))
    supports = slices.supports
    if (
        status is Status.NO_DRIVING_FORCE
        and supports
        and (supports.force * supports.known_share).any()
    ):
        return CaseError(
            status.code,
            tr(
                "The active supports pull harder than the mass drives, so this slip has no factor "
                "of safety. Check their capacity and spacing, or make them passive."
            ),
        )
    return status.error()


def _unusual_inputs(problem: Problem, slices: Slices) -> tuple[str, ...]:
    unusual = unusual_quantities(c=problem.cohesion, phi=problem.phi, kh=problem.kh)
    for index in np.unique(slices.stratum):
        stratum = problem.mass.section.strata[index]
        unusual += unusual_quantities(
            c=stratum.cohesion if problem.cohesion is None else None,
            phi=stratum.phi if problem.phi is None else None,
        )
    return tuple(unusual)


def verdict_on(factor: float, planned_factor: float) -> str:
    """Whether F, to the three decimals that are printed, reaches the planned factor."""
    return "ok" if round(factor, 3) >= planned_factor - 1e-9 else "ng"
