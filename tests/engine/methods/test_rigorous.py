from dataclasses import replace

import numpy as np
import pytest

from reference import GIVEN_SURFACES, METHODS, PUBLISHED, arc, line, section_of, slip_points
from suberi.engine import (
    CaseError,
    Method,
    Section,
    SideFunction,
    Stratum,
    TensionCrack,
    safety_factor,
)
from suberi.engine.methods import Solver
from suberi.engine.section import Strength, place_slip

CASE = PUBLISHED["fk1977-5"]


@pytest.mark.parametrize("side_function", SideFunction)
def test_every_slice_and_the_whole_mass_are_in_equilibrium(side_function):
    section = replace(section_of(CASE), water=line([(0, 45), (110, 30), (180, 30)]))
    found = safety_factor(section, line(slip_points(CASE)), side_function=side_function, kh=0.1)
    slices, forces = found.slices, found.forces
    shear = (
        600 * slices.base_length + (forces.normal - forces.uplift) * np.tan(np.radians(20))
    ) / found.factor
    outward = (
        forces.normal * slices.sin_base
        - shear * slices.cos_base
        + slices.thrust
        + 0.1 * slices.weight
    )
    upward = forces.normal * slices.cos_base + shear * slices.sin_base - slices.weight - slices.load
    size = 1e-9 * slices.weight.sum()
    assert outward == pytest.approx(np.diff(forces.side_normal), abs=size)
    assert upward == pytest.approx(-np.diff(forces.side_shear), abs=size)
    assert (outward.sum(), upward.sum()) == pytest.approx((0, 0), abs=size)
    turning = (
        slices.base_x * upward
        - slices.base_z * outward
        - slices.thrust_moment
        - 0.1 * slices.weight_moment
    )
    assert turning.sum() == pytest.approx(0, abs=100 * size)


def test_the_thrust_line_follows_morgenstern_and_prices_integral():
    found = safety_factor(section_of(CASE), line(slip_points(CASE)), slices=2000)
    x, base = found.slices.edge_x[0], found.slices.edge_base[0]
    normal, shear = found.forces.side_normal[0], found.forces.side_shear[0]
    steps = -(normal[1:] + normal[:-1]) / 2 * np.diff(base) - (
        shear[1:] + shear[:-1]
    ) / 2 * np.diff(x)
    expected = base[1:] + np.cumsum(steps) / normal[1:]
    assert found.forces.thrust_line[0, 1:][600:1800] == pytest.approx(expected[600:1800], abs=0.01)


def test_the_false_root_is_refused():
    section = section_of(PUBLISHED["yamagami-ueta-circ"])
    with pytest.raises(CaseError) as refusal:
        safety_factor(section, line([(2.411, 5), (8, 0.025), (12, 5), (17.325, 10)]), method=6)
    assert refusal.value.status == "no_physical_root"


@pytest.mark.parametrize("centre_z", [61, 70, 90])
def test_moment_methods_agree_on_a_frictionless_circle(centre_z):
    slip = line(arc(115, centre_z, centre_z - 10))
    factors = [
        safety_factor(section_of(CASE), slip, method=method, phi=0).factor
        for method in (Method.FELLENIUS, Method.BISHOP, Method.SPENCER)
    ]
    assert factors == pytest.approx([factors[0]] * 3, rel=1e-8)


@pytest.mark.parametrize(("name", "method"), GIVEN_SURFACES)
def test_the_default_slices_are_within_a_fifth_of_a_percent_of_convergence(name, method):
    case = PUBLISHED[name]
    problem = section_of(case), line(slip_points(case))
    default = safety_factor(*problem, method=METHODS[method], side_function=1)
    fine = safety_factor(*problem, method=METHODS[method], side_function=1, slices=3000)
    assert default.factor == pytest.approx(fine.factor, rel=0.002)
    assert default.forces.resisting.sum() / default.forces.driving.sum() == pytest.approx(
        default.factor
    )


@pytest.mark.parametrize("method", Method)
def test_strengths_broadcast_and_one_bad_case_spoils_no_other(method):
    slices = place_slip(section_of(CASE), line(slip_points(CASE))).slices()
    scale = np.append(np.linspace(0.5, 3, 700), np.nan)
    solution = Solver(method, 1).solve(slices, Strength(600 * scale, 0.36 * scale))
    assert solution.ok.tolist() == [True] * 700 + [False]
    assert solution.factor[:-1] / scale[:-1] == pytest.approx(2 * solution.factor[0], rel=1e-8)


def test_a_root_far_above_the_true_one_is_passed_over():
    ground = line([(-20, 11), (6, 11), (10, 6), (18, 2), (22, 1), (45, 0)])
    section = Section(ground, [Stratum(18, 0, 15)], ru=0.3, crack=TensionCrack(0, 1))
    slip = line([(-2, 11), (-2, 9), (2, 9), (14, 3), (22, 1)])
    # A separate scan of the side force angle finds roots at 0.467 and 1.074.
    assert safety_factor(section, slip, method=6).factor == pytest.approx(0.467, abs=0.002)


def test_a_lone_root_far_above_janbus_is_warned_of_or_refused():
    ground = line([(-20, 12), (10, 12), (14, 5), (16, 2), (40, 2)])
    slip, outcomes = line([(-4, 12), (12, 2), (14, 5)]), set()
    for phi in range(2, 40, 2):
        section = Section(ground, [Stratum(18, 20, phi)])
        janbu = safety_factor(section, slip, method=Method.JANBU_SIMPLIFIED).factor
        try:
            found = safety_factor(section, slip, method=Method.SPENCER)
        except CaseError as refusal:
            outcomes.add(refusal.status)
            continue
        warned = any("rests on shear" in warning for warning in found.warnings)
        assert found.factor <= 3 * janbu and warned == (found.factor > 1.5 * janbu)
        outcomes.add(warned)
    assert {True, "no_physical_root"} & outcomes
