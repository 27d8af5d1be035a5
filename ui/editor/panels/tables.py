"""The panels of boreholes, strata and loads: a row for each feature."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.PyQt.QtWidgets import QPushButton, QWidget

from ....engine.errors import InputError
from ....engine.text import tr
from .. import commands
from ..drawing import Drawing, values_of
from ..settings import typed_number
from ..state import EditorState
from .widgets import Assumed, Column, Grid, button, column, guarded, row

Rows = dict[int, dict[str, Any]]  # values by field, for each feature id


class FeaturePanel(QWidget):
    def __init__(
        self,
        state: EditorState,
        table: str,
        columns: Sequence[Column],
        read: Callable[[Drawing], Rows],
        write: Callable[[EditorState, commands.Edits], None],
        buttons: Sequence[QPushButton],
    ) -> None:
        super().__init__()
        self._state, self._table, self._read, self._write = state, table, read, write
        self._fids: list[int] = []
        self.grid = Grid(columns)
        self.delete = button(tr("Delete"), tr("Delete this row"), guarded(state, self._delete))
        self.setLayout(column(self.grid, row(*buttons, self.delete), margin=4))
        self.grid.typed.connect(self._store)
        self.grid.pasted.connect(self._paste)
        self.grid.delete_asked.connect(self._clear_cells)
        state.changed.connect(self._refresh)

    def start_typing(self, fid: int, field: str) -> None:
        if fid in self._fids:
            self.grid.start_typing(self._fids.index(fid), field)

    def _refresh(self) -> None:
        rows = self._read(self._state.drawing) if self._state.drawing else {}
        # Rows keep their places while they are typed in, even if their chainages cross.
        if rows.keys() != set(self._fids) or self._table == "strata":
            self._fids = list(rows)
        fields = [each.field for each in self.grid.columns]
        self.grid.fill([[rows[fid][field] for field in fields] for fid in self._fids], 2)
        self.delete.setEnabled(bool(rows))

    def _store(self, cells: list[tuple[int, int, str]]) -> None:
        edits: Rows = {}
        with self._state.attempt():
            for at, index, text in cells:
                if at >= len(self._fids) or index >= len(self.grid.columns):
                    raise InputError(
                        tr("The pasted cells do not fit here. Add rows first, or copy fewer.")
                    )
                each = self.grid.columns[index]
                if each.is_editable:
                    title = " ".join(each.title.split())
                    value = text.strip() if each.is_text else typed_number(text, each.field, title)
                    edits.setdefault(self._fids[at], {})[each.field] = value
            self._write(self._state, edits)

    def _paste(self, text: str) -> None:
        top, left = max(self.grid.currentRow(), 0), max(self.grid.currentColumn(), 0)
        self._store(
            [
                (top + down, left + across, cell)
                for down, line in enumerate(text.splitlines())
                for across, cell in enumerate(line.split("\t"))
            ]
        )

    def _clear_cells(self) -> None:
        self._store([(item.row(), item.column(), "") for item in self.grid.selectedItems()])

    def _delete(self) -> None:
        if self.grid.currentRow() < 0:
            raise InputError(tr("Click a row first."))
        commands.delete_feature(self._state, self._table, self._fids[self.grid.currentRow()])


def borehole_panel(state: EditorState, buttons: Sequence[QPushButton]) -> FeaturePanel:
    columns = [
        Column("name", tr("Name"), is_text=True),
        Column("water_dep", tr("Water\ndepth (m)"), tr("Below the collar; empty if dry.")),
        Column("slip_dep", tr("Slip\ndepth (m)"), tr("Below the collar; empty if not met.")),
        Column("collar", tr("Collar\n(m)"), tr("Elevation. In grey, the section's ground.")),
        Column("chainage", tr("Chainage\n(m)")),
        Column("offset", tr("Offset\n(m)"), tr("Left of the line is positive."), is_editable=False),
    ]

    def read(drawing: Drawing) -> Rows:
        return {
            feature.id(): {
                **values_of("boreholes", feature),
                **stick._asdict(),
                "collar": Assumed(stick.collar) if hole.collar is None else hole.collar,
            }
            for feature, hole, stick in drawing.logs
        }

    return FeaturePanel(state, "boreholes", columns, read, commands.edit_boreholes, buttons)


def strata_panel(state: EditorState, buttons: Sequence[QPushButton]) -> FeaturePanel:
    columns = [
        Column("order", tr("Order"), tr("1 is uppermost, and lies along the ground.")),
        Column("name", tr("Name"), is_text=True),
        Column("gamma", "γ\n(kN/m³)", tr("Unit weight γ (kN/m³)")),
        Column("gamma_sat", "γsat\n(kN/m³)", tr("Below the water table; γ if empty.")),
        Column("c", "c\n(kPa)", tr("Used where the slip has no value of its own.")),
        Column("phi", "φ\n(°)", tr("Used where the slip has no value of its own.")),
    ]

    def read(drawing: Drawing) -> Rows:
        return {feature.id(): values_of("strata", feature) for feature in drawing.stored["strata"]}

    return FeaturePanel(state, "strata", columns, read, commands.edit_strata, buttons)


def loads_panel(state: EditorState, buttons: Sequence[QPushButton]) -> FeaturePanel:
    columns = [
        Column("q", "q (kPa)", tr("Vertical pressure on the ground.")),
        Column("start", tr("From (m)")),
        Column("end", tr("To (m)")),
    ]

    def read(drawing: Drawing) -> Rows:
        return {
            load.fid: {**load.values, "start": load.points[0, 0], "end": load.points[1, 0]}
            for load in drawing.of("loads")
        }

    return FeaturePanel(state, "loads", columns, read, commands.edit_loads, buttons)
