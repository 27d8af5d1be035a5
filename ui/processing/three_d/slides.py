"""What the algorithms of a whole slide share."""

from __future__ import annotations

from typing import Any

from ....engine.text import tr
from ...layers.attributes import attribute, features, key_of
from ...layers.axes import without_curves
from ...layers.cautions import cautions_of
from ..base.outputs import Row


def slide_rows(source: Any) -> tuple[list[Row], list[bytes]]:
    """A row for each outline, and its WKB."""
    rows = []
    for count, feature in enumerate(features(source), start=1):
        key = (
            key_of(attribute(feature, "name")) or key_of(attribute(feature, "section_id")) or count
        )
        rows.append(
            Row(feature, tr("Landslide {id}").format(id=key), messages=cautions_of(feature))
        )
    return rows, [without_curves(row.feature.geometry()).asWkb().data() for row in rows]
