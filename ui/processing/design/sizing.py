"""What the four algorithms that size works have in common."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import zip_longest
from typing import Any, ClassVar, NamedTuple

from qgis.core import QgsFeature, QgsGeometry

from ....engine.design import Design, Member, Rules, at_both_ends, size_measures
from ....engine.errors import CaseError, InputError, blaming
from ....engine.progress import Progress, part_of
from ....engine.report import design_report
from ....engine.study import Slip, Study, unknown_case
from ....engine.text import tr
from ... import styles
from ...layers.attributes import attribute, features, number, section_key
from ...layers.cautions import cautions_of
from ...layers.geometry import mass_geometry, transformed
from ...layers.site import Site
from ...layers.site_lines import name_of
from ...layers.slips import claim_of
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.outputs import LINE_Z, Columns, Row, id_column, write_layer, write_results
from ..base.run import Run
from ..sections import parameters as shared
from ..sections.inputs import SectionInputs, StrengthInputs, slip_key, solver_of

_SHARED = dict.fromkeys(("fs_before", "fs", "planned_fs", "fs_new", "fs_low", "cautious"), float)
_INPUTS = ("capacity", "bond", "bond_len", "diameter", "drawdown")  # that are results as well


class Sized(NamedTuple):
    site: Site
    design: Design
    name: str

    @property
    def ids(self) -> dict[str, Any]:
        return {
            "section_id": attribute(self.site.feature, "section_id"),
            "case_id": self.design.goal.case,
        }


class SizingAlgorithm(SuberiAlgorithm):
    """Subclasses give `LAYER`, the parameter that holds the works, and their own `COLUMNS`."""

    GROUP = "design"
    LAYER = ""
    COLUMNS: ClassVar[Columns] = {}
    CAN_LAY_OUT = False  # the works, so that their layer may be left out

    def own_inputs(self) -> list[Any]:
        raise NotImplementedError

    def rules(self, run: Run, site: Site | None) -> Rules:
        """With no site, only to check the parameters."""
        raise NotImplementedError

    def geometry(self, sized: Sized, member: Member) -> QgsGeometry | None:
        """In the sections' CRS; None leaves it as drawn."""
        return None

    def nothing_to_size(self) -> str:
        raise NotImplementedError

    def completed(self, run: Run, rules: Any, design: Design) -> Design:
        return design

    def write_more(self, run: Run, ids: Columns, designs: Sequence[Sized]) -> None:
        """Any further output."""

    def shared_help(self) -> list[str]:
        return [
            tr(
                "The works are sized in the case that they belong to, against every slip of the "
                "section. The output has all the rows of their layer, and goes back into “Safety "
                "factor” in its place."
            ),
            tr(
                "Where Fp cannot be reached, the status is out_of_reach and fs is the most that "
                "can be. Otherwise a search with the strata's strengths looks for a new slip: its "
                "factor is fs_new, and the message warns if that is under Fp."
            ),
        ]

    def inputs(self) -> list[Any]:
        # One design serves all the slips of a section, so its numbers are the section's.
        sections, *others = shared.section_inputs("SECTIONS")
        works = next(each for each in others if each.name() == self.LAYER)
        return [
            sections,
            shared.slips(),
            works if self.CAN_LAY_OUT else p.required(works),
            *(each for each in others if each is not works),
            *shared.strength(),
            *shared.method(),
            shared.kh("SECTIONS"),
            shared.planned_factor("SECTIONS"),
            *self.own_inputs(),
            p.switch(
                "CAUTIOUS",
                tr("Size for the unfavourable end of the range of strength"),
                tr(
                    "For slips from “Fit strength”. Otherwise that size is given beside the "
                    "result, as cautious."
                ),
                advanced=True,
            ),
            p.switch(
                "SEARCH",
                tr("Search for a new slip"),
                tr("With the works in place, around the slide. Every stratum needs c and φ."),
                True,
                advanced=True,
            ),
            p.output("OUTPUT", tr("Sized works"), tr("The rows of the works, with their sizes.")),
            p.output(
                "NEW_SLIPS",
                tr("New slips"),
                tr("The lowest slip through the strata once the works are in place."),
                by_default=False,
            ),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        unplaced = self.rules(run, None)
        inputs, source = SectionInputs(run, numbers_per="SECTIONS"), run.source(self.LAYER)
        studies, columns = _Studies(inputs), {**self.COLUMNS, **_SHARED}
        rows = {feature.id(): _kept(feature, columns) for feature in features(source)}
        by_section: dict[str | None, list[Row]] = defaultdict(list)
        for row in rows.values():
            by_section[section_key(row.feature)].append(row)
        to_layer, designs = inputs.sites.transform_to(source), []
        for done, (key, own) in enumerate(run.each(list(by_section.items()))):
            progress = part_of(run.progress, *(0.9 * n / len(by_section) for n in (done, done + 1)))
            try:
                site = inputs.sites.site(key)
                for table, feature, _, fault in site.items:
                    if table == self.LAYER.lower() and isinstance(fault, CaseError):
                        _fail(rows[feature.id()], fault, columns)
                found = list(self._sized(studies, site, progress))
            except CaseError as error:
                for row in own:
                    _fail(row, error, columns)
                continue
            designs += found
            for sized in found:
                for row, member in _recorded(sized, rows, columns, studies.warnings(site)):
                    geometry = self.geometry(sized, member)
                    row.geometry = geometry and transformed(geometry, to_layer)
        if not designs and all(row.ok for row in rows.values()):
            raise InputError(self.nothing_to_size())
        reported = [inputs.reported(Row(name=s.name), s.site, s.design) for s in designs]
        outcomes = [row.outcome for row in rows.values()]
        run.write_report(
            lambda: design_report(self.displayName(), studies.solver, unplaced, outcomes, reported)
        )
        write_results(run, source, columns, list(rows.values()), styles.works(self.LAYER.lower()))
        ids = {"section_id": id_column(inputs.sites.source), "case_id": str}
        _write_new_slips(inputs, ids, designs)
        self.write_more(run, ids, designs)

    def _sized(self, studies: _Studies, site: Site, progress: Progress) -> Iterator[Sized]:
        run, rules = studies.inputs.run, self.rules(studies.inputs.run, site)
        if not any(rules.is_open(item.value) for item in site.items):
            return
        study, slices, search = studies.of(site), studies.inputs.slices, run.switch("SEARCH")
        study = at_both_ends(study) if run.switch("CAUTIOUS") else study
        for design in size_measures(
            study, rules, studies.solver, slices, search=search, progress=progress
        ):
            name = tr("Section {id}").format(id=site.key)
            label = "".join(f": {case.label}" for case in site.cases if case.id == design.goal.case)
            yield Sized(site, self.completed(run, rules, design), name + label)


class _Studies:
    """Each section with its slips and their strengths."""

    def __init__(self, inputs: SectionInputs) -> None:
        self.inputs, self._strengths = inputs, StrengthInputs(inputs)
        self.solver = solver_of(inputs.run)
        self._slips: dict[str | None, list[QgsFeature]] = defaultdict(list)
        for slip in features(inputs.source):
            self._slips[section_key(slip)].append(slip)

    def of(self, site: Site) -> Study:
        inputs = self.inputs
        slips = [self._slip(site, feature) for feature in self._slips[site.key]]
        kh, planned = inputs.typed_numbers(site.feature)
        return replace(inputs.study(site, site.feature), slips=slips, kh=kh, planned_factor=planned)

    def warnings(self, site: Site) -> list[str]:
        own = (self._strengths.warnings(slip, self.solver) for slip in self._slips[site.key])
        unused = self.inputs.editor_file.warnings(site, site.feature)
        doubts = cautions_of(*self._slips[site.key])
        return [*unused, *(text for texts in own for text in texts), *site.warnings, *doubts]

    def _slip(self, site: Site, feature: QgsFeature) -> Slip:
        with blaming(tr("Slip {id}").format(id=slip_key(feature))):
            claim, (cohesion, phi, _) = claim_of(feature), self._strengths.of(feature)
            if (
                site.cases
                and claim.case not in (None, *(case.id for case in site.cases))
                and not claim.is_fitted
            ):
                raise unknown_case(claim.case or "", site.cases)
            line = self.inputs.profile(site, feature)
            limits = self._strengths.range_of(feature)
            return Slip(line, cohesion, phi, slip_key(feature), claim.case, claim.is_fitted, limits)


def _kept(feature: QgsFeature, columns: Columns) -> Row:
    """A row that is not sized comes out as it went in, with the warnings on its results."""
    row = Row(feature, tr("Row {row}").format(row=name_of(feature)))
    for name, kind in columns.items():
        with suppress(CaseError):
            row.values[name] = number(feature, name) if kind is float else attribute(feature, name)
    status, message = attribute(feature, "status"), attribute(feature, "message")
    if status and status != "ok":
        row.values.update(dict.fromkeys(_SHARED))  # which are only the most that it could do
    elif message:
        row.messages.append(str(message))
    return row


def _fail(row: Row, error: CaseError, columns: Columns) -> None:
    row.values.update({name: None for name in columns if name not in _INPUTS})
    if row.ok:
        row.messages.clear()
        row.fail(error)


def _recorded(
    sized: Sized, rows: dict[int, Row], columns: Columns, warnings: Sequence[str]
) -> Iterator[tuple[Row, Member]]:
    """Fill the rows of one design, and give those that were sized."""
    design = sized.design
    for measure, member in zip_longest(design.goal.measures, design.members):
        row = rows[sized.site.item_of(measure).source.id()]
        if error := design.error or (member and member.error):
            _fail(row, error, columns)
        elif member is not None:
            row.values.update(member.values, verdict=member.verdict)
            row.messages = [*member.warnings, *design.notes]
            yield row, member
        row.values.update(design.values)
        row.messages += warnings


def _write_new_slips(inputs: SectionInputs, ids: Columns, designs: Sequence[Sized]) -> None:
    rows = (
        Row(
            values={**sized.ids, "slip_id": name, "fs": found.factor},
            geometry=mass_geometry(sized.site.alignment, found.mass),
        )
        for sized in designs
        for name, found in zip(("new", "new2"), sized.design.new_slips)
    )
    columns, crs = {**ids, "slip_id": str, "fs": float}, inputs.sites.crs
    write_layer(
        inputs.run, "NEW_SLIPS", columns, rows, kind=LINE_Z, crs=crs, style=styles.safety_factor()
    )
