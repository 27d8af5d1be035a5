"""Boreholes from a table: a row for each hole, or for each of its water readings."""

from __future__ import annotations

import math
from enum import IntEnum
from typing import NamedTuple

from ...arrays import Floats
from ...errors import InputError
from ...terrain import LON_LAT
from ...text import tr
from ..tables import (
    METRES,
    Column,
    Table,
    degrees,
    is_blank,
    name_key,
    spelt_alike,
)
from .levels import Levels, depths_of, note_unread_levels
from .logs import (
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
        "最高水位 初期水位 dtw",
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
        "ground_elev surface_elevation 孔口標高 孔口高 孔口高さ 孔口地盤高 地盤高 地盤標高 "
        "地表標高 地表面標高 elevation elev 標高 z rl gh",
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
    **dict.fromkeys(("3", "03", "jgd2024", "日本測地系2024"), JGD2011),
    "wgs84": LON_LAT,
}


class Axes(IntEnum):
    BY_HEADER = 0
    X_EAST = 1
    X_NORTH = 2


class TableCrs(NamedTuple):
    text: str
    is_geographic: bool
    north_first: bool = False  # as in Japan's plane rectangular systems
    unit: float = 1.0  # m


def table_logs(
    table: Table,
    crs: TableCrs | None = None,
    levels: Levels = Levels.BY_HEADER,
    axes: Axes = Axes.BY_HEADER,
    unit: float | None = None,
) -> list[BoreholeLog]:
    """`unit` is the metres in a level that has no unit of its own, if the user has chosen it.

    Raises `InputError` for a cell that cannot be read, or coordinates with no CRS.
    """
    x, y, systems = _positions(table, crs, axes)
    collar = table.numbers("collar", METRES, markers=NO_ELEVATION, default=unit)
    length = table.numbers("length", METRES, markers=NO_READING, default=unit)
    water, slip = (
        depths_of(table, key, _carried(table, collar), levels, unit) for key in ("water", "slip")
    )
    if not any(key.startswith(("water", "slip")) for key in table.places):
        table.warnings.append(tr("No column is headed “water depth” or “slip depth”."))
    note_unread_levels(table)
    times = table.times("date")
    logs: list[BoreholeLog] = []
    by_name: dict[str, BoreholeLog] = {}
    for at, name in enumerate(_names(table)):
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


def _names(table: Table) -> list[str]:
    return spelt_alike(table.texts("name"), any_case=True)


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
    for at, (name, east) in enumerate(zip(_names(table), table.texts("east"))):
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
    is_chosen = crs is not None and crs.is_geographic
    if crs is None or (in_degrees and not crs.is_geographic):
        crs = TableCrs(LON_LAT, True)
    x, y = (
        degrees(table, key) if crs.is_geographic else _on_grid(table, key, crs.unit)
        for key in ("east", "north")
    )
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
    if not crs.is_geographic:
        return x, y, [crs.text] * len(table)
    return x, y, _systems(table, crs.text, is_chosen)


def _on_grid(table: Table, key: str, unit: float) -> Floats:
    """In the unit of the CRS. The two feet differ by metres across a zone, and mean its own."""
    units = {
        name: 1.0 if math.isclose(m, unit, rel_tol=1e-5) else m / unit for name, m in METRES.items()
    }
    return table.numbers(key, units, default=1.0)


def _systems(table: Table, crs: str, is_chosen: bool) -> list[str]:
    """Each row's CRS: by its datum, else by one in the heading, else `crs`."""
    heading = table.heading("east")
    words = name_key(f"{heading.group} {heading.unit}")
    named = [datum for datum in _DATUMS if not datum.isdigit() and datum in words]
    systems = [_DATUMS[max(named, key=len)] if named else crs] * len(table)
    for at, datum in enumerate(table.texts("datum")):
        if name_key(datum) in _DATUMS:
            systems[at] = _DATUMS[name_key(datum)]
        elif not (is_chosen or is_blank(datum)):
            cause = tr(
                "The datum “{datum}” is not known. Set “CRS of the table's coordinates” (CRS)."
            )
            raise table.error(at, cause.format(datum=datum[:40]), "datum")
        elif not is_blank(datum):
            table.warnings.append(
                tr("{place}: the datum “{datum}” is not known, and is ignored.").format(
                    place=table.source, datum=datum
                )
            )
    return systems
