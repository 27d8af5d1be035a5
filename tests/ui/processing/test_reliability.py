import numpy as np
import pytest
import uncertain_slopes as slopes
from qgis.core import QgsProcessingException, QgsProperty
from scipy import stats
from uncertain_slopes import WEDGE_GROUND, WEDGE_SLIP, wedge_factor, wedge_failure

from gis import Log, records, result, run, section_lines, vertices
from published import published_inputs
from reference import PUBLISHED
from suberi.engine import Method

PHI = float(np.degrees(np.arctan(0.45)))
EXACT = wedge_failure(14, 1.5, 0.45, 0.04)
TYPED = {"COHESION": 14, "PHI": PHI, "COHESION_SD": 1.5, "TAN_PHI_SD": 0.04}


def wedge(*slips, **more):
    return {
        "SECTIONS": section_lines((WEDGE_GROUND, {}), name="sections"),
        "SLIPS": section_lines(*(slips or [(WEDGE_SLIP, {})]), name="slips"),
        "METHOD": 1,
        "SLICES": 5,
        **more,
    }


def stratum(**fields):
    return section_lines(
        (WEDGE_GROUND, {"order": 1, "gamma": 18.0, "c": 14.0, "phi": PHI, **fields})
    )


def layered(mirrored=False):
    def drawn(points):
        return [(80 - x, z) for x, z in points] if mirrored else points

    tops = [slopes.LAYERED_GROUND, *([(0, top), (80, top)] for top in slopes.LAYER_TOPS[1:])]
    load = dict(zip(("q", "q_sd"), (slopes.TONNE * value for value in slopes.TABLE_1["q"])))
    return {
        "SECTIONS": section_lines((drawn(slopes.LAYERED_GROUND), {"place": "A"})),
        "STRATA": section_lines(*zip(map(drawn, tops), slopes.layered_strata())),
        "LOADS": section_lines((drawn([(x, 20) for x in slopes.LOADED]), load)),
        "BASE_LEVEL": slopes.LAYERED_BASE,
        "METHOD": 1,
    }


def test_scatter_comes_from_the_parameter_then_the_slip_then_the_strata():
    right, wrong = {"c_sd": 1.5, "tanphi_sd": 0.04}, {"c_sd": 5.0, "phi_sd": 9.0}
    for inputs in (
        wedge(STRATA=stratum(**right), LOGNORMAL=[]),
        wedge((WEDGE_SLIP, right), STRATA=stratum(**wrong)),
        wedge((WEDGE_SLIP, wrong), STRATA=stratum(**wrong), **TYPED),
        wedge((WEDGE_SLIP, {"s": 1.5}), **{**TYPED, "COHESION_SD": QgsProperty.fromField("s")}),
    ):
        found = result("reliability", **inputs)
        assert found["pf"] == pytest.approx(EXACT, rel=0.1) == found["pf_system"]
        assert found["pf_low"] < found["pf"] < found["pf_high"] and found["pf_cov"] <= 0.025
        assert found["beta"] == pytest.approx(-stats.norm.ppf(found["pf"]))
        assert found["fs"] == pytest.approx(wedge_factor(14, 0.45))
        assert found["importance"].startswith("tanphi 5") and found["message"] == ""


@pytest.mark.parametrize(
    "more",
    [
        {"C_PHI_CORRELATION": -0.5},
        {"CORRELATIONS": ["c", "phi", -0.5, "", "", ""]},
        {"CORRELATIONS": "c1,tanphi1,-0.5"},
        {"STRATA": {"c_phi_corr": -0.5}},
    ],
)
def test_correlations(more):
    more = {"STRATA": stratum(**more["STRATA"])} if "STRATA" in more else more
    found = result("reliability", **wedge(**TYPED, **more))
    assert found["pf"] == pytest.approx(wedge_failure(14, 1.5, 0.45, 0.04, -0.5), rel=0.1)


@pytest.mark.parametrize("more", [{"DISTRIBUTION": 1}, {"LOGNORMAL": [0]}, {}])
def test_a_lognormal_cohesion(more):
    strata = stratum(c_sd=3.0, c_dist=None if more else "対数正規")
    variance = np.log1p((3 / 14) ** 2)
    needed = (1 - wedge_factor(0, 0.45)) / wedge_factor(1, 0)
    exact = stats.lognorm.cdf(needed, np.sqrt(variance), scale=14 * np.exp(-variance / 2))
    found = result("reliability", **wedge(STRATA=strata, **more))
    assert found["pf"] == pytest.approx(exact, rel=0.1)


@pytest.mark.parametrize("method", Method)
def test_every_method_on_li_and_lumbs_slope(method):
    scatter = {"COHESION_SD": 3.6, "PHI_SD": 3, "GAMMA_SD": 0.9, "RU_SD": 0.02}
    inputs = published_inputs(PUBLISHED["li-lumb"])
    found = result("reliability", **inputs, **scatter, METHOD=int(method), TARGET_COV=0.1)
    assert found["status"] == "ok" and found["pf_low"] < found["pf"] < 0.2
    if method is Method.BISHOP:
        assert found["fs"] == pytest.approx(1.34, rel=0.01)
        assert 2.2 < found["beta_ln"] < 2.55


@pytest.mark.parametrize("mirrored", [False, True])
def test_with_no_slips_a_circle_touches_the_base_of_each_stratum(mirrored, tmp_path):
    report = {} if mirrored else {"REPORT": str(tmp_path / "report.html")}
    found = run("reliability", **layered(mirrored), SECTIONS_OUTPUT="memory:", **report)
    rows, (section,) = records(found["OUTPUT"]), records(found["SECTIONS_OUTPUT"])
    assert [(row["place"], row["stratum"]) for row in rows] == [("A", 1), ("A", 2), ("A", 3)]
    lowest = [vertices(found["OUTPUT"], index)[:, 2].min() for index in range(3)]
    assert lowest == pytest.approx([15, 10, 5], abs=0.02)
    assert section["pf_max"] == rows[2]["pf"] < section["pf"] < section["pf_sum"]
    assert section["pf_sum"] == pytest.approx(sum(row["pf"] for row in rows))
    assert {row["pf_system"] for row in rows} == {section["pf"]}

    again = run("reliability", **layered(mirrored), SLIPS=found["OUTPUT"])
    assert [row["pf"] for row in records(again["OUTPUT"])] == pytest.approx(
        [row["pf"] for row in rows], rel=0.1
    )
    if report:
        assert (tmp_path / "report.html").read_text(encoding="utf-8").count("<img") == 7


def test_a_bad_slip_keeps_its_row_and_leaves_the_system_without_a_figure(tmp_path):
    slips = [(WEDGE_SLIP, {"c_sd": sd}) for sd in (1.5, -1.0)] + [(WEDGE_SLIP, {"section_id": 9})]
    inputs = wedge(*slips, COHESION=14, PHI=PHI, SECTIONS_OUTPUT="memory:")
    inputs["SECTIONS"] = section_lines((WEDGE_GROUND, {}), (WEDGE_GROUND, {"section_id": 2}))
    found = run("reliability", **inputs, REPORT=str(tmp_path / "report.html"))
    good, bad, astray = records(found["OUTPUT"])
    assert (good["status"], bad["status"], astray["status"]) == ("ok", "bad_value", "no_section")
    assert good["pf"] > 0 and good["pf_system"] is None and "as a whole" in good["message"]
    sections = records(found["SECTIONS_OUTPUT"])
    assert [(row["status"], row["pf"]) for row in sections] == [
        ("incomplete_system", None),
        ("no_slip", None),
    ]


def test_a_section_that_cannot_be_searched_or_has_no_scatter_keeps_a_row():
    sections = section_lines(([(0, 5), (30, 5)], {}), (WEDGE_GROUND, {"section_id": 2}))
    found = run("reliability", SECTIONS=sections, COHESION=10, PHI=30, WATER_SD=1, METHOD=3)
    flat, certain = records(found["OUTPUT"])
    assert (flat["status"], certain["status"]) == ("no_surface", "no_scatter")
    assert "no water line" in certain["message"] and certain["pf"] is None


def test_the_seed_repeats_and_plain_sampling_draws_what_it_is_told():
    plain = {"SAMPLING": 1, "TARGET_COV": 0, "MAX_SAMPLES": 12_345}
    first, again, other = (
        result("reliability", **wedge(**TYPED, **plain, SEED=seed)) for seed in (3, 3, 4)
    )
    assert first == again and first["pf"] != other["pf"] and first["samples"] == 12_345


def test_a_correlation_that_joins_nothing_is_reported():
    log = Log()
    run("reliability", log, **wedge(**TYPED, CORRELATIONS=["c", "gamma", 0.5]))
    assert "correlation of c and gamma was not used" in log.warnings[0]


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ({"COHESION_SD": None, "TAN_PHI_SD": None}, "Nothing is random"),
        ({"COHESION_SD": 0, "TAN_PHI_SD": 0}, "Nothing is random"),
        ({"PHI_SD": 2}, "Both φ and tan φ"),
        ({"CORRELATIONS": ["c", "phi"]}, "Row 1 of the correlations"),
        ({"CORRELATIONS": ["c", "phi", 2]}, "from −1 to 1"),
        ({"MAX_SAMPLES": 10**8}, "MAX_SAMPLES"),
    ],
)
def test_faults_of_the_whole_run(more, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("reliability", **wedge(**{**TYPED, **more}))


def test_a_search_needs_the_strength_of_every_stratum():
    tops = (WEDGE_GROUND, {"order": 1, "c": 9.0}), ([(0, 4), (40, 4)], {"order": 2, "c": None})
    strata = section_lines(*((top, {"gamma": 18.0, **fields}) for top, fields in tops))
    found = result("reliability", **wedge(SLIPS=None, STRATA=strata, PHI=30, PHI_SD=2))
    assert (found["status"], found["pf"]) == ("no_strength", None)
