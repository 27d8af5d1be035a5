"""Stations with their PGA, from the components of records or from a table."""

from __future__ import annotations

import math
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...errors import CaseError
from ...seismic import GAL_BY_UNIT, PgaUnit
from ...text import tr
from ..tables import Column, degrees, read_table
from .knet import Record

_COLUMNS = [
    Column("lon", ("longitude", "lon", "long", "lng", "経度", "東経", "x")),
    Column("lat", ("latitude", "lat", "緯度", "北緯", "y")),
    Column("pga", ("pga", "peak ground acceleration", "max acc", "最大加速度", "加速度")),
    Column(
        "name",
        ("station code", "station", "name", "code", "観測点コード", "観測点名", "観測点", "id"),
        required=False,
    ),
]


class Station(NamedTuple):
    """WGS 84 degrees and gal; NaN where not known. `problem` says why there is no PGA."""

    name: str
    lon: float = math.nan
    lat: float = math.nan
    pga: float = math.nan
    pga_ns: float = math.nan
    pga_ew: float = math.nan
    network: str | None = None
    event: str | None = None
    magnitude: float = math.nan
    warnings: tuple[str, ...] = ()
    problem: CaseError | None = None


def stations_of(records: Iterable[Record]) -> list[Station]:
    """One for each station and earthquake, with the larger of its horizontal peaks."""
    groups: dict[tuple[str, str], list[Record]] = {}
    for record in records:
        groups.setdefault((record.event, record.station), []).append(record)
    return [_station(groups[key]) for key in sorted(groups)]


def read_station_table(path: str | Path, unit: PgaUnit) -> tuple[list[Station], list[str]]:
    """Stations and warnings. `unit` serves where the table names none. Raises `InputError`."""
    table = read_table(path, _COLUMNS)
    lon, lat = (degrees(table, key, required=True) for key in ("lon", "lat"))
    pga = table.numbers("pga", GAL_BY_UNIT, default=unit.gal)
    for key, values, limit in (("lon", lon, 360), ("lat", lat, 90)):
        if (outside := np.abs(values) > limit).any():
            cause = tr("This is not a longitude or latitude. Give decimal degrees.")
            raise table.error(int(outside.argmax()), cause, key)
    missing = CaseError("no_shaking", tr("The station's PGA is empty or negative."))
    stations = []
    for name, row, x, y, gal in zip(table.texts("name"), table.row_numbers, lon, lat, pga):
        station = Station(name or f"#{row}", x - 360 * (x > 180), y)
        stations.append(
            station._replace(pga=gal) if gal >= 0 else station._replace(problem=missing)
        )
    return stations, table.warnings


def _station(records: list[Record]) -> Station:
    north, east = (
        max((record.pga for record in records if record.direction == direction), default=math.nan)
        for direction in ("ns", "ew")
    )
    warnings = [warning for record in records for warning in record.warnings]
    problem = None
    if math.isnan(north) and math.isnan(east):
        problem = CaseError(
            "no_horizontal",
            tr(
                "The station has only vertical or borehole records. Add its NS and EW files, or "
                "NS2 and EW2 for KiK-net."
            ),
        )
    elif math.isnan(north + east):
        warnings.append(tr("Only one horizontal component was found, so the PGA may be too low."))
    first = records[0]
    return Station(
        *(first.station, first.lon, first.lat, float(np.fmax(north, east)), north, east),
        *(first.network, first.event, first.magnitude, tuple(warnings), problem),
    )
