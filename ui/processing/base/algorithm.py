"""The base of every algorithm."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException
from qgis.PyQt.QtGui import QIcon

from ....engine.errors import SuberiError
from ....engine.text import tr
from ...libraries import explaining_missing_libraries
from ...resources import ICON
from .destinations import advice_on_rasters
from .dialog import Dialog
from .labels import with_labels
from .run import Run


class SuberiAlgorithm(QgsProcessingAlgorithm):
    """Subclasses give `ID`, `GROUP`, `displayName`, `about`, `inputs` and `execute`."""

    ID = ""
    GROUP = ""  # sections, stability, design, seismic, reliability, three_d or exchange
    DIALOG = Dialog()

    def about(self) -> Sequence[str]:
        """The help, as plain paragraphs."""
        raise NotImplementedError

    def inputs(self) -> Sequence[Any]:
        """The parameters, outputs included, from the functions of `parameters`."""
        raise NotImplementedError

    def execute(self, run: Run) -> None:
        """Do the work. A `SuberiError` stops the run with its message."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return {
            "sections": tr("Sections"),
            "stability": tr("Stability"),
            "design": tr("Countermeasures"),
            "seismic": tr("Earthquakes"),
            "reliability": tr("Reliability"),
            "three_d": tr("Three dimensions"),
            "exchange": tr("Import and export"),
        }[self.GROUP]

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def shortHelpString(self) -> str:
        return "".join(f"<p>{escape(paragraph, quote=False)}</p>" for paragraph in self.about())

    def createInstance(self) -> SuberiAlgorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in self.DIALOG.arranged(self.inputs()):
            self.addParameter(parameter)

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        """QGIS says only that a number is incorrect; this says what it may be."""
        for definition in self.parameterDefinitions():
            value = parameters.get(definition.name())
            if definition.type() != "number" or not isinstance(value, (int, float, str)):
                continue
            if not definition.checkValueIsAcceptable(value, context):
                text = tr(
                    "“{label}” ({name}) is {value}. Give a number from {least:g} to {most:g}."
                    " {help}"
                )
                return False, text.format(
                    label=definition.description(),
                    name=definition.name(),
                    value=value,
                    least=definition.minimum(),
                    most=definition.maximum(),
                    help=definition.help(),
                )
        valid, message = super().checkParameterValues(parameters, context)
        return valid, message if valid else advice_on_rasters(self, parameters, context) or message

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        run = _LabelledRun(self, parameters, context, feedback)
        try:
            with explaining_missing_libraries():
                run.check_before_work()
                self.execute(run)
        except SuberiError as error:
            raise QgsProcessingException(with_labels(str(error), self)) from None
        return run.results


class _LabelledRun(Run):
    def warn(self, message: str) -> None:
        super().warn(with_labels(message, self.algorithm))
