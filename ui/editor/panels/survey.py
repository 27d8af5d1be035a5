"""The survey points that correct a section's ground."""

from __future__ import annotations

from contextlib import suppress

import numpy as np
from qgis.PyQt.QtWidgets import QApplication, QWidget

from ....engine.errors import CaseError, InputError
from ....engine.text import tr
from ...layers.outdated import survey_of
from .. import ground
from ..state import EditorState
from ..typing_in import pasted_points, typed_number
from .widgets import Column, Grid, button, column, guarded, row


class SurveyPanel(QWidget):
    """The last row is blank, and takes a new point."""

    def __init__(self, state: EditorState) -> None:
        super().__init__()
        self._state = state
        self._rows: list[list[float | None]] = []
        self.grid = Grid([Column("x", tr("Chainage (m)")), Column("z", tr("Elevation (m)"))])
        tip = tr("Replace the points with two columns copied from a spreadsheet")
        paste, delete = guarded(state, self.paste), guarded(state, self._delete)
        self.setLayout(
            column(
                self.grid,
                row(button(tr("Paste"), tip, paste), button(tr("Delete point"), "", delete)),
                margin=4,
            )
        )
        self.grid.typed.connect(self._typed)
        self.grid.pasted.connect(paste)
        self.grid.delete_asked.connect(delete)
        state.changed.connect(self._refresh)

    def paste(self) -> None:
        ground.survey(self._state, np.array(pasted_points(QApplication.clipboard().text())))

    def _refresh(self) -> None:
        drawing, self._rows = self._state.drawing, []
        with suppress(CaseError):
            self._rows = (
                survey_of(drawing.site, drawing.stored["survey"]).tolist() if drawing else []
            )
        self._rows.append([None, None])
        self.grid.fill(self._rows)

    def _typed(self, cells: list[tuple[int, int, str]]) -> None:
        at, axis, text = cells[0]
        with self._state.attempt():
            self._rows[at][axis] = typed_number(text, "coordinate", self.grid.columns[axis].title)
            if None not in self._rows[at]:
                self._store()
            elif at < len(self._rows) - 1:
                raise InputError(tr("A point needs both numbers. To remove it, use Delete point."))

    def _delete(self) -> None:
        if self.grid.currentRow() < 0:
            raise InputError(tr("Click a row first."))
        del self._rows[self.grid.currentRow()]
        self._store()

    def _store(self) -> None:
        whole = [each for each in self._rows if None not in each]
        ground.survey(self._state, np.array(whole, dtype=float).reshape(-1, 2))
