"""Inside desktop QGIS: open the example from the plugin's menu."""

from desktop_hands import Runner, choose_file
from desktop_walk import Walk
from qgis import utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer

_running = []


def start(orders):
    walk = Walk(orders)
    _running.append(Runner(_steps(walk), walk.notes, orders["folder"]))


def _steps(walk):
    yield from walk.install()
    walk.window.setGeometry(walk.window.screen().geometry())
    # Not from the runner's own slot, which must be free to answer the dialog.
    QTimer.singleShot(0, utils.plugins["suberi"].editor.example.trigger)
    yield from choose_file(walk.folder)
    yield lambda: walk.dock.isVisible() and walk.state.drawing and walk.canvas.layerCount()
    yield from walk.shot("example")
    walk.notes.update(
        project=QgsProject.instance().fileName(),
        cases_fit=walk.dock.cases.tabs.width() >= walk.dock.cases.tabs.sizeHint().width(),
        factor=walk.factor,
        dem=walk.dock.files.dem_layer().source(),
    )
