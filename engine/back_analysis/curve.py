"""The c–tan φ curve: every strength that gives the observed slip its present factor."""

from __future__ import annotations

from typing import NamedTuple

from ..arrays import Floats
from ..methods import Solver
from ..section import Slices, Strength


class Curve(NamedTuple):
    """Points from c = 0 towards φ = 0; NaN where the method has no solution."""

    cohesion: Floats
    tan_phi: Floats


def strength_curve(
    solver: Solver, observed: Slices, present_factor: float, kh: float, shares: Floats
) -> Curve:
    """The points at which cohesion gives roughly `shares` (0 to 1) of the resistance.

    Scaling c and tan φ together scales F, so one solution in any proportion, rescaled, lies on
    the curve. No root is followed from point to point, and none can be lost on the way.
    """
    stress = (observed.weight + observed.load).sum() / observed.base_length.sum()
    cohesion, tan_phi = shares * stress, 1 - shares
    scale = present_factor / solver.solve(observed, Strength(cohesion, tan_phi), kh).factor
    return Curve(cohesion * scale, tan_phi * scale)
