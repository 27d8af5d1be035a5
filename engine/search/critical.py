"""The critical surface of a section by one of the methods."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..arrays import Floats, round_step
from ..errors import CaseError, InputError
from ..methods import Method, SideFunction, Solver, Stability, analyse_mass
from ..progress import Progress, unwatched
from ..section import DEFAULT_SLICES, Circles, Section, SlidingMass, check_quantity
from ..text import tr
from ..wedges import Bound, wedge_bounds
from .circles import search_circles
from .found import Found, shallow_warning, thickness, within
from .limits import Limits
from .objective import FactorObjective
from .polylines import search_polylines

# More slices than this move F too little to move the surface.
_MOST_TRIAL_SLICES = 100
_LEAST_SHARE_OF_WEDGES = 0.87
_NOTABLY_LOWER = 0.97
_SAME_VALUE = 0.02
_LEAST_SIZE, _SIZE_SHARE = 1.0, 0.05  # m, and of the relief


class Shape(IntEnum):
    """The shapes of a search. Their numbers are public: only ever append."""

    CIRCLE = 0
    POLYLINE = 1

    @property
    def label(self) -> str:
        return (tr("Circle"), tr("Polyline"))[self]


@dataclass(frozen=True)
class CriticalSurface:
    """What a search found. `critical_surface` says which parts are public."""

    stability: Stability
    found: Found
    objective: FactorObjective
    limits: Limits
    shape: Shape
    deeper: CriticalSurface | None = None  # beside a failure at the edge of a load

    @property
    def factor(self) -> float:
        return self.stability.factor

    @property
    def scale(self) -> float:
        """λ, or NaN."""
        return self.stability.scale

    @property
    def yield_coefficient(self) -> float:
        """The kh at which F = 1 on this surface; another may yield sooner."""
        return self.stability.yield_coefficient

    def restraint(self, planned_factor: float) -> float:
        """Force (kN/m) that this surface needs for the planned factor."""
        return self.stability.restraint(planned_factor)

    @property
    def warnings(self) -> list[str]:
        return self.stability.warnings

    @cached_property
    def points(self) -> Floats:
        """Rows of (chainage, elevation) from the crown to the toe."""
        return self.stability.mass.points

    @property
    def measures(self) -> dict[str, Any]:
        """Where the surface lies, under the names of the toolbox's fields."""
        mass = self.stability.mass
        values = {
            "x_crown": self.points[0, 0],
            "x_toe": self.points[-1, 0],
            "thickness": thickness(mass),
            "on_limit": ",".join(self.found.limits_met) or None,
            "trials": self.found.tried,
            "fs_deep": self.deeper and self.deeper.factor,
        }
        if isinstance(circle := mass.surface, Circles):
            values["centre_x"] = mass.direction * circle.centre_x[0]
            values.update(centre_z=circle.centre_z[0], radius=circle.radius[0])
        return values

    def without_trials(self) -> CriticalSurface:
        return replace(
            self,
            found=replace(self.found, trials=()),
            deeper=self.deeper and self.deeper.without_trials(),
        )


def critical_surface(
    section: Section,
    *,
    shape: Shape = Shape.CIRCLE,
    method: Method = Method.MORGENSTERN_PRICE,
    side_function: SideFunction = SideFunction.CONSTANT,
    by_moments: bool = False,
    no_tension: bool = False,
    cohesion: float | None = None,
    phi: float | None = None,
    kh: float = 0.0,
    slices: int = DEFAULT_SLICES,
    entry_range: tuple[float, float] | None = None,
    exit_range: tuple[float, float] | None = None,
    min_depth: float = 0.0,
    base_level: float | None = None,
    planned_factor: float | None = None,
) -> CriticalSurface:
    """Find the slip with the lowest F, whichever way the slope faces.

    The ranges are the chainages allowed for the crown and the toe, `min_depth` is the least
    vertical thickness and `base_level` the lowest elevation, all in metres. With `planned_factor`
    it finds the slip that needs the greatest restraint instead. `cohesion` (kPa) and `phi`
    (degrees) override the strata.

    The result has `points`, and `factor`, `scale`, `yield_coefficient`, `restraint` and
    `warnings` as `safety_factor` gives them. Raises `CaseError` if no slip can be solved, and
    `InputError` for Bishop's method on polylines.
    """
    objective = FactorObjective(
        Solver(method, side_function, by_moments, no_tension),
        cohesion,
        phi,
        kh,
        slices,
        planned_factor,
    )
    limits = Limits.of(entry_range, exit_range, min_depth, base_level)
    return find_critical(section, objective, limits, Shape(shape))


def check_shape(solver: Solver, shape: Shape) -> None:
    if shape is Shape.POLYLINE and solver.method is Method.BISHOP:
        raise InputError(
            tr(
                "Bishop's method needs a circle. Search for circles, or use Morgenstern-Price, "
                "Spencer or Janbu for polylines."
            )
        )


def find_critical(
    section: Section,
    objective: FactorObjective,
    limits: Limits,
    shape: Shape,
    progress: Progress = unwatched,
) -> CriticalSurface:
    check_shape(objective.solver, shape)
    section = checked_section(section, objective)
    critical = _critical(section, objective, limits, shape, progress)
    if not limits.min_depth and (edge := _load_edge_failed(critical.stability.mass)) is not None:
        return _with_a_deeper(section, critical, objective, edge, progress)
    return critical


def _some_size(section: Section) -> float:
    """The depth from which a slip is one of the slope, and not of the ground under a load."""
    return round_step(max(_LEAST_SIZE, _SIZE_SHARE * float(np.ptp(section.ground.z))))


def _load_edge_failed(mass: SlidingMass) -> float | None:
    """The chainage of the edge of a load, if the mass is no more than a bit of ground there."""
    start, end, size = mass.surface.start[0], mass.surface.end[0], _some_size(mass.section)
    reach = 0.25 * (end - start)
    edges = [x for x in mass.section.load_ends if start - reach <= x <= end + reach]
    is_small = end - start < 2 * size and thickness(mass) < size / 2
    return mass.direction * edges[0] if edges and is_small else None


def _with_a_deeper(
    section: Section,
    critical: CriticalSurface,
    objective: FactorObjective,
    edge: float,
    progress: Progress,
) -> CriticalSurface:
    """Say what so small a slip is, and give the lowest of some size beside it."""
    mass, depth, deeper = critical.stability.mass, _some_size(section), None
    notes = [
        tr(
            "This is a bearing failure at the edge of the load at chainage {chainage:.1f} m, only "
            "{width:.2f} m wide, and not a slide of the slope. Check the ground's bearing capacity."
        ).format(chainage=edge, width=mass.surface.end[0] - mass.surface.start[0])
    ]
    with suppress(CaseError):
        limits = replace(critical.limits, min_depth=depth)
        deeper = _critical(section, objective, limits, critical.shape, progress)
        notes.append(
            tr(
                "The lowest slip at least {depth:g} m deep has F = {factor:.3f}, from chainage "
                "{crown:.1f} to {toe:.1f} m."
            ).format(
                depth=depth,
                factor=deeper.factor,
                crown=deeper.points[0, 0],
                toe=deeper.points[-1, 0],
            )
        )
    notes += [text for text in mass.warnings if text != shallow_warning()]
    stability = replace(critical.stability, mass=replace(mass, warnings=tuple(notes)))
    met = tuple(dict.fromkeys([*critical.found.limits_met, "load_edge"]))
    return replace(
        critical, stability=stability, found=replace(critical.found, limits_met=met), deeper=deeper
    )


def _critical(
    section: Section, objective: FactorObjective, limits: Limits, shape: Shape, progress: Progress
) -> CriticalSurface:
    if objective.slices > _MOST_TRIAL_SLICES:
        # A root that is only just there may go when the slices change; then all must be as fine.
        with suppress(CaseError):
            coarse = replace(objective, slices=_MOST_TRIAL_SLICES)
            critical = _solved(section, coarse, objective.slices, limits, shape, progress)
            mass, fine = critical.found.mass, replace(critical.objective, slices=objective.slices)
            if within(fine(mass.section, mass.surface), critical.found.value, _SAME_VALUE)[0]:
                return critical
    return _solved(section, objective, objective.slices, limits, shape, progress)


def _solved(
    section: Section,
    trial: FactorObjective,
    slices: int,
    limits: Limits,
    shape: Shape,
    progress: Progress,
) -> CriticalSurface:
    found, notes = _search(section, trial, limits, shape, progress)
    stands = trial.planned_factor is not None and found.value >= 0
    if stands:
        trial = replace(trial, planned_factor=None)
        found, notes = _search(section, trial, limits, shape, progress)
    if trial.solver.method.is_rigorous:
        # Where lower surfaces have no root, a search ends on one whose root is about to vanish.
        firm = replace(trial, firm_roots=True)
        if np.isnan(firm(found.mass.section, found.mass.surface)[0]):
            notes.append(
                tr(
                    "This method only just has a solution on this surface, and may have none with "
                    "other slices. Add a tension crack, or compare with another method."
                )
            )
            with suppress(CaseError):
                other, other_notes = _search(section, firm, limits, shape, progress)
                if within(np.array(other.value), found.value, _SAME_VALUE):
                    found, notes = other, other_notes
        notes += _unsolved_circles(section, trial, limits, found)
    if stands:
        notes.insert(0, tr("No surface needs restraint, so this is the one with the lowest F."))
    notes += _unresisted_bends(found, trial)
    stability = analyse_mass(
        replace(found.mass, warnings=(*notes, *found.mass.warnings)),
        trial.solver,
        cohesion=trial.cohesion,
        phi=trial.phi,
        kh=trial.kh,
        slices=slices,
    )
    return CriticalSurface(stability, found, trial, limits, shape)


def checked_section(section: Section, objective: FactorObjective) -> Section:
    """The section to search. Raises `CaseError` for a strength that is missing or impossible."""
    check_quantity("c", objective.cohesion)
    check_quantity("phi", objective.phi)
    check_quantity("kh", objective.kh)
    check_quantity("planned_fs", objective.planned_factor)
    is_typed = (objective.cohesion, objective.phi) != (None, None)
    for number, stratum in zip(section.orders, section.strata[: section.soils]):
        if stratum.power and not is_typed:
            continue
        if stratum.is_fill and None in (stratum.cohesion, stratum.phi):
            text = tr(
                "The fill {name} has no strength, and a search may cross it. Give it c and phi."
            )
            raise CaseError("no_strength", text.format(name=stratum.name))
        # Trials would go round such a stratum as if it were rock.
        if (objective.cohesion is None and stratum.cohesion is None) or (
            objective.phi is None and stratum.phi is None
        ):
            raise CaseError(
                "no_strength",
                tr(
                    "Stratum {name} has no strength, and a search may cross any stratum. "
                    "Give every stratum c and phi, or type c and φ."
                ).format(name=stratum.name or number),
            )
    return section.with_mass_strength(objective.cohesion, objective.phi)


def _search(
    section: Section,
    objective: FactorObjective,
    limits: Limits,
    shape: Shape,
    progress: Progress,
) -> tuple[Found, list[str]]:
    if shape is Shape.CIRCLE:
        return search_circles(section, objective, limits, progress=progress), []
    guide, notes = None, []
    if objective.solver.method.is_fellenius:
        guide = replace(objective, solver=Solver(Method.JANBU_SIMPLIFIED))
    found = search_polylines(section, objective, limits, guide=guide, progress=progress)
    if found.mass.is_circle:
        notes.append(tr("No polyline is worse than the critical circle, so this is that circle."))
    elif guide is not None:
        notes.append(
            tr(
                "The polyline was shaped by Janbu's method, because Fellenius's F falls without "
                "limit on shapes that cannot slide."
            )
        )
    return found, notes


def _unresisted_bends(found: Found, objective: FactorObjective) -> list[str]:
    """In clay a search finds bends that the methods pass with no work done inside the mass."""
    mass = found.mass
    if mass.is_circle:
        return []
    factor = replace(objective, planned_factor=None)(mass.section, mass.surface)[0]
    solve = partial(
        wedge_bounds, mass, cohesion=objective.cohesion, phi=objective.phi, kh=objective.kh
    )
    with suppress(CaseError):
        # Vertical interfaces are quick, and optimised ones can only lower F_med.
        if factor >= _LEAST_SHARE_OF_WEDGES * solve().factors[Bound.MED]:
            return []
    with suppress(CaseError):
        wedges = solve(optimise=True, coarse=mass.section.is_surveyed).factors[Bound.MED]
        if factor < _LEAST_SHARE_OF_WEDGES * wedges:
            text = tr(
                "F may be far too low: the mass must shear inside to pass the bends of "
                "this polyline, and the wedge method, which counts that, gives "
                "{factor:.3f} on it. Compare with the critical circle, or search by "
                "“Wedge bounds”."
            )
            return [text.format(factor=wedges)]
    return []


def _unsolved_circles(
    section: Section, objective: FactorObjective, limits: Limits, found: Found
) -> list[str]:
    """A rigorous method may have no root on the very circles that matter."""
    bishop = replace(objective, solver=Solver(Method.BISHOP))
    with suppress(CaseError):
        other = search_circles(section, bishop, limits, polish=False)
        mass = other.mass
        margin = (1 - _NOTABLY_LOWER) * abs(found.value)
        if other.value < found.value - margin and np.isnan(
            objective(mass.section, mass.surface)[0]
        ):
            factor = replace(bishop, planned_factor=None)(mass.section, mass.surface)[0]
            return [
                tr(
                    "This method has no solution on some worse circles, so the result may be "
                    "unsafe: Bishop's method gives F = {factor:.3f} on one. Add a tension crack, "
                    "or search by Bishop or Janbu."
                ).format(factor=factor)
            ]
    return []
