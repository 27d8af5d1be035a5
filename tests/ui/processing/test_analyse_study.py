"""`analysestudy` and its report."""

import math
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from studies import line, one_section, three_sections, write_study
from study_reading import Reading, own, plain

from gis import records, run, section_lines
from rasters import write_raster
from suberi.engine.report.charts.plan import hillshade

# The wedge of `one_section`.
WEIGHT, LENGTH, DIP = 2000.0, math.hypot(40, 10), math.atan(0.25)
TAN_PHI = math.tan(math.radians(12))
CHAPTERS = [
    "1. Summary",
    "2. Plan",
    "3. Method and symbols",
    "4. Soils and their basis",
    "5. The c–tan φ chart",
    "6. Calculation of each case",
    "7. Checks of the members",
    "8. Quantities",
]


def wedge_factor(kh=0.0):
    normal = WEIGHT * (math.cos(DIP) - kh * math.sin(DIP))
    return (2 * LENGTH + normal * TAN_PHI) / (WEIGHT * (math.sin(DIP) + kh * math.cos(DIP)))


def with_slip(rows, **values):
    return [(t, wkt, {**old, **values} if t == "slips" else old) for t, wkt, old in rows]


def test_each_section_is_solved_with_its_own_settings_and_the_file_is_unchanged(tmp_path):
    rows = [*one_section(), *one_section("2", 50, kh=0.1, planned_fs=1.05, method_id=0)]
    path = write_study(tmp_path / "study.gpkg", rows)
    before = Path(path).read_bytes()
    first, second = records(run("analysestudy", STUDY=path)["OUTPUT"])
    assert (first["fs"], second["fs"]) == pytest.approx((wedge_factor(), wedge_factor(0.1)))
    assert (first["method"], second["method"]) == ("fellenius", "morgenstern_price")
    assert (second["kh"], second["planned_fs"], second["verdict"]) == (0.1, 1.05, "ng")
    assert records(run("analysestudy", STUDY=path, SECTION=" 2")["OUTPUT"])[0]["kh"] == 0.1
    assert Path(path).read_bytes() == before


def test_a_file_of_format_1_gives_what_the_editor_shows(field_data, tmp_path):
    source = field_data / "oso" / "study-format-1.gpkg"
    path = shutil.copyfile(source, tmp_path / "oso.gpkg")
    (row,) = Reading(str(path), SECTION="2").rows
    assert round(row["fs"], 3) == 0.763 and path.read_bytes() == source.read_bytes()


def test_it_agrees_with_the_editor_in_every_case(finished, tmp_path):
    from editing import Editor

    editor = Editor(tmp_path)
    try:
        editor.state.open(three_sections(tmp_path))
        for row in finished.rows:
            editor.state.show_section(row["section_id"])
            editor.state.show_case(row["case_id"])
            assert row["fs"] == pytest.approx(editor.factor, abs=1e-9)
    finally:
        editor.close()
    assert len(finished.rows) == 15


def test_it_has_the_fields_of_safetyfactor(finished):
    layers = {
        "SECTIONS": section_lines(([(0, 10), (40, 10), (60, 0), (90, 0)], {})),
        "SLIPS": section_lines(([(20, 10), (60, 0)], {"slip_id": 1, "c": 2.0, "phi": 12.0})),
    }
    other = run("safetyfactor", SLICE_TABLE="memory:", **layers)
    assert {*records(other["OUTPUT"])[0], "case_id", "kh", "planned_fs"} <= {*finished.rows[0]}
    slices = records(finished.results["SLICE_TABLE"])
    assert {*records(other["SLICE_TABLE"])[0], "case_id"} == {*slices[0]}
    for row in finished.rows:
        its = [s for s in slices if all(s[name] == row[name] for name in ("section_id", "case_id"))]
        assert sum(s["driving"] for s in its) == pytest.approx(row["driving"])


def test_a_case_of_no_section_is_not_left_out_in_silence(read):
    (row,) = read([*one_section(), own("cases", key=None, case_id="quake", kh=0.2)]).rows
    assert "A case with no section_id is left out" in row["message"]


def test_every_slip_comes_out(read):
    slip = line([(20, 10), (60, 0)])
    found = read(
        [
            *one_section(),
            own("cases", case_id="now"),
            own("slips", slip, slip_id="weak"),
            own("slips", slip, slip_id="lost", case_id="then"),
            own("slips", None, slip_id="blank"),
            own("slips", slip, "9", slip_id="stray"),
            own("slips", slip, None, slip_id="nowhere"),
            *with_slip(one_section("2", 50, kh=-7.0), slip_id="shaken"),
            own("sections", None, "3"),
            own("slips", slip, "3", slip_id="groundless"),
            one_section("4", 90)[0],
        ]
    )
    assert {row["slip_id"]: row["status"] for row in found.rows} == {
        "1": "ok",
        "weak": "no_strength",
        "lost": "unknown_case",
        "blank": "no_geometry",
        "stray": "no_section",
        "nowhere": "no_section",
        "shaken": "bad_value",
        "groundless": "no_geometry",
    }
    verdicts = [row["Verdict"] for row in found.tables("Comparison of the cases")[0]]
    assert verdicts == ["NG", *["Not solved"] * 8]
    assert all(row["message"] in found.text for row in found.rows)
    assert "Section 4: The section has no slip" in found.text
    assert not re.search(r"\b(ok|ng|no_\w+|unknown_case|bad_value)\b", found.text)


def test_bad_input_names_the_remedy(tmp_path):
    path = write_study(tmp_path / "study.gpkg", one_section())
    with pytest.raises(QgsProcessingException, match=r"no section “7”.*one of: 1"):
        run("analysestudy", STUDY=path, SECTION="7")
    with pytest.raises(QgsProcessingException, match="would replace"):
        run("analysestudy", STUDY=path, OUTPUT=path)
    with pytest.raises(QgsProcessingException, match=r"has no section\. Draw one"):
        run("analysestudy", STUDY=write_study(tmp_path / "empty.gpkg", []))


def test_what_is_outdated_is_marked_wherever_its_numbers_are(read):
    found = read([*one_section(), *one_section("2", 50), own("survey", "POINT Z (30 50 11)", "2")])
    said = "The ground is outdated: the survey points have changed since it was corrected."
    assert [said in (row["message"] or "") for row in found.rows] == [False, True]
    assert found.text.index(f"Section 2: {said}") < found.text.index("Particulars")
    assert [row["Remarks"] for row in found.tables("Comparison of the cases")[0]] == [
        "–",
        "OUTDATED",
    ]
    marked = [any(t.get_text() == "OUTDATED" for t in s.figure.texts) for s in found.sheets[1:]]
    assert marked == [False, True]
    assert f"OUTDATED: {said}" in found.text.split(CHAPTERS[5])[1]
    assert f"Section 2: {said}" in found.log.warnings


def test_the_order_is_the_same_for_a_bare_section_and_a_finished_study(read, finished):
    for found in (read(one_section()), finished):
        assert [plain(h) for h in re.findall(r"<h2.*?</h2>", found.page)] == CHAPTERS
    assert "Job Route 12 <slide> Site Kamiyama Author A. Sato Standard Roads" in finished.text
    assert len(finished.tables("Supports")) == 3 and len(finished.tables("Strata")) == 3
    assert not re.search(r"\b(ok|ng|nan|None|given_cohesion|fellenius)\b", finished.text)


def test_each_factor_follows_from_the_printed_slices(finished):
    tables = finished.tables("Slice table; forces in kN/m")
    forces = iter(finished.tables("Forces of the supports"))
    for row, table in zip(finished.rows, tables):
        column = {name: np.array([float(r[name]) for r in table[:-1]]) for name in table[0]}
        areas = {float(name.split("= ")[1]): a for name, a in column.items() if "m²" in name}
        weight = sum(gamma * area for gamma, area in areas.items())
        assert weight == pytest.approx(column["W"], abs=0.005 * (1 + sum(areas)))
        pull, clamp = np.zeros((2, len(weight)))
        for support in next(forces)[:-1] if "A" in column else ():
            pull[int(support["Slice"]) - 1] += float(support["At (kN/m)"])
            clamp[int(support["Slice"]) - 1] += float(support["An (kN/m)"])
        dip, length, kh = np.radians(column["α (°)"]), column["l (m)"], row["kh"]
        normal = weight * (np.cos(dip) - kh * np.sin(dip)) + clamp - column["u (kPa)"] * length
        resisting = column["c (kPa)"] * length + normal * np.tan(np.radians(column["φ (°)"])) + pull
        driving = weight * (np.sin(dip) + kh * np.cos(dip))
        assert resisting.sum() / driving.sum() == pytest.approx(row["fs"], abs=1e-3)
    assert len(tables) == 15


@pytest.mark.parametrize("method", range(7))
def test_the_printed_formulas_are_true_sums(read, method):
    turn = np.linspace(-math.acos(14 / 25), math.acos(24 / 25), 12)
    circle = np.column_stack([55 + 25 * np.sin(turn), 24 - 25 * np.cos(turn)])
    rows = [
        one_section(method_id=method, kh=0.1, by_moments=1)[0],
        own("slips", line(circle), c=9.0, phi=21.0),
        own("water", line([(0, 8), (60, -0.5), (90, -0.5)])),
    ]
    for x, action in ((48, "active"), (52, "passive")):
        anchor = line([(x, 30 - x / 2), (x - 25, 18 - x / 2)])
        rows.append(own("supports", anchor, kind="anchor", spacing=2, capacity=80, action=action))
    found = read(rows)
    assert found.rows[0]["status"] == "ok"
    lines = [plain(text) for text in re.findall(r'<p class="formula">(.*?)</p>', found.page)]
    checked = 0
    for text in (text for text in lines if text.startswith(("Σ", "F =", "Pr"))):
        if parts := re.search(r"= ([\d(−][\d\s.+−×/()°tan]*) = (−?[\d.]+)", text):
            sums = re.sub(r"tan ([\d.]+)°", r"tan(radians(\1))", parts[1])
            value = eval(sums.replace("−", "-").replace("×", "*"), vars(math).copy())
            last = 0.5 * 10 ** -len(parts[2].split(".")[1])
            assert value == pytest.approx(float(parts[2].replace("−", "-")), abs=last, rel=1e-4)
            checked += 1
    assert checked == {1: 6, 2: 6, 4: 2, 5: 2}.get(method, 5)
    assert f"= {found.rows[0]['fs']:.3f} " in next(
        t for t in lines if t.startswith("F = ΣS / ΣT =")
    )


def test_safetyfactor_reports_the_areas_and_the_formula_too(tmp_path):
    layers = {
        "SECTIONS": section_lines(([(0, 10), (40, 10), (60, 0), (90, 0)], {})),
        "SLIPS": section_lines(([(20, 10), (60, 0)], {"c": 2.0, "phi": 12.0})),
    }
    run("safetyfactor", GAMMA=20, METHOD=1, REPORT=str(tmp_path / "a.html"), **layers)
    text = plain((tmp_path / "a.html").read_text("utf-8"))
    assert f"Σ 40.000 {LENGTH:.3f} 100.00 2000.00" in text
    assert f"/ {WEIGHT * math.sin(DIP):.2f} = {wedge_factor():.3f} < Fp = 1.20 → NG" in text


def test_every_sheet_is_true_to_the_scale_that_it_states(finished):
    for sheet in finished.sheets:
        figure, texts = sheet.figure, " ".join(text.get_text() for text in sheet.figure.texts)
        scale = int(re.search(r"Scale 1:([\d,]+)", texts)[1].replace(",", ""))
        start, end = figure.axes[0].transData.transform([(0, 0), (100, 100)])
        assert (end - start) / figure.dpi * 25.4 == pytest.approx([100_000 / scale] * 2, abs=1e-3)
        assert scale in (1000, 1500) and (figure.get_size_inches() * 25.4 <= (267.001, 165)).all()
    assert len(finished.sheets) == 16


def test_the_plan_takes_its_relief_from_the_parameter_or_the_study(read, finished, tmp_path):
    assert finished.sheets[0].figure.axes[0].images
    lost = read([*one_section(), ("job", None, {"dem": "gone.tif"})])
    assert "no relief" in lost.sheets[0].caption and "gone.tif" in lost.log.warnings[0]
    dem = write_raster(tmp_path / "dem.tif", np.zeros((60, 100)), north=30)
    assert Reading(str(tmp_path / "study.gpkg"), DEM=dem).sheets[0].figure.axes[0].images


def test_the_hillshade_is_lit_from_the_north_west():
    x, y = np.meshgrid(np.arange(3.0), np.arange(3.0))
    facing = (x - y) / math.sqrt(2)  # at 45°, square to the light
    assert hillshade(facing, 1) == pytest.approx(1) and hillshade(-facing, 1) == pytest.approx(0)


@pytest.mark.parametrize(
    ("procedure", "cohesion", "basis"),
    [
        (None, 2.0, "was typed in"),
        ("fit", 2.0, "most probable pair"),
        ("fixed_ends", 2.0, "critical one (Trial surfaces with fixed end points)"),
        ("given_friction", 2.0, "φ is assumed"),
        ("given_cohesion", 2.0, "The thickness rule would give c = 5.00 kPa"),
        ("given_cohesion", 5.0, "c is assumed by the thickness rule"),
    ],
)
def test_the_basis_of_the_strength_is_said(read, procedure, cohesion, basis):
    tan_phi = (0.95 * WEIGHT * math.sin(DIP) - cohesion * LENGTH) / (WEIGHT * math.cos(DIP))
    values = {"procedure": procedure, "c": cohesion, "phi": math.degrees(math.atan(tan_phi))}
    found = read(with_slip(one_section(), f0=0.95, **values))
    assert basis in found.text and "OUTDATED" not in found.text
    assert found.tables("Strength on the slip")[0][0]["Greatest thickness (m)"] == "5.00"
    assert found.tables("Observations")[0][0]["F"] == "0.950"
    assert (f"= {tan_phi:.5f}" in found.text) == (procedure == "given_cohesion")


def test_no_observation_is_made_up_for_a_typed_strength(read):
    assert not read(one_section()).tables("Observations")


def test_a_slip_that_was_only_tried_is_no_observation(read):
    tried = own("slips", line([(30, 10), (60, 0)]), slip_id="2", c=2, phi=12, f0=1)
    (seen,) = read([*with_slip(one_section(), procedure="fit"), tried]).tables("Observations")
    assert [row["Observation"] for row in seen] == ["Section 1, slip 1"]


def test_a_stored_strength_is_shown_and_not_fitted_again(read):
    limits = {"c_low": 1.0, "c_high": 3.0, "phi_low": 11.0, "phi_high": 13.0, "c_phi_corr": -0.9}
    rows = [*one_section(), *one_section("2", 50), *one_section("3", 90)]
    rows[:4] = with_slip(rows[:4], procedure="fixed_ends", slide_id="K", f0=0.9, **limits)
    found = read(rows, SECTION="1")
    (strength,), (seen,) = found.tables("Strength on the slip"), found.tables("Observations")
    assert list(strength[0].values())[2:] == ["2.00", "12.00", "1.00 – 3.00", "11.00 – 13.00"]
    assert [row["Observation"] for row in seen] == ["Section 1, slip 1", "Section 2, slip 1"]
    assert (
        seen[0]["F"] == f"{wedge_factor():.3f}" and "strength of slip 1 is outdated" in found.text
    )
