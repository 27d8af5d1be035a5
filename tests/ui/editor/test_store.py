import gc
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from qgis.core import QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QLineEdit, QMessageBox

from editing import SLOPE
from gis import make_layer, records, result, run, section_lines
from suberi.engine.errors import InputError
from suberi.ui.editor import cases, commands
from suberi.ui.editor.import_dialogs import SectionsDialog
from suberi.ui.editor.tools import Tool
from suberi.ui.layers.store_file import FIRST_TABLES, TABLES, check_file


def counts(editor):
    layers = editor.state.store.layers
    return {table: len(list(layer.getFeatures())) for table, layer in layers.items()}


def stored_file(folder, version=1):
    script = Path(__file__).with_name("format-1.sql").read_text(encoding="utf-8")
    with closing(sqlite3.connect(folder / "old.gpkg")) as file:
        file.executescript(script.replace('VERSION">1<', f'VERSION">{version}<'))
    return str(folder / "old.gpkg")


def test_an_action_on_several_layers_is_one_undo_step(solved):
    full, factor = counts(solved), solved.factor
    commands.delete_section(solved.state)
    assert not any(counts(solved).values()) and solved.state.drawing is None
    solved.key("Z", Qt.KeyboardModifier.ControlModifier)
    assert counts(solved) == full and solved.factor == factor
    solved.dock.toolbar.redo.trigger()
    assert not any(counts(solved).values())


def test_the_undo_of_qgis_on_one_layer_takes_the_others_along(solved):
    stack = solved.state.store.layers["water"].undoStack()
    commands.rename_section(solved.state, 'A\'1 "北"')
    for move, key in ((stack.undo, "1"), (stack.redo, 'A\'1 "北"')):
        move()
        QTest.qWait(1)
        assert solved.state.keys == [key] and len(solved.state.drawing.lines) == 2


def test_an_edit_made_elsewhere_in_qgis_is_shown_and_can_be_undone(solved):
    slips, before = solved.state.store.layers["slips"], solved.factor
    slips.changeAttributeValue(solved.state.slip.fid, slips.fields().lookupField("c"), 20.0)
    QTest.qWait(1)
    assert solved.factor > before
    solved.dock.toolbar.undo.trigger()
    assert solved.factor == before


def test_a_saved_project_reopens_as_it_was_and_the_toolbox_agrees(solved):
    state, path = solved.state, str(solved.folder / "project.qgz")
    solved.add_section((100, 10), (0, 10))
    solved.put("water", [(0, 9), (40, 9), (100, 22)])
    solved.put("slips", [(90, 30), (40, 10)])
    solved.put("slips", [(90, 30), (60, 10), (30, 10)], is_circle=True, c=8.0, phi=22.0, f0=0.98)
    typed = {"method_id": 3, "kh": 0.1, "gamma": 20.0, "planned_fs": 1.15, "crack_dep": 2.0}
    commands.set_values(state, typed)
    stamp, factor = state.stamp, solved.factor
    solved.project.write(path)
    solved.project.clear()
    assert state.store is None
    solved.project.read(path)
    assert (state.key, state.slip.name, state.stamp, solved.factor) == ("2", "2", stamp, factor)
    assert typed.items() <= state.drawing.settings.items() and state.strength["f0"] == 0.98

    files = {n.upper(): f"{state.store.path}|layername={n}" for n in ("sections", "slips", "water")}
    rows = records(
        run("safetyfactor", **files, METHOD=3, KH=0.1, GAMMA=20, CRACK_DEPTH=2)["OUTPUT"]
    )
    assert rows[-1]["fs"] == pytest.approx(factor, rel=1e-6)


def test_layers_that_are_not_being_edited_are_still_read(solved):
    """Editing one layer puts the file in WAL mode, which can break the others' connections."""
    state, path = solved.state, str(solved.folder / "project.qgz")
    solved.project.write(path)
    solved.project.read(path)
    wet = solved.factor
    for _ in range(2):
        state.store.layers["slips"].startEditing()
        state.reload()
        assert solved.factor == wet
        commands.set_values(state, {"f0": 1.0})
        state.store.save()
        assert solved.factor == wet


@pytest.mark.parametrize(
    ("answer", "closes", "slips"), [("Save", True, 1), ("Discard", True, 0), ("Cancel", False, 1)]
)
def test_closing_with_unsaved_edits_asks_first(solved, answer, closes, slips):
    solved.answer(lambda box: box.button(getattr(QMessageBox.StandardButton, answer)).click())
    assert solved.dock.close() == closes
    assert counts(solved)["slips"] == slips and solved.state.store.is_modified != closes
    assert (solved.state.store.history.undo_text is None) == closes


def test_without_its_water_layer_a_section_is_not_solved_dry(solved):
    wet = solved.factor
    solved.state.store.save()
    solved.dock.set_tool(Tool.BOREHOLE)
    solved.project.removeMapLayer(solved.state.store.layers["water"].id())
    gc.collect()
    assert solved.state.drawing is None and "missing" in solved.state.trouble
    assert solved.canvas.mapTool() is None and solved.dock.link.highlight.numberOfVertices() == 0
    solved.dock.guide.steps[0].click()
    assert solved.factor == wet and len(solved.project.mapLayers()) == len(TABLES) + 1


def test_a_filter_and_a_line_that_left_its_section_are_told_of(solved):
    store = solved.state.store
    store.save()
    store.layers["water"].setSubsetString("section_id = 'other'")
    with store.action("move"):
        away = QgsGeometry.fromWkt("LineStringZ(10 50 30, 60 50 10)")
        store.change("slips", solved.state.slip.fid, {}, away)
    assert "has a filter" in solved.state.warnings[0] and "50.0 m from" in solved.state.warnings[1]


def test_a_layer_that_cannot_be_edited_leaves_the_others_untouched(solved):
    solved.state.store.save()
    solved.state.store.layers["water"].setReadOnly(True)
    with pytest.raises(InputError, match="read-only"):
        commands.rename_section(solved.state, "B")
    assert solved.state.store.section_keys() == ["1"] and not solved.state.store.is_modified


def test_a_file_of_format_1_opens(empty):
    empty.state.open(stored_file(empty.folder))
    drawing = empty.state.drawing
    assert [line.table for line in drawing.lines] == ["slips", "strata", "water", "loads"]
    assert drawing.sticks[0].water == 21 and drawing.settings["planned_fs"] == 1.15
    # A dry wedge of 1800 kN/m and a load of 50 kN/m on a plane at 1:2.5, with c = 5 and φ = 20°.
    assert empty.factor == pytest.approx(5 * 2900 / (1850 * 20) + 2.5 * 0.36397, rel=1e-4)


def dump(path):
    """Every row of the tables of format 1, without the fields that hold nothing."""
    with closing(sqlite3.connect(path)) as file:
        file.row_factory = sqlite3.Row
        rows = (
            dict(row) for table in FIRST_TABLES for row in file.execute(f"select * from {table}")
        )
        return [{k: v for k, v in row.items() if v is not None and k != "source"} for row in rows]


def test_a_file_of_format_1_is_migrated_whole_and_a_copy_is_kept(empty):
    path, copy = stored_file(empty.folder), empty.folder / "old.v1.gpkg"
    before = dump(path)
    # As in a project that was saved with the first release.
    for table in FIRST_TABLES:
        layer = empty.project.addMapLayer(QgsVectorLayer(f"{path}|layername={table}", table))
        layer.setCustomProperty("suberi/table", table)
    empty.project.write(str(empty.folder / "old.qgz"))
    empty.project.read(str(empty.folder / "old.qgz"))
    assert copy.name in empty.state.message and len(empty.project.mapLayers()) == len(TABLES)
    assert (check_file(path), check_file(str(copy))) == (2, 1)
    assert dump(path) == dump(copy) == before
    cases.add_case(empty.state, "Wet")
    empty.put("water", [(0, 25), (60, 10)])
    empty.state.store.save()
    assert [row["case_id"] for row in records(f"{path}|layername=water")] == [None, "2"]


def test_a_file_of_format_1_that_cannot_be_migrated_is_used_as_it_is(empty):
    path = stored_file(empty.folder)
    with closing(sqlite3.connect(path)) as other_program:
        other_program.execute("create table cases (taken text)")
        other_program.commit()
    empty.state.open(path)
    assert empty.factor > 0 and check_file(path) == 1 and not list(empty.folder.glob("*.v1*"))
    assert "cannot be brought up to date" in empty.state.message
    dry = empty.factor
    empty.put("water", SLOPE)
    assert empty.factor < dry


def test_the_oso_study_of_format_1_gives_the_numbers_of_the_first_release(empty, field_data):
    empty.state.open(shutil.copy(field_data / "oso" / "study-format-1.gpkg", empty.folder))
    factors = []
    for key in empty.state.keys:
        empty.state.show_section(key)
        drawing = empty.state.drawing
        factors += [drawing.solve(slip).stability.factor for slip in drawing.of("slips")]
    assert factors == pytest.approx([1.10228458, 0.99061067, 0.30334558, 0.76281418], rel=1e-7)


def test_a_later_format_and_a_strangers_file_are_refused_untouched(empty):
    with pytest.raises(InputError, match=r"format version 3.*Update the plugin"):
        empty.state.open(stored_file(empty.folder, version=3))
    other = empty.folder / "other.gpkg"
    empty.add_dem()
    line = make_layer("LineString", [("LineString(0 0, 90 0)", {"n": 1})])
    run("buildsections", LINES=line, DEM=str(empty.folder / "dem.tif"), OUTPUT=str(other))
    before = other.read_bytes()

    def name_it(dialog):
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(other))
        dialog.accept()

    empty.answer(name_it)
    with pytest.raises(InputError, match="not made by the section editor"):
        empty.add_section()
    assert other.read_bytes() == before and len(empty.project.mapLayers()) == 1


def import_layers(editor, **layers):
    editor.project.addMapLayers(list(layers.values()))

    def choose(dialog):
        for table, layer in layers.items():
            dialog.boxes[table].setLayer(layer)
        dialog.accept()

    editor.answer(choose)
    editor.dock.files.import_sections()


def test_existing_lines_are_draped_and_those_off_the_dem_named(editor):
    lines = [("LineString(10 5, 70 5)", {"name": "A"}), ("LineString(0 0, 500 0)", {"name": "B"})]
    import_layers(editor, sections=make_layer("LineString", lines))
    assert editor.state.keys == ["1", "A"] and "B: The line is outside" in editor.fault
    assert editor.state.drawing.ground.elevation([0, 30, 60]) == pytest.approx([30, 20, 10])


def test_the_layers_that_belong_to_a_section_are_offered_with_it(editor):
    def add(name, key="A", **fields):
        layer = section_lines(([(0, 9), (30, 2)], {"section_id": key, **fields}), name=name)
        return editor.project.addMapLayer(layer)

    add("Another ground", "B"), add("Water table", "B"), add("Strata 1"), add("Strata 2")
    own = {
        "sections": add("Sections"),
        "slips": add("Safety factor", slip_id="1"),
        "water": add("地下水位"),
    }
    for active in own.values():
        assert SectionsDialog(editor.dock, editor.state, active, True).sources == own


def test_a_section_estimated_from_an_outline_is_imported_and_refined(editor):
    outline = make_layer("Polygon", [("Polygon((21 0, 40 12, 59 0, 40 -12, 21 0))", {"n": 1})])
    made = run(
        "landslidesections",
        LANDSLIDES=outline,
        DEM=str(editor.folder / "dem.tif"),
        DEPTH=5,
        SLIPS_OUTPUT="memory:",
        WATER_OUTPUT="memory:",
    )
    layers = {
        "sections": made["OUTPUT"],
        "slips": made["SLIPS_OUTPUT"],
        "water": made["WATER_OUTPUT"],
    }
    expected = result(
        "safetyfactor", **{k.upper(): v for k, v in layers.items()}, COHESION=5, PHI=25
    )
    import_layers(editor, **layers)
    commands.set_values(editor.state, {"c": 5.0, "phi": 25.0})
    assert editor.state.key == "1-2" and editor.factor == pytest.approx(expected["fs"], rel=1e-4)
    editor.state.pick(editor.state.slip.key)
    grip = editor.state.slip.points[len(editor.state.slip.points) // 2]
    editor.drag(grip, grip - (0, 1), Qt.KeyboardModifier.ShiftModifier)
    assert abs(editor.factor - expected["fs"]) > 1e-3


def test_a_section_on_a_local_axis_needs_a_file_of_its_own(editor):
    local = section_lines(([(0, 9), (10, 9), (30, 0)], {}))
    local.setCrs(type(editor.crs)('WKT:LOCAL_CS["axis",UNIT["metre",1]]'))
    with pytest.raises(InputError, match="New file"):
        import_layers(editor, sections=local)
    editor.state.store.save()
    editor.dock.files.leave_store()

    def accept_both(dialog):
        dialog.boxes["sections"].setLayer(local)
        editor.answer(lambda file_dialog: file_dialog.accept())
        dialog.accept()

    editor.answer(accept_both)
    editor.dock.files.import_sections()
    assert editor.state.store.path.endswith("sections.gpkg")
    assert editor.state.drawing.ground.x == pytest.approx([0, 10, 30])
