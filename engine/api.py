"""The factor of safety of one slip, and its bounds, in the public API."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from . import wedges
from .arrays import Floats
from .errors import InputError
from .methods import Method, SideFunction, Solver, Stability, analyse_mass
from .search import Limits, critical_wedges
from .section import DEFAULT_SLICES, Profile, Section, place_slip
from .text import tr


def safety_factor(
    section: Section,
    slip: Profile,
    *,
    method: Method = Method.MORGENSTERN_PRICE,
    side_function: SideFunction = SideFunction.CONSTANT,
    by_moments: bool = False,
    no_tension: bool = False,
    cohesion: float | None = None,
    phi: float | None = None,
    kh: float = 0.0,
    slices: int = DEFAULT_SLICES,
) -> Stability:
    """Analyse one slip, drawn in either direction.

    `cohesion` (kPa) and `phi` (degrees) override the strata. In Fellenius's methods, `by_moments`
    takes horizontal forces on a circle by their moment, and `no_tension` sets a negative effective
    normal force to zero. The public parts of the result are `factor`, `scale` (λ),
    `yield_coefficient`, `restraint(planned_factor)`, `support` (kN/m) and `warnings`.
    Raises `CaseError`, whose `status` and message say why, for a slip that cannot be solved.
    """
    solver = Solver(method, side_function, by_moments, no_tension)
    mass = place_slip(section, slip)
    return analyse_mass(mass, solver, cohesion=cohesion, phi=phi, kh=kh, slices=slices)


@dataclass(frozen=True)
class WedgeFactors:
    """`fs_min` and `fs_max` are NaN where they do not exist; `warnings` then say why.

    `points` are rows of (chainage, elevation) along the slip, from the crown to the toe.
    """

    fs_min: float
    fs_med: float
    fs_max: float
    points: Floats
    warnings: Sequence[str]


def wedge_bounds(
    section: Section,
    slip: Profile | None = None,
    *,
    search: str | None = None,
    optimise: bool = False,
    cohesion: float | None = None,
    phi: float | None = None,
    kh: float = 0.0,
    slices: int = DEFAULT_SLICES,
    entry_range: tuple[float, float] | None = None,
    exit_range: tuple[float, float] | None = None,
    min_depth: float = 0.0,
    base_level: float | None = None,
) -> WedgeFactors:
    """F with no shear between the wedges, with as safe a shear as the slip's, and with all.

    Give a `slip`, or `search` for the polyline with the lowest "fs_min" or "fs_med", within the
    limits that `critical_surface` takes. `optimise` inclines the interfaces for the lowest
    `fs_med`. `cohesion` (kPa) and `phi` (degrees) override the strata on the slip. Raises
    `CaseError` for a slip that cannot be solved.
    """
    goals = {"fs_min": wedges.Bound.MIN, "fs_med": wedges.Bound.MED}
    given: dict[str, Any] = {"cohesion": cohesion, "phi": phi, "kh": kh, "slices": slices}
    if slip is not None and search is None:
        bounds = wedges.wedge_bounds(place_slip(section, slip), optimise=optimise, **given)
    elif slip is None and search in goals:
        limits = Limits.of(entry_range, exit_range, min_depth, base_level)
        bounds, _ = critical_wedges(section, goals[search], limits, optimise=optimise, **given)
    else:
        raise InputError(tr("Give either a slip, or search as “fs_min” or “fs_med”."))
    least, middle, most = bounds.factors
    return WedgeFactors(least, middle, most, bounds.mass.points, bounds.warnings)
