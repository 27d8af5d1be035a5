"""Recognise a drawn slip as a circle."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from .surfaces import Circles

# Any three points lie on a circle, and so do the four of a symmetrical wedge.
_FEWEST_VERTICES = 5
_MISFIT_OF_CHORD = 5e-4
_MISFIT_OF_BOW = 0.01
_STRAIGHT_STRETCH = np.radians(15)


def fit_circle(x: Floats, z: Floats) -> Circles | None:
    """The arc on whose lower half the vertices lie, as a batch of one, or None."""
    if len(x) < _FEWEST_VERTICES:
        return None
    run, rise = x[-1] - x[0], z[-1] - z[0]
    chord = np.hypot(run, rise)
    u, v = (x - x.mean()) / chord, (z - z.mean()) / chord
    bow = float(np.max(((u - u[0]) * rise - (v - v[0]) * run) / chord))
    if bow < 1e-3:
        return None
    terms = np.column_stack([2 * u, 2 * v, np.ones_like(u)])
    centre_u, centre_v, _ = np.linalg.lstsq(terms, u * u + v * v, rcond=None)[0]
    distance = np.hypot(u - centre_u, v - centre_v)
    radius = distance.mean()
    tolerance = min(_MISFIT_OF_CHORD, _MISFIT_OF_BOW * bow)
    if np.abs(distance - radius).max() > tolerance or (v > centre_v + 10 * tolerance).any():
        return None
    if _has_straight_stretch(np.hypot(np.diff(u), np.diff(v)) / radius):
        return None
    centre = [x.mean() + centre_u * chord, z.mean() + centre_v * chord]
    return Circles(*(np.array([value]) for value in (*centre, radius * chord, x[0], x[-1])))


def _has_straight_stretch(angles: Floats) -> bool:
    """One long chord between finely drawn arcs is a composite slip cut off along a weak layer."""
    inner, neighbour = angles[1:-1], np.maximum(angles[:-2], angles[2:])
    return bool(((inner > _STRAIGHT_STRETCH) & (inner > 3 * neighbour)).any())
