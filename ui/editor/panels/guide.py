"""The six steps from a DEM to a report, as buttons, and a line that says what to do next."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QSizePolicy, QToolButton, QWidget

from ....engine.text import tr
from ..state import EditorState
from ..toolbox import Toolbox
from ..tools import Tool
from .hint import Hint
from .widgets import guarded, row

_STYLE = """
QToolButton { border: 1px solid palette(mid); border-radius: 4px; padding: 2px 5px;
              background: palette(base); }
QToolButton:hover { border-color: #1f6fb0; }
QToolButton[progress="done"] { color: #1d6b40; background: #e6f3eb; border-color: #9cc9ae; }
QToolButton[progress="next"] { color: white; background: #1f6fb0; border-color: #1f6fb0; }
QToolButton[progress="outdated"] { color: #7a3d00; background: #ffe2b8; border-color: #e08a1e; }
QToolButton:disabled { color: palette(mid); background: transparent; }
"""
_STEPS = {"ground": 0, "water": 2, "slip": 3, "strength": 4}
_FAULT = "QLabel { color: #9e1b20; background: #fdecec; }"
_NOTE = "QLabel { color: #174a75; background: #e8f2fb; }"


class Guide(QWidget):
    """The dock places `hint`, under the chart."""

    def __init__(
        self, state: EditorState, toolbox: Toolbox, actions: Sequence[Callable[[], None]]
    ) -> None:
        super().__init__()
        self._state, self._toolbox = state, toolbox
        self._tool, self._has_dem = Tool.SELECT, False
        self.setStyleSheet(_STYLE)
        self.steps = [QToolButton() for _ in actions]
        for step, action in zip(self.steps, actions):
            step.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
            step.setFocusPolicy(Qt.FocusPolicy.StrongFocus)  # so that a half-typed value is taken
            step.clicked.connect(guarded(state, action))
        self.hint = Hint()
        layout = row(*self.steps)
        layout.setContentsMargins(2, 0, 2, 0)
        self.setLayout(layout)
        toolbox.changed.connect(self._refresh)
        state.said.connect(self._show_hint)
        self._hint = ""

    def follow(self, tool: Tool, has_dem: bool) -> None:
        self._tool, self._has_dem = tool, has_dem
        self._refresh()

    def _refresh(self) -> None:
        state, drawing = self._state, self._state.drawing
        sticks = drawing.sticks if drawing else []
        has_levels = any(stick.water is not None for stick in sticks)
        has_depths = any(stick.slip is not None for stick in sticks)
        is_solved = state.outcome.stability is not None
        # Name, whether it can be done, whether it is done, and what it does.
        steps = [
            (
                tr("Restore the layers") if state.lacks_layers else tr("Profile line"),
                True,
                drawing is not None,
                tr("Click 1 and draw a line on the map, down the slope.")
                if self._has_dem
                else tr("Click 1 to open a DEM and draw a line on it."),
            ),
            (
                tr("Boreholes"),
                drawing is not None,
                has_levels or has_depths,
                tr("Click 2 to place boreholes or take them from a layer. With none, go on to 3."),
            ),
            (
                tr("Water table"),
                drawing is not None,
                bool(drawing and drawing.stored["water"]),
                tr("Click 3 to draw the water table through the boreholes' levels.")
                if has_levels
                else tr("Click 3 to draw the water table. If the slope is dry, go on to 4."),
            ),
            (
                tr("Slip surface"),
                drawing is not None,
                state.slip is not None,
                tr("Click 4 to draw the slip through the boreholes' slip depths.")
                if has_depths
                else tr("Click 4 to draw the slip, or take the circle tool above."),
            ),
            (
                tr("Strength"),
                state.outcome.mass is not None,
                is_solved,
                tr(
                    "Check γ and the present factor F0, and click 5 to choose c and φ. Or type "
                    "them."
                ),
            ),
            (
                tr("Report"),
                is_solved,
                self._toolbox.report is not None,
                tr(
                    "Click 6 for the report. To see F follow the shape, drag a point; with Shift "
                    "its neighbours come along."
                ),
            ),
        ]
        # Steps may be skipped, so the next is the one after the last that is done.
        coming = max((at + 1 for at, step in enumerate(steps) if step[2]), default=0)
        stale = {_STEPS[each.what]: each.message for each in state.outdated}
        for at, (name, is_possible, is_done, tip) in enumerate(steps):
            step = self.steps[at]
            step.setText(f"{at + 1}  {name}" + "  ⚠" * (at in stale))
            step.setToolTip(stale.get(at, tip))
            step.setEnabled(is_possible)
            progress = "next" if at == coming else "done" if is_done else ""
            progress = "outdated" if at in stale else progress
            if step.property("progress") != progress:
                step.setProperty("progress", progress)
                step.style().unpolish(step)
                step.style().polish(step)

        finding = self._toolbox.finding
        if self._toolbox.is_busy:
            text = tr("Working in the background…")
        elif self._tool is Tool.SELECT and stale:
            text = (
                f"{stale[min(stale)]} {tr('Click {step} to mend it.').format(step=min(stale) + 1)}"
            )
        elif self._tool is Tool.SELECT and finding is not None and finding.offer:
            text = tr("Read the result, and click “{offer}” under Analysis to take it.").format(
                offer=finding.offer
            )
        elif self._tool is Tool.SELECT and coming < len(steps) and steps[coming][1]:
            text = state.trouble or steps[coming][3]
        else:
            text = self._tool.hint
        self._hint = text
        self._show_hint()

    def _show_hint(self) -> None:
        """What the editor has to say comes before what to do next."""
        message, is_fault = self._state.message, self._state.is_fault
        self.hint.say(message or self._hint)
        look = (_FAULT if is_fault else _NOTE) if message else ""
        if look != self.hint.styleSheet():
            self.hint.setStyleSheet(look)
