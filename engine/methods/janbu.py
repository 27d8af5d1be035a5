"""Janbu's simplified method: horizontal forces, with or without his correction."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from .level_side_forces import solve_level
from .loading import Loading
from .solution import Solution


def driving_terms(loading: Loading) -> Floats:
    """W tan α + kh W."""
    return loading.along_base / loading.slices.cos_base


def janbu(loading: Loading, *, corrected: bool = False) -> Solution:
    """F = f0 Σ[(c b + (W − u b) tan φ) / (mα cos α)] / Σ(W tan α + kh W), f0 applied last."""
    solution = solve_level(loading, 1 / loading.slices.cos_base, driving_terms)
    if corrected:
        return solution._replace(factor=solution.factor * correction(loading))
    return solution


def correction(loading: Loading) -> Floats:
    """f0 = 1 + b (d/L − 1.4 (d/L)²), for a slip d deep below its chord L.

    b is 0.69 with cohesion alone, 0.31 with friction alone, and 0.5 with both.
    """
    slices = loading.slices
    x, z = slices.edge_x - slices.edge_x[:, :1], slices.edge_base - slices.edge_base[:, :1]
    run, rise = x[:, -1:], z[:, -1:]
    depth_ratio = ((x * rise - z * run) / (run * run + rise * rise)).max(axis=1)
    # The fitted parabola would turn down past its peak, where Janbu's chart levels off.
    depth_ratio = np.minimum(depth_ratio, 1 / 2.8)
    cohesive, frictional = (loading.cohesion > 0).any(axis=1), (loading.tan_phi > 0).any(axis=1)
    soil = np.where(cohesive & frictional, 0.5, np.where(cohesive, 0.69, 0.31))
    return 1 + soil * (depth_ratio - 1.4 * depth_ratio**2)
