"""Solve the sections of the editor's file, with a row for every slip and case."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from qgis.core import QgsFeature

from ....engine.design import MemberSettings, PileType
from ....engine.errors import CaseError, SuberiError, present
from ....engine.report import Entry, Origin, StudiedSection
from ....engine.study import Case, CaseResult, Slip, solve_cases, unknown_case
from ....engine.terrain import borehole_warnings
from ....engine.text import tr
from ...layers.attributes import attribute, key_of, number
from ...layers.slips import slip_key, slip_of
from ...layers.store_tables import Tables
from ...layers.stored import StoredSection, read_section
from ..base.outputs import Row
from ..sections.inputs import PlacedSlip, slip_name
from .results import record_spread, record_stability


class Solved(NamedTuple):
    """`rows` are in the order of the section's `entries`."""

    section: StudiedSection
    rows: list[Row]


def solve_section(tables: Tables, key: str) -> Solved:
    try:
        stored = read_section(tables, key)
    except SuberiError as error:
        fault = error if isinstance(error, CaseError) else CaseError("no_ground", str(error))
        return unsolved(key, tables.of_section("slips", key), fault)
    site, slips, outcomes = stored.site, {}, []
    for feature in stored.stored["slips"]:
        try:
            if stored.problem is not None:
                raise stored.problem
            slip = slip_of(feature, site.profile(feature.geometry()))
            if site.cases and slip.case not in (None, *(case.id for case in site.cases)):
                raise unknown_case(slip.case or "", site.cases)
            slips[slip] = feature
        except CaseError as error:
            outcomes.append((_failed(feature, None, error), None))
    study = stored.study and replace(stored.study, slips=list(slips))
    count = stored.settings["slices"]
    results = solve_cases(study, study.case_ids, stored.solver, count) if study else []
    solved = [_outcome(stored, slips[result.slip], result) for result in results]

    pairs = [*solved, *outcomes]
    entries = [Entry(slip_key(row.feature), row.case, own, row.outcome[2]) for row, own in pairs]
    outdated = list(dict.fromkeys(each.message for each in stored.outdated))
    warnings = [*stored.warnings, *borehole_warnings(site.ground, stored.sticks)]
    if not pairs:
        no_slip = tr("The section has no slip. Draw one, with its section_id.")
        warnings.insert(0, stored.problem.message if stored.problem else no_slip)
    section = StudiedSection(
        key,
        entries,
        warnings,
        outdated,
        site.alignment,
        study,
        stored.solver,
        count,
        stored.sticks,
        {slip: _origin(feature) for slip, feature in slips.items()},
        _member_settings(stored),
    )
    for row, own in pairs:
        # A failure's cause stays first, where the log looks for it.
        at = int(not row.ok)
        row.messages[at:at] = [*outdated, *(section.failures(own) if own else ()), *warnings]
    return Solved(section, [row for row, _ in pairs])


def unsolved(key: str, slips: Sequence[QgsFeature], error: CaseError) -> Solved:
    """The slips of a section that is missing, or whose ground cannot be read."""
    entries = [Entry(slip_key(slip), messages=[error.message]) for slip in slips]
    section = StudiedSection(key, entries, [] if slips else [error.message])
    return Solved(section, [_failed(slip, None, error) for slip in slips])


def _row(feature: QgsFeature, case: Case | None) -> Row:
    if case is None:
        return Row(feature, slip_name(feature), {"case_id": attribute(feature, "case_id")})
    return Row(feature, f"{slip_name(feature)}: {case.label}", {"case_id": case.id}, case=case)


def _failed(feature: QgsFeature, case: Case | None, error: CaseError) -> Row:
    row = _row(feature, case)
    row.fail(error)
    return row


def _outcome(
    stored: StoredSection, feature: QgsFeature, result: CaseResult
) -> tuple[Row, CaseResult | None]:
    case = next((case for case in stored.site.cases if case.id == result.case), None)
    if result.stability is None:
        return _failed(feature, case, present(result.error)), None
    row, state, slip = _row(feature, case), present(result.state), result.slip
    row.values.update(kh=result.stability.kh, planned_fs=state.planned_factor)
    row.messages += stored.solver.warnings_for_fit(attribute(feature, "fit_method"))
    row.messages += state.warnings
    placed = PlacedSlip(row, feature, stored.site, state, result.stability.mass)
    record_stability(placed, result.stability, _strength_of(slip), state.planned_factor)
    record_spread(row, slip.range, result.stability, state.planned_factor)
    return row, result


def _strength_of(slip: Slip) -> str:
    origins = ("strata" if value is None else "slip" for value in (slip.cohesion, slip.phi))
    return "+".join(dict.fromkeys(origins))


def _member_settings(stored: StoredSection) -> MemberSettings:
    rows = (item for item in stored.site.items if item.table == "supports")
    walls = {id(item.value): number(item.source, "thickness") for item in rows}
    skin, kind, mass, base = (
        stored.settings[name] for name in ("skin", "pile_type", "mass_mod", "base_mod")
    )
    return MemberSettings(skin, PileType(kind), mass, base, walls)


def _origin(feature: QgsFeature) -> Origin:
    procedure, slide = (key_of(attribute(feature, name)) for name in ("procedure", "slide_id"))
    return Origin(procedure, slide, number(feature, "f0"))
