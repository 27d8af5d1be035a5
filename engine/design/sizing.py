"""Size the measures of a study, case by case."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Union

from ..errors import CaseError
from ..methods import Solver
from ..progress import Progress, unwatched
from ..study import Feature, Study, lineage, solve_cases
from ..text import tr
from .anchors import AnchorRules
from .drains import DrainRules
from .earthworks import EarthworkRules
from .goal import CANNOT_SLIDE, Goal, governing, margin
from .new_slips import with_new_slip
from .outcome import Design
from .piles import PileRules

Rules = Union[AnchorRules, PileRules, DrainRules, EarthworkRules]


def size_measures(
    study: Study,
    rules: Rules,
    solver: Solver,
    slices: int,
    *,
    search: bool = True,
    progress: Progress = unwatched,
) -> Iterator[Design]:
    """A design for each case that has open measures, with those of its bases already sized."""
    groups: dict[str | None, list[Feature]] = {}
    for case, feature in study.owned():
        if rules.is_open(feature):
            groups.setdefault(case, []).append(feature)
    for case in sorted(groups, key=lambda name: _depth(study, name)):
        design = size(Goal(study, case, groups[case], solver, slices, progress), rules, search)
        study = design.study
        yield design


def size(goal: Goal, rules: Rules, search: bool = True) -> Design:
    """`search` looks for a new slip as well. A fault is the design's `error`."""
    try:
        design = rules.size(goal)
    except CaseError as error:
        return Design(goal, error=error)
    if design.error is not None:
        return design
    if (shortfall := _shortfall(design)) is not None:
        return Design(goal, before=design.before, after=design.after, error=shortfall)
    notes = [*design.notes, *_later_cases(design), *governing(design.after).warnings]
    if margin(design.before) >= 0:
        notes.insert(0, tr("Every slip has the planned factor without these works."))
    design = _with_cautious(replace(design, notes=notes), rules)
    return with_new_slip(design) if search else design


def at_both_ends(study: Study) -> Study:
    """Each slip whose strength has a range is there at both ends of it as well."""
    ends = [
        replace(slip, cohesion=cohesion, phi=phi)
        for slip in study.slips
        for cohesion, phi in (slip.range.ends if slip.range else ())
    ]
    return replace(study, slips=[replace(slip, range=None) for slip in (*study.slips, *ends)])


def _with_cautious(design: Design, rules: Rules) -> Design:
    goal = design.goal
    if not any(result.slip.range for result in design.after):
        return design
    other = size(replace(goal, study=at_both_ends(goal.study)), rules, search=False)
    if other.error is not None:
        note = f"{tr('At the unfavourable end of the range of strength:')} {other.error.message}"
    else:
        text = tr(
            "At the unfavourable end of the range of strength, the size is {amount} in place of "
            "{chosen}."
        )
        note = text.format(
            amount=_amount_text(other.amount, rules), chosen=_amount_text(design.amount, rules)
        )
    cautious = other.amount if other.error is None else math.nan
    return replace(design, cautious=cautious, notes=[*design.notes, note])


def _amount_text(amount: float, rules: Rules) -> str:
    return f"{amount:,.1f} kN" if isinstance(rules, (AnchorRules, PileRules)) else f"{amount:.2f} m"


def _shortfall(design: Design) -> CaseError | None:
    """The works as they come out are checked once more, with all their lengths and limits."""
    for result in design.after:
        if result.error is not None and result.error.status not in CANNOT_SLIDE:
            name = tr("Slip {id}").format(id=result.slip.name).strip()
            return CaseError(result.error.status, f"{name}: {result.error.message}")
    if (worst := governing(design.after)).verdict != "ng":
        return None
    text = tr(
        "With these works F is {factor:.3f}, under Fp = {planned:.2f}. Move them, or leave them "
        "out."
    )
    return CaseError("out_of_reach", text.format(factor=worst.factor, planned=worst.planned_factor))


def _depth(study: Study, case: str | None) -> int:
    with suppress(CaseError):
        return 0 if case is None else len(lineage(study.cases, case))
    return len(study.cases)


def _later_cases(design: Design) -> Iterator[str]:
    """Those that build on this one, and add no works of their own, have only these to count on."""
    goal, study = design.goal, design.study
    text = tr(
        "The case “{name}” builds on this one, and has F = {factor:.3f} against Fp = {planned:.2f}."
    )
    bases = [] if goal.case is None else [goal.case]
    for base in bases:
        for case in (case for case in study.cases if case.base == base and not case.has_works):
            bases.append(case.id)
            results = solve_cases(study, [case.id], goal.solver, goal.slices)
            if results and (worst := governing(results)).verdict == "ng":
                yield text.format(
                    name=case.label, factor=worst.factor, planned=worst.planned_factor
                )
