"""What must hold on any section, tried on seeded random ones."""

from dataclasses import replace

import numpy as np
import pytest

from random_sections import fitted_out, random_problem
from suberi.engine import Method, PowerCurve, Profile, SideFunction, TensionCrack
from suberi.engine.methods import Solver
from suberi.engine.section import base_strength, place_slip
from suberi.engine.wedges import wedge_bounds

SEEDS = range(20)
SOLVERS = {
    **{method.name: Solver(method) for method in Method},
    "HALF_SINE": Solver(Method.MORGENSTERN_PRICE, SideFunction.HALF_SINE),
    "TRAPEZOID": Solver(Method.MORGENSTERN_PRICE, SideFunction.TRAPEZOID),
}
BY_MOMENTS = ["BISHOP", "SPENCER", "MORGENSTERN_PRICE", "HALF_SINE", "TRAPEZOID"]


def factors(problem, wedges=True, count=50):
    """F by every method that suits the slip. Each must have one."""
    mass = place_slip(problem.section, problem.slip)
    slices = mass.slices(count)
    strength = base_strength(mass.section, slices)
    found = {
        name: solver.solve(slices, strength, problem.kh).factor[0]
        for name, solver in SOLVERS.items()
        if name != "BISHOP" or mass.is_circle
    }
    if wedges:
        found["F_min"], found["F_med"], _ = wedge_bounds(mass, kh=problem.kh).factors
    assert np.isfinite(list(found.values())).all(), found
    return found


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("make", [random_problem, fitted_out])
def test_mirroring_translation_and_scaling_leave_the_factor_alone(make, seed):
    problem = make(seed)
    expected = pytest.approx(factors(problem), rel=1e-5)
    assert factors(problem.moved(scale=-1)) == expected
    assert factors(problem.moved(dx=4321.5, dz=-2750.25)) == expected
    assert factors(problem.moved(scale=7.3)) == expected
    assert factors(problem.moved(scale=-0.4, dx=100, dz=3000)) == expected


@pytest.mark.parametrize("seed", SEEDS)
def test_the_unit_of_force_leaves_the_factor_alone(seed):
    problem = random_problem(seed)
    heavier = problem.with_strata(
        **dict.fromkeys(("gamma", "gamma_sat", "cohesion"), lambda value: 6.4 * value)
    ).with_section(
        gamma_water=6.4 * problem.section.gamma_water,
        loads=[replace(q, pressure=6.4 * q.pressure) for q in problem.section.loads],
    )
    assert factors(heavier) == pytest.approx(factors(problem), rel=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_submerged_slope_equals_a_buoyant_one_at_any_depth(seed):
    # Shaking acts on the whole weight, and water in the buoyant slope's crack would be extra.
    problem = random_problem(seed)._replace(kh=0.0)
    section = problem.section
    problem = problem.with_section(water=None, ru=0.0, crack=TensionCrack(section.crack.depth))
    lighter = [
        replace(s, gamma=s.gamma_sat - section.gamma_water, gamma_sat=None) for s in section.strata
    ]
    expected = pytest.approx(factors(problem.with_section(strata=lighter)), rel=1e-5)
    for cover in (0.5, 200):
        level = section.ground.z.max() + cover
        pool = Profile([section.ground.start, section.ground.end], [level, level])
        assert factors(problem.with_section(water=pool)) == expected


@pytest.mark.parametrize("seed", SEEDS)
def test_all_methods_agree_on_a_plane(seed):
    problem = random_problem(seed, "plane")
    # Where φ changes along a plane, its normal stress and so F depend on the side forces.
    problem = problem.with_strata(phi=lambda _: problem.section.strata[0].phi)
    found = factors(problem)
    if problem.section.water or problem.section.ru:
        # It takes u b cos α for u l, on purpose.
        assert found.pop("MODIFIED_FELLENIUS") >= found["FELLENIUS"] * (1 - 1e-9)
    assert found == pytest.approx(dict.fromkeys(found, found["FELLENIUS"]), rel=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_moment_methods_agree_on_a_circle_without_friction(seed):
    problem = random_problem(seed, "circle").with_strata(phi=lambda _: 0.0)
    found = factors(problem, wedges=False)
    names = list(BY_MOMENTS)
    # Fellenius resolves a horizontal force along each base, and does not take its moment.
    if not (problem.kh or problem.section.crack.depth or problem.section.pond_depth):
        names += ["FELLENIUS", "MODIFIED_FELLENIUS"]
    assert [found[name] for name in names] == pytest.approx([found["BISHOP"]] * len(names), 1e-6)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("name", ["cohesion", "phi"])
def test_the_factor_rises_with_strength(seed, name):
    problem = random_problem(seed)
    table = [
        list(factors(problem.with_strata(**{name: lambda value, by=by: by * value})).values())
        for by in (0.5, 1, 1.01, 1.4)
    ]
    assert (np.diff(table, axis=0) > 0).all()


@pytest.mark.parametrize("seed", SEEDS)
def test_the_factor_is_in_proportion_to_the_whole_strength(seed):
    problem = random_problem(seed)
    stronger = problem.with_strata(
        cohesion=lambda c: 1.7 * c,
        phi=lambda phi: np.degrees(np.arctan(1.7 * np.tan(np.radians(phi)))),
    )
    expected = {name: 1.7 * factor for name, factor in factors(problem).items()}
    assert factors(stronger) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_shaking_and_pore_pressure_lower_the_factor(seed):
    problem = random_problem(seed).with_section(water=None, ru=0.1)
    before = np.array(list(factors(problem).values()))
    for worse in (problem._replace(kh=problem.kh + 0.05), problem.with_section(ru=0.2)):
        assert (np.array(list(factors(worse).values())) < before).all()


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("make", [random_problem, fitted_out])
def test_the_factor_settles_as_slices_are_added(make, seed):
    problem = make(seed)
    fine = factors(problem, wedges=False, count=3000)
    for count, within in ((49, 5e-3), (50, 5e-3), (201, 1e-3), (1000, 1e-4)):
        assert factors(problem, wedges=False, count=count) == pytest.approx(fine, rel=within)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_support_of_no_capacity_changes_nothing_and_a_stronger_one_helps(seed):
    problem = fitted_out(seed)
    supports = problem.section.supports
    none, idle, whole = (
        factors(problem.with_section(supports=some))
        for some in ([], [replace(s, capacity=0.0) for s in supports], supports)
    )
    assert idle == pytest.approx(none, rel=1e-9)
    assert all(whole[name] > none[name] for name in none)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_power_curve_with_b_of_1_is_a_straight_line(seed):
    problem = random_problem(seed) if seed % 4 else fitted_out(seed).with_strata(c_rate=lambda _: 0)
    strata = [
        replace(s, cohesion=None, phi=None, power=PowerCurve(tan, 1, s.cohesion / tan))
        for s in problem.section.strata
        for tan in [np.tan(np.radians(s.phi))]
    ]
    curved = factors(problem.with_section(strata=strata), wedges=False)
    assert curved == pytest.approx(factors(problem, wedges=False), rel=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_confined_line_under_the_ground_equals_the_same_line_as_a_table(seed):
    # Only a table saturates the soil, and fills a crack.
    problem = random_problem(seed).with_strata(gamma_sat=lambda _: None)
    problem = problem.with_section(water=None, ru=0.0, crack=TensionCrack())
    ground = problem.section.ground
    line = Profile([ground.start, ground.end], [0.8 * ground.z.max(), -1]).lower(
        ground.raised(-0.1)
    )
    expected = pytest.approx(factors(problem.with_section(water=line)), rel=1e-9)
    assert factors(problem.with_section(confined=line)) == expected
