"""A doubt about an input is repeated by every result that rests on it."""

import pytest

from exchange import borehole_xml
from gis import records, result, run, section_lines
from rasters import GRID
from suberi.ui.editor import commands
from suberi.ui.layers.store_import import STORED_BOREHOLES, import_boreholes, import_sections

GROUND = [(0, 30), (20, 30), (60, 10), (100, 10)]
SLIP = [(12, 30), (26, 15), (46, 8), (64, 10)]
STRENGTH = {"COHESION": 10, "PHI": 25}
GUESS = "“water level” is read as elevations"


@pytest.fixture
def holes(tmp_path):
    path = tmp_path / "holes.csv"
    path.write_text("name,easting,northing,collar,water level\nB,20,0,30,28\nfar,40,900,90,88")
    return run("importboreholes", INPUT=str(path), CRS=GRID)["OUTPUT"]


@pytest.fixture
def imported(tmp_path):
    path = tmp_path / "section.csv"
    path.write_text(
        "x,ground,water,slip elevation\n0,30,5,\n12,30,5,30\n20,30,5,\n26,27,5,15\n46,17,5,8\n"
        "60,10,5,\n64,10,5,10\n100,10,5,"
    )
    made = run("importsection", INPUT=str(path), SLIPS_OUTPUT="memory:", WATER_OUTPUT="memory:")
    return {
        "SECTIONS": made["OUTPUT"],
        "SLIPS": made["SLIPS_OUTPUT"],
        "WATER": made["WATER_OUTPUT"],
    }


def slope():
    return {"SECTIONS": section_lines((GROUND, {})), "SLIPS": section_lines((SLIP, {}))}


def water_through(holes, sections):
    fields = {"COLLAR_FIELD": "collar", "WATER_FIELD": "water_dep", "WATER_OUTPUT": "memory:"}
    return run("boreholesurfaces", SECTIONS=sections, BOREHOLES=holes, **fields)["WATER_OUTPUT"]


@pytest.mark.parametrize("fit", ["backanalysis", "fitstrength"])
def test_from_a_table_of_boreholes_to_the_strength_and_beyond(holes, fit):
    layers = slope()
    water = water_through(holes, layers["SECTIONS"])
    assert GUESS in result("safetyfactor", **layers, WATER=water, **STRENGTH)["message"]
    given = {
        "COHESION": 10,
        "F0": 1,
        **({"PROCEDURE": 3} if fit == "backanalysis" else {"COHESION_SD": 0}),
    }
    fitted = run(fit, **layers, WATER=water, **given)["OUTPUT"]
    assert GUESS in records(fitted)[0]["message"]
    layers["SLIPS"] = fitted
    assert result("safetyfactor", **layers, WATER=water)["message"].count(GUESS) == 1
    # The strength rests on that water, also where the design uses another.
    sound = section_lines(([(0, 24), (60, 9), (100, 9)], {}))
    assert GUESS in result("safetyfactor", **layers, WATER=sound)["message"]
    layers["SLIPS"] = run(fit, **layers, WATER=sound, **given)["OUTPUT"]
    assert GUESS not in (result("safetyfactor", **layers, WATER=sound)["message"] or "")


def test_a_level_of_zero_reaches_the_factor_through_a_shapefile(tmp_path):
    log = tmp_path / "BED0001.XML"
    log.write_text(borehole_xml(readings=[("", "0.00")], collar=30), "cp932")
    holes = run("importboreholes", INPUT=str(log), OUTPUT=str(tmp_path / "holes.shp"))["OUTPUT"]
    layers = slope()
    water = water_through(holes, layers["SECTIONS"])
    found = result("safetyfactor", **layers, WATER=water, **STRENGTH)
    assert "B-1: The water level of 0.00 is kept" in found["message"]


def test_from_a_section_file_to_the_factor(imported):
    assert "could be depths" in result("safetyfactor", **imported, **STRENGTH)["message"]
    assert "could be depths" in records(imported["WATER"])[0]["caution"]
    assert "caution" not in records(imported["SLIPS"])[0]


def test_water_far_below_the_slip_is_named_wherever_it_came_from():
    water = section_lines(([(0, -790), (100, -790)], {}))
    assert (
        "798 m or more below"
        in result("safetyfactor", **slope(), WATER=water, **STRENGTH)["message"]
    )


def test_the_editor_repeats_a_borehole_s_doubt_until_it_is_corrected(solved, holes):
    state = solved.state
    import_boreholes(state.store, holes, STORED_BOREHOLES)
    commands.water_from_boreholes(state)
    assert any(GUESS in warning for warning in state.warnings)
    state.store.save()
    assert result("analysestudy", STUDY=state.store.path)["message"].count(GUESS) == 1
    commands.edit_boreholes(state, {state.drawing.logs[0].feature.id(): {"water_dep": 3.0}})
    commands.water_from_boreholes(state)
    assert not any(GUESS in warning for warning in state.warnings)


def test_the_editor_repeats_a_section_s_doubt(editor):
    layers = {
        "sections": section_lines((GROUND, {"caution": "Of the ground."})),
        "slips": section_lines((SLIP, {"caution": "Of the slip."})),
    }
    state = editor.state
    (key,), _ = import_sections(state.store, layers, layers["sections"].getFeatures())
    state.show_section(key)
    assert {"Of the ground.", "Of the slip."} <= set(state.warnings)
