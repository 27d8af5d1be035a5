"""The critical surface between the ends of the observed slip, and how strengths move it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats
from ..methods import Solver
from ..section import Circles, Polylines, Section, Slices, SlidingMass, Surfaces, slice_surfaces
from .neighbours import (
    arcs_between_ends,
    between_ends,
    ends_of,
    half_angle,
    into_bedrock,
    lowered,
    outcrop,
)
from .problem import Observation
from .unknowns import Unknowns

_MOST_KNOTS = 15
_KNOT_SPACING = 0.015  # least, as a share of the slip's width
# The step of differences, as a share of the thickness. A circle's spans the ripple of slicing.
_PROBE, _CIRCLE_PROBE = 0.004, 0.02
_CONTACT = 0.005  # a vertex this near a boundary is on it, as a share of the thickness
_HELD = 1e-3
_STRENGTH_PROBE = 1e-4
_MOST_STEPS = 12
_UNSOLVED = 1e3


class Shapes:
    """Surfaces through the slip's ends, each named by its offsets from the slip, in metres.

    A polyline has one offset for each vertex, or for some of very many. A circle has one: the
    shift of its centre, scaled to match the change in depth that it makes.

    A polyline is also held where it meets a boundary of the strata. F has a kink at a vertex
    there, and a straight segment across one cannot bend as a critical surface does; left free,
    a few centimetres at those places would decide the strengths.
    """

    def __init__(self, mass: SlidingMass, thickness: float) -> None:
        surface = mass.surface
        self._circle = surface if isinstance(surface, Circles) else None
        if isinstance(surface, Circles):
            self.size = 1
            return
        self._line = between_ends(surface)
        x = self._line.x[0]
        knots = _knots(x)
        held = _tents(knots, _on_boundaries(mass.section, self._line, _CONTACT * thickness))
        # An orthonormal basis keeps the sum of squares that of the offsets at the knots.
        stiffness, modes = np.linalg.eigh(held @ held.T)
        self._modes = modes[:, stiffness < _HELD].T @ _tents(knots, x)
        self.size = len(self._modes)
        corners = np.union1d(self._line.corners[0], knots[1:-1])
        self._line = replace(self._line, corners=corners[None])

    def surfaces(self, offsets: Floats) -> tuple[Surfaces, Bools]:
        """A surface for each row of offsets, and whether it is free of overhang."""
        if self._circle is None:
            return lowered(self._line, offsets @ self._modes), np.ones(len(offsets), dtype=bool)
        x0, z0, x1, z1 = ends_of(self._circle)
        half_chord, angle = np.hypot(x1 - x0, z1 - z0) / 2, half_angle(self._circle)
        to_centre = half_chord / np.tan(angle) - offsets[:, 0] / (1 - np.cos(angle))
        return arcs_between_ends(self._circle, np.arctan2(half_chord, to_centre))


class Bowl(NamedTuple):
    """ln F at some offsets, with its gradient and its curvature."""

    offsets: Floats
    level: float
    gradient: Floats
    curvature: Floats

    @property
    def is_solved(self) -> bool:
        return self.level < _UNSOLVED

    @property
    def flexibility(self) -> Floats:
        """The inverse of the curvature, made that of a bowl where F is flat or a saddle."""
        values, axes = np.linalg.eigh(self.curvature)
        values = np.maximum(np.abs(values), 1e-4 * np.abs(values).max() + 1e-15)
        return axes / values @ axes.T


class FixedEndSearch:
    """`tick` is called before each batch, and may raise to cancel."""

    def __init__(
        self, seen: Observation, solver: Solver, unknowns: Unknowns, tick: Callable[[], None]
    ) -> None:
        self._tick = tick
        self.shapes = Shapes(seen.mass, seen.thickness)
        self._seen, self._solver, self._unknowns = seen, solver, unknowns
        self._probe = (_CIRCLE_PROBE if seen.mass.is_circle else _PROBE) * seen.thickness
        self._allowed = outcrop(seen.mass.section.ground, seen.mass.surface)
        unit = np.eye(self.shapes.size)
        self._pairs = np.triu_indices(self.shapes.size, 1)
        self._star = self._probe * np.vstack([unit, -unit])
        self._stencil = np.vstack(
            [0 * unit[:1], self._star, self._probe * (unit[self._pairs[0]] + unit[self._pairs[1]])]
        )

    def bowl(self, section: Section, vector: Floats, offsets: Floats) -> Bowl:
        """ln F around one surface, by differences in one batch."""
        size = self.shapes.size
        levels = self._levels(*self._cut(section, offsets + self._stencil), vector[None])[0]
        if not np.isfinite(levels).all():
            return Bowl(offsets, _UNSOLVED, np.zeros(size), np.eye(size))
        deeper, shallower, both = np.split(levels[1:] - levels[0], [size, 2 * size])
        curvature = np.zeros((size, size))
        curvature[self._pairs] = both - deeper[self._pairs[0]] - deeper[self._pairs[1]]
        curvature += curvature.T + np.diag(deeper + shallower)
        gradient = (deeper - shallower) / (2 * self._probe)
        return Bowl(offsets, levels[0], gradient, curvature / self._probe**2)

    def critical(self, vector: Floats, start: Floats) -> Bowl:
        """The least F that is reached downhill from the offsets `start`."""
        from scipy.optimize import minimize

        section, seen_at = self._unknowns.section_with(vector), {}

        def at(offsets: Floats) -> Bowl:
            if (key := offsets.tobytes()) not in seen_at:
                seen_at[key] = self.bowl(section, vector, offsets.copy())
            return seen_at[key]

        thickness = self._seen.thickness
        found = minimize(
            lambda offsets: at(offsets).level,
            start,
            jac=lambda offsets: at(offsets).gradient,
            hess=lambda offsets: at(offsets).curvature,
            method="trust-ncg",
            options={
                "gtol": 2e-5 / thickness,
                "maxiter": _MOST_STEPS,
                "initial_trust_radius": 0.2 * thickness,
                "max_trust_radius": 0.5 * thickness,
            },
        )
        return at(found.x)

    def pull(self, vector: Floats, offsets: Floats) -> tuple[Floats, Floats]:
        """The gradient of ln F by the offsets, and its derivatives by the unknowns."""
        cut = self._cut(self._unknowns.section_with(vector), offsets + self._star)
        deeper, shallower = np.split(self._levels(*cut, nudged(vector)), 2, axis=1)
        gradients = (deeper - shallower) / (2 * self._probe)
        return gradients[0], by_unknowns(gradients).T

    def _cut(self, section: Section, offsets: Floats) -> tuple[Slices, Floats]:
        """Slices, and what is added to ln F to keep each surface within the soil."""
        surfaces, upright = self.shapes.surfaces(offsets)
        height = np.maximum(outcrop(section.ground, surfaces) - self._allowed, 0)
        height += into_bedrock(section, surfaces)
        penalty = np.where(upright, 20 * (height / self._seen.thickness) ** 2, np.nan)
        return slice_surfaces(section, surfaces, self._seen.slice_count, continuous=True), penalty

    def _levels(self, slices: Slices, penalty: Floats, vectors: Floats) -> Floats:
        """ln F, shaped (vectors, surfaces)."""
        self._tick()
        count = len(penalty)
        if len(vectors) > 1:
            slices = slices.take(np.tile(np.arange(count), len(vectors)))
        strength = self._unknowns.at_bases(np.repeat(vectors, count, axis=0), slices)
        factors = self._solver.solve(slices, strength, self._seen.kh).factor
        return np.log(factors).reshape(len(vectors), count) + penalty


def nudged(vector: Floats) -> Floats:
    """A vector of unknowns, then a copy with each raised a little."""
    return vector + _STRENGTH_PROBE * np.eye(len(vector) + 1)[:, 1:]


def by_unknowns(values: Floats) -> Floats:
    """Derivatives from the values at the rows of `nudged`."""
    return (values[1:] - values[0]) / _STRENGTH_PROBE


def _knots(x: Floats) -> Floats:
    """The ends, and the vertices between them that are free to move."""
    gap = _KNOT_SPACING * (x[-1] - x[0])
    inner = x[(x > x[0] + gap) & (x < x[-1] - gap)]
    if len(inner) > _MOST_KNOTS:
        even = np.linspace(x[0], x[-1], _MOST_KNOTS + 2)[1:-1]
        inner = np.unique(inner[np.abs(inner - even[:, None]).argmin(axis=1)])
    return np.concatenate([x[:1], inner[np.diff(inner, prepend=x[0]) > gap], x[-1:]])


def _tents(knots: Floats, x: Floats) -> Floats:
    """How far each x moves with each inner knot, shaped (inner knots, x)."""
    tents = [np.interp(x, knots, peak) for peak in np.eye(len(knots))[1:-1]]
    return np.reshape(tents, (len(knots) - 2, len(x)))


def _on_boundaries(section: Section, line: Polylines, contact: float) -> Floats:
    """The chainages at which a polyline crosses or touches a boundary of the strata."""
    x, z = line.x[0], line.z[0]
    places = [x[:0]]
    for boundary in section.boundaries:
        touching = np.abs(boundary.elevation(x) - z) < contact
        places += [line.crossings(boundary)[0], x[touching]]
    return np.concatenate(places)
