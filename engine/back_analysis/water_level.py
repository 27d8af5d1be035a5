"""The water table raised or lowered, and what lowering it does for F."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, round_step
from ..methods import Stability
from ..section import Profile, Slices, SlidingMass, base_strength
from .trial_surfaces import zeros_between

_LEVELS = 41
_POND = 0.02  # m: shallower water on the ground is a water table that touches it


class Drawdown(NamedTuple):
    """F and the restraint (kN/m) with the water table lower by each of `depths` (m)."""

    depths: Floats
    factors: Floats
    restraints: Floats
    needed: float  # the depth at which F reaches the planned factor; NaN if it never does


def with_water_raised(mass: SlidingMass, height: float) -> SlidingMass:
    """Move the water table, which a negative height lowers.

    It rises no higher than the ground, and falls no lower than a pond beyond the toe.
    """
    section = mass.section
    water, pond = section.water_line, section.pond_depth
    if water is None:
        return mass
    moved = water.raised(height)
    if height > 0:
        moved = moved.lower(water.upper(section.ground))
    elif pond is not None:
        x = np.append(mass.surface.end, pond.x[pond.x > mass.surface.end[0]])
        if (ponded := pond.elevation(x) > _POND).any():
            level = np.full(2, water.elevation(x[ponded][0]))
            moved = moved.upper(water.lower(Profile(water.x[[0, -1]], level)))
    return replace(mass, section=replace(section, water=moved))


def drawdown(stability: Stability, planned_factor: float, slice_count: int) -> Drawdown | None:
    """From the present level until the slip is dry, with the strengths of the strata.

    None where no water table stands on the slip.
    """
    mass, slices = stability.mass, stability.slices
    if mass.section.water_line is None:
        return None
    head = float(np.max(mass.section.water_line.elevation(slices.edge_x) - slices.edge_base))
    if head < 0.01:
        return None
    step = round_step(head / (_LEVELS - 1))
    depths = step * np.arange(np.ceil(head / step) + 1)
    cut = Slices.concatenate([with_water_raised(mass, -d).slices(slice_count) for d in depths])
    solution = stability.solver.solve(cut, base_strength(mass.section, cut), stability.kh)
    reached = np.fmin.reduce(zeros_between(depths, solution.factor - planned_factor))
    needed = 0.0 if stability.factor >= planned_factor else float(reached)
    return Drawdown(depths, solution.factor, solution.restraint(planned_factor), needed)
