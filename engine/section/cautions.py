"""What the user should know about how a section was read."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats
from ..text import tr
from .elements import Limit
from .model import Section
from .profile import Profile
from .quantities import unusual_quantities
from .supports import support_names
from .surfaces import Surfaces

_FAR_BELOW = 50.0  # m
_SLIGHT = 0.02  # m
_SUPPORT_QUANTITIES = ("spacing", "capacity", "bond", "bond_phi", "diameter")


def section_cautions(section: Section, surface: Surfaces) -> list[str]:
    """Warnings about the section that bear on the mass above one surface."""
    x = np.linspace(surface.start[0], surface.end[0], 201)
    base, ground = surface.elevation(x[None])[0], section.ground.elevation(x)
    warnings = unusual_quantities(ru=section.ru)
    for load in section.loads:
        warnings += unusual_quantities(q=load.pressure, q_end=load.end_pressure)
        nearer, further = sorted((load.start, load.end))
        if further <= section.ground.start or nearer >= section.ground.end:
            warnings.append(tr("A load lies beyond the end of the section, and has no effect."))
    if any(not section.ground.start <= f.chainage <= section.ground.end for f in section.forces):
        warnings.append(tr("A load lies beyond the end of the section, and has no effect."))
    if section.crack.water and ground[0] - base[0] < _SLIGHT:
        warnings.append(tr("There is no crack to hold the water. Give the crack a depth."))
    lines = [*_drawn_water(section), *(stratum.top for stratum in section.strata[1:])]
    if base.min() > 1 and any(line is not None and not line.z.any() for line in lines):
        warnings.append(
            tr(
                "A water line or stratum top has Z = 0 throughout, far below the slip. "
                "Give it elevations: a line drawn on the map has none."
            )
        )
    else:
        gaps = [(base - line.elevation(x)).min() for line in _drawn_water(section)]
        if gaps and max(gaps) > _FAR_BELOW:
            text = tr(
                "A water line lies {gap:.0f} m or more below the slip, and does not act on it. "
                "Check that no elevation was taken for a depth, or a depth for an elevation."
            )
            warnings.append(text.format(gap=max(gaps)))
    for number, stratum in zip(section.orders, section.strata):
        warnings += unusual_quantities(
            gamma=stratum.gamma, gamma_sat=stratum.gamma_sat, ru=stratum.ru
        )
        if stratum.saturation_gain < 0:
            warnings.append(
                tr(
                    "gamma_sat is less than gamma. Give the saturated unit weight, not the "
                    "buoyant one: the water's uplift is counted already."
                )
            )
        if number > 1 and stratum.top is not None:
            top = stratum.top.elevation(x)
            undrawn = (x < stratum.top.start - _SLIGHT) | (x > stratum.top.end + _SLIGHT)
            if (undrawn & (top > base + _SLIGHT) & (top < ground - _SLIGHT)).any():
                warnings.append(
                    tr(
                        "The top of stratum {name} stops inside the mass and was continued level. "
                        "Draw it across the slip."
                    ).format(name=stratum.name or number)
                )
    return list(dict.fromkeys(warnings + _water_cautions(section, x, base)))


def support_cautions(section: Section, surface: Surfaces) -> list[str]:
    """Which supports give no force on one surface, and why."""
    elements, warnings = section.elements, []
    if elements is None:
        return []
    cuts = surface.cuts(elements.x, elements.z, elements.run, elements.rise)
    force, limit = (values[0] for values in elements.forces(cuts.leaves, cuts.enters))
    idle = {
        Limit.NOT_CUT: tr("The slip does not cut these supports, so they give no force: {names}."),
        Limit.NO_CAPACITY: tr("These supports have no capacity, and give no force: {names}."),
        Limit.SLACK: tr(
            "These supports point downhill, so the slide does not stretch them and they give no "
            "force: {names}. Draw each from its head to its tail."
        ),
        Limit.HEAD_OUTSIDE: tr(
            "The heads of these supports are outside the mass, so they give no force: {names}."
        ),
    }
    names = np.array(support_names(section.supports))
    for reason, text in idle.items():
        if (which := (limit == reason) & (force == 0)).any():
            warnings.append(text.format(names=", ".join(names[which])))
    for name, support in zip(names, section.supports):
        given = {key: getattr(support, key) for key in _SUPPORT_QUANTITIES}
        warnings += [f"{name}: {text}" for text in unusual_quantities(**given)]
        if not any(support.head[1:] + support.tail[1:]) and section.ground.z.min() > 1:
            warnings.append(
                tr("{name} has Z = 0 throughout. Give it elevations.").format(name=name)
            )
    return warnings


def _drawn_water(section: Section) -> list[Profile]:
    own = (line for stratum in section.strata for line in (stratum.water, stratum.confined))
    return list(filter(None, [section.water, section.confined, *own]))


def _water_cautions(section: Section, x: Floats, base: Floats) -> list[str]:
    warnings = unusual_quantities(gamma_water=section.gamma_water) if section.water_lines else []

    def is_short(drawn: Profile | None, whole: Profile | None, here: Bools) -> bool:
        if drawn is None or whole is None:
            return False
        undrawn = (x < drawn.start - _SLIGHT) | (x > drawn.end + _SLIGHT)
        return bool((here & undrawn & (whole.elevation(x) > base + _SLIGHT)).any())

    sides = [section.stratum_at(x, base + offset) for offset in (-_SLIGHT, _SLIGHT)]
    for index, (stratum, water) in enumerate(zip(section.strata, section.pore_water)):
        here = (sides[0] == index) | (sides[1] == index)
        confined_is_short = is_short(stratum.confined or section.confined, water.confined, here)
        gives_way = np.isfinite(water.reach[0])
        if confined_is_short and gives_way:
            warnings.append(
                tr("The confined line stops inside the mass. Beyond it, the table or ru acts.")
            )
        if (confined_is_short and not gives_way) or is_short(
            stratum.water or section.water, water.table, here
        ):
            warnings.append(
                tr(
                    "The water line stops inside the mass and was continued level. "
                    "Draw it across the slip."
                )
            )
    if section.open_water is not None:
        level = section.open_water.elevation(x)
        ponded = level > section.ground.elevation(x) + _SLIGHT
        if np.abs(np.diff(level))[ponded[:-1] & ponded[1:]].sum() > 5 * _SLIGHT:
            warnings.append(
                tr(
                    "The water line slopes above the ground, and loads it as standing water does. "
                    "If it is an artesian head, make its kind “confined”."
                )
            )
    if section.ru and section.water is not None:
        warnings.append(tr("ru is not used, because the section has a water line."))
    return warnings
