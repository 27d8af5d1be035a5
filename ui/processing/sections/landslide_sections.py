"""`suberi:landslidesections`."""

from __future__ import annotations

import struct
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ....engine.screening import Inventory, SectionLines, draw_inventory
from ....engine.text import tr
from ... import styles
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.dialog import Dialog
from ..base.run import Run
from .outline_inputs import OutlineInputs
from .outline_outputs import OutlineOutputs
from .outline_parameters import outline_parameters

_WKB_LINE_Z = struct.pack("<BI", 1, 1002)


class LandslideSections(SuberiAlgorithm):
    ID = "landslidesections"
    GROUP = "sections"
    DIALOG = Dialog(first="LANDSLIDES DEM ID_FIELD DEPTH DEPTH_RULE DEPTH_RATIO WATER_RATIO")

    def displayName(self) -> str:
        return tr("Sections from landslide outlines")

    def about(self) -> list[str]:
        return [
            tr(
                "Draws an axis from the crown of each outline to its toe, and estimates a slip and "
                "a water table under it. The axis runs straight down the middle, and bends where "
                "it must to stay inside."
            ),
            tr(
                "These are the sections that “Screen landslides by φp” solves, as ordinary layers. "
                "They are guesses: refine them in the section editor before any design."
            ),
        ]

    def inputs(self) -> list[Any]:
        each = tr("One line for each section that was built.")
        return [
            *outline_parameters(),
            p.output(
                "OUTPUT",
                tr("Sections"),
                tr("The ground as lines with Z, from a little above the crown to below the toe."),
            ),
            p.output("SLIPS_OUTPUT", tr("Slip surfaces"), each),
            p.output("WATER_OUTPUT", tr("Water table"), each),
        ]

    def execute(self, run: Run) -> None:
        inputs = OutlineInputs(run)
        with Inventory() as inventory:
            inputs.read(inventory)
            drawn = draw_inventory(inputs.plan, inventory, inputs.refused, inputs.progress)

        def line(which: str, row: int) -> QgsGeometry:
            return _geometry(drawn.lines(row), which)

        with drawn:
            outputs = OutlineOutputs(inputs, drawn)
            outputs.log()
            if not inputs.has_water:
                run.warn(
                    tr(
                        "No water is given, so the water table is drawn on the slip. Dry ground "
                        "is the least safe guess: give the share of the thickness under water."
                    )
                )
            outputs.write("OUTPUT", styles.sections(), line=partial(line, "ground"))
            for name, style, which in (
                ("SLIPS_OUTPUT", styles.slips(), "slip"),
                ("WATER_OUTPUT", styles.water(), "water"),
            ):
                outputs.write(name, style, line=partial(line, which), solved_only=True)


def _geometry(lines: SectionLines | None, which: str) -> QgsGeometry:
    geometry = QgsGeometry()
    if lines is not None:
        z = getattr(lines, which)
        points = np.array([lines.x, lines.y, z], dtype="<f8").T[~np.isnan(z)]
        geometry.fromWkb(_WKB_LINE_Z + struct.pack("<I", len(points)) + points.tobytes())
    return geometry
