"""The water, moved up or down as a whole, drawn down, or held at a cut."""

from __future__ import annotations

from collections.abc import Callable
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
    return _with_water(
        section,
        lambda _, table: _moved(table, section, rise, pond_from),
        lambda head: head.raised(rise),
    )


def with_water_drawn_down(section: Section, drop: Profile) -> Section:
    """Every water line lowered by `drop`, which is 0 at its ends; no table falls below its pond."""

    def lowered(line: Profile) -> Profile:
        x = np.union1d(line.x, drop.x[(drop.x > line.start) & (drop.x < line.end)])
        return Profile(x, line.elevation(x) - drop.elevation(x))

    def table_of(drawn: Profile, table: Profile) -> Profile:
        lowest = table.between(drop.start, drop.end).z.min()
        pond, moved = _still_level(section.ground, table, lowest + _POND), lowered(table)
        if pond is not None:
            moved = moved.upper(table.lower(_level(table, pond)))
        return _spanning(moved, drawn, drop)

    def head_of(head: Profile) -> Profile:
        is_continued = np.isinf([water.reach[0] for water in section.pore_water]).all()
        whole = head.between(section.ground.start, section.ground.end)
        return _spanning(lowered(whole), head, drop) if is_continued else lowered(head)

    return _with_water(section, table_of, head_of)


def with_water_under(section: Section, finished: Profile) -> Section:
    """No table stands above a cut down to `finished`, unless a pond there fills it."""
    old = section.ground.between(finished.start, finished.end)

    def table_of(drawn: Profile, table: Profile) -> Profile:
        within = table.between(old.start, old.end)
        pond = _still_level(old, within)
        ceiling = finished if pond is None else finished.upper(_level(old, pond))
        x = np.union1d(within.merged_chainages(ceiling), old.merged_chainages(finished))
        is_cut = finished.elevation(x) < old.elevation(x) - 1e-9
        z = np.where(
            is_cut, np.minimum(within.elevation(x), ceiling.elevation(x)), within.elevation(x)
        )
        if np.array_equal(z, within.elevation(x)):
            return drawn
        return _spanning(table.spliced(Profile(x, z)), drawn, old)

    return _with_water(section, table_of, lambda head: head)


def _with_water(
    section: Section,
    table_of: Callable[[Profile, Profile], Profile],
    head_of: Callable[[Profile], Profile],
) -> Section:
    """`table_of` takes a table as drawn, and as it is continued over the whole section."""
    strata = [
        replace(
            stratum,
            water=stratum.water and table_of(stratum.water, present(table)),
            confined=stratum.confined and head_of(stratum.confined),
        )
        for stratum, table in zip(section.strata, section.tables)
    ]
    water = section.water and table_of(section.water, present(section.water_line))
    confined = section.confined and head_of(section.confined)
    return replace(section, strata=strata, water=water, confined=confined)


def _spanning(line: Profile, *others: Profile) -> Profile:
    """No longer than it need be, so that a line that was drawn short is still warned of."""
    start, end = min(each.start for each in others), max(each.end for each in others)
    return line.between(max(start, line.start), min(end, line.end))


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


def _still_level(ground: Profile, water: Profile, highest: float = np.inf) -> float | None:
    """The elevation of the highest level pond, up to `highest`."""
    x = water.merged_chainages(ground)
    level = water.elevation(x)
    deep = (level - ground.elevation(x) > _POND) & (level <= highest)
    still = (deep[:-1] | deep[1:]) & (np.abs(np.diff(level)) < 1e-3 * np.diff(x))
    return float(level[:-1][still].max()) if still.any() else None


def _level(across: Profile, z: float) -> Profile:
    return Profile([across.start, across.end], [z, z])
