"""A raster is checked against what it declares, and against sense, by either library."""

import numpy as np
import pytest
import rasterio

from rasters import write_raster
from suberi.engine import CaseError, InputError
from suberi.engine.terrain import Alignment, Raster, crs, ground_warnings, raster, sample_ground
from suberi.engine.terrain.raster_files import GdalFile

CRS, US_FOOT = "EPSG:6677", 1200 / 3937
X = 5 * np.arange(40) + 2.5


@pytest.fixture(params=["rasterio", "gdal"], autouse=True)
def library(request, monkeypatch):
    if request.param == "gdal":
        pytest.importorskip("osgeo")
        monkeypatch.setattr(raster, "open_raster_file", GdalFile)
        monkeypatch.setattr(crs, "_pyproj", lambda: None)
    crs.crs_units.cache_clear()


def level(tmp_path, stored=1000.0, system=CRS, tags=None, opening=None, **band):
    path = write_raster(tmp_path / "dem.tif", [[stored]], crs=system, west=5)
    with rasterio.open(path, "r+") as file:
        file.update_tags(1, **tags or {})
        for name, value in band.items():
            setattr(file, name, [value])
    with Raster(path, **opening or {}) as dem:
        return dem.sample(np.array([5.5]), np.array([-0.5]), dem.crs)[0], " ".join(dem.warnings)


@pytest.mark.parametrize(
    ("declared", "metres"),
    [
        *(({"units": text}, 304.8) for text in ("ft", "Feet", "foot", "international foot")),
        *(({"units": text}, 1000 * US_FOOT) for text in ("US survey foot", "ftUS", "Foot_US")),
        *(({"units": text}, 1000) for text in ("m", "Meters above sea level", "unknown", "n/a")),
        ({"tags": {"UNITS": "feet"}}, 304.8),
        ({"units": "cm", "stored": 123_400}, 1234),
        ({"units": "ft", "scales": 0.1, "offsets": 900}, 304.8),
        ({"system": "EPSG:26910+6360"}, 1000 * US_FOOT),
        ({"system": "EPSG:2926+5703"}, 1000),
        ({"opening": {"crs": "EPSG:26910+8228"}}, 304.8),
        ({"system": "EPSG:2926+6360", "opening": {"crs": "EPSG:2926"}}, 1000 * US_FOOT),
        ({"units": "ft", "opening": {"unit": 0.3048}}, 304.8),
        ({"units": "ft", "opening": {"insists": True}}, 1000),
    ],
    ids=str,
)
def test_a_declared_unit_is_applied_once(tmp_path, declared, metres):
    assert level(tmp_path, **declared) == (pytest.approx(metres, rel=1e-9), "")


@pytest.mark.parametrize("unit", ["degree", "m/s", "0.1 m", "尺"])
def test_a_unit_that_is_no_known_height_stops(tmp_path, unit):
    with pytest.raises(InputError, match=f"“{unit}”"):
        level(tmp_path, units=unit)


@pytest.mark.parametrize(("system", "said"), [("26910+6360", "“m”, “US"), ("26910+5715", "depth")])
def test_a_crs_that_contradicts_the_band_stops(tmp_path, system, said):
    with pytest.raises(InputError, match=said):
        level(tmp_path, units="m", opening={"crs": f"EPSG:{system}"})


def test_a_unit_in_doubt_is_warned_of(tmp_path):
    assert "is in feet" in level(tmp_path, system="EPSG:2926")[1]
    z, warning = level(tmp_path, units="m", opening={"unit": 0.3048})
    assert z == pytest.approx(304.8) and "“m”" in warning


def section(tmp_path, z, **form):
    path = write_raster(tmp_path / "dem.tif", np.tile(z, (9, 1)), crs=CRS, cell=5, **form)
    line = Alignment(np.array([10.0, 190]), np.array([-20.0, -20]), CRS)
    with Raster(path) as dem:
        return sample_ground(dem, line), " ".join(ground_warnings(dem, line))


@pytest.mark.parametrize("fill", [0, -1, -99, -999, -999.9, -9999, -32767, -32768, 9999, 32767])
@pytest.mark.parametrize("cells", [slice(20, None), slice(20, 21)], ids=["margin", "pit"])
def test_a_void_filled_with_a_number_is_nodata(tmp_path, fill, cells):
    z = 400 - X / 4
    z[cells] = fill
    with pytest.raises(CaseError, match="filled with a number"):
        section(tmp_path, z, kind="float32")


@pytest.mark.parametrize(
    ("top", "fill", "nodata"), [(40, 0, None), (400, 0, -9999), (400, 255, None), (400, 999, None)]
)
def test_a_step_that_may_be_a_cliff_is_kept_with_a_warning(tmp_path, top, fill, nodata):
    ground, warning = section(tmp_path, np.where(X < 100, top - X / 4, fill), nodata=nodata)
    assert ground.z[-1] == fill and "cliff" in warning


@pytest.mark.parametrize(
    "z",
    [
        np.maximum(30 - X / 4, 0),
        np.maximum(200 - 2 * X, 0),
        np.where(X < 100, 28 - X / 4, 0),
        np.round(10 - X / 5),
        np.round(-998 - X / 50),
        0 * X,
    ],
    ids=["beach", "steep coast", "sea wall", "polder", "sea floor", "open sea"],
)
def test_true_ground_at_such_a_level_is_left_alone(tmp_path, z):
    ground, warning = section(tmp_path, z)
    assert ground.z == pytest.approx(np.interp(ground.x + 10, X, z), abs=0.05) and not warning


def test_a_cell_is_judged_alike_whatever_is_asked_for_with_it(tmp_path):
    z = np.full((300, 700), 500.0)
    z[:, 250:290], z[:, 400:] = 0, -999
    x = np.arange(700) + 0.5
    with Raster(write_raster(tmp_path / "dem.tif", z, crs=CRS)) as dem:
        alone = [dem.sample(x[[at]], np.array([-256.0]), CRS)[0] for at in (249, 256, 270, 690)]
        assert alone == pytest.approx([500, np.nan, np.nan, np.nan], nan_ok=True)
        assert (np.isnan(dem.cells(0, 0, 700, 300)) == (z < 500)).all()
