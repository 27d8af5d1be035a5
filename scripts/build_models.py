"""Write resources/models from the toolbox's own parameters.

Run it with the oldest supported QGIS, whose files every later one reads.
"""

import os
import sys
import tempfile
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameters,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF, QSizeF

ROOT = Path(__file__).resolve().parent.parent
# Not for numbers, which the dialog would then fill with 0.
REQUIRED = {"flags": 0}
IN_VIEW = {"flags": 8}  # optional, and not among the advanced ones
ROW = 50


class Builder:
    """Steps run down the middle, with their inputs on the left and their outputs on the right."""

    def __init__(self, title):
        self.model = QgsProcessingModelAlgorithm(title, "Suberi")
        self.top, self.order = 60, []

    def step(self, name, algorithm_id, inputs, links, outputs):
        """`inputs`, with any changes, are the model's; `links` are (step, output) or formulas."""
        from suberi.ui.processing.models import fill_defaults

        child = QgsProcessingModelChildAlgorithm(f"suberi:{algorithm_id}")
        algorithm = child.algorithm()
        child.setChildId(name)
        child.setDescription(algorithm.displayName())
        new = [key for key in inputs if key not in self.order]
        height = ROW * max(len(new), len(outputs) + 1)
        child.setPosition(QPointF(560, self.top + (height - ROW) / 2))
        child.setSize(QSizeF(280, 30))
        for row, key in enumerate(new):
            self._add_input(algorithm.parameterDefinition(key), inputs[key], self.top + ROW * row)
        for key in inputs:
            child.addParameterSources(key, [Source.fromModelParameter(key)])
        for key, link in links.items():
            linked = isinstance(link, tuple)
            source = Source.fromChildOutput(*link) if linked else Source.fromExpression(link)
            child.addParameterSources(key, [source])
        first = child.position().y() - ROW * (len(outputs) - 1) / 2
        child.setModelOutputs(
            {key: self._output(name, key, first + ROW * row) for row, key in enumerate(outputs)}
        )
        fill_defaults(child)
        self.model.addChildAlgorithm(child)
        self.top += height + 20

    def save(self, file_name):
        for step in self.model.childAlgorithms().values():
            for (source,) in step.parameterSources().values():
                self._require(source.outputChildId(), source.outputName())
        self.model.setParameterOrder(self.order)
        self.model.updateDestinationParameters()
        valid, problems = self.model.validate()
        if not valid or not self.model.toFile(str(ROOT / "resources" / "models" / file_name)):
            raise SystemExit(f"{file_name}: {problems}")

    def _require(self, step, key):
        """An output that a later step reads cannot be skipped."""
        if step and key in self.model.childAlgorithm(step).modelOutputs():
            self.model.childAlgorithm(step).modelOutput(key).setMandatory(True)

    def _add_input(self, original, changes, y):
        # The map leaves out whether a number is data-defined, which a model cannot store.
        # The metadata marks alternatives in the step's own dialog.
        definition = QgsProcessingParameters.parameterFromVariantMap(
            {**original.toVariantMap(), "metadata": {}, **changes}
        )
        component = QgsProcessingModelParameter(definition.name())
        component.setPosition(QPointF(170, y))
        component.setSize(QSizeF(280, 30))
        self.model.addModelParameter(definition, component)
        self.order.append(definition.name())

    @staticmethod
    def _output(step, key, y):
        output = QgsProcessingModelOutput(key, key)
        output.setChildId(step)
        output.setChildOutputName(key)
        output.setPosition(QPointF(920, y))
        return output


def same(*names):
    return {name: {} for name in names}


def from_boreholes(title):
    """Up to the water and the slip. Also gives the inputs and the links that later steps share."""
    build = Builder(title)
    logs = same("BOREHOLES", "COLLAR_FIELD", "WATER_FIELD") | {"SLIP_FIELD": REQUIRED}
    logs |= same("MAX_OFFSET")
    sections = {"SECTIONS": ("sections", "OUTPUT")}
    wet = {**sections, "WATER": ("surfaces", "WATER_OUTPUT")}
    build.step("sections", "buildsections", same("LINES", "DEM", "Z_UNIT"), {}, ["OUTPUT"])
    build.step(
        "surfaces",
        "boreholesurfaces",
        logs | same("CROWN", "TOE"),
        sections,
        ["WATER_OUTPUT", "REPORT"],
    )
    return build, logs, wet


def boreholes_to_anchors():
    build, logs, wet = from_boreholes("Lines and boreholes → back analysis → anchors")
    build.step(
        "back",
        "backanalysis",
        logs | same("GAMMA", "F0", "METHOD", "COHESION"),
        {**wet, "SLIPS": ("surfaces", "SLIPS_OUTPUT"), "PROCEDURE": "3"},
        ["REPORT"],
    )
    build.step(
        "anchors",
        "designanchors",
        logs
        | same("GAMMA", "METHOD", "PLANNED_FS")
        | {"ROWS": {"default": 4, **REQUIRED}}
        | same("ANGLE", "SPACING", "FIRST_HEAD", "LAST_HEAD", "SKIN_FRICTION"),
        {**wet, "SLIPS": ("back", "OUTPUT")},
        ["OUTPUT", "REPORT"],
    )
    build.save("boreholestoanchors.model3")


def boreholes_to_seismic_check():
    build, logs, wet = from_boreholes("Lines and boreholes → back analysis → seismic check")
    build.step(
        "back",
        "backanalysis",
        logs | same("GAMMA", "F0", "METHOD"),
        {**wet, "SLIPS": ("surfaces", "SLIPS_OUTPUT")},
        ["REPORT"],
    )
    build.step(
        "check",
        "seismicphip",
        logs | same("GAMMA", "PGA", "PGA_UNIT"),
        {**wet, "SLIPS": ("back", "OUTPUT"), "F0": "coalesce(@F0, 1)"},
        ["OUTPUT", "REPORT"],
    )
    build.save("boreholestoseismiccheck.model3")


def shakemap_to_hazard_map():
    build = Builder("Inventory and ShakeMap → hazard map")
    build.step("shaking", "importshaking", {"INPUT": REQUIRED}, {}, ["RASTER_OUTPUT"])
    build.step(
        "screen",
        "screenlandslides",
        same("LANDSLIDES", "DEM", "Z_UNIT", "DEPTH", "WATER_RATIO", "GAMMA", "PHI_P")
        | {"F0": IN_VIEW}
        | same("DISPLACEMENT_MODEL", "MOVED_FIELD", "WATER_SPREAD"),
        {"PGA_RASTER": ("shaking", "RASTER_OUTPUT"), "MAGNITUDE": ("shaking", "MAGNITUDE")},
        ["OUTPUT", "REPORT"],
    )
    build.save("shakemaptohazardmap.model3")


def main():
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "suberi").symlink_to(ROOT)
        sys.path.insert(0, folder)
        application = QgsApplication([], False, folder)
        application.initQgis()
        from suberi.ui.processing.provider import SuberiProvider

        provider = SuberiProvider()
        application.processingRegistry().addProvider(provider)
        boreholes_to_seismic_check()
        boreholes_to_anchors()
        shakemap_to_hazard_map()
    # QGIS can crash while Python takes it apart.
    os._exit(0)


if __name__ == "__main__":
    main()
