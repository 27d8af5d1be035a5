from dataclasses import replace

import numpy as np
import pytest

from reference import arc, line
from suberi.engine import (
    CaseError,
    Method,
    Section,
    Stratum,
    StripLoad,
    TensionCrack,
    safety_factor,
)

ANY_SHAPE = [method for method in Method if method is not Method.BISHOP]
PLAIN = [method for method in ANY_SHAPE if method is not Method.MODIFIED_FELLENIUS]
CUT = Section(line([(0, 10), (20, 10), (20, 0), (30, 0)]), [Stratum(20, 25, 30)])
SLOPE = Section(line([(0, 20), (20, 20), (40, 10), (70, 10)]), [Stratum(20, 10, 25)])
CIRCLE = line(arc(35, 32, 24))
TAN = np.tan(np.radians(30))


def block(weight, run, drop, push=0.0, uplift=0.0):
    """F of a rigid block on a plane in the soil of CUT."""
    length = np.hypot(run, drop)
    normal = (weight * run - push * drop) / length - uplift
    return (25 * length + normal * TAN) / ((weight * drop + push * run) / length)


@pytest.mark.parametrize("method", ANY_SHAPE)
@pytest.mark.parametrize("toe", [0, 3])
@pytest.mark.parametrize("mirror", [False, True])
def test_a_plane_out_of_a_vertical_face_under_load_and_shaking(method, toe, mirror):
    section, slip = replace(CUT, loads=[StripLoad(5, 16, 30)]), line([(12, 10), (20, toe)])
    if mirror:
        section, slip = section.mirrored, slip.mirrored()
    weight = 20 * 8 * (10 - toe) / 2
    found = safety_factor(section, slip, method=method, side_function=1, kh=0.15)
    assert found.factor == pytest.approx(block(weight + 120, 8, 10 - toe, 0.15 * weight), rel=1e-5)


@pytest.mark.parametrize("method", PLAIN)
def test_a_water_filled_crack_pushes_the_block(method):
    section = replace(CUT, crack=TensionCrack(2.5, 1))
    found = safety_factor(section, line([(8, 10), (20, 0)]), method=method)
    expected = block(20 * 9 * (2.5 + 10) / 2, 9, 7.5, push=9.81 * 2.5**2 / 2)
    assert found.factor == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("method", PLAIN)
def test_a_water_table_lifts_the_block(method):
    section = replace(CUT, water=line([(0, 5), (17, 5), (20, 0), (30, 0)]))
    found = safety_factor(section, line([(8, 10), (20, 0)]), method=method)
    uplift = 9.81 * (6 * 2.5 / 2) * np.hypot(12, 10) / 12
    assert found.factor == pytest.approx(block(1200, 12, 10, uplift=uplift), rel=1e-5)


def test_modified_fellenius_takes_the_water_off_the_weight():
    found = safety_factor(replace(CUT, ru=0.3), line([(8, 10), (20, 0)]), method=2)
    uplift = 0.3 * 1200 * 12 / np.hypot(12, 10)
    assert found.factor == pytest.approx(block(1200, 12, 10, uplift=uplift), rel=1e-5)


@pytest.mark.parametrize("method", ANY_SHAPE)
def test_yield_coefficient_and_restraint_of_a_block(method):
    found = safety_factor(CUT, line([(5, 10), (20, 0)]), method=method)
    assert block(1500, 15, 10, 1500 * found.yield_coefficient) == pytest.approx(1, rel=1e-5)
    horizontal = method in (Method.JANBU_SIMPLIFIED, Method.JANBU_CORRECTED)
    driving = 1500 * 10 / (15 if horizontal else np.hypot(15, 10))
    assert found.restraint(2) == pytest.approx((2 - block(1500, 15, 10)) * driving, rel=1e-4)
    assert found.restraint(1) == 0


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize("level", [14, 21, 80])
def test_still_water_is_buoyancy(method, level):
    pool = line([(0, level), (70, level)])
    buoyant = replace(SLOPE, strata=[*SLOPE.strata, Stratum(20 - 9.81, 10, 25, pool)])
    flooded, expected = (
        safety_factor(section, CIRCLE, method=method, side_function=1).factor
        for section in (replace(SLOPE, water=pool), buoyant)
    )
    assert flooded == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize("method", Method)
def test_a_film_of_water_on_the_toe_changes_nothing(method):
    dry, wet = (
        safety_factor(
            replace(SLOPE, water=line([(0, 17), (40, z), (70, z)])), CIRCLE, method=method
        )
        for z in (10, 10.001)
    )
    assert wet.factor == pytest.approx(dry.factor, rel=1e-3)


def test_a_pond_behind_the_crown_of_a_wall_pushes_it():
    wall = Section(
        line([(0, 4), (10, 4), (10, 10), (20, 10), (20, 0), (30, 0)]),
        CUT.strata,
        line([(0, 9), (10, 9), (10.001, -5), (30, -5)]),
    )
    found = safety_factor(wall, line([(10, 4), (20, 0)]), method=Method.JANBU_SIMPLIFIED)
    assert found.factor == pytest.approx(block(1600, 10, 4, push=9.81 * 25 / 2), rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"cohesion": 0, "phi": 0}, "no_resistance"),
        ({"phi": 95}, "bad_value"),
        ({"method": Method.BISHOP}, "not_a_circle"),
    ],
)
def test_what_cannot_be_solved_says_why(changes, status):
    with pytest.raises(CaseError) as refusal:
        safety_factor(CUT, line([(8, 10), (20, 0)]), **changes)
    assert refusal.value.status == status


@pytest.mark.parametrize("method", Method)
def test_level_ground_and_missing_strength_have_no_factor(method):
    level = Section(line([(0, 20), (70, 20)]), SLOPE.strata)
    for section, status in (
        (level, "no_driving_force"),
        (replace(SLOPE, strata=[Stratum(20)]), "no_strength"),
    ):
        with pytest.raises(CaseError) as refusal:
            safety_factor(section, CIRCLE, method=method)
        assert refusal.value.status == status
