"""Suberi: stability and back analysis of landslide sections."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    # Imported late, so that `suberi.engine` works without QGIS.
    from .plugin import SuberiPlugin

    return SuberiPlugin(iface)
