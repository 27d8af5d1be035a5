import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProperty

from gis import Log, make_layer, records, result, run, section_lines, vertices
from reference import BACK_ANALYSIS

CASE, LAYERED = BACK_ANALYSIS["yamagami-ueta"], BACK_ANALYSIS["two-layers"]
WATER = [(-10, 8), (10, 7.5), (20, 4.8), (40, 4.8)]
SHALLOW = [(4, 10), (8, 8.3), (12, 6.9), (17, 5.55), (20, 5)]


def slope(step=1):
    return {"SECTIONS": section_lines((CASE["ground"][::step], {})), "GAMMA": CASE["gamma"]}


def slips(**fields):
    return section_lines((CASE["slip"], fields))


def layered(upper=None, lower=None):
    empty = {"gamma": 19.0, "c": None, "phi": None}
    strata = section_lines(
        (LAYERED["boundary"], {**empty, "order": 2, **(lower or {})}),
        (LAYERED["ground"], {**empty, "order": 1, **(upper or {})}),
    )
    return {"SECTIONS": section_lines((LAYERED["ground"], {})), "STRATA": strata}


def optimise(inputs, slip_layer=None, **more):
    slip_layer = slip_layer or section_lines((LAYERED["slip"], {"c": 99.0, "phi": 45.0}))
    options = {"F0": LAYERED["f0"], "PROCEDURE": 2, "SENSITIVITY": False, **more}
    return run("backanalysis", **inputs, SLIPS=slip_layer, STRATA_OUTPUT="memory:", **options)


@pytest.mark.parametrize("step", [1, -1])
def test_the_papers_strengths_come_back_with_their_ranges(step):
    found = result("backanalysis", **slope(step), SLIPS=slips(f0=CASE["f0"]))
    assert found["c"] == pytest.approx(CASE["c"], rel=0.02)
    assert found["phi"] == pytest.approx(CASE["phi"], abs=0.2)
    assert (found["c_max"], found["phi_max"]) == pytest.approx((16.8, 22.91), abs=0.05)
    assert found["c_low"] < found["c"] < found["c_high"]
    assert found["phi_low"] < found["phi"] < found["phi_high"]
    assert (found["status"], found["quality"], found["c_given"]) == ("ok", "clear", 5)
    assert max(map(len, found)) <= 10


@pytest.mark.parametrize("procedure", range(5))
def test_the_output_gives_f0_back(procedure):
    section = {**slope(), "RU": 0.05, "KH": 0.02, "SIDE_FUNCTION": 1}
    options = {"PROCEDURE": procedure, "F0": 0.95, "PHI": 15, "SENSITIVITY": False}
    output = run("backanalysis", **section, SLIPS=slips(c=99.0, phi=1.0), COHESION=4, **options)
    (found,), checked = (
        records(output["OUTPUT"]),
        result("safetyfactor", **section, SLIPS=output["OUTPUT"]),
    )
    assert checked["fs"] == pytest.approx(0.95, abs=1e-6)
    assert found["restraint"] == pytest.approx(checked["restraint"]) and found["c_low"] is None


def test_the_assumed_strength_is_typed_or_the_slips_own_or_by_the_rule():
    def assumed(layer, **options):
        found = result("backanalysis", **slope(), SLIPS=layer, F0=CASE["f0"], **options)
        return found["c"], found["phi"], found["assumed"]

    papers = (pytest.approx(9.8, abs=0.01), pytest.approx(10, abs=0.01))
    assert assumed(slips(c=3.0), PROCEDURE=3, COHESION=9.8) == (*papers, "parameter")
    field = QgsProperty.fromField("lab")
    assert assumed(slips(lab=9.8), PROCEDURE=3, COHESION=field) == (*papers, "parameter")
    assert assumed(slips(c=9.8), PROCEDURE=3) == (*papers, "slip")
    assert assumed(slips(c=3.0, phi=10.0), PROCEDURE=4) == (*papers, "slip")
    assert assumed(slips(), PROCEDURE=3)[::2] == (5, "thickness")
    with pytest.raises(QgsProcessingException, match="needs φ"):
        assumed(slips(), PROCEDURE=4)


def test_an_earlier_answer_is_never_taken_for_an_assumption():
    earlier = run("backanalysis", **slope(), SLIPS=slips())["OUTPUT"]
    by_rule = result("backanalysis", **slope(), SLIPS=earlier, PROCEDURE=3)
    assert by_rule["c"] == 5 and "earlier back analysis" in by_rule["message"]
    no_phi = result("backanalysis", **slope(), SLIPS=earlier, PROCEDURE=4)
    assert (no_phi["status"], no_phi["c"], no_phi["phi"]) == ("missing_value", None, None)


def test_failed_slips_lose_old_strengths_and_the_batch_goes_on(tmp_path):
    old = {"c": 7.0, "phi": 7.0, "f0": 0.98}
    layer = section_lines(
        (SHALLOW, old),
        (CASE["slip"], {**old, "section_id": 2}),
        (CASE["slip"], {**old, "f0": -1.0}),
        (CASE["slip"], old),
    )
    report = tmp_path / "report.html"
    rows = records(run("backanalysis", **slope(), SLIPS=layer, REPORT=str(report))["OUTPUT"])
    assert [row["status"] for row in rows] == ["not_critical", "no_section", "bad_value", "ok"]
    assert all(row["c"] is None and row["phi"] is None for row in rows[:3])
    assert rows[0]["c_max"] > 0 and rows[0]["phi_given"] > 0 and rows[1]["f0"] == 0.98
    page = report.read_text(encoding="utf-8")
    assert page.count("The range that each trial surface leaves") == 2 and "c would have" in page


def test_the_tables_hold_the_trials_the_variations_and_their_curves():
    names = dict.fromkeys(("TRIAL_TABLE", "SENSITIVITY_TABLE", "CURVE_TABLE"), "memory:")
    options = {"BETAS": "±0.1、０.３", "SLIP_SHIFTS": [0.5], "F0": CASE["f0"], "F0_SHIFT": 0}
    output = run("backanalysis", **slope(-1), SLIPS=slips(slip_id="a"), **options, **names)
    trials, variations, curves = (records(output[name]) for name in names)
    assert [row["step"] for row in trials] == pytest.approx([-0.3, -0.1, 0.1, 0.3])
    assert [row["c"] for row in trials] == pytest.approx([6.90, 8.87, 10.69, 12.28], abs=0.01)
    x, z = np.transpose(CASE["slip"])
    chord = np.interp(x, x[[0, -1]], z[[0, -1]])
    deepest = vertices(output["TRIAL_TABLE"], 3)
    assert deepest[:, ::2] == pytest.approx(np.column_stack([x, z + 0.3 * (z - chord)]), abs=1e-4)
    cases = [("none", 0), ("slip", -0.5), ("slip", 0.5)]
    assert [(row["varied"], row["amount"]) for row in variations] == cases
    assert {(row["varied"], row["amount"]) for row in curves} == set(cases)
    assert {row["slip_id"] for row in [*trials, *variations, *curves]} == {"a"}


@pytest.mark.parametrize(
    "bad", [{"BETAS": "a lot"}, {"BETAS": "30"}, {"SLIP_SHIFTS": "nan"}, {"F0": 0}]
)
def test_a_bad_parameter_stops_the_run(bad):
    with pytest.raises(QgsProcessingException, match="Give "):
        run("backanalysis", **slope(), SLIPS=slips(), **bad)


def test_layered_strengths_come_back_in_the_strata_and_give_f0(tmp_path):
    inputs = layered(upper={"phi": 28.0, "c_min": 0.0}, lower={"c": 50.0, "c_min": 5.0})
    report = tmp_path / "report.html"
    output = optimise(inputs, REPORT=str(report), SENSITIVITY=True, SLIP_SHIFTS="0")
    (slip,), (lower, upper) = records(output["OUTPUT"]), records(output["STRATA_OUTPUT"])
    assert (slip["status"], slip["c"], slip["phi"]) == ("ok", None, None)
    assert (upper["c"], lower["c"]) == pytest.approx(LAYERED["c"], rel=0.05)
    assert (upper["phi"], lower["phi"]) == (28, pytest.approx(14, abs=1))
    assert (upper["sought"], lower["sought"], upper["phi_low"]) == ("c", "c+phi", None)
    assert lower["phi_low"] < lower["phi"] < lower["phi_high"] and lower["c_error"] > 0
    chained = {**inputs, "STRATA": output["STRATA_OUTPUT"], "SLIPS": output["OUTPUT"]}
    assert result("safetyfactor", **chained)["fs"] == pytest.approx(LAYERED["f0"], abs=1e-6)
    assert "Strengths of the strata" in report.read_text(encoding="utf-8")


def test_a_failed_optimisation_empties_what_it_sought():
    weak = {"c": 1.0, "phi": 2.0, "c_max": 2.0}
    strata = records(optimise(layered(weak, weak))["STRATA_OUTPUT"])
    assert [(s["status"], s["c"], s["phi"]) for s in strata] == [("f0_out_of_reach", None, 2)] * 2


def test_strata_cannot_take_the_strengths_of_two_slips():
    output = optimise(layered({"c": 8.0}), section_lines(*[(LAYERED["slip"], {})] * 2))
    assert [row["status"] for row in records(output["OUTPUT"])] == ["several_slips"] * 2
    strata = records(output["STRATA_OUTPUT"])
    assert [(row["status"], row["c"]) for row in strata] == [
        ("not_analysed", None),
        ("not_analysed", 8),
    ]


def test_a_mean_strength_goes_to_the_slip_and_to_the_strata_on_it():
    output = optimise(layered({"c": 8.0, "phi": 28.0}), PROCEDURE=0)
    (slip,) = records(output["OUTPUT"])
    assert 0 < slip["c"] < slip["c_max"]
    assert {(s["c"], s["phi"]) for s in records(output["STRATA_OUTPUT"])} == {
        (slip["c"], slip["phi"])
    }


def test_the_report_leads_with_the_result_and_goes_on_to_design(tmp_path):
    tests = [("<b>ring</b>", 8.0, 1), ("elsewhere", 3.0, 2), ("blank", None, 1)]
    rows = [(None, {"name": n, "c": c, "phi": 15.0, "section_id": i}) for n, c, i in tests]
    report, log = tmp_path / "report.html", Log()
    inputs = {**slope(), "WATER": section_lines((WATER, {})), "LAB_TESTS": make_layer("None", rows)}
    run("backanalysis", log, **inputs, SLIPS=slips(), REPORT=str(report))
    page = report.read_text(encoding="utf-8")
    parts = [
        "Result of the back analysis",
        "The range that each trial surface leaves",
        "Comparison with the conventional answer",
        "Water +1 m",
        "&lt;b&gt;ring",
        "F against the lowering of the water table",
        "Slice table",
        "Method and conventions",
    ]
    assert sorted(parts, key=page.index) == parts and "elsewhere" not in page
    assert "blank is not plotted" in log.warnings[0]


class Watcher(Log):
    def __init__(self, cancel_at=101):
        super().__init__()
        self.seen = []
        self.progressChanged.connect(self.seen.append)
        self.progressChanged.connect(lambda percent: percent >= cancel_at and self.cancel())


def test_a_batch_shows_progress_and_can_be_cancelled():
    scales = np.linspace(1, 4, 60)
    inputs = {
        name: section_lines(
            *((s * np.array(CASE[key]), {"section_id": i}) for i, s in enumerate(scales))
        )
        for name, key in (("SECTIONS", "ground"), ("SLIPS", "slip"))
    }
    inputs.update(GAMMA=CASE["gamma"], F0=CASE["f0"], SENSITIVITY=False)
    watcher = Watcher()
    rows = records(run("backanalysis", watcher, **inputs)["OUTPUT"])
    assert [row["c"] for row in rows] == pytest.approx(9.8 * scales, rel=0.01)
    assert (
        watcher.seen == sorted(watcher.seen) and len({p for p in watcher.seen if 10 < p < 90}) > 2
    )
    cancelling = Watcher(cancel_at=30)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("backanalysis", cancelling, **inputs)
    assert max(cancelling.seen) < 60
