"""The surface layer, which rain makes wetter, weaker and heavier (Takaoka and others)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..errors import CaseError
from ..section import Section, Slices, SlidingMass, Stratum, cut_slices
from ..text import tr

_LOSS_PER_POINT = 0.018  # of the peak cohesion, for each point of saturation past the peak
_POINTS_ON_A_BASE = 32


@dataclass(frozen=True)
class SurfaceLayer:
    """The soil within `depth` m under the ground. Porosity and saturations are in percent.

    The share `infiltration` of the rain enters it. Water above the initial saturation drains
    with `half_life` hours, or never.
    """

    depth: float
    porosity: float
    initial_saturation: float
    infiltration: float = 1.0
    half_life: float | None = None
    measured_peak: float | None = None

    def __post_init__(self) -> None:
        for name, value, lowest, highest in (
            ("LAYER_DEPTH", self.depth, 0.01, 1e4),
            ("POROSITY", self.porosity, 1, 99),
            ("SATURATION", self.initial_saturation, 0, 100),
            ("INFILTRATION", self.infiltration, 0, 1),
            ("HALF_LIFE", self.half_life, 0.001, 1e9),
            ("PEAK_SATURATION", self.measured_peak, 0, 100),
        ):
            if value is not None and not lowest <= value <= highest:
                raise CaseError(
                    "bad_value",
                    tr(
                        "{name} = {value:g} is not possible. Give a value between {lowest:g} and "
                        "{highest}."
                    ).format(name=name, value=value, lowest=lowest, highest=f"{highest:g}"),
                )

    @property
    def peak_saturation(self) -> float:
        """Sr* = 128.8 − 100 e, at which cohesion is greatest, unless it was measured."""
        if self.measured_peak is not None:
            return self.measured_peak
        return max(128.8 - 100 * self.porosity / (100 - self.porosity), 0.0)

    @property
    def bends(self) -> tuple[float, float]:
        """The saturations at which cohesion starts to fall and is gone."""
        return self.peak_saturation, self.peak_saturation + 1 / _LOSS_PER_POINT

    def cohesion_ratio(self, saturation: Floats) -> Floats:
        """The mean of c / c_max."""
        return np.clip(1 - _LOSS_PER_POINT * (saturation - self.peak_saturation), 0, 1)

    def water_gain(self, saturation: Floats) -> Floats:
        """The volume of water added to a volume of soil."""
        return self.porosity * (saturation - self.initial_saturation) / 1e4

    def saturation(self, hours: Floats, total_rain: Floats) -> Floats:
        """Sr = Sr0 + 10 R / (n D), at most 100, from Sr0 at the first of the `hours`.

        `total_rain` is in mm so far, and falls evenly within each step.
        """
        gain = 10 * self.infiltration * np.diff(total_rain) / (self.porosity * self.depth)
        room = 100 - self.initial_saturation
        if self.half_life is None:
            return self.initial_saturation + np.minimum(np.append(0, np.cumsum(gain)), room)
        decay = math.log(2) * np.diff(hours) / self.half_life
        # Rain of the step's start has been draining for longer than that of its end.
        gain *= -np.expm1(-decay) / decay
        excess = [0.0]
        for kept, added in zip(np.exp(-decay).tolist(), gain.tolist()):
            excess.append(min(excess[-1] * kept + added, room))
        return self.initial_saturation + np.array(excess)

    def share_of_bases(self, mass: SlidingMass, slices: Slices) -> Floats:
        """How much of each slice's base lies in the layer."""
        along = (np.arange(_POINTS_ON_A_BASE) + 0.5) / _POINTS_ON_A_BASE
        x = (slices.edge_x[0, :-1, None] + slices.width[0, :, None] * along).reshape(1, -1)
        cover = mass.section.ground.elevation(x) - mass.surface.elevation(x)
        inside = cover <= self.depth + 1e-3
        return inside.reshape(1, slices.count, -1).mean(axis=2)

    def fillable(self, mass: SlidingMass, slices: Slices) -> Slices:
        """Slices that weigh as water would in all of the layer above the water table."""
        section = mass.section
        floor = section.ground.raised(-self.depth)
        if section.open_water is not None:
            floor = floor.upper(section.open_water)
        strata = [Stratum(section.gamma_water), Stratum(1e-12, top=floor)]
        return cut_slices(Section(section.ground, strata), mass.surface, slices.edge_x)

    def wetted(self, section: Section, saturation: float) -> Section:
        """The section at its means with the layer at one saturation, as strata of its own."""
        ratio = float(self.cohesion_ratio(np.array(saturation)))
        gain = section.gamma_water * float(self.water_gain(np.array(saturation)))
        floor = section.ground.raised(-self.depth)
        wet = [
            replace(
                stratum,
                cohesion=stratum.cohesion and ratio * stratum.cohesion,
                c_rate=ratio * stratum.c_rate,
                gamma=stratum.gamma + gain,
                gamma_sat=stratum.gamma + stratum.saturation_gain,
            )
            for stratum in section.strata[: section.soils]
        ]
        pairs = zip(section.strata, section.tops)
        dry = [s if s.bedrock else replace(s, top=top.lower(floor)) for s, top in pairs]
        return replace(section, strata=[*wet, *dry])

    def warnings(self) -> list[str]:
        warnings = []
        start = float(self.cohesion_ratio(np.array(self.initial_saturation)))
        if start < 0.995:
            warnings.append(
                tr(
                    "The layer starts wetter than its peak (Sr* = {peak:.1f}%), so its cohesion "
                    "starts at {share:.0%} of the value given, which is taken as the peak."
                ).format(peak=self.peak_saturation, share=start)
            )
        if self.measured_peak is None and not 0 < self.peak_saturation < 100:
            warnings.append(
                tr(
                    "At a porosity of {porosity:g}%, Sr* = 128.8 − 100 e lies outside 0 to 100%. "
                    "Check the porosity, or give PEAK_SATURATION."
                ).format(porosity=self.porosity)
            )
        if 0 < self.initial_saturation <= 1:
            warnings.append(
                tr("The initial saturation is only {value:g}%. Give it in percent.").format(
                    value=self.initial_saturation
                )
            )
        return warnings


def top_stratum_depth(masses: Sequence[SlidingMass]) -> float:
    """The greatest vertical thickness of the uppermost soil in these masses."""
    by_stratum = []
    for mass in masses:
        x = np.linspace(mass.surface.start[0], mass.surface.end[0], 401)
        x = np.union1d(x, np.clip([*mass.section.ground.x, *mass.outline()[0]], x[0], x[-1]))
        base = mass.surface.elevation(x[None])[0]
        # Fill counts with the soil under it.
        lines = [mass.section.ground, *mass.section.tops[mass.section.fills + 1 :]]
        tops = [np.maximum(top.elevation(x), base) for top in lines]
        by_stratum.append(-np.diff([*tops, base], axis=0).min(axis=1))
    thickness = np.max(by_stratum, axis=0)
    return float(thickness[np.argmax(thickness > 0.01)])
