"""`seismicphip` with a record."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException
from shaking_samples import csv_record

from gis import make_layer, records, result, run, section_lines
from suberi.ui.processing.exchange.placement import LOCAL_AXIS

G = 980.665
GROUND, SLIP = [(0, 10), (40, 10), (50, 0), (60, 0)], [(10, 10), (50, 0)]
TIME = np.arange(1001) / 500
SINE = np.sin(2 * np.pi * TIME) * (TIME <= 1)


def angle(ky):
    """The φp that gives a block on a plane of 1 in 4 this ky."""
    return float(np.degrees(np.arctan(0.25) + np.arctan(ky)))


def block(azimuth=90, reverse=False):
    """It slides towards `azimuth`, whichever way its lines are drawn."""
    east, north = np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))

    def layer(points):
        drawn = (f"{x * east} {x * north} {z}" for x, z in (points[::-1] if reverse else points))
        return make_layer("LineStringZ", [(f"LineStringZ({', '.join(drawn)})", {"section_id": 1})])

    return {"SECTIONS": layer(GROUND), "SLIPS": layer(SLIP)}


@pytest.fixture
def table(tmp_path):
    path = tmp_path / "波形.csv"
    path.write_text("time (s),acc (g)\n" + "".join(f"{t},{a:.6f}\n" for t, a in zip(TIME, SINE)))
    return str(path)


@pytest.fixture
def knet(tmp_path):
    """The ground first lurches towards 30°, so a slide towards 210° gets the plain sine."""
    north, east = np.outer([np.sqrt(3) / 2, 1 / 2], G * SINE)
    path = tmp_path / "knet.csv"
    path.write_bytes(csv_record("A", {"N-S": north, "E-W": east, "U-D": 2 * north}, rate=500))
    return str(path)


@pytest.mark.parametrize(("ky", "cm"), [(0.2, 89.11), (0.5, 31.44)])
def test_a_table_alone_gives_the_pga_and_the_displacement(table, tmp_path, ky, cm):
    report = tmp_path / "report.html"
    found = result("seismicphip", **block(), RECORD=table, PHI_P=angle(ky), REPORT=str(report))
    assert (found["ky"], found["pga_gal"], found["rec_pga"]) == pytest.approx((ky, G, G))
    assert found["rec_pos"] == pytest.approx(cm, abs=0.01) and found["rec_azim"] is None
    assert found["rec_cm"] == found["rec_neg"] > cm
    assert "taken to act along the section" in found["message"]
    page = report.read_text(encoding="utf-8")
    assert page.count("<img") == 2 and f"{found['rec_neg']:.2f}" in page


@pytest.mark.parametrize("reverse", [False, True])
@pytest.mark.parametrize(("azimuth", "field"), [(210, "rec_pos"), (30, "rec_neg")])
def test_two_components_are_turned_to_the_direction_of_sliding(knet, azimuth, field, reverse):
    found = result("seismicphip", **block(azimuth, reverse), RECORD=knet, PHI_P=angle(0.2))
    assert found["rec_azim"] == pytest.approx(azimuth, abs=0.01)
    assert found[field] == pytest.approx(89.11, abs=0.01) and not found["message"].count("record")
    assert (found["rec_pga"], found["pga_gal"]) == pytest.approx((G, G * np.sqrt(3) / 2))


def test_a_section_off_the_map_takes_the_worst_direction_unless_one_is_typed(knet):
    inputs = block()
    for layer in inputs.values():
        layer.setCrs(QgsCoordinateReferenceSystem.fromWkt(LOCAL_AXIS))
    worst = result("seismicphip", **inputs, RECORD=knet, PHI_P=angle(0.2))
    assert worst["rec_azim"] == pytest.approx(30, abs=0.01) and "worst" in worst["message"]
    across = result("seismicphip", **inputs, RECORD=knet, PHI_P=angle(0.2), SLIDE_AZIMUTH=120)
    assert across["rec_cm"] == 0 and "worst" not in across["message"]


def test_each_case_slides_with_its_own_ky(table):
    cases = make_layer("None", [(None, {"case_id": name}) for name in ("now", "drained")])
    water = section_lines(
        ([(0, 7), (40, 5), (50, 0), (60, 0)], {"case_id": None}),
        ([(0, -5), (60, -5)], {"case_id": "drained"}),
    )
    inputs = {"SECTIONS": section_lines((GROUND, {})), "SLIPS": section_lines((SLIP, {}))}
    made = run("seismicphip", **inputs, CASES=cases, WATER=water, RECORD=table, PHI_P=angle(0.5))
    now, drained = records(made["OUTPUT"])
    assert drained["rec_pos"] == pytest.approx(31.44, abs=0.01)
    assert now["ky"] < 0.5 and now["rec_pos"] > drained["rec_pos"]


def test_a_record_is_scaled_by_its_factor_and_not_by_the_pga(table):
    inputs = {**block(), "RECORD": table, "RECORD_SCALE": 0.4, "PHI_P": angle(0.2)}
    found = result("seismicphip", **inputs, PGA=0.3, PGA_UNIT=1)
    assert found["rec_pos"] == pytest.approx(0.4 * 31.44, abs=0.01)
    assert found["pga_gal"] == pytest.approx(0.3 * G) and "not scaled" in found["message"]
    assert result("seismicphip", **inputs, PGA_UNIT=1)["pga_gal"] == pytest.approx(0.4 * G)


@pytest.mark.parametrize(
    ("strength", "cm", "words"),
    [({}, None, "only the limiting"), ({"PHI_P": 10}, None, "no bound"), ({"PHI_P": 70}, 0, "")],
)
def test_slides_with_no_displacement(table, tmp_path, strength, cm, words):
    found = result(
        "seismicphip", **block(), RECORD=table, **strength, REPORT=str(tmp_path / "r.html")
    )
    assert (found["status"], found["rec_cm"]) == ("ok", cm) and words in found["message"]


def test_a_later_run_without_the_record_empties_its_fields(table):
    inputs = block()
    inputs["SLIPS"] = run("seismicphip", **inputs, RECORD=table, PHI_P=30)["OUTPUT"]
    assert result("seismicphip", **inputs, PGA=300, PHI_P=20)["rec_cm"] is None


def test_another_format_is_named(tmp_path):
    (tmp_path / "a.kwin").write_bytes(bytes(range(200)))
    with pytest.raises(QgsProcessingException, match="Save it as CSV"):
        run("seismicphip", **block(), RECORD=str(tmp_path / "a.kwin"))
