"""The parameters that limit a search, each data-defined by the sections."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from qgis.core import QgsFeature

from ....engine.search import Limits
from ....engine.text import tr
from ..base import parameters as p
from ..base.run import Run

_PER = "SECTIONS"
_NAMES = ("ENTRY_FROM", "ENTRY_TO", "EXIT_FROM", "EXIT_TO", "MIN_DEPTH", "BASE_LEVEL")


def limit_parameters() -> list[Any]:
    def level(name: str, label: str, help_text: str, advanced: bool = True) -> Any:
        return p.number(name, label, help_text, least=-1e9, per=_PER, advanced=advanced)

    entry = tr("Chainage from the section's first vertex. It limits the crown, or its crack.")
    exit_ = tr("Chainage from the section's first vertex. It limits the toe.")
    return [
        level(
            "BASE_LEVEL",
            tr("Base level (m)"),
            tr("No surface passes below this elevation. If not set, there is no such limit."),
            advanced=False,
        ),
        p.number(
            "MIN_DEPTH",
            tr("Minimum depth (m)"),
            tr("The mass is somewhere at least this thick, measured vertically."),
            0.0,
            per=_PER,
            typical="1–3",
        ),
        level("ENTRY_FROM", tr("Entry range: from (m)"), entry),
        level("ENTRY_TO", tr("Entry range: to (m)"), entry),
        level("EXIT_FROM", tr("Exit range: from (m)"), exit_),
        level("EXIT_TO", tr("Exit range: to (m)"), exit_),
    ]


def limits_reader(run: Run, source: Any) -> Callable[[QgsFeature], Limits]:
    """The limits for a feature of `source`. One that is not set, or NULL, does not apply."""
    readers = [run.per_feature(name, source) for name in _NAMES]

    def limits_of(feature: QgsFeature) -> Limits:
        *ends, depth, base_level = (read(feature) for read in readers)
        entry_from, entry_to, exit_from, exit_to = (
            sign * math.inf if end is None else end for end, sign in zip(ends, (-1, 1, -1, 1))
        )
        return Limits((entry_from, entry_to), (exit_from, exit_to), depth or 0.0, base_level)

    return limits_of
