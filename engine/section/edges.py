"""Where slices break."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, pack_left, steps
from .model import Section
from .surfaces import Surfaces

# Breaks closer than this share of the slip's width are one break.
_SAME_BREAK = 1e-6


def slice_edges(
    section: Section, surfaces: Surfaces, count: int, *, continuous: bool = False
) -> Floats:
    """Chainages of the slice sides, shaped (cases, slices + 1).

    Slices break at the corners of the slip and the ground, at the ends of loads, and where the
    slip crosses a stratum or the water. The `count` slices are shared by width among those
    stretches, and each gets at least one. With `continuous`, the breaks are added to an even grid
    instead: a few more slices, but no jump in F as a surface moves, as gradients need.
    """
    start = surfaces.start[:, None]
    span = surfaces.end[:, None] - start
    breaks = _distinct_shares((_breaks(section, surfaces) - start) / span)
    if continuous or breaks.shape[1] == 0:
        grid = np.broadcast_to(np.linspace(0, 1, count + 1), (len(breaks), count + 1))
        shares = np.sort(np.hstack([grid, breaks]))
        # A sliver's base angle would be rounding noise.
        shares[:, :-1] = np.where(steps(shares) < 1e-9, shares[:, 1:], shares[:, :-1])
        edges = start + span * shares
    else:
        edges = _share_out(breaks, count, start, span)
    # Stored slice by slice, all that follows runs over contiguous memory.
    return np.asfortranarray(edges)


def _breaks(section: Section, surfaces: Surfaces) -> Floats:
    reaches = [x for water in section.pore_water for x in water.reach if np.isfinite(x)]
    everywhere = np.concatenate([section.ground.corners, section.load_ends, reaches])
    crossings = [surfaces.crossings(line) for line in section.inner_lines]
    return np.concatenate(
        [everywhere[None].repeat(len(surfaces), axis=0), surfaces.corners, *crossings], axis=1
    )


def _distinct_shares(shares: Floats) -> Floats:
    """Sorted shares strictly between 0 and 1, padded with 1."""
    inside = (shares > _SAME_BREAK) & (shares < 1 - _SAME_BREAK)
    shares = pack_left(np.where(inside, shares, np.nan))
    repeated = steps(shares) < _SAME_BREAK
    if repeated.any():
        shares[:, 1:][repeated] = np.nan
        shares = pack_left(shares)
    return np.fmin(shares, 1.0)


def _share_out(breaks: Floats, count: int, start: Floats, span: Floats) -> Floats:
    cases = len(breaks)
    # The last stretch has no width: it takes the toe's edge and the padding.
    knots = np.ones((cases, breaks.shape[1] + 3))
    knots[:, 0], knots[:, 1:-2] = 0, breaks
    stretch = steps(knots)
    # The offset keeps round geometry away from ties, which rounding noise would decide.
    slices = steps((knots * count + 0.4937).astype(int))
    slices = np.maximum(slices, stretch > 0)
    used = slices.sum(axis=1)
    slices[:, -1] = used.max() + 1 - used
    step = span * stretch / np.maximum(slices, 1)
    # Within a stretch the edges are a line in the slice's number: its two terms go in one repeat.
    line = start + span * knots[:, :-1] - step * (slices.cumsum(axis=1) - slices) + 1j * step
    lines = line.ravel().repeat(slices.ravel()).reshape(cases, -1)
    return lines.real + lines.imag * np.arange(lines.shape[1], dtype=float)
