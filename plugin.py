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
        translation.install(QgsApplication.locale())

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = SuberiProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
