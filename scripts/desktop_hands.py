"""Inside desktop QGIS: a mouse and keyboard, through xdotool, and a loop that runs a walk.

A walk is a generator that yields conditions. It goes on when each holds, so QGIS's event loop and
its modal dialogs run as they do for a user.
"""

import json
import os
import subprocess
import sys
import time
import traceback
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QPoint, QTimer
from qgis.PyQt.QtGui import QCursor
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QLineEdit, QMessageBox

_PATIENCE = 90  # seconds for one condition


def xdotool(*words):
    subprocess.run(["xdotool", *map(str, words)], check=True)


def move(widget, at=None):
    point = widget.rect().center() if at is None else at
    place = widget.mapToGlobal(point if isinstance(point, QPoint) else QPoint(*map(round, point)))
    xdotool("mousemove", place.x(), place.y())
    yield lambda: QCursor.pos() == place


def click(widget, at=None, button=1):
    yield lambda: widget.isVisible() and widget.isEnabled()
    yield from focus(widget.window())
    yield from move(widget, at)
    xdotool("click", button)


def focus(window):
    """There is no window manager to do this."""
    if QApplication.activePopupWidget() is None and not window.isActiveWindow():
        yield lambda: window.windowHandle().isExposed()
        window.activateWindow()
        yield window.isActiveWindow


def keys(*names):
    xdotool("key", *names)


def write(text):
    xdotool("type", "--delay", 2, "--", text)


def modal(kind):
    """Waits for a modal dialog, and returns it."""
    yield lambda: isinstance(QApplication.activeModalWidget(), kind)
    dialog = QApplication.activeModalWidget()
    yield from focus(dialog)
    return dialog


def choose_file(path):
    dialog = yield from modal(QFileDialog)
    box = dialog.findChild(QLineEdit, "fileNameEdit")
    yield box.hasFocus
    keys("ctrl+a")
    write(path)
    yield lambda: box.text() == str(path)
    keys("Return")
    yield lambda: QApplication.activeModalWidget() is not dialog


def picture(path):
    for window in QApplication.topLevelWidgets():
        window.repaint()
    QApplication.primaryScreen().grabWindow(0).save(str(path))


def _give_up_temporary_layers():
    question = QApplication.activeModalWidget()
    if isinstance(question, QMessageBox) and question.button(QMessageBox.StandardButton.Yes):
        question.button(QMessageBox.StandardButton.Yes).click()


class Runner:
    """Runs a walk, writes its notes or its error to notes.json, and ends QGIS."""

    def __init__(self, walk, notes, folder):
        self._walk, self._notes, self._folder = walk, notes, Path(folder)
        self._condition, self._since = lambda: True, time.monotonic()
        sys.excepthook = lambda *error: self._fail(error[1])
        # QGIS catches what a plugin raises while it unloads, and would show it in a dialog.
        utils.showException = lambda *error, **_: self._fail(error[1])
        QgsApplication.messageLog().messageReceived.connect(self._logged)
        self._timer = QTimer()
        self._timer.timeout.connect(self._step)
        self._timer.start(15)

    def _step(self):
        try:
            if self._condition():
                self._condition, self._since = next(self._walk), time.monotonic()
            elif time.monotonic() - self._since > _PATIENCE:
                self._walk.throw(TimeoutError("This never came true."))
        except StopIteration:
            self._quit()
        except Exception as error:
            self._fail(error)

    def _logged(self, message, tab, level):
        if tab == "Suberi":
            self._fail(RuntimeError(message))

    def _fail(self, error):
        lines = traceback.format_exception(type(error), error, error.__traceback__)
        self._notes["error"] = "".join(lines)
        self._write_notes()
        picture(self._folder / "failure.png")
        os._exit(1)

    def _quit(self):
        """By the menu's own action, so that a fault on the way out shows in the exit status."""
        self._timer.timeout.disconnect()
        self._timer.timeout.connect(_give_up_temporary_layers)
        self._write_notes()
        for layer in QgsProject.instance().mapLayers().values():
            if layer.isEditable():
                layer.rollBack()
        QgsProject.instance().setDirty(False)
        # Not from this timer's own slot, which must be free to answer.
        QTimer.singleShot(0, utils.iface.actionExit().trigger)

    def _write_notes(self):
        (self._folder / "notes.json").write_text(json.dumps(self._notes))
