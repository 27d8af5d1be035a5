"""What QGIS calls to load and unload the plugin."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .ui import translation
from .ui.libraries import how_to_install, missing_libraries
from .ui.optional import optional
from .ui.processing.provider import SuberiProvider


class SuberiPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: SuberiProvider | None = None
        self.editor: Any = None
        self.designer: Any = None
        with optional("translation"):
            translation.install(QgsApplication.locale())

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = SuberiProvider()
            self.provider.register()

    def initGui(self) -> None:
        self.initProcessing()
        if self.iface is None or self.editor is not None:
            return
        # Imported late: qgis_process loads the plugin without a window.
        with optional("editor"):
            from .ui.editor.launcher import Launcher

            self.editor = Launcher(self.iface)
        with optional("designer"):
            from .ui.processing.designer import DesignerAction

            self.designer = DesignerAction.install()
        with optional("libraries"):
            if missing := missing_libraries():
                self.iface.messageBar().pushCritical("Suberi", how_to_install(missing))

    def unload(self) -> None:
        for name in ("editor", "designer", "provider"):
            part = getattr(self, name)
            setattr(self, name, None)
            if part is not None:
                with optional(name):
                    part.remove()
