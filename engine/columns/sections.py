"""The slip and the water along a line, from their surfaces."""

from __future__ import annotations

import cmath
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import CaseError, present
from ..section import Profile, prominent_vertices
from ..terrain import Alignment, Raster, metres_per_unit
from ..text import tr
from .body import Body

_ON_GROUND = 0.02  # m
_SLIVER = 0.02  # of the area of the largest mass
MOST_PARALLELS = 100  # to each side
_FLANK = 0.1  # of the depth on the first line: a thinner section is not worth having
_MOST_VERTICES = 60
_MOST_STATIONS = 20_000


class SurfaceLines(NamedTuple):
    """A slip for each mass that the line crosses, the largest first."""

    slips: list[Profile]
    water: Profile | None
    warnings: list[str]


class Surfaces(NamedTuple):
    """Rasters of elevations. A `confined` head may stand above the ground, and is no pond."""

    slip: Raster | None
    water: Raster | None = None
    confined: bool = False

    def along(self, alignment: Alignment, ground: Profile) -> SurfaceLines:
        slips, table, warnings = [], None, []
        try:
            slips = [] if self.slip is None else _slips(ground, *_sampled(self.slip, alignment))
            if self.slip is not None and not slips:
                warnings.append(
                    tr("The line crosses no mass of the slip raster, so it has no slip.")
                )
        except CaseError as error:
            warnings.append(error.message)
        if self.water is not None:
            table = _water(ground, *_sampled(self.water, alignment), self.confined)
            if table is None:
                warnings.append(
                    tr("The water raster has no data along the line, so it has no water.")
                )
        return SurfaceLines(slips, table, warnings)


def parallels(
    alignment: Alignment, spacing: float, count: int | None, dem: Raster, slip: Raster | None
) -> dict[str, Alignment]:
    """`count` lines to each side, or else as many as cross the slide.

    Each key is what to add to the line's name: its offset in metres, positive to the left.
    """

    def depth(line: Alignment) -> float:
        x, levels = _sampled(present(slip), line)
        return float(np.fmax.reduce(dem.sample(*line.position(x), line.crs) - levels, initial=0))

    found, least = {}, 0.0 if count else max(_FLANK * depth(alignment), _ON_GROUND)
    for side in (-1, 1):
        for number in range(1, (count or MOST_PARALLELS) + 1):
            line = _beside(alignment, side * number * spacing)
            if not count and depth(line) < least:
                break
            found[side * number] = line
    return {f"{number * spacing:+g}": found[number] for number in sorted(found)}


def _sampled(raster: Raster, alignment: Alignment) -> tuple[Floats, Floats]:
    cell = float(np.min(raster.cell_size(alignment.x[:1], alignment.y[:1], alignment.crs)))
    x = alignment.stations(max(cell / 2, alignment.length / _MOST_STATIONS))
    return x, raster.sample(*alignment.position(x), alignment.crs)


def _beside(alignment: Alignment, offset: float) -> Alignment:
    """The same line, `offset` m to the left of the way from its start to its end."""
    east, north = (
        float(unit[0]) for unit in metres_per_unit(alignment.crs, alignment.x[:1], alignment.y[:1])
    )
    way = complex(
        (alignment.x[-1] - alignment.x[0]) * east, (alignment.y[-1] - alignment.y[0]) * north
    )
    if abs(way) < 1e-6:
        raise CaseError(
            "bad_geometry", tr("The line ends where it starts, so nothing is parallel to it.")
        )
    shift = 1j * offset * way / abs(way)
    return Alignment(
        alignment.x + shift.real / east, alignment.y + shift.imag / north, alignment.crs
    )


def main_line(body: Body, heading: float) -> tuple[complex, complex]:
    """A point on the section of greatest area, and the unit vector downhill; in metres."""
    columns, downhill = body.columns, cmath.exp(1j * heading)
    seen, soil = columns.place / downhill, columns.plan * columns.height
    width = max(np.ptp(seen.imag) / 40, 3 * body.footprint.cell)
    offsets = np.linspace(seen.imag.min(), seen.imag.max(), 201)
    strips = np.histogram(seen.imag, offsets, weights=soil)[0]
    middles = (offsets[1:] + offsets[:-1]) / 2
    area = np.exp(-(((middles - middles[:, None]) / width) ** 2)) @ strips
    # Of sections that are alike, that nearest the middle.
    best = middles[area >= 0.999 * area.max()]
    offset = best[np.argmin(np.abs(best - np.median(best)))]
    return complex(np.average(seen.real, weights=soil), offset) * downhill, downhill


def cut_through(
    body: Body, point: complex, downhill: complex
) -> tuple[Profile, Profile, Profile | None]:
    """The ground, the slip of the largest mass and the water, on a line in the body's metres."""
    footprint = body.footprint
    reach = abs(footprint.metres(complex(*footprint.shape[::-1]))) + footprint.cell
    x = np.arange(-reach, reach, max(footprint.cell / 2, 2 * reach / _MOST_STATIONS))
    places = footprint.place_at(point + x * downhill)
    top = footprint.interpolate(body.ground, places)
    x, places, top = (values[np.isfinite(top)] for values in (x, places, top))
    ground, x = Profile(x - x[0], top), x - x[0]
    levels = top - footprint.interpolate(body.depth_to_the_rim, places)
    slips = _slips(ground, x, levels, min(_ON_GROUND, 1e-3 * float(np.nanmax(body.thickness))))
    if not slips:
        raise CaseError("no_mass", tr("The main section crosses no mass."))
    if body.water is None:
        return ground, slips[0], None
    return (
        ground,
        slips[0],
        _water(ground, x, footprint.interpolate(body.water, places), body.confined),
    )


def _slips(ground: Profile, x: Floats, levels: Floats, noise: float = _ON_GROUND) -> list[Profile]:
    depth = ground.elevation(x) - levels
    edges = np.flatnonzero(np.diff(depth > noise, prepend=False, append=False)).reshape(-1, 2)
    areas = np.array([depth[first:stop].sum() * (stop - first > 2) for first, stop in edges])
    slips = []
    for index in np.argsort(-areas):
        if areas[index] <= _SLIVER * areas.max():
            break
        first, stop = edges[index]
        if first == 0 or stop == len(x):
            text = tr(
                "The line ends within the slide, so it has no slip. Draw it past the crown and "
                "the toe."
            )
            raise CaseError("slip_off_section", text)
        start = _outcrop(x[first - 1 : first + 2], depth[first - 1 : first + 2])
        end = _outcrop(x[stop - 2 : stop + 1][::-1], depth[stop - 2 : stop + 1][::-1])
        start, end = max(start, x[0]), min(end, x[-1])
        along = np.concatenate([[start], x[first:stop], [end]])
        z = np.concatenate([ground.elevation([start]), levels[first:stop], ground.elevation([end])])
        slips.append(_under(ground, _simplified(along, z, noise)))
    return slips


def _outcrop(x: Floats, depth: Floats) -> float:
    """Between a station that has no mass and the first of two that have."""
    is_lost = np.isnan(depth[0])
    fall = depth[2] - depth[1] if is_lost else max(depth[2] - depth[1], depth[1] - depth[0])
    # Interpolation loses up to a cell and a half beside NoData.
    most = 4 if is_lost else 1
    return float(x[1] + (x[0] - x[1]) * (depth[1] / fall if most * fall > depth[1] else most))


def _water(ground: Profile, x: Floats, levels: Floats, confined: bool) -> Profile | None:
    """Where the raster ends, the line keeps its depth, and a pond its level."""
    known = np.isfinite(levels)
    if not known.any():
        return None
    top = ground.elevation(x)
    depth = np.interp(x, x[known], (top - levels)[known])
    level = np.interp(x, x[known], levels[known])
    line = _simplified(
        x, np.where((depth < -_ON_GROUND) & (not confined), level, top - depth), _ON_GROUND
    )
    is_ponded = (depth < -0.25).any()
    return line if confined or is_ponded else _under(ground, line)


def _simplified(x: Floats, z: Floats, tolerance: float) -> Profile:
    kept = np.concatenate(
        [[0], np.sort(prominent_vertices(x, z, tolerance, _MOST_VERTICES)), [len(x) - 1]]
    )
    return Profile(x[kept], z[kept])


def _under(ground: Profile, line: Profile) -> Profile:
    """Held at the ground, with only those of its vertices that it then needs."""
    capped = line.lower(ground).between(line.start, line.end)
    kept = (capped.z >= ground.elevation(capped.x) - 1e-6) | np.isin(capped.x, line.x)
    return Profile(capped.x[kept], capped.z[kept])
