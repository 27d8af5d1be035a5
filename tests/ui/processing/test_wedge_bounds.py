import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProperty

from gis import records, result, run, section_lines, vertices
from published import published_inputs
from reference import BACK_ANALYSIS, PUBLISHED

EXAMPLE = BACK_ANALYSIS["yamagami-ueta"]
FIELDS = ("fs_min", "fs_med", "fs_max")
SOIL = {"GAMMA": 17.64, "COHESION": 9.8, "PHI": 10}


def example(*slips, step=1):
    return {
        "SECTIONS": section_lines((EXAMPLE["ground"][::step], {})),
        "SLIPS": section_lines(*(slips or [(EXAMPLE["slip"][::step], {})])),
    }


@pytest.mark.parametrize("step", [1, -1])
def test_the_example_slope(step):
    found = result("wedgebounds", **example(step=step), **SOIL)
    assert [found[name] for name in FIELDS] == pytest.approx([1.215, 1.447, 1.579], abs=6e-4)
    assert (found["status"], found["wedges"], found["strength"]) == ("ok", 12, "parameter")


@pytest.mark.parametrize("name", ["fk1977-2", "fk1977-3", "fk1977-5", "acads-3b"])
def test_f_min_is_janbus_and_spencer_lies_between_it_and_f_med(name):
    inputs = {**published_inputs(PUBLISHED[name]), "KH": 0.1, "CRACK_DEPTH": 2, "CRACK_WATER": 1}
    found = result("wedgebounds", **inputs)
    assert found["fs_min"] == pytest.approx(result("safetyfactor", **inputs, METHOD=4)["fs"])
    assert found["fs_min"] < result("safetyfactor", **inputs, METHOD=6)["fs"] < found["fs_med"]


@pytest.mark.parametrize("reverse", [False, True])
def test_optimised_interfaces_are_prandtls_fan_on_the_map(reverse):
    inputs = published_inputs(PUBLISHED["chen-shao-prandtl"], reverse)
    found = run("wedgebounds", **inputs, INTERFACES=1, INTERFACES_OUTPUT="memory:")
    assert records(found["OUTPUT"])[0]["fs_med"] == pytest.approx(1, abs=1e-3)
    fan = records(found["INTERFACES_OUTPUT"])
    assert [row["interface"] for row in fan] == list(range(1, 14))
    for index, row in enumerate(fan):
        assert vertices(found["INTERFACES_OUTPUT"], index)[-1] == pytest.approx(
            [5.7735, 0, 10], abs=0.02
        )
        assert row["shear"] == pytest.approx(49 * np.sqrt(50), rel=3e-3)


def test_every_slip_comes_out_once_and_is_reported(tmp_path):
    slips = [
        (EXAMPLE["slip"], {"slip_id": "<a>", "c": 9.8, "shake": 0.0, "fs_med": 9.0}),
        (EXAMPLE["slip"], {"slip_id": "weak", "c": 3.0, "shake": 0.1}),
        (EXAMPLE["slip"], {"slip_id": "strong", "c": 300.0, "shake": 0.0}),
        ([(4, 10), (20, 5)], {"slip_id": "plane", "c": 9.8, "shake": 0.0}),
        (EXAMPLE["slip"], {"slip_id": "blank", "c": None, "shake": 0.0}),
        ([(4, 14), (20, 12)], {"slip_id": "air", "c": 9.8, "shake": 0.0}),
    ]
    found = run(
        "wedgebounds",
        **example(*slips),
        GAMMA=17.64,
        PHI=10,
        KH=QgsProperty.fromField("shake"),
        REPORT=str(tmp_path / "report.html"),
        REPORT_TABLES=str(tmp_path / "tables.xlsx"),
    )
    good, weak, strong, plane, blank, air = records(found["OUTPUT"])
    assert good["fs_med"] == pytest.approx(1.447, abs=6e-4)
    assert weak["fs_min"] < weak["fs_max"] < weak["fs_med"] < 1 and "below 1" in weak["message"]
    assert strong["fs_max"] is None and "no F_max" in strong["message"]
    assert plane["fs_min"] == pytest.approx(plane["fs_max"])
    assert (blank["status"], air["status"]) == ("no_strength", "slip_above_ground")
    assert blank["fs_min"] is None and air["fs_med"] is None
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert page.count("data:image/png") == 8 and "1.447" in page and "&lt;a&gt;" in page


def test_strength_has_no_default():
    with pytest.raises(QgsProcessingException, match="“Cohesion c"):
        run("wedgebounds", **example(), PHI=10)


@pytest.mark.parametrize("interfaces", [0, 1])
@pytest.mark.parametrize(("search", "field"), [(1, "fs_min"), (2, "fs_med")])
def test_a_search_beats_the_given_slip_and_its_output_chains(search, field, interfaces):
    sections = {"SECTIONS": example(step=-1)["SECTIONS"], "GAMMA": 17.64}
    found = run("wedgebounds", **{**sections, **SOIL}, SEARCH=search, INTERFACES=interfaces)
    (best,) = records(found["OUTPUT"])
    again = result("wedgebounds", **sections, SLIPS=found["OUTPUT"], INTERFACES=interfaces)
    assert [again[name] for name in FIELDS] == pytest.approx([best[n] for n in FIELDS], rel=1e-3)
    given = result("wedgebounds", **example(), **SOIL, INTERFACES=interfaces)
    assert 0.9 * given[field] < best[field] < given[field]


def test_a_search_keeps_its_limits_and_every_section(tmp_path):
    sections = section_lines((EXAMPLE["ground"], {}), ([(0, 5), (30, 5)], {"section_id": 2}))
    report = str(tmp_path / "report.html")
    found = run("wedgebounds", SECTIONS=sections, **SOIL, SEARCH=2, BASE_LEVEL=4.5, REPORT=report)
    slope, level = records(found["OUTPUT"])
    assert slope["on_limit"] == "base_level" and "base level" in slope["message"]
    assert vertices(found["OUTPUT"])[:, 2].min() == pytest.approx(4.5, abs=0.02)
    assert (level["status"], level["fs_med"]) == ("no_surface", None)


def test_slips_or_a_search_are_needed_but_not_both():
    with pytest.raises(QgsProcessingException, match="no slips"):
        run("wedgebounds", SECTIONS=example()["SECTIONS"], **SOIL)
    with pytest.raises(QgsProcessingException, match="its own slips"):
        run("wedgebounds", **example(), **SOIL, SEARCH=1)


def test_a_search_does_not_go_round_a_stratum_without_strength():
    strata = section_lines(
        (EXAMPLE["ground"], {"order": 1, "gamma": 18.0, "c": 9.8, "phi": 10.0}),
        ([(-10, 4.5), (40, 4.5)], {"order": 2, "gamma": 18.0, "c": None, "phi": None}),
    )
    found = result("wedgebounds", SECTIONS=example()["SECTIONS"], STRATA=strata, SEARCH=2)
    assert found["status"] == "no_strength"
