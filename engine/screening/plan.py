"""What is the same for every outline of a run. It is plain data, and can go to other processes."""

from __future__ import annotations

from dataclasses import dataclass

from ..errors import InputError
from ..section import GAMMA_WATER, check_quantity
from ..seismic import CALIBRATED_BAND, Shaking
from ..terrain import DepthRule, Raster, SlipShape
from ..text import tr

MIN_CELLS = 3.0
DEPTH_SPREAD = 2.0  # area scaling is good to a factor of two or three
WATER_SPREAD = 0.25


@dataclass(frozen=True)
class DemFile:
    """The arguments of a `Raster`, which each chunk opens for itself."""

    path: str
    unit: float = 1.0
    crs: str = ""
    voids: tuple[tuple[float, float], ...] = ()
    insists: bool = False

    def open(self) -> Raster:
        return Raster(
            self.path, unit=self.unit, crs=self.crs, voids=self.voids, insists=self.insists
        )


@dataclass(frozen=True)
class SectionPlan:
    """How outlines in `crs` become sections."""

    dem: DemFile
    crs: str
    depth_rule: DepthRule = DepthRule.BEDROCK_AREA
    shape: SlipShape = SlipShape.PARABOLA
    min_cells: float = MIN_CELLS

    def check_depth(self, *, has_depth: bool, has_ratio: bool) -> None:
        """Refuse a rule without its ratio, and a ratio that would be ignored."""
        if self.depth_rule.needs_ratio and not (has_ratio or has_depth):
            raise InputError(
                tr("The depth rule “{rule}” needs its ratio. Give DEPTH_RATIO.").format(
                    rule=self.depth_rule.label
                )
            )
        if has_ratio and not self.depth_rule.needs_ratio:
            raise InputError(
                tr(
                    "DEPTH_RATIO is given, but the depth rule is by area. Choose the ratio to the "
                    "width or to the length, or clear the ratio."
                )
            )


@dataclass(frozen=True)
class Plan:
    """How sections are screened.

    The range of each result is over the depth times and over `depth_spread`, and the share under
    water plus and minus `water_spread`. `has_water` says that this share is above 0, or by slide.
    """

    sections: SectionPlan
    shaking: Shaking
    band: tuple[float, float] = CALIBRATED_BAND
    depth_spread: float = DEPTH_SPREAD
    water_spread: float = WATER_SPREAD
    gamma_water: float = GAMMA_WATER
    factor_is_seismic: bool = False
    by_slice: bool = False
    has_water: bool = False

    def __post_init__(self) -> None:
        check_quantity("gamma_water", self.gamma_water)
        if len(self.band) != 2 or not 0 <= self.band[0] <= self.band[1] <= 90:
            raise InputError(
                tr("The band of φp is not possible. Give two angles up to 90°, the lower first.")
            )
        if not (1 <= self.depth_spread <= 100 and 0 <= self.water_spread <= 1):
            raise InputError(
                tr("Give a spread of depth from 1 to 100, and a spread of water from 0 to 1.")
            )

    @property
    def assumes_dry(self) -> bool:
        """A share of 0 is also the default, so it is a guess unless its spread is 0 as well."""
        return not self.has_water and self.water_spread > 0
