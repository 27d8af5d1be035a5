"""Back analysis in the public API."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import InputError
from ..methods import Method, SideFunction, Solver, Stability, Status
from ..section import DEFAULT_SLICES, Profile, Section, Stratum, place_slip
from ..text import tr
from .analysis import analyse, strata_with
from .problem import Observation, Procedure, Settings, StrengthBounds


@dataclass(frozen=True)
class BackAnalysis:
    """The strengths of one slip, in kPa and degrees.

    `cohesion` and `phi` are None after a layered optimisation, whose answer is in `strata`; else
    every stratum there has that pair. `c_max` and `phi_max` are the ends of the c–tan φ curve,
    None where the method cannot reach them. `quality` is "clear", "sensitive" or "poor"
    (`warnings` say why), or "assumed". `stability` is the slip solved with the answer, as
    `safety_factor` returns it.
    """

    cohesion: float | None
    phi: float | None
    c_max: float | None
    phi_max: float | None
    strata: Sequence[Stratum]
    quality: str
    warnings: Sequence[str]
    stability: Stability


def back_analyse(
    section: Section,
    slip: Profile,
    *,
    f0: float = 1.0,
    procedure: Procedure = Procedure.FIXED_ENDS,
    method: Method = Method.MORGENSTERN_PRICE,
    side_function: SideFunction = SideFunction.CONSTANT,
    by_moments: bool = False,
    no_tension: bool = False,
    cohesion: float | None = None,
    phi: float | None = None,
    kh: float = 0.0,
    steps: Sequence[float] | None = None,
    bounds: Sequence[StrengthBounds] = (),
    slices: int = DEFAULT_SLICES,
) -> BackAnalysis:
    """The c and φ that give one slip, drawn in either direction, its present factor `f0`.

    `steps` are the β or Δh (m) of the trial surfaces, each tried on both sides. `cohesion` (kPa;
    by the thickness rule if None) is for `GIVEN_COHESION`, and `phi` (degrees) for
    `GIVEN_FRICTION`. `OPTIMISATION` seeks the strengths of the strata that are None or have
    `bounds`, which run from the top stratum down. Raises `CaseError`, whose `status` and message
    say why, where there is no answer.
    """
    settings = Settings(Solver(method, side_function, by_moments, no_tension), procedure, steps)
    stray_cohesion = cohesion is not None and procedure != Procedure.GIVEN_COHESION
    if stray_cohesion or (phi is not None) != (procedure == Procedure.GIVEN_FRICTION):
        raise InputError(
            tr("Give cohesion only with GIVEN_COHESION, and phi with GIVEN_FRICTION and no other.")
        )
    if bounds and (procedure != Procedure.OPTIMISATION or len(bounds) > len(section.strata)):
        raise InputError(tr("Give bounds only with OPTIMISATION, and at most one a stratum."))
    seen = Observation(place_slip(section, slip), f0, kh, cohesion, phi, bounds, slices)
    (found,) = analyse(settings, [seen])
    answer, curve = found.answer, found.estimate.curve
    if answer is None or found.check is None:
        raise found.estimate.error or Status.NOT_CONVERGED.error()
    return BackAnalysis(
        cohesion=None if answer.is_layered else answer.cohesions[0],
        phi=None if answer.is_layered else answer.phis[0],
        c_max=None if math.isnan(curve.c_max) else curve.c_max,
        phi_max=None if math.isnan(curve.phi_max) else curve.phi_max,
        strata=strata_with(section.strata, answer),
        quality=str(found.quality),
        warnings=found.warnings,
        stability=found.check,
    )
