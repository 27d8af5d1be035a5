"""The forces on every slice at a solution: for tables, charts and warnings."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, running_total
from ..section import Slices, Strength
from . import bishop, fellenius, janbu
from .choices import Method
from .loading import Loading
from .side_forces import SideForces
from .solution import Solution
from .solver import Solver


class SliceForces(NamedTuple):
    """kN/m, shaped (cases, slices); the last three are on the sides, with one more column.

    F is Σ`resisting` / Σ`driving` in every method. What a method does not define is NaN.
    """

    normal: Floats  # N, total
    uplift: Floats  # U, so that N − U is effective
    resisting: Floats  # S
    driving: Floats  # T
    m_alpha: Floats
    side_normal: Floats  # E
    side_shear: Floats  # X
    thrust_line: Floats  # elevation at which E acts


def slice_forces(
    solver: Solver, slices: Slices, strength: Strength, solution: Solution, kh: ArrayLike = 0.0
) -> SliceForces:
    """Work out the forces that go with `solution`."""
    loading = Loading.of(slices, strength, kh)
    method = solver.method
    shape = (len(solution.factor), slices.count)
    sin, cos = slices.sin_base, slices.cos_base
    sides = np.full((3, shape[0], shape[1] + 1), np.nan)
    uplift = loading.uplift
    correction = janbu.correction(loading)[:, None] if method is Method.JANBU_CORRECTED else 1.0
    k = correction / solution.factor[:, None]
    m_alpha = cos + k * loading.tan_phi * sin

    if method in (Method.FELLENIUS, Method.MODIFIED_FELLENIUS):
        normal = loading.onto_base
        modified = method is Method.MODIFIED_FELLENIUS
        uplift = normal - fellenius.effective_normal(loading, modified=modified)
        m_alpha = np.full(shape, np.nan)
    else:
        vertical = loading.vertical
        if method.is_rigorous:
            sides = _on_sides(loading, solver, solution)
            vertical = vertical - np.diff(sides[1])
            sides[:, np.isnan(solution.scale)] = np.nan
        normal = (vertical - k * (loading.cohesion - uplift * loading.tan_phi) * sin) / m_alpha

    resisting = loading.cohesion + (normal - uplift) * loading.tan_phi
    if method.is_rigorous:
        driving = k * resisting
    elif method is Method.BISHOP:
        driving = bishop.driving_terms(loading)
    elif method in (Method.JANBU_SIMPLIFIED, Method.JANBU_CORRECTED):
        driving, resisting = janbu.driving_terms(loading), correction * resisting / cos
    else:
        driving = loading.along_base
    on_bases = (np.broadcast_to(a, shape) for a in (normal, uplift, resisting, driving, m_alpha))
    return SliceForces(*on_bases, *sides)


def _on_sides(loading: Loading, solver: Solver, solution: Solution) -> Floats:
    slices = loading.slices
    equations = SideForces.of(loading, solver.side_function)
    scale = np.nan_to_num(solution.scale)
    normal = np.pad(equations.normal(1 / solution.factor, scale), ((0, 0), (1, 0)))
    shear = scale[:, None] * equations.shape * normal
    # Moments of everything upslope of a side, about the foot of that side.
    x, z = slices.base_x - slices.edge_x[:, :1], slices.base_z - slices.edge_base[:, :1]
    upslope = running_total(x * np.diff(shear) + z * np.diff(normal) + loading.overturning)
    foot_x, foot_z = (
        slices.edge_x - slices.edge_x[:, :1],
        slices.edge_base - slices.edge_base[:, :1],
    )
    moment = upslope - foot_x * shear - foot_z * normal
    # Where E all but vanishes, so does the meaning of its line of action.
    carried = np.abs(normal) > 1e-6 * np.abs(loading.vertical).sum(axis=1, keepdims=True)
    height = np.divide(moment, normal, out=np.full(normal.shape, np.nan), where=carried)
    return np.stack([normal, shear, slices.edge_base + height])
