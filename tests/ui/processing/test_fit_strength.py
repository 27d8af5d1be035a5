import pytest
from qgis.core import QgsProcessingException
from slide import GROUND, SLIP, WATER, anchor, by_case, rows_of, slide, table

from gis import records, result, run

SMALL = [(60, 46.4), (66, 40), (100, 32), (120, 32)]
TRUTH = {"COHESION": 12, "PHI": 21, "METHOD": 1}


def two_sections(**more):
    factors = [
        result("safetyfactor", **slide(SLIPS=[(line, {})]), **TRUTH)["fs"] for line in (SLIP, SMALL)
    ]
    slips = [
        (line, {"section_id": key, "f0": f, "slide_id": "A"})
        for key, line, f in zip((1, 2), (SLIP, SMALL), factors)
    ]
    both = {
        name: [(line, {"section_id": key}) for key in (1, 2)]
        for name, line in (("SECTIONS", GROUND), ("WATER", WATER))
    }
    return slide(**both, SLIPS=slips, METHOD=1, **more)


def drained(**more):
    cases = table({"case_id": "now", "f0": 0.98}, {"case_id": "works", "base": "now"})
    drains = [([(30, 0), (160, 0)], {"drawdown": 3.0, "case_id": "works"})]
    return slide(**{"SLIPS": [(SLIP, {})], "CASES": cases, "DRAINS": drains, "METHOD": 1, **more})


def test_the_slips_of_one_slide_share_a_strength(tmp_path):
    page = tmp_path / "fit.html"
    rows = rows_of("fitstrength", **two_sections(), REPORT=str(page))
    for row in rows:
        assert (row["c"], row["phi"], row["fs"]) == pytest.approx((12, 21, row["f0"]), rel=1e-3)
        assert row["c_low"] < 12 < row["c_high"] and row["quality"] == "found"
    assert "Decided by" in page.read_text(encoding="utf-8")


def test_a_faulty_observation_leaves_the_slide_without_a_strength():
    inputs = two_sections()
    inputs["SECTIONS"].dataProvider().deleteFeatures([2])
    rows = rows_of("fitstrength", **inputs)
    assert [(row["status"], row["c"]) for row in rows] == [("no_section", None)] * 2


def test_the_range_reaches_every_case_and_the_design():
    inputs = drained()
    fitted = run("fitstrength", **inputs)["OUTPUT"]
    fit = records(fitted)[0]
    ends = [
        by_case("safetyfactor", "fs", **inputs, COHESION=fit[c], PHI=fit[phi])["works"]
        for c, phi in (("c_high", "phi_low"), ("c_low", "phi_high"))
    ]
    now, works = rows_of("safetyfactor", **{**inputs, "SLIPS": fitted}, PLANNED_FS=sum(ends) / 2)
    assert (now["fs_low"], now["fs"], now["fs_high"]) == pytest.approx([0.98] * 3)
    assert (works["fs_low"], works["fs_high"], works["chance"]) == pytest.approx((*ends, 0.5))
    assert rows_of("safetyfactor", **{**inputs, "SLIPS": fitted}, PHI=20)[0]["fs_low"] is None

    anchored = drained(SLIPS=fitted, SUPPORTS=[anchor(x, case_id="works") for x in (120, 140)])
    usual = rows_of("designanchors", **anchored)[0]
    at_end = rows_of("designanchors", **anchored, COHESION=fit["c_high"], PHI=fit["phi_low"])[0]
    cautious = run("designanchors", **anchored, CAUTIOUS=True)["OUTPUT"]
    assert usual["capacity"] < usual["cautious"] == pytest.approx(at_end["capacity"], rel=1e-4)
    assert by_case("safetyfactor", "fs_low", **{**anchored, "SUPPORTS": cautious})[
        "works"
    ] == pytest.approx(1.2, abs=1e-4)


def test_the_ranges_of_a_back_analysis_are_not_taken_for_ends():
    fitted = run("fitstrength", **slide(SLIPS=[(SLIP, {})]), METHOD=1)["OUTPUT"]
    again = run("backanalysis", **slide(SLIPS=fitted), METHOD=1, PROCEDURE=3, COHESION=5)["OUTPUT"]
    row = result("safetyfactor", **slide(SLIPS=again), METHOD=1)
    assert row["c_low"] is not None and row["fs_low"] is row["chance"] is None


def test_tests_are_the_prior():
    tests = table({"c": 8.0, "phi": 19.0}, {"c": 12.0, "phi": 23.0}, {"c": 10.0, "phi": 21.0})
    by_tests = rows_of("fitstrength", **drained(), LAB_TESTS=tests)[0]
    typed = rows_of("fitstrength", **drained(), COHESION=10, COHESION_SD=2, PHI=21, PHI_SD=2)[0]
    assert (
        by_tests == typed
        and typed["fs"] == pytest.approx(0.98)
        and "prior of c" in typed["message"]
    )


@pytest.mark.parametrize(
    ("given", "words"),
    [({"PHI": 20}, "or neither"), ({"LAB_TESTS": [{"c": 5.0, "phi": 95.0}]}, "phi = 95")],
)
def test_a_prior_that_cannot_serve_stops_the_run(given, words):
    given = {name: table(*value) if name == "LAB_TESTS" else value for name, value in given.items()}
    with pytest.raises(QgsProcessingException, match=words):
        run("fitstrength", **drained(), **given)
