import numpy as np
import pytest
from shapely.geometry import LineString, Polygon

from random_sections import random_problem
from reference import BACK_ANALYSIS, PUBLISHED, line, section_of, slip_points
from suberi.engine import Profile, Section, Stratum, TensionCrack
from suberi.engine.methods import Method, Solver
from suberi.engine.search import FactorObjective, search_wedges
from suberi.engine.search.wedge_search import MiddleFactor
from suberi.engine.section import Polylines, SlidingMass, place_slip
from suberi.engine.wedges import Bound, wedge_bounds
from suberi.engine.wedges.equilibrium import solve
from suberi.engine.wedges.interfaces import Medium, trial_interfaces

SLOPE = Section(line(BACK_ANALYSIS["yamagami-ueta"]["ground"]), [Stratum(17.64, 9.8, 10)])


def optimised(problem):
    return wedge_bounds(place_slip(problem.section, problem.slip), kh=problem.kh, optimise=True)


@pytest.mark.parametrize("seed", range(12))
def test_interfaces_stay_in_the_mass_do_not_cross_and_lower_f_med(seed):
    problem = random_problem(seed)
    found = optimised(problem)
    assert found.factors[1] < wedge_bounds(found.mass, kh=problem.kh).factors[1]
    assert found.roots[Bound.MED].margin[0] >= 0.1
    x, z, top_x = found.wedges.x[0], found.wedges.z[0], found.interfaces.top_x[0]
    assert (np.diff(top_x) >= 0).all()
    cover = found.mass.section.ground.between(x[0], x[-1])
    mass = Polygon([*zip(x, z), *zip(cover.x[::-1], cover.z[::-1])]).buffer(1e-4)
    for ends in zip(zip(x[1:], z[1:]), zip(top_x, found.interfaces.top_z[0])):
        assert mass.contains(LineString(ends))


@pytest.mark.parametrize("seed", range(6))
def test_no_pair_of_tops_on_a_fine_grid_is_better(seed):
    problem = random_problem(seed, "polyline").with_strata(phi=lambda _: 25.0)
    ends = problem.slip.x[[0, -1]]
    x = ends[0] + np.array([0, 0.3, 0.75, 1]) * np.diff(ends)
    found = optimised(problem._replace(slip=Profile(x, problem.slip.elevation(x))))
    grid = np.linspace(found.wedges.x[0, 0], found.wedges.x[0, -1], 90)
    tops = grid[np.column_stack(np.triu_indices(len(grid)))]
    wedges = found.wedges.take(np.zeros(len(tops), dtype=int))
    medium = Medium.of(found.mass.section, None, None, problem.kh)
    tried = trial_interfaces(medium, wedges, tops[..., None]).chosen(np.zeros(tops.shape, int))
    root = solve(wedges, tried, Bound.MED)
    best = root.factor[tried.inside.all(axis=1) & (root.margin > 0.2)].min()
    assert 0.99 * best < found.factors[1] < 1.001 * best


@pytest.mark.parametrize("seed", range(4))
def test_optimised_factors_do_not_depend_on_direction_place_or_scale(seed):
    problem = random_problem(seed)
    moved = optimised(problem.moved(scale=-3.1, dx=900, dz=1500))
    assert moved.factors[1] == pytest.approx(optimised(problem).factors[1], rel=1e-4)


@pytest.mark.parametrize("seed", range(4))
def test_optimised_wedges_under_water_are_buoyant_ones(seed):
    problem = random_problem(seed)._replace(kh=0.0).with_strata(gamma_sat=lambda _: None)
    problem = problem.with_section(water=None, ru=0.0, crack=TensionCrack())
    submerged = optimised(problem.with_section(water=line([(-500, 90), (500, 90)])))
    buoyant = optimised(problem.with_strata(gamma=lambda gamma: gamma - 9.81))
    assert submerged.factors == pytest.approx(buoyant.factors, rel=1e-4, nan_ok=True)


def test_a_slip_that_holds_a_weaker_one_says_so_and_stays_above_the_slopes_minimum():
    # The long buried toe could stay behind, with the slope sliding out along an interface.
    slip = line([(6.8, 10), (11.3, 5.6), (14, 4.5), (19, 4.3), (20, 1), (36, 1), (40, 5)])
    found = wedge_bounds(place_slip(SLOPE, slip), optimise=True)
    assert found.factors[1] > 1.325 and found.roots[Bound.MED].margin[0] >= 0.1
    assert any("weaker than the whole" in warning for warning in found.warnings)


@pytest.mark.parametrize("optimise", [False, True])
def test_a_batch_of_unlike_surfaces_equals_each_alone(optimise):
    section = section_of(PUBLISHED["acads-1c"]).mirrored
    x = [[-60, -50, -40, -30], [-52, -48, -48, -44], [-58, -52, -36, -24], [-56, -50, -44, -38]]
    z = [[35, 27, 24, 25], [35, 32, 32, 32], [35, 26, 22, 25], [35, 33, 31, 29]]
    surfaces = Polylines.through(x, z)
    objective = MiddleFactor(FactorObjective(Solver(Method.JANBU_SIMPLIFIED), kh=0.1), optimise)
    together = objective(section, surfaces)
    for row, value in enumerate(together):
        alone = wedge_bounds(SlidingMass(section, surfaces.take([row])), kh=0.1, optimise=optimise)
        assert value == pytest.approx(alone.factors[1], rel=3e-3 if optimise else 1e-7)


def test_the_search_for_f_med_closes_on_prandtls_exact_factor_from_above():
    found = search_wedges(section_of(PUBLISHED["chen-shao-prandtl"]), Bound.MED, optimise=True)
    assert 0.9999 < wedge_bounds(found.mass, optimise=True).factors[1] < 1.01


def test_many_close_interfaces_reach_the_optimum_of_fewer():
    case = PUBLISHED["fk1977-5"]
    mass = place_slip(section_of(case), line(slip_points(case)))
    few, many = (wedge_bounds(mass, slices=count, optimise=True) for count in (50, 5000))
    assert many.count == 200
    assert many.factors[1] == pytest.approx(few.factors[1], rel=1e-3)
