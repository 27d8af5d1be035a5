"""`suberi:importboreholes`."""

from __future__ import annotations

import math
from datetime import date
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterFile,
    QgsProcessingParameters,
    QgsUnitTypes,
    QgsWkbTypes,
)

from ....engine.errors import InputError
from ....engine.formats.boreholes import (
    JGD2011,
    Axes,
    BoreholeLog,
    Levels,
    Reading,
    TableCrs,
    read_logs,
)
from ....engine.progress import part_of
from ....engine.terrain import LON_LAT
from ....engine.text import tr
from ... import styles
from ...layers.cautions import CAUTION, caution_text
from ...layers.geometry import crs_text
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.dialog import Dialog
from ..base.outputs import Row
from ..base.run import Run
from . import parameters as files
from .results import write_imported

_COLUMNS = {
    "name": str,
    "collar": float,
    "water_dep": float,
    "water_elev": float,
    "water_date": str,
    "readings": int,
    "slip_dep": float,
    "length": float,
    "source": str,
    CAUTION: str,
}


class ImportBoreholes(SuberiAlgorithm):
    ID = "importboreholes"
    GROUP = "exchange"
    DIALOG = Dialog(first="INPUT FOLDER CRS READING", one_of="INPUT FOLDER")

    def displayName(self) -> str:
        return tr("Import boreholes")

    def about(self) -> list[str]:
        return [
            tr(
                "Makes borehole points from a table (CSV or xlsx), or from the Japanese exchange "
                "XML of version 2.10 to 5.00: one file, or every log in a delivery folder."
            ),
            tr(
                "A table needs longitude and latitude, or x and y with their CRS. It may have "
                "name, collar, water depth or water elevation, slip depth or slip elevation, and "
                "date, in English or Japanese. Rows with one name are readings of one borehole."
            ),
            tr(
                "Results: name, collar, and water_dep and slip_dep in metres below the collar. "
                "Marks for “no water”, such as -99.99, become NULL. Positions on the Tokyo datum "
                "are converted. A log that cannot be read gets a status, and the rest go on."
            ),
        ]

    def inputs(self) -> list[Any]:
        folder = QgsProcessingParameterFile(
            "FOLDER",
            tr("Or a delivery folder"),
            QgsProcessingParameterFile.Behavior.Folder,
            optional=True,
        )
        return [
            files.input_file(
                "INPUT",
                tr("Borehole file"),
                tr("A table or an XML log. The path of a folder may be typed here too."),
                ".xml",
                optional=True,
            ),
            p.described(folder, tr("Every XML log in it and in its subfolders is read.")),
            p.choice(
                "READING",
                tr("Water reading to use"),
                tr("Where a borehole has several. Readings taken while drilling count too."),
                [tr("Highest level"), tr("Latest"), tr("Lowest level")],
            ),
            _date("START_DATE", tr("Use readings from")),
            _date("END_DATE", tr("Use readings until")),
            _crs(
                "CRS",
                tr("CRS of the table's coordinates"),
                tr("Needed for x and y. Without it, longitude and latitude are WGS 84."),
            ),
            _crs(
                "TARGET_CRS",
                tr("CRS of the output"),
                tr("If not set, JGD2011 for XML, and the table's own CRS for a table."),
            ),
            p.choice(
                "LEVELS",
                tr("Water and slip levels are"),
                tr("For a heading such as “water level”, which does not say."),
                [tr("Told from the table"), tr("Depths below the collar"), tr("Elevations")],
                advanced=True,
            ),
            p.choice(
                "AXES",
                tr("Direction of X"),
                tr("In Japan's plane rectangular systems, surveyors' X runs north."),
                [tr("Told from the table"), tr("East, as in a GIS"), tr("North, as in a survey")],
                advanced=True,
            ),
            files.unit(advanced=True),
            *files.reading_options(),
            p.output("OUTPUT", tr("Boreholes"), tr("One point for each borehole."), p.POINTS),
        ]

    def execute(self, run: Run) -> None:
        paths = [path for name in ("INPUT", "FOLDER") if (path := files.path_of(run, name))]
        if len(paths) != 1:
            raise InputError(tr("Give either a borehole file or a delivery folder."))
        start, end = (_date_of(run, name) for name in ("START_DATE", "END_DATE"))
        if start and end and start > end:
            raise InputError(tr("The period ends before it starts. Swap the dates."))
        crs = _crs_of(run, "CRS")
        logs, is_xml, summary, warnings = read_logs(
            paths[0],
            crs and _table_crs(crs),
            Levels(run.choice("LEVELS")),
            Axes(run.choice("AXES")),
            unit=files.unit_of(run),
            encoding=run.text("ENCODING") or None,
            sheet=run.text("SHEET"),
            progress=part_of(run.progress, 0, 0.7),
        )
        if is_xml:
            crs = QgsCoordinateReferenceSystem(JGD2011)
        else:
            run.feedback.pushInfo(summary)
        for warning in warnings:
            run.warn(warning)
        crs = _crs_of(run, "TARGET_CRS") or crs or QgsCoordinateReferenceSystem(LON_LAT)
        target, choice = crs_text(crs), Reading(run.choice("READING"))
        rows = [_row(log, target, choice, start, end) for log in run.each(logs, 0.7)]
        for row, log in zip(rows, logs):
            own = (f"{log.name}: {warning}" for warning in log.warnings)
            row.values[CAUTION] = caution_text([*own, *warnings])
        style = styles.plain(styles.BLUE, label='"name"')
        write_imported(run, _COLUMNS, rows, QgsWkbTypes.Type.Point, crs, style)


def _date(name: str, label: str) -> Any:
    kind = QgsProcessingParameterDateTime.Type.Date
    parameter = QgsProcessingParameterDateTime(name, label, kind, optional=True)
    return p.described(parameter, tr("This day is included. Readings with no date are left out."))


def _date_of(run: Run, name: str) -> date | None:
    definition = run.algorithm.parameterDefinition(name)
    day = QgsProcessingParameters.parameterAsDate(definition, run.parameters, run.context)
    return date(day.year(), day.month(), day.day()) if day.isValid() else None


def _crs(name: str, label: str, help_text: str) -> Any:
    return p.described(QgsProcessingParameterCrs(name, label, optional=True), help_text)


def _crs_of(run: Run, name: str) -> Any:
    if not run.is_given(name):
        return None
    crs = run.algorithm.parameterAsCrs(run.parameters, name, run.context)
    value = run.parameters.get(name)
    if not crs.isValid() and isinstance(value, str) and value:
        raise InputError(
            tr("“{crs}” is not a known CRS. Give one like EPSG:6674.").format(crs=value)
        )
    return crs if crs.isValid() else None


def _table_crs(crs: Any) -> TableCrs:
    metres = QgsUnitTypes.DistanceUnit.DistanceMeters
    unit = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), metres)
    return TableCrs(crs_text(crs), crs.isGeographic(), crs.hasAxisInverted(), unit)


def _row(log: BoreholeLog, crs: str, choice: Reading, start: date | None, end: date | None) -> Row:
    row = Row(name=log.name, values={"name": log.name, "source": log.source})
    with row.attempt():
        if log.error:
            raise log.error
        row.values.update(log.values(choice, start, end))
        row.geometry = QgsGeometry.fromPointXY(QgsPointXY(*log.position(crs)))
        if math.isnan(log.collar):
            row.messages.append(tr("The collar elevation is not given."))
    row.messages += log.warnings
    return row
