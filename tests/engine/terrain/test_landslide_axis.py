import struct

import numpy as np
import pytest
from pyproj import Geod, Transformer
from shapely import affinity, wkb, wkt
from shapely.geometry import LineString, MultiLineString, MultiPolygon, Polygon, box
from shapely.ops import transform

from garble import garbled
from outlines import AWKWARD, CRS, arc, ellipse, hills, lobed, plane, write_dem
from suberi.engine.terrain.landslide import sample_grounds, with_margins
from suberi.engine.terrain.landslide_status import Fault, Note
from suberi.engine.terrain.raster import Raster

BLOCK = box(-100, -30, 100, 30)


@pytest.fixture(scope="module")
def dem(tmp_path_factory):
    with Raster(write_dem(tmp_path_factory.mktemp("dem") / "plane.tif", plane(15))) as raster:
        yield raster


def grounds(dem, *shapes, **options):
    return sample_grounds(dem, [getattr(s, "wkb", s) for s in shapes], CRS, **options)


def axis(found, row=0):
    return LineString(np.column_stack([found.map_x[row], found.map_y[row]]))


def ends(found, row=0):
    return np.ravel(np.array(axis(found, row).coords)[[0, -1]])


@pytest.mark.parametrize(("length", "width"), [(300, 60), (100, 100), (60, 300)])
@pytest.mark.parametrize("turn", [0, 37, 200])
def test_a_regular_slide_is_cut_down_its_middle_however_wide(tmp_path, length, width, turn):
    down = np.exp(1j * np.radians(turn))
    path = write_dem(
        tmp_path / "d.tif", lambda x, y: -0.3 * (x * down.real + y * down.imag), 200, 5
    )
    shapes = box(-length / 2, -width / 2, length / 2, width / 2), ellipse(length, width)
    with Raster(path) as dem:
        found = grounds(dem, *(affinity.rotate(shape, turn) for shape in shapes))
    for row in (0, 1):
        toe = length / 2 * down
        assert ends(found, row) == pytest.approx(
            [-toe.real, -toe.imag, toe.real, toe.imag], abs=0.01
        )
    assert found.width == pytest.approx(width, rel=1e-3)
    assert found.area == pytest.approx([shape.area for shape in shapes], rel=1e-5)
    assert found.z[:, 0] - found.z[:, -1] == pytest.approx(0.3 * length, rel=1e-4)


@pytest.mark.parametrize("name", AWKWARD)
def test_the_axis_stays_inside_and_runs_from_top_to_bottom(dem, name):
    shape = AWKWARD[name]
    found = grounds(dem, shape)
    assert shape.buffer(1e-3).contains(axis(found))
    west, _, east, _ = shape.bounds
    assert found.map_x[0, -1] - found.map_x[0, 0] > 0.95 * (east - west)
    assert found.length[0] == pytest.approx(axis(found).length, rel=1e-6)


def test_a_slide_that_follows_a_spiral_valley_is_followed_round(tmp_path):
    path = write_dem(tmp_path / "d.tif", lambda x, y: 30 * np.arctan2(y, x), 200)
    shape = arc(140, -140).buffer(15, cap_style=2)
    with Raster(path) as dem:
        found = grounds(dem, shape)
    assert shape.buffer(1e-3).contains(axis(found))
    assert found.z[0, 0] - found.z[0, -1] > 0.95 * 30 * np.radians(280)
    assert 135 < found.length[0] / np.radians(280) < 165


def test_random_outlines_on_rough_ground_keep_their_axes(tmp_path):
    random = np.random.default_rng(2)
    shapes = [lobed(random, random.uniform(-200, 200, 2)) for _ in range(150)]
    shapes += [LineString(random.normal(0, 30, (6, 2)).cumsum(0)).buffer(6, 2) for _ in range(150)]
    with Raster(write_dem(tmp_path / "d.tif", hills)) as dem:
        found = grounds(dem, *shapes, min_cells=0)
    assert not found.fault.any() and (found.z[:, 0] >= found.z[:, -1]).all()
    assert all(shape.buffer(1e-3).contains(axis(found, row)) for row, shape in enumerate(shapes))


_RING = list(BLOCK.exterior.coords)
_RAISED = transform(lambda x, y: (x, y, [7] * len(x)), BLOCK)


@pytest.mark.parametrize(
    ("shape", "notes"),
    [
        (Polygon(_RING[::-1]), 0),
        (Polygon([point for point in _RING for _ in range(2)]), 0),
        (wkb.dumps(BLOCK, big_endian=True), 0),
        (_RAISED, 0),
        (struct.pack("<BIII", 1, 3003, 1, 5) + np.pad(_RING, [(0, 0), (0, 2)]).tobytes(), 0),
        (LineString(_RING), 0),
        (MultiLineString([_RING[:3], _RING[:1:-1]]), 0),
        (LineString(_RING[:-1]), Note.OPEN_LINE),
        (MultiPolygon([box(150, 0, 190, 40), BLOCK]), Note.MULTIPART),
        (Polygon(box(150, 0, 190, 40).exterior, [_RING]), Note.MULTIPART),
        (wkt.loads(f"GEOMETRYCOLLECTION(POINT(1 2), {BLOCK.wkt})"), 0),
    ],
)
def test_every_way_of_saving_an_outline_gives_the_same_axis(dem, shape, notes):
    found = grounds(dem, shape)
    assert (found.fault[0], found.notes[0]) == (0, notes)
    assert ends(found) == pytest.approx([-100, 0, 100, 0], abs=1e-3)


def test_of_a_figure_of_eight_the_larger_loop_is_taken(dem):
    found = grounds(dem, Polygon([(-100, -60), (50, 30), (50, -30), (-100, 60)]))
    assert found.notes[0] == Note.SELF_CROSSING and found.area[0] == pytest.approx(6000)
    assert ends(found) == pytest.approx([-100, 0, 0, 0], abs=3)


@pytest.mark.parametrize(
    ("shape", "fault"),
    [
        (None, Fault.NO_GEOMETRY),
        (Polygon(), Fault.NO_GEOMETRY),
        (wkt.loads("POINT(1 2)"), Fault.BAD_GEOMETRY),
        (LineString([(0, 0), (90, 9)]), Fault.BAD_GEOMETRY),
        (Polygon([(0, 0), (50, 50), (90, 90)]), Fault.BAD_GEOMETRY),
        (Polygon([(1, 1)] * 4), Fault.BAD_GEOMETRY),
        (BLOCK.wkb[:40], Fault.BAD_GEOMETRY),
        (BLOCK.wkb[:29] + struct.pack("<d", np.nan) + BLOCK.wkb[37:], Fault.BAD_GEOMETRY),
        (box(1e12, 0, 2e12, 1e12), Fault.BAD_CRS),
        (box(350, 0, 450, 50), Fault.OUTSIDE_DEM),
        (box(0, 0, 5.9, 40), Fault.DEM_TOO_COARSE),
        (box(0, 0, 6, 4), Fault.OK),
    ],
)
def test_a_faulty_outline_says_why_and_spares_its_neighbours(dem, shape, fault):
    assert grounds(dem, shape).fault[0] == fault
    found = grounds(dem, BLOCK, shape, BLOCK)
    assert list(found.fault) == [0, fault, 0] and found.length[::2] == pytest.approx(200)


def test_damaged_wkb_is_a_status_and_never_a_crash(dem):
    shape = MultiPolygon([AWKWARD["hole"].simplify(9), box(200, 0, 230, 30)])
    damaged = [*garbled(shape.wkb, 1, 300), *garbled(BLOCK.wkb, 2, 300)]
    found = grounds(dem, *damaged)
    assert np.isfinite(found.z[found.fault == 0]).all() and found.fault.any()


def test_scribbles_are_solved_or_refused(dem):
    random = np.random.default_rng(5)
    rings = [25.0 * random.integers(-3, 4, (random.integers(3, 10), 2)) for _ in range(600)]
    shapes = [
        Polygon(ring, [hole] if len(hole) < 5 else []) for ring, hole in zip(rings, rings[1:])
    ]
    found = grounds(dem, *shapes)
    assert (found.fault == 0).mean() > 0.8
    for row in np.flatnonzero(found.fault == 0):
        drawn = MultiLineString(
            [ring.coords for ring in (shapes[row].exterior, *shapes[row].interiors)]
        )
        assert drawn.convex_hull.buffer(1e-3).contains(axis(found, row))
        assert found.area[row] > 0 and found.width[row] > 0


def test_an_outline_traced_from_a_fine_grid_is_followed(dem):
    rim = AWKWARD["half ring"].exterior
    points = np.round([rim.interpolate(along).coords[0] for along in np.arange(0, rim.length, 0.5)])
    found = grounds(dem, Polygon(points))
    assert AWKWARD["half ring"].buffer(1).contains(axis(found)) and found.length[0] > 400


def test_level_ground_and_nodata_are_told_apart(tmp_path):
    path = write_dem(tmp_path / "d.tif", lambda x, y: np.where(np.hypot(x, y) < 9, -9999, 5), 200)
    with Raster(path) as dem:
        found = grounds(dem, BLOCK, affinity.translate(BLOCK, 0, 100))
    assert list(found.fault) == [Fault.DEM_NODATA, Fault.FLAT_GROUND]


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:6933", "ESRI:54009"])
def test_lengths_and_areas_are_true_in_any_crs(dem, crs):
    shape = transform(Transformer.from_crs(CRS, crs, always_xy=True).transform, BLOCK)
    found = sample_grounds(dem, [shape.wkb], crs)
    lon, lat = Transformer.from_crs(crs, 4326, always_xy=True).transform(*axis(found).xy)
    assert Geod(ellps="WGS84").line_length(lon, lat) == pytest.approx(200, rel=1e-4)
    assert [found.length[0], found.width[0], found.area[0]] == pytest.approx([200, 60, 12000], 1e-4)


def test_a_drawn_axis_is_cut_to_its_outline_and_turned_downhill(dem):
    lines = [[(150, 20), (0, 20), (-160, -20)], [(-50, 5), (60, 5)], [(0, 90), (50, 90)]]
    axes = [*(LineString(line).wkb for line in lines), MultiLineString(lines[:2]).wkb, None]
    found = grounds(dem, *[BLOCK] * 5, axes=axes)
    assert list(found.fault) == [0, 0, Fault.BAD_AXIS, Fault.BAD_AXIS, 0]
    assert axis(found).hausdorff_distance(LineString([(-100, -5), (0, 20), (100, 20)])) < 1e-4
    assert ends(found)[0] < 0 and ends(found, 1) == pytest.approx([-50, 5, 60, 5])


def test_the_ground_goes_on_past_crown_and_toe_as_far_as_the_dem_does(dem):
    found = grounds(dem, box(175, 0, 375, 50))
    x, _, chainage, z = with_margins(dem, found, CRS)[:, 0]
    assert x[~np.isnan(z)][[0, -1]] == pytest.approx([135, 395], abs=1e-3)
    assert chainage == pytest.approx(x - 175, abs=1e-3)
