"""The slip that the works leave open: behind a cut, over a fill or piles, or past anchors."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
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
_NEAR = 2.0  # thicknesses of the slide from the works

Stretch = tuple[float, float]  # chainages, times the direction in which the mass slides
_EVERYWHERE = (-np.inf, np.inf)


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
    planned, near = present(state.planned_factor), _stretch_near(known, works)

    def lowest(stretch: Stretch) -> Stability:
        limits = _around(known, works, stretch)
        return find_critical(state.section, objective, limits, shape, goal.progress).stability

    try:
        found = [lowest(_EVERYWHERE)]
    except CaseError as error:
        reason = error.message
        if error.status == "no_strength":
            reason = tr("Give c and phi to every stratum, and to any fill.")
        note = f"{tr('No search was made for a new slip.')} {reason}"
        return replace(design, notes=[*design.notes, note])
    places = [_where(found[0], works)]
    crown, toe = known.mass.direction * found[0].mass.points[[0, -1], 0]
    if toe < near[0] or crown > near[1]:
        places = [tr("away from the works")]
        # A weak scarp elsewhere must not hide the slip that the works themselves leave open.
        if found[0].verdict(planned) == "ng":
            with suppress(CaseError):
                found.append(lowest(near))
                places.append(_where(found[1], works))
    notes = [_warning(*each) for each in zip(found, places) if each[0].verdict(planned) == "ng"]
    found.sort(key=lambda slip: slip.factor)
    return replace(design, notes=[*notes, *design.notes], new_slips=found)


def _warning(found: Stability, where: str) -> str:
    text = tr(
        "A new slip {where} has F = {factor:.3f} with the strata's strengths, under Fp. It "
        "runs from chainage {crown:.1f} to {toe:.1f} m: add it to the slips, and size the "
        "works again."
    )
    crown, toe = found.mass.points[[0, -1], 0]
    return text.format(where=where, factor=found.factor, crown=crown, toe=toe)


def _thickness(known: Stability) -> float:
    return float(np.max(known.slices.edge_ground - known.slices.edge_base))


def _ends(works: Sequence[Feature]) -> list[float]:
    lines = [each.line for each in works if isinstance(each, Earthwork)]
    return [x for line in lines for x in (line.start, line.end)]


def _stretch_near(known: Stability, works: Sequence[Feature]) -> Stretch:
    heads = [each.head[0] for each in works if isinstance(each, Support)]
    x = known.mass.direction * np.array([*_ends(works), *heads])
    near = _NEAR * _thickness(known)
    return (x.min() - near, x.max() + near) if len(x) else _EVERYWHERE


def _around(known: Stability, works: Sequence[Feature], stretch: Stretch) -> Limits:
    """Slips that overlap the slide or the works, reach the stretch, and are more than a skin."""
    direction, thickness = known.mass.direction, _thickness(known)
    x = direction * np.append(known.mass.points[[0, -1], 0], _ends(works))
    top, bottom, reach = x.min(), x.max(), _REACH * (x[1] - x[0])
    crowns = top - reach, np.clip(stretch[1], top, bottom)
    toes = np.clip(stretch[0], top, bottom), bottom + reach
    first, second = ((float(direction * a), float(direction * b)) for a, b in (crowns, toes))
    depth = min(round_step(_LEAST_DEPTH_SHARE * thickness), 2.0)
    # Far below them, Fellenius's method finds low factors in any wet hill.
    tails = [each.tail[1] for each in works if isinstance(each, Support)]
    base = min([float(known.slices.edge_base.min()), *tails]) - _REACH * thickness
    return Limits(first, second, depth, base)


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
