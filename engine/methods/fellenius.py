"""The ordinary method of slices: F = Σ(c l + N' tan φ) / ΣT."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from .loading import Loading
from .solution import Solution, Status, first_status, solution_of


def effective_normal(loading: Loading, *, modified: bool) -> Floats:
    """N' = W cos α − u l, or (W − u b) cos α if `modified`, less kh W sin α. It may be negative."""
    uplift = loading.uplift * loading.slices.cos_base**2 if modified else loading.uplift
    return loading.onto_base - uplift


def fellenius(loading: Loading, *, modified: bool) -> Solution:
    """Holds for any shape, as a sum of forces along the bases."""
    normal = effective_normal(loading, modified=modified)
    resisting = (loading.cohesion + normal * loading.tan_phi).sum(axis=1)
    driving = loading.along_base.sum(axis=1)
    status = first_status(
        (np.isnan(resisting), Status.NO_STRENGTH),
        (~loading.drives(driving), Status.NO_DRIVING_FORCE),
        (resisting <= 0, Status.NO_RESISTANCE),
    )
    return solution_of(resisting / driving, status, driving)
