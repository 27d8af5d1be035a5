"""How screened landslides look on the map."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFillSymbol, QgsRuleBasedRenderer, QgsVectorLayer, QgsWkbTypes

from ....engine.report.charts import CLASS_COLOURS
from ....engine.screening import HazardClass
from ....engine.seismic import CALIBRATED_BAND
from ....engine.text import tr
from ... import styles


def hazard_style(band: tuple[float, float] = CALIBRATED_BAND) -> styles.Style:
    """A colour for each class, hatched where another depth or water would change it."""
    order = ("ABOVE_BAND", "IN_BAND", "BELOW_BAND", "OUTSIDE_CALIBRATION")
    rules = [
        (f"\"class\" = '{option.code}'", option.label(band), CLASS_COLOURS[option])
        for option in (HazardClass[name] for name in order)
    ]
    rules += [
        ("\"status\" IN ('lifted_off', 'no_resistance')", tr("No φp can hold it"), "#4d0f14"),
        ("\"status\" = 'dem_too_coarse'", tr("Too small for the DEM: not assessed"), "#cdd2d7"),
    ]

    def apply(layer: QgsVectorLayer) -> None:
        styles.classes(rules)(layer)
        doubt = QgsRuleBasedRenderer.Rule(
            _hatching(layer),
            0,
            0,
            '"class_min" <> "class_max"',
            tr("The class depends on depth or water"),
        )
        layer.renderer().rootRule().insertChild(len(order), doubt)

    return apply


def _hatching(layer: QgsVectorLayer) -> Any:
    if layer.geometryType() != QgsWkbTypes.GeometryType.PolygonGeometry:
        return styles.symbol(layer, "#30363d", 0.3, dashed=True)
    return QgsFillSymbol.createSimple(
        {"color": "#30363d", "style": "b_diagonal", "outline_style": "no"}
    )
