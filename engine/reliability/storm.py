"""The probability of failure of a section through a storm.

Time acts only through the saturation of the surface layer. So each sample is drawn once, the
saturation at which it starts to fail is found, and that serves every instant: common random
numbers, at a cost that does not grow with the length of the record.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints, per_case
from ..errors import present
from ..progress import Progress, unwatched
from ..text import tr
from .density import DEFENSIVE_SHARE, Boundary, Mixture, Normal, balanced_points, find_boundary
from .mode import fails, precision_warnings, unsolved_warning
from .probability import Probability, counted_interval, weighted_interval
from .random_slip import RandomSlip
from .sampling import Sampling, Settings, shared_space
from .surface_layer import SurfaceLayer
from .variables import Correlation, Space

DEFAULT_ALARM = 8.0  # points of Pf an hour
DEFAULT_WINDOW = 1.0  # hours

_LEAST_SAMPLES = 8000
_SHARE_FOR_RATES = 0.5
_FRUITLESS = 10_000
_CLOSE_TO_ONE = 2e-3  # F; the secant that follows leaves far less
_MOST_STEPS = 14
_CENTRE_SPACING = 1.5  # standard deviations
_NEGLIGIBLE = 2.0  # a slip whose index is this far above the least gets no density of its own


@dataclass(frozen=True)
class Storm:
    """One value for the end of each step of the rain record."""

    hours: Floats
    saturation: Floats  # %
    cohesion: Floats  # kPa, the mean on the bases in the layer; NaN if there are none
    factor: Floats  # the least central F among the slips
    failure: Floats  # that any slip fails
    low: Floats
    high: Floats
    rate: Floats  # points of Pf an hour
    initial_failure: float
    samples: int
    unsolved: int
    layer: SurfaceLayer
    space: Space
    warnings: list[str]

    @property
    def peak(self) -> int:
        """The step with the greatest rate."""
        return int(np.argmax(self.rate))

    def first_alarm(self, alarm: float) -> int | None:
        reached = np.flatnonzero(self.rate >= alarm)
        return int(reached[0]) if len(reached) else None

    def summary(self, alarm: float) -> dict[str, Any]:
        """The storm as a whole, under the names of the toolbox's fields."""
        first = self.first_alarm(alarm)
        return {
            "peak_rate": float(self.rate[self.peak]),
            "peak_hour": float(self.hours[self.peak]) if self.rate.max() > 0 else None,
            "alarm_hour": None if first is None else float(self.hours[first]),
            "pf_start": self.initial_failure,
            "pf_peak": float(self.failure.max()),
            "fs_least": float(self.factor.min()),
            "wet_depth": self.layer.depth,
            "samples": self.samples,
            "unsolved": self.unsolved,
        }

    def warnings_for(self, alarm: float) -> list[str]:
        is_silent = self.first_alarm(alarm) is None and self.failure.max() >= 0.5
        silent = tr("Pf is a half or more, though it never rises fast enough for the alarm.")
        return [*([silent] if is_silent else []), *self.warnings]


def follow_storm(
    slips: Sequence[RandomSlip],
    hours: Floats,
    rain: Floats,
    settings: Settings,
    correlations: Sequence[Correlation] = (),
    window: float = DEFAULT_WINDOW,
    progress: Progress = unwatched,
) -> Storm:
    """`rain` (mm) falls between successive `hours`. The slips share one surface layer.

    The rate is the rise of Pf over the last `window` hours, or over the step if that is longer.
    """
    layer, space = slips[0].layer, shared_space(slips, correlations)
    layer = present(layer)
    ends = hours[1:]
    starts = np.minimum(hours[:-1], ends - window)
    instants = np.union1d(hours, np.maximum(starts, hours[0]))
    wetness = layer.saturation(instants, np.interp(instants, hours, np.append(0, np.cumsum(rain))))
    levels, level_of = np.unique(wetness, return_inverse=True)
    now, before = (level_of[np.searchsorted(instants, at)] for at in (ends, starts))

    curve = _Fragility(slips, space, layer, levels, progress)
    curve.sample(settings)
    failure, _, low, high = curve.estimate()
    central = np.array([slip.solve({}, len(levels), levels) for slip in slips])
    weakest = slips[int(np.argmin(central[:, -1]))]
    warnings = [*layer.warnings(), *curve.warnings(settings.target)]
    if not any((slip.in_layer * per_case(slip.central.strength.cohesion)).any() for slip in slips):
        warnings.append(
            tr("No slip has cohesion in the surface layer, so rain only adds weight here.")
        )
    return Storm(
        hours=ends,
        saturation=levels[now],
        cohesion=_cohesion_in_layer(weakest) * layer.cohesion_ratio(levels[now]),
        factor=central.min(axis=0)[now],
        failure=failure[now],
        low=low[now],
        high=high[now],
        rate=100 * (failure[now] - failure[before]) / (ends - starts),
        initial_failure=float(failure[0]),
        samples=curve.count,
        unsolved=curve.unsolved,
        layer=layer,
        space=space,
        warnings=warnings,
    )


def _cohesion_in_layer(slip: RandomSlip) -> float:
    length = slip.in_layer * slip.central.slices.base_length
    if not length.any():
        return math.nan
    return float((length * per_case(slip.central.strength.cohesion)).sum() / length.sum())


class _Fragility:
    """Pf of the system at each of the rising saturations `levels`."""

    def __init__(
        self,
        slips: Sequence[RandomSlip],
        space: Space,
        layer: SurfaceLayer,
        levels: Floats,
        progress: Progress,
    ) -> None:
        self._slips, self._space, self._levels = slips, space, levels
        # Between these, F is nearly straight in the saturation.
        self._knots = np.unique(np.clip([0, *layer.bends, 100], levels[0], levels[-1]))
        self.count = self.unsolved = 0
        self._plain, self._progress = False, progress
        # Sums of weights and of their squares: over all samples, and over those that fail.
        self._all, self._failed = np.zeros((2, 1)), np.zeros((2, len(levels)))
        self._unsolved_weight = 0.0

    def sample(self, settings: Settings) -> None:
        random = np.random.default_rng(settings.seed)
        self._plain = settings.sampling is Sampling.PLAIN
        density, axes = Mixture.true(len(self._space)), None
        if not self._plain:
            density, axes = self._aim(random)
        count = min(_LEAST_SAMPLES, settings.most)
        while count:
            if axes is None:
                self._add(random.standard_normal((count, len(self._space))), np.ones(count))
            else:
                points = density.draw_evenly(random, count, axes)
                self._add(points, density.weights(points))
            greatest = self._greatest()
            certain = greatest.value in (0, 1)
            if certain and not self._plain and self.count >= _FRUITLESS:
                break
            variation = 0 if greatest.value > 0.9 and settings.target else greatest.variation
            count = settings.next_batch(self.count, variation, settings.most - self.count)

    def estimate(self) -> tuple[Floats, Floats, Floats, Floats]:
        """Pf, its standard error and its interval. Dividing by the weights keeps Pf within 1."""
        (total, squares), (failed, failed_squares) = self._all, self._failed
        value = np.clip(failed / total, 0, 1)
        value = np.where(value > 1 - 1e-12, 1.0, value)
        spread = failed_squares * (1 - value) ** 2 + (squares - failed_squares) * value**2
        error = np.sqrt(np.maximum(spread, 0)) / total
        if self._plain:
            low, high = counted_interval(np.rint(failed), self.count)
        else:
            low, high = weighted_interval(value, error, self.count)
        return value, error, np.maximum(low - self._unsolved_weight / total, 0), high

    def warnings(self, target: float) -> list[str]:
        greatest = self._greatest()
        warnings = precision_warnings(greatest, target) if greatest.value < 1 else []
        if self.unsolved:
            share = self._unsolved_weight / self._all[0, 0] / max(greatest.value, 1e-300)
            warnings.append(unsolved_warning(self.unsolved, min(share, 1)))
        return warnings

    def _greatest(self) -> Probability:
        columns = self.estimate()
        value, error, low, high = (float(column[np.argmax(columns[0])]) for column in columns)
        return Probability(value, error, low, high, 1 - value)

    def _aim(self, random: np.random.Generator) -> tuple[Mixture, Floats]:
        """Densities along the path of each slip's design point, as the layer gets wetter."""
        dimensions = len(self._space)
        count = max(100, 10 * dimensions)
        survey = balanced_points(random, count, dimensions)
        paths = []
        for slip in self._slips:
            self._progress(0)
            path = []
            for knot in self._knots:
                factors_at = partial(slip.factors, self._space, saturation=knot)
                found = Boundary.fitted(survey, factors_at(survey))
                if found is not None and found.distance > 0:
                    found = find_boundary(factors_at, found, random, count)
                path.append(found or Boundary(np.eye(dimensions)[0], math.inf))
            paths.append(path)
        distances = np.array([[boundary.distance for boundary in path] for path in paths])
        matters = (distances <= np.maximum(distances.min(axis=0), 0) + _NEGLIGIBLE).any(axis=1)
        centres = []
        for index in np.argsort(distances[:, -1]):
            stops = [b.direction * max(b.distance, 0) for b in paths[index] if b.distance < np.inf]
            if matters[index] and stops:
                centres.append(stops[-1])
                for dry, wet in zip(stops, stops[1:]):
                    steps = math.ceil(np.linalg.norm(wet - dry) / _CENTRE_SPACING)
                    centres.extend(np.linspace(dry, wet, steps, endpoint=False))
        distant = [Normal.at(centre) for centre in centres if np.linalg.norm(centre) > 1]
        # A fast rise needs a high Pf, which the true density serves best.
        true_share = _SHARE_FOR_RATES if distances.min() < 2 else DEFENSIVE_SHARE
        density = Mixture.around(distant, true_share) if distant else None
        order = np.argsort(distances[:, -1])
        return density or Mixture.true(dimensions), _axes([paths[index] for index in order])

    def _add(self, points: Floats, weights: Floats) -> None:
        levels, knots = self._levels, self._knots
        powers = np.array([weights, weights**2])
        unsolved = np.zeros(len(points), dtype=bool)
        at_knots = []
        for knot in knots:
            at_knots.append(self._least_factor(points, knot))
            unsolved |= np.isnan(at_knots[-1])
        self._failed[:, :1] += powers[:, fails(at_knots[0])].sum(axis=1, keepdims=True)
        for dry, wet, when_dry, when_wet in zip(knots, knots[1:], at_knots, at_knots[1:]):
            within = slice(*np.searchsorted(levels, [dry, wet], side="right"))
            size = within.stop - within.start
            first, last = fails(when_dry), fails(when_wet)
            turns = first != last
            turn, lost = self._turning_points(
                points[turns], dry, wet, when_dry[turns], when_wet[turns]
            )
            unsolved[turns] |= lost
            place = np.searchsorted(levels[within], turn)
            for sums, power in zip(self._failed, powers):
                starting = np.bincount(place, (power * last)[turns], size + 1)
                ending = np.bincount(place, (power * first)[turns], size + 1)
                # Only additions, so that a tiny Pf is not lost in the rounding of a large one.
                sums[within] += power[first & last].sum() + np.cumsum(starting)[:-1]
                sums[within] += np.cumsum(ending[::-1])[::-1][1:]
        self._all += powers.sum(axis=1, keepdims=True)
        self.count += len(points)
        self.unsolved += int(unsolved.sum())
        self._unsolved_weight += float(weights[unsolved].sum())

    def _least_factor(self, points: Floats, saturation: Floats) -> Floats:
        """NaN where a slip is unsolved and no other fails."""
        factors = np.empty((len(self._slips), len(points)))
        for row, slip in zip(factors, self._slips):
            self._progress(0)
            row[:] = slip.factors(self._space, points, saturation)
        least = np.fmin.reduce(factors)
        return np.where(least <= 1, least, factors.min(axis=0))

    def _turning_points(
        self, points: Floats, dry: float, wet: float, when_dry: Floats, when_wet: Floats
    ) -> tuple[Floats, Bools]:
        """The saturation at which F passes 1, by false position; and where F was unsolved."""
        ends = np.repeat([[dry], [wet]], len(points), axis=1)
        factors = np.array([when_dry, when_wet])
        unsolved = np.zeros(len(points), dtype=bool)

        def guess(rows: Ints, halve: bool) -> Floats:
            with np.errstate(all="ignore"):
                share = (1 - factors[0, rows]) / (factors[1, rows] - factors[0, rows])
            smooth = np.isfinite(factors[:, rows]).all(axis=0) & (not halve)
            return ends[0, rows] + np.where(smooth, share, 0.5) * (ends[1, rows] - ends[0, rows])

        rows = everyone = np.arange(len(points))
        for step in range(_MOST_STEPS):
            if not len(rows):
                break
            saturation = guess(rows, halve=step > 2 and step % 2 == 1)
            found = self._least_factor(points[rows], saturation)
            unsolved[rows] |= np.isnan(found)
            side = (fails(found) != fails(factors[0, rows])).astype(int)
            ends[side, rows], factors[side, rows] = saturation, found
            rows = rows[~(np.abs(found - 1) < _CLOSE_TO_ONE)]
        return np.clip(guess(everyone, halve=False), dry, wet), unsolved


def _axes(paths: Sequence[Sequence[Boundary]]) -> Floats:
    """Orthonormal columns, led by the first slip's way to failure where Pf is nearest a half."""
    leader = paths[0]
    first = min(leader, key=lambda boundary: abs(boundary.distance)).direction
    for dry, wet in zip(leader, leader[1:]):
        if 0 < dry.distance < math.inf and wet.distance < 0:
            first = dry.distance * wet.direction - wet.distance * dry.direction
    others = [boundary.direction for path in paths for boundary in path if boundary.distance < 6]
    spread = np.reshape(others, (-1, len(first))).T
    spread = spread - np.outer(first, first @ spread) / (first @ first + 1e-300)
    principal = np.linalg.eigh(spread @ spread.T)[1][:, ::-1]
    return np.linalg.qr(np.column_stack([first, principal]))[0]
