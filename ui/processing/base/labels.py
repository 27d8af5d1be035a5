"""Messages are written with the names of parameters, and shown with their labels."""

from __future__ import annotations

import re
from typing import Any

from ....engine.text import tr

# Not one that is quoted, or part of a path or a longer word: that is the user's own text.
_NAME = re.compile(r"(?<![\w/\\.“「\"'=-])[A-Z][A-Z0-9_]+(?![\w/\\”」\"'-]|\.\w)", re.ASCII)
_AFTER_ITS_LABEL = re.compile(r"(?<=[”」]) ?[(（]([A-Z0-9_]+)[)）]")
_PLAIN_WORDS = ("CRS", "DEM", "F0", "PGA")


def with_labels(message: str, algorithm: Any) -> str:
    def label(found: re.Match[str]) -> str:
        definition = algorithm.parameterDefinition(found[0])
        if definition is None or found[0] in _PLAIN_WORDS:
            return found[0]
        return tr("“{label}”").format(label=definition.description())

    def repeated(found: re.Match[str]) -> str:
        return found[0] if algorithm.parameterDefinition(found[1]) is None else ""

    return _NAME.sub(label, _AFTER_ITS_LABEL.sub(repeated, message))
