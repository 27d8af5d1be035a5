"""How screened landslides look on the map."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFillSymbol, QgsRuleBasedRenderer, QgsVectorLayer, QgsWkbTypes

from ....engine.screening import LABELLED_RANKS, HazardClass, Screening, Shade, shades_of
from ....engine.text import tr
from ... import styles


def hazard_style(screening: Screening) -> styles.Style:
    """The report's colours, with patterns where the class is in doubt or does not apply."""
    rules = [(_condition(shade), shade.label, shade.colour) for shade in shades_of(screening)]
    outside = HazardClass.OUTSIDE_CALIBRATION
    patterns = [
        (f"\"class\" = '{outside.code}'", outside.label(screening.plan.band), "dense6"),
        ('"class_min" <> "class_max"', tr("The class depends on depth or water"), "b_diagonal"),
    ]
    label = f'if("rank" <= {LABELLED_RANKS}, "rank", NULL)' if len(screening.ranked) > 1 else ""

    def apply(layer: QgsVectorLayer) -> None:
        styles.classes(rules, label=label)(layer)
        for place, (condition, text, pattern) in enumerate(patterns, start=len(rules)):
            rule = QgsRuleBasedRenderer.Rule(_overlay(layer, pattern), 0, 0, condition, text)
            layer.renderer().rootRule().insertChild(place, rule)

    return apply


def _condition(shade: Shade) -> str:
    terms = [
        '"{}" IN ({})'.format(name, ", ".join(f"'{code}'" for code in codes))
        for name, codes in shade.codes.items()
    ]
    if shade.ranks is not None:
        terms.append('"rank" >= {} AND "rank" <= {}'.format(*shade.ranks))
    return " AND ".join(terms)


def _overlay(layer: QgsVectorLayer, pattern: str) -> Any:
    colour = "#30363d"
    if layer.geometryType() != QgsWkbTypes.GeometryType.PolygonGeometry:
        return styles.symbol(layer, colour, 0.3, dashed=pattern == "b_diagonal")
    return QgsFillSymbol.createSimple({"color": colour, "style": pattern, "outline_style": "no"})
