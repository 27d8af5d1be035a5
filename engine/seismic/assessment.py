"""A batch of slips assessed by the φp method, from whatever is known of their strength."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints, per_case
from ..methods.solution import Status, first_status
from ..section import Slices, Strength
from .phi_p import BaseForces, cohesion_of, phi_of


class KnownStrength(NamedTuple):
    """A number or one value a case, NaN where not known. The first known of these sets φp:

    `phi_p` (degrees); `factor`, at rest or, if `factor_is_seismic`, under the shaking; `soil`.
    `cohesion` (kPa), or else `phi`, is the part held when φp is converted to c and φ.
    """

    phi_p: ArrayLike = np.nan
    factor: ArrayLike = np.nan
    factor_is_seismic: bool = False
    soil: Strength = Strength(np.nan, np.nan)
    cohesion: ArrayLike = np.nan
    phi: ArrayLike = np.nan


class Assessment(NamedTuple):
    """One value a case, NaN where it cannot be had. Degrees and kPa."""

    status: Ints
    ks: Floats
    phi_p_lim: Floats  # makes the seismic factor 1
    fs_lim: Floats  # the static factor at that angle
    phi_lim: Floats  # that angle as φ, with the given cohesion
    phi_p: Floats
    fs: Floats
    fs_seis: Floats
    ky: Floats
    sigma: Floats  # the mean effective stress at which φp was set
    c_conv: Floats
    phi_conv: Floats


def assess(
    slices: Slices,
    ks: ArrayLike,
    known: KnownStrength,
    *,
    input_angle: ArrayLike = 0.0,
    by_slice: bool = False,
) -> Assessment:
    """Limiting and present φp with their factors.

    With `by_slice`, each slice has its own angle, from c and φ. Where no cohesion is known the
    angles are all the same, and the two forms agree.
    """
    forces = BaseForces.of(slices, input_angle)
    cases = len(slices)
    shaking, typed, factor, cohesion, phi = (
        np.broadcast_to(np.asarray(values, dtype=float), cases)
        for values in (ks, known.phi_p, known.factor, known.cohesion, known.phi)
    )
    from_soil = np.isnan(typed) & np.isnan(factor)
    state = shaking * (known.factor_is_seismic & np.isnan(typed) & ~from_soil)
    present = np.where(from_soil, forces.factor(known.soil), factor)
    tan_phi_p = np.where(
        np.isnan(typed), forces.tan_phi_p(present, state), np.tan(np.radians(typed))
    )
    tan_limit = forces.tan_phi_p(1.0, shaking)

    def convert(tangent: Floats, under: Floats) -> tuple[Floats, Floats]:
        angle, stress = np.degrees(np.arctan(tangent)), forces.mean_stress(under)
        c = np.where(np.isnan(cohesion), cohesion_of(angle, phi, stress), cohesion)
        friction = np.where(np.isnan(cohesion), phi, phi_of(angle, cohesion, stress))
        possible = (c >= 0) & (friction >= -1e-9)
        return np.where(possible, c, np.nan), np.where(possible, np.abs(friction), np.nan)

    def angles(tangent: Floats, under: Floats, use_soil: ArrayLike) -> Strength:
        if not by_slice:
            return Strength(0.0, tangent)
        c, friction = convert(tangent, under)
        parts = np.nan_to_num(c), np.where(np.isnan(c), tangent, np.tan(np.radians(friction)))
        chosen = (
            np.where(per_case(use_soil), per_case(soil), per_case(part))
            for soil, part in zip(known.soil, parts)
        )
        return forces.slice_angles(Strength(*chosen), under)

    strength = angles(tan_phi_p, state, from_soil)
    status = first_status(
        (~(forces.driving.sum(axis=1) > 1e-9 * slices.weight.sum(axis=1)), Status.NO_DRIVING_FORCE),
        (np.isnan(tan_limit) & np.isfinite(shaking), Status.NO_RESISTANCE),
    )
    results = (
        shaking,
        np.degrees(np.arctan(tan_limit)),
        forces.factor(angles(tan_limit, shaking, False)),
        convert(tan_limit, shaking)[1],
        np.degrees(np.arctan(tan_phi_p)),
        forces.factor(strength),
        forces.factor(strength, shaking),
        forces.yield_coefficient(strength),
        forces.mean_stress(state),
        *convert(tan_phi_p, state),
    )
    return Assessment(status, *(np.where(status == 0, values, np.nan) for values in results))
