"""Boreholes from a table: a row for each hole, or for each of its water readings."""

from __future__ import annotations

import math
import re
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...terrain import LON_LAT
from ...text import tr
from ..tables import (
    METRES,
    Column,
    Table,
    degrees,
    name_key,
    spelt_alike,
)
from .logs import (
    DRY_WORDS,
    HIGHEST_HEAD,
    JGD2000,
    JGD2011,
    NO_ELEVATION,
    NO_READING,
    TOKYO,
    BoreholeLog,
    WaterReading,
    datum_warnings,
)


def _level_columns(key: str, subjects: str, plain: str) -> list[Column]:
    """Columns that say they hold depths or elevations, and those that do not say."""

    def names(words: str) -> list[str]:
        pairs = [(subject, word) for subject in subjects.split() for word in words.split()]
        return [
            name
            for subject, word in pairs
            for name in (f"{subject} {word}", f"{word} to {subject}", f"{word} of {subject}")
        ]

    return [
        Column(f"{key}_depth", names("depth dep 深度 深さ 深 gl bgl"), False),
        Column(f"{key}_elevation", names("elevation elev el rl z 標高 高"), False),
        Column(key, [*subjects.split(), *plain.split()], False),
    ]


def _optional(key: str, aliases: str) -> Column:
    return Column(key, aliases.split(), False)


COLUMNS = [
    *_level_columns(
        "water",
        "water water_level water_table groundwater groundwater_level gw gwl wl 孔内水位 地下水位 "
        "水位 地下水",
        "最高水位 初期水位",
    ),
    *_level_columns(
        "slip", "slip slip_surface sliding_surface shear すべり面 滑り面 すべり", "slip_level"
    ),
    _optional(
        "name",
        "name borehole borehole_name borehole_id borehole_no hole_id hole bh bh_id well "
        "ボーリング名 ボーリング孔名 孔名 孔番 孔番号 ボーリング番号 ボーリングNo ボーリング孔 "
        "名称 地点名 地点 id no 番号",
    ),
    _optional(
        "east",
        "longitude lon long lng 経度 東経 easting east x X座標 x_coord x_coordinate 座標X",
    )._replace(required=True),
    _optional(
        "north", "latitude lat 緯度 北緯 northing north y Y座標 y_coord y_coordinate 座標Y"
    )._replace(required=True),
    _optional(
        "collar",
        "collar collar_elevation collar_level collar_elev collar_rl ground_level ground_elevation "
        "孔口標高 地盤高 地盤標高 elevation elev 標高 z rl",
    ),
    _optional("length", "length total_depth hole_depth 総削孔長 総掘進長 掘進長 削孔長"),
    _optional(
        "date",
        "date water_date reading_date time datetime 測定年月日 測定日 観測日 年月日 日付 日時",
    ),
    _optional("datum", "datum 測地系"),
]
_DATUMS = {
    **dict.fromkeys(("0", "00", "tokyo", "日本測地系", "旧測地系", "旧日本測地系"), TOKYO),
    **dict.fromkeys(("1", "01", "jgd2000", "日本測地系2000"), JGD2000),
    **dict.fromkeys(("2", "02", "jgd2011", "日本測地系2011", "世界測地系"), JGD2011),
    "wgs84": LON_LAT,
}


class Levels(IntEnum):
    BY_HEADER = 0
    DEPTHS = 1
    ELEVATIONS = 2


class Axes(IntEnum):
    BY_HEADER = 0
    X_EAST = 1
    X_NORTH = 2


class TableCrs(NamedTuple):
    text: str
    is_geographic: bool
    north_first: bool = False  # as in Japan's plane rectangular systems


def table_logs(
    table: Table,
    crs: TableCrs | None = None,
    levels: Levels = Levels.BY_HEADER,
    axes: Axes = Axes.BY_HEADER,
) -> list[BoreholeLog]:
    """Raises `InputError` for a cell that cannot be read, or coordinates with no CRS."""
    x, y, systems = _positions(table, crs, axes)
    collar = table.numbers("collar", METRES, markers=NO_ELEVATION)
    length = table.numbers("length", METRES, markers=NO_READING)
    water, slip = (
        _depths(table, key, _carried(table, collar), levels) for key in ("water", "slip")
    )
    if not any(key.startswith(("water", "slip")) for key in table.places):
        table.warnings.append(tr("No column is headed “water depth” or “slip depth”."))
    times = table.times("date")
    logs: list[BoreholeLog] = []
    by_name: dict[str, BoreholeLog] = {}
    for at, name in enumerate(spelt_alike(table.texts("name"))):
        placed = not math.isnan(x[at] + y[at])
        # Rows under merged cells have neither a name nor a position.
        log = by_name.get(name) if name or placed or not logs else logs[-1]
        moved = log is not None and placed and (log.x, log.y) != (x[at], y[at])
        if log is None or (moved and not math.isnan(log.x)):
            log = BoreholeLog(name or f"#{table.row_numbers[at]}", table.where(at))
            if moved:
                log.warnings.append(tr("Another borehole has this name and another position."))
            logs.append(log)
            by_name[log.name] = log
        if placed and math.isnan(log.x):
            log.x, log.y, log.crs = float(x[at]), float(y[at]), systems[at]
            log.warnings += datum_warnings(log.crs, log.x, log.y)
        for field, values in (("collar", collar), ("length", length), ("slip", slip)):
            _settle(log, field, float(values[at]))
        log.readings.append(WaterReading(times[at], float(water[at])))
    return logs


def _settle(log: BoreholeLog, field: str, value: float) -> None:
    known = getattr(log, field)
    if math.isnan(known):
        setattr(log, field, value)
    elif abs(known - value) > 1e-3:
        log.warnings.append(
            tr("Its rows differ in {field}. The first, {value:g}, is used.").format(
                field=field, value=known
            )
        )


def _carried(table: Table, collar: Floats) -> Floats:
    """The collar on every row of a hole, though only its first row may give it."""
    known: dict[str, float] = {}
    carried, hole = collar.copy(), ""
    for at, (name, east) in enumerate(zip(spelt_alike(table.texts("name")), table.texts("east"))):
        hole = name or (f"#{at}" if east else hole)
        if math.isnan(collar[at]):
            carried[at] = known.get(hole, math.nan)
        known[hole] = carried[at]
    return carried


def _positions(table: Table, crs: TableCrs | None, axes: Axes) -> tuple[Floats, Floats, list[str]]:
    east = name_key(table.heading("east").name)
    in_degrees = east.startswith(("lon", "lng")) or "経" in east
    if crs is None and not in_degrees:
        raise InputError(
            tr(
                "{file} gives “{x}” and “{y}”, and no CRS is set for them. Set “CRS of the "
                "table's coordinates” (CRS)."
            ).format(file=table.source, x=table.heading("east").text, y=table.heading("north").text)
        )
    if crs is None or (in_degrees and not crs.is_geographic):
        crs = TableCrs(LON_LAT, True)
    read = degrees if crs.is_geographic else Table.numbers
    x, y = read(table, "east"), read(table, "north")
    if "x" in east and axes == Axes.BY_HEADER and crs.north_first and not crs.is_geographic:
        axes = Axes.X_NORTH if "座標" in east else Axes.X_EAST
        table.warnings.append(
            tr(
                "In this CRS, surveyors' X runs north and a GIS's runs east. “{column}” is read "
                "as {direction}: check the map, and set “Direction of X” (AXES) if it is wrong."
            ).format(
                column=table.heading("east").text,
                direction=tr("northing") if axes == Axes.X_NORTH else tr("easting"),
            )
        )
    if "x" in east and axes == Axes.X_NORTH:
        x, y = y, x
    systems = [crs.text] * len(table)
    for at, datum in enumerate(table.texts("datum") if crs.is_geographic else []):
        if name_key(datum) in _DATUMS:
            systems[at] = _DATUMS[name_key(datum)]
        elif datum:
            table.warnings.append(
                tr("{place}: the datum “{datum}” is not known, and is ignored.").format(
                    place=table.source, datum=datum
                )
            )
    return x, y, systems


def _depths(table: Table, subject: str, collar: Floats, levels: Levels) -> Floats:
    """From the column of depths, and where that is empty from the others."""
    depths = np.full(len(table), np.nan)
    for key in filter(table.has, (f"{subject}_depth", f"{subject}_elevation", subject)):
        if not np.isnan(depths).any():
            break
        are_elevations = key.endswith("elevation")
        if key == subject:
            are_elevations = _holds_elevations(table, key, collar, levels)
        depths = np.where(np.isnan(depths), _read(table, key, collar, are_elevations), depths)
    return depths


def _read(table: Table, key: str, collar: Floats, are_elevations: bool) -> Floats:
    markers = NO_ELEVATION if are_elevations else NO_READING
    depths = table.depths(
        key, collar, are_elevations=are_elevations, blanks=DRY_WORDS, markers=markers
    )
    # 99.99 is an elevation near a collar at 105 m, and a mark anywhere else.
    marked = np.isin(np.round(collar - depths, 6), NO_READING) & are_elevations
    return np.where(marked & ((depths < 0) | (depths > HIGHEST_HEAD)), np.nan, depths)


def _holds_elevations(table: Table, key: str, collar: Floats, levels: Levels) -> bool:
    """For a heading such as "water level", which does not say."""
    if levels != Levels.BY_HEADER:
        return levels == Levels.ELEVATIONS
    heading = table.heading(key)
    if re.search(r"g\.?l|深|depth", heading.unit):
        return False
    if re.search(r"(?<![a-z])(e\.?l|t\.?p|rl)|a\.?s\.?l|aod|amsl|標高", heading.unit):
        return True
    values = table.bare_numbers(key, METRES, DRY_WORDS)
    known = ~np.isnan(values + collar) & ~np.isin(values, NO_READING)
    if not known.any():
        return False
    as_depths, as_levels = np.abs(values[known]).max(), np.abs(collar - values)[known].max()
    are_elevations = bool(as_levels < as_depths)
    is_plain = max(as_depths, as_levels) > max(HIGHEST_HEAD, 2 * min(as_depths, as_levels))
    if name_key(heading.name) == "孔内水位" and not (is_plain and are_elevations):
        return False  # by its definition
    if not is_plain:
        raise table.error(
            int(known.argmax()),
            tr(
                "The values may be depths or elevations. Say which in the heading, or set “Water "
                "and slip levels are” (LEVELS)."
            ),
            key,
        )
    table.warnings.append(
        tr("{file}: by the size of its values, “{column}” is read as {kind}.").format(
            file=table.source,
            column=heading.text,
            kind=tr("elevations") if are_elevations else tr("depths"),
        )
    )
    return are_elevations
