"""What a search minimises."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, chunks
from ..methods import Method, Solution, Solver
from ..section import DEFAULT_SLICES, Section, Slices, Surfaces, base_strength, slice_surfaces

# From a section and surfaces that slide towards +x, to one value each; NaN where inadmissible.
Objective = Callable[[Section, Surfaces], Floats]

LEAST_M_ALPHA = 0.2  # Whitman and Bailey 1967


@dataclass(frozen=True)
class FactorObjective:
    """F, or with `planned_factor` the restraint needed for it, negated.

    `cohesion` and `phi` override the strata. Memory does not grow with the size of a batch.
    """

    solver: Solver
    cohesion: float | None = None
    phi: float | None = None
    kh: float = 0.0
    slices: int = DEFAULT_SLICES
    planned_factor: float | None = None

    def __call__(self, section: Section, surfaces: Surfaces) -> Floats:
        solver = replace(self.solver, thorough=False)
        values = np.empty(len(surfaces))
        for rows in chunks(len(surfaces), self.slices):
            slices = slice_surfaces(section, surfaces.take(rows), self.slices)
            strength = base_strength(section, slices, self.cohesion, self.phi)
            solution = solver.solve(slices, strength, self.kh)
            value = solution.factor
            if self.planned_factor is not None:
                value = (value - self.planned_factor) * solution.driving
            sound = self._is_sound(slices, np.asarray(strength.tan_phi), solution)
            values[rows] = np.where(sound, value, np.nan)
        return values

    def _is_sound(self, slices: Slices, tan_phi: Floats, solution: Solution) -> Bools:
        """A search would home in on the surfaces where a method breaks down, so they are barred."""
        if self.solver.method in (Method.FELLENIUS, Method.MODIFIED_FELLENIUS):
            return solution.ok
        sin, cos = slices.sin_base, slices.cos_base
        m_alpha = cos + sin * tan_phi / solution.factor[:, None]
        return ~((m_alpha < LEAST_M_ALPHA) & (sin < 0)).any(axis=1)
