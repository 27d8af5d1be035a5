"""What QGIS calls to load and unload the plugin."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .ui import translation
from .ui.processing.provider import SuberiProvider


class SuberiPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: SuberiProvider | None = None
        self.editor: Any = None
        translation.install(QgsApplication.locale())

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = SuberiProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        # Imported late: qgis_process loads the plugin without a window.
        from .ui.editor.launcher import Launcher

        self.initProcessing()
        if self.iface is not None and self.editor is None:
            self.editor = Launcher(self.iface)

    def unload(self) -> None:
        if self.editor is not None:
            self.editor.remove()
            self.editor = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
