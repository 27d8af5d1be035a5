"""Small parts that the dock's panels share."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QEvent, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeySequence
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QStyledItemDelegate,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ....engine.report.charts import canvas
from ..state import EditorState
from ..typing_in import shown

_Standard = QKeySequence.StandardKey


def guarded(state: EditorState, work: Callable[[], Any]) -> Callable[..., None]:
    """A slot that ignores the signal's arguments, and says what goes wrong."""

    def slot(*_: Any) -> None:
        with state.attempt():
            work()

    return slot


def button(text: str, tip: str, slot: Callable[..., None]) -> QPushButton:
    made = QPushButton(text)
    made.setToolTip(tip)
    made.clicked.connect(slot)
    return made


def row(*parts: Any) -> QHBoxLayout:
    return _filled(QHBoxLayout(), parts)


def column(*parts: Any, margin: int = 0) -> QVBoxLayout:
    layout = _filled(QVBoxLayout(), parts)
    layout.setContentsMargins(margin, margin, margin, margin)
    return layout


def _filled(layout: Any, parts: Sequence[Any]) -> Any:
    layout.setSpacing(4)
    for part in parts:
        layout.addWidget(part) if isinstance(part, QWidget) else layout.addLayout(part)
    return layout


class Column(NamedTuple):
    field: str
    title: str
    tip: str = ""
    is_text: bool = False
    is_editable: bool = True
    options: Callable[[], Mapping[Any, str]] | None = (
        None  # the label of each value that it may have
    )


class Assumed(NamedTuple):
    """A value that stands in for an empty cell, shown in grey."""

    value: float


class Grid(QTableWidget):
    """A table that reports what is typed or pasted, and leaves the writing to its panel."""

    typed = pyqtSignal(list)  # (row, column, text) of each cell
    pasted = pyqtSignal(str)
    delete_asked = pyqtSignal()

    def __init__(self, columns: Sequence[Column]) -> None:
        super().__init__(0, len(columns))
        self.columns = columns
        for index, each in enumerate(columns):
            heading = QTableWidgetItem(each.title)
            heading.setToolTip(each.tip)
            self.setHorizontalHeaderItem(index, heading)
        modes = QHeaderView.ResizeMode
        self.horizontalHeader().setSectionResizeMode(
            modes.Stretch if len(columns) < 7 else modes.ResizeToContents
        )
        self.setHorizontalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.setItemDelegate(_Chooser(self))
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setMinimumSectionSize(30)
        self.verticalHeader().setMinimumSectionSize(16)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        self.verticalHeader().hide()
        self.setMinimumHeight(60)
        self._is_filling = False
        self.itemChanged.connect(self._item_changed)

    def fill(self, rows: Sequence[Sequence[Any]], decimals: int = 3) -> None:
        self._is_filling = True
        self.setRowCount(len(rows))
        for at, values in enumerate(rows):
            for index, (each, value) in enumerate(zip(self.columns, values)):
                item = self.item(at, index) or self._new_item(at, index)
                assumed = isinstance(value, Assumed)
                value = each.options().get(value, value) if each.options else value
                item.setText(shown(value.value if assumed else value, decimals))
                grey = QColor(canvas.GREY) if assumed or not each.is_editable else None
                item.setData(Qt.ItemDataRole.ForegroundRole, grey)
        self._is_filling = False

    def start_typing(self, at: int, field: str) -> None:
        self.setFocus()
        self.setCurrentCell(at, [each.field for each in self.columns].index(field))

    def event(self, event: Any) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and _is_for_grid(event):
            event.accept()
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(_Standard.Paste):
            self.pasted.emit(QApplication.clipboard().text())
        elif event.matches(_Standard.Copy):
            self._copy()
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.delete_asked.emit()
        else:
            super().keyPressEvent(event)

    def _new_item(self, at: int, index: int) -> QTableWidgetItem:
        item, each = QTableWidgetItem(), self.columns[index]
        if not each.is_editable:
            item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
        if not each.is_text:
            item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.setItem(at, index, item)
        return item

    def _item_changed(self, item: QTableWidgetItem) -> None:
        if not self._is_filling:
            self.typed.emit([(item.row(), item.column(), item.text())])

    def _copy(self) -> None:
        rows: dict[int, list[str]] = {}
        for item in sorted(self.selectedItems(), key=lambda item: (item.row(), item.column())):
            rows.setdefault(item.row(), []).append(item.text())
        QApplication.clipboard().setText("\n".join("\t".join(cells) for cells in rows.values()))


class _Chooser(QStyledItemDelegate):
    """A list for the columns that have options."""

    def createEditor(self, parent: Any, option: Any, index: Any) -> Any:
        options = self.parent().columns[index.column()].options
        if options is None:
            return super().createEditor(parent, option, index)
        box = QComboBox(parent)
        box.addItems(list(options().values()))
        box.activated.connect(lambda: (self.commitData.emit(box), self.closeEditor.emit(box)))
        return box


def _is_for_grid(event: Any) -> bool:
    """Keys that QGIS would take: for features of the active layer, or single-letter shortcuts."""
    plain = not event.modifiers() & Qt.KeyboardModifier.ControlModifier
    clipboard = event.matches(_Standard.Paste) or event.matches(_Standard.Copy)
    return bool(clipboard or (plain and event.text()) or event.key() == Qt.Key.Key_Delete)
