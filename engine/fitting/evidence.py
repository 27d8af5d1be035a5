"""One observation of a slip, and its factor of safety over all strengths.

A strength is a share s and a size r: c = r s σ and tan φ = r (1 − s), with σ a stress on the slip.
F changes slowly with s and is nearly in proportion to r, so a small table holds it.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, picked
from ..back_analysis import NEARLY_ZERO, Observation, normal_stress
from ..errors import CaseError
from ..methods import Solution, Solver, Status
from ..section import (
    DEFAULT_SLICES,
    Slices,
    SlidingMass,
    Strength,
    check_quantity,
    keeping_fill,
    sheared_fill,
)
from ..text import tr

F0_SD = 0.02
# Janbu's correction jumps where c or φ is exactly zero.
SHARES = np.clip(np.linspace(0, 1, 21), NEARLY_ZERO, 1 - NEARLY_ZERO)
_SIZES = np.array([0.05, 0.3, 0.55, 0.8, 1.0, 1.25, 1.7, 3.0])  # of the size that gives about F0
_TOLERANCE = 1e-9

Pair = tuple[float, float]  # c and tan φ


@dataclass(frozen=True, eq=False)
class Evidence:
    """A placed slip had the `factor`, with a normal error `sd`; or at least that if it
    `is_least`.
    """

    name: str
    mass: SlidingMass
    factor: float
    sd: float = F0_SD
    kh: float = 0.0
    is_least: bool = False
    slice_count: int = DEFAULT_SLICES

    def __post_init__(self) -> None:
        for name, value in (("f0", self.factor), ("f0_sd", self.sd), ("kh", self.kh)):
            check_quantity(name, value)
        self.mass.with_mass_strength(
            None, None
        )  # a pile's soil flow may not rest on what is sought

    @cached_property
    def slices(self) -> Slices:
        return self.mass.slices(self.slice_count)

    @cached_property
    def stress(self) -> float:
        return normal_stress(self.slices)

    def as_observation(self) -> Observation:
        """For Yamagami and Ueta's method. Raises `CaseError` where that cannot take it."""
        return Observation(self.mass, self.factor, self.kh, slice_count=self.slice_count)

    def solve(self, solver: Solver, cohesion: ArrayLike, tan_phi: ArrayLike) -> Solution:
        strength = keeping_fill(self.mass.section, self.slices, Strength(cohesion, tan_phi))
        return solver.solve(self.slices, strength, self.kh)


class FactorMap:
    """F of one observation at any strength. Raises `CaseError` if the method finds none."""

    def __init__(self, evidence: Evidence, solver: Solver, stress: float) -> None:
        self.evidence, self.solver, self.stress = evidence, solver, stress
        sizes, table = np.ones(1), self._solved(np.ones(1))
        supports, section = evidence.slices.supports, evidence.mass.section
        is_divided = supports is not None and (supports.force * supports.is_passive).any()
        if is_divided or sheared_fill(section, evidence.slices).any():
            sizes = _SIZES * evidence.factor / np.median(table)
            self._sizes, self._table = sizes, self._solved(sizes)
        else:
            self._sizes, self._table = np.array([0.0, 1.0]), np.column_stack([0 * table, table])

    def pair(self, share: Floats, size: Floats) -> tuple[Floats, Floats]:
        return size * share * self.stress, size * (1 - share)

    def columns(self, shares: Floats) -> Callable[[Floats], Floats]:
        """F at these shares, as a function of sizes shaped (shares, any)."""
        table = self._at(shares)
        slopes = np.diff(table) / np.diff(self._sizes)
        starts = table[:, :-1] - slopes * self._sizes[:-1]
        if slopes.shape[1] == 1:
            return lambda sizes: slopes * sizes

        def factors(sizes: Floats) -> Floats:
            step = self._sizes[1:-1].searchsorted(sizes)
            return picked(starts, step) + picked(slopes, step) * sizes

        return factors

    def sizes(self, shares: Floats) -> Floats:
        """Those that give the observed factor."""
        table = self._at(shares)
        step = np.clip((table < self.evidence.factor).sum(axis=1), 1, len(self._sizes) - 1)[:, None]
        low, high = picked(table, step - 1), picked(table, step)
        part = (self.evidence.factor - low) / np.maximum(high - low, 1e-12)
        return np.maximum(self._sizes[step - 1] + part * np.diff(self._sizes)[step - 1], 0)[:, 0]

    @cached_property
    def curve(self) -> tuple[Floats, Floats]:
        """c and tan φ that give the observed factor, from c = 0 to φ = 0."""
        return self.pair(SHARES, self.sizes(SHARES))

    def at_share(self, share: float) -> Pair:
        """This and the next two are on the curve exactly. They raise `CaseError` off it."""
        start = float(self.sizes(np.array([share]))[0])
        return self._exactly(lambda size: (size * share * self.stress, size * (1 - share)), start)

    def at_cohesion(self, cohesion: float) -> Pair:
        if cohesion > self.curve[0][-1]:
            text = tr(
                "c = {c:.4g} kPa alone gives more than F0, so φ would be negative. Give c below "
                "{limit:.2f} kPa."
            )
            raise CaseError("beyond_curve", text.format(c=cohesion, limit=self.curve[0][-1]))
        return self._exactly(lambda tan: (cohesion, tan), float(np.interp(cohesion, *self.curve)))

    def at_phi(self, phi: float) -> Pair:
        (cohesions, tangents), tan = self.curve, math.tan(math.radians(phi))
        if tan > tangents[0]:
            text = tr(
                "φ = {phi:.4g}° alone gives more than F0, so c would be negative. Give φ below "
                "{limit:.2f}°."
            )
            limit = math.degrees(math.atan(tangents[0]))
            raise CaseError("beyond_curve", text.format(phi=phi, limit=limit))
        start = float(np.interp(tan, tangents[::-1], cohesions[::-1]))
        return self._exactly(lambda cohesion: (cohesion, tan), start)

    def _exactly(self, pair_of: Callable[[float], Pair], value: float) -> Pair:
        """Newton's method, with both points of each slope in one solve."""
        for _ in range(12):
            step = 1e-5 * max(value, 0.01)
            pairs = np.array([pair_of(value), pair_of(value + step)])
            here, there = self.evidence.solve(self.solver, *pairs.T).factor - self.evidence.factor
            if abs(here) < _TOLERANCE or (value <= NEARLY_ZERO and 0 < here < 1e-3):
                return pair_of(value)
            if not there > here:
                break
            value = max(float(value - here * step / (there - here)), NEARLY_ZERO)
        raise CaseError(
            "curve_incomplete",
            tr(
                "This method finds no strength that gives F0 with the assumed value. Assume "
                "another value, add a tension crack, or try another method."
            ),
        )

    def _at(self, shares: Floats) -> Floats:
        return np.column_stack([np.interp(shares, SHARES, column) for column in self._table.T])

    def _solved(self, sizes: Floats) -> Floats:
        """Shaped (shares, sizes). Where the method has no root, F runs on from where it has."""
        cohesion, tan_phi = self.pair(SHARES[:, None], sizes[None])
        solution = self.evidence.solve(self.solver, cohesion.ravel(), tan_phi.ravel())
        table = np.where(solution.status == Status.NO_RESISTANCE, 0, solution.factor).reshape(
            -1, len(sizes)
        )
        if np.isfinite(table).sum(axis=0).max() < 3 or not np.nanmax(table) > 0:
            raise (Status(solution.status.max()) or Status.NOT_CONVERGED).error()
        for line in (*table.T, *table):
            known, x = np.isfinite(line), SHARES if len(line) == len(SHARES) else sizes
            if 2 <= known.sum() < len(line):
                trend = np.polyval(np.polyfit(x[known], line[known], 1), x)
                line[:] = trend + np.interp(x, x[known], (line - trend)[known])
        return table
