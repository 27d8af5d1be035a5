"""The panel in which the points of a line are typed or pasted."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QWidget

from ....engine.errors import InputError, present
from ....engine.text import tr
from .. import commands
from ..lines import Line
from ..state import EditorState
from ..typing_in import pasted_points, typed_number
from .widgets import Column, Grid, button, column, guarded, row


class CoordinatesPanel(QWidget):
    """The last row is blank, and takes a new point. A new line is stored once it has enough."""

    point_chosen = pyqtSignal(object)  # its index, or None

    def __init__(self, state: EditorState) -> None:
        super().__init__()
        self._state = state
        self._choices: list[Line] = []
        self._line: Line | None = None
        self._blank: list[float | None] = [None, None]
        self.lines = QComboBox()
        self.grid = Grid([Column("x", tr("Chainage (m)")), Column("z", tr("Elevation (m)"))])
        self.grid.verticalHeader().show()
        paste_tip = tr("Replace the line with two columns copied from a spreadsheet")
        buttons = row(
            button(tr("Paste"), paste_tip, guarded(state, self.paste)),
            button(tr("Delete point"), "", guarded(state, self._delete_point)),
            button(tr("Delete line"), "", guarded(state, self._delete_line)),
        )
        self.setLayout(column(self.lines, self.grid, buttons, margin=4))
        self.lines.activated.connect(self._choose)
        self.grid.typed.connect(self._typed)
        self.grid.pasted.connect(guarded(state, self.paste))
        self.grid.delete_asked.connect(guarded(state, self._delete_point))
        self.grid.currentCellChanged.connect(lambda *_: self.point_chosen.emit(self._index))
        state.changed.connect(self._refresh)
        self._shown_for: Any = None

    def paste(self) -> None:
        if self._line is None:
            return
        points = pasted_points(QApplication.clipboard().text())
        line = self._line.with_points(points)
        if line.has_fixed_count and not line.is_circle:
            raise InputError(tr("Choose a slip, the water table or a stratum to paste into."))
        self._put(replace(line, is_circle=line.is_circle and len(points) == 3))

    def showEvent(self, event: Any) -> None:
        self._fill()

    @property
    def _index(self) -> int | None:
        at = self.grid.currentRow()
        return at if self._line is not None and 0 <= at < len(self._line.points) else None

    def _refresh(self) -> None:
        state, none = self._state, np.empty((0, 2))
        stored = state.drawing.lines if state.drawing else []
        new = {
            tr("New slip surface"): Line("slips", none),
            tr("New slip circle (three points)"): Line("slips", none, is_circle=True),
            tr("New water table"): Line("water", none),
            tr("New confined head"): Line("water", none, values={"kind": "confined"}),
            tr("New finished ground"): Line("earthworks", none, values={"name": tr("Works")}),
            tr("New stratum"): Line("strata", none),
        }
        # A new line that is being typed outlives a refused entry, but not a change of line.
        shown_for = (state.key, state.picked and state.picked.key)
        typing = self._line is not None and self._line.is_new and shown_for == self._shown_for
        from_end = self.lines.count() - self.lines.currentIndex()
        self._shown_for, self._choices = shown_for, [*stored, *new.values()]
        self.lines.clear()
        self.lines.addItems([*(line.label for line in stored), *new])
        if typing:
            self.lines.setCurrentIndex(self.lines.count() - from_end)
        else:
            self._line = state.picked or self._choices[len(stored)]
            self._blank = [None, None]
            self.lines.setCurrentIndex(self._choices.index(self._line))
        self._fill()

    def _fill(self) -> None:
        if self._line is not None and self.isVisible():
            is_full = self._line.has_fixed_count and not self._line.is_new
            self.grid.fill([*self._line.points.tolist(), *([] if is_full else [self._blank])])

    def _choose(self, index: int) -> None:
        self._line, self._blank = self._choices[index], [None, None]
        self._fill() if self._line.is_new else self._state.pick(self._line.key)

    def _typed(self, cells: list[tuple[int, int, str]]) -> None:
        (at, axis, text), line = cells[0], self._line
        line = present(line)
        with self._state.attempt():
            value = typed_number(text, "coordinate", self.grid.columns[axis].title)
            if at == len(line.points):
                self._blank[axis] = value
                if None not in self._blank:
                    point = np.array(self._blank, dtype=float)
                    self._put(line.inserted(_place_of(point[0], line), point))
            elif value is None:
                raise InputError(tr("A point needs both numbers. To remove it, use Delete point."))
            else:
                self._put(line.moved(at, np.where(np.arange(2) == axis, value, line.points[at])))

    def _put(self, line: Line) -> None:
        if len(line.points) < (3 if line.is_circle else 2):
            self._line, self._blank = line, [None, None]
            self._fill()
        else:
            commands.put_line(self._state, line)

    def _delete_point(self) -> None:
        line, index = self._line, self._index
        if line is None or index is None:
            raise InputError(tr("Click a row first."))
        if line.is_new:
            self._put(line.with_points(np.delete(line.points, index, axis=0)))
        else:
            commands.delete_point(self._state, line, index)

    def _delete_line(self) -> None:
        if self._line is not None and not self._line.is_new:
            commands.delete_feature(self._state, self._line.table, self._line.fid)


def _place_of(chainage: float, line: Line) -> int:
    """Where a new point goes among the others, in whichever direction they run."""
    x = line.points[:, 0]
    if len(x) < 2:
        return len(x)
    return int(np.sum(x <= chainage if x[-1] >= x[0] else x >= chainage))
