"""Supports and line loads, against statics worked by hand."""

from dataclasses import replace

import numpy as np
import pytest

from suberi.engine import (
    CaseError,
    LineLoad,
    Method,
    Profile,
    Section,
    Stratum,
    StripLoad,
    Support,
    critical_surface,
    safety_factor,
)
from suberi.engine.section import acting_supports
from suberi.engine.section.elements import Limit, soil_flow

# A wedge of 100 m² on a plane that dips 1 in 2, under a vertical face.
GROUND = Profile([-10, 20, 20, 40], [10, 10, 0, 0])
PLANE = Profile([0, 20], [10, 0])
DIP, LENGTH, WEIGHT, C, TAN = np.arctan(0.5), np.hypot(20, 10), 20 * 100.0, 5.0, 0.4
SOIL = [Stratum(20, C, np.degrees(np.arctan(TAN)))]
DRIVING, RESISTING = WEIGHT * np.sin(DIP), C * LENGTH + WEIGHT * np.cos(DIP) * TAN
ON_A_PLANE = [m for m in Method if m is not Method.BISHOP]
BALANCED = [m for m in ON_A_PLANE if not m.is_fellenius]


def anchor(length=20.0, dip=20.0, **more):
    tail = 20 - length * np.cos(np.radians(dip)), 6 - length * np.sin(np.radians(dip))
    return Support(more.pop("kind", "anchor"), (20, 6), tail, 2.0, **more)


def solve(*supports, method=Method.FELLENIUS, **more):
    return safety_factor(Section(GROUND, SOIL, supports=supports, **more), PLANE, method=method)


def acting(*supports):
    found = solve(*supports)
    return acting_supports(found.mass, found.slices)


BETA = DIP + np.radians(20)
FREE = 6 * np.cos(DIP) / np.sin(BETA)  # from the head to the slip


@pytest.mark.parametrize("method", ON_A_PLANE)
def test_an_active_anchor_on_a_plane(method):
    expected = (RESISTING + 150 * np.sin(BETA) * TAN) / (DRIVING - 150 * np.cos(BETA))
    found = solve(anchor(capacity=300, action="active"), method=method)
    assert found.factor == pytest.approx(expected, rel=1e-6)
    assert found.support == pytest.approx(150)


@pytest.mark.parametrize("method", BALANCED)
def test_a_passive_anchor_is_divided_by_the_factor(method):
    f = solve(anchor(capacity=300), method=method).factor
    force = 150 / f
    balance = (RESISTING + force * np.sin(BETA) * TAN) / (DRIVING - force * np.cos(BETA))
    assert f == pytest.approx(balance, rel=1e-6)


@pytest.mark.parametrize(
    ("capacity", "options"),
    [(368.1, {}), (466.7, {"effect": "pull"}), (317.9, {"action": "active"})],
)
def test_four_rows_of_anchors_raise_fellenius_from_098_to_120(capacity, options):
    """D = 2,000 kN/m, α = 20°, θ = 25°, φ = 15°, and the anchors are 3 m apart."""
    dip, phi, theta = np.radians([20, 15, 25])
    height = np.sqrt(2 * 2000 / np.sin(dip) / 20 * np.tan(dip))
    run = height / np.tan(dip)
    cohesion = (0.98 * 2000 - 2000 / np.tan(dip) * np.tan(phi)) * np.sin(dip) / height
    rows = [
        Support(
            "anchor",
            (run, z),
            (run - 30 * np.cos(theta), z - 30 * np.sin(theta)),
            3,
            capacity,
            **options,
        )
        for z in (2, 4, 6, 8)
    ]
    ground = Profile([-10, run, run, run + 10], [height, height, 0, 0])
    section = Section(ground, [Stratum(20, cohesion, 15)], supports=rows)
    found = safety_factor(section, Profile([0, run], [height, 0]), method=Method.FELLENIUS)
    assert found.factor == pytest.approx(1.2, abs=1e-4)


def test_the_clamp_alone():
    expected = (RESISTING + 150 * np.sin(BETA) * TAN) / DRIVING
    assert solve(anchor(capacity=300, effect="clamp")).factor == pytest.approx(expected)


@pytest.mark.parametrize(
    ("given", "force", "limit"),
    [
        ({"capacity": 100, "bond": 30}, 100, Limit.CAPACITY),
        ({"capacity": 900, "bond": 30}, 30 * (20 - FREE), Limit.PULL_OUT),
        ({"capacity": 900, "bond": 30, "bond_length": 5}, 150, Limit.PULL_OUT),
        ({"kind": "nail", "bond": 30, "plate": 20}, 20 + 30 * FREE, Limit.PLATE),
        ({"bond": 30, "bond_length": 5, "plate": 20}, 20, Limit.PLATE),
        ({"capacity": 100, "length": FREE - 0.1}, 0, Limit.NOT_CUT),
        ({}, 0, Limit.NO_CAPACITY),
    ],
)
def test_the_least_of_the_limits_sets_the_force(given, force, limit):
    (found,) = acting(anchor(**given))
    assert (2 * found.force, found.limit) == (pytest.approx(force), limit)


@pytest.mark.parametrize("turned", [False, True])
def test_a_sheet_holds_by_the_friction_on_both_faces_whichever_way_it_is_drawn(turned):
    ends = [(20, 6), (5, 6)][:: -1 if turned else 1]
    (found,) = acting(Support("sheet", *ends, 1, capacity=1e4, plate=1e4, bond_phi=20))
    # Cut at x = 8; 3 m lie beyond, under 4 m of soil.
    beyond, before = (2 * 80 * np.tan(np.radians(20)) * length for length in (3, 12))
    # The plate is at the head, so it is the other end that pulls out.
    assert found.force == pytest.approx(before if turned else beyond, rel=0.01)


def test_a_piles_shear_is_the_level_part_of_the_restraint_in_fellenius():
    pile = Support("pile", (12, 10), (12, -5), 2, capacity=200)
    assert solve(pile).factor == pytest.approx((RESISTING + 100 / np.cos(DIP)) / DRIVING)
    expected = (RESISTING + 100 * np.sin(DIP) * TAN) / (DRIVING - 100 * np.cos(DIP))
    found = solve(replace(pile, action="active"), method=Method.SPENCER)
    assert found.factor == pytest.approx(expected)


def test_ito_and_matsuis_force_in_clay_and_in_sand():
    """Their own formulas for φ = 0 and for c = 0, which the general one must give."""
    spacing, gap, stress = 3.0, 2.2, np.array(90.0)
    clay = 25 * (spacing * (3 * np.log(spacing / gap) + 0.8 / gap * np.tan(np.pi / 8)) - 2 * 0.8)
    assert soil_flow(stress, 25, 0, spacing, 0.8) == pytest.approx(clay + 90 * 0.8, rel=1e-4)
    tan = np.tan(np.radians(30))
    squeezed = spacing * (spacing / gap) ** (np.sqrt(3) * tan + 2)
    sand = 90 / 3 * (squeezed * np.exp(0.8 / gap * 3 * tan * np.tan(np.radians(30))) - gap)
    assert soil_flow(stress, 0, 30, spacing, 0.8) == pytest.approx(sand)


def test_soil_flow_is_summed_from_the_head_down_to_the_slip():
    (found,) = acting(Support("pile", (12, 10), (12, -5), 3, diameter=0.8))
    at_mid_depth = soil_flow(np.array(20 * 3.0), C, SOIL[0].phi, 3, 0.8)
    assert (found.force, found.limit) == (
        pytest.approx(6 * at_mid_depth / 3, 1e-4),
        Limit.SOIL_FLOW,
    )


@pytest.mark.parametrize("method", ON_A_PLANE)
@pytest.mark.parametrize("tilt", [-60, 0, 35])
def test_a_line_load_on_a_plane(method, tilt):
    angle = DIP + np.radians(tilt)
    expected = (RESISTING + 120 * np.cos(angle) * TAN) / (DRIVING + 120 * np.sin(angle))
    assert solve(method=method, forces=[LineLoad(11, 120, tilt)]).factor == pytest.approx(expected)


def test_a_strip_that_varies_counts_only_over_the_mass():
    # From 0 at x = −10 to 60 kPa at x = 10: the mass carries 30 to 60 kPa over 10 m.
    expected = (RESISTING + 450 * np.cos(DIP) * TAN) / (DRIVING + 450 * np.sin(DIP))
    for strip in (StripLoad(-10, 10, 0, 60), StripLoad(10, -10, 60, 0)):
        assert solve(loads=[strip]).factor == pytest.approx(expected)


SLOPE = Profile([0, 30, 45, 75], [10, 10, 0, 0])
CLAY = [Stratum(19, 12, 22)]


@pytest.mark.parametrize("shape", [0, 1])
def test_a_search_passes_behind_strong_anchors(shape):
    rows = [
        Support("anchor", (45 - 1.5 * z, z), (36 - 1.5 * z, z - 3), 2, 2000) for z in (1, 4, 7, 9.8)
    ]
    bare, held = (
        critical_surface(Section(SLOPE, CLAY, supports=some), shape=shape, method=Method.SPENCER)
        for some in ([], rows)
    )
    assert held.factor > 1.15 * bare.factor and held.stability.support == 0
    x, z = held.points.T
    assert all(np.interp(row.tail[0], x, z) < row.tail[1] for row in rows)


def test_a_search_finds_the_slip_over_the_heads_of_piles():
    pile = Support("pile", (42, 2), (42, -25), 2, 5000)
    found = critical_surface(Section(SLOPE, CLAY, supports=[pile]), method=Method.BISHOP)
    assert found.points[-1, 0] == pytest.approx(42, abs=0.05) and found.stability.support == 0


def test_the_ground_under_a_plate_is_not_taken_for_a_slide():
    heads = [(x, float(SLOPE.elevation(x))) for x in (33, 37, 41)]
    rows = [Support("anchor", (x, z), (x - 25, z - 9), 2, 300) for x, z in heads]
    found = critical_surface(Section(SLOPE, CLAY, supports=rows), method=Method.BISHOP)
    assert found.measures["thickness"] > 2


def test_a_failure_at_the_edge_of_a_load_is_named_and_a_deeper_slip_given():
    section = Section(SLOPE, [Stratum(19, 15, 25)], loads=[StripLoad(5, 12, 400)])
    found = critical_surface(section, method=Method.BISHOP)
    text = " ".join(found.warnings)
    assert "bearing failure" in text and "cohesion" not in text
    assert found.deeper.measures["thickness"] >= 0.999
    assert found.factor < found.deeper.factor == found.measures["fs_deep"]


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"kind": "rope"}, "anchor, nail, sheet, pile"),
        ({"capacity": -5}, "capacity = -5"),
        ({"length": 0}, "no length"),
        ({"kind": "pile", "diameter": 2.5}, "diameter"),
        ({"bond_phi": 20}, "sheets alone"),
    ],
)
def test_impossible_supports_are_refused(given, words):
    with pytest.raises(CaseError, match=words):
        anchor(**given)
