"""What the user should know about how a section was read."""

from __future__ import annotations

import numpy as np

from ..text import tr
from .model import Section
from .quantities import unusual_quantities
from .surfaces import Surfaces

_SLIGHT = 0.02  # m


def section_cautions(section: Section, surface: Surfaces) -> list[str]:
    """Warnings about the section that bear on the mass above one surface."""
    x = np.linspace(surface.start[0], surface.end[0], 201)
    base, ground = surface.elevation(x[None])[0], section.ground.elevation(x)
    warnings = unusual_quantities(ru=section.ru)
    for load in section.loads:
        warnings += unusual_quantities(q=load.pressure)
        nearer, further = sorted((load.start, load.end))
        if further <= section.ground.start or nearer >= section.ground.end:
            warnings.append(tr("A load lies beyond the end of the section, and has no effect."))
    if section.crack.water and ground[0] - base[0] < _SLIGHT:
        warnings.append(tr("There is no crack to hold the water. Give the crack a depth."))
    lines = [section.water, *(stratum.top for stratum in section.strata[1:])]
    if base.min() > 1 and any(line is not None and not line.z.any() for line in lines):
        warnings.append(
            tr(
                "A water line or stratum top has Z = 0 throughout, far below the slip. "
                "Give it elevations: a line drawn on the map has none."
            )
        )
    for number, stratum in enumerate(section.strata, start=1):
        warnings += unusual_quantities(gamma=stratum.gamma, gamma_sat=stratum.gamma_sat)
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
    if section.water is not None and section.water_line is not None:
        level = section.water_line.elevation(x)
        undrawn = (x < section.water.start - _SLIGHT) | (x > section.water.end + _SLIGHT)
        warnings += unusual_quantities(gamma_water=section.gamma_water)
        if (undrawn & (level > base + _SLIGHT)).any():
            warnings.append(
                tr(
                    "The water line stops inside the mass and was continued level. "
                    "Draw it across the slip."
                )
            )
        ponded = level > ground + _SLIGHT
        if np.abs(np.diff(level))[ponded[:-1] & ponded[1:]].sum() > 5 * _SLIGHT:
            warnings.append(
                tr(
                    "The water line slopes above the ground, and loads it as standing water does. "
                    "If no water stands there, draw the line at or below the ground."
                )
            )
        if section.ru:
            warnings.append(tr("ru is not used, because the section has a water line."))
    return list(dict.fromkeys(warnings))
