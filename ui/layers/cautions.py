"""The field `caution`: doubts about a feature, which every result that rests on it repeats."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsFeature

from .attributes import attribute

CAUTION = "caution"
_OF_STRENGTH = "c, φ: "


def cautions_of(*features: QgsFeature) -> list[str]:
    texts = (str(attribute(feature, CAUTION) or "") for feature in features)
    return list(dict.fromkeys(line for text in texts for line in text.splitlines() if line.strip()))


def caution_text(cautions: Iterable[str]) -> str | None:
    """The field's value: one doubt a line, each naming what it is about."""
    return "\n".join(dict.fromkeys(cautions)) or None


def fitted_caution(feature: QgsFeature, behind: Iterable[str]) -> str | None:
    """For a feature with a new strength: its own doubts, and those `behind` that strength."""
    own = [text for text in cautions_of(feature) if not text.startswith(_OF_STRENGTH)]
    new = (text for text in behind if text not in own and not text.startswith(_OF_STRENGTH))
    return caution_text([*own, *(_OF_STRENGTH + text for text in new)])


def unrepeated(messages: Iterable[str]) -> list[str]:
    """Each once, also where a doubt has come both with its own layer and with a strength."""
    known = dict.fromkeys(messages)
    return [
        text
        for text in known
        if not (text.startswith(_OF_STRENGTH) and text.removeprefix(_OF_STRENGTH) in known)
    ]
