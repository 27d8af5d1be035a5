from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq

from random_sections import random_problem
from reference import BACK_ANALYSIS, PUBLISHED, arc, line, section_of, slip_points
from suberi.engine import CaseError, Method, Section, Stratum, StripLoad, safety_factor
from suberi.engine.section import place_slip
from suberi.engine.wedges import wedge_bounds
from wedge_statics import Statics

EXAMPLE = BACK_ANALYSIS["yamagami-ueta"]
SLOPE = Section(line(EXAMPLE["ground"]), [Stratum(EXAMPLE["gamma"], 9.8, 10)])


def bounds_of(section, points, **options):
    return wedge_bounds(place_slip(section, line(points)), **options)


def solved(problem, optimise):
    return wedge_bounds(place_slip(problem.section, problem.slip), kh=problem.kh, optimise=optimise)


def said(bounds, words):
    return any(words in warning for warning in bounds.warnings)


def test_the_example_slope_gives_the_separately_calculated_factors():
    found = bounds_of(SLOPE, EXAMPLE["slip"])
    assert found.count == 12
    assert found.factors == pytest.approx([1.215, 1.447, 1.579], abs=6e-4)


@pytest.mark.parametrize("seed", range(24))
def test_f_min_on_vertical_interfaces_is_janbu_simplified(seed):
    problem = random_problem(seed).moved(scale=(-1) ** (seed // 2))
    janbu = safety_factor(*problem[:2], method=Method.JANBU_SIMPLIFIED, kh=problem.kh)
    assert solved(problem, False).factors[0] == pytest.approx(janbu.factor, rel=1e-6)


@pytest.mark.parametrize("optimise", [False, True])
@pytest.mark.parametrize("seed", range(16))
def test_factors_and_forces_match_an_independent_calculation(seed, optimise):
    found = solved(random_problem(seed, "polyline"), optimise)
    section, x, z = found.mass.section, found.wedges.x[0], found.wedges.z[0]
    top_x = np.r_[x[0], found.interfaces.top_x[0], x[-1]]
    tops = list(zip(top_x, section.ground.elevation(top_x)))
    statics = Statics(section, list(zip(x, z)), tops, found.level.kh)
    for factor, inner in zip(found.factors, (lambda f: np.inf, lambda f: f, lambda f: 1)):
        if np.isnan(factor):
            assert said(found, "no F_max") and inner(2) == 1
            continue
        root = brentq(
            lambda f, fi=inner: statics.left_over(f, fi(f))[0], 0.98 * factor, 1.02 * factor
        )
        assert factor == pytest.approx(root, rel=5e-5)
    _, sides, bases = statics.left_over(found.factors[1], found.factors[1])
    near = 1e-4 * np.abs(bases).max()
    assert found.forces.side_normal == pytest.approx(sides, abs=near)
    assert found.forces.base_normal == pytest.approx(bases, abs=near)


@pytest.mark.parametrize("optimise", [False, True])
@pytest.mark.parametrize("seed", range(16))
def test_the_factors_are_in_order_or_the_message_says_why(seed, optimise):
    found = solved(random_problem(seed), optimise)
    least, middle, most = found.factors
    assert least < middle
    if np.isnan(most):
        assert said(found, "no F_max")
    else:
        assert (least < most < middle) if middle < 1 else (most > middle)
    assert said(found, "lies above F_max") == (most < middle)


@pytest.mark.parametrize("optimise", [False, True])
def test_a_plane_has_the_closed_form_three_times(optimise):
    found = bounds_of(SLOPE, [(4, 10), (12, 7.5), (20, 5)], optimise=optimise)
    expected = (9.8 * 281 / (17.64 * 15) + 16 * np.tan(np.radians(10))) / 5
    assert found.factors == pytest.approx([expected] * 3) and found.count == 1


def test_shear_turns_round_at_a_convex_bend_and_still_resists():
    found = bounds_of(SLOPE, [(3, 10), (7, 7), (13, 6.5), (17, 3.5), (24, 5)])
    assert list(np.sign(found.forces.side_shear)) == [1, -1, 1]
    assert found.factors == sorted(found.factors)


def test_an_interface_in_tension_has_no_shear():
    # The flat crown holds back the sand on the steep part below it.
    sand = replace(SLOPE, strata=[Stratum(18, 0, 30)])
    found = bounds_of(sand, [(0, 10), (9, 8.8), (17, 5), (20, 5)])
    pulled = (found.forces.side_normal < 0) & (found.interfaces.cohesion[0] == 0)
    assert pulled.any() and not found.forces.side_shear[pulled].any()
    assert said(found, "effective tension")


def test_strong_interfaces_leave_no_upper_bound():
    found = bounds_of(SLOPE, EXAMPLE["slip"], cohesion=200, phi=10)
    assert np.isfinite(found.factors).all() and said(found, "strength of the strata")
    found = bounds_of(replace(SLOPE, strata=[Stratum(17.64, 200, 10)]), EXAMPLE["slip"])
    assert np.isnan(found.factors[2]) and said(found, "no F_max")


def test_interfaces_take_the_slips_strength_only_where_the_strata_have_none():
    bare = bounds_of(replace(SLOPE, strata=[Stratum(17.64)]), EXAMPLE["slip"], cohesion=9.8, phi=10)
    assert bare.factors == pytest.approx([1.215, 1.447, 1.579], abs=6e-4)
    fluid = replace(SLOPE, strata=[Stratum(17.64, 0, 0)])
    found = bounds_of(fluid, EXAMPLE["slip"], cohesion=9.8, phi=10)
    assert found.factors == pytest.approx([1.215] * 3, abs=6e-4)


@pytest.mark.parametrize("mirror", [1, -1])
def test_an_interface_under_a_wall_ends_at_the_foot_of_the_wall(mirror):
    ground = [(mirror * x, z) for x, z in [(-20, 10), (10, 10), (10, 5), (30, 5)]]
    slip = [(mirror * x, z) for x, z in [(2, 10), (10, 3), (16, 5)]]
    found = bounds_of(Section(line(ground), SLOPE.strata), slip)
    assert found.interfaces.length[0] == pytest.approx([2], abs=1e-3)


def test_a_circle_is_cut_as_its_slices_are_and_converges():
    coarse, fine = (bounds_of(SLOPE, arc(16, 14, 10), slices=count) for count in (50, 2000))
    assert (coarse.count, fine.count) == (50, 2000)
    assert coarse.factors == pytest.approx(fine.factors, rel=2e-3)


def test_prandtls_fan_is_found_and_spencer_lies_outside_its_bounds():
    case = PUBLISHED["chen-shao-prandtl"]
    found = bounds_of(section_of(case), slip_points(case), optimise=True)
    assert found.factors[1:] == pytest.approx([1, 1], abs=1e-3)
    assert found.mass.direction * found.interfaces.top_x[0] == pytest.approx(5.7735, abs=0.02)
    assert said(found, "Spencer gives F = 1.05")


@pytest.mark.parametrize("phi", [0, 20, 35])
def test_prandtls_bearing_capacity_with_friction_is_found(phi):
    angle, tan = np.radians(45 + phi / 2), np.tan(np.radians(phi))
    turn = np.linspace(0, np.pi / 2, 31)
    radius = np.exp(turn * tan) / np.cos(angle)
    fan = np.column_stack([-radius * np.cos(angle + turn), -radius * np.sin(angle + turn)])
    factor = (np.exp(np.pi * tan) * np.tan(angle) ** 2 - 1) / tan if phi else 2 + np.pi
    level = line([(-30, 0), (30, 0)])
    section = Section(level, [Stratum(1e-6, 10, phi)], loads=[StripLoad(-2, 0, 10 * factor)])
    found = bounds_of(section, [(-2, 0), *fan, (2 * fan[-1, 0], 0)], optimise=True)
    assert 1 <= found.factors[1] < 1.001


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"strata": [Stratum(18)]}, "no_strength"),
        ({"strata": [Stratum(18, 0, 0)]}, "no_resistance"),
        ({"ground": line([(-10, 10), (40, 10)])}, "no_driving_force"),
    ],
)
@pytest.mark.parametrize("optimise", [False, True])
def test_what_cannot_be_solved_says_why(changes, status, optimise):
    with pytest.raises(CaseError) as refusal:
        bounds_of(replace(SLOPE, **changes), arc(16, 14, 10), optimise=optimise)
    assert refusal.value.status == status
