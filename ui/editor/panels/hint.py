"""The two lines under the chart."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QMessageBox, QSizePolicy, QToolButton

from ....engine.text import tr


class Hint(QLabel):
    """Its size never follows its text, or the chart would move under the mouse."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setIndent(4)
        self.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 1)
        self.setWordWrap(True)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.more = QToolButton(self)
        self.more.setText(tr("Read all…"))
        self.more.clicked.connect(self._show_whole)
        self.more.hide()

    def say(self, text: str) -> None:
        if text != self.text():
            self.setText(text)
            self._offer_the_rest()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._offer_the_rest()

    def _offer_the_rest(self) -> None:
        wrapped = int(Qt.TextFlag.TextWordWrap)
        room = self.fontMetrics().boundingRect(0, 0, self.width() - 4, 0, wrapped, self.text())
        is_cut, width = room.height() > self.height(), self.more.sizeHint().width()
        self.setContentsMargins(0, 0, width * is_cut, 0)
        self.more.setGeometry(self.width() - width, 0, width, self.height())
        self.more.setVisible(is_cut)

    def _show_whole(self) -> None:
        box = QMessageBox(QMessageBox.Icon.NoIcon, "Suberi", self.text(), parent=self.window())
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.open()
