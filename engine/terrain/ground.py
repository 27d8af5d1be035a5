"""The ground profile of a line on a DEM."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats
from ..errors import CaseError
from ..section import Profile
from ..text import tr
from .alignment import Alignment
from .raster import Raster

MOST_VERTICES = 200_000
SURVEY_REACH = 10.0
_CLIFF, _CLIFF_GRADIENT = 30.0, 4.0  # m between two samples, and its gradient


def sample_ground(dem: Raster, alignment: Alignment, spacing: float | None = None) -> Profile:
    """Elevations at most `spacing` m apart (one cell if None), and at every vertex of the line.

    Raises `CaseError` where the line leaves the DEM or crosses NoData: gaps are never bridged.
    """
    _check_covered(dem, alignment, alignment.stations(alignment.length / 2000))
    cell = float(np.min(dem.cell_size(alignment.x[:1], alignment.y[:1], alignment.crs)))
    spacing = spacing or cell
    if alignment.length / spacing + len(alignment.x) > MOST_VERTICES:
        raise CaseError(
            "too_many_vertices",
            tr(
                "The section would have more than {most:,} vertices. Widen the spacing, or "
                "shorten the line."
            ).format(most=MOST_VERTICES),
        )
    stations = alignment.stations(spacing)
    # A wide spacing could step over a hole, so every cell on the way is looked at.
    checked = np.union1d(stations, alignment.stations(cell)) if spacing > cell else stations
    elevation = dem.sample(*alignment.position(checked), alignment.crs)
    missing = checked[np.isnan(elevation)]
    if len(missing):
        _check_covered(dem, alignment, checked)
        raise CaseError(
            "dem_nodata",
            tr(
                "The line crosses NoData in the DEM, or a void filled with a number such as 0, "
                "between chainage {first:.1f} and {last:.1f} m. Move the line, or fill the DEM's "
                "gaps first."
            ).format(first=missing[0], last=missing[-1]),
        )
    return Profile(stations, np.interp(stations, checked, elevation))


def ground_warnings(dem: Raster, alignment: Alignment) -> list[str]:
    """Doubts about the ground that `sample_ground` gives, for whatever will rest on it."""
    cell = float(np.min(dem.cell_size(alignment.x[:1], alignment.y[:1], alignment.crs)))
    chainage = alignment.stations(max(cell, alignment.length / MOST_VERTICES))
    x, y = alignment.position(chainage)
    z = dem.sample(x, y, alignment.crs)
    places = chainage[doubted_ground(dem, x, y, alignment.crs, chainage, z)]
    if not len(places):
        return list(dem.warnings)
    text = tr(
        "The DEM has a cliff, or a sudden drop to a level such as 0 m, between chainage "
        "{first:.1f} and {last:.1f} m. Check the ground: if that is a void, give the DEM its "
        "value as NoData."
    )
    return [*dem.warnings, text.format(first=places[0], last=places[-1])]


def doubted_ground(
    dem: Raster, x: Floats, y: Floats, crs: str, chainage: Floats, z: Floats
) -> Bools:
    """The points on what may be a filled void, or at either end of a cliff along the last axis.

    `z` is what `dem` has just given for them.
    """
    cliffs = np.abs(np.diff(z)) > np.maximum(_CLIFF, _CLIFF_GRADIENT * np.diff(chainage))
    doubted = dem.doubted(x, y, crs) if dem.has_doubted else np.zeros(z.shape, dtype=bool)
    doubted[..., 1:] |= cliffs
    doubted[..., :-1] |= cliffs
    return doubted


def correction(points: Floats) -> Profile:
    """What to add to the ground, from rows of chainage and the error there, in order.

    It runs straight between points that are close, and fades out over `SURVEY_REACH` m elsewhere.
    """
    x, errors = np.transpose(points) if len(points) else (np.zeros(1), np.zeros(1))
    gaps = np.diff(np.concatenate([[-np.inf], x, [np.inf]])) > 2 * SURVEY_REACH
    ends = np.append(x[gaps[:-1]] - SURVEY_REACH, x[gaps[1:]] + SURVEY_REACH)
    along, order = np.unique(np.append(x, ends), return_index=True)
    return Profile(along, np.append(errors, 0 * ends)[order])


def corrected(ground: Profile, by: Profile, sign: int = 1) -> Profile:
    x = (
        np.union1d(ground.x, by.x[(by.x > ground.start) & (by.x < ground.end)])
        if by.z.any()
        else ground.x
    )
    return Profile(x, ground.elevation(x) + sign * by.elevation(x))


def _check_covered(dem: Raster, alignment: Alignment, chainage: np.ndarray) -> None:
    outside = chainage[~dem.covers(*alignment.position(chainage), alignment.crs)]
    if len(outside):
        raise CaseError(
            "outside_dem",
            tr(
                "The line is outside the DEM at chainage {chainage:.1f} m. Shorten it or use a "
                "wider DEM, and check the CRS of both."
            ).format(chainage=outside[0]),
        )
