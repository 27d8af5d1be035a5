"""Stations with their PGA, from the components of records or from a table."""

from __future__ import annotations

import math
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...errors import CaseError, InputError
from ...seismic import GAL_BY_UNIT, PgaUnit
from ...text import tr
from ..tables import Column, Table, degrees, read_table
from .components import (
    COMPONENT_COLUMNS,
    component_columns,
    component_gal,
    direction_of,
    horizontal,
    whole_column,
)
from .knet import Record

_COLUMNS = [
    Column("lon", ("longitude", "lon", "long", "lng", "経度", "東経", "x")),
    Column("lat", ("latitude", "lat", "緯度", "北緯", "y")),
    Column(
        "pga",
        ("pga", "peak ground acceleration", "max acc", "最大加速度", "加速度"),
        required=False,
        repeats=True,
    ),
    Column("component", ("component", "comp", "成分"), required=False),
    *COMPONENT_COLUMNS,
    Column(
        "name",
        ("station code", "station", "name", "code", "観測点コード", "観測点名", "観測点", "id"),
        required=False,
    ),
]
_NO_VALUE = (-1, -9, -9.9, -9.99, -99, -99.9, -99.99, -999, -999.9, -999.99, -9999, -9999.9, -99999)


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
    for key, values, limit in (("lon", lon, 360), ("lat", lat, 90)):
        if (outside := np.abs(values) > limit).any():
            cause = tr("This is not a longitude or latitude. Give decimal degrees.")
            raise table.error(int(outside.argmax()), cause, key)
    peaks, names = _peaks(table, unit), table.texts("name")
    # A table with a row for each component has several rows for a station.
    groups: dict[object, list[int]] = {}
    for index, place in enumerate(zip(names, lon, lat)):
        groups.setdefault(place if table.has("component") else index, []).append(index)
    stations = []
    for rows in groups.values():
        first = rows[0]
        x, name = lon[first], names[first] or f"#{table.row_numbers[first]}"
        own = {key: float(np.fmax.reduce(values[rows])) for key, values in peaks.items()}
        station = Station(name, x - 360 * (x > 180), lat[first])
        stations.append(_with_peaks(station, own))
    return stations, table.warnings


def no_horizontal() -> CaseError:
    return CaseError(
        "no_horizontal",
        tr(
            "The station has only vertical or borehole records. Add its NS and EW files, or "
            "NS2 and EW2 for KiK-net."
        ),
    )


def _peaks(table: Table, unit: PgaUnit) -> dict[str, Floats]:
    """Gal by horizontal component, and under "" a PGA that names none."""
    components = component_columns(table)
    if places := horizontal(components):
        peaks = {key: _size(component_gal(table, at, unit)) for key, at in places.items()}
        if (at := whole_column(table)) is not None:
            peaks[""] = _size(component_gal(table, at, unit))
        return peaks
    if not table.has("pga") or table.places["pga"] in components.values():
        raise InputError(
            tr(
                "{file}: no column is headed “pga”, “pga NS” or “pga EW”. Rename one of: {found}."
            ).format(
                file=table.source, found=", ".join(h.text for h in table.headings[:12] if h.text)
            )
        )
    twins = [h.text for h in table.headings if h.name == table.heading("pga").name]
    if len(twins) > 1:
        raise InputError(
            tr(
                "{file}: several columns hold PGA ({names}). Keep one, or head them NS and EW."
            ).format(file=table.source, names=", ".join(twins[:12]))
        )
    pga = table.numbers("pga", GAL_BY_UNIT, default=unit.gal)
    if not table.has("component"):
        return {"": np.where(pga >= 0, pga, np.nan)}
    directions = [direction_of(text)[0] for text in table.texts("component")]
    if "" in directions:
        cause = tr("The component is not known. Write NS, EW or UD.")
        raise table.error(directions.index(""), cause, "component")
    keys = list(horizontal(dict.fromkeys(directions, 0))) or ["ns"]
    return {key: np.where(np.array(directions) == key, _size(pga), np.nan) for key in keys}


def _size(gal: Floats) -> Floats:
    """A component's peak may keep its sign, but −1 and −999 stand for no value."""
    codes = np.outer([*GAL_BY_UNIT.values()], _NO_VALUE).ravel()
    return np.where(np.isclose(gal[:, None], codes, rtol=1e-9).any(axis=1), np.nan, np.abs(gal))


def _with_peaks(station: Station, peaks: dict[str, float]) -> Station:
    """With the greater of its horizontal peaks, unless its PGA is given outright."""
    known = {key: peak for key, peak in peaks.items() if not math.isnan(peak)}
    if not known:
        empty = tr("The station's PGA is empty or negative.")
        return station._replace(problem=CaseError("no_shaking", empty))
    warnings = station.warnings
    if len(known) == 1 and "" not in known:
        warnings += (tr("Only one horizontal component was found, so the PGA may be too low."),)
    outright = known.pop("", None)
    greater = max(known.values(), default=math.nan)
    if outright is not None and abs(outright - greater) > 0.01 * greater:
        warnings += (tr("The table's own PGA is used, and is not the greater horizontal peak."),)
    pga = greater if outright is None else outright
    north, east = (peaks.get(key, math.nan) for key in ("ns", "ew"))
    return station._replace(pga=pga, pga_ns=north, pga_ew=east, warnings=warnings)


def _station(records: list[Record]) -> Station:
    first = records[0]
    station = Station(first.station, first.lon, first.lat)._replace(
        network=first.network,
        event=first.event,
        magnitude=first.magnitude,
        warnings=tuple(dict.fromkeys(text for record in records for text in record.warnings)),
    )
    # Of two records of one component, the greater comes last.
    ranked = sorted((record.pga, record.direction) for record in records if record.direction)
    peaks = {direction: pga for pga, direction in ranked}
    return _with_peaks(station, peaks) if peaks else station._replace(problem=no_horizontal())
