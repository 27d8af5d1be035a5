"""The soils and cases of a study, and how the strength of each slip was chosen."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..back_analysis import Procedure, rule_cohesion
from ..errors import CaseError, present
from ..fitting import F0_SD, FITTED, Candidate, FactorMap, evidence_of
from ..search import thickness
from ..section import LineLoad, StripLoad, Support, WaterLine
from ..study import CaseResult, Drain, Earthwork, Feature, Slip, StrengthRange, observed_case
from ..text import tr
from .charts import adopted_chart
from .document import Block, Column, Facts, Formula, Heading, Notes, Paragraph, Table
from .fitting import evidence_blocks, range_texts
from .inputs import borehole_table, filled_table, section_facts, strata_table
from .study_parts import Origin, StudiedSection
from .study_works import work_name
from .workings import friction_workings

_SAME_COHESION = 0.05  # kPa: a thickness that was rounded to a decimal
_SAME_FACTOR = 2e-3


class _Slip(NamedTuple):
    section: StudiedSection
    slip: Slip
    origin: Origin

    @property
    def label(self) -> str:
        """With its case, as each may have its own version of a slip."""
        cases = present(self.section.study).cases
        return self.slip.name + "".join(f" ({c.label})" for c in cases if c.id == self.slip.case)

    @property
    def name(self) -> str:
        return self.section.name_of(self.label)

    @property
    def procedure(self) -> Procedure | None:
        return Procedure.__members__.get(str(self.origin.procedure).upper())

    @property
    def observed(self) -> CaseResult | None:
        """In the observed case, or else in the first that has it."""
        seen = observed_case(present(self.section.study).cases)
        own = [result for result in self.section.results if result.slip is self.slip]
        there = [result for result in own if seen and result.case == seen.id]
        return next(iter(there or own), None)

    @property
    def is_evidence(self) -> bool:
        """A slip that was only tried has no F0, and none is made up for it."""
        if self.origin.procedure or self.origin.slide:
            return True
        study = present(self.section.study)
        is_observed = self.origin.f0 is not None or any(case.is_observation for case in study.cases)
        # A new slip inherits the f0 of the one before it, so only a lone slip's is believed.
        is_typed = None not in (self.slip.cohesion, self.slip.phi)
        return is_observed and is_typed and len(study.slips) == 1


def soil_chapter(sections: Sequence[StudiedSection]) -> list[Block]:
    blocks: list[Block] = []
    for section in sections:
        if section.study is None:
            continue
        blocks.append(Heading(section.name, 2))
        if warnings := [*section.alerts, *section.warnings]:
            blocks.append(Notes(warnings, warning=True))
        plain = section.study.section
        tables = [strata_table(plain), _fill_table(section), _case_table(section)]
        tables += [borehole_table(section.sticks), _strength_table(section)]
        blocks.append(Facts(tr("Conditions"), section_facts(plain)))
        blocks += [table for table in tables if table.rows]
        for each in _slips([section]):
            blocks.append(Paragraph(f"{tr('Slip {id}').format(id=each.label)}: {_basis(each)}"))
    return blocks


def evidence_chapter(
    sections: Sequence[StudiedSection], others: Sequence[StudiedSection]
) -> list[Block]:
    slides: dict[object, list[_Slip]] = {}
    for each in _slips([*sections, *others]):
        if each.is_evidence:
            slides.setdefault(each.origin.slide or each.slip, []).append(each)
    blocks: list[Block] = []
    for slips in slides.values():
        if reported := [each for each in slips if each.section in sections]:
            blocks.append(Heading("; ".join(each.name for each in reported), 2))
            blocks += _slide_blocks(slips, reported)
    return blocks or [Paragraph(tr("No strength rests on an observed factor, so there is none."))]


def _slips(sections: Sequence[StudiedSection]) -> Iterator[_Slip]:
    for section in sections:
        for slip in section.study.slips if section.study else ():
            yield _Slip(section, slip, section.origins.get(slip, Origin()))


def _fill_table(section: StudiedSection) -> Table:
    works = (work for _, work in present(section.study).owned() if isinstance(work, Earthwork))
    rows = [(w.name, w.gamma, w.cohesion, w.phi) for w in works if w.gamma and w.kind != "cut"]
    labels = tr("Name"), "γ (kN/m³)", "c (kPa)", "φ (°)"
    return Table(tr("Fill"), [Column(label, 2) for label in labels], rows)


def _case_table(section: StudiedSection) -> Table:
    study = present(section.study)
    labels, rows = {case.id: case.label for case in study.cases}, []
    for case in study.cases:
        seen = [
            f"{tr('F')} {sign} {value:.3f}"
            for sign, value in (("=", case.f0), ("≥", case.f_least))
            if value is not None
        ]
        adds = [*filter(None, map(_feature_name, case.features))]
        adds += [] if case.kh is None else [f"kh = {case.kh:g}"]
        base = labels.get(case.base or "", case.base)
        rows.append((case.label, base, ", ".join(adds) or None, ", ".join(seen) or None))
    titles = tr("Case"), tr("Builds on"), tr("Adds or changes"), tr("Observed")
    return filled_table(tr("Cases"), [*map(Column, titles)], rows, 1)


def _feature_name(feature: Feature) -> str:
    if isinstance(feature, (Support, Earthwork, Drain)):
        return work_name(feature)
    if isinstance(feature, (StripLoad, LineLoad)):
        return tr("Loads") if isinstance(feature, StripLoad) else tr("Line loads")
    return feature.label if isinstance(feature, WaterLine) else ""


def _strength_table(section: StudiedSection) -> Table:
    columns = [
        Column(tr("Slip")),
        Column(tr("Greatest thickness (m)"), 2),
        Column("c (kPa)", 2),
        Column("φ (°)", 2),
        Column(tr("Range of c (kPa)")),
        Column(tr("Range of φ (°)")),
    ]
    rows = []
    for each in _slips([section]):
        slip, limits = each.slip, each.slip.range
        pair = (tr("By stratum") if value is None else value for value in (slip.cohesion, slip.phi))
        spans = [None, None] if limits is None else range_texts(limits)
        rows.append((each.label, _thickness(each), *pair, *spans))
    return filled_table(tr("Strength on the slip"), columns, rows, 4)


def _thickness(each: _Slip) -> float:
    result = each.observed
    return math.nan if result is None else thickness(present(result.stability).mass)


def _basis(each: _Slip) -> str:
    slip, procedure = each.slip, each.procedure
    if slip.cohesion is None and slip.phi is None:
        return tr("It has no strength of its own, and takes that of the strata.")
    if str(each.origin.procedure).lower() == FITTED:
        return tr(
            "c and φ are the most probable pair for all the evidence of the slide, and the range "
            "runs from their 5% to their 95% points."
        )
    if procedure is Procedure.GIVEN_COHESION:
        rule = rule_cohesion(_thickness(each))
        if abs(rule - (slip.cohesion or 0)) <= _SAME_COHESION:
            return tr(
                "c is assumed by the thickness rule: in kPa, it is the greatest vertical thickness "
                "in metres, from 5 to 25. φ was back-analysed with it."
            )
        text = tr("c is assumed, and φ was back-analysed with it.")
        other = tr("The thickness rule would give c = {c:.2f} kPa.").format(c=rule)
        return text if math.isnan(rule) else f"{text} {other}"
    if procedure is Procedure.GIVEN_FRICTION:
        return tr("φ is assumed, and c was back-analysed with it.")
    if procedure is not None:
        text = tr(
            "c and φ were back-analysed as the pair that gives F0 and makes this slip the critical "
            "one ({procedure})."
        )
        return text.format(procedure=procedure.label)
    if each.origin.procedure:
        text = tr("The file gives the origin of its strength as “{procedure}”.")
        return text.format(procedure=each.origin.procedure)
    return tr("Its strength was typed in, and is not from a back analysis.")


def _slide_blocks(slips: Sequence[_Slip], reported: Sequence[_Slip]) -> list[Block]:
    """Each observation is solved by its own section's method, with its own slip's strength."""
    maps: list[FactorMap] = []
    factors: list[float] = []
    workings = []
    notes = [f"{each.section.name}: {text}" for each in slips for text in each.section.alerts]
    for each in slips:
        try:
            own = _maps(each)
        except CaseError as error:
            notes.append(f"{tr('Left out: {name}.').format(name=each.name)} {error.message}")
            continue
        found = [_factor(each.slip, factors_of) for factors_of in own]
        maps, factors = [*maps, *own], [*factors, *found]
        exact = [one.evidence.factor for one in own if not one.evidence.is_least]
        if each in reported and each.procedure is Procedure.GIVEN_COHESION and exact:
            workings += _friction_blocks(each, exact[0])
    blocks: list[Block] = [Notes(list(dict.fromkeys(notes)), warning=True)] if notes else []
    if not maps:
        return blocks or [Paragraph(tr("It is in no case that was observed."))]
    return [
        *blocks,
        *evidence_blocks(adopted_chart(maps, _adopted(reported)), maps, factors),
        *workings,
    ]


def _friction_blocks(each: _Slip, observed: float) -> list[Block]:
    """None for a strength that no longer gives its F0: the formula would give another φ."""
    if each.observed is None or not abs(each.observed.factor - observed) <= _SAME_FACTOR:
        return []
    lines = friction_workings(present(each.observed.stability), observed)
    return [Formula([each.name, *lines])] if lines else []


def _maps(each: _Slip) -> list[FactorMap]:
    section = each.section
    evidence = evidence_of(
        present(section.study), each.slip, each.name, each.origin.f0, F0_SD, section.slices
    )
    return [FactorMap(seen, section.solver, seen.stress) for seen in evidence]


def _factor(slip: Slip, factors: FactorMap) -> float:
    if slip.cohesion is None or slip.phi is None:
        return math.nan
    tan_phi = math.tan(math.radians(slip.phi))
    return float(factors.evidence.solve(factors.solver, slip.cohesion, tan_phi).factor[0])


def _adopted(slips: Sequence[_Slip]) -> list[tuple[Candidate, StrengthRange | None]]:
    names: dict[tuple[float, float, StrengthRange | None], list[str]] = {}
    for each in slips:
        slip = each.slip
        if slip.cohesion is not None and slip.phi is not None:
            names.setdefault((slip.cohesion, slip.phi, slip.range), []).append(each.name)
    return [
        (Candidate("", tr("Adopted") if len(names) == 1 else own[0], cohesion, phi), limits)
        for (cohesion, phi, limits), own in names.items()
    ]
