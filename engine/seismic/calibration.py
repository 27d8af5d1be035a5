"""How well a score, such as the limiting φp, separates the slides that moved from the rest."""

from __future__ import annotations

import math
import unicodedata
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats

_YES = {"true", "t", "yes", "y", "moved", "はい", "有", "あり", "有り", "○", "〇"}
_NO = {"false", "f", "no", "n", "stable", "いいえ", "無", "なし", "無し", "×"}


class Roc(NamedTuple):
    """The curve from (0, 0) to (1, 1). A slide is predicted to move at or above the threshold."""

    false_alarm_rate: Floats
    hit_rate: Floats
    area: float  # the chance that a slide that moved scores above one that did not
    best: int  # the point with the greatest hit rate less false alarm rate (Youden's J)
    threshold: float  # midway between the scores either side; NaN if none beats chance
    moved: int
    stayed: int


class Gain(NamedTuple):
    """The area under one score's curve less that under another's, with its 95% interval."""

    area: float
    low: float  # NaN if a group has only one slide
    high: float


def roc(score: ArrayLike, moved: ArrayLike) -> Roc | None:
    """`moved` is 1, 0, or NaN for not known. None unless there are scored slides of both kinds."""
    scores, outcome = np.asarray(score, dtype=float), np.asarray(moved, dtype=float)
    known = np.isfinite(scores) & ~np.isnan(outcome)
    levels, level = np.unique(-scores[known], return_inverse=True)
    positive = outcome[known] != 0
    if positive.all() or not positive.any():
        return None
    hits, alarms = (
        np.append(0, np.bincount(level[kind], minlength=len(levels)).cumsum())
        for kind in (positive, ~positive)
    )
    # In whole numbers, so that ties are exact. Of those, the lowest threshold misses fewest.
    gain = hits * alarms[-1] - alarms * hits[-1]
    best = int(np.flatnonzero(gain == gain.max())[-1])
    threshold = -float(levels[best - 1 : best + 1].mean()) if gain[best] > 0 else math.nan
    hit_rate, alarm_rate = hits / hits[-1], alarms / alarms[-1]
    area = float(np.diff(alarm_rate) @ (hit_rate[1:] + hit_rate[:-1]) / 2)
    return Roc(alarm_rate, hit_rate, area, best, threshold, int(hits[-1]), int(alarms[-1]))


def area_gain(score: ArrayLike, other: ArrayLike, moved: ArrayLike) -> Gain:
    """On the slides that have both scores, among which some moved and some did not.

    The interval is DeLong's for paired curves, and takes the slides to be independent.
    """
    first, second, outcome = (np.asarray(a, dtype=float) for a in (score, other, moved))
    known = np.isfinite(first + second + outcome)
    pair, positive = (first[known], second[known]), outcome[known] != 0
    gains = [
        np.subtract(*(_share_below(scores[group], scores[~group]) for scores in pair))
        for group in (positive, ~positive)
    ]
    variance = sum(g.var(ddof=1) / len(g) if len(g) > 1 else math.nan for g in gains)
    gain, margin = float(gains[0].mean()), 1.96 * math.sqrt(variance)
    return Gain(gain, gain - margin, gain + margin)


def _share_below(scores: Floats, others: Floats) -> Floats:
    """For each score, the share of `others` under it. A tie counts a half."""
    ordered = np.sort(others)
    counts = np.searchsorted(ordered, scores, "left") + np.searchsorted(ordered, scores, "right")
    return np.asarray(counts / (2 * len(others)))


def moved_flag(value: Any) -> float:
    """1 for true, yes or a number above 0; 0 for false, no or 0; NaN for anything else."""
    if isinstance(value, str):
        value = unicodedata.normalize("NFKC", value).strip().lower()
        if value in _YES or value in _NO:
            return float(value in _YES)
    try:
        number = float(value)
    except (TypeError, ValueError):
        return math.nan
    return float(number > 0) if number >= 0 else math.nan
