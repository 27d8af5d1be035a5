"""What a click can mean."""

from __future__ import annotations

from enum import Enum

from qgis.PyQt.QtGui import QIcon

from ...engine.text import tr
from ..resources import RESOURCES


class Tool(Enum):
    SELECT = "select"
    PROFILE = "profile"
    BOREHOLE = "borehole"
    WATER = "water"
    SLIP = "slip"
    CIRCLE = "circle"
    STRATUM = "stratum"
    LOAD = "load"
    SLIP_ENDS = "slip-ends"  # the crown and toe of a slip through the boreholes

    @property
    def table(self) -> str:
        """Where a line drawn with it is stored."""
        return {"water": "water", "stratum": "strata", "load": "loads"}.get(self.value, "slips")

    @property
    def clicks(self) -> int | None:
        """How many clicks finish it; None if the user says when."""
        return {"borehole": 1, "circle": 3, "load": 2, "slip-ends": 2}.get(self.value)

    @property
    def icon(self) -> QIcon:
        return QIcon(str(RESOURCES / "icons" / f"{self.value}.svg"))

    @property
    def label(self) -> str:
        return {
            Tool.SELECT: tr("Select and move"),
            Tool.PROFILE: tr("Draw a profile line"),
            Tool.BOREHOLE: tr("Place boreholes"),
            Tool.WATER: tr("Draw the water table"),
            Tool.SLIP: tr("Draw a slip surface"),
            Tool.CIRCLE: tr("Draw a slip circle"),
            Tool.STRATUM: tr("Draw the top of a stratum"),
            Tool.LOAD: tr("Draw a load"),
            Tool.SLIP_ENDS: tr("Slip through the boreholes"),
        }[self]

    @property
    def hint(self) -> str:
        finish = tr("Right-click to finish. Backspace takes a point back, and Esc cancels.")
        return {
            Tool.SELECT: tr(
                "Drag a point to move it, with Shift to take its neighbours along. Double-click a "
                "line to add a point, and right-click to delete."
            ),
            Tool.PROFILE: tr("Click on the map from above the crown to beyond the toe.")
            + f" {finish}",
            Tool.BOREHOLE: tr(
                "Click on the map or the chart to place a borehole, and type its depths. When all "
                "are in, go on to the water table."
            ),
            Tool.WATER: tr("Click along the water table on the chart.") + f" {finish}",
            Tool.SLIP: tr("Click along the slip on the chart, from end to end.") + f" {finish}",
            Tool.CIRCLE: tr("Click the crown, a point on the slip, and the toe. Esc cancels."),
            Tool.STRATUM: tr("Click along the top of the stratum on the chart.") + f" {finish}",
            Tool.LOAD: tr("Click both ends of the load, then type its pressure. Esc cancels."),
            Tool.SLIP_ENDS: tr("Click the crown and then the toe on the chart. Esc cancels."),
        }[self]
