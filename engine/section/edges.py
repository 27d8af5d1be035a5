"""Where slices break."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, pack_left
from .model import Section
from .surfaces import Surfaces

# Breaks closer than this share of the slip's width are one break.
_SAME_BREAK = 1e-6


def slice_edges(
    section: Section, surfaces: Surfaces, count: int, *, continuous: bool = False
) -> Floats:
    """Chainages of the slice sides, shaped (cases, slices + 1).

    Slices break at the corners of the slip and the ground, at the ends of loads, and where the
    slip crosses a stratum or the water. The `count` slices are shared evenly among those
    stretches, and each gets at least one. With `continuous`, the breaks are added to an even grid
    instead: a few more slices, but no jump in F as a surface moves, as gradients need.
    """
    start = surfaces.start[:, None]
    span = surfaces.end[:, None] - start
    breaks = _distinct_shares((_breaks(section, surfaces) - start) / span)
    grid = np.linspace(0, 1, count + 1)
    if breaks.shape[1] == 0:
        return start + span * grid
    if continuous:
        shares = np.sort(np.hstack([np.broadcast_to(grid, (len(breaks), count + 1)), breaks]))
        # A sliver's base angle would be rounding noise.
        shares[:, :-1] = np.where(np.diff(shares) < 1e-9, shares[:, 1:], shares[:, :-1])
    else:
        shares = _share_out(breaks, count)
    return start + span * shares


def _breaks(section: Section, surfaces: Surfaces) -> Floats:
    load_ends = [x for load in section.loads for x in (load.start, load.end)]
    lines = [*section.boundaries, *([section.water_line] if section.water_line else [])]
    everywhere = np.append(section.ground.corners, load_ends)
    return np.hstack(
        [
            np.broadcast_to(everywhere, (len(surfaces), len(everywhere))),
            surfaces.corners,
            *(surfaces.crossings(line) for line in lines),
        ]
    )


def _distinct_shares(shares: Floats) -> Floats:
    """Sorted shares strictly between 0 and 1, padded with 1."""
    inside = (shares > _SAME_BREAK) & (shares < 1 - _SAME_BREAK)
    shares = pack_left(np.where(inside, shares, np.nan))
    repeated = np.diff(shares) < _SAME_BREAK
    if repeated.any():
        shares[:, 1:][repeated] = np.nan
        shares = pack_left(shares)
    return np.where(np.isnan(shares), 1.0, shares)


def _share_out(breaks: Floats, count: int) -> Floats:
    cases = len(breaks)
    # The last stretch has no width: it takes the toe's edge and the padding.
    knots = np.hstack([np.zeros((cases, 1)), breaks, np.ones((cases, 2))])
    stretch = np.diff(knots)
    # The offset keeps round geometry away from ties, which rounding noise would decide.
    slices = np.diff(np.floor(knots * count + 0.4937).astype(int))
    slices = np.maximum(slices, stretch > 0)
    used = slices.sum(axis=1)
    slices[:, -1] = used.max() + 1 - used
    slices = slices.ravel()
    step = stretch.ravel() / np.maximum(slices, 1)
    position = np.arange(slices.sum()) - np.repeat(np.cumsum(slices) - slices, slices)
    shares = np.repeat(knots[:, :-1].ravel(), slices) + position * np.repeat(step, slices)
    return shares.reshape(cases, -1)
