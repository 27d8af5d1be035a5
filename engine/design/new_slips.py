"""The slip that the works leave open: behind a cut, over a fill or piles, or past anchors."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import round_step
from ..errors import CaseError, present
from ..methods import Method, Stability
from ..search import FactorObjective, Limits, Shape, find_critical
from ..section import Support
from ..study import Earthwork, Feature
from ..text import tr
from .goal import governing
from .outcome import Design

_REACH = 0.5  # of the slide's length past its ends, and of its thickness below it
_LEAST_DEPTH_SHARE = 0.2  # of the slide's thickness


def with_new_slip(design: Design) -> Design:
    """Search around the slide with the strata's strengths, and warn of a slip below Fp."""
    goal, worst = design.goal, governing(design.after)
    state, known = present(worst.state), governing(design.before).stability
    if known is None:
        return design
    works = [member.sized for member in design.members if member.sized is not None]
    objective = FactorObjective(goal.solver, None, None, state.kh or 0.0, goal.slices)
    is_layered = state.section.soils - state.section.fills > 1
    shape = Shape(is_layered and goal.solver.method is not Method.BISHOP)
    try:
        found = find_critical(state.section, objective, _around(known, works), shape, goal.progress)
    except CaseError as error:
        reason = error.message
        if error.status == "no_strength":
            reason = tr("Give c and phi to every stratum, and to any fill.")
        note = f"{tr('No search was made for a new slip.')} {reason}"
        return replace(design, notes=[*design.notes, note])
    notes = list(design.notes)
    if found.stability.verdict(present(state.planned_factor)) == "ng":
        text = tr(
            "A new slip {where} has F = {factor:.3f} with the strata's strengths, under Fp. It "
            "runs from chainage {crown:.1f} to {toe:.1f} m: add it to the slips, and size the "
            "works again."
        )
        (crown, _), (toe, _) = found.points[[0, -1]]
        where = _where(found.stability, works)
        notes.insert(0, text.format(where=where, factor=found.factor, crown=crown, toe=toe))
    return replace(design, notes=notes, new_slip=found.stability)


def _around(known: Stability, works: Sequence[Feature]) -> Limits:
    """Slips that overlap the slide or the works, and are more than a skin."""
    x = list(known.mass.points[[0, -1], 0])
    reach = _REACH * abs(x[1] - x[0])
    for each in works:
        x += [each.line.start, each.line.end] if isinstance(each, Earthwork) else []
    top, bottom = (min(x), max(x))[:: known.mass.direction]
    beyond = known.mass.direction * reach
    thickness = float(np.max(known.slices.edge_ground - known.slices.edge_base))
    depth = min(round_step(_LEAST_DEPTH_SHARE * thickness), 2.0)
    # Far below them, Fellenius's method finds low factors in any wet hill.
    tails = [each.tail[1] for each in works if isinstance(each, Support)]
    base = min([float(known.slices.edge_base.min()), *tails]) - _REACH * thickness
    return Limits((top - beyond, bottom), (top, bottom + beyond), depth, base)


def _where(found: Stability, works: Sequence[Feature]) -> str:
    direction = found.mass.direction
    crown, toe = direction * found.mass.points[[0, -1], 0]
    for each in works:
        if isinstance(each, Earthwork):
            top, bottom = sorted((direction * each.line.start, direction * each.line.end))
            if each.kind == "cut" and crown < bottom and toe <= bottom:
                return tr("behind the cut")
            if each.kind == "fill":
                return tr("over the fill") if toe <= top else tr("through or under the fill")
        elif isinstance(each, Support):
            head = direction * each.head[0]
            if each.kind == "pile" and toe <= head:
                return tr("over the piles")
            if crown < head < toe and not found.support:
                return tr("under the piles") if each.kind == "pile" else tr("past the anchors")
    return tr("beside the works")
