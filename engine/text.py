"""Translation of the words that users read, without a dependency on Qt."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] | None = None


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Route `tr` through a catalogue; None goes back to English."""
    global _translate
    _translate = translate


def tr(text: str) -> str:
    """Translate a literal. Call it when the text is needed, never on import, and format after."""
    return text if _translate is None else _translate(text)
