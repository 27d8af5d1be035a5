"""The equation that Bishop's and Janbu's methods share, whose side forces are horizontal."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, clamp
from .loading import Loading
from .solution import Solution, Status, first_status, solution_of

_TOLERANCE = 1e-6  # on a Newton step, which leaves about its square
_MOST_STEPS = 60


def vertical_resistance(loading: Loading) -> Floats:
    """c b + (W − u b) tan φ."""
    cos = loading.slices.cos_base
    return loading.cohesion * cos + (loading.vertical - loading.uplift * cos) * loading.tan_phi


def solve_level(loading: Loading, resistance: Floats, driving: Floats) -> Solution:
    """Solve F = Σ(resistance / mα) / driving, with mα = cos α + sin α tan φ / F above zero.

    Newton's method on 1/F, in which the equation is nearly straight.
    """
    cos = loading.slices.cos_base
    tilt = loading.slices.sin_base * loading.tan_phi
    resisting = (resistance / cos).sum(axis=1)
    status = first_status(
        (np.isnan(resisting), Status.NO_STRENGTH),
        (~loading.drives(driving), Status.NO_DRIVING_FORCE),
        (~(resistance > 0).any(axis=1), Status.NO_RESISTANCE),
    )
    wanted = status == Status.OK.value
    # Beyond the pole, mα of the steepest toe slice is negative and every root is false.
    pole = 1 / np.maximum(-(tilt / cos).min(axis=1), 1e-300)
    mobilised = np.minimum(np.abs(driving / resisting), 0.9 * pole)
    for _ in range(_MOST_STEPS):
        m_alpha = mobilised[:, None] * tilt + cos
        carried = resistance / m_alpha
        surplus = mobilised * carried.sum(axis=1) - driving
        carried *= cos
        carried /= m_alpha
        step = -surplus / carried.sum(axis=1)
        settled = np.abs(step) <= _TOLERANCE * mobilised
        mobilised = clamp(
            mobilised + step, mobilised / 4, np.minimum((mobilised + pole) / 2, 8 * mobilised)
        )
        if (settled | ~wanted).all():
            break
    # Where 1/F runs away, no share of the strength is enough.
    failure = np.where(
        (mobilised > 1e6) | (resisting <= 0), Status.NO_RESISTANCE, Status.NOT_CONVERGED
    )
    return solution_of(1 / mobilised, np.where(wanted & ~settled, failure, status), driving)
