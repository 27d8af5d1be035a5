"""The equation that Bishop's and Janbu's methods share, whose side forces are horizontal."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats, clamp
from .loading import Loading
from .solution import Solution, Status, first_status, solution_of

_TOLERANCE = 1e-6  # on a Newton step, which leaves about its square
_MOST_STEPS = 60


def solve_level(
    loading: Loading, weights: Floats | None, driving_terms: Callable[[Loading], Floats]
) -> Solution:
    """Solve F = Σ(weights × [c b + (W − u b) tan φ] / mα) / Σ driving terms.

    mα = cos α + sin α tan φ / F stays above zero. Passive supports add their own terms over F.
    Newton's method on 1/F, in which the equation is nearly straight.
    """
    cos, passive = loading.slices.cos_base, loading.passive
    tilt = loading.slices.sin_base * loading.tan_phi
    resistance = (
        loading.cohesion * cos + (loading.vertical - loading.uplift * cos) * loading.tan_phi
    )
    if weights is not None:
        resistance = resistance * weights
    driving = driving_terms(loading).sum(axis=1)
    resisting, resists = (resistance / cos).sum(axis=1), (resistance > 0).any(axis=1)
    if passive is not None:
        pull = -driving_terms(passive).sum(axis=1)
        clamp_friction = passive.vertical * loading.tan_phi * (1 if weights is None else weights)
        resisting, resists = resisting + pull, resists | (pull > 0)
    status = first_status(
        (np.isnan(resisting), Status.NO_STRENGTH),
        (~loading.drives(driving), Status.NO_DRIVING_FORCE),
        (~resists, Status.NO_RESISTANCE),
    )
    wanted = status == Status.OK.value
    # Beyond the pole, mα of the steepest toe slice is negative and every root is false.
    pole = 1 / np.maximum(-(tilt / cos).min(axis=1), 1e-300)
    mobilised = np.minimum(np.abs(driving / resisting), 0.9 * pole)
    for _ in range(_MOST_STEPS):
        m_alpha = mobilised[:, None] * tilt + cos
        carried = resistance / m_alpha
        surplus, slope = -driving, 0.0
        if passive is not None:
            clamped = mobilised[:, None] * clamp_friction / m_alpha
            carried = carried + clamped
            surplus, slope = surplus + mobilised * pull, pull + clamped.sum(axis=1)
        surplus = surplus + mobilised * carried.sum(axis=1)
        carried *= cos
        carried /= m_alpha
        step = -surplus / (slope + carried.sum(axis=1))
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
