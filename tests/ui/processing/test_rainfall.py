import time
from datetime import datetime
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsDateTimeRange,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingException,
    QgsProject,
    QgsProperty,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsLayerTreeView
from qgis.PyQt.QtCore import QDate, QDateTime, QSize, Qt, QTime
from uncertain_slopes import WEDGE_GROUND, WEDGE_SLIP, wedge_factor, wedge_failure

from gis import Log, make_layer, records, run, section_lines

FAULTS = Path(__file__).parents[2] / "faults"
RAIN = [0.0, 20.0, 40.0, 90.0, 150.0, 150.0, 120.0, 10.0]
SOIL = {"COHESION": 16, "PHI": float(np.degrees(np.arctan(0.45))), "METHOD": 1, "SLICES": 5}
SOIL.update(COHESION_SD=1.5, TAN_PHI_SD=0.04, POROSITY=40, SATURATION=60)


def table(rain=RAIN, **more):
    rows = [(None, {"hours": hour, "rain": mm, **more}) for hour, mm in enumerate(rain, start=1)]
    return make_layer("None", rows, name="rain")


def storm(*sections, **more):
    sections = sections or [{}]
    return {
        "SECTIONS": section_lines(*((WEDGE_GROUND, fields) for fields in sections)),
        "SLIPS": section_lines(*((WEDGE_SLIP, fields) for fields in sections)),
        "RAINFALL": table(),
        "SECTIONS_OUTPUT": "memory:",
        **SOIL,
        **more,
    }


def column(rows, name):
    return np.array([row[name] for row in rows])


def test_each_step_and_the_alarm_against_the_closed_form(tmp_path):
    found = run("rainfall", **storm({"place": "A"}), REPORT=str(tmp_path / "report.html"))
    rows, (section,) = records(found["OUTPUT"]), records(found["SECTIONS_OUTPUT"])
    saturation = 60 + 10 * np.cumsum([0, *RAIN]) / (40 * 20 / 3)
    ratio = np.minimum(1 - 0.018 * (saturation - (128.8 - 200 / 3)), 1)
    gamma = 18 + 9.81 * 0.4 * (saturation - 60) / 100
    failure = wedge_failure(16 * ratio, 1.5 * ratio, 0.45, 0.04, gamma=gamma)
    rate = 100 * np.diff(failure)
    assert column(rows, "saturation") == pytest.approx(saturation[1:])
    assert column(rows, "cohesion") == pytest.approx(16 * ratio[1:])
    assert column(rows, "fs") == pytest.approx(wedge_factor(16 * ratio, 0.45, gamma)[1:])
    assert column(rows, "pf") == pytest.approx(failure[1:], rel=0.1)
    assert column(rows, "pf_rate") == pytest.approx(rate, abs=0.3)
    assert list(column(rows, "alarm")) == list(rate >= 8) and set(column(rows, "place")) == {"A"}
    assert section["peak_rate"] == max(column(rows, "pf_rate"))
    assert (section["alarm_hour"], section["peak_hour"]) == (np.argmax(rate >= 8) + 1, 7)
    assert section["alarm_time"].toPyDateTime() == datetime(2000, 1, 1, int(section["alarm_hour"]))
    assert section["wet_depth"] == pytest.approx(20 / 3)
    assert (tmp_path / "report.html").read_text(encoding="utf-8").count("<img") == 2


def test_a_gauge_and_a_soil_for_each_section(tmp_path):
    path = tmp_path / "雨量.csv"
    lines = [
        f"{n},2024/7/1 {23 + hour}:00,{mm}" for n in (1, 2, 4) for hour, mm in enumerate([n, 80])
    ]
    path.write_bytes("\r\n".join(["時間雨量表", "断面,日時,雨量(mm)", *lines]).encode("cp932"))
    sections = [{"section_id": n, "n": value} for n, value in enumerate([40, 20, 40, 0.4], start=1)]
    inputs = storm(*sections, POROSITY=QgsProperty.fromField("n"), LAYER_DEPTH=2, INFILTRATION=0.5)
    loaded = QgsVectorLayer(
        f"{path.as_uri()}?encoding=Shift_JIS&skipLines=1&geomType=none", "rain", "delimitedtext"
    )
    for source in (str(path), loaded):
        rows = records(run("rainfall", **{**inputs, "RAINFALL": source})["OUTPUT"])
        assert [row["status"] for row in rows] == ["ok"] * 4 + ["no_rain", "bad_value"]
        expected = [60 + 1 / 16, 60 + 81 / 16, 60 + 2 / 8, 60 + 82 / 8]
        assert list(column(rows[:4], "saturation")) == pytest.approx(expected)
        assert rows[1]["time"].toPyDateTime() == datetime(2024, 7, 2)
        assert rows[4]["time"] is None or rows[4]["time"].isNull()


def test_with_no_slips_and_a_start_and_drainage():
    inputs = storm(SLIPS=None, METHOD=3, SLICES=15, COHESION=35, LAYER_DEPTH=3, HALF_LIFE=1)
    rows = records(run("rainfall", **inputs, START="2024-07-01T06:00:00")["OUTPUT"])
    assert rows[0]["time"].toPyDateTime() == datetime(2024, 7, 1, 7)
    assert rows[-1]["pf_rate"] < 0 < rows[4]["pf_rate"]


def test_a_slope_that_has_failed_already_is_not_passed_over_for_want_of_an_alarm():
    (section,) = records(run("rainfall", **storm(COHESION=2))["SECTIONS_OUTPUT"])
    assert section["alarm_hour"] is None and "never rises fast enough" in section["message"]


def test_gaps_stop_the_run_unless_they_are_said_to_be_dry():
    inputs, log = storm(RAINFALL=table([1.0, None, 3.0])), Log()
    with pytest.raises(QgsProcessingException, match="rain, row 2"):
        run("rainfall", **inputs)
    rows = records(run("rainfall", log, **inputs, GAPS=1)["OUTPUT"])
    assert list(column(rows, "rain_total")) == [1, 1, 4] and "row 2" in log.warnings[0]


def test_faults_of_the_whole_run():
    with pytest.raises(QgsProcessingException, match=r"“Porosity n .*” has no default"):
        run("rainfall", **storm(POROSITY=None))
    with pytest.raises(QgsProcessingException, match="section_id Z matches no section"):
        run("rainfall", **storm(RAINFALL=table(section_id="Z")))
    many = [{"section_id": number} for number in range(1001)]
    with pytest.raises(QgsProcessingException, match="2,002,000 rows"):
        run("rainfall", **storm(*many, RAINFALL=table([0.0] * 2000)))


@pytest.fixture
def time_zone(monkeypatch):
    def change(name):
        monkeypatch.setenv("TZ", name)
        time.tzset()

    yield change
    monkeypatch.undo()
    time.tzset()


def colour_at(layer, hour):
    """The middle of the section, as the Temporal Controller would draw that hour's frame."""
    start = QDateTime(QDate(2000, 1, 1), QTime(hour, 0), Qt.TimeSpec.UTC)
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setOutputSize(QSize(200, 200))
    settings.setExtent(QgsRectangle(-20, -30, 40, 30))
    settings.setIsTemporal(True)
    settings.setTemporalRange(QgsDateTimeRange(start, start.addSecs(3600), True, False))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage().pixelColor(72, 100).name()


@pytest.mark.parametrize("name", ["", "storm.gpkg", "storm.shp"])
def test_the_layer_plays_at_the_tables_own_times(
    name, tmp_path, time_zone, qgis_iface, monkeypatch
):
    import processing

    monkeypatch.setattr(qgis_iface, "layerTreeView", QgsLayerTreeView, raising=False)
    time_zone("Asia/Tokyo")
    output = str(tmp_path / name) if name else "TEMPORARY_OUTPUT"
    before = set(QgsProject.instance().mapLayers())
    inputs = storm(OUTPUT=output)
    del inputs["SECTIONS_OUTPUT"]
    processing.runAndLoadResults("suberi:rainfall", inputs)
    (added,) = set(QgsProject.instance().mapLayers()) - before
    layer = QgsProject.instance().mapLayer(added)
    calm, alarm, nothing = "#3f87bd", "#a01ac0", "#ffffff"
    for zone in ("Asia/Tokyo", "America/New_York") if name else ("Asia/Tokyo",):
        time_zone(zone)
        colours = [colour_at(layer, hour) for hour in (0, 1, 7, 9)]
        assert colours == [nothing, calm, alarm, nothing]


def test_an_hour_that_summer_time_skips_keeps_its_row(time_zone):
    time_zone("America/New_York")
    log = Log()
    rows = records(run("rainfall", log, **storm(START="2024-03-10T00:00:00"))["OUTPUT"])
    assert [row["time"].time().hour() for row in rows[:4]] == [1, 3, 3, 4]
    assert list(column(rows[:4], "hours")) == [1, 2, 3, 4] and "summer time" in log.warnings[0]


def test_from_the_command_line(qgis_process, tmp_path):
    import processing

    files = {"RAINFALL": tmp_path / "rain.csv", "OUTPUT": tmp_path / "storm.gpkg"}
    files["RAINFALL"].write_text("Gauge 7\nhours;rain (mm)\n1;0\n2;266,67\n")
    for name in ("SECTIONS", "SLIPS"):
        files[name] = tmp_path / f"{name}.gpkg"
        processing.run("native:savefeatures", {"INPUT": storm()[name], "OUTPUT": str(files[name])})
    qgis_process("rainfall", **files, **SOIL, CORRELATIONS="c,phi,-0.5")
    dry, wet = records(files["OUTPUT"])
    assert dry["pf"] == pytest.approx(wedge_failure(16, 1.5, 0.45, 0.04, -0.5), rel=0.1)
    assert wet["saturation"] == pytest.approx(70, abs=0.001)


@pytest.mark.parametrize("mirrored", [False, True])
def test_with_no_slips_the_shallow_slide_that_rain_brings_is_found(mirrored):
    ground = [(0, 15), (20, 15), (45, 0), (70, 0)]
    sections = section_lines(([(70 - x, z) for x, z in ground] if mirrored else ground, {}))
    soil = {"COHESION": 20, "PHI": 24, "METHOD": 3, "SLICES": 20, "PEAK_SATURATION": 40}
    inputs = storm(SECTIONS=sections, SLIPS=None, LAYER_DEPTH=2, RAINFALL=table([0.0, 500.0]))
    dry, wet = records(run("rainfall", **{**inputs, **soil, "SATURATION": 40})["OUTPUT"])
    # The saturated layer has no cohesion left, and slides as an infinite slope does.
    endless = np.tan(np.radians(24)) / 0.6
    assert dry["fs"] > 1.4 and endless < wet["fs"] < 1.05 * endless
    assert dry["pf"] < 0.01 and wet["pf"] > 0.99


def test_a_mark_of_jmas_reaches_the_results_and_the_report(tmp_path):
    inputs, report = storm(RAINFALL=str(FAULTS / "jma-marks.csv")), tmp_path / "report.html"
    found = run("rainfall", **inputs, REPORT=str(report))
    rows, (section,) = records(found["OUTPUT"]), records(found["SECTIONS_OUTPUT"])
    assert list(column(rows, "rain")) == [12.5, 30, 4.5]
    assert list(column(rows, "rain_flag")) == [None, "nearly_whole", None]
    for text in (section["message"], rows[0]["message"], report.read_text(encoding="utf-8")):
        assert "2024-09-22 00:00): the rain lacks a few readings" in text


def test_jmas_gauges_go_to_the_sections_that_name_them():
    def totals(*sections, **more):
        inputs = storm(*sections, RAINFALL=str(FAULTS / "jma-two-gauges.csv"), **more)
        return list(column(records(run("rainfall", **inputs)["SECTIONS_OUTPUT"]), "rain_total"))

    named = [{"section_id": n, "gauge": name} for n, name in enumerate(["乙", None, "丁"], 1)]
    assert totals(*named, GAUGE="甲") == [6, 47, None]
    assert totals({"section_id": "甲"}, {"section_id": "乙"}) == [47, 6]
    with pytest.raises(QgsProcessingException, match=r"the gauges 甲, 乙.*“Gauge”"):
        totals()


def test_a_months_table_of_the_river_database():
    rows = records(run("rainfall", **storm(RAINFALL=str(FAULTS / "mlit-hourly.dat")))["OUTPUT"])
    assert list(column(rows, "rain")) == [0, 1, 2] * 16
    times = [rows[at]["time"].toPyDateTime() for at in (0, -1)]
    assert times == [datetime(2024, 9, 21, 1), datetime(2024, 9, 23)]
