"""Give the engine's `tr` a Qt catalogue."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..engine.text import set_translator
from .resources import RESOURCES

_CONTEXT = "Suberi"


def install(locale: str) -> None:
    """Speak the language of a locale such as "ja" or "ja_JP"; English if there is no catalogue.

    The language of QGIS's own menus comes first, since `qgis --lang` leaves its locale alone.
    """
    application = QgsApplication.instance()
    if isinstance(application, QgsApplication):
        locale = application.translation() or locale
    translator = QTranslator()
    catalogue = RESOURCES / "translations" / f"suberi_{locale[:2].lower()}.qm"
    # Not from the file: Qt would map it, and an upgrade that rewrites it would crash QGIS.
    data = catalogue.read_bytes() if catalogue.exists() else b""
    if not (data and translator.loadFromData(data)):
        set_translator(None)
        return
    translator.data = data  # Qt makes no copy
    # As bytes, since PyQt takes text here for ASCII.
    set_translator(lambda text: translator.translate(_CONTEXT, text.encode()) or text)
