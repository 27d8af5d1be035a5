import sys

import numpy as np
import pytest
from pyproj import Geod, Transformer

from gis import write_raster
from suberi.engine.terrain.alignment import Alignment
from suberi.engine.terrain.raster import Raster
from suberi.engine.terrain.raster_files import RasterioFile

CRS = "EPSG:6677"


@pytest.fixture(params=["rasterio", "gdal"])
def reader(request, monkeypatch):
    if request.param == "gdal":
        monkeypatch.setitem(sys.modules, "rasterio", None)


def test_bilinear_sampling_is_exact_on_a_saddle(tmp_path, reader):
    x, y = np.meshgrid(np.arange(700) + 0.5, -np.arange(600) - 0.5)
    path = write_raster(tmp_path / "dem.tif", 5 + 0.3 * x + 0.001 * x * y, crs=CRS)
    east, north = np.random.default_rng(0).uniform([[1], [-599]], [[699], [-1]], (2, 500))
    with Raster(path) as dem:
        assert dem.sample(east, north, CRS) == pytest.approx(5 + 0.3 * east + 0.001 * east * north)


@pytest.mark.parametrize(
    ("void", "declared"), [(-9999, None), (np.nan, None), (0, 0), (-3.4e38, None)]
)
def test_nodata_spoils_only_the_points_that_use_it(tmp_path, reader, void, declared):
    path = write_raster(tmp_path / "dem.tif", [[7, 7, void], [7, 7, 7]], crs=CRS, nodata=declared)
    with Raster(path) as dem:
        z = dem.sample(np.array([1.5, 1.6, 2.5, 3.2]), np.array([-0.5, -0.5, -1.5, -1.5]), CRS)
    assert z == pytest.approx([7, np.nan, 7, np.nan], nan_ok=True)


def test_only_the_window_that_is_needed_is_read(tmp_path, monkeypatch):
    path = write_raster(tmp_path / "dem.tif", np.zeros((1500, 1500)), crs=CRS)
    cells, read = [], RasterioFile.read
    monkeypatch.setattr(
        RasterioFile, "read", lambda f, *w: cells.append(w[2] * w[3]) or read(f, *w)
    )
    with Raster(path) as dem:
        dem.sample(np.linspace(100, 130), np.linspace(-100, -120), CRS)
    assert 0 < sum(cells) < 1000


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:32654", "EPSG:6677"])
def test_chainage_is_the_geodesic_and_offsets_are_square(crs):
    earth = Geod(ellps="WGS84")
    end = earth.fwd(139.5, 36, 50, 400)[:2]
    beside = earth.fwd(*earth.fwd(139.5, 36, 50, 150)[:2], -40, 20)[:2]
    x, y = Transformer.from_crs(4326, crs, always_xy=True).transform(*zip((139.5, 36), end, beside))
    alignment = Alignment(x[:2], y[:2], crs)
    assert alignment.length == pytest.approx(400, abs=1e-3)
    assert np.ravel(alignment.locate(x[2], y[2])) == pytest.approx([150, 20], abs=0.01)
