"""One section as its layers give it."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from qgis.core import QgsFeature, QgsGeometry

from ...engine.arrays import Floats
from ...engine.errors import CaseError
from ...engine.section import (
    GAMMA_WATER,
    LineLoad,
    Profile,
    Section,
    Stratum,
    StripLoad,
    Support,
    TensionCrack,
)
from ...engine.terrain import Alignment
from ...engine.text import tr
from .attributes import needed
from .geometry import line_vertices

# A line belongs to its section while it strays no further than the greater of these.
_STRAY = 1.0  # m
_STRAY_SHARE = 0.01  # of the section's length
_NO_CRACK = TensionCrack()


@dataclass
class Site:
    """One section as its layers give it, in chainage as drawn."""

    key: str
    feature: QgsFeature
    alignment: Alignment
    ground: Profile
    water: Profile | None = None
    strata: list[Stratum] = field(default_factory=list)
    strata_features: list[QgsFeature] = field(default_factory=list)  # in the order of `strata`
    loads: list[StripLoad] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    confined: Profile | None = None
    forces: list[LineLoad] = field(default_factory=list)
    supports: list[Support] = field(default_factory=list)

    def section(
        self,
        gamma: float | None,
        gamma_water: float = GAMMA_WATER,
        ru: float = 0.0,
        crack: TensionCrack = _NO_CRACK,
    ) -> Section:
        """`gamma` serves where there are no strata."""
        strata = self.strata or [Stratum(needed(gamma, "gamma"))]
        more = self.confined, self.forces, self.supports
        return Section(self.ground, strata, self.water, self.loads, gamma_water, ru, crack, *more)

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
