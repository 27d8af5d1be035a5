"""From the best trials to the answer, and what to say about it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats
from ..errors import CaseError
from ..section import Circles, Profile, SlidingMass, Surfaces, place_slip
from ..text import tr
from .objective import Objective
from .slope import Slope, Trials

FLATTEST_BOW = np.radians(1.5)

_ON_LIMIT = 0.003  # of the chord
_SKIN = 0.015  # thickness over chord
_SAME_VALUE = 0.02


class Candidate(NamedTuple):
    """A batch of one, and its places of entry and exit."""

    value: float
    slope: Slope
    surface: Surfaces
    entry: float
    exit: float


@dataclass(frozen=True)
class Found:
    """The answer of a search.

    `limits_met` has a stable code for each limit that `mass` lies on, and the mass's warnings say
    the same in words. `trials` is a sample of the `tried` surfaces.
    """

    mass: SlidingMass
    value: float
    limits_met: tuple[str, ...]
    trials: Sequence[Trials]
    tried: int


def within(values: Floats, best: float, margin: Floats | float) -> Bools:
    """Whether values exceed the best by at most a share of it."""
    return np.isfinite(values) & (values <= best + margin * abs(best))


def best_of(candidates: Sequence[Candidate], slopes: list[Slope], objective: Objective) -> Found:
    """The best candidate that keeps its value when it is drawn and read back as any slip is."""
    for candidate in sorted(candidates, key=lambda candidate: candidate.value):
        try:
            mass = _read_back(candidate)
        except CaseError:
            continue
        if mass.is_circle != isinstance(candidate.surface, Circles):
            continue
        value = float(objective(mass.section, mass.surface)[0])
        if value <= candidate.value + _SAME_VALUE * abs(candidate.value):
            met = _limits_met(candidate, mass)
            return Found(
                replace(mass, warnings=(*met.values(), *mass.warnings)),
                value,
                tuple(met),
                [trials for slope in slopes for trials in slope.trials],
                sum(slope.tried for slope in slopes),
            )
    if any(slope.tried for slope in slopes):
        raise CaseError(
            "no_surface",
            tr(
                "No trial surface has a factor of safety. Check that the ground slopes within "
                "the limits of the search, and check the strength and the water."
            ),
        )
    level = slopes[0].limits.base_level
    if level is not None and level >= slopes[0].ground.z.max():
        raise CaseError("no_surface", tr("The base level is above all the ground. Lower it."))
    raise CaseError(
        "no_surface",
        tr(
            "No surface fits the limits of the search. The entry range must be uphill of the exit "
            "range, with room above the base level for the minimum depth "
            "and the tension crack."
        ),
    )


def _read_back(candidate: Candidate) -> SlidingMass:
    slope = candidate.slope
    x, z = SlidingMass(slope.section, candidate.surface).outline()
    mass = place_slip(slope.drawn, Profile(slope.direction * x, z))
    # The crack is the one that the user asked for, and needs no remark.
    remark = tr("The vertical part at the crown is taken as a crack with no strength.")
    return replace(mass, warnings=tuple(text for text in mass.warnings if text != remark))


def thickness(mass: SlidingMass) -> float:
    """The greatest vertical depth of the slip."""
    surface, ground = mass.surface, mass.section.ground
    start, end = surface.start[0], surface.end[0]
    x = np.concatenate([np.linspace(start, end, 1001), ground.x, surface.corners[0]])
    x = x[(x >= start) & (x <= end)]
    return float(np.max(ground.elevation(x) - surface.elevation(x[None])[0]))


def _limits_met(candidate: Candidate, mass: SlidingMass) -> dict[str, str]:
    slope, limits = candidate.slope, candidate.slope.limits
    x, z = mass.outline()
    chord = float(np.hypot(x[-1] - x[0], z[-1] - z[0]))
    near, depth = _ON_LIMIT * chord, thickness(mass)

    def on_end_of(bounds: tuple[float, float], place: float) -> bool:
        return any(abs(place - end) <= near and 0 < end < slope.length for end in bounds)

    met = {}
    if min(candidate.entry, slope.length - candidate.exit) <= near:
        met["section_end"] = tr(
            "The surface reaches the end of the section, and a worse one may lie beyond. "
            "Lengthen the section."
        )
    if on_end_of(slope.entries, candidate.entry):
        met["entry"] = tr(
            "The crown is at the end of the entry range, and a worse surface may lie outside it."
        )
    if on_end_of(slope.exits, candidate.exit):
        met["exit"] = tr(
            "The toe is at the end of the exit range, and a worse surface may lie outside it."
        )
    if limits.base_level is not None and z.min() <= limits.base_level + near / 3:
        met["base_level"] = tr(
            "The surface touches the base level, and a worse one may pass below it."
        )
    if limits.min_depth and depth <= 1.01 * limits.min_depth:
        met["min_depth"] = tr(
            "The surface is at the minimum depth, and a shallower one may be worse."
        )
    elif not limits.min_depth and (depth <= _SKIN * chord or chord <= 1.5 * slope.shortest):
        met["shallow"] = shallow_warning()
    return met


def shallow_warning() -> str:
    return tr(
        "The surface is as small or as shallow as the search goes, as happens without "
        "cohesion. Set a minimum depth to find a slide of some size."
    )
