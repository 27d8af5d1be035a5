from dataclasses import replace

import numpy as np
import pytest
from uncertain_slopes import (
    DEEP_CIRCLE,
    WEDGE_GROUND,
    WEDGE_SLIP,
    layered_scatter,
    layered_section,
    random_slip,
    wedge,
    wedge_factor,
    wedge_failure,
)

from reference import arc, line
from suberi.engine import CaseError, Method, Section, Stratum, safety_factor
from suberi.engine.reliability.sampling import Sampling, Settings, section_reliability
from suberi.engine.reliability.storm import follow_storm
from suberi.engine.reliability.surface_layer import SurfaceLayer, top_stratum_depth
from suberi.engine.reliability.variables import Key, Scatter

# The wedge is 6.7 m thick, so all of it is in this layer. e = 2/3 and Sr* = 62.1.
LAYER = SurfaceLayer(depth=7, porosity=40, initial_saturation=60)
PEAK = 128.8 - 100 * 2 / 3


def storm(rain, slips=None, step=1.0, window=1.0, **settings):
    hours = step * np.arange(len(rain) + 1)
    slips = slips or [wedge(18, layer=LAYER)]
    return follow_storm(slips, hours, np.array(rain, float), Settings(**settings), window=window)


def exact_wedge(total_rain):
    saturation = np.minimum(60 + 10 * total_rain / (40 * 7), 100)
    ratio = np.minimum(1 - 0.018 * (saturation - PEAK), 1)
    gamma = 18 + 9.81 * 0.4 * (saturation - 60) / 100
    failure = wedge_failure(18 * ratio, 1.5 * ratio, 0.45, 0.04, gamma=gamma)
    return saturation, 18 * ratio, wedge_factor(18 * ratio, 0.45, gamma), failure


def test_every_step_against_the_closed_form():
    rain = np.full(30, 40.0)
    found = storm(rain)
    saturation, cohesion, factor, failure = exact_wedge(np.cumsum(rain))
    assert found.saturation == pytest.approx(saturation) and saturation[-1] == 100
    assert found.cohesion == pytest.approx(cohesion)
    assert found.factor == pytest.approx(factor)
    assert failure[0] < 1e-4 and failure[-1] > 0.98
    assert found.failure == pytest.approx(failure, rel=0.1)
    assert found.rate == pytest.approx(100 * np.diff(failure, prepend=exact_wedge(0)[3]), abs=0.3)
    assert ((found.low <= failure) & (failure <= found.high)).all()


@pytest.mark.parametrize("sampling", Sampling)
def test_common_random_numbers_leave_no_noise_in_the_rate(sampling):
    found = storm([0, 0, 300, 0, 0, 1, 1, 300, 0], sampling=sampling)
    assert (found.rate[[0, 1, 3, 4, 8]] == 0).all() and (found.rate >= 0).all()


def test_the_storm_that_builds_faster_has_the_higher_peak_rate():
    slow, fast = np.linspace(1, 12, 24), np.append(np.zeros(12), np.linspace(1, 25, 12))
    slow, fast = (storm(700 * rain / rain.sum()) for rain in (slow, fast))
    assert slow.failure[-1] == pytest.approx(fast.failure[-1])
    assert fast.rate.max() > 1.5 * slow.rate.max()


def test_the_rate_is_in_points_an_hour_whatever_the_step():
    hourly = storm([60.0] * 12)
    ten_minutes, three_hours = storm([10.0] * 72, step=1 / 6), storm([180.0] * 4, step=3)
    assert ten_minutes.rate[5::6] == pytest.approx(hourly.rate)
    assert three_hours.rate == pytest.approx(hourly.rate.reshape(4, 3).mean(axis=1))
    each_step = storm([10.0] * 72, step=1 / 6, window=0)
    assert each_step.rate[1:] == pytest.approx(600 * np.diff(each_step.failure))
    exact = 100 * np.diff(exact_wedge(60.0 * np.arange(13))[3])
    assert hourly.first_alarm(8) == np.argmax(exact >= 8) and hourly.first_alarm(50) is None


def test_infiltration_and_drainage():
    layer = SurfaceLayer(2, 50, 40, infiltration=0.5, half_life=6)
    burst = layer.saturation(np.array([0, 1e-6, 6, 12]), np.array([0, 400, 400, 400]))
    assert burst == pytest.approx([40, 60, 50, 45])
    hours = np.array([0, 0.3, 5, 6, 30])
    steady = 40 + 0.5 * 6 / np.log(2) * (1 - 0.5 ** (hours / 6))
    assert layer.saturation(hours, 10 * hours) == pytest.approx(steady)
    flooded = layer.saturation(np.array([0, 1, 7]), np.array([0, 1e4, 1e4]))
    assert flooded == pytest.approx([40, 100, 70])
    drained = storm([600] + [0] * 5, [wedge(18, layer=replace(LAYER, half_life=2))])
    assert (np.diff(drained.failure) < 0).all() and (drained.rate[1:] < 0).all()


def test_only_the_surface_layer_gets_weaker_and_heavier():
    ground, layer = line(WEDGE_GROUND), SurfaceLayer(2, 40, 60)
    section = Section(ground, [Stratum(18, 18, 25)])
    slip = random_slip(section, WEDGE_SLIP, {Key("c"): Scatter(1)}, layer=layer, kh=0.1)
    wet = Stratum(18 + 9.81 * 0.4 * 0.3, 18 * (1 - 0.018 * (90 - PEAK)), 25)
    layered = Section(ground, [wet, Stratum(18, 18, 25, ground.raised(-2))])
    direct = safety_factor(layered, line(WEDGE_SLIP), method=Method.FELLENIUS, kh=0.1)
    assert slip.solve({}, 1, np.array([90.0])) == pytest.approx(direct.factor, rel=5e-4)


def test_a_system_with_no_rain_is_the_reliability_result_and_rain_agrees_with_plain_sampling():
    layer = SurfaceLayer(5, 40, 60)
    scatter = {**layered_scatter(), Key("c_ratio"): Scatter(0.05)}
    slips = [
        random_slip(layered_section(), points, scatter, Method.BISHOP, layer, slices=12)
        for points in (DEEP_CIRCLE, arc(30, 28, 13))
    ]
    fast = storm([0, 300, 300, 300], slips)
    plain = storm([0, 300, 300, 300], slips, sampling=Sampling.PLAIN, target=0, most=20_000)
    assert fast.failure == pytest.approx(plain.failure, abs=0.02)
    assert fast.failure[0] == pytest.approx(
        section_reliability(slips, Settings()).system.value, rel=0.08
    )
    assert top_stratum_depth([slip.central.mass for slip in slips]) == pytest.approx(5)


def test_an_impossible_layer_is_refused_and_a_wet_start_is_noted():
    with pytest.raises(CaseError, match=r"POROSITY = 0\.4"):
        SurfaceLayer(2, 0.4, 50)
    assert "starts at 68%" in SurfaceLayer(2, 40, 80).warnings()[0]


@pytest.mark.parametrize(("cohesion", "failure"), [(0.5, 1), (14, 0.01275), (200, 0)])
def test_a_record_with_no_rain_on_a_doomed_a_usual_and_a_safe_slope(cohesion, failure):
    found = storm([0, 0], [wedge(cohesion, layer=LAYER)])
    assert found.failure == pytest.approx([failure] * 2, rel=0.05, abs=1e-12)
    assert (found.rate == 0).all() and (found.low < found.high).all()
