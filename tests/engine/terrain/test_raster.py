import numpy as np
import pytest
from pyproj import Geod, Transformer

from rasters import write_mosaic, write_raster
from suberi.engine.terrain import raster
from suberi.engine.terrain.alignment import Alignment
from suberi.engine.terrain.crs import transform
from suberi.engine.terrain.raster import Raster
from suberi.engine.terrain.raster_files import GdalFile, RasterioFile

CRS = "EPSG:6677"


@pytest.fixture(params=["rasterio", "gdal"])
def reader(request, monkeypatch):
    if request.param == "gdal":
        pytest.importorskip("osgeo")
        monkeypatch.setattr(raster, "open_raster_file", GdalFile)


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
    path = write_raster(tmp_path / "dem.tif", np.ones((1500, 1500)), crs=CRS)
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


@pytest.mark.parametrize(("kind", "nodata"), [("float32", -0.1), ("int16", 255), ("int32", 7)])
def test_a_mosaic_with_a_gap_is_sampled_across_its_seam(tmp_path, reader, kind, nodata):
    form = {"crs": CRS, "kind": kind, "nodata": nodata}
    tiles = [
        write_raster(tmp_path / f"{west}.tif", [[west + 10, west + 11]], west=west, **form)
        for west in (0, 2, 6)
    ]
    write_mosaic(tmp_path / "all.vrt", tiles)
    with Raster(tmp_path / "all.vrt") as dem:
        z = dem.sample(np.array([2.0, 5, 7]), np.full(3, -0.5), CRS)
    assert z == pytest.approx([11.5, np.nan, 16.5], nan_ok=True)


def test_a_long_job_lets_go_of_the_blocks_that_it_has_read(tmp_path, monkeypatch):
    path = write_raster(tmp_path / "dem.tif", np.arange(1500.0)[:, None] + np.zeros(9), crs=CRS)
    opened, open_file = [], raster.open_raster_file
    monkeypatch.setattr(raster, "_MOST_CACHED_CELLS", 1)
    monkeypatch.setattr(raster, "open_raster_file", lambda *a: opened.append(a) or open_file(*a))
    y = np.linspace(-1, -1499)
    with Raster(path) as dem:
        assert dem.sample(np.full(50, 4.0), y, CRS) == pytest.approx(-y - 0.5)
    assert len(opened) > 1


def test_a_point_with_no_image_spoils_no_other_when_gdal_raises():
    osr = pytest.importorskip("osgeo.osr")
    raised = osr.GetUseExceptions()
    osr.UseExceptions()
    try:
        x, y = transform(
            "EPSG:4326", CRS, np.array([139.8333333, 139, 139]), np.array([36, 999.0, 36])
        )
    finally:
        if not raised:
            osr.DontUseExceptions()
    assert np.isfinite(x).tolist() == [True, False, True]
    assert (x[0], y[0]) == pytest.approx((0, 0), abs=0.01)
