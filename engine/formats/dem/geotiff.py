"""Write a DEM block by block, through GDAL, which every QGIS has."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Floats
from ...terrain import CONTENT_TAG, osr_reference

BLOCK = 512
_NO_DATA = -9999.0
_MAKER = "TIFFTAG_SOFTWARE", "Suberi importdem"
_OPTIONS = (
    *("TILED=YES", f"BLOCKXSIZE={BLOCK}", f"BLOCKYSIZE={BLOCK}", "SPARSE_OK=YES"),
    *("COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1", "BIGTIFF=IF_SAFER"),
)


class Layout(NamedTuple):
    columns: int
    rows: int
    geotransform: tuple[float, ...]
    crs: str
    unit: str
    content: str = ""  # for `RasterFacts.content`


def write_geotiff(path: Path, layout: Layout, blocks: Iterable[tuple[int, int, Floats]]) -> None:
    """Each block has its column and row; the rest is NoData. Raises `OSError`."""
    from osgeo import gdal

    file = band = None
    try:
        size = layout.columns, layout.rows, 1, gdal.GDT_Float32
        file = gdal.GetDriverByName("GTiff").Create(str(path), *size, list(_OPTIONS))
        if file is None:
            raise OSError(gdal.GetLastErrorMsg())
        file.SetGeoTransform(layout.geotransform)
        file.SetSpatialRef(osr_reference(layout.crs))
        file.SetMetadataItem(*((CONTENT_TAG, layout.content) if layout.content else _MAKER))
        band = file.GetRasterBand(1)
        band.SetNoDataValue(_NO_DATA)
        band.SetUnitType(layout.unit)
        for column, row, z in blocks:
            data = np.where(np.isfinite(z), z, _NO_DATA).astype(np.float32).tobytes()
            # Unflushed, GDAL would hold blocks up to a twentieth of the machine's memory.
            if band.WriteRaster(column, row, z.shape[1], len(z), data) or band.FlushCache():
                raise OSError(gdal.GetLastErrorMsg())
        gdal.ErrorReset()
        if file.FlushCache() or gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise OSError(gdal.GetLastErrorMsg())
    except RuntimeError as error:
        raise OSError(str(error)) from error
    finally:
        # A traceback would keep the file open, and Windows could then not remove it.
        file = band = None


def is_joined_dem(path: Path) -> bool:
    """Whether `write_geotiff` made this file."""
    from osgeo import gdal

    try:
        file = gdal.OpenEx(str(path), gdal.OF_RASTER, ["GTiff"])
    except RuntimeError:
        return False
    return file is not None and file.GetMetadataItem(_MAKER[0]) == _MAKER[1]


def plan_systems(systems: Iterable[str]) -> dict[str, str]:
    """Each CRS without its heights, whose unit no longer holds, and one text for those alike."""
    known: list[Any] = []
    found = {}
    for crs in dict.fromkeys(systems):
        reference = osr_reference(crs)
        if reference.IsCompound():
            reference.DemoteTo2D()
        known.append(reference)
        same = next((other for other in known if other.IsSame(reference)), reference)
        found[crs] = same.ExportToWkt(["FORMAT=WKT2"])
    return found
