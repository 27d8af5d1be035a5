"""The section editor in a window of its own, with a mouse and a keyboard made of Qt events."""

import time
from types import SimpleNamespace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProject, QgsRasterLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMainWindow

from rasters import GRID, write_raster
from suberi.ui.editor import commands
from suberi.ui.editor.dock import EditorDock
from suberi.ui.editor.lines import Line
from suberi.ui.layers.geometry import crs_text
from suberi.ui.layers.store_file import create_file

LEFT, RIGHT, NONE = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton, Qt.MouseButton.NoButton
PLAIN = Qt.KeyboardModifier.NoModifier
# A slope 20 m high at 1:2, between x = 20 and 60.
SLOPE = np.array([(0, 30), (20, 30), (60, 10), (100, 10)], dtype=float)


class Editor:
    def __init__(self, folder):
        self.folder, self.project = folder, QgsProject.instance()
        self.crs = QgsCoordinateReferenceSystem(GRID)
        self.window, self.canvas = QMainWindow(), QgsMapCanvas()
        self.canvas.setDestinationCrs(self.crs)
        self.window.setCentralWidget(self.canvas)
        host = SimpleNamespace(
            mainWindow=lambda: self.window, mapCanvas=lambda: self.canvas, activeLayer=lambda: None
        )
        self.dock = EditorDock(host)
        self.state, self.chart = self.dock.state, self.dock.chart
        self.window.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self.dock)
        self.window.resize(1366, 700)
        self.window.show()
        self.window.resizeDocks([self.dock], [400], Qt.Orientation.Vertical)
        QApplication.setActiveWindow(self.window)
        QApplication.processEvents()

    def close(self):
        self.dock.shut_down()
        self.project.clear()
        sip.delete(self.window)

    @property
    def factor(self):
        return self.state.outcome.stability.factor

    @property
    def fault(self):
        return self.state.message if self.state.is_fault else ""

    def add_dem(self, levels=None, cell=1.0):
        """Elevations along x from 0, for every y within 30 cells or the same for all."""
        levels = np.interp(np.arange(101), *SLOPE.T) if levels is None else levels
        corner = {"west": -cell / 2, "north": 30.5 * cell, "cell": cell}
        path = write_raster(
            self.folder / "dem.tif", np.broadcast_to(levels, (61, np.shape(levels)[-1])), **corner
        )
        self.project.addMapLayer(QgsRasterLayer(path, "dem"))

    def open_store(self):
        create_file(str(self.folder / "slide.gpkg"), crs_text(self.crs))
        self.state.open(str(self.folder / "slide.gpkg"))

    def add_section(self, *points):
        points = points or [(0, 0), (100, 0)]
        self.dock.files.add_section([QgsPointXY(*point) for point in points], self.crs)

    def put(self, table, points, is_circle=False, **values):
        commands.put_line(self.state, Line(table, np.array(points, float), is_circle, 0, values))

    def mouse(self, kind, place, button=LEFT, modifiers=PLAIN, widget=None):
        """`place` is in metres on the chart, or in pixels on another widget."""
        pixel = QPointF(*(self.chart.view.pixels(place) if widget is None else place))
        held = NONE if kind == "MouseButtonRelease" else button
        event = QMouseEvent(
            getattr(QEvent.Type, kind),
            pixel,
            NONE if kind == "MouseMove" else button,
            held,
            modifiers,
        )
        QApplication.sendEvent(widget or self.chart, event)

    def click(self, *places, button=LEFT, widget=None):
        for place in places:
            for kind in ("MouseButtonPress", "MouseButtonRelease"):
                self.mouse(kind, place, button, widget=widget)

    def drag(self, start, end, modifiers=PLAIN, release=True):
        self.mouse("MouseButtonPress", start)
        self.mouse("MouseMove", end, modifiers=modifiers)
        if release:
            self.mouse("MouseButtonRelease", end)

    def key(self, name, modifiers=PLAIN, widget=None):
        QTest.keyClick(widget or self.chart, getattr(Qt.Key, f"Key_{name}"), modifiers)

    def type_in(self, panel, field, text):
        box = panel.boxes[field]
        box.selectAll()
        self.key("Backspace", widget=box)
        QTest.keyClicks(box, text)
        self.key("Return", widget=box)

    def open_strength(self):
        self.dock.guide.steps[4].click()
        return self.dock.strength

    def choose_strength(self):
        """Step 5, with what it offers."""
        self.open_strength().accept()

    def finish_work(self):
        deadline = time.monotonic() + 120
        while self.dock.toolbox.is_busy:
            assert time.monotonic() < deadline
            time.sleep(0.01)
            QApplication.processEvents()

    def answer(self, reply):
        """Call `reply` with the next modal dialog."""

        def look():
            dialog = QApplication.activeModalWidget()
            QTimer.singleShot(0, look) if dialog is None else reply(dialog)

        QTimer.singleShot(0, look)
