"""A slide as levels on a grid, and the columns that it is cut into."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePath
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import CaseError, InputError
from ..terrain import Fault, Raster, outline_rings
from ..text import tr
from .footprint import Footprint, Grid

_MOST_NODES = 8_000_000
_MOST_SOLVED = 2_500_000
_THICKEST_SKIN = 0.5  # m
_PARTS = 8  # each way, of a cell on the rim
# Towards even a vertical edge of a smooth bowl, the thickness falls faster than this a cell.
_OPEN_SHARE = 0.75


class Columns(NamedTuple):
    """Places are metres east + i north, and gradients likewise. Levels are means over the plan."""

    cell: Ints  # the flat index of its first node
    within: Any  # where its middle is, in steps from that node
    place: Any
    plan: Floats
    base: Floats
    dip: Any  # the gradient of the base
    height: Floats
    top_dip: Any
    head: Floats  # of the water over the base; NaN where there is none
    open_face: float  # m², of the mass where the outline cuts it


@dataclass(frozen=True)
class Body:
    """Levels at the nodes of a footprint; NaN where unknown. `confined` water makes no pond."""

    footprint: Footprint
    ground: Floats
    slip: Floats
    water: Floats | None = None
    confined: bool = False

    @cached_property
    def thickness(self) -> Floats:
        """NaN outside the outline."""
        return np.where(self.footprint.inside, np.fmax(self.ground - self.slip, 0), np.nan)

    def thinned(self, step: int, first: int = 0) -> Body:
        some, footprint = np.s_[first::step, first::step], self.footprint.thinned(step, first)
        water = None if self.water is None else self.water[some]
        return Body(footprint, self.ground[some], self.slip[some], water, self.confined)

    @cached_property
    def columns(self) -> Columns:
        """One between every four nodes. Raises `CaseError` if there is no mass, or a hole in it."""
        footprint, width = self.footprint, self.footprint.shape[1]
        is_mass, (ground, depth, is_open) = self.is_mass, self._carried_past_the_rim
        around = _around(footprint)
        counts = is_mass.astype(np.int8)
        counts[:, :-1] += is_mass[:, 1:]
        counts[:-1] += counts[1:].copy()
        counts[-1], counts[:, -1] = 0, 0
        whole, cut = np.flatnonzero(counts == 4), np.flatnonzero((counts > 0) & (counts < 4))
        share, middle, height = _parts(footprint, cut, depth[cut + around], is_open[cut + around])
        cell = np.concatenate([whole, cut[share > 0]])
        middle = np.concatenate([np.full(len(whole), 0.5 + 0.5j), middle[share > 0]])
        plan = footprint.cell_area * np.concatenate([np.ones(len(whole)), share[share > 0]])
        top, top_dip = _at(footprint, ground[cell + around], middle)
        mean, deepening = _at(footprint, depth[cell + around], middle)
        mean[len(whole) :] = height[share > 0]
        place = footprint.metres(cell % width + 1j * (cell // width) + middle)
        face, dip = float(depth[is_open].sum() * footprint.cell), top_dip - deepening
        dry = Columns(
            cell, middle, place, plan, top - mean, dip, mean, top_dip, mean * np.nan, face
        )
        return (
            dry if self.water is None else dry._replace(head=self.head_of(self.water, ground, dry))
        )

    def head_of(self, water: Floats, ground: Floats, columns: Columns) -> Floats:
        around = columns.cell + _around(self.footprint)
        levels = _patched(water.ravel()[around], ground.ravel()[around])
        return _at(self.footprint, levels, columns.within)[0] - columns.base

    @cached_property
    def skin(self) -> float:
        """The thickness of a film that covers far more than the edge of a bowl would; else 0.

        Where the slip lies on the ground, two rasters never quite agree, and cohesion would count.
        """
        depths, deepest = (
            self.thickness[self.thickness > self._noise],
            float(np.nanmax(self.thickness)),
        )
        tops = np.geomspace(
            1.1 * self._noise, max(min(_THICKEST_SKIN, 0.06 * deepest), 2 * self._noise), 16
        )
        counts = np.histogram(depths, [0, *tops])[0].cumsum()
        usual = ((depths > 0.1 * deepest) & (depths < 0.3 * deepest)).sum() / (0.2 * deepest)
        excess = counts - 2 * usual * tops
        return float(tops[excess.argmax()]) if excess.max() > 0.015 * len(depths) + 10 else 0.0

    @property
    def _noise(self) -> float:
        return float(
            max(1e-3 * np.nanmax(self.thickness), 3e-7 * np.nanmax(np.abs(self.ground)), 1e-9)
        )

    @cached_property
    def is_mass(self) -> Bools:
        if not np.nanmax(self.thickness) > self._noise:
            text = tr(
                "The slip raster is nowhere under the ground inside the outline. Give elevations "
                "and not depths, and check that it covers this slide."
            )
            raise CaseError("no_mass", text)
        return self.thickness > max(self._noise, self.skin)

    @property
    def largest_share(self) -> float:
        """Of the volume, in the largest piece that hangs together."""
        from scipy.ndimage import label

        is_mass = self.is_mass
        volumes = np.bincount(label(is_mass)[0][is_mass], self.thickness[is_mass])
        return float(volumes.max() / volumes.sum())

    @property
    def depth_to_the_rim(self) -> Floats:
        """The thickness, which passes through zero at the rim, and is NaN a node further out."""
        return self._carried_past_the_rim[1].reshape(self.footprint.shape)

    @cached_property
    def _carried_past_the_rim(self) -> tuple[Floats, Floats, Bools]:
        """Flat: the ground and thickness for one node more, and where the outline cuts the mass.

        Rasters end at the rim in many ways: above the ground, on it, or in NoData. Carrying the
        slip on from inside finds the same rim in all of them.
        """
        from scipy.ndimage import binary_dilation

        depth, is_mass, noise = self.ground - self.slip, self.is_mass, self._noise
        square, inside = np.ones((3, 3), dtype=bool), self.footprint.inside
        rim = np.nonzero(binary_dilation(is_mass, square) & ~is_mass)
        near, ahead = _from_inside(np.stack([self.ground, depth]), is_mass, rim)
        ground, depth, own = self.ground.copy(), np.where(is_mass, depth, np.nan), depth[rim]
        ground[rim] = np.where(np.isnan(ground[rim]), ahead[0], ground[rim])
        beyond = ahead[1] + ground[rim] - ahead[0]
        goes_on = (beyond > _OPEN_SHARE * near[1]) & ~(own < -noise)
        at_outline = binary_dilation(~inside, square)[rim]
        if (goes_on & np.isnan(own) & ~at_outline & (beyond > 50 * noise)).any():
            text = tr(
                "The slip raster has NoData inside the outline, where the slip is still deep. Fill "
                "it, or fit the outline to it."
            )
            raise CaseError("dem_nodata", text)
        is_open = np.zeros(depth.shape, dtype=bool)
        is_open[rim] = goes_on & (~inside[rim] | np.isnan(own) & at_outline)
        closed = np.where(own < -noise, own, np.minimum(beyond, 0))
        depth[rim] = np.where(is_open[rim], beyond, closed)
        return ground.ravel(), depth.ravel(), is_open.ravel()


def check_content(raster: Raster | None, wanted: str) -> None:
    """Our own rasters say what they hold, and a dialog offers any of them for any input."""
    names = {
        "ground": tr("DEM"),
        "slip": tr("Slip surface"),
        "water": tr("Water surface"),
        "thickness": tr("Thickness"),
    }
    if raster is not None and (held := raster.facts.content) in names and held != wanted:
        text = tr(
            "{file} is a raster of “{held}”, but is given as “{wanted}”. Choose the right one."
        )
        raise InputError(
            text.format(file=PurePath(raster.path).name, held=names[held], wanted=names[wanted])
        )


def ground_under(
    dem: Raster, grid: Grid, rings: Sequence[Any], crs: str, warnings: list[str]
) -> tuple[Footprint, Floats]:
    """Raises `CaseError` unless the DEM has every node inside the outline."""
    check_content(dem, "ground")
    if not dem.covers(rings[0].real, rings[0].imag, crs).any():
        middle = rings[0].mean(keepdims=True)
        if not dem.covers(middle.real, middle.imag, crs).all():
            raise CaseError(Fault.OUTSIDE_DEM.code, Fault.OUTSIDE_DEM.message)
    footprint = Footprint.on(grid, rings, crs)
    if math.prod(footprint.shape) > _MOST_NODES:
        text = tr("The outline spans more than {most:,} cells. Set a larger cell size.")
        raise CaseError("too_many_vertices", text.format(most=_MOST_NODES))
    ground = footprint.sample(dem)
    gaps = footprint.grid.to_map(footprint.nodes[np.isnan(ground) & footprint.inside])
    if not dem.covers(gaps.real, gaps.imag, grid.crs).all():
        raise CaseError(Fault.OUTSIDE_DEM.code, Fault.OUTSIDE_DEM.message)
    if len(gaps):
        text = tr("The DEM has NoData inside the outline. Fill its gaps first.")
        raise CaseError("dem_nodata", text)
    warnings += dem.warnings
    some = footprint.grid.to_map(footprint.nodes[footprint.inside][:: 1 + ground.size // 50_000])
    if dem.doubted(some.real, some.imag, grid.crs).any():
        warnings.append(
            tr(
                "Inside the outline the DEM has a level patch with a cliff round it, which may be "
                "a void that was filled with a number. Look at the DEM there."
            )
        )
    return footprint, ground


def read_body(
    outline: bytes | None,
    crs: str,
    dem: Raster,
    slip: Raster,
    water: Raster | None = None,
    confined: bool = False,
) -> tuple[Body, list[str]]:
    """On the slip raster's cells, or on every few of very many; with the outline's warnings."""
    check_content(slip, "slip")
    check_content(water, "water")
    rings, warnings = outline_rings(outline, crs)
    grid = Grid.of(slip)
    if not np.isfinite(grid.place(rings[0].real, rings[0].imag, crs)).all():
        raise CaseError(Fault.OUTSIDE_DEM.code, Fault.OUTSIDE_DEM.message)
    step = math.ceil(math.sqrt(math.prod(Footprint.on(grid, rings, crs).shape) / _MOST_SOLVED))
    grid = grid._replace(across=step * grid.across, down=step * grid.down)
    footprint, ground = ground_under(dem, grid, rings, crs, warnings)
    if not footprint.inside.any():
        text = tr("The outline holds no cell of the slip raster. Make that with smaller cells.")
        raise CaseError("dem_too_coarse", text)
    levels = None if water is None else footprint.sample(water)
    body = Body(footprint, ground, footprint.sample(slip), levels, confined)
    if (thickest := float(np.nanmax(body.thickness))) > footprint.length:
        text = tr(
            "The mass would be {thickness:,.0f} m thick, which is more than its length. Check the "
            "unit of the DEM, and that the slip raster holds elevations in metres."
        )
        raise CaseError("bad_value", text.format(thickness=thickest))
    return body, warnings


def at_cells(footprint: Footprint, values: Floats, columns: Columns) -> tuple[Floats, Any]:
    """The value and the gradient at the middle of each column."""
    return _at(footprint, values.ravel()[columns.cell + _around(footprint)], columns.within)


def _around(footprint: Footprint) -> Ints:
    """What to add to a cell's flat index for each of its four nodes."""
    width = footprint.shape[1]
    return np.array([0, 1, width, width + 1])[:, None]


def _from_inside(fields: Floats, is_mass: Bools, nodes: tuple[Ints, ...]) -> tuple[Floats, Floats]:
    """The fields' means over the mass beside each node, and their extrapolations to it."""
    known = np.pad(
        np.where(is_mass, fields, np.nan), ((0, 0), (2, 2), (2, 2)), constant_values=np.nan
    )
    ways = np.array([(a, b) for a in (-1, 0, 1) for b in (-1, 0, 1) if a or b]).T[..., None]
    first, second = (
        known[:, nodes[0] + 2 + n * ways[0], nodes[1] + 2 + n * ways[1]] for n in (1, 2)
    )

    def mean(values: Floats, among: Floats) -> Floats:
        weight = np.isfinite(among) / (ways**2).sum(axis=0) ** 2
        with np.errstate(invalid="ignore"):
            return np.asarray((weight * np.nan_to_num(values)).sum(axis=1) / weight.sum(axis=1))

    line = 2 * first - second
    near, ahead = mean(first, line), mean(line, line)
    # Beside a sliver one node wide, the ground is taken as level and the slip comes up.
    lone = mean(first, first)
    return np.where(np.isnan(near), lone, near), np.where(np.isnan(ahead), lone * [[1], [0]], ahead)


def _parts(
    footprint: Footprint, cells: Ints, depths: Floats, is_open: Bools
) -> tuple[Floats, Any, Floats]:
    """Of each cell on the rim: the share that has mass, the middle of that, and its thickness."""
    marks = (np.arange(_PARTS) + 0.5) / _PARTS
    points = (marks + 1j * marks[:, None]).reshape(-1, 1)
    depth = _at(footprint, depths, points)[0]
    kept, opened, width = depth > 0, is_open.any(axis=0), footprint.shape[1]
    first = cells[opened] % width + 1j * (cells[opened] // width)
    kept[:, opened] &= footprint.contains(first + points)
    count = np.maximum(kept.sum(axis=0), 1)
    return (
        kept.mean(axis=0),
        (kept * points).sum(axis=0) / count,
        (kept * depth).sum(axis=0) / count,
    )


def _at(footprint: Footprint, corners: Floats, within: Any) -> tuple[Floats, Any]:
    """The bilinear value and gradient at places within cells."""
    first, right, below, far = corners
    twist = far - right - below + first
    across, down = right - first + twist * within.imag, below - first + twist * within.real
    return first + across * within.real + (below - first) * within.imag, footprint.gradient(
        across, down
    )


def _patched(levels: Floats, ground: Floats) -> Floats:
    """A corner without water takes the depth that the cell's others have."""
    gaps = np.flatnonzero(np.isnan(levels).any(axis=0) & np.isfinite(levels).any(axis=0))
    some, top = levels[:, gaps], ground[:, gaps]
    levels[:, gaps] = np.where(np.isnan(some), top - np.nanmean(top - some, axis=0), some)
    return levels
