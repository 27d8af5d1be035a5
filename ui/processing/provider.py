"""The `suberi` Processing provider."""

from __future__ import annotations

import importlib
import pkgutil

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ...engine.version import VERSION
from ..resources import ICON
from . import algorithms
from .algorithm import SuberiAlgorithm


class SuberiProvider(QgsProcessingProvider):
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
        for found in pkgutil.iter_modules(algorithms.__path__):
            module = importlib.import_module(f"{algorithms.__name__}.{found.name}")
            for item in vars(module).values():
                defined_here = isinstance(item, type) and item.__module__ == module.__name__
                if defined_here and issubclass(item, SuberiAlgorithm):
                    self.addAlgorithm(item())
