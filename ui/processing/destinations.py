"""Keep outputs from replacing inputs, which Processing would do without a word."""

from __future__ import annotations

import os
import re
from typing import Any

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProviderRegistry,
)

from ...engine.errors import InputError
from ...engine.text import tr

_TABLE_IN_FILE = re.compile(r"""ogr:dbname='(.+)' table="(.+?)\"""")


def check_inputs_are_safe(algorithm: Any, parameters: dict[str, Any], context: Any) -> None:
    targets = [
        _destination(parameters.get(definition.name()))
        for definition in algorithm.destinationParameterDefinitions()
    ]
    targets = [(path, table) for path, table in targets if os.path.isfile(path)]
    if not targets:
        return
    for definition in algorithm.parameterDefinitions():
        path, table = _origin(algorithm, definition, parameters, context)
        for target, target_table in targets:
            same_table = not (table and target_table) or table == target_table
            if same_table and os.path.isfile(path) and os.path.samefile(path, target):
                raise InputError(
                    tr(
                        "An output would replace {path}, which holds the input “{name}”. Choose "
                        "another file, or another layer in it."
                    ).format(path=target, name=definition.description())
                )


def input_layer(algorithm: Any, definition: Any, parameters: dict[str, Any], context: Any) -> Any:
    """The layer behind a vector or raster parameter; None for any other."""
    value = parameters.get(definition.name())
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        parameters = {definition.name(): value.source}
    read = {"source": algorithm.parameterAsVectorLayer, "raster": algorithm.parameterAsRasterLayer}
    kind = definition.type()
    return read[kind](parameters, definition.name(), context) if kind in read else None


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
        return "", ""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return str(parts.get("path") or ""), str(parts.get("layerName") or "")
