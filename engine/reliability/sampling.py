"""The probability of failure of each slip of a section, and of the section as a system."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats
from ..errors import CaseError, InputError
from ..progress import Progress, unwatched
from ..text import tr
from .density import Boundary, Mixture, balanced_points, find_boundary
from .mode import Mode, SlipReliability, fails
from .probability import Probability, Tally, weighted_interval
from .random_slip import RandomSlip
from .variables import Correlation, Space

DEFAULT_TARGET = 0.025
DEFAULT_SAMPLES = 100_000
LEAST_SAMPLES = 1000
MOST_SAMPLES = 10_000_000

_SURVEY = 2000
_ROUND = 300
_FIRST_BATCH, _LARGEST_BATCH = 1000, 20_000
_FRUITLESS = 10_000  # adaptive samples after which a failure that was never seen will not be


class Sampling(IntEnum):
    """The numbers are public: only ever append."""

    ADAPTIVE = 0
    PLAIN = 1

    @property
    def label(self) -> str:
        return (tr("Iterative fast Monte Carlo"), tr("Plain Monte Carlo"))[self]


@dataclass(frozen=True)
class Settings:
    """Sampling stops at the `target` coefficient of variation of Pf, or at `most` samples."""

    sampling: Sampling = Sampling.ADAPTIVE
    target: float = DEFAULT_TARGET
    most: int = DEFAULT_SAMPLES
    seed: int = 0

    def __post_init__(self) -> None:
        if not LEAST_SAMPLES <= self.most <= MOST_SAMPLES:
            raise InputError(
                tr("The greatest number of samples must be from {least:,} to {most:,}.").format(
                    least=LEAST_SAMPLES, most=MOST_SAMPLES
                )
            )

    def next_batch(self, used: int, variation: float, room: int) -> int:
        """How many more to draw, of the `room` that is left; 0 once the target is met."""
        if used and variation <= self.target:
            return 0
        wanted = used / 2
        if self.target > 0 and math.isfinite(variation):
            wanted = min(wanted, 1.05 * used * (min(variation / self.target, 10) ** 2 - 1))
        return max(
            min(int(np.clip(wanted, _FIRST_BATCH, _LARGEST_BATCH)), room), 0 if used else 100
        )


class SectionReliability(NamedTuple):
    slips: list[SlipReliability]
    system: Probability  # that any slip fails
    space: Space

    @property
    def plain_sum(self) -> float:
        """It ignores that slips fail together, and so can pass 1."""
        return sum(slip.failure.value for slip in self.slips)

    @property
    def likeliest(self) -> SlipReliability:
        return max(self.slips, key=lambda found: found.failure.value)

    @property
    def values(self) -> dict[str, Any]:
        """Under the names of the toolbox's fields."""
        return {
            **self.system.values,
            "pf_max": self.likeliest.failure.value,
            "pf_sum": self.plain_sum,
            "fs": min(found.slip.central.factor for found in self.slips),
            "slips": len(self.slips),
            "samples": min(sum(found.samples for found in self.slips), 2**31 - 1),
            "unsolved": sum(found.unsolved for found in self.slips),
        }


def shared_space(slips: Sequence[RandomSlip], correlations: Sequence[Correlation]) -> Space:
    variables = [variable for slip in slips for variable in slip.variables]
    if not variables:
        raise CaseError(
            "no_scatter",
            tr(
                "Nothing that bears on this section's slips has any scatter, so there is no "
                "probability to find. Give a standard deviation."
            ),
        )
    return Space(variables, correlations)


def section_reliability(
    slips: Sequence[RandomSlip],
    settings: Settings,
    correlations: Sequence[Correlation] = (),
    progress: Progress = unwatched,
) -> SectionReliability:
    """Pf = P(F ≤ 1). A sample that the method cannot solve counts as a failure."""
    space = shared_space(slips, correlations)
    modes = [Mode(slip, space) for slip in slips]
    sample = _sample_plainly if settings.sampling is Sampling.PLAIN else _sample_adaptively
    system = sample(modes, settings, progress)
    results = [mode.result(settings.target) for mode in modes]
    if len(modes) == 1:
        return SectionReliability(results, results[0].failure, space)
    return SectionReliability(results, _within_bounds(system, results), space)


def _sample_plainly(modes: Sequence[Mode], settings: Settings, progress: Progress) -> Probability:
    """Every slip sees the same samples."""
    random = np.random.default_rng(settings.seed)
    system, worst = Tally(), math.nan
    while count := settings.next_batch(system.count, worst, settings.most - system.count):
        points = random.standard_normal((count, len(modes[0].space)))
        any_failed = np.zeros(count, dtype=bool)
        for mode in modes:
            progress(system.count / settings.most)
            factors = mode.factors(points)
            mode.describe(points, factors)
            mode.count(points, factors)
            any_failed |= fails(factors)
        system.add(any_failed)
        worst = float(np.max([mode.variation for mode in modes]))
    return system.probability()


def _sample_adaptively(
    modes: Sequence[Mode], settings: Settings, progress: Progress
) -> Probability:
    """Each slip has its own density, and adds to the system what no likelier slip fails in.

    Pf = P(1) + P(2 and not 1) + P(3 and neither 1 nor 2) + …, whose terms are independent
    estimates. Where the likeliest slip fails at its means, its safe samples are tried instead.
    """
    streams = np.random.SeedSequence(settings.seed).spawn(len(modes))
    aimed = []
    for mode, stream in zip(modes, streams):
        progress(0)
        random = np.random.default_rng(stream)
        aimed.append((_aim(mode, random, settings), mode, random))
    aimed.sort(key=lambda entry: entry[0].distance)
    ordered = [mode for _, mode, _ in aimed]
    failing = ordered[0].counts_survivals
    terms = []
    for rank, (boundary, mode, random) in enumerate(aimed):
        term, worst = Tally(), math.nan
        while count := settings.next_batch(term.count, worst, settings.most - mode.evaluations):
            progress((rank + mode.evaluations / settings.most) / len(modes))
            density = Mixture.around(mode.densities(boundary))
            points = density.draw(random, count, boundary.direction)
            weights, factors = density.weights(points), mode.factors(points)
            mode.count(points, factors, weights)
            if not failing:
                term.add(_survive(ordered[:rank], points, fails(factors)), weights)
            else:
                others = ordered[1:] if rank == 0 else []
                term.add(_survive(others, points, ~fails(factors)), weights)
            worst = mode.variation
            if math.isnan(worst) and term.count >= _FRUITLESS:
                break
        terms.append(term)
    if failing:
        return terms[0].probability().opposite()
    value = min(sum(term.mean for term in terms), 1.0)
    error = math.sqrt(sum(term.variance for term in terms))
    low, high = weighted_interval(value, error, terms[0].count)
    return Probability(value, error, float(low), float(high), 1 - value)


def _aim(mode: Mode, random: np.random.Generator, settings: Settings) -> Boundary:
    """Survey the whole distribution of F, then close in on the failures."""
    points = balanced_points(random, min(_SURVEY, settings.most // 5), len(mode.space))
    mode.describe(points, mode.factors(points))
    count = min(max(_ROUND, 10 * len(mode.space)), settings.most // 20)
    boundary = find_boundary(mode.factors, mode.first_boundary, random, count)
    mode.counts_survivals = boundary.distance < 0
    return boundary


def _survive(modes: Sequence[Mode], points: Floats, chosen: Bools) -> Bools:
    """Which of the chosen points fail in none of these modes."""
    chosen = chosen.copy()
    for mode in modes:
        if chosen.any():
            chosen[chosen] = ~fails(mode.slip.factors(mode.space, points[chosen]))
    return chosen


def _within_bounds(system: Probability, slips: Sequence[SlipReliability]) -> Probability:
    """Hold the system between its likeliest slip and the sum, and allow for unsolved samples."""
    likeliest = max((slip.failure for slip in slips), key=lambda p: (p.value, -p.complement))
    value = min(max(system.value, likeliest.value), sum(slip.failure.value for slip in slips))
    complement = system.complement if value == system.value else 1 - value
    low = min(system.low, value) - sum(slip.unsolved_probability for slip in slips)
    return Probability(
        value,
        system.error,
        max(low, *(slip.failure.low for slip in slips)),
        max(system.high, likeliest.high),
        min(complement, likeliest.complement),
    )
