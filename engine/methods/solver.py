"""One entry to every method, for any number of cases."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import CHUNK_ELEMENTS, Floats, chunks, per_case, take_rows
from ..section import Slices, Strength
from .bishop import bishop
from .choices import Method, SideFunction
from .fellenius import fellenius
from .janbu import janbu
from .loading import Loading
from .morgenstern_price import morgenstern_price
from .solution import Solution

# Breaks add a few slices to a chunk of surfaces, which should still be solved in one go.
_CHUNK = CHUNK_ELEMENTS * 3 // 2
_YIELD_TOLERANCE = 1e-7
_GREATEST_YIELD = 5.0


@dataclass(frozen=True)
class Solver:
    """A method and its settings. The side function applies to Morgenstern-Price alone.

    Without `thorough`, the rigorous methods skip their slow second look for a root, which suits
    the many hopeless surfaces of a search.
    """

    method: Method = Method.MORGENSTERN_PRICE
    side_function: SideFunction = SideFunction.CONSTANT
    thorough: bool = True

    def __post_init__(self) -> None:
        object.__setattr__(self, "method", Method(self.method))
        shaped = self.method is Method.MORGENSTERN_PRICE
        object.__setattr__(self, "side_function", SideFunction(self.side_function if shaped else 0))

    @property
    def label(self) -> str:
        if self.method is Method.MORGENSTERN_PRICE:
            return f"{self.method.label} (f: {self.side_function.label})"
        return self.method.label

    def solve(self, slices: Slices, strength: Strength, kh: ArrayLike = 0.0) -> Solution:
        """The factor of safety of every case; slices, strength and `kh` broadcast together.

        `kh` is the horizontal seismic coefficient, towards the toe. Scaling c and tan φ together
        scales F by the same amount, in every method.
        """
        cohesion, tan_phi, seismic = (per_case(values) for values in (*strength, kh))
        cases = _count_cases(slices, cohesion, tan_phi, seismic)
        solution = Solution(
            np.empty(cases), np.empty(cases, dtype=np.int8), np.empty(cases), np.empty(cases)
        )
        # A case that fails divides by zero on its way to a status.
        with np.errstate(all="ignore"):
            for rows in chunks(cases, slices.count, _CHUNK):
                part = Strength(take_rows(cohesion, rows), take_rows(tan_phi, rows))
                some = slices if rows == slice(0, cases) else slices.take(rows)
                loading = Loading.of(some, part, take_rows(seismic, rows))
                for whole, values in zip(solution, self._solve_chunk(loading)):
                    whole[rows] = values
        return solution

    def _solve_chunk(self, loading: Loading) -> Solution:
        if self.method.is_rigorous:
            return morgenstern_price(loading, self.side_function, thorough=self.thorough)
        if self.method is Method.BISHOP:
            return bishop(loading)
        if self.method in (Method.JANBU_SIMPLIFIED, Method.JANBU_CORRECTED):
            return janbu(loading, corrected=self.method is Method.JANBU_CORRECTED)
        return fellenius(loading, modified=self.method is Method.MODIFIED_FELLENIUS)

    def yield_coefficient(self, slices: Slices, strength: Strength) -> Floats:
        """The kh at which F = 1: 0 where the mass fails unshaken, NaN where none is found."""
        cohesion, tan_phi = (per_case(values) for values in strength)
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
            part = Strength(take_rows(cohesion, rows), take_rows(tan_phi, rows))
            excess = 1 / self.solve(slices.take(rows), part, kh).factor - 1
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
