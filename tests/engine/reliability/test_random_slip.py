from dataclasses import replace

import numpy as np
import pytest
from scipy import stats
from uncertain_slopes import DEEP_CIRCLE, layered_scatter, layered_section, random_slip, wedge

from reference import line
from suberi.engine import CaseError, InputError, Method, safety_factor
from suberi.engine.reliability.variables import (
    Correlation,
    Key,
    Scatter,
    Space,
    Variable,
    parse_key,
)
from suberi.engine.section.water_level import with_water_raised

WATER = [(0, 16), (25, 15), (50, 8.5), (80, 8.5)]
POND = [(0, 16), (25, 15), (40, 12), (80, 12)]


def rebuilt(section, values):
    """The section of one sample, to be sliced afresh."""
    strata = []
    for number, stratum in enumerate(section.strata, start=1):
        gamma = values[Key("gamma", number)]
        strata.append(
            replace(
                stratum,
                cohesion=values[Key("c", number)],
                phi=np.degrees(np.arctan(values[Key("phi", number)])),
                gamma=gamma,
                gamma_sat=gamma + stratum.saturation_gain,
            )
        )
    water = section.water and section.water.raised(values[Key("water")])
    loads = [replace(section.loads[0], pressure=values[Key("q")])]
    return replace(section, strata=strata, loads=loads, water=water, ru=values.get(Key("ru"), 0))


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize(("water", "tolerance"), [(None, 1e-7), (WATER, 1e-3), (POND, 1e-3)])
def test_a_sample_equals_its_own_section_sliced_afresh(method, water, tolerance):
    section = layered_section(water=line(water), ru=0 if water else 0.2)
    section = replace(section, strata=[replace(s, gamma_sat=s.gamma + 2) for s in section.strata])
    more = {Key("water"): Scatter(0.4), Key("ru"): Scatter(0.05), Key("kh"): Scatter(0.02)}
    slip = random_slip(section, DEEP_CIRCLE, {**layered_scatter(), **more}, method, kh=0.05)
    scores = np.random.default_rng(1).uniform(-1.8, 1.8, (len(slip.variables), 4))
    values = {v.key: v.at(z) for v, z in zip(slip.variables, scores)}
    assert len(values) == 12
    for index, found in enumerate(slip.solve(values, 4)):
        sample = {key: column[index] for key, column in values.items()}
        direct = safety_factor(
            rebuilt(section, sample), line(DEEP_CIRCLE), method=method, kh=sample[Key("kh")]
        )
        assert found == pytest.approx(direct.factor, rel=tolerance)


def test_rising_water_stops_at_the_ground_but_a_pond_rises():
    dry_toe = with_water_raised(layered_section(water=line(WATER)), 3)
    assert dry_toe.pond_depth is None
    assert dry_toe.water.elevation([0, 70]) == pytest.approx([19, 10])
    ponded = with_water_raised(layered_section(water=line(POND)), 5)
    assert ponded.water.elevation([0, 70]) == pytest.approx([20, 17])


def test_a_slip_has_only_the_variables_that_bear_on_it():
    slip = random_slip(layered_section(), [(26, 19.6), (30, 17), (35, 16)], layered_scatter())
    assert [variable.name for variable in slip.variables] == ["c1", "tanphi1", "gamma1"]


def test_a_strength_for_the_whole_slip_is_one_variable_and_that_of_strata_is_one_each():
    def names(**options):
        slip = random_slip(layered_section(), DEEP_CIRCLE, {Key("c"): Scatter(2)}, **options)
        return [variable.name for variable in slip.variables]

    assert (names(cohesion=10), names()) == (["c"], ["c1", "c2", "c3"])


def test_no_resistance_is_zero_and_impossible_draws_go_to_the_bound():
    slip = wedge(10)
    far_below = np.full((1, 2), -15.0)
    assert slip.factors(Space(slip.variables), far_below) == [0]


@pytest.mark.parametrize("lognormal", [False, True])
def test_variables_have_the_given_moments_far_into_both_tails(lognormal):
    variable = Variable(Key("c"), 20, Scatter(5, lognormal), lowest=-np.inf)
    scores, weights = np.polynomial.hermite_e.hermegauss(60)
    values = variable.at(scores)
    assert np.average(values, weights=weights) == pytest.approx(20)
    assert np.average((values - 20) ** 2, weights=weights) == pytest.approx(25)
    straight = np.log(values) if lognormal else values
    assert stats.linregress(scores, straight).rvalue == pytest.approx(1, abs=1e-10)


@pytest.mark.parametrize("lognormal", [(False, False), (True, False), (True, True)])
def test_the_correlation_is_that_of_the_values(lognormal):
    pair = [
        Variable(Key(name), 10, Scatter(6, shape), -np.inf)
        for name, shape in zip(("c", "phi"), lognormal)
    ]
    space = Space(pair, [Correlation(Key("phi"), Key("c"), -0.5)])
    scores = space.scores(np.random.default_rng(0).standard_normal((200_000, 2)), pair)
    values = [variable.at(z) for variable, z in zip(pair, scores)]
    assert np.corrcoef(values)[0, 1] == pytest.approx(-0.5, abs=0.006)


@pytest.mark.parametrize(
    ("first", "second", "pairs"),
    [
        ("c", "phi", ["c1 phi1", "c2 phi2"]),
        ("c", "c", ["c1 c2"]),
        ("C 1", "tanφ2", ["c1 phi2"]),
        ("water", "c", ["c1 water", "c2 water"]),
    ],
)
def test_which_variables_a_correlation_joins(first, second, pairs):
    keys = [Key("c", 1), Key("c", 2), Key("phi", 1), Key("phi", 2), Key("water")]
    rule = Correlation(parse_key(first), parse_key(second), 0.3)
    space = Space([Variable(key, 1, Scatter(1)) for key in keys], [rule])
    assert [f"{one.name} {other.name}" for one, other, _ in space.pairs] == pairs


def test_what_cannot_be_is_refused():
    three = [Variable(Key("c", number), 10, Scatter(1)) for number in (1, 2, 3)]
    with pytest.raises(CaseError, match="correlations at once"):
        Space(three, [Correlation(Key("c"), Key("c"), -0.9)])
    with pytest.raises(CaseError, match="mean of zero"):
        Variable(Key("c"), 0, Scatter(1, lognormal=True))
    with pytest.raises(CaseError, match="standard deviation of c2 is -1"):
        Variable(Key("c", 2), 5, Scatter(-1))
    with pytest.raises(InputError, match="“cohesion” is not the name of a variable"):
        parse_key("cohesion")
