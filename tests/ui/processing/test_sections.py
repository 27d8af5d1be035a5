import numpy as np
import pytest
from qgis.core import QgsProcessingException

from gis import make_layer, records, result, run, section_lines, vertices
from rasters import write_raster

SLOPE = [(0, 50), (100, 10)]


@pytest.fixture
def dem(tmp_path):
    x, y = np.meshgrid(np.arange(1, 200, 2), -np.arange(1, 100, 2))
    z = 300 - 0.3 * x + 0.1 * y
    z[40, 50] = -9999
    return write_raster(tmp_path / "dem.tif", z, cell=2)


def lines(*wkts, **attributes):
    return make_layer("LineString", [(wkt, attributes) for wkt in wkts])


def test_a_bent_line_is_draped_on_the_dem(dem):
    given = lines("LineString(10 -10, 70 -10, 100 -50)", name="A-1")
    output = run("buildsections", LINES=given, DEM=dem, ID_FIELD="name", SPACING=5, Z_UNIT=1)[
        "OUTPUT"
    ]
    x, y, z = vertices(output).T
    assert z == pytest.approx(0.3048 * (300 - 0.3 * x + 0.1 * y))
    assert np.hypot(np.diff(x), np.diff(y)) == pytest.approx(5)
    assert records(output)[0]["section_id"] == "A-1"


def test_gaps_are_never_bridged(dem):
    given = lines(
        "LineString(10 -10, 260 -10)",
        "LineString(10 -81, 190 -81)",
        None,
        "LineString(9 -9, 90 -9)",
    )
    output = run("buildsections", LINES=given, DEM=dem, SPACING=40)["OUTPUT"]
    outside, hole, empty, good = records(output)
    assert "outside the DEM" in outside["message"] and "NoData" in hole["message"]
    assert (empty["status"], good["status"]) == ("no_geometry", "ok")
    assert [feature.hasGeometry() for feature in output.getFeatures()] == [False] * 3 + [True]
    slips = section_lines(([(10, 290), (90, 260)], {"section_id": 2}))
    assert (
        "NoData"
        in result("safetyfactor", SECTIONS=output, SLIPS=slips, COHESION=1, PHI=20)["message"]
    )


def test_repeated_ids_stop_the_run(dem):
    given = lines("LineString(9 -9, 90 -9)", "LineString(9 -19, 90 -19)", section_id=4)
    with pytest.raises(QgsProcessingException, match="repeats 4"):
        run("buildsections", LINES=given, DEM=dem)


def from_boreholes(*holes, ground=SLOPE, **more):
    fields = ("name", "collar", "water", "slip")
    points = make_layer(
        "Point", [(f"Point({x} {y})", dict(zip(fields, log))) for x, y, *log in holes]
    )
    return run(
        "boreholesurfaces",
        SECTIONS=section_lines((ground, {})),
        BOREHOLES=points,
        COLLAR_FIELD="collar",
        WATER_FIELD="water",
        SLIP_FIELD="slip",
        WATER_OUTPUT="memory:",
        SLIPS_OUTPUT="memory:",
        **more,
    )


@pytest.mark.parametrize("ground", [SLOPE, SLOPE[::-1]])
def test_lines_pass_through_the_readings_of_nearby_boreholes(ground, tmp_path):
    ends = (10, 90) if ground is SLOPE else (90, 10)
    found = from_boreholes(
        (30, 4, "B1", 38.5, 4.5, 8.0),
        (50, -9, "B2", 30.0, None, 10.0),
        (70, 0, "B3", 22.0, 2.0, 7.5),
        (60, 80, "far", 26.0, 20.0, 25.0),
        ground=ground,
        CROWN=ends[0],
        TOE=ends[1],
        REPORT=str(tmp_path / "report.html"),
    )
    assert records(found["OUTPUT"])[0]["boreholes"] == 3
    water, slip = (vertices(found[name]) for name in ("WATER_OUTPUT", "SLIPS_OUTPUT"))
    water, slip = (points[np.argsort(points[:, 0])] for points in (water, slip))
    assert np.interp([0, 30, 50, 70, 100], water[:, 0], water[:, 2]) == pytest.approx(
        [46, 34, 27, 20, 8]
    )
    x = slip[:, 0]
    assert slip[:, 2] == pytest.approx(50 - 0.4 * x - (x - 10) * (90 - x) / 160, abs=1e-6)
    assert ">B2<" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_artesian_water_and_guessed_ends_are_said():
    found = from_boreholes((50, 0, "B1", 30.0, -1.5, 9.0))
    message = records(found["OUTPUT"])[0]["message"]
    assert "artesian" in message and "crown or the toe was not given" in message
    x, _, z = vertices(found["WATER_OUTPUT"]).T
    assert z == pytest.approx(50 - 0.4 * x)


def test_no_borehole_in_reach_is_a_status_and_a_marker_is_an_error():
    found = from_boreholes((50, 60, "B1", 30.0, 2.0, 9.0))
    assert records(found["OUTPUT"])[0]["status"] == "no_boreholes"
    assert found["SLIPS_OUTPUT"].featureCount() == 0
    with pytest.raises(QgsProcessingException, match=r"B1.*no reading"):
        from_boreholes((50, 0, "B1", 30.0, 999.0, 9.0))
