"""One section as its layers give it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsGeometry

from ...engine.arrays import Floats
from ...engine.errors import CaseError
from ...engine.section import (
    GAMMA_WATER,
    Profile,
    Section,
    Stratum,
    TensionCrack,
)
from ...engine.study import Case, Feature, Study
from ...engine.terrain import Alignment
from ...engine.text import tr
from .attributes import needed
from .cautions import cautions_of
from .geometry import line_vertices

# A line belongs to its section while it strays no further than the greater of these.
_STRAY = 1.0  # m
_STRAY_SHARE = 0.01  # of the section's length
_NO_CRACK = TensionCrack()


class Item(NamedTuple):
    """A line or point of one of the layers, as the engine takes it, and the case that it is in."""

    table: str
    source: QgsFeature
    case: str | None
    value: Feature


@dataclass
class Site:
    """One section as its layers give it, in chainage as drawn. Its `cases` have no features yet."""

    key: str
    feature: QgsFeature
    alignment: Alignment
    ground: Profile
    strata: list[Stratum] = field(default_factory=list)
    strata_features: list[QgsFeature] = field(default_factory=list)  # in the order of `strata`
    items: list[Item] = field(default_factory=list)
    cases: list[Case] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)  # with its `cautions`
    _last: tuple[object, Study] | None = field(default=None, init=False)

    def study(
        self,
        gamma: float | None,
        gamma_water: float = GAMMA_WATER,
        ru: float = 0.0,
        crack: TensionCrack = _NO_CRACK,
    ) -> Study:
        """With no slips, kh or planned factor. `gamma` serves where there are no strata."""
        numbers = gamma, gamma_water, ru, crack
        if self._last is None or self._last[0] != numbers:
            strata = self.strata or [Stratum(needed(gamma, "gamma"))]
            section = Section(self.ground, strata, gamma_water=gamma_water, ru=ru, crack=crack)
            cases = [replace(case, features=self._features_of(case.id)) for case in self.cases]
            self._last = numbers, Study(section, (), cases, self._features_of(None), None, None)
        return self._last[1]

    @property
    def cautions(self) -> list[str]:
        """The doubts that came with its ground and its other lines."""
        lines = (item.source for item in self.items)
        return cautions_of(self.feature, *self.strata_features, *lines)

    def item_of(self, value: Feature) -> Item:
        return next(item for item in self.items if item.value is value)

    def _features_of(self, case: str | None) -> list[Feature]:
        return [item.value for item in self.items if item.case == case]

    def along(self, geometry: QgsGeometry) -> tuple[Floats, Floats]:
        """Chainage and elevation of the vertices of a line in the sections' CRS."""
        x, y, z = line_vertices(geometry)
        return self.chainage_of(x, y), z

    def chainage_of(self, x: Floats, y: Floats) -> Floats:
        """Raises `CaseError` for points that are not along the section."""
        chainage, offset = self.alignment.locate(x, y)
        stray = float(np.abs(offset).max())
        if not stray <= max(_STRAY, _STRAY_SHARE * self.alignment.length):
            raise CaseError(
                "off_section",
                tr(
                    "The line is up to {offset:.1f} m from the line of section {section}. Check "
                    "its section_id and its CRS, or draw it along that section."
                ).format(offset=stray, section=self.key),
            )
        return chainage

    def profile(self, geometry: QgsGeometry) -> Profile:
        return Profile(*self.along(geometry))
