"""How far to deepen a cut or raise a fill, and where each of them helps."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats, running_total
from ..errors import CaseError, present
from ..methods import Stability
from ..section import Profile
from ..study import Earthwork
from ..text import tr
from .amounts import Trial, least_amount
from .goal import Goal, governing, margin, solved
from .outcome import Design, Member, out_of_reach

_MINOR_SHARE = 0.05  # of a row's soil may be moved the other way, and be left out
_LEAST_LEFT = 0.25  # of the mass: to cut more is to remove the slide, not to trim it
_JUMP = 0.001  # of F
_CLEAR = 0.01  # m


class Influence(NamedTuple):
    """The change in F for each kN/m of soil added at a chainage, from the crown to the toe."""

    chainage: Floats
    gain: Floats
    neutral: float  # the chainage above which cutting helps and below which filling does; or NaN


def influence_of(stability: Stability) -> Influence:
    slices, direction = stability.slices, stability.mass.direction
    step = 1e-4 * float(slices.weight.sum())
    added = step * np.eye(slices.count)
    height = (slices.edge_ground[:, :-1] + slices.edge_ground[:, 1:]) / 2 - slices.base_z
    ratio = 0 if slices.ru is None else np.nan_to_num(slices.ru) / np.maximum(slices.width, 1e-9)
    heavier = replace(
        slices,
        weight=slices.weight + added,
        weight_moment=slices.weight_moment + added * height,
        pore_pressure=slices.pore_pressure + added * ratio,
    )
    gain = (
        stability.solver.solve(heavier, stability.envelope, stability.kh).factor - stability.factor
    ) / step
    known = np.isfinite(gain) & (slices.base_length[0] > 1e-3)
    x, gain = direction * slices.base_x[0, known], gain[known]
    # On a rough slip the sign changes often: this is the change that parts harm from help best.
    at = int(np.argmin(running_total(gain * slices.width[0, known])))
    if not 0 < at < len(x):
        return Influence(x, gain, math.nan)
    return Influence(x, gain, float(np.interp(0, gain[at - 1 : at + 1], x[at - 1 : at + 1])))


@dataclass(frozen=True)
class EarthworkRules:
    """Rows that are `fixed` stay as drawn. No more soil is moved than `most_share` of the mass."""

    fixed: Collection[Earthwork] = ()
    most_share: float = 1.0

    def is_open(self, feature: Any) -> bool:
        return isinstance(feature, Earthwork) and feature not in self.fixed

    def size(self, goal: Goal) -> Design:
        before, works = goal.without(), _Works(goal)
        mass = max(map(_area, solved(before)))
        most = max(self.most_share * mass, 1.01 * works.area(0))

        def margin_at(change: float) -> float:
            if works.area(change) > most:
                return math.nan
            results = goal.results(works.at(change))
            left = max(map(_area, solved(results)), default=0)
            return margin(results) if left >= _LEAST_LEFT * mass else math.nan

        neutral = influence_of(present(governing(before).stability)).neutral
        advice = _advice(neutral)
        if margin(before) >= 0:
            rows = list(goal.measures)
            return Design(goal, works.members(None, neutral), 0.0, before, goal.results(rows))
        if margin_at(0) < margin(before):
            detail = f"{tr('As drawn, these earthworks lower F.')} {advice}"
            return out_of_reach(
                goal, before, [None] * len(goal.measures), Trial(0, math.nan), detail
            )
        relief = max(float(np.ptp(each.slices.edge_base)) for each in solved(before))
        ladder = np.append(
            -works.height * np.array([1, 0.5]), relief * np.linspace(0, 1, 17) ** 1.5
        )
        found = least_amount(margin_at, ladder)
        if not found.is_enough:
            text = tr("That is with {change:+.2f} m, which moves {area:,.0f} m² of soil.")
            detail = f"{text.format(change=found.amount, area=works.area(found.amount))} {advice}"
            return out_of_reach(goal, before, works.at(found.amount), found, detail)
        notes = []
        if found.margin > _JUMP:
            # Clear of the step, so that rounding the line does not fall off it.
            clear = found.amount + _CLEAR
            found = Trial(clear, gain) if (gain := margin_at(clear)) >= 0 else found
            notes.append(
                tr(
                    "F jumps past Fp at this size, as the earthworks change where the slip ends. "
                    "A little less is not enough: check the slip's ends, and allow a margin."
                )
            )
        after, members = goal.results(works.at(found.amount)), works.members(found.amount, neutral)
        return Design(goal, members, found.amount, before, after, notes)


class _Works:
    """The rows of a goal, each cut deeper or filled higher by one amount."""

    def __init__(self, goal: Goal) -> None:
        state = goal.study.state(goal.cases[0])
        self._drawn = [each for each in goal.measures if isinstance(each, Earthwork)]
        self._all, self._ground = state.of(Earthwork), state.grounds[0]
        self._pure = {row: _one_way(row, state.ground_before(row)) for row in self._drawn}
        lines = (
            (row.finished(state.ground_before(key)), state.ground_before(key))
            for key, row in self._pure.items()
        )
        self.height = max(
            float(np.abs(line.z - ground.elevation(line.x)).max()) for line, ground in lines
        )

    def at(self, change: float) -> list[Earthwork | None]:
        return [row for row, _ in self._moved(change)]

    def area(self, change: float) -> float:
        return sum(sum(row.areas(ground)) for row, ground in self._moved(change) if row)

    def members(self, change: float | None, neutral: float) -> list[Member]:
        """With no `change`, as they were drawn."""
        members = []
        for drawn, (row, ground) in zip(self._drawn, self._moved(change)):
            if row is None:
                text = tr("The other earthworks are enough without this row. Delete it.")
                members.append(Member(None, error=CaseError("not_needed", text)))
                continue
            cut, fill = row.areas(ground)
            values = {
                "change": change or 0.0,
                "cut_area": cut,
                "fill_area": fill,
                "neutral_x": neutral,
            }
            members.append(Member(drawn if change is None else row, values))
        return members

    def _moved(self, change: float | None) -> list[tuple[Earthwork | None, Profile]]:
        ground, found = self._ground, {}
        for drawn in self._all:
            row: Earthwork | None = drawn
            if (pure := self._pure.get(drawn)) is not None and change is not None:
                row = pure.moved(ground, change if pure.kind == "fill" else -change)
            found[drawn] = row, ground
            ground = ground.spliced(row.finished(ground)) if row else ground
        return [found[drawn] for drawn in self._drawn]


def _one_way(row: Earthwork, ground: Profile) -> Earthwork:
    cut, fill = row.areas(ground)
    if not min(cut, fill) < _MINOR_SHARE * max(cut, fill):
        text = tr(
            "Earthworks {name} cut {cut:.1f} m² and fill {fill:.1f} m², so it is not clear which "
            "to size. Draw the cut and the fill as two rows, or set the kind to cut or fill."
        )
        raise CaseError("bad_geometry", text.format(name=row.name, cut=cut, fill=fill))
    return replace(row, kind="cut" if cut > fill else "fill")


def _area(stability: Stability) -> float:
    slices = stability.slices
    depth = slices.edge_ground - slices.edge_base
    return float(np.sum(slices.width * (depth[:, :-1] + depth[:, 1:]) / 2))


def _advice(neutral: float) -> str:
    if math.isnan(neutral):
        return tr(
            "This slip has no neutral point, so earthworks do little for it. Try other works."
        )
    text = tr(
        "Cut uphill of the neutral point at chainage {chainage:.1f} m, and fill downhill of it."
    )
    return text.format(chainage=neutral)
