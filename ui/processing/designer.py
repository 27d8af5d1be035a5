"""An entry in the toolbox's context menu, whose own “Edit Model” is for users' models alone.

From QGIS 4.4 the menu and the Designer are in C++; before, they are the Processing plugin's.
"""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis import gui
from qgis.core import QgsProcessingModelAlgorithm
from qgis.PyQt.QtGui import QIcon

from ...engine.text import tr
from ..resources import ICON
from .models import MODEL_IDS, read_model

_IS_NATIVE = hasattr(gui, "QgsProcessingToolboxContextAction")
if _IS_NATIVE:
    ContextAction = gui.QgsProcessingToolboxContextAction
else:
    from processing.gui.ContextAction import ContextAction  # type: ignore[no-redef]
    from processing.gui.ProviderActions import ProviderContextMenuActions


class DesignerAction(ContextAction):  # type: ignore[misc,valid-type]
    def __init__(self) -> None:
        title = tr("Open a Copy in the Model Designer…")
        if _IS_NATIVE:
            super().__init__(title)
        else:
            super().__init__()
            self.name = title
        self._dialog: Any = None

    @classmethod
    def install(cls) -> DesignerAction:
        action = cls()
        if _IS_NATIVE:
            gui.QgsGui.processingGuiRegistry().registerProviderToolboxContextAction(
                "suberi", action
            )
        else:
            ProviderContextMenuActions.registerProviderContextMenuActions([action])
        return action

    def remove(self) -> None:
        if _IS_NATIVE:
            gui.QgsGui.processingGuiRegistry().deregisterProviderToolboxContextActions("suberi")
            return
        # Processing may have been unloaded first, and have emptied its menu.
        with suppress(ValueError):
            ProviderContextMenuActions.deregisterProviderContextMenuActions([self])

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def isCompatibleWithAlgorithm(self, provider_id: str, algorithm_name: str) -> bool:
        return provider_id == "suberi" and algorithm_name in MODEL_IDS

    def trigger(self, context: Any) -> None:
        self._open(context.algorithmName())

    # The same two, as QGIS asks them before 4.4.
    def isEnabled(self) -> bool:
        item = self.itemData
        is_model = isinstance(item, QgsProcessingModelAlgorithm)
        return is_model and self.isCompatibleWithAlgorithm(item.id().split(":")[0], item.name())

    def execute(self) -> Any:
        return self._open(self.itemData.name())

    def _open(self, model_id: str) -> Any:
        copy = read_model(QgsProcessingModelAlgorithm(), model_id)
        # Saving then asks for a place, and leaves the plugin's own file alone.
        copy.setSourceFilePath("")
        try:
            from processing.modeler.ModelerDialog import ModelerDialog
        except ImportError:
            self._dialog = gui.QgsModelDesignerDialog()
            self._dialog.setModel(copy)
        else:
            self._dialog = ModelerDialog.create(copy)
        self._dialog.show()
        self._dialog.activate()
        return self._dialog
