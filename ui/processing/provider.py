"""The `suberi` Processing provider."""

from __future__ import annotations

import pkgutil
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsMemoryProviderUtils,
    QgsProcessingProvider,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QIcon

from ...engine.formats.boreholes.logs import JGD2011
from ...engine.terrain.crs import LON_LAT
from ...engine.version import VERSION
from ..resources import ICON
from .base.algorithm import SuberiAlgorithm
from .exchange.placement import LOCAL_AXIS
from .models import MODEL_IDS, DesignerAction, ShippedModel


def _cache_own_systems() -> None:
    """In QGIS 3.22 a CRS first made by a task loses its definition when that thread ends."""
    for text in (f"WKT:{LOCAL_AXIS}", JGD2011, LON_LAT):
        # A layer in memory makes its CRS again, from another text.
        QgsMemoryProviderUtils.createMemoryLayer(
            "", QgsFields(), QgsWkbTypes.Type.Point, QgsCoordinateReferenceSystem(text)
        )


class SuberiProvider(QgsProcessingProvider):
    def load(self) -> bool:
        _cache_own_systems()
        self._designer = DesignerAction.install()
        QgsApplication.processingRegistry().providerAdded.connect(self._on_provider_added)
        return bool(super().load())

    def unload(self) -> None:
        QgsApplication.processingRegistry().providerAdded.disconnect(self._on_provider_added)
        if self._designer is not None:
            self._designer.remove()

    def id(self) -> str:
        return "suberi"

    def name(self) -> str:
        return "Suberi"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def versionInfo(self) -> str:
        return VERSION

    def loadAlgorithms(self) -> None:
        for found in pkgutil.walk_packages([str(Path(__file__).parent)], f"{__package__}."):
            # QGIS forgets on unloading only what came through __import__, and not importlib.
            module = __import__(found.name, fromlist=["__name__"])
            for item in vars(module).values():
                defined_here = isinstance(item, type) and item.__module__ == module.__name__
                if defined_here and issubclass(item, SuberiAlgorithm) and item.ID:
                    self.addAlgorithm(item())
        # A model finds its steps through the registry, which does not have them the first time.
        if QgsApplication.processingRegistry().providerById(self.id()) is self:
            for model_id in MODEL_IDS:
                self.addAlgorithm(ShippedModel(model_id))

    def _on_provider_added(self, provider_id: str) -> None:
        if provider_id == self.id():
            self.refreshAlgorithms()
