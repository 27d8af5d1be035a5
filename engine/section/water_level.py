"""The water table, moved up or down."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..errors import present
from .model import Section
from .profile import Profile

_POND = 0.02  # m: shallower water on the ground is a water table that touches it


def with_water_raised(section: Section, rise: float, *, pond_from: float | None = None) -> Section:
    """The section with every water line `rise` m higher, but no table higher than the ground.

    A level pond moves with the water. With `pond_from`, ponds keep their level instead, and the
    table falls no lower than the first pond beyond that chainage.
    """
    strata = [
        replace(
            stratum,
            water=stratum.water and _moved(present(table), section, rise, pond_from),
            confined=stratum.confined and stratum.confined.raised(rise),
        )
        for stratum, table in zip(section.strata, section.tables)
    ]
    water = section.water_line and _moved(section.water_line, section, rise, pond_from)
    confined = section.confined and section.confined.raised(rise)
    return replace(section, strata=strata, water=water, confined=confined)


def _moved(water: Profile, section: Section, rise: float, pond_from: float | None) -> Profile:
    ground, moved = section.ground, water.raised(rise)
    if rise > 0:
        ceiling = ground.upper(water)
        if pond_from is None and (pond := _still_level(ground, water)) is not None:
            ceiling = ceiling.upper(_level(ground, pond + rise))
        return moved.lower(ceiling)
    if pond_from is not None and (depth := section.pond_depth) is not None:
        x = np.append(pond_from, depth.x[depth.x > pond_from])
        if (ponded := depth.elevation(x) > _POND).any():
            level = float(present(section.open_water).elevation(x[ponded][0]))
            return moved.upper(water.lower(_level(water, level)))
    return moved


def _still_level(ground: Profile, water: Profile) -> float | None:
    """The elevation of the highest level pond."""
    x = water.merged_chainages(ground)
    level = water.elevation(x)
    deep = level - ground.elevation(x) > _POND
    still = (deep[:-1] | deep[1:]) & (np.abs(np.diff(level)) < 1e-3 * np.diff(x))
    return float(level[:-1][still].max()) if still.any() else None


def _level(across: Profile, z: float) -> Profile:
    return Profile([across.start, across.end], [z, z])
