import numpy as np
import pytest

from suberi.engine.section import Profile, Section, Stratum
from suberi.engine.section.slicing import cut_slices
from suberi.engine.section.surfaces import Polylines
from suberi.engine.terrain.landslide_slip import (
    DepthRule,
    SlipShape,
    slices_between,
    slip_thickness,
)

X = np.linspace(0, 200, 33)[None]
PLANE = 100 - 0.3 * X


def thickness(ground, depth, shape):
    return slip_thickness(X, ground, np.array([float(depth)]), shape)[0]


def test_depth_rules():
    area, width, length, ratio = np.array([[1e4], [80], [150], [0.1]])
    volumes = 10**-0.63 * 1e4**1.41, 10**-0.649 * 1e4**1.262
    expected = [1.5 * volumes[0] / 1e4, 1.5 * volumes[1] / 1e4, 8, 15]
    assert [rule.depth(area, width, length, ratio)[0] for rule in DepthRule] == pytest.approx(
        expected
    )


def test_the_three_shapes_under_a_plane():
    share = X[0] / 200
    assert thickness(PLANE, 12, SlipShape.PARABOLA) == pytest.approx(48 * share * (1 - share))
    assert thickness(PLANE, 12, SlipShape.SLAB)[4:-4] == pytest.approx(12)
    z = PLANE[0] - thickness(PLANE, 30, SlipShape.CIRCLE)
    terms = np.column_stack([2 * X[0], 2 * z, np.ones(33)])
    centre = np.linalg.lstsq(terms, X[0] ** 2 + z**2, rcond=None)[0]
    assert np.ptp(np.hypot(X[0] - centre[0], z - centre[1])) < 1e-6


@pytest.mark.parametrize("shape", SlipShape)
def test_a_slip_has_its_depth_and_never_rises_above_rough_ground(shape):
    random = np.random.default_rng(1)
    ground = PLANE + random.normal(0, 1.5, (200, 33)).cumsum(axis=1)
    depth = random.uniform(0.5, 20, 200)
    found = slip_thickness(np.repeat(X, 200, 0), ground, depth, shape)
    assert found.min() == 0 and not found[:, [0, -1]].any()
    assert found.max(axis=1) == pytest.approx(depth)


def test_an_arc_does_not_overhang():
    found = thickness(PLANE, 150, SlipShape.CIRCLE)
    assert found.max() < 150 and np.degrees(np.arctan2(found[1] + 0.3 * 6.25, 6.25)) < 80


def test_the_slices_are_those_of_the_core():
    ground = PLANE - 14 * np.exp(-(((X - 120) / 20) ** 2))
    depth = thickness(ground, 8, SlipShape.PARABOLA)
    assert (depth[1:-1] == 0).sum() > 2
    ours = slices_between(X, ground, depth[None], np.array([19.0]), np.array([0.4 * 9.81]))
    water = Profile(X[0], ground[0] - 0.6 * depth)
    section = Section(Profile(X[0], ground[0]), [Stratum(19.0)], water)
    core = cut_slices(section, Polylines.through(X[0], ground[0] - depth), X)
    for name, values in vars(core).items():
        assert getattr(ours, name) == pytest.approx(values, abs=1e-6, nan_ok=True), name
