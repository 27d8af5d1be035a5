"""The φp method in the public API."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..keywords import option_of
from ..section import DEFAULT_SLICES, Profile, Section, place_slip
from .accelerogram import Accelerogram
from .coefficient import KsLaw
from .newmark import DisplacementModel
from .shaking import Scenario, Shaking
from .slips import SeismicProblem, check_slips


@dataclass(frozen=True)
class SeismicResult:
    """The fields of `suberi:seismicphip`, NaN where there is none; degrees, kPa, gal and cm."""

    pga_gal: float
    ks: float
    phi_p_lim: float
    fs_lim: float
    phi_lim: float
    phi_p: float
    fs: float
    fs_seis: float
    ky: float
    pga_fail: float
    disp_cm: float
    disp_lo: float
    disp_hi: float
    sigma: float
    c_conv: float
    phi_conv: float
    warnings: Sequence[str]
    rec_cm: float = math.nan
    rec_pos: float = math.nan
    rec_neg: float = math.nan
    rec_pga: float = math.nan


def seismic_phi_p(
    section: Section,
    slip: Profile,
    *,
    pga: float | None = None,
    ks: float | None = None,
    ks_formula: str | tuple[float, float] = "noda_uwabe",
    phi_p: float | None = None,
    f0: float | None = None,
    f0_is_seismic: bool = False,
    cohesion: float | None = None,
    phi: float | None = None,
    by_slice: bool = False,
    input_angle: float = 0.0,
    displacement_model: str = "jibson",
    magnitude: float | None = None,
    slices: int = DEFAULT_SLICES,
    record: tuple[ArrayLike, ArrayLike] | None = None,
) -> SeismicResult:
    """The secant angle φp that one slip needs under shaking, and how it fares with its strength.

    Give `pga` in gal, or `ks` itself; `ks_formula` and `displacement_model` are as in
    `screen_landslides`. The strength is the first that is known of `phi_p` (degrees), the factor
    `f0` (at rest, or under this shaking with `f0_is_seismic`), and `cohesion` (kPa) with `phi`
    (degrees), which override the strata. `input_angle` tilts the shaking down from level, in
    degrees.

    `record` is times (s) and accelerations (gal) along the section. It moves a rigid block of the
    slip's ky by `rec_pos`, or reversed by `rec_neg`; `rec_cm` is the greater. Its peak serves
    where there is no `pga`.

    Raises `CaseError` for a slip that cannot be solved, and `InputError` with no shaking.
    """
    model = option_of("displacement_model", displacement_model, DisplacementModel.__members__)
    recorded = None
    if record is not None:
        time, acceleration = (np.asarray(values, dtype=float) for values in record)
        recorded = Accelerogram(time, acceleration[None])
        pga = recorded.peak if pga is None else pga
    shaking = Shaking([Scenario(pga, ks, magnitude)], law=KsLaw.named(ks_formula), model=model)
    mass = place_slip(section, slip)
    problem = SeismicProblem(
        mass,
        phi_p,
        f0 if phi_p is None else None,
        cohesion,
        phi,
        f0_is_seismic,
        holds_phi=cohesion is None and phi is not None,
        input_angle=input_angle,
        slice_count=slices,
    )
    motion = shaking.at([0], [0], "")
    (check,), _ = check_slips([problem], shaking, motion, by_slice=by_slice, record=recorded)
    if check.error is not None:
        raise check.error
    values = {name: value for name, value in check.values.items() if name != "rec_azim"}
    return SeismicResult(**values, warnings=[*mass.warnings, *check.notes, *check.warnings])
