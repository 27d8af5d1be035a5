"""How probabilities of failure look on the map, at rest and in time."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsVectorLayer

from ....engine.text import tr
from ... import styles

_COLOURS = (styles.BLUE, styles.YELLOW, styles.ORANGE, styles.RED)
_BREAKS = (0.001, 0.01, 0.1)
_LABEL = (
    "CASE WHEN pf >= 0.001 THEN 'Pf = ' || format_number(pf, 3) WHEN pf >= 0 THEN 'Pf < 0.001' END"
)


def probability() -> styles.Style:
    return styles.graded("pf", "Pf", _BREAKS, _COLOURS, label=_LABEL)


def peak_rate(alarm: float) -> styles.Style:
    label = 'format_number("peak_rate", 1)'
    breaks = (alarm / 4, alarm / 2, alarm)
    return styles.graded("peak_rate", tr("Peak rise"), breaks, _COLOURS, label=label)


def storm() -> styles.Style:
    """Pf in colour and the alarm in a colour of its own, each row from its time to the next."""
    calm = '"alarm" = 0 AND "pf" '
    rules = [
        (f"{calm}< 0.01", "Pf < 0.01", styles.BLUE),
        (f'{calm}>= 0.01 AND "pf" < 0.1', "0.01 ≤ Pf < 0.1", styles.YELLOW),
        (f'{calm}>= 0.1 AND "pf" < 0.5', "0.1 ≤ Pf < 0.5", styles.ORANGE),
        (f"{calm}>= 0.5", "Pf ≥ 0.5", styles.RED),
        ('"alarm" = 1', tr("Alarm"), "#a01ac0"),
    ]
    dress = styles.classes(rules, label=_LABEL)

    def apply(layer: QgsVectorLayer) -> None:
        dress(layer)
        temporal: Any = layer.temporalProperties()
        # Not from the fields themselves: a GeoPackage compares those as text, and 01:00:00 then
        # comes before 01:00:00.000. A Shapefile holds its times as text, with slashes.
        is_text = not layer.fields().field("time").isDateOrTime()
        as_time = "to_datetime(replace(\"{}\", '/', '-'))" if is_text else 'to_datetime("{}")'
        temporal.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
        temporal.setStartExpression(as_time.format("time"))
        temporal.setEndExpression(as_time.format("time_end"))
        temporal.setIsActive(True)

    return apply
