"""The editor's place in QGIS's window: a toolbar button, a menu entry and the dock."""

from __future__ import annotations

from typing import Any

from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ...engine.text import tr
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
        iface.addPluginToMenu(_MENU, self.action)

    def remove(self) -> None:
        with optional("editor"):
            self.dock.shut_down()
        self._iface.removePluginMenu(_MENU, self.action)
        self._iface.removeToolBarIcon(self.action)
        self._iface.mainWindow().removeDockWidget(self.dock)
        # At once, so that a reloaded plugin never meets its old dock.
        sip.delete(self.dock)
        sip.delete(self.action)

    def _toggle(self, is_wanted: bool) -> None:
        if not is_wanted:
            self.action.setChecked(not self.dock.close())
            return
        self.dock.setUserVisible(True)
        if not self._is_sized:
            self._is_sized, window = True, self._iface.mainWindow()
            height = round(_HEIGHT_SHARE * window.height())
            window.resizeDocks([self.dock], [height], Qt.Orientation.Vertical)
