"""Where imported sections lie: along profile lines, or on a local axis."""

from __future__ import annotations

import re
from collections import defaultdict

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsProcessingOutputLayerDefinition

from ....engine.arrays import Floats
from ....engine.errors import CaseError, InputError
from ....engine.formats.tables import plain_text
from ....engine.terrain import Alignment
from ....engine.text import tr
from ...layers.attributes import attribute, features, key_of, require_fields
from ...layers.geometry import crs_text, layer_crs, line_vertices
from ..base.run import Run

LOCAL_AXIS = (
    'LOCAL_CS["Section axis",LOCAL_DATUM["Section axis",32767],UNIT["metre",1],'
    'AXIS["Easting",EAST],AXIS["Northing",NORTH]]'
)
_ROW_SPACING = 100.0  # m between sections on the local axis
# These would come back as longitude and latitude.
_WORLD_ONLY = re.compile(r".*\.(geojson[ls]?|json|km[lz]|gpx)", re.IGNORECASE)


class Placement:
    """The values of `LINES`, `ID_FIELD` and `REVERSE`."""

    def __init__(self, run: Run) -> None:
        source = run.source("LINES")
        self._is_local, self._is_reversed = source is None, run.switch("REVERSE")
        self._lines: dict[str, list[QgsFeature]] = defaultdict(list)
        self._placed = 0
        if source is None:
            _check_formats(run)
            self.crs = QgsCoordinateReferenceSystem.fromWkt(LOCAL_AXIS)
        else:
            self.crs = layer_crs(source)
            require_fields(source, *filter(None, [run.text("ID_FIELD")]))
            for number, line in enumerate(features(source), start=1):
                key = key_of(attribute(line, run.text("ID_FIELD") or "section_id"))
                self._lines[key or str(number)].append(line)
        self._crs_text = crs_text(self.crs)

    def keys(self, named: list[str]) -> list[str]:
        """The section_id of each of a file's sections. One section goes with one line."""
        if not self._is_local and len(named) == 1 and len(self._lines) == 1:
            ((key, lines),) = self._lines.items()
            self._lines = {named[0] or key: lines}
            return [named[0] or key]
        if not self._is_local and named == [""]:
            raise InputError(
                tr(
                    "The file has one section with no name, and there are {count} profile lines. "
                    "Select one line, and tick “Selected features only”."
                ).format(count=len(self._lines))
            )
        taken = set(named)
        unnamed = next(str(n) for n in range(1, len(named) + 2) if str(n) not in taken)
        return [key or unnamed for key in named]

    def through(self, x: Floats | list[float], y: Floats | list[float]) -> Alignment:
        return Alignment(x, y, self._crs_text)

    def alignment(self, key: str, start: float, end: float, warnings: list[str]) -> Alignment:
        """For a ground between these chainages. Raises `CaseError` if it has no one line."""
        if self._is_local:
            north = 0.0 - _ROW_SPACING * self._placed
            self._placed += 1
            return self.through([0.0, 1.0], [north, north])
        lines = self._lines.get(key) or [
            line
            for name, own in self._lines.items()
            if plain_text(name) == plain_text(key)
            for line in own
        ]
        if len(lines) != 1:
            raise CaseError(
                "no_line",
                tr(
                    "{count} profile lines have the id {id}, and one is needed. Choose the field "
                    "that holds the sections' names."
                ).format(count=len(lines), id=key),
            )
        x, y, _ = line_vertices(lines[0].geometry())
        alignment = self.through(x[::-1], y[::-1]) if self._is_reversed else self.through(x, y)
        if max(-start, end - alignment.length) > 0.01 * (end - start):
            warnings.append(
                tr(
                    "The ground runs from chainage {start:.1f} to {end:.1f} m, past the ends of "
                    "its profile line of {length:.1f} m, which is continued straight. Check the "
                    "unit and the chainage offset."
                ).format(start=start, end=end, length=alignment.length)
            )
        return alignment


def _check_formats(run: Run) -> None:
    for definition in run.algorithm.destinationParameterDefinitions():
        value = run.parameters.get(definition.name())
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink.staticValue()
        if isinstance(value, str) and _WORLD_ONLY.fullmatch(value):
            raise InputError(
                tr(
                    "{path} cannot hold a local axis. Save as GeoPackage or Shapefile, or give "
                    "profile lines."
                ).format(path=value)
            )
