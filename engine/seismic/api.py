"""The φp method in the public API."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..keywords import option_of
from ..section import DEFAULT_SLICES, Profile, Section, place_slip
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
) -> SeismicResult:
    """The secant angle φp that one slip needs under shaking, and how it fares with its strength.

    Give `pga` in gal, or `ks` itself; `ks_formula` and `displacement_model` are as in
    `screen_landslides`. The strength is the first that is known of `phi_p` (degrees), the factor
    `f0` (at rest, or under this shaking with `f0_is_seismic`), and `cohesion` (kPa) with `phi`
    (degrees), which override the strata. `input_angle` tilts the shaking down from level, in
    degrees. Raises `CaseError` for a slip that cannot be solved, and `InputError` with no shaking.
    """
    model = option_of("displacement_model", displacement_model, DisplacementModel.__members__)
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
    (check,), _ = check_slips([problem], shaking, shaking.at([0], [0], ""), by_slice=by_slice)
    if check.error is not None:
        raise check.error
    return SeismicResult(**check.values, warnings=[*mass.warnings, *check.notes, *check.warnings])
