"""Raster files for tests, written without QGIS or GDAL's own bindings."""

from pathlib import Path

import numpy as np
import pyproj
import rasterio
from rasterio.transform import from_origin

# Its scale is exactly 1 near the origin, so that map x is chainage.
GRID = "PROJ:+proj=tmerc +lat_0=36 +lon_0=138 +k=1 +ellps=GRS80 +units=m +no_defs"


def _spelt(crs):
    """rasterio 1.2 cannot read the codes of a compound system, such as EPSG:2926+5703."""
    is_compound = crs.startswith("EPSG:") and "+" in crs
    return pyproj.CRS(crs).to_wkt() if is_compound else crs.removeprefix("PROJ:")


def write_raster(
    path, values, *, west=0.0, north=0.0, cell=1.0, crs=GRID, nodata=None, kind="float64"
):
    """A one-band GeoTIFF whose first row is the northern one."""
    values = np.asarray(values, dtype=kind)
    rows, columns = values.shape
    layout = {"width": columns, "height": rows, "count": 1, "dtype": kind, "nodata": nodata}
    place = {"transform": from_origin(west, north, cell, cell), "crs": crs and _spelt(crs)}
    with rasterio.open(path, "w", "GTiff", **layout, **place) as file:
        file.write(values, 1)
    return str(path)


def write_mosaic(path, tiles):
    """A VRT of tiles that lie in one row, from west to east."""
    sources = []
    with rasterio.open(tiles[0]) as first:
        for tile in tiles:
            with rasterio.open(tile) as file:
                column = round((file.bounds.left - first.bounds.left) / first.res[0])
                size = f'yOff="0" xSize="{file.width}" ySize="{file.height}"'
                width = column + file.width
            sources.append(
                f'<SimpleSource><SourceFilename>{tile}</SourceFilename><SrcRect xOff="0" {size}/>'
                f'<DstRect xOff="{column}" {size}/></SimpleSource>'
            )
        nodata = "" if first.nodata is None else f"<NoDataValue>{first.nodata}</NoDataValue>"
        Path(path).write_text(
            f'<VRTDataset rasterXSize="{width}" rasterYSize="{first.height}">'
            f"<SRS>{first.crs.to_wkt()}</SRS>"
            f"<GeoTransform>{str(first.transform.to_gdal())[1:-1]}</GeoTransform>"
            f'<VRTRasterBand dataType="{first.dtypes[0].title()}" band="1">'
            f"{nodata}{''.join(sources)}</VRTRasterBand></VRTDataset>"
        )
    return str(path)
