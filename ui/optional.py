"""Keep a fault in one part from failing the plugin's load, its unload or QGIS's exit."""

from __future__ import annotations

import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import Qgis, QgsMessageLog

from ..engine.text import tr

LOG_TAB = "Suberi"


@contextmanager
def optional(part: str) -> Iterator[None]:
    """Any error inside goes to QGIS's log, and the rest of the plugin carries on."""
    try:
        yield
    except Exception:
        text = tr("This part of Suberi failed, and the rest carries on without it: {part}")
        report = f"{text.format(part=part)}\n{traceback.format_exc()}"
        QgsMessageLog.logMessage(report, LOG_TAB, Qgis.MessageLevel.Warning)
