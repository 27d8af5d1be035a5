"""The editor's GeoPackage on disk: its tables and its format version."""

from __future__ import annotations

import os
from contextlib import suppress

from osgeo import gdal, ogr, osr

from ...engine.errors import InputError
from ...engine.text import tr

FORMAT_VERSION = 1
_VERSION_ITEM = "SUBERI_FORMAT_VERSION"

TABLES: dict[str, dict[str, type]] = {
    "boreholes": {"name": str, "collar": float, "water_dep": float, "slip_dep": float},
    "slips": {
        "section_id": str,
        "slip_id": str,
        **dict.fromkeys(("c", "phi", "f0"), float),
        "procedure": str,
        "fit_method": str,
    },
    "sections": {
        "section_id": str,
        **dict.fromkeys(("method_id", "side_fn", "slices"), int),
        **dict.fromkeys(("gamma", "gamma_w", "ru", "kh", "planned_fs", "max_offset"), float),
        # Not c and phi: a critical surface inherits these fields, and would take them as its own.
        **dict.fromkeys(("crack_dep", "crack_wat", "trial_c", "trial_phi"), float),
        "start_ch": float,
    },
    "water": {"section_id": str},
    "strata": {
        "section_id": str,
        "order": int,
        "name": str,
        **dict.fromkeys(("gamma", "gamma_sat", "c", "phi"), float),
    },
    "loads": {"section_id": str, "q": float},
}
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
    reference = osr.SpatialReference()
    reference.SetFromUserInput(crs)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    file.StartTransaction()
    for name, fields in TABLES.items():
        kind = ogr.wkbPoint if name == "boreholes" else ogr.wkbLineString25D
        table = file.CreateLayer(name, reference, kind)
        for field, field_type in fields.items():
            table.CreateField(ogr.FieldDefn(field, _FIELD_TYPES[field_type]))
    file.CommitTransaction()
    file.SetMetadataItem(_VERSION_ITEM, str(FORMAT_VERSION))
    file.FlushCache()


def check_file(path: str) -> None:
    """Raise `InputError` unless this version of the plugin can work on the file."""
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
    for name, fields in TABLES.items():
        table = file.GetLayerByName(name)
        for field in fields:
            if table is None or table.GetLayerDefn().GetFieldIndex(field) < 0:
                raise InputError(
                    tr(
                        "{path} has lost the field {field} of the table {table}. Add it again, or "
                        "start a new file and import these layers."
                    ).format(path=path, field=field, table=name)
                )
