"""The water table, moved up or down."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .model import Section
from .profile import Profile

_POND = 0.02  # m: shallower water on the ground is a water table that touches it


def with_water_raised(section: Section, rise: float, *, pond_from: float | None = None) -> Section:
    """The section with its water `rise` m higher, but no higher than the ground.

    A level pond moves with the water. With `pond_from`, ponds keep their level instead, and the
    table falls no lower than the first pond beyond that chainage.
    """
    water, ground = section.water_line, section.ground
    if water is None:
        return section
    moved = water.raised(rise)
    if rise > 0:
        ceiling = ground.upper(water)
        if pond_from is None and (pond := _still_level(ground, water)) is not None:
            ceiling = ceiling.upper(_level(ground, pond + rise))
        moved = moved.lower(ceiling)
    elif pond_from is not None and (depth := section.pond_depth) is not None:
        x = np.append(pond_from, depth.x[depth.x > pond_from])
        if (ponded := depth.elevation(x) > _POND).any():
            moved = moved.upper(water.lower(_level(water, float(water.elevation(x[ponded][0])))))
    return replace(section, water=moved)


def _still_level(ground: Profile, water: Profile) -> float | None:
    """The elevation of the highest level pond."""
    x = water.merged_chainages(ground)
    level = water.elevation(x)
    deep = level - ground.elevation(x) > _POND
    still = (deep[:-1] | deep[1:]) & (np.abs(np.diff(level)) < 1e-3 * np.diff(x))
    return float(level[:-1][still].max()) if still.any() else None


def _level(across: Profile, z: float) -> Profile:
    return Profile([across.start, across.end], [z, z])
