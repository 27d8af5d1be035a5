"""Bishop's simplified method: moments about the centre of a circle."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from .level_side_forces import solve_level
from .loading import Loading
from .solution import Solution, Status


def driving_terms(loading: Loading) -> Floats:
    """Each slice's moment about the centre, over the radius."""
    slices, along = loading.slices, loading.along_base
    along = along if slices.level_arm is None else along * slices.level_arm
    return along - loading.overturning / slices.radius


def bishop(loading: Loading) -> Solution:
    """F = Σ[(c b + (W − u b) tan φ) / mα] / Σ(W sin α + kh W e / R), e below the centre.

    Where a circle runs along bedrock, the normal force has a moment too. Taking it from the
    vertical balance multiplies that slice's terms by its `level_arm`.
    """
    solution = solve_level(loading, loading.slices.level_arm, driving_terms)
    no_centre = np.isnan(loading.slices.radius[:, 0])
    return solution._replace(status=np.where(no_centre, Status.NOT_A_CIRCLE, solution.status))
