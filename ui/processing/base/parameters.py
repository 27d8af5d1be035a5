"""Parameter definitions. Each takes its help, so that none can be without."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsPropertyDefinition,
)

from ....engine.terrain import ElevationUnit
from ....engine.text import tr

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = QgsProcessing.SourceType.TypeVector


def described(parameter: Any, help_text: str, advanced: bool = False) -> Any:
    """Add help to a parameter of any kind, and tuck it away if it is rarely needed."""
    parameter.setHelp(help_text)
    if advanced:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameter


def required(parameter: Any) -> Any:
    """One that is optional elsewhere."""
    parameter.setFlags(parameter.flags() & ~QgsProcessingParameterDefinition.Flag.FlagOptional)
    return parameter


def layer(
    name: str,
    label: str,
    help_text: str,
    kinds: Sequence[Any] = (LINES,),
    *,
    optional: bool = False,
    advanced: bool = False,
) -> Any:
    source = QgsProcessingParameterFeatureSource(name, label, list(kinds), optional=optional)
    return described(source, help_text, advanced)


def raster(
    name: str, label: str, help_text: str, *, optional: bool = False, advanced: bool = False
) -> Any:
    parameter = QgsProcessingParameterRasterLayer(name, label, optional=optional)
    return described(parameter, help_text, advanced)


def field(
    name: str, label: str, help_text: str, of: str, *, optional: bool = True, advanced: bool = False
) -> Any:
    parameter = QgsProcessingParameterField(name, label, None, of, optional=optional)
    return described(parameter, help_text, advanced)


def number(
    name: str,
    label: str,
    help_text: str,
    default: float | None = None,
    *,
    least: float = 0.0,
    most: float = 1e9,
    per: str = "",
    whole: bool = False,
    typical: str = "",
    advanced: bool = False,
) -> Any:
    """With no default it is optional. It is data-defined by the features of the layer `per`."""
    kinds = QgsProcessingParameterNumber.Type
    parameter = QgsProcessingParameterNumber(
        name, label, kinds.Integer if whole else kinds.Double, default, default is None, least, most
    )
    if typical:
        help_text += " " + tr("Typical values: {values}.").format(values=typical)
    if per:
        parameter.setIsDynamic(True)
        parameter.setDynamicLayerParameterName(per)
        template = QgsPropertyDefinition.StandardPropertyTemplate.Double
        parameter.setDynamicPropertyDefinition(QgsPropertyDefinition(name, label, template))
    return described(parameter, help_text, advanced)


def choice(
    name: str,
    label: str,
    help_text: str,
    options: Sequence[str],
    default: int = 0,
    *,
    advanced: bool = False,
) -> Any:
    """Scripts give a choice by its number, so options are only ever appended."""
    parameter = QgsProcessingParameterEnum(name, label, list(options), False, default)
    return described(parameter, help_text, advanced)


def text(name: str, label: str, help_text: str, *, advanced: bool = True) -> Any:
    return described(QgsProcessingParameterString(name, label, optional=True), help_text, advanced)


def switch(
    name: str, label: str, help_text: str, default: bool = False, *, advanced: bool = False
) -> Any:
    return described(QgsProcessingParameterBoolean(name, label, default), help_text, advanced)


def output(
    name: str, label: str, help_text: str, kind: Any = LINES, *, by_default: bool = True
) -> Any:
    """A result layer. All but `OUTPUT` may be skipped."""
    sink = QgsProcessingParameterFeatureSink(name, label, kind, None, name != "OUTPUT", by_default)
    return described(sink, help_text)


def output_raster(name: str, label: str, help_text: str) -> Any:
    """A GeoTIFF. All but `OUTPUT` may be skipped."""
    parameter = QgsProcessingParameterRasterDestination(name, label, None, name != "OUTPUT", True)
    return described(parameter, help_text)


def output_file(name: str, label: str, help_text: str, kinds: str, *, by_default: bool) -> Any:
    parameter = QgsProcessingParameterFileDestination(name, label, kinds, None, True, by_default)
    return described(parameter, help_text)


def reports() -> list[Any]:
    """The forms in which `Run.write_report` can write a report."""
    return [
        output_file(
            "REPORT",
            tr("Report"),
            tr("The calculation and its charts, as one HTML file."),
            "HTML (*.html)",
            by_default=True,
        ),
        output_file(
            "REPORT_PDF",
            tr("Report as PDF"),
            tr("The same report on A4 pages."),
            "PDF (*.pdf)",
            by_default=False,
        ),
        output_file(
            "REPORT_TABLES",
            tr("Tables of the report"),
            tr("The report's tables with all their rows and digits, as xlsx or CSV."),
            "Excel (*.xlsx);;CSV (*.csv)",
            by_default=False,
        ),
        output_file(
            "REPORT_DOCX",
            tr("Report for Word"),
            tr("The same report as a document that can be edited."),
            "Word (*.docx)",
            by_default=False,
        ),
    ]


def z_unit() -> Any:
    return choice(
        "Z_UNIT",
        tr("Unit of the DEM's elevations"),
        tr("“Metres” gives way to a unit that the file declares. Results are always in metres."),
        [unit.label for unit in ElevationUnit],
        advanced=True,
    )


def dem() -> list[Any]:
    """`DEM` and `Z_UNIT`, which `Run.dem` reads."""
    return [
        raster("DEM", tr("DEM"), tr("A raster of ground elevations on disk, in any CRS.")),
        z_unit(),
    ]
