"""The example opens as a finished study, and replaces nothing."""

import os

import pytest
from qgis.core import QgsProject, QgsVectorLayer

from gis import Log, records, run
from suberi.engine.errors import InputError
from suberi.ui.editor.jobs import filled_parameters, on_disk
from suberi.ui.editor.sizing import size_to_plan
from suberi.ui.editor.state import EditorState
from suberi.ui.example.project import DEM, PROJECT, SITE, STUDY, write_example
from suberi.ui.layers.stored import read_section


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    """Written to a folder that has a file of the study's name."""
    folder = tmp_path_factory.mktemp("example")
    (folder / STUDY).write_text("mine")
    return write_example(folder)


@pytest.fixture
def state(example):
    project = QgsProject()
    opened = EditorState(project)
    assert project.read(str(example))
    yield opened
    opened.store.discard()
    opened.close()
    project.clear()


def test_nothing_is_replaced(example):
    folder = example.parent.parent
    assert sorted(os.listdir(folder)) == [STUDY, "suberi-example"]
    assert (folder / STUDY).read_text() == "mine"


def test_a_place_that_cannot_be_written_is_named(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match=r"file.*choose another place"):
        write_example(tmp_path / "file" / "below")


def test_every_section_goes_from_its_present_factor_to_the_planned_one(example):
    log = Log()
    rows = records(run("analysestudy", log, STUDY=str(example.with_name(STUDY)))["OUTPUT"])
    # Anchors that just reach Fp miss it at one end of the range of strength.
    remarks = {row["message"].partition(",")[0] for row in rows if row["message"]}
    assert not log.warnings and remarks == {"At the unfavourable end of the range of strength"}
    for key in "ABC":
        *works, shaken = own = [row for row in rows if row["section_id"] == key]
        factors = [round(row["fs"], 3) for row in works]
        assert factors == sorted(set(factors)) and (factors[0], factors[-1]) == (0.98, 1.2)
        assert [row["verdict"] for row in own] == ["ng", "ng", "ng", "ok", "ok"]
        assert shaken["kh"] > 0 and shaken["c_low"] <= shaken["c"] < shaken["c_high"]


def test_the_project_opens_on_anchors_that_pass_their_checks(state):
    assert (state.keys, state.key, state.drawing.case.label) == (list("ABC"), "A", "Anchors")
    assert all(layer.isValid() for layer in state.project.mapLayers().values())
    for key in state.keys:
        state.show_section(key)
        state.show_case("4")
        assert all("unfavourable end" in warning for warning in state.warnings)
        assert not read_section(state.store, key).outdated
        row = state.drawing.of("supports")[0]
        design = size_to_plan(state, row)
        assert design.amount == pytest.approx(row.values["capacity"]) and design.amount < 700
        assert {member.verdict for member in design.members} == {"ok"}
        assert design.new_slip.verdict(1.2) == "ok"


def test_the_slips_lie_in_the_first_slide_of_an_inventory_that_does_not_overlap(example, state):
    layer = QgsVectorLayer(f"{example.with_name(SITE)}|layername=landslides")
    outlines = [feature.geometry() for feature in layer.getFeatures()]
    assert all(outline.isGeosValid() for outline in outlines)
    assert sum(a.intersects(b) for a in outlines for b in outlines) == len(outlines) > 10
    slips = [slip.geometry() for slip in state.store.layers["slips"].getFeatures()]
    assert [outlines[0].buffer(1, 4).contains(slip) for slip in slips] == [True] * 3


def test_the_menu_opens_it_in_the_editor_of_desktop_qgis(tmp_path):
    import desktop

    notes = desktop.walk(tmp_path, {}, route="demo_walk")
    folder = tmp_path / "suberi-example"
    assert (notes["project"], notes["dem"]) == (str(folder / PROJECT), str(folder / DEM))
    assert notes["factor"] == pytest.approx(1.2, abs=1e-4) and notes["cases_fit"]


def test_a_run_that_the_editor_fills_in_is_not_told_that_it_differs(provider, state):
    filled = filled_parameters(state, provider.algorithm("safetyfactor"))
    bare = {table.upper(): state.store.layers[table] for table in ("sections", "slips")}
    for given, is_told in ((filled, False), (on_disk(filled, state), False), (bare, True)):
        run("safetyfactor", log := Log(), **given)
        assert any("section editor" in text for text in log.warnings) == is_told
