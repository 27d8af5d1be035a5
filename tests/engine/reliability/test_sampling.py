import numpy as np
import pytest
from scipy import stats
from uncertain_slopes import (
    DEEP_CIRCLE,
    LAYERED_BASE,
    WEDGE_GROUND,
    WEDGE_SLIP,
    cohesion_for,
    layered_scatter,
    layered_section,
    random_slip,
    wedge,
    wedge_factor,
    wedge_failure,
)

from reference import arc, line
from suberi.engine import InputError, Method, Section, Stratum
from suberi.engine.methods import Solver, analyse_mass
from suberi.engine.reliability.layer_circles import layer_circles
from suberi.engine.reliability.random_slip import RandomSlip
from suberi.engine.reliability.sampling import Sampling, Settings, section_reliability
from suberi.engine.reliability.variables import Correlation, Key, Scatter
from suberi.engine.search import FactorObjective, Limits


def alone(slip, correlations=(), **settings):
    return section_reliability([slip], Settings(**settings), correlations).slips[0]


@pytest.mark.parametrize("exact", [0.3, 1e-2, 1e-4, 1e-6])
def test_the_exact_answer_over_a_hundred_seeds(exact):
    slip = wedge(cohesion_for(exact))
    results = [alone(slip, seed=seed) for seed in range(100)]
    assert all(r.failure.value == pytest.approx(exact, rel=0.1) for r in results)
    assert max(r.samples for r in results) <= 20_000
    assert sum(r.failure.low <= exact <= r.failure.high for r in results) >= 90


@pytest.mark.parametrize("index", [-4, -1, 0, 6])
def test_the_index_on_either_side_of_failure(index):
    exact = stats.norm.cdf(-index)
    found = alone(wedge(cohesion_for(exact, 0.8, 0.4, 0.02), 0.8, 0.4, 0.02), target=0.01)
    assert found.failure.beta == pytest.approx(index, abs=0.04)


def test_plain_sampling_and_the_moments_and_importance_of_a_linear_factor():
    by_c, by_tan = wedge_factor(2, 0), wedge_factor(0, 0.03)
    for sampling in Sampling:
        found = alone(wedge(13, 2, 0.45, 0.03), sampling=sampling)
        assert found.failure.value == pytest.approx(wedge_failure(13, 2, 0.45, 0.03), rel=0.08)
        exact = (wedge_factor(13, 0.45), np.hypot(by_c, by_tan))
        assert found.moments == pytest.approx(exact, rel=0.015)
        variable, share = found.importance[0]
        assert variable.name == "c"
        assert share == pytest.approx(by_c**2 / (by_c**2 + by_tan**2), abs=0.03)


@pytest.mark.parametrize("correlation", [-0.7, 0.5, 1.0])
def test_correlated_strengths(correlation):
    found = alone(wedge(14), [Correlation(Key("c"), Key("phi"), correlation)])
    exact = wedge_failure(14, 1.5, 0.45, 0.04, correlation)
    assert found.failure.value == pytest.approx(exact, rel=0.1)


@pytest.mark.parametrize(("c", "lognormal"), [(25, True), (60, True), (25, False)])
def test_curved_and_bounded_limit_states_against_quadrature(c, lognormal):
    def distribution(mean, sd):
        if not lognormal:
            return stats.norm(mean, sd)
        variance = np.log1p((sd / mean) ** 2)
        return stats.lognorm(np.sqrt(variance), scale=mean * np.exp(-variance / 2))

    # Failure needs c below what friction leaves to it, and a negative draw counts as zero.
    phi, cohesion = distribution(30, 4), distribution(c, 0.4 * c)
    angles = np.linspace(0, np.degrees(np.arctan(1 / 1.5)), 4001)
    needed = (1 - wedge_factor(0, np.tan(np.radians(angles)))) / wedge_factor(1, 0)
    density = phi.pdf(angles) * cohesion.cdf(needed)
    exact = np.diff(angles) @ (density[1:] + density[:-1]) / 2
    scatter = {Key("c"): Scatter(0.4 * c, lognormal), Key("phi"): Scatter(4, lognormal)}
    section = Section(line(WEDGE_GROUND), [Stratum(18, c, 30)])
    found = alone(random_slip(section, WEDGE_SLIP, scatter, slices=4))
    assert found.failure.value == pytest.approx(exact, rel=0.1)
    assert any("impossible draws of c" in text for text in found.warnings) != lognormal


@pytest.mark.parametrize("sampling", Sampling)
def test_no_failure_is_not_taken_for_certainty(sampling):
    found = alone(wedge(10, 2, 0.8, 0), sampling=sampling, most=5000)
    assert found.failure.value == 0 and 0 < found.failure.high < 0.02
    assert np.isnan(found.failure.variation) and "does not prove" in found.warnings[0]
    assert found.samples <= 5000


def test_a_target_that_is_missed_is_reported_and_limits_are_refused():
    assert "Allow more samples" in alone(wedge(cohesion_for(1e-4)), most=1000).warnings[0]
    with pytest.raises(InputError, match="10,000,000"):
        Settings(most=10**9)


@pytest.mark.parametrize("sampling", Sampling)
def test_unsolved_samples_count_as_failures_and_widen_the_interval(sampling):
    # Spencer's equations lose their root as friction vanishes on a steep crown.
    slip = random_slip(layered_section(), arc(39, 22, 16), layered_scatter(), Method.SPENCER)
    found = alone(slip, sampling=sampling, most=3000)
    factors = found.factors
    assert found.unsolved >= np.isnan(factors).sum() > 0
    assert found.failure.value == pytest.approx(np.mean(~(factors > 1)), abs=0.06)
    assert found.failure.low <= found.failure.value - found.unsolved_probability
    assert any(f"could not solve {found.unsolved} samples" in text for text in found.warnings)


def test_a_seed_repeats_and_another_differs():
    slip = random_slip(layered_section(), DEEP_CIRCLE, layered_scatter())
    first, again, other = (alone(slip, seed=seed).failure for seed in (5, 5, 6))
    assert first == again != other


@pytest.mark.parametrize("sampling", Sampling)
def test_the_same_slip_twice_is_no_likelier_to_fail(sampling):
    found = section_reliability([wedge(cohesion_for(0.05))] * 2, Settings(sampling))
    assert found.system.value == pytest.approx(0.05, rel=0.1)
    assert found.plain_sum == pytest.approx(0.1, rel=0.1)


@pytest.mark.parametrize("each", [1e-5, 0.3, 0.8])
def test_independent_slips_make_the_union_and_the_interval_covers_it(each):
    slips = [
        wedge(cohesion_for(each, tan_sd=0), tan_sd=0),
        wedge(cohesion_for(each, c_sd=0), c_sd=0),
    ]
    exact = 1 - (1 - each) ** 2
    systems = [section_reliability(slips, Settings(seed=seed)).system for seed in range(30)]
    assert np.mean([system.value for system in systems]) == pytest.approx(exact, rel=0.015)
    assert sum(system.low <= exact <= system.high for system in systems) >= 26


def test_three_layers_agree_with_a_million_plain_samples():
    solver = Solver(Method.FELLENIUS)
    objective = FactorObjective(solver, slices=12)
    circles, _ = layer_circles(layered_section(), objective, Limits(base_level=LAYERED_BASE))
    lowest = [circle.mass.outline()[1].min() for circle in circles]
    assert [circle.stratum for circle in circles] == [1, 2, 3]
    assert lowest == pytest.approx([15, 10, LAYERED_BASE], abs=0.02)

    slips = [
        RandomSlip(analyse_mass(c.mass, solver, slices=12), layered_scatter()) for c in circles
    ]
    fast = section_reliability(slips, Settings())
    plain = section_reliability(slips, Settings(Sampling.PLAIN, 0, 1_000_000, seed=1))
    assert plain.slips[0].samples == 1_000_000
    pairs = [(fast.system, plain.system)]
    pairs += [(one.failure, other.failure) for one, other in zip(fast.slips, plain.slips)]
    for one, other in pairs:
        assert abs(one.value - other.value) < 3 * np.hypot(one.error, other.error)
    for result in (fast, plain):
        assert max(s.failure.value for s in result.slips) < result.system.value < result.plain_sum


def test_each_layers_circle_shears_that_layer_where_strata_crop_out_together():
    from reference import PUBLISHED, section_of

    objective = FactorObjective(Solver(Method.BISHOP))
    circles, _ = layer_circles(section_of(PUBLISHED["acads-1c"]), objective, Limits())
    touching = [circle for circle in circles if circle.stratum]
    assert [circle.stratum for circle in touching] == [1, 2]
    assert all(circle.stratum - 1 in circle.mass.slices().stratum for circle in touching)
