"""Inside desktop QGIS: from an empty project to a PDF, as docs/tutorial.md tells it."""

from pathlib import Path

import numpy as np
from desktop_hands import (
    Runner,
    choose_file,
    click,
    focus,
    keys,
    modal,
    move,
    picture,
    write,
    xdotool,
)
from qgis import utils
from qgis.core import QgsApplication, QgsPointXY, QgsProject
from qgis.gui import QgsRubberBand, QgsVertexMarker
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QDialogButtonBox,
    QDockWidget,
    QInputDialog,
    QMessageBox,
    QToolBar,
)

_running = []


def start(orders):
    walk = Walk(orders)
    _running.append(Runner(walk.steps(), walk.notes, orders["folder"]))


class Walk:
    def __init__(self, orders):
        self.orders, self.folder, self.notes = orders, Path(orders["folder"]), {}
        self.window, self.canvas = utils.iface.mainWindow(), utils.iface.mapCanvas()

    @property
    def dock(self):
        return utils.plugins["suberi"].editor.dock

    @property
    def state(self):
        return self.dock.state

    @property
    def factor(self):
        return self.state.outcome.stability and self.state.outcome.stability.factor

    def steps(self):
        yield from self.install()
        yield from self.open_editor()
        yield from self.draw_line()
        yield from self.enter_boreholes()
        yield from self.draw_water_and_slip()
        yield from self.back_analyse()
        yield from self.drag()
        yield from self.report()
        if not self.orders["tutorial_only"]:
            yield from self.use_toolbox_dialog()
            yield from self.close_and_reopen()
        yield from self.size_works()

    def install(self):
        import pyplugin_installer

        yield self.window.isVisible
        pyplugin_installer.instance().installFromZipFile(self.orders["zip"])
        yield lambda: "suberi" in utils.active_plugins
        utils.iface.messageBar().clearWidgets()

    def open_editor(self):
        self.window.setGeometry(QApplication.primaryScreen().geometry())
        self.window.findChild(QDockWidget, "Browser").hide()
        for bar in self.window.findChildren(QToolBar):
            if bar.parent() is self.window:
                bar.setVisible(bar.objectName() in _TOOLBARS)
        yield lambda: True
        action = utils.plugins["suberi"].editor.action
        yield from click(utils.iface.pluginToolBar().widgetForAction(action))
        yield self.dock.isVisible
        yield from self.shot("1-open")

    def draw_line(self):
        yield from self.press_step(1)
        yield from choose_file(self.orders["dem"])
        yield lambda: self.canvas.mapTool() is self.dock.map_tool and self.canvas.layerCount()
        top, foot = np.array(self.orders["line"])
        yield from self.zoom_map((top + foot) / 2, np.abs(top - foot))
        # A false start, which Esc cancels.
        yield from self.click_map(top)
        yield lambda: self.dock.map_tool.points
        keys("Escape")
        yield lambda: self.canvas.mapTool() is not self.dock.map_tool
        yield from self.press_step(1)
        yield lambda: self.canvas.mapTool() is self.dock.map_tool
        yield from self.click_map(top)
        yield from self.click_map(foot)
        yield from self.click_map(foot, button=3)
        yield from choose_file(self.folder / "slide.gpkg")
        yield lambda: self.state.drawing
        yield from focus(self.window)
        yield from move(self.canvas.viewport(), self.on_map(0.6 * top + 0.4 * foot))
        yield lambda: self.dock.chart.cursor_at and self.dock.chart.cursor_at[1] is None
        self.notes.update(length=self.state.drawing.ground.end, cursor=self.dock.chart.cursor_at[0])
        yield from self.shot("2-line")

    def enter_boreholes(self):
        yield from self.press_step(2)
        yield lambda: self.canvas.mapTool() is self.dock.map_tool
        for count, (chainage, water, slip) in enumerate(self.orders["logs"], start=1):
            if count == 1:
                yield from self.click_map(self.state.drawing.site.alignment.position(chainage))
            else:
                yield from self.click_ground(chainage)
            yield lambda count=count: len(self.state.drawing.logs) == count
            yield self.dock.boreholes.grid.hasFocus
            write(f"{water}\t{slip}")
            keys("Return")
            yield lambda slip=slip: self.state.drawing.logs[-1].borehole.slip == slip
        yield from self.shot("3-boreholes")

    def draw_water_and_slip(self):
        yield from self.press_step(3)
        yield lambda: self.state.drawing.of("water")
        yield from self.press_step(4)
        yield lambda: self.dock.tool.name == "SLIP_ENDS"
        for chainage in self.orders["ends"]:
            yield from self.click_ground(chainage)
        yield lambda: self.state.outcome.mass
        yield from self.shot("4-surfaces")

    def back_analyse(self):
        for field, text in (("gamma", "19"), ("f0", "0.98")):
            yield from click(self.dock.analysis.boxes[field])
            keys("ctrl+a")
            write(text)
        yield from self.press_step(5)
        dialog = yield from modal(QDialog)
        yield from self.shot("5-strength")
        yield from click(dialog.buttons.button(QDialogButtonBox.StandardButton.Ok))
        yield lambda: QApplication.activeModalWidget() is None and self.factor
        self.notes.update(factor=self.factor, **self.state.strength)
        yield from self.shot("5-back-analysis")

    def drag(self):
        points, before, chart = self.state.slip.points, self.factor, self.dock.chart
        grip = chart.view.pixels(points[len(points) // 2])
        yield from move(chart, grip)
        xdotool("keydown", "shift", "mousedown", 1)
        for pixels in (4, 8, 12):
            yield from move(chart, grip + np.array([0, pixels]))
        yield lambda: self.factor not in (None, before)
        yield from self.shot("6-drag")
        self.notes.update(dragged=self.factor, marker_shown=self.dock.link.marker.isVisible())
        stamp = self.state.stamp
        xdotool("mouseup", 1, "keyup", "shift")
        yield lambda: self.state.stamp != stamp
        keys("ctrl+z")
        yield lambda: self.state.stamp == stamp
        self.notes.update(undone=self.factor)

    def write_report(self, name):
        yield from self.press_step(6)
        dialog = yield from modal(QDialog)
        yield from self.shot(f"7-{name}-dialog")
        yield from click(dialog.buttons.button(QDialogButtonBox.StandardButton.Ok))
        yield from choose_file(self.folder / f"{name}.pdf")
        yield lambda: name in str(self.dock.toolbox.report)

    def report(self):
        yield from self.write_report("report")
        yield from self.shot("7-report")
        left, top, right, bottom = self.dock.geometry().getCoords()
        map_top = self.window.centralWidget().y()
        self.notes.update(dock=(left, top, right, bottom), map=(left, map_top, right, bottom))

    def use_toolbox_dialog(self):
        room = self.dock.chart.width()
        yield from click(self.dock.analysis.algorithms)
        menu = self.dock.analysis.algorithms.menu()
        yield menu.isVisible
        yield from click(menu, menu.actionGeometry(menu.actions()[0]).center())
        yield lambda: self.dock.toolbox.dialogs
        dialog, earlier = self.dock.toolbox.dialogs[-1], self.dock.toolbox.finding
        yield from focus(dialog)
        dialog.setGeometry(200, 20, 900, 560)
        yield lambda: True
        yield from self.shot("8-dialog")
        yield from click(dialog.runButton())
        yield lambda: self.dock.toolbox.finding is not earlier
        self.notes.update(dialog=self.dock.toolbox.finding.card.text)
        dialog.close()
        yield from self.shot("9-result")
        self.notes.update(room=(room, self.dock.chart.width()))

    def close_and_reopen(self):
        action = utils.plugins["suberi"].editor.action
        opener = utils.iface.pluginToolBar().widgetForAction(action)
        for answer in (QMessageBox.StandardButton.Cancel, QMessageBox.StandardButton.Save):
            yield from click(opener)
            question = yield from modal(QMessageBox)
            yield from click(question.button(answer))
            yield lambda: QApplication.activeModalWidget() is None
            yield lambda a=answer: self.dock.isVisible() == (a == QMessageBox.StandardButton.Cancel)
        project = QgsProject.instance()
        project.write(str(self.folder / "slide.qgz"))
        project.clear()
        yield lambda: self.state.drawing is None
        project.read(str(self.folder / "slide.qgz"))
        yield from click(opener)
        yield self.dock.isVisible
        self.notes.update(reopened=self.factor)

        yield from self.press_step(1)
        yield lambda: self.canvas.mapTool() is self.dock.map_tool
        yield from move(self.dock.chart)
        yield self.dock.link.marker.isVisible
        ours, offered = self.canvas_items(), self.algorithms()
        utils.unloadPlugin("suberi")
        self.notes.update(
            items_removed=ours - self.canvas_items(),
            tool_left=type(self.canvas.mapTool()).__name__,
            docks_left=len(self.window.findChildren(QDockWidget, "SuberiEditor")),
        )
        utils.loadPlugin("suberi")
        utils.startPlugin("suberi")
        yield lambda: True
        self.notes.update(reloaded=self.factor, algorithms=(offered, self.algorithms()))
        utils.plugins["suberi"].editor.action.trigger()
        yield self.dock.isVisible

    def size_works(self):
        """As docs/tutorial-works.md tells it."""
        bar, side, (crown, toe) = self.dock.cases, self.dock.tabs, self.orders["ends"]

        def along(*shares):
            return [crown + share * (toe - crown) for share in shares]

        yield from self.take("DRAIN")
        for chainage in along(0.3, 0.6):
            yield from self.click_ground(chainage)
        yield lambda: bar.tabs.count() == 2
        yield from self.shot("10-drain")
        yield from self.add_case("Cut")
        yield from self.take("CUT")
        (foot,) = along(0.03)
        yield from self.click_ground(foot, depth=0.04 * abs(toe - crown))
        yield lambda: self.state.drawing.of("earthworks") and not self.state.is_previewing
        yield from self.shot("11-cut")
        yield from self.add_case("Anchors")
        yield from self.take("ANCHOR")
        for count, chainage in enumerate(along(*np.linspace(0.55, 0.85, 6)), start=1):
            yield from self.click_ground(chainage)
            yield lambda count=count: len(self.state.drawing.of("supports")) == count
        xdotool("click", 3)
        yield from click(side.sizers["supports"])
        yield lambda: self.state.drawing.of("supports")[0].values["capacity"] is not None
        yield from self.shot("12-anchors")
        self.notes.update(cases=[bar.tabs.tabText(index) for index in range(bar.tabs.count())])
        yield from self.write_report("works")
        yield from click(self.dock.toolbar.widgetForAction(self.dock.toolbar.own_window))
        yield lambda: self.dock.isFloating() and self.dock.chart.height() > 400
        yield from self.shot("13-window")

    def take(self, name):
        (action,) = (each for tool, each in self.dock.toolbar.tools.items() if tool.name == name)
        yield from click(self.dock.toolbar.widgetForAction(action))
        yield lambda: self.dock.tool.name == name

    def add_case(self, name):
        tabs, count = self.dock.cases.tabs, self.dock.cases.tabs.count()
        yield from click(self.dock.cases.add)
        yield lambda: tabs.count() > count
        yield from move(tabs, tabs.tabRect(count).center())
        xdotool("click", "--repeat", 2, "--delay", 40, 1)
        yield from modal(QInputDialog)
        write(name)
        keys("Return")
        yield lambda: tabs.tabText(count).startswith(name)

    def algorithms(self):
        return len(QgsApplication.processingRegistry().providerById("suberi").algorithms())

    def canvas_items(self):
        kinds = (QgsRubberBand, QgsVertexMarker)
        return sum(isinstance(item, kinds) for item in self.canvas.scene().items())

    def press_step(self, number):
        yield from click(self.dock.guide.steps[number - 1])

    def on_map(self, point):
        pixel = self.canvas.getCoordinateTransform().transform(QgsPointXY(*map(float, point)))
        return pixel.x(), pixel.y()

    def click_map(self, point, button=1):
        # QGIS's notes on datum grids lie over the top of the map.
        utils.iface.messageBar().clearWidgets()
        yield from click(self.canvas.viewport(), self.on_map(point), button)

    def click_ground(self, chainage, depth=0):
        place = (chainage, float(self.state.drawing.surface.elevation(chainage)) - depth)
        yield from click(self.dock.chart, self.dock.chart.view.pixels(place))

    def zoom_map(self, middle, size):
        """Drag the place to the middle with the middle button, and zoom with the wheel."""
        viewport = self.canvas.viewport()
        yield lambda: self.canvas.extent().contains(QgsPointXY(*middle))
        yield from focus(self.window)
        yield from move(viewport, self.on_map(middle))
        before = self.canvas.extent()
        xdotool("mousedown", 2)
        yield from move(viewport)
        xdotool("mouseup", 2)
        yield lambda: self.canvas.extent() != before
        room = np.array([viewport.width(), viewport.height()])
        while (size / self.canvas.mapUnitsPerPixel() < 0.46 * room).all():
            scale = self.canvas.scale()
            xdotool("click", 4)
            yield lambda scale=scale: self.canvas.scale() < scale

    def shot(self, name):
        self.canvas.refresh()
        drawn = []
        self.canvas.mapCanvasRefreshed.connect(lambda: drawn.append(True))
        yield lambda: (drawn or not self.canvas.isVisible()) and not self.canvas.isDrawing()
        picture(self.folder / f"{name}.png")


_TOOLBARS = ("mFileToolBar", "mMapNavToolBar", "mPluginToolBar")
