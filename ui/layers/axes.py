"""Match a user's own axis lines to landslide outlines."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsSpatialIndex, QgsWkbTypes

from ...engine.errors import CaseError, InputError
from ...engine.text import tr
from .attributes import features, section_key
from .geometry import transformed


class Axes:
    """Offer it every outline, and then ask for the `matches`."""

    def __init__(self, source: Any, transform: QgsCoordinateTransform) -> None:
        self._name = source.sourceName()
        self._lines: list[QgsGeometry] = []
        self._by_key: dict[str | None, list[int]] = defaultdict(list)
        self._index = QgsSpatialIndex()
        self._best: dict[int, tuple[float, int]] = {}  # each line's fit to a row
        drawn = (feature for feature in features(source) if not feature.geometry().isEmpty())
        for number, feature in enumerate(drawn):
            try:
                line = transformed(without_curves(feature.geometry()), transform)
            except CaseError as error:
                raise InputError(f"{self._name}: {error}") from None
            self._lines.append(line.mergeLines() if line.isMultipart() else line)
            key = section_key(feature)
            if key is not None:
                self._by_key[key].append(number)
            else:
                self._index.addFeature(number, line.boundingBox())

    def offer(self, row: int, key: str | None, outline: QgsGeometry) -> None:
        for number in self._by_key.get(key, ()):
            self._best[number] = (1.0, row)
        box = outline.boundingBox()
        near = [] if outline.isEmpty() else self._index.intersects(box)
        if not near:
            return
        is_area = outline.type() == QgsWkbTypes.GeometryType.PolygonGeometry
        area = outline.makeValid() if is_area else outline.convexHull()
        for number in near:
            line = self._lines[number]
            inside = line.intersection(area).length()
            # The line should be mostly inside and should span it, which tells nested slides apart.
            if inside > 0:
                fit = inside**2 / (line.length() * math.hypot(box.width(), box.height()))
                self._best[number] = max(self._best.get(number, (0.0, row)), (fit, row))

    def matches(self) -> tuple[dict[int, bytes], list[str]]:
        """WKB by row, and a warning if some lines have no outline; `InputError` if none has."""
        by_row = defaultdict(list)
        for number, (_, row) in self._best.items():
            by_row[row].append(self._lines[number])
        astray = len(self._lines) - len(self._best)
        warning = tr(
            "In the layer “{layer}”, {count} of {total} axes match no outline. Check their "
            "section_id, their place and their CRS."
        ).format(layer=self._name, count=astray, total=len(self._lines))
        if astray and not by_row:
            raise InputError(warning)
        # The engine refuses several lines for one outline.
        joined = {row: QgsGeometry.collectGeometry(lines) for row, lines in by_row.items()}
        wkb = {row: bytes(lines.asWkb()) for row, lines in joined.items()}
        return wkb, [warning] if astray else []


def without_curves(geometry: QgsGeometry) -> QgsGeometry:
    if geometry.isNull() or not QgsWkbTypes.isCurvedType(geometry.wkbType()):
        return geometry
    return QgsGeometry(geometry.constGet().segmentize())
