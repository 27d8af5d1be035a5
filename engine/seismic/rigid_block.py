"""Newmark's rigid block, integrated exactly for an acceleration that is straight between samples.

The block slides downhill only. It starts when a > ky g, its velocity then changes at a − ky g,
and it stops when that velocity is back at 0.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, running_total
from .coefficient import GRAVITY_GAL


class Slide(NamedTuple):
    """The block against the ground: s, cm/s and cm."""

    time: Floats
    velocity: Floats
    displacement: Floats


def slide(time: Floats, acceleration: Floats, ky: float) -> Slide:
    """`acceleration` is in gal, positive where it drives the block; ky is above 0.

    A block that still moves when the record ends runs on over still ground until it stops.
    """
    yielding = ky * GRAVITY_GAL
    time, excess = _split_at_zeros(time, acceleration - yielding)
    step, before, after = np.diff(time), excess[:-1], excess[1:]
    # Whatever a free block would lose below its lowest velocity so far, this one spends at rest.
    free = running_total(step * (before + after) / 2)
    velocity = free - np.minimum.accumulate(free)
    start, jerk = velocity[:-1], (after - before) / np.where(step > 0, step, 1.0)
    moving = np.where(velocity[1:] > 0, step, 0.0)
    stops = (start > 0) & (velocity[1:] == 0)
    v, r = start[stops], before[stops]
    slowing = np.sqrt(np.maximum(r**2 - 2 * jerk[stops] * v, 0)) - r
    moving[stops] = 2 * v / np.maximum(slowing, 2 * v / step[stops])
    moved = running_total(moving * (start + moving * (before / 2 + moving * jerk / 6)))
    if velocity[-1] == 0:
        return Slide(time, velocity, moved)
    run_out = np.linspace(0, velocity[-1] / yielding, 21)[1:]
    return Slide(
        np.append(time, time[-1] + run_out),
        np.append(velocity, velocity[-1] - yielding * run_out),
        np.append(moved, moved[-1] + run_out * (velocity[-1] - yielding * run_out / 2)),
    )


def _split_at_zeros(time: Floats, values: Floats) -> tuple[Floats, Floats]:
    """With a sample added wherever the sign changes, so that each step has one sign."""
    at = np.flatnonzero(values[:-1] * values[1:] < 0)
    share = values[at] / (values[at] - values[at + 1])
    crossings = time[at] + share * (time[at + 1] - time[at])
    return np.insert(time, at + 1, crossings), np.insert(values, at + 1, 0.0)
