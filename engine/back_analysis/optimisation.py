"""Yamagami and Ueta's optimisation: the strengths whose critical surface lies closest to the slip.

It minimises the squared offsets between the two surfaces, which share their ends, subject to
F = F0 on the slip. The critical surface moves with the strengths as −H⁻¹ ∂g/∂p, where g and H are
the gradient and curvature of ln F in the offsets. That Jacobian drives SciPy's least squares, and
its singular values say which strengths the geometry determines.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import CaseError
from ..methods import Solver
from ..section import Surfaces
from ..text import tr
from .curve import Curve
from .determinacy import Fit, judge, require_enough_freedom
from .fixed_end_search import Bowl, FixedEndSearch, by_unknowns, nudged
from .problem import Answer, Observation
from .unknowns import Unknowns

# A miss of 1% in F counts as an offset of 30% of the thickness; `meet_f0` removes the rest.
_WEIGHT_OF_F = 30.0
_STARTING_SHARES = (0.35, 0.1, 0.7)
_MOST_EVALUATIONS = 15
_AT_LIMIT = 2e-4

# From a vector of unknowns to the offsets of the critical surface and their Jacobian.
Response = Callable[[Floats], "tuple[Floats, Floats]"]


class Optimum(NamedTuple):
    """How an optimisation ended. `errors` (kPa, degrees) are shaped (2, strata), NaN if fixed."""

    outcome: Answer | CaseError
    critical: Surfaces | None  # None where F = F0 alone gives the one unknown
    misfit: float  # root mean square offset, in metres
    errors: Floats  # standard errors that follow from the misfit
    errors_per_metre: Floats  # the same for offsets of 1 m


def optimise(seen: Observation, solver: Solver, curve: Curve, tick: Callable[[], None]) -> Optimum:
    """Raises `CaseError` if there is nothing to fit; a fit that is no answer is in the outcome."""
    unknowns = Unknowns.of(seen)
    search = FixedEndSearch(seen, solver, unknowns, tick)
    require_enough_freedom(seen, unknowns, search.shapes.size)
    problem = _Problem(seen, solver, unknowns, search)
    if unknowns.free.sum() == 1:
        return _from_f0_alone(seen, unknowns, problem.meet_f0(problem.first_guesses(curve)[0]))
    vector, bowl = problem.start(curve)

    # One Newton step from the slip stands in for the search at first: it is cheap, cannot
    # wander, and is exact where the slip is critical.
    flexibility = bowl.flexibility

    def one_step(vector: Floats) -> tuple[Floats, Floats]:
        gradient, change = search.pull(vector, bowl.offsets)
        return -flexibility @ gradient, -flexibility @ change

    near = problem.fit(one_step, vector)
    for start in (near, (near + vector) / 2, vector):
        if np.isfinite(problem.searched(start)[1]).all():
            break
    else:
        raise _no_search()
    vector = problem.meet_f0(problem.fit(problem.searched, start))
    offsets, jacobian = problem.searched(vector)
    slope, (low, high) = problem.excess(vector)[1], unknowns.limits
    if not np.isfinite(np.vstack([jacobian, slope])).all():
        raise _no_search()
    fit = Fit(vector, offsets, jacobian, slope, (vector <= low) | (vector >= high))
    critical = search.shapes.surfaces(offsets[None])[0]
    return Optimum(critical=critical, **judge(seen, unknowns, fit)._asdict())


def _from_f0_alone(seen: Observation, unknowns: Unknowns, vector: Floats) -> Optimum:
    answer = replace(unknowns.answer(vector), notes=unknowns.notes())
    no_errors = unknowns.spread(vector, np.nan * vector)
    return Optimum(answer, None, np.nan, no_errors, no_errors)


class _Problem:
    def __init__(
        self, seen: Observation, solver: Solver, unknowns: Unknowns, search: FixedEndSearch
    ) -> None:
        self._seen, self._solver, self._unknowns, self._search = seen, solver, unknowns, search
        self._closest: Floats | None = None

    def first_guesses(self, curve: Curve) -> Floats:
        """Points of the curve for all the strata alike, moved within their limits."""
        unknowns = self._unknowns
        cohesion, tan_phi = curve.at(np.array(_STARTING_SHARES))
        pairs = np.column_stack([cohesion / unknowns.stress, tan_phi])
        alike = np.repeat(pairs, unknowns.section.soils, axis=1)
        return np.clip(alike[:, unknowns.free], *unknowns.limits)

    def start(self, curve: Curve) -> tuple[Floats, Bowl]:
        """The first guess at which F is known all around the slip."""
        at_slip = np.zeros(self._search.shapes.size)
        for vector in self.first_guesses(curve):
            bowl = self._search.bowl(self._unknowns.section_with(vector), vector, at_slip)
            if bowl.is_solved:
                return vector, bowl
        raise _no_search()

    def excess(self, vector: Floats) -> tuple[float, Floats]:
        """F / F0 − 1 on the slip, and its derivatives."""
        seen, vectors = self._seen, nudged(vector)
        slices = seen.slices
        if seen.mass.section.soils > 1:
            mass = replace(seen.mass, section=self._unknowns.section_with(vector))
            slices = mass.slices(seen.slice_count)
        factors = self._solver.solve(
            slices, self._unknowns.at_bases(vectors, slices), seen.kh
        ).factor
        return factors[0] / seen.present_factor - 1, by_unknowns(factors) / seen.present_factor

    def searched(self, vector: Floats) -> tuple[Floats, Floats]:
        """The `Response` of the critical surface, sought from the closest one so far."""
        at_slip = np.zeros(self._search.shapes.size)
        bowl = self._search.critical(vector, at_slip if self._closest is None else self._closest)
        if not bowl.is_solved:
            return at_slip + np.nan, np.full((len(at_slip), len(vector)), np.nan)
        if self._closest is None or bowl.offsets @ bowl.offsets < self._closest @ self._closest:
            self._closest = bowl.offsets
        return bowl.offsets, -bowl.flexibility @ self._search.pull(vector, bowl.offsets)[1]

    def fit(self, response: Response, start: Floats) -> Floats:
        from scipy.optimize import least_squares

        thickness, known = self._seen.thickness, {}

        def at(vector: Floats) -> Floats:
            """The residuals in the first column, and their Jacobian beside them."""
            if (key := vector.tobytes()) not in known:
                of_f = _WEIGHT_OF_F * np.hstack(self.excess(vector))
                table = np.vstack([np.column_stack(response(vector)) / thickness, of_f])
                known[key] = table if np.isfinite(table).all() else table + np.nan
            return known[key]

        low, high = self._unknowns.limits
        margin = np.minimum(1e-6, (high - low) / 4)
        start = np.clip(start, low + margin, high - margin)
        if np.isnan(at(start)).any():
            raise _no_search()
        return least_squares(
            lambda vector: at(vector)[:, 0],
            start,
            jac=lambda vector: at(vector)[:, 1:],
            bounds=(low, high),
            xtol=1e-4,
            ftol=1e-4,
            gtol=1e-12,
            max_nfev=_MOST_EVALUATIONS,
        ).x

    def meet_f0(self, vector: Floats) -> Floats:
        """The nearest strengths within the limits that give F0 exactly."""
        low, high = self._unknowns.limits
        vector = np.where(vector - low < _AT_LIMIT, low, vector)
        vector = np.where(high - vector < _AT_LIMIT, high, vector)
        for _ in range(12):
            excess, slope = self.excess(vector)
            if abs(excess) < 1e-9:
                return vector
            inside = (vector > low) & (vector < high)
            direction = slope * inside if inside.any() else slope
            if not direction @ slope > 0:
                break
            vector = np.clip(vector - excess * direction / (direction @ slope), low, high)
        if np.isnan(excess):
            raise _no_search()
        raise CaseError(
            "f0_out_of_reach",
            tr(
                "No strengths within the limits give F0; the nearest give F = {factor:.3f}. Widen "
                "the limits, or leave more of the strata's c and phi empty."
            ).format(factor=(1 + excess) * self._seen.present_factor),
        )


def _no_search() -> CaseError:
    return CaseError(
        "no_trials",
        tr(
            "The surfaces next to this slip overhang or have no solution, so no critical one can "
            "be sought. Add a tension crack, or try another method or procedure."
        ),
    )
