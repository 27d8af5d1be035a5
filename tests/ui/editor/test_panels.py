import numpy as np
import pytest
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication

from gis import make_layer
from suberi.engine.errors import CaseError
from suberi.ui.editor import commands
from suberi.ui.editor.cards import result_card
from suberi.ui.editor.tools import Tool
from suberi.ui.editor.typing_in import pasted_points

CONTROL = Qt.KeyboardModifier.ControlModifier


@pytest.mark.parametrize(
    "text",
    [
        "1\t2.5\n1,200.5\t-3\n",
        "追加距離\t標高\r\n１\t２．５\r\n1200.5\t−3\r\n\r\n",
        "x,z\n1, 2.5\n1200.5,-3",
        "1 2.5\n1200.5   -3",
    ],
)
def test_pasted_text_is_read_as_spreadsheets_give_it(text):
    assert pasted_points(text) == [[1, 2.5], [1200.5, -3]]


@pytest.mark.parametrize(
    "text",
    ["", "1\t2", "1,5\t2\n3\t4", "1,5;2,5\n3;4", "1\t2\t3\n2\t3\t4", "1\t2\n3\t", "1\tinf\n2\t3"],
)
def test_pasted_text_that_could_be_misread_is_refused(text):
    with pytest.raises(CaseError, match="Copy"):
        pasted_points(text)


def test_a_line_is_pasted_typed_and_refused_in_the_table(editor):
    panel = editor.dock.coordinates
    editor.dock.tabs.reveal(panel)
    QApplication.clipboard().setText("10\t30\n30.123456\t14\n70\t10")
    editor.key("V", CONTROL, panel.grid)
    panel.grid.item(1, 1).setText("13.25")
    panel.grid.item(3, 0).setText("50")
    panel.grid.item(3, 1).setText("9")
    expected = np.array([(10, 30), (30.123456, 13.25), (50, 9), (70, 10)])
    assert editor.state.slip.points == pytest.approx(expected, abs=1e-7)
    panel.grid.item(1, 0).setText("60")
    assert "turns back" in editor.fault and panel.grid.item(1, 0).text() == "30.123"


def test_a_new_line_is_typed_point_by_point(solved):
    panel = solved.dock.coordinates
    solved.dock.tabs.reveal(panel)
    panel.lines.setCurrentText("New slip circle (three points)")
    panel.lines.activated.emit(panel.lines.currentIndex())
    for at, point in enumerate([(10, 30), (70, 10), (35, 11)]):
        for axis, value in enumerate(point):
            panel.grid.item(at, axis).setText(str(value))
    slip = solved.state.slip
    assert slip.name == "2" and slip.is_circle and slip.points[1] == pytest.approx((35, 11))
    assert panel.lines.currentText() == "Slip 2"


@pytest.mark.parametrize(
    ("field", "text", "why"),
    [("phi", "95", "not possible"), ("c", "1,5", "not a number"), ("gamma", "0", "not possible")],
)
def test_an_impossible_value_is_refused_and_the_old_one_comes_back(solved, field, text, why):
    panel, before = solved.dock.analysis, solved.factor
    shown = panel.boxes[field].text()
    solved.type_in(panel, field, text)
    assert why in solved.fault and panel.boxes[field].text() == shown and solved.factor == before


def test_strength_typed_before_there_is_a_slip_goes_to_the_first_one(editor):
    editor.type_in(editor.dock.analysis, "c", "12")
    editor.type_in(editor.dock.analysis, "phi", "21.5")
    editor.put("slips", [(10, 30), (60, 10)])
    assert editor.state.strength == {"c": 12, "phi": 21.5, "f0": None}


def test_boreholes_are_placed_and_the_lines_drawn_through_them(editor):
    steps, grid = editor.dock.guide.steps, editor.dock.boreholes.grid
    steps[1].click()
    editor.click((25, 20), (45, 20))
    grid.setCurrentCell(0, 1)
    QApplication.clipboard().setText("4\t11\t\t24\n2\t8\t\t44\n")
    editor.key("V", CONTROL, grid)
    steps[2].click()
    steps[3].click()
    editor.click((10, 30), (64, 10))
    (water,), slip = editor.state.drawing.of("water"), editor.state.slip
    assert water.profile().elevation([24, 44]) == pytest.approx([28 - 4, 18 - 2], abs=1e-6)
    assert slip.profile().elevation([24, 44]) == pytest.approx([28 - 11, 18 - 8], abs=1e-6)

    grid.item(0, 2).setText("-3")
    assert "must be positive" in editor.fault and grid.item(0, 2).text() == "11"
    grid.item(0, 2).setText("12")
    editor.answer(lambda box: box.buttons()[0].click())
    steps[3].click()
    (slip,) = editor.state.drawing.of("slips")
    assert slip.profile().elevation(24) == pytest.approx(16, abs=1e-6)


def test_boreholes_come_from_a_layer_once_with_their_offsets(editor):
    logs = [("Point(30 4)", 25.5, 20.5), ("Point(50 -80)", 15.0, 12.0)]
    rows = [(at, {"孔名": "B", "孔口標高": collar, "水位": water}) for at, collar, water in logs]
    editor.project.addMapLayer(make_layer("Point", rows))
    for _ in range(2):
        editor.answer(lambda dialog: (dialog.levels.setChecked(True), dialog.accept()))
        editor.dock.files.import_boreholes()
    ((_, hole, stick),) = editor.state.drawing.logs
    assert hole.water == 5 and (stick.chainage, stick.offset) == pytest.approx((30, 4), abs=1e-4)
    assert editor.state.store.layers["boreholes"].featureCount() == 2


def test_strata_keep_their_order_from_the_top_and_give_the_strength(solved):
    state, grid = solved.state, solved.dock.tabs.panels["strata"].grid
    uniform = solved.factor
    solved.put("strata", [(0, 10), (100, 0)])
    solved.put("strata", [(0, 20), (100, 5)])
    assert [line.points[0, 1] for line in state.drawing.of("strata")] == [20, 10]
    commands.set_values(state, {"c": None, "phi": None})
    assert result_card(state).heading == "No strength yet"
    grid.setCurrentCell(0, 4)
    grid.pasted.emit("10\t25\n" * 3)
    assert solved.factor == pytest.approx(uniform, rel=2e-3)
    commands.set_values(state, {"c": 3.0})
    assert "overrides the strata" in result_card(state).text

    grid.item(0, 0).setText("2")
    assert "keeps its place" in solved.fault
    solved.dock.tabs.panels["strata"].delete.click()
    assert [stratum["order"] for stratum in state.drawing.stored["strata"]] == [1, 2]
    assert [line.points[0, 1] for line in state.drawing.of("strata")] == [10]
    assert not state.drawing.warnings


def test_a_load_gives_no_factor_until_it_has_a_pressure(solved):
    unloaded = solved.factor
    solved.dock.set_tool(Tool.LOAD)
    solved.click((13, 31), (19, 31))
    assert "q is empty" in result_card(solved.state).text
    solved.dock.tabs.panels["loads"].grid.item(0, 0).setText("40")
    assert solved.factor < unloaded
    solved.dock.tabs.panels["loads"].grid.item(0, 2).setText("")
    assert "between 0 and 100.0" in solved.fault
