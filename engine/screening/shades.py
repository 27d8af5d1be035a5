"""The colours of a screened inventory: one legend for the layer and for the report's map."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..arrays import Bools
from ..terrain import Fault
from ..text import tr
from .results import NOT_HELD, HazardClass, Screening
from .sections import Values

LABELLED_RANKS = 10
NO_RESULT_COLOUR = "#a5adb5"
_BLACK, _RED, _YELLOW, _VIOLET, _BLUE = "#1c0a12", "#c1272d", "#f2cf5b", "#c774d4", "#3f87bd"
# The worst twentieth, fifth and half of the slides over the band, and the rest.
_STEPS = ((0.05, "#800020"), (0.2, "#de1f1f"), (0.5, "#f4702f"), (1.0, "#f9a65a"))

_BELOW, _IN, _ABOVE, _OUTSIDE = (option.code for option in HazardClass)


class Shade(NamedTuple):
    """The slides that have one of `codes` in each of its fields, and lie within `ranks`."""

    label: str
    colour: str
    codes: Mapping[str, tuple[str, ...]]
    ranks: tuple[int, int] | None = None

    def covers(self, fields: Values) -> Bools:
        found = np.ones(len(fields["rank"]), dtype=bool)
        for name, codes in self.codes.items():
            found &= np.any([fields[name] == code for code in codes], axis=0)
        if self.ranks is not None:
            rank = fields["rank"][found].astype(int)
            found[found] = (rank >= self.ranks[0]) & (rank <= self.ranks[1])
        return found


def shades_of(screening: Screening) -> list[Shade]:
    """From the worst down. No slide has two, and one that has none has no result."""
    band = screening.plan.band
    not_held = tuple(status.code for status in NOT_HELD)
    coarse = (Fault.DEM_TOO_COARSE.code,)
    return [
        Shade(tr("No φp can hold it"), _BLACK, {"status": not_held}),
        *_over_the_band(screening),
        Shade(HazardClass.IN_BAND.label(band), _YELLOW, {"class": (_IN,)}),
        *_under_the_band(screening),
        Shade(tr("Too small for the DEM: not assessed"), "#cdd2d7", {"status": coarse}),
    ]


def _over_the_band(screening: Screening) -> list[Shade]:
    """Where the band does not apply to some, only their rank sets these slides apart."""
    fields, band, ranked = screening.fields, screening.plan.band, screening.ranked
    if not (fields["class"] == _OUTSIDE).any():
        return [Shade(HazardClass.ABOVE_BAND.label(band), _RED, {"class": (_ABOVE,)})]
    classes = fields["class"][ranked]
    places = np.flatnonzero((classes == _ABOVE) | (classes == _OUTSIDE))
    shades, start = [], 0
    for share, colour in _STEPS:
        end = int(np.ceil(share * len(places)))
        if end > start:
            ends = places[[start, end - 1]]
            (first, last), (most, least) = (ends + 1).tolist(), fields["phi_p_lim"][ranked[ends]]
            text = (
                tr("Ranks {first:,} to {last:,}: need φp of {least:.0f}° to {most:.0f}°")
                if last > first
                else tr("Rank {first:,}: needs φp of {most:.0f}°")
            )
            label = text.format(first=first, last=last, least=least, most=most)
            shades.append(Shade(label, colour, {"class": (_ABOVE, _OUTSIDE)}, (first, last)))
        start = end
    return shades


def _under_the_band(screening: Screening) -> list[Shade]:
    below = {"class": (_BELOW,)}
    if not screening.plan.assumes_dry:
        return [Shade(HazardClass.BELOW_BAND.label(screening.plan.band), _BLUE, below)]
    wet = {**below, "class_sat": (_IN, _ABOVE, _OUTSIDE)}
    return [
        Shade(tr("Below the band only if dry: check the water"), _VIOLET, wet),
        Shade(tr("Below the band, even if saturated"), _BLUE, {**below, "class_sat": (_BELOW,)}),
    ]
