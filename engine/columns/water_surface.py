"""The water surface through the levels in boreholes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from .footprint import Footprint
from .picks import Pick

_SMOOTHING = 0.03  # of the slide's size


def water_through(
    footprint: Footprint, ground: Floats, picks: Sequence[Pick]
) -> tuple[Floats, Floats]:
    """Levels at the nodes, and at each pick if it is left out.

    The depth under the generalised ground is kriged with a linear variogram: it runs nearly
    straight from one borehole to the next, and levels off beyond the outer ones.
    """
    places, levels = np.array([p.place for p in picks]), np.array([p.level for p in picks])
    general, points, count = _generalised(footprint, ground), footprint.metres(places), len(picks)
    nodes = footprint.metres(footprint.nodes)
    # Distances as the grid interpolates them, so that the raster gives each level back.
    corners, shares = footprint.corners(places)
    system = np.ones((count + 1, count + 1))
    system[:-1, :-1] = (shares[..., None] * np.abs(nodes.ravel()[corners, None] - points)).sum(
        axis=0
    )
    system[-1, -1] = 0
    inverse = np.linalg.pinv(system)
    weights = inverse[:, :-1] @ (levels - footprint.interpolate(general, places))
    surface = general + weights[-1]
    for point, weight in zip(points, weights):
        surface += weight * np.abs(nodes - point)
    left_out = levels - weights[:-1] / inverse.diagonal()[:-1] if count > 1 else levels * np.nan
    return surface, left_out


def _generalised(footprint: Footprint, ground: Floats) -> Floats:
    """Without the hummocks, which water does not follow. A plane stays as it is."""
    from scipy.ndimage import gaussian_filter

    known, nodes = np.isfinite(ground), footprint.nodes
    basis = np.stack([np.ones(ground.shape), nodes.real, nodes.imag], axis=-1)
    plane = basis @ np.linalg.lstsq(basis[known], ground[known], rcond=None)[0]
    width = [_SMOOTHING * footprint.area**0.5 / abs(step) for step in footprint.steps[::-1]]
    total, weight = (
        gaussian_filter(np.where(known, values, 0.0), width, mode="constant")
        for values in (ground - plane, 1.0)
    )
    return np.where(known, plane + total / np.maximum(weight, 1e-12), np.nan)
