"""The least amount of a measure that is enough."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

_CLOSE = 2e-6  # of a factor of safety
_MOST_STEPS = 60
_GOLDEN = (math.sqrt(5) - 1) / 2


class Trial(NamedTuple):
    """`margin` is F less the planned factor: NaN where there is none, infinite if nothing
    slides.
    """

    amount: float
    margin: float

    @property
    def is_enough(self) -> bool:
        return self.margin >= 0


def least_amount(margin_of: Callable[[float], float], ladder: Iterable[float]) -> Trial:
    """Climb the ladder to the first amount that is enough, and close in. Else give the best."""

    def attempt(amount: float) -> Trial:
        return Trial(amount, margin_of(amount))

    tried: list[Trial] = []
    for amount in ladder:
        trial = attempt(float(amount))
        if trial.is_enough:
            return _closed_in(attempt, tried[-1], trial) if tried else trial
        tried.append(trial)
    # F may peak between two rungs, as it does when a cut passes the neutral point.
    at = max(range(len(tried)), key=lambda index: _rank(tried[index]))
    below, above = tried[max(at - 1, 0)], tried[min(at + 1, len(tried) - 1)]
    best = max(tried[at], _peak(attempt, below.amount, above.amount), key=_rank)
    return _closed_in(attempt, below, best) if best.is_enough else best


def _rank(trial: Trial) -> float:
    """Rounded, so that on a plateau the first is the best."""
    return -math.inf if math.isnan(trial.margin) else round(min(trial.margin, 1e9), 6)


def _closed_in(attempt: Callable[[float], Trial], short: Trial, enough: Trial) -> Trial:
    for step in range(_MOST_STEPS):
        span = enough.amount - short.amount
        if enough.margin < _CLOSE or span < 1e-7 * max(abs(enough.amount), 1):
            break
        share = (_CLOSE / 2 - short.margin) / (enough.margin - short.margin)
        # Every third step halves, which bounds the work where F jumps or has no value.
        trial = attempt(short.amount + span * (share if 0 < share < 1 and step % 3 < 2 else 0.5))
        short, enough = (short, trial) if trial.is_enough else (trial, enough)
    return enough


def _peak(attempt: Callable[[float], Trial], low: float, high: float) -> Trial:
    left, right = attempt(high - _GOLDEN * (high - low)), attempt(low + _GOLDEN * (high - low))
    for _ in range(10):
        if _rank(left) >= _rank(right):
            high, right = right.amount, left
            left = attempt(high - _GOLDEN * (high - low))
        else:
            low, left = left.amount, right
            right = attempt(low + _GOLDEN * (high - low))
    return max(left, right, key=_rank)
