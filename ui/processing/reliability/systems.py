"""Each section with its slips, drawn or found, and the scatter of their inputs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from qgis.core import QgsFeature, QgsGeometry

from ....engine.errors import CaseError, present
from ....engine.methods import Problem
from ....engine.progress import Progress, part_of
from ....engine.reliability import Assessed, CircleSearch, Member, Sampling, Settings, System
from ....engine.search import FactorObjective
from ....engine.text import tr
from ...layers.attributes import section_key
from ...layers.geometry import mass_geometry
from ...layers.site import Site
from ..base.outputs import Row
from ..base.run import Run
from ..sections.inputs import (
    PlacedSlip,
    Posed,
    SectionInputs,
    StrengthInputs,
    slip_key,
    solver_of,
)
from ..stability.search_limits import limits_reader
from .scatter import ScatterInputs


@dataclass
class SystemRows:
    """The row of a section in one case, and those of all its slips."""

    row: Row
    feature: QgsFeature
    site: Site | None = None
    posed: Posed | None = None  # in a search
    slip_rows: list[Row] = field(default_factory=list)
    placed_slips: list[PlacedSlip] = field(default_factory=list)
    unlike_editor: list[str] = field(default_factory=list)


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
        self._limits = limits_reader(run, self.inputs.sites.source)
        rows = (row for f in self.inputs.sites.features for row in self.inputs.rows_of_section(f))
        self.systems = [SystemRows(row, row.feature) for row in rows]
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
        placed_slips: dict[str | None, list[PlacedSlip]] = defaultdict(list)
        if not self.searches:
            self._drawn, in_place = self.inputs.slips(0.05)
            for row in self._drawn:
                rows[section_key(row.feature)].append(row)
            for placed in in_place:
                placed_slips[placed.site.key].append(placed)
        span = 0.85 / max(len(self.systems), 1)
        for index, own in enumerate(self.systems):
            progress = part_of(self.run.progress, 0.05 + index * span, 0.05 + (index + 1) * span)
            progress(0)
            try:
                site = own.site = self.inputs.sites.site(section_key(own.feature))
                own.slip_rows = [row for row in rows[site.key] if _is_in(row, own.row)]
                own.placed_slips = [s for s in placed_slips[site.key] if _is_in(s.row, own.row)]
                for posed in [own] if self.searches else own.placed_slips:
                    own.unlike_editor += self.inputs.editor_file.warnings(site, posed.feature)
                own.row.messages += own.unlike_editor
                slips = self._search(own) if self.searches else self._members(own)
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
            own.slip_rows = [_part_of(own.row, own.row.name, {}, QgsGeometry())]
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
            own.slip_rows = [_circle_row(own, member) for member in found.members]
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
        for placed in own.placed_slips:
            with placed.row.attempt():
                strength, kh = self.strengths.of(placed.feature), self.inputs.kh(placed)
                scatter = self.scatter.of(placed, strength)
                own.row.values["kh"] = kh
                problem = Problem(placed.mass, strength.cohesion, strength.phi, kh)
                posed[id(placed.row)] = Member(slip_key(placed.feature), problem, scatter)
        return [
            posed.get(id(row))
            or Member(slip_key(row.feature), error=CaseError(row.status, row.messages[0]))
            for row in own.slip_rows
        ]

    def _search(self, own: SystemRows) -> CircleSearch:
        feature = own.feature
        # Its warnings go to the circles that are found.
        own.posed = Posed(
            own.row, feature, *self.inputs.resolved(replace(own.row, messages=[]), feature)
        )
        strength, kh = self.strengths.of(feature), self.inputs.kh(own.posed)
        return CircleSearch(
            own.posed.state.section,
            FactorObjective(self.solver, strength.cohesion, strength.phi, kh, self.inputs.slices),
            self._limits(feature),
            self.scatter.of(own.posed, strength),
        )


def _is_in(slip: Row, section: Row) -> bool:
    """A slip whose case is not known leaves every case incomplete."""
    return slip.case is None or section.case is None or slip.case.id == section.case.id


def _part_of(section: Row, name: str, values: dict[str, Any], geometry: QgsGeometry) -> Row:
    of_case = {field: section.values.get(field) for field in ("case_id", "kh")}
    return Row(section.feature, name, {**of_case, **values}, geometry, case=section.case)


def _circle_row(own: SystemRows, member: Member) -> Row:
    site, state = present(own.site), present(own.posed).state
    name = tr("Section {id}, slip {slip}").format(id=site.key, slip=member.slip_id)
    row = _part_of(
        own.row,
        name if state.case is None else f"{name}: {state.case.label}",
        {"slip_id": int(member.slip_id), "stratum": member.stratum},
        mass_geometry(site.alignment, present(member.problem).mass),
    )
    row.messages += [*own.unlike_editor, *site.warnings, *state.warnings, *member.warnings]
    return row
