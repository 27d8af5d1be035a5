"""An evolution strategy that runs several starts in one batch.

It is Beyer and Sendhoff's matrix adaptation: it learns the shape of a valley from the ranks of
its trials alone, so kinks and inadmissible trials do not stop it.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats, Ints

_PATIENCE = 8  # generations


def evolve(
    values_of: Callable[[Ints, Floats], Floats],
    start: Floats,
    spread: Floats,
    *,
    brood: int,
    generations: int,
    tolerance: float,
) -> tuple[Floats, Floats]:
    """The best point found from each row of `start`, and its value; always the same.

    The first trials are `start + spread @ normal`, with `spread` shaped (starts, size, size).
    `values_of` takes the indices of some starts and their trials, shaped (starts, brood, size).
    A start ends once its trials and its gains are within the share `tolerance` of its best.
    """
    starts, size = start.shape
    weights = np.log((brood + 1) / 2) - np.log(np.arange(1, brood // 2 + 1))
    weights /= weights.sum()
    parents = 1 / (weights @ weights)
    path_rate = (parents + 2) / (parents + size + 5)
    path_gain = 2 / ((size + 1.3) ** 2 + parents)
    brood_gain = min(1 - path_gain, 4 * (parents + 1 / parents - 2) / ((size + 2) ** 2 + parents))

    going = np.arange(starts)
    mean, spread, path = start.copy(), spread.copy(), np.zeros(start.shape)
    best, best_value = start.copy(), values_of(going, start[:, None])[:, 0]
    history = [best_value.copy()]
    random = np.random.RandomState(0)  # the generator whose stream NumPy never changes
    for generation in range(generations):
        half = random.standard_normal((brood // 2, size))
        normal = np.vstack([half, -half])
        trials = mean[going, None] + normal @ spread[going].transpose(0, 2, 1)
        values = values_of(going, trials)
        order = np.argsort(values, axis=1, kind="stable")[:, : len(weights)]
        ranked = np.take_along_axis(values, order, axis=1)
        better = ranked[:, 0] < best_value[going]
        best[going[better]] = trials[better, order[better, 0]]
        best_value[going[better]] = ranked[better, 0]

        share = weights * np.isfinite(ranked)
        share /= np.maximum(share.sum(axis=1, keepdims=True), 1e-300)
        chosen = normal[order]
        weighted = chosen * share[:, :, None]
        move = weighted.sum(axis=1)
        mean[going] += np.einsum("sij,sj->si", spread[going], move)
        trail = (1 - path_rate) * path[going] + np.sqrt(
            parents * path_rate * (2 - path_rate)
        ) * move
        path[going] = trail
        change = (
            (1 - (path_gain + brood_gain) / 2) * np.eye(size)
            + path_gain / 2 * trail[:, :, None] * trail[:, None, :]
            + brood_gain / 2 * weighted.transpose(0, 2, 1) @ chosen
        )
        growth = np.exp(np.minimum(path_rate / 2 * ((trail * trail).mean(axis=1) - 1), 0.3))
        # With hardly an admissible trial there is nothing to learn from: close in on the best.
        lost = ~np.isfinite(ranked[:, len(weights) // 4])
        mean[going[lost]] = best[going[lost]]
        spread[going] = np.where(lost, 0.6, growth)[:, None, None] * spread[going] @ change

        history.append(best_value.copy())
        if generation >= _PATIENCE:
            value = best_value[going]
            with np.errstate(invalid="ignore"):
                promise = history[-1 - _PATIENCE][going] - value + np.abs(ranked[:, 0] - value)
                promise += (ranked[:, len(weights) // 4] - ranked[:, 0]) / 2
                settled = promise < tolerance * np.abs(value)
                hopeless = value - 3 * promise > best_value.min() + 0.02 * abs(best_value.min())
            going = going[~settled & ~hopeless]
            if not len(going):
                break
    return best, best_value
