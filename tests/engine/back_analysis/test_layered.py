"""A strength for each stratum, by optimisation."""

from dataclasses import replace

import numpy as np
import pytest
import round_trip

from reference import BACK_ANALYSIS, line
from suberi.engine import (
    CaseError,
    Method,
    Procedure,
    Section,
    Stratum,
    StrengthBounds,
    back_analyse,
    safety_factor,
)
from suberi.engine.methods import Solver

CASE = BACK_ANALYSIS["two-layers"]
SLIP, BOUNDARY, FREE = line(CASE["slip"]), line(CASE["boundary"]), (None, None)
TRUE = [(8, 28), (15, 14)]


def section(upper=FREE, lower=FREE, *more):
    strata = [Stratum(19, *upper, name="sand"), Stratum(19, *lower, top=BOUNDARY), *more]
    return Section(line(CASE["ground"]), strata)


def optimised(slope, slip=SLIP, f0=CASE["f0"], method=Method.MORGENSTERN_PRICE, **options):
    """The result, once it has been seen to give F0 back."""
    found = back_analyse(
        slope, slip, f0=f0, method=method, procedure=Procedure.OPTIMISATION, **options
    )
    check = safety_factor(replace(slope, strata=found.strata), slip, method=method)
    assert check.factor == pytest.approx(f0, abs=1e-6)
    return found


def refusal(*arguments, **options):
    with pytest.raises(CaseError) as caught:
        optimised(*arguments, **options)
    return caught.value


def assert_recovered(found, true=TRUE):
    for stratum, (cohesion, phi) in zip(found.strata, true):
        assert stratum.cohesion == pytest.approx(cohesion, rel=0.05)
        assert stratum.phi == pytest.approx(phi, abs=1)


@pytest.mark.parametrize("mirrored", [False, True])
def test_two_layers_are_recovered(mirrored):
    found = optimised(section().mirrored, SLIP.mirrored()) if mirrored else optimised(section())
    assert_recovered(found)
    assert (found.cohesion, found.phi) == FREE and found.quality != "poor"


@pytest.mark.parametrize("seed", range(5))
def test_a_decimetre_of_noise_leaves_them_poorly_determined(seed):
    points = np.array(CASE["slip"])
    points[1:-1, 1] += np.random.default_rng(seed).normal(0, 0.1, len(points) - 2)
    found = optimised(section(), line(points))
    assert found.quality == "poor"
    assert "poorly determined" in found.warnings[0] and "stratum sand" in found.warnings[0]


@pytest.mark.parametrize(
    ("upper", "lower"), [((8, 28), FREE), ((8, None), (None, 14)), ((8, 28), (15, None))]
)
def test_fixed_strengths_stay_and_the_others_are_found(upper, lower):
    found = optimised(section(upper, lower))
    assert_recovered(found)
    assert found.strata[0].cohesion == 8


def test_a_limit_makes_a_filled_strength_sought_and_says_when_it_decides():
    slope = section((8, 28), (99, 33))
    assert_recovered(optimised(slope, bounds=[StrengthBounds(), StrengthBounds(5, 30, 5, 20)]))
    held = optimised(slope, bounds=[StrengthBounds(), StrengthBounds(c_max=12, phi_min=0)])
    assert held.strata[1].cohesion == pytest.approx(12)
    assert (
        held.quality == "poor" and "limit and not by the slip: c of stratum 2" in held.warnings[0]
    )


def test_limits_that_cannot_give_f0_are_refused():
    weak = [StrengthBounds(c_max=2, phi_max=5)] * 2
    assert refusal(section(), bounds=weak).status == "f0_out_of_reach"
    with pytest.raises(CaseError, match="c_min = 3 is above"):
        StrengthBounds(c_min=3, c_max=2)


def test_strata_with_nothing_empty_are_all_sought_with_a_warning():
    found = optimised(section((1, 1), (50, 40)))
    assert_recovered(found)
    assert any("afresh" in warning for warning in found.warnings)


def test_a_stratum_that_the_slip_misses_stays_empty_and_is_named():
    rock = Stratum(22, top=line([(-20, 0), (80, 0)]), name="rock")
    found = optimised(section(FREE, FREE, rock))
    assert_recovered(found)
    assert (found.strata[2].cohesion, found.strata[2].phi) == FREE
    assert any("c of stratum rock, φ of stratum rock" in warning for warning in found.warnings)
    assert refusal(section(*TRUE, rock)).status == "nothing_sought"


def test_a_circle_determines_two_strengths_and_no_more():
    slip, factor = round_trip.critical_slip(section(*TRUE), Solver(Method.BISHOP), polyline=False)
    assert_recovered(optimised(section(TRUE[0], FREE), slip, factor, Method.BISHOP))
    error = refusal(section((8, None), FREE), slip, factor, Method.BISHOP)
    assert error.status == "undetermined" and "φ of stratum sand, c of stratum 2" in error.message


def test_a_stratum_that_the_slip_barely_enters_is_named_as_undetermined():
    crust = [Stratum(19, name="crust"), Stratum(19, top=line([(-20, 19.9), (80, 19.9)]))]
    error = refusal(replace(section(), strata=crust))
    assert error.status == "undetermined"
    assert "of stratum crust" in error.message and "stratum 2" not in error.message


def test_a_slip_along_a_boundary_gives_the_strength_of_the_weak_side():
    seam = Stratum(19, 0, None, top=line([(-20, 5), (80, 5)]))
    slope = replace(section(), strata=[Stratum(19, 20, 30), seam])
    block = line([(8, 20), (21, 5), (40, 5)])
    true = replace(slope, strata=[slope.strata[0], replace(seam, phi=11)])
    found = optimised(slope, block, safety_factor(true, block).factor)
    assert found.strata[1].phi == pytest.approx(11, abs=1e-4) and found.quality == "assumed"
