"""The drawdown that drains must give, beside what each kind of work is trusted for."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..study import CaseResult, Drain
from ..text import tr
from .goal import Goal, governing, solved
from .outcome import Design, Member, out_of_reach

WORKS = ("bores", "well", "tunnel")


def work_label(work: str) -> str:
    labels = tr("Horizontal bores"), tr("A drainage well"), tr("A drainage tunnel")
    return labels[WORKS.index(work)]


@dataclass(frozen=True)
class DrainRules:
    """The drawdown, in metres, that each kind of work is usually trusted for."""

    bores: float = 3.0
    well: float = 5.0
    tunnel: float = 8.0

    @staticmethod
    def is_open(feature: Any) -> bool:
        return isinstance(feature, Drain) and feature.drawdown is None

    def size(self, goal: Goal) -> Design:
        before = goal.without()
        for case in goal.cases:
            goal.study.state(case)  # which says so if there is no water to lower
        heads = (
            each.slices.pore_pressure.max() / each.mass.section.gamma_water
            for each in solved(before)
        )
        ladder = np.linspace(0, 1.1 * max(heads) + 1, 9)
        found = goal.least(lambda drawdown: _lowering(goal, drawdown), ladder)
        if not found.is_enough:
            detail = tr(
                "That takes the water off the slip there. Lengthen the drained stretch, or add "
                "other works."
            )
            return out_of_reach(goal, before, _lowering(goal, found.amount), found, detail)
        trusted = sorted(WORKS, key=lambda work: getattr(self, work))
        work = next((work for work in trusted if getattr(self, work) >= found.amount), None)
        factors = {f"fs_{w}": self.at(goal, getattr(self, w)).factor for w in WORKS}
        usual = "; ".join(
            f"{work_label(w)} {getattr(self, w):g} m (F = {factors[f'fs_{w}']:.3f})" for w in WORKS
        )
        notes = [
            tr("The drawdown needed is {depth:.2f} m. Usually trusted: {usual}.").format(
                depth=found.amount, usual=usual
            )
        ]
        if work is None:
            notes.append(
                tr(
                    "No drain is trusted for so much. Enter a drawdown that is, and size other "
                    "works for the rest."
                )
            )
        values = {"drawdown": found.amount, "works": work, **factors}
        sized = _lowering(goal, found.amount)
        members = [Member(drain, values) for drain in sized]
        return Design(goal, members, found.amount, before, goal.results(sized), notes)

    @staticmethod
    def at(goal: Goal, drawdown: float) -> CaseResult:
        """The slip that governs with this drawdown."""
        return governing(goal.results(_lowering(goal, drawdown)))


def _lowering(goal: Goal, drawdown: float) -> list[Drain]:
    return [replace(each, drawdown=drawdown) for each in goal.measures if isinstance(each, Drain)]
