"""The plain functions of the public API."""

from __future__ import annotations

from .methods import Method, SideFunction, Solver, Stability, analyse_mass
from .section import DEFAULT_SLICES, Profile, Section, place_slip


def safety_factor(
    section: Section,
    slip: Profile,
    *,
    method: Method = Method.MORGENSTERN_PRICE,
    side_function: SideFunction = SideFunction.CONSTANT,
    cohesion: float | None = None,
    phi: float | None = None,
    kh: float = 0.0,
    slices: int = DEFAULT_SLICES,
) -> Stability:
    """Analyse one slip, drawn in either direction.

    `cohesion` (kPa) and `phi` (degrees) override the strata. The public parts of the result are
    `factor`, `scale` (λ), `yield_coefficient`, `restraint(planned_factor)` and `warnings`.
    Raises `CaseError`, whose `status` and message say why, for a slip that cannot be solved.
    """
    solver = Solver(method, side_function)
    mass = place_slip(section, slip)
    return analyse_mass(mass, solver, cohesion=cohesion, phi=phi, kh=kh, slices=slices)
