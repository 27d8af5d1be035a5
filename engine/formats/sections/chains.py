"""From the pieces that a draughtsman drew to lines that run one way."""

from __future__ import annotations

from collections import defaultdict
from itertools import product

import numpy as np

from ...arrays import Floats

# Ends this close (m) are joined, and a run this short is vertical.
SNAP = 0.005
# A piece narrower than this share of the widest may be a tick or a symbol.
_SMALL = 0.05

_End = tuple[int, int]  # a piece, and 0 or -1 for its first or last vertex


def joined(pieces: list[Floats], *, are_slips: bool) -> tuple[list[Floats], bool]:
    """Chains of (x, z) rows from left to right, and whether any branches.

    Pieces join where just two meet and the line carries on. Of a circle or another closed
    outline, a slip keeps the lower side and anything else the upper.
    """
    pieces = [_one_way(piece, are_slips) for piece in pieces if np.ptp(piece, axis=0).max() > 0]
    pieces = list({np.round(piece, 4).tobytes(): piece for piece in pieces}.values())
    links: dict[_End, _End] = {}
    branches = False
    for ends in _meetings(pieces):
        headings = [_heading(pieces[piece], side) for piece, side in ends]
        if len(ends) > 2:
            branches = branches or {1, -1} <= set(headings)
        elif len(ends) == 2 and headings[0] * headings[1] <= 0:
            is_peak = all(_falls_away(pieces[piece], side) for piece, side in ends)
            if not (are_slips and is_peak):
                links[ends[0]], links[ends[1]] = ends[1], ends[0]
    starts = [(piece, side) for piece in range(len(pieces)) for side in (0, -1)]
    done: set[int] = set()
    chains = []
    for start in sorted(starts, key=lambda end: end in links):
        parts: list[Floats] = []
        end: _End | None = start
        while end is not None and end[0] not in done:
            piece, side = end
            done.add(piece)
            parts.append(pieces[piece][:: 1 if side == 0 else -1][bool(parts) :])
            end = links.get((piece, -1 - side))
        if parts:
            chains.append(_one_way(np.concatenate(parts), are_slips))
    return chains, branches


def without_marks(chains: list[Floats]) -> list[Floats]:
    """Less the chains that are tiny beside the widest."""
    widest = max(map(_width, chains), default=0.0)
    return [chain for chain in chains if _width(chain) > _SMALL * widest]


def single_line(chains: list[Floats]) -> tuple[Floats | None, float, int]:
    """One line through chains that follow one another; None if they lie over one another.

    Also gives the widest gap that it bridges, and how many small pieces it leaves out.
    """
    chains = sorted((c for c in chains if _width(c) > SNAP), key=_width, reverse=True)
    if not chains:
        return None, 0.0, 0
    small = _SMALL * _width(chains[0])
    # Each kept chain covers the stretches between the ends of all chains.
    edges = np.unique([[c[0, 0], c[-1, 0]] for c in chains])
    covered = np.zeros(len(edges))
    kept = []
    for chain in chains:
        first, last = np.searchsorted(edges, chain[[0, -1], 0])
        if covered[first:last].sum() <= 2 * SNAP:
            covered[first:last] = np.diff(edges[first : last + 1])
            kept.append(chain)
        elif _width(chain) > small:
            return None, 0.0, 0
    kept.sort(key=lambda chain: chain[0, 0])
    gaps = np.array([np.hypot(*(b[0] - a[-1])) for a, b in zip(kept, kept[1:])])
    apart = np.concatenate([[True], gaps > small, [True]])
    kept = [c for at, c in enumerate(kept) if _width(c) > small or not apart[at : at + 2].all()]
    line = np.concatenate(kept)
    line[:, 0] = (
        np.maximum.accumulate(line[:, 0]) if len(kept) > 1 and _turns_little(line) else line[:, 0]
    )
    gap = max((np.hypot(*(b[0] - a[-1])) for a, b in zip(kept, kept[1:])), default=0.0)
    return line, float(gap), len(chains) - len(kept)


def _width(chain: Floats) -> float:
    return float(abs(chain[-1, 0] - chain[0, 0]))


def _turns_little(line: Floats) -> bool:
    return bool((np.maximum.accumulate(line[:, 0]) - line[:, 0]).max() <= 2 * SNAP)


def _one_way(line: Floats, lower: bool) -> Floats:
    """From left to right, and less the far side of an outline or the upper part of a circle."""
    x = line[:, 0]
    if len(line) > 3 and np.hypot(*(line[0] - line[-1])) <= SNAP < np.ptp(x):
        ring = np.roll(line[:-1], -int(np.argmin(x[:-1])), axis=0)
        turn = int(np.argmax(ring[:, 0]))
        sides = [ring[: turn + 1], np.vstack([ring[:1], ring[: turn - 1 : -1]])]
        areas = [np.sum(np.diff(s[:, 0]) * (s[1:, 1] + s[:-1, 1])) for s in sides]
        side = sides[int(np.argmin(areas) if lower else np.argmax(areas))]
        moving = np.flatnonzero(np.abs(np.diff(side[:, 0])) > 1e-9)
        return side[moving[0] : moving[-1] + 2]
    if lower and len(line) > 3:
        first, last = sorted((int(np.argmin(x)), int(np.argmax(x))))
        inner = line[first : last + 1]
        beyond = [(line[:first], inner[0]), (line[last + 1 :], inner[-1])]
        curls = [len(part) > 3 and (part[:, 1] > end[1]).all() for part, end in beyond]
        line = line[first if curls[0] else 0 : last + 1 if curls[1] else None]
    return line if line[0, 0] <= line[-1, 0] else line[::-1]


def _meetings(pieces: list[Floats]) -> list[list[_End]]:
    """The ends that lie together, found through a grid so that the cost stays linear."""
    grid: dict[tuple[int, int], list[tuple[float, float, list[_End]]]] = defaultdict(list)
    meetings = []
    for piece, line in enumerate(pieces):
        reach = min(SNAP, float(np.hypot(*(line[-1] - line[0]))) / 3)
        for side in (0, -1):
            x, z = line[side].tolist()
            column, row = int(x // SNAP), int(z // SNAP)
            near = (
                ends
                for cell in product(range(column - 1, column + 2), range(row - 1, row + 2))
                for other_x, other_z, ends in grid.get(cell, ())[-20:]
                if abs(other_x - x) <= reach and abs(other_z - z) <= reach
            )
            ends = next(near, None)
            if ends is None:
                ends = []
                grid[column, row].append((x, z, ends))
                meetings.append(ends)
            ends.append((piece, side))
    return meetings


def _heading(piece: Floats, side: int) -> int:
    """1 if the piece runs to the right from this end, -1 to the left, 0 if it is vertical."""
    if _width(piece) <= 1e-3 * abs(piece[-1, 1] - piece[0, 1]):
        return 0
    return 1 if side == 0 else -1


def _falls_away(piece: Floats, side: int) -> bool:
    """Whether a whole slip drops from this end, as where one's toe is the next one's crown."""
    inward = piece[:: 1 if side == 0 else -1]
    return len(piece) > 2 and inward[1, 1] < inward[0, 1]
