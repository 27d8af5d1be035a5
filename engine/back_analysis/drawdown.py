"""What lowering the water table does for F."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, round_step
from ..methods import Stability
from ..section import Slices, base_strength
from .trial_surfaces import zeros_between

_LEVELS = 41


class Drawdown(NamedTuple):
    """F and the restraint (kN/m) with the water table lower by each of `depths` (m)."""

    depths: Floats
    factors: Floats
    restraints: Floats
    needed: float  # the depth at which F reaches the planned factor; NaN if it never does


def drawdown_of(stability: Stability, planned_factor: float, slice_count: int) -> Drawdown | None:
    """From the present level until the slip is dry, with the strengths of the strata.

    None where no water table stands on the slip.
    """
    mass, slices = stability.mass, stability.slices
    heads = (line.elevation(slices.edge_x) - slices.edge_base for line in mass.section.water_lines)
    head = max((float(each.max()) for each in heads), default=0.0)
    if head < 0.01:
        return None
    step = round_step(head / (_LEVELS - 1))
    depths = step * np.arange(np.ceil(head / step) + 1)
    cut = Slices.concatenate([mass.with_water_raised(-d).slices(slice_count) for d in depths])
    solution = stability.solver.solve(cut, base_strength(mass.section, cut), stability.kh)
    reached = np.fmin.reduce(zeros_between(depths, solution.factor - planned_factor))
    needed = 0.0 if stability.factor >= planned_factor else float(reached)
    return Drawdown(depths, solution.factor, solution.restraint(planned_factor), needed)
