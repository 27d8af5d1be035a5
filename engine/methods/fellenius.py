"""The ordinary method of slices: F = Σ(c l + N' tan φ) / ΣT.

Supports are as in Japanese practice: each adds T sin β to N', and its pull T cos β is added to the
resistance, or if it is active taken off the driving force.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, added_at
from .loading import Loading
from .solution import Solution, Status, first_status, solution_of


class Conventions(NamedTuple):
    modified: bool = False  # N' = (W − u b) cos α in place of W cos α − u l
    by_moments: bool = False  # on a circle, horizontal forces drive by their moment
    no_tension: bool = False  # a negative N' is zero


class BaseTerms(NamedTuple):
    """kN/m on each base, which the strength does not change."""

    normal: Floats  # N
    effective: Floats  # N'
    driving: Floats
    pull: Floats | float  # of passive supports
    arm: Floats | float  # by which the resistance counts

    def resisting(self, loading: Loading) -> Floats:
        return (loading.cohesion + self.effective * loading.tan_phi + self.pull) * self.arm


def base_terms(loading: Loading, conventions: Conventions) -> BaseTerms:
    slices, normal, driving = loading.slices, loading.onto_base, loading.along_base
    uplift = loading.uplift * slices.cos_base**2 if conventions.modified else loading.uplift
    effective = np.maximum(normal - uplift, 0) if conventions.no_tension else normal - uplift
    pull: Floats | float = 0.0
    if (supports := slices.supports) is not None:
        known = supports.known_share
        forces = (supports.clamp, supports.pull * known, supports.pull * (known == 0))
        clamp, known_pull, pull = (added_at(supports.slice, f, slices.count) for f in forces)
        normal, effective, driving = normal + clamp, effective + clamp, driving - known_pull
    if not conventions.by_moments:
        return BaseTerms(normal, effective, driving, pull, 1.0)
    arm = 1.0 if slices.shear_arm is None else slices.shear_arm
    turning = np.where(np.isnan(slices.radius), 0, loading.overturning / slices.radius)
    return BaseTerms(normal, effective, driving * arm - turning, pull, arm)


def fellenius(loading: Loading, conventions: Conventions) -> Solution:
    """Holds for any shape, as a sum of forces along the bases."""
    terms = base_terms(loading, conventions)
    resisting, driving = terms.resisting(loading).sum(axis=1), terms.driving.sum(axis=1)
    status = first_status(
        (np.isnan(resisting), Status.NO_STRENGTH),
        (~loading.drives(driving), Status.NO_DRIVING_FORCE),
        (resisting <= 0, Status.NO_RESISTANCE),
    )
    return solution_of(resisting / driving, status, driving)
