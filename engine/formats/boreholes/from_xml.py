"""The Japanese borehole exchange XML (ボーリング交換用データ), versions 2.10 to 5.00."""

from __future__ import annotations

import math
import os
from collections.abc import Collection
from pathlib import Path

from ...errors import CaseError, InputError
from ...text import tr
from .. import limits
from ..safe_xml import Node, read_xml
from ..tables import CellError, is_blank, not_a_number, numeral, parse_time, plain_text
from .logs import (
    DRY_WORDS,
    JGD2000,
    JGD2011,
    NO_ELEVATION,
    NO_READING,
    TOKYO,
    BoreholeLog,
    WaterReading,
    datum_warnings,
)

_ROOT = "ボーリング情報"
_VERSIONS = ("2.10", "3.00", "4.00", "5.00")
# JGD2024 changed the heights, and kept the positions of JGD2011.
_DATUMS = {0: TOKYO, 1: JGD2000, 2: JGD2011, 3: JGD2011}
_JAPAN = (122, 154, 20, 46)  # west, east, south, north
_PLUMB = 3.0  # degrees


def xml_files(folder: Path) -> list[Path]:
    """The XML files of a folder and its subfolders, in the order of their names."""
    paths, seen = [], 0
    for parent, _, names in os.walk(folder):
        seen += len(names)
        limits.check_count(seen, limits.FOLDER_FILES, folder.name, tr("files"))
        paths += [Path(parent, n) for n in names if n.lower().endswith(".xml") and n[0] != "."]
    return sorted(paths)


def read_log(path: Path, source: str, encoding: str | None = None) -> BoreholeLog | None:
    """None for XML of another kind, such as a delivery's index. A fault becomes the log's error."""
    log = BoreholeLog(path.stem, source)
    try:
        root = read_xml(path, encoding=encoding)
        if root.tag != _ROOT:
            return None
        _fill(log, root)
    except InputError as error:
        log.error = CaseError("bad_file", str(error))
    except CaseError as error:
        log.error = error
    return log


def _fill(log: BoreholeLog, root: Node) -> None:
    log.name = root.text_of("ボーリング名") or log.name
    version = root.attributes.get("DTD_version", "")
    if version not in _VERSIONS:
        log.warnings.append(
            tr("Version “{version}” of the format is not known. Check the values.").format(
                version=version[:20]
            )
        )
    basics = root.find("ボーリング基本情報") or root
    log.collar = _number(log, basics, "孔口標高", markers=NO_ELEVATION)
    log.length = _number(log, basics, "総削孔長", "総掘進長", markers=NO_READING)
    tilt = _number(log, basics, "掘進角度", "角度", markers=NO_READING)
    # The format counts from the vertical, but many write 90 for a vertical hole.
    if abs(tilt) > _PLUMB and abs(abs(tilt) - 90) > _PLUMB:
        log.warnings.append(
            tr(
                "The log gives the hole an angle of {angle:g}° from vertical. Its depths are kept "
                "as logged: if they are along the hole, multiply them by {factor:.3f}."
            ).format(angle=tilt, factor=math.cos(math.radians(tilt)))
        )
    log.readings = [_reading(log, node) for node in root.find_all("孔内水位") if node.children]
    _set_zeros_aside(log)
    _locate(log, root)


def _set_zeros_aside(log: BoreholeLog) -> None:
    """Many logs hold 0.00 for a day with no reading, which would win as the highest level."""
    if all(reading.depth != 0 for reading in log.readings):
        return
    if any(reading.depth > 0 and log.is_inside(reading.depth) for reading in log.readings):
        log.readings = [reading for reading in log.readings if reading.depth != 0]
        text = tr(
            "A water level of 0.00 is set aside, as the log has deeper readings and 0.00 often "
            "stands for none. If the water did reach the collar, enter it."
        )
    else:
        text = tr(
            "The water level of 0.00 is kept, as the log has no deeper reading. It often stands "
            "for none: check the log."
        )
    log.warnings.append(text)


def _locate(log: BoreholeLog, root: Node) -> None:
    lon, lat = (_angle(log, root, axis) for axis in ("経度", "緯度"))
    if math.isnan(lon + lat):
        return
    west, east, south, north = _JAPAN
    if not (west < lon < east and south < lat < north):
        raise CaseError(
            "no_position",
            tr("{file}: {lon:g}°E {lat:g}°N is not in Japan. Correct the position.").format(
                file=log.source, lon=lon, lat=lat
            ),
        )
    code = _number(log, root, "測地系")
    if code not in _DATUMS:
        raise CaseError(
            "bad_crs",
            tr(
                "{file}: the datum (測地系) is “{code}”. Enter 0 for Tokyo, 1 for JGD2000, 2 for "
                "JGD2011 or 3 for JGD2024."
            ).format(file=log.source, code=root.text_of("測地系")),
        )
    log.x, log.y, log.crs = lon, lat, _DATUMS[int(code)]
    log.warnings += datum_warnings(log.crs, lon, lat)


def _angle(log: BoreholeLog, root: Node, axis: str) -> float:
    degrees, minutes, seconds = (_number(log, root, f"{axis}_{part}") for part in "度分秒")
    if min(minutes, seconds) < 0 or max(minutes, seconds) > 60:
        raise CaseError(
            "no_position",
            tr("{file}: minutes and seconds of {axis} must be from 0 to 60.").format(
                file=log.source, axis=axis
            ),
        )
    return degrees + minutes / 60 + seconds / 3600


def _reading(log: BoreholeLog, node: Node) -> WaterReading:
    written = node.text_of("孔内水位_測定年月日")
    try:
        time = parse_time(written).replace(tzinfo=None)
    except CellError:
        time = None
    words = plain_text(node.text_of("孔内水位_孔内水位"))
    depth = math.nan
    if words not in DRY_WORDS:
        depth = _number(log, node, "孔内水位_孔内水位", markers=NO_READING, is_depth=True)
    # Some programs cannot leave the level empty, and write 0 beside the remark.
    if depth == 0 and any(word in node.text_of("孔内水位_水位種別備考") for word in DRY_WORDS):
        depth = math.nan
    return WaterReading(time, depth)


def _number(
    log: BoreholeLog,
    parent: Node,
    *tags: str,
    markers: Collection[float] = (),
    is_depth: bool = False,
) -> float:
    node = next((node for tag in tags for node in parent.find_all(tag)), None)
    if node is None or is_blank(node.text):
        return math.nan
    found = numeral(node.text)
    if (
        found is None
        or found.unit not in ("", "m", "°")
        or found.datum not in ("", "gl" if is_depth else "el")
        or ("," in found.digits and found.is_ambiguous)
    ):
        place = tr("{file}, row {row}").format(file=log.source, row=node.line)
        raise CaseError("bad_value", f"{place}, {node.tag}: {not_a_number(node.text)}")
    value = found.value(".")
    if value in markers:
        return math.nan
    return -value if found.datum == "gl" and found.sign else value
