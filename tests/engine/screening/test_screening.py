import warnings

import geopandas as gpd
import numpy as np
import pytest
from scipy.integrate import quad
from shapely.geometry import LineString, Point, box

from outlines import AWKWARD, CRS, hills, lobed, plane, write_dem
from suberi.engine import InputError, screen_landslides
from suberi.engine.report.screening_map import map_blocks
from suberi.engine.screening.chunk import screen_chunk
from suberi.engine.screening.inventory import Inventory
from suberi.engine.screening.plan import DemFile, Plan, SectionPlan
from suberi.engine.screening.results import Results
from suberi.engine.screening.whole import run_chunks, screen_inventory
from suberi.engine.seismic.shaking import Scenario, Shaking

BLOCK = box(-100, -30, 100, 30)
pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


@pytest.fixture(scope="module")
def dem(tmp_path_factory):
    return write_dem(tmp_path_factory.mktemp("dem") / "plane.tif", plane(15), cell=5)


def screen(dem, shapes=(BLOCK,), columns=None, **options):
    frame = gpd.GeoDataFrame(columns, geometry=list(shapes), crs=CRS)
    return screen_landslides(frame, dem, **{"progress": False, **options})


def integrated_angle(depth, water, ks, slope=15, length=200):
    """Fellenius's sums as integrals, over a parabola under a plane."""

    def forces(x, part):
        height = 4 * depth * x / length * (1 - x / length)
        dip = np.arctan(np.tan(np.radians(slope)) + 4 * depth / length * (1 - 2 * x / length))
        normal = 18 * (np.cos(dip) - ks * np.sin(dip)) - 9.81 * water / np.cos(dip)
        return height * (18 * (np.sin(dip) + ks * np.cos(dip)), normal)[part]

    return np.degrees(np.arctan2(*(quad(forces, 0, length, (part,))[0] for part in (0, 1))))


@pytest.mark.parametrize("water", [0, 0.5, 1])
def test_the_angle_and_its_range_agree_with_integration(dem, water):
    found = screen(dem, ks=0.2, depth=15, water_ratio=water).iloc[0]
    assert found.phi_p_lim == pytest.approx(integrated_angle(15, water, 0.2), abs=0.02)
    assert found.phi_p_rest == pytest.approx(integrated_angle(15, water, 0), abs=0.02)
    assert found.phi_p_sat == pytest.approx(integrated_angle(15, 1, 0.2), abs=0.02)
    waters = np.linspace(max(water - 0.25, 0), min(water + 0.25, 1), 3)
    angles = [integrated_angle(d, w, 0.2) for d in np.linspace(7.5, 30, 7) for w in waters]
    assert [found.phi_p_min, found.phi_p_max] == pytest.approx([min(angles), max(angles)], abs=0.05)


def test_a_thin_dry_slab_is_an_infinite_slope(dem):
    found = screen(dem, ks=0.2, depth=0.5, slip_shape="slab", phi_p=30).iloc[0]
    assert found.phi_p_lim == pytest.approx(15 + np.degrees(np.arctan(0.2)), abs=0.02)
    assert found.ky == pytest.approx(np.tan(np.radians(30 - 15)), abs=1e-3)
    assert [found.depth, found.axis_len, found.axis_slope] == pytest.approx([0.5, 200, 15], 1e-4)


def test_ranks_and_classes(tmp_path):
    # Dry slabs need their slope plus 11.3°.
    slopes = np.array([10, 35, 18, 28, 21.5])
    strips = [box(-50, y + 30, 50, y + 70) for y in range(-250, 250, 100)]

    def elevation(x, y):
        return -x * np.tan(np.radians(slopes[((y + 250) // 100).astype(int)]))

    dem = write_dem(tmp_path / "d.tif", elevation, 250, 5)
    options = {"ks": 0.2, "depth": 1, "slip_shape": "slab", "water_spread": 0.05}
    found = screen(dem, [*strips, None], **options)
    assert list(found["rank"][:5]) == [5, 1, 4, 2, 3] and found["rank"].isna()[5]
    classes = ["below_band", "outside_calibration", "in_band", "above_band", "in_band", None]
    assert list(found["class"]) == list(found["class_min"]) == classes
    assert list(found["class_max"]) == [*classes[:4], "above_band", None]
    moved = screen(dem, strips, **options, band=(36, 45))
    assert list(moved["class"]) == [
        "below_band",
        "above_band",
        "below_band",
        "in_band",
        "below_band",
    ]


def test_no_result_depends_on_the_chunks(tmp_path):
    random = np.random.default_rng(4)
    shapes = [*AWKWARD.values(), *(lobed(random, random.uniform(-330, 330, 2)) for _ in range(60))]
    sections = SectionPlan(DemFile(write_dem(tmp_path / "d.tif", hills)), CRS)
    plan = Plan(sections, Shaking([Scenario(400.0)]))
    runs = []
    with Inventory() as inventory:
        inventory.columns.update(WATER_RATIO=random.uniform(0, 1, len(shapes)), PHI_P=35)
        for shape in shapes:
            inventory.add(shape.wkb)
        for size in (1000, 7, 1):
            runs.append(Results(len(shapes)))
            for done in run_chunks(lambda c: screen_chunk(plan, c), inventory.chunks(size)):
                runs[-1].store(*done)
    assert 30 < np.isfinite(runs[0].values["phi_p_lim"]).sum() < len(shapes)
    for name, values in runs[0].values.items():
        assert all(np.array_equal(values, run.values[name], equal_nan=True) for run in runs), name


def test_chunks_hold_neighbours_and_every_outline_once():
    places = np.random.default_rng(0).permutation([(x, y) for x in range(16) for y in range(16)])
    with Inventory() as inventory:
        for x, y in places:
            inventory.add(box(x, y, x + 0.5, y + 0.5).wkb)
        chunks = [chunk.rows for chunk in inventory.chunks(16)]
    assert sorted(np.concatenate(chunks)) == list(range(256))
    assert all(np.ptp(places[rows], axis=0).max() == 3 for rows in chunks)


def test_bad_numbers_fail_only_their_own_rows(dem):
    columns = {
        "d": ["１０", "deep", "-1", None, "10", "10", "10", "inf"],
        "w": [0, 0, 0, 0, 1.5, None, 0, 0],
        "g": [18, 18, 18, 1.8, 18, 18, 0, 18],
    }
    found = screen(dem, [BLOCK] * 8, columns, pga=400, depth="d", water_ratio="w", gamma="g")
    bad = "bad_value"
    assert list(found.status) == ["ok", bad, bad, "ok", bad, "missing_value", bad, bad]
    assert found.depth[0] == pytest.approx(10) and "deep" in found.message[1]
    assert "by the rule" in found.message[3] and "unit" in found.message[3]
    assert list(found.phi_p_lim.notna()) == list(found.status == "ok")


def test_a_frame_keeps_its_index_and_columns_and_runs_chain(dem, capsys):
    frame = gpd.GeoDataFrame({"name": ["a", "b"]}, geometry=[BLOCK] * 2, crs=CRS, index=[7, 7])
    first = screen_landslides(frame, dem, pga=[400, 100])
    assert "2/2" in capsys.readouterr().err and list(frame) == ["name", "geometry"]
    assert list(first.index) == [7, 7] and first.crs == frame.crs
    assert (first.phiplim_2 < first.phi_p_lim).all() and set(first.class_2) == {"below_band"}
    again = screen_landslides(first, dem, pga=100, progress=False)
    assert list(again.phi_p_lim) == list(first.phiplim_2) and "class_2" not in again
    assert list(screen_landslides(frame[:0], dem, pga=100, progress=False)) == list(again)


def test_every_source_of_pga_and_own_axes(dem, tmp_path):
    raster = write_dem(tmp_path / "pga.tif", lambda x, y: 30 + 0 * x, cell=100)
    stations = gpd.GeoDataFrame({"pga": [30]}, geometry=[Point(900, 0)], crs=CRS).to_crs(4326)
    axes = gpd.GeoSeries([LineString([(-40, 0), (40, 0)])], crs=CRS).to_crs(4326)
    found = screen(
        dem, [BLOCK], {"a": [30]}, pga=[30, "a", raster, stations], pga_unit="%g", axes=axes
    )
    names = ["pga_gal", "pga_gal_2", "pga_gal_3", "pga_gal_4"]
    assert list(found[names].iloc[0]) == pytest.approx([0.3 * 980.665] * 4)
    assert found.axis_len[0] == pytest.approx(80)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"pga": None}, "No shaking"),
        ({"pga": "nothing"}, "neither a column nor a raster"),
        ({"depth": "nothing"}, "no column nothing"),
        ({"depth": [1]}, "number or the name of a column"),
        ({"slip_shape": "wedge"}, "parabola, circle, slab"),
        ({"depth_rule": "width"}, "needs its ratio"),
        ({"depth_ratio": 0.1}, "rule is by area"),
        ({"band": (33, 27)}, "lower first"),
        ({"depth_spread": 0.5}, "spread of depth"),
    ],
)
def test_a_fault_of_the_whole_input_stops_the_run(dem, options, words):
    with pytest.raises(InputError, match=words):
        screen(dem, **{"pga": 400, **options})


def test_a_run_that_says_little_warns(dem):
    with pytest.warns(UserWarning, match="2 of 3 slides are too small"):
        screen(dem, [BLOCK, box(0, 0, 9, 9), box(0, 0, 8, 8)], pga=400)
    with pytest.warns(UserWarning, match="just to stand"):
        screen(dem, pga=400, band=(10, 12))
    with pytest.warns(UserWarning, match="no φp can hold: 1"):
        screen(dem, ks=2, water_ratio=1)
    with pytest.warns(UserWarning, match="Check the unit of PGA"):
        screen(dem, pga=0.4)


def test_the_saturated_fields_are_those_of_a_saturated_run(tmp_path):
    random = np.random.default_rng(4)
    shapes = [None, *(lobed(random, random.uniform(-300, 300, 2)) for _ in range(40))]
    dem, options = write_dem(tmp_path / "d.tif", hills), {"pga": 90, "gamma": 19}
    dry, wet = (screen(dem, shapes, **options, water_ratio=share) for share in (0, 1))
    assert dry.phi_p_sat.to_numpy() == pytest.approx(wet.phi_p_lim.to_numpy(), nan_ok=True)
    assert list(dry.class_sat) == list(wet["class"]) and wet["class"].nunique() > 2
    only_if_dry = (dry["class"] == "below_band") & (wet["class"] != "below_band")
    assert only_if_dry.any() and list(dry.message.str.contains("only if dry")) == list(only_if_dry)


def test_a_slide_that_water_would_lift_off_keeps_its_dry_result(dem):
    assert screen(dem, ks=2, water_ratio=1).status[0] == "lifted_off"
    found = screen(dem, ks=2).iloc[0]
    assert found.phi_p_lim < 90 == found.phi_p_sat and found.class_sat != "below_band"


@pytest.mark.parametrize(
    ("water", "is_warned"),
    [
        ({}, True),
        ({"water_ratio": 0}, True),
        ({"water_ratio": None}, True),
        ({"water_spread": 0}, False),
        ({"water_ratio": 0.01}, False),
        ({"water_ratio": "w"}, False),
    ],
)
def test_dry_ground_is_warned_of_unless_it_is_known(dem, water, is_warned):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        found = screen(dem, columns={"w": [0]}, ks=0.1, **water)
    assert any("only if dry: 1" in str(w.message) for w in caught) == is_warned
    assert ("only if dry" in found.message[0]) == is_warned


def test_the_map_of_the_report_is_drawn_without_qgis(dem):
    plan = Plan(SectionPlan(DemFile(dem), CRS), Shaking([Scenario(100.0)]))
    with Inventory() as inventory:
        for shape in (BLOCK, box(200, 200, 201, 201)):
            inventory.add(shape.wkb)
        (sheet,) = map_blocks(screen_inventory(plan, inventory, {}), inventory, "")
    labels = [text.get_text() for text in sheet.figure.axes[0].get_legend().get_texts()]
    assert "only if dry" in labels[0] and "Too small" in labels[1] and b"PNG" in sheet.png[:4]
