"""How the rasters of a slide's surfaces look."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsColorRampShader,
    QgsLineSymbol,
    QgsRasterContourRenderer,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ..engine.arrays import round_step
from ..engine.report.charts import canvas
from .styles import Style


def contoured(what: str, low: float, high: float) -> Style:
    """Contour lines of the "slip" or the "water", and filled contours of the "thickness"."""
    span = max(high - low, 0.1)

    def lines(layer: QgsRasterLayer) -> None:
        colour = canvas.SLIP if what == "slip" else canvas.WATER
        renderer, step = QgsRasterContourRenderer(layer.dataProvider()), round_step(span / 15)
        renderer.setContourInterval(step)
        renderer.setContourIndexInterval(5 * step)
        renderer.setDownscale(1)
        thin, bold = (
            QgsLineSymbol.createSimple({"color": colour, "width": w}) for w in ("0.15", "0.4")
        )
        renderer.setContourSymbol(thin)
        renderer.setContourIndexSymbol(bold)
        layer.setRenderer(renderer)

    def bands(layer: QgsRasterLayer) -> None:
        step = round_step(span / 6)
        tops = step * np.arange(1, np.ceil(high / step + 1e-6) + 1)
        ramp, shader = QgsColorRampShader(0, float(tops[-1])), QgsRasterShader()
        ramp.setColorRampType(QgsColorRampShader.Type.Discrete)
        ramp.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(
                    top, _warm(top / tops[-1]), f"{top - step:g} – {top:g} m"
                )
                for top in tops.tolist()
            ]
        )
        shader.setRasterShaderFunction(ramp)
        layer.setRenderer(QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader))
        layer.renderer().setClassificationMin(0)
        layer.renderer().setClassificationMax(float(tops[-1]))
        layer.renderer().setOpacity(0.65)

    return bands if what == "thickness" else lines


def _warm(share: float) -> QColor:
    stops = np.array([QColor(name).getRgb()[:3] for name in canvas.THICKNESS])
    return QColor(*(int(np.interp(share, (0, 0.5, 1), part)) for part in stops.T))
