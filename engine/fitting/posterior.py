"""The posterior of c and φ, integrated on a grid that closes in on it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..back_analysis import NEARLY_ZERO
from .evidence import FactorMap
from .priors import Normal, Shape

_NEGLIGIBLE = 14.0  # below the greatest log density
_LARGEST = 60.0  # size: tan 89°


class Term(NamedTuple):
    """One piece of evidence. `misses` takes shares, and gives a function of sizes.

    That function says by how many standard deviations each strength misses the evidence. One that
    `is_least` is missed only where that is negative.
    """

    name: str
    misses: Callable[[Floats], Callable[[Floats], Floats]]
    is_least: bool = False

    @classmethod
    def of_factor(cls, factors: FactorMap) -> Term:
        seen = factors.evidence

        def misses(shares: Floats) -> Callable[[Floats], Floats]:
            at = factors.columns(shares)
            return lambda sizes: (at(sizes) - seen.factor) / seen.sd

        return cls(seen.name, misses, seen.is_least)

    @classmethod
    def of_cohesion(cls, name: str, prior: Normal, stress: float) -> Term:
        return cls(
            name, lambda shares: lambda sizes: prior.misses(sizes * stress * shares[:, None])
        )

    @classmethod
    def of_phi(cls, name: str, prior: Normal) -> Term:
        return cls(
            name, lambda shares: lambda sizes: prior.misses(_degrees(sizes * (1 - shares[:, None])))
        )

    @classmethod
    def of_shape(cls, name: str, shape: Shape) -> Term:
        return cls(name, lambda shares: lambda sizes: shape.misses(shares)[:, None] + 0 * sizes)


def log_density(terms: Sequence[Term], shares: Floats) -> Callable[[Floats], Floats]:
    """Over c and φ, up to a constant, as a function of sizes shaped (shares, any)."""
    from scipy.special import log_ndtr

    parts = [(term.misses(shares), term.is_least) for term in terms]

    def density(sizes: Floats) -> Floats:
        total = np.zeros(sizes.shape)
        for misses, is_least in parts:
            total += log_ndtr(misses(sizes)) if is_least else -0.5 * misses(sizes) ** 2
        return total

    return density


class Grid(NamedTuple):
    """Shaped (shares, sizes): the cells that hold the posterior, and the weight of each."""

    shares: Floats
    sizes: Floats
    density: Floats  # its logarithm
    weights: Floats
    stress: float

    @property
    def cohesion(self) -> Floats:
        return self.sizes * self.shares[:, None] * self.stress

    @property
    def tan_phi(self) -> Floats:
        return self.sizes * (1 - self.shares[:, None])

    def points(self, values: Floats, shares: Sequence[float] = (0.05, 0.95)) -> list[float]:
        """The values below which these shares of the posterior lie."""
        order = np.argsort(values, axis=None)
        weights = self.weights.ravel()[order]
        return list(np.interp(shares, np.cumsum(weights) - weights / 2, values.ravel()[order]))

    @property
    def correlation(self) -> float:
        table = np.cov(
            self.cohesion.ravel(), self.tan_phi.ravel(), aweights=self.weights.ravel(), ddof=0
        )
        return float(np.clip(table[0, 1] / np.sqrt(table[0, 0] * table[1, 1]), -1, 1))

    def level(self, share: float) -> float:
        """The log density above which this share of the posterior lies."""
        return self.points(self.density, [1 - share])[0]


def integrate(terms: Sequence[Term], stress: float, columns: int = 200, rows: int = 48) -> Grid:
    """The prior is flat in c and in φ."""
    low, high = 0.0, 1.0
    for _ in range(8):
        shares = low + (high - low) * (np.arange(columns) + 0.5) / columns
        sizes, density = _across(log_density(terms, shares), columns, rows)
        # dc dφ = σ r dr ds / (1 + tan² φ)
        cell = (sizes[:, 1:2] - sizes[:, :1]) * sizes / (1 + (sizes * (1 - shares[:, None])) ** 2)
        weights = cell * np.exp(density - density.max())
        held = np.flatnonzero(density.max(axis=1) > density.max() - _NEGLIGIBLE)
        if np.ptp(held) > columns / 2:
            break
        step = (high - low) / columns
        low, high = max(shares[held[0]] - 1.5 * step, 0), min(shares[held[-1]] + 1.5 * step, 1)
    return Grid(shares, sizes, density, weights / weights.sum(), stress)


def ridge(terms: Sequence[Term], shares: Floats) -> tuple[Floats, Floats]:
    """At each share, the most probable size and its log density."""
    density = log_density(terms, shares)
    sizes, values = _across(density, len(shares), 24)
    rows, best = np.arange(len(shares)), np.clip(values.argmax(axis=1), 1, sizes.shape[1] - 2)
    before, at, after = (values[rows, best + step] for step in (-1, 0, 1))
    shift = np.clip((before - after) / np.minimum(2 * (before - 2 * at + after), -1e-300), -1, 1)
    peak = sizes[rows, best] + shift * (sizes[:, 1] - sizes[:, 0])
    return peak, density(peak[:, None])[:, 0]


def best_share(density_at: Callable[[Floats], Floats], low: float, high: float) -> float:
    """Where a function of shares is greatest, between two of them."""
    for _ in range(4):
        shares = np.clip(np.linspace(low, high, 41), NEARLY_ZERO, 1 - NEARLY_ZERO)
        best = int(np.argmax(density_at(shares)))
        low, high = shares[max(best - 1, 0)], shares[min(best + 1, len(shares) - 1)]
    return float(shares[best])


def _across(density: Callable[[Floats], Floats], columns: int, rows: int) -> tuple[Floats, Floats]:
    """For each share, even sizes over all of its density that matters, and that density."""
    low, high = np.zeros((columns, 1)), np.full((columns, 1), _LARGEST)
    for _ in range(12):
        step = (high - low) / rows
        sizes = low + step * (np.arange(rows) + 0.5)
        values = density(sizes)
        held = values >= values.max(axis=1, keepdims=True) - _NEGLIGIBLE
        first, last = held.argmax(axis=1)[:, None], rows - held[:, ::-1].argmax(axis=1)[:, None]
        if (last - first > rows / 2).all():
            break
        low, high = (
            np.maximum(low + step * (first - 1), 0),
            np.minimum(low + step * (last + 1), _LARGEST),
        )
    return sizes, values


def _degrees(tan: Floats) -> Floats:
    return np.degrees(np.arctan(tan))
