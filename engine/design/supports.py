"""The one force that rows of anchors or of piles must each give."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..errors import CaseError
from ..section import ActingSupport, Support, acting_supports
from ..study import CaseResult
from ..text import tr
from .amounts import Trial
from .goal import Goal, solved
from .outcome import Design, Member, out_of_reach

# All the rows together are tried with these shares of the mass's weight.
_SHARES = np.append(0, 2.0 ** np.arange(-6, 1.1))


class Crossing(NamedTuple):
    """Where one slip cuts a row."""

    result: CaseResult
    acting: ActingSupport

    @property
    def distance(self) -> float:
        """From the head, along the row."""
        head = self.acting.support.head
        direction = self.result.stability.mass.direction if self.result.stability else 1
        return math.hypot(
            direction * head[0] - self.acting.chainage, head[1] - self.acting.elevation
        )


def with_length(support: Support, length: float) -> Support:
    head, tail = np.array(support.head), np.array(support.tail)
    x, z = head + (tail - head) * length / support.length
    return replace(support, tail=(float(x), float(z)))


def giving(goal: Goal, rows: Sequence[Support], force: float) -> list[Support]:
    """The rows with this capacity, and so long that no slip passes behind them."""
    ground = goal.study.section.ground
    reach = 2 * math.hypot(ground.end - ground.start, np.ptp(ground.z))
    free = (replace(row, capacity=force, bond=None, bond_length=None) for row in rows)
    return [with_length(row, reach) for row in free]


def least_force(goal: Goal, rows: Sequence[Support], before: Sequence[CaseResult]) -> Trial:
    """kN an element."""
    weight = max(float(each.slices.weight.sum()) for each in solved(before))
    each_metre = sum(1 / row.spacing for row in rows)
    return goal.least(lambda force: giving(goal, rows, force), _SHARES * weight / each_metre)


def crossings(goal: Goal, rows: Sequence[Support], force: float) -> list[list[Crossing]]:
    """For each row, the slips that cut it."""
    tried = giving(goal, rows, force)
    found: list[list[Crossing]] = [[] for _ in rows]
    for result in goal.results(tried):
        if result.stability is None or result.state is None:
            continue
        acting = acting_supports(result.stability.mass, result.stability.slices)
        by_row = dict(zip(map(id, result.state.section.supports), acting))
        for own, row in zip(found, tried):
            own += [Crossing(result, by_row[id(row)])] * by_row[id(row)].is_cut
    return found


def beyond_reach(
    goal: Goal, rows: Sequence[Support], before: Sequence[CaseResult], best: Trial
) -> Design:
    if not any(crossings(goal, rows, 0.0)):
        detail = tr("No slip cuts these rows. Put their heads on the mass, and aim them into it.")
    else:
        detail = tr("Add or move rows so that every slip cuts some, or change their angle.")
    return out_of_reach(goal, before, giving(goal, rows, best.amount), best, detail)


def not_cut(row: Support) -> Member:
    text = tr("No slip cuts this row, so it has no force to give. Move it, or delete it.")
    return Member(row, error=CaseError("not_cut", text))


def up_to_centimetres(length: float) -> float:
    return math.ceil(length * 100 - 1e-6) / 100
