"""One pair of strengths for the whole slip."""

from dataclasses import replace

import numpy as np
import pytest
import round_trip

from reference import BACK_ANALYSIS, arc, line
from suberi.engine import (
    CaseError,
    InputError,
    Method,
    Procedure,
    Profile,
    Section,
    Stratum,
    StripLoad,
    TensionCrack,
    back_analyse,
    safety_factor,
)
from suberi.engine.back_analysis.analysis import analyse
from suberi.engine.back_analysis.problem import Observation, Settings
from suberi.engine.methods import Solver
from suberi.engine.section import place_slip

CASE = BACK_ANALYSIS["yamagami-ueta"]
GROUND, SLIP, F0 = line(CASE["ground"]), line(CASE["slip"]), CASE["f0"]
SLOPE = Section(GROUND, [Stratum(CASE["gamma"])])
WET = replace(SLOPE, water=line([(-10, 8), (10, 7.5), (20, 4.8), (40, 4.8)]))
LOW_WATER = line([(-10, 7), (10, 6.5), (20, 3.5), (40, 3.5)])
BY_SHAPE = (Procedure.FIXED_ENDS, Procedure.TRANSLATION, Procedure.OPTIMISATION)


def tolerances(procedure):
    return (0.1, 1.0) if procedure is Procedure.TRANSLATION else (0.02, 0.3)


def sagged(factor):
    chord = np.interp(SLIP.x, SLIP.x[[0, -1]], SLIP.z[[0, -1]])
    return Profile(SLIP.x, chord + factor * (SLIP.z - chord))


def bowl(start, end, sag, ground=GROUND):
    along = np.linspace(0, 1, 15)
    chord = np.interp(along, [0, 1], ground.elevation([start, end]))
    return Profile(start + along * (end - start), chord - 4 * sag * along * (1 - along))


def status_of(*arguments, **options):
    with pytest.raises(CaseError) as caught:
        back_analyse(*arguments, **options)
    return caught.value.status, caught.value.message


def fellenius_sums(centre_x, centre_z, radius):
    """Arc length, ΣW cos α and ΣW sin α on the papers' slope, by thin slices; inputs broadcast."""
    x = np.linspace(0, 30, 1501)
    across = (x - np.asarray(centre_x)[..., None]) / np.asarray(radius)[..., None]
    cos = np.sqrt(np.maximum(1 - across**2, 1e-12))
    depth = (
        GROUND.elevation(x) - np.asarray(centre_z)[..., None] + np.asarray(radius)[..., None] * cos
    )
    soil = (depth > 0) & (np.abs(across) < 1)
    weight = CASE["gamma"] * depth * soil * 0.02
    return (soil * 0.02 / cos).sum(-1), (weight * cos).sum(-1), -(weight * across).sum(-1)


@pytest.fixture(scope="module")
def fellenius_circle():
    true = Section(GROUND, [Stratum(CASE["gamma"], 9.8, 10)])
    slip, factor = round_trip.critical_slip(true, Solver(Method.FELLENIUS), polyline=False)
    assert factor == pytest.approx(1.275, abs=1e-3)
    return slip


@pytest.mark.parametrize("procedure", BY_SHAPE)
@pytest.mark.parametrize("mirrored", [False, True])
def test_the_critical_polyline_gives_the_papers_strengths(procedure, mirrored):
    section, slip = (SLOPE.mirrored, SLIP.mirrored()) if mirrored else (SLOPE, SLIP)
    found, (share, angle) = (
        back_analyse(section, slip, f0=F0, procedure=procedure),
        tolerances(procedure),
    )
    assert found.cohesion == pytest.approx(9.8, rel=share)
    assert found.phi == pytest.approx(10, abs=angle)
    assert found.c_max == pytest.approx(16.8, abs=0.05)
    assert np.tan(np.radians(found.phi_max)) == pytest.approx(0.4226, abs=2e-4)


@pytest.mark.parametrize("procedure", BY_SHAPE)
def test_the_critical_circle_gives_the_papers_strengths(fellenius_circle, procedure):
    options = {"f0": 1.275, "method": Method.FELLENIUS, "procedure": procedure}
    found, (share, angle) = back_analyse(SLOPE, fellenius_circle, **options), tolerances(procedure)
    assert found.cohesion == pytest.approx(9.8, rel=share)
    assert found.phi == pytest.approx(10, abs=angle)


def test_the_trials_cross_f0_where_a_separate_solver_says_and_bound_the_answer():
    (found,) = analyse(Settings(Solver()), [Observation(place_slip(SLOPE, SLIP), F0)])
    betas, crossings, _, low, high, *_ = found.estimate.trials.table(found.estimate.curve).T
    expected = np.array([6.90, 7.89, 8.87, 10.69, 11.52, 12.28])
    assert betas == pytest.approx([-0.3, -0.2, -0.1, 0.1, 0.2, 0.3])
    assert crossings == pytest.approx(expected, abs=0.01)
    assert low == pytest.approx(np.where(betas < 0, expected, 0), abs=0.01)
    assert high == pytest.approx(np.where(betas < 0, 16.83, expected), abs=0.01)


@pytest.mark.parametrize("steps", [[0.05], [-0.02, 0.02, 0.04], [0.1, 0.25, 0.4]])
def test_the_answer_hardly_depends_on_beta(steps):
    assert back_analyse(SLOPE, SLIP, f0=F0, steps=steps).cohesion == pytest.approx(9.8, rel=0.01)


@pytest.mark.parametrize("steps", [[], [0], [1.5], [float("nan")]])
def test_impossible_beta_is_refused(steps):
    with pytest.raises(InputError, match="β"):
        back_analyse(SLOPE, SLIP, steps=steps)


def test_the_conventional_answers_follow_felleniuss_formula(fellenius_circle):
    circle = place_slip(SLOPE, fellenius_circle).surface
    length, normal, driving = fellenius_sums(
        circle.centre_x[0], circle.centre_z[0], circle.radius[0]
    )
    options = {"f0": 1.1, "method": Method.FELLENIUS}
    by_c = back_analyse(SLOPE, fellenius_circle, procedure=3, cohesion=6, **options)
    by_phi = back_analyse(SLOPE, fellenius_circle, procedure=4, phi=12, **options)
    assert (by_c.cohesion, by_phi.phi, by_c.quality) == (6, 12, "assumed")
    tan_phi = (1.1 * driving - 6 * length) / normal
    assert np.tan(np.radians(by_c.phi)) == pytest.approx(tan_phi, rel=3e-3)
    cohesion = (1.1 * driving - normal * np.tan(np.radians(12))) / length
    assert by_phi.cohesion == pytest.approx(cohesion, rel=3e-3)
    assert by_c.c_max == pytest.approx(1.1 * driving / length, rel=3e-3)


@pytest.mark.parametrize(("scale", "cohesion"), [(1, 5), (3, 3 * 3.819), (10, 25)])
def test_the_thickness_rule_is_kept_between_its_limits(scale, cohesion):
    ground, slip = (Profile(scale * each.x, scale * each.z) for each in (GROUND, SLIP))
    found = back_analyse(replace(SLOPE, ground=ground), slip, procedure=Procedure.GIVEN_COHESION)
    assert found.cohesion == pytest.approx(cohesion, abs=1e-3)
    assert "thickness" in found.warnings[0]


@pytest.mark.parametrize("given", [{"procedure": 3, "cohesion": 17}, {"procedure": 4, "phi": 23}])
def test_an_assumption_beyond_the_curve_is_refused_with_its_limit(given):
    status, message = status_of(SLOPE, SLIP, f0=F0, **given)
    assert status == "beyond_curve" and ("16.83" in message or "22.91" in message)


@pytest.mark.parametrize("given", [{"cohesion": 5}, {"phi": 5}, {"procedure": 4}])
def test_an_assumption_is_never_ignored_or_made_up(given):
    with pytest.raises(InputError, match="GIVEN_"):
        back_analyse(SLOPE, SLIP, **given)


@pytest.mark.parametrize("method", Method)
def test_every_method_and_procedure_with_water_a_load_a_crack_and_shaking(method):
    # Under water Fellenius's critical circle stands upright; that case has its own test.
    water = None if method is Method.FELLENIUS else LOW_WATER
    section = replace(SLOPE, water=water, loads=[StripLoad(5, 10, 10)], crack=TensionCrack(0.5, 1))
    true = replace(section, strata=[Stratum(CASE["gamma"], 9, 20)])
    slip, f0 = round_trip.critical_slip(true, Solver(method), polyline=False, kh=0.05)
    options = {"method": method, "kh": 0.05}
    for procedure, given in ((0, {}), (2, {}), (3, {"cohesion": 9}), (4, {"phi": 20})):
        found = back_analyse(section, slip, f0=f0, procedure=procedure, **options, **given)
        assert found.cohesion == pytest.approx(9, rel=0.05)
        for cohesion, phi in ((found.cohesion, found.phi), (found.c_max, 0), (0, found.phi_max)):
            check = safety_factor(section, slip, cohesion=cohesion, phi=phi, **options)
            assert check.factor == pytest.approx(f0, abs=1e-6)


@pytest.mark.parametrize("method", Method)
def test_translation_serves_every_method_on_the_papers_slope(method):
    true = Section(GROUND, [Stratum(CASE["gamma"], 9.8, 10)])
    slip, f0 = round_trip.critical_slip(true, Solver(method), polyline=method.is_rigorous)
    found = back_analyse(SLOPE, slip, f0=f0, method=method, procedure=Procedure.TRANSLATION)
    assert found.cohesion == pytest.approx(9.8, rel=0.1) and found.phi == pytest.approx(10, abs=1)


@pytest.mark.parametrize(("factor", "negative"), [(0.15, "c would have"), (1.7, "φ would have")])
def test_a_slip_that_is_critical_for_no_strengths_gets_a_status(factor, negative):
    status, message = status_of(SLOPE, sagged(factor))
    assert status == "not_critical" and negative in message and "Given cohesion" in message


@pytest.mark.parametrize("procedure", BY_SHAPE)
def test_no_procedure_answers_a_slip_that_is_far_too_shallow(procedure):
    assert status_of(SLOPE, bowl(4, 20, 0.6), procedure=procedure)[0] in (
        "not_critical",
        "not_smooth",
    )


def test_an_optimisation_that_runs_out_of_solutions_gets_a_status():
    status, _ = status_of(SLOPE, sagged(2.2), procedure=Procedure.OPTIMISATION)
    assert status in ("not_critical", "no_trials")


@pytest.mark.parametrize("strength", [(1.0, 30), (25, 1.0)])
def test_an_answer_near_an_end_of_the_curve_is_found(strength):
    true = Section(GROUND, [Stratum(18, *strength)])
    slip, factor = round_trip.critical_slip(true, Solver(Method.BISHOP), polyline=False)
    found = back_analyse(replace(true, strata=[Stratum(18)]), slip, f0=factor, method=3)
    assert found.cohesion == pytest.approx(strength[0], rel=0.05)
    assert found.phi == pytest.approx(strength[1], abs=0.5)


@pytest.mark.parametrize("procedure", BY_SHAPE)
@pytest.mark.parametrize("vertices", [2, 9])
def test_a_plane_determines_nothing(procedure, vertices):
    plane = Profile(np.linspace(4, 20, vertices), np.linspace(10, 5, vertices))
    assert status_of(SLOPE, plane, procedure=procedure)[0] == "undetermined"
    found = back_analyse(SLOPE, plane, procedure=Procedure.GIVEN_COHESION, cohesion=0)
    assert np.tan(np.radians(found.phi)) == pytest.approx(5 / 16)


def test_translation_fails_on_uneven_ground_where_fixed_ends_do_not():
    x = np.linspace(-10, 40, 251)
    ground = Profile(x, GROUND.elevation(x) + 0.35 * np.sin(1.9 * x))
    section, slip = replace(SLOPE, ground=ground), bowl(6.5, 21, 2.6, ground)
    status, message = status_of(section, slip, procedure=Procedure.TRANSLATION)
    assert status == "not_smooth" and "fixed end points" in message
    assert 0 < back_analyse(section, slip).cohesion < 16


def test_trials_that_would_leave_the_ground_are_drawn_closer_or_left_out():
    ditch = line([(-10, 10), (10, 10), (15, 7.5), (16, 4.15), (17, 6.5), (20, 5), (40, 5)])
    seen = Observation(place_slip(replace(SLOPE, ground=ditch), SLIP), 1.0)
    trials = analyse(Settings(Solver()), [seen])[0].estimate.trials
    depth = 4.15 - trials.surfaces.elevation(np.full((6, 1), 16.0))[:, 0]
    assert trials.drawn_closer and not trials.stands.all()
    assert (depth[trials.stands] > -0.04).all() and np.isnan(trials.ratios[~trials.stands]).all()


def test_a_slip_of_the_wrong_shape_is_answered_with_a_warning():
    found = back_analyse(SLOPE, line([(6.8, 10), (15, 4.5), (20.3, 5)]))
    assert found.quality == "poor" and "another shape" in found.warnings[0]


def test_a_circle_that_is_upright_at_its_crown_is_bounded_on_one_side_only():
    section = replace(SLOPE, water=LOW_WATER, loads=[StripLoad(5, 10, 10)])
    found = back_analyse(section, line(arc(16.5, 10, 11.5)), method=Method.FELLENIUS, kh=0.05)
    assert found.quality == "poor" and "one side only" in found.warnings[0]


def test_bishops_translated_trials_are_circles_through_the_same_ends(fellenius_circle):
    mass = place_slip(SLOPE, fellenius_circle)
    settings = Settings(Solver(Method.BISHOP), Procedure.TRANSLATION)
    circles = analyse(settings, [Observation(mass, 1.0)])[0].estimate.trials.surfaces
    x = np.linspace(mass.surface.start, mass.surface.end, 101, axis=1)
    deeper = mass.surface.elevation(x) - circles.elevation(x)
    assert deeper[:, [0, -1]] == pytest.approx(0, abs=1e-9)
    assert deeper[:, 50] == pytest.approx([-0.6, -0.4, -0.2, 0.2, 0.4, 0.6], rel=0.15)


def test_bishop_needs_a_circle():
    assert status_of(SLOPE, SLIP, method=Method.BISHOP)[0] == "not_a_circle"


def test_a_batch_gives_what_its_slips_give_alone():
    cases = [(SLOPE, SLIP, 1.0), (WET.mirrored, SLIP.mirrored(), 0.95), (WET, sagged(1.1), 1.2)]
    seen = [Observation(place_slip(section, slip), f0) for section, slip, f0 in cases]
    seen.insert(1, Observation(place_slip(SLOPE, sagged(0.15)), 1.0))
    together = analyse(Settings(Solver()), seen)
    assert together.pop(1).estimate.error.status == "not_critical"
    for found, (section, slip, f0) in zip(together, cases):
        alone = back_analyse(section, slip, f0=f0)
        assert found.answer.cohesions[0] == pytest.approx(alone.cohesion, rel=1e-6)


@pytest.fixture(scope="module")
def slides():
    return [round_trip.slide(number) for number in range(round_trip.SLOPES)]


@pytest.mark.parametrize("procedure", [Procedure.FIXED_ENDS, Procedure.OPTIMISATION])
def test_nine_in_ten_slopes_come_back_and_the_rest_are_flagged(slides, procedure):
    outcomes = [round_trip.recover(slide, procedure) for slide in slides]
    assert np.mean([each.recovered for each in outcomes]) >= 0.9
    assert all(each.recovered or each.flagged for each in outcomes)
    assert np.mean([each.flagged for each in outcomes]) < 0.5
