from dataclasses import replace

import numpy as np
import pytest
from generated_slides import observed_slide, section_of
from scipy.stats import norm

from suberi.engine import (
    Case,
    CaseError,
    Drain,
    Earthwork,
    Method,
    Profile,
    Section,
    Shape,
    Slip,
    Stratum,
    Study,
    Support,
    WaterLine,
    compare_cases,
    critical_surface,
    fit_strength,
    safety_factor,
)

FELLENIUS = {"method": Method.FELLENIUS}


def one(seed=1, **case):
    section, line, water = section_of(np.random.RandomState(seed))
    return Study(
        replace(section, water=water(0.7)), [Slip(line)], [Case("seen", **{"f0": 0.98, **case})]
    ), water


def factors(study, cohesion, phi, **keywords):
    slips = [replace(slip, cohesion=cohesion, phi=phi) for slip in study.slips]
    return np.array(
        [each.factor for each in compare_cases(replace(study, slips=slips), **keywords)]
    )


def log_posterior(studies, c, phi, prior=lambda c, phi: 0):
    """Fellenius's F is a c + b tan φ."""
    log = prior(c, phi) + 0 * c
    for study in studies:
        units = (factors(study, *pair, **FELLENIUS) for pair in ((1, 0), (0, 45)))
        for case, a, b in zip(study.cases, *units):
            miss = a * c + b * np.tan(np.radians(phi)) - (case.f0 or case.f_least)
            miss = miss / (case.f0_sd or 0.02)
            log = log + (norm.logcdf(miss) if case.f0 is None else -(miss**2) / 2)
    return log


def direct(studies, *prior):
    """The posterior on a plain fine grid over c and φ."""
    c, phi = np.meshgrid(np.arange(0.025, 150, 0.05), np.arange(0.0125, 50, 0.025), indexing="ij")
    log = log_posterior(studies, c, phi, *prior)
    weights = np.exp(log - log.max())
    return c, phi, weights / weights.sum()


def points(values, weights):
    return np.interp([0.05, 0.95], np.cumsum(weights) - weights / 2, values)


@pytest.mark.parametrize("seed", range(6))
def test_the_posterior_is_that_of_a_direct_integral(seed):
    studies, _, true_phi = observed_slide(seed, Method.FELLENIUS)
    given = {"phi": (true_phi + 1, 2.5), "cohesion": (15, 12)} if seed % 2 else {}
    if seed > 3:
        first = studies[0].cases[0]
        quake = Case("quake", first.id, kh=0.02, f_least=0.93 * first.f0, f0_sd=0.01)
        studies[0] = replace(studies[0], cases=[*studies[0].cases, quake])

    def prior(c, phi):
        return -(((phi - true_phi - 1) / 2.5) ** 2 + ((c - 15) / 12) ** 2) / 2 if given else 0

    c, phi, weights = direct(studies, prior)
    found = fit_strength(studies, **given, **FELLENIUS)
    limits, best = found.range, np.unravel_index(weights.argmax(), weights.shape)
    for values, marginal, pair in (
        (c[:, 0], weights.sum(axis=1), (limits.c_low, limits.c_high)),
        (phi[0], weights.sum(axis=0), (limits.phi_low, limits.phi_high)),
    ):
        assert pair == pytest.approx(points(values, marginal), abs=0.01 * (pair[1] - pair[0]))
    at_answer, at_best = log_posterior(
        studies, *np.transpose([(found.cohesion, found.phi), (c[best], phi[best])]), prior
    )
    assert at_answer >= at_best - 1e-6


def test_the_ranges_hold_the_truth_nine_times_in_ten():
    held = []
    for seed in range(200):
        studies, cohesion, phi = observed_slide(seed, Method.FELLENIUS)
        limits = fit_strength(studies, **FELLENIUS).range
        held.append(
            (limits.c_low <= cohesion <= limits.c_high, limits.phi_low <= phi <= limits.phi_high)
        )
    assert np.mean(held, axis=0) == pytest.approx(0.9, abs=0.05)


@pytest.mark.parametrize("f0_sd", [0.02, 1e-4])
@pytest.mark.parametrize("method", [each for each in Method if each is not Method.BISHOP])
def test_exact_observations_of_two_sections_give_the_strength(method, f0_sd):
    studies = []
    for seed, scale in ((3, 1), (4, 0.3)):
        section, line, water = section_of(np.random.RandomState(seed), scale)
        study = Study(replace(section, water=water(0.6)), [Slip(line)])
        studies.append(
            replace(study, cases=[Case("seen", f0=factors(study, 14, 19, method=method)[0])])
        )
    found = fit_strength(studies, method=method, f0_sd=f0_sd)
    assert (found.cohesion, found.phi, found.quality) == (
        pytest.approx(14, rel=0.003),
        pytest.approx(19, abs=0.03),
        "found",
    )
    assert "Section 1: seen" in found.warnings[0] and "Section 2: seen" in found.warnings[0]


@pytest.mark.parametrize("method", [Method.FELLENIUS, Method.SPENCER])
def test_supports_and_fill_do_not_grow_with_the_strength(method):
    study, water = one()
    ground, end = study.section.ground, study.slips[0].line.end
    head, shoulder = (
        (0.7 * end, float(ground.elevation(0.7 * end))),
        float(ground.elevation(0.93 * end)),
    )
    works = [
        Support("anchor", head, (head[0] - 60, head[1] - 40), 3, 1500),
        Earthwork(
            Profile([0.93 * end, 1.03 * end, 1.08 * end], [shoulder, shoulder, 0]), 19, 5, 30
        ),
    ]
    cases = [Case("wet"), Case("held", features=[*works, WaterLine(water(0.2))])]
    true = factors(replace(study, cases=cases), 20, 16, method=method)
    found = fit_strength(
        replace(study, cases=[replace(c, f0=f) for c, f in zip(cases, true)]), method=method
    )
    assert (found.cohesion, found.phi) == (pytest.approx(20, rel=0.02), pytest.approx(16, abs=0.1))


@pytest.mark.parametrize(
    "prior", [{}, {"phi": (20, 2)}, {"cohesion": (12, 0)}, {"tests": [(5, 22), (9, 19), (14, 21)]}]
)
@pytest.mark.parametrize(
    "method", [Method.MORGENSTERN_PRICE, Method.FELLENIUS, Method.JANBU_CORRECTED]
)
def test_one_observation_gives_its_factor_back(method, prior):
    study, _ = one()
    found = fit_strength(study, method=method, **prior)
    assert factors(study, found.cohesion, found.phi, method=method) == pytest.approx(0.98, abs=1e-8)
    assert (found.quality == "assumed") == (not prior)


def test_where_nothing_narrows_the_curve_the_rule_is_assumed_and_said_to_be():
    study, _ = one()
    line, ground = study.slips[0].line, study.section.ground
    rule = max(ground.elevation(ground.x) - line.elevation(ground.x))
    twice = replace(study, cases=[*study.cases, Case("again", f0=0.98)])
    for found in (fit_strength(study), fit_strength(twice)):
        assert (found.range.c_low, found.cohesion, found.range.c_high) == pytest.approx(
            np.array([0.5, 1, 1.5]) * rule, rel=0.01
        )
        assert [factors(study, *end)[0] for end in found.range.ends] == pytest.approx([0.98] * 2)
        assert "assumed, not found" in found.warnings[0]
    own = fit_strength(study, plausible=(1, 5))
    assert (own.range.c_low, own.cohesion, own.range.c_high) == (1, 3, 5)


def test_an_earthquake_that_was_withstood_cuts_off_part_of_the_curve():
    study, water = one()
    drained = Case("dry", features=[WaterLine(water(0.1))], kh=0.05)
    least = factors(
        replace(study, cases=[drained]),
        *fit_strength(study, **FELLENIUS).range.ends[1],
        **FELLENIUS,
    )[0]
    found = fit_strength(
        replace(study, cases=[*study.cases, replace(drained, f_least=least)]), **FELLENIUS
    )
    assert found.quality == "assumed" and "equally well" in found.warnings[0]
    assert factors(replace(study, cases=[drained]), found.cohesion, found.phi, **FELLENIUS) > least


@pytest.mark.parametrize(("second", "outcome"), [(1.07, "conflict"), (1.3, "contradictory")])
def test_observations_that_contradict_each_other_are_named(second, outcome):
    study, water = one()
    study = replace(
        study, cases=[*study.cases, Case("wetter", features=[WaterLine(water(0.75))], f0=second)]
    )
    try:
        found = fit_strength(study, **FELLENIUS)
        said = found.quality, found.warnings[0]
    except CaseError as error:
        said = error.status, error.message
    assert said[0] == outcome and "wetter" in said[1] and "seen" in said[1]


def test_a_least_factor_alone_bounds_nothing():
    with pytest.raises(CaseError, match="no upper limit"):
        fit_strength(one(f0=None, f_least=1.0)[0])


def test_the_shape_of_a_critical_slip_counts_and_that_of_a_weak_bed_does_not():
    section = Section(Profile([-10, 10, 20, 40], [10, 10, 5, 5]), [Stratum(17.64, 9.8, 10)])
    critical = critical_surface(section, shape=Shape.CIRCLE, method=Method.BISHOP)
    study = Study(section, [Slip(Profile.from_points(critical.points))])
    narrow, wide = (
        fit_strength(study, f0=critical.factor, method=Method.BISHOP, depth_sd=sd)
        for sd in (0.05, 0.3)
    )
    assert (narrow.cohesion, narrow.phi) == (
        pytest.approx(9.8, rel=0.03),
        pytest.approx(10, abs=0.4),
    )
    assert (
        wide.range.phi_low < narrow.range.phi_low < 10 < narrow.range.phi_high < wide.range.phi_high
    )
    shallow = Study(section, [Slip(Profile([8, 14, 20], [10, 7, 5]))])
    assert "Left out" in fit_strength(shallow, depth_sd=0.01, f0=1.5).warnings[-1]


@pytest.mark.parametrize("seed", [1, 2, 3, 5])
def test_the_chance_of_the_planned_factor_is_near_that_of_the_posterior(seed):
    studies, *_ = observed_slide(seed, Method.FELLENIUS)
    found, study = fit_strength(studies, **FELLENIUS), studies[0]
    drained = replace(
        study,
        cases=[replace(study.cases[0], features=[*study.cases[0].features, Drain(0, 999, 3)])],
    )
    c, phi, weights = direct(studies)
    everywhere = factors(drained, 1, 0, **FELLENIUS) * c + factors(
        drained, 0, 45, **FELLENIUS
    ) * np.tan(np.radians(phi))
    planned = factors(drained, found.cohesion, found.phi, **FELLENIUS)[0] - 0.015
    slip = Slip(study.slips[0].line, found.cohesion, found.phi, range=found.range)
    (result,) = compare_cases(replace(drained, slips=[slip], planned_factor=planned), **FELLENIUS)
    assert result.spread.chance == pytest.approx(weights[everywhere >= planned].sum(), abs=0.05)
    ends = [
        safety_factor(result.state.section, slip.line, cohesion=c, phi=phi, **FELLENIUS).factor
        for c, phi in found.range.ends
    ]
    assert result.spread[:2] == pytest.approx(sorted(ends))
