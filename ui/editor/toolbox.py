"""The editor's way into the toolbox: dialogs, one-step runs, and what they found."""

from __future__ import annotations

import shutil
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingUtils
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSignal
from qgis.utils import OverrideCursor, plugins

from ...engine.errors import InputError
from ...engine.text import tr
from ..whole_files import write_whole
from . import commands
from .drawing import LINE_TABLES
from .findings import ANALYSES, Finding, read_finding, sizing_finding
from .jobs import Job, filled_parameters, on_disk, scratch_folder
from .lines import Line
from .sizing import size_to_plan, summary
from .state import EditorState


def _algorithm(name: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"suberi:{name}")


def offered_algorithms() -> list[Any]:
    return [found for found in map(_algorithm, (*ANALYSES, "exportdxf")) if found is not None]


class Toolbox(QObject):
    """A result is shown only while the section is as it was when the run was given it."""

    changed = pyqtSignal()

    def __init__(self, state: EditorState) -> None:
        super().__init__()
        self._state = state
        self._job: Job | None = None
        self.dialogs: list[Any] = []
        self._finding: tuple[Any, Finding, str] | None = None  # stamp, finding, HTML report
        self._report: tuple[Any, str] | None = None  # fingerprint, path
        state.changed.connect(self.changed)

    @property
    def is_busy(self) -> bool:
        return self._job is not None

    @property
    def finding(self) -> Finding | None:
        return self._finding[1] if self._finding and self._finding[0] == self._state.stamp else None

    @property
    def report(self) -> str | None:
        """The report, while the section is as it was then."""
        stamp = self._state.stamp
        return self._report[1] if self._report and stamp and self._report[0] == stamp[0] else None

    @property
    def links(self) -> list[tuple[str, QUrl]]:
        pages = self._finding[2] if self._finding and self.finding else ""
        named = (
            (tr("Open {name}").format(name=Path(self.report or "").name), self.report),
            (tr("Open the details of this run"), pages),
        )
        return [(text, QUrl.fromLocalFile(path)) for text, path in named if path]

    def close(self) -> None:
        self.stop()
        for dialog in self.dialogs:
            if not sip.isdeleted(dialog):
                dialog.algorithmFinished.disconnect()
                dialog.close()

    def stop(self) -> None:
        if self._job is not None:
            self._job.cancel()
            self._job = None
            self.changed.emit()

    def open_dialog(self, name: str) -> Any:
        try:
            from processing import createAlgorithmDialog
        except ImportError:
            raise InputError(
                tr("The Processing plugin is off. Turn it on in the plugin manager.")
            ) from None
        state, algorithm = self._state, _algorithm(name)
        parameters = on_disk(filled_parameters(state, algorithm), state)
        dialog, stamp = createAlgorithmDialog(algorithm, parameters), state.stamp
        viewer: Any = getattr(plugins.get("processing"), "resultsDock", None)
        was_hidden = viewer is not None and not viewer.isVisible()

        def finished(succeeded: bool, results: dict[str, Any]) -> None:
            if not succeeded or name not in ANALYSES:
                return
            outputs = {
                key: QgsProcessingUtils.mapLayerFromString(results.get(key) or "", dialog.context)
                for key in ("OUTPUT", "STRATA_OUTPUT")
            }
            used = dialog.createProcessingParameters()
            # With other layers chosen in the dialog, the result is not this section's.
            ours = all(
                str(used.get(key) or "").split("|")[0] == parameters.get(key, "")
                for key in ("SECTIONS", "CASES", *map(str.upper, LINE_TABLES))
            )
            if outputs["OUTPUT"] is not None and ours:
                with state.attempt():
                    self._show(stamp, algorithm, outputs, used, results.get("REPORT") or "")
                    if was_hidden:
                        # It would take the chart's room, and the editor links to the report.
                        viewer.hide()

        dialog.algorithmFinished.connect(finished)
        self.dialogs = [*(old for old in self.dialogs if not sip.isdeleted(old)), dialog]
        dialog.show()
        return dialog

    def size(self, line: Line) -> None:
        """“Size to Fp”, whose checks and new slip are then shown like those of a run."""
        state = self._state
        with OverrideCursor(Qt.CursorShape.WaitCursor):
            design = size_to_plan(state, line)
        self._finding = (state.stamp, sizing_finding(design, state.opened()[1]), "")
        self.changed.emit()
        state.tell([summary(design), *design.warnings])

    def adopt(self) -> None:
        state, finding = self._state, self.finding
        if finding is None or self._finding is None or not finding.offer:
            return
        if finding.surface is not None:
            commands.put_line(state, finding.surface, finding.settings)
        else:
            commands.set_values(state, {**finding.settings, **finding.values}, finding.strata)
        self._finding = None
        self.changed.emit()

    def write_report(
        self, paths: Mapping[str, str], key: str | None = None, dem: Any = None
    ) -> None:
        """By “Analyse a study”, on a copy that has the unsaved edits. `paths` are by output."""
        state, folder = self._state, scratch_folder()
        (store, drawing), drafts = (
            state.opened(),
            {n: folder / Path(p).name for n, p in paths.items()},
        )
        study = folder / "study" / Path(store.path).name
        study.parent.mkdir()
        store.snapshot(str(study))

        def deliver(job: Job) -> None:
            for name, path in paths.items():
                write_whole(Path(path), partial(shutil.copyfile, drafts[name]))
            self._report = (drawing.fingerprint, next(iter(paths.values())))
            names = ", ".join(Path(path).name for path in paths.values())
            state.tell([tr("The report is saved as {name}.").format(name=names)])

        given = {"STUDY": str(study), "SECTION": key, "DEM": dem and dem.source()}
        self._start(
            "analysestudy", {**given, **{n: str(path) for n, path in drafts.items()}}, deliver
        )

    def _start(self, name: str, parameters: dict[str, Any], then: Callable[[Job], None]) -> None:
        def done(job: Job) -> None:
            self._job = None
            with self._state.attempt():
                if job.output is None:
                    raise InputError(job.error)
                then(job)
            self.changed.emit()

        self.stop()
        self._job = Job(self._state, _algorithm(name), parameters, done)
        self.changed.emit()

    def _show(self, stamp: Any, algorithm: Any, outputs: Any, used: Any, pages: str = "") -> None:
        drawing = self._state.drawing
        if drawing is None or stamp != self._state.stamp:
            raise InputError(
                tr(
                    "The section has changed since “{name}” was given it, so the result is not "
                    "shown. Start it again from the editor."
                ).format(name=algorithm.displayName())
            )
        self._finding = (stamp, read_finding(algorithm, outputs, used, drawing), pages)
        self.changed.emit()
