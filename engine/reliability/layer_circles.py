"""The modes of failure of a section with no drawn slip."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import CaseError
from ..progress import Progress, unwatched
from ..search import FactorObjective, Limits, checked_section, search_circles
from ..section import Profile, Section, SlidingMass, Surfaces, slice_surfaces
from ..text import tr
from .surface_layer import SurfaceLayer

_SAME_FACTOR = 0.005


class LayerCircle(NamedTuple):
    mass: SlidingMass
    stratum: int | None  # whose base it touches, from 1; None for the critical circle of all


def layer_circles(
    section: Section,
    objective: FactorObjective,
    limits: Limits,
    progress: Progress = unwatched,
) -> tuple[list[LayerCircle], list[str]]:
    """The critical circle that touches the base of each stratum, and warnings.

    The base of the last of several strata is the base level. The critical circle of the whole
    section is added unless it is one of those, so that the weakest mode is never left out.
    """
    section = checked_section(section, objective)
    critical = search_circles(section, objective, limits, progress=progress)
    bases, warnings = section.boundaries[section.fills : section.soils], []
    is_open_below = bool(bases) and section.bedrock is None
    if is_open_below and limits.base_level is not None:
        ground = section.ground
        bases.append(Profile([ground.start, ground.end], [limits.base_level] * 2))
    elif is_open_below:
        warnings.append(
            tr("The lowest stratum has no base for a circle to touch. Give a base level for one.")
        )
    circles, least = [], float("inf")
    for number, base in enumerate(bases, start=1):
        try:
            within = partial(_shearing, section.fills + number - 1, objective)
            found = search_circles(section, within, limits, touching=base, progress=progress)
        except CaseError:
            warnings.append(
                tr("No circle within the limits touches the base of stratum {name}.").format(
                    name=section.strata[section.fills + number - 1].name or number
                )
            )
            continue
        circles.append(LayerCircle(found.mass, number))
        least = min(least, found.value)
    if critical.value < (1 - _SAME_FACTOR) * least:
        circles.append(LayerCircle(critical.mass, None))
    return circles, warnings


def _shearing(stratum: int, objective: FactorObjective, section: Section, arcs: Surfaces) -> Floats:
    """Only circles that pass through a stratum: one that ends where its base crops out need not."""
    slices = slice_surfaces(section, arcs, 4)
    within = ((slices.stratum == stratum) & (slices.base_length > 0)).any(axis=1)
    return np.where(within, objective(section, arcs), np.nan)


def wet_circle(
    section: Section,
    objective: FactorObjective,
    limits: Limits,
    layer: SurfaceLayer,
    saturation: float,
    known: Sequence[SlidingMass],
) -> SlidingMass | None:
    """The critical circle once the layer is this wet, if it is weaker then than those known.

    It is at least half as deep as the layer: without cohesion, a search ends in a mere skin.
    """
    strata = section.strata
    if objective.cohesion is not None:
        typed = partial(replace, cohesion=objective.cohesion, c_rate=0.0, power=None)
        strata = [s if s.is_fill else typed(s) for s in strata]
    wet = layer.wetted(replace(section, strata=strata), saturation)
    objective = replace(objective, cohesion=None)
    deep_enough = replace(limits, min_depth=max(limits.min_depth, layer.depth / 2))
    try:
        found = search_circles(wet, objective, deep_enough)
    except CaseError:
        return None

    def facing(mass: SlidingMass, drawn: Section) -> Section:
        return drawn if mass.direction > 0 else drawn.mirrored

    for mass in known:
        if (1 - _SAME_FACTOR) * objective(facing(mass, wet), mass.surface)[0] <= found.value:
            return None
    return replace(found.mass, section=facing(found.mass, section), warnings=())
