"""Cases, earthworks and drains, against the same states typed by hand as plain layers."""

import numpy as np
import pytest
from slide import (
    CUT,
    FILL,
    FILL_SOIL,
    GROUND,
    SLIP,
    STRENGTH,
    WATER,
    anchor,
    by_case,
    level,
    rows_of,
    slide,
    table,
)

from gis import Log, make_layer, records, result, run

NAMES = ["present", "drained", "cut", "anchored", "quake"]
METHODS = [0, 1, 2, 4, 5, 6]
DRAIN = [(50, 0), (130, 0)], {"drawdown": 3.0, "taper": 10.0}
DRAINED = [
    (x, level(WATER, x) - np.interp(x, [40, 50, 130, 140], [0, 3, 3, 0]))
    for x in (0, 40, 45, 50, 120, 130, 140, 165, 175, 230)
]
CUT_GROUND = [GROUND[0], *CUT, *GROUND[3:]]


def chain():
    rows = [{"case_id": name, "base": base} for name, base in zip(NAMES, [None, *NAMES])]
    rows[0]["f0"], rows[-1]["kh"], rows[-1]["planned_fs"] = 0.98, 0.1, 1.0
    return table(*rows)


def study(reverse=False, **more):
    return slide(
        reverse,
        **{
            "CASES": chain(),
            "DRAINS": [(DRAIN[0], {**DRAIN[1], "case_id": "drained"})],
            "EARTHWORKS": [(CUT, {"case_id": "cut"})],
            "SUPPORTS": [anchor(x, capacity=900.0, case_id="anchored") for x in (130, 145)],
            **more,
        },
    )


def under(line, ground):
    x = np.linspace(0, 230, 4601)
    return list(
        zip(x, np.minimum(np.interp(x, *np.transpose(line)), np.interp(x, *np.transpose(ground))))
    )


def by_hand():
    cut = {"SECTIONS": [(CUT_GROUND, {})], "WATER": [(under(DRAINED, CUT_GROUND), {})]}
    anchored = {**cut, "SUPPORTS": [anchor(x, capacity=900.0) for x in (130, 145)]}
    return dict(
        zip(NAMES, [{}, {"WATER": [(DRAINED, {})]}, cut, anchored, {**anchored, "KH": 0.1}])
    )


@pytest.mark.parametrize("reverse", [False, True])
@pytest.mark.parametrize("method", METHODS)
def test_each_case_equals_its_state_as_plain_layers(method, reverse):
    rows = rows_of("safetyfactor", **study(reverse), METHOD=method)
    assert [row["case_id"] for row in rows] == NAMES
    assert [(row["kh"], row["planned_fs"]) for row in rows] == [(0, 1.2)] * 4 + [(0.1, 1)]
    for row, plain in zip(rows, by_hand().values()):
        typed = result(
            "safetyfactor", **slide(**plain), METHOD=method, PLANNED_FS=row["planned_fs"]
        )
        assert row["fs"] == pytest.approx(typed["fs"], rel=2e-4)
        assert row["restraint"] == pytest.approx(typed["restraint"], abs=3)
        assert row["verdict"] == typed["verdict"]


@pytest.mark.parametrize(
    ("algorithm", "field", "more"),
    [
        ("wedgebounds", "fs_min", {}),
        ("reliability", "fs_mean", {"PHI_SD": 2, "METHOD": 1}),
        ("seismicphip", "fs_seis", {"PGA": 150}),
        ("criticalsurface", "fs", {"SLIPS": None, "COHESION": 25, "PHI": 22, "METHOD": 3}),
    ],
)
def test_the_other_analyses_take_cases(algorithm, field, more):
    found = by_case(algorithm, field, **study(**more))
    for name, plain in by_hand().items():
        plain = {k: v for k, v in plain.items() if k != "KH" or algorithm != "seismicphip"}
        assert found[name] == pytest.approx(
            result(algorithm, **slide(**plain, **more))[field], rel=2e-3
        )


def test_a_storm_is_followed_in_each_case():
    rain = make_layer("None", [(None, {"hours": h, "rain": 9.0}) for h in (1, 2)])
    wet = {"RAINFALL": rain, "METHOD": 1, "PHI_SD": 2, "POROSITY": 45, "SATURATION": 50}
    rows = rows_of("rainfall", **study(), **wet)
    assert [row["case_id"] for row in rows] == [name for name in NAMES for _ in range(2)]
    assert rows[2]["fs"] == pytest.approx(
        rows_of("rainfall", **slide(**by_hand()["drained"]), **wet)[0]["fs"], rel=1e-3
    )


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("reverse", [False, True])
def test_a_slip_goes_on_through_a_fill_in_its_own_strength(method, reverse):
    # The last segment rises 2 in 15, and meets the face that falls 10 in 18.
    run_on = 10 / (2 / 15 + 10 / 18)
    typed = slide(
        SECTIONS=[([*GROUND[:4], *FILL, GROUND[-1]], {})],
        SLIPS=[([*SLIP, (175 + run_on, 10 + run_on * 2 / 15)], {})],
        STRATA=[
            (GROUND, {"order": 1, **FILL_SOIL}),
            (GROUND, {"order": 2, "gamma": 18.0, **STRENGTH}),
        ],
    )
    filled = run(
        "safetyfactor",
        **slide(reverse, EARTHWORKS=[(FILL, FILL_SOIL)]),
        METHOD=method,
        SLICE_TABLE="memory:",
    )
    expected = result("safetyfactor", **typed, METHOD=method)["fs"]
    assert records(filled["OUTPUT"])[0]["fs"] == pytest.approx(expected, rel=5e-4)
    bases = {(row["stratum"], row["c"]) for row in records(filled["SLICE_TABLE"])}
    assert bases == {(1, 10), (0, 5)}


def test_a_circle_stays_one_under_a_fill():
    angles = np.linspace(*np.arcsin([-0.6, 0.28]), 30)
    arc = np.column_stack([147 + 100 * np.sin(angles), 106 - 100 * np.cos(angles)])
    arc = [(arc[0, 0] - 30, 106 - np.sqrt(100**2 - 90**2)), *arc]
    inputs = slide(SLIPS=[(arc, STRENGTH)], EARTHWORKS=[(FILL, FILL_SOIL)])
    last = records(run("safetyfactor", **inputs, METHOD=3, SLICE_TABLE="memory:")["SLICE_TABLE"])[
        -1
    ]
    assert 106 - np.sqrt(100**2 - (last["x_toe"] - 147) ** 2) == pytest.approx(
        level(FILL, last["x_toe"]), abs=1e-3
    )


def test_a_slip_that_dips_out_of_a_face_runs_along_the_floor_of_a_fill():
    slip = [(24, 58.8), (36, 41), (80, 27), (160, 16)]
    inputs = slide(
        SLIPS=[(slip, STRENGTH)], EARTHWORKS=[([(140, 24), (215, 24), (225, 10)], FILL_SOIL)]
    )
    bases = records(run("safetyfactor", **inputs, METHOD=1, SLICE_TABLE="memory:")["SLICE_TABLE"])
    assert {row["c"] for row in bases if row["x_crown"] > 160.1} == {5}
    assert bases[-1]["x_toe"] == pytest.approx(225, abs=0.1)


def test_the_scatter_of_a_slip_leaves_a_fill_alone():
    inputs = slide(EARTHWORKS=[(FILL, FILL_SOIL)], METHOD=1)
    low, high = (result("safetyfactor", **inputs, COHESION=c)["fs"] for c in (9, 11))
    row = result("reliability", **inputs, COHESION_SD=1)
    assert row["fs_sd"] == pytest.approx((high - low) / 2, rel=0.01)


def test_a_cut_that_parts_the_mass_keeps_the_greater_part_and_says_so():
    trench = [(45, 50), (55, 25), (65, 25), (75, 42.8)]
    row = result("safetyfactor", **slide(EARTHWORKS=[(trench, {})]), METHOD=1)
    assert row["status"] == "ok"
    assert "part the mass" in row["message"]


def test_a_case_replaces_only_water_of_its_own_kind():
    higher, head = [(x, z + 1) for x, z in WATER[:4]] + WATER[4:], [(60, 50), (140, 30)]
    cases = table({"case_id": 1}, {"case_id": 2, "base": 1}, {"case_id": 3, "base": 2})
    lines = [(WATER, {}), (higher, {"case_id": 2}), (head, {"case_id": 3, "kind": "confined"})]
    found = by_case("safetyfactor", "fs", **slide(CASES=cases, WATER=lines), METHOD=1)
    for case, plain in ((2, [(higher, {})]), (3, [(higher, {}), (head, {"kind": "confined"})])):
        assert found[case] == pytest.approx(
            result("safetyfactor", **slide(WATER=plain), METHOD=1)["fs"]
        )


def test_overlapping_drains_do_not_add_and_none_empties_a_pond():
    pond = [(x, max(z, 16)) for x, z in [*WATER[:3], (153.75, 16), (230, 16)]]
    drains = [([(100, 0), (200, 0)], {"drawdown": depth}) for depth in (2.0, 4.0)]
    lowered = [
        *pond[:2],
        (100, level(pond, 100)),
        (100, level(pond, 100) - 4),
        (120, 24),
        (142.5, 16),
        (230, 16),
    ]
    found = result("safetyfactor", **slide(WATER=[(pond, {})], DRAINS=drains), METHOD=1)
    assert found["fs"] == pytest.approx(
        result("safetyfactor", **slide(WATER=[(lowered, {})]), METHOD=1)["fs"]
    )


@pytest.mark.parametrize("order", [1, -1])
def test_back_analysis_sees_the_observed_case_alone_and_serves_all(order):
    rows = [{"case_id": "now", "f0": 0.98}, {"case_id": "drained"}, {"case_id": "quake", "kh": 0.2}]
    inputs = slide(
        SLIPS=[(SLIP, {})],
        CASES=table(*rows[::order]),
        DRAINS=[(DRAIN[0], {**DRAIN[1], "case_id": "drained"})],
        METHOD=1,
    )
    fitted = run("backanalysis", **inputs, PROCEDURE=3)["OUTPUT"]
    plain = result("backanalysis", **slide(SLIPS=[(SLIP, {})]), METHOD=1, PROCEDURE=3, F0=0.98)
    assert [(row["case_id"], row["phi"]) for row in records(fitted)] == [
        ("now", pytest.approx(plain["phi"]))
    ]
    solved = run("safetyfactor", **{**inputs, "SLIPS": fitted})["OUTPUT"]
    found = {row["case_id"]: row["fs"] for row in records(solved)}
    assert found["quake"] < found["now"] == pytest.approx(0.98) and found["drained"] > 1
    # A result of every case goes into the next analysis row for row.
    again = rows_of("safetyfactor", **{**inputs, "SLIPS": solved})
    assert [(row["case_id"], row["fs"]) for row in again] == list(found.items())


def test_a_present_factor_is_not_fitted_again_to_a_drained_slope():
    rows = rows_of("seismicphip", **study(SLIPS=[(SLIP, {})]), F0=0.98, PGA=100)
    assert [row["phi_p"] for row in rows] == pytest.approx([rows[0]["phi_p"]] * 5)
    assert rows[0]["fs"] == pytest.approx(0.98) and rows[1]["fs"] > 1.02


def test_a_section_may_have_its_own_version_of_a_case():
    cases = table({"case_id": "a", "kh": 0.1}, {"case_id": "a", "kh": 0.2, "section_id": 2})
    two = {
        name: [(line, {**values, "section_id": key}) for key in (1, 2)]
        for name, line, values in (("SECTIONS", GROUND, {}), ("SLIPS", SLIP, STRENGTH))
    }
    assert [
        row["kh"] for row in rows_of("safetyfactor", **slide(**two, WATER=None, CASES=cases))
    ] == [0.1, 0.2]


@pytest.mark.parametrize(
    ("layers", "statuses", "words"),
    [
        (
            {"CASES": [{"case_id": "a", "base": "b"}, {"case_id": "b", "base": "a"}]},
            ["ok", "case_cycle", "case_cycle"],
            "b → a → b",
        ),
        (
            {"CASES": [{"case_id": "a", "base": "nw"}]},
            ["ok", "unknown_case"],
            "base of the case “a”: There is no case “nw”",
        ),
        ({"CASES": [{"case_id": "now"}]}, ["duplicate_case"], "case_id now"),
        ({"CASES": [{"case_id": "a", "kh": -1.0}]}, ["ok", "bad_value"], "Case a: kh"),
        (
            {"DRAINS": [(DRAIN[0], {"name": "D7", "case_id": "x"})]},
            ["unknown_case"] * 2,
            "Row D7: There is no case “x”",
        ),
        (
            {"DRAINS": [(DRAIN[0], {"name": "D7", "drawdown": -1.0, "case_id": "a"})]},
            ["ok", "bad_value"],
            "Drain D7",
        ),
        (
            {"DRAINS": [(DRAIN[0], {"case_id": "a"})], "WATER": None},
            ["ok", "no_water"],
            "no water line",
        ),
        (
            {"EARTHWORKS": [([(50, 90), (80, 90)], {"name": "E2", "case_id": "a"})]},
            ["ok", "off_ground"],
            "E2: It misses the ground by 41.2 m",
        ),
        (
            {"EARTHWORKS": [([(0, 0), (230, 0)], {"case_id": "a"})]},
            ["ok", "off_ground"],
            "misses the ground",
        ),
        ({"EARTHWORKS": [(FILL, {"case_id": "a"})]}, ["ok", "missing_value"], "Enter gamma"),
        (
            {"EARTHWORKS": [(FILL, {"gamma": 19.0, "name": "F1", "case_id": "a"})]},
            ["ok", "no_strength"],
            "Fill F1",
        ),
        (
            {"EARTHWORKS": [([(0, 5), (230, 5)], {"case_id": "a"})]},
            ["ok", "slip_removed"],
            "remove the whole mass",
        ),
    ],
)
def test_a_fault_fails_the_cases_that_have_it_and_names_its_row(layers, statuses, words):
    cases = table({"case_id": "now"}, *layers.get("CASES", [{"case_id": "a"}]))
    rows = rows_of("safetyfactor", **slide(**{**layers, "CASES": cases}), METHOD=1)
    assert [row["status"] for row in rows] == statuses
    assert words in rows[-1]["message"] and rows[-1]["fs"] is None


def test_works_of_a_case_are_never_used_without_the_cases():
    row = result("safetyfactor", **study(CASES=None))
    assert row["status"] == "unknown_case" and "no cases are given" in row["message"]


def test_water_with_a_case_id_is_read_as_it_was_released():
    row = result("safetyfactor", **slide(WATER=[(WATER, {"case_id": "high"})]))
    assert row["fs"] == result("safetyfactor", **slide())["fs"]
    assert "whatever its case_id says" in row["message"]


def test_the_report_and_the_drawing_have_every_case(tmp_path):
    page, drawing, log = tmp_path / "cases.html", tmp_path / "cases.dxf", Log()
    solved = run("safetyfactor", **study(), METHOD=1, REPORT=str(page))["OUTPUT"]
    assert "Comparison of the cases" in page.read_text(encoding="utf-8")
    run("exportdxf", log, **study(SLIPS=solved), OUTPUT=str(drawing))
    text = drawing.read_text(encoding="cp1252")
    assert not log.warnings
    assert all(f"F={row['fs']:.3f}" in text for row in records(solved))
    assert all(f"S5${layer}" in text for layer in ("WORKS_EARTH", "WORKS_DRAINS", "SUPPORTS"))
    assert len(rows_of("importsection", INPUT=str(drawing))) == 5
