"""Sized works: the worked examples, and the planned factor given back by `safetyfactor`."""

import math
import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from slide import (
    CUT,
    FILL,
    FILL_SOIL,
    GROUND,
    SLIP,
    STRENGTH,
    anchor,
    by_case,
    pile,
    rows_of,
    slide,
    table,
)

from gis import records, result, run, vertices

SHALLOW = [(60, 46.4), (70, 35), (140, 15), (160, 16)]
TWO_SLIPS = [
    (SLIP, {"slip_id": "deep", **STRENGTH}),
    (SHALLOW, {"slip_id": "shallow", "c": 8.0, "phi": 19.0}),
]
AGREEMENT = 3e-4  # of the pile example with a separate calculation
MODULI = {"MASS_MODULUS": 22400, "BASE_MODULUS": 42000}
WORKS = {
    "designanchors": (
        "SUPPORTS",
        [anchor(x, length=8, case_id="works") for x in (110, 125, 140)],
        {"SKIN_FRICTION": 800},
    ),
    "designpiles": ("SUPPORTS", [pile(120, length=5, case_id="works")], MODULI),
    "designdrains": ("DRAINS", [([(30, 0), (160, 0)], {"taper": 5.0, "case_id": "works"})], {}),
    "designearthworks": (
        "EARTHWORKS",
        [([(140, 24), (170, 24), (195, 10)], {**FILL_SOIL, "case_id": "works"})],
        {},
    ),
}


def cases():
    return table(
        {"case_id": "now"}, {"case_id": "works", "base": "now", "kh": 0.02, "planned_fs": 1.15}
    )


@pytest.mark.parametrize("method", [0, 1, 2, 4, 5, 6])
@pytest.mark.parametrize("algorithm", WORKS)
def test_every_measure_gives_the_planned_factor_back(algorithm, method):
    layer, works, more = WORKS[algorithm]
    inputs = slide(method % 2, SLIPS=TWO_SLIPS, CASES=cases(), METHOD=method, **{layer: works})
    sized = run(algorithm, **inputs, **more)["OUTPUT"]
    assert {row["status"] for row in records(sized)} == {"ok"}
    rows = rows_of("safetyfactor", **{**inputs, layer: sized})
    assert min(row["fs"] for row in rows if row["case_id"] == "works") == pytest.approx(
        1.15, abs=2e-4
    )
    assert {row["verdict"] for row in rows if row["case_id"] == "works"} == {"ok"}
    assert max(row["fs"] for row in rows if row["case_id"] == "now") < 1.15


@pytest.mark.parametrize("algorithm", WORKS)
def test_bishop_sizes_works_on_a_circle(algorithm):
    x = np.linspace(50, 176, 40)
    arc = [(np.column_stack([x, 136 - np.sqrt(130**2 - (x - 145) ** 2)]), STRENGTH)]
    layer, works, more = WORKS[algorithm]
    inputs = slide(SLIPS=arc, CASES=cases(), METHOD=3, **{layer: works})
    sized = run(algorithm, **inputs, **more)["OUTPUT"]
    assert by_case("safetyfactor", "fs", **{**inputs, layer: sized})["works"] == pytest.approx(
        1.15, abs=2e-4
    )


def plane(dip, depth, driving, present, phi):
    """A slab on a plane, behind a crack, with this driving force and Fellenius's factor."""
    angle = math.radians(dip)
    width = driving / (18 * depth * math.sin(angle))
    fall = width * math.tan(angle)
    ground = [
        (0, 100),
        (20, 100),
        (20 + width, 100 - fall),
        (20 + width, 100 - fall - depth),
        (60 + width, 100 - fall - depth),
    ]
    slip = [(20, 100), (20, 100 - depth), ground[3]]
    friction = driving / math.tan(angle) * math.tan(math.radians(phi))
    c = (present * driving - friction) * math.cos(angle) / width
    return ground, {
        "SECTIONS": [(ground, {})],
        "SLIPS": [(slip, {"c": c, "phi": phi})],
        "WATER": None,
        "METHOD": 1,
    }


@pytest.mark.parametrize(
    ("kind", "force"), [({}, 368.1), ({"effect": "pull"}, 466.7), ({"action": "active"}, 317.9)]
)
def test_the_anchor_example(kind, force):
    ground, layers = plane(20, 8, 2000, 0.98, 15.0)
    heads = [(x, np.interp(x, *np.transpose(ground[1:3]))) for x in (35, 40, 45, 50)]
    way = -5 * np.array([math.cos(math.radians(25)), math.sin(math.radians(25))])
    rows = [([head, head + way], {"kind": "anchor", "spacing": 3.0, **kind}) for head in heads]
    made = run(
        "designanchors", **slide(**layers, SUPPORTS=rows), SKIN_FRICTION=1000, ANGLE_TABLE="memory:"
    )
    row = records(made["OUTPUT"])[0]
    assert row["capacity"] == pytest.approx(force, abs=0.1)
    assert row["bond_len"] == pytest.approx(max(3, 2.5 * force / (math.pi * 115)), abs=0.011)
    to_slip = 8 * math.cos(math.radians(20)) / math.sin(math.radians(45))
    assert row["free_len"] == pytest.approx(to_slip + 1.5, abs=0.011)
    assert np.linalg.norm(np.subtract(*vertices(made["OUTPUT"]))) == pytest.approx(
        row["free_len"] + row["bond_len"], abs=0.01
    )
    assert row["verdict"] == "ok"
    for trial in records(made["ANGLE_TABLE"])[1:] if not kind else ():
        beta = math.radians(20 + trial["angle"])
        effect = math.cos(beta) + math.sin(beta) * math.tan(math.radians(15))
        assert trial["capacity"] == pytest.approx(440 * 3 / 4 / effect, rel=1e-3)


def pile_example(length=11.5, **more):
    ground, layers = plane(10, 5, 111.11 / 0.2, 1.0, 5.0)
    top = np.interp(35, *np.transpose(ground[1:3]))
    layers["STRATA"] = [(ground, {"order": 1, "gamma": 18.0, "c": 50.0, "phi": 25.0})]
    row = [(35, top), (35, top - length)], {"kind": "pile", "spacing": 2.0}
    return {**slide(**layers, SUPPORTS=[row]), **MODULI, "SEARCH": False, **more}


def test_the_wedge_pile_example(tmp_path):
    page = tmp_path / "piles.html"
    row = result("designpiles", **pile_example(DIAMETER=0.3, THICKNESS=0.01, REPORT=str(page)))
    expected = {
        "capacity": 218.8,
        "moment": 112.99,
        "stress": 181_060,
        "shear": 48_030,
    }
    assert {name: row[name] for name in expected} == pytest.approx(expected, rel=AGREEMENT)
    assert round(row["embedment"], 2) == 6.13
    assert (row["verdict"], row["length"]) == ("ok", pytest.approx(11.5))
    text = page.read_text(encoding="utf-8")
    printed = {
        "β1 = ": 0.6287,
        "β2 = ": 0.7477,
        "M1 = .*? = ": 95.09,
        "M2 = .*? = ": 112.99,
        "Load on the moving mass.*?≤ ": 602.67,
        "Load on the stable ground.*?≤ ": 1529.41,
    }
    for lead, figure in printed.items():
        found = re.search(lead + r"([\d,]+\.\d+)", text, re.S)[1]
        assert float(found.replace(",", "")) == pytest.approx(figure, rel=AGREEMENT), lead


def test_the_same_pile_as_a_cantilever_fails_and_says_what_it_can_do():
    row = result("designpiles", **pile_example(6, DIAMETER=0.3, THICKNESS=0.01, PILE_TYPE=1))
    assert (row["moment"], row["embedment"]) == pytest.approx((402.2, 6.30), rel=1e-3)
    assert (row["verdict"], row["length"]) == ("ng", pytest.approx(11.31, abs=0.01))
    assert f"F is {1 + 0.2 * 185_000 / row['stress']:.3f}" in row["message"]


def test_a_shear_pile_is_embedded_a_third_of_its_length():
    row = result(
        "designpiles", **slide(SUPPORTS=[pile(120, 5)]), METHOD=1, PILE_TYPE=2, PLANNED_FS=1.0
    )
    thickness = 32 - np.interp(120, *np.transpose(SLIP))
    assert (row["moment"], row["embedment"]) == (0, pytest.approx(thickness / 2))
    assert row["verdict"] is None and "not checked for yield" in row["message"]


def test_the_lightest_pipe_that_passes_is_chosen():
    sizes = [(0.4, 0.02), (0.3, 0.009), (0.35, 0.009), (0.3, 0.012), (0.2, 0.03)]
    pipes = table(*({"diameter": d, "thickness": t} for d, t in sizes))
    passing = [
        (t * (d - t), d, t)
        for d, t in sizes
        if result("designpiles", **pile_example(DIAMETER=d, THICKNESS=t))["verdict"] == "ok"
    ]
    row = result("designpiles", **pile_example(PIPES=pipes))
    assert (row["diameter"], row["thickness"]) == min(passing)[1:] == (0.35, 0.009)


def test_a_drawdown_by_hand():
    # On a plane, each metre of drawdown over the slab adds γw l tan φ to the resistance.
    ground, layers = plane(20, 8, 2000, 1.2, 15.0)
    width = ground[2][0] - 20
    water = [(x, z - 2) for x, z in ground[:3]] + [(x, z - 1) for x, z in ground[3:]]
    inputs = slide(**{**layers, "WATER": [(water, {})]}, DRAINS=[([(21, 0), (20 + width, 0)], {})])
    row = result("designdrains", **inputs, PLANNED_FS=0.9)
    each_metre = 9.81 * (width - 1) / math.cos(math.radians(20)) * math.tan(math.radians(15))
    without = result("safetyfactor", **{**inputs, "DRAINS": None}, PLANNED_FS=0.9)
    assert row["drawdown"] == pytest.approx(without["restraint"] / each_metre, rel=1e-3)
    assert (row["works"], row["fs_bores"]) == (
        "bores",
        pytest.approx(without["fs"] + 3 * each_metre / without["driving"], rel=1e-3),
    )


def test_a_cut_keeps_its_slopes_and_has_its_area():
    made = run("designearthworks", **slide(EARTHWORKS=[(CUT, {})]), METHOD=1, PLANNED_FS=1.1)[
        "OUTPUT"
    ]
    (row,), (x, _, z) = records(made), vertices(made).T
    assert np.diff(z) / np.diff(x) == pytest.approx([(48 - CUT[0][1]) / 12, 0], abs=1e-6)
    assert z[-1] == pytest.approx(48 - row["change"])
    along = np.linspace(x[0], x[-1], 20001)
    depth = np.interp(along, *np.transpose(GROUND)) - np.interp(along, x, z)
    assert (row["cut_area"], row["fill_area"]) == pytest.approx(
        (depth.mean() * np.ptp(x), 0), rel=1e-3
    )


def test_the_neutral_point_is_where_the_base_dips_at_the_mobilised_friction():
    x = np.linspace(50, 176, 40)
    arc = [(np.column_stack([x, 136 - np.sqrt(130**2 - (x - 145) ** 2)]), STRENGTH)]
    row = result("designearthworks", **slide(SLIPS=arc, EARTHWORKS=[(FILL, FILL_SOIL)]), METHOD=1)
    dip = math.atan(math.tan(math.radians(20)) / row["fs_before"])
    assert row["neutral_x"] == pytest.approx(145 - 130 * math.sin(dip), abs=0.3)


@pytest.mark.parametrize(
    ("algorithm", "layers", "words"),
    [
        ("designdrains", {"DRAINS": [([(100, 0), (110, 0)], {})]}, "Lengthen the drained stretch"),
        ("designanchors", {"SUPPORTS": [anchor(200, dip=60)]}, "No slip cuts these rows"),
        ("designanchors", {"SUPPORTS": [anchor(120, plate=100.0)]}, "Add or move rows"),
        (
            "designearthworks",
            {"EARTHWORKS": [([(150, 20), (158, 13), (167.5, 13)], {})]},
            "neutral point",
        ),
    ],
)
def test_a_measure_that_is_not_enough_gives_the_most_that_it_can(algorithm, layers, words):
    row = result(algorithm, **slide(**layers), METHOD=1)
    assert row["status"] == "out_of_reach" and words in row["message"]
    assert row["fs_before"] <= row["fs"] < 1.2 and f"{row['fs']:.3f}" in row["message"]
    assert row.get("capacity") is row.get("drawdown") is row.get("cut_area") is None
    if algorithm == "designdrains":
        dry = slide(DRAINS=[([(100, 0), (110, 0)], {"drawdown": 99.0})])
        assert row["fs"] == pytest.approx(result("safetyfactor", **dry, METHOD=1)["fs"])


def test_rows_that_are_sized_or_of_another_kind_come_out_unchanged():
    rows = [anchor(110, capacity=300.0, bond=90.0), pile(100), anchor(130), anchor(200, dip=60)]
    found = rows_of("designanchors", **slide(SUPPORTS=rows), METHOD=1)
    assert [(row["capacity"], row["bond"]) for row in found[:2]] == [(300, 90), (None, None)]
    assert [row["status"] for row in found] == ["ok", "ok", "ok", "not_cut"]


def test_a_row_that_is_not_sized_keeps_the_warnings_of_its_verdict():
    inputs = slide(SUPPORTS=[anchor(130, spacing=6.0), pile(100)], METHOD=1)
    anchored = run("designanchors", **inputs)["OUTPUT"]
    first, _ = rows_of("designpiles", **{**inputs, "SUPPORTS": anchored}, PILE_TYPE=2)
    assert first["verdict"] == "ng" and "Not met: Spacing" in first["message"]


def test_a_row_that_fails_keeps_nothing_of_an_earlier_sizing():
    earlier = {"works": "bores", "fs_bores": 1.3, "status": "ok", "message": "It was 2 m."}
    row = result("designdrains", **slide(DRAINS=[([(100, 0), (110, 0)], earlier)]), METHOD=1)
    assert (row["status"], row["works"], row["fs_bores"]) == ("out_of_reach", None, None)
    assert "It was" not in row["message"]


def test_a_weak_scarp_does_not_hide_the_slip_at_the_works():
    ground = [(-40, 90), (5, 90), (20, 59.333), *GROUND[1:]]
    soil = ground, {"order": 1, "gamma": 18.0, "c": 10.0, "phi": 20.0}
    inputs = slide(SECTIONS=[(ground, {})], STRATA=[soil], METHOD=1)
    works = slide(SUPPORTS=[pile(160)])["SUPPORTS"]
    made = run("designpiles", **inputs, SUPPORTS=works, PILE_TYPE=2, NEW_SLIPS="memory:")
    (row,), slips = records(made["OUTPUT"]), made["NEW_SLIPS"]
    assert "A new slip away from the works" in row["message"]
    assert row["message"].count("A new slip") == 2
    assert vertices(slips, 0)[:, 0].max() < 60 and vertices(slips, 1)[:, 0].max() > 100
    again = rows_of("safetyfactor", **{**inputs, "SLIPS": slips}, SUPPORTS=made["OUTPUT"])
    assert [r["fs"] for r in again] == pytest.approx([r["fs"] for r in records(slips)], abs=1e-3)
    assert row["fs_new"] == pytest.approx(again[0]["fs"], abs=1e-3)


def test_later_works_are_sized_on_the_earlier_ones():
    stages = table(
        {"case_id": "b", "base": "a"},
        {"case_id": "a", "planned_fs": 1.1},
        {"case_id": "c", "base": "b", "kh": 0.2},
    )
    stages.startEditing()
    stages.changeAttributeValue(1, stages.fields().lookupField("planned_fs"), 1.2)
    inputs = slide(
        CASES=stages, SUPPORTS=[anchor(140, case_id="b"), anchor(120, case_id="a")], METHOD=1
    )
    sized = run("designanchors", **inputs)["OUTPUT"]
    found = by_case("safetyfactor", "fs", **{**inputs, "SUPPORTS": sized})
    assert (found["a"], found["b"]) == pytest.approx((1.1, 1.2), abs=1e-4)
    assert f"“c” builds on this one, and has F = {found['c']:.3f}" in records(sized)[0]["message"]


def test_the_checks_of_an_anchor():
    rows = [anchor(140, dip=3, spacing=6.0)]
    row = result(
        "designanchors", **slide(SUPPORTS=rows), METHOD=1, SKIN_FRICTION=150, ULTIMATE_LOAD=1000
    )
    assert row["verdict"] == "ng"
    assert all(
        f"Not met: {name}" in row["message"]
        for name in ("Angle", "Spacing", "Bond length", "Load on the tendon")
    )


@pytest.mark.parametrize(
    ("algorithm", "layers", "where"),
    [
        (
            "designearthworks",
            {"EARTHWORKS": [([(20, 59.333), (22, 48), (53.333, 48)], {})]},
            "behind the cut",
        ),
        ("designpiles", {"SUPPORTS": [pile(160)], "PILE_TYPE": 2}, "over the piles"),
    ],
)
def test_a_new_slip_is_warned_of(algorithm, layers, where):
    soil = GROUND, {"order": 1, "gamma": 18.0, "c": 12.0, "phi": 21.0}
    rock = [(0, 45), *((x, z - 1) for x, z in SLIP[1:]), (230, 9)], {"order": 2, "bedrock": 1}
    inputs = slide(**layers, STRATA=[soil, rock], METHOD=1)
    made = run(algorithm, **inputs, NEW_SLIPS="memory:")
    (row,) = records(made["OUTPUT"])
    assert f"A new slip {where}" in row["message"]
    works = {WORKS[algorithm][0]: made["OUTPUT"], "SLIPS": made["NEW_SLIPS"]}
    inputs.pop("PILE_TYPE", None)
    assert result("safetyfactor", **{**inputs, **works})["fs"] == pytest.approx(
        row["fs_new"], abs=1e-3
    )


@pytest.mark.parametrize(
    ("algorithm", "layers", "words"),
    [
        ("designanchors", {"SUPPORTS": [anchor(120, capacity=1.0)]}, "no anchor to size"),
        ("designanchors", {"SUPPORTS": [anchor(120)], "SKIN_FRICTION": 1.0}, "kPa"),
        ("designanchors", {}, "number of rows"),
        ("designpiles", {"SUPPORTS": [pile(120)]}, "needs the moduli"),
        ("designpiles", {"SUPPORTS": [pile(120)], "PILE_TYPE": 2, "DIAMETER": 300}, "DIAMETER"),
    ],
)
def test_a_run_that_cannot_size_anything_says_why(algorithm, layers, words):
    with pytest.raises(QgsProcessingException, match=words):
        run(algorithm, **slide(**layers))


@pytest.mark.parametrize("reverse", [False, True])
def test_rows_are_laid_out_on_the_slide(reverse):
    inputs = slide(reverse, METHOD=1)
    sized = run("designanchors", **inputs, ROWS=5, SKIN_FRICTION=1000)["OUTPUT"]
    assert [row["angle"] for row in records(sized)] == pytest.approx([25] * 5)
    assert result("safetyfactor", **inputs, SUPPORTS=sized)["fs"] == pytest.approx(1.2, abs=1e-4)
