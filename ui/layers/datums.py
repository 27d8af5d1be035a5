"""Catch layers that QGIS overlays without the datum shift between them."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException

from ...engine.errors import InputError
from ...engine.terrain import ground_distance, transform
from ...engine.text import tr
from .geometry import crs_text

_NOTICEABLE = 5.0  # m


def check_datums(layer: Any, other: Any, transform_context: Any) -> None:
    """Raise `InputError` if QGIS draws one layer away from its true place over the other.

    Some versions do so by 400 m between the Tokyo datum and JGD2011. Whether the user went by
    the map or by the coordinates cannot be known, so neither is assumed.
    """
    source, target = layer.crs(), other.crs()
    if source == target or not (source.isValid() and target.isValid()):
        return
    shown = QgsCoordinateTransform(source, target, transform_context)
    if "ballpark" not in shown.instantiatedCoordinateOperationDetails().name.lower():
        return
    centre = layer.extent().center()
    try:
        drawn = shown.transform(centre)
    except QgsCsException:
        return
    true = transform(crs_text(source), crs_text(target), *np.array([[centre.x()], [centre.y()]]))
    gap = ground_distance(crs_text(target), *true, *np.array([[drawn.x()], [drawn.y()]]))[0]
    if np.isfinite(gap) and gap > _NOTICEABLE:
        raise InputError(
            tr(
                "“{layer}” and “{other}” are on different datums, and QGIS overlays them {gap:.0f} "
                "m out of place. Reproject one of them to WGS 84 (EPSG:4326), and check on the map "
                "that they line up."
            ).format(layer=layer.name(), other=other.name(), gap=gap)
        )
