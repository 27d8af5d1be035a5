"""Supports, line loads, confined water and bedrock, through every analysis of the toolbox."""

import numpy as np
import pytest

from gis import Log, make_layer, records, result, run, section_lines, vertices
from reference import arc

GROUND = [(0, 20), (20, 20), (40, 10), (70, 10)]
SLIP = [(12, 20), (22, 10), (38, 7), (46, 10)]
ANCHOR = [(30, 15), (8, 4)]
SOIL = {"order": 1, "gamma": 18.0, "c": 8.0, "phi": 20.0}


def anchors(*lines, **fields):
    usual = {"name": "A1", "kind": "anchor", "spacing": 2.5, "capacity": 300.0}
    return section_lines(*((line, {**usual, **fields}) for line in lines or [ANCHOR]), name="works")


def site(slip=SLIP, strata=((GROUND, SOIL),), **more):
    lines = {"SECTIONS": [(GROUND, {})], "SLIPS": [(slip, {})], "STRATA": strata}
    return {**{name: section_lines(*each) for name, each in lines.items()}, **more}


def fitted(**more):
    return site(
        SUPPORTS=anchors(),
        WATER=section_lines(([(0, 17), (70, 8)], {"kind": "confined"})),
        FORCES=make_layer("Point", [("Point(16 0)", {"section_id": 1, "p": 40.0, "tilt": 20.0})]),
        LOADS=section_lines(([(19, 0), (10, 0)], {"q": 30.0, "q_end": 5.0})),
        **more,
    )


def test_the_row_the_slice_table_and_the_report_give_each_supports_force(tmp_path):
    inputs = site(SUPPORTS=anchors(bond=20.0, bond_len=4.0), PLANNED_FS=1.2, METHOD=1)
    made = run("safetyfactor", **inputs, SLICE_TABLE="memory:", REPORT=str(tmp_path / "r.html"))
    (row,), slices = records(made["OUTPUT"]), records(made["SLICE_TABLE"])
    assert row["support"] == pytest.approx(20 * 4 / 2.5) and row["verdict"] == "ok"
    assert [(s["support"], s["limited_by"]) for s in slices if s["support"]] == [
        (pytest.approx(32), "A1: 32.0 pull_out")
    ]
    assert "pull-out" in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert result("safetyfactor", **{**inputs, "PLANNED_FS": 3})["verdict"] == "ng"


@pytest.mark.parametrize(
    ("layer", "status", "words"),
    [
        (lambda: anchors(spacing=None), "missing_value", "no spacing"),
        (lambda: anchors([(90, 10), (80, 4)]), "off_section", "beyond the end"),
        (lambda: anchors([(30, 15), (20, 2), (8, 4)]), "bad_geometry", "not straight"),
        (lambda: anchors(kind="wall"), "bad_value", "anchor, nail, sheet, pile"),
        (lambda: anchors([(30, 15), (27, 14)]), "ok", "does not cut"),
        (lambda: anchors(capacity=None), "ok", "no capacity"),
    ],
)
def test_a_support_that_cannot_act_is_named(layer, status, words):
    row = result("safetyfactor", **site(SUPPORTS=layer()))
    assert row["status"] == status and words in row["message"] and "A1" in row["message"]


def test_a_support_beside_its_section_is_refused():
    fields = {"section_id": 1, "kind": "anchor", "spacing": 2.0, "capacity": 100.0}
    beside = make_layer("LineStringZ", [("LineStringZ(30 9 15, 8 9 4)", fields)])
    assert result("safetyfactor", **site(SUPPORTS=beside))["status"] == "off_section"


def test_a_support_is_the_same_in_japanese_and_from_its_buried_end():
    expected = result("safetyfactor", **site(SUPPORTS=anchors(effect="pull")))["fs"]
    turned = anchors(ANCHOR[::-1], kind="アンカー", effect="引き止め")
    row = result("safetyfactor", **site(SUPPORTS=turned))
    assert row["fs"] == pytest.approx(expected) and "buried end" in row["message"]


@pytest.mark.parametrize("method", [1, 4, 6])
@pytest.mark.parametrize("action", ["active", "passive"])
def test_a_back_analysed_strength_gives_f0_back_with_supports(method, action):
    inputs = {**fitted(METHOD=method), "SUPPORTS": anchors(action=action)}
    found = run("backanalysis", **inputs, F0=1.3, PROCEDURE=3, COHESION=6)["OUTPUT"]
    assert result("safetyfactor", **{**inputs, "SLIPS": found})["fs"] == pytest.approx(1.3, 1e-5)


def test_back_analysis_finds_the_strength_of_an_anchored_slopes_critical_circle():
    inputs = site(SUPPORTS=anchors([(30, 15), (-10, -3)], capacity=100.0), METHOD=3)
    del inputs["SLIPS"]
    critical = run("criticalsurface", **inputs)["OUTPUT"]
    (row,) = records(critical)
    assert row["support"] == pytest.approx(40)
    drawn = section_lines((vertices(critical)[:, [0, 2]], {}))
    found = result("backanalysis", **inputs, SLIPS=drawn, F0=row["fs"])
    assert (found["c"], found["phi"]) == pytest.approx((8, 20), rel=0.05)


def test_the_wedges_and_the_phi_p_method_take_them_as_the_slices_do():
    janbu, fellenius = (result("safetyfactor", **fitted(METHOD=m))["fs"] for m in (4, 1))
    assert result("wedgebounds", **fitted(), INTERFACES=0)["fs_min"] == pytest.approx(janbu, 1e-5)
    shaken = result("seismicphip", **fitted(), PGA=300)
    assert shaken["fs"] == pytest.approx(fellenius, rel=1e-3)


def test_reliability_agrees_with_the_factors_at_the_strength_that_fails():
    from scipy.optimize import brentq
    from scipy.stats import norm

    def factor(phi):
        return result("safetyfactor", **fitted(METHOD=6), PHI=phi)["fs"]

    failing = brentq(lambda phi: factor(phi) - 1, 8, 40, xtol=1e-3)
    row = result("reliability", **fitted(METHOD=6), PHI=failing + 3, PHI_SD=2)
    assert row["pf"] == pytest.approx(norm.cdf(-1.5), rel=0.1)


@pytest.mark.parametrize(
    ("algorithm", "more"),
    [("wedgebounds", {}), ("seismicphip", {"PGA": 300}), ("reliability", {"PHI_SD": 2})],
)
def test_an_analysis_that_needs_c_and_phi_refuses_a_power_curve(algorithm, more):
    curved = {"order": 1, "gamma": 18.0, "power_a": 1.4, "power_b": 0.8}
    assert result(algorithm, **site(strata=[(GROUND, curved)]), **more)["status"] == "not_supported"


@pytest.mark.parametrize("shape", [0, 1])
def test_no_searched_slip_enters_the_bedrock(shape):
    rock = [(0, 13), (30, 9), (70, 8)]
    strata = [(GROUND, {**SOIL, "c": 25.0, "phi": 5.0}), (rock, {"order": 2, "bedrock": 1})]
    inputs = site(strata=strata, METHOD=6)
    del inputs["SLIPS"]
    found = run("criticalsurface", **inputs, SHAPE=shape)["OUTPUT"]
    x, _, z = vertices(found).T
    cover = z - np.interp(x, *np.transpose(rock))
    assert cover.min() > -1e-6 and np.ptp(x[cover < 1e-6]) > 3
    again = result("safetyfactor", **inputs, SLIPS=found)
    assert again["fs"] == pytest.approx(records(found)[0]["fs"], rel=1e-6)


def test_boreholes_give_a_confined_line_that_stands_above_the_ground():
    holes = make_layer("Point", [(f"Point({x} 0)", {"head": z}) for x, z in ((10, 18), (42, 13))])
    inputs = {
        "SECTIONS": site()["SECTIONS"],
        "BOREHOLES": holes,
        "WATER_FIELD": "head",
        "LEVELS": 1,
    }
    table, confined = (
        run("boreholesurfaces", **inputs, WATER_KIND=kind, WATER_OUTPUT="memory:")["WATER_OUTPUT"]
        for kind in (0, 1)
    )
    levels = [np.interp(42, *vertices(line)[:, [0, 2]].T) for line in (table, confined)]
    assert levels == pytest.approx([10, 13]) and records(confined)[0]["kind"] == "confined"
    factors = [result("safetyfactor", **site(WATER=line))["fs"] for line in (table, confined)]
    assert factors[1] < 0.9 * factors[0]


def test_a_drawing_shows_the_supports_and_gives_back_the_water_and_the_strata(tmp_path):
    strata = [
        (GROUND, {**SOIL, "c_rate": 0.5, "c_datum": 15.0, "ru": 0.1}),
        ([(0, 11), (70, 9)], {"order": 2, "gamma": 19.0, "power_a": 1.2, "power_b": 0.8}),
        ([(0, 6), (70, 6)], {"order": 3, "bedrock": 1}),
    ]
    water = [([(0, 17), (70, 8)], {"kind": "confined", "stratum": 2}), ([(0, 15), (70, 7)], {})]
    inputs = {**fitted(strata=strata, slip=arc(35, 30, 25)), "WATER": section_lines(*water)}
    solved, path = run("safetyfactor", **inputs, METHOD=3)["OUTPUT"], tmp_path / "section.dxf"
    run("exportdxf", **{**inputs, "SLIPS": solved}, OUTPUT=str(path))
    assert "A1: 120.0 kN/m, capacity" in path.read_text(encoding="cp1252")

    log, names = Log(), ("SLIPS", "WATER", "STRATA", "LOADS")
    back = run("importsection", log, INPUT=str(path), **{f"{n}_OUTPUT": "memory:" for n in names})
    assert any("SUPPORTS" in text and "FORCES" in text for text in log.warnings)
    layers = {"SECTIONS": back["OUTPUT"], **{name: back[f"{name}_OUTPUT"] for name in names}}
    expected = result("safetyfactor", **{**inputs, "SUPPORTS": None, "FORCES": None}, METHOD=3)
    assert result("safetyfactor", **layers, METHOD=3)["fs"] == pytest.approx(expected["fs"], 1e-5)


def test_a_drawing_does_not_show_forces_that_the_slip_was_not_solved_with(tmp_path):
    solved, log = run("safetyfactor", **site(SUPPORTS=anchors()))["OUTPUT"], Log()
    changed = {**site(SUPPORTS=anchors(capacity=500.0)), "SLIPS": solved}
    run("exportdxf", log, **changed, OUTPUT=str(tmp_path / "a.dxf"))
    assert "solved with 120.0" in " ".join(log.warnings)
    assert "200.0 kN/m" not in (tmp_path / "a.dxf").read_text(encoding="cp1252")
