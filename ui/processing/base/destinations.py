"""Check that outputs can be written, and replace no input, before any work is done."""

from __future__ import annotations

import errno
import os
import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProviderRegistry,
)

from ....engine.errors import InputError
from ....engine.formats.dem import raster_advice
from ....engine.text import tr
from ...whole_files import unwritable

_TABLE_IN_FILE = re.compile(r"""ogr:dbname='(.+)' table="(.+?)\"""")


def check_outputs(algorithm: Any, parameters: dict[str, Any], context: Any) -> None:
    """Raise `InputError` now, so that no run leaves some of its outputs and not the rest."""
    targets = [
        _destination(parameters.get(definition.name()))
        for definition in algorithm.destinationParameterDefinitions()
    ]
    files = [(Path(path), table) for path, table in targets if Path(path).suffix]
    for index, (file, table) in enumerate(files):
        if any(file == earlier and _overlap(table, used) for earlier, used in files[:index]):
            raise InputError(
                tr(
                    "Two outputs would replace each other in {path}. Give each its own file or "
                    "layer."
                ).format(path=file)
            )
        if file.is_absolute():
            _check_writable(file)
    targets = [(path, table) for path, table in targets if os.path.isfile(path)]
    if not targets:
        return
    for definition in algorithm.parameterDefinitions():
        path, table = _origin(algorithm, definition, parameters, context)
        for target, target_table in targets:
            same_table = _overlap(table, target_table)
            if same_table and os.path.isfile(path) and os.path.samefile(path, target):
                raise InputError(
                    tr(
                        "An output would replace {path}, which holds the input “{name}”. Choose "
                        "another file, or another layer in it."
                    ).format(path=target, name=definition.description())
                )


def _overlap(table: str, other: str) -> bool:
    """Whether two tables of one file are the same data; no name stands for the whole file."""
    return not (table and other) or table.lower() == other.lower()


def _check_writable(path: Path) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        # Closing a second handle on an open GeoPackage would drop SQLite's locks on it.
        if path.exists() and path.suffix.lower() not in (".gpkg", ".sqlite"):
            path.open("r+b").close()
        elif not os.access(path if path.exists() else path.parent, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    except OSError as error:
        raise unwritable(path, error) from None


def input_layer(algorithm: Any, definition: Any, parameters: dict[str, Any], context: Any) -> Any:
    """The layer behind a vector or raster parameter; None for any other."""
    value = parameters.get(definition.name())
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        parameters = {definition.name(): value.source}
    read = {"source": algorithm.parameterAsVectorLayer, "raster": algorithm.parameterAsRasterLayer}
    kind = definition.type()
    return read[kind](parameters, definition.name(), context) if kind in read else None


def advice_on_rasters(algorithm: Any, parameters: dict[str, Any], context: Any) -> str:
    """For a file that is given as a raster and is none, which QGIS would call “not found”."""
    for definition in algorithm.parameterDefinitions():
        value = parameters.get(definition.name())
        if definition.type() == "raster" and value:
            layer = input_layer(algorithm, definition, parameters, context)
            path = value.source() if hasattr(value, "source") else value
            is_unread = isinstance(path, str) and (layer is None or not layer.isValid())
            if is_unread and (advice := raster_advice(path)):
                return advice
    return ""


def _destination(value: Any) -> tuple[str, str]:
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink.staticValue()
    text = value if isinstance(value, str) else ""
    match = _TABLE_IN_FILE.match(text)
    return (match[1], match[2]) if match else (text, "")


def _origin(
    algorithm: Any, definition: Any, parameters: dict[str, Any], context: Any
) -> tuple[str, str]:
    if definition.type() == "file":
        return algorithm.parameterAsFile(parameters, definition.name(), context), ""
    layer = input_layer(algorithm, definition, parameters, context)
    if layer is None:
        # Our own table reader takes files that OGR cannot open.
        value = parameters.get(definition.name())
        return (value if definition.type() == "source" and isinstance(value, str) else ""), ""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return str(parts.get("path") or ""), str(parts.get("layerName") or "")
