import numpy as np
import pytest

from suberi.engine import InputError, Profile, Section, Stratum, seismic_phi_p
from suberi.engine.seismic.accelerogram import Accelerogram, RecordResponse, azimuth_between
from suberi.engine.seismic.rigid_block import slide
from suberi.engine.terrain import Alignment

G = 980.665
TIME = np.linspace(0, 1, 2001)
SINE = G * np.sin(2 * np.pi * TIME)


def moved(time, acceleration, ky):
    return slide(np.array(time, float), np.array(acceleration, float), ky).displacement[-1]


@pytest.mark.parametrize(
    ("time", "shape"), [([0, 0.5], [1, 1]), ([0, 0.5, 0.5 + 1e-9, 3], [1, 1, 0, 0])]
)
def test_a_square_pulse_whether_or_not_the_record_outlasts_the_sliding(time, shape):
    assert moved(time, 0.5 * G * np.array(shape), 0.2) == pytest.approx(91.94, abs=0.005)


@pytest.mark.parametrize(("ky", "cm"), [(0.2, 89.11), (0.5, 31.44), (1.0, 0)])
def test_one_cycle_of_a_sine(ky, cm):
    assert moved(TIME, SINE, ky) == pytest.approx(cm, abs=0.005)


@pytest.mark.parametrize("ky", [0.02, 0.1, 0.3])
def test_an_irregular_record_against_small_steps_taken_one_by_one(ky):
    chance = np.random.default_rng(3)
    time = np.cumsum(chance.uniform(0.005, 0.03, 80))
    gal = np.append(chance.normal(0, 300, 79), 0)
    step, velocity, distance = 2e-5, 0.0, 0.0
    for value in np.interp(np.arange(time[0] + step / 2, time[-1] + 2, step), time, gal).tolist():
        after = max(velocity + (value - ky * G) * step, 0)
        distance, velocity = distance + (velocity + after) / 2 * step, after
    assert velocity == 0 and moved(time, gal, ky) == pytest.approx(distance, rel=1e-4)


def test_ground_that_lurches_north_throws_a_slide_south():
    time, pulse = np.array([0, 0.5]), np.full(2, 0.5 * G)
    record = Accelerogram(time, np.array([pulse, 0 * pulse]))
    found = {a: RecordResponse(record, 0.2, a).values for a in (0, 90, 180)}
    assert [found[a]["rec_pos"] for a in found] == pytest.approx([0, 0, 91.94], abs=0.005)
    assert [found[a]["rec_neg"] for a in found] == pytest.approx([91.94, 0, 0], abs=0.005)


def test_with_no_bearing_the_worst_direction_is_taken():
    record = Accelerogram(TIME, np.outer([np.cos(0.6), np.sin(0.6)], SINE))
    found = RecordResponse(record, 0.2)
    assert found.values["rec_azim"] == pytest.approx(np.degrees(0.6))
    assert found.values["rec_neg"] == pytest.approx(89.11, abs=0.005)
    assert "worst direction" in found.warnings[-1]


def test_the_azimuth_is_from_true_north():
    # 3° east of the central meridian at 60° N, the grid's north is 3° sin 60° east of true north.
    line = Alignment([667295, 667295], [6655205, 6655305], "EPSG:32631")
    assert azimuth_between(line, 0, 100) == pytest.approx(2.599, abs=0.002)
    assert azimuth_between(line, 100, 0) == pytest.approx(182.599, abs=0.002)


def test_the_api_slides_a_block_of_the_slips_own_ky():
    section = Section(Profile([0, 40, 50, 60], [10, 10, 0, 0]), [Stratum(18)])
    slip, angle = Profile([10, 50], [10, 0]), np.degrees(np.arctan(0.25) + np.arctan(0.2))
    found = seismic_phi_p(section, slip, phi_p=angle, record=([0, 0.5], [-G / 2, -G / 2]))
    assert (found.ky, found.pga_gal) == pytest.approx((0.2, G / 2))
    assert (found.rec_pos, found.rec_neg, found.rec_cm) == pytest.approx(
        (0, 91.94, 91.94), abs=0.005
    )
    assert np.isnan(seismic_phi_p(section, slip, phi_p=10, record=(TIME, SINE)).rec_cm)
    for time, gal in (([0, 0.1], [1]), ([0.1, 0], [1, 1]), ([0, 0.1], [1, np.nan]), (1, 1)):
        with pytest.raises(InputError, match="rising times"):
            seismic_phi_p(section, slip, phi_p=angle, record=(time, gal))
