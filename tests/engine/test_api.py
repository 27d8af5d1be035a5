"""The public functions, on a wedge whose answers have closed forms."""

from math import atan, degrees, hypot, radians, sqrt, tan
from statistics import NormalDist

import pytest

from suberi.engine import (
    CaseError,
    InputError,
    Method,
    Profile,
    Section,
    Stratum,
    failure_probability,
    seismic_phi_p,
    storm_probability,
    wedge_bounds,
)

GROUND, PLANE = Profile([0, 20, 25, 40], [10, 10, 0, 0]), Profile([10, 25], [10, 0])
WEIGHT, LENGTH, SIN, COS = 18 * 50, hypot(15, 10), 2 / sqrt(13), 3 / sqrt(13)
SECTION = Section(GROUND, [Stratum(18, 15, 25)])
FRICTION = WEIGHT * COS * tan(radians(25))
FACTOR = (15 * LENGTH + FRICTION) / (WEIGHT * SIN)


def chance(cohesion, sd, weight=WEIGHT):
    needed = weight * (SIN - COS * tan(radians(25))) / LENGTH
    return NormalDist(cohesion, sd).cdf(needed)


def test_phi_p_is_the_slope_of_the_plane_plus_that_of_the_shaking():
    found = seismic_phi_p(SECTION, PLANE, ks=0.2)
    assert found.phi_p_lim == pytest.approx(degrees(atan(2 / 3) + atan(0.2)))
    assert found.fs == pytest.approx(FACTOR)
    assert seismic_phi_p(SECTION, PLANE, pga=382, f0=1.5).phi_p == pytest.approx(45)
    assert seismic_phi_p(SECTION, PLANE, pga=382).ks == pytest.approx(0.243, abs=5e-4)
    with pytest.raises(InputError, match="No shaking"):
        seismic_phi_p(SECTION, PLANE)
    with pytest.raises(CaseError, match="shaking is not possible"):
        seismic_phi_p(SECTION, PLANE, pga=-1)


def test_the_bounds_of_a_plane_are_its_factor_and_a_search_finds_lower():
    found = wedge_bounds(SECTION, PLANE)
    assert [found.fs_min, found.fs_med, found.fs_max] == pytest.approx([FACTOR] * 3)
    lowest = wedge_bounds(SECTION, search="fs_min", base_level=0)
    assert lowest.fs_min < FACTOR and lowest.points[:, 1].min() > -1e-6
    with pytest.raises(InputError, match="either a slip"):
        wedge_bounds(SECTION)


def test_the_probability_of_failure_is_that_of_too_little_cohesion():
    found = failure_probability(SECTION, [PLANE], scatter={"c": 4}, method=Method.FELLENIUS)
    assert found.pf == pytest.approx(chance(15, 4), rel=0.06) and found.pf_low < found.pf
    assert found.fs == found.slips[0].fs == pytest.approx(FACTOR)
    searched = failure_probability(SECTION, scatter={"c": 4}, method=Method.BISHOP)
    assert searched.fs < FACTOR and searched.pf > found.pf


@pytest.mark.parametrize(
    ("keywords", "words"),
    [
        ({"scatter": {"cc": 1}}, "not the name"),
        ({"scatter": {"c2": 1}}, "not in the section"),
        ({"scatter": {"phi": 1, "tanphi": 0.1}}, "twice"),
        ({"scatter": {"c": 1}, "lognormal": ["c1"]}, "no scatter of its own"),
        ({"scatter": {"c": 1}, "correlations": [("c", "phi", 2)]}, "from −1 to 1"),
        ({"scatter": {}}, "any scatter"),
    ],
)
def test_scatter_that_cannot_be_used_is_refused(keywords, words):
    with pytest.raises((InputError, CaseError), match=words):
        failure_probability(SECTION, [PLANE], **keywords)


def test_a_storm_weakens_and_weighs_down_the_wedge():
    # 800 mm in 10 m of soil with n = 40% add 20 points: 10 past the peak, and 0.08 of water.
    soil = {"porosity": 40, "saturation": 60, "peak_saturation": 70, "layer_depth": 10}
    given = {"scatter": {"c": 4}, "method": Method.FELLENIUS, **soil}
    found = storm_probability(SECTION, [PLANE], hours=[1, 2], rain=[0, 800], **given)
    wet = chance(0.82 * 15, 0.82 * 4, 50 * (18 + 0.08 * 9.81))
    assert found.saturation == pytest.approx([60, 80])
    assert found.pf == pytest.approx([chance(15, 4), wet], rel=0.05) and found.alarm_hour == 2
    with pytest.raises(InputError, match="hours that rise"):
        storm_probability(SECTION, [PLANE], hours=[0, 1], rain=[0, 800], **given)
