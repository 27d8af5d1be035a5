"""The section editor: it puts the parts together, and decides what each tool and step does."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsPointXY, QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QSplitter, QWidget

from ...engine.text import tr
from ..layers.geometry import transformed
from . import commands
from .chart.widget import Chart
from .files import Files
from .lines import Line
from .map_tools import ClickTool, MapLink
from .panels.cases import CaseBar
from .panels.guide import Guide
from .panels.side import SideTabs
from .panels.toolbar import EditorToolbar
from .panels.widgets import column, guarded
from .state import EditorState
from .steps import Steps
from .toolbox import Toolbox
from .tools import Tool

_Standard = QKeySequence.StandardKey


class EditorDock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Suberi section editor"), iface.mainWindow())
        self.setObjectName("SuberiEditor")
        self.canvas = iface.mapCanvas()
        self.tool = Tool.SELECT
        self._tool_before: Any = None
        self.strength: Any = None  # the dialog of step 5, once it has been opened
        state = self.state = EditorState(QgsProject.instance())
        self.toolbox, self.files = Toolbox(state), Files(self, state, iface)
        self.chart, self.link = Chart(state), MapLink(self.canvas, state)
        self.map_tool = ClickTool(self.canvas)
        self.toolbar = EditorToolbar(state, self.files, self.chart)
        self.steps = Steps(self)
        self.guide = Guide(state, self.toolbox, self.steps.all)
        self.cases, self.tabs = (
            CaseBar(state),
            SideTabs(state, self.toolbox, self.files, self.set_tool),
        )
        self.analysis, self.boreholes = self.tabs.analysis, self.tabs.boreholes
        self.coordinates = self.tabs.coordinates
        self._lay_out()
        self._connect()
        state.reload()
        self.files.recall_dem()
        self.set_tool(Tool.SELECT)

    def shut_down(self) -> None:
        """Leave nothing behind in QGIS. Unsaved edits stay with their layers."""
        # Hiding sends the last focus and mouse events while their receivers still exist.
        self.hide()
        self.set_tool(Tool.SELECT)
        self.chart.blockSignals(True)
        self.visibilityChanged.disconnect(self._visibility_changed)
        self.files.dems.layerChanged.disconnect(self._tell_guide)
        self.state.project.readProject.disconnect(self._project_read)
        for part in (self.toolbox, self.link, self.map_tool, self.state):
            part.close()
        sip.delete(self.map_tool)

    def set_tool(self, tool: Tool) -> None:
        self.tool = tool
        self.state.say("")
        self.chart.set_tool(tool)
        self.toolbar.show_tool(tool)
        self.map_tool.restart()
        self.map_tool.takes_one = tool is Tool.BOREHOLE
        self.map_tool.may_take_one = tool in (Tool.MOVE, Tool.COPY)
        has_map = self.canvas.mapTool() is self.map_tool
        if tool.draws_profile or tool is Tool.BOREHOLE:
            if not has_map:
                self._tool_before = self.canvas.mapTool()
                self.canvas.setMapTool(self.map_tool)
        elif has_map:
            self.canvas.unsetMapTool(self.map_tool)
            if self._tool_before is not None and not sip.isdeleted(self._tool_before):
                self.canvas.setMapTool(self._tool_before)
        if tool is not Tool.SELECT:
            (self.canvas if tool.draws_profile else self.chart).setFocus()
        self._tell_guide()

    def closeEvent(self, event: Any) -> None:
        event.ignore()
        with self.state.attempt():
            if self.files.settle_edits():
                event.accept()
                super().closeEvent(event)

    def event(self, event: Any) -> bool:
        # QGIS's own Undo would act on the active layer, which may be none of ours.
        if event.type() == QEvent.Type.ShortcutOverride and self._history_action(event):
            event.accept()
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: Any) -> None:
        action = self._history_action(event)
        if action is not None:
            action.trigger()
        elif event.key() == Qt.Key.Key_Escape:
            self.set_tool(Tool.SELECT)
        else:
            super().keyPressEvent(event)

    def _history_action(self, event: Any) -> Any:
        if event.matches(_Standard.Undo):
            return self.toolbar.undo
        control = event.modifiers() == Qt.KeyboardModifier.ControlModifier
        redo = event.matches(_Standard.Redo) or (control and event.key() == Qt.Key.Key_Y)
        return self.toolbar.redo if redo else None

    def _lay_out(self) -> None:
        left = QWidget()
        left.setLayout(column(self.chart, self.guide.hint))
        left.layout().setSpacing(0)
        splitter = QSplitter()
        splitter.addWidget(left)
        splitter.addWidget(self.tabs)
        splitter.setChildrenCollapsible(False)
        self.tabs.setMinimumWidth(380)
        splitter.setSizes([640, 400])
        splitter.setStretchFactor(0, 1)
        layout = column(self.toolbar, self.guide, self.cases, splitter)
        layout.setSpacing(1)
        layout.setStretchFactor(splitter, 1)
        self.setWidget(QWidget())
        self.widget().setLayout(layout)

    def _connect(self) -> None:
        state, chart = self.state, self.chart
        put_down = guarded(state, partial(self.set_tool, Tool.SELECT))
        chart.cancelled.connect(put_down)
        chart.sketched.connect(self._sketched)
        chart.hovered.connect(self.link.mark)
        chart.paste_asked.connect(guarded(state, self.coordinates.paste))
        self.link.hovered.connect(chart.show_cursor)
        self.map_tool.cancelled.connect(put_down)
        self.map_tool.drawn.connect(self._drawn_on_map)
        self.map_tool.deactivated.connect(self._map_tool_taken)
        self.toolbar.tool_chosen.connect(self._choose_tool)
        self.toolbar.own_window.triggered.connect(self.fill_window)
        self.topLevelChanged.connect(self.toolbar.own_window.setChecked)
        self.toolbar.zoom_asked.connect(self.link.zoom_to_section)
        self.coordinates.point_chosen.connect(self._point_chosen)
        self.toolbox.changed.connect(self._show_finding)
        self.files.dems.layerChanged.connect(self._tell_guide)
        self.visibilityChanged.connect(self._visibility_changed)
        state.changed.connect(self._refresh)
        state.previewed.connect(partial(chart.show_found, None))
        state.project.readProject.connect(self._project_read)

    def _project_read(self) -> None:
        self.files.recall_dem()

    def _refresh(self) -> None:
        drawing = self.state.drawing
        if drawing is None and self.tool not in (Tool.SELECT, Tool.PROFILE):
            self.set_tool(Tool.SELECT)

    def _tell_guide(self) -> None:
        has_dem = self.files.dems.currentLayer() is not None
        if self.tool.draws_profile and not has_dem:
            self.set_tool(Tool.SELECT)
        self.guide.follow(self.tool, has_dem)

    def _visibility_changed(self, is_visible: bool) -> None:
        self.link.set_shown(is_visible)
        if not is_visible:
            self.set_tool(Tool.SELECT)

    def _map_tool_taken(self) -> None:
        """The user chose another map tool, and the canvas is busy changing to it."""
        if self.tool.draws_profile or self.tool is Tool.BOREHOLE:
            self.tool = Tool.SELECT
            self.chart.set_tool(self.tool)
            self.toolbar.show_tool(self.tool)
            self._tell_guide()

    def _choose_tool(self, tool: Tool) -> None:
        with self.state.attempt():
            if tool is Tool.PROFILE and self.state.lacks_layers:
                self.steps.profile()
            else:
                self.steps.draw_line(tool) if tool.draws_profile else self.set_tool(tool)

    def fill_window(self, is_own: bool) -> None:
        """A window of its own as large as the screen, or else back under the map."""
        self.setFloating(is_own)
        if is_own:
            self.setWindowFlags(Qt.WindowType.Window)
            self.setGeometry(self.parentWidget().screen().availableGeometry())
            self.showMaximized()

    def _point_chosen(self, index: int | None) -> None:
        self.chart.active_point = index
        self.chart.update()

    def _show_finding(self) -> None:
        finding = self.toolbox.finding
        surface = finding.surface.vertices() if finding and finding.surface else None
        self.chart.show_found(surface)

    def _drawn_on_map(self, points: list[QgsPointXY]) -> None:
        state, crs = self.state, self.canvas.mapSettings().destinationCrs()
        with state.attempt():
            if self.tool in (Tool.MOVE, Tool.COPY):
                as_copy = self.tool is Tool.COPY
                self.set_tool(Tool.SELECT)
                self.files.relay(
                    points if points[1:] else self.link.shifted_to(points[0]), crs, as_copy
                )
            elif self.tool is Tool.PROFILE:
                self.files.add_section(points, crs)
                self.set_tool(Tool.SELECT)
                self.chart.setFocus()
            else:
                to_store = QgsCoordinateTransform(crs, state.opened()[0].crs, state.project)
                place = transformed(QgsGeometry.fromPointXY(points[0]), to_store).asPoint()
                self._add_borehole(place.x(), place.y())

    def _add_borehole(self, x: float, y: float) -> None:
        fid = commands.add_borehole(self.state, x, y)
        self.tabs.reveal(self.boreholes)
        self.boreholes.start_typing(fid, "water_dep")

    def _sketched(self, tool: Tool, line: Line) -> None:
        """A line that is refused leaves its tool in hand, for another try."""
        state = self.state
        self.set_tool(tool)
        with state.attempt():
            if tool is Tool.BOREHOLE:
                x, y = state.opened()[1].site.alignment.position(line.points[0, 0])
                self._add_borehole(float(x), float(y))
                return
            notes = []
            if tool is Tool.SLIP_ENDS:
                notes = commands.slip_from_boreholes(state, line.points[:, 0].tolist())
            else:
                commands.put_line(state, line)
            if tool is not Tool.ANCHOR:
                self.set_tool(Tool.SELECT)
            state.tell(notes)
            if state.picked is not None:
                self.tabs.reveal_new(state.picked)
