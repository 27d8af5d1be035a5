"""The editor's GeoPackage on disk: its tables and its format version."""

from __future__ import annotations

import os
import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from osgeo import gdal, ogr, osr

from ...engine.errors import InputError
from ...engine.terrain import osr_reference
from ...engine.text import tr
from ..whole_files import unused_path
from .cautions import CAUTION

FORMAT_VERSION = 2
_VERSION_ITEM = "SUBERI_FORMAT_VERSION"


def _fields(text: str = "", whole: str = "", real: str = "") -> dict[str, type]:
    kinds = ((str, text), (int, whole), (float, real))
    return {name: kind for kind, names in kinds for name in names.split()}


_VERSION_1 = {
    "boreholes": _fields("name", real="collar water_dep slip_dep"),
    "slips": _fields("section_id slip_id procedure fit_method", real="c phi f0"),
    "sections": _fields(
        "section_id",
        "method_id side_fn slices",
        # Not c and phi: a critical surface inherits these fields, and would take them as its own.
        "gamma gamma_w ru kh planned_fs max_offset crack_dep crack_wat trial_c trial_phi start_ch",
    ),
    "water": _fields("section_id"),
    "strata": _fields("section_id name", "order", "gamma gamma_sat c phi"),
    "loads": _fields("section_id", real="q"),
}
_ADDED_IN_2 = {
    "slips": _fields(
        "case_id slide_id source fit_state", real="c_low c_high phi_low phi_high c_phi_corr"
    ),
    "sections": _fields(
        "source", "by_moments no_tension pile_type c_rule", "skin mass_mod base_mod trial_f0"
    ),
    "water": _fields("case_id kind source", "stratum"),
    "strata": _fields("", "bedrock", "ru c_rate c_datum power_a power_b power_d"),
    "loads": _fields("case_id", real="q_end"),
    "forces": _fields("section_id case_id", real="p tilt"),
    "supports": _fields(
        "section_id case_id name kind action effect",
        real="spacing capacity bond bond_len plate bond_phi diameter thickness",
    ),
    "earthworks": _fields("section_id case_id name kind", real="gamma c phi ratio bench_h bench_w"),
    "drains": _fields("section_id case_id name", real="drawdown taper"),
    "survey": _fields("section_id"),
    "cases": _fields("section_id case_id name base", real="kh planned_fs f0 f0_sd f_least"),
    "job": _fields("job site author standard dem"),
}
for _table in ("boreholes", "slips", "sections", "water", "strata"):
    _ADDED_IN_2.setdefault(_table, {})[CAUTION] = str
FIRST_TABLES = tuple(_VERSION_1)
TABLES = {
    name: {**_VERSION_1.get(name, {}), **_ADDED_IN_2.get(name, {})}
    for name in {**_VERSION_1, **_ADDED_IN_2}
}
# By QGIS's names; the rest are LineStringZ.
SHAPES = {
    "boreholes": "Point",
    "forces": "PointZ",
    "survey": "PointZ",
    "cases": "None",
    "job": "None",
}
_OGR_SHAPES = {"Point": ogr.wkbPoint, "PointZ": ogr.wkbPoint25D, "None": ogr.wkbNone}
_FIELD_TYPES = {str: ogr.OFTString, int: ogr.OFTInteger, float: ogr.OFTReal}


def create_file(path: str, crs: str) -> None:
    """A new file with empty tables. It never replaces one that is there."""
    file = None
    if not os.path.exists(path):
        with suppress(RuntimeError):
            file = gdal.GetDriverByName("GPKG").Create(path, 0, 0, 0, gdal.GDT_Unknown)
    if file is None:
        raise InputError(
            tr("{path} cannot be created. Choose a new name in a folder you can write to.").format(
                path=path
            )
        )
    _complete(file, osr_reference(crs))


def migrate(path: str) -> str | None:
    """Bring a file of version 1 up to date, and return the copy that is kept of it.

    None if it or its folder cannot be written, or if the user has a table in it under one of the
    new names: it is then left as it is.
    """
    old = Path(path)
    copy = unused_path(old.parent, f"{old.stem}.v1", old.suffix)
    try:
        # A plain copy would miss what is still in the write-ahead log.
        with closing(sqlite3.connect(old)) as source, closing(sqlite3.connect(copy)) as target:
            source.backup(target)
        file = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_UPDATE, allowed_drivers=["GPKG"])
        new = TABLES.keys() - FIRST_TABLES
        is_free = file is not None and all(file.GetLayerByName(name) is None for name in new)
        if is_free and _complete(file, file.GetLayerByName("sections").GetSpatialRef()):
            return str(copy)
    except (OSError, RuntimeError, sqlite3.Error):
        pass
    with suppress(OSError):
        copy.unlink()
    return None


def _complete(file: gdal.Dataset, reference: osr.SpatialReference) -> bool:
    """Add every table and field that a file lacks: all of them, or none."""
    file.StartTransaction()
    for name, fields in TABLES.items():
        shape = _OGR_SHAPES.get(SHAPES.get(name, ""), ogr.wkbLineString25D)
        table = file.GetLayerByName(name)
        if table is None:
            table = file.CreateLayer(name, None if shape == ogr.wkbNone else reference, shape)
        for field, kind in fields.items():
            lacks = table is not None and table.GetLayerDefn().GetFieldIndex(field) < 0
            if table is None or (
                lacks and table.CreateField(ogr.FieldDefn(field, _FIELD_TYPES[kind]))
            ):
                file.RollbackTransaction()
                return False
    if file.CommitTransaction():
        return False
    file.SetMetadataItem(_VERSION_ITEM, str(FORMAT_VERSION))
    file.FlushCache()
    return True


def check_file(path: str) -> int:
    """Its format version. Raises `InputError` unless this plugin can work on the file."""
    file = None
    with suppress(RuntimeError):
        file = gdal.OpenEx(path, gdal.OF_VECTOR, allowed_drivers=["GPKG"])
    if file is None:
        raise InputError(
            tr("{path} is missing, or is not a GeoPackage. Open the file where it is now.").format(
                path=path
            )
        )
    version = file.GetMetadataItem(_VERSION_ITEM) or ""
    if not version.isdecimal():
        raise InputError(
            tr(
                "{path} was not made by the section editor. Add its layers to the project, and "
                "choose “Existing lines”."
            ).format(path=path)
        )
    if int(version) > FORMAT_VERSION:
        raise InputError(
            tr(
                "{path} has format version {version}, and this Suberi reads up to {known}. "
                "Update the plugin."
            ).format(path=path, version=version, known=FORMAT_VERSION)
        )
    for name, fields in (TABLES if int(version) > 1 else _VERSION_1).items():
        table = file.GetLayerByName(name)
        for field in (field for field in fields if field != CAUTION):
            if table is None or table.GetLayerDefn().GetFieldIndex(field) < 0:
                raise InputError(
                    tr(
                        "{path} has lost the field {field} of the table {table}. Add it again, or "
                        "start a new file and import these layers."
                    ).format(path=path, field=field, table=name)
                )
    return int(version)
