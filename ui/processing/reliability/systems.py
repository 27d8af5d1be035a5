"""Each section with its slips, drawn or found, and the scatter of their inputs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsFeature, QgsGeometry

from ....engine.errors import CaseError, present
from ....engine.methods import Problem
from ....engine.progress import Progress, part_of
from ....engine.reliability import Assessed, CircleSearch, Member, Sampling, Settings, System
from ....engine.search import FactorObjective
from ....engine.text import tr
from ...layers.attributes import needed, section_key
from ...layers.geometry import mass_geometry
from ...layers.site import Site
from ..base.outputs import Row
from ..base.run import Run
from ..sections.inputs import (
    SectionInputs,
    SlipCase,
    StrengthInputs,
    quantity,
    section_name,
    slip_key,
    solver_of,
)
from ..stability.search_limits import limits_reader
from .scatter import ScatterInputs


@dataclass
class SystemRows:
    """The row of a section, and those of all its slips. `cases` are the slips that were placed."""

    row: Row
    feature: QgsFeature
    site: Site | None = None
    slip_rows: list[Row] = field(default_factory=list)
    cases: list[SlipCase] = field(default_factory=list)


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
        self.systems = [SystemRows(Row(f, section_name(f)), f) for f in self.inputs.sites.features]
        self._drawn: list[Row] = []

    @property
    def slip_rows(self) -> list[Row]:
        """Once `each` is done: the drawn slips in their order, or the circles found."""
        if not self.searches:
            return self._drawn
        return [row for system in self.systems for row in system.slip_rows]

    def each(self) -> Iterator[tuple[SystemRows, System, Progress]]:
        """The sections that can be posed, with a function for progress within each."""
        rows: dict[str | None, list[Row]] = defaultdict(list)
        cases: dict[str | None, list[SlipCase]] = defaultdict(list)
        if not self.searches:
            self._drawn, placed = self.inputs.slips(0.05)
            for row in self._drawn:
                rows[section_key(row.feature)].append(row)
            for case in placed:
                cases[case.site.key].append(case)
        span = 0.85 / max(len(self.systems), 1)
        for index, own in enumerate(self.systems):
            progress = part_of(self.run.progress, 0.05 + index * span, 0.05 + (index + 1) * span)
            progress(0)
            try:
                site = own.site = self.inputs.sites.site(section_key(own.feature))
                own.slip_rows, own.cases = rows[site.key], cases[site.key]
                slips = self._search(site) if self.searches else self._members(own)
                pairs = self.scatter.correlations(site)
            except CaseError as error:
                self.fail(own, error)
            else:
                yield own, System(site.key, slips, self.solver, self.inputs.slices, pairs), progress
        self.scatter.warn_of_unused()

    def fail(self, own: SystemRows, error: CaseError) -> None:
        """Give the section's error to its slips as well; a search has one row that stands in."""
        own.row.fail(error)
        if self.searches:
            own.slip_rows = [Row(own.feature, own.row.name, {}, QgsGeometry())]
        for row in own.slip_rows:
            if row.ok:
                row.fail(error)

    def record(self, own: SystemRows, found: Assessed[Any]) -> None:
        """The circles that were found, and the status and warnings of each row."""
        own.row.messages += found.warnings
        if found.error is not None and not found.members:
            self.fail(own, found.error)
            return
        if self.searches:
            own.slip_rows = [_circle_row(present(own.site), member) for member in found.members]
        for row, member in zip(own.slip_rows, found.members):
            if member.slip is not None:
                row.values["strength"] = self.strengths.of(row.feature).origin
                row.messages += self.strengths.warnings(row.feature, self.solver)
                row.messages += [*member.slip.central.warnings, *member.slip.warnings]
            if member.error is not None and row.ok:
                row.fail(member.error)
        if found.result is not None:
            self.scatter.note_use(found.result.space)
        if found.error is not None:
            own.row.fail(found.error)

    def _members(self, own: SystemRows) -> list[Member]:
        posed = {}
        for case in own.cases:
            with case.row.attempt():
                strength, kh = self.strengths.of(case.feature), needed(self._kh(case.feature), "KH")
                scatter = self.scatter.of(case.site, case.feature, strength)
                problem = Problem(case.mass, strength.cohesion, strength.phi, kh)
                posed[id(case.row)] = Member(slip_key(case.feature), problem, scatter)
        return [
            posed.get(id(row))
            or Member(slip_key(row.feature), error=CaseError(row.status, row.messages[0]))
            for row in own.slip_rows
        ]

    def _search(self, site: Site) -> CircleSearch:
        feature = site.feature
        strength, kh = self.strengths.of(feature), needed(self._kh(feature), "KH")
        return CircleSearch(
            self.inputs.section(site, feature),
            FactorObjective(self.solver, strength.cohesion, strength.phi, kh, self.inputs.slices),
            self._limits(feature),
            self.scatter.of(site, feature, strength),
        )


def _circle_row(site: Site, member: Member) -> Row:
    return Row(
        site.feature,
        tr("Section {id}, slip {slip}").format(id=site.key, slip=member.slip_id),
        {"slip_id": int(member.slip_id), "stratum": member.stratum},
        mass_geometry(site.alignment, present(member.problem).mass),
        messages=[*site.warnings, *member.warnings],
    )
