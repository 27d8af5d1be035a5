"""Between QGIS geometries and arrays."""

from __future__ import annotations

import struct
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsWkbTypes,
)

from ...engine.arrays import Floats
from ...engine.errors import CaseError, InputError
from ...engine.section import Circles, SlidingMass, Support
from ...engine.terrain import MOST_VERTICES, Alignment
from ...engine.text import tr

_WKB_HEADER = struct.Struct("<BII")
_WKB_LINE_Z = 1002


def layer_crs(source: Any) -> QgsCoordinateReferenceSystem:
    """The CRS of a layer or source. Raises `InputError` if it has none."""
    crs = source.sourceCrs() if hasattr(source, "sourceCrs") else source.crs()
    if not crs.isValid():
        name = source.sourceName() if hasattr(source, "sourceName") else source.name()
        raise InputError(
            tr("{name} has no CRS. Set its CRS in the layer's properties.").format(name=name)
        )
    return crs


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """A CRS as the engine takes it."""
    # In QGIS 3.22 a CRS that a finished task made has only its code left.
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED) or crs.authid())


def require_z(source: Any) -> None:
    if not QgsWkbTypes.hasZ(source.wkbType()) and source.wkbType() != QgsWkbTypes.Type.Unknown:
        raise InputError(
            tr(
                "The layer “{layer}” has no Z values. Its lines must carry elevations: make "
                "sections with “Build sections”, and the other lines in the section editor."
            ).format(layer=source.sourceName())
        )


def transformed(geometry: QgsGeometry, transform: QgsCoordinateTransform | None) -> QgsGeometry:
    """A copy in another CRS, with Z untouched."""
    if transform is None or transform.isShortCircuited() or geometry.isNull():
        return geometry
    moved = QgsGeometry(geometry)
    try:
        if not transform.isValid():
            raise QgsCsException("")
        moved.transform(transform)
    except QgsCsException:
        raise CaseError(
            "bad_crs", tr("The line's coordinates do not fit its CRS. Set the layer's true CRS.")
        ) from None
    return moved


def line_vertices(geometry: QgsGeometry) -> tuple[Floats, Floats, Floats]:
    """x, y and z (NaN if it has none) of a single line. Raises `CaseError` for anything else."""
    if geometry.isNull() or geometry.isEmpty():
        raise CaseError("no_geometry", tr("The feature has no geometry. Draw it, or delete it."))
    if geometry.constGet().partCount() > 1:
        geometry = geometry.mergeLines()
    shape = geometry.constGet()
    if geometry.type() != QgsWkbTypes.GeometryType.LineGeometry or shape.partCount() != 1:
        raise CaseError(
            "bad_geometry", tr("The feature is not one unbroken line. Join or split its parts.")
        )
    line = (shape.geometryN(0) if geometry.isMultipart() else shape).curveToLine()
    if line.numPoints() > MOST_VERTICES:
        raise CaseError(
            "too_many_vertices",
            tr("The line has more than {most:,} vertices. Simplify it.").format(most=MOST_VERTICES),
        )
    table = np.frombuffer(bytes(line.asWkb()), offset=_WKB_HEADER.size).reshape(
        line.numPoints(), -1
    )
    return table[:, 0], table[:, 1], table[:, 2] if line.is3D() else np.full(len(table), np.nan)


def point_vertex(geometry: QgsGeometry) -> tuple[float, float, float]:
    """x, y and z (NaN if it has none) of a single point. Raises `CaseError` for anything else."""
    if geometry.isNull() or geometry.isEmpty():
        raise CaseError("no_geometry", tr("The feature has no geometry. Draw it, or delete it."))
    if geometry.constGet().nCoordinates() != 1:
        raise CaseError("bad_geometry", tr("The feature is not one point. Split it into points."))
    point = geometry.vertexAt(0)
    return point.x(), point.y(), point.z()


def line_geometry(alignment: Alignment, chainage: ArrayLike, z: ArrayLike) -> QgsGeometry:
    """A LineStringZ along a section's line, with a vertex added at each bend that it passes."""
    along, level = np.asarray(chainage, dtype=float), np.asarray(z, dtype=float)
    order = slice(None, None, 1 if along[0] <= along[-1] else -1)
    along, level = along[order], level[order]
    bends = _bends_within(alignment, along)
    at = np.searchsorted(along, bends)
    along, level = np.insert(along, at, bends), np.insert(level, at, np.interp(bends, along, level))
    table = np.column_stack([*alignment.position(along), level])[order]
    geometry = QgsGeometry()
    geometry.fromWkb(_WKB_HEADER.pack(1, _WKB_LINE_Z, len(table)) + table.astype("<f8").tobytes())
    return geometry


def support_geometry(alignment: Alignment, support: Support) -> QgsGeometry:
    return line_geometry(alignment, *np.transpose([support.head, support.tail]))


def mass_geometry(alignment: Alignment, mass: SlidingMass) -> QgsGeometry:
    """A slip from crown to toe. A circle's vertices stay on the circle, even at bends."""
    x, z = mass.outline()
    if isinstance(mass.surface, Circles):
        bends = np.sort(mass.direction * _bends_within(alignment, mass.direction * x))
        at = np.searchsorted(x, bends)
        x, z = np.insert(x, at, bends), np.insert(z, at, mass.surface.elevation(bends[None])[0])
    return line_geometry(alignment, mass.direction * x, z)


def _bends_within(alignment: Alignment, chainage: Floats) -> Floats:
    """The bends between these chainages that are not already among them."""
    known = np.sort(chainage)
    bends = alignment.bends[(alignment.bends > known[0]) & (alignment.bends < known[-1])]
    after = np.searchsorted(known, bends)
    return bends[np.minimum(known[after] - bends, bends - known[after - 1]) > 1e-5]


def crs_name(crs: Any) -> str:
    """For the title of a map; empty for one that has no code."""
    return f"{crs.description()} ({crs.authid()})" if crs.authid() else ""
