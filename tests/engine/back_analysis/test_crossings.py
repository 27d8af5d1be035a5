"""Reading an answer from made-up factors, F / F0 = 1 + a(share) β + b β²."""

import numpy as np
import pytest

from suberi.engine import CaseError, Procedure
from suberi.engine.back_analysis.crossings import read_trials
from suberi.engine.back_analysis.curve import Curve
from suberi.engine.back_analysis.trial_surfaces import Trials

SHARES, BETAS = np.linspace(0, 1, 11), np.array([-0.3, -0.2, -0.1, 0.1, 0.2, 0.3])
CURVE = Curve(SHARES, 20 * SHARES, 0.5 * (1 - SHARES), 20.0, 26.57)


def read(tilt, bend=0.4, noise=0.0):
    ratios = 1 + np.outer(BETAS, tilt) + (bend * BETAS**2 + noise * BETAS)[:, None]
    trials = Trials(Procedure.FIXED_ENDS, BETAS, None, np.ones(6, dtype=bool), SHARES, ratios)
    return read_trials(trials, CURVE, 5.0)


@pytest.mark.parametrize("share", [0.01, 0.43, 0.99])
def test_the_answer_is_where_f_is_stationary_though_half_the_trials_never_cross(share):
    found = read(share - SHARES)
    assert found.share == pytest.approx(share) and not found.doubts
    assert found.drift[0] == pytest.approx(20 * 2 * 0.4 * 0.01)


@pytest.mark.parametrize(
    ("options", "status"),
    [
        ({"tilt": 0.4 - SHARES, "bend": -0.4}, "not_critical"),
        ({"tilt": -0.02 - SHARES}, "not_critical"),
        ({"tilt": 0.05 + (SHARES - 0.3) ** 2}, "not_critical"),
        ({"tilt": np.where(SHARES < 0.65, 0.8 - SHARES, np.nan)}, "curve_incomplete"),
        ({"tilt": 0.4 - SHARES, "noise": 0.2 * (-1) ** np.arange(6)}, "not_smooth"),
        ({"tilt": np.nan * SHARES}, "no_trials"),
    ],
    ids=["maximum", "beyond the end", "near miss", "missing part", "scatter", "unsolved"],
)
def test_what_is_no_smooth_minimum_on_the_curve_is_refused(options, status):
    with pytest.raises(CaseError) as caught:
        read(**options)
    assert caught.value.status == status
