"""The tabs beside the chart."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import (
    QComboBox,
    QPushButton,
    QScrollArea,
    QStackedWidget,
    QTabWidget,
    QWidget,
)

from ....engine.text import tr
from .. import commands
from ..cases import WORKS
from ..files import Files
from ..lines import Line
from ..state import EditorState
from ..toolbox import Toolbox
from ..tools import Tool
from . import tables
from .cases import CasesPanel
from .coordinates import CoordinatesPanel
from .forms import AnalysisPanel, SettingsPanel, SizingForm
from .survey import SurveyPanel
from .widgets import button, column, guarded

_FIRST_TYPED = {"strata": "gamma", "loads": "q", "forces": "p"}


class Pages(QWidget):
    """Several panels in one tab, with a list that picks among them."""

    def __init__(self, pages: Sequence[tuple[str, QWidget]]) -> None:
        super().__init__()
        self.list, self.stack = QComboBox(), QStackedWidget()
        for title, page in pages:
            self.list.addItem(title)
            self.stack.addWidget(page)
        self.list.currentIndexChanged.connect(self.stack.setCurrentIndex)
        layout = column(self.list, self.stack)
        layout.setContentsMargins(0, 2, 0, 0)
        layout.setSpacing(0)
        self.setLayout(layout)


class SideTabs(QTabWidget):
    def __init__(
        self, state: EditorState, toolbox: Toolbox, files: Files, take: Callable[[Tool], None]
    ) -> None:
        super().__init__()
        self._state, self._toolbox = state, toolbox

        def offer(text: str, work: Callable[[], Any], tip: str = "") -> QPushButton:
            return button(text, tip, guarded(state, work))

        def tool(text: str, which: Tool) -> QPushButton:
            return offer(text, partial(take, which), which.label)

        self.analysis, self.cases = (
            AnalysisPanel(state, toolbox, files.offer_preset),
            CasesPanel(state),
        )
        from_layer = offer(tr("From a layer") + "…", files.import_boreholes)
        self.boreholes = tables.borehole_panel(
            state, [tool(tr("Place"), Tool.BOREHOLE), from_layer]
        )
        self._one_soil = offer(
            tr("One soil"),
            partial(commands.add_top_stratum, state),
            tr("Describe the whole section as a single stratum"),
        )
        self.panels = {
            "strata": tables.strata_panel(state, [tool(tr("Draw"), Tool.STRATUM), self._one_soil])
        }
        tip = tr("Find the size that brings every slip of its case to the planned factor")
        self.sizers = {t: offer(tr("Size to Fp"), partial(self._size, t), tip) for t in WORKS}
        for table, tools in {
            "water": [(tr("Water table"), Tool.WATER), (tr("Confined head"), Tool.CONFINED)],
            "loads": [(tr("Draw"), Tool.LOAD)],
            "forces": [(tr("Place"), Tool.FORCE)],
            "drains": [(tr("Draw"), Tool.DRAIN)],
            "earthworks": [(tr("Cut"), Tool.CUT), (tr("Fill"), Tool.FILL)],
            "supports": [(tr("Anchors"), Tool.ANCHOR), (tr("Piles"), Tool.PILE)],
        }.items():
            buttons = [*(tool(*each) for each in tools), *filter(None, [self.sizers.get(table)])]
            self.panels[table] = tables.lines_panel(state, table, buttons)
        self.coordinates, self.settings = CoordinatesPanel(state), SettingsPanel(state)
        self.sizing, self.survey, panels = SizingForm(state), SurveyPanel(state), self.panels
        ground = [
            (tr("Strata"), panels["strata"]),
            (tr("Water lines"), panels["water"]),
            (tr("Loads"), panels["loads"]),
            (tr("Line loads"), panels["forces"]),
            (tr("Points"), self.coordinates),
            (tr("Survey points"), self.survey),
        ]
        works = [
            (tr("Drains"), panels["drains"]),
            (tr("Cuts and fills"), panels["earthworks"]),
            (tr("Anchors, nails, sheets and piles"), panels["supports"]),
            (tr("The ground, for sizing them"), self.sizing),
        ]
        scrolled = QScrollArea()
        scrolled.setWidgetResizable(True)
        scrolled.setFrameShape(QScrollArea.Shape.NoFrame)
        scrolled.setWidget(self.settings)
        self.setUsesScrollButtons(True)
        for panel, title in (
            (self.analysis, tr("Analysis")),
            (self.boreholes, tr("Boreholes")),
            (Pages(ground), tr("Section")),
            (self.cases, tr("Cases")),
            (Pages(works), tr("Works")),
            (scrolled, tr("Settings")),
        ):
            self.addTab(panel, title)
        state.changed.connect(self._refresh)

    def reveal(self, panel: QWidget) -> None:
        for index in range(self.count()):
            tab = self.widget(index)
            if tab is panel or tab.isAncestorOf(panel):
                self.setCurrentIndex(index)
                if isinstance(tab, Pages):
                    tab.list.setCurrentIndex(tab.stack.indexOf(panel))

    def reveal_new(self, line: Line) -> None:
        """The row of a line that has just been drawn, ready for what it still lacks."""
        if line.table == "slips":
            self.reveal(self.analysis)
        elif line.table != "water":
            self.reveal(self.panels[line.table])
            lacks = (
                "c" if line.values.get("kind") == "fill" and line.values.get("c") is None else None
            )
            if field := _FIRST_TYPED.get(line.table, lacks):
                self.panels[line.table].start_typing(line.fid, field)

    def _size(self, table: str) -> None:
        fid = self.panels[table].chosen
        for line in self._state.opened()[1].of(table):
            if line.fid == fid:
                self._toolbox.size(line)

    def _refresh(self) -> None:
        drawing = self._state.drawing
        self.setEnabled(drawing is not None)
        self._one_soil.setEnabled(drawing is not None and not drawing.stored["strata"])
        for table, sizer in self.sizers.items():
            sizer.setEnabled(bool(drawing and drawing.of(table)))
