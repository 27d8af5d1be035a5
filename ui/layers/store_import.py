"""Bring lines, sections and boreholes from other layers into the store."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from itertools import count
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsPointXY,
    QgsWkbTypes,
)

from ...engine.errors import CaseError, InputError
from ...engine.terrain import Alignment, Raster, ground_warnings, local_unit, sample_ground
from ...engine.text import tr
from .attributes import attribute, features, key_of, number, require_fields, section_key
from .boreholes import BoreholeFields, read_boreholes
from .cautions import CAUTION, caution_text
from .datums import check_datums
from .geometry import (
    crs_text,
    layer_crs,
    line_geometry,
    line_vertices,
    point_vertex,
    require_z,
    transformed,
)
from .outdated import sampled_from
from .slips import RANGE_FIELDS, range_of
from .store import Store
from .store_file import TABLES
from .store_tables import Tables

STORED_BOREHOLES = BoreholeFields("name", "collar", "water_dep", "slip_dep")


def unused_name(taken: Collection[str], prefix: str = "", first: int = 1) -> str:
    return next(f"{prefix}{n}" for n in count(first) if f"{prefix}{n}" not in taken)


def to_store(store: Tables, source: Any) -> QgsCoordinateTransform:
    """From the CRS of a layer to that of the store."""
    crs = layer_crs(source)
    check_datums(source, store.layers["sections"], store.context)
    units = {local_unit(crs_text(each)) for each in (crs, store.crs)}
    if len(units) > 1:
        raise InputError(
            tr(
                "“{layer}” cannot be placed in the CRS of this file: one is on a local axis. "
                "Choose “New file” and import it there."
            ).format(layer=source.sourceName())
        )
    # Nothing relates one local axis to another, and their coordinates are taken as they are.
    return QgsCoordinateTransform(crs if units == {None} else store.crs, store.crs, store.context)


def draped(line: QgsGeometry, crs: Any, dem: Raster) -> tuple[QgsGeometry, dict[str, Any]]:
    """The ground under a line, and the section's field for any doubts about it."""
    x, y, _ = line_vertices(line)
    alignment = Alignment(x, y, crs_text(crs))
    ground = sample_ground(dem, alignment)
    doubts = {CAUTION: caution_text(ground_warnings(dem, alignment))}
    return line_geometry(alignment, ground.x, ground.z), doubts


def import_sections(
    store: Store,
    sources: Mapping[str, Any],
    chosen: Iterable[QgsFeature],
    dem: Raster | None = None,
) -> tuple[list[str], list[str]]:
    """Copy features of `sources["sections"]`, with their lines from the other layers by table.

    With a `dem` they are draped over it. An id that is taken gets a number. Returns the new ids,
    and the reason for each section that was left out; none is copied in part.
    """
    for table, source in sources.items():
        if table not in ("sections", "cases"):
            require_fields(source, "section_id")
        if table not in ("loads", "forces", "drains", "cases") and (
            table != "sections" or dem is None
        ):
            require_z(source)
    transforms = {
        table: to_store(store, each) for table, each in sources.items() if table != "cases"
    }
    members: dict[str | None, list[tuple[str, QgsFeature]]] = {}
    for table, source in sources.items():
        for feature in () if table == "sections" else features(source):
            members.setdefault(section_key(feature), []).append((table, feature))
    shared = [each for each in members.pop(None, []) if each[0] == "cases"]

    def copied(table: str, feature: QgsFeature) -> tuple[str, QgsGeometry, dict[str, Any]]:
        if table == "cases":
            return table, QgsGeometry(), _values(table, feature)
        geometry = transformed(feature.geometry(), transforms[table])
        if table == "sections" and dem is not None:
            return (table, *draped(geometry, store.crs, dem))
        if table == "forces":
            geometry = QgsGeometry(
                QgsPoint(*point_vertex(geometry), wkbType=QgsWkbTypes.Type.PointZ)
            )
        elif table != "strata" or feature.hasGeometry():
            x, y, z = line_vertices(geometry)
            geometry = QgsGeometry(QgsLineString(x.tolist(), y.tolist(), z.tolist()))
        return table, geometry, _values(table, feature)

    taken, made, reasons = set(store.section_keys()), [], []
    with store.action(tr("Import sections")):
        for feature in chosen:
            old = section_key(feature)
            name = old or key_of(attribute(feature, "name")) or unused_name(taken)
            key = unused_name(taken, f"{name}-", 2) if name in taken else name
            try:
                own = [("sections", feature), *members.get(old, [])]
                ids = {key_of(attribute(row, "case_id")) for table, row in own if table == "cases"}
                cases = [
                    each for each in shared if key_of(attribute(each[1], "case_id")) not in ids
                ]
                rows = [copied(*each) for each in [*own, *cases]]
                rows[0][2]["source"] = sampled_from(rows[0][1], store.crs)
            except CaseError as error:
                reasons.append(f"{name}: {error.message}")
                continue
            slip_ids = {values.get("slip_id") or "" for _, _, values in rows}
            for table, geometry, values in rows:
                if table == "slips" and "cases" not in sources:
                    values["case_id"] = None
                if table == "slips" and not values["slip_id"]:
                    values["slip_id"] = unused_name(slip_ids)
                    slip_ids.add(values["slip_id"])
                store.add(table, geometry, {**values, "section_id": key})
            taken.add(key)
            made.append(key)
    return made, reasons


def import_boreholes(store: Store, source: Any, fields: BoreholeFields) -> int:
    """Copy a point layer. A borehole with the name and place of a stored one updates it."""
    holes = read_boreholes(source, fields, to_store(store, source))
    layer = store.layers["boreholes"]
    stored = {
        (attribute(feature, "name"), feature.geometry().asWkt(7)): feature.id()
        for feature in features(layer)
    }
    with store.action(tr("Import boreholes")):
        for hole in holes:
            depths = [hole.water, hole.slip]
            if hole.reads_elevations and depths != [None, None]:
                if hole.collar is None:
                    raise InputError(
                        tr(
                            "Borehole {name} has levels but no collar elevation, so its depths "
                            "are unknown. Choose the collar field, and fill it."
                        ).format(name=hole.name)
                    )
                depths = [None if level is None else hole.collar - level for level in depths]
            point = QgsGeometry.fromPointXY(QgsPointXY(hole.x, hole.y))
            values = dict(zip(STORED_BOREHOLES[:4], (hole.name, hole.collar, *depths)))
            values[CAUTION] = caution_text(hole.cautions)
            fid = stored.get((hole.name, point.asWkt(7)))
            if fid is None:
                store.add("boreholes", point, values)
            else:
                store.change("boreholes", fid, values)
        read_boreholes(layer, STORED_BOREHOLES, to_store(store, layer))
    return len(holes)


def _values(table: str, feature: QgsFeature) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for field, kind in TABLES[table].items():
        value = key_of(attribute(feature, field)) if kind is str else number(feature, field)
        values[field] = None if value is None else kind(value)
    if table == "slips" and range_of(feature) is None:
        values.update(dict.fromkeys(RANGE_FIELDS))
    # These tell of another file.
    return {name: value for name, value in values.items() if name not in ("source", "fit_state")}
