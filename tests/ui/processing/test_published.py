import numpy as np
import pytest
from scipy.optimize import brentq, minimize

from published import EVERY_CASE, EVERY_VALUE, OUT_OF_REACH, limits_of, published_inputs, solved


@pytest.mark.parametrize("reverse", [False, True])
@pytest.mark.parametrize(("name", "method"), sorted(set(EVERY_VALUE) - set(OUT_OF_REACH)))
def test_published_factors(name, method, reverse):
    row, (under, over) = solved(name, method, reverse), limits_of(name, method)
    assert row["fs"] is not None, row["message"]
    assert under <= row["fs"] / EVERY_CASE[name]["published"][method] - 1 <= over


def test_a_key_that_the_reader_does_not_know_is_refused():
    case = EVERY_CASE["acads-1a"]
    with pytest.raises(KeyError, match="anisotropy"):
        published_inputs({**case, "layers": [{**case["layers"][0], "anisotropy": 2}]})


@pytest.mark.parametrize("reverse", [False, True])
def test_the_value_that_no_circle_reaches(reverse):
    ((name, method),) = OUT_OF_REACH
    case = EVERY_CASE[name]
    (soil,), ground = case["layers"], np.transpose(case["ground"])
    tan, x = np.tan(np.radians(soil["phi"])), np.linspace(0, 100, 20_001)

    def janbu(circle):
        centre, radius, lift = circle
        sin = np.clip((x - centre) / radius, -0.999, 0.999)
        cos = np.sqrt(1 - sin**2)
        depth = np.interp(x, *ground) - (abs(lift) + radius * (1 - cos))
        weight, sin, cos = (values[depth > 0] for values in (soil["gamma"] * depth, sin, cos))
        strength, driving = (soil["c"] + weight * tan) / cos, (weight * sin / cos).sum()
        return brentq(lambda f: (strength / (f * cos + sin * tan)).sum() - driving, 1, 9)

    least = minimize(janbu, [22, 40, 0.5], method="Nelder-Mead").fun
    assert least > 1.005 * case["published"][method]
    assert solved(name, method, reverse)["fs"] == pytest.approx(least, rel=5e-4)
