"""Morgenstern and Price's method; with a constant side function it is Spencer's.

The equations, in `side_forces`, have several roots in (F, λ). The one returned

- keeps a + λ f b above zero on every slice, so that no side force has passed through infinity;
- keeps every side force within a right angle of its base;
- has the leftover moment falling as λ rises, as it does where the mass is in compression.

Where tension leaves no such root, one with the moment rising is taken only if side shear changes
F little. No root is taken whose side shear would drive the mass far more than none at all does,
or would treble F; one that raises F by half is taken only where there is no other.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, chunks
from .bishop import bishop
from .choices import SideFunction
from .janbu import janbu
from .loading import Loading
from .side_forces import SideForces, from_last
from .solution import Solution, Status, solution_of

_TOLERANCE = 1e-6  # on a Newton step, which leaves about its square
_MOST_STEPS = 25
_STEEPEST_SIDE_FORCE = np.tan(np.radians(80))
_SCAN = np.tan(np.radians(np.arange(-40.0, 80.0, 4.0)))
# Least F for a regular and an irregular root, as a share of F without side shear: Janbu's
# simplified, or on a circle the lower of that and Bishop's.
_LEAST_REGULAR = 0.8
_LEAST_IRREGULAR = 0.95
# The same the other way, over the higher of the two: a root is suspect, and then false.
SUSPECT_GAIN = 1.5
_GREATEST_GAIN = 3.0


class _Roots(NamedTuple):
    mobilised: Floats  # 1/F; NaN where there is no root
    scale: Floats
    regular: Bools


def morgenstern_price(
    loading: Loading, side_function: SideFunction, *, thorough: bool = True
) -> Solution:
    """Solve for F and λ. Unless `thorough`, give up where Newton's method finds no root."""
    level = janbu(loading)
    equations = SideForces.of(loading, side_function)
    cases = len(level.factor)
    mobilised, scale = np.full(cases, np.nan), np.full(cases, np.nan)
    level_k = 1 / level.factor
    guess = np.broadcast_to(_first_scale(loading, equations), cases)
    plane = level.ok & _is_plane(loading)
    on_circle = np.isfinite(loading.slices.radius[:, 0])
    frictionless_arc = level.ok & on_circle & ~(loading.tan_phi > 0).any(axis=1)
    if loading.slices.level_arm is not None:
        frictionless_arc = frictionless_arc & (loading.slices.level_arm == 1).all(axis=1)

    circle = bishop(loading) if on_circle.any() else level
    weakest_k, strongest_k = (
        np.fmax(level_k, 1 / circle.factor),
        np.fmin(level_k, 1 / circle.factor),
    )

    def keep(rows: Ints, part: SideForces, roots: _Roots, wanted: Bools | bool = True) -> None:
        good = wanted & _is_physical(part, roots, weakest_k[rows], strongest_k[rows])
        mobilised[rows[good]], scale[rows[good]] = roots.mobilised[good], roots.scale[good]

    tried = np.flatnonzero(level.ok)
    if len(tried):
        part = equations.take(tried) if len(tried) < cases else equations
        first = _newton(part, level_k[tried], guess[tried])
        modest = SUSPECT_GAIN * first.mobilised >= strongest_k[tried]
        keep(tried, part, first, (first.regular & modest) | plane[tried])
        missing = np.flatnonzero(level.ok & ~plane & np.isnan(mobilised))
        if thorough and len(missing):
            for some in chunks(len(missing), len(_SCAN) * loading.slices.count):
                rows = missing[some]
                few = equations.take(rows)
                keep(rows, few, _scan(few, level_k[rows], strongest_k[rows], guess[rows]))
            keep(tried, part, first, first.regular & np.isnan(mobilised[tried]))

    # Side forces cancel from the forces on a plane, and from the moments on a frictionless
    # circle: there F holds whatever λ is, and even if there is none.
    by_moments = frictionless_arc & np.isnan(mobilised)
    mobilised = np.where(plane, level_k, np.where(by_moments, 1 / circle.factor, mobilised))
    status = np.where(level.ok & np.isnan(mobilised), Status.NO_PHYSICAL_ROOT, level.status)
    driving = _base_shear(equations, mobilised, np.nan_to_num(scale))
    return solution_of(1 / mobilised, status, np.where(by_moments, circle.driving, driving), scale)


def _first_scale(loading: Loading, equations: SideForces) -> Floats:
    """Side forces lie a little flatter than the chord of the slip, and steeper under shaking."""
    x, z = loading.slices.edge_x, loading.slices.edge_base
    shaking = loading.horizontal.sum(axis=1) / np.abs(loading.vertical).sum(axis=1)
    chord = (z[:, 0] - z[:, -1]) / (x[:, -1] - x[:, 0])
    mean_shape = equations.run.sum(axis=1) / (x[:, -1] - x[:, 0])
    return np.clip(0.8 * chord + 0.5 * shaking, 0.05, 1.5) / np.sqrt(np.maximum(mean_shape, 0.25))


def _is_plane(loading: Loading) -> Bools:
    slices = loading.slices
    empty = slices.width <= 0
    straight = (np.abs(slices.sin_base - slices.sin_base[:, :1]) < 1e-4) | empty
    if not straight.all(axis=1).any():
        return np.zeros(1, dtype=bool)
    uniform = (loading.tan_phi == loading.tan_phi.max(axis=1, keepdims=True)) | (
        slices.base_length <= 0
    )
    return np.all(straight & uniform, axis=1)


def _newton(equations: SideForces, k: Floats, scale: Floats) -> _Roots:
    """Damped Newton steps from (k, scale), retreating towards λ = 0 from any pole."""
    roots = _Roots(np.full(len(k), np.nan), np.full(len(k), np.nan), np.zeros(len(k), dtype=bool))
    rows = np.arange(len(k))
    safe_k, safe_scale = k, np.zeros(len(k))
    open_ = np.ones(len(k), dtype=bool)
    for _ in range(_MOST_STEPS):
        left = equations.imbalance(k, scale)
        valid = left.least_divisor > 0
        jacobian = left.force_by_k * left.moment_by_scale - left.force_by_scale * left.moment_by_k
        k_step = (left.force_by_scale * left.moment - left.moment_by_scale * left.force) / jacobian
        scale_step = (left.moment_by_k * left.force - left.force_by_k * left.moment) / jacobian
        size = np.maximum(np.abs(k_step) / k, np.abs(scale_step) / (1 + np.abs(scale)))
        done = open_ & valid & (size < _TOLERANCE)
        if done.any():
            roots.mobilised[rows[done]] = (k + k_step)[done]
            roots.scale[rows[done]] = (scale + scale_step)[done]
            roots.regular[rows[done]] = (jacobian / left.force_by_k < 0)[done]
        open_ &= ~done & (np.isfinite(size) | ~valid)
        if not open_.any():
            break
        damping = np.minimum(1, 0.3 / size)
        safe_k, safe_scale = np.where(valid, k, safe_k), np.where(valid, scale, safe_scale)
        k = np.where(valid, k + damping * k_step, (k + safe_k) / 2)
        scale = np.where(valid, scale + damping * scale_step, (scale + safe_scale) / 2)
        if open_.sum() <= len(rows) // 2:
            equations = equations.take(open_)
            rows, k, scale = rows[open_], k[open_], scale[open_]
            safe_k, safe_scale, open_ = safe_k[open_], safe_scale[open_], open_[open_]
    return roots


def _scan(equations: SideForces, level_k: Floats, strongest_k: Floats, guess: Floats) -> _Roots:
    """Balance forces over a range of λ, and start Newton's method where the moment changes sign."""
    cases = len(level_k)
    spread = equations.take(np.repeat(np.arange(cases), len(_SCAN)))
    k, scale = np.repeat(level_k, len(_SCAN)), np.tile(_SCAN, cases)
    rows, moment = np.arange(len(k)), np.full(len(k), np.nan)
    for _ in range(10):
        last = k[rows]
        left = spread.imbalance(last, scale[rows])
        step = -left.force / left.force_by_k
        valid = left.least_divisor > 0
        k[rows] = np.where(valid, np.clip(last + step, last / 2, last * 1.5), last / 2)
        balanced = valid & (np.abs(step) < 1e-3 * last)
        moment[rows[balanced]] = (left.moment + step * left.moment_by_k)[balanced]
        if balanced.all():
            break
        if balanced.any():
            spread, rows = spread.take(~balanced), rows[~balanced]
    moment = moment.reshape(cases, -1)
    before, after = moment[:, :-1], moment[:, 1:]
    share = before / (before - after)
    crossing = _SCAN[:-1] + share * np.diff(_SCAN)
    # Any regular root is preferred to any irregular one; then the nearest to the guess.
    cost = np.abs(np.arctan(crossing) - np.arctan(guess)[:, None]) + 10 * (after > before)
    table = k.reshape(cases, -1)
    cost += 20 * (SUSPECT_GAIN * table[:, :-1] < strongest_k[:, None])
    cost = np.where(before * after <= 0, cost, np.inf)
    case, best = np.arange(cases), np.argmin(np.nan_to_num(cost, nan=np.inf), axis=1)
    start_k = table[case, best] + share[case, best] * np.diff(table)[case, best]
    found = np.isfinite(cost[case, best])
    return _newton(
        equations, np.where(found, start_k, level_k), np.where(found, crossing[case, best], 0)
    )


def _is_physical(
    equations: SideForces, roots: _Roots, weakest_k: Floats, strongest_k: Floats
) -> Bools:
    tilt = roots.scale[:, None] * equations.shape[:, 1:]
    acute = (equations.cos + tilt * equations.sin > 0).all(axis=1)
    least = np.where(roots.regular, _LEAST_REGULAR, _LEAST_IRREGULAR)
    sound = (weakest_k >= least * roots.mobilised) & (
        strongest_k <= _GREATEST_GAIN * roots.mobilised
    )
    return acute & sound & (np.abs(roots.scale) < _STEEPEST_SIDE_FORCE)


def _base_shear(equations: SideForces, k: Floats, scale: Floats) -> Floats:
    """The sum of the shear mobilised on the bases."""
    normal = equations.normal(k, scale)
    normal_step = from_last(normal)
    shear_step = scale[:, None] * from_last(normal * equations.shape[:, 1:])
    shear = equations.driving - shear_step * equations.sin - normal_step * equations.cos
    return shear.sum(axis=1)
