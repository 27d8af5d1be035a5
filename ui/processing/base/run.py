"""One run of an algorithm: its parameter values, its progress and its files."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsFeature,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ....engine.errors import InputError
from ....engine.report import Report, check_table_file, to_html, write_docx, write_tables
from ....engine.terrain import ElevationUnit, Raster
from ....engine.text import tr
from ...layers.attributes import as_number, plain_value, require_fields
from ...layers.datums import check_datums
from ...layers.rasters import open_raster
from ...libraries import how_to_install, missing_libraries
from ...pdf import write_pdf
from ...whole_files import write_whole
from .destinations import advice_on_rasters, check_outputs, input_layer

Item = TypeVar("Item")
PerFeature = Callable[[QgsFeature], "float | None"]


class Run:
    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: Any, feedback: Any):
        self.algorithm, self.parameters = algorithm, parameters
        self.context, self.feedback = context, feedback
        self.results: dict[str, Any] = {}
        self._sources: dict[str, Any] = {}

    def is_given(self, name: str) -> bool:
        """Whether a parameter has a value, its default included."""
        return self._raw(name) not in (None, "")

    def source(self, name: str) -> Any:
        """A vector input, or None if it was left out."""
        if name not in self._sources:
            source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
            if source is None and self.is_given(name):
                raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
            self._sources[name] = source
        return self._sources[name]

    def stand_in(self, name: str, layer: Any) -> None:
        """Use a layer that the run has made in place of an input that was left out."""
        self._sources[name] = layer

    def raster(self, name: str, *, unit: float = 1.0, insists: bool = False) -> Raster:
        layer = self.algorithm.parameterAsRasterLayer(self.parameters, name, self.context)
        if layer is None:
            raise InputError(self.algorithm.invalidRasterError(self.parameters, name))
        raster = open_raster(layer, unit=unit, insists=insists)
        for warning in raster.warnings:
            self.warn(warning)
        if raster.unit != unit:
            text = tr("“{layer}” declares a unit of {metres:.6g} m, and is converted to metres.")
            self.feedback.pushInfo(text.format(layer=layer.name(), metres=raster.unit))
        return raster

    def dem(self, name: str = "DEM") -> Raster:
        unit = ElevationUnit(self.choice("Z_UNIT"))
        return self.raster(name, unit=unit.metres, insists=unit.insists)

    def number(self, name: str) -> float | None:
        if not self.is_given(name):
            return None
        return float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))

    def value(self, name: str) -> float:
        """A number that has a default."""
        return float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))

    def integer(self, name: str) -> int:
        return int(self.algorithm.parameterAsInt(self.parameters, name, self.context))

    def choice(self, name: str) -> int:
        return int(self.algorithm.parameterAsEnum(self.parameters, name, self.context))

    def switch(self, name: str) -> bool:
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def text(self, name: str) -> str:
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context) or "")

    def is_data_defined(self, name: str) -> bool:
        value = self.parameters.get(name)
        constant = QgsProperty.Type.StaticProperty
        return isinstance(value, QgsProperty) and value.propertyType() != constant

    def per_feature(self, name: str, source: Any) -> PerFeature:
        """A number that may be data-defined, as a function of a feature of `source`.

        The function gives None for NULL, and raises `CaseError` for what is no number.
        """
        if not self.is_data_defined(name):
            constant = self.number(name)
            return lambda feature: constant
        rule = self.parameters[name]
        scope = self.algorithm.createExpressionContext(self.parameters, self.context, source)
        scope.setFields(source.fields())
        used = rule.referencedFields(scope, True)
        require_fields(source, *sorted(field for field in used if not field.startswith("#!")))
        if not rule.prepare(scope):
            raise InputError(
                tr("The expression for {name} is not valid: {expression}").format(
                    name=name, expression=rule.asExpression()
                )
            )

        def evaluate(feature: QgsFeature) -> float | None:
            scope.setFeature(feature)
            return as_number(rule.value(scope)[0], name)

        return evaluate

    def progress(self, share: float) -> None:
        """Show progress from 0 to 1, and stop here if the user has cancelled."""
        self.feedback.setProgress(100 * share)
        if self.feedback.isCanceled():
            raise QgsProcessingException(tr("Cancelled. No result was written."))

    def each(self, items: Sequence[Item], start: float = 0.0, end: float = 0.9) -> Iterator[Item]:
        """Go through items, moving progress from `start` to `end`."""
        for done, item in enumerate(items):
            self.progress(start + (end - start) * done / len(items))
            yield item
        self.progress(end)

    def warn(self, message: str) -> None:
        self.feedback.pushWarning(message)

    def wants(self, name: str) -> bool:
        """Whether an optional output was asked for."""
        return self.algorithm.parameterDefinition(name) is not None and self.is_given(name)

    def is_shapefile(self, name: str) -> bool:
        return str(self._raw(name)).lower().endswith((".shp", ".dbf"))

    @property
    def wants_report(self) -> bool:
        return any(self.wants(name) for name in _REPORT_WRITERS)

    def check_before_work(self) -> None:
        """Refuse misplaced inputs, and outputs that cannot be written or would replace an input."""
        if advice := advice_on_rasters(self.algorithm, self.parameters, self.context):
            raise InputError(advice)
        definitions = self.algorithm.parameterDefinitions()
        found = (input_layer(self.algorithm, d, self.parameters, self.context) for d in definitions)
        layers = [layer for layer in found if layer is not None and layer.isSpatial()]
        for layer in layers[1:]:
            check_datums(layer, layers[0], self.context.transformContext())
        check_outputs(self.algorithm, self.parameters, self.context)
        for name, kinds in _SUFFIXES.items():
            if self.wants(name) and self.output_path(name).suffix.lower() not in kinds:
                raise InputError(
                    tr("{name} needs a file name that ends in {kind}.").format(
                        name=name, kind=kinds[0]
                    )
                )
        for each in definitions:
            if each.type() == "rasterDestination" and self.wants(each.name()):
                self.geotiff_path(each.name())
        if self.wants("REPORT_TABLES"):
            check_table_file(self.output_path("REPORT_TABLES"))
        if self.wants_report and "matplotlib" in (missing := missing_libraries()):
            raise InputError(f"{how_to_install(missing)} {tr('Until then, skip the report.')}")

    def output_path(self, name: str) -> Path:
        return Path(self.algorithm.parameterAsFileOutput(self.parameters, name, self.context))

    def geotiff_path(self, name: str) -> str:
        """Of a raster output, which QGIS will then load."""
        path = str(self.algorithm.parameterAsOutputLayer(self.parameters, name, self.context))
        # Each asking would give a new temporary path.
        self.parameters = {**self.parameters, name: path}
        if not path.lower().endswith((".tif", ".tiff")):
            text = tr("{name} is a GeoTIFF. Give it a name that ends in .tif.")
            raise InputError(text.format(name=name))
        return path

    def write_file(self, name: str, write: Callable[[Path], Any]) -> None:
        path = self.output_path(name)
        with suppress(OSError):  # the write then says why
            path.parent.mkdir(parents=True, exist_ok=True)
        write_whole(path, write)
        self.results[name] = str(path)

    def write_report(self, build: Callable[[], Report]) -> None:
        """Build the report if it is wanted, and write it in each form asked for."""
        if not self.wants_report:
            return
        report = build()
        self.progress(0.95)
        for name, write in _REPORT_WRITERS.items():
            if self.wants(name):
                self.write_file(name, partial(write, report))

    def _raw(self, name: str) -> Any:
        value = plain_value(self.parameters.get(name))
        # The batch dialog wraps even an output that was left blank.
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = plain_value(value.sink.staticValue()) or value.sink.expressionString()
        if value is None:
            return plain_value(self.algorithm.parameterDefinition(name).defaultValue())
        return value


def _write_html(report: Report, path: Path) -> None:
    path.write_text(to_html(report), encoding="utf-8")


_REPORT_WRITERS = {
    "REPORT": _write_html,
    "REPORT_PDF": write_pdf,
    "REPORT_DOCX": write_docx,
    "REPORT_TABLES": write_tables,
}
_SUFFIXES = {"REPORT": (".html", ".htm"), "REPORT_PDF": (".pdf",), "REPORT_DOCX": (".docx",)}
