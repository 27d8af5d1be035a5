"""The ground along the axes of many landslides at once, from their outlines and a DEM."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import CaseError
from .ground import doubted_ground
from .landslide_axis import clip_axis, find_axes, greatest_width
from .landslide_outlines import Frames, Rings, largest_loop, read_outline, read_shapes
from .landslide_status import Fault, Note
from .ragged import Paths, size_of
from .raster import Raster

STEPS = 32  # slices from crown to toe
_RIM_STEPS = 48
_MARGIN = np.array([0.05, 0.1, 0.15, 0.2])  # of the length: the ground beyond crown and toe
MARGIN_STATIONS = len(_MARGIN)
_THINNEST = 1e-3  # m: area over perimeter
_LEVEL = 1e-3  # m


class Grounds(NamedTuple):
    """A row for each outline; NaN where a `Fault` left it unknown. Tables run from crown to toe."""

    fault: Ints
    notes: Ints
    area: Floats  # m², of the part analysed
    length: Floats  # m, of the axis in plan
    width: Floats
    map_x: Floats
    map_y: Floats
    chainage: Floats
    z: Floats

    @classmethod
    def blank(cls, count: int) -> Grounds:
        codes, sizes = np.zeros((2, count), dtype=np.int16), np.full((3, count), np.nan)
        return cls(*codes, *sizes, *np.full((4, count, STEPS + 1), np.nan))


class _Slides(NamedTuple):
    """The outlines that are still in the running."""

    rows: Ints
    rings: Rings
    frames: Frames

    def without(self, failed: Bools, fault: Fault | Ints, found: Grounds) -> _Slides:
        if not failed.any():
            return self
        found.fault[self.rows[failed]] = np.broadcast_to(fault, failed.shape)[failed]
        return _Slides(self.rows[~failed], self.rings.take(~failed), self.frames.take(~failed))


def sample_grounds(
    dem: Raster,
    outlines: Sequence[bytes | None],
    crs: str,
    *,
    axes: Sequence[bytes | None] | None = None,
    min_cells: float = 3.0,
) -> Grounds:
    """Outlines, and any `axes` that override their own, are WKB in `crs`, curves segmented.

    Of a multipart outline the largest part is taken; holes are avoided; a line is closed. A drawn
    axis may run either way, and is cut to its outline. No row depends on any other.
    """
    found = Grounds.blank(len(outlines))
    slides = _read(outlines, crs, found)
    if slides is None:
        return found
    drawn = np.array([bool(axes and axes[row]) for row in slides.rows])
    stations = np.zeros((len(drawn), STEPS + 1), dtype=complex)
    fault = np.zeros(len(drawn), dtype=np.int16)
    if not drawn.all():
        stations[~drawn], fault[~drawn] = _own_axes(
            dem, slides.rings.take(~drawn), slides.frames.take(~drawn), crs
        )
    if axes and drawn.any():
        lines = [axes[row] for row in slides.rows[drawn]]
        stations[drawn], fault[drawn] = _drawn_axes(
            lines, slides.rings.take(drawn), slides.frames.take(drawn)
        )
    slides, stations = slides.without(fault > 0, fault, found), stations[fault == 0]
    if len(stations):
        _drape(dem, slides, stations, crs, min_cells, found)
    return found


def outline_rings(outline: bytes | None, crs: str) -> tuple[list[np.ndarray], list[str]]:
    """The rim and the holes of the part that is analysed, as x + iy on the map, with any warnings.

    Raises `CaseError` for an outline that encloses nothing.
    """
    found = Grounds.blank(1)
    slides = _read([outline], crs, found)
    if slides is None:
        fault = Fault(found.fault[0])
        raise CaseError(fault.code, fault.message)
    x, y = slides.frames.to_map(slides.rings.points[None])
    ends = np.flatnonzero(~slides.rings.joined)[:-1] + 1
    return np.split(x[0] + 1j * y[0], ends), Note(int(found.notes[0])).messages


def with_margins(dem: Raster, grounds: Grounds, crs: str) -> Floats:
    """Map x, map y, chainage and z, shaped (4, cases, stations), carried on past crown and toe.

    Chainage is 0 at the crown. z is NaN from where the DEM ends.
    """
    lines = np.stack([grounds.map_x, grounds.map_y, grounds.chainage, grounds.z])
    margins = []
    for end, inner in ((0, 1), (-1, -2)):
        step = lines[..., [end]] - lines[..., [inner]]
        margin = lines[..., [end]] + step / np.abs(step[2]) * grounds.length[:, None] * _MARGIN
        z = dem.sample(margin[0], margin[1], crs)
        margin[3] = z + 0 * np.cumsum(z, axis=1)
        margins.append(margin)
    return np.concatenate([margins[0][..., ::-1], lines, margins[1]], axis=-1)


def _read(outlines: Sequence[bytes | None], crs: str, found: Grounds) -> _Slides | None:
    if not outlines:
        return None
    parts, found.fault[:], found.notes[:] = zip(*map(read_outline, outlines))
    rows = np.flatnonzero(found.fault == 0)
    if not len(rows):
        return None
    kept = [parts[row] for row in rows]
    with np.errstate(invalid="ignore", over="ignore", divide="ignore"):
        rings = Rings.of(kept)
        twisted = np.flatnonzero(rings.twisted())
        for index in twisted:
            kept[index], loops = largest_loop(kept[index])
            found.notes[rows[index]] |= Note.SELF_CROSSING.value * (loops > 1)
        rings = Rings.of(kept) if len(twisted) else rings
        perimeter, frames = rings.rims().lengths(), Frames.about(rings, crs)
        drawn = (perimeter > 0) & np.isfinite(perimeter + frames.origin)
        rings = rings._replace(points=frames.to_metres(rings.points, rings.groups.owner))
        area = rings.area()
        placed = np.isfinite(frames.along_y) & (frames.along_y.imag > 0)
        failed = ~(drawn & placed & (area > _THINNEST * perimeter * frames.along_x))
    found.area[rows[~failed]] = area[~failed]
    fault = np.where(drawn & ~placed, Fault.BAD_CRS, Fault.BAD_GEOMETRY)
    slides = _Slides(rows, rings, frames).without(failed, fault, found)
    return slides if len(slides.rows) else None


def _own_axes(dem: Raster, rings: Rings, frames: Frames, crs: str) -> tuple[np.ndarray, Ints]:
    rim = rings.rims().evenly(_RIM_STEPS)[:, :-1]
    z, fault = _elevations(dem, *frames.to_map(rim), crs)
    stations = np.zeros((len(rim), STEPS + 1), dtype=complex)
    known = fault == 0
    if known.any():
        stations[known] = find_axes(rings.take(known), rim[known], z[known], STEPS)
    return stations, fault


def _drawn_axes(
    axes: Sequence[bytes | None], rings: Rings, frames: Frames
) -> tuple[np.ndarray, Ints]:
    rims = rings.rims()
    lines, fault = [], np.zeros(len(axes), dtype=np.int16)
    for index, (wkb, rim) in enumerate(zip(axes, np.split(rims.points, rims.groups.first[1:]))):
        try:
            (line,) = read_shapes(wkb)[1]
        except ValueError:
            line = np.array([np.nan])
        inside = clip_axis(frames.to_metres(line, index), rim) if np.isfinite(line).all() else None
        if inside is None:
            fault[index], inside = Fault.BAD_AXIS, rim[:2]
        lines.append(inside)
    return Paths.of(lines).stations(STEPS), fault


def _drape(
    dem: Raster, slides: _Slides, stations: np.ndarray, crs: str, min_cells: float, found: Grounds
) -> None:
    x, y = slides.frames.to_map(stations)
    z, fault = _elevations(dem, x, y, crs)
    uphill = z[:, -1] > z[:, 0]
    for table in (stations, x, y, z):
        table[uphill] = table[uphill, ::-1]
    chainage = np.cumsum(size_of(np.diff(stations, prepend=stations[:, :1])), axis=1)
    length, rows = chainage[:, -1], slides.rows
    across, down = dem.cell_size(x[:, 0], y[:, 0], crs)
    for failed, reason in (
        (length < (1 - 1e-4) * min_cells * np.sqrt(across * down), Fault.DEM_TOO_COARSE),
        (~(np.diff(chainage).min(axis=1) > 1e-9), Fault.BAD_GEOMETRY),
        (np.ptp(z, axis=1) < _LEVEL, Fault.FLAT_GROUND),
    ):
        fault[failed & (fault == 0)] = reason
    found.fault[rows], found.length[rows] = fault, length
    doubted = doubted_ground(dem, x, y, crs, chainage, z).any(axis=1)
    found.notes[rows[doubted & (fault == 0)]] |= Note.DEM_CLIFF.value
    found.notes[rows[fault == 0]] |= Note.DEM_UNIT.value * bool(dem.warnings)
    # At a sharp bend a cut can run along the other arm, and in a tangled outline find nothing.
    width, mean = (
        greatest_width(slides.rings, stations),
        found.area[rows] / np.maximum(length, 1e-9),
    )
    found.width[rows] = np.where(width > _THINNEST, np.minimum(width, 2 * mean), mean)
    for table, values in zip(found[-4:], (x, y, chainage, z)):
        table[rows[fault == 0]] = values[fault == 0]


def _elevations(dem: Raster, x: Floats, y: Floats, crs: str) -> tuple[Floats, Ints]:
    z = dem.sample(x, y, crs)
    fault = np.zeros(len(z), dtype=np.int16)
    gaps = np.isnan(z).any(axis=1)
    covered = dem.covers(x[gaps], y[gaps], crs).all(axis=1)
    fault[gaps] = np.where(covered, Fault.DEM_NODATA, Fault.OUTSIDE_DEM)
    return z, fault
