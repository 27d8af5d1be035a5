"""GSI's DEM and ordinary tiles, joined into one GeoTIFF."""

from .geotiff import BLOCK, Layout, plan_systems, write_geotiff
from .joining import JoinedDem, join_dem
from .sources import DOWNLOAD_SUFFIXES, RASTER_SUFFIXES, TileOptions, raster_advice

__all__ = [
    "BLOCK",
    "DOWNLOAD_SUFFIXES",
    "RASTER_SUFFIXES",
    "JoinedDem",
    "Layout",
    "TileOptions",
    "join_dem",
    "plan_systems",
    "raster_advice",
    "write_geotiff",
]
