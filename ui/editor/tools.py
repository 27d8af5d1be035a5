"""What a click can mean."""

from __future__ import annotations

from enum import Enum

from qgis.PyQt.QtGui import QIcon

from ...engine.text import tr
from ..resources import RESOURCES

_TABLES = {
    **dict.fromkeys(("water", "confined"), "water"),
    **dict.fromkeys(("cut", "fill"), "earthworks"),
    **dict.fromkeys(("anchor", "pile"), "supports"),
    "stratum": "strata",
    "load": "loads",
    "force": "forces",
    "drain": "drains",
}


class Tool(Enum):
    SELECT = "select"
    PROFILE = "profile"
    MOVE = "move"  # the section's line
    COPY = "copy"
    BOREHOLE = "borehole"
    WATER = "water"
    SLIP = "slip"
    CIRCLE = "circle"
    STRATUM = "stratum"
    LOAD = "load"
    CUT = "cut"
    FILL = "fill"
    DRAIN = "drain"
    ANCHOR = "anchor"
    PILE = "pile"
    CONFINED = "confined"
    FORCE = "force"
    SLIP_ENDS = "slip-ends"  # the crown and toe of a slip through the boreholes

    @property
    def table(self) -> str:
        """Where a line drawn with it is stored."""
        return _TABLES.get(self.value, "slips")

    @property
    def is_in_toolbar(self) -> bool:
        """The rest are reached from a tab or a step."""
        return self not in (Tool.MOVE, Tool.COPY, Tool.CONFINED, Tool.FORCE, Tool.SLIP_ENDS)

    @property
    def draws_profile(self) -> bool:
        return self in (Tool.PROFILE, Tool.MOVE, Tool.COPY)

    @property
    def clicks(self) -> int | None:
        """How many clicks finish it; None if the user says when."""
        if self.value in ("borehole", "cut", "fill", "anchor", "pile", "force"):
            return 1
        return {"circle": 3, "load": 2, "drain": 2, "slip-ends": 2}.get(self.value)

    @property
    def icon(self) -> QIcon:
        return QIcon(str(RESOURCES / "icons" / f"{self.value}.svg"))

    @property
    def label(self) -> str:
        return {
            Tool.SELECT: tr("Select and move"),
            Tool.PROFILE: tr("Draw a profile line"),
            Tool.MOVE: tr("Move or extend the line"),
            Tool.COPY: tr("Copy the section to another line"),
            Tool.BOREHOLE: tr("Place boreholes"),
            Tool.WATER: tr("Draw the water table"),
            Tool.SLIP: tr("Draw a slip surface"),
            Tool.CIRCLE: tr("Draw a slip circle"),
            Tool.STRATUM: tr("Draw the top of a stratum"),
            Tool.LOAD: tr("Draw a load"),
            Tool.CUT: tr("Draw a cut"),
            Tool.FILL: tr("Draw a fill"),
            Tool.DRAIN: tr("Draw a drain"),
            Tool.ANCHOR: tr("Place rows of anchors"),
            Tool.PILE: tr("Place a row of piles"),
            Tool.CONFINED: tr("Draw a confined head"),
            Tool.FORCE: tr("Place a line load"),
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
            **dict.fromkeys(
                (Tool.MOVE, Tool.COPY),
                tr(
                    "Draw the new line on the map, or click once and right-click to shift it "
                    "sideways to there."
                ),
            ),
            Tool.BOREHOLE: tr(
                "Click on the map or the chart to place a borehole, and type its depths. When all "
                "are in, go on to the water table."
            ),
            Tool.WATER: tr("Click along the water table on the chart.") + f" {finish}",
            Tool.SLIP: tr("Click along the slip on the chart, from end to end.") + f" {finish}",
            Tool.CIRCLE: tr("Click the crown, a point on the slip, and the toe. Esc cancels."),
            Tool.STRATUM: tr("Click along the top of the stratum on the chart.") + f" {finish}",
            Tool.LOAD: tr("Click both ends of the load, then type its pressure. Esc cancels."),
            Tool.CUT: tr(
                "Click the foot of the cut slope, under the ground. Its slope and benches are "
                "under Works."
            ),
            Tool.FILL: tr(
                "Click the shoulder of the fill, above the ground. Its slope and benches are "
                "under Works."
            ),
            Tool.DRAIN: tr("Click both ends of the drained stretch. Esc cancels."),
            Tool.ANCHOR: tr(
                "Click the head of each row on the ground. Right-click when all are in, and size "
                "them."
            ),
            Tool.PILE: tr("Click the head of the piles on the ground. Esc cancels."),
            Tool.CONFINED: tr("Click along the confined head on the chart.") + f" {finish}",
            Tool.FORCE: tr("Click the place of the load on the ground, then type its force."),
            Tool.SLIP_ENDS: tr("Click the crown and then the toe on the chart. Esc cancels."),
        }[self]
