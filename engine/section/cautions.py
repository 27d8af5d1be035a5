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
    for number, stratum in enumerate(section.strata, start=1):
        warnings += unusual_quantities(gamma=stratum.gamma, gamma_sat=stratum.gamma_sat)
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
