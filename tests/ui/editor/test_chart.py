import numpy as np
import pytest
from qgis.core import QgsRasterLayer, QgsRectangle
from qgis.gui import QgsMapToolPan
from qgis.PyQt.QtCore import QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtWidgets import QApplication

from editing import NONE, PLAIN, RIGHT, SLOPE
from rasters import write_raster
from suberi.engine.terrain.raster import ElevationUnit
from suberi.ui.editor import commands
from suberi.ui.editor.cards import result_card
from suberi.ui.editor.tools import Tool

PIXEL = 0.15  # m


def wedge_factor(crown, c, phi, gamma):
    """A plane from the crest at chainage `crown` to the foot of `SLOPE`."""
    weight, dip = gamma * (20 - crown) * 20 / 2, np.arctan2(20, 60 - crown)
    resisting = c * np.hypot(20, 60 - crown) + weight * np.cos(dip) * np.tan(np.radians(phi))
    return resisting / (weight * np.sin(dip))


def test_the_factor_follows_a_drag_and_is_that_of_a_wedge(editor):
    editor.put("slips", [(10, 30), (60, 10)], c=5.0, phi=20.0)
    assert editor.factor == pytest.approx(wedge_factor(10, 5, 20, 18), rel=1e-4)
    editor.drag((10, 30), (4, 33), release=False)
    crown, level = editor.state.slip.points[0]
    assert (crown, level) == pytest.approx((4, 30), abs=PIXEL)
    assert editor.factor == pytest.approx(wedge_factor(crown, 5, 20, 18), rel=1e-4)
    assert result_card(editor.state).heading == f"F = {editor.factor:.3f}"
    editor.key("Escape")
    editor.mouse("MouseButtonRelease", (4, 33))
    assert editor.state.slip.points[0] == pytest.approx((10, 30))


def test_a_clicked_slip_has_its_ends_on_the_ground(editor):
    editor.dock.set_tool(Tool.SLIP)
    editor.click((10, 32), (30, 14), (33, 20))
    editor.key("Backspace")
    editor.click((70, 8.5))
    editor.click((70, 8.5), button=RIGHT)
    expected = np.array([(10, 30), (30, 14), (70, 10)])
    assert editor.state.slip.points == pytest.approx(expected, abs=PIXEL)
    assert editor.state.slip.points[[0, -1], 1] == pytest.approx([30, 10], abs=1e-9)
    assert editor.dock.tool is Tool.SELECT
    assert result_card(editor.state).heading == "No strength yet"


@pytest.mark.parametrize("line", [[(0, 0), (100, 0)], [(0, 0), (40, 0), (100, 25)]])
@pytest.mark.parametrize("order", [1, -1])
def test_a_circle_keeps_its_three_points_even_past_a_bend(editor, line, order):
    editor.add_section(*line)
    ground = editor.state.drawing.ground
    points = np.array([(10, 30), (31, 12), (70, ground.elevation(70))])[::order]
    editor.put("slips", points, is_circle=True, c=10.0, phi=25.0)
    commands.set_values(editor.state, {"method_id": 3})
    assert editor.state.slip.points == pytest.approx(points, abs=1e-6)
    assert editor.state.outcome.mass.is_circle and editor.factor > 1


def test_a_bend_adds_no_handle_to_a_polyline(editor):
    editor.add_section((0, 0), (40, 0), (100, 25))
    editor.put("water", [(0, 20), (90, 5)])
    assert editor.state.drawing.stored["water"][0].geometry().constGet().numPoints() == 3
    assert len(editor.state.picked.points) == 2


@pytest.mark.parametrize(
    ("middle", "why"), [((35, 28), "below their chord"), ((14, 12), "overhangs")]
)
def test_three_points_that_make_no_slip_circle_are_refused(editor, middle, why):
    editor.dock.set_tool(Tool.CIRCLE)
    editor.click((10, 30), middle, (70, 10))
    assert why in editor.fault and editor.state.slip is None
    editor.click((10, 30), (35, 11), (70, 10))
    assert editor.state.slip.is_circle and not editor.fault


def test_points_are_inserted_and_deleted_and_cannot_pass_one_another(solved):
    solved.mouse("MouseButtonDblClick", (36, 11.5))
    assert solved.state.slip.points[2] == pytest.approx((36, 11.5), abs=PIXEL)
    solved.drag((36, 11.5), (55, 5))
    assert solved.state.slip.points[2, 0] == pytest.approx(46)
    assert "vertical step" in result_card(solved.state).text
    solved.key("Delete")
    assert len(solved.state.slip.points) == 4 and solved.factor > 0


def test_shift_takes_the_neighbours_along_and_leaves_the_ends(editor):
    x = np.linspace(10, 70, 25)
    before = np.column_stack([x, 30 - (x - 10) / 3 - 9 * np.sin((x - 10) / 60 * np.pi)])
    editor.put("slips", before)
    editor.drag(before[12], before[12] - (0, 3), Qt.KeyboardModifier.ShiftModifier)
    drop = (before - editor.state.slip.points)[:, 1]
    assert drop[[0, 12, -1]] == pytest.approx([0, 3, 0], abs=PIXEL)
    assert drop[12] > drop[10] > drop[6] > 0


@pytest.mark.parametrize(
    ("table", "start", "end"),
    [("water", (60, 9), (55, 5)), ("strata", (0, 18), (0, 25)), ("loads", (18, 30), (14, 30))],
)
def test_the_factor_shown_in_a_drag_is_that_of_what_is_then_stored(solved, table, start, end):
    solved.put("strata", [(0, 18), (100, 2)])
    commands.edit_strata(solved.state, {solved.state.picked.fid: {"gamma": 23.0}})
    solved.put("loads", [(5, 30), (18, 30)], q=50.0)
    before = solved.factor
    solved.drag(start, end, release=False)
    during = solved.factor
    solved.mouse("MouseButtonRelease", end)
    assert solved.state.picked.table == table
    assert solved.factor == pytest.approx(during, rel=1e-7) and abs(during - before) > 1e-3


def test_zoom_holds_the_point_under_the_mouse_and_a_drag_on_nothing_pans(solved):
    chart, pixel = solved.chart, QPointF(300, 100)
    place, scale = chart.view.metres((300, 100)), chart.view.scale
    phase = Qt.ScrollPhase.NoScrollPhase
    wheel = QWheelEvent(pixel, pixel, QPoint(), QPoint(0, 240), NONE, PLAIN, phase, False)
    QApplication.sendEvent(chart, wheel)
    assert chart.view.scale > scale and chart.view.metres((300, 100)) == pytest.approx(place)
    middle = chart.view.x
    solved.drag((45, 28), (35, 28))
    assert chart.view.x == pytest.approx(middle + 10, abs=PIXEL)
    for index, stretch in ((1, 2), (0, 1)):
        solved.dock.toolbar.scales.activated.emit(index)
        run, rise = np.abs(np.diff(chart.view.pixels([(0, 0), (1, 1)]), axis=0))[0]
        assert rise / run == pytest.approx(stretch)
        assert (chart.view.bounds[0] < SLOPE).all() and (chart.view.bounds[1] > SLOPE).all()


def on_map(editor, x, y):
    pixel = editor.canvas.getCoordinateTransform().transform(x, y)
    return pixel.x(), pixel.y()


def test_a_bent_line_is_drawn_on_the_map_and_the_cursor_shows_on_both(editor):
    canvas, pan = editor.canvas, QgsMapToolPan(editor.canvas)
    canvas.setExtent(QgsRectangle(-10, -30, 110, 30))
    canvas.setMapTool(pan)
    editor.dock.guide.steps[0].click()
    places = [on_map(editor, *point) for point in [(10, 0), (50, 0), (50, -20), (80, 20)]]
    editor.click(*places[:3], widget=canvas.viewport())
    editor.key("Backspace", widget=canvas)
    editor.click(places[3], widget=canvas.viewport())
    editor.click(places[3], button=RIGHT, widget=canvas.viewport())
    assert editor.state.key == "2" and canvas.mapTool() is pan
    assert editor.state.drawing.ground.end == pytest.approx(40 + np.hypot(30, 20), abs=0.7)

    editor.mouse("MouseMove", on_map(editor, 30, 2), NONE, widget=canvas.viewport())
    assert editor.chart.cursor_at[0] == pytest.approx(20, abs=0.5)
    editor.mouse("MouseMove", (35, 20), NONE)
    assert editor.dock.link.marker.center().x() == pytest.approx(45, abs=0.5)


def test_a_line_off_the_dem_is_refused_before_any_file_is_made(empty):
    empty.add_dem()
    with empty.state.attempt():
        empty.add_section((0, 0), (300, 0))
    assert "outside the DEM" in empty.fault and not list(empty.folder.glob("*.gpkg"))


def test_another_map_tool_puts_the_editors_down(editor):
    editor.dock.set_tool(Tool.BOREHOLE)
    pan = QgsMapToolPan(editor.canvas)
    editor.canvas.setMapTool(pan)
    assert editor.dock.tool is Tool.SELECT and editor.canvas.mapTool() is pan


def test_a_dem_in_feet_needs_its_unit_to_be_chosen(empty):
    path = write_raster(empty.folder / "feet.tif", np.full((9, 9), 100.0), crs="EPSG:2285", cell=10)
    dem = empty.project.addMapLayer(QgsRasterLayer(path, "feet"))
    empty.dock.guide.steps[0].click()
    assert "is in feet" in empty.fault and empty.dock.tool is Tool.SELECT
    empty.dock.files.set_unit(ElevationUnit.FEET)
    empty.crs = dem.crs()
    empty.open_store()
    empty.add_section((10, -40), (80, -40))
    assert empty.state.drawing.ground.z == pytest.approx(30.48)
