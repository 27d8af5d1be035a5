"""The works of a study as they stand: the checks of its members, and its quantities."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from ..errors import CaseError, SuberiError
from ..methods import Solver
from ..section import Support
from ..study import Drain, Earthwork, State, Study
from ..text import tr
from .anchors import AnchorRules
from .goal import Goal
from .outcome import Member
from .piles import PileRules
from .pipes import PileType, Pipe
from .supports import Crossing, crossings


@dataclass(frozen=True)
class MemberSettings:
    """τ and αE0 are in kPa. `walls` has each pile's thickness in m, by the `id` of its row."""

    skin_friction: float | None = None
    pile_type: PileType = PileType.WEDGE
    mass_modulus: float | None = None
    base_modulus: float | None = None
    walls: Mapping[int, float | None] = field(default_factory=dict)


class Quantities(NamedTuple):
    """For a metre of the slope's width: m², m, and counts. None where there are no such works."""

    cut_area: float | None = None
    fill_area: float | None = None
    drawdown: float | None = None
    elements: float | None = None
    length: float | None = None


def check_members(
    study: Study, solver: Solver, slices: int, settings: MemberSettings
) -> list[Member]:
    """Every support, against the slips of all the cases that have it. None is sized.

    One that cannot be checked has no checks, and a note that says why.
    """
    rows = [row for _, row in study.owned() if isinstance(row, Support)]
    cuts: dict[int, list[Crossing]] = {id(row): [] for row in rows}
    for case, state in states_of(study).items():
        for kind in ("anchor", "pile"):
            own = [row for row in state.of(Support) if row.kind == kind]
            if own:
                # With no force, as in sizing, each slip shows whether it leans on them.
                found = crossings(Goal(study, case, own, solver, slices), own, 0.0)
                for row, some in zip(own, found):
                    cuts[id(row)] += some
    return [_checked(row, cuts[id(row)], settings) for row in rows]


def states_of(study: Study) -> dict[str | None, State]:
    """Of the cases that have no fault."""
    states = {}
    for case in study.case_ids:
        with suppress(CaseError):
            states[case] = study.state(case)
    return states


def quantities_of(work: Earthwork | Drain | Support, state: State) -> Quantities:
    """Of one of the works of a case."""
    if isinstance(work, Support):
        return Quantities(elements=1 / work.spacing, length=work.length / work.spacing)
    if isinstance(work, Drain):
        return Quantities(drawdown=work.drawdown)
    cut, fill = work.areas(state.ground_before(work))
    # With no unit weight, only its cut is made.
    return Quantities(cut or None, None if work.gamma is None else fill or None)


def _checked(row: Support, cuts: Sequence[Crossing], settings: MemberSettings) -> Member:
    wall = settings.walls.get(id(row))
    if row.kind not in ("anchor", "pile"):
        reason = tr("Only anchors and piles are checked.")
    elif row.capacity is None:
        reason = tr("It has no capacity to be checked for. Size it, or type its capacity.")
    elif not cuts:
        reason = tr("No solved slip cuts this row, so there is nothing to check it against.")
    elif row.kind == "anchor":
        return AnchorRules(settings.skin_friction).check(row, cuts)
    elif row.diameter is None or wall is None:
        reason = tr("Its pipe is not known. Size it, or type its diameter and thickness.")
    else:
        pipe, moduli = Pipe(row.diameter, wall), (settings.mass_modulus, settings.base_modulus)
        try:
            return PileRules(settings.pile_type, *moduli, pipes=[pipe]).check(row, pipe, cuts)
        except SuberiError as error:
            reason = str(error)
    return Member(row, notes=[reason])
