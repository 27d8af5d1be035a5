"""What each of the six steps does when it is clicked."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import Qt

from ...engine.text import tr
from . import commands, ground, surfaces
from .lines import Line
from .questions import ask
from .strength.dialog import StrengthDialog
from .tools import Tool


class Steps:
    """A step never replaces a line without asking."""

    def __init__(self, dock: Any) -> None:
        self._dock, self._state = dock, dock.state

    @property
    def all(self) -> list[Callable[[], None]]:
        return [self.profile, self.boreholes, self.water, self.slip, self.strength, self.report]

    def profile(self) -> None:
        dock, state = self._dock, self._state
        dock.set_tool(Tool.SELECT)
        if state.lacks_layers:
            dock.files.restore_layers()
        elif not any(each.what == "ground" for each in state.outdated):
            self.draw_line(Tool.PROFILE)
        elif ground.is_moved(state):
            dock.files.relay(None, None)
        else:
            ground.survey(state)

    def draw_line(self, tool: Tool) -> None:
        dock = self._dock
        dock.set_tool(Tool.SELECT)
        if dock.files.dems.currentLayer() is None:
            dock.files.open_dem()
        dock.files.dem().close()  # so that a fault is told before the line is drawn
        dock.set_tool(tool)

    def boreholes(self) -> None:
        self._dock.tabs.reveal(self._dock.boreholes)
        self._dock.set_tool(Tool.BOREHOLE)

    def water(self) -> None:
        state, drawing = self._state, self._state.opened()[1]
        has_levels = any(stick.water is not None for stick in drawing.sticks)
        old = self._outdated("water") or next(
            iter(drawing.in_case(drawing.observed_id).of("water")), None
        )
        self._dock.set_tool(Tool.SELECT)
        answers = {
            "again": tr("Draw it through the boreholes") if has_levels else tr("Draw it again")
        }
        if old is None or self._asked(old, answers) == "again":
            state.tell(commands.water_from_boreholes(state)) if has_levels else self._dock.set_tool(
                Tool.WATER
            )

    def slip(self) -> None:
        state, old = self._state, self._outdated("slip") or self._state.slip
        has_depths = any(stick.slip is not None for stick in state.opened()[1].sticks)
        self._dock.set_tool(Tool.SELECT)
        answers = {
            **({"again": tr("Draw it through the boreholes")} if has_depths else {}),
            "new": tr("Draw another slip"),
        }
        answer = (
            "new"
            if old is None or not (has_depths or self._outdated("slip"))
            else self._asked(old, answers)
        )
        if answer == "new":
            self._dock.set_tool(Tool.SLIP_ENDS if has_depths else Tool.SLIP)
        elif answer == "again":
            state.pick(old.key)
            state.tell(commands.slip_from_boreholes(state))

    def strength(self) -> None:
        dock, state, stale = self._dock, self._state, self._outdated("strength")
        dock.set_tool(Tool.SELECT)
        dock.tabs.reveal(dock.analysis)
        if stale is not None:
            state.pick(stale.key)
        dock.strength = StrengthDialog(dock, state)
        dock.strength.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dock.strength.open()

    def report(self) -> None:
        dock = self._dock
        dock.set_tool(Tool.SELECT)
        if (asked := dock.files.ask_report()) is not None:
            dock.tabs.reveal(dock.analysis)
            dock.toolbox.write_report(*asked, dock.files.dems.currentLayer())

    def _outdated(self, what: str) -> Line | None:
        """The picked line, if it is one of them."""
        state, table = self._state, "water" if what == "water" else "slips"
        keys = {(table, each.fid) for each in state.outdated if each.what == what}
        lines = [line for line in state.opened()[1].every_line if line.key in keys]
        return next(
            (line for line in lines if line.key == state.picked_key), lines[0] if lines else None
        )

    def _asked(self, line: Line, answers: dict[str, str]) -> str | None:
        stale = self._outdated("water" if line.table == "water" else "slip")
        keep = {"keep": tr("Keep it as it is")} if stale is not None else {}
        if surfaces.chosen(self._state)[line.table == "water"] is not None:
            keep = {"raster": tr("Take it from the raster"), **keep}
        question = tr("“{line}” is there already. What should be done?").format(line=line.label)
        answer = ask(self._dock, question, {**answers, **keep})
        if answer == "keep":
            commands.keep_line(self._state, line)
        elif answer == "raster":
            self._state.tell(surfaces.take(self._state, [line.table]))
        return answer
