"""What the editor is showing: the project's store, one section of it, and one of its slips."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.design import influence_of
from ...engine.errors import CaseError, InputError, SuberiError, present
from ...engine.methods import Stability
from ...engine.study import Spread
from ...engine.terrain import borehole_warnings
from ...engine.text import tr
from ..layers.outdated import Outdated
from ..layers.store import Store, forget_store, is_complete, store_path
from ..layers.store_file import FIRST_TABLES, TABLES
from ..libraries import explaining_missing_libraries
from .drawing import FIT_METHOD, Drawing, Outcome, read_drawing, slip_from
from .lines import Line

_SCOPE = "suberi"


class EditorState(QObject):
    """Every part of the dock draws itself from this, and changes it through `commands`."""

    changed = pyqtSignal()
    previewed = pyqtSignal()  # a line is being dragged; the store is as it was
    said = pyqtSignal()  # `message` has changed

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self.project = project
        self.store: Store | None = None
        self.keys: list[str] = []
        self.key = self.slip_name = self.case_id = self.message = ""
        self.is_fault = False
        self.picked_key: tuple[str, int] | None = None
        self.drawing: Drawing | None = None
        self.outcome = Outcome()
        self.trouble = ""  # why there is no drawing, where there should be one
        self._stored_drawing: Drawing | None = None
        self._neutral: float | None = None
        self._spread: tuple[Stability | None, Spread | None] = (None, None)
        self._observed: Outcome | None = None
        for signal, slot in self._connections():
            signal.connect(slot)
        self._adopt_project()

    def close(self) -> None:
        for signal, slot in self._connections():
            signal.disconnect(slot)
        self._let_go()

    @property
    def slip(self) -> Line | None:
        """The slip that is analysed."""
        slips = self.drawing.of("slips") if self.drawing else []
        named = (slip for slip in slips if slip.name == self.slip_name)
        picked = (slip for slip in slips if slip.key == self.picked_key)
        return next(picked, None) or next(named, slips[0] if slips else None)

    @property
    def picked(self) -> Line | None:
        """The line whose points are shown."""
        lines = self.drawing.lines if self.drawing else []
        return next((line for line in lines if line.key == self.picked_key), self.slip)

    @property
    def strength(self) -> dict[str, Any]:
        """c, phi and f0 of the slip; before there is one, those that it will start with."""
        if self.slip is not None:
            own, drawing = self.slip.values, present(self.drawing)
            seen = drawing.in_case(drawing.observed_id).case
            return {
                "c": own["c"],
                "phi": own["phi"],
                "f0": seen.f0 if seen and seen.f0 else own["f0"],
            }
        settings = self.drawing.settings if self.drawing else {}
        return {
            "c": settings.get("trial_c"),
            "phi": settings.get("trial_phi"),
            "f0": settings.get("trial_f0"),
        }

    @property
    def planned_factor(self) -> float:
        drawing = present(self.drawing)
        return (drawing.state and drawing.state.planned_factor) or drawing.settings["planned_fs"]

    @property
    def is_previewing(self) -> bool:
        return self.drawing is not self._stored_drawing

    @property
    def neutral_point(self) -> float:
        """Its chainage in the observed case, or NaN."""
        if self._neutral is None:
            stability = self.observed.stability
            self._neutral = influence_of(stability).neutral if stability else math.nan
        return self._neutral

    @property
    def observed(self) -> Outcome:
        """Of the slip as it is stored, in the observed case."""
        drawing, slip = self._stored_drawing, self.slip
        if drawing is None or slip is None:
            return Outcome()
        if self._observed is None:
            stored = next(line for line in drawing.every_line if line.key == slip.key)
            self._observed = drawing.in_case(drawing.observed_id).solve(stored)
        return self._observed

    @property
    def warnings(self) -> list[str]:
        if self.drawing is None:
            return []
        solved = self.outcome.stability or self.outcome.mass
        of_boreholes = borehole_warnings(self.drawing.ground, self.drawing.sticks)
        own = solved.warnings if solved else ()
        of_case = self.drawing.state.warnings if self.drawing.state else ()
        stability, spread = self.outcome.stability, self.spread
        return [
            *(each.message for each in self.outdated),
            *self._method_warnings(),
            *self.drawing.warnings,
            *of_case,
            *own,
            *(
                spread.warnings(stability.factor, self.planned_factor)
                if stability and spread
                else ()
            ),
            *of_boreholes,
        ]

    @property
    def spread(self) -> Spread | None:
        """F over the slip's range of strength, if it has one."""
        stability, slip = self.outcome.stability, self.slip
        if stability is None or slip is None:
            return None
        if self._spread[0] is not stability:
            try:
                limits = slip_from(slip).range
            except CaseError:
                limits = None
            spread = limits.spread(stability, self.planned_factor) if limits else None
            self._spread = stability, spread
        return self._spread[1]

    @property
    def outdated(self) -> list[Outdated]:
        return self.drawing.outdated if self.drawing else []

    @property
    def stamp(self) -> tuple[int, str, str] | None:
        """Equal for two moments at which an analysis would be given the same input."""
        if self._stored_drawing is None:
            return None
        return self._stored_drawing.fingerprint, self.slip.name if self.slip else "", self.case_id

    @property
    def lacks_layers(self) -> bool:
        return self.store is None and store_path(self.project) is not None

    def opened(self) -> tuple[Store, Drawing]:
        """The store, and the section as it is stored."""
        if self.store is None or self._stored_drawing is None:
            raise InputError(tr("There is no section yet. Draw a profile line first."))
        return self.store, self._stored_drawing

    @contextmanager
    def attempt(self) -> Iterator[None]:
        """A `SuberiError` inside is said, and the dock goes back to what is stored."""
        try:
            with explaining_missing_libraries():
                yield
        except SuberiError as error:
            self.reload()
            self.say(str(error), True)

    def tell(self, notes: Sequence[str]) -> None:
        self.say(" ".join(notes))

    def say(self, message: str, is_fault: bool = False) -> None:
        self.message, self.is_fault = message, is_fault
        self.said.emit()

    def leave(self) -> None:
        """Forget the file. Its layers stay in the project as ordinary ones."""
        self._let_go()
        forget_store(self.project)
        self._lost_layers()

    def open(self, path: str) -> None:
        """Raises `InputError`, and then keeps the store that was open."""
        store = Store(self.project, path)
        self._let_go()
        self.store = store
        store.changed.connect(self.reload)
        self.reload()
        if store.copy is not None:
            text = tr(
                "The file was brought up to date. A copy for earlier versions is kept as {name}."
            )
            self.say(text.format(name=Path(store.copy).name))
        elif not store.is_current:
            text = tr(
                "This file cannot be brought up to date, so it can take no cases or works. Make it "
                "and its folder writable, and rename any table of your own called {names}."
            )
            self.say(text.format(names=", ".join(n for n in TABLES if n not in FIRST_TABLES)))

    def show_section(self, key: str) -> None:
        self.key, self.slip_name, self.picked_key = key, "", None
        self.remember("section", key)
        self.remember("slip", "")
        self.case_id = ""
        self.reload()

    def show_case(self, case: str | None) -> None:
        self.case_id = case or ""
        self.remember("case", self.case_id)
        self._settle(self._stored_drawing)

    def pick(self, key: tuple[str, int]) -> None:
        self.picked_key = key
        if self.slip is not None:
            self.slip_name = self.slip.name
            self.remember("slip", self.slip_name)
        self._settle(self._stored_drawing)

    def preview(self, line: Line | None) -> None:
        """Solve with a line moved; None goes back to what is stored."""
        stored = self._stored_drawing
        self._show(stored.with_line(line) if stored and line else stored)
        self.previewed.emit()

    def reload(self) -> None:
        drawing = None
        self.keys = self.store.section_keys() if self.store else []
        if self.store is not None:
            self.trouble = ""
            if self.keys:
                self.key = self.key if self.key in self.keys else self.keys[0]
                try:
                    drawing = read_drawing(self.store, self.key)
                except SuberiError as error:
                    self.trouble = str(error)
        self._settle(drawing)

    def remember(self, name: str, value: str) -> None:
        """Keep a choice in the project."""
        if self.recall(name) != value:
            self.project.writeEntry(_SCOPE, name, value)

    def recall(self, name: str) -> str:
        return str(self.project.readEntry(_SCOPE, name, "")[0])

    def _method_warnings(self) -> list[str]:
        slip, stability = self.slip, self.outcome.stability
        if slip is None or stability is None:
            return []
        return stability.solver.warnings_for_fit(slip.values[FIT_METHOD])

    def _settle(self, drawing: Drawing | None) -> None:
        if drawing is not None and any(case.id == self.case_id for case in drawing.site.cases):
            drawing = drawing.in_case(self.case_id)
        self._stored_drawing, self._neutral, self._observed = drawing, None, None
        self._show(drawing)
        self.say("")
        self.changed.emit()

    def _show(self, drawing: Drawing | None) -> None:
        self.drawing = drawing
        self.outcome = drawing.solve(self.slip) if drawing else Outcome()

    def _connections(self) -> list[tuple[Any, Any]]:
        project = self.project
        return [
            (project.readProject, self._adopt_project),
            (project.cleared, self._adopt_project),
            (project.projectSaved, self._save),
            (project.layersWillBeRemoved, self._losing_layers),
            (project.layersRemoved, self._lost_layers),
        ]

    def _adopt_project(self) -> None:
        self._let_go()
        self.key, self.slip_name, self.picked_key = (
            self.recall("section"),
            self.recall("slip"),
            None,
        )
        self.case_id, path = self.recall("case"), store_path(self.project)
        try:
            if path and is_complete(self.project, path):
                self.open(path)
                return
            self._lost_layers()
        except InputError as error:
            self.trouble = str(error)
            self.reload()

    def _losing_layers(self, ids: list[str]) -> None:
        if self.store and any(layer.id() in ids for layer in self.store.layers.values()):
            self._let_go()

    def _lost_layers(self) -> None:
        """Without one of its layers a section would be solved dry or unloaded, so none is."""
        if self.store is None:
            missing = tr("A layer of the editor is missing. Click 1 to bring it back.")
            self.trouble = missing if self.lacks_layers else ""
            self.reload()

    def _save(self) -> None:
        if self.store is not None and self.store.is_modified:
            with self.attempt():
                self.store.save()

    def _let_go(self) -> None:
        if self.store is not None:
            self.store.close()
            self.store = None
