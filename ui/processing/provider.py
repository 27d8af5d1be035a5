"""The `suberi` Processing provider."""

from __future__ import annotations

import pkgutil
from collections.abc import Iterator
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsMemoryProviderUtils,
    QgsProcessingProvider,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon

from ...engine.formats.boreholes import JGD2011
from ...engine.terrain import LON_LAT
from ...engine.version import VERSION
from ..optional import optional
from ..resources import ICON
from .base.algorithm import SuberiAlgorithm
from .exchange.placement import LOCAL_AXIS
from .models import MODEL_IDS, ShippedModel


def _cache_own_systems() -> None:
    """In QGIS 3.22 a CRS first made by a task loses its definition when that thread ends."""
    for text in (f"WKT:{LOCAL_AXIS}", JGD2011, LON_LAT):
        # A layer in memory makes its CRS again, from another text.
        QgsMemoryProviderUtils.createMemoryLayer(
            "", QgsFields(), QgsWkbTypes.Type.Point, QgsCoordinateReferenceSystem(text)
        )


class SuberiProvider(QgsProcessingProvider):
    """It has no `unload`: QGIS calls that while it takes the registry, or Python, apart."""

    def register(self) -> None:
        with optional("coordinate systems"):
            _cache_own_systems()
        if QgsApplication.processingRegistry().addProvider(self):
            # A model finds its steps through the registry, which has them only now.
            self.refreshAlgorithms()

    def remove(self) -> None:
        registry = QgsApplication.processingRegistry()
        if registry is not None and not sip.isdeleted(self):
            registry.removeProvider(self)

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
        for module in _topic_modules():
            with optional(module):
                for algorithm in _algorithms_in(module):
                    self.addAlgorithm(algorithm())
        if QgsApplication.processingRegistry().providerById(self.id()) is self:
            for model_id in MODEL_IDS:
                with optional(model_id):
                    self.addAlgorithm(ShippedModel(model_id))


def _topic_modules() -> Iterator[str]:
    folder = Path(__file__).parent
    for topic in pkgutil.iter_modules([str(folder)]):
        if topic.ispkg and topic.name != "base":
            for module in pkgutil.iter_modules([str(folder / topic.name)]):
                yield f"{__package__}.{topic.name}.{module.name}"


def _algorithms_in(name: str) -> Iterator[type[SuberiAlgorithm]]:
    # QGIS forgets on unloading only what came through __import__, and not importlib.
    for item in vars(__import__(name, fromlist=["__name__"])).values():
        if isinstance(item, type) and item.__module__ == name and issubclass(item, SuberiAlgorithm):
            yield from [item] if item.ID else []  # a shared base has none
