"""The editor's place in QGIS's window: a toolbar button, menu entries and the dock."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QFileDialog
from qgis.utils import OverrideCursor

from ...engine.errors import SuberiError
from ...engine.text import tr
from ..libraries import explaining_missing_libraries
from ..optional import optional
from ..resources import ICON
from .dock import EditorDock

_MENU = "&Suberi"
_HEIGHT_SHARE = 0.48  # of the window, when the dock is first opened


class Launcher:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.dock = EditorDock(iface)
        iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self.dock)
        self.dock.hide()
        self._is_sized = False
        self.action = QAction(QIcon(ICON), tr("Section editor"), iface.mainWindow())
        self.action.setObjectName("SuberiEditorAction")
        self.action.setCheckable(True)
        self.action.triggered.connect(self._toggle)
        self.dock.visibilityChanged.connect(self.action.setChecked)
        iface.addToolBarIcon(self.action)
        self.example = QAction(tr("Open the example…"), iface.mainWindow())
        self.example.triggered.connect(self._open_example)
        for action in (self.action, self.example):
            iface.addPluginToMenu(_MENU, action)
        self.dock.state.project.readProject.connect(self._project_read)

    def remove(self) -> None:
        self.dock.state.project.readProject.disconnect(self._project_read)
        with optional("editor"):
            self.dock.shut_down()
        for action in (self.action, self.example):
            self._iface.removePluginMenu(_MENU, action)
        self._iface.removeToolBarIcon(self.action)
        self._iface.mainWindow().removeDockWidget(self.dock)
        # At once, so that a reloaded plugin never meets its old dock.
        for part in (self.dock, self.action, self.example):
            sip.delete(part)

    def _project_read(self) -> None:
        if self.dock.state.recall("editor") == "shown":
            self._toggle(True)

    def _open_example(self) -> None:
        title = tr("Choose a folder for the example")
        folder = QFileDialog.getExistingDirectory(self._iface.mainWindow(), title, str(Path.home()))
        try:
            if not folder or not self.dock.files.settle_edits():
                return
            with OverrideCursor(Qt.CursorShape.WaitCursor), explaining_missing_libraries():
                from ..example.project import write_example

                project = write_example(Path(folder))
        except SuberiError as error:
            self._iface.messageBar().pushCritical("Suberi", str(error))
            return
        # Unlike `addProject`, this first asks about the unsaved project.
        if self._iface.newProject(True):
            self._iface.addProject(str(project))

    def _toggle(self, is_wanted: bool) -> None:
        if not is_wanted:
            self.action.setChecked(not self.dock.close())
            return
        self.dock.setUserVisible(True)
        if not self._is_sized:
            self._is_sized, window = True, self._iface.mainWindow()
            height = round(_HEIGHT_SHARE * window.height())
            window.resizeDocks([self.dock], [height], Qt.Orientation.Vertical)
