"""Read a point layer as boreholes."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import QgsCoordinateTransform

from ...engine.errors import CaseError, InputError
from ...engine.formats.boreholes import NO_READING
from ...engine.terrain import Borehole
from ...engine.text import tr
from .attributes import attribute, features, key_of, number, require_fields
from .cautions import cautions_of
from .geometry import transformed


class BoreholeFields(NamedTuple):
    """Field names; an empty one is not read."""

    name: str = ""
    collar: str = ""
    water: str = ""
    slip: str = ""
    reads_elevations: bool = False


def read_boreholes(
    source: Any, fields: BoreholeFields, transform: QgsCoordinateTransform
) -> list[Borehole]:
    """Raises `InputError`, naming the borehole, for a value or a position that cannot be read."""
    require_fields(source, *(name for name in fields[:4] if name))
    boreholes = []
    for feature in features(source):
        if not feature.hasGeometry() and attribute(feature, "status") not in (None, "ok"):
            continue  # a log that could not be imported, and says so itself
        name = key_of(attribute(feature, fields.name)) or f"#{feature.id()}"
        try:
            if not feature.hasGeometry() or feature.geometry().isEmpty():
                raise CaseError("", tr("The feature has no geometry. Draw it, or delete it."))
            point = transformed(feature.geometry(), transform).vertexAt(0)
            collar, water, slip = (number(feature, field) for field in fields[1:4])
            if not fields.reads_elevations:
                _check_depths(water, slip)
        except CaseError as error:
            raise InputError(
                tr("Borehole {name} in “{layer}”: {reason}").format(
                    name=name, layer=source.sourceName(), reason=error.message
                )
            ) from None
        readings = (collar, water, slip, fields.reads_elevations)
        boreholes.append(Borehole(name, point.x(), point.y(), *readings, (*cautions_of(feature),)))
    return boreholes


def _check_depths(water: float | None, slip: float | None) -> None:
    for depth in (water, slip):
        if depth is not None and round(depth, 2) in NO_READING:
            raise CaseError(
                "",
                tr("A depth of {depth:g} looks like a mark for no reading. Empty it.").format(
                    depth=depth
                ),
            )
    if slip is not None and slip <= 0:
        raise CaseError("", tr("The slip depth must be positive, measured down from the collar."))
