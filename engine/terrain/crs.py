"""Coordinate systems, named by WKT or an authority code, and true distance on the ground."""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from functools import lru_cache, wraps
from typing import Any, NamedTuple, TypeVar, cast

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..text import tr

LON_LAT = "EPSG:4326"
_SEMI_MAJOR = 6_378_137.0
_ECCENTRICITY_SQUARED = 6.69437999014e-3

_Transform = Callable[[Floats, Floats], Any]
_Function = TypeVar("_Function", bound=Callable[..., Any])
_PYTHON_THREAD = ThreadPoolExecutor(1)


def _on_a_python_thread(function: _Function) -> _Function:
    """pyproj 3.7 crashes on its second use on a thread that Python did not start, as Qt's are."""

    @wraps(function)
    def call(*arguments: Any) -> Any:
        if type(threading.current_thread()).__name__ == "_DummyThread":
            return _PYTHON_THREAD.submit(function, *arguments).result()
        return function(*arguments)

    return cast(_Function, call)


@_on_a_python_thread
def transform(source: str, target: str, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """Coordinates (east, north) in another CRS; not finite where a point has no image."""
    if source == target or x.size == 0:
        return x, y
    # pyproj takes an array of one point for a number, of which NumPy warns.
    copies = 2 if x.size == 1 else 1
    convert = _transformer(source, target, threading.get_ident())
    new_x, new_y = convert(np.tile(x.ravel(), copies), np.tile(y.ravel(), copies))
    return np.reshape(new_x[: x.size], x.shape), np.reshape(new_y[: y.size], y.shape)


def ground_distance(crs: str, x0: Floats, y0: Floats, x1: Floats, y1: Floats) -> Floats:
    """Metres on the ellipsoid between pairs of points up to some tens of kilometres apart.

    A local CRS, which is not tied to the Earth, is measured in its own unit.
    """
    unit = local_unit(crs)
    if unit is not None:
        return unit * np.hypot(x1 - x0, y1 - y0)
    lon, lat = transform(crs, LON_LAT, np.stack([x0, x1]), np.stack([y0, y1]))
    with np.errstate(invalid="ignore"):
        middle = np.radians(np.where(np.abs(lat).max(axis=0) <= 90, lat.mean(axis=0), np.nan))
        flattening = 1 - _ECCENTRICITY_SQUARED * np.sin(middle) ** 2
        across = _SEMI_MAJOR / np.sqrt(flattening)
        along = across * (1 - _ECCENTRICITY_SQUARED) / flattening
        east = across * np.cos(middle) * np.radians((lon[1] - lon[0] + 180) % 360 - 180)
        return np.hypot(east, along * np.radians(lat[1] - lat[0]))


def metres_per_unit(crs: str, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """Ground metres in one unit of x and one of y, at each point."""
    step = np.full(np.shape(x), 1e-4)
    east, north = ground_distance(
        crs, np.stack([x, x]), np.stack([y, y]), np.stack([x + step, x]), np.stack([y, y + step])
    )
    return east / step, north / step


@lru_cache(maxsize=64)
@_on_a_python_thread
def local_unit(crs: str) -> float | None:
    """Metres in the unit of a local (engineering) CRS; None for one tied to the Earth."""
    pyproj = _pyproj()
    if pyproj is None:
        reference = osr_reference(crs)
        return float(reference.GetLinearUnits()) if reference.IsLocal() else None
    parsed = pyproj.CRS.from_user_input(crs)
    return float(parsed.axis_info[0].unit_conversion_factor) if parsed.is_engineering else None


class CrsUnits(NamedTuple):
    horizontal: float  # metres; NaN for degrees
    vertical: tuple[str, float] | None  # its name and its metres, negative for depths


@lru_cache(maxsize=64)
@_on_a_python_thread
def crs_units(crs: str) -> CrsUnits:
    pyproj = _pyproj()
    if pyproj is None:
        reference = osr_reference(crs)
        across = np.nan if reference.IsGeographic() else reference.GetLinearUnits()
        if not reference.IsCompound():
            return CrsUnits(across, None)
        name = reference.GetAttrValue("VERT_CS|UNIT")
        metres = reference.GetTargetLinearUnits("VERT_CS")
        is_depth = (reference.GetAttrValue("VERT_CS|AXIS", 1) or "").lower() == "down"
    else:
        parsed = pyproj.CRS.from_user_input(crs)
        axes = parsed.axis_info
        across = np.nan if parsed.is_geographic or not axes else axes[0].unit_conversion_factor
        if len(axes) < 3:
            return CrsUnits(across, None)
        name, metres = axes[2].unit_name, axes[2].unit_conversion_factor
        is_depth = axes[2].direction == "down"
    return CrsUnits(across, (f"{name} (depth)", -metres) if is_depth else (name, metres))


# PROJ's objects must stay on the thread that made them.
@lru_cache(maxsize=128)
def _transformer(source: str, target: str, thread: int) -> _Transform:
    units = local_unit(source), local_unit(target)
    if units[0] is not None and units[1] is not None:
        scale = units[0] / units[1]
        return lambda x, y: (scale * x, scale * y)
    if units != (None, None):
        raise InputError(
            tr(
                "One layer is on a local axis and another is on the map, so they cannot be "
                "matched. Put both in map coordinates."
            )
        )
    pyproj = _pyproj()
    if pyproj is not None:
        direct: _Transform = pyproj.Transformer.from_crs(source, target, always_xy=True).transform
        return direct
    from osgeo import osr

    operation = osr.CoordinateTransformation(osr_reference(source), osr_reference(target))

    def through_gdal(x: Floats, y: Floats) -> Any:
        # With exceptions on, as QGIS 3.40 has them, one point with no image would lose them all.
        with osr.ExceptionMgr(False) if hasattr(osr, "ExceptionMgr") else nullcontext():
            return np.array(operation.TransformPoints(np.column_stack([x, y]).tolist())).T[:2]

    return through_gdal


@lru_cache(maxsize=1)
def _pyproj() -> Any:
    """Some builds of QGIS lack pyproj, or hide its database from it; they all have GDAL."""
    try:
        import pyproj

        pyproj.CRS.from_user_input(LON_LAT)
    except (ImportError, RuntimeError):
        return None
    return pyproj


def osr_reference(crs: str) -> Any:
    from osgeo import osr

    reference = osr.SpatialReference()
    reference.SetFromUserInput(crs)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference
