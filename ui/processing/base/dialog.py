"""What an algorithm's dialog shows first, and how it marks what must be given."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import QgsProcessingParameterDefinition

from ....engine.text import tr

_ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced


class Dialog(NamedTuple):
    """Names of parameters, with spaces between.

    `first` are shown in that order, and all other inputs go under Advanced; without it, each
    keeps its own place. The rest name those that QGIS would call optional, although they are not.
    """

    first: str = ""
    required: str = ""
    one_of: str = ""
    unless_in_layer: str = ""
    two_of: str = ""

    def arranged(self, parameters: Sequence[Any]) -> list[Any]:
        by_name = {parameter.name(): parameter for parameter in parameters}
        for names, mark in (
            (self.required, tr("required")),
            (self.one_of, tr("one of these is required")),
            (self.two_of, tr("two of these are required")),
            (self.unless_in_layer, tr("required unless a layer has it")),
        ):
            for name in names.split():
                wrapper = {"class": f"{__name__}.{MarkedWidget.__name__}", "mark": mark}
                by_name[name].setMetadata({"widget_wrapper": wrapper})
        first = [by_name.pop(name) for name in self.first.split()]
        for parameter in first:
            parameter.setFlags(parameter.flags() & ~_ADVANCED)
        for parameter in by_name.values():
            if first and not parameter.isDestination():
                parameter.setFlags(parameter.flags() | _ADVANCED)
        return [*first, *by_name.values()]


class MarkedWidget:
    """QGIS's own widget, with a mark in place of “[optional]”.

    The parameter has to stay optional: a required number cannot be empty, and would start at its
    least value, which passes for an answer.
    """

    def __new__(cls, parameter: Any, dialog: Any, row: int, column: int, mark: str) -> Any:
        from processing.gui.wrappers import WidgetWrapperFactory

        metadata = parameter.metadata()
        parameter.setMetadata({})
        try:
            wrapper = WidgetWrapperFactory.create_wrapper(parameter, dialog, row, column)
        finally:
            parameter.setMetadata(metadata)
        # The batch dialog has no labels, and the model designer makes its own.
        label = wrapper.createWrappedLabel() if hasattr(wrapper, "createWrappedLabel") else None
        if label is not None:
            label.setText(f"{parameter.description()} [{mark}]")
            wrapper.marked_label = label  # the dialog takes it later
        return wrapper
