"""Sizing in the public API."""

from __future__ import annotations

from typing import Any

from ..errors import InputError
from ..methods import Method, SideFunction, Solver
from ..section import DEFAULT_SLICES
from ..study import Study
from ..text import tr
from .goal import Goal
from .outcome import Design
from .sizing import Rules, size


def size_works(
    study: Study,
    rules: Rules,
    case: str | None = None,
    *,
    method: Method = Method.MORGENSTERN_PRICE,
    side_function: SideFunction = SideFunction.CONSTANT,
    by_moments: bool = False,
    no_tension: bool = False,
    slices: int = DEFAULT_SLICES,
    search: bool = True,
) -> Design:
    """Size the works that belong to `case`, so that every slip reaches its planned factor there.

    `rules` are `AnchorRules` or `PileRules`, for the supports of that kind with no capacity;
    `DrainRules`, for the drains with no drawdown; or `EarthworkRules`. With `search`, a new slip
    is looked for afterwards.

    The result has `amount` (kN an anchor or pile, or m of drawdown, depth or height); `factor`;
    `study`, with the works as sized; `warnings`; and `members`, each with `values` under the names
    of the toolbox's fields and a `verdict`. Raises `CaseError`, with the status "out_of_reach" and
    the most that can be reached if the works are not enough.
    """
    measures: list[Any] = [f for owner, f in study.owned() if owner == case and rules.is_open(f)]
    if not measures:
        raise InputError(tr("That case has no such works to size. Add them, with no size."))
    solver = Solver(method, side_function, by_moments, no_tension)
    design = size(Goal(study, case, measures, solver, slices), rules, search)
    if design.error is not None:
        raise design.error
    return design
