"""Rasters of PGA: writing one from a ShakeMap, and how it looks."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsColorRampShader, QgsRasterShader, QgsSingleBandPseudoColorRenderer
from qgis.PyQt.QtGui import QColor

from ...engine.formats.shaking import ShakeGrid

PGA_BREAKS = (100, 200, 400, 600, 1000)  # gal
_COLOURS = ("#f2eef7", "#d5cbe6", "#b3a0d0", "#8f72b8", "#6a469c", "#3f1f72")
_NO_DATA = -9999.0


def write_grid(grid: ShakeGrid, path: Path) -> None:
    """A GeoTIFF in gal. Raises `OSError` if it cannot be written."""
    from osgeo import gdal, osr

    rows, columns = grid.pga.shape
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(4326)
    try:
        driver = gdal.GetDriverByName("GTiff")
        file = driver.Create(str(path), columns, rows, 1, gdal.GDT_Float32, ["COMPRESS=DEFLATE"])
        if file is None:
            raise OSError(gdal.GetLastErrorMsg())
        file.SetGeoTransform(grid.geotransform)
        file.SetProjection(crs.ExportToWkt())
        file.SetMetadata({"EVENT": grid.event, "MAGNITUDE": str(grid.magnitude or "")})
        band = file.GetRasterBand(1)
        band.SetDescription("PGA")
        band.SetUnitType("gal")
        band.SetNoDataValue(_NO_DATA)
        values = np.nan_to_num(grid.pga, nan=_NO_DATA).astype(np.float32)
        if band.WriteRaster(0, 0, columns, rows, values.tobytes()) or file.FlushCache():
            raise OSError(gdal.GetLastErrorMsg())
    except RuntimeError as error:
        raise OSError(str(error)) from error


def style_pga_raster(layer: Any) -> None:
    """Purples, which leave red, yellow and blue to the results drawn over them."""
    labels = [
        f"≤ {PGA_BREAKS[0]} gal",
        *(f"{low}–{high} gal" for low, high in zip(PGA_BREAKS, PGA_BREAKS[1:])),
        f"> {PGA_BREAKS[-1]} gal",
    ]
    ramp = QgsColorRampShader(0, PGA_BREAKS[-1])
    ramp.setColorRampType(QgsColorRampShader.Type.Discrete)
    ramp.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(top, QColor(colour), label)
            for top, colour, label in zip([*PGA_BREAKS, np.inf], _COLOURS, labels)
        ]
    )
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setOpacity(0.7)
    layer.setRenderer(renderer)
