"""What the samples of one slip have shown so far, and the result made from it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Bools, Floats
from ..text import tr
from .density import Boundary, Normal
from .probability import Probability, Tally
from .random_slip import RandomSlip
from .variables import Space, Variable

_KEPT = 20_000  # plain samples, for the distribution of F
_FIRST_PIECE = 125
_FOR_THE_INDEX = 6000  # samples
_ENOUGH_TO_FIT = 30  # samples
_NOTABLE = 0.1  # of Pf
_VARIABLES_NAMED = 5


def fails(factors: Floats) -> Bools:
    """An unsolved sample (NaN) is never taken as safe."""
    return ~(factors > 1)


@dataclass(frozen=True)
class SlipReliability:
    slip: RandomSlip
    failure: Probability
    samples: int  # every F that was computed to find it
    unsolved: int
    unsolved_probability: float  # the part of Pf that is unsolved samples
    factors: Floats  # samples of the true distribution of F
    importance: list[tuple[Variable, float]]  # shares that add up to 1, greatest first
    history: list[tuple[int, Probability]]  # by the count of samples
    warnings: list[str]

    @property
    def moments(self) -> tuple[float, float]:
        """The mean and standard deviation of F, where it has a value."""
        known = self.factors[np.isfinite(self.factors)]
        return (float(known.mean()), float(known.std())) if len(known) else (math.nan, math.nan)

    @property
    def lognormal_index(self) -> float:
        """β = ln(μ / √(1 + V²)) / √ln(1 + V²), as if F were lognormal."""
        mean, sd = self.moments
        if not (mean > 0 and sd > 1e-9):
            return math.nan
        variance = math.log1p((sd / mean) ** 2)
        return (math.log(mean) - variance / 2) / math.sqrt(variance)

    @property
    def values(self) -> dict[str, Any]:
        """Under the names of the toolbox's fields."""
        mean, sd = self.moments
        leading = [pair for pair in self.importance[:_VARIABLES_NAMED] if pair[1] >= 0.005]
        return {
            **self.failure.values,
            "beta_ln": self.lognormal_index,
            "fs": self.slip.central.factor,
            "fs_mean": mean,
            "fs_sd": sd,
            "samples": self.samples,
            "unsolved": self.unsolved,
            "importance": ", ".join(f"{variable.name} {share:.0%}" for variable, share in leading),
            "method": self.slip.central.solver.method.name.lower(),
        }


class _Cloud(Tally):
    """A tally that also keeps the weighted mean and covariance of its points."""

    _first: Floats | float = 0.0
    _second: Floats | float = 0.0

    def gather(self, points: Floats, happened: Bools, weights: Floats | None) -> None:
        self.add(happened, weights)
        chosen = points[happened]
        weighted = chosen if weights is None else chosen * weights[happened, None]
        self._first = self._first + weighted.sum(axis=0)
        self._second = self._second + weighted.T @ chosen

    @property
    def centre(self) -> Floats:
        return np.divide(self._first, self.total)

    @property
    def density(self) -> Normal:
        centre = self.centre
        return Normal.fitted(centre, np.divide(self._second, self.total) - np.outer(centre, centre))


class Mode:
    """With `counts_survivals`, as suits a slip that fails at its means, 1 − Pf is estimated."""

    def __init__(self, slip: RandomSlip, space: Space) -> None:
        self.slip, self.space = slip, space
        self.counts_survivals = False
        self.evaluations = self._unsolved_count = 0
        self._rare, self._unsolved, self._solved_failures = _Cloud(), _Cloud(), Tally()
        self._bounded = {variable.name: 0.0 for variable in slip.variables}
        self._points, self._factors = np.empty((0, len(space))), np.empty(0)
        self._history: list[tuple[int, Probability]] = []

    def factors(self, points: Floats) -> Floats:
        factors = self.slip.factors(self.space, points)
        self.evaluations += len(points)
        self._unsolved_count += int(np.isnan(factors).sum())
        return factors

    def describe(self, points: Floats, factors: Floats) -> None:
        """Keep samples of the true density."""
        if len(self._factors) < _KEPT:
            self._points = np.vstack([self._points, points])
            self._factors = np.append(self._factors, factors)

    def count(self, points: Floats, factors: Floats, weights: Floats | None = None) -> None:
        """Add a batch to the estimate. Each batch is unbiased, whatever density it came from."""
        failed = fails(factors)
        done = 0
        while done < len(points):
            # In pieces that grow, so that the history shows the estimate settle.
            rows = slice(done, min(done + max(self._rare.count // 2, _FIRST_PIECE), len(points)))
            part = None if weights is None else weights[rows]
            self._rare.gather(points[rows], failed[rows] != self.counts_survivals, part)
            self._unsolved.gather(points[rows], np.isnan(factors[rows]), part)
            self._solved_failures.add(factors[rows] <= 1, part)
            done = rows.stop
            self._history.append((self.evaluations - len(points) + done, self._failure()))
        mass = np.ones(failed.sum()) if weights is None else weights[failed]
        scores = self.space.scores(points[failed], self.slip.variables)
        for variable, score in zip(self.slip.variables, scores):
            value = variable.unbounded(score)
            beyond = (value < variable.lowest) | (value > variable.highest)
            self._bounded[variable.name] += float(mass @ beyond)

    @property
    def variation(self) -> float:
        """Of Pf. Near Pf = 1 it is tiny at once, so for a while that of 1 − Pf counts, for β."""
        variation = self._history[-1][1].variation
        if self.counts_survivals and self._rare.count < _FOR_THE_INDEX:
            return max(variation, self._rare.probability().variation)
        return variation

    @property
    def first_boundary(self) -> Boundary:
        """From the samples of the true density."""
        unknown = Boundary(np.eye(len(self.space))[0], 0.0)
        fitted = Boundary.fitted(self._points, self._factors)
        if fitted is None and fails(self._factors).mean() > 0.5:
            return unknown._replace(distance=-1e-9)
        return fitted or unknown

    def densities(self, boundary: Boundary) -> list[Normal]:
        """Where to sample next: a fit to the weighted failures so far, once there are enough.

        The design point stays, so that one heavy sample cannot drag the whole density away.
        """
        parts = [Normal.at(boundary.nearest)]
        if self._rare.hits >= _ENOUGH_TO_FIT and self._rare.total > 0:
            parts += [self._rare.density] * 2
        if self._unsolved.total > 0.01 * self._rare.total:
            parts.append(self._unsolved.density)
        return parts

    def _failure(self) -> Probability:
        rare = self._rare.probability()
        failure = rare.opposite() if self.counts_survivals else rare
        if not self._unsolved.hits:
            return failure
        # The interval reaches down to where it would if every unsolved sample were safe.
        return failure._replace(low=min(failure.low, self._solved_failures.probability().low))

    def result(self, target: float) -> SlipReliability:
        failure = self._failure()
        fitted = self._rare.hits >= _ENOUGH_TO_FIT and 0 < self._rare.mean < 0.7
        direction = self._rare.centre if fitted else self.first_boundary.direction
        shares = self.space.shares(direction, self.slip.variables)
        return SlipReliability(
            self.slip,
            failure,
            self.evaluations,
            self._unsolved_count,
            self._unsolved.mean,
            self._factors,
            sorted(zip(self.slip.variables, shares.tolist()), key=lambda pair: -pair[1]),
            self._history,
            [*self.slip.warnings, *self._warnings(failure, target)],
        )

    def _warnings(self, failure: Probability, target: float) -> list[str]:
        warnings = precision_warnings(failure, target)
        if self._unsolved_count:
            share = min(self._unsolved.mean / failure.value, 1) if failure.value else 0
            warnings.append(unsolved_warning(self._unsolved_count, share))
        bounded = [
            name
            for name, mass in self._bounded.items()
            if mass > _NOTABLE * failure.value * self._rare.count > 0
        ]
        if bounded:
            warnings.append(
                tr(
                    "Over a tenth of Pf comes from impossible draws of {names}, which were set to "
                    "the nearest possible value. A lognormal distribution may suit better."
                ).format(names=", ".join(bounded))
            )
        return warnings


def precision_warnings(failure: Probability, target: float) -> list[str]:
    if failure.value <= 0:
        return [
            tr("No sample failed. That does not prove Pf = 0: it is below {bound:.1e}.").format(
                bound=failure.high
            )
        ]
    if failure.complement <= 0:
        return [tr("Every sample failed. Pf is above {bound:.4f}.").format(bound=failure.low)]
    if 0 < target < failure.variation:
        return [
            tr(
                "Sampling stopped with a coefficient of variation of {found:.1%}, above the "
                "target of {target:.1%}. Allow more samples."
            ).format(found=failure.variation, target=target)
        ]
    return []


def unsolved_warning(count: int, share: float) -> str:
    warning = tr(
        "The method could not solve {count} samples. They count as failures, and make up "
        "{share:.1%} of Pf."
    ).format(count=count, share=share)
    if share <= _NOTABLE:
        return warning
    advice = tr("Pf is therefore an upper bound: add a tension crack, or try another method.")
    return f"{warning} {advice}"
