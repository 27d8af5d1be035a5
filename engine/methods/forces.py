"""The forces on every slice at a solution: for tables, charts, warnings and curved strengths."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, running_total
from . import bishop, janbu
from .choices import Method, SideFunction
from .fellenius import Conventions, base_terms
from .loading import Loading
from .side_forces import SideForces
from .solution import Solution


class SliceForces(NamedTuple):
    """kN/m, shaped (cases, slices); the last three are on the sides, with one more column.

    F is Σ`resisting` / Σ`driving` in every method: an active support is part of the one, and a
    passive support of the other. What a method does not define is NaN.
    """

    normal: Floats  # N, total
    uplift: Floats  # U, so that N − U is effective
    resisting: Floats  # S
    driving: Floats  # T
    m_alpha: Floats
    side_normal: Floats  # E
    side_shear: Floats  # X
    thrust_line: Floats  # elevation at which E acts


def fellenius_forces(loading: Loading, conventions: Conventions, cases: int) -> SliceForces:
    terms = base_terms(loading, conventions)
    uplift = terms.normal - terms.effective
    on_bases = (terms.normal, uplift, terms.resisting(loading), terms.driving, np.array(np.nan))
    return _whole(on_bases, np.full((3, cases, loading.slices.count + 1), np.nan))


def balanced_forces(
    loading: Loading, method: Method, side_function: SideFunction, solution: Solution
) -> SliceForces:
    """In the methods that balance the vertical forces on each slice."""
    slices, passive = loading.slices, loading.passive
    sin, cos, uplift = slices.sin_base, slices.cos_base, loading.uplift
    correction = janbu.correction(loading)[:, None] if method is Method.JANBU_CORRECTED else 1.0
    k = correction / solution.factor[:, None]
    m_alpha = cos + k * loading.tan_phi * sin
    vertical = loading.vertical if passive is None else loading.vertical + k * passive.vertical
    sides = np.full((3, len(k), slices.count + 1), np.nan)
    if method.is_rigorous:
        sides = _on_sides(loading, side_function, solution)
        vertical = vertical - np.diff(sides[1])
        sides[:, np.isnan(solution.scale)] = np.nan
    normal = (vertical - k * (loading.cohesion - uplift * loading.tan_phi) * sin) / m_alpha
    resisting = loading.cohesion + (normal - uplift) * loading.tan_phi

    if method.is_rigorous:
        resisting = resisting if passive is None else resisting - passive.along_base
        driving = k * resisting
    else:
        by_moments = method is Method.BISHOP
        terms = bishop.driving_terms if by_moments else janbu.driving_terms
        weights = (1 if slices.level_arm is None else slices.level_arm) if by_moments else 1 / cos
        resisting = correction * (resisting * weights - (0 if passive is None else terms(passive)))
        driving = terms(loading)
    return _whole((normal, uplift, resisting, driving, m_alpha), sides)


def _whole(on_bases: tuple[ArrayLike, ...], sides: Floats) -> SliceForces:
    shape = (sides.shape[1], sides.shape[2] - 1)
    return SliceForces(*(np.broadcast_to(table, shape) for table in on_bases), *sides)


def _on_sides(loading: Loading, side_function: SideFunction, solution: Solution) -> Floats:
    slices = loading.slices
    equations = SideForces.of(loading, side_function)
    scale = np.nan_to_num(solution.scale)
    normal = np.pad(equations.normal(1 / solution.factor, scale), ((0, 0), (1, 0)))
    shear = scale[:, None] * equations.shape * normal
    # Moments of everything upslope of a side, about the foot of that side.
    x, z = slices.base_x - slices.edge_x[:, :1], slices.base_z - slices.edge_base[:, :1]
    turning = loading.overturning
    if loading.passive is not None:
        turning = turning + loading.passive.overturning / solution.factor[:, None]
    upslope = running_total(x * np.diff(shear) + z * np.diff(normal) + turning)
    foot_x, foot_z = (
        slices.edge_x - slices.edge_x[:, :1],
        slices.edge_base - slices.edge_base[:, :1],
    )
    moment = upslope - foot_x * shear - foot_z * normal
    # Where E all but vanishes, so does the meaning of its line of action.
    carried = np.abs(normal) > 1e-6 * np.abs(loading.vertical).sum(axis=1, keepdims=True)
    height = np.divide(moment, normal, out=np.full(normal.shape, np.nan), where=carried)
    return np.stack([normal, shear, slices.edge_base + height])
