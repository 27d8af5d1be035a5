"""`suberi:importshaking`."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsProcessingParameterRasterDestination,
    QgsWkbTypes,
)

from ....engine.errors import InputError
from ....engine.formats.shaking import ShakeGrid, ShakingFiles, Station, read_shaking
from ....engine.seismic import PgaUnit, unit_warnings
from ....engine.terrain import LON_LAT
from ....engine.text import tr
from ... import styles
from ...layers.pga_rasters import PGA_BREAKS, style_pga_raster, write_grid
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.dialog import Dialog
from ..base.outputs import Row, write_raster
from ..base.run import Run
from . import parameters as files
from .results import write_imported

_COLUMNS = {
    "name": str,
    **dict.fromkeys(("pga", "pga_ns", "pga_ew"), float),
    "network": str,
    "event": str,
    "magnitude": float,
}
_COLOURS = (styles.BLUE, "#8fc1a9", styles.YELLOW, styles.ORANGE, styles.RED, "#6b0f14")


class ImportShaking(SuberiAlgorithm):
    ID = "importshaking"
    GROUP = "exchange"
    DIALOG = Dialog(one_of="INPUT FOLDER")

    def displayName(self) -> str:
        return tr("Import shaking")

    def about(self) -> list[str]:
        return [
            tr(
                "Reads a USGS ShakeMap grid.xml into a raster of PGA, and K-NET or KiK-net records "
                "(ASCII or CSV) into station points. Both come out in gal, ready for the seismic "
                "algorithms. Zip and tar.gz downloads need no unpacking."
            ),
            tr(
                "A station's pga is the larger of its two horizontal peaks at the surface, pga_ns "
                "and pga_ew. Vertical and borehole sensors are not used. A damaged record gets a "
                "row whose status and message say so."
            ),
            tr(
                "It also reads a CSV or xlsx table with columns for longitude, latitude and PGA, "
                "or the PGA of each component."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        super().initAlgorithm(configuration)
        self.addOutput(QgsProcessingOutputNumber("MAGNITUDE", tr("Magnitude")))

    def inputs(self) -> list[Any]:
        folder = QgsProcessingParameterFile.Behavior.Folder
        return [
            files.input_file(
                "INPUT",
                tr("Shaking file"),
                tr("A grid.xml, a record, an archive of records, or a table of stations."),
                *(".xml", ".zip", ".gz", ".tar", ".ns", ".ew", ".ns2", ".ew2"),
                optional=True,
            ),
            p.described(
                QgsProcessingParameterFile("FOLDER", tr("Or a folder"), folder, optional=True),
                tr("The records of one earthquake. Subfolders and archives in it are read too."),
            ),
            p.choice(
                "PGA_UNIT",
                tr("Unit of PGA in a table"),
                tr("Used only where a table of stations does not name its unit."),
                [unit.label for unit in PgaUnit],
                advanced=True,
            ),
            p.described(
                QgsProcessingParameterFeatureSink(
                    "OUTPUT", tr("PGA stations"), p.POINTS, None, True
                ),
                tr("Written for records and tables."),
            ),
            p.described(
                QgsProcessingParameterRasterDestination(
                    "RASTER_OUTPUT", tr("PGA raster"), None, True
                ),
                tr("A GeoTIFF in gal, written for a ShakeMap."),
            ),
        ]

    def execute(self, run: Run) -> None:
        paths = [path for name in ("INPUT", "FOLDER") if (path := files.path_of(run, name))]
        if len(paths) != 1:
            raise InputError(tr("Choose either a file or a folder."))
        found = read_shaking(paths[0], PgaUnit(run.choice("PGA_UNIT")), run.progress)
        _check_outputs(run, found)
        for warning in found.warnings:
            run.warn(warning)
        magnitudes = {s.magnitude for s in found.stations if math.isfinite(s.magnitude)}
        run.results["MAGNITUDE"] = magnitudes.pop() if len(magnitudes) == 1 else None
        if found.grid is not None and run.wants("RASTER_OUTPUT"):
            _write_raster(run, found.grid)
        if found.stations and run.wants("OUTPUT"):
            _write_stations(run, found.stations)


def _check_outputs(run: Run, found: ShakingFiles) -> None:
    has_grid = found.grid is not None
    if (has_grid and run.wants("RASTER_OUTPUT")) or (found.stations and run.wants("OUTPUT")):
        return
    if has_grid:
        raise InputError(tr("A ShakeMap becomes a raster. Set “PGA raster” (RASTER_OUTPUT)."))
    raise InputError(
        tr(
            "The input holds stations and no ShakeMap grid. Choose a grid.xml, or set “PGA "
            "stations” (OUTPUT)."
        )
    )


def _write_raster(run: Run, grid: ShakeGrid) -> None:
    write_raster(run, "RASTER_OUTPUT", partial(write_grid, grid), style_pga_raster)
    run.results["MAGNITUDE"] = grid.magnitude
    summary = f"PGA {np.nanmin(grid.pga):.0f}–{np.nanmax(grid.pga):.0f} gal"
    magnitude = f"M {grid.magnitude:g}" if grid.magnitude else ""
    run.feedback.pushInfo("; ".join(filter(None, [grid.event, magnitude, summary])))


def _write_stations(run: Run, stations: list[Station]) -> None:
    rows = []
    for station in stations:
        row = Row(name=station.name, values=station._asdict(), messages=list(station.warnings))
        if math.isfinite(station.lon):
            row.geometry = QgsGeometry.fromPointXY(QgsPointXY(station.lon, station.lat))
        if station.problem is not None:
            row.fail(station.problem)
        rows.append(row)
    if not any(station.network for station in stations):
        greatest = np.fmax.reduce([station.pga for station in stations])
        for warning in unit_warnings([greatest], PgaUnit.GAL):
            run.warn(warning)
    style = styles.graded("pga", "PGA (gal)", PGA_BREAKS, _COLOURS, label='round("pga")')
    crs = QgsCoordinateReferenceSystem(LON_LAT)
    write_imported(run, _COLUMNS, rows, QgsWkbTypes.Type.Point, crs, style)
