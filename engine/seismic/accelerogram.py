"""A record of horizontal acceleration, and how far it moves a slide."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..terrain import LON_LAT, Alignment, ground_distance, local_unit, transform
from ..text import tr
from .rigid_block import Slide, slide

RECORD_FIELDS = ("rec_cm", "rec_pos", "rec_neg", "rec_pga", "rec_azim")
_MOST_GAL = 10_000.0  # more than twice the strongest on record
_LONGEST_STEP = 1.0  # s: times this far apart are sample numbers or milliseconds
_COARSE_STEP = 0.05  # s
_OFFSET = 0.05  # of the peak
_TRIED_AZIMUTHS = np.arange(0.0, 180.0, 5.0)  # the other half is the other polarity


@dataclass(frozen=True, eq=False)
class Accelerogram:
    """`components` (gal) has a row for north and one for east, or a single row; `time` is in s.

    `notes` are for every result that rests on it. Raises `InputError` for what is no record.
    """

    time: Floats
    components: Floats
    name: str = "record"
    notes: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        time, values = self.time, self.components
        is_whole = time.ndim == 1 and len(time) > 1 and values.shape[1:] == time.shape
        if not (is_whole and np.isfinite([time, *values]).all() and (np.diff(time) > 0).all()):
            cause = tr("A record needs two or more rising times, each with an acceleration.")
        elif self.step >= _LONGEST_STEP:
            cause = tr("The samples are {step:g} s apart. Give the times in seconds.")
            cause = cause.format(step=self.step)
        elif self.peak > _MOST_GAL:
            cause = tr(
                "A peak of {peak:.6g} gal is beyond any earthquake. Check the unit and the scale, "
                "and remove any code for a missing value."
            ).format(peak=self.peak)
        else:
            return
        raise InputError(f"{self.name}: {cause}")

    @cached_property
    def peak(self) -> float:
        """The greater of the horizontal peaks, as a station's PGA is."""
        return float(np.abs(self.components).max())

    @cached_property
    def step(self) -> float:
        return float(np.median(np.diff(self.time)))

    @property
    def can_turn(self) -> bool:
        return len(self.components) == 2

    @cached_property
    def warnings(self) -> list[str]:
        found, longest = [], float(np.diff(self.time).max())
        if not self.can_turn:
            found.append(tr("There is one component, which is taken to act along the section."))
        if longest > _COARSE_STEP * 1.001:
            text = tr("Samples are up to {step:.3g} s apart, so peaks between them are missed.")
            found.append(text.format(step=longest))
        offset = float(np.abs(np.median(self.components, axis=1)).max())
        if offset > _OFFSET * self.peak:
            text = tr("The record is centred {offset:.3g} gal off zero, and is used as it is.")
            found.append(text.format(offset=offset))
        return [*self.notes, *(f"{self.name}: {text}" for text in found)]

    def scaled(self, factor: float) -> Accelerogram:
        name = self.name if factor == 1 else f"{self.name} × {factor:g}"
        return replace(self, components=factor * self.components, name=name)

    def driving(self, azimuth: float) -> Floats:
        """What drives a slide that moves towards `azimuth`: the ground's acceleration uphill."""
        if not self.can_turn:
            return self.components[0]
        north, east = self.components
        return -(north * math.cos(math.radians(azimuth)) + east * math.sin(math.radians(azimuth)))


@dataclass(frozen=True)
class RecordResponse:
    """A slide of yield coefficient `ky` that moves towards `azimuth`; NaN if that is not known."""

    record: Accelerogram
    ky: float
    azimuth: float = math.nan

    @cached_property
    def direction(self) -> float:
        """The azimuth that is used: where there is none, the one that moves the slide furthest."""
        if not self.record.can_turn:
            return math.nan
        if math.isfinite(self.azimuth):
            return self.azimuth % 360
        north, east = self.record.components
        strongest = int(np.argmax(np.hypot(north, east)))
        tried = [math.degrees(math.atan2(east[strongest], north[strongest])) % 180]
        if not self.ky > 0:
            return tried[0]
        return max(
            [*tried, *_TRIED_AZIMUTHS.tolist()],
            key=lambda azimuth: replace(self, azimuth=azimuth).values["rec_cm"],
        )

    def driving(self) -> Floats:
        return self.record.driving(self.direction)

    def slides(self) -> list[Slide]:
        """As recorded, and reversed. None where ky is 0 or NaN: such a block has no end."""
        driving, signs = self.driving(), (1, -1) if self.ky > 0 else ()
        return [slide(self.record.time, sign * driving, self.ky) for sign in signs]

    @cached_property
    def values(self) -> dict[str, float]:
        moved = [float(each.displacement[-1]) for each in self.slides()] or [math.nan] * 2
        peak = float(np.abs(self.driving()).max())
        return dict(zip(RECORD_FIELDS, (max(moved), *moved, peak, self.direction)))

    @property
    def warnings(self) -> list[str]:
        if math.isfinite(self.azimuth) or not self.record.can_turn:
            return self.record.warnings
        worst = tr(
            "The section has no bearing on the map, so the record is turned to the worst "
            "direction. If the slide's direction is known, give it in SLIDE_AZIMUTH."
        )
        return [*self.record.warnings, worst]


def azimuth_between(alignment: Alignment, start: float, end: float) -> float:
    """Degrees clockwise from true north, from one chainage to another; NaN on a local axis."""
    if local_unit(alignment.crs) is not None:
        return math.nan
    lon, lat = transform(alignment.crs, LON_LAT, *alignment.position([start, end]))
    middle, eastward = lat.mean(keepdims=True), (lon[1] - lon[0] + 180) % 360 - 180
    east = ground_distance(LON_LAT, lon[:1], middle, lon[1:], middle)[0]
    north = ground_distance(LON_LAT, lon[:1], lat[:1], lon[:1], lat[1:])[0]
    angle = math.atan2(math.copysign(east, eastward), math.copysign(north, lat[1] - lat[0]))
    return math.degrees(angle) % 360
