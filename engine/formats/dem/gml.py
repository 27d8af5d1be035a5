"""The DEM of GSI's 基盤地図情報, in JPGIS (GML)."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...text import tr
from .. import limits
from ..safe_xml import Node, xml_of

SEA = -np.inf  # in `GmlTile.z`: sea, of which the file gives no level
_NAMED = re.compile(r"DEM\d+([A-Z])", re.IGNORECASE)
_DEM = re.compile(rb"<(\w+:)?DEM[\s>]")
_DATUM = re.compile(r"jgd(2000|2011|2024)", re.IGNORECASE)
_MISSING = -9999.0
_POSSIBLE = (-500.0, 9000.0)
# What stands for each kind of point. The two infinities mark the number that follows.
_KINDS = {
    **dict.fromkeys(("地表面", "その他", "内水面", "表層面", "海水底面", "内水底面"), b""),
    **{"海水面": b"-inf ", "データなし": b"inf "},
}
_PIECE = 1 << 20  # characters that are turned into numbers at once


class GmlTile(NamedTuple):
    z: Floats  # from the north-west corner; NaN where there is no data
    geotransform: tuple[float, ...]  # degrees, in GDAL's order
    datum: str  # such as JGD2011
    grade: str  # among tiles of one mesh size, A is the most accurate
    date: str


def is_dem(data: bytes, name: str) -> bool:
    """A download also holds metadata, and may hold the map's other items."""
    return bool(_DEM.search(data[:8192].replace(b"\0", b""))) or (
        name.upper().startswith("FG-GML") and bool(_NAMED.search(name))
    )


def read_gml(data: bytes, name: str) -> Iterator[GmlTile]:
    """Raises `InputError` for a file that is damaged, too large, or of another layout."""
    limits.check_size(len(data), limits.XML_BYTES, name)
    root = xml_of(data, name)
    for dem in [root] if root.tag == "DEM" else list(root.find_all("DEM")) or [root]:
        yield _tile(dem, name)


def _tile(dem: Node, name: str) -> GmlTile:
    (south, west), (north, east) = (_pair(dem, tag, name) for tag in ("lowerCorner", "upperCorner"))
    if not (-90 <= south < north - 1e-7 < 90 and -180 <= west < east - 1e-7 < 180):
        raise _faulty(name, "Envelope")
    low, high, start = (_pair(dem, tag, name) for tag in ("low", "high", "startPoint"))
    columns, rows = (int(last - first) + 1 for first, last in zip(low, high))
    if min(columns, rows) < 1 or not all(end.is_integer() for end in (*low, *high)):
        raise _faulty(name, "GridEnvelope")
    limits.check_count(columns * rows, limits.TILE_CELLS, name, tr("cells"))
    if not all(a <= at <= b and at.is_integer() for a, at, b in zip(low, start, high)):
        raise _faulty(name, "startPoint")
    rule = dem.find("sequenceRule")
    if rule is not None and rule.attributes.get("order", "+x-y").replace(" ", "") != "+x-y":
        raise _faulty(name, "sequenceRule")
    envelope = dem.find("Envelope")
    datum = _DATUM.search(envelope.attributes.get("srsName", "") if envelope else "")
    if datum is None:
        raise _faulty(name, "srsName")

    # Cells without data are left out before the start, and after the last value.
    first, values = int((start[1] - low[1]) * columns + start[0] - low[0]), _values(dem, name)
    if first + len(values) > columns * rows:
        raise _faulty(name, "tupleList")
    z = np.full(columns * rows, np.nan, dtype=np.float32)
    z[first : first + len(values)] = values
    south, west, north, east = map(_on_the_second, (south, west, north, east))
    named, made = _NAMED.search(name), dem.find("devDate")
    return GmlTile(
        z.reshape(rows, columns),
        (west, (east - west) / columns, 0.0, north, 0.0, (south - north) / rows),
        datum[0].upper(),
        named[1].upper() if named else "B" if "数値地形" in dem.text_of("type") else "A",
        (made or dem).text_of("timePosition"),
    )


def _pair(dem: Node, tag: str, name: str) -> tuple[float, float]:
    try:
        first, second = map(float, dem.text_of(tag).split())
    except ValueError:
        raise _faulty(name, tag) from None
    if not math.isfinite(first - second) or max(abs(first), abs(second)) > 1e9:
        raise _faulty(name, tag)
    return first, second


def _on_the_second(degrees: float) -> float:
    """Meshes end on whole seconds. Rounded as files have them, neighbours would not quite meet."""
    whole = round(degrees * 3600)
    return whole / 3600 if abs(degrees * 3600 - whole) < 1e-4 else degrees


def _values(dem: Node, name: str) -> Floats:
    node = dem.find("tupleList")
    if node is None:
        raise _faulty(name, "tupleList")
    text, parts, start = node.text, [np.empty(0)], 0
    while start < len(text):
        end = text.find("\n", start + _PIECE) + 1 or len(text)
        try:
            parts.append(_numbers(text[start:end]))
        except ValueError:
            raise _faulty(name, "tupleList", _first_fault(text[start:end])) from None
        start = end
    return np.concatenate(parts)


def _numbers(text: str) -> Floats:
    """Of pairs such as “地表面,120.5”. Raises `ValueError` for anything else."""
    data = text.encode()
    count = data.count(b",")
    for kind, mark in _KINDS.items():
        if b"," in data:
            data = data.replace(f"{kind},".encode(), mark)
    numbers = np.fromiter(map(float, data.split()), float)
    is_value = np.isfinite(numbers)
    z, before = numbers[is_value], np.append(0.0, numbers)[:-1][is_value]
    is_missing = (z == _MISSING) | (before == np.inf)
    is_possible = is_missing | ((z > _POSSIBLE[0]) & (z < _POSSIBLE[1]))
    if len(z) != count or not is_possible.all():
        raise ValueError(text[:40])
    return np.where(is_missing, np.where(before == -np.inf, SEA, np.nan), z)


def _first_fault(text: str) -> str:
    lines = text.splitlines()
    while len(lines) > 1:
        head, tail = lines[: len(lines) // 2], lines[len(lines) // 2 :]
        try:
            _numbers("\n".join(head))
            lines = tail
        except ValueError:
            lines = head
    return "".join(lines).strip()[:40]


def _faulty(name: str, part: str, sample: str = "") -> InputError:
    return InputError(
        tr(
            "{file} is damaged, or is not GSI's DEM in JPGIS (GML): its {part} is missing or "
            "cannot be right. Download it again, in that format."
        ).format(file=name, part=f"{part} (“{sample}”)" if sample else part)
    )
