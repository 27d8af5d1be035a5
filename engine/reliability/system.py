"""A section as a system of slips, drawn or found: its Pf at rest, and through a storm."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Generic, NamedTuple, TypeVar

from ..arrays import Floats, running_total
from ..errors import CaseError, present
from ..methods import Problem, Solver, analyse_mass
from ..progress import Progress, unwatched
from ..search import FactorObjective, Limits
from ..section import DEFAULT_SLICES, Section, SlidingMass
from ..text import tr
from .layer_circles import layer_circles, wet_circle
from .mode import SlipReliability
from .random_slip import RandomSlip
from .sampling import SectionReliability, Settings, section_reliability
from .storm import DEFAULT_WINDOW, Storm, follow_storm
from .surface_layer import SurfaceLayer, top_stratum_depth
from .variables import Correlation, Key, Scatter

Result = TypeVar("Result")


@dataclass
class Member:
    """A slip of a system. One that could not even be posed has only its `error`."""

    slip_id: str
    problem: Problem | None = None
    scatter: Mapping[Key, Scatter] = field(default_factory=dict)
    error: CaseError | None = None
    stratum: int | None = None  # whose base a circle that was found touches, from 1
    warnings: Sequence[str] = ()  # of the search that found it
    slip: RandomSlip | None = None  # once it is solved at its means
    result: SlipReliability | None = None

    @property
    def label(self) -> str:
        return tr("Slip {id}").format(id=self.slip_id)


class CircleSearch(NamedTuple):
    """Where to find the slips of a section that has none drawn."""

    section: Section
    objective: FactorObjective
    limits: Limits
    scatter: Mapping[Key, Scatter]


@dataclass(frozen=True)
class System:
    section_id: str
    slips: Sequence[Member] | CircleSearch
    solver: Solver
    slices: int = DEFAULT_SLICES
    correlations: Sequence[Correlation] = ()


@dataclass
class Assessed(Generic[Result]):
    """`error` says why the section has no result as a whole; some slips may still have theirs."""

    members: list[Member] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    result: Result | None = None
    error: CaseError | None = None

    @property
    def solved(self) -> list[Member]:
        return [member for member in self.members if member.slip is not None]

    @property
    def solution(self) -> Result:
        """The result of a section that is known to have one."""
        return present(self.result)

    @contextmanager
    def attempt(self) -> Iterator[None]:
        try:
            yield
        except CaseError as error:
            self.error = error


class Wetting(NamedTuple):
    """The arguments of `SurfaceLayer`; with no depth, that of the top stratum over the slips."""

    depth: float | None
    porosity: float
    initial_saturation: float
    infiltration: float = 1.0
    half_life: float | None = None
    measured_peak: float | None = None


def assess_system(
    system: System, settings: Settings, progress: Progress = unwatched
) -> Assessed[SectionReliability]:
    """Pf of each slip that can be solved, and of the section if all can."""
    found: Assessed[SectionReliability] = Assessed()
    with found.attempt():
        _gather(system, found, progress)
        _solve_at_means(system, found.members)
        if solved := found.solved:
            slips = [present(member.slip) for member in solved]
            try:
                found.result = section_reliability(slips, settings, system.correlations, progress)
            except CaseError as error:
                for member in solved:
                    member.error = error
                raise
            for member, own in zip(solved, found.result.slips):
                member.result = own
        _require_all(system, found.members)
    return found


def assess_in_storm(
    system: System,
    wetting: Wetting,
    hours: Floats,
    rain: Floats,
    settings: Settings,
    window: float = DEFAULT_WINDOW,
    progress: Progress = unwatched,
) -> Assessed[Storm]:
    """Pf of the section while `rain` (mm) falls between successive `hours`."""
    found: Assessed[Storm] = Assessed()
    with found.attempt():
        _gather(system, found, progress)
        _require_all(system, found.members)
        masses = [present(member.problem).mass for member in found.members]
        depth = top_stratum_depth(masses) if wetting.depth is None else wetting.depth
        layer = SurfaceLayer(depth, *wetting[1:])
        if isinstance(search := system.slips, CircleSearch):
            # Rain can make a shallow circle critical that was not so before it.
            wettest = float(layer.saturation(hours, running_total(rain)).max())
            if (mass := wet_circle(*search[:3], layer, wettest, masses)) is not None:
                found.members.append(_circle(search, mass, len(masses) + 1))
        _solve_at_means(system, found.members, layer)
        _require_all(system, found.members)
        slips = [present(member.slip) for member in found.members]
        found.result = follow_storm(
            slips, hours, rain, settings, system.correlations, window, progress
        )
    return found


def _gather(system: System, found: Assessed[Result], progress: Progress) -> None:
    if isinstance(search := system.slips, CircleSearch):
        circles, found.warnings = layer_circles(*search[:3], lambda share: progress(0))
        for number, (mass, stratum) in enumerate(circles, start=1):
            member = _circle(search, mass, number)
            found.members.append(replace(member, stratum=stratum, warnings=found.warnings))
    else:
        found.members = [replace(member) for member in search]
    if not found.members:
        raise CaseError(
            "no_slip", tr("No slip has this section_id. Draw one, or leave the slips out.")
        )


def _circle(search: CircleSearch, mass: SlidingMass, number: int) -> Member:
    given = search.objective
    return Member(str(number), Problem(mass, given.cohesion, given.phi, given.kh), search.scatter)


def _solve_at_means(
    system: System, members: Sequence[Member], layer: SurfaceLayer | None = None
) -> None:
    for member in members:
        if member.problem is not None:
            mass, cohesion, phi, kh = member.problem
            try:
                central = analyse_mass(
                    mass, system.solver, cohesion=cohesion, phi=phi, kh=kh, slices=system.slices
                )
                member.slip = RandomSlip(central, member.scatter, layer)
            except CaseError as error:
                member.error = error


def _require_all(system: System, members: Sequence[Member]) -> None:
    """A system that lacks a slip would look safer than it is."""
    for member in members:
        if member.error is None:
            continue
        if len(members) == 1:
            raise member.error
        name = tr("Section {id}, slip {slip}").format(id=system.section_id, slip=member.slip_id)
        raise CaseError(
            "incomplete_system",
            tr(
                "The section has no result as a whole, because one of its slips has none "
                "({name}). {reason}"
            ).format(name=name, reason=member.error.message),
        )
