"""What an exported drawing says in its layer names and texts, so that it can be read back."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping

from ..tables import plain_text, unit_key
from .lines import PROPERTY_UNITS

DATUM_LAYER, AXES_LAYER, RESULTS_LAYER = "DATUM", "AXES", "RESULTS"
OWN_LAYERS = (DATUM_LAYER, AXES_LAYER, RESULTS_LAYER)

_UNITS = {
    **dict.fromkeys(("gamma", "gamma_sat"), "kN/m3"),
    **dict.fromkeys(("c", "q", "q_end", "power_d"), "kPa"),
    **{"phi": "deg", "c_rate": "kPa/m", "c_datum": "m", "p": "kN/m", "tilt": "deg"},
}
_SPELLINGS = {"γ": "gamma", "γt": "gamma", "γsat": "gamma_sat", "φ": "phi"}
_QUOTED = re.compile(r'(name|slip_id|section_id)="((?:[^"]|"")*)"')
_NUMBER = re.compile(
    rf"(?<![a-z_])({'|'.join([*PROPERTY_UNITS, *_SPELLINGS])}|order|chainage|elevation)['′]? ?= ?"
    r"(-?\d{1,12}(?:\.\d+)?(?:e-\d\d)?)(,\d)? ?(\(?[a-z°度][a-z/23]*\)?(?![\w'′]* ?=))?"
)
_SECTION_PREFIX = re.compile(r"(S\d+\$)(.+)")


def layer_name(name: str, section: int | None) -> str:
    return name if section is None else f"S{section}${name}"


def split_layer_name(title: str) -> tuple[str, str]:
    """The prefix that tells an exported section from the others, and the rest."""
    found = _SECTION_PREFIX.fullmatch(title)
    return (found[1], found[2]) if found else ("", title)


def label_text(values: Mapping[str, float | str | None]) -> str:
    parts = []
    for key, value in values.items():
        if isinstance(value, str) and value:
            parts.append('{}="{}"'.format(key, value.replace('"', '""')))
        elif isinstance(value, (int, float)):
            parts.append(f"{key}={value:.10g} {_UNITS.get(key, '')}".strip())
    return ", ".join(parts)


def label_values(text: str) -> dict[str, float | str]:
    """Reads `name="Clay", γ=18kN/m3, c=1.0tf/m2`. NaN for a number that is not clear."""
    text = text[:2000]
    values: dict[str, float | str] = {
        key: value.replace('""', '"') for key, value in _QUOTED.findall(text)
    }
    for spelling, number, comma, unit in _NUMBER.findall(plain_text(_QUOTED.sub("", text))):
        key = _SPELLINGS.get(spelling, spelling)
        factor = 1.0
        if unit and key in PROPERTY_UNITS:
            factor = PROPERTY_UNITS[key].get(unit_key(unit), math.nan)
        values[key] = math.nan if comma else float(number) * factor
    return values
