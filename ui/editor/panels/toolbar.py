"""The dock's toolbar: the DEM, the section, the drawing tools, the history and the view."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSize, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QActionGroup,
    QComboBox,
    QInputDialog,
    QLabel,
    QMenu,
    QToolBar,
    QToolButton,
)

from ....engine.terrain import ElevationUnit
from ....engine.text import tr
from .. import commands
from ..chart.widget import Chart
from ..files import Files
from ..state import EditorState
from ..tools import Tool
from .widgets import guarded

_EXAGGERATIONS = (1.0, 2.0, 5.0, None)


class EditorToolbar(QToolBar):
    tool_chosen = pyqtSignal(object)
    zoom_asked = pyqtSignal()

    def __init__(self, state: EditorState, files: Files, chart: Chart) -> None:
        super().__init__()
        self._state, self._files, self._chart = state, files, chart
        self.setIconSize(QSize(20, 20))
        # First, so that a narrow dock never hides them.
        self.undo = self._add(self, tr("Undo"), partial(self._on_store, "undo"), "mActionUndo")
        self.redo = self._add(self, tr("Redo"), partial(self._on_store, "redo"), "mActionRedo")
        save = partial(self._on_store, "save")
        self.save = self._add(self, tr("Save the edits"), save, "mActionSaveEdits")
        self.own_window = self.addAction(
            QgsApplication.getThemeIcon("/mDockify.svg"), tr("A window of its own")
        )
        self.own_window.setCheckable(True)
        self.addSeparator()

        self.addWidget(QLabel(f" {tr('DEM')} "))
        files.dems.setFixedWidth(110)
        self.addWidget(files.dems)
        self.open_dem = self._add(self, "…", files.open_dem)
        self.open_dem.setToolTip(tr("Open a DEM"))
        self.addSeparator()

        self.addWidget(QLabel(f" {tr('Section')} "))
        self.sections = QComboBox()
        self.sections.setFixedWidth(80)
        self.sections.setStyleSheet("combobox-popup: 0")
        self.sections.activated.connect(lambda index: state.show_section(state.keys[index]))
        self.addWidget(self.sections)
        self.menu = self._section_menu()
        self.addSeparator()

        self.tools, group = {}, QActionGroup(self)
        for tool in (tool for tool in Tool if tool.is_in_toolbar):
            action = self.tools[tool] = group.addAction(tool.icon, tool.label)
            action.setCheckable(True)
            action.triggered.connect(lambda _, tool=tool: self.tool_chosen.emit(tool))
            self.addAction(action)
        self.addSeparator()

        self._add(self, tr("Show the whole section"), chart.fit, "mActionZoomFullExtent")
        self.scales = QComboBox()
        stretched = tr("Heights ×{factor}")
        self.scales.addItems(
            [tr("True scale"), *(stretched.format(factor=n) for n in (2, 5)), tr("Fill the chart")]
        )
        self.scales.activated.connect(self._set_scale)
        self.addWidget(self.scales)
        state.changed.connect(self._refresh)

    def show_tool(self, tool: Tool) -> None:
        like = {Tool.SLIP_ENDS: Tool.SLIP, Tool.CONFINED: Tool.WATER, Tool.FORCE: Tool.LOAD}
        self.tools[Tool.PROFILE if tool.draws_profile else like.get(tool, tool)].setChecked(True)

    def _add(self, to: Any, text: str, work: Callable[[], Any], icon: str = "") -> Any:
        action = to.addAction(text)
        if icon:
            action.setIcon(QgsApplication.getThemeIcon(f"/{icon}.svg"))
        action.triggered.connect(guarded(self._state, work))
        return action

    def _section_menu(self) -> QMenu:
        state, files, menu = self._state, self._files, QMenu(self)
        self._add(menu, tr("Existing lines") + "…", files.import_sections)
        self._add(menu, tr("Slip and water from rasters") + "…", files.choose_surfaces)
        self._on_section = [
            *(
                self._add(menu, t.label, partial(self.tool_chosen.emit, t))
                for t in (Tool.MOVE, Tool.COPY)
            ),
            self._add(menu, tr("Sample the ground again"), lambda: files.relay(None, None)),
            self._add(menu, tr("Japanese practice") + "…", files.offer_preset),
            self._add(menu, tr("Zoom the map to the section"), self.zoom_asked.emit),
            self._add(menu, tr("Rename the section") + "…", self._rename),
            self._add(menu, tr("Delete the section"), lambda: commands.delete_section(state)),
        ]
        menu.addSeparator()
        units = menu.addMenu(tr("Unit of the DEM's elevations"))
        for unit in (unit for unit in ElevationUnit if not unit.insists):
            self._add(units, unit.label, partial(files.set_unit, unit)).setCheckable(True)
        units.aboutToShow.connect(
            lambda: [each.setChecked(n == files.unit) for n, each in enumerate(units.actions())]
        )
        self._add(menu, tr("Open a file") + "…", files.open_store)
        self._leave = self._add(menu, tr("New file"), files.leave_store)
        opener = QToolButton()
        opener.setText(tr("More") + "  ")
        opener.setMenu(menu)
        opener.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.addWidget(opener)
        return menu

    def _on_store(self, command: str) -> None:
        if self._state.store is not None:
            getattr(self._state.store, command)()

    def _rename(self) -> None:
        name, accepted = QInputDialog.getText(
            self, tr("Rename the section"), tr("Name"), text=self._state.key
        )
        if accepted:
            commands.rename_section(self._state, name)

    def _set_scale(self, index: int) -> None:
        self._chart.exaggeration = _EXAGGERATIONS[index]
        self._chart.fit()
        self._state.remember("scale", str(index or ""))

    def _refresh(self) -> None:
        state, store = self._state, self._state.store
        self.sections.clear()
        self.sections.addItems(state.keys)
        self.sections.setCurrentText(state.key)
        for tool, action in self.tools.items():
            action.setEnabled(state.drawing is not None or tool in (Tool.SELECT, Tool.PROFILE))
        for action in self._on_section:
            action.setEnabled(bool(state.keys))
        self._leave.setEnabled(store is not None or bool(state.trouble))
        for action, step in (
            (self.undo, store and store.history.undo_text),
            (self.redo, store and store.history.redo_text),
        ):
            action.setEnabled(step is not None)
            action.setToolTip(f"{action.text()}: {step}" if step else action.text())
        self.save.setEnabled(store is not None and store.is_modified)
        scale = {"1": 1, "2": 2, "3": 3}.get(state.recall("scale"), 0)
        if scale != self.scales.currentIndex():
            self.scales.setCurrentIndex(scale)
            self._set_scale(scale)
