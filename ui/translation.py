"""Give the engine's `tr` a Qt catalogue."""

from __future__ import annotations

from qgis.PyQt.QtCore import QTranslator

from ..engine.text import set_translator
from .resources import RESOURCES

_CONTEXT = "Suberi"


def install(locale: str) -> None:
    """Speak the language of a locale such as "ja" or "ja_JP"; English if there is no catalogue."""
    translator = QTranslator()
    catalogue = RESOURCES / "translations" / f"suberi_{locale[:2].lower()}.qm"
    if not (catalogue.exists() and translator.load(str(catalogue))):
        set_translator(None)
        return
    # As bytes, since PyQt takes text here for ASCII.
    set_translator(lambda text: translator.translate(_CONTEXT, text.encode()) or text)
