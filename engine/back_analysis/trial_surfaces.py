"""Back analysis by trial surfaces with fixed end points."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..errors import CaseError
from ..methods import Solver, Status
from ..section import (
    DEFAULT_SLICES,
    Circles,
    SlidingMass,
    Strength,
    Surfaces,
    slice_surfaces,
)
from ..section.quantities import check_quantity
from ..text import tr
from .curve import Curve, strength_curve

BETAS = (-0.3, -0.2, -0.1, 0.1, 0.2, 0.3)
_CURVE_POINTS = 41


@dataclass(frozen=True)
class TrialAnalysis:
    """The answer, and the steps that led to it. Strengths are in kPa and as tan φ."""

    cohesion: float
    tan_phi: float
    present_factor: float
    curve: Curve
    betas: Floats
    trials: Surfaces
    trial_factors: Floats  # shaped (trials, points of the curve)
    crossings: Floats  # c at which each trial has the present factor
    fit: Floats  # polynomial of c in β, highest power first


def fixed_end_trials(observed: Surfaces, betas: Floats) -> Surfaces:
    """The slip with its depth below its chord scaled by 1 + β. A circle stays a circle."""
    ends = np.column_stack([observed.start, observed.end])
    (x0, x1), (z0, z1) = ends[0], observed.elevation(ends)[0]
    if isinstance(observed, Circles):
        bow = np.arcsin(np.minimum(np.hypot(x1 - x0, z1 - z0) / (2 * observed.radius), 1))
        deeper = 2 * np.arctan(np.tan(bow / 2) * (1 + betas))
        upright = np.pi / 2 - np.arctan(abs(z0 - z1) / (x1 - x0))
        return Circles.through(x0, z0, x1, z1, np.minimum(deeper, upright))
    trials = observed.take(np.zeros(len(betas), dtype=int))
    chord = z0 + (trials.x - x0) * (z1 - z0) / (x1 - x0)
    return replace(trials, z=trials.z + betas[:, None] * (trials.z - chord))


def back_analyse(
    mass: SlidingMass,
    solver: Solver,
    present_factor: float,
    *,
    kh: float = 0.0,
    slices: int = DEFAULT_SLICES,
) -> TrialAnalysis:
    """The c and φ for which the slip has the present factor and is the critical one.

    Raises `CaseError` where no strengths make it so.
    """
    check_quantity("f0", present_factor)
    check_quantity("kh", kh)
    observed = mass.slices(slices)
    curve = strength_curve(solver, observed, present_factor, kh, np.linspace(0, 1, _CURVE_POINTS))
    solved = np.isfinite(curve.cohesion)
    if solved.sum() < 4:
        raise Status(solver.solve(observed, Strength(0.0, 0.5), kh).status[0] or 5).error()
    curve = Curve(curve.cohesion[solved], curve.tan_phi[solved])

    betas = np.array(BETAS)
    trials = fixed_end_trials(mass.surface, betas)
    points = len(curve.cohesion)
    cut = slice_surfaces(mass.section, trials, slices).take(np.repeat(range(len(betas)), points))
    strength = Strength(*(np.tile(values, len(betas)) for values in curve))
    factors = solver.solve(cut, strength, kh).factor.reshape(len(betas), points)
    crossings = _first_crossing(curve.cohesion, factors - present_factor)

    found = np.isfinite(crossings)
    fit = np.polyfit(betas[found], crossings[found], 2) if found.sum() > 3 else np.array([np.nan])
    cohesion = float(fit[-1])
    if not curve.cohesion[0] <= cohesion <= curve.cohesion[-1]:
        raise CaseError(
            "not_critical",
            tr(
                "No c and φ make this slip the critical one among its neighbours. It may follow "
                "a weak layer: check its shape and the water, or assume one of the two."
            ),
        )
    tan_phi = float(np.interp(cohesion, *curve))
    return TrialAnalysis(
        cohesion, tan_phi, present_factor, curve, betas, trials, factors, crossings, fit
    )


def _first_crossing(cohesion: Floats, excess: Floats) -> Floats:
    changes = excess[:, :-1] * excess[:, 1:] <= 0
    row, at = np.arange(len(excess)), np.argmax(changes, axis=1)
    with np.errstate(invalid="ignore", divide="ignore"):
        share = excess[row, at] / (excess[row, at] - excess[row, at + 1])
    return np.where(changes.any(axis=1), cohesion[at] + share * np.diff(cohesion)[at], np.nan)
