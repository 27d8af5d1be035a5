"""What a search minimises."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, chunks
from ..methods import Method, Solution, Solver, Status
from ..section import (
    DEFAULT_SLICES,
    Circles,
    Section,
    Slices,
    Strength,
    SupportForces,
    Surfaces,
    base_strength,
    cut_slices,
    slice_surfaces,
)

# From a section and surfaces that slide towards +x, to one value each; NaN where inadmissible.
Objective = Callable[[Section, Surfaces], Floats]

LEAST_M_ALPHA = 0.2  # Whitman and Bailey 1967
# Side shear resists sliding, so it should not take a polyline's F much below Janbu's simplified
# one, nor below it at all by tilting uphill.
LEAST_SHARE_OF_JANBU = 0.95

ROUGH_SLICES = 10

_PLATE_SHARE = 0.2  # of the weight
_FIRM_MARGIN = 1.05
_SECOND_LOOKS = 24  # surfaces at a time
_SECOND_LOOK_MARGIN = 0.02


@dataclass(frozen=True)
class FactorObjective:
    """F, or with `planned_factor` the restraint needed for it, negated.

    `cohesion` and `phi` override the strata. A search would home in on the surfaces where a
    method breaks down, so those are NaN. So is a surface whose root is hard to find and that
    cannot be the lowest of its batch. Memory does not grow with the size of a batch.
    """

    solver: Solver
    cohesion: float | None = None
    phi: float | None = None
    kh: float = 0.0
    slices: int = DEFAULT_SLICES
    planned_factor: float | None = None
    firm_roots: bool = False  # only those that outlast a little more cohesion, and so tension

    def __call__(self, section: Section, surfaces: Surfaces) -> Floats:
        values, lowest = np.empty(len(surfaces)), np.inf
        quick = replace(self.solver, thorough=False)
        on_circles = isinstance(surfaces, Circles)
        corners = 0 if on_circles else surfaces.corners.shape[1]
        for rows in chunks(len(surfaces), self.slices + corners):
            slices = slice_surfaces(
                section, surfaces.take(rows), self.slices, centroids=bool(self.kh)
            )
            solution, part = self._solve(quick, section, slices, on_circles)
            lowest = np.fmin.reduce(part, initial=lowest)
            rootless = np.flatnonzero(solution.status == Status.NO_PHYSICAL_ROOT.value)
            if len(rootless):
                part[rootless] = self._look_again(
                    section, slices.take(rootless), on_circles, lowest
                )
            values[rows] = part
        return values

    def roughly(self, section: Section, surfaces: Surfaces) -> Floats:
        """Values to rank by, within a few percent: a few even slices, and no side shear."""
        on_circles, solver = isinstance(surfaces, Circles), self.solver
        if solver.method.is_rigorous:
            solver = Solver(Method.BISHOP if on_circles else Method.JANBU_SIMPLIFIED)
        values, shares = np.empty(len(surfaces)), np.linspace(0, 1, ROUGH_SLICES + 1)[:, None]
        for rows in chunks(len(surfaces), ROUGH_SLICES):
            some = surfaces.take(rows)
            edges = (some.start + (some.end - some.start) * shares).T
            slices = cut_slices(section, some, edges, centroids=bool(self.kh))
            values[rows] = self._solve(solver, section, slices, on_circles)[1]
        return values

    def _look_again(
        self, section: Section, slices: Slices, on_circles: bool, lowest: float
    ) -> Floats:
        """The slow search for a root, most promising surface first.

        On a steep face the critical surfaces are in tension, and only this finds their roots.
        """
        simple = Solver(Method.BISHOP if on_circles else Method.JANBU_SIMPLIFIED)
        estimate = self._solve(simple, section, slices, on_circles)[1]
        thorough = replace(self.solver, thorough=True)
        values, order = np.full(len(estimate), np.nan), np.argsort(estimate)
        for some in chunks(len(order), 1, _SECOND_LOOKS):
            rows = order[some]
            rows = rows[estimate[rows] <= lowest + _SECOND_LOOK_MARGIN * abs(lowest)]
            if not len(rows):
                break
            values[rows] = self._solve(thorough, section, slices.take(rows), on_circles)[1]
            lowest = np.fmin.reduce(values[rows], initial=lowest)
        return values

    def _solve(
        self, solver: Solver, section: Section, slices: Slices, on_circles: bool
    ) -> tuple[Solution, Floats]:
        envelope = base_strength(section, slices, self.cohesion, self.phi)
        solution, strength = solver.settle(slices, envelope, self.kh)
        value, sound = solution.factor, solution.ok
        if not solver.method.is_fellenius:
            sound &= _toe_can_slide(slices, strength, solution.factor)
        if solver.method.is_rigorous and not on_circles:
            level = Solver(Method.JANBU_SIMPLIFIED).solve(slices, strength, self.kh).factor
            sound &= value >= np.where(solution.scale < 0, 1, LEAST_SHARE_OF_JANBU) * level
        if solver.method.is_rigorous and self.firm_roots:
            stronger = strength._replace(cohesion=_FIRM_MARGIN * np.asarray(strength.cohesion))
            sound &= solver.solve(slices, stronger, self.kh).ok
        if slices.supports is not None:
            sound &= ~_is_punched(slices, slices.supports)
        if section.crack.depth:
            sound &= _slides_from_its_crack(section, slices)
        if self.planned_factor is not None:
            value = (value - self.planned_factor) * solution.driving
        return solution, np.where(sound, value, np.nan)


def _toe_can_slide(slices: Slices, strength: Strength, factor: Floats) -> Bools:
    sin, cos = slices.sin_base, slices.cos_base
    m_alpha = sin * (np.asarray(strength.tan_phi) / factor[:, None]) + cos
    return ~((m_alpha < LEAST_M_ALPHA) & (sin < 0)).any(axis=1)


def _is_punched(slices: Slices, supports: SupportForces) -> Bools:
    """Whether the mass is only the ground under a plate, which its own support pushes out."""
    is_small = supports.force.sum(axis=1) > _PLATE_SHARE * slices.weight.sum(axis=1)
    return is_small & (supports.pull.sum(axis=1) < 0)


def _slides_from_its_crack(section: Section, slices: Slices) -> Bools:
    """Whether `place_slip` would agree that the mass moves away from the crack.

    Shaking, or the water poured into a crack, can push a small wedge uphill, which is no slide.
    """
    work = (slices.weight + slices.load) * slices.sin_base / slices.cos_base + slices.thrust
    foot, lip = slices.edge_base[:, 0], slices.edge_ground[:, 0]
    water = section.open_water
    table = foot if water is None else water.elevation(slices.edge_x[:, 0])
    poured = section.crack.water * (lip - foot)
    extra = np.maximum(poured**2 - np.maximum(table - foot, 0) ** 2, 0)
    work[:, 0] -= section.gamma_water * extra / 2
    return work.sum(axis=1) > 2e-3 * np.abs(work).sum(axis=1)
