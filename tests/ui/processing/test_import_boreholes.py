import numpy as np
import pytest
from qgis.core import QgsProcessingException

from exchange import borehole_xml
from gis import Log, records, result, run, section_lines, vertices

READINGS = [
    ("2024-01-10", 5.5),
    ("2024-01-20", 2.5),
    ("2024-02-05", 6.5),
    ("2024-02-05", 4.5),
    ("2024-01-30", 9999.99),
]


@pytest.fixture
def saved(tmp_path):
    def saved(text, name=None, encoding="cp932"):
        path = tmp_path / "電子 納品" / (name or ("a.xml" if text.startswith("<") else "a.csv"))
        path.parent.mkdir(exist_ok=True, parents=True)
        path.write_bytes(text.encode(encoding))
        return str(path)

    return saved


@pytest.mark.parametrize(
    ("parameters", "depth"),
    [
        ({}, 2.5),
        ({"READING": 1}, 4.5),
        ({"READING": 2}, 6.5),
        ({"START_DATE": "2024-01-21"}, 4.5),
        ({"END_DATE": "2024-01-10"}, 5.5),
        ({"START_DATE": "2024-01-25", "END_DATE": "2024-01-31"}, None),
    ],
)
def test_the_choice_of_reading(saved, parameters, depth):
    rows = [f"{'B,138,36' if n == 0 else ',,'},{d},{v}" for n, (d, v) in enumerate(READINGS)]
    table = "\n".join(["孔名,経度,緯度,測定日,孔内水位", *rows])
    for text in (borehole_xml(readings=READINGS), table):
        assert result("importboreholes", INPUT=saved(text), **parameters)["water_dep"] == depth


@pytest.mark.parametrize(
    "mark", ["", "-", -99.99, 99.99, 999, 999.99, 9999.99, 9999, -9999, "水位なし"]
)
def test_marks_for_no_water(saved, mark):
    for text in (borehole_xml(readings=[("", mark)]), f"lon,lat,water depth\n138,36,{mark}"):
        found = result("importboreholes", INPUT=saved(text))
        assert (found["water_dep"], found["status"]) == (None, "ok")


@pytest.mark.parametrize("target", [None, "EPSG:4326"])
def test_the_tokyo_datum_is_converted(saved, target):
    # Japan's datum origin, as the Survey Act gave it before and after 2002.
    text = borehole_xml(lon=(139, 44, 40.5020), lat=(35, 39, 17.5148), datum="0")
    made = run("importboreholes", INPUT=saved(text), TARGET_CRS=target)["OUTPUT"]
    seconds = (vertices(made)[0, :2] - (139 + 44 / 60, 35 + 39 / 60)) * 3600
    assert seconds == pytest.approx([28.8759, 29.1572], abs=0.05)  # 1.5 m, of 9 m stated
    assert made.crs().authid() == (target or "EPSG:6668")


@pytest.mark.parametrize(
    "text",
    [
        "name,lon,lat,collar,water_dep,slip_dep\nB,138.5,36.25,100,5.2,12",
        "Hole;Lon;Lat;Collar (m);Water elevation;Slip elevation\nB;138,5;36,25;100;94,8;88",
        "孔番,東経,北緯,孔口標高,地下水位,すべり面深度\nB,138度30分00秒,36°15′,EL.100,ＧＬ－５．２ｍ,GL-12",
        "id,lon,lat,z,water level,slip\n-,deg,deg,m,T.P.m,cm\nB,138.5,36.25,100,94.8,1200",
        "id,lon,lat,z,water level,slip level\nB,138.5,36.25,100,94.8,12",
        "孔名,経度,緯度,孔口標高,地下水位,,すべり面,\n,,,,深度,標高,深度,標高\nB,138.5,36.25,100,5.2,94.8,,88",
    ],
)
def test_tables(saved, text):
    made = run("importboreholes", INPUT=saved(text))["OUTPUT"]
    (found,) = records(made)
    assert [found[key] for key in ("name", "collar", "water_dep", "slip_dep")] == [
        "B",
        100,
        5.2,
        12,
    ]
    assert vertices(made)[0, :2] == pytest.approx([138.5, 36.25])


@pytest.mark.parametrize(
    ("head", "axes", "point"),
    [
        ("x,y", 0, [1, 2]),
        ("X座標,Y座標", 0, [2, 1]),
        ("x,y", 2, [2, 1]),
        ("northing,easting", 2, [2, 1]),
    ],
)
def test_surveyors_axes(provider, saved, head, axes, point):
    log, path = Log(), saved(f"{head},water depth\n1,2,3")
    made = run("importboreholes", log, INPUT=path, CRS="EPSG:6674", AXES=axes)["OUTPUT"]
    assert vertices(made)[0, :2] == pytest.approx(point)
    label = provider.algorithm("importboreholes").parameterDefinition("AXES").description()
    assert any(f"“{label}”" in warning for warning in log.warnings) == (axes == 0)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("x,y\n1,2", "no CRS"),
        ("lon,lat\n36,138", "does not fit the CRS"),
        ("lon,lat,collar,water level\n138,36,12,5", "row 2.*depths or elevations"),
        ("lon,lat,water elevation\n138,36,95", "row 2.*ground elevation is not known"),
        (borehole_xml(datum=""), "datum"),
        (borehole_xml(lon=(0, 0, 0)), "not in Japan"),
        (borehole_xml(collar="約100"), r"a.xml, row \d+, 孔口標高"),
        ("<a/>", "no borehole log"),
    ],
    ids=range(8),
)
def test_refusals(saved, text, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("importboreholes", INPUT=saved(text))


@pytest.mark.parametrize("parameter", ["INPUT", "FOLDER"])
def test_a_bad_file_fails_alone_and_the_rest_reach_the_section(saved, tmp_path, parameter):
    saved("<index/>", "BORING/BORING.XML")
    saved(borehole_xml("B-1", [("", 3)]), "BORING/DATA/BED0001.XML")
    saved(borehole_xml()[:200], "BORING/DATA/BED0002.XML")
    saved(borehole_xml("B-3", [("", 7)], lon=(138, 0, 2)), "BORING/DATA/BED0003.XML", "utf-8")
    holes = run("importboreholes", **{parameter: str(tmp_path)})["OUTPUT"]
    assert [row["status"] for row in records(holes)] == ["ok", "bad_file", "ok"]
    water = run(
        "boreholesurfaces",
        SECTIONS=section_lines(([(-20, 100), (80, 100)], {})),
        BOREHOLES=holes,
        COLLAR_FIELD="collar",
        WATER_FIELD="water_dep",
        WATER_OUTPUT="memory:",
    )["WATER_OUTPUT"]
    x, _, z = vertices(water).T
    assert np.interp([0, 50.1], x, z) == pytest.approx([97, 93], abs=0.01)


def test_real_logs(field_data):
    rows = records(run("importboreholes", INPUT=str(field_data / "boreholes"))["OUTPUT"])
    assert len(rows) == 18 and {row["status"] for row in rows} == {"ok"}
    found = {row["source"]: (row["name"], row["collar"], row["water_dep"]) for row in rows}
    assert found["specimen-0300-sjis.XML"] == found["specimen-0400-sjis.XML"] == ("B-2", 0.23, 5.05)
    assert found["v210-tokyo-datum.xml"] == ("BV19-1", 30.35, 5.0)
    assert found["v300-dry-marker.xml"] == ("BNO-1", 17.77, None)
    assert found["v400-unpadded-datum.xml"] == ("BNo.1", 171.78, 4.35)
    assert found["takano/BED0007.XML"] == ("H24BV-5", 204.21, -0.2)


def test_from_the_command_line(saved, tmp_path, qgis_process):
    saved(borehole_xml(readings=READINGS))
    output = tmp_path / "holes.gpkg"
    qgis_process("importboreholes", INPUT=tmp_path, START_DATE="2024-01-21", OUTPUT=output)
    assert records(output)[0]["water_dep"] == 4.5
