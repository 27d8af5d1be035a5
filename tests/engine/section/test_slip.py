import numpy as np
import pytest

from reference import arc, line
from suberi.engine import CaseError, Profile, Section, Stratum, TensionCrack
from suberi.engine.section import place_slip

SECTION = Section(line([(0, 20), (20, 20), (40, 10), (70, 10)]), [Stratum(18, 10, 20)])


def ends(mass):
    return mass.surface.start[0], mass.surface.end[0]


def test_ends_above_the_ground_are_trimmed():
    mass = place_slip(SECTION, line([(5, 25), (22, 8), (44, 8), (52, 12)]))
    assert ends(mass) == pytest.approx((10, 48))
    assert not mass.warnings


def test_ends_a_little_below_the_ground_are_extended_and_said_to_be():
    mass = place_slip(SECTION, line([(10.3, 19.7), (22, 8), (44, 8), (47.6, 9.8)]))
    assert ends(mass) == pytest.approx((10, 48))
    assert all("extended" in warning for warning in mass.warnings) and len(mass.warnings) == 2


def test_an_end_that_heads_away_from_the_ground_is_lifted_to_it():
    x, z = place_slip(SECTION, line([(10, 20), (25, 9.9), (45, 9.8)])).outline()
    assert (x[-1], z[-1]) == pytest.approx((45, 10))


@pytest.mark.parametrize(
    ("points", "status"),
    [
        ([(10, 22), (30, 18), (50, 12)], "slip_above_ground"),
        ([(0, 20), (20, 20), (40, 10)], "slip_above_ground"),
        ([(10, 20), (25, 8), (45, 6)], "slip_end_buried"),
        ([(10, 20), (25, 8), (80, 6)], "slip_off_section"),
        ([(80, 20), (85, 8), (90, 6)], "slip_off_section"),
        ([(5, 20), (15, 14), (30, 17), (40, 6), (50, 10)], "slip_leaves_ground"),
        ([(10, 20), (25, 12), (25, 8), (48, 10)], "vertical_slip"),
        ([(10, 20), (25, 9), (45, 7), (45, 10)], "vertical_slip"),
        ([(10, 20), (8, 15), (25, 8), (48, 10)], "overhang"),
        ([(10, 20), (10, 20)], "bad_geometry"),
        ([(10, 20), (20, np.nan), (48, 10)], "bad_geometry"),
    ],
)
def test_a_slip_that_cuts_out_no_single_mass_is_refused(points, status):
    with pytest.raises(CaseError) as refusal:
        place_slip(SECTION, line(points))
    assert refusal.value.status == status


def test_vertices_on_a_circle_are_that_circle_even_when_rounded():
    mass = place_slip(SECTION, line(arc(35, 32, 24, 25).round(2)))
    found = mass.surface
    assert [found.centre_x[0], found.centre_z[0], found.radius[0]] == pytest.approx(
        [35, 32, 24], abs=0.01
    )


def test_a_wedge_and_a_circle_cut_off_by_a_chord_are_not_circles():
    points = arc(35, 32, 26)
    assert not place_slip(SECTION, line(points[points[:, 1] > 8])).is_circle
    assert not place_slip(SECTION, line([(10, 20), (25, 8), (48, 10)])).is_circle


def test_a_drawn_scarp_and_a_typed_crack_are_the_same_crack():
    drawn = place_slip(SECTION, line([(13, 20), (13, 17), (22, 8), (48, 10)]))
    cracked = Section(SECTION.ground, SECTION.strata, crack=TensionCrack(3))
    typed = place_slip(cracked, line([(10, 20), (22, 8), (48, 10)]))
    assert np.array(typed.outline()) == pytest.approx(np.array(drawn.outline()), abs=1e-5)


def test_the_mass_slides_downhill_whichever_way_it_is_drawn():
    slip = line([(10, 20), (22, 8), (48, 10)])
    assert place_slip(SECTION, slip).direction == 1
    assert place_slip(SECTION.mirrored, slip.mirrored()).direction == -1


def test_a_short_water_line_is_continued_under_the_ground_with_a_warning():
    section = Section(SECTION.ground, SECTION.strata, Profile([0, 22], [16, 15]))
    mass = place_slip(section, line([(10, 20), (22, 8), (48, 10)]))
    assert section.pond_depth is None
    assert any("water line stops" in warning for warning in mass.warnings)


def test_under_level_ground_the_direction_does_not_depend_on_the_drawing():
    section, slip = (
        Section(line([(0, 3), (40, 3)]), SECTION.strata),
        line([(10, 3), (18, 1), (24, 3)]),
    )
    assert (
        place_slip(section, slip).direction
        == -place_slip(section.mirrored, slip.mirrored()).direction
    )


def test_a_slip_with_both_ends_buried_is_placed_in_either_direction():
    section = Section(line([(-20, 6), (12, 6), (20, 0), (45, 0)]), SECTION.strata)
    slip = line([(12, 5.9), (18, 1.1)])
    one, other = place_slip(section, slip), place_slip(section.mirrored, slip.mirrored())
    assert one.warnings and np.array(one.outline()) == pytest.approx(np.array(other.outline()))


def test_a_few_vertices_taken_as_an_arc_are_said_to_be():
    mass = place_slip(SECTION, line(arc(35, 32, 24, 7)))
    assert mass.is_circle and "not its straight chords" in mass.warnings[0]


@pytest.mark.parametrize("bare", [slice(16, 17), slice(15, 18)])
def test_a_slip_that_touches_the_ground_on_its_way_is_one_mass(bare):
    x = np.linspace(0, 200, 33)
    z = 300 - np.sqrt(400**2 - (x - 200) ** 2)
    ground = z + 4 * np.sin(np.pi * x / 100) ** 2
    ground[bare] = z[bare] = z[bare] - 0.04
    ground[[0, -1]] = z[[0, -1]]
    if bare.stop - bare.start == 1:
        z[8] -= 1
    mass = place_slip(Section(Profile(x, ground), SECTION.strata), Profile(x, z))
    assert ends(mass) == pytest.approx((0, 200), abs=1e-3)
