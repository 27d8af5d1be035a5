"""The PGA of a USGS ShakeMap grid.xml."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...seismic import GAL_BY_UNIT
from ...text import tr
from ..files import decode
from ..safe_xml import Node, parse_xml
from ..tables import unit_key

_EDGES = ("lon_min", "lon_max", "lat_min", "lat_max")


class ShakeGrid(NamedTuple):
    """Cells centred on the grid's nodes, in WGS 84 degrees. The first row is the northern one."""

    pga: Floats  # gal; NaN where there is none
    geotransform: tuple[float, ...]  # in GDAL's order
    event: str
    magnitude: float | None


class NoPgaError(InputError):
    """A sound grid of other quantities, such as uncertainty.xml."""


def parse_shakemap(data: bytes, name: str) -> ShakeGrid:
    """PGA with no unit is in %g, as ShakeMap defines it. Raises `InputError`."""
    root = parse_xml(decode(data, name).text.lstrip(), name)
    layout, body = root.find("grid_specification"), root.find("grid_data")
    if layout is None or body is None:
        raise InputError(
            tr("{file} is not a ShakeMap grid. Choose the event's grid.xml.").format(file=name)
        )
    fields = {node.attributes.get("name", "").upper(): node for node in root.find_all("grid_field")}
    if "PGA" not in fields:
        raise NoPgaError(
            tr("{file} has no PGA. Choose the event's grid.xml.").format(file=name),
        )
    unit = fields["PGA"].attributes.get("units", "")
    if (gal := GAL_BY_UNIT.get(unit_key(unit) or "%g")) is None:
        raise InputError(
            tr("{file} gives PGA in “{unit}”, which is not known. Use a grid in %g.").format(
                file=name, unit=unit
            )
        )
    table = _table(body, len(fields), name)
    lon, lat, pga = (_column(table, fields, key, name) for key in ("LON", "LAT", "PGA"))
    pga = gal * np.where((pga >= 0) & (pga < 1e9), pga, np.nan)
    if np.isnan(pga).all():
        raise damaged(name, "PGA")
    grid, geotransform = _gridded(layout, lon, lat, pga, name)
    event = root.find("event") or Node("", {}, 0)
    magnitude = _number(event, "magnitude")
    words = (event.attributes.get(key, "") for key in ("event_description", "event_timestamp"))
    return ShakeGrid(
        grid,
        geotransform,
        ", ".join(filter(None, words)),
        magnitude if 0 < magnitude <= 10 else None,
    )


def _table(body: Node, width: int, name: str) -> Floats:
    lines = body.text.splitlines()
    try:
        table = np.loadtxt(lines, comments=None, ndmin=2) if lines else np.empty((0, width))
        if table.shape[1] == width:
            return table
    except ValueError:
        pass
    faulty = next((line for line in lines if not _is_row(line.split(), width)), "")
    raise InputError(
        tr(
            "{file}: the grid's row “{text}” is not {count} numbers. Download the file again."
        ).format(file=name, text=faulty.strip()[:120], count=width)
    )


def _is_row(words: list[str], width: int) -> bool:
    try:
        return len([float(word) for word in words]) in (0, width)
    except ValueError:
        return False


def _column(table: Floats, fields: dict[str, Node], key: str, name: str) -> Floats:
    indices = sorted(_number(node, "index") for node in fields.values())
    if key not in fields or indices != list(range(1, len(fields) + 1)):
        raise damaged(name, "grid_field")
    return table[:, int(_number(fields[key], "index")) - 1]


def _gridded(
    layout: Node, lon: Floats, lat: Floats, values: Floats, name: str
) -> tuple[Floats, tuple[float, ...]]:
    """Each value at its own coordinates, whatever the order of the rows."""
    west, east, south, north = (_number(layout, key) for key in _EDGES)
    columns, rows = _number(layout, "nlon"), _number(layout, "nlat")
    east += 360 * (east < west)  # across the 180th meridian
    on_earth = -360 <= west < east <= min(west + 360, 540) and -90 <= south < north <= 90
    if not (on_earth and all(count >= 2 and count.is_integer() for count in (columns, rows))):
        raise damaged(name, "grid_specification")
    if columns * rows != len(values):
        raise InputError(
            tr(
                "{file} has {found} grid points and should have {wanted:.0f}. Download it again."
            ).format(file=name, found=len(values), wanted=columns * rows)
        )
    across, down = (east - west) / (columns - 1), (north - south) / (rows - 1)
    with np.errstate(all="ignore"):
        column = np.floor((lon - west + across / 2) % 360 / across)
        row = np.rint((north - lat) / down)
        cell = np.where(column < columns, row * columns + column, np.nan)
    order = np.argsort(cell)
    if not np.array_equal(cell[order], np.arange(len(cell))):
        raise damaged(name, "LON, LAT")
    geotransform = (west - across / 2, across, 0.0, north + down / 2, 0.0, -down)
    return values[order].reshape(int(rows), int(columns)), geotransform


def _number(node: Node, attribute: str) -> float:
    try:
        return float(node.attributes.get(attribute, ""))
    except ValueError:
        return math.nan


def damaged(name: str, part: str) -> InputError:
    return InputError(
        tr("{file}: “{part}” is missing or damaged. Download the file again.").format(
            file=name, part=part
        )
    )
