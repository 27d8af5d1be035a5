from pathlib import Path

import pytest
from qgis.core import QgsPointXY, QgsProcessingException, QgsProject, QgsRasterLayer
from shaking_samples import grid_xml, record

from gis import Log, records, result, run, section_lines

# Its middle is at 138° E, 36° N.
BLOCK = {"SECTIONS": [(-30, 10), (10, 10), (20, 0), (30, 0)], "SLIPS": [(-20, 10), (20, 0)]}


def checked(**shaking):
    layers = {name: section_lines((points, {})) for name, points in BLOCK.items()}
    return result("seismicphip", **layers, **shaking)


@pytest.fixture
def grid(tmp_path):
    path = tmp_path / "grid.xml"
    path.write_bytes(grid_xml([[10, 20], [30, 60]], west=137.75, north=36.25))
    return str(path)


def test_a_shakemap_becomes_a_raster_in_gal_that_the_check_reads(grid, tmp_path):
    made = run("importshaking", INPUT=grid, RASTER_OUTPUT=str(tmp_path / "震度" / "pga.tif"))
    path = made["RASTER_OUTPUT"]
    raster = QgsProject.instance().addMapLayer(QgsRasterLayer(path))
    assert raster.crs().authid() == "EPSG:4326" and made["MAGNITUDE"] == 6.8
    assert raster.dataProvider().sample(QgsPointXY(138.25, 36.25), 1)[0] == pytest.approx(196.133)
    assert checked(PGA_RASTER=path)["pga_gal"] == pytest.approx(30 * 9.80665)
    with pytest.raises(QgsProcessingException, match="says that it is in gal"):
        checked(PGA_RASTER=path, PGA_UNIT=2)


def test_only_the_output_that_suits_the_input_is_loaded_and_it_is_styled(grid, window):
    import processing

    outputs = dict.fromkeys(("OUTPUT", "RASTER_OUTPUT"), "TEMPORARY_OUTPUT")
    before = set(QgsProject.instance().mapLayers())
    processing.runAndLoadResults("suberi:importshaking", {"INPUT": grid, **outputs})
    (added,) = set(QgsProject.instance().mapLayers()) - before
    legend = QgsProject.instance().mapLayer(added).renderer().legendSymbologyItems()
    assert legend[0][0] == "≤ 100 gal"


def test_records_become_stations_that_the_check_reads(tmp_path):
    files = {
        "A.NS": record("A", "N-S", 200, lon=137.9),
        "A.EW": record("A", "E-W", 100, lon=137.9),
        "B.EW2": record("B", 5, 400, lon=138.1),
        "C.UD": record("C", "U-D", 900),
        "D.NS": b"<html>Not found</html>",
    }
    for name, data in files.items():
        (tmp_path / name).write_bytes(data)
    log = Log()
    stations = run("importshaking", log, FOLDER=str(tmp_path))["OUTPUT"]
    assert [(row["name"], row["pga"], row["status"]) for row in records(stations)] == [
        ("A", 200, "ok"),
        ("B", 400, "ok"),
        ("C", None, "no_horizontal"),
        ("D.NS", None, "bad_record"),
    ]
    assert "Only one horizontal" in log.warnings[0]
    assert checked(PGA_STATIONS=stations)["pga_gal"] == pytest.approx(300)


def test_what_is_missing_is_named(grid, tmp_path):
    (tmp_path / "empty").mkdir()
    for parameters, words in [
        ({}, "either a file or a folder"),
        ({"INPUT": str(tmp_path / "none.xml")}, "There is no file"),
        ({"INPUT": str(tmp_path / "empty")}, "holds no ShakeMap"),
        ({"INPUT": grid}, "Set “PGA raster”[.]"),
        ({"INPUT": grid, "RASTER_OUTPUT": str(tmp_path / "pga.png")}, "GeoTIFF"),
        ({"INPUT": grid, "RASTER_OUTPUT": f"{grid}/pga.tif"}, "cannot be written"),
    ]:
        with pytest.raises(QgsProcessingException, match=words):
            run("importshaking", **parameters)


@pytest.mark.parametrize(
    ("name", "expected"),
    [("knet.csv", ("XXX001", 2, 1, 2)), ("pga-components.csv", ("A", 820.5, 310.5, 820.5))],
)
def test_components_give_their_greater_horizontal_peak(name, expected):
    found = result("importshaking", INPUT=str(Path(__file__).parents[2] / "faults" / name))
    assert tuple(found[field] for field in ("name", "pga", "pga_ns", "pga_ew")) == expected
    assert found["status"] == "ok" and not found["message"]
