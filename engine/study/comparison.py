"""Every slip of a study in every case."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ..errors import CaseError, present
from ..methods import Method, Problem, SideFunction, Solver, Stability, analyse_masses
from ..section import DEFAULT_SLICES, place_slip
from .model import Slip, State, Study
from .ranges import Spread


@dataclass(frozen=True)
class CaseResult:
    """One slip in one case. Its numbers are NaN, and `error` says why, if it is not solved."""

    slip: Slip
    case: str | None
    state: State | None = None
    stability: Stability | None = None
    error: CaseError | None = None

    @property
    def factor(self) -> float:
        return self.stability.factor if self.stability else float("nan")

    @property
    def planned_factor(self) -> float | None:
        return self.state.planned_factor if self.state else None

    @property
    def restraint(self) -> float:
        """kN/m still needed for the planned factor."""
        if self.stability is None or self.planned_factor is None:
            return float("nan")
        return self.stability.restraint(self.planned_factor)

    @property
    def verdict(self) -> str | None:
        if self.stability is None or self.planned_factor is None:
            return None
        return self.stability.verdict(self.planned_factor)

    @cached_property
    def spread(self) -> Spread | None:
        """`fs_low`, `fs_high` and the `chance` of the planned factor, if the slip has a range."""
        if self.stability is None or self.slip.range is None:
            return None
        return self.slip.range.spread(self.stability, self.planned_factor)

    @property
    def warnings(self) -> list[str]:
        return [*present(self.state).warnings, *self.stability.warnings] if self.stability else []


def compare_cases(
    study: Study,
    *,
    method: Method = Method.MORGENSTERN_PRICE,
    side_function: SideFunction = SideFunction.CONSTANT,
    by_moments: bool = False,
    no_tension: bool = False,
    slices: int = DEFAULT_SLICES,
) -> list[CaseResult]:
    """A result for each case and slip, in the order of the cases.

    Each has `case`, `slip`, `factor`, `planned_factor`, `restraint` (kN/m), `verdict` ("ok" or
    "ng") and `warnings`; or an `error`, which is a `CaseError`.
    """
    solver = Solver(method, side_function, by_moments, no_tension)
    return solve_cases(study, study.case_ids, solver, slices)


def solve_cases(
    study: Study, cases: Sequence[str | None], solver: Solver, slices: int
) -> list[CaseResult]:
    results, posed = [], {}
    for case in cases:
        for slip in study.slips_in(case):
            state = None
            try:
                state = study.state(case)
                mass = place_slip(state.section, slip.line)
                problem = Problem(mass, slip.cohesion, slip.phi, state.kh or 0.0)
                problem.check()
            except CaseError as error:
                results.append(CaseResult(slip, case, state, error=error))
            else:
                posed[len(results)] = problem
                results.append(CaseResult(slip, case, state))
    for at, found in zip(posed, analyse_masses(list(posed.values()), solver, slices)):
        outcome = (None, found) if isinstance(found, CaseError) else (found, None)
        results[at] = CaseResult(results[at].slip, results[at].case, results[at].state, *outcome)
    return results
