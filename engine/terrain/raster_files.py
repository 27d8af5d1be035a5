"""Windows of a raster file, through rasterio or, where that is missing, GDAL."""

from __future__ import annotations

from typing import Any, NamedTuple, Protocol

import numpy as np

from ..arrays import Floats


class RasterFacts(NamedTuple):
    columns: int
    rows: int
    geotransform: tuple[float, ...]  # in GDAL's order
    crs: str  # WKT; empty if the file has none
    scale: float
    offset: float
    is_picture: bool


class RasterFile(Protocol):
    facts: RasterFacts

    def read(self, column: int, row: int, columns: int, rows: int) -> Floats:
        """Raw values of a window, with NaN for NoData. Raises `OSError` if it cannot be read."""

    def close(self) -> None: ...


def open_raster_file(path: str, band: int = 1) -> RasterFile:
    """Raises `OSError` for a file that is no raster, or has no such band."""
    try:
        import rasterio  # noqa: F401
    except ImportError:
        return GdalFile(path, band)
    return RasterioFile(path, band)


class RasterioFile:
    def __init__(self, path: str, band: int = 1) -> None:
        import warnings

        import rasterio

        with warnings.catch_warnings():
            warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
            self._file = source = rasterio.open(path)
        if not 1 <= band <= source.count:
            source.close()
            raise OSError(f"no band {band}")
        self._band = band
        self.facts = RasterFacts(
            source.width,
            source.height,
            source.transform.to_gdal(),
            source.crs.to_wkt() if source.crs else "",
            source.scales[band - 1],
            source.offsets[band - 1],
            source.colorinterp[band - 1].name in ("palette", "red", "green", "blue"),
        )

    def read(self, column: int, row: int, columns: int, rows: int) -> Floats:
        window = ((row, row + rows), (column, column + columns))
        values: Floats = self._file.read(self._band, window=window).astype(float)
        values[self._file.read_masks(self._band, window=window) == 0] = np.nan
        return values

    def close(self) -> None:
        self._file.close()


class GdalFile:
    def __init__(self, path: str, band: int = 1) -> None:
        from osgeo import gdal

        try:
            self._file: Any = gdal.OpenEx(path, gdal.OF_RASTER)
        except RuntimeError as error:
            raise OSError(str(error)) from error
        if self._file is None or not 1 <= band <= self._file.RasterCount:
            raise OSError(gdal.GetLastErrorMsg() or f"no band {band}")
        self._band: Any = self._file.GetRasterBand(band)
        colours = (gdal.GCI_PaletteIndex, gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand)
        self.facts = RasterFacts(
            self._file.RasterXSize,
            self._file.RasterYSize,
            self._file.GetGeoTransform(),
            self._file.GetProjection() or "",
            self._band.GetScale() or 1.0,
            self._band.GetOffset() or 0.0,
            self._band.GetColorInterpretation() in colours,
        )

    def read(self, column: int, row: int, columns: int, rows: int) -> Floats:
        from osgeo import gdal

        window = (column, row, columns, rows)
        try:
            raw = self._band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
            mask = self._band.GetMaskBand().ReadRaster(*window)
        except RuntimeError as error:
            raise OSError(str(error)) from error
        if raw is None or mask is None:
            raise OSError(gdal.GetLastErrorMsg())
        values = np.where(np.frombuffer(mask, dtype=np.uint8) == 0, np.nan, np.frombuffer(raw))
        return values.reshape(rows, columns)

    def close(self) -> None:
        self._band = self._file = None
