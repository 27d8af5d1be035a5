import numpy as np
import pytest
from shapely.geometry import Point, Polygon

from reference import line
from suberi.engine import Profile, Section, Stratum, StripLoad
from suberi.engine.section import Circles, Polylines, Slices, place_slip, slice_surfaces

GROUND = [(0, 20), (20, 20), (40, 10), (70, 10)]
SLIP = [(10, 20), (22, 8), (38, 6), (48, 10)]


def under(points):
    return Polygon([*points, (points[-1][0], -100), (points[0][0], -100)])


def test_weights_and_centroids_are_those_of_the_polygons():
    top, water = [(0, 12), (70, 16)], [(0, 17), (40, 9), (70, 9)]
    strata = [Stratum(17, gamma_sat=19), Stratum(20, top=line(top), gamma_sat=21)]
    slices = place_slip(Section(line(GROUND), strata, line(water)), line(SLIP)).slices(7)
    mass = under(GROUND).intersection(Polygon([*SLIP, (48, 99), (10, 99)]))
    lower, wet = mass.intersection(under(top)), mass.intersection(under(water))
    parts = [
        (mass.difference(lower).difference(wet), 17),
        (wet.difference(lower), 19),
        (lower.difference(wet), 20),
        (lower.intersection(wet), 21),
    ]
    assert slices.weight.sum() == pytest.approx(sum(p.area * g for p, g in parts), rel=1e-9)
    moment = sum(p.area * g * p.centroid.y for p, g in parts)
    assert (slices.weight_moment + slices.weight * slices.base_z).sum() == pytest.approx(moment)


def test_a_circle_weighs_its_arc_and_not_its_chords():
    circle = Circles.through(10, 20, 48, 10, 0.9)
    slices = slice_surfaces(Section(line(GROUND), [Stratum(1)]), circle, 4)
    disc = Point(circle.centre_x[0], circle.centre_z[0]).buffer(circle.radius[0], 2000)
    assert slices.weight.sum() == pytest.approx(disc.intersection(under(GROUND)).area, rel=1e-6)


def test_a_lidar_profile_needs_no_more_slices_than_a_sketch():
    x = np.linspace(0, 70, 2000)
    z = line(GROUND).elevation(x) + np.random.default_rng(1).normal(0, 0.03, 2000)
    surface = Polylines.through([12, 22, 38, 46], [19, 8, 6, 9])
    sketch, lidar = (
        slice_surfaces(Section(ground, [Stratum(1)]), surface, 30)
        for ground in (line(GROUND), Profile(x, z))
    )
    assert lidar.count == sketch.count == 30
    above_slip = Polygon([(12, 19), (22, 8), (38, 6), (46, 9), (46, 99), (12, 99)])
    area = under(list(zip(x, z))).intersection(above_slip).area
    assert lidar.weight.sum() == pytest.approx(area, rel=1e-9)


def test_slices_break_at_corners_crossings_and_loads():
    strata = [Stratum(18), Stratum(20, top=line([(0, 14), (70, 14)]))]
    section = Section(line(GROUND), strata, line([(0, 9), (70, 9)]), [StripLoad(11.3, 17.1, 10)])
    slices = place_slip(section, line(SLIP)).slices(10)
    for x in (11.3, 16, 17.1, 20, 21, 22, 38, 40, 45.5):
        assert np.abs(slices.edge_x - x).min() < 1e-9
    assert slices.load.sum() == pytest.approx(58)
    assert (slices.stratum == (slices.base_x > 16)).all()


@pytest.mark.parametrize(("upper", "lower", "sheared"), [(10, 30, 0), (30, 10, 1)])
def test_a_base_along_a_boundary_shears_the_weaker_side(upper, lower, sheared):
    strata = [Stratum(18, 0, upper), Stratum(18, 0, lower, line([(0, 8), (70, 8)]))]
    slices = place_slip(
        Section(line(GROUND), strata), line([(10, 20), (22, 8), (42, 8), (48, 10)])
    ).slices()
    assert set(slices.stratum[np.abs(slices.sin_base) < 1e-9]) == {sheared}


@pytest.mark.parametrize("continuous", [False, True])
def test_a_batch_holds_the_same_masses_as_its_single_cases(continuous):
    strata = [Stratum(18), Stratum(21, top=line([(0, 9), (70, 7)]))]
    section = Section(line(GROUND), strata, line([(0, 15), (70, 11)]))
    rng = np.random.default_rng(2)
    surfaces = Polylines.through(
        np.array(SLIP)[:, 0] + rng.uniform(-3, 3, (9, 4)),
        np.array(SLIP)[:, 1] + rng.uniform(-2, 2, (9, 4)) * [0, 1, 1, 0],
    )
    batch = slice_surfaces(section, surfaces, 12, continuous=continuous)
    singles = Slices.concatenate(
        [slice_surfaces(section, surfaces.take([i]), 12) for i in range(9)]
    )
    for name in ("weight", "base_length", "load", "thrust"):
        assert getattr(batch, name).sum(1) == pytest.approx(getattr(singles, name).sum(1), rel=2e-3)
