import pytest

from gis import records, result, run, section_lines
from reference import BACK_ANALYSIS

CASE = BACK_ANALYSIS["yamagami-ueta"]


@pytest.mark.parametrize("step", [1, -1])
def test_the_papers_strengths_come_back_and_give_f0(step):
    section = {"SECTIONS": section_lines((CASE["ground"][::step], {})), "GAMMA": CASE["gamma"]}
    slips = section_lines((CASE["slip"], {}))
    output = run("backanalysis", **section, SLIPS=slips, F0=CASE["f0"])["OUTPUT"]
    (found,) = records(output)
    assert found["c"] == pytest.approx(CASE["c"], rel=0.02)
    assert found["phi"] == pytest.approx(CASE["phi"], abs=0.2)
    assert (found["c_max"], found["phi_max"]) == pytest.approx((16.8, 22.91), abs=0.05)
    assert result("safetyfactor", **section, SLIPS=output)["fs"] == pytest.approx(
        CASE["f0"], abs=1e-4
    )
