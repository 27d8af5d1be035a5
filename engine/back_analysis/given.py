"""The conventional back analysis: assume c or φ, and find the other from F = F0."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..errors import CaseError
from ..methods import Solver
from ..section import Slices, Strength
from ..text import tr
from .curve import NEARLY_ZERO, Curve, normal_stress
from .problem import Answer, Observation

RULE_LIMITS = (5.0, 25.0)  # kPa
_TOLERANCE = 1e-8  # on F / F0
_MOST_STEPS = 20


def rule_cohesion(thickness: float) -> float:
    """Japanese practice: c in kPa is the greatest vertical thickness in metres, within limits."""
    return float(np.clip(thickness, *RULE_LIMITS))


def complete_strengths(
    solver: Solver, observations: Sequence[Observation], curves: Sequence[Curve]
) -> list[Answer | CaseError]:
    """For each slip's `cohesion`, else its `phi`, else the thickness rule, the other strength."""
    if not observations:
        return []
    seeks_c = np.array([seen.cohesion is None and seen.phi is not None for seen in observations])
    given = np.array([_given(seen) for seen in observations])
    unit = np.where(seeks_c, [normal_stress(seen.slices) for seen in observations], 1)
    start = np.array([_start(*each) for each in zip(curves, given, seeks_c)]) / unit
    slices = Slices.concatenate([seen.slices for seen in observations])
    kh, target = np.array([(seen.kh, seen.present_factor) for seen in observations]).T

    sought, last, last_excess = np.maximum(start, 1e-3), np.zeros(len(given)), np.zeros(len(given))
    found, rows = np.full(len(given), np.nan), np.arange(len(given))
    # F is nearly straight in either strength, so secants converge in a few steps.
    for step in range(_MOST_STEPS):
        now, value = sought[rows], (sought * unit)[rows]
        pair = np.where(seeks_c[rows], [value, given[rows]], [given[rows], value])
        excess = (
            solver.solve(slices.take(rows), Strength(*pair), kh[rows]).factor / target[rows] - 1
        )
        done = np.abs(excess) < _TOLERANCE
        found[rows[done]] = value[done]
        with np.errstate(all="ignore"):
            secant = now - excess * (now - last[rows]) / (excess - last_excess[rows])
        sought[rows] = np.maximum(secant, NEARLY_ZERO / 100) if step else 1.02 * now
        last[rows], last_excess[rows] = now, excess
        rows = rows[~done & np.isfinite(sought[rows]) & (sought[rows] != now)]
        if not len(rows):
            break
    return [_outcome(*each) for each in zip(observations, curves, found)]


def _given(seen: Observation) -> float:
    if seen.cohesion is not None:
        return seen.cohesion
    return rule_cohesion(seen.thickness) if seen.phi is None else math.tan(math.radians(seen.phi))


def _start(curve: Curve, given: float, seeks_c: bool) -> float:
    known, sought = (curve.tan_phi, curve.cohesion) if seeks_c else (curve.cohesion, curve.tan_phi)
    return float(sought[np.nanargmin(np.abs(known - given))])


def _outcome(seen: Observation, curve: Curve, found: float) -> Answer | CaseError:
    if seen.cohesion is None and seen.phi is not None:
        if math.isfinite(found):
            return Answer((float(found),), (seen.phi,))
        if seen.phi > curve.phi_max:
            return CaseError(
                "beyond_curve",
                tr(
                    "φ = {phi:.4g}° alone gives more than F0, so c would be negative. Give φ "
                    "below {limit:.2f}°."
                ).format(phi=seen.phi, limit=curve.phi_max),
            )
    elif math.isfinite(found):
        return Answer.uniform(_given(seen), found)
    elif _given(seen) > curve.c_max:
        return CaseError(
            "beyond_curve",
            tr(
                "c = {c:.4g} kPa alone gives more than F0, so φ would be negative. Give c below "
                "{limit:.2f} kPa."
            ).format(c=_given(seen), limit=curve.c_max),
        )
    return CaseError(
        "curve_incomplete",
        tr(
            "This method finds no strength that gives F0 with the assumed value. Assume another "
            "value, add a tension crack, or try another method."
        ),
    )
