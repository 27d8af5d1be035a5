"""Bishop's simplified method: moments about the centre of a circle."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from .level_side_forces import solve_level, vertical_resistance
from .loading import Loading
from .solution import Solution, Status


def driving_terms(loading: Loading) -> Floats:
    """Each slice's moment about the centre, over the radius."""
    return loading.along_base - loading.overturning / loading.slices.radius


def bishop(loading: Loading) -> Solution:
    """F = Σ[(c b + (W − u b) tan φ) / mα] / Σ(W sin α + kh W e / R), e below the centre."""
    driving = driving_terms(loading).sum(axis=1)
    solution = solve_level(loading, vertical_resistance(loading), driving)
    no_centre = np.isnan(loading.slices.radius[:, 0])
    return solution._replace(status=np.where(no_centre, Status.NOT_A_CIRCLE, solution.status))
