"""PGA at any point, from a raster or from stations. Both can go to other threads and processes."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..terrain import LON_LAT, Raster, local_unit, transform
from ..text import tr
from .coefficient import PgaUnit
from .pga_checks import holds_ln_of_g

DEFAULT_REACH = 30_000.0  # m: K-NET's stations are about 20 km apart
NEAREST_STATIONS = 8
_SEMI_MAJOR = 6_378_137.0
_ECCENTRICITY_SQUARED = 6.69437999014e-3


@dataclass(frozen=True)
class PgaRaster:
    """A raster file of PGA in any CRS, sampled bilinearly.

    `crs` overrides the file's, and `voids` are further ranges of NoData. One that `is_log` holds
    ln(g), and gives g.
    """

    path: str
    band: int = 1
    crs: str = ""
    voids: tuple[tuple[float, float], ...] = ()
    is_log: bool = False

    def checked(self, unit: PgaUnit) -> PgaRaster:
        """With `is_log` as the file shows it. Raises `InputError` if it does not suit `unit`."""
        with self._open(self.voids) as raster:
            return replace(self, is_log=self.is_log or holds_ln_of_g(raster, unit))

    def at(self, x: Floats, y: Floats, crs: str) -> Floats:
        """NaN outside the raster and beside NoData, which a PGA of 0 or less counts as."""
        fills = ((-np.inf, -20.0), (0.0, 0.0), (9.0, np.inf)) if self.is_log else ((-np.inf, 0.0),)
        with self._open((*self.voids, *fills)) as raster:
            if raster.crs.startswith("GEOG"):
                # A grid across the 180th meridian runs on past it.
                lon, y = transform(crs, raster.crs, x, y)
                west, across = raster.facts.geotransform[:2]
                middle = west + across * raster.facts.columns / 2
                x, crs = (
                    lon - 360 * np.rint(np.nan_to_num(lon - middle, posinf=0) / 360),
                    raster.crs,
                )
            values = raster.sample(x, y, crs)
        return np.exp(values) if self.is_log else values

    def _open(self, voids: tuple[tuple[float, float], ...]) -> Raster:
        return Raster(self.path, band=self.band, crs=self.crs, voids=voids, elevations=False)


@dataclass(frozen=True, eq=False)
class PgaStations:
    """PGA recorded at points, interpolated by inverse distance squared.

    A site takes its eight nearest stations within `reach`, in metres on the ground. Stations with
    no position or with a PGA that is NaN or negative are left out. `names` are for messages.
    """

    x: Floats
    y: Floats
    pga: Floats
    crs: str
    reach: float = DEFAULT_REACH
    names: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        table = np.array([self.x, self.y, self.pga], dtype=float).reshape(3, -1)
        kept = np.flatnonzero(np.isfinite(table).all(axis=0) & (table[2] >= 0))
        table = table[:, kept]
        names = tuple(self.names[at] if self.names else f"#{at + 1}" for at in kept)
        object.__setattr__(self, "names", names)
        if not table.size:
            raise InputError(
                tr("No station has both a position and a PGA. Check the stations and their field.")
            )
        if not np.isfinite(_in_space(table[0], table[1], self.crs)).all():
            raise InputError(
                tr("The stations' coordinates do not fit their CRS. Set the layer's true CRS.")
            )
        for name, values in zip(("x", "y", "pga"), table):
            object.__setattr__(self, name, values)

    def at(self, x: Floats, y: Floats, crs: str) -> Floats:
        """NaN where no station is within reach."""
        sites = _in_space(*transform(crs, self.crs, x, y), self.crs)
        known = np.isfinite(sites).all(axis=1)
        ranks = list(range(1, NEAREST_STATIONS + 1))
        distance, index = self._tree.query(sites[known], ranks, distance_upper_bound=self.reach)
        # A missing neighbour is infinitely far away, and has the index after the last.
        weight = 1 / np.maximum(distance, 1e-6) ** 2
        values = np.full(len(sites), np.nan)
        with np.errstate(invalid="ignore"):
            share = weight / weight.sum(axis=1, keepdims=True)
        values[known] = (share * np.append(self.pga, 0)[index]).sum(axis=1)
        return values

    @cached_property
    def _tree(self) -> Any:
        from scipy.spatial import cKDTree

        return cKDTree(_in_space(self.x, self.y, self.crs))


def _in_space(x: Floats, y: Floats, crs: str) -> Floats:
    """Earth-centred metres, as rows. A chord of 100 km is 1 m short of its arc."""
    unit = local_unit(crs)
    if unit is not None:
        return unit * np.column_stack([x, y])
    lon, lat = np.radians(transform(crs, LON_LAT, x, y))
    with np.errstate(invalid="ignore"):
        sin = np.sin(np.where(np.abs(lat) <= np.pi / 2, lat, np.nan))
        radius = _SEMI_MAJOR / np.sqrt(1 - _ECCENTRICITY_SQUARED * sin**2)
        out = radius * np.cos(lat)
        up = radius * (1 - _ECCENTRICITY_SQUARED) * sin
        return np.column_stack([out * np.cos(lon), out * np.sin(lon), up])
