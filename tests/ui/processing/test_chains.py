"""One run's output as the next one's input, and inputs that would otherwise pass unnoticed."""

import pytest
from qgis.core import QgsProcessingException

from gis import Log, make_layer, records, result, run, section_lines
from reference import arc

GROUND = [(0, 120), (20, 120), (40, 110), (70, 110)]
SOIL = {"COHESION": 10, "PHI": 25}


@pytest.fixture
def site():
    return {"SECTIONS": section_lines((GROUND, {}))}


@pytest.fixture
def slips():
    return section_lines((arc(35, 132, 24), {"class": "mine", "pf": 0.5}))


def test_strengths_from_another_method_are_warned_of(site, slips):
    fitted = run("backanalysis", **site, SLIPS=slips, METHOD=1, PROCEDURE=3)["OUTPUT"]
    other = run("safetyfactor", **site, SLIPS=fitted)["OUTPUT"]
    for layer in (fitted, other):
        assert (
            "back-analysed by Fellenius" in result("safetyfactor", **site, SLIPS=layer)["message"]
        )
    assert "back-analysed" not in result("safetyfactor", **site, SLIPS=other, METHOD=1)["message"]
    assert "in place of" in result("safetyfactor", **site, SLIPS=fitted, PHI=30)["message"]


def test_results_that_no_longer_hold_are_emptied_and_the_users_fields_are_not(site, slips):
    shaken = run("seismicphip", **site, SLIPS=slips, PGA=300, **SOIL)["OUTPUT"]
    solved = run("safetyfactor", **site, SLIPS=shaken, COHESION=30, PHI=30)["OUTPUT"]
    (before,), (after,) = records(shaken), records(solved)
    assert before["fs_seis"] and (after["fs_seis"], after["pga_fail"]) == (None, None)
    assert after["phi_p_lim"] == before["phi_p_lim"]
    assert result("wedgebounds", **site, SLIPS=solved, COHESION=30, PHI=30)["fs"] == after["fs"]
    fitted = result("backanalysis", **site, SLIPS=solved, PROCEDURE=3)
    assert fitted["c"] and [fitted[name] for name in ("fs", "ky", "driving")] == [None] * 3
    assert (fitted["class"], fitted["pf"]) == ("mine", 0.5)


@pytest.mark.parametrize(
    ("more", "words"),
    [
        (lambda: {"WATER": section_lines(([(0, 0), (70, 0)], {}))}, "Z = 0 throughout"),
        (lambda: {"LOADS": section_lines(([(75, 0), (80, 0)], {"q": 9}))}, "beyond the end"),
        (lambda: {"CRACK_WATER": 1}, "no crack"),
        (lambda: {"PLANNED_FS": 0.2}, "planned_fs = 0.2"),
        (
            lambda: {"STRATA": section_lines((GROUND, {"order": 1, "gamma": 18, "gamma_sat": 9}))},
            "buoyant",
        ),
    ],
)
def test_an_input_with_no_effect_or_the_wrong_one_is_warned_of(site, slips, more, words):
    assert words in result("safetyfactor", **site, SLIPS=slips, **SOIL, **more())["message"]


@pytest.mark.parametrize(
    ("algorithm", "more", "words"),
    [
        ("backanalysis", {"SLIP_SHIFTS": "0,5"}, "decimal points"),
        ("safetyfactor", {**SOIL, "RU": 25}, "from 0 to 1"),
        ("safetyfactor", {**SOIL, "REPORT": "report.pdf"}, r"ends in \.html"),
    ],
)
def test_a_slip_of_the_pen_gets_its_remedy(site, slips, algorithm, more, words):
    with pytest.raises(QgsProcessingException, match=words):
        run(algorithm, **site, SLIPS=slips, **more)


def test_elevations_taken_for_depths_are_warned_of(site):
    holes = make_layer("Point", [("Point(30 0)", {"water": 111.0})])
    found = result("boreholesurfaces", **site, BOREHOLES=holes, WATER_FIELD="water")
    assert "“The water and slip fields hold”" in found["message"]


def test_a_message_too_long_for_a_shapefile_goes_whole_to_the_log(site, slips, tmp_path):
    log, odd = Log(), {"COHESION": 3000, "PHI": 0.5, "GAMMA": 1.8, "CRACK_WATER": 1, "KH": 0.9}
    path = run("safetyfactor", log, **site, SLIPS=slips, **odd, OUTPUT=str(tmp_path / "o.shp"))[
        "OUTPUT"
    ]
    assert records(path)[0]["message"].endswith("in the log.)")
    assert any("kh = 0.9" in warning and "gamma = 1.8" in warning for warning in log.warnings)


def test_a_polyline_that_owes_its_factor_to_an_unresisted_bend_is_warned_of(site):
    level = section_lines(([(0, 0), (44, 0)], {}))
    footing = section_lines(([(20, 0), (24, 0)], {"q": 100}))
    clay = result("criticalsurface", SECTIONS=level, LOADS=footing, COHESION=100, PHI=0, SHAPE=1)
    assert clay["fs"] > 0.9 * 5.14 or "may be far too low" in clay["message"]
    assert "too low" not in result("criticalsurface", **site, **SOIL, SHAPE=1)["message"]
