"""How result layers look. A `Style` is a function that dresses a layer."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)

from ..engine.report.charts import canvas
from ..engine.seismic import CALIBRATED_BAND
from ..engine.text import tr

Style = Callable[[QgsVectorLayer], None]

RED, ORANGE, YELLOW, BLUE, GREY = "#c1272d", "#f08a3c", "#f2cf5b", "#3f87bd", "#a5adb5"


def symbol(layer: QgsVectorLayer, colour: str, width: float = 0.8, dashed: bool = False) -> Any:
    """A symbol that suits the layer's geometry; `width` is that of a line, in millimetres."""
    kind = layer.geometryType()
    if kind == QgsWkbTypes.GeometryType.PointGeometry:
        return QgsMarkerSymbol.createSimple(
            {"color": colour, "outline_color": "white", "size": "3"}
        )
    if kind == QgsWkbTypes.GeometryType.PolygonGeometry:
        fill = QgsFillSymbol.createSimple({"color": colour, "outline_color": colour})
        fill.setOpacity(0.8)
        return fill
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(width), "line_style": "dash" if dashed else "solid"}
    )


def plain(colour: str, width: float = 0.6, *, dashed: bool = False, label: str = "") -> Style:
    """One symbol, and a label from an expression."""

    def apply(layer: QgsVectorLayer) -> None:
        layer.setRenderer(QgsSingleSymbolRenderer(symbol(layer, colour, width, dashed)))
        _label(layer, label)

    return apply


def outlined(colour: str) -> Style:
    """Polygons through which the map shows."""

    def apply(layer: QgsVectorLayer) -> None:
        look = symbol(layer, colour, 0.6)
        if isinstance(look, QgsFillSymbol):
            look = QgsFillSymbol.createSimple(
                {"style": "no", "outline_color": colour, "outline_width": "0.6"}
            )
        layer.setRenderer(QgsSingleSymbolRenderer(look))

    return apply


def classes(rules: Sequence[tuple[str, str, str]], *, label: str = "") -> Style:
    """(filter, legend text, colour) for each class. What matches none is grey."""

    def apply(layer: QgsVectorLayer) -> None:
        root = QgsRuleBasedRenderer.Rule(None)
        for condition, text, colour in [*rules, ("ELSE", tr("No result"), GREY)]:
            rule = QgsRuleBasedRenderer.Rule(symbol(layer, colour, 1.2), 0, 0, condition, text)
            root.appendChild(rule)
        layer.setRenderer(QgsRuleBasedRenderer(root))
        _label(layer, label)

    return apply


def graded(
    field: str, name: str, breaks: Sequence[float], colours: Sequence[str], *, label: str = ""
) -> Style:
    """Classes of a number, called `name` in the legend, with one more colour than breaks."""
    rules = [(f'"{field}" < {breaks[0]}', f"{name} < {breaks[0]:g}")]
    for low, high in zip(breaks, breaks[1:]):
        rules.append((f'"{field}" >= {low} AND "{field}" < {high}', f"{low:g} ≤ {name} < {high:g}"))
    rules.append((f'"{field}" >= {breaks[-1]}', f"{name} ≥ {breaks[-1]:g}"))
    return classes([(*rule, colour) for rule, colour in zip(rules, colours)], label=label)


def sections() -> Style:
    return plain(canvas.GROUND, 0.4, label='"section_id"')


def slips(label: str = "") -> Style:
    return plain(canvas.SLIP, 1.0, label=label)


def water() -> Style:
    return plain(canvas.WATER, 0.5, dashed=True)


def works(table: str) -> Style:
    """Of supports, earthworks, drains or forces. Those on one line are set beside each other."""
    colour, offset = {
        "supports": (canvas.SUPPORT, 1.6),
        "earthworks": (canvas.EARTH, -1.8),
        "drains": (canvas.DRAIN, -3.4),
        "forces": (canvas.INK, 0),
    }[table]

    def apply(layer: QgsVectorLayer) -> None:
        look = symbol(layer, colour, 0.6 if table == "supports" else 1.3)
        if isinstance(look, QgsLineSymbol):
            look.symbolLayer(0).setOffset(offset)
        if table == "supports":
            # Seen from above, a pile is a point.
            heads = QgsGeometryGeneratorSymbolLayer.create(
                {"geometryModifier": "start_point($geometry)", "SymbolType": "Marker"}
            )
            heads.setSubSymbol(
                QgsMarkerSymbol.createSimple(
                    {"color": colour, "outline_color": "white", "size": "2.2"}
                )
            )
            look.appendSymbolLayer(heads)
        layer.setRenderer(QgsSingleSymbolRenderer(look))

    return apply


def safety_factor(field: str = "fs") -> Style:
    label = f"'{tr('F')} = ' || format_number(\"{field}\", 3)"
    return graded(field, tr("F"), (1.0, 1.2, 1.5), (RED, ORANGE, YELLOW, BLUE), label=label)


def limiting_angle() -> Style:
    return graded("phi_p_lim", "φp", CALIBRATED_BAND, (BLUE, YELLOW, RED))


def _label(layer: QgsVectorLayer, expression: str) -> None:
    if not expression:
        return
    text = QgsTextFormat()
    text.setSize(9)
    text.buffer().setEnabled(True)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.setFormat(text)
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        settings.placement = QgsPalLayerSettings.Placement.Line
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
