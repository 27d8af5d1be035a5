"""The cases: a strip that has them side by side with their factors, and their table."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import (
    QInputDialog,
    QLabel,
    QMenu,
    QSizePolicy,
    QTabBar,
    QToolButton,
    QWidget,
)

from ....engine.design import CANNOT_SLIDE
from ....engine.errors import present
from ....engine.report.charts import canvas
from ....engine.text import tr
from ...layers.settings import DEFAULT_F0
from ...layers.store_file import TABLES
from ...layers.stored import values_of
from .. import cases
from ..cards import colour_of, outdated_text, result_card
from ..drawing import Drawing
from ..state import EditorState
from .tables import FeaturePanel, Rows
from .widgets import Column, button, guarded, row

_PAUSE = 120  # ms for which a drag must rest before the other cases follow it


class CaseBar(QWidget):
    """Each case with its lowest F, and beside them the result of the slip on show."""

    def __init__(self, state: EditorState) -> None:
        super().__init__()
        self._state = state
        self._ids: list[str | None] = []
        self.tabs = QTabBar()
        self.tabs.setDrawBase(False)
        self.tabs.setExpanding(False)
        self.tabs.setElideMode(Qt.TextElideMode.ElideNone)
        self.tabs.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.tabs.tabBarClicked.connect(self._choose)
        self.tabs.tabBarDoubleClicked.connect(guarded(state, self.rename))
        self.tabs.customContextMenuRequested.connect(self._offer_menu)
        self.add = QToolButton()
        self.add.setText("+")
        self.add.setToolTip(tr("Add a case that builds on this one"))
        self.add.clicked.connect(guarded(state, lambda: cases.add_case(state)))
        self.result = QLabel()
        self.result.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.result.setMinimumWidth(150)
        layout = row(self.tabs, self.add, self.result)
        layout.setContentsMargins(2, 0, 2, 0)
        layout.setStretchFactor(self.result, 1)
        self.setLayout(layout)
        self.setFixedHeight(self.fontMetrics().height() + 12)
        self._rested = QTimer(self)
        self._rested.setSingleShot(True)
        self._rested.timeout.connect(self._show_cases)
        state.changed.connect(self._show_cases)
        state.changed.connect(self._show_result)
        state.previewed.connect(self._show_result)
        state.previewed.connect(lambda: self._rested.start(_PAUSE))

    def rename(self) -> None:
        _, drawing = self._state.opened()
        rows = dict(zip(self._ids, (each.id() for each in drawing.stored["cases"])))
        old = drawing.case.label if drawing.case else tr("Present")
        name, accepted = QInputDialog.getText(self, tr("Rename the case"), tr("Name"), text=old)
        if accepted:
            cases.edit_cases(self._state, {rows.get(drawing.case_id, 0): {"name": name.strip()}})

    def _choose(self, index: int) -> None:
        if index >= 0:
            self._state.show_case(self._ids[index])

    def _offer_menu(self, position: Any) -> None:
        state, menu = self._state, QMenu(self)
        self._choose(self.tabs.tabAt(position))
        menu.addAction(tr("Copy the case"), guarded(state, lambda: cases.copy_case(state)))
        menu.addAction(tr("Rename the case") + "…", guarded(state, self.rename))
        menu.addAction(tr("Delete the case"), guarded(state, lambda: cases.delete_case(state)))
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(self.tabs.mapToGlobal(position))

    def showEvent(self, event: Any) -> None:
        # Qt does not make room for tabs that were named while they were hidden.
        self.tabs.updateGeometry()
        super().showEvent(event)

    def _show_cases(self) -> None:
        drawing = self._state.drawing
        self.setEnabled(drawing is not None)
        labels: dict[str | None, str] = {
            c.id: c.label for c in (drawing.site.cases if drawing else ())
        }
        labels = labels or {None: tr("Present")}
        self._ids = list(labels)
        while self.tabs.count() != len(labels):
            self.tabs.addTab("") if self.tabs.count() < len(labels) else self.tabs.removeTab(0)
        for index, (case, label) in enumerate(labels.items()):
            text, colour, tip = _verdict(drawing.in_case(case)) if drawing else ("", canvas.INK, "")
            self.tabs.setTabText(index, f"{label}  {text}".replace("&", "&&"))
            self.tabs.setTabTextColor(index, QColor(colour))
            self.tabs.setTabToolTip(index, f"<p>{escape(tip)}</p>")
        self.tabs.setCurrentIndex(self._ids.index(drawing.case_id) if drawing else 0)

    def _show_result(self) -> None:
        card = result_card(self._state)
        if card is None:
            self.result.clear()
            return
        rows = escape(card.text).split("\n")
        heading = f'<b style="color: {card.colour}; font-size: large">{escape(card.heading)}</b>'
        self.result.setText(f"&nbsp;{heading}&nbsp; {' · '.join(rows)}")
        self.result.setToolTip(f"<p>{'<br>'.join(rows)}</p>")


def _verdict(drawing: Drawing) -> tuple[str, str, str]:
    """Of the case's worst slip: its text, colour and reason. One with no F leaves no verdict."""
    outcomes = [drawing.solve(slip) for slip in drawing.of("slips")] or [drawing.solve(None)]
    solved = [each.stability for each in outcomes if each.stability is not None]
    faults = [e.problem for e in outcomes if e.problem and e.problem.status not in CANNOT_SLIDE]
    if faults or not solved or drawing.state is None:
        return "–", canvas.INK, faults[0].message if faults else ""
    worst, planned = (
        min(solved, key=lambda each: each.factor),
        present(drawing.state.planned_factor),
    )
    if drawing.outdated:
        return f"{worst.factor:.3f} ⚠", canvas.GREY, outdated_text(drawing.outdated)
    tip = tr("Restraint {force:,.0f} kN/m for Fp = {planned:.2f}")
    return (
        f"{worst.factor:.3f} {worst.verdict(planned).upper()}",
        colour_of(worst.factor, planned),
        tip.format(force=max(each.restraint(planned) for each in solved), planned=planned),
    )


class CasesPanel(FeaturePanel):
    def __init__(self, state: EditorState) -> None:
        def bases() -> dict[str | None, str]:
            own = state.drawing.site.cases if state.drawing else []
            return {None: "", **{case.id: case.label for case in own}}

        inherited = tr("If empty, that of the case that it builds on.")
        columns = [
            Column("name", tr("Name"), is_text=True),
            Column("base", tr("Builds on"), options=bases),
            Column("kh", "kh", inherited),
            Column("planned_fs", "Fp", inherited),
            Column("f0", "F0", tr("The factor that the slope had, if this case was observed.")),
            Column("f0_sd", "± F0", tr("The standard deviation of F0; 0.02 if empty.")),
            Column(
                "f_least", "F ≥", tr("The least factor that it had, if it withstood this case.")
            ),
        ]
        buttons = [
            button(
                tr("Add"),
                tr("Add a case that builds on this one"),
                guarded(state, lambda: cases.add_case(state)),
            ),
            button(tr("Copy"), tr("Copy the case"), guarded(state, lambda: cases.copy_case(state))),
        ]
        super().__init__(state, "cases", columns, self._rows, cases.edit_cases, buttons)

    def _rows(self, drawing: Drawing) -> Rows:
        first = {
            **dict.fromkeys(TABLES["cases"]),
            "name": tr("Present"),
            "f0": self._state.strength["f0"] or DEFAULT_F0,
        }
        return {row.id(): values_of("cases", row) for row in drawing.stored["cases"]} or {0: first}

    def _pick(self, at: int) -> None:
        drawing = self._state.opened()[1]
        if at < len(drawing.site.cases) and drawing.site.cases[at] is not drawing.case:
            self._state.show_case(drawing.site.cases[at].id)

    def _delete(self) -> None:
        drawing = self._state.opened()[1]
        # A row that cannot be read is no case to show, and must still be possible to remove.
        if drawing.stored["cases"] and not drawing.site.cases:
            super()._delete()
        else:
            cases.delete_case(self._state)
