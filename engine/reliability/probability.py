"""A probability estimated from samples, and how far to trust it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats
from .density import DEFENSIVE_SHARE

Z_95 = 1.959964
_TAIL = 0.025


class Probability(NamedTuple):
    """An estimate, its standard error and its 95% interval."""

    value: float
    error: float
    low: float
    high: float
    complement: float  # 1 − value, with its digits where the value is near 1

    @property
    def variation(self) -> float:
        """The coefficient of variation; NaN if every sample had the same outcome."""
        return self.error / self.value if self.value > 0 and self.error > 0 else math.nan

    @property
    def beta(self) -> float:
        """β = −Φ⁻¹(Pf); infinite if every sample had the same outcome."""
        from scipy.special import ndtri

        return float(-ndtri(self.value) if self.value < 0.5 else ndtri(self.complement))

    @property
    def values(self) -> dict[str, float]:
        """Under the names of the toolbox's fields."""
        names = ("pf", "pf_low", "pf_high", "pf_cov", "beta")
        return dict(zip(names, (self.value, self.low, self.high, self.variation, self.beta)))

    def opposite(self) -> Probability:
        low = min(1 - self.high, 1 - 1e-15)  # rounding must not close the interval
        return Probability(self.complement, self.error, low, 1 - self.low, self.value)


@dataclass
class Tally:
    """Running sums for the probability of an event, from samples with or without weights."""

    count: int = 0
    hits: int = 0
    total: float = 0.0
    squares: float = 0.0
    weighted: bool = False

    def add(self, happened: Bools, weights: Floats | None = None) -> None:
        chosen = np.ones(happened.sum()) if weights is None else weights[happened]
        self.weighted |= weights is not None
        self.count += len(happened)
        self.hits += len(chosen)
        self.total += float(chosen.sum())
        self.squares += float(chosen @ chosen)

    @property
    def mean(self) -> float:
        return min(self.total / max(self.count, 1), 1.0)

    @property
    def variance(self) -> float:
        """Of the mean."""
        return max(self.squares / self.count - self.mean**2, 0.0) / self.count

    def probability(self) -> Probability:
        if self.weighted:
            low, high = weighted_interval(self.mean, math.sqrt(self.variance), self.count)
        else:
            low, high = counted_interval(self.hits, self.count)
        error = math.sqrt(self.variance)
        return Probability(self.mean, error, float(low), float(high), 1 - self.mean)


def counted_interval(hits: Floats | int, count: int) -> tuple[Floats, Floats]:
    """Clopper and Pearson's interval for plain samples."""
    from scipy.special import betaincinv

    misses = count - hits
    low = betaincinv(np.maximum(hits, 1), misses + 1, _TAIL)
    high = betaincinv(hits + 1, np.maximum(misses, 1), 1 - _TAIL)
    return np.where(hits > 0, low, 0.0), np.where(misses > 0, high, 1.0)


def weighted_interval(
    value: Floats | float, error: Floats | float, count: int
) -> tuple[Floats, Floats]:
    """A normal interval on the log of the odds, which stays between 0 and 1.

    Where all samples had one outcome, only those from the true density bound the other.
    """
    unseen = min(-math.log(_TAIL) / (DEFENSIVE_SHARE * count), 1.0)
    never, always = np.less_equal(value, 0), np.greater_equal(value, 1 - 1e-12)
    inner = np.where(never | always, 0.5, value)
    ratio = np.exp(np.minimum(Z_95 * error / (inner * (1 - inner)), 50))
    low, high = (inner * by / (1 - inner + inner * by) for by in (1 / ratio, ratio))
    return (
        np.select([never, always], [0.0, 1 - unseen], low),
        np.select([never, always], [unseen, 1.0], high),
    )
