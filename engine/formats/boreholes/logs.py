"""Boreholes as their logs give them, and the choice of one water reading among several."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from datetime import date, datetime
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from ...errors import CaseError
from ...terrain import LON_LAT, local_unit, transform
from ...text import tr

# Logs and exports use these for "no reading".
NO_READING = (-99.99, 99.99, 999.0, 999.99, 9999.99, 9999.0, -9999.0, -999.0, -999.99, -9999.99)
# Of those, the ones that no ground has as its elevation.
NO_ELEVATION = tuple(mark for mark in NO_READING if not 0 < mark < 9000)
DRY_WORDS = ("dry", "no water", "水位なし", "水位無し", "水位無", "水なし", "未確認", "未測定")

JGD2000, JGD2011 = "EPSG:4612", "EPSG:6668"
# EPSG's "Tokyo to JGD2000 (1)", spelt out: left to choose, some versions of QGIS shift nothing.
TOKYO = "+proj=longlat +ellps=bessel +towgs84=-146.414,507.337,680.507 +no_defs +type=crs"

HIGHEST_HEAD = 30.0  # m above the collar
_OVERDRILL = 0.5  # m
_DEEP, _DEEPEST = 100.0, 300.0  # m: rare in a landslide, and beyond belief in a hole of no length
_COLLARS = (-500.0, 9000.0)  # m


class Reading(IntEnum):
    HIGHEST = 0
    LATEST = 1
    LOWEST = 2


class WaterReading(NamedTuple):
    time: datetime | None
    depth: float  # m below the collar; NaN if the hole was dry


@dataclass
class BoreholeLog:
    """NaN is "not given". x is east and y north, in `crs`."""

    name: str
    source: str
    x: float = math.nan
    y: float = math.nan
    crs: str = LON_LAT
    collar: float = math.nan
    length: float = math.nan
    slip: float = math.nan
    readings: list[WaterReading] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    error: CaseError | None = None

    def position(self, crs: str) -> tuple[float, float]:
        """Raises `CaseError` for a position that is missing or does not fit its CRS."""
        if math.isnan(self.x + self.y):
            raise CaseError(
                "no_position", tr("{file}: the position is missing.").format(file=self.source)
            )
        x, y, source = np.array([self.x]), np.array([self.y]), self.crs
        fits = True
        if local_unit(source) is None:
            # Every datum has a known shift to WGS 84, but not to every other datum.
            lon, lat = transform(source, LON_LAT, x, y)
            fits = abs(lon[0]) <= 360 and abs(lat[0]) <= 90
            if source != crs:
                x, y, source = lon, lat, LON_LAT
        x, y = transform(source, crs, x, y)
        if not (fits and np.isfinite(x + y).all()):
            raise CaseError(
                "bad_crs",
                tr(
                    "{file}: the position ({x:g}, {y:g}) does not fit the CRS. Check the CRS, and "
                    "which column is east."
                ).format(file=self.source, x=self.x, y=self.y),
            )
        return float(x[0]), float(y[0])

    def values(self, choice: Reading, start: date | None, end: date | None) -> dict[str, Any]:
        """The log with its chosen water reading, under the names of the toolbox's fields.

        Raises `CaseError` for a collar that no ground has.
        """
        if self.collar < _COLLARS[0] or self.collar > _COLLARS[1]:
            text = tr("{file}: no ground is {collar:g} m high. Check the collar, and its unit.")
            raise CaseError("bad_value", text.format(file=self.source, collar=self.collar))
        water, count = self.water(choice, start, end)
        values: dict[str, Any] = {"collar": self.collar, "length": self.length}
        values.update(slip_dep=self.slip, readings=count)
        if water:
            day = water.time.date().isoformat() if water.time else None
            depth, level = round(water.depth, 6), round(self.collar - water.depth, 6)
            values.update(water_dep=depth, water_elev=level, water_date=day)
        for depth in (water.depth if water else math.nan, self.slip):
            is_near_collar = abs(self.collar - depth) < depth / 4 and not self.length > 0
            if depth > _DEEP or (depth > HIGHEST_HEAD and is_near_collar):
                text = tr(
                    "A depth of {depth:g} m is unusual. Check its unit, and that it is no "
                    "elevation."
                )
                self.warnings.append(text.format(depth=depth))
        if self.slip <= 0 or self.slip > self.length > 0:
            self.warnings.append(tr("The slip is outside the hole. Check its depth."))
        return values

    def water(
        self, choice: Reading, start: date | None = None, end: date | None = None
    ) -> tuple[WaterReading | None, int]:
        """The chosen reading, and how many wet ones there were between the dates, inclusive."""
        readings = [reading for reading in self.readings if self._is_possible(reading.depth)]
        if start or end:
            readings = [
                reading
                for reading in readings
                if reading.time and (start or date.min) <= reading.time.date() <= (end or date.max)
            ]
            if not readings:
                self.warnings.append(tr("No water reading is dated within the period."))
        wet = [reading for reading in readings if not math.isnan(reading.depth)]
        if not wet:
            return None, 0
        if choice != Reading.LATEST:
            sign = 1 if choice == Reading.HIGHEST else -1
            return min(wet, key=lambda reading: sign * reading.depth), len(wet)
        # Of readings on one day, the later in the file is the later.
        latest = max(reversed(wet), key=_when)
        if max(reversed(readings), key=_when) is not latest:
            self.warnings.append(tr("A later reading found no water. The last level is used."))
        if len(readings) > 1 and any(reading.time is None for reading in wet):
            self.warnings.append(tr("Not every reading has a date, so the latest is not certain."))
        return latest, len(wet)

    def is_inside(self, depth: float) -> bool:
        """Whether water could stand there. A dry reading, NaN, is possible too."""
        end = self.length + _OVERDRILL if self.length > 0 else _DEEPEST
        return not (depth < -HIGHEST_HEAD or depth > end)

    def _is_possible(self, depth: float) -> bool:
        if not self.is_inside(depth):
            self.warnings.append(
                tr("A water depth of {depth:g} m is outside the hole, and is left out.").format(
                    depth=depth
                )
            )
            return False
        return True


def _when(reading: WaterReading) -> datetime:
    return reading.time or datetime.min


def datum_warnings(crs: str, lon: float, lat: float) -> list[str]:
    """How far a position on an older Japanese datum may be from today's."""
    if crs == TOKYO and (lat < 30 or (lat < 34.5 and lon > 139)):
        return [tr("On remote islands, a Tokyo datum position can be out by hundreds of metres.")]
    if crs == TOKYO:
        return [tr("Converted from the Tokyo datum, to within about 9 m.")]
    if crs == JGD2000 and lon > 139.5 and 36 < lat < 41:
        return [tr("JGD2000 position: the ground here moved by up to about 5 m in 2011.")]
    return []
