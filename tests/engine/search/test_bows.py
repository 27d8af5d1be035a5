import numpy as np
import pytest

from suberi.engine import Profile
from suberi.engine.search.bows import bow_to_clear, bow_to_touch
from suberi.engine.search.slope import Chord

RANDOM = np.random.RandomState(3)
CHORD = Chord(*RANDOM.uniform((0, 8, 25, 2), (10, 12, 40, 6), (40, 4)).T)


def heights(bow, line):
    """Each arc above a line, sampled densely and at the line's vertices."""
    arcs, start, end = CHORD.arcs(bow), CHORD.x0[:, None], CHORD.x1[:, None]
    x = np.hstack([start + (end - start) * np.linspace(0, 1, 4001), np.clip(line.x, start, end)])
    return arcs.elevation(x) - line.elevation(x)


@pytest.mark.parametrize("vertices", [2, 7, 300])
def test_an_arc_at_the_touching_bow_just_reaches_the_line(vertices):
    line = Profile(
        np.linspace(-5, 45, vertices), np.random.RandomState(1).uniform(0, 1.5, vertices)
    )
    gap = heights(bow_to_touch(CHORD, line), line).min(axis=1)
    assert gap == pytest.approx(0, abs=1e-5)


def test_an_arc_at_the_clearing_bow_just_passes_under_a_notch():
    line = Profile([0, 14, 15, 16, 50], [20, 20, 3, 20, 20])
    assert heights(bow_to_clear(CHORD, line), line).max(axis=1) == pytest.approx(0, abs=1e-9)


def test_a_line_above_an_end_leaves_no_room():
    assert (bow_to_touch(CHORD, Profile([0, 50], [7, 7])) <= 0).all()
