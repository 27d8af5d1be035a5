"""The models in resources/models, in the user's language, and their way into the Designer."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingParameterDefinition,
)

from ...engine.text import tr
from ..layers.attributes import has_field, plain_value
from ..resources import RESOURCES
from .base.destinations import advice_on_rasters

# The outputs that a later step reads, which must be made even if the user skips them.
_PASSED_ON = {
    "boreholestoseismiccheck": ("sections:OUTPUT", "surfaces:WATER_OUTPUT"),
    "boreholestoanchors": ("sections:OUTPUT", "surfaces:WATER_OUTPUT"),
    "shakemaptohazardmap": ("shaking:RASTER_OUTPUT",),
}
MODEL_IDS = tuple(_PASSED_ON)
# The model's input whose attributes reach the layer that a step's numbers are defined by.
_DATA_DEFINED_BY = {"SECTIONS": "LINES", "LANDSLIDES": "LANDSLIDES"}
# What “Import boreholes” writes.
_BOREHOLE_FIELDS = {"COLLAR_FIELD": "collar", "WATER_FIELD": "water_dep"}


def _words(model_id: str) -> list[str]:
    """The title, and then the paragraphs of the help."""
    if model_id == "boreholestoseismiccheck":
        return [
            tr("Lines and boreholes → back analysis → seismic check"),
            tr(
                "Builds a section along each line, draws its water table and slip from the "
                "boreholes, back-analyses c and φ, and checks the slip under the shaking by φp."
            ),
            tr(
                "Both the back analysis and the check start from F0, the factor before the "
                "earthquake. A slide with an F0 of 1 or less has no reserve, and its ky is 0."
            ),
        ]
    if model_id == "boreholestoanchors":
        return [
            tr("Lines and boreholes → back analysis → anchors"),
            tr(
                "Builds a section along each line, draws its water table and slip from the "
                "boreholes, back-analyses φ with c given or taken from the thickness, and sizes "
                "rows of anchors to the planned factor."
            ),
        ]
    return [
        tr("Inventory and ShakeMap → hazard map"),
        tr(
            "Reads the PGA and the magnitude from a ShakeMap grid.xml, and screens every outline "
            "of the inventory by φp. This ranks slides for survey; it is not design."
        ),
    ]


def read_model(model: Any, model_id: str) -> Any:
    """Load a file into `model`, and give it the present labels and help of its steps."""
    model.fromFile(str(RESOURCES / "models" / f"{model_id}.model3"))
    model.setName(_words(model_id)[0])
    for step_id in model.childAlgorithms():
        step = model.childAlgorithm(step_id)
        algorithm = step.algorithm()
        step.setDescription(algorithm.displayName())
        fill_defaults(step)
        for name in step.parameterSources():
            if (own := model.parameterDefinition(name)) is not None:
                _copy_description(algorithm.parameterDefinition(name), own, model_id)
        for name in step.modelOutputs():
            label = algorithm.parameterDefinition(name).description()
            if name == "REPORT":
                label = f"{label}: {algorithm.displayName()}"
            step.modelOutput(name).setDescription(label)
    model.updateDestinationParameters()
    return model


def fill_defaults(step: Any) -> None:
    """The Designer calls a step invalid if it leaves a required parameter to its default."""
    for definition in step.algorithm().parameterDefinitions():
        default = plain_value(definition.defaultValue())
        if definition.name() not in step.parameterSources() and default is not None:
            source = QgsProcessingModelChildParameterSource.fromStaticValue(default)
            step.addParameterSources(definition.name(), [source])


def _own_help(model_id: str) -> dict[str, str]:
    before = tr("The static factor before the earthquake. If not set, it is 1.")
    return {
        "INPUT": tr("The ShakeMap's grid.xml, or a zip that holds it."),
        "COLLAR_FIELD": tr("If not set, the field collar is used where the boreholes have it."),
        "WATER_FIELD": tr(
            "Metres below the collar; NULL if dry. If not set, the field water_dep is used. "
            "Without either, the slope is analysed dry."
        ),
        "PGA": tr("At the slide, in the unit of PGA."),
        **({} if model_id == "boreholestoanchors" else {"F0": before}),
        "ROWS": tr("They are spread evenly from the first row to the last."),
    }


def _copy_description(original: Any, own: Any, model_id: str) -> None:
    own.setDescription(original.description())
    # A step's help may speak of alternatives that the model does not offer.
    own.setHelp(_own_help(model_id).get(own.name(), original.help()))
    if own.type() == "enum":
        own.setOptions(original.options())
    layer = _DATA_DEFINED_BY.get(original.dynamicLayerParameterName())
    if layer is not None:
        own.setIsDynamic(True)
        own.setDynamicLayerParameterName(layer)
        own.setDynamicPropertyDefinition(original.dynamicPropertyDefinition())


def _is_blank(destination: Any) -> bool:
    sink = getattr(destination, "sink", None)
    return not plain_value(destination if sink is None else sink.staticValue())


class ShippedModel(QgsProcessingModelAlgorithm):
    """A model whose id stays the same in every language; QGIS would use its title."""

    def __init__(self, model_id: str) -> None:
        super().__init__()
        self._id = model_id
        read_model(self, model_id)
        for name in _PASSED_ON[model_id]:
            output = self.parameterDefinition(name)
            output.setFlags(output.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        valid, message = super().checkParameterValues(parameters, context)
        return valid, message if valid else advice_on_rasters(self, parameters, context) or message

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        skipped = (name for name in _PASSED_ON[self._id] if _is_blank(parameters.get(name)))
        temporary = dict.fromkeys(skipped, QgsProcessing.TEMPORARY_OUTPUT)
        fields = self._usual_fields(parameters, context, feedback)
        # For an input that is left out, QGIS gives a step its own default and not the model's.
        defaults = {d.name(): plain_value(d.defaultValue()) for d in self.parameterDefinitions()}
        given = {name: value for name, value in defaults.items() if value is not None}
        given.update({**parameters, **temporary, **fields})
        results = super().processAlgorithm(given, context, feedback)
        # QGIS would call the layers OUTPUT.
        for output in self.destinationParameterDefinitions():
            made = results.get(output.name())
            if isinstance(made, str) and context.willLoadLayerOnCompletion(made):
                context.layerToLoadOnCompletionDetails(made).name = output.description()
        return results

    def _usual_fields(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, str]:
        """Not the inputs' defaults, which would refuse boreholes that lack these fields."""
        if self.parameterDefinition("BOREHOLES") is None:
            return {}
        boreholes = self.parameterAsSource(parameters, "BOREHOLES", context)
        found = {}
        for name, field in _BOREHOLE_FIELDS.items():
            if boreholes is None or plain_value(parameters.get(name)):
                continue
            if has_field(boreholes, field):
                found[name] = field
                used = tr("{parameter} is not set, so the field {field} is used.")
                feedback.pushInfo(used.format(parameter=name, field=field))
            elif name == "WATER_FIELD":
                feedback.pushWarning(
                    tr("No water is used: the slope is analysed dry. Choose the water depth field.")
                )
        return found

    def name(self) -> str:
        return self._id

    def group(self) -> str:
        return tr("Models")

    def groupId(self) -> str:
        return "models"

    def shortHelpString(self) -> str:
        hint = tr("To adapt it, right-click it in the toolbox and open it in the Model Designer.")
        paragraphs = [*_words(self._id)[1:], hint]
        return "".join(f"<p>{escape(paragraph, quote=False)}</p>" for paragraph in paragraphs)

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self._id)
