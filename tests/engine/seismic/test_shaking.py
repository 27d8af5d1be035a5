import pickle

import numpy as np
import pytest
from pyproj import Geod

from rasters import write_raster
from suberi.engine import InputError
from suberi.engine.seismic.calibration import moved_flag, roc
from suberi.engine.seismic.coefficient import KsFormula, KsLaw, PgaUnit
from suberi.engine.seismic.newmark import DisplacementModel, displacement
from suberi.engine.seismic.shaking import Scenario, Shaking
from suberi.engine.seismic.sources import PgaRaster, PgaStations

G = 980.665
LON_LAT = "EPSG:4326"
LAWS = [KsLaw(), KsLaw(KsFormula.PGA_OVER_G), KsLaw(KsFormula.POWER_LAW, 0.5, 0.7)]


@pytest.mark.parametrize(("unit", "value"), list(zip(PgaUnit, [G / 2, 0.5, 50, G / 200])))
def test_half_of_gravity_in_every_unit(unit, value):
    shaking = Shaking([Scenario(value)], unit, LAWS[1])
    motion = shaking.at([0], [0], LON_LAT)
    assert motion.ks == pytest.approx(0.5) and not shaking.unit_warnings(motion.pga[:, 0])


@pytest.mark.parametrize(("unit", "value"), [(0, 0.4), (0, 40), (1, 400), (2, 400), (3, 400)])
def test_values_that_do_not_fit_their_unit_are_warned_of(unit, value):
    shaking = Shaking([Scenario(value)], unit)
    (warning,) = shaking.unit_warnings(shaking.at([0], [0], LON_LAT).pga[:, 0])
    assert f"{value} {PgaUnit(unit).label[:3]}" in warning and "unit" in warning


def test_the_power_law():
    assert LAWS[2].ks([0, G, G / 4]) == pytest.approx([0, 0.5, 0.5 * 0.25**0.7])


@pytest.mark.parametrize("law", LAWS)
def test_the_least_pga_is_where_a_scan_first_reaches_ks(law):
    scan = np.arange(0, 3000, 0.01)
    for ks in (0, 0.1, 0.195, 0.2, 0.2039, 0.205, 0.4):
        assert law.least_pga(ks) == pytest.approx(scan[np.argmax(law.ks(scan) >= ks)], abs=0.011)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: Shaking([]), "No shaking"),
        (lambda: Shaking([Scenario(magnitude=7)]), "No shaking"),
        (lambda: Shaking([Scenario(400)], model=2), "magnitude"),
        (lambda: Shaking([Scenario(400)] * 100), "99 scenarios"),
        (lambda: KsLaw(KsFormula.POWER_LAW, 0.5), "both a and b"),
        (lambda: KsLaw(scale=0.5, exponent=1), "Choose that law"),
        (lambda: PgaStations([138], [36], [np.nan], LON_LAT), "No station"),
        (lambda: PgaStations([5e5], [4e6], [100], LON_LAT), "CRS"),
    ],
)
def test_shaking_that_cannot_serve_is_refused(make, words):
    with pytest.raises(InputError, match=words):
        make()


def test_scenarios_take_numbers_columns_and_a_typed_ks():
    shaking = Shaking([Scenario("a", ks="k"), Scenario(100, magnitude="m")])
    columns = {"a": [400, 400, np.nan], "k": [np.nan, 0.15, np.nan], "m": [6, 7, 8]}
    motion = shaking.at(np.zeros(3), np.zeros(3), LON_LAT, columns)
    assert shaking.columns == ["a", "k", "m"] and motion.magnitude[1].tolist() == [6, 7, 8]
    expected = [[0.2472, 0.15, np.nan], [0.102] * 3]
    assert motion.ks == pytest.approx(np.array(expected), abs=1e-4, nan_ok=True)


def test_a_raster_is_sampled_from_another_crs_and_across_the_180th_meridian(tmp_path):
    path = write_raster(tmp_path / "a.tif", [[100, 300, 500, -1]], west=178, north=1, crs=LON_LAT)
    x = np.radians([179, -179.75, -178.5, 170]) * 6378137
    found = pickle.loads(pickle.dumps(PgaRaster(path))).at(x, np.full(4, 5e4), "EPSG:3857")
    assert found == pytest.approx([200, 450, np.nan, np.nan], nan_ok=True)


def test_stations_are_weighted_by_true_distance_within_their_reach():
    # 10 km north, 20 km east and 31 km west of the site, where a degree east is only 56 km.
    lon, lat, _ = Geod(ellps="WGS84").fwd([10] * 3, [60] * 3, [0, 90, 270], [1e4, 2e4, 3.1e4])
    stations = PgaStations([*lon, 10], [*lat, 60], [100, 600, 2000, np.nan], LON_LAT)
    x, y = np.array([10, lon[1], 20, np.nan]), np.array([60, lat[1], 60, 60])
    found = pickle.loads(pickle.dumps(stations)).at(x, y, LON_LAT)
    assert found == pytest.approx([(4 * 100 + 600) / 5, 600, np.nan, np.nan], rel=1e-5, nan_ok=True)


@pytest.mark.parametrize(
    ("model", "log_median", "sigma", "base"),
    [
        (0, 0.215 + 2.341 * np.log10(0.75) - 1.438 * np.log10(0.25), 0.510, 10),
        (1, -2.710 + 2.335 * np.log10(0.75) - 1.478 * np.log10(0.25) + 0.424 * 7, 0.454, 10),
        (2, 4.89 - 1.2125 - 1.2275 + 0.663906 - 0.113516 - 0.659729 + 0.89, 0.8955625, np.e),
    ],
)
def test_displacement_at_a_quarter_of_the_pga(model, log_median, sigma, base):
    found = displacement(DisplacementModel(model), 0.1, 0.4 * G, 7)
    expected = base ** (log_median + np.array([0, -sigma, sigma]))
    assert np.array(found) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("model", DisplacementModel)
def test_displacement_is_nil_below_yield_and_unbounded_with_no_reserve(model):
    found = displacement(model, [0.3, 0.3, 0, 0, np.nan], [0, 0.3 * G, 400, 0, 400], 7)
    for values in found:
        assert values == pytest.approx([0, 0, np.nan, np.nan, np.nan], nan_ok=True)


def test_the_roc_curve_agrees_with_counting_every_pair():
    chance = np.random.default_rng(3)
    moved = chance.integers(0, 2, 300).astype(float)
    score = np.round(chance.normal(28 + 4 * moved, 4))
    yes, no = score[moved == 1], score[moved == 0]
    curve = roc([*score, np.nan, 30], [*moved, 1, np.nan])
    assert curve.area == pytest.approx(np.mean((np.sign(yes[:, None] - no) + 1) / 2))
    gain = {t: np.mean(yes > t) - np.mean(no > t) for t in np.arange(10.5, 50)}
    assert curve.threshold == max(gain, key=gain.get)
    assert curve.hit_rate[curve.best] == pytest.approx(np.mean(yes > curve.threshold))
    assert (curve.moved, curve.stayed) == (len(yes), len(no))


def test_no_threshold_is_made_up():
    assert roc([30, 31], [1, 1]) is None and roc([], []) is None
    for scores in ([30, 30], [25, 35]):
        assert np.isnan(roc(scores, [1, 0]).threshold)


def test_the_ways_to_say_that_a_slide_moved():
    values = [True, 2, " Yes", "１", "あり", False, 0.0, "NO", "なし", None, "", "perhaps", -9999]
    expected = [1] * 5 + [0] * 4 + [np.nan] * 4
    assert [moved_flag(value) for value in values] == pytest.approx(expected, nan_ok=True)
