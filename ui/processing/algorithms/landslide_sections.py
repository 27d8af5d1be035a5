"""`suberi:landslidesections`."""

from __future__ import annotations

from typing import Any

from ....engine.text import tr
from ... import styles
from ...layers.geometry import line_geometry
from .. import parameters as p
from ..algorithm import SuberiAlgorithm
from ..outline_inputs import estimate_sections, outline_parameters
from ..results import LINE_Z, Row, write_layer, write_results
from ..run import Run
from ..section_ids import identified_rows


class LandslideSections(SuberiAlgorithm):
    ID = "landslidesections"
    GROUP = "sections"

    def displayName(self) -> str:
        return tr("Sections from landslide outlines")

    def about(self) -> list[str]:
        return [
            tr(
                "Draws an axis from the highest point of each outline to the lowest, and estimates "
                "a parabolic slip and a water table under it. Refine them before any design."
            )
        ]

    def inputs(self) -> list[Any]:
        return [
            *outline_parameters(),
            p.output("OUTPUT", tr("Sections"), tr("The ground profiles, as lines with Z.")),
            p.output("SLIPS_OUTPUT", tr("Slip surfaces"), tr("One line for each section.")),
            p.output("WATER_OUTPUT", tr("Water table"), tr("One line for each section.")),
        ]

    def execute(self, run: Run) -> None:
        source = run.source("LANDSLIDES")
        rows, id_type = identified_rows(run, source)
        estimated = estimate_sections(run, rows)
        lines: dict[str, list[Row]] = {"SLIPS_OUTPUT": [], "WATER_OUTPUT": []}
        for row, found in estimated:
            row.geometry = line_geometry(found.alignment, found.ground.x, found.ground.z)
            for made, line in zip(lines.values(), (found.slip, found.water)):
                geometry = line_geometry(found.alignment, line.x, line.z)
                made.append(Row(values=row.values, geometry=geometry))
        columns = {"section_id": id_type}
        write_results(
            run, source, {**columns, "depth": float}, rows, styles.sections(), kind=LINE_Z
        )
        for (name, made), style in zip(lines.items(), (styles.slips(), styles.water())):
            write_layer(run, name, columns, made, kind=LINE_Z, crs=source.sourceCrs(), style=style)
