"""The slip and the water along a line, from their surfaces."""

from __future__ import annotations

import cmath
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats
from ..errors import CaseError, present
from ..section import Profile, prominent_vertices
from ..terrain import Alignment, Raster, metres_per_unit
from ..text import tr
from .body import Body, check_content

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
        check_content(self.slip, "slip")
        check_content(self.water, "water")
        slips: list[Profile] = []
        warnings: list[str] = []
        if self.slip is not None:
            slips = _slips(ground, *_sampled(self.slip, alignment), warnings)
            if not slips and not warnings:
                warnings.append(
                    tr("The line crosses no mass of the slip raster, so it has no slip.")
                )
        table = None
        if self.water is not None:
            x, levels = _sampled(self.water, alignment)
            table = _water(ground, x, levels, self.confined, slips)
            if table is None:
                warnings.append(
                    tr("The water raster has no data along the line, so it has no water.")
                )
            elif any(np.isnan(levels[(x > s.start) & (x < s.end)]).mean() > 0.05 for s in slips):
                warnings.append(
                    tr("The water raster has no data over part of the slip, which is taken as dry.")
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
    faults: list[str] = []
    slips = _slips(
        ground, x, levels, faults, min(_ON_GROUND, 1e-3 * float(np.nanmax(body.thickness)))
    )
    if faults or not slips:
        raise CaseError(
            "no_mass", tr("It crosses no mass that comes up to the ground at both ends.")
        )
    if body.water is None:
        return ground, slips[0], None
    water = footprint.interpolate(body.water, places)
    return ground, slips[0], _water(ground, x, water, body.confined, slips)


def _slips(
    ground: Profile, x: Floats, levels: Floats, faults: list[str], noise: float = _ON_GROUND
) -> list[Profile]:
    """The largest first. A mass whose slip does not come up to the ground is left out."""
    depth = ground.elevation(x) - levels
    is_mass = (depth > noise) & ~_ridges(depth)
    edges = np.flatnonzero(np.diff(is_mass, prepend=False, append=False)).reshape(-1, 2)
    areas = np.array([depth[first:stop].sum() * (stop - first > 2) for first, stop in edges])
    slips = []
    for index in np.argsort(-areas):
        first, stop = edges[index]
        if areas[index] <= _SLIVER * areas.max():
            break
        if first == 0 or stop == len(x):
            faults.append(
                tr(
                    "The line ends within a slide, which gets no slip. Draw it past the crown and "
                    "the toe."
                )
            )
            continue
        ends = [np.arange(first - 1, first + 2), np.arange(stop, stop - 3, -1)]
        if any(_is_lost(depth[end], depth[first:stop].max()) for end in ends):
            faults.append(
                tr("The slip raster ends where the slip is still deep, so that mass gets no slip.")
            )
            continue
        start, end = np.clip([_outcrop(x[end], depth[end]) for end in ends], x[0], x[-1])
        along = np.concatenate([[start], x[first:stop], [end]])
        z = np.concatenate([ground.elevation([start]), levels[first:stop], ground.elevation([end])])
        slips.append(_under(ground, _simplified(along, z, noise)))
    return slips


def _ridges(depth: Floats) -> Bools:
    """Where two slides share a rim, which falls between the cells."""
    padded = np.pad(np.nan_to_num(depth), 4)
    before, after = (np.maximum.accumulate(padded[::way])[::way][4:-4] for way in (1, -1))
    is_least = (depth <= padded[3:-5]) & (depth < padded[5:-3])
    is_sharp = 2 * depth < np.minimum(padded[:-8], padded[8:])
    return np.asarray(is_least & is_sharp & (depth < 0.15 * np.minimum(before, after)))


def _is_lost(depth: Floats, deepest: float) -> bool:
    """Whether the slip meets NoData well before it would come up."""
    return bool(np.isnan(depth[0]) and depth[1] > max(8 * (depth[2] - depth[1]), 0.15 * deepest))


def _outcrop(x: Floats, depth: Floats) -> float:
    """Between a station that has no mass and the first of two that have."""
    is_lost = np.isnan(depth[0])
    fall = depth[2] - depth[1] if is_lost else max(depth[2] - depth[1], depth[1] - depth[0])
    # Interpolation loses up to a cell and a half beside NoData.
    most = 4 if is_lost else 1
    return float(x[1] + (x[0] - x[1]) * (depth[1] / fall if most * fall > depth[1] else most))


def _water(
    ground: Profile, x: Floats, levels: Floats, confined: bool, slips: Sequence[Profile]
) -> Profile | None:
    """Where the raster ends, a slip is dry; elsewhere the line keeps its depth, and a pond its
    level.
    """
    known = np.isfinite(levels)
    if not known.any():
        return None
    for slip in slips:
        is_dry = ~known & (x > slip.start) & (x < slip.end)
        levels, known = np.where(is_dry, slip.elevation(x) - 0.1, levels), known | is_dry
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
