"""The dialog of step 5."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from html import escape
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLabel,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ....engine.errors import SuberiError
from ....engine.fitting import Candidate
from ....engine.printing import shown
from ....engine.report.charts import canvas
from ....engine.text import tr
from ...layers.attributes import needed
from ..cards import colour_of
from ..panels.widgets import column, row
from ..state import EditorState
from ..typing_in import typed_number
from .choice import Choice, other_sections
from .plane import Plane
from .storing import set_strength

_Button = QDialogButtonBox.StandardButton


class StrengthDialog(QDialog):
    """Raises `SuberiError` if there is no curve to choose on. Nothing is stored until OK."""

    def __init__(self, parent: QWidget, state: EditorState) -> None:
        others = other_sections(state)
        choice = Choice(state, [key for key, is_same in others.items() if is_same])
        super().__init__(parent)
        self._state, self.choice, self.fault = state, choice, ""
        self.setWindowTitle(tr("The strength of {slip}").format(slip=choice.slip.label))
        self.plane, self.advice, self.cases = Plane(choice), QLabel(), QTextBrowser()
        self.advice.setWordWrap(True)
        self.plane.picked.connect(self.take)
        self.plane.dragged.connect(
            lambda cohesion: self._try(lambda: self.choice.take_cohesion(cohesion))
        )
        self.options: list[QPushButton] = []
        self._options = QVBoxLayout()
        self.boxes = {name: QLineEdit() for name in ("c", "phi", "c_low", "c_high")}
        for name, box in self.boxes.items():
            box.editingFinished.connect(partial(self._typed, name))
        form = QFormLayout()
        form.addRow("c (kPa), φ (°)", row(self.boxes["c"], self.boxes["phi"]))
        form.addRow(tr("Range of c (kPa)"), row(self.boxes["c_low"], self.boxes["c_high"]))
        self.sections = QListWidget()
        for key, is_same in others.items():
            item = QListWidgetItem(
                tr("Section {id} is of the same slide").format(id=key), self.sections
            )
            item.setData(Qt.ItemDataRole.UserRole, key)
            item.setCheckState(Qt.CheckState.Checked if is_same else Qt.CheckState.Unchecked)
        self.sections.itemChanged.connect(lambda: self._try(self._gather))
        self.sections.setMaximumHeight(3 * self.fontMetrics().lineSpacing() + 8)
        self.buttons = QDialogButtonBox(_Button.Ok | _Button.Cancel)
        self.buttons.button(_Button.Ok).setText(tr("Use this c and φ"))
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        side = column(
            self._options, form, *[self.sections] * bool(others), self.cases, self.buttons
        )
        both = row(self.plane, side)
        both.setStretch(0, 1)
        self.setLayout(column(self.advice, both, margin=8))
        self.resize(900, 400)
        self._list_options()
        self._show()

    def take(self, option: Candidate) -> None:
        self._try(lambda: setattr(self.choice, "chosen", option))

    def done(self, result: int) -> None:
        state, choice = self._state, self.choice
        state.preview(None)
        if result == QDialog.DialogCode.Accepted:
            with state.attempt():
                set_strength(state, choice.values, choice.others, choice.is_fitted)
        super().done(result)

    def keyPressEvent(self, event: Any) -> None:
        """Enter in a box shows what was typed, and does not yet take it."""
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if not (is_enter and isinstance(self.focusWidget(), QLineEdit)):
            super().keyPressEvent(event)

    def _gather(self) -> None:
        items = map(self.sections.item, range(self.sections.count()))
        keys = [
            i.data(Qt.ItemDataRole.UserRole)
            for i in items
            if i.checkState() == Qt.CheckState.Checked
        ]
        self.choice = self.plane.choice = Choice(self._state, keys)
        self._list_options()

    def _list_options(self) -> None:
        for button in self.options:
            button.deleteLater()
        self.options = []
        for option in self.choice.candidates:
            star = "★ " * (option is self.choice.recommended)
            button = QPushButton(
                f"{star}{option.label}:  c = {option.cohesion:.1f}, φ = {option.phi:.1f}°"
            )
            button.setCheckable(True)
            button.setAutoDefault(False)
            button.clicked.connect(lambda _, option=option: self.take(option))
            self._options.addWidget(button)
            self.options.append(button)

    def _typed(self, name: str) -> None:
        box, choice = self.boxes[name], self.choice

        def take() -> None:
            value = needed(typed_number(box.text(), "phi" if name == "phi" else "c"), name)
            if name in ("c", "phi"):
                (choice.take_cohesion if name == "c" else choice.take_phi)(value)
            else:
                low, high = choice.plausible
                choice.plausible = (
                    (value, max(value, high)) if name == "c_low" else (min(low, value), value)
                )

        if box.isModified():
            box.setModified(False)
            self._try(take)

    def _try(self, change: Callable[[], None]) -> None:
        """One that is refused leaves the choice as it was, and says why."""
        choice, self.fault = self.choice, ""
        before = choice.chosen, choice.plausible
        try:
            change()
            self._show()
        except SuberiError as error:
            (choice.chosen, choice.plausible), self.fault = before, str(error)
            self._show()

    def _show(self) -> None:
        choice, chosen, limits = self.choice, self.choice.chosen, self.choice.range
        pair = (chosen.cohesion, chosen.phi) if chosen else ("", "")
        for (name, box), value in zip(self.boxes.items(), (*pair, limits.c_low, limits.c_high)):
            box.setText(shown(value, 2))
            box.setEnabled(name in ("c", "phi") or not choice.is_fitted)
        for button, option in zip(self.options, choice.candidates):
            button.setChecked(chosen is not None and chosen[2:4] == option[2:4])
        self.buttons.button(_Button.Ok).setEnabled(chosen is not None)
        fault = f'<br><span style="color: {canvas.SLIP}">{escape(self.fault)}</span>' * bool(
            self.fault
        )
        self.advice.setText(f"<b>{escape(choice.advice)}</b>{fault}")
        notes = "".join(f"<p>{escape(note)}</p>" for note in choice.notes)
        self.cases.setHtml((self._factors() if chosen else "") + notes)
        self._state.preview(choice.line)
        self.plane.update()

    def _factors(self) -> str:
        drawing, line, limits = self.choice.drawing, self.choice.line, self.choice.range
        labels: dict[str | None, str] = {case.id: case.label for case in drawing.site.cases}
        rows = [[tr("Case"), "kh", "F", tr("Ends of the range"), tr("Chance of Fp")]]
        for case, label in (labels or {None: tr("Present")}).items():
            own = drawing.in_case(case)
            stability, planned = (
                own.solve(line).stability,
                own.state.planned_factor if own.state else None,
            )
            cells = ["", "–"]
            if stability is not None and planned is not None:
                low, high, chance = limits.spread(stability, planned)
                colour = colour_of(stability.factor, planned)
                factor = f'<b style="color: {colour}">{stability.factor:.3f}</b>'
                cells = [f"{stability.kh:g}", factor, f"{low:.3f} – {high:.3f}", f"{chance:.0%}"]
            rows.append([escape(label), *cells])
        body = "".join(f"<tr><td>{'</td><td>'.join(cells)}</td></tr>" for cells in rows)
        return f'<table cellspacing="0" cellpadding="2" width="100%">{body}</table>'
