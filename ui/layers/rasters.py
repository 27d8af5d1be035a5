"""Open a raster layer for the engine."""

from __future__ import annotations

from qgis.core import QgsRasterLayer

from ...engine.errors import InputError
from ...engine.terrain import Raster
from ...engine.text import tr
from .geometry import crs_text, layer_crs


def open_raster(layer: QgsRasterLayer, *, unit: float = 1.0) -> Raster:
    """The first band of a file, in the CRS and with any NoData that the user gave the layer."""
    if layer.providerType() != "gdal":
        raise InputError(
            tr(
                "“{layer}” is a tile or web layer, which holds colours and not values. Choose a "
                "raster file on disk."
            ).format(layer=layer.name())
        )
    voids = [(span.min(), span.max()) for span in layer.dataProvider().userNoDataValues(1)]
    return Raster(layer.source(), unit=unit, crs=crs_text(layer_crs(layer)), voids=voids)
