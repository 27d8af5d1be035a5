"""Which stratum each base shears, and the pore pressure on it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, constant_like, steps
from .model import PoreWater, Section
from .profile import Profile
from .strength import CurvedStrength, strength_of
from .surfaces import Bases


class Contact(NamedTuple):
    stratum: Ints
    pore_pressure: Floats  # kPa, the mean on the base
    ru: Floats | None  # where a ratio gives that pressure, and NaN where a line does


def base_contact(
    section: Section,
    edges: Floats,
    bases: Bases,
    per_width: Floats,
    margin: Floats,
    weight: Floats,
    load: Floats,
) -> Contact:
    """A base along a boundary has the higher pore pressure of its sides, and shears the weaker.

    It is along one if their mean distance is within `margin`. `load` is all that rests on the soil.
    """
    covers: dict[Profile, Floats] = {}

    def cover(line: Profile) -> Floats:
        if line not in covers:
            covers[line] = (steps(line.areas(edges)[1]) - bases.area) * per_width
        return covers[line]

    def pore_of(water: PoreWater) -> tuple[Floats, Floats | float]:
        ratio: Floats | float = water.ru if water.table is None else np.nan
        if water.table is not None:
            pressure = section.gamma_water * np.maximum(cover(water.table), 0)
        else:
            pressure = water.ru * weight * per_width if water.ru else constant_like(weight)
        if water.confined is not None:
            acts = (bases.middle_x >= water.reach[0]) & (bases.middle_x <= water.reach[1])
            head = np.maximum(cover(water.confined), 0)
            pressure = np.where(acts, section.gamma_water * head, pressure)
            ratio = np.where(acts, np.nan, ratio)
        return pressure, ratio

    above = below = constant_like(weight, 0)
    for line in section.boundaries:
        above, below = above + (cover(line) > margin), below + (cover(line) > -margin)
    last_soil = section.soils - 1
    if section.bedrock is not None:
        above = np.minimum(above, last_soil)

    waters = list(dict.fromkeys(section.pore_water))
    pressure, ratio = pore_of(waters[0])
    if len(waters) > 1:
        source = np.array([waters.index(water) for water in section.pore_water])
        pressure = np.full_like(weight, -1.0)
        for number, (own, own_ratio) in enumerate(map(pore_of, waters)):
            acts = ((source[above] == number) | (source[below] == number)) & (own > pressure)
            pressure, ratio = np.where(acts, own, pressure), np.where(acts, own_ratio, ratio)
    by_ratio = any(water.table is None for water in waters)
    ratios = ratio if isinstance(ratio, np.ndarray) else constant_like(weight, ratio)

    stratum = above
    if section.boundaries and (between := np.minimum(below, last_soil) != above).any():
        stress = ((weight + load) * per_width - pressure)[between]
        sides = above[between], np.minimum(below[between], last_soil)
        upper, lower = (_shear(section, side, bases.middle_z[between], stress) for side in sides)
        stratum = above.copy(order="K")
        stratum[between] = np.where(lower < upper, sides[1], sides[0])
    return Contact(stratum, pressure, ratios if by_ratio else None)


def _shear(section: Section, index: Ints, z: Floats, stress: Floats) -> Floats:
    strength = strength_of(section.strata, index[None], z[None])
    cohesion, tan_phi = strength.at(stress) if isinstance(strength, CurvedStrength) else strength
    return np.ravel(cohesion + stress * np.asarray(tan_phi))
