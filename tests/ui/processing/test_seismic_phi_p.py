import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProperty

from gis import Log, make_layer, records, result, run, section_lines
from published import published_inputs
from rasters import write_raster
from reference import PUBLISHED

GROUND = [(0, 10), (40, 10), (50, 0), (60, 0)]
STRESS = 18 * 150 * 40 / 1700


def block(*attributes):
    """A wedge on a plane of 1 in 4, once for each set of attributes."""
    slips = [([(10, 10), (50, 0)], own) for own in attributes or [{}]]
    return {"SECTIONS": section_lines((GROUND, {})), "SLIPS": section_lines(*slips)}


def test_a_block_at_400_gal():
    found = result("seismicphip", **block(), PGA=400, F0=2, COHESION=5)
    assert found["ks"] == pytest.approx(0.247, abs=5e-4)
    assert found["phi_p_lim"] == pytest.approx(np.degrees(np.arctan(0.25) + np.arctan(found["ks"])))
    assert found["fs"] == pytest.approx(2)
    assert found["phi_conv"] == pytest.approx(np.degrees(np.arctan(0.5 - 5 / STRESS)))


@pytest.mark.parametrize(
    ("typed", "own", "strata", "origin", "fs"),
    [
        ({"PHI_P": 45, "F0": 2}, {"c": 0.0, "phi": 30.0}, True, "phi_p", 4),
        ({"F0": 2, "COHESION": 0, "PHI": 45}, {"f0": 3.0}, True, "f0", 2),
        ({"COHESION": 0, "PHI": 45}, {"c": 9.0, "phi": 9.0, "f0": 3.0}, True, "parameter", 4),
        ({"COHESION": 0}, {"c": 9.0, "phi": 45.0, "f0": 3.0}, True, "parameter+slip", 4),
        ({}, {"c": 0.0, "phi": 45.0, "f0": 3.0}, True, "slip", 4),
        ({}, {"c": None, "phi": None, "f0": 3.0}, True, "slip_f0", 3),
        ({}, {}, True, "strata", 4 / 3**0.5),
        ({"COHESION": 5}, {}, False, None, None),
    ],
)
def test_the_order_in_which_strengths_are_taken(typed, own, strata, origin, fs):
    if strata:
        soil = {"order": 1, "gamma": 18.0, "c": 0.0, "phi": 30.0}
        typed = {**typed, "STRATA": section_lines((GROUND, soil))}
    found = result("seismicphip", **block(own), PGA=400, **typed)
    assert (found["strength"], found["fs"]) == (origin, fs and pytest.approx(fs))
    assert ("its f0 is 3" in found["message"]) == (origin == "slip")
    assert ("only the limiting" in found["message"]) == (origin is None)


def test_a_typed_friction_angle_is_held_before_the_slips_own_cohesion():
    found = result("seismicphip", **block({"c": 1.0, "phi": 1.0}), PGA=400, F0=2, PHI=0)
    assert (found["c_conv"], found["phi_conv"]) == pytest.approx((STRESS / 2, 0))


@pytest.mark.parametrize("reverse", [False, True])
def test_layered_ground_matches_the_safety_factor_by_fellenius(reverse):
    inputs = published_inputs(PUBLISHED["acads-3b"], reverse)
    other = result("safetyfactor", **{**inputs, "KH": 0.1}, METHOD=1)
    found = result("seismicphip", **inputs, KS=0.1)
    assert (found["fs_seis"], found["ky"]) == pytest.approx((other["fs"], other["ky"]), abs=1e-6)


def test_a_back_analysis_by_fellenius_keeps_its_factor():
    inputs = published_inputs(PUBLISHED["fk1977-1"])
    inputs["SLIPS"] = run("backanalysis", **inputs, F0=1.3, METHOD=1)["OUTPUT"]
    found = result("seismicphip", **inputs, PGA=300)
    assert found["fs"] == pytest.approx(1.3, abs=1e-4) and "f0" not in found["message"]


def test_a_failed_back_analysis_is_not_hidden():
    failed = {"c": None, "phi": None, "c_max": 9.0, "f0": 1.1, "status": "off_curve"}
    found = result("seismicphip", **block(failed), PGA=300)
    assert (found["status"], found["strength"]) == ("ok", "slip_f0")
    assert "no c and φ (off_curve)" in found["message"]


def test_a_raster_is_sampled_midway_along_the_slip(tmp_path):
    ramp = write_raster(tmp_path / "pga.tif", [[0.1, 0.5]], north=30, cell=40)
    found = result("seismicphip", **block(), PGA_RASTER=ramp, PGA_UNIT=1)
    assert found["pga_gal"] == pytest.approx(0.2 * 980.665)


def test_stations_reach_only_so_far():
    points = [("Point(138 36.01)", {"gal": 300.0}), ("Point(138 36)", {}), (None, {"gal": 9.0})]
    inputs = {"PGA_STATIONS": make_layer("Point", points, "EPSG:4326"), "PGA_FIELD": "gal"}
    log = Log()
    assert result("seismicphip", feedback=log, **block(), **inputs)["pga_gal"] == pytest.approx(300)
    assert "left out" in log.warnings[0]
    far = result("seismicphip", **block(), **inputs, MAX_DISTANCE=1100)
    assert far["status"] == "no_shaking" and far["phi_p_lim"] is None


def test_each_slip_has_its_own_pga_or_says_why_not():
    slips = block(*({"a": value} for value in ("１００", None, "-5", "strong", "0")))
    rows = records(run("seismicphip", **slips, PGA=QgsProperty.fromField("a"))["OUTPUT"])
    assert [row["status"] for row in rows] == ["ok", "no_shaking", "bad_value", "bad_value", "ok"]
    assert [row["pga_gal"] for row in rows] == [100, None, None, None, 0]


def test_further_scenarios_equal_separate_runs_and_do_not_linger(tmp_path):
    raster = write_raster(tmp_path / "pga.tif", [[700]], north=30, cell=60)
    shared = {"PHI_P": 25, "DISPLACEMENT_MODEL": 2}
    further = {"SCENARIOS": "２５０、rare", "SCENARIO_RASTERS": [raster]}
    further.update(PGA=400, MAGNITUDE=7, SCENARIO_MAGNITUDES="6 6.5, 7.5")
    output = run("seismicphip", **block({"rare": 550}), **further, **shared)["OUTPUT"]
    (found,) = records(output)
    for number, pga, magnitude in [(2, 250, 6), (3, 550, 6.5), (4, 700, 7.5)]:
        alone = result("seismicphip", **block(), PGA=pga, MAGNITUDE=magnitude, **shared)
        assert found[f"phiplim_{number}"] == pytest.approx(alone["phi_p_lim"])
        assert found[f"disp_cm_{number}"] == pytest.approx(alone["disp_cm"]) and alone["disp_cm"]
    again = result("seismicphip", **{**block(), "SLIPS": output}, SCENARIOS="100, 200")
    assert [again[name] for name in ("pga_gal", "pga_gal_2", "pga_gal_3")] == [100, 200, None]


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({}, "No shaking is given"),
        ({"PGA": 400, "PGA_STATIONS": "stations"}, "more than once"),
        ({"PGA_STATIONS": "stations"}, "no field pga"),
        ({"PGA_STATIONS": "stations", "PGA_FIELD": "a"}, "“high”, which is not a number"),
        ({"PGA": 400, "SCENARIOS": "300 gal"}, "neither a PGA nor a field"),
        ({"PGA": 400, "SCENARIOS": "300", "SCENARIO_MAGNITUDES": "6, 7"}, "one magnitude for each"),
        ({"PGA": 400, "SCENARIO_RASTERS": ["missing.tif"]}, "SCENARIO_RASTERS|cannot be loaded"),
        ({"PGA": 400, "DISPLACEMENT_MODEL": 1}, "needs the earthquake's magnitude"),
        ({"PGA": 400, "KS_FORMULA": 2}, "both a and b"),
        ({"PGA": 400, "MOVED_FIELD": "moved"}, "no field moved"),
    ],
)
def test_faulty_shaking_stops_the_run(parameters, words):
    if "PGA_STATIONS" in parameters:
        parameters = {
            **parameters,
            "PGA_STATIONS": make_layer("Point", [("Point(0 0)", {"a": "high"})]),
        }
    with pytest.raises(QgsProcessingException, match=words):
        run("seismicphip", **block(), **parameters)


def test_a_pga_in_the_wrong_unit_is_warned_of_in_the_log_and_the_layer():
    log = Log()
    found = result("seismicphip", feedback=log, **block(), PGA=0.4)
    assert "Check the unit" in log.warnings[0] and "Check the unit" in found["message"]


def test_a_layer_with_no_slip_that_can_be_placed_still_has_its_report(tmp_path):
    inputs = block({"section_id": 2})
    found = result("seismicphip", **inputs, PGA=400, REPORT=str(tmp_path / "report.html"))
    assert found["status"] == "no_section"
    assert "Missing input" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_the_report_can_be_checked_by_hand(tmp_path):
    from openpyxl import load_workbook

    inputs = published_inputs(PUBLISHED["fk1977-5"])
    inputs["LOADS"] = section_lines(([(50, 0), (70, 0)], {"q": 500.0}))
    files = {"REPORT": str(tmp_path / "r.html"), "REPORT_TABLES": str(tmp_path / "r.xlsx")}
    found = result("seismicphip", **inputs, PGA=400, F0=1.6, FORM=1, INPUT_ANGLE=10, **files)
    tables = {}
    for sheet in load_workbook(files["REPORT_TABLES"]):
        for heading, *rows in blocks_of(sheet):
            if "N'" in heading or "S" in heading:
                tables.update(zip(heading, np.array(rows[:-1], dtype=float).T))
    dip, tilt, weight = np.radians(tables["θ (°)"]), np.radians(10), tables["W"]
    inertia, length = found["ks"] * weight, tables["l (m)"]
    normal = (weight + tables["Q"]) * np.cos(dip) - tables["u (kPa)"] * length
    normal -= inertia * np.sin(dip - tilt)
    driving = (weight + tables["Q"]) * np.sin(dip) + inertia * np.cos(dip - tilt)
    assert tables["N'"] == pytest.approx(normal) and tables["T"] == pytest.approx(driving)
    resisting = tables["c (kPa)"] * length + normal * np.tan(np.radians(tables["φpi (°)"]))
    assert found["fs_seis"] == pytest.approx(resisting.sum() / driving.sum())
    assert np.tan(np.radians(found["phi_p_lim"])) == pytest.approx(driving.sum() / normal.sum())
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert f"{driving.sum():.2f} / {normal.sum():.2f}" in page


def blocks_of(sheet):
    """The slice tables of a sheet, each from its heading to its sums."""
    rows = [[cell for cell in row if cell is not None] or [None] for row in sheet.values]
    ends = [index for index, row in enumerate(rows) if row[0] == "Σ"]
    for end in ends:
        start = max(index for index in range(end) if rows[index][0] == "No.")
        yield rows[start : end + 1]


def test_the_report_finds_the_threshold_between_the_slips_that_moved(tmp_path):
    slips = block(*({"gal": gal, "moved": int(gal > 120)} for gal in (50.0, 100.0, 150.0)))
    report = tmp_path / "report.html"
    gal = QgsProperty.fromField("gal")
    run("seismicphip", **slips, PGA=gal, MOVED_FIELD="moved", REPORT=str(report))
    between = np.degrees(np.arctan(0.25) + np.arctan(np.array([100, 150]) / 980.665)).mean()
    assert re.search(f"Best threshold.{{0,80}}>{between:.2f}<", report.read_text(encoding="utf-8"))


def test_a_wild_station_is_named_though_the_slide_gets_a_usual_pga():
    points = [
        ("Point(138 36.001)", {"name": "near", "pga": 400.0}),
        ("Point(138 36.1)", {"name": "far", "pga": 9999.0}),
    ]
    log, stations = Log(), make_layer("Point", points, "EPSG:4326")
    assert result("seismicphip", feedback=log, **block(), PGA_STATIONS=stations)["pga_gal"] < 500
    assert any("(1 in all): far (9999 gal)" in text for text in log.warnings)


@pytest.mark.parametrize("text", ["1,000", "200, 1,200", "0,3", "１，０００"])
def test_a_comma_within_a_scenario_is_refused(text):
    with pytest.raises(QgsProcessingException, match="one number or two"):
        run("seismicphip", **block(), PGA=400, SCENARIOS=text)
    assert result("seismicphip", **block(), PGA=400, SCENARIOS="200,1000")["pga_gal_3"] == 1000
