"""The panels of typed values: the analysis, and the rarer settings."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from html import escape
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QGridLayout,
    QLabel,
    QLineEdit,
    QMenu,
    QProgressBar,
    QPushButton,
    QTextBrowser,
    QWidget,
)

from ....engine.design import PileType
from ....engine.methods import Method, SideFunction
from ....engine.text import tr
from ...layers.settings import DEFAULT_F0
from .. import commands
from ..cards import result_card
from ..cases import try_shaking
from ..state import EditorState
from ..toolbox import Toolbox, offered_algorithms
from ..typing_in import shown, typed_number
from .widgets import button, column, guarded, row


class _Form(QWidget):
    """Boxes and choices, each tied to a field of the section or its slip."""

    def __init__(self, state: EditorState) -> None:
        super().__init__()
        self.state = state
        self.boxes: dict[str, QLineEdit] = {}
        self.choices: dict[str, QComboBox] = {}
        self.grid = QGridLayout()
        self.grid.setSpacing(4)
        state.changed.connect(self.refresh)

    def refresh(self) -> None:
        drawing = self.state.drawing
        values = {**drawing.settings, **self.state.strength} if drawing else {}
        if drawing is not None and drawing.state is not None:
            values.update(kh=drawing.state.kh, planned_fs=drawing.state.planned_factor)
        for field, box in self.boxes.items():
            if not (box.hasFocus() and box.isModified()):
                box.setText(shown(values.get(field)))
        for field, choice in self.choices.items():
            choice.setCurrentIndex(values.get(field, 0))

    def add_box(self, field: str, label: str, tip: str, at: int, across: int) -> None:
        box = self.boxes[field] = QLineEdit()
        box.setMinimumWidth(48)
        box.setAlignment(Qt.AlignmentFlag.AlignRight)
        box.editingFinished.connect(guarded(self.state, lambda: self._typed(field, label)))
        self._place(box, label, tip, at, across, 1)

    def add_choice(
        self, field: str, label: str, options: Sequence[str], at: int, span: int
    ) -> None:
        choice = self.choices[field] = QComboBox()
        choice.addItems(options)
        choice.activated.connect(
            guarded(
                self.state, lambda: commands.set_values(self.state, {field: choice.currentIndex()})
            )
        )
        self._place(choice, label, "", at, 0, span)

    def _place(self, part: QWidget, label: str, tip: str, at: int, across: int, span: int) -> None:
        name = QLabel(label)
        for each in (name, part):
            each.setToolTip(tip)
        self.grid.addWidget(name, at, 2 * across, Qt.AlignmentFlag.AlignRight)
        self.grid.addWidget(part, at, 2 * across + 1, 1, span)

    def _typed(self, field: str, label: str) -> None:
        # A box shows fewer digits than are stored, so only what was typed is written.
        box = self.boxes[field]
        if box.isModified():
            box.setModified(False)
            value = typed_number(box.text(), field, label)
            if field != "kh" or not try_shaking(self.state, value):
                commands.set_values(self.state, {field: value})


class SizingForm(_Form):
    def __init__(self, state: EditorState) -> None:
        super().__init__(state)
        rock = tr(
            "Ultimate, in the bonded ground: 600 to 1,000 in weathered rock, 1,000 to 1,500 in "
            "soft rock."
        )
        self.add_box("skin", tr("Skin friction τ (kPa)"), rock, 0, 0)
        self.add_choice("pile_type", tr("Type of pile"), [kind.label for kind in PileType], 1, 1)
        self.add_box("mass_mod", tr("Modulus αE0 of the moving mass (kPa)"), "", 2, 0)
        self.add_box("base_mod", tr("Modulus αE0 of the stable ground (kPa)"), "", 3, 0)
        self.grid.setRowStretch(4, 1)
        self.setLayout(column(self.grid, margin=4))


class SettingsPanel(_Form):
    def __init__(self, state: EditorState) -> None:
        super().__init__(state)
        shapes = [option.label for option in SideFunction]
        self.add_choice("side_fn", tr("Side force function f(x)"), shapes, 0, 1)
        labels = {
            "slices": tr("Number of slices"),
            "gamma_w": tr("Unit weight of water (kN/m³)"),
            "ru": tr("Pore pressure ratio ru"),
            "crack_dep": tr("Tension crack depth (m)"),
            "crack_wat": tr("Share of the crack under water"),
            "max_offset": tr("Greatest offset of a borehole (m)"),
        }
        for at, (field, label) in enumerate(labels.items(), start=1):
            self.add_box(field, label, "", at, 0)
        for at, (field, label) in enumerate(
            (
                ("by_moments", tr("Fellenius: horizontal forces by their moment")),
                ("no_tension", tr("Fellenius: no tension on a base")),
            ),
            start=len(labels) + 1,
        ):
            self.add_choice(field, label, [tr("No"), tr("Yes")], at, 1)
        self.grid.setRowStretch(len(labels) + 3, 1)
        self.setLayout(column(self.grid, margin=4))


class AnalysisPanel(_Form):
    def __init__(
        self, state: EditorState, toolbox: Toolbox, offer_preset: Callable[[], None]
    ) -> None:
        super().__init__(state)
        self._toolbox = toolbox
        self.add_choice("method_id", tr("Method"), [option.label for option in Method], 0, 3)
        self.slips = QComboBox()
        self.slips.setToolTip(tr("The slip that is analysed"))
        self.slips.activated.connect(self._choose_slip)
        self.grid.addWidget(self.slips, 0, 4, 1, 2)
        boxes = [
            ("c", "c (kPa)", tr("Cohesion on the slip. If empty, that of each stratum.")),
            ("phi", "φ (°)", tr("Friction angle on the slip. If empty, that of each stratum.")),
            ("gamma", "γ (kN/m³)", tr("Of the whole mass, where the section has no strata.")),
            ("f0", "F0", tr("Present factor of safety F0")),
            ("planned_fs", "Fp", tr("Planned factor of safety Fp")),
            ("kh", "kh", tr("Seismic coefficient kh")),
        ]
        for index, (field, label, tip) in enumerate(boxes):
            self.add_box(field, label, tip, 1 + index // 3, index % 3)
        for across in (1, 3, 5):
            self.grid.setColumnStretch(across, 1)
        self.boxes["f0"].setPlaceholderText(f"{DEFAULT_F0:.2f}")

        self.algorithms = QPushButton(tr("Toolbox"))
        self.algorithms.setToolTip(tr("Open an algorithm, filled in for this section"))
        menu = QMenu(self.algorithms)
        menu.aboutToShow.connect(self._list_algorithms)
        self.algorithms.setMenu(menu)
        self.adopt = button("", "", guarded(state, toolbox.adopt))
        self.progress = QProgressBar()
        self.progress.setRange(0, 0)
        self.stop = button(tr("Stop"), "", guarded(state, toolbox.stop))
        self.notes = QTextBrowser()
        self.notes.setMinimumHeight(36)
        self.notes.setOpenLinks(False)
        self.notes.anchorClicked.connect(QDesktopServices.openUrl)
        tip = tr("Set the method, F0 and Fp as is usual in Japan")
        self.preset = button(tr("Japanese practice") + "…", tip, guarded(state, offer_preset))
        buttons = row(self.algorithms, self.preset, self.adopt, self.progress, self.stop)
        self.setLayout(column(self.grid, buttons, self.notes, margin=4))
        toolbox.changed.connect(self._show_notes)
        state.previewed.connect(self._show_notes)

    def refresh(self) -> None:
        super().refresh()
        drawing, slip = self.state.drawing, self.state.slip
        slips = drawing.of("slips") if drawing else []
        self.slips.clear()
        self.slips.addItems([each.label for each in slips] or [tr("No slip")])
        self.slips.setCurrentIndex(slips.index(slip) if slip else 0)
        self.slips.setEnabled(bool(slips))
        self.preset.setVisible(self.state.strength["phi"] is None)
        layered = bool(drawing and drawing.stored["strata"])
        self.boxes["gamma"].setEnabled(not layered)
        if layered:
            self.boxes["gamma"].clear()
        for field in ("c", "phi", "gamma"):
            self.boxes[field].setPlaceholderText(tr("strata") if layered else "")
        self._show_notes()

    def _choose_slip(self, index: int) -> None:
        self.state.pick(self.state.opened()[1].of("slips")[index].key)

    def _list_algorithms(self) -> None:
        menu = self.algorithms.menu()
        menu.clear()
        for algorithm in offered_algorithms():
            menu.addAction(algorithm.icon(), f"{algorithm.displayName()}…", self._opener(algorithm))

    def _opener(self, algorithm: Any) -> Any:
        name = algorithm.name()
        return guarded(self.state, lambda: self._toolbox.open_dialog(name))

    def _show_notes(self) -> None:
        toolbox, finding = self._toolbox, self._toolbox.finding
        self.progress.setVisible(toolbox.is_busy)
        self.stop.setVisible(toolbox.is_busy)
        self.adopt.setVisible(bool(finding and finding.offer) and not toolbox.is_busy)
        self.adopt.setText(finding.offer if finding else "")
        links = [
            f'<a href="{escape(url.toString())}">{escape(text)}</a>' for text, url in toolbox.links
        ]
        notes = dict.fromkeys(self.state.warnings)
        message = finding.message.replace(finding.card.text.split("\n")[0], "") if finding else ""
        for warning in notes:
            message = message.replace(warning, "")
        texts = [text for text in (message.strip(), *notes) if text]
        cards = [finding.card] if finding else []
        if self.state.outcome.problem is not None:
            cards += filter(None, [result_card(self.state)])
        parts = [
            f'<b style="color: {colour}">{escape(heading)}</b>&nbsp; {escape(text)}'.replace(
                "\n", "; "
            )
            for heading, text, colour in cards
        ]
        parts += [*links, *(f"<b>!</b> {escape(text)}" for text in texts)]
        if not parts and self.state.outcome.stability is not None:
            parts = [escape(tr("No warnings."))]
        self.notes.setHtml("".join(f'<p style="margin: 0 0 3px">{part}</p>' for part in parts))
