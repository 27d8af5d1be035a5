"""The landscape as the files that a survey would deliver."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr

from ...engine.terrain import osr_reference
from .landscape import CELL, CRS, HEIGHT, SURVEYS, WIDTH, elevation, river, road, slides

Rows = Sequence[tuple[str, Mapping[str, Any]]]  # WKT and attributes
_FIELD_TYPES = {str: ogr.OFTString, float: ogr.OFTReal}


def write_site(dem: Path | str, package: Path | str) -> None:
    """A DEM, and the main section's line, the boreholes, the inventory, the river and the road."""
    reference = osr_reference(CRS)
    _write_dem(str(dem), reference)
    x = np.linspace(0, WIDTH, 241)
    layers: dict[str, Rows] = {
        "lines": [(f"LINESTRING ({_text(SURVEYS['A'].line)})", {"section_id": "A"})],
        "boreholes": [
            (
                f"POINT ({_text([survey.place(log)])})",
                {
                    "name": log.name,
                    "collar": survey.collar(log),
                    "water_dep": log.water,
                    "slip_dep": log.slip,
                },
            )
            for survey in SURVEYS.values()
            for log in survey.logs
        ],
        "landslides": [
            (f"POLYGON (({_text(zip(rim.real, rim.imag))}))", {"name": f"L{number}"})
            for number, rim in enumerate((slide.outline() for slide in slides()), start=1)
        ],
        "river": [(f"LINESTRING ({_text(zip(x, river(x)))})", {})],
        "road": [(f"LINESTRING ({_text(zip(x, road(x)))})", {})],
    }
    file = _created("GPKG", str(package), 0, 0, 0, gdal.GDT_Unknown)
    for name, rows in layers.items():
        _write_layer(file, name, reference, rows)


def _created(driver: str, path: str, *arguments: Any) -> gdal.Dataset:
    try:
        file = gdal.GetDriverByName(driver).Create(path, *arguments)
    except RuntimeError as error:
        raise OSError(str(error)) from None
    if file is None:
        raise OSError(gdal.GetLastErrorMsg())
    return file


def _write_dem(path: str, reference: osr.SpatialReference) -> None:
    x, y = np.meshgrid(np.arange(CELL / 2, WIDTH, CELL), np.arange(HEIGHT - CELL / 2, 0, -CELL))
    rows, columns = x.shape
    file = _created("GTiff", path, columns, rows, 1, gdal.GDT_Float32)
    file.SetGeoTransform((0, CELL, 0, HEIGHT, 0, -CELL))
    file.SetProjection(reference.ExportToWkt())
    file.SetMetadataItem("source", "synthetic")
    # Bytes, as GDAL's NumPy bindings may be built for another NumPy.
    file.WriteRaster(0, 0, columns, rows, elevation(x, y).astype("float32").tobytes())


def _write_layer(
    file: gdal.Dataset,
    name: str,
    reference: osr.SpatialReference,
    rows: Rows,
) -> None:
    shapes = [ogr.CreateGeometryFromWkt(text) for text, _ in rows]
    records = [{**values, "source": "synthetic"} for _, values in rows]
    layer = file.CreateLayer(name, reference, shapes[0].GetGeometryType())
    for field, value in records[0].items():
        layer.CreateField(ogr.FieldDefn(field, _FIELD_TYPES[type(value)]))
    for shape, values in zip(shapes, records):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(shape)
        for field, value in values.items():
            feature.SetField(field, value)
        layer.CreateFeature(feature)


def _text(points: Iterable[tuple[float, float]]) -> str:
    return ", ".join(f"{x:.2f} {y:.2f}" for x, y in points)
