"""What a report says about a search."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from ..search import CriticalSurface, Shape
from ..terrain import Stick
from ..text import tr
from .charts import trials_chart
from .document import Block, Chart, Facts, Heading, Notes


def search_blocks(critical: CriticalSurface, sticks: Sequence[Stick] = ()) -> list[Block]:
    """The chart of the trials, and the settings and outcome of the search."""
    limits, by_factor = critical.limits, critical.objective.planned_factor is None
    goal = tr("The lowest factor of safety") if by_factor else tr("The greatest restraint")
    facts: list[tuple[str, Any, int | None]] = [
        (tr("Shape of the surface"), critical.shape.label, None),
        (tr("Search for"), goal, None),
    ]
    ends = (
        (tr("Entry range: from (m)"), min(limits.entry)),
        (tr("Entry range: to (m)"), max(limits.entry)),
        (tr("Exit range: from (m)"), min(limits.exit)),
        (tr("Exit range: to (m)"), max(limits.exit)),
        (tr("Minimum depth (m)"), limits.min_depth or None),
        (tr("Base level (m)"), limits.base_level),
    )
    facts += [(name, end, 2) for name, end in ends if end is not None and math.isfinite(end)]
    facts += [
        (tr("Surfaces tried"), critical.found.tried, None),
        (tr("Chainage of the crown (m)"), critical.points[0, 0], 2),
        (tr("Chainage of the toe (m)"), critical.points[-1, 0], 2),
        (tr("Greatest vertical thickness (m)"), critical.measures["thickness"], 2),
    ]
    if critical.deeper is not None:
        facts.append((tr("F of the deeper surface"), critical.deeper.factor, 3))
    caption = tr("The critical surface and a sample of the trial surfaces, at true scale.")
    return [Chart(trials_chart(critical, sticks), caption), Facts(tr("Search"), facts)]


def search_method_blocks(shape: Shape) -> list[Block]:
    notes = [
        tr(
            "Circles are tried between points all along the ground, sliding either way, and the "
            "best of each group is then moved until it no longer improves."
        ),
        tr("Except in Fellenius's methods, a surface is left out if mα is under 0.2 at its toe."),
    ]
    if shape is Shape.POLYLINE:
        notes += [
            tr(
                "Polylines start from the best circles and from blocks on each stratum boundary. "
                "They are concave upwards except where they follow a boundary, bend by at most "
                "70° at a vertex, and rise at most 45° at the toe."
            ),
            tr(
                "In Morgenstern-Price and Spencer, a polyline is left out if its F is under 0.95 "
                "of Janbu's simplified F, or is under that F with a negative λ."
            ),
        ]
    return [Heading(tr("Search"), 2), Notes(notes)]
