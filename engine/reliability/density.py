"""Sampling densities in standard normal space, and where to put them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, row_dot

# This share of every batch comes from the true density, so no weight exceeds its inverse.
DEFENSIVE_SHARE = 0.1
# Pf is 3e-89 here; much further out, squared weights would underflow.
FURTHEST = 20.0

_WIDE_SHARE = 0.2
_STRETCHED_AXES, _GREATEST_VARIANCE = 3, 9.0
_MOST_ROUNDS = 8
_LONGEST_STEP = 6.0
# Irrational steps that fill a cube evenly (Richtmyer), the golden ratio first.
_STRIDES = np.array([(5**0.5 - 1) / 2, *np.sqrt([2, 3, 7, 11, 13, 17]) % 1])


class Normal(NamedTuple):
    """A normal density: `centre` plus the symmetric matrix `shape` times standard noise."""

    centre: Floats
    shape: Floats

    @classmethod
    def at(cls, centre: Floats, spread: float = 1.0) -> Normal:
        return cls(centre, spread * np.eye(len(centre)))

    @classmethod
    def fitted(cls, centre: Floats, covariance: Floats) -> Normal:
        """Stretched where a curved boundary spreads the failures out, but never squeezed.

        A density narrower than the true one would give rare samples enormous weights.
        """
        variances, axes = np.linalg.eigh(covariance)
        variances[:-_STRETCHED_AXES] = 1
        return cls(centre, (axes * np.sqrt(np.clip(variances, 1, _GREATEST_VARIANCE))) @ axes.T)

    def log_ratio(self, points: Floats) -> Floats:
        """The log of this density over the true one."""
        noise = (points - self.centre) @ np.linalg.inv(self.shape)
        volume = np.linalg.slogdet(self.shape)[1]
        return (row_dot(points, points) - row_dot(noise, noise)) / 2 - volume


@dataclass(frozen=True)
class Mixture:
    parts: Sequence[Normal]
    shares: Floats

    @classmethod
    def true(cls, dimensions: int) -> Mixture:
        return cls([Normal.at(np.zeros(dimensions))], np.ones(1))

    @classmethod
    def around(cls, parts: Sequence[Normal], true_share: float = DEFENSIVE_SHARE) -> Mixture:
        """These parts, the true density, and the first part widened for what they would miss."""
        first = parts[0].centre
        # In many dimensions, a little more spread already reaches much further.
        wide = Normal.at(first, 1 + 1.7 / np.sqrt(len(first)))
        each = (1 - true_share - _WIDE_SHARE) / len(parts)
        shares = np.array([each] * len(parts) + [true_share, _WIDE_SHARE])
        return cls([*parts, Normal.at(0 * first), wide], shares)

    def draw(self, generator: np.random.Generator, count: int, direction: Floats) -> Floats:
        """Points shared out among the parts, and in each among its quarters along `direction`.

        Such strata can only lower the error, so that of independent points bounds it.
        """
        noise = generator.standard_normal((count, len(direction)))
        quarter = (np.arange(count) + generator.integers(4)) % 4
        along = _scores((quarter + generator.random(count)) / 4)
        noise += np.outer(along - noise @ direction, direction)
        return generator.permutation(self._placed(noise, self._shared_out(generator, count)))

    def draw_evenly(self, generator: np.random.Generator, count: int, axes: Floats) -> Floats:
        """Points shared out among the parts, on a randomly shifted lattice in each.

        The columns of `axes` are orthonormal, and the lattice is finest along the first.
        """
        part = self._shared_out(generator, count)
        sizes = np.bincount(part)
        rank = np.arange(count) - (np.cumsum(sizes) - sizes)[part]
        uniform = generator.random((count, len(axes)))
        uniform[:, 0] = (rank + uniform[:, 0]) / sizes[part]
        strides = _STRIDES[: len(axes) - 1]
        shifts = generator.random((len(sizes), len(strides)))[part]
        uniform[:, 1 : len(strides) + 1] = (np.outer(rank, strides) + shifts) % 1
        return self._placed(_scores(uniform) @ axes.T, part)

    def weights(self, points: Floats) -> Floats:
        """The true density over this one."""
        ratios = np.exp(np.minimum([part.log_ratio(points) for part in self.parts], 700))
        return 1 / (self.shares @ ratios)

    def _shared_out(self, generator: np.random.Generator, count: int) -> Ints:
        ladder = (np.arange(count) + generator.random()) / count
        return np.searchsorted(np.cumsum(self.shares)[:-1], ladder)

    def _placed(self, noise: Floats, part: Ints) -> Floats:
        for index, (centre, shape) in enumerate(self.parts):
            noise[part == index] = centre + noise[part == index] @ shape
        return noise


class Boundary(NamedTuple):
    """The plane that best stands for F = 1: failure lies beyond `distance` along `direction`."""

    direction: Floats
    distance: float

    @classmethod
    def fitted(cls, points: Floats, factors: Floats) -> Boundary | None:
        """From a linear fit of F; None where F does not vary."""
        known = np.isfinite(factors) & (factors > 0)
        points, factors = points[known], factors[known]
        if len(factors) < 3 * (points.shape[1] + 1):
            return None
        low, high = np.percentile(factors, [10, 90])
        factors = np.minimum(factors, high + 2 * (high - low) + 1e-3)
        terms = np.column_stack([np.ones(len(points)), points])
        fit = np.linalg.lstsq(terms, factors - 1, rcond=None)[0]
        slope = float(np.linalg.norm(fit[1:]))
        if slope < 1e-9:
            return None
        return cls(-fit[1:] / slope, float(np.clip(fit[0] / slope, -FURTHEST, FURTHEST)))

    @property
    def nearest(self) -> Floats:
        """The design point."""
        return self.distance * self.direction


def find_boundary(
    factors_at: Callable[[Floats], Floats],
    start: Boundary,
    generator: np.random.Generator,
    count: int,
) -> Boundary:
    """Sample around the likeliest failure, fit the plane again, and repeat until it stays."""
    boundary, centre = start, np.zeros(len(start.direction))
    for _ in range(_MOST_ROUNDS):
        step = boundary.nearest - centre
        length = float(np.linalg.norm(step))
        if length < 0.5:
            break
        centre = centre + step * min(1, _LONGEST_STEP / length)
        points = centre + generator.standard_normal((count, len(centre)))
        fitted = Boundary.fitted(points, factors_at(points))
        if fitted is None:
            break
        boundary = fitted
    return boundary


def balanced_points(generator: np.random.Generator, count: int, dimensions: int) -> Floats:
    """Standard normal points whose mean and covariance are exact, for steady moments of F."""
    half = generator.standard_normal((max(count // 2, 2 * dimensions), dimensions))
    half = np.linalg.solve(np.linalg.cholesky(half.T @ half / len(half)), half.T).T
    return np.vstack([half, -half])


def _scores(uniform: Floats) -> Floats:
    from scipy.special import ndtri

    return ndtri(np.clip(uniform, 1e-16, 1 - 1e-16))
