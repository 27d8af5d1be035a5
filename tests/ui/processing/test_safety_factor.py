import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProperty

from gis import Log, make_layer, records, result, run, section_lines
from published import published_inputs
from reference import PUBLISHED

GROUND = [(0, 10), (20, 10), (25, 0), (40, 0)]
PLANE = [(10, 10), (25, 0)]


def plane_factor(c, phi, gamma=18):
    return (c * 325 / (gamma * 50) + 15 * np.tan(np.radians(phi))) / 10


def inputs(*slips, **more):
    slips = section_lines(*(slips or [(PLANE, {})]), name="slips")
    return {"SECTIONS": section_lines((GROUND, {}), name="sections"), "SLIPS": slips, **more}


def test_strength_comes_from_the_parameter_then_the_slip_then_the_strata():
    strata = section_lines((GROUND, {"order": 1, "gamma": 20.0, "c": 5.0, "phi": 35.0}))
    slips = (PLANE, {"c": 12.0, "phi": 20.0}), (PLANE, {"c": None, "phi": None})
    own, soil = records(run("safetyfactor", **inputs(*slips, STRATA=strata))["OUTPUT"])
    typed, mixed = records(run("safetyfactor", **inputs(*slips, STRATA=strata, PHI=10))["OUTPUT"])
    for row, c, phi, origin in [
        (own, 12, 20, "slip"),
        (soil, 5, 35, "strata"),
        (typed, 12, 10, "slip+parameter"),
        (mixed, 5, 10, "strata+parameter"),
    ]:
        assert (row["fs"], row["strength"]) == (pytest.approx(plane_factor(c, phi, 20)), origin)


def test_numbers_are_data_defined_and_a_bad_one_fails_its_own_row():
    slips = [(PLANE, {"lab": value}) for value in ("20", "３０", "soft", "95", None)]
    found = run("safetyfactor", **inputs(*slips, COHESION=0, PHI=QgsProperty.fromField("lab")))
    rows = records(found["OUTPUT"])
    assert [row["status"] for row in rows] == ["ok", "ok", "bad_value", "bad_value", "no_strength"]
    assert [row["fs"] for row in rows[:2]] == pytest.approx(
        [plane_factor(0, 20), plane_factor(0, 30)]
    )


def test_every_slip_comes_out_once_and_failures_name_their_cause():
    slips = [
        (PLANE, {"section_id": "1", "FS": 9.0}),
        (PLANE, {"section_id": "7"}),
        ([(10, 14), (25, 12)], {"section_id": "1"}),
    ]
    log = Log()
    output = run("safetyfactor", log, **inputs(*slips, COHESION=10, PHI=30))["OUTPUT"]
    good, astray, airborne = records(output)
    assert good["fs"] == pytest.approx(plane_factor(10, 30)) and "FS" not in good
    assert astray["fs"] is None and "section_id 7 matches no section" in astray["message"]
    assert airborne["fs"] is None and "never enters the ground" in airborne["message"]
    assert len(log.warnings) == 3
    again = run("safetyfactor", **{**inputs(COHESION=10, PHI=20), "SLIPS": output})["OUTPUT"]
    assert again.fields().names() == output.fields().names()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (lambda: {"COHESION": None}, "strength is missing: “Cohesion c"),
        (lambda: {"WATER": section_lines((GROUND, {"section_id": 2}))}, "2 matches no section"),
        (lambda: {"STRATA": section_lines((GROUND, {"order": 1}))}, "no field gamma"),
        (lambda: {"PHI": QgsProperty.fromField("angle")}, "no field angle"),
        (lambda: {"PHI": QgsProperty.fromExpression("1 +")}, "not valid"),
        (lambda: {"GAMMA": 0}, "gamma = 0 is not possible"),
        (
            lambda: {
                "SLIPS": make_layer("LineString", [("LineString(0 0, 9 0)", {"section_id": 1})])
            },
            "no Z values",
        ),
    ],
)
def test_a_fault_in_the_whole_input_stops_the_run_before_it_writes(tmp_path, changes, words):
    given = {**inputs(COHESION=10, PHI=30, OUTPUT=str(tmp_path / "out.gpkg")), **changes()}
    with pytest.raises(QgsProcessingException, match=words):
        run("safetyfactor", **given)
    assert not list(tmp_path.iterdir())


def test_the_slice_table_sums_to_the_factor_and_the_restraint():
    found = run(
        "safetyfactor",
        **published_inputs(PUBLISHED["fk1977-5"]),
        METHOD=1,
        PLANNED_FS=2,
        SLICE_TABLE="memory:",
    )
    (slip,), slices = records(found["OUTPUT"]), records(found["SLICE_TABLE"])
    driving = sum(s["weight"] * np.sin(np.radians(s["alpha"])) for s in slices)
    resisting = sum(
        s["c"] * s["length"]
        + (s["weight"] * np.cos(np.radians(s["alpha"])) - s["pore"] * s["length"])
        * np.tan(np.radians(s["phi"]))
        for s in slices
    )
    assert (slip["fs"], slip["restraint"]) == pytest.approx(
        (resisting / driving, 2 * driving - resisting)
    )


def test_a_cancelled_run_writes_nothing(tmp_path):
    log = Log()
    log.progressChanged.connect(lambda share: share > 40 and log.cancel())
    given = inputs(*[(PLANE, {})] * 9, COHESION=10, PHI=30, OUTPUT=str(tmp_path / "out.gpkg"))
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("safetyfactor", log, **given, REPORT=str(tmp_path / "report.html"))
    assert not list(tmp_path.iterdir())


def test_an_output_never_replaces_an_input(tmp_path):
    path = str(tmp_path / "slips.gpkg")
    run("safetyfactor", **inputs(COHESION=10, PHI=30, OUTPUT=path))
    with pytest.raises(QgsProcessingException, match="would replace"):
        run("safetyfactor", **{**inputs(COHESION=10, PHI=5, OUTPUT=path), "SLIPS": path})
    assert records(path)[0]["fs"] == pytest.approx(plane_factor(10, 30))


def test_a_line_past_the_vertex_limit_is_refused():
    dense = np.linspace(PLANE[0], PLANE[1], 200_001)
    found = result("safetyfactor", **inputs((dense, {}), COHESION=10, PHI=30))
    assert found["status"] == "too_many_vertices"


def test_a_unit_weight_in_tonnes_is_warned_of():
    found = result("safetyfactor", **inputs(COHESION=1, PHI=30, GAMMA=1.8))
    assert "gamma = 1.8 is outside the usual" in found["message"]


def test_no_output_is_written_if_one_of_them_cannot_be(tmp_path):
    (tmp_path / "file").write_text("")
    given = inputs(COHESION=10, PHI=30, OUTPUT=str(tmp_path / "out.gpkg"))
    with pytest.raises(QgsProcessingException, match="cannot be written"):
        run("safetyfactor", **given, SLICE_TABLE=str(tmp_path / "file" / "slices.gpkg"))
    assert not (tmp_path / "out.gpkg").exists()


def test_long_japanese_messages_do_not_stop_a_shapefile(tmp_path):
    slips = [(PLANE, {"section_id": "断面" * 40})]
    path = run(
        "safetyfactor", **inputs(*slips, COHESION=1, PHI=30, OUTPUT=str(tmp_path / "結果.shp"))
    )["OUTPUT"]
    assert records(path)[0]["status"] == "no_section"


def test_two_outputs_cannot_share_a_file(tmp_path):
    path = str(tmp_path / "both.gpkg")
    with pytest.raises(QgsProcessingException, match="replace each other"):
        run("safetyfactor", **inputs(COHESION=10, PHI=30, OUTPUT=path), SLICE_TABLE=path)
