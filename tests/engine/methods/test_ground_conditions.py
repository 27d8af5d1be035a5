"""Confined water, strength that varies, bedrock, and the options of Fellenius's methods."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq

from reference import arc
from suberi.engine import CaseError, Method, PowerCurve, Profile, Section, Stratum, safety_factor

GROUND = Profile([0, 20, 40, 70], [20, 20, 10, 10])
CIRCLE = Profile.from_points(arc(35, 30, 25))
SOIL = Stratum(18, 20, 25)


def level(z):
    return Profile([0, 70], [z, z])


def bishop_by_hand(strength, pore=lambda x, z, weight: 0, floor=-np.inf, count=20_000):
    """On `CIRCLE`, with `strength(z, σ′)` in kPa. Moments include those of the normal forces."""
    edges = np.linspace(35 - np.sqrt(525), 50, count + 1)
    x, width = (edges[:-1] + edges[1:]) / 2, np.diff(edges)
    on_arc = 30 - np.sqrt(625 - (x - 35) ** 2)
    z = np.maximum(on_arc, floor)
    dip = np.where(on_arc > floor, np.arcsin((35 - x) / 25), 0)
    weight = 18 * (GROUND.elevation(x) - z)
    u = pore(x, z, weight)

    def moment(factor):
        low, high = np.full(count, -1e3), np.full(count, 1e4)
        for _ in range(45):  # the vertical balance of each slice, for its σ′
            stress = (low + high) / 2
            over = stress + u + strength(z, stress) / factor * np.tan(dip) > weight
            low, high = np.where(over, low, stress), np.where(over, stress, high)
        shear, length = strength(z, stress) / factor, width / np.cos(dip)
        across, below = 35 - x, 30 - z
        turning = shear * (across * np.sin(dip) + below * np.cos(dip))
        turning += (stress + u) * (across * np.cos(dip) - below * np.sin(dip))
        return (weight * width * across - turning * length).sum()

    return brentq(moment, 0.6, 6, xtol=1e-7)


def coulomb(z, stress):
    return 20 + stress * np.tan(np.radians(25))


def bishop(section, slices=400):
    return safety_factor(section, CIRCLE, method=Method.BISHOP, slices=slices)


def test_a_confined_head_above_the_ground_is_no_pond():
    head = Profile([0, 70], [19, 9])
    assert (head.elevation(45) > GROUND.elevation(45)).all()
    expected = bishop_by_hand(coulomb, lambda x, z, _: 9.81 * np.maximum(head.elevation(x) - z, 0))
    for water in (None, level(7)):
        found = bishop(Section(GROUND, [SOIL], water, confined=head))
        assert found.factor == pytest.approx(expected, rel=2e-4)
    assert bishop(Section(GROUND, [SOIL], head)).factor > 1.03 * expected


def test_water_and_ru_differ_by_stratum():
    def pore(x, z, weight):
        return np.where(z < 8, 9.81 * (16 - z), 0.2 * weight)

    strata = [replace(SOIL, ru=0.2), replace(SOIL, top=level(8), confined=level(16))]
    found = bishop(Section(GROUND, strata, water=level(9)))
    assert found.factor == pytest.approx(bishop_by_hand(coulomb, pore), rel=3e-4)


def test_cohesion_grows_below_its_datum():
    expected = bishop_by_hand(lambda z, stress: coulomb(z, stress) + 3 * np.maximum(12 - z, 0))
    found = bishop(Section(GROUND, [replace(SOIL, c_rate=3, c_datum=12)]))
    assert found.factor == pytest.approx(expected, rel=2e-4)


@pytest.mark.parametrize("curve", [PowerCurve(1.4, 0.8), PowerCurve(3, 0.55, 10)])
def test_a_power_curve_follows_the_stress_on_each_base(curve):
    def strength(z, stress):
        return curve.a * np.maximum(stress + curve.d, 0) ** curve.b

    expected = bishop_by_hand(strength, lambda x, z, weight: 0.25 * weight)
    found = bishop(Section(GROUND, [Stratum(18, power=curve)], ru=0.25))
    assert found.factor == pytest.approx(expected, rel=5e-4)


def test_a_circle_runs_along_the_bedrock():
    section = Section(GROUND, [SOIL, Stratum(22, top=level(8), bedrock=True)])
    found = bishop(section)
    assert found.factor == pytest.approx(bishop_by_hand(coulomb, floor=8), rel=2e-4)
    assert found.mass.points[:, 1].min() == pytest.approx(8)
    # As a search writes it out, and as it is read back.
    again = safety_factor(section, Profile.from_points(found.mass.points), method=Method.BISHOP)
    assert again.factor == pytest.approx(found.factor, rel=1e-3)


def test_a_polyline_well_inside_the_bedrock_is_refused():
    section = Section(GROUND, [SOIL, Stratum(22, top=level(8), bedrock=True)])
    with pytest.raises(CaseError) as error:
        safety_factor(section, Profile([12, 25, 42, 50], [20, 6, 6, 10]))
    assert error.value.status == "slip_in_bedrock"


@pytest.mark.parametrize("slices", [25, 49, 50, 51, 999, 1000])
def test_a_circle_that_only_touches_a_weak_stratum_does_not_shear_it(slices):
    found = bishop(Section(GROUND, [SOIL, Stratum(18, 0, 10, level(5))]), slices)
    assert found.factor == pytest.approx(bishop_by_hand(coulomb), rel=2e-3)


def fellenius_by_hand(kh, ru, by_moments, no_tension):
    edges = np.linspace(35 - np.sqrt(525), 50, 20_001)
    x, width = (edges[:-1] + edges[1:]) / 2, np.diff(edges)
    z, top, dip = 30 - np.sqrt(625 - (x - 35) ** 2), GROUND.elevation(x), np.arcsin((35 - x) / 25)
    weight = 18 * (top - z) * width
    normal = weight * (np.cos(dip) - kh * np.sin(dip) - ru / np.cos(dip))
    normal = np.maximum(normal, 0) if no_tension else normal
    arm = (30 - (top + z) / 2) / 25 if by_moments else np.cos(dip)
    resisting = 20 * width / np.cos(dip) + normal * np.tan(np.radians(25))
    return resisting.sum() / (weight * (np.sin(dip) + kh * arm)).sum()


@pytest.mark.parametrize("by_moments", [False, True])
@pytest.mark.parametrize("no_tension", [False, True])
def test_the_options_of_fellenius(by_moments, no_tension):
    options = {"by_moments": by_moments, "no_tension": no_tension}
    section = Section(GROUND, [SOIL], ru=0.5)
    found = safety_factor(section, CIRCLE, method=Method.FELLENIUS, kh=0.2, slices=400, **options)
    assert found.factor == pytest.approx(fellenius_by_hand(0.2, 0.5, **options), rel=2e-4)
