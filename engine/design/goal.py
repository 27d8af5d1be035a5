"""What a measure must do: bring every slip of its case to the planned factor."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from ..errors import CaseError, blaming, present
from ..methods import Solver, Stability
from ..progress import Progress, unwatched
from ..section import DEFAULT_SLICES
from ..study import CaseResult, Feature, Study, solve_cases
from ..text import tr
from .amounts import Trial, least_amount

CANNOT_SLIDE = ("slip_removed", "no_driving_force")


@dataclass(frozen=True)
class Goal:
    """`measures` are those of the study's features that are to be sized.

    With no `case` they belong to every case, and must serve in each.
    """

    study: Study
    case: str | None
    measures: Sequence[Feature]
    solver: Solver
    slices: int = DEFAULT_SLICES
    progress: Progress = unwatched

    @property
    def cases(self) -> list[str | None]:
        return self.study.case_ids if self.case is None else [self.case]

    def with_sizes(self, sized: Sequence[Feature | None]) -> Study:
        return self.study.replacing(self.measures, sized)

    def results(self, sized: Sequence[Feature | None]) -> list[CaseResult]:
        self.progress(0.5)
        return solve_cases(self.with_sizes(sized), self.cases, self.solver, self.slices)

    def without(self) -> list[CaseResult]:
        """The slips with no measure. Raises `CaseError` unless each has a factor, or cannot
        slide.
        """
        results = self.results([None] * len(self.measures))
        if not results:
            raise CaseError(
                "no_slip", tr("The section has no slip. Draw one, with its section_id.")
            )
        for result in results:
            if result.error is not None and result.error.status not in CANNOT_SLIDE:
                with blaming(tr("Slip {id}").format(id=result.slip.name).strip()):
                    raise result.error
            if result.planned_factor is None:
                text = tr("{name} is empty. Enter a value.")
                raise CaseError("missing_value", text.format(name="PLANNED_FS"))
        if not solved(results):
            raise present(results[0].error)
        return results

    def least(
        self, sized_at: Callable[[float], Sequence[Feature | None]], ladder: Iterable[float]
    ) -> Trial:
        return least_amount(lambda amount: margin(self.results(sized_at(amount))), ladder)


def margin_of(result: CaseResult) -> float:
    if result.error is not None:
        return math.inf if result.error.status in CANNOT_SLIDE else math.nan
    return result.factor - (result.planned_factor or math.nan)


def margin(results: Sequence[CaseResult]) -> float:
    """The least F less its planned factor; NaN if one is not known."""
    margins = [margin_of(result) for result in results]
    return math.nan if any(map(math.isnan, margins)) else min(margins)


def governing(results: Sequence[CaseResult]) -> CaseResult:
    """The one that is furthest short of its planned factor."""
    return min([result for result in results if result.stability] or results, key=margin_of)


def solved(results: Sequence[CaseResult]) -> list[Stability]:
    return [result.stability for result in results if result.stability]
