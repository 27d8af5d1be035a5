import sys
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
import rasterio
from gsi_samples import NORTH, WEST, gml, plane, zipped
from pyproj import Transformer

from garble import garbled
from rasters import write_raster
from suberi.engine import InputError
from suberi.engine.formats import limits
from suberi.engine.formats.dem import TileOptions, join_dem
from suberi.engine.terrain import ElevationUnit

pytest.importorskip("osgeo")
CRS, NAN = "EPSG:6677", np.nan
SMALL = gml([1, 2, 3, 4, 5, 6], 3, 2)


@pytest.fixture
def join(tmp_path):
    """Save files by their names, join the folder, and give the cells with NaN for NoData."""

    def join(files=(), *options, **more):
        for name, data in dict(files).items():
            (join.folder / name).write_bytes(data)
        join.warnings = join_dem([join.folder], tmp_path / "dem.tif", *options, **more).warnings
        with rasterio.open(tmp_path / "dem.tif") as file:
            join.transform, join.crs = file.transform, file.crs
            return file.read(1, masked=True).filled(NAN)

    join.folder = tmp_path / "地図"
    join.folder.mkdir()
    return join


def same(z, expected, tolerance=1e-4):
    np.testing.assert_allclose(z, np.array(expected, dtype=float), rtol=0, atol=tolerance)


def centres(join, z):
    return join.transform * tuple(np.mgrid[: len(z), : z.shape[1]][::-1] + 0.5)


def test_tiles_in_nested_zips_meet_without_a_seam_and_a_missing_one_is_a_gap(join):
    def tile(east, south):
        return gml(None, 225, 150, east=45 * east, south=30 * south)

    inner = zipped({"a.xml": tile(0, 0), "b.xml": tile(2, 1), "fmdid15-3101.xml": b"<?xml ?><a/>"})
    shares = []
    download = zipped({"DEM/inner.zip": inner, "c.XML": tile(1, 0), "d.xml": tile(2, 0)})
    z = join({"PackDLMap.zip": download}, progress=shares.append)
    expected = plane(*centres(join, z))
    expected[150:, :450] = NAN
    same(z, expected)
    assert z.shape == (300, 675) and join.crs.to_epsg() == 6668 and not join.warnings
    assert (join.transform.c, join.transform.f) == (WEST, NORTH)
    assert shares == sorted(shares) and len(set(shares)) > 4 and shares[-1] <= 1


@pytest.mark.parametrize("sea_as_zero", [False, True])
def test_the_start_point_water_and_missing_cells(join, sea_as_zero):
    points = ["その他,-1.5", "内水面,3.05", "内水面,-9999.", "海水面,-9999.", "海水面,0.2"]
    tile = gml([*points, "データなし,0.", "表層面,7."], 4, 4, start=(2, 1))
    sea = 0 if sea_as_zero else NAN
    expected = [[NAN] * 4, [NAN, NAN, -1.5, 3.05], [NAN, sea, 0.2, NAN], [7, NAN, NAN, NAN]]
    same(join({"a.xml": tile}, sea_as_zero=sea_as_zero), expected)


def test_the_finest_is_on_top_and_coarser_data_fills_its_gaps_smoothly(join):
    fine = gml([7] * 99 + ["海水面,-9999."], 10, 10, east=4, south=4, cell=0.04)
    middle = gml([5] * 100, 10, 10, east=3, south=3)
    z = join({"a.xml": gml(None, 60, 20, cell=0.4), "b.xml": fine, "c.xml": middle})
    expected = plane(*centres(join, z))
    expected[75:125, 75:125] = 5
    expected[100:110, 100:110] = 7
    expected[109, 109] = 5
    assert z.shape == (200, 600) and np.isfinite(z).all()
    same(z[5:-5, 5:-5], expected[5:-5, 5:-5], 1e-3)
    assert "1.1 m: 0.1%, 5.6 m: 2.0%, 11 m: 97.9%" in join.warnings[0]


def test_laser_is_above_photographs_and_new_above_old(join):
    files = {
        "FG-GML-1-DEM5A-1.xml": gml([1, 1], 4, 1, date="2010-01-01"),
        "FG-GML-1-DEM5A-2.xml": gml([2], 4, 1, date="2016-01-01"),
        "FG-GML-0-DEM5C-3.xml": gml([4] * 4, 4, 1, date="2025-01-01"),
        "renamed.xml": gml([3] * 3, 4, 1, date="2020-01-01", type="5mメッシュ（数値地形）"),
    }
    same(join(files), [[2, 1, 3, 4]])


@pytest.mark.parametrize(
    ("datums", "code"), [(["2000"], 4612), (["2024"], 6668), (["2000", "2024"], 6668)]
)
def test_datums(join, datums, code):
    join({f"{year}.xml": gml([1], 1, 1, datum=f"jgd{year}") for year in datums})
    assert join.crs.to_epsg() == code
    assert ("JGD2000, JGD2024" in str(join.warnings)) == (len(datums) > 1)


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.replace("UTF-8", "Shift_JIS").encode("cp932"),
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", " ").encode(),
        lambda text: text.replace("\n地表面,", "\n\n\t地表面, ").encode(),
        lambda text: text.replace("gml:", "g:").replace(":gml", ":g").encode(),
    ],
)
def test_a_tile_saved_another_way_is_the_same(join, saved):
    same(join({"a.xml": saved(SMALL.decode())}), [[1, 2, 3], [4, 5, 6]])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("4.00", "4,00", "tupleList .“地表面,4,00”"),
        ("4.00", "40000", "地表面,40000"),
        ("4.00", "nan", "地表面,nan"),
        ("地表面,4.00", "4.00", "tupleList"),
        ("<gml:startPoint>0", "<gml:startPoint>1", "tupleList"),
        ("<gml:startPoint>0", "<gml:startPoint>3", "startPoint"),
        ("+x-y", "+y+x", "sequenceRule"),
        ("jgd2011", "tokyo", "srsName"),
        ("36.000000000", "136.0", "Envelope"),
        (">2 1<", ">99999 99999<", "more than 10,000,000 cells"),
        ("</Dataset>", "", "cut short"),
        ("<Dataset", '<!DOCTYPE a [<!ENTITY b "c">]><Dataset', "entities"),
    ],
)
def test_a_faulty_tile_is_named_and_stops_the_run(join, old, new, message):
    with pytest.raises(InputError, match=f"b.xml.*{message}"):
        join({"a.xml": SMALL, "b.xml": SMALL.replace(old.encode(), new.encode())})


@pytest.mark.parametrize(
    ("limit", "most", "message"),
    [
        ("XML_BYTES", 100, "larger than"),
        ("UNPACKED_BYTES", 100, "larger than"),
        ("FOLDER_FILES", 1, "more than 1 files"),
        ("DEM_CELLS", 10, "more than 10 cells"),
        ("DEM_SPAN", 100, "one area at a time"),
    ],
)
def test_limits(join, monkeypatch, limit, most, message):
    monkeypatch.setattr(limits, limit, most)
    with pytest.raises(InputError, match=message):
        join({"a.zip": zipped({"a.xml": SMALL, "b.xml": gml(None, 3, 2, east=45)})})


@pytest.mark.parametrize("name", ["a.xml", "a.zip", "a.tif", "a.asc"])
def test_a_garbled_file_gives_a_result_or_our_own_error(tmp_path, name, monkeypatch):
    monkeypatch.setattr(limits, "DEM_CELLS", 100_000)
    tile = write_raster(tmp_path / "b.tif", [[1, 2], [3, 4]], crs=CRS, west=5)
    whole = {
        "a.xml": SMALL,
        "a.zip": zipped({"b.zip": zipped({"a.xml": SMALL})}),
        "a.tif": Path(tile).read_bytes(),
        "a.asc": b"ncols 2\nnrows 2\nxllcorner 5\nyllcorner 5\ncellsize 1\n1 2\n3 4\n",
    }[name]
    joined = 0
    for data in [whole, *garbled(whole, 1, 100)]:
        (tmp_path / name).write_bytes(data)
        with suppress(InputError):
            join_dem([tmp_path / name], tmp_path / "out.tif", TileOptions(crs=CRS))
            joined += 1
    assert 1 <= joined <= 100


@pytest.mark.parametrize("missing", ["nothing", "rasterio"])
def test_ordinary_tiles_leave_gaps_and_filled_voids_as_nodata(join, tmp_path, monkeypatch, missing):
    write_raster(join.folder / "a.tif", [[300, 301, 0]], crs=CRS, west=10, kind="int16")
    write_raster(join.folder / "hillshade.tif", [[9]], crs=CRS, west=10, kind="uint8")
    feet = write_raster(tmp_path / "b.tif", [[1000, -999]], crs=CRS, west=14)
    with rasterio.open(feet, "r+") as file:
        file.units = ["ft"]
    (join.folder / "b.zip").write_bytes(zipped({"../x/b.tif": Path(feet).read_bytes()}))
    with monkeypatch.context() as patch:
        patch.setitem(sys.modules, missing, None)
        warnings = join_dem([join.folder], tmp_path / "c.tif").warnings
    with rasterio.open(tmp_path / "c.tif") as file:
        same(file.read(1), [[300, 301, -9999, -9999, 304.8, -9999]])
        assert (file.nodata, file.units, file.crs.to_epsg()) == (-9999, ("m",), 6677)
    assert "a.tif has voids" in warnings[0] and "hillshade.tif is left out" in warnings[1]


def test_a_wide_margin_of_zeros_does_not_hide_the_tile_beside_it(join):
    write_raster(join.folder / "a.tif", [[400] * 5 + [0] * 1100], crs=CRS, west=10)
    write_raster(join.folder / "b.tif", [[401] * 1100], crs=CRS, west=15)
    same(join(), [[400] * 5 + [401] * 1100])


def test_a_survey_in_another_crs_lies_on_top_of_gsi(join):
    to_plan = Transformer.from_crs(6668, 6676, always_xy=True)
    x, y = to_plan.transform(WEST + 3 / 3600, NORTH - 3 / 3600)
    write_raster(join.folder / "a.tif", np.full((4, 4), 9), crs="EPSG:6676", west=x, north=y)
    z = join({"a.xml": gml(None, 40, 40)})
    east, north = centres(join, z)
    expected = plane(*to_plan.transform(east, north, direction="INVERSE"))
    expected[(abs(east - x - 2) < 2) & (abs(north - y + 2) < 2)] = 9
    same(z[6:-6, 6:-6], expected[6:-6, 6:-6], 1e-3)


def test_a_grid_with_no_crs_or_unit_takes_those_that_are_given(join):
    grid = b"ncols 2\nnrows 1\nxllcorner 5\nyllcorner 5\ncellsize 1\n100 200\n"
    with pytest.raises(InputError, match=r"a\.asc has no CRS"):
        join({"a.asc": grid})
    same(join({}, TileOptions(ElevationUnit.FEET, CRS)), [[30.48, 60.96]])


def test_a_run_may_be_repeated_in_its_own_folder_but_never_replaces_a_tile(tmp_path):
    tile = Path(write_raster(tmp_path / "a.tif", [[1]], crs=CRS, west=5))
    for _ in range(2):
        assert join_dem([tmp_path], tmp_path / "all.tif").summary.startswith("Tiles: 1.")
    with pytest.raises(InputError, match="one of the tiles"):
        join_dem([tmp_path], tile)


def test_a_download_of_other_items_is_told_from_a_dem(join):
    with pytest.raises(InputError, match="holds no elevations.*数値標高モデル"):
        join({"a.zip": zipped({"FG-GML-533976-BldA-20200101.xml": b"<?xml ?><Dataset/>"})})
