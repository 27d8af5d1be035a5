"""`suberi:buildsections`."""

from __future__ import annotations

from typing import Any

from ....engine.terrain import Alignment, sample_ground
from ....engine.text import tr
from ... import styles
from ...layers.geometry import crs_text, layer_crs, line_geometry, line_vertices
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.outputs import LINE_Z, write_results
from ..base.run import Run
from .ids import id_parameter, identified_rows


class BuildSections(SuberiAlgorithm):
    ID = "buildsections"
    GROUP = "sections"

    def displayName(self) -> str:
        return tr("Build sections")

    def about(self) -> list[str]:
        return [
            tr(
                "Drapes lines over a DEM to make the ground profiles that the analyses need. A "
                "line may bend, and may run uphill or downhill. Draw it well past the crown and "
                "the toe."
            ),
            tr(
                "Elevations are interpolated bilinearly. Chainage is true distance on the ground "
                "from the line's first vertex, in any CRS."
            ),
            tr(
                "A line that leaves the DEM or crosses NoData gets no geometry, and its status and "
                "message say where. Gaps are never bridged."
            ),
        ]

    def inputs(self) -> list[Any]:
        return [
            p.layer("LINES", tr("Profile lines"), tr("One line for each section, in any CRS.")),
            *p.dem(),
            id_parameter("LINES"),
            p.number(
                "SPACING",
                tr("Spacing of the vertices (m)"),
                tr("If not set, one cell of the DEM. A fine spacing does not slow the analyses."),
                per="LINES",
            ),
            p.output("OUTPUT", tr("Sections"), tr("The ground profiles, as lines with Z.")),
        ]

    def execute(self, run: Run) -> None:
        lines = run.source("LINES")
        crs = crs_text(layer_crs(lines))
        spacing = run.per_feature("SPACING", lines)
        rows, id_type = identified_rows(run, lines)
        with run.dem() as dem:
            for row in run.each([row for row in rows if row.ok]):
                with row.attempt():
                    x, y, _ = line_vertices(row.feature.geometry())
                    alignment = Alignment(x, y, crs)
                    ground = sample_ground(dem, alignment, abs(spacing(row.feature) or 0))
                    row.geometry = line_geometry(alignment, ground.x, ground.z)
                    row.values["length"] = alignment.length
        columns = {"section_id": id_type, "length": float}
        write_results(run, lines, columns, rows, styles.sections(), kind=LINE_Z)
