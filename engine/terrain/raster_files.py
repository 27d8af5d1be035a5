"""Windows of a raster file, through rasterio or, where that is missing, GDAL."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any, NamedTuple, Protocol

import numpy as np

from ..arrays import Floats

CONTENT_TAG = "SUBERI_CONTENT"
_OF_HEIGHTS = r"(z|vertical|elevation|height)[ _]?"
_HEIGHT_UNIT = rf"{_OF_HEIGHTS}units?"


class RasterFacts(NamedTuple):
    columns: int
    rows: int
    geotransform: tuple[float, ...]  # in GDAL's order
    crs: str  # WKT; empty if the file has none
    scale: float
    offset: float
    is_picture: bool  # colours, or unscaled 8-bit greys such as a hillshade
    block: tuple[int, int] = (1, 1)  # the rows and columns that are decoded together
    unit: str = ""  # of the values, as the file spells it
    has_nodata: bool = False  # whether it marks its voids in any way
    content: str = ""  # "slip", "water" or "thickness", where Suberi made it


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
    try:
        return RasterioFile(path, band)
    except Exception as error:  # for a damaged header, rasterio has errors of many private kinds
        raise OSError(str(error)) from error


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
        scaling = source.scales[band - 1], source.offsets[band - 1]
        grey = source.dtypes[band - 1] == "uint8" and scaling == (1, 0)
        flags = {flag.name for flag in source.mask_flag_enums[band - 1]}
        self.facts = RasterFacts(
            source.width,
            source.height,
            source.transform.to_gdal(),
            source.crs.to_wkt() if source.crs else "",
            *scaling,
            grey or source.colorinterp[band - 1].name in ("palette", "red", "green", "blue"),
            source.block_shapes[band - 1],
            source.units[band - 1] or _tagged_unit(source.tags(band), source.tags()),
            "all_valid" not in flags,
            source.tags().get(CONTENT_TAG, ""),
        )
        self._masked = not flags <= {"all_valid", "nodata"}
        self._single = source.dtypes[band - 1] in ("uint8", "int16", "uint16", "float32")

    def read(self, column: int, row: int, columns: int, rows: int) -> Floats:
        window = ((row, row + rows), (column, column + columns))
        kind = np.float32 if self._single else np.float64
        values = self._file.read(self._band, window=window).astype(kind, copy=False)
        if self._masked:
            values[self._file.read_masks(self._band, window=window) == 0] = np.nan
        return _without(values, self._file.nodatavals[self._band - 1])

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
        scaling = self._band.GetScale() or 1.0, self._band.GetOffset() or 0.0
        grey = self._band.DataType == gdal.GDT_Byte and scaling == (1, 0)
        self.facts = RasterFacts(
            self._file.RasterXSize,
            self._file.RasterYSize,
            self._file.GetGeoTransform(),
            self._file.GetProjection() or "",
            *scaling,
            grey or self._band.GetColorInterpretation() in colours,
            tuple(self._band.GetBlockSize()[::-1]),
            self._band.GetUnitType()
            or _tagged_unit(self._band.GetMetadata(), self._file.GetMetadata()),
            self._band.GetMaskFlags() != gdal.GMF_ALL_VALID,
            self._file.GetMetadataItem(CONTENT_TAG) or "",
        )
        self._masked = self._band.GetMaskFlags() not in (gdal.GMF_ALL_VALID, gdal.GMF_NODATA)
        short = (gdal.GDT_Byte, gdal.GDT_Int16, gdal.GDT_UInt16, gdal.GDT_Float32)
        self._single = self._band.DataType in short

    def read(self, column: int, row: int, columns: int, rows: int) -> Floats:
        from osgeo import gdal

        window = (column, row, columns, rows)
        kind, code = ("f4", gdal.GDT_Float32) if self._single else ("f8", gdal.GDT_Float64)
        try:
            raw = self._band.ReadRaster(*window, buf_type=code)
            mask = self._band.GetMaskBand().ReadRaster(*window) if self._masked else b""
        except RuntimeError as error:
            raise OSError(str(error)) from error
        if raw is None or mask is None:
            raise OSError(gdal.GetLastErrorMsg())
        values = np.frombuffer(raw, kind).copy()
        if self._masked:
            values[np.frombuffer(mask, dtype=np.uint8) == 0] = np.nan
        return _without(values, self._band.GetNoDataValue()).reshape(rows, columns)

    def close(self) -> None:
        self._band = self._file = None


def _tagged_unit(of_band: Mapping[str, str], of_file: Mapping[str, str]) -> str:
    """A file's plain “units” may be those of its map, so there the tag must speak of heights."""
    for tags, pattern in ((of_band, rf"({_OF_HEIGHTS})?units?(type)?"), (of_file, _HEIGHT_UNIT)):
        for key, value in tags.items():
            if re.fullmatch(pattern, key, re.IGNORECASE):
                return value
    return ""


def _without(values: Floats, nodata: float | None) -> Floats:
    """Blank NoData in place. GDAL's own mask would read the window a second time."""
    if nodata is not None:
        with np.errstate(over="ignore"):
            values[values == values.dtype.type(nodata)] = np.nan
    return values
