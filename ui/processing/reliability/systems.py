"""Each section with its slips, drawn or found, and the scatter of their inputs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from qgis.core import QgsFeature, QgsGeometry

from ....engine.errors import CaseError, present
from ....engine.methods import Stability, analyse_mass
from ....engine.reliability.layer_circles import LayerCircle, layer_circles, wet_circle
from ....engine.reliability.random_slip import RandomSlip
from ....engine.reliability.sampling import Progress, Sampling, Settings
from ....engine.reliability.surface_layer import SurfaceLayer
from ....engine.search import FactorObjective, Limits
from ....engine.section import Section, SlidingMass
from ....engine.text import tr
from ...layers.attributes import attribute, key_of, needed, section_key
from ...layers.geometry import mass_geometry
from ...layers.sites import Site
from ..base.outputs import Row
from ..base.run import Run
from ..sections.inputs import (
    SectionInputs,
    SlipCase,
    StrengthInputs,
    quantity,
    section_name,
    solver_of,
)
from ..stability.search_limits import limits_reader
from .scatter import ScatterInputs


class Member(NamedTuple):
    """A slip of a system."""

    row: Row
    label: str
    slip: RandomSlip


@dataclass
class System:
    """A section, and the rows of all its slips. `cases` are those that were placed."""

    row: Row
    feature: QgsFeature
    site: Site | None = None
    slip_rows: list[Row] = field(default_factory=list)
    cases: list[SlipCase] = field(default_factory=list)

    def require_all_slips(self) -> None:
        """A system that lacks a slip would look safer than it is."""
        for row in self.slip_rows:
            if not row.ok:
                whole = len(self.slip_rows) > 1
                raise CaseError(
                    "incomplete_system" if whole else row.status,
                    tr(
                        "The section has no result as a whole, because one of its slips has none "
                        "({name}). {reason}"
                    ).format(name=row.name, reason=row.messages[0])
                    if whole
                    else row.messages[0],
                )


class RandomInputs:
    """The values of `random_parameters.random_inputs`."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.searches = run.source("SLIPS") is None
        self.inputs = SectionInputs(run, "SECTIONS" if self.searches else "SLIPS")
        self.strengths, self.solver = StrengthInputs(self.inputs), solver_of(run)
        self.scatter = ScatterInputs(self.inputs)
        self.settings = Settings(
            Sampling(run.choice("SAMPLING")),
            run.value("TARGET_COV"),
            run.integer("MAX_SAMPLES"),
            run.integer("SEED"),
        )
        self._kh = quantity(run, "KH", "kh", self.inputs.source)
        self._limits = limits_reader(run, self.inputs.sites.source)
        self.systems = [System(Row(f, section_name(f)), f) for f in self.inputs.sites.features]
        self._drawn: list[Row] = []

    @property
    def slip_rows(self) -> list[Row]:
        """Once `each` is done: the drawn slips in their order, or the circles found."""
        if not self.searches:
            return self._drawn
        return [row for system in self.systems for row in system.slip_rows]

    def each(self) -> Iterator[tuple[System, Progress]]:
        """The sections that have slips, with a function for progress within each."""
        rows: dict[str | None, list[Row]] = defaultdict(list)
        cases: dict[str | None, list[SlipCase]] = defaultdict(list)
        if not self.searches:
            self._drawn, placed = self.inputs.slips(0.05)
            for row in self._drawn:
                rows[section_key(row.feature)].append(row)
            for case in placed:
                cases[case.site.key].append(case)
        span = 0.85 / max(len(self.systems), 1)
        for index, system in enumerate(self.systems):

            def progress(share: float, start: float = 0.05 + index * span) -> None:
                self.run.progress(start + span * share)

            progress(0)
            with system.row.attempt():
                site = system.site = self.inputs.sites.site(section_key(system.feature))
                system.slip_rows, system.cases = rows[site.key], cases[site.key]
                if self.searches:
                    self._search(system, site, progress)
                if not system.slip_rows:
                    raise CaseError(
                        "no_slip",
                        tr("No slip has this section_id. Draw one, or leave the slips out."),
                    )
            if system.row.ok:
                yield system, progress
            elif self.searches:
                row = system.row
                system.slip_rows = [
                    Row(row.feature, row.name, {}, QgsGeometry(), row.status, row.messages[:])
                ]
        self.scatter.warn_of_unused()

    def members(self, system: System, layer: SurfaceLayer | None = None) -> list[Member]:
        """The slips that can be solved at their means; the rows of the others say why not."""
        members = []
        for case in system.cases:
            with case.row.attempt():
                strength = self.strengths.of(case.feature)
                central = self._solve(case.mass, case.feature)
                slip = RandomSlip(
                    central, self.scatter.of(case.site, case.feature, strength), layer
                )
                case.row.values["strength"] = strength.origin
                case.row.messages += self.strengths.warnings(case.feature, self.solver)
                case.row.messages += [*central.warnings, *slip.warnings]
                name = case.row.values.get("slip_id") or key_of(attribute(case.feature, "slip_id"))
                label = tr("Slip {id}").format(id=name or f"#{case.feature.id()}")
                members.append(Member(case.row, label, slip))
        return members

    def _solve(self, mass: SlidingMass, feature: QgsFeature) -> Stability:
        cohesion, phi, _ = self.strengths.of(feature)
        kh, slices = needed(self._kh(feature), "KH"), self.inputs.slices
        return analyse_mass(mass, self.solver, cohesion=cohesion, phi=phi, kh=kh, slices=slices)

    def add_wet_circle(self, system: System, layer: SurfaceLayer, saturation: float) -> None:
        """Rain can make a shallow circle critical that was not so before it."""
        known = [case.mass for case in system.cases]
        mass = wet_circle(*self._search_of(present(system.site)), layer, saturation, known)
        if mass is not None:
            _add_circle(system, present(system.site), LayerCircle(mass, None), [])

    def _search(self, system: System, site: Site, progress: Progress) -> None:
        circles, warnings = layer_circles(*self._search_of(site), lambda share: progress(0))
        system.row.messages += warnings
        for circle in circles:
            _add_circle(system, site, circle, warnings)

    def _search_of(self, site: Site) -> tuple[Section, FactorObjective, Limits]:
        feature = site.feature
        cohesion, phi, _ = self.strengths.of(feature)
        kh = needed(self._kh(feature), "KH")
        return (
            self.inputs.section(site, feature),
            FactorObjective(self.solver, cohesion, phi, kh, self.inputs.slices),
            self._limits(feature),
        )


def _add_circle(system: System, site: Site, circle: LayerCircle, warnings: list[str]) -> None:
    slip_id = len(system.cases) + 1
    row = Row(
        site.feature,
        tr("Section {id}, slip {slip}").format(id=site.key, slip=slip_id),
        {"slip_id": slip_id, "stratum": circle.stratum},
        mass_geometry(site.alignment, circle.mass),
        messages=[*site.warnings, *warnings],
    )
    system.slip_rows.append(row)
    system.cases.append(SlipCase(row, site.feature, site, circle.mass))
