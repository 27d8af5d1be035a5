"""The c–tan φ curve: every strength that gives the observed slip its present factor.

Scaling c and tan φ together scales F, so one solution in any proportion, rescaled, lies on the
curve. No root is followed from point to point, and none can be lost on the way. A proportion is
named by its share: roughly the part of the resistance that cohesion gives, from 0 to 1.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, chunks
from ..methods import Method, Solver
from ..section import Slices, Strength
from .problem import Observation

# Closer together near c = 0, where a small error in the share is a large one in c.
_SHARES = np.linspace(0, 1, 15) ** 1.4
# Janbu's correction jumps where c or φ is exactly zero, so his curve stops this short of both.
NEARLY_ZERO = 1e-9


class Curve(NamedTuple):
    """Points from c = 0 to φ = 0, NaN where the method has no solution, and the two ends."""

    shares: Floats
    cohesion: Floats
    tan_phi: Floats
    c_max: float
    phi_max: float

    @property
    def is_empty(self) -> bool:
        return bool(np.isfinite(self.cohesion).sum() < 2)

    def at(self, shares: Floats) -> tuple[Floats, Floats]:
        """c and tan φ between the points."""
        known = np.isfinite(self.cohesion)
        cohesion, tan_phi = (
            np.interp(shares, self.shares[known], values[known])
            for values in (self.cohesion, self.tan_phi)
        )
        return cohesion, tan_phi

    def scaled(self, factor: float) -> Curve:
        """The curve for `factor` times the present factor."""
        phi_max = math.degrees(math.atan(factor * math.tan(math.radians(self.phi_max))))
        return Curve(
            self.shares, factor * self.cohesion, factor * self.tan_phi, factor * self.c_max, phi_max
        )


class Job(NamedTuple):
    """Surfaces, each to be solved for each of the strengths."""

    slices: Slices
    cohesion: Floats
    tan_phi: Floats
    kh: float

    @classmethod
    def at_shares(cls, observation: Observation, slices: Slices, shares: Floats) -> Job:
        return cls(slices, shares * normal_stress(observation.slices), 1 - shares, observation.kh)


def solve_jobs(solver: Solver, jobs: Sequence[Job]) -> list[Floats]:
    """F of each job, shaped (surfaces, strengths). Jobs of any sections go as one batch."""
    if not jobs:
        return []
    shapes = np.array([(len(job.slices), len(job.cohesion)) for job in jobs])
    slices = Slices.concatenate([job.slices for job in jobs])
    surface = np.repeat(np.arange(len(slices)), np.repeat(shapes[:, 1], shapes[:, 0]))
    cohesion = np.concatenate([np.tile(job.cohesion, n) for job, n in zip(jobs, shapes[:, 0])])
    tan_phi = np.concatenate([np.tile(job.tan_phi, n) for job, n in zip(jobs, shapes[:, 0])])
    kh = np.repeat([job.kh for job in jobs], shapes.prod(axis=1))
    factors = np.empty(len(surface))
    for rows in chunks(len(surface), slices.count):
        strength = Strength(cohesion[rows], tan_phi[rows])
        factors[rows] = solver.solve(slices.take(surface[rows]), strength, kh[rows]).factor
    parts = np.split(factors, np.cumsum(shapes.prod(axis=1))[:-1])
    return [part.reshape(shape) for part, shape in zip(parts, shapes)]


def normal_stress(slices: Slices) -> float:
    """About the mean effective stress on the slip (kPa), at which c and tan φ count alike."""
    total = float(((slices.weight + slices.load) * slices.cos_base).sum())
    uplift = float((slices.pore_pressure * slices.base_length * slices.cos_base**2).sum())
    least = 0.1 * float(slices.weight.sum())
    return max(total - uplift, least) / max(float(slices.base_length.sum()), 1e-9)


def strength_curves(solver: Solver, observations: Sequence[Observation]) -> list[Curve]:
    shares = solved = _SHARES
    inner = slice(None)
    if solver.method is Method.JANBU_CORRECTED:
        shares = np.clip(_SHARES, NEARLY_ZERO, 1 - NEARLY_ZERO)
        solved, inner = np.concatenate([[0], shares, [1]]), slice(1, -1)
    jobs = [Job.at_shares(seen, seen.slices, solved) for seen in observations]
    curves = []
    for seen, job, factors in zip(observations, jobs, solve_jobs(solver, jobs)):
        scale = seen.present_factor / factors[0]
        cohesion, tan_phi = job.cohesion * scale, job.tan_phi * scale
        phi_max = math.degrees(math.atan(tan_phi[0]))
        curves.append(Curve(shares, cohesion[inner], tan_phi[inner], float(cohesion[-1]), phi_max))
    return curves
