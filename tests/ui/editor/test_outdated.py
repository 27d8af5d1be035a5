"""Nothing stale passes for current."""

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPoint, QgsPointXY, QgsRectangle
from qgis.PyQt.QtWidgets import QApplication
from slide import GROUND, level

from editing import RIGHT
from gis import records, run
from suberi.engine.report.charts import canvas as colours
from suberi.engine.search import thickness
from suberi.ui.editor import commands, ground
from suberi.ui.editor.cards import result_card
from suberi.ui.editor.jobs import filled_parameters
from suberi.ui.editor.new_lines import new_line
from suberi.ui.editor.toolbox import offered_algorithms
from suberi.ui.editor.tools import Tool

LOGS = {50: (4.0, 14.0), 100: (4.0, 16.0), 150: (3.0, 11.0)}


@pytest.fixture
def drilled(empty):
    """By the six steps, on a hill that also rises 1 in 5 across the section."""
    across = 0.2 * np.arange(30, -31, -1)[:, None]
    empty.add_dem(np.interp(np.arange(231), *np.transpose(GROUND)) + across)
    empty.open_store()
    empty.add_section((10, 0), (210, 0))
    for x, (water, slip) in LOGS.items():
        fid = commands.add_borehole(empty.state, x, 0)
        commands.edit_boreholes(empty.state, {fid: {"water_dep": water, "slip_dep": slip}})
    empty.dock.guide.steps[2].click()
    commands.slip_from_boreholes(empty.state, (15, 160))
    empty.choose_strength()
    assert empty.factor == pytest.approx(1) and not empty.state.outdated
    return empty


def marked(editor):
    steps = editor.dock.guide.steps
    return [at + 1 for at, step in enumerate(steps) if step.property("progress") == "outdated"]


def press(editor, step, answer):
    editor.answer(lambda box: next(b for b in box.buttons() if answer in b.text()).click())
    editor.dock.guide.steps[step - 1].click()


def outside(editor, table, change):
    """An edit with QGIS's own tools."""
    layer = editor.state.store.layers[table]
    layer.startEditing()
    layer.beginEditCommand("by hand")
    for feature in layer.getFeatures():
        change(layer, feature)
    layer.endEditCommand()
    QApplication.processEvents()


def lower_the_levels(editor):
    index = editor.state.store.layers["boreholes"].fields().lookupField("water_dep")
    outside(
        editor, "boreholes", lambda layer, hole: layer.changeAttributeValue(hole.id(), index, 7.0)
    )


def test_changed_levels_mark_the_water_and_then_the_strength(drilled):
    lower_the_levels(drilled)
    assert marked(drilled) == [3] and "Outdated: Water table" in result_card(drilled.state).text
    assert (
        "OK" not in drilled.dock.cases.tabs.tabText(0)
        and "Click 3" in drilled.dock.guide.hint.text()
    )
    drilled.state.store.save()
    (row,) = records(run("analysestudy", STUDY=drilled.state.store.path)["OUTPUT"])
    assert "water line is outdated" in row["message"]
    press(drilled, 3, "through the boreholes")
    assert marked(drilled) == [5] and drilled.factor > 1.05
    drilled.choose_strength()
    assert not marked(drilled) and drilled.factor == pytest.approx(1)


def test_a_line_of_an_earlier_version_is_judged_by_its_shape_and_may_be_kept(drilled):
    with drilled.state.store.action("as in version 1"):
        for line in drilled.state.drawing.lines:
            drilled.state.store.change(line.table, line.fid, {"source": None})
    assert not marked(drilled)
    lower_the_levels(drilled)
    assert marked(drilled) == [3]
    press(drilled, 3, "Keep")
    assert not marked(drilled) and drilled.factor == pytest.approx(1)


def test_step_4_asks_before_it_replaces_a_slip(drilled):
    state = drilled.state
    commands.edit_boreholes(state, {state.drawing.logs[1].feature.id(): {"slip_dep": 20.0}})
    before = state.slip.points
    assert marked(drilled) == [4]
    press(drilled, 4, "Cancel")
    assert np.array_equal(state.slip.points, before)
    press(drilled, 4, "another")
    assert drilled.dock.tool is Tool.SLIP_ENDS
    press(drilled, 4, "through the boreholes")
    assert state.slip.profile().elevation(90) == pytest.approx(level(GROUND, 100) - 20, abs=0.02)
    assert marked(drilled) == [5] and len(state.drawing.of("slips")) == 1


def test_a_line_that_is_moved_on_the_map_keeps_its_slip_and_is_sampled_again(drilled):
    before = drilled.state.slip.points
    outside(drilled, "sections", lambda layer, line: layer.translateFeature(line.id(), 0, 20))
    assert marked(drilled) == [1] and drilled.state.slip.points == pytest.approx(before, abs=1e-3)
    drilled.dock.guide.steps[0].click()
    assert drilled.state.drawing.ground.elevation(90) == pytest.approx(
        level(GROUND, 100) + 4, abs=0.01
    )
    assert drilled.state.slip.points == pytest.approx(before + np.array([0, 4]), abs=0.01)
    assert 1 not in marked(drilled) and drilled.factor == pytest.approx(1, abs=1e-3)
    drilled.state.store.undo()
    assert marked(drilled) == [1]


def test_a_line_that_is_reshaped_on_the_map_has_no_factor(drilled):
    outside(drilled, "sections", lambda layer, line: layer.moveVertex(2, 0, line.id(), 0))
    assert marked(drilled) == [1] and drilled.state.outcome.problem.status == "outdated"
    drilled.dock.guide.steps[0].click()
    assert drilled.factor == pytest.approx(1, abs=1e-3)


@pytest.mark.parametrize("line", [[(0, 0), (230, 0)], [(230, 0), (0, 0)]])
def test_a_line_is_extended_or_turned_with_every_case_as_it_was(moving, line):
    state = moving.state
    moving.dock.files.relay([QgsPointXY(5, 0), QgsPointXY(200, 0)], moving.crs)
    for tool, points in (
        (Tool.DRAIN, [(55, 0), (115, 0)]),
        (Tool.CUT, [(22, 50)]),
        (Tool.ANCHOR, [(115, 32)]),
    ):
        commands.put_line(state, new_line(tool, np.array(points, float), state.drawing))
    commands.edit_lines(state, {state.picked.fid: {"capacity": 900.0}}, "supports")
    before = moving.factor
    moving.dock.files.relay([QgsPointXY(*point) for point in line], moving.crs)
    assert (state.drawing.ground.end, moving.factor) == pytest.approx((230, before), rel=3e-4)
    assert state.drawing.of("earthworks")[0].template is not None and not state.outdated


def test_a_section_is_copied_sideways_by_one_click(drilled):
    state, canvas = drilled.state, drilled.canvas
    canvas.setExtent(QgsRectangle(0, -30, 230, 30))
    drilled.dock.toolbar.tool_chosen.emit(Tool.COPY)
    pixel = canvas.getCoordinateTransform().transform(QgsPointXY(100, 15))
    drilled.click((pixel.x(), pixel.y()), widget=canvas.viewport())
    drilled.click((pixel.x(), pixel.y()), button=RIGHT, widget=canvas.viewport())
    assert (state.keys, state.key) == (["1", "2"], "2")
    assert state.drawing.site.alignment.y == pytest.approx(15, abs=0.5)
    assert drilled.factor == pytest.approx(1, abs=1e-3)
    state.show_section("1")
    assert state.drawing.site.alignment.y == pytest.approx(0) and not state.outdated


def test_survey_points_correct_the_ground_and_can_be_taken_back(drilled):
    state, sampled = drilled.state, drilled.state.drawing.ground
    QApplication.clipboard().setText(
        f"12.5\t{sampled.elevation(12.5) + 1}\n20\t{sampled.elevation(20) + 2}"
    )
    drilled.dock.tabs.survey.paste()
    x = [0, 7.5, 12.5, 15, 20, 25, 40]
    assert state.drawing.ground.elevation(x) - sampled.elevation(x) == pytest.approx(
        [0, 0.5, 1, 4 / 3, 2, 1, 0], abs=1e-3
    )
    assert state.slip.points[0, 1] == pytest.approx(state.drawing.ground.elevation(15), abs=1e-3)
    with state.store.action("on the map"):
        state.store.add("survey", QgsGeometry(QgsPoint(195, 0, 12)), {"section_id": "1"})
    assert 1 in marked(drilled)
    drilled.dock.guide.steps[0].click()
    assert state.drawing.ground.elevation(185) == pytest.approx(12, abs=1e-2) and 1 not in marked(
        drilled
    )
    ground.survey(state, np.empty((0, 2)))
    assert state.drawing.ground.elevation(sampled.x) == pytest.approx(sampled.z) and not marked(
        drilled
    )


def test_a_search_from_the_editor_never_takes_the_slips_strength_for_the_hill(drilled):
    (search,) = (each for each in offered_algorithms() if each.name() == "criticalsurface")
    assert not {"COHESION", "PHI"} & filled_parameters(drilled.state, search).keys()
    commands.add_top_stratum(drilled.state)
    commands.edit_strata(
        drilled.state, {drilled.state.drawing.stored["strata"][0].id(): {"c": 1.0, "phi": 15.0}}
    )
    parameters = {**filled_parameters(drilled.state, search), "METHOD": 3}
    found = run("criticalsurface", **parameters)
    drilled.dock.toolbox._show(drilled.state.stamp, search, found, parameters)
    assert records(found["OUTPUT"])[0]["strength"] == "strata"
    assert drilled.dock.toolbox.finding.card.colour == colours.SLIP


def test_the_preset_of_japanese_practice(editor):
    def choose(dialog):
        dialog.activity.setCurrentIndex(1)
        dialog.importance.setCurrentIndex(1)
        dialog.accept()

    editor.answer(choose)
    editor.dock.analysis.preset.click()
    editor.put("slips", [(14, 30), (38, 12), (60, 10)], is_circle=True)
    editor.choose_strength()
    assert editor.state.drawing.solver.code == "fellenius+by_moments+no_tension"
    assert (editor.factor, editor.state.planned_factor) == pytest.approx((0.95, 1.15))
    assert editor.state.strength["c"] == pytest.approx(thickness(editor.state.outcome.mass))


def test_a_narrow_dock_keeps_undo_and_save_and_a_window_of_its_own_has_more_room(drilled):
    bar, docked = drilled.dock.toolbar, drilled.chart.height()
    drilled.window.resize(700, 700)
    QApplication.processEvents()
    assert all(bar.widgetForAction(action).isVisible() for action in (bar.undo, bar.save))
    bar.own_window.trigger()
    QApplication.processEvents()
    assert drilled.dock.isWindow() and drilled.chart.height() > 1.5 * docked
    bar.own_window.trigger()
    assert not drilled.dock.isFloating() and drilled.dock.isVisible()
