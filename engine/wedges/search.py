"""The slip with the lowest F_min or F_med."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, chunks
from ..methods import Method, Solver
from ..search import FactorObjective, Found, Limits, search_polylines
from ..section import DEFAULT_SLICES, Section, Surfaces, base_strength, slice_surfaces
from .bases import gather_wedges
from .bounds import MOST_OPTIMISED_SLICES
from .equilibrium import Bound, solve
from .inclinations import COARSE, LEAST_MARGIN, optimised_interfaces
from .interfaces import Medium, vertical_interfaces


@dataclass(frozen=True)
class MiddleFactor:
    """F_med of a batch of polylines, as the objective of a search; NaN close to a pole."""

    cohesion: float | None = None
    phi: float | None = None
    kh: float = 0.0
    slices: int = DEFAULT_SLICES
    optimise: bool = False

    def __call__(self, section: Section, surfaces: Surfaces) -> Floats:
        medium = Medium.of(section, self.cohesion, self.phi, self.kh)
        values = np.empty(len(surfaces))
        for rows in chunks(len(surfaces), self.slices + len(section.ground.x) // 4):
            slices = slice_surfaces(section, surfaces.take(rows), self.slices)
            strength = base_strength(section, slices, self.cohesion, self.phi)
            wedges = gather_wedges(section, slices, strength, self.kh)
            if self.optimise:
                _, root = optimised_interfaces(medium, wedges, COARSE)
            else:
                root = solve(wedges, vertical_interfaces(medium, wedges), Bound.MED)
            values[rows] = np.where(root.margin >= LEAST_MARGIN, root.factor, np.nan)
        return values


def search_wedges(
    section: Section,
    bound: Bound,
    limits: Limits | None = None,
    *,
    cohesion: float | None = None,
    phi: float | None = None,
    kh: float = 0.0,
    slices: int = DEFAULT_SLICES,
    optimise: bool = False,
    progress: Callable[[float], None] = lambda share: None,
) -> Found:
    """The polyline with the lowest `Bound.MIN` or `Bound.MED`, or `CaseError`.

    F_min is always sought with vertical interfaces: inclinations are chosen for F_med.
    """
    slices = min(slices, MOST_OPTIMISED_SLICES) if optimise else slices
    lowest = bound is Bound.MIN
    solver = Solver(Method.JANBU_SIMPLIFIED if lowest else Method.BISHOP)
    by_slices = FactorObjective(solver, cohesion, phi, kh, slices)
    objective = by_slices if lowest else MiddleFactor(cohesion, phi, kh, slices, optimise)
    return search_polylines(
        section, objective, limits, circle_objective=by_slices, progress=progress
    )
