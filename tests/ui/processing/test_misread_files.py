"""A column, a unit or a format that is not understood never changes a result in silence."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

import exchange as cad
from gis import Log, records, run, vertices
from suberi.engine.formats import limits

FAULTS = Path(__file__).parents[2] / "faults"
GROUND = [(0, 30), (20, 30), (60, 10), (100, 10)]
SLIP = [(12, 30), (26, 15), (46, 8), (64, 10)]
SURVEY = [(-1520, 850, 320.5), (-1532, 834, 318.2), (-1544, 818, 308.9), (-1556, 802, 301)]
PROFILE = np.array([(0, 320.5), (20, 318.2), (40, 308.9), (60, 301)])
PAIRS = " ".join(map(str, PROFILE.ravel()))


@pytest.fixture
def file(tmp_path):
    def file(content, name="a.csv"):
        """The name of a sample, or a file's content."""
        if isinstance(content, str) and content[-4:-3] == "." and "\n" not in content:
            return str(FAULTS / content)
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return str(tmp_path / name)

    return file


def holes(path, **parameters):
    made = run("importboreholes", INPUT=path, **parameters)["OUTPUT"]
    return [{**row, "at": vertices(made, n)[0, :2]} for n, row in enumerate(records(made))]


def section(path, log=None, **parameters):
    sinks = dict.fromkeys(("SLIPS_OUTPUT", "WATER_OUTPUT"), "memory:")
    return run("importsection", log, INPUT=path, **sinks, **parameters)


def profile(layer, index=0):
    return vertices(layer, index)[:, [0, 2]]


PARTS = "36,30,4.5,138,15,4.5"
ANGLES = [
    f"緯度(度),緯度(分),緯度(秒),経度(度),経度(分),経度(秒)\n{PARTS}",
    f"緯度,,,経度\n度,分,秒,度,分,秒\n{PARTS}",
    f"緯度,緯度,緯度,経度,経度,経度\n度,分,秒,度,分,秒\n{PARTS}",
    f"北緯,分,秒,東経,分,秒\n{PARTS}",
    f"緯度_度,緯度_分,緯度_秒,経度度,経度分,経度秒\n{PARTS}",
    f"Latitude,,,Longitude,,\n°,′,″,°,′,″\n{PARTS}",
    f"LatD,LatM,LatS,LonD,LonM,LonS\n{PARTS}",
    "lat_deg,lon_deg,lat_min,lon_min,lat_sec,lon_sec\n36,138,30,15,4.5,4.5",
    "Lat Degrees,Lat Minutes,Long Degrees,Long Minutes\n36,30.075,138,15.075",
    f"緯度(北緯),,,経度(東経),,,備考\n度,分,秒,度,分,秒,内容\n{PARTS},a",
    "緯度,分,秒,経度,分,秒\n36度,30分,4.5秒,138度,15分,4.5秒",
    "lat,lon\n36°30′04.5″,138°15′04.5″",
]


@pytest.mark.parametrize("text", ANGLES)
def test_degrees_minutes_and_seconds(file, text):
    assert holes(file(text))[0]["at"] == pytest.approx([138.25125, 36.50125], abs=1e-9)
    *head, row = text.split("\n")
    stations = "\n".join([f"pga,{head[0]}", *(f",{units}" for units in head[1:]), f"300,{row}"])
    made = run("importshaking", INPUT=file(stations))
    assert vertices(made["OUTPUT"])[0, :2] == pytest.approx([138.25125, 36.50125], abs=1e-9)


@pytest.mark.parametrize("name", ["degrees-minutes-seconds", "degrees-minutes-seconds-one-row"])
def test_the_samples_in_degrees(file, name):
    first = holes(file(f"{name}.csv"))[0]
    assert first["at"] == pytest.approx([138.25125, 36.50125], abs=1e-9)
    assert (first["name"], first["collar"], first["water_dep"]) == ("BV-1", 820.5, 5.2)


@pytest.mark.parametrize(
    "text",
    [
        "lat d,lat m,lon d,lon m\n-0,30,-70,15",
        "lat d,lat m,NS,lon d,lon m,EW\n0,30,S,70,15,W",
        "lat (°S),lon (°W)\n0.5,70.25",
    ],
)
def test_south_and_west(file, text):
    assert holes(file(text))[0]["at"] == pytest.approx([-70.25, -0.5])


def test_a_datum_in_the_heading_and_a_unit_on_a_grid(file):
    by_column = holes(file("緯度,経度,測地系\n36.5,138.5,0"))[0]["at"]
    assert abs(by_column[0] - 138.5) > 0.002
    assert holes(file("緯度(日本測地系),経度(日本測地系)\n36.5,138.5"))[0]["at"] == pytest.approx(
        by_column
    )
    in_km = holes(file("easting (km),northing (km)\n1.5,2"), CRS="EPSG:6674")
    assert in_km[0]["at"] == pytest.approx([1500, 2000])
    in_feet = holes(file("easting (ft),northing (ft)\n6500000,1900000"), CRS="EPSG:2229")
    assert in_feet[0]["at"] == pytest.approx([6500000, 1900000], abs=1e-3)


@pytest.mark.parametrize(
    "heading",
    [
        "water depth (feet below ground)",
        "water_depth_ft_bgs",
        "water depth in feet",
        "Depth (ft) to water",
        "water depth (ft) (2024)",
        "water level [ft. bgs]",
        "孔内水位(単位:フィート)",
    ],
)
def test_a_unit_among_words(file, heading):
    assert holes(file(f"lon,lat,{heading}\n138.5,36.5,10"))[0]["water_dep"] == 3.048


def test_the_samples_of_levels(file):
    (hole,) = holes(file("feet-below-ground.csv"))
    assert (hole["water_dep"], hole["collar"]) == pytest.approx((3.048, 249.936))
    found = holes(file("water-as-elevation.csv"), CRS="EPSG:6674")
    assert [hole["water_dep"] for hole in found] == [2, 0.5]


@pytest.mark.parametrize(
    ("text", "words", "settled", "depth"),
    [
        ("lon,lat,water depth (fathoms)\n138.5,36.5,10", "fathoms.*UNIT", {"UNIT": 4}, 3.048),
        ("lon,lat,water depth (x10 cm)\n138.5,36.5,10", "not known", {"UNIT": 1}, 10),
        ("lon,lat,z (ft),water depth\n138.5,36.5,820,10", "not in metres", {"UNIT": 4}, 3.048),
        ("単位:cm\nlon,lat,water depth\n138.5,36.5,520", "単位:cm", {"UNIT": 2}, 5.2),
        ("lon,lat,water depth,unit\n138.5,36.5,10,ft", "not in metres", {"UNIT": 4}, 3.048),
        ("lon,lat,天端,地下水位\n138.5,36.5,12,9", "depths or elevations", {"LEVELS": 1}, 9),
        ("lon,lat,地下水位\n138.5,36.5,818", "depths or elevations", {"LEVELS": 1}, None),
        ("lon,lat,datum,water depth\n138.5,36.5,TKY,5", "TKY", {"CRS": "EPSG:4326"}, 5),
    ],
)
def test_a_doubt_stops_the_run_until_a_parameter_settles_it(file, text, words, settled, depth):
    with pytest.raises(QgsProcessingException, match=words.replace(".*UNIT", ".*Unit of")):
        holes(file(text))
    assert holes(file(text), **settled)[0]["water_dep"] == depth


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"緯度,,,経度,,\n{PARTS}", "are whole"),
        (f"lat,a,b,lon,c,d\n{PARTS}", "are whole"),
        (f"lat d,lat m,a,lon d,lon m,b\n{PARTS}", "are whole"),
        ("lat d,lat m,lon d,lon m\n36,75,138,15", "0 to 60"),
        ("lat d,lat m,lon d,lon m\n36.5,30,138,15", "count twice"),
        ("lat d,lat m,lon d,lon m\n36,,138,15", "missing"),
        ("緯度(度分秒),経度(度分秒)\n36.30045,138.15045", "not known"),
        ("lon,lat,collar\n138.5,36.5,82050", "no ground is 82050 m high"),
    ],
)
def test_boreholes_that_cannot_be_read(file, text, words):
    with pytest.raises(QgsProcessingException, match=words):
        holes(file(text))


@pytest.mark.parametrize(
    ("text", "depth", "words"),
    [
        ("lon,lat,water depth\n138.5,36.5,818", None, "818 m is outside"),
        ("lon,lat,z,water depth\n138.5,36.5,82,80", 80, "no elevation"),
        ("lon,lat,孔内水位,最高水位\n138.5,36.5,8,2", 8, "not read: “最高水位”"),
        (cad.borehole_xml(readings=[("", "0.00"), ("", 17.4), ("", 12.6)]), 12.6, "set aside"),
        (cad.borehole_xml(readings=[("", "0.00"), ("", -99.99)]), 0, "is kept"),
        (cad.borehole_xml(readings=[("", "0.00"), ("", 88)]), 0, "is kept"),
    ],
    ids=range(6),
)
def test_a_doubtful_level_is_named(file, text, depth, words):
    (hole,) = holes(file(text))
    assert hole["water_dep"] == depth and words in hole["caution"]


@pytest.mark.parametrize(
    ("angle", "is_inclined"), [(0, False), (90, False), (-90, False), (30, True)]
)
def test_version_5_and_the_angle_of_a_hole(file, angle, is_inclined):
    text = cad.borehole_xml(readings=[("", 2)], datum="03").replace('"4.00"', '"5.00"')
    (hole,) = holes(file(text.replace("<総削孔長>", f"<角度>{angle}</角度><総削孔長>"), "a.xml"))
    assert hole["at"] == pytest.approx([138, 36], abs=1e-9) and hole["water_dep"] == 2
    assert "0.866" in hole["message"] if is_inclined else not hole["message"]


def table(head, row):
    rows = (row.format(*point, x=x) for point, x in zip(SURVEY, PROFILE[:, 0]))
    return "\n".join([head, *rows])


SURVEYS = {
    "the sample": "survey-xyh.csv",
    "height": table("chainage,X,Y,Height", "{x},{0},{1},{2}"),
    "long": table("line,distance,Y,X,H", "ground,{x},{1},{0},{2}"),
    "SIMA": cad.sima(SURVEY),
    "SIMA from the middle": cad.sima([SURVEY[n] for n in (1, 0, 2, 3)]),
    "SIMA with points of no height": cad.sima([(0, 0, ""), *SURVEY, (5, 5, "0.000")]),
    "SIMA route": cad.sima(
        [(0, 0, 250), *SURVEY], "F00,1,1,A,", *(f"B01,{n},P{n}," for n in (2, 3, 4, 5)), "F99,"
    ),
    "LandXML": cad.landxml(cad.cross_section(ExistingGround=PAIRS, FinishedGround="0 1 9 1")),
    "LandXML of one surface": cad.landxml(cad.cross_section(Lidar=PAIRS)),
    "LandXML profile in feet": cad.landxml(
        '<Profile><ProfAlign name="road"/><ProfSurf name="EG"><PntList2D>{}</PntList2D>'
        "<PntList2D>{}</PntList2D></ProfSurf></Profile>".format(
            *(" ".join(map(str, part.ravel() / 0.3048)) for part in (PROFILE[2:], PROFILE[:2]))
        ),
        '<Imperial linearUnit="foot"/>',
    ),
}


@pytest.mark.parametrize("name", SURVEYS)
def test_one_survey_in_every_form(file, name):
    made = section(file(SURVEYS[name], "a.txt"))["OUTPUT"]
    assert made.featureCount() == 1 and profile(made) == pytest.approx(PROFILE)


def test_the_samples_of_sima_and_landxml(file):
    assert profile(section(file("sima.sim"))["OUTPUT"]) == pytest.approx(PROFILE[:2])
    made = section(file("landxml.xml"))["OUTPUT"]
    assert profile(made).tolist() == [[0, 120], [20, 118], [40, 108]]


def test_landxml_has_a_section_at_each_station_with_its_lines(file):
    first = cad.cross_section("20.000", 現況=PAIRS, 地下水位="0 315 60 299")
    made = section(file(cad.landxml(first + cad.cross_section("40.50", EG="-5 9 5 8")), "a.xml"))
    found = [(row["section_id"], row["start_ch"]) for row in records(made["OUTPUT"])]
    assert found == [("A 20", 0), ("A 40.5", -5)]
    assert profile(made["WATER_OUTPUT"]).tolist() == [[0, 315], [60, 299]]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (table("X,Y,地盤高", "{0},{1},{2}"), "map coordinates"),
        (table("chainage,X,Y,Hgt", "{x},{0},{1},{2}"), "no ground.*Hgt"),
        (table("chainage,Y,Hgt", "{x},{1},{2}"), "“Y” may be the ground.*Hgt"),
        (table("station,offset,elevation", "{x},{1},{2}"), "stations and offsets"),
        (table("chainage,ground (ft)", "{x},{2}"), "“chainage” has no known unit"),
        (table("chainage,ground (尺)", "{x},{2}"), "尺"),
        (cad.sima([(0, 0, 5), (50, 0, 6), (0, 40, 7), (45, 45, 8)]), "do not follow one line"),
        (cad.sima([(0, 0, 0), (50, 0, 0)]), "no two points with heights"),
        (cad.sima(SURVEY)[:-12], "cut short"),
        (cad.sima(SURVEY, "F00,1,1,A,", "B01,9,P9,", "F99,"), "P9 has no coordinates"),
        (cad.landxml(cad.cross_section(EG="0 1 2")), "row 4: The points are not pairs"),
        (cad.landxml(cad.cross_section(Design=PAIRS)), "no ground in a profile.*Design"),
        (cad.landxml("", '<Metric linearUnit="ri"/>'), "“ri” is not known"),
        (cad.drawing(cad.polyline("GROUND", GROUND), frozen=["Ground"]), "frozen or off"),
    ],
    ids=range(14),
)
def test_sections_that_cannot_be_read(file, text, words):
    with pytest.raises(QgsProcessingException, match=words):
        section(file(text))


@pytest.mark.parametrize(
    ("limit", "name"),
    [
        ("TABLE_ROWS", "SIMA"),
        ("TABLE_BYTES", "SIMA"),
        ("XML_ELEMENTS", "LandXML"),
        ("DRAWING_VERTICES", "LandXML"),
    ],
)
def test_limits(file, monkeypatch, limit, name):
    monkeypatch.setattr(limits, limit, 3)
    with pytest.raises(QgsProcessingException, match="more than 3|larger than the limit"):
        section(file(SURVEYS[name]))


@pytest.mark.parametrize("remark", ["2020 survey", "Dt", "in situ", "期間最高"])
def test_a_remark_in_brackets_is_no_unit(file, remark):
    made = section(file(table(f"chainage,ground ({remark})", "{x},{2}")))["OUTPUT"]
    assert profile(made) == pytest.approx(PROFILE)


def test_ids_that_differ_in_case(file):
    log = Log()
    made = section(file("id-in-two-cases.csv"), log)["OUTPUT"]
    assert profile(made).tolist() == [[0, 120], [20, 120], [40, 110], [70, 110]]
    assert made.featureCount() == 1 and "differ only in case" in log.warnings[0]
    apart = section(file("section,x,ground\na,0,9\na,20,5\nA,0,8\nA,20,4"))["OUTPUT"]
    assert [row["section_id"] for row in records(apart)] == ["a", "A"]


def test_the_sample_with_a_frozen_layer(file):
    log = Log()
    slips = section(file("frozen-layer.dxf"), log)["SLIPS_OUTPUT"]
    assert slips.featureCount() == 1 and profile(slips) == pytest.approx(np.array(SLIP))
    assert any("frozen" in warning and "SLIP_old" in warning for warning in log.warnings)
    named = section(file("frozen-layer.dxf"), SLIP_NAMES="SLIP_old")["SLIPS_OUTPUT"]
    assert [row["slip_id"] for row in records(named)] == ["SLIP_old"]


OLD = [(5, 30), (26, 5), (70, 10)]


@pytest.mark.parametrize(
    ("entity", "state"),
    [
        (cad.polyline("slip 2", OLD), {"off": ["SLIP 2"]}),
        (cad.invisible(cad.polyline("SLIP", OLD)), {}),
        (cad.invisible(cad.spline("SLIP", OLD)), {}),
        (cad.insert("OLD", "B"), {"frozen": ["OLD"], "blocks": {"B": cad.polyline("SLIP", OLD)}}),
    ],
    ids=range(4),
)
def test_what_cad_does_not_show_is_left_out_and_named(file, entity, state):
    log, shown = Log(), (cad.polyline("GROUND", GROUND), cad.polyline("SLIP", SLIP))
    slips = section(file(cad.drawing(entity, *shown, **state), "a.dxf"), log)["SLIPS_OUTPUT"]
    assert slips.featureCount() == 1 and profile(slips) == pytest.approx(np.array(SLIP))
    assert any("left out" in warning for warning in log.warnings)


@pytest.mark.parametrize(
    ("content", "name", "words"),
    [
        ("sxf.sfc", "", "SXF is not read: save it as DXF"),
        (b"PK\x03\x04..", "a.sfz", "SXF is not read"),
        (b"AC1032\x00\x00", "a.dxf", "DWG"),
        (b"JwwData.\xbc\x02", "a.jww", "JWW is not read"),
        (b"%PDF-1.7\n", "a.xml", "PDF is not read"),
        (b"\xd0\xcf\x11\xe0\xa1", "a.xls", "old Excel"),
        (b"<html><table>", "a.xls", "web page"),
        (b"II*\x00\x08", "a.tif", "buildsections"),
        (
            b'<?xml version="1.0"?><Dataset xmlns="http://fgd.gsi.go.jp/"><DEM>',
            "a.xml",
            "importdem",
        ),
    ],
    ids=range(9),
)
@pytest.mark.parametrize("algorithm", ["importsection", "importboreholes"])
def test_a_format_that_is_not_read_is_named(file, algorithm, content, name, words):
    with pytest.raises(QgsProcessingException, match=words):
        run(algorithm, INPUT=file(content, name))


def test_a_file_for_another_importer_is_sent_there(file):
    for content in ("sima.sim", "landxml.xml", "frozen-layer.dxf"):
        with pytest.raises(QgsProcessingException, match="importsection"):
            holes(file(content))
    with pytest.raises(QgsProcessingException, match="importboreholes"):
        section(file(cad.borehole_xml().encode("cp932"), "BED0001.XML"))
    with pytest.raises(QgsProcessingException, match="SXF is not read"):
        run("importshaking", INPUT=file("sxf.sfc"))
