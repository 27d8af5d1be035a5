"""A measure as it was sized: its members, their checks, and what it does to each slip."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from ..errors import CaseError
from ..methods import Stability
from ..study import CaseResult, Feature, Study
from ..text import tr
from .amounts import Trial
from .goal import Goal, governing


class Check(NamedTuple):
    """A value against its limits. One of NaN could not be checked."""

    label: str
    value: float
    least: float = -math.inf
    most: float = math.inf
    digits: int = 2

    @property
    def passes(self) -> bool | None:
        if any(map(math.isnan, (self.value, self.least, self.most))):
            return None
        slack = 1e-6 * max(abs(self.value), 1)
        return self.least - slack <= self.value <= self.most + slack

    @property
    def limits(self) -> str:
        ends = (("≥", self.least), ("≤", self.most))
        return ", ".join(
            f"{sign} {end:,.{self.digits}f}" for sign, end in ends if math.isfinite(end)
        )


@dataclass(frozen=True)
class Member:
    """One row of a measure. `values` are under the names of the toolbox's fields.

    `workings` are its formulas with their numbers put in.
    """

    sized: Any
    values: Mapping[str, Any] = field(default_factory=dict)
    checks: Sequence[Check] = ()
    workings: Sequence[str] = ()
    notes: Sequence[str] = ()
    error: CaseError | None = None

    @property
    def verdict(self) -> str | None:
        """None unless it fails a check, or passes all."""
        passed = {check.passes for check in self.checks}
        return "ng" if False in passed else "ok" if passed == {True} else None

    @property
    def warnings(self) -> list[str]:
        failed = tr("Not met: {check} is {value:,.{digits}f}, and should be {limits}.")
        return [
            *(
                failed.format(check=c.label, value=c.value, digits=c.digits, limits=c.limits)
                for c in self.checks
                if c.passes is False
            ),
            *self.notes,
        ]


class AngleTrial(NamedTuple):
    """Every row of anchors at one dip. NaN where that cannot reach the planned factor."""

    angle: float
    capacity: float  # kN an anchor
    length: float  # m of anchor for each metre of the slope's width


@dataclass(frozen=True)
class Design:
    """The measures of one case. With an `error`, `after` is the most that they can do."""

    goal: Goal
    members: Sequence[Member] = ()
    amount: float = math.nan
    before: Sequence[CaseResult] = ()
    after: Sequence[CaseResult] = ()
    notes: Sequence[str] = ()
    error: CaseError | None = None
    new_slips: Sequence[Stability] = ()  # the lowest first
    angles: Sequence[AngleTrial] = ()
    cautious: float = math.nan  # the amount at the unfavourable end of a range of strength

    @cached_property
    def study(self) -> Study:
        """With the measures as they were sized."""
        if self.error is not None:
            return self.goal.study
        return self.goal.with_sizes([member.sized for member in self.members])

    @property
    def new_slip(self) -> Stability | None:
        return self.new_slips[0] if self.new_slips else None

    @property
    def factor(self) -> float:
        """Of the slip that governs."""
        return governing(self.after).factor if self.after else math.nan

    @property
    def values(self) -> dict[str, Any]:
        """The fields that all its members share."""
        if not self.after:
            return {}
        worst = governing(self.after)
        same = (r for r in self.before if (r.slip, r.case) == (worst.slip, worst.case))
        return {
            "fs_before": next((result.factor for result in same), None),
            "fs": worst.factor,
            "planned_fs": worst.planned_factor,
            "fs_low": min((r.spread.fs_low for r in self.after if r.spread), default=None),
            "cautious": self.cautious,
            "fs_new": self.new_slip and self.new_slip.factor,
        }

    @property
    def warnings(self) -> list[str]:
        own = (text for member in self.members for text in member.warnings)
        return list(dict.fromkeys([*own, *self.notes]))


def out_of_reach(
    goal: Goal,
    before: Sequence[CaseResult],
    sized: Sequence[Feature | None],
    best: Trial,
    detail: str,
) -> Design:
    """`sized` are the measures at their best, and `detail` says what that is and what to do."""
    after = before if math.isnan(best.margin) else goal.results(sized)
    worst = governing(after)
    text = tr("This cannot reach Fp = {planned:.2f}. The most that it gives is F = {factor:.3f}.")
    message = text.format(planned=worst.planned_factor, factor=worst.factor)
    if len(after) > 1:
        message += " " + tr("Slip {id} governs.").format(id=worst.slip.name)
    error = CaseError("out_of_reach", f"{message} {detail}")
    return Design(goal, before=before, after=after, error=error)
