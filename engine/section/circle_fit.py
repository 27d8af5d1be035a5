"""Recognise a drawn slip as a circle."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats
from .profile import Profile
from .surfaces import Circles

# Any three points lie on a circle, and so do the four of a symmetrical wedge.
_FEWEST_VERTICES = 5
_MISFIT_OF_CHORD = 5e-4
_MISFIT_OF_BOW = 0.01
_STRAIGHT_STRETCH = np.radians(15)
_ON_ROCK = 0.02  # m


def fit_circle(x: Floats, z: Floats, bedrock: Profile | None = None) -> Circles | None:
    """The arc on whose lower half the vertices lie, as a batch of one, or None.

    The arc is cut off by any `bedrock`, and the vertices may already run along that.
    """
    circle = _fit(x, z, np.ones(len(x) - 1, dtype=bool))
    if bedrock is None:
        return circle
    free = z > bedrock.elevation(x) + _ON_ROCK
    if circle is None and not free.all():
        circle = _fit(x[free], z[free], np.diff(np.flatnonzero(free)) == 1)
        if circle is None or np.abs(x - circle.centre_x).max() > circle.radius[0] + _ON_ROCK:
            return None
        circle = replace(circle, start=x[:1], end=x[-1:])
        above_rock = circle.elevation(x[None, ~free]) - bedrock.elevation(x[~free])
        if above_rock.max() > _ON_ROCK + _MISFIT_OF_CHORD * (x[-1] - x[0]):
            return None
    if circle is None or (free.all() and not circle.crossings(bedrock).size):
        return circle
    return replace(circle, floor=bedrock)


def _fit(x: Floats, z: Floats, joined: Bools) -> Circles | None:
    """`joined` says which neighbours the slip runs straight between."""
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
    if _has_straight_stretch(joined * np.hypot(np.diff(u), np.diff(v)) / radius):
        return None
    centre = [x.mean() + centre_u * chord, z.mean() + centre_v * chord]
    at_x, at_z, size, start, end = np.array([*centre, radius * chord, x[0], x[-1]])[:, None]
    return Circles(at_x, at_z, size, start, end)


def _has_straight_stretch(angles: Floats) -> bool:
    """One long chord between finely drawn arcs is a composite slip cut off along a weak layer."""
    inner, neighbour = angles[1:-1], np.maximum(angles[:-2], angles[2:])
    return bool(((inner > _STRAIGHT_STRETCH) & (inner > 3 * neighbour) & (neighbour > 0)).any())
