"""Open a raster layer for the engine, and show a DEM."""

from __future__ import annotations

from qgis.core import QgsBilinearRasterResampler, QgsHillshadeRenderer, QgsRasterLayer

from ...engine.errors import InputError
from ...engine.terrain import Raster
from ...engine.text import tr
from .geometry import crs_text, layer_crs

_METRES_IN_A_DEGREE = 111_000


def open_raster(
    layer: QgsRasterLayer, *, unit: float = 1.0, insists: bool = False, elevations: bool = True
) -> Raster:
    """The first band of a file, in the CRS and with any NoData that the user gave the layer."""
    if layer.providerType() != "gdal":
        raise InputError(
            tr(
                "“{layer}” is a tile or web layer, which holds colours and not values. Choose a "
                "raster file on disk."
            ).format(layer=layer.name())
        )
    voids = [(span.min(), span.max()) for span in layer.dataProvider().userNoDataValues(1)]
    crs = crs_text(layer_crs(layer))
    return Raster(
        layer.source(), unit=unit, crs=crs, voids=voids, insists=insists, elevations=elevations
    )


def show_as_relief(layer: QgsRasterLayer) -> None:
    """Scarps and toes show in relief, and hardly at all in shades of elevation."""
    relief = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 45)
    if layer.crs().isGeographic():
        relief.setZFactor(1 / _METRES_IN_A_DEGREE)
    layer.setRenderer(relief)
    layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    layer.resampleFilter().setZoomedOutResampler(QgsBilinearRasterResampler())
