"""A layer as the sheets of a table, with the same columns, units and errors as a file."""

from __future__ import annotations

import math
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from qgis.core import QgsFeatureRequest, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ...engine.formats.tables import TABLE_SUFFIXES, Cell, Row, Sheet, open_sheets
from .attributes import features, plain_value


def layer_sheets(
    source: Any, *, layer: QgsVectorLayer | None = None, encoding: str | None = None
) -> list[Sheet]:
    """The sheets of a layer, or of a Processing source and the `layer` behind it.

    OGR misreads title rows, code pages and decimal commas, so the file behind a CSV or xlsx
    layer is read afresh, unless the layer is filtered, selected from, joined or being edited.
    """
    layer = source if isinstance(source, QgsVectorLayer) else layer
    if layer is not None and _is_whole_file(layer, source):
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        path = Path(parts.get("path") or "")
        if path.suffix.lower() in TABLE_SUFFIXES and path.is_file():
            # QGIS leaves the name out for the only sheet, and for CSV it names the file.
            return open_sheets(path, encoding, parts.get("layerName"))
    return [Sheet(source.sourceName(), lambda: _rows(source))]


def parameter_sheets(run: Any, name: str, *, encoding: str | None = None) -> list[Sheet]:
    """The sheets of a Processing parameter, which may be a layer, a feature source or a path."""
    value = run.parameters.get(name)
    if isinstance(value, (str, Path)) and _is_table_file(Path(value)):
        return open_sheets(value, encoding, None)
    source = run.source(name)
    plain = getattr(value, "source", value)
    layer = run.algorithm.parameterAsVectorLayer(
        {name: value if callable(plain) else plain}, name, run.context
    )
    return layer_sheets(source, layer=layer, encoding=encoding)


def _is_table_file(path: Path) -> bool:
    return path.suffix.lower() in TABLE_SUFFIXES and path.is_file()


def _is_whole_file(layer: QgsVectorLayer, source: Any) -> bool:
    if layer.subsetString() or layer.isModified():
        return False
    if layer.fields().count() != layer.dataProvider().fields().count():
        return False
    return source is layer or _count(source) == _count(layer)


def _count(source: Any) -> int:
    return sum(1 for _ in features(source, QgsFeatureRequest().setNoAttributes()))


def _rows(source: Any) -> Iterator[Row]:
    """The field names are row 0, so that rows are numbered as in the attribute table."""
    yield 0, list(source.fields().names())
    for number, feature in enumerate(features(source), start=1):
        cells = [_cell(value) for value in feature.attributes()]
        if any(cell != "" for cell in cells):
            yield number, cells


def _cell(value: Any) -> Cell:
    value = plain_value(value)
    if value is None or (isinstance(value, (QDate, QDateTime, QTime)) and not value.isValid()):
        return ""
    if isinstance(value, QDateTime):
        moment: datetime = value.toPyDateTime()
        return moment
    if isinstance(value, QDate):
        return datetime(value.year(), value.month(), value.day())
    if isinstance(value, QTime):
        return timedelta(milliseconds=value.msecsSinceStartOfDay())
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        return float(value) if math.isfinite(value) else "" if math.isnan(value) else str(value)
    return str(value).strip()
