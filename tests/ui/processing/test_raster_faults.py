"""Rasters that would give a wrong number, and GSI's DEM, through the toolbox."""

import math
import shutil
from pathlib import Path

import numpy as np
import pytest
import rasterio
from gsi_samples import gml
from qgis.core import QgsProcessingException, QgsProject

from filled_in import filled_in
from gis import Log, make_layer, records, result, run, section_lines, vertices
from rasters import write_raster
from suberi.engine import InputError, screen_landslides

FAULTS = Path(__file__).parents[2] / "faults"
PLAN, FEET, GRAVITY = "EPSG:6677", "EPSG:2926", 980.665
SOIL = {"COHESION": 8, "PHI": 20}


@pytest.fixture
def faults(tmp_path):
    """A copy, because QGIS leaves statistics beside the rasters that it opens."""
    yield Path(shutil.copytree(FAULTS, tmp_path / "faults"))
    QgsProject.instance().clear()


def built(dem, line, crs=PLAN, **more):
    lines = make_layer("LineString", [(f"LineString({line})", {})], crs)
    return run("buildsections", LINES=lines, DEM=str(dem), **more)["OUTPUT"]


def outline(west, south, east, north, crs=PLAN):
    ring = f"{west} {south}, {east} {south}, {east} {north}, {west} {north}, {west} {south}"
    return make_layer("Polygon", [(f"Polygon(({ring}))", {})], crs)


def test_a_void_of_zeros_is_nodata_and_the_ground_beside_it_is_not(faults):
    dem = str(faults / "void-as-zero.tif")
    assert records(built(dem, "10 150, 190 150"))[0]["status"] == "dem_nodata"
    beside = built(dem, "10 50, 190 50")
    assert vertices(beside)[[0, -1], 2] == pytest.approx([397.5, 352.5])
    assert not records(beside)[0]["message"]
    slide = {"LANDSLIDES": outline(40, 130, 160, 170), "DEM": dem}
    assert result("landslidesections", **slide)["status"] == "dem_nodata"
    assert result("screenlandslides", PGA=300, **slide)["status"] == "dem_nodata"


def test_a_doubt_about_the_ground_reaches_the_results_that_rest_on_it(tmp_path):
    x = np.arange(100) + 0.5
    dem = write_raster(tmp_path / "dem.tif", [np.where(x < 70, 50 - x / 2, 0)] * 40, north=20)
    crs = section_lines().crs().toWkt()
    sections = built(dem, "0 0, 100 0", crs)
    slips = section_lines(([(10, 45), (25, 30), (50, 25)], {}))
    solved = result("safetyfactor", SECTIONS=sections, SLIPS=slips, **SOIL)
    assert solved["status"] == "ok" and "cliff" in solved["message"]
    assert "between chainage 70.0 and 100.0 m" in records(sections)[0]["message"]

    slide = {"LANDSLIDES": outline(10, -10, 80, 10, crs), "DEM": dem}
    assert "cliff" in result("screenlandslides", PGA=300, **slide)["message"]
    drawn = run("landslidesections", SLIPS_OUTPUT="memory:", **slide)
    solved = result("safetyfactor", SECTIONS=drawn["OUTPUT"], SLIPS=drawn["SLIPS_OUTPUT"], **SOIL)
    assert "cliff" in solved["message"]


@pytest.mark.parametrize(("unit", "metres"), [(0, 1200 / 3937), (2, 1200 / 3937), (3, 1)])
def test_declared_feet_are_converted_once(faults, unit, metres):
    dem = str(faults / "dem-in-feet.tif")
    section = built(dem, "1200005 400030, 1200295 400030", FEET, Z_UNIT=unit)
    assert vertices(section)[[0, -1], 2] == pytest.approx([998 * metres, 882 * metres])
    assert not records(section)[0]["message"]
    slide = outline(1200050, 400010, 1200250, 400050, FEET)
    found = result("screenlandslides", LANDSLIDES=slide, DEM=dem, PGA=300, Z_UNIT=unit)
    slope = math.degrees(math.atan(0.4 * metres * 3937 / 1200))
    assert found["axis_slope"] == pytest.approx(slope, abs=0.01)


def test_the_python_api_has_the_same_checks(faults):
    geopandas, geometry = pytest.importorskip("geopandas"), pytest.importorskip("shapely.geometry")

    def screened(box, crs, dem, **more):
        slides = geopandas.GeoDataFrame(geometry=[geometry.box(*box)], crs=crs)
        return screen_landslides(slides, faults / dem, progress=False, water_ratio=0, **more).iloc[
            0
        ]

    found = screened((1200050, 400010, 1200250, 400050), FEET, "dem-in-feet.tif", pga=300)
    assert found["axis_slope"] == pytest.approx(math.degrees(math.atan(0.4)), abs=0.01)
    with pytest.warns(UserWarning, match=r"ln\(g\)"):
        found = screened((40, 30, 160, 70), PLAN, "void-as-zero.tif", pga=faults / "pga_mean.flt")
    assert found["pga_gal"] == pytest.approx(1.3 * GRAVITY)
    with pytest.raises(InputError, match="importdem"):
        screened((40, 30, 160, 70), PLAN, "gsi-dem.xml", pga=300)


def shaken(faults, pga, feedback=None, unit=1):
    slide = {"LANDSLIDES": outline(40, 30, 160, 70), "DEM": str(faults / "void-as-zero.tif")}
    return result(
        "screenlandslides", feedback=feedback, PGA_RASTER=str(pga), PGA_UNIT=unit, **slide
    )


@pytest.mark.parametrize("unit", [0, 1])
def test_shakemaps_logarithms_are_read_as_such(faults, unit):
    log, pga = Log(), str(faults / "pga_mean.flt")
    assert shaken(faults, pga, log, unit)["pga_gal"] == pytest.approx(1.3 * GRAVITY)
    assert any("ln(g)" in warning for warning in log.warnings)
    slide = {"LANDSLIDES": outline(40, 30, 160, 70), "DEM": str(faults / "void-as-zero.tif")}
    drawn = run("landslidesections", SLIPS_OUTPUT="memory:", **slide)
    layers = {"SECTIONS": drawn["OUTPUT"], "SLIPS": drawn["SLIPS_OUTPUT"]}
    found = result("seismicphip", PGA_RASTER=pga, PGA_UNIT=unit, **layers)
    assert found["pga_gal"] == pytest.approx(1.3 * GRAVITY)


@pytest.mark.parametrize(
    ("name", "values", "unit", "outcome"),
    [
        ("pga_mean.tif", [-0.5, -3], "", math.exp(-0.5)),
        ("quake.tif", [0.2, 0.1], "ln(g)", math.exp(0.2)),
        ("pga_mean.tif", [0.2, 0.1], "g", 0.2),
        ("quake.tif", [0.2, -999, -1, -0.01], "", 0.2),
        ("quake.tif", [0, 0.3], "", None),
        ("quake.tif", [0.2, -1.7], "", "logarithms"),
        ("quake.tif", [0.2, 0.1], "log10(g)", "logarithms"),
        ("pga_mean.tif", [0.2, 0.1], "", "logarithms"),
        ("pga_std.tif", [0.5, 0.6], "", "other than PGA"),
    ],
)
def test_other_rasters_of_pga(faults, name, values, unit, outcome):
    path = write_raster(faults / name, [values], crs=PLAN, west=-400, north=500, cell=1200)
    with rasterio.open(path, "r+") as file:
        file.units = [unit]
    if isinstance(outcome, str):
        with pytest.raises(QgsProcessingException, match=outcome):
            shaken(faults, path)
    else:
        assert shaken(faults, path)["pga_gal"] == (outcome and pytest.approx(outcome * GRAVITY))


def test_gsis_dem_is_imported_and_gives_a_section(faults):
    dem = run("importdem", INPUT=str(faults / "gsi-dem.xml"), OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    section = built(dem, "139.831 36.001, 139.835 36.001", "EPSG:6668", SPACING=200)
    assert vertices(section)[:, 2] == pytest.approx([120, 115, 110])


def test_every_algorithm_that_is_given_gsis_dem_points_to_importdem(provider, faults):
    given = {name: values for name, values in filled_in(faults).items() if "DEM" in values}
    assert len(given) >= 6
    for name, values in given.items():
        outputs = provider.algorithm(name).destinationParameterDefinitions()
        values = {**values, **{each.name(): "TEMPORARY_OUTPUT" for each in outputs}}
        with pytest.raises(QgsProcessingException, match="importdem"):
            run(name, **{**values, "DEM": str(faults / "gsi-dem.xml")})


def test_a_cancelled_import_leaves_the_earlier_result_and_nothing_else(tmp_path):
    (tmp_path / "a.xml").write_bytes(gml(None, 600, 2))
    (tmp_path / "out").mkdir()
    output, log = tmp_path / "out" / "dem.tif", Log()
    output.write_text("earlier")
    log.progressChanged.connect(lambda percent: percent > 75 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("importdem", log, INPUT=str(tmp_path / "a.xml"), OUTPUT=str(output))
    assert [*output.parent.iterdir()] == [output] and output.read_text() == "earlier"
