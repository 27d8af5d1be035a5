"""The small dialogs of the steps: what to do with a line, a preset, and the report."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLabel,
    QLineEdit,
    QMessageBox,
    QWidget,
)

from ...engine.methods import Method
from ...engine.text import tr
from ..layers.attributes import attribute, features
from .cards import outdated_text
from .panels.widgets import row
from .state import EditorState

FORMS = {"REPORT_PDF": ".pdf", "REPORT_DOCX": ".docx", "REPORT_TABLES": ".xlsx"}
_Button = QDialogButtonBox.StandardButton


def ask(parent: QWidget, question: str, answers: Mapping[str, str]) -> str | None:
    """The key of the answer that is clicked; None if the user goes back."""
    box = QMessageBox(QMessageBox.Icon.Question, tr("Section editor"), question, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    buttons = {
        key: box.addButton(text, QMessageBox.ButtonRole.AcceptRole) for key, text in answers.items()
    }
    box.addButton(QMessageBox.StandardButton.Cancel)
    box.exec()
    box.deleteLater()
    return next((key for key, button in buttons.items() if button is box.clickedButton()), None)


class FormDialog(QDialog):
    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(440)
        self.form, self.buttons = QFormLayout(self), QDialogButtonBox(_Button.Ok | _Button.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)


class PresetDialog(FormDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Japanese practice"))
        about = QLabel(
            tr(
                "Fellenius's method, with shaking by moments and no tension on a base, and c from "
                "the thickness of the mass. These are the usual factors: check them against your "
                "standard, and type over them if it differs."
            )
        )
        about.setWordWrap(True)
        self.form.addRow(about)
        activities = {tr("Moves with rain"): 0.98, tr("Moves all the time"): 0.95, tr("Quiet"): 1.0}
        uses = {
            tr("Major roads, rivers and houses"): 1.2,
            tr("Prefectural roads"): 1.15,
            tr("Municipal roads"): 1.12,
            tr("Emergency works"): 1.05,
        }
        self.activity, self.importance = QComboBox(), QComboBox()
        for box, label, symbol, options in (
            (self.activity, tr("The slide"), "F0", activities),
            (self.importance, tr("What it threatens"), "Fp", uses),
        ):
            for text, factor in options.items():
                box.addItem(f"{text} ({symbol} = {factor:.2f})", factor)
            self.form.addRow(label, box)
        self.form.addRow(self.buttons)

    @property
    def values(self) -> dict[str, Any]:
        factors = {"f0": self.activity.currentData(), "planned_fs": self.importance.currentData()}
        return {
            "method_id": int(Method.FELLENIUS),
            "by_moments": 1,
            "no_tension": 1,
            "c_rule": 1,
            **factors,
        }


class ReportDialog(FormDialog):
    def __init__(self, parent: QWidget, state: EditorState) -> None:
        super().__init__(parent, tr("Report"))
        stored = next(features(state.opened()[0].layers["job"]), None)
        labels = {
            "job": tr("Job"),
            "site": tr("Site"),
            "author": tr("Author"),
            "standard": tr("Standard"),
        }
        self.boxes = {name: QLineEdit(stored and attribute(stored, name)) for name in labels}
        for name, label in labels.items():
            self.form.addRow(label, self.boxes[name])
        self.scope = QComboBox()
        self.scope.addItems([tr("The whole study"), tr("Section {id}").format(id=state.key)])
        self.form.addRow(tr("Report on"), self.scope)
        self.forms = dict(zip(FORMS, map(QCheckBox, ("PDF", "Word", "Excel"))))
        self.forms["REPORT_PDF"].setChecked(True)
        for box in self.forms.values():
            box.toggled.connect(
                lambda: self.buttons.button(_Button.Ok).setEnabled(bool(self.outputs))
            )
        self.form.addRow(tr("Write as"), row(*self.forms.values()))
        if state.outdated:
            caution = QLabel(f"{outdated_text(state.outdated)}. {tr('The report will say so.')}")
            self.form.addRow(caution)
        self.form.addRow(self.buttons)

    @property
    def job(self) -> dict[str, str | None]:
        return {name: box.text().strip() or None for name, box in self.boxes.items()}

    @property
    def outputs(self) -> list[str]:
        return [name for name, box in self.forms.items() if box.isChecked()]
