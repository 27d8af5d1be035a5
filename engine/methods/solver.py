"""One entry to every method, for any number of cases."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import CHUNK_ELEMENTS, Floats, chunks, per_case, take_rows
from ..section import AnyStrength, CurvedStrength, Slices, Strength
from ..text import tr
from .bishop import bishop
from .choices import Method, SideFunction
from .fellenius import Conventions, fellenius
from .forces import SliceForces, balanced_forces, fellenius_forces
from .janbu import correction, janbu
from .loading import Loading
from .morgenstern_price import morgenstern_price
from .solution import Solution, Status

# Breaks add a few slices to a chunk of surfaces, which should still be solved in one go.
_CHUNK = CHUNK_ELEMENTS * 3 // 2
_YIELD_TOLERANCE = 1e-7
_GREATEST_YIELD = 5.0
_CURVE_TOLERANCE = 1e-9  # of the whole strength
_MOST_TANGENTS = 60
_OPTIONS = ("by_moments", "no_tension")


@dataclass(frozen=True)
class Solver:
    """A method and its settings. The side function applies to Morgenstern-Price alone.

    `by_moments` and `no_tension` apply to Fellenius's methods: see their `Conventions`. Without
    `thorough`, the rigorous methods skip their slow second look for a root, which suits the many
    hopeless surfaces of a search.
    """

    method: Method = Method.MORGENSTERN_PRICE
    side_function: SideFunction = SideFunction.CONSTANT
    by_moments: bool = False
    no_tension: bool = False
    thorough: bool = True

    def __post_init__(self) -> None:
        object.__setattr__(self, "method", Method(self.method))
        shaped = self.method is Method.MORGENSTERN_PRICE
        object.__setattr__(self, "side_function", SideFunction(self.side_function if shaped else 0))
        for name in _OPTIONS:
            object.__setattr__(self, name, bool(getattr(self, name)) and self.method.is_fellenius)

    @classmethod
    def coded(cls, code: object) -> Solver | None:
        """The solver of a `code`, or None for any other text."""
        name, *options = str(code).lower().split("+")
        method = Method.__members__.get(name.upper())
        if method is None:
            return None
        return cls(method, by_moments="by_moments" in options, no_tension="no_tension" in options)

    @property
    def code(self) -> str:
        """The value of the `fit_method` field."""
        return "+".join([self.method.name.lower(), *(o for o in _OPTIONS if getattr(self, o))])

    @property
    def label(self) -> str:
        notes = [f"f: {self.side_function.label}"] * (self.method is Method.MORGENSTERN_PRICE)
        notes += [tr("by moments")] * self.by_moments + [tr("no tension")] * self.no_tension
        return f"{self.method.label} ({', '.join(notes)})" if notes else self.method.label

    @property
    def conventions(self) -> Conventions:
        modified = self.method is Method.MODIFIED_FELLENIUS
        return Conventions(modified, self.by_moments, self.no_tension)

    def warnings_for_fit(self, code: object) -> list[str]:
        """A warning if strengths that the solver of that `code` found do not suit this one."""
        fitted = self.coded(code) or self
        if fitted.code == self.code or (fitted.method.is_rigorous and self.method.is_rigorous):
            return []
        text = tr(
            "c and φ were back-analysed by {fitted}, and do not give F0 by {method}. "
            "Use the same method for both, or the restraint may be far too small."
        )
        names = (s.label if s.method.is_fellenius else s.method.label for s in (fitted, self))
        return [text.format(fitted=next(names), method=next(names))]

    def solve(self, slices: Slices, strength: AnyStrength, kh: ArrayLike = 0.0) -> Solution:
        """The factor of safety of every case; slices, strength and `kh` broadcast together.

        `kh` is the horizontal seismic coefficient, towards the toe. Scaling c and tan φ together
        scales F by the same amount, in every method, unless a passive support is divided by F.
        """
        return self.settle(slices, strength, kh)[0]

    def settle(
        self, slices: Slices, strength: AnyStrength, kh: ArrayLike = 0.0
    ) -> tuple[Solution, Strength]:
        """`solve`, and the straight strength that gives the same solution."""
        # A case that fails divides by zero on its way to a status.
        with np.errstate(all="ignore"):
            if isinstance(strength, CurvedStrength):
                return self._settle_curve(slices, strength, per_case(kh))
            return self._solve_straight(slices, strength, per_case(kh)), strength

    def loading(self, slices: Slices, strength: Strength, kh: ArrayLike = 0.0) -> Loading:
        """The forces as this method takes them. Fellenius's add the supports on their own."""
        bare = Loading.of(slices, strength, kh)
        if slices.supports is None or self.method.is_fellenius:
            return bare
        corrected = self.method is Method.JANBU_CORRECTED
        return bare.with_supports(correction(bare)[:, None] if corrected else 1.0)

    def forces(
        self, slices: Slices, strength: Strength, solution: Solution, kh: ArrayLike = 0.0
    ) -> SliceForces:
        """Work out the forces that go with `solution`."""
        loading = self.loading(slices, strength, kh)
        if self.method.is_fellenius:
            return fellenius_forces(loading, self.conventions, len(solution.factor))
        return balanced_forces(loading, self.method, self.side_function, solution)

    def _solve_straight(self, slices: Slices, strength: Strength, kh: Floats) -> Solution:
        cases = _count_cases(slices, *map(per_case, strength), kh)
        solution = Solution(
            np.empty(cases), np.empty(cases, dtype=np.int8), np.empty(cases), np.empty(cases)
        )
        for rows in chunks(cases, slices.count, _CHUNK):
            some = slices if rows == slice(0, cases) else slices.take(rows)
            loading = self.loading(some, strength.take(rows), take_rows(kh, rows))
            for whole, values in zip(solution, self._solve_chunk(loading)):
                whole[rows] = values
        return solution

    def _solve_chunk(self, loading: Loading) -> Solution:
        if self.method.is_rigorous:
            return morgenstern_price(loading, self.side_function, thorough=self.thorough)
        if self.method is Method.BISHOP:
            return bishop(loading)
        if self.method.is_fellenius:
            return fellenius(loading, self.conventions)
        return janbu(loading, corrected=self.method is Method.JANBU_CORRECTED)

    def _settle_curve(
        self, slices: Slices, curved: CurvedStrength, kh: Floats
    ) -> tuple[Solution, Strength]:
        """Solve with the tangent at each base's stress, until the stresses stay (Newton)."""
        cases = _count_cases(slices, *map(per_case, curved.straight), curved.a, kh)
        per_length = (slices.base_length > 0) / np.maximum(slices.base_length, 1e-12)
        stress = (slices.weight + slices.load) * slices.cos_base * per_length - slices.pore_pressure
        # From too low a stress, the tangent is so steep that a rising base has no solution.
        stress = np.maximum(stress, 0.3 * stress.max(axis=1, keepdims=True)) + np.zeros((cases, 1))
        straight, rows = np.array(curved.at(stress)), np.arange(cases)
        whole = Solution(*np.full((4, cases), np.nan))._replace(status=np.zeros(cases, np.int8))
        for _ in range(_MOST_TANGENTS):
            some, shaking = slices.take(rows), take_rows(kh, rows)
            tried = Strength(*straight[:, rows])
            solution = self._solve_straight(some, tried, shaking)
            for table, values in zip(whole, solution):
                table[rows] = values
            forces = self.forces(some, tried, solution, shaking)
            found = (forces.normal - forces.uplift) * take_rows(per_length, rows)
            exact, used = (
                (per_case(cohesion) + found * per_case(tan_phi)) * some.base_length
                for cohesion, tan_phi in (curved.take(rows).at(found), tried)
            )
            going = np.abs(exact - used).sum(axis=1) > _CURVE_TOLERANCE * np.abs(exact).sum(axis=1)
            if not self.method.is_fellenius:
                shifted = stress[rows] + take_rows(curved.d, rows)
                gentle = stress[rows] - 0.75 * shifted
                found = np.where(
                    (some.sin_base < 0) & (shifted > 0.01), np.fmax(found, gentle), found
                )
            rows = rows[going]
            if not len(rows):
                break
            stress[rows] = found[going]
            straight[:, rows] = curved.take(rows).at(stress[rows])
        whole.status[rows], whole.factor[rows], whole.scale[rows] = (
            Status.NOT_CONVERGED,
            np.nan,
            np.nan,
        )
        return whole, Strength(*straight)

    def yield_coefficient(self, slices: Slices, strength: AnyStrength) -> Floats:
        """The kh at which F = 1: 0 where the mass fails unshaken, NaN where none is found."""
        # 1/F is nearly straight in kh, so secants converge in a few steps.
        excess = 1 / self.solve(slices, strength).factor - 1
        result = np.where(excess >= 0, 0.0, np.nan)
        rows = np.flatnonzero(~(excess >= 0))
        last_kh, last_excess = np.zeros(len(rows)), np.nan_to_num(excess[rows], nan=-1.0)
        low, high = np.zeros(len(rows)), np.full(len(rows), _GREATEST_YIELD)
        kh = np.full(len(rows), 0.1)
        for _ in range(30):
            if not len(rows):
                break
            excess = 1 / self.solve(slices.take(rows), strength.take(rows), kh).factor - 1
            found = np.abs(excess) < _YIELD_TOLERANCE
            result[rows[found]] = kh[found]
            low, high = np.where(excess < 0, kh, low), np.where(excess < 0, high, kh)
            with np.errstate(all="ignore"):
                secant = kh - excess * (kh - last_kh) / (excess - last_excess)
            solved = np.isfinite(excess)
            last_kh, last_excess = (
                np.where(solved, kh, last_kh),
                np.where(solved, excess, last_excess),
            )
            kh = np.where((secant > low) & (secant < high), secant, (low + high) / 2)
            going = ~found & (solved | (high - low > 1e-3))
            rows, kh, low, high = rows[going], kh[going], low[going], high[going]
            last_kh, last_excess = last_kh[going], last_excess[going]
        return result


def _count_cases(slices: Slices, *tables: Floats) -> int:
    return int(np.broadcast_shapes((len(slices),), *((len(table),) for table in tables))[0])
