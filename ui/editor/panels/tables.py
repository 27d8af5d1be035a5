"""The panels that have a row for each feature."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import QPushButton, QWidget

from ....engine.errors import InputError
from ....engine.section import check_choice
from ....engine.study import Earthwork
from ....engine.text import tr
from ...layers.stored import values_of
from .. import commands
from ..drawing import Drawing
from ..lines import Line
from ..state import EditorState
from ..typing_in import typed_number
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
        self.grid.cellClicked.connect(self._pick)
        state.changed.connect(self._refresh)

    @property
    def chosen(self) -> int:
        """The feature id of the current row, or of the only one."""
        if self.grid.currentRow() < 0 and len(self._fids) != 1:
            raise InputError(tr("Click a row first."))
        return self._fids[max(self.grid.currentRow(), 0)]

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
        table, fid = self._state.picked_key or ("", 0)
        if table == self._table and fid in self._fids and not self.grid.hasFocus():
            self.grid.setCurrentCell(self._fids.index(fid), max(self.grid.currentColumn(), 0))

    def _pick(self, at: int) -> None:
        key = self._table, self._fids[at]
        if key != self._state.picked_key and any(
            line.key == key for line in self._state.opened()[1].lines
        ):
            self._state.pick(key)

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
                    edits.setdefault(self._fids[at], {})[each.field] = _value(each, text)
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
        commands.delete_feature(self._state, self._table, self.chosen)


def _value(column: Column, text: str) -> Any:
    title = " ".join(column.title.split())
    if column.options is None:
        return text.strip() if column.is_text else typed_number(text, column.field, title)
    options = column.options()
    check_choice(title, text.strip(), list(options.values()))
    return next(value for value, label in options.items() if label == text.strip())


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
        Column(
            "bedrock", tr("Bedrock"), tr("No slip enters it."), options=lambda: {None: "", 1: "✓"}
        ),
        Column("ru", "ru", tr("Pore pressure ratio ru")),
        Column("c_rate", "Δc\n(kPa/m)", tr("Growth of c (kPa/m)")),
        Column("c_datum", tr("Below\n(m)"), tr("The elevation below which c grows.")),
        *(Column(f"power_{term}", term, "τ = a (σ′ + d)^b") for term in "abd"),
    ]

    def read(drawing: Drawing) -> Rows:
        return {feature.id(): values_of("strata", feature) for feature in drawing.stored["strata"]}

    return FeaturePanel(state, "strata", columns, read, commands.edit_strata, buttons)


def lines_panel(state: EditorState, table: str, buttons: Sequence[QPushButton]) -> FeaturePanel:
    """The water, loads or works of the case on show."""

    def cases() -> dict[str | None, str]:
        own = state.drawing.site.cases if state.drawing else []
        return {None: tr("All"), **{case.id: case.label for case in own}}

    def read(drawing: Drawing) -> Rows:
        return {line.fid: _row_of(drawing, line) for line in drawing.of(table)}

    case = Column(
        "case_id", tr("Case"), tr("It is in this case, and in those built on it."), options=cases
    )
    columns = [*_columns_of(table), case]
    return FeaturePanel(
        state, table, columns, read, partial(commands.edit_lines, table=table), buttons
    )


def _row_of(drawing: Drawing, line: Line) -> dict[str, Any]:
    row = {**line.values, "start": line.points[0, 0], "end": line.points[-1, 0], "area": None}
    work = drawing.feature_of(line)
    if line.table == "supports":
        row["angle"], row["length"] = line.dip_and_length
    elif isinstance(work, Earthwork) and drawing.state is not None:
        row["area"] = sum(work.areas(drawing.state.ground_before(work)))
    return row


def _columns_of(table: str) -> list[Column]:
    def choice(field: str, title: str, options: dict[str | None, str]) -> Column:
        return Column(field, title, options=lambda: options)

    name = Column("name", tr("Name"), is_text=True)
    stretch = [Column("start", tr("From (m)")), Column("end", tr("To (m)"))]
    if table == "water":
        kinds = {None: tr("Water table"), "confined": tr("Confined head")}
        return [
            choice("kind", tr("Kind"), kinds),
            Column(
                "stratum", tr("Stratum"), tr("The order of the one that it acts in; all if empty.")
            ),
        ]
    if table == "loads":
        return [
            Column("q", "q (kPa)", tr("Vertical pressure on the ground.")),
            *stretch,
            Column("q_end", tr("q at its\nend (kPa)")),
        ]
    if table == "forces":
        tilt = Column("tilt", tr("Tilt (°)"), tr("From straight down, towards rising chainage."))
        return [Column("p", "p (kN/m)"), tilt, Column("start", tr("Chainage\n(m)"))]
    if table == "drains":
        taper = Column(
            "taper", tr("Taper\n(m)"), tr("The drawdown fades over this, past each end.")
        )
        return [name, Column("drawdown", tr("Drawdown\n(m)")), *stretch, taper]
    if table == "earthworks":
        of_fill = tr("Of the fill.")
        return [
            name,
            Column("area", tr("Area\n(m²)"), is_editable=False),
            Column("ratio", tr("Slope\n1 : n"), tr("Empty it to move each point on its own.")),
            Column("bench_h", tr("Bench\nevery (m)")),
            Column("bench_w", tr("Bench\nwidth (m)")),
            Column("gamma", "γ\n(kN/m³)", of_fill),
            Column("c", "c\n(kPa)", of_fill),
            Column("phi", "φ\n(°)", of_fill),
            choice("kind", tr("Kind"), {"cut": tr("Cut"), "fill": tr("Fill"), None: tr("Both")}),
        ]
    return [
        name,
        choice(
            "kind",
            tr("Kind"),
            {"anchor": tr("anchor"), "nail": tr("nail"), "sheet": tr("sheet"), "pile": tr("pile")},
        ),
        Column(
            "capacity", tr("Capacity\n(kN)"), tr("Of one element: its tension, or a pile's shear.")
        ),
        Column("spacing", tr("Spacing\n(m)")),
        Column("angle", tr("Angle\n(°)"), tr("Angle below the level (°)")),
        Column("length", tr("Length\n(m)")),
        Column("start", tr("Chainage\n(m)")),
        Column("bond", tr("Bond\n(kN/m)")),
        Column("bond_len", tr("Bond\nlength (m)")),
        Column("plate", tr("Plate\n(kN)")),
        Column("bond_phi", tr("Bond\nfriction (°)")),
        Column("diameter", tr("Diameter\n(m)")),
        choice("action", tr("Action"), {None: tr("passive"), "active": tr("active")}),
        choice(
            "effect",
            tr("Effect"),
            {None: tr("Both"), "pull": tr("pull alone"), "clamp": tr("clamp alone")},
        ),
    ]
