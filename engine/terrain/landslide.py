"""A section estimated from a landslide's outline."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import CaseError
from ..section import Profile
from ..text import tr
from .alignment import Alignment
from .raster import Raster

_SEGMENTS = 24
_DEPTH_OF_LENGTH = 0.1


class EstimatedSection(NamedTuple):
    alignment: Alignment
    ground: Profile
    slip: Profile
    water: Profile
    depth: float


def estimate_section(
    dem: Raster,
    x: Floats,
    y: Floats,
    crs: str,
    *,
    depth: float | None,
    water_ratio: float,
    min_cells: float,
) -> EstimatedSection:
    """A straight axis from the outline's highest vertex to its lowest, over a parabolic slip.

    `depth` (m; a tenth of the length if None) is the sag below the chord, and `water_ratio` the
    share of the thickness that is under water. Raises `CaseError` where the DEM cannot tell.
    """
    rim = _elevations(dem, x, y, crs)
    ends = [int(np.argmax(rim)), int(np.argmin(rim))]
    if ends[0] == ends[1]:
        raise CaseError("flat_ground", tr("The outline is on level ground, and has no crown."))
    alignment = Alignment(x[ends], y[ends], crs)
    cells = alignment.length / float(np.mean(dem.cell_size(x[:1], y[:1], crs)))
    if cells < min_cells:
        raise CaseError(
            "dem_too_coarse",
            tr("The slide is only {cells:.1f} cells long. Use a finer DEM.").format(cells=cells),
        )
    share = np.linspace(0, 1, _SEGMENTS + 1)
    chainage = share * alignment.length
    ground = _elevations(dem, *alignment.position(chainage), crs)
    sag = _DEPTH_OF_LENGTH * alignment.length if depth is None else depth
    parabola = ground[0] + share * (ground[-1] - ground[0]) - 4 * sag * share * (1 - share)
    slip = np.minimum(parabola, ground)
    lines = (Profile(chainage, z) for z in (ground, slip, slip + water_ratio * (ground - slip)))
    return EstimatedSection(alignment, next(lines), next(lines), next(lines), max(ground - slip))


def _elevations(dem: Raster, x: Floats, y: Floats, crs: str) -> Floats:
    z = dem.sample(x, y, crs)
    if not dem.covers(x, y, crs).all():
        raise CaseError("outside_dem", tr("The outline leaves the DEM. Use a wider DEM."))
    if np.isnan(z).any():
        raise CaseError("dem_nodata", tr("The DEM has NoData here. Fill its gaps first."))
    return z
