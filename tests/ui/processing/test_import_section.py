import math
import re
import sys

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

import exchange as cad
from gis import Log, make_layer, records, result, run, vertices
from reference import PUBLISHED
from suberi.engine.section.circle_fit import fit_circle

# Fredlund and Krahn's case 5, with its feet taken as metres.
CASE = PUBLISHED["fk1977-5"]
GROUND, WATER = CASE["ground"], CASE["water"]
CROWN, TOE = (120 - math.sqrt(80**2 - 30**2), 60), (120 + math.sqrt(80**2 - 70**2), 20)
ANGLES = [math.degrees(math.atan2(z - 90, x - 120)) % 360 for x, z in (CROWN, TOE)]
ARC = [
    (120 + 80 * math.cos(a), 90 + 80 * math.sin(a)) for a in np.radians(np.linspace(*ANGLES, 21))
]
SLOPE = cad.polyline("Ground", GROUND) + cad.polyline("Groundwater", WATER)
OUTPUTS = {
    "SECTIONS": "OUTPUT",
    **{n: f"{n}_OUTPUT" for n in ("SLIPS", "WATER", "STRATA", "LOADS")},
}


@pytest.fixture
def imported(tmp_path):
    def imported(content, encoding="utf-8", log=None, **parameters):
        path = tmp_path / "断面 図" / ("a.dxf" if "ENTITIES" in content else "a.csv")
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content.encode(encoding))
        sinks = dict.fromkeys(OUTPUTS.values(), "memory:")
        made = run("importsection", log, INPUT=str(path), **{**sinks, **parameters})
        return {name: made[output] for name, output in OUTPUTS.items()}

    return imported


def assert_published(layers):
    soil = {"GAMMA": 120, "GAMMA_WATER": 62.4, "COHESION": 600, "PHI": 20}
    found = result("safetyfactor", **layers, **soil, METHOD=3)
    assert found["fs"] == pytest.approx(CASE["published"]["bishop"], rel=0.005)


def profile(layer, index=0):
    return vertices(layer, index)[:, [0, 2]]


def message(layers):
    return records(layers["SECTIONS"])[0]["message"] or ""


def long_table(names=("ground", "water", "slip"), head="line,chainage,elevation"):
    lines = zip(names, (GROUND, WATER, ARC))
    return head + "".join(f"\n{name},{x},{z}" for name, points in lines for x, z in points)


def wide_table(head, level=lambda z, ground: z):
    rows = [head]
    for x in sorted({x for x, _ in (*GROUND, *WATER, *ARC)}):
        ground = np.interp(x, *np.transpose(GROUND))
        cells = [level(dict(line)[x], ground) if x in dict(line) else "" for line in (WATER, ARC)]
        rows.append(",".join(map(str, (x, ground, *cells))))
    return "\n".join(rows)


def paired_table(head):
    rows = [
        ",".join(
            "{},{}".format(*(line[n] if n < len(line) else ("", "")))
            for line in (GROUND, WATER, ARC)
        )
        for n in range(len(ARC))
    ]
    return "\n".join([head, *rows])


TABLES = {
    "long": long_table(),
    "long in Japanese": long_table(("地表面", "地下水位", "すべり面"), "種別,追加距離(m),標高(m)"),
    "long by name": long_table(head="Name,X,Y"),
    "wide": wide_table("Distance,Elevation,Water level,Slip surface"),
    "wide in Japanese": wide_table("距離,地盤高,地下水位,すべり面標高"),
    "depths": wide_table("x,ground_z,water_depth,Depth to slip (m)", lambda z, g: g - z),
    "GL": wide_table("x,z,水位,すべり面", lambda z, g: f"GL{z - g:+.4f}m"),
    "pairs": paired_table("ground_x,ground_z,water_x,water_z,slip_x,slip_z"),
    "pairs under groups": paired_table("Ground,,Water,,Slip,\nx,z,x,z,x,z"),
}
BULGE = math.tan(math.radians(ANGLES[1] - ANGLES[0]) / 4)
DRAWINGS = {
    "arc": cad.drawing(SLOPE, cad.circle("SLIP", 120, 90, 80, *ANGLES)),
    "comment and padding": "999\nby hand\n"
    + cad.drawing(SLOPE, cad.circle("SLIP", 120, 90, 80, *ANGLES)).replace("\n", " \r\n"),
    "circle": cad.drawing(SLOPE, cad.circle("slip-circle", 120, 90, 80)),
    "arc past the horizontal": cad.drawing(SLOPE, cad.circle("SLIP", 120, 90, 80, 150, 20)),
    "two arcs": cad.drawing(
        SLOPE, cad.circle("SLIP", 120, 90, 80, 250, 310), cad.circle("SLIP", 120, 90, 80, 195, 250)
    ),
    "bulge": cad.drawing(SLOPE, cad.polyline("SLIP", [(*CROWN, BULGE), TOE])),
    "pieces and marks": cad.drawing(
        cad.segments("現況地盤線", GROUND) * 2,
        cad.segments("現況地盤線", [(60, 60), (61, 58)]),
        cad.segments("地下水位", WATER),
        cad.polyline("地下水位", [(70, 30), (71, 32), (69, 32)], closed=True),
        cad.segments("すべり面", ARC),
        cad.segments("計画地盤線", WATER),
    ),
    "outline": cad.drawing(
        cad.polyline("GROUND", [*GROUND, (180, 0), (0, 0)], closed=True),
        cad.polyline("WATER", WATER),
        cad.polyline("SLIP", [*ARC, (140, 20), (60, 60)], closed=True),
    ),
    "blocks": cad.drawing(
        cad.insert("0", "SLOPE"),
        cad.insert("SLIP", "UNIT", 120, 90, 80),
        blocks={"SLOPE": SLOPE, "UNIT": cad.circle("0", 0, 0, 1, *ANGLES)},
    ),
}


@pytest.mark.parametrize("kind", [*TABLES, *DRAWINGS])
def test_every_form_gives_the_published_factor(imported, kind):
    layers = imported({**TABLES, **DRAWINGS}[kind], "cp932")
    assert_published(layers)
    circle = fit_circle(*profile(layers["SLIPS"]).T)
    found = circle.centre_x[0], circle.centre_z[0], circle.radius[0]
    assert found == pytest.approx((120, 90, 80), abs=1e-3)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_the_local_axis_survives_saving(imported, tmp_path, suffix):
    files = {name: str(tmp_path / f"{name}.{suffix}") for name in ("OUTPUT", "WATER_OUTPUT")}
    layers = imported(DRAWINGS["arc"], **files)
    assert QgsVectorLayer(files["OUTPUT"]).crs().isValid()
    assert_published(layers)


@pytest.mark.parametrize(
    ("crs", "line"),
    [
        ("EPSG:3857", "15000000 4300000, 15000100 4300070, 15000100 4300400"),
        ("EPSG:4326", "138 36, 138.002 36.001"),
        ("EPSG:2229", "6500000 1900000, 6499000 1900000"),
    ],
)
def test_a_profile_line_places_by_ground_distance(imported, crs, line):
    lines = make_layer("LineString", [(f"LineString({line})", {"section_id": "A"})], crs)
    layers = imported(DRAWINGS["arc"], LINES=lines)
    assert records(layers["SLIPS"]) == [{"section_id": "A", "slip_id": "SLIP"}]
    assert vertices(layers["SECTIONS"])[0, 0] == float(line.split()[0])
    assert_published(layers)


def test_sections_find_their_lines_and_fail_alone(imported):
    table = "測線,x,z\nA,0,10\n,50,0\nB,0,5\n,20,0\nC,0,1\n,9,0"
    lines = [(f"LineString(0 {n}, 40 {n})", {"no": key}) for n, key in enumerate("BA")]
    layers = imported(table, LINES=make_layer("LineString", lines), ID_FIELD="no", REVERSE=True)
    assert [row["status"] for row in records(layers["SECTIONS"])] == ["ok", "ok", "no_line"]
    assert vertices(layers["SECTIONS"]) == pytest.approx(np.array([[40, 1, 10], [-10, 1, 0]]))
    assert "past the ends" in message(layers)


@pytest.mark.parametrize(
    ("size", "stated", "warned"), [(1000, 4, False), (1000, 0, True), (1, 4, True), (1, 1, True)]
)
def test_the_unit_of_a_drawing(imported, size, stated, warned):
    layers = imported(cad.drawing(cad.polyline("GROUND", size * np.array(GROUND)), unit=stated))
    assert profile(layers["SECTIONS"]) == pytest.approx(np.array(GROUND))
    assert ("unit is taken as" in message(layers)) == warned


def test_a_drawing_at_paper_size_with_a_datum(imported):
    on_paper = (np.array(GROUND) - (0, 10)) * (2, 5) + (30, 0)
    notes = cad.text("0", "ＤＬ＝10.00") + cad.text("0", "V=1:200 H=1:500")
    content = cad.drawing(cad.polyline("GROUND", on_paper), notes, unit=4)
    assert all(words in message(imported(content)) for words in ("elevation offset", "1:500"))
    scales = {"HORIZONTAL_SCALE": 500, "VERTICAL_SCALE": 200}
    layers = imported(content, **scales, CHAINAGE_OFFSET=-15, ELEVATION_OFFSET=10)
    assert profile(layers["SECTIONS"]) == pytest.approx(np.array(GROUND))
    assert not message(layers)


def test_an_entity_that_gdal_cannot_read_does_not_lose_the_drawing(imported):
    odd = cad.spline("WATER", WATER) + "0\nHATCH\n8\nGROUND\n91\n5\n"
    layers = imported(cad.drawing(odd, cad.polyline("GROUND", GROUND)))
    assert profile(layers["WATER"]).tolist() == WATER
    assert "only fit points" in message(layers)


def test_slips_that_share_their_ends_stay_apart(imported):
    slips = [cad.segments("SLIP", [(40, 60), (90, z), (150, 20)]) for z in (25, 15)]
    layers = imported(cad.drawing(SLOPE, *slips))
    assert sorted(profile(layers["SLIPS"], n)[1, 1] for n in range(2)) == [15, 25]


def test_a_gap_is_bridged_and_a_wall_is_kept(imported):
    pieces = cad.segments("GROUND", [(0, 9), (10, 9), (10, 4), (20, 4)])
    layers = imported(cad.drawing(pieces, cad.segments("GROUND", [(21, 4), (30, 0)])))
    expected = [(0, 9), (10, 9), (10, 4), (20, 4), (21, 4), (30, 0)]
    assert profile(layers["SECTIONS"]) == pytest.approx(np.array(expected), abs=1e-5)
    assert "1.00 m are bridged" in message(layers)


@pytest.mark.parametrize(
    "table",
    [
        "x,z,remarks\n0,9,\n5,7,ground crack\n20,4,",
        "x,z,type,water\n0,9,clay,1\n5,7,clay,1\n20,4,rock,1",
        "line,id,x,z\nGROUND,1,0,9\nｇｒｏｕｎｄ,2,5,7\nground.,3,20,4\nslip,1,0,9\nslip,2,20,4",
        "line,name,x,z\nground,crown,0,9\n,,5,7\n,toe,20,4",
    ],
)
def test_remarks_and_names_of_points_do_not_cut_the_ground(imported, table):
    assert profile(imported(table)["SECTIONS"]).tolist() == [[0, 9], [5, 7], [20, 4]]


@pytest.mark.parametrize("water", [(5, 4), (195, -9999)])
def test_depths_or_marks_among_elevations_are_warned_of(imported, water):
    layers = imported("x,z,water\n0,200,{}\n80,170,{}".format(*water))
    assert "far from the ground" in message(layers)


def test_names_choose_among_lines(imported):
    table = "x,old,new,HWL,LWL,Dt\n0,9,8,7,6,5\n20,4,3,2,1,0"
    log = Log()
    layers = imported(table, log=log, GROUND_NAME="new", WATER_NAME="l*", STRATA_NAMES="dt")
    assert [profile(layers[name])[0, 1] for name in ("SECTIONS", "WATER")] == [8, 6]
    assert profile(layers["STRATA"], 1)[0, 1] == 5
    assert "“old”, “HWL”" in log.warnings[0]


def test_strata_take_their_soils_from_rows_texts_or_a_table(imported, tmp_path):
    rows = "line,name,x,z,γ (tf/m3),c,φ\nground,,0,9,2,5,30\n,,20,4\n"
    rows += "stratum,Rock,0,3,2.5,50,40\n,,20,1"
    (tmp_path / "soils.csv").write_text("soil,gamma,c,phi\nFill,19.6133,5,30\nrock,24.5166,50,40")
    drawn = cad.drawing(
        cad.polyline("GROUND", [(0, 9), (20, 4)]) + cad.text("GROUND", "γ=2tf/m3 c=5 φ=30°"),
        cad.polyline("基盤岩", [(0, 3), (20, 1)]) + cad.text("基盤岩", "γt=24.5166 c=50kPa φ=40"),
    )
    for layers in (
        imported(rows),
        imported(drawn),
        imported("x,ground,Rock\n0,9,3\n20,4,1", SOILS=str(tmp_path / "soils.csv")),
    ):
        found = [
            [s[key] for key in ("order", "gamma", "c", "phi")] for s in records(layers["STRATA"])
        ]
        assert np.allclose(found, [[1, 19.6133, 5, 30], [2, 24.5166, 50, 40]])
        assert [profile(layers["STRATA"], n)[0, 1] for n in range(2)] == [9, 3]


def test_strata_numbered_from_below_are_put_in_order(imported):
    layers = imported("x,ground,layer 1,layer 2\n0,9,1,5\n20,8,1,5")
    assert [s["name"] for s in records(layers["STRATA"])] == ["ground", "layer 2", "layer 1"]
    assert "Fill in gamma" in message(layers)


@pytest.mark.parametrize("titles", [("A", "B"), ("Ground", "Slip")])
def test_sheets_are_sections_or_lines(tmp_path, titles):
    book = pytest.importorskip("openpyxl").Workbook()
    for title in titles:
        sheet = book.create_sheet(title)
        for row in (("x", "z"), (0, 9), (20, 4)):
            sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    made = run("importsection", INPUT=str(tmp_path / "a.xlsx"), SLIPS_OUTPUT="memory:")
    keys = [[row["section_id"] for row in records(made[n])] for n in ("OUTPUT", "SLIPS_OUTPUT")]
    assert keys == ([["A", "B"], []] if "A" in titles else [["1"], ["1"]])


@pytest.mark.parametrize(
    ("content", "parameters", "words"),
    [
        ("x,z\n0,9\n20,4\n10,5", {}, "a.csv, row 4: The chainage of .* turns back"),
        ("x,z\n0,9\n,5\n20,4", {}, "row 3, “x”: The value is missing"),
        ("x,y,z\n0,0,9\n20,20,4", {}, "map coordinates"),
        ("x,slip\n0,9\n20,4", {}, "no ground line"),
        ("x,z\n0,9", {}, "no length"),
        ("x,z,HWL,LWL\n0,9,8,7\n9,9,8,7", {}, "“HWL”, “LWL”.*under “Name of the water table”, or"),
        ("x,z\n0,9\n20,4", {"SLIP_NAMES": "S1"}, "named “s1”"),
        ("line,x,z,phi\nground,0,9,95\nground,20,4,", {}, "row 2.*phi = 95"),
        ("x,z\n0,9\n20,4", {"WATER_OUTPUT": "a.geojson"}, "local axis"),
        (cad.drawing(cad.polyline("L1", GROUND)), {}, "under “Name of the ground”[.] .*L1"),
        (cad.drawing(SLOPE, cad.polyline("Ground", [(0, 1), (99, 1)])), {}, "over one another"),
        (DRAWINGS["arc"][:-60], {}, "cut short"),
        (cad.drawing(cad.insert("0", "A"), blocks={"A": cad.insert("0", "A")}), {}, "nesting"),
        (cad.drawing(cad.insert("0", "A", copies=30000), blocks={"A": SLOPE}), {}, "entities"),
    ],
    ids=lambda value: value[-20:] if isinstance(value, str) else "",
)
def test_refusals_write_nothing(imported, tmp_path, content, parameters, words):
    with pytest.raises(QgsProcessingException, match=words):
        imported(content, OUTPUT=str(tmp_path / "out.gpkg"), **parameters)
    assert not (tmp_path / "out.gpkg").exists()


def test_the_tables_in_the_manual(imported, root):
    page = (root / "docs" / "formats.md").read_text(encoding="utf-8")
    wide, long = (imported(text) for text in re.findall(r"```csv\n(.*?)```", page, re.DOTALL))
    assert profile(wide["SLIPS"]).tolist() == [[10, 120], [30, 101], [55, 100]]
    assert [stratum["gamma"] for stratum in records(long["STRATA"])] == [18, 21]
    assert result("safetyfactor", **long)["status"] == "ok"


def test_without_gdal_a_drawing_gets_a_clear_error(imported, monkeypatch):
    monkeypatch.setitem(sys.modules, "osgeo", None)
    with pytest.raises(QgsProcessingException, match="needs GDAL"):
        imported(DRAWINGS["arc"])


LOW_GROUND = "追加距離,地盤高,{}\n0,20,3\n10,20,3\n15,17.5,2\n50,10,0"


@pytest.mark.parametrize(
    ("heading", "first", "warned"),
    [
        *((name, 17, False) for name in ("水位深", "水位深(m)", "水位(深度)", "water_dep")),
        *((name, 3, True) for name in ("地下水位", "water", "最高水位", "深層地下水位")),
        *((name, 3, False) for name in ("水位標高", "water elevation", "water_z")),
    ],
)
def test_depths_on_low_ground_are_read_or_warned_of(imported, heading, first, warned):
    log = Log()
    assert profile(imported(LOW_GROUND.format(heading), log=log)["WATER"])[0, 1] == first
    assert any("could be depths" in text for text in log.warnings) == warned


@pytest.mark.parametrize(
    "name",
    [
        *("地下水排除工", "WATER_PIPE", "地すべり抑止杭", "ROCK_BOLT", "水位差", "GROUND_ANCHOR"),
        *("崩積土底面", "風化岩下限", "崩積土底", "clay base"),
    ],
)
def test_works_and_bottoms_are_left_out(imported, name):
    drawn = cad.drawing(cad.polyline("GROUND", GROUND), cad.polyline(name, WATER))
    for content in (drawn, LOW_GROUND.format(name)):
        log = Log()
        layers = imported(content, "cp932", log)
        assert not any(records(layers[kind]) for kind in ("WATER", "SLIPS", "STRATA"))
        assert any(name in text and "left out" in text for text in log.warnings)
        assert ("by their tops" in str(log.warnings)) == bool(re.search("底|下限|base", name))


def test_the_log_says_what_each_column_became(imported):
    log, said = Log(), []
    log.pushInfo = said.append
    imported(LOW_GROUND.format("すべり面深").replace("地盤高", "施工前測量地盤高"), log=log)
    assert "“施工前測量地盤高” is read as the ground." in said
    assert "“すべり面深” is read as a slip. Its values are depths below the ground." in said


@pytest.mark.parametrize("note", ["S=1:200", "S=1/200", "縮尺 1:200", "V=1:200 H=1:200"])
def test_a_scale_note_is_named_where_the_unit_is_in_doubt(imported, note):
    def said(size, **parameters):
        ground = cad.polyline("GROUND", size * np.array([(0, 20), (50, 10)]))
        content = cad.drawing(ground, cad.text("0", note), unit=4)
        return message(imported(content, "cp932", **parameters))

    assert f"“{note}” makes the ground 50.0 m long, not 250.0 m" in said(5)
    assert not said(1000) and not said(5, HORIZONTAL_SCALE=200, VERTICAL_SCALE=200)
