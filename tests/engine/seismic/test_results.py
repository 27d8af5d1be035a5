from dataclasses import replace

import numpy as np
import pytest

from reference import PUBLISHED, line, section_of, slip_points
from suberi.engine import Method, Section, Stratum, safety_factor
from suberi.engine.report.seismic_batch import distribution_blocks
from suberi.engine.section import Slices, place_slip
from suberi.engine.seismic.assessment import KnownStrength
from suberi.engine.seismic.outcomes import Note, SeismicStatus, note_texts
from suberi.engine.seismic.results import result_names, seismic_results
from suberi.engine.seismic.shaking import Scenario, Shaking

DIP = np.degrees(np.arctan(0.25))
SLOPE = Section(line([(0, 10), (40, 10), (50, 0), (60, 0)]), [Stratum(18)])
PLANE = line([(10, 10), (50, 0)])
WEDGE = place_slip(SLOPE, PLANE).slices()
CASE = PUBLISHED["fk1977-5"]
CIRCLE = place_slip(section_of(CASE), line(slip_points(CASE))).slices()


def check(slices, pga, known=None, *, ks=None, magnitude=None, model=0, **options):
    scenarios = [Scenario(value, ks, magnitude) for value in np.atleast_1d(pga)]
    shaking, origin = Shaking(scenarios, model=model), np.zeros(len(slices))
    return seismic_results(slices, shaking, shaking.at(origin, origin, ""), known, **options)


def yielding_at(ky):
    return KnownStrength(phi_p=DIP + np.degrees(np.arctan(ky)))


@pytest.mark.parametrize("by_slice", [False, True])
def test_known_c_and_phi_give_the_factors_of_fellenius(by_slice):
    found = check(CIRCLE, 400, KnownStrength(cohesion=600, phi=20), by_slice=by_slice).values
    slip, options = line(slip_points(CASE)), {"cohesion": 600, "phi": 20, "kh": found["ks"][0]}
    other = safety_factor(section_of(CASE), slip, method=Method.FELLENIUS, **options)
    assert found["fs_seis"] == pytest.approx(other.factor)
    assert found["ky"] == pytest.approx(other.yield_coefficient, abs=1e-6)
    assert (found["c_conv"], found["phi_conv"]) == pytest.approx((600, 20))


@pytest.mark.parametrize("by_slice", [False, True])
@pytest.mark.parametrize(
    "known", [KnownStrength(35), KnownStrength(factor=2, cohesion=300), KnownStrength(factor=1.2)]
)
def test_the_pga_that_brings_failure_gives_a_factor_of_one(known, by_slice):
    pga = check(CIRCLE, 400, known, by_slice=by_slice).values["pga_fail"]
    assert check(CIRCLE, pga, known, by_slice=by_slice).values["fs_seis"] == pytest.approx(1)


def test_the_slice_form_is_an_angle_for_each_slice_at_the_limit():
    found = check(CIRCLE, 400, KnownStrength(cohesion=100), by_slice=True).values
    weight, length, dip = CIRCLE.weight, CIRCLE.base_length, np.radians(CIRCLE.base_angle)
    at_rest = weight * np.cos(dip) - CIRCLE.pore_pressure * length
    shaken = at_rest - found["ks"] * weight * np.sin(dip)
    tan_phi = np.tan(np.radians(found["phi_lim"]))
    secant = tan_phi + 100 * length / shaken
    has_angle = (shaken > 0) & (secant < np.tan(np.radians(80)))
    resisting = np.where(has_angle, at_rest * secant, 100 * length + at_rest * tan_phi)
    assert found["fs_lim"] == pytest.approx(resisting.sum() / (weight * np.sin(dip)).sum())


def test_no_shaking_at_all_leaves_the_slope_as_it_stands():
    found = check(WEDGE, 0, KnownStrength(factor=1.5))
    wanted = {"ks": 0, "phi_p_lim": DIP, "fs_lim": 1, "fs_seis": 1.5, "disp_cm": 0, "disp_hi": 0}
    assert {name: found.values[name][0] for name in wanted} == pytest.approx(wanted)
    assert not found.status and not found.notes


@pytest.mark.parametrize(
    ("arguments", "note", "empty"),
    [
        ({"known": KnownStrength()}, Note.NO_STRENGTH, "fs"),
        ({"known": KnownStrength(factor=1)}, Note.FAILS_AT_REST, "disp_cm"),
        ({"known": KnownStrength(factor=0.98)}, Note.FAILS_AT_REST, "disp_hi"),
        ({"known": KnownStrength(30), "input_angle": 80}, Note.NEVER_YIELDS, "pga_fail"),
        ({"known": KnownStrength(30, phi=35)}, Note.NO_CONVERSION, "c_conv"),
        ({"known": KnownStrength(20, cohesion=28)}, Note.NO_CONVERSION, "phi_conv"),
        ({"known": KnownStrength(cohesion=50, phi=9)}, Note.NO_LIMIT_CONVERSION, "phi_lim"),
        ({"pga": [400, np.nan]}, Note.SCENARIO_UNSOLVED, "phiplim_2"),
        ({"known": KnownStrength(30), "pga": None, "ks": 0.2}, Note.NO_PGA, "disp_cm"),
        (
            {"known": KnownStrength(30), "model": 1, "magnitude": np.nan},
            Note.NO_MAGNITUDE,
            "disp_cm",
        ),
        ({"known": yielding_at(0.04)}, Note.SMALL_KY, None),
        ({"known": KnownStrength(30), "model": 2, "magnitude": 9}, Note.UNFITTED_MAGNITUDE, None),
        ({"known": yielding_at(0.2), "pga": 205}, Note.PAST_THE_STEP, None),
        ({"pga": 4000}, Note.VIOLENT, None),
    ],
)
def test_an_empty_or_doubtful_result_has_its_note(arguments, note, empty):
    found = check(WEDGE, **{"pga": 400, **arguments})
    assert not found.status and found.notes == note and len(note_texts(found.notes[0])) == 1
    assert empty is None or np.isnan(found.values[empty])


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ({"pga": np.nan}, "no_shaking"),
        ({"pga": -1}, "bad_value"),
        ({"pga": np.inf}, "bad_value"),
        ({"ks": 4}, "bad_value"),
        ({"magnitude": 69}, "bad_value"),
        ({"input_angle": 120}, "bad_value"),
        ({"known": KnownStrength(95)}, "bad_value"),
        ({"known": KnownStrength(factor=0)}, "bad_value"),
        ({"known": KnownStrength(cohesion=-1)}, "bad_value"),
        ({"known": KnownStrength(cohesion=0, phi=0)}, "no_resistance"),
        ({"slices": place_slip(replace(SLOPE, ru=1), PLANE).slices()}, "no_resistance"),
        ({"slices": place_slip(replace(SLOPE, ru=0.9), PLANE).slices()}, "lifted_off"),
        ({"slices": replace(WEDGE, sin_base=-WEDGE.sin_base)}, "no_driving_force"),
    ],
)
def test_a_case_with_no_result_has_a_status(arguments, code):
    found = check(**{"slices": WEDGE, "pga": 400, "known": KnownStrength(30), **arguments})
    assert SeismicStatus(found.status[0]).code == code
    assert np.isnan([found.values[name] for name in result_names()[2:]]).all()


@pytest.mark.parametrize("by_slice", [False, True])
def test_a_batch_of_mixed_cases_and_scenarios_equals_each_alone(by_slice):
    each = [(WEDGE, (30, np.nan, 5, np.nan)), (CIRCLE, (np.nan, np.nan, 600, 20))]
    each += [(CIRCLE, (np.nan, 1.4, np.nan, 15)), (WEDGE, (np.nan,) * 4), (WEDGE, (95, 1, 1, 1))]
    slices, known = zip(*each)
    together = check(
        Slices.concatenate(slices), [400, 150], KnownStrength(*np.array(known).T), by_slice=by_slice
    ).values
    assert list(together) == result_names(2)
    for index, (one, strength) in enumerate(each):
        first, second = (
            check(one, pga, KnownStrength(*strength), by_slice=by_slice).values
            for pga in (400, 150)
        )
        first.update(phiplim_2=second["phi_p_lim"], disp_cm_2=second["disp_cm"])
        for name, value in first.items():
            assert together[name][index] == pytest.approx(value[0], nan_ok=True), name


def test_field_names_fit_a_shapefile():
    names = result_names(99)
    assert max(map(len, names)) == 10 and len(set(names)) == len(names)


def test_slides_with_no_reserve_are_counted_beside_the_chart_of_failing_pga():
    empty = dict.fromkeys(("phi_p_lim", "disp_cm", "pga_gal", "fs_seis"), np.array([]))
    (chart,) = distribution_blocks({**empty, "pga_fail": np.array([0] * 90 + [50, 80, 120])})
    assert "Left out: 90 slides" in chart.caption
