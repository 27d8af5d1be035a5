"""`suberi:importdem`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
)

from ....engine.errors import InputError
from ....engine.formats.dem import DOWNLOAD_SUFFIXES, RASTER_SUFFIXES, TileOptions, join_dem
from ....engine.terrain import ElevationUnit
from ....engine.text import tr
from ...layers.geometry import crs_text
from ...layers.rasters import show_as_relief
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.dialog import Dialog
from ..base.outputs import write_raster
from ..base.run import Run
from .parameters import path_of


class ImportDem(SuberiAlgorithm):
    ID = "importdem"
    GROUP = "exchange"
    DIALOG = Dialog(one_of="INPUT FOLDER")

    def displayName(self) -> str:
        return tr("Import DEM")

    def about(self) -> list[str]:
        return [
            tr(
                "Makes one GeoTIFF from GSI's 基盤地図情報 数値標高モデル (1, 5 and 10 m, in GML), "
                "or from ordinary raster tiles. Zip downloads need no unpacking."
            ),
            tr(
                "The result has the grid and the CRS of the finest tiles, and their values in "
                "metres. Coarser tiles fill their gaps, and what no tile covers is NoData."
            ),
        ]

    def inputs(self) -> list[Any]:
        patterns = " ".join(f"*{s} *{s.upper()}" for s in (*DOWNLOAD_SUFFIXES, *RASTER_SUFFIXES))
        kinds = f"{tr('Supported files')} ({patterns});;{tr('All files')} (*)"
        folder = QgsProcessingParameterFile.Behavior.Folder
        return [
            p.described(
                QgsProcessingParameterFile(
                    "INPUT", tr("DEM file"), optional=True, fileFilter=kinds
                ),
                tr("A zip as it was downloaded, one of its XML files, or a raster."),
            ),
            p.described(
                QgsProcessingParameterFile("FOLDER", tr("Or a folder"), folder, optional=True),
                tr("Every tile in it is joined. Subfolders and archives in it are read too."),
            ),
            p.switch(
                "SEA_AS_ZERO",
                tr("Set the sea to 0 m"),
                tr("For GSI's sea cells that have no level. If not set, they are NoData."),
                advanced=True,
            ),
            p.described(
                QgsProcessingParameterCrs("CRS", tr("CRS of tiles that have none"), optional=True),
                tr("For rasters such as ASCII grids. GSI's files name their own."),
                advanced=True,
            ),
            p.z_unit(),
            p.output_raster("OUTPUT", tr("DEM"), tr("A GeoTIFF of elevations in metres.")),
        ]

    def execute(self, run: Run) -> None:
        paths = [path for name in ("INPUT", "FOLDER") if (path := path_of(run, name))]
        if len(paths) != 1:
            raise InputError(tr("Choose either a file or a folder."))
        crs = self.parameterAsCrs(run.parameters, "CRS", run.context)
        options = TileOptions(
            ElevationUnit(run.choice("Z_UNIT")), crs_text(crs) if crs.isValid() else ""
        )

        def write(draft: Path) -> None:
            joined = join_dem(
                paths,
                draft,
                options,
                sea_as_zero=run.switch("SEA_AS_ZERO"),
                replaces=run.output_path("OUTPUT"),
                progress=run.progress,
            )
            run.feedback.pushInfo(joined.summary)
            for warning in joined.warnings:
                run.warn(warning)

        write_raster(run, "OUTPUT", write, show_as_relief)
