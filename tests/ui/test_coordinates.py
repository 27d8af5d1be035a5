"""The same slide gives the same factor, however its data is stored."""

import re

import numpy as np
import pytest
from osgeo import gdal
from pyproj import Transformer
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange

from gis import make_layer, records, result, run, vertices
from rasters import GRID, write_raster

SYSTEMS = {
    "national grid": "EPSG:6676",
    "UTM": "EPSG:32654",
    "Web Mercator": "EPSG:3857",
    "degrees": "EPSG:4326",
    "feet": "PROJ:+proj=tmerc +lat_0=35 +lon_0=137 +ellps=GRS80 +units=us-ft +no_defs",
}
HEADING = np.array([0.6, -0.8])
# A plane slope of 1:2 over a V-shaped slip, so that Fellenius's sums have a closed form.
SLIP = [(20, 90), (40, 68), (80, 60)]
WATER = [(0, 94), (100, 44)]


def closed_form():
    resisting = driving = 0
    for run_, drop in ((20, 22), (40, 8)):
        length, weight = np.hypot(run_, drop), 18 * run_ * 12 / 2
        uplift = 9.81 * (6 * run_ / 2 / 2) * length / run_
        resisting += 10 * length + (weight * run_ / length - uplift) * np.tan(np.radians(25))
        driving += weight * drop / length
    return resisting / driving


def moved(source, target, x, y):
    names = (name.removeprefix("PROJ:") for name in (source, target))
    return Transformer.from_crs(*names, always_xy=True).transform(x, y)


def line_layer(points, crs, kind="LineStringZ"):
    chainage, z = np.array(points, dtype=float).T
    x, y = moved(GRID, crs, *np.outer(HEADING, chainage))
    text = ", ".join(" ".join(repr(float(v)) for v in vertex) for vertex in zip(x, y, z))
    wkt = f"{kind}(({text}))" if kind.startswith("Multi") else f"{kind}({text})"
    return make_layer(kind, [(wkt, {"section_id": 1})], crs)


def dem_in(path, crs, encode=lambda z: z):
    x, y = moved(GRID, crs, np.array([-40.0, 120]), np.array([40.0, -130]))
    cell = (x[1] - x[0]) / 100
    centres = (np.arange(140) + 0.5) * cell
    east, north = moved(crs, GRID, *np.meshgrid(x[0] + centres, y[0] - centres))
    z = 100 - (HEADING[0] * east + HEADING[1] * north) / 2
    return write_raster(path, encode(z), west=x[0], north=y[0], cell=cell, crs=crs)


def factor(dem, line_crs, slip_crs, water_crs, sections="memory:", kind="LineStringZ", **building):
    line = line_layer([(0, 0), (50, 0), (50, 0), (100, 0)], line_crs, kind)
    sections = run("buildsections", LINES=line, DEM=dem, OUTPUT=sections, **building)["OUTPUT"]
    found = result(
        "safetyfactor",
        SECTIONS=sections,
        SLIPS=line_layer([*SLIP[:2], *SLIP[1:]], slip_crs, kind),
        WATER=line_layer(WATER, water_crs, kind),
        COHESION=10,
        PHI=25,
        METHOD=1,
    )
    assert found["status"] == "ok", found["message"]
    return found["fs"]


@pytest.mark.parametrize("name", SYSTEMS)
def test_one_crs(tmp_path, name):
    crs = SYSTEMS[name]
    assert factor(dem_in(tmp_path / "d.tif", crs), crs, crs, crs) == pytest.approx(
        closed_form(), rel=1e-4
    )


@pytest.mark.parametrize("shift", range(len(SYSTEMS)))
def test_every_layer_in_a_different_crs(tmp_path, shift):
    dem, *layers = np.roll(list(SYSTEMS.values()), shift)[:4].tolist()
    assert factor(dem_in(tmp_path / "d.tif", dem), *layers) == pytest.approx(
        closed_form(), rel=1e-4
    )


@pytest.mark.parametrize("name", SYSTEMS)
def test_multi_lines_and_a_shapefile_round_trip(tmp_path, name):
    crs = SYSTEMS[name]
    found = factor(
        dem_in(tmp_path / "d.tif", GRID),
        crs,
        crs,
        crs,
        str(tmp_path / "断面.shp"),
        "MultiLineStringZ",
    )
    assert found == pytest.approx(closed_form(), rel=1e-4)


@pytest.mark.parametrize(("unit", "metres"), [(1, 0.3048), (2, 1200 / 3937)])
def test_elevations_in_feet(tmp_path, unit, metres):
    dem = dem_in(tmp_path / "d.tif", GRID, lambda z: z / metres)
    assert factor(dem, GRID, GRID, GRID, Z_UNIT=unit) == pytest.approx(closed_form(), rel=1e-6)


@pytest.mark.parametrize("stored", [gdal.GDT_Int16, gdal.GDT_UInt16, gdal.GDT_Int32])
def test_an_integer_dem_with_a_scale_and_an_offset(tmp_path, stored):
    raw = dem_in(tmp_path / "raw.tif", GRID, lambda z: np.round((z + 100) / 0.01))
    packed = str(tmp_path / "packed.tif")
    gdal.Translate(
        packed, raw, options=f"-ot {gdal.GetDataTypeName(stored)} -a_scale 0.01 -a_offset -100"
    )
    assert factor(packed, GRID, GRID, GRID) == pytest.approx(closed_form(), rel=1e-3)


def test_a_slip_around_a_bend_is_the_same_slip():
    def bent(points):
        corners = [(0.6 * min(s, 50) + max(s - 50, 0), -0.8 * min(s, 50), z) for s, z in points]
        text = ", ".join(" ".join(map(str, corner)) for corner in corners)
        return make_layer("LineStringZ", [(f"LineStringZ({text})", {"section_id": 1})])

    found = run(
        "safetyfactor",
        SECTIONS=bent([(0, 100), (50, 75), (100, 50)]),
        SLIPS=bent(SLIP),
        WATER=bent(WATER),
        COHESION=10,
        PHI=25,
        METHOD=1,
        SLICE_TABLE="memory:",
    )
    assert records(found["OUTPUT"])[0]["fs"] == pytest.approx(closed_form(), rel=1e-6)
    assert vertices(found["SLICE_TABLE"], -1)[-1] == pytest.approx([60, -40, 60], abs=1e-4)


def test_nodata_that_the_user_set_on_the_layer_is_honoured(tmp_path):
    layer = QgsRasterLayer(dem_in(tmp_path / "d.tif", GRID, lambda z: np.where(z < 70, 0, z)))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0, 0)])
    line = line_layer([(0, 0), (100, 0)], GRID)
    assert result("buildsections", LINES=line, DEM=layer)["status"] == "dem_nodata"


def test_a_missing_crs_is_said(tmp_path):
    line = line_layer([(0, 0), (100, 0)], GRID)
    with pytest.raises(QgsProcessingException, match="bare has no CRS"):
        bare = QgsRasterLayer(write_raster(tmp_path / "d.tif", np.ones((9, 9)), crs=""), "bare")
        run("buildsections", LINES=line, DEM=bare)
    with pytest.raises(QgsProcessingException, match="unplaced has no CRS"):
        unplaced = make_layer("LineString", [("LineString(0 0, 9 -9)", {})], "", "unplaced")
        run("buildsections", LINES=unplaced, DEM=dem_in(tmp_path / "e.tif", GRID))


def test_metres_labelled_as_degrees_are_said(tmp_path):
    line = make_layer("LineString", [("LineString(5000 -3000, 5100 -3000)", {})], "EPSG:4326")
    found = result("buildsections", LINES=line, DEM=dem_in(tmp_path / "d.tif", GRID))
    assert found["status"] == "bad_crs"


def test_a_datum_shift_is_applied_or_the_run_says_that_qgis_leaves_it_out():
    ground = line_layer([(0, 100), (100, 50)], "EPSG:6676")
    x, y, z = vertices(line_layer(SLIP, "EPSG:6676")).T
    text = ", ".join(map("{} {} {}".format, *moved("EPSG:6676", "EPSG:30168", x, y), z))
    tokyo = make_layer("LineStringZ", [(f"LineStringZ({text})", {"section_id": 1})], "EPSG:30168")
    try:
        found = result("safetyfactor", SECTIONS=ground, SLIPS=tokyo, COHESION=10, PHI=25)
    except QgsProcessingException as refusal:
        assert re.search(r"different datums.* 4\d\d m", str(refusal))
    else:
        assert found["status"] == "ok"


def test_pictures_and_tiles_are_not_elevations(tmp_path):
    line, dem = line_layer([(0, 0), (100, 0)], GRID), dem_in(tmp_path / "d.tif", GRID)
    photo, shade = str(tmp_path / "photo.tif"), str(tmp_path / "shade.tif")
    gdal.Translate(photo, dem, options="-ot Byte -b 1 -b 1 -b 1 -colorinterp red,green,blue")
    gdal.DEMProcessing(shade, dem, "hillshade")
    tiles = QgsRasterLayer(f"type=xyz&url=file://{tmp_path}/{{z}}/{{x}}/{{y}}.png", "map", "wms")
    for raster, words in ((photo, "picture"), (shade, "picture"), (tiles, "tile or web layer")):
        with pytest.raises(QgsProcessingException, match=words):
            run("buildsections", LINES=line, DEM=raster)
