from dataclasses import replace

import numpy as np
import pytest
from random_slopes import brute_force, random_section

from reference import PUBLISHED, section_of
from suberi.engine import (
    CaseError,
    InputError,
    Method,
    Profile,
    Section,
    Shape,
    Stratum,
    StripLoad,
    TensionCrack,
    critical_surface,
    safety_factor,
)
from suberi.engine.methods import Solver
from suberi.engine.search import FactorObjective, Limits, search_circles, search_polylines
from suberi.engine.section import Polylines

GROUND = Profile([0, 30, 45, 75], [10, 10, 0, 0])
SOIL = [Stratum(20, 10, 25)]
SLOPE = Section(GROUND, SOIL)
BISHOP = FactorObjective(Solver(Method.BISHOP))
both_shapes = pytest.mark.parametrize("shape", Shape)


def face(angle, cohesion, phi):
    """10 m high, of unit weight 20."""
    run = round(10 / np.tan(np.radians(angle)), 9)
    return Section(
        Profile([0, 30, 30 + run, 60 + run], [10, 10, 0, 0]), [Stratum(20, cohesion, phi)]
    )


def tan(degrees):
    return np.tan(np.radians(degrees))


def depths(section, points):
    x = np.union1d(np.linspace(points[0, 0], points[-1, 0], 2001), points[:, 0])
    return section.ground.elevation(x) - Profile.from_points(points).elevation(x)


@pytest.mark.parametrize("method", [Method.BISHOP, Method.SPENCER, Method.FELLENIUS])
@pytest.mark.parametrize(("angle", "number"), [(90, 0.261), (75, 0.219), (60, 0.191)])
def test_taylors_stability_numbers(angle, number, method):
    found = critical_surface(face(angle, number * 200, 0), method=method, base_level=-2)
    assert found.factor == pytest.approx(1, rel=0.004)


def test_a_strip_load_on_level_clay_fails_on_felleniuss_circle():
    section = Section(
        Profile([0, 50], [0, 0]), [Stratum(20, 10, 0)], loads=[StripLoad(20, 24, 55.2)]
    )
    assert critical_surface(section, method=Method.BISHOP).factor == pytest.approx(1, rel=0.003)


def test_polylines_in_a_vertical_cut_find_the_plane_at_45_degrees():
    found = critical_surface(face(90, 50, 0), shape=Shape.POLYLINE, method=Method.JANBU_SIMPLIFIED)
    assert found.factor == pytest.approx(4 * 50 / 200, rel=0.002)
    assert found.points[0] == pytest.approx([20, 10], abs=0.3)


@both_shapes
def test_without_cohesion_the_answer_is_the_infinite_slope_and_says_so(shape):
    found = critical_surface(face(30, 0, 35), shape=shape)
    assert found.factor == pytest.approx(tan(35) / tan(30), rel=0.002)
    assert found.found.limits_met == ("shallow",) and "minimum depth" in found.warnings[0]


def test_spencer_finds_the_circles_in_tension_on_a_steep_face_and_warns_of_the_unsolved():
    case = PUBLISHED["baker-planar"]
    found = critical_surface(section_of(case), method=Method.SPENCER)
    assert 1.15 < found.factor < case["published"]["janbu"]  # which is the critical plane's
    assert "no solution on some worse circles" in found.warnings[0]


@both_shapes
def test_the_root_of_the_answer_outlasts_other_slices(shape):
    section = face(60, 20, 25)
    found = critical_surface(section, shape=shape, slices=25)
    for slices in (40, 500):
        again = safety_factor(section, Profile.from_points(found.points), slices=slices)
        assert again.factor == pytest.approx(found.factor, rel=0.005)


def test_the_false_root_is_no_trial_value():
    section = section_of(PUBLISHED["yamagami-ueta-noncirc"]).mirrored
    notched = Polylines.through([-17.325, -12, -8, -2.411], [10, 5, 0.025, 5])
    assert not FactorObjective(Solver(Method.SPENCER))(section, notched)[0] < 1.7


def test_side_shear_that_tilts_uphill_is_not_exploited():
    section = face(60, 38.2, 0)
    found = critical_surface(section, shape=Shape.POLYLINE, method=Method.SPENCER, base_level=-5)
    level = safety_factor(
        section, Profile.from_points(found.points), method=Method.JANBU_SIMPLIFIED
    )
    assert found.factor >= level.factor - 1e-6


def test_fellenius_is_not_led_to_a_shape_that_cannot_slide():
    section = replace(face(45, 12, 30), ru=0.5)
    circle, polyline = (
        critical_surface(section, shape=shape, method=Method.FELLENIUS).factor for shape in Shape
    )
    assert 0.9 * circle < polyline <= circle


@pytest.mark.parametrize("seed", [5, 46, 88, 105])
def test_brute_force_finds_no_worse_circle(seed):
    section, base_level, kh = random_section(seed)
    objective = replace(BISHOP, kh=kh, slices=25)
    found = search_circles(section, objective, Limits(min_depth=0.5, base_level=base_level))
    assert found.value <= 1.001 * brute_force(section, objective, base_level, 0.5, 15_000)


def test_a_small_cut_in_a_long_hillside_is_found():
    hill = Section(Profile([0, 700, 701, 2000], [100, 53, 50, 0]), [Stratum(19, 6, 28)])
    alone = replace(hill, ground=hill.ground.between(690, 710))
    found = search_circles(hill, BISHOP)
    assert found.value <= brute_force(alone, BISHOP, -np.inf, 0, 15_000)
    assert found.mass.surface.end == pytest.approx([701])


@both_shapes
def test_the_steeper_side_of_an_embankment_fails_whichever_way_it_is_drawn(shape):
    bank = Section(Profile([0, 20, 45, 60, 72, 90], [0, 0, 10, 10, 0, 0]), SOIL)
    drawn, again, turned = (critical_surface(s, shape=shape) for s in (bank, bank, bank.mirrored))
    assert drawn.points[-1] == pytest.approx([72, 0], abs=0.3)
    assert (drawn.points == again.points).all()
    assert turned.points * [-1, 1] == pytest.approx(drawn.points, abs=1e-6)


def test_rough_ground_of_many_vertices_gives_the_factor_of_its_sketch():
    x = np.linspace(0, 75, 2001)
    rough = Profile(x, GROUND.elevation(x) + np.random.RandomState(0).normal(0, 0.01, len(x)))
    found, sketch = (search_circles(Section(line, SOIL), BISHOP) for line in (rough, GROUND))
    assert found.value == pytest.approx(sketch.value, rel=0.004)


def test_polylines_follow_a_thin_wavy_seam():
    x = np.linspace(0, 75, 16)
    top = Profile(x, np.linspace(7, -3, 16) + 0.3 * np.sin(0.26 * x))
    seam = [Stratum(20, 25, 30), Stratum(20, 3, 10, top), Stratum(20, 50, 35, top.raised(-0.05))]
    section = Section(GROUND, seam)
    found = critical_surface(section, shape=Shape.POLYLINE, min_depth=2)
    middle = top.raised(-0.025).between(28, 43.7)
    by_eye = safety_factor(section, Profile([23, *middle.x], [10, *middle.z]))
    assert found.factor <= by_eye.factor < 0.9 * critical_surface(section, min_depth=2).factor
    along = np.linspace(33, 43, 50)
    below_top = top.elevation(along) - Profile.from_points(found.points).elevation(along)
    assert (np.abs(below_top - 0.025) < 0.027).all()


@both_shapes
@pytest.mark.parametrize(
    ("limit", "code", "measure", "value"),
    [
        ({"entry_range": (20, 5)}, "entry", lambda points: points[0, 0], 20),
        ({"exit_range": (35, 40)}, "exit", lambda points: points[-1, 0], 40),
        ({"min_depth": 7}, "min_depth", lambda points: depths(SLOPE, points).max(), 7),
        ({"base_level": 4}, "base_level", lambda points: points[:, 1].min(), 4),
    ],
)
def test_a_limit_that_binds_is_met_exactly_and_named(limit, code, measure, value, shape):
    found = critical_surface(SLOPE, shape=shape, method=Method.JANBU_SIMPLIFIED, **limit)
    assert measure(found.points) == pytest.approx(value, abs=0.01)
    assert found.found.limits_met == (code,) and any("worse" in text for text in found.warnings)
    assert depths(SLOPE, found.points).min() > -1e-6


def test_limits_that_do_not_bind_change_nothing():
    limits = Limits(entry=(10, 33), exit=(40, 60), min_depth=1, base_level=-5)
    free, held = search_circles(SLOPE, BISHOP), search_circles(SLOPE, BISHOP, limits)
    assert held.value == pytest.approx(free.value, rel=1e-4) and not held.limits_met


def test_a_surface_at_the_end_of_the_section_is_named():
    found = search_circles(Section(Profile([0, 50], [20, 0]), SOIL), BISHOP)
    assert found.limits_met == ("section_end",)


@both_shapes
@pytest.mark.parametrize("water", [0, 1])
def test_the_crown_is_a_crack_of_the_given_depth(shape, water):
    section = replace(SLOPE, crack=TensionCrack(2, water))
    found = critical_surface(section, shape=shape)
    assert found.points[0] - found.points[1] == pytest.approx([0, 2], abs=1e-3)
    again = safety_factor(section, Profile.from_points(found.points))
    assert again.factor == pytest.approx(found.factor, rel=1e-5)


def test_a_full_crack_behind_a_ponded_toe_is_read_back_when_the_slope_faces_left():
    section, _, kh = random_section(206)
    section = replace(section, crack=TensionCrack(1.7, 1))
    found = critical_surface(section, method=Method.BISHOP, kh=kh)
    again = safety_factor(section, Profile.from_points(found.points), method=Method.BISHOP, kh=kh)
    assert again.factor == pytest.approx(found.factor, rel=1e-4)


def test_an_upright_crown_is_not_read_back_as_a_crack():
    section = Section(Profile([0, 10, 11, 20], [3, 3, 0, 0]), [Stratum(19, 6, 28)])
    points = critical_surface(section, method=Method.BISHOP).points
    assert points[1, 0] > points[0, 0]


def test_the_greatest_restraint_is_that_of_brute_force_and_not_of_the_lowest_factor():
    lowest = critical_surface(SLOPE, method=Method.BISHOP)
    found = critical_surface(SLOPE, method=Method.BISHOP, planned_factor=1.8)
    most = -brute_force(SLOPE, replace(BISHOP, planned_factor=1.8), -np.inf, 0, 15_000)
    assert found.restraint(1.8) == pytest.approx(most, rel=0.003)
    assert found.restraint(1.8) > 1.05 * lowest.restraint(1.8) and found.factor > lowest.factor


def test_where_no_restraint_is_needed_the_lowest_factor_is_given():
    found = critical_surface(SLOPE, method=Method.BISHOP, planned_factor=1.1)
    assert found.factor == search_circles(SLOPE, BISHOP).value and found.restraint(1.1) == 0
    assert "No surface needs restraint" in found.warnings[0]


@pytest.mark.parametrize("level", [-4, 5])
def test_a_circle_can_be_made_to_touch_a_line(level):
    found = search_circles(SLOPE, BISHOP, touching=Profile([0, 75], [level, level]))
    assert found.mass.outline()[1].min() == pytest.approx(level, abs=0.01)


def test_an_objective_of_ones_own_sees_only_polylines():
    def off_target(section, surfaces):
        assert isinstance(surfaces, Polylines)
        return 1 + (surfaces.start - 22) ** 2 + (surfaces.end - 50) ** 2

    found = search_polylines(SLOPE, off_target, circle_objective=BISHOP)
    assert found.mass.outline()[0][[0, -1]] == pytest.approx([22, 50], abs=0.1)


def test_many_slices_serve_the_answer():
    found = critical_surface(SLOPE, slices=400)
    assert found.stability.slices.count >= 400
    assert found.factor == pytest.approx(critical_surface(SLOPE).factor, rel=1e-3)


@both_shapes
@pytest.mark.parametrize(
    ("section", "settings", "status", "words"),
    [
        (Section(Profile([0, 50], [3, 3]), SOIL), {}, "no_surface", "ground slopes"),
        (SLOPE, {"cohesion": 0, "phi": 0}, "no_surface", "strength"),
        (SLOPE, {"base_level": 40}, "no_surface", "base level"),
        (SLOPE, {"min_depth": 250}, "no_surface", "minimum depth"),
        (SLOPE, {"entry_range": (150, 160)}, "no_surface", "on the section"),
        (SLOPE, {"entry_range": (50, 60), "exit_range": (0, 20)}, "no_surface", "uphill"),
        (SLOPE, {"min_depth": -1}, "bad_value", "minimum depth"),
        (SLOPE, {"base_level": np.nan}, "bad_value", "not a number"),
        (SLOPE, {"phi": 95}, "bad_value", "phi"),
        (Section(GROUND, [*SOIL, Stratum(20, top=GROUND.raised(-3))]), {}, "no_strength", "2"),
    ],
)
def test_what_cannot_be_searched_says_why(section, settings, status, words, shape):
    with pytest.raises(CaseError, match=words) as raised:
        critical_surface(section, shape=shape, **settings)
    assert raised.value.status == status


def test_bishop_refuses_polylines():
    with pytest.raises(InputError, match="needs a circle"):
        critical_surface(SLOPE, shape=Shape.POLYLINE, method=Method.BISHOP)


def test_a_floor_on_which_no_block_fits_leaves_the_other_starts():
    x = np.arange(0.0, 121)
    ground = Profile(x, np.interp(x, (40, 70), (115, 100)) + 0.1 * np.sin(2 * x))
    soil, deep = Stratum(18, 10, 25), Stratum(20, 50, 35, top=Profile([0, 120], [-200, -200]))
    objective, limits = FactorObjective(Solver(Method.SPENCER)), Limits((25, 40), (65, 80))
    plain, layered = (
        search_polylines(Section(ground, strata), objective, limits).value
        for strata in ((soil,), (soil, deep))
    )
    assert layered == pytest.approx(plain, rel=0.005)
