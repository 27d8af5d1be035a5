"""`slipsurface`, `safetyfactor3d`, and sections from their rasters."""

import shutil
from pathlib import Path

import numpy as np
import pytest
import rasterio
from bodies import CASES, CRS, bowl, published
from qgis.core import QgsProcessingException, QgsRasterLayer
from rasterio.warp import Resampling, calculate_default_transform, reproject
from shapely.geometry import box

from gis import Log, make_layer, records, result, run, vertices
from outlines import ellipse, hills, write_dem
from suberi.ui import raster_styles

HOLES = {"A": (-40, 5, 15, 6), "B": (1, -11, 22, 4), "C": (35, 13, 14, 2), "D": (5, 31, 12, 5)}
FIELDS = {"SLIP_FIELD": "slip", "WATER_FIELD": "water"}


def slides(*outlines):
    return make_layer(
        "Polygon", [(each and each.wkt, {"name": f"S{n}"}) for n, each in enumerate(outlines, 1)]
    )


def boreholes(**more):
    return make_layer(
        "Point",
        [
            (f"Point({x} {y})", {"name": name, "slip": float(slip), "water": float(water)})
            for name, (x, y, slip, water) in {**HOLES, **more}.items()
        ],
    )


def at(path, x, y):
    with rasterio.open(path) as file:
        return next(file.sample([(x, y)], masked=True)).filled(np.nan)[0]


def surfaces(folder, dem, outlines, **more):
    paths = {
        name: str(folder / f"{name}.tif") for name in ("SLIP_RASTER", "WATER_RASTER", "THICKNESS")
    }
    return run("slipsurface", LANDSLIDES=outlines, DEM=dem, **paths, **more)


@pytest.fixture(scope="module")
def drilled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("drilled")
    dem = write_dem(folder / "dem.tif", hills, half=160, cell=2.0)
    extra = {"BOREHOLE_OUTPUT": "memory:", "REPORT": str(folder / "surface.html")}
    found = surfaces(
        folder,
        dem,
        slides(ellipse(180, 130)),
        BOREHOLES=boreholes(E=(120, 0, 5, 1)),
        **FIELDS,
        **extra,
    )
    rasters = {name: found[name] for name in ("SLIP_RASTER", "WATER_RASTER")}
    return found, {"LANDSLIDES": found["OUTPUT"], "DEM": dem, **rasters}


@pytest.mark.parametrize(
    ("name", "azimuth", "cell", "expected"),
    [
        ("hungr_sphere", 200, 0.018, {1: 1.402, 2: 1.4686}),
        ("scoops3d_G", 33, 0.3, {0: 1.0059, 1: 1.0401, 2: 0.9856}),
        ("cylinder_fredlund_krahn", 0, 0.5, {0: 1.8774, 1: 2.073, 2: 1.928}),
        ("zhang_1988_b78", 115, 0.5, {0: 1.9846, 1: 2.1405, 2: 2.0346}),
        ("wedge_c0", 270, 0.1, {0: 1.322876, 1: 1.322876, 2: 0.7559}),
        ("wedge_c10", 313, 0.1, {0: 2.010262, 1: 2.010262, 2: 1.4431}),
    ],
)
def test_the_published_slides_facing_any_way(name, azimuth, cell, expected, tmp_path):
    case, shape = CASES[name], published(name, azimuth)
    files, outline = shape.rasters(tmp_path, cell), slides(shape.outline())
    soil = {"GAMMA": case["gamma"], "COHESION": case["c"], "PHI": case["phi_deg"]}
    for method, factor in expected.items():
        found = result(
            "safetyfactor3d",
            LANDSLIDES=outline,
            DEM=files["dem"],
            SLIP_RASTER=files["slip"],
            METHOD=method,
            **soil,
        )
        assert found["fs"] == pytest.approx(factor, rel=0.01)
        assert (found["direction"] - azimuth + 180) % 360 == pytest.approx(180, abs=1)
        if name.startswith("zhang") and method == 1:
            assert [found["fs"]] * 3 == pytest.approx([*case["published"].values()], rel=0.025)
    width = 60 if "cylinder" in case else 1
    assert found["volume"] == pytest.approx(width * case["separate_solver"]["volume"], rel=0.005)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:32654"])
def test_any_crs_gives_the_same_slide(crs, tmp_path):
    shape, soil = bowl("chair"), {"COHESION": 10, "PHI": 20}
    files = shape.rasters(tmp_path, 1.0)
    with rasterio.open(files["dem"]) as old:
        place, width, height = calculate_default_transform(
            CRS, crs, old.width, old.height, *old.bounds
        )
        layout = {**old.profile, "crs": crs, "transform": place, "width": width, "height": height}
        with rasterio.open(tmp_path / "warped.tif", "w", **layout) as new:
            reproject(rasterio.band(old, 1), rasterio.band(new, 1), resampling=Resampling.bilinear)
    found = []
    for dem in (files["dem"], str(tmp_path / "warped.tif")):
        made = surfaces(tmp_path, dem, slides(shape.outline()), DEPTH=18)
        found.append(
            result(
                "safetyfactor3d",
                LANDSLIDES=made["OUTPUT"],
                DEM=dem,
                SLIP_RASTER=made["SLIP_RASTER"],
                **soil,
            )
        )
    for field in ("fs", "volume", "direction"):
        assert found[1][field] == pytest.approx(found[0][field], rel=0.003)


def test_the_rasters_hold_the_readings_and_the_volume(drilled):
    found, given = drilled
    (slide,) = records(found["OUTPUT"])
    for x, y, slip, water in HOLES.values():
        levels = [at(found[name], x, y) for name in ("SLIP_RASTER", "WATER_RASTER", "THICKNESS")]
        x, y = (2 * np.floor(x / 2) + 1, 2 * np.ceil(y / 2) - 1)
        assert levels == pytest.approx([hills(x, y) - slip, hills(x, y) - water, slip], abs=0.35)
    with rasterio.open(found["THICKNESS"]) as file:
        assert file.read(1, masked=True).sum() * 4 == pytest.approx(slide["volume"], rel=1e-5)
    assert (slide["status"], slide["basis"], slide["boreholes"]) == ("ok", "readings", 4)
    holes = {hole["name"]: hole for hole in records(found["BOREHOLE_OUTPUT"])}
    assert holes.pop("E")["status"] == "outside_outline" and "E is outside" in slide["message"]
    errors = [hole["slip_err"] for hole in holes.values()]
    assert slide["slip_err"] == pytest.approx(np.sqrt(np.mean(np.square(errors))))
    assert "Error if left out" in Path(found["REPORT"]).read_text("utf-8")


@pytest.mark.parametrize(
    ("what", "kind"), [("slip", "contour"), ("thickness", "singlebandpseudocolor")]
)
def test_the_rasters_are_styled_with_contours(drilled, what, kind):
    layer = QgsRasterLayer(drilled[0]["THICKNESS"])
    raster_styles.contoured(what, 0, 23)(layer)
    assert layer.renderer().type() == kind


def test_works_and_an_earthquake_keep_the_strength_that_f0_gave(drilled, tmp_path):
    _, given = drilled
    cut = write_dem(
        tmp_path / "cut.tif",
        lambda x, y: np.where(x < -30, np.minimum(hills(x, y), 908), np.nan),
        160,
    )
    low = write_dem(tmp_path / "low.tif", lambda x, y: hills(x, y) - 9, 160)
    report = tmp_path / "report.html"
    for after, direct, rises in (
        ({"WATER_AFTER": low, "REPORT": str(report)}, {"WATER_RASTER": low}, True),
        ({"KH_AFTER": 0.1}, {"KH": 0.1}, False),
        ({"DEM_AFTER": cut}, None, True),
    ):
        found = result("safetyfactor3d", **given, F0=0.98, COHESION=10, **after)
        assert found["fs"] == pytest.approx(0.98, abs=1e-4) and found["verdict"] == "ng"
        assert (found["fs_after"] > 1) == rises == (found["rest_after"] < found["restraint"])
        assert found["restraint"] == pytest.approx(0.22 * found["driving"], rel=1e-3)
        if direct:
            again = result("safetyfactor3d", **{**given, **direct}, COHESION=10, PHI=found["phi"])
            assert again["fs"] == pytest.approx(found["fs_after"], abs=1e-4)
    assert found["vol_after"] < 0.95 * found["volume"] and "E is outside" in found["message"]
    page = report.read_text("utf-8")
    assert all(words in page for words in ("in 2D, against 0.980 in 3D", "must not be used in 3D"))


def test_every_outline_of_a_batch_comes_out(drilled, tmp_path):
    dem = drilled[1]["DEM"]
    outlines = slides(
        ellipse(80, 50, at=(-70, 80)),
        None,
        ellipse(80, 50, at=(900, 0)),
        ellipse(90, 60),
        ellipse(40, 30),
        ellipse(60, 40, at=(80, -90)),
    )
    made = surfaces(tmp_path, dem, outlines, DEPTH=8)
    rows = records(made["OUTPUT"])
    assert [row["status"] for row in rows] == ["ok", "no_geometry", "outside_dem", "ok", "ok", "ok"]
    assert ["overlaps" in row["message"] for row in rows] == [False] * 3 + [True, True, False]
    rasters = {name: made[name] for name in ("SLIP_RASTER", "WATER_RASTER")}
    solved = records(
        run("safetyfactor3d", LANDSLIDES=made["OUTPUT"], DEM=dem, **rasters, COHESION=5, PHI=20)[
            "OUTPUT"
        ]
    )
    assert [row["status"] for row in solved] == [row["status"] for row in rows]
    for index in (0, 5):
        assert solved[index]["volume"] == pytest.approx(rows[index]["volume"], rel=0.01)
        assert "is a guess" in solved[index]["message"] and "as dry" in solved[index]["message"]


@pytest.mark.parametrize("algorithm", ["slipsurface", "safetyfactor3d"])
def test_a_batch_shows_progress_and_can_be_cancelled(algorithm, drilled, tmp_path):
    given, log, shown = drilled[1], Log(), []
    log.progressChanged.connect(lambda share: (shown.append(share), share > 30 and log.cancel()))
    own = {"SLIP_RASTER": given["SLIP_RASTER"], "COHESION": 5, "PHI": 20}
    own = {"SLIP_RASTER": str(tmp_path / "slip.tif")} if algorithm == "slipsurface" else own
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(algorithm, log, LANDSLIDES=slides(*[ellipse(180, 130)] * 9), DEM=given["DEM"], **own)
    assert len(set(shown)) > 3 and max(shown) < 50 and not list(tmp_path.iterdir())


@pytest.mark.parametrize("strength", [{}, {"F0": 1}, {"F0": 1, "COHESION": 5, "PHI": 20}])
def test_the_strength_needs_two_of_three(drilled, strength):
    with pytest.raises(QgsProcessingException, match="Give c and φ; or give F0"):
        run("safetyfactor3d", **drilled[1], **strength)


def test_parallel_sections_come_with_their_slips_and_add_up_to_the_volume(drilled):
    found, given = drilled
    line = make_layer("LineString", [("LineString(-120 5, 120 5)", {"section_id": "A"})])
    rasters = {name: given[name] for name in ("DEM", "SLIP_RASTER", "WATER_RASTER")}
    outputs = {"SLIPS_OUTPUT": "memory:", "WATER_OUTPUT": "memory:"}
    made = run("buildsections", LINES=line, **rasters, PARALLEL_SPACING=13, **outputs)
    keys = [row["section_id"] for row in records(made["OUTPUT"])]
    assert {"A", "A+13", "A-13", "A+39", "A-52"} <= set(keys) and "A+65" not in keys
    assert vertices(made["OUTPUT"], keys.index("A+13"))[0][1] == pytest.approx(18, abs=1e-3)
    for name, depth in (("SLIPS_OUTPUT", 15), ("WATER_OUTPUT", 6)):
        x, _, z = np.transpose(vertices(made[name]))
        assert np.interp(-40, x, z) == pytest.approx(hills(-40, 5) - depth, abs=0.1)
    slips = [
        np.transpose(vertices(made["SLIPS_OUTPUT"], n))
        for n in range(len(records(made["SLIPS_OUTPUT"])))
    ]
    x = np.linspace(-120, 120, 2401)
    areas = [
        np.nansum(hills(x, y[0]) - np.interp(x, along, z, np.nan, np.nan)) / 10
        for along, y, z in slips
    ]
    assert 13 * sum(areas) == pytest.approx(records(found["OUTPUT"])[0]["volume"], rel=0.02)
    layers = {
        "SECTIONS": made["OUTPUT"],
        "SLIPS": made["SLIPS_OUTPUT"],
        "WATER": made["WATER_OUTPUT"],
    }
    solved = records(run("safetyfactor", **layers, COHESION=10, PHI=20, METHOD=4)["OUTPUT"])
    assert {row["status"] for row in solved} == {"ok"} and len(solved) >= len(keys)


@pytest.mark.parametrize(
    ("line", "words"),
    [("-120 120, 120 120", "crosses no mass"), ("-120 0, 20 0", "ends within a slide")],
)
def test_a_line_that_gets_no_slip_says_why(drilled, line, words):
    lines, given = make_layer("LineString", [(f"LineString({line})", {})]), drilled[1]
    made = run(
        "buildsections",
        LINES=lines,
        DEM=given["DEM"],
        SLIP_RASTER=given["SLIP_RASTER"],
        SLIPS_OUTPUT="memory:",
    )
    assert words in records(made["OUTPUT"])[0]["message"] and not records(made["SLIPS_OUTPUT"])


def test_slides_that_share_a_rim_get_a_slip_each(drilled, tmp_path):
    dem, lines = drilled[1]["DEM"], make_layer("LineString", [("LineString(-120 0, 120 0)", {})])
    made = surfaces(tmp_path, dem, slides(box(-80, -50, 0.3, 50), box(0.3, -50, 80, 50)), DEPTH=15)
    cut = run(
        "buildsections",
        LINES=lines,
        DEM=dem,
        SLIP_RASTER=made["SLIP_RASTER"],
        SLIPS_OUTPUT="memory:",
    )
    ends = sorted(np.array(vertices(cut["SLIPS_OUTPUT"], at))[[0, -1], 0].tolist() for at in (0, 1))
    assert np.ravel(ends) == pytest.approx([-80, 0.3, 0.3, 80], abs=2)


def test_a_slip_raster_that_stops_in_the_mass_gives_no_slip(drilled, tmp_path):
    slip = write_dem(
        tmp_path / "slip.tif", lambda x, y: np.where(abs(x) < 50, hills(x, y) - 9, np.nan), 160
    )
    lines = make_layer("LineString", [("LineString(-120 0, 120 0)", {})])
    made = run(
        "buildsections",
        LINES=lines,
        DEM=drilled[1]["DEM"],
        SLIP_RASTER=slip,
        SLIPS_OUTPUT="memory:",
    )
    assert "still deep" in records(made["OUTPUT"])[0]["message"] and not records(
        made["SLIPS_OUTPUT"]
    )


@pytest.mark.parametrize(
    ("name", "wrong"),
    [("DEM", "SLIP_RASTER"), ("SLIP_RASTER", "WATER_RASTER"), ("WATER_RASTER", "THICKNESS")],
)
def test_our_own_rasters_are_not_taken_for_each_other(drilled, name, wrong):
    found, given = drilled
    with pytest.raises(QgsProcessingException, match="Choose the right one"):
        run("safetyfactor3d", **{**given, name: found[wrong]}, COHESION=5, PHI=20)


@pytest.mark.parametrize("name", ["DEM_AFTER", "WATER_AFTER"])
@pytest.mark.parametrize(
    ("level", "words"), [(3.0, "not depths or drawdowns"), (np.nan, "changes nothing")]
)
def test_a_second_raster_of_depths_or_of_nothing_is_named(drilled, tmp_path, name, level, words):
    second = write_dem(tmp_path / "second.tif", lambda x, y: level, 160)
    found = result("safetyfactor3d", **drilled[1], **{name: second}, COHESION=5, PHI=20)
    assert words in found["message"] and found["fs_after"] == (
        None if level > 0 else pytest.approx(found["fs"])
    )


def test_la_frasse_slides_to_the_south_east(field_data, tmp_path):
    folder = Path(field_data) / "frasse"
    dem = shutil.copy(folder / "Frasse_Landslide_data.tif", tmp_path)
    made = surfaces(tmp_path, dem, str(folder / "Frasse_Landslide_boundary.kml"), WATER_RATIO=0.7)
    rasters = {name: made[name] for name in ("SLIP_RASTER", "WATER_RASTER")}
    found = result(
        "safetyfactor3d", LANDSLIDES=made["OUTPUT"], DEM=dem, **rasters, F0=1, COHESION=10, METHOD=1
    )
    assert found["status"] == "ok" and 112 < found["direction"] < 158
    assert found["fs_2d"] == pytest.approx(1, abs=0.15)
