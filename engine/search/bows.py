"""How far the arc on a chord may bow.

The bow is half the angle that an arc subtends. Arcs on one chord are nested, a greater bow lying
lower everywhere, so every limit on depth is an exact limit on the bow.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats, chunks, clamp, steps
from ..section import Elements, Profile
from .slope import Chord

_Work = Callable[[Chord, Floats, Floats], Floats]

_FLAT = 1e-3  # radians
_ON_LINE = 1e-6  # m
_SAMPLES = np.linspace(0.04, 0.96, 13)
_PAST_TAIL = 0.005  # m: enough to outlast the rounding of a drawn circle


def bow_to_clear(chord: Chord, line: Profile) -> Floats:
    """The least bow that keeps each arc under a line."""

    def negated(part: Chord, x: Floats, z: Floats) -> Floats:
        return -_bows_through(part, x, z, -np.inf).max(axis=1)

    return -_least_of(negated, chord, line, -1)


def bow_to_touch(chord: Chord, line: Profile) -> Floats:
    """The bow at which each arc first reaches a line; 0 or less if the chord does already."""

    def least(part: Chord, x: Floats, z: Floats) -> Floats:
        through = _bows_through(part, x, z, np.inf).min(axis=1)
        return np.minimum(through, _tangent_bows(part, x, z).min(axis=1))

    below = np.minimum(chord.z0 - line.elevation(chord.x0), chord.z1 - line.elevation(chord.x1))
    return np.where(below < -_ON_LINE, 0, _least_of(least, chord, line, 1))


def roughly_to_clear(chord: Chord, line: Profile) -> Floats:
    """`bow_to_clear`, by a few points of the line."""
    return _sampled_bows(chord, line).max(axis=1)


def roughly_to_touch(chord: Chord, line: Profile) -> Floats:
    """`bow_to_touch`, by a few points of the line."""
    return _sampled_bows(chord, line).min(axis=1)


def _sampled_bows(chord: Chord, line: Profile) -> Floats:
    chord = chord.take((slice(None), None))
    x = chord.x0 + (chord.x1 - chord.x0) * _SAMPLES
    return _bows_through(chord, x, line.elevation(x), 0)


def bows_past_tails(chord: Chord, elements: Elements) -> Floats:
    """The bow that takes each arc just past each support's tail; infinite where none does."""
    reach = 1 + _PAST_TAIL / elements.length
    x, z = elements.x + reach * elements.run, elements.z + reach * elements.rise
    return _bows_through(chord.take((slice(None), None)), x, z, np.inf)


def _least_of(work: _Work, chord: Chord, line: Profile, sign: int) -> Floats:
    """The least of `work`, which is `sign` times a bow, over the line.

    Of a survey, only the stretches are tried that may beat the best of their ends.
    """
    parts = line.stretches
    if parts is None or not len(chord.x0):
        return _in_chunks(work, chord, line)
    column = chord.take((slice(None), None))
    first, last = parts.outline_x[1:-1].searchsorted((chord.x0.min(), chord.x1.max()))
    near, ends = slice(first, max(first, last) + 1), slice(first, max(first, last) + 2)
    x, z = parts.outline_x[ends], parts.outline_z[ends]
    least = (sign * _bows_through(column, x, z, sign * np.inf)).min(axis=1)
    # Any bow that is nearer the chord than the flattest arc is as good as another.
    bow = clamp(sign * least, _FLAT, np.pi / 2)
    arc = chord.arcs(bow)
    beyond = (
        np.hypot(
            parts.centre_x[near] - arc.centre_x[:, None],
            parts.centre_z[near] - arc.centre_z[:, None],
        )
        - arc.radius[:, None]
    )
    may_beat = (sign * beyond <= parts.reach[near]) | ~np.isfinite(least)[:, None]
    case, part = np.nonzero(may_beat & (x[1:] >= column.x0) & (x[:-1] <= column.x1))
    np.minimum.at(
        least, case, work(column.take(case), parts.x[first + part], parts.z[first + part])
    )
    return least


def _in_chunks(work: _Work, chord: Chord, line: Profile) -> Floats:
    """Apply `work` to columns of chords and the vertices of the line that lie near them."""
    bows = np.empty(len(chord.x0))
    for rows in chunks(len(bows), len(line.x)):
        part = chord.take((rows, None))
        first, last = line.x[1:-1].searchsorted((part.x0.min(), part.x1.max()))
        near = slice(first, max(first, last) + 2)
        bows[rows] = work(part, line.x[near], line.z[near])
    return bows


def _bows_through(chord: Chord, x: Floats, z: Floats, beyond: float) -> Floats:
    """The arc through a point bows by the angle that the path through that point turns."""
    run0, rise0, run1, rise1 = x - chord.x0, z - chord.z0, chord.x1 - x, chord.z1 - z
    turn = np.arctan2(run0 * rise1 - rise0 * run1, run0 * run1 + rise0 * rise1)
    between = (run0 > 0) & (run1 > 0)
    apart = np.minimum(run0 + np.abs(rise0), run1 + np.abs(rise1)) > _ON_LINE
    return np.where(between & apart, turn, beyond)


def _tangent_bows(chord: Chord, x: Floats, z: Floats) -> Floats:
    """The bow of the arc that is tangent to each segment; infinite where none is."""
    length = np.hypot(steps(x), steps(z))
    cos, sin = steps(x) / length, steps(z) / length
    height0, height1 = (
        (end_z - z[..., :-1]) * cos - (end_x - x[..., :-1]) * sin
        for end_x, end_z in ((chord.x0, chord.z0), (chord.x1, chord.z1))
    )
    along0, along1 = (
        (end_x - x[..., :-1]) * cos + (end_z - z[..., :-1]) * sin
        for end_x, end_z in ((chord.x0, chord.z0), (chord.x1, chord.z1))
    )
    span, reach = chord.length, along1 - along0
    # The centre, on the chord's bisector, is as far from the segment as from the ends.
    middle = (height0 + height1) / 2
    root = np.sqrt(np.maximum(height0 * height1, 0))
    bow = np.arctan2((middle * reach + root * span) / 2, span * span / 4 - middle * middle)
    bow = np.maximum(bow, 1e-12)
    dip = np.arctan2(height0 - height1, reach)
    contact = along0 + span * np.sin(bow + dip) / (2 * np.sin(bow))
    slack = 1e-4 * span
    on_segment = (contact >= -slack) & (contact <= length + slack)
    above = np.minimum(height0, height1) >= -_ON_LINE
    return np.where(above & (reach > 0) & on_segment, bow, np.inf)
