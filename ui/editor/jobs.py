"""Give the toolbox one section as it stands, and run an algorithm in the background."""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...engine.errors import InputError
from ...engine.text import tr
from ..layers.settings import SETTINGS
from ..layers.store_import import STORED_BOREHOLES
from .drawing import FIT_METHOD
from .state import EditorState


def scratch_folder() -> Path:
    """A new folder, which QGIS removes when it closes."""
    return Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder()))


def filled_parameters(state: EditorState, algorithm: Any) -> dict[str, Any]:
    """The section and its current slip with their unsaved edits, as layers in memory."""
    store, drawing = state.opened()
    slip, takes_slips = state.slip, algorithm.parameterDefinition("SLIPS")
    if slip is None and takes_slips and not takes_slips.checkValueIsAcceptable(None):
        raise InputError(tr("Draw a slip surface first."))
    chosen = {
        **drawing.stored,
        "slips": [each for each in drawing.stored["slips"] if slip and each.id() == slip.fid],
        "survey": [],
        "boreholes": [log.feature for log in drawing.logs],
    }
    # An empty layer is left out: one that matches no section would stop the run.
    values = {table.upper(): store.extract(table, some) for table, some in chosen.items() if some}
    values.update({each.parameter: drawing.settings[key] for key, each in SETTINGS.items()})
    if drawing.logs:
        names = ("NAME_FIELD", "COLLAR_FIELD", "WATER_FIELD", "SLIP_FIELD")
        values.update(zip(names, STORED_BOREHOLES))
    strength = state.strength
    # A slip's residual strength is not that of the hill, and the strata's own come first.
    has_soil = any(stratum.phi is not None or stratum.power for stratum in drawing.site.strata)
    if (
        (slip is None or not takes_slips)
        and not has_soil
        and not (slip and slip.values[FIT_METHOD])
    ):
        values.update(COHESION=strength["c"], PHI=strength["phi"])
    if algorithm.name() in ("backanalysis", "fitstrength"):
        values.update(F0=strength["f0"])
    return {
        name: value
        for name, value in values.items()
        if value is not None and algorithm.parameterDefinition(name)
    }


def on_disk(parameters: dict[str, Any], state: EditorState) -> dict[str, Any]:
    """A toolbox dialog lists only files and the project's layers, so the copies become files."""
    folder, moved = scratch_folder(), dict(parameters)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerOptions = "GPKG", ["SPATIAL_INDEX=NO"]
    for name, layer in parameters.items():
        if isinstance(layer, QgsVectorLayer):
            moved[name] = str(folder / f"{name.lower()}.gpkg")
            failed, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
                layer, moved[name], state.project.transformContext(), options
            )
            if failed != QgsVectorFileWriter.WriterError.NoError:
                raise InputError(
                    tr("The output {name} cannot be written: {reason}").format(
                        name=moved[name], reason=reason
                    )
                )
    return moved


class _Errors(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)


class Job:
    """One run. `done` is called on the main thread, unless the job was cancelled."""

    # The task uses a job's context and layers to its end, even after the editor has let go.
    _running: ClassVar[list[Job]] = []

    def __init__(
        self,
        state: EditorState,
        algorithm: Any,
        parameters: dict[str, Any],
        done: Callable[[Job], None],
    ) -> None:
        self.algorithm, self.parameters = algorithm, {**parameters, "OUTPUT": "memory:"}
        self.output: Any = None
        self._done: Callable[[Job], None] | None = done
        self._context, self._feedback = QgsProcessingContext(), _Errors()
        self._context.setTransformContext(state.project.transformContext())
        self._task = QgsProcessingAlgRunnerTask(
            algorithm, self.parameters, self._context, self._feedback
        )
        self._task.executed.connect(self._executed)
        self._running.append(self)
        QgsApplication.taskManager().addTask(self._task)

    @property
    def error(self) -> str:
        """Why there is no `output`."""
        errors = self._feedback.errors
        return errors[0].strip() if errors else tr("Cancelled. No result was written.")

    def cancel(self) -> None:
        self._done = None
        self._feedback.cancel()

    def _executed(self, succeeded: bool, results: dict[str, Any]) -> None:
        self._running.remove(self)
        if succeeded:
            self.output = self._context.takeResultLayer(results["OUTPUT"])
        if self._done is not None:
            self._done(self)
