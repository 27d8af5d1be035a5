"""Result layers: every input feature once, with its attributes, its results and its status."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFieldConstraints,
    QgsFields,
    QgsGeometry,
    QgsProcessingLayerPostProcessorInterface,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDateTime

from ....engine.errors import CaseError, InputError
from ....engine.study import Case
from ....engine.text import tr
from ...layers.attributes import new_field
from ...layers.cautions import CAUTION, unrepeated
from ...styles import Style
from .labels import with_labels
from .outdated import outdated_columns
from .run import Run

LINE_Z = QgsWkbTypes.Type.LineStringZ
FAILURES_LOGGED = 10
_SHAPEFILE_TEXT = 254  # bytes

# A field's name, and its Python type or a `QgsField` to copy.
Columns = Mapping[str, Any]


@dataclass
class Row:
    """One output feature, with the attributes of `feature` and, by default, its geometry."""

    feature: Any = None  # a QgsFeature
    name: str = ""  # in the log and the report
    values: dict[str, Any] = field(default_factory=dict)
    geometry: QgsGeometry | None = None
    status: str = "ok"
    messages: list[str] = field(default_factory=list)
    case: Case | None = None

    @property
    def ok(self) -> bool:
        return self.status == "ok"

    @property
    def outcome(self) -> tuple[str, str, list[str]]:
        """What `status_blocks` takes."""
        return self.name, self.status, unrepeated(self.messages)

    def fail(self, error: CaseError) -> None:
        self.status = error.status
        self.messages.insert(0, error.message)

    @contextmanager
    def attempt(self) -> Iterator[None]:
        """A `CaseError` inside becomes this row's status, and the batch goes on."""
        try:
            yield
        except CaseError as error:
            self.fail(error)


def write_results(
    run: Run,
    source: Any,
    columns: Columns,
    rows: Sequence[Row],
    style: Style,
    *,
    kind: Any = None,
    name: str = "OUTPUT",
) -> None:
    """The main output: the fields of `source`, `columns`, `status` and `message`.

    `kind` is the geometry type if it is not the source's. Failures go to the log as well.
    """
    failed = [row for row in rows if not row.ok]
    for row in failed[:FAILURES_LOGGED]:
        run.warn(f"{row.name}: {row.messages[0]}")
    log_statuses(run, Counter(row.status for row in rows))
    write_with_statuses(run, name, source, columns, rows, style, kind)


def write_with_statuses(
    run: Run, name: str, source: Any, columns: Columns, rows: Sequence[Row], style: Style, kind: Any
) -> None:
    for row in rows:
        message = " ".join(row.outcome[2])
        row.values.update(status=row.status, message=with_labels(message, run.algorithm))
    write_layer(
        run,
        name,
        {**columns, "status": str, "message": str},
        rows,
        kind=source.wkbType() if kind is None else kind,
        crs=source.sourceCrs(),
        style=style,
        inherited=source.fields(),
    )


def log_statuses(run: Run, counts: Mapping[str, int]) -> None:
    summary = ", ".join(f"{status}: {count}" for status, count in counts.items())
    if not counts:
        run.warn(tr("The input has no features."))
    elif set(counts) == {"ok"}:
        run.feedback.pushInfo(summary)
    else:
        run.warn(tr("Not every feature has a result ({counts}).").format(counts=summary))


def write_layer(
    run: Run,
    name: str,
    columns: Columns,
    rows: Iterable[Row],
    *,
    kind: Any,
    crs: Any,
    style: Style | None = None,
    inherited: QgsFields | None = None,
) -> None:
    """Write an output, if it is wanted. A column replaces an inherited field of its name."""
    if not run.wants(name):
        return
    inherited = inherited or QgsFields()
    if CAUTION in columns and inherited.lookupField(CAUTION) < 0:
        rows = list(rows)  # a layer has the field only where there is a doubt
        if not any(row.values.get(CAUTION) for row in rows):
            columns = {key: value for key, value in columns.items() if key != CAUTION}
    columns = {**columns, **outdated_columns(run, inherited, columns)}
    fields, kept = result_fields(inherited, columns)
    sink = open_sink(run, name, fields, kind, crs, style)
    is_shapefile = run.is_shapefile(name)
    for row in rows:
        if is_shapefile:
            _fit_text(run, row, "message")
            _fit_text(run, row, CAUTION)
        feature = QgsFeature(fields)
        old = [] if row.feature is None or not kept else row.feature.attributes()
        values = [old[index] if old else None for index in kept]
        feature.setAttributes(values + [_stored(row.values.get(column)) for column in columns])
        if row.geometry is not None:
            feature.setGeometry(row.geometry)
        elif row.feature is not None:
            feature.setGeometry(row.feature.geometry())
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise unwritten(name, sink)
    if not sink.flushBuffer():
        raise unwritten(name, sink)


def write_raster(run: Run, name: str, write: Callable[[Path], Any], style: Style) -> None:
    """Write a GeoTIFF, if it is wanted."""
    if run.wants(name):
        path = run.geotiff_path(name)
        run.write_file(name, write)
        style_on_load(run, path, style)


def unwritten(name: str, sink: Any) -> InputError:
    text = tr("The output {name} cannot be written: {reason}")
    return InputError(text.format(name=name, reason=sink.lastError()))


def result_fields(inherited: QgsFields, columns: Columns) -> tuple[QgsFields, list[int]]:
    """The output's fields, and the indices of the inherited ones that come first in it."""
    replaced = {name.lower() for name in columns}
    kept = [i for i, old in enumerate(inherited) if old.name().lower() not in replaced]
    fields = QgsFields()
    for index in kept:
        fields.append(inherited.at(index))
    for name, kind in columns.items():
        if isinstance(kind, QgsField):
            copy = QgsField(kind)
            copy.setName(name)
            copy.setAlias("")
            copy.setConstraints(QgsFieldConstraints())
            fields.append(copy)
        else:
            fields.append(new_field(name, kind))
    return fields, kept


def open_sink(
    run: Run, name: str, fields: QgsFields, kind: Any, crs: Any, style: Style | None
) -> Any:
    """Create an output that will load in `style`. Once it is open, a run no longer cancels."""
    if run.is_shapefile(name):
        fields = _with_shapefile_widths(fields)
    # An inherited fid need not be unique, which a GeoPackage would refuse.
    flags = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
    sink, destination = run.algorithm.parameterAsSink(
        run.parameters, name, run.context, fields, kind, crs, flags
    )
    if sink is None:
        raise InputError(run.algorithm.invalidSinkError(run.parameters, name))
    run.results[name] = destination
    if style is not None:
        style_on_load(run, destination, style)
    return sink


def style_on_load(run: Run, destination: str, style: Style) -> None:
    if run.context.willLoadLayerOnCompletion(destination):
        run.context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_Styler(style))


def id_column(source: Any, name: str = "section_id") -> Any:
    """A column of the same type as a field of the source."""
    return source.fields().at(source.fields().lookupField(name))


class _Styler(QgsProcessingLayerPostProcessorInterface):
    # QGIS keeps the C++ half alone, and would lose this override without a reference here.
    _alive: ClassVar[list[_Styler]] = []

    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style
        self._alive.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if not hasattr(layer, "isSpatial") or layer.isSpatial():
            self._style(layer)
            layer.triggerRepaint()


def _with_shapefile_widths(fields: QgsFields) -> QgsFields:
    """QGIS would ask for one byte more text than the format has, and GDAL warn of each field."""
    fitted, text = QgsFields(), new_field("text", str).type()
    for column in map(QgsField, fields):
        if column.type() == text and not 0 < column.length() <= _SHAPEFILE_TEXT:
            column.setLength(_SHAPEFILE_TEXT)
        fitted.append(column)
    return fitted


def _fit_text(run: Run, row: Row, column: str) -> None:
    """A Shapefile would cut a long message without a sign, and with it perhaps a warning."""
    message = str(row.values.get(column) or "")
    if len(message.encode()) > _SHAPEFILE_TEXT:
        run.warn(f"{row.name}: {message}")
        end = f"… {tr('(The rest is in the log.)')}"
        room = _SHAPEFILE_TEXT - len(end.encode())
        row.values[column] = message.encode()[:room].decode(errors="ignore") + end


def _stored(value: Any) -> Any:
    if hasattr(value, "item"):
        value = value.item()
    if isinstance(value, datetime):
        return QDateTime(value)
    return None if isinstance(value, float) and not math.isfinite(value) else value
