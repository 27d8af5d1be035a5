"""A batch of slips assessed by the φp method, from whatever is known of their strength."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Bools, Floats, Ints, per_case
from ..section import Slices, Strength
from .outcomes import Note, SeismicStatus, first_failure, flags
from .phi_p import BaseForces, cohesion_of, phi_of

_ROUNDING = 1e-9


class KnownStrength(NamedTuple):
    """Each a number or one value a case, NaN where not known. The first known of these is used:

    `phi_p` (degrees); `factor`, at rest or, if `factor_is_seismic`, under the first scenario;
    `cohesion` (kPa) with `phi` (degrees), which may also be shaped (cases, slices).
    When φp is converted to c and φ, `cohesion` is held if it is known, or else `phi`.
    """

    phi_p: ArrayLike = np.nan
    factor: ArrayLike = np.nan
    cohesion: ArrayLike = np.nan
    phi: ArrayLike = np.nan
    factor_is_seismic: bool = False


class Assessment(NamedTuple):
    """One value a case, NaN where it cannot be had. Degrees and kPa.

    `status`, a `SeismicStatus`, is that of the first scenario; `notes` are `Note` flags.
    """

    status: Ints
    notes: Ints
    # These four are shaped (scenarios, cases).
    phi_p_lim: Floats  # makes the seismic factor 1
    fs_lim: Floats  # the static factor at that angle
    phi_lim: Floats  # that angle as φ, with the known cohesion
    fs_seis: Floats
    phi_p: Floats
    fs: Floats
    ky: Floats
    sigma: Floats  # the mean effective stress at which φp was set
    c_conv: Floats
    phi_conv: Floats
    strength: Strength  # on the bases: what gave fs, fs_seis and ky
    limit_strength: Strength  # on the bases: what gave the first scenario's fs_lim


def assess(
    slices: Slices,
    ks: ArrayLike,
    known: KnownStrength | None = None,
    *,
    input_angle: ArrayLike = 0.0,
    by_slice: bool = False,
) -> Assessment:
    """Limiting and present φp with their factors. `ks` broadcasts to (scenarios, cases).

    A φp, given or back-calculated, stays the same at rest and under shaking. Known c and φ do
    too, so their factors are Fellenius's, and `phi_p` is their secant angle at rest.
    With `by_slice`, φp is converted to c and φ, and from those to an angle for each slice.
    """
    given = known or KnownStrength()
    cases = len(slices)
    shaking = np.atleast_2d(np.asarray(ks, dtype=float))
    shaking = np.broadcast_to(shaking, (len(shaking), cases))
    with np.errstate(all="ignore"):
        forces = BaseForces.of(slices, input_angle)
        batch = _Batch(forces, given, cases, by_slice)
        usable = np.where((shaking >= 0) & (shaking <= 3), shaking, np.nan)
        tan_limit, fs_lim, phi_lim = np.stack([batch.limit(row) for row in usable], axis=1)
        state = np.where(batch.from_factor & given.factor_is_seismic, usable[0], 0.0)
        tan_phi_p = batch.present_tangent(state)
        strength = batch.present_strength(tan_phi_p, state)
        uniform = all(per_case(part).shape[1] == 1 for part in strength)
        bases = batch.totals if uniform else forces
        fs, ky = bases.factor(strength), bases.yield_coefficient(strength)
        # With strength known, a factor is missing only where nothing is left to resist.
        fs_seis = np.array([np.nan_to_num(bases.factor(strength, row)) for row in usable])
        fs_seis[np.isnan(tan_limit) | np.isnan(fs)] = np.nan
        c_conv, phi_conv = batch.converted(tan_phi_p, state)
        at_limit = batch.angles(tan_limit[0], usable[0])
        sigma = batch.totals.mean_stress(state)
        driving = np.minimum(batch.totals.driving, batch.totals.driving_at(usable[0]))[:, 0]
        pull = batch.totals.pull[:, 0]
        held = (pull > 0) & (pull >= batch.totals.driving_at(usable[0])[:, 0])
        held |= (pull > 0) & batch.from_factor & np.isnan(tan_phi_p)

    angle = np.broadcast_to(np.asarray(input_angle, dtype=float), cases)
    status = first_failure(
        (np.isnan(shaking[0]), SeismicStatus.NO_SHAKING),
        (np.isnan(usable[0]) | ~(np.abs(angle) <= 90), SeismicStatus.BAD_SHAKING),
        (_impossible(given, cases), SeismicStatus.BAD_STRENGTH),
        (~(driving > _ROUNDING * slices.weight.sum(axis=1)), SeismicStatus.NO_DRIVING_FORCE),
        (~(batch.totals.normal[:, 0] > 0), SeismicStatus.NO_RESISTANCE),
        (held, SeismicStatus.HELD),
        (np.isnan(tan_limit[0]), SeismicStatus.LIFTED_OFF),
        (batch.has_strength & np.isnan(fs), SeismicStatus.NO_RESISTANCE),
    )
    notes = flags(
        (~batch.has_strength & (known is not None), Note.NO_STRENGTH),
        (ky == 0, Note.FAILS_AT_REST),
        (batch.has_strength & np.isnan(ky), Note.NEVER_YIELDS),
        (batch.has_strength & batch.holds_part & np.isnan(c_conv), Note.NO_CONVERSION),
        (np.isfinite(batch.mean_cohesion) & np.isnan(phi_lim[0]), Note.NO_LIMIT_CONVERSION),
        (np.isnan(tan_limit), Note.SCENARIO_UNSOLVED),
    )
    blank = np.where(status == 0, 0.0, np.nan)
    results = (
        *(_degrees(tan_limit), fs_lim, phi_lim, fs_seis),
        *(_degrees(tan_phi_p), fs, ky, sigma, c_conv, phi_conv),
    )
    blanked = dict(zip(Assessment._fields[2:], (values + blank for values in results)))
    return Assessment(
        status, notes * (status == 0), strength=strength, limit_strength=at_limit, **blanked
    )


class _Batch:
    """The forces and the known strength of the cases, and the angles that follow from them."""

    def __init__(self, forces: BaseForces, known: KnownStrength, cases: int, by_slice: bool):
        self.forces, self.totals, self.by_slice = forces, forces.totals(), by_slice
        self.phi_p, self.factor = (
            np.broadcast_to(np.asarray(values, dtype=float), cases) for values in known[:2]
        )
        self.cohesion = per_case(known.cohesion)
        self.tan_phi = np.tan(np.radians(per_case(known.phi)))
        self.mean_cohesion = np.broadcast_to(_mean(self.cohesion, forces.length), cases)
        self.mean_phi = np.broadcast_to(_degrees(_mean(self.tan_phi, forces.normal)), cases)
        self.holds_part = ~(np.isnan(self.mean_cohesion) & np.isnan(self.mean_phi))
        self.from_factor = np.isnan(self.phi_p) & ~np.isnan(self.factor)
        has_soil = ~np.isnan(self.mean_cohesion + self.mean_phi)
        self.from_soil = np.isnan(self.phi_p) & np.isnan(self.factor) & has_soil
        self.has_strength = ~np.isnan(self.phi_p) | self.from_factor | self.from_soil

    def limit(self, ks: Floats) -> Floats:
        """tan φp at the limit under `ks`, the static factor at it, and the φ that goes with it."""
        tangent = self.totals.tan_phi_p(1.0, ks)
        bases = self.forces if self.by_slice else self.totals
        phi = phi_of(_degrees(tangent), self.mean_cohesion, self.totals.mean_stress(ks))
        return np.array([tangent, bases.factor(self.angles(tangent, ks)), _not_negative(phi)])

    def present_tangent(self, state: Floats) -> Floats:
        secant = np.tan(np.radians(self.mean_phi)) + self.mean_cohesion / self.totals.mean_stress()
        return np.select(
            [self.from_soil, self.from_factor],
            [secant, self.totals.tan_phi_p(self.factor, state)],
            np.tan(np.radians(self.phi_p)),
        )

    def present_strength(self, tangent: Floats, state: Floats) -> Strength:
        angles = self.angles(tangent, state)
        if not self.from_soil.any():
            return angles
        pairs = zip((self.cohesion, self.tan_phi), angles)
        return Strength(*(np.where(self.from_soil[:, None], a, per_case(b)) for a, b in pairs))

    def converted(self, tangent: Floats, ks: Floats) -> tuple[Floats, Floats]:
        """The c and φ that equal this φp at the mean stress under `ks`; NaN if one is negative."""
        angle, stress = _degrees(tangent), self.totals.mean_stress(ks)
        held = ~np.isnan(self.mean_cohesion)
        c = np.where(held, self.mean_cohesion, cohesion_of(angle, self.mean_phi, stress))
        phi = np.where(held, phi_of(angle, self.mean_cohesion, stress), self.mean_phi)
        c, phi = _not_negative(c), _not_negative(phi)
        return c + 0 * phi, phi + 0 * c

    def angles(self, tangent: Floats, ks: Floats) -> Strength:
        """The strength on the bases for an average tan φp that was set under `ks`."""
        if not self.by_slice:
            return Strength(0.0, tangent)
        c, phi = self.converted(tangent, ks)
        parts = Strength(np.nan_to_num(c), np.where(np.isnan(c), tangent, np.tan(np.radians(phi))))
        return self.forces.slice_angles(parts, ks)


def _impossible(known: KnownStrength, cases: int) -> Bools:
    ranges = ((1e-6, 89), (0.01, 100), (0, 1e7), (0, 89 + _ROUNDING))
    found = np.zeros(cases, dtype=bool)
    for values, (lowest, highest) in zip(known, ranges):
        found |= ((per_case(values) < lowest) | (per_case(values) > highest)).any(axis=1)
    return found


def _mean(values: Floats, weights: Floats) -> Floats:
    if values.shape[1] == 1:
        return values[:, 0]
    return (values * weights).sum(axis=1) / weights.sum(axis=1)


def _not_negative(values: Floats) -> Floats:
    return np.where(values >= -_ROUNDING, np.abs(values), np.nan)


def _degrees(tangent: Floats) -> Floats:
    return np.degrees(np.arctan(tangent))
