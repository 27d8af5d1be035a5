"""Surfaces from outlines, boreholes and drawn slips."""

import numpy as np
import pytest
from bodies import bowl
from shapely.geometry import LineString, Point

from outlines import ellipse, hills, lobed, plane, write_dem
from suberi.engine import Borehole, CaseError, safety_factor_3d, slip_surface
from suberi.engine.columns import membrane

PLACES = [(-50, 12), (-22, -30), (5, 8), (18, 35), (40, -15), (62, 10)]


@pytest.fixture(scope="module")
def hillside(tmp_path_factory):
    return write_dem(tmp_path_factory.mktemp("dem") / "hills.tif", hills, half=150, cell=1.0)


def levels(found, what, x, y):
    body = found._surface.body
    places = body.footprint.grid.place(
        np.atleast_1d(x) * 1.0, np.atleast_1d(y) * 1.0, body.footprint.grid.crs
    )
    return body.footprint.interpolate(getattr(body, what), places)


def logs(**changed):
    readings = {
        "A": (-40.3, 5.1, 15, 6),
        "B": (0.7, -10.2, 22, 4),
        "C": (35.5, 12.9, 14, 2),
        "D": (5.2, 30.4, 12, 5),
    }
    return [
        Borehole(name, x, y, None, water, slip)
        for name, (x, y, slip, water) in {**readings, **changed}.items()
    ]


@pytest.mark.parametrize("most_direct", [40_000, 500], ids=["factorised", "multigrid"])
def test_the_base_level_of_an_ellipse_is_a_paraboloid(most_direct, tmp_path, monkeypatch):
    monkeypatch.setattr(membrane, "_MOST_DIRECT", most_direct)
    dem = write_dem(tmp_path / "dem.tif", plane(20), half=100, cell=1.0)
    outline = ellipse(160, 80, 30)
    typed = slip_surface(outline, dem, depth=12)
    x, y = 40 * np.cos(np.radians(30)), 40 * np.sin(np.radians(30))
    drilled = slip_surface(outline, dem, boreholes=[Borehole("B", x, y, slip=9)])
    for found in (typed, drilled):
        assert (found.volume, found.depth) == pytest.approx((outline.area * 12 / 2, 12), rel=3e-3)
        assert "guess" in found.warnings[0]


def test_with_nothing_known_the_depth_is_that_of_the_rule(hillside):
    outline = ellipse(160, 100)
    by_area = slip_surface(outline, hillside)
    by_length = slip_surface(outline, hillside, depth_rule=3, depth_ratio=0.1)
    assert by_area.depth == pytest.approx(1.5 * 10**-0.63 * outline.area**0.41, rel=1e-3)
    assert by_length.depth == pytest.approx(16, rel=0.1) and "depth rule" in by_area.warnings[0]


@pytest.mark.parametrize("kind", ["ellipsoid", "chair", "trough", "lopsided"])
def test_six_boreholes_give_a_known_slides_volume_and_factor(kind, tmp_path):
    shape, soil = bowl(kind), {"cohesion": 10, "phi": 20}
    files, (x, y) = shape.rasters(tmp_path, 1.5), np.transpose(PLACES)
    depths = shape.ground(x, y) - shape.slip(x, y)
    holes = [Borehole("B", *place, slip=d) for *place, d in zip(*shape.to_map(x, y), depths)]
    found = slip_surface(shape.outline(), files["dem"], boreholes=holes)
    true = safety_factor_3d(shape.outline(), *files.values(), **soil)
    assert found.volume == pytest.approx(shape.volume, rel=0.1)
    assert safety_factor_3d(found, **soil).factor == pytest.approx(true.factor, rel=0.03)


@pytest.mark.parametrize("most_direct", [40_000, 3000], ids=["factorised", "multigrid"])
def test_it_meets_every_reading_and_the_rim_and_stays_under_the_ground(
    hillside, most_direct, monkeypatch
):
    monkeypatch.setattr(membrane, "_MOST_DIRECT", most_direct)
    outline, holes = lobed(np.random.RandomState(4), size=85).union(ellipse(130, 100)), logs()
    found = slip_surface(outline, hillside, boreholes=holes)
    for hole in holes:
        ground, slip, water = (
            levels(found, what, hole.x, hole.y)[0] for what in ("ground", "slip", "water")
        )
        assert (ground - slip, ground - water) == pytest.approx((hole.slip, hole.water), abs=0.01)
    body, rim = found._surface.body, np.transpose(outline.exterior.coords)
    assert (body.slip <= body.ground).all() and (body.water <= body.ground).all()
    assert levels(found, "slip", *rim) == pytest.approx(hills(*rim), abs=0.5)


def test_each_error_is_that_of_the_surface_made_without_the_borehole(hillside):
    outline, holes = ellipse(160, 110), logs()
    found = slip_surface(outline, hillside, boreholes=holes)
    for at, hole in enumerate(holes):
        without = slip_surface(outline, hillside, boreholes=holes[:at] + holes[at + 1 :])
        slip, water = (
            (levels(without, what, hole.x, hole.y) - levels(found, what, hole.x, hole.y))[0]
            for what in ("slip", "water")
        )
        assert found.errors[hole.name] == pytest.approx(slip, abs=0.01)
        assert found._surface.readings[at].water_error == pytest.approx(water, abs=0.01)


def test_a_slip_that_was_drawn_through_a_borehole_is_left_out_with_it(hillside):
    x = np.linspace(-75, 75, 21)
    depths = 22 * (1 - ((x - 0.7) / 78) ** 2)
    line = LineString(np.column_stack([x, 0 * x - 10.2, hills(x, -10.2) - depths]))
    plain, drawn = (
        slip_surface(ellipse(160, 110), hillside, boreholes=logs(), slips=s) for s in ([], [line])
    )
    assert drawn.errors["B"] == pytest.approx(plain.errors["B"], abs=0.01)


def test_it_follows_a_drawn_slip_with_sharp_bends(hillside):
    x = np.array([-80.0, -62, 30, 80])
    z = hills(x, 0) - [0, 20, 16, 0]
    found = slip_surface(
        ellipse(160, 110), hillside, slips=[LineString(np.column_stack([x, 0 * x, z]))]
    )
    along = np.linspace(-76, 76, 200)
    assert levels(found, "slip", along, 0 * along) == pytest.approx(np.interp(along, x, z), abs=0.4)
    assert not found.warnings


def test_twin_boreholes_do_not_tilt_the_whole_surface(hillside):
    first, twin = Borehole("A", 0.2, 0.3, slip=16), Borehole("B", 0.7, 0.3, slip=16.8)
    one, two = (
        slip_surface(ellipse(160, 110), hillside, boreholes=h) for h in ([first], [first, twin])
    )
    assert two.volume == pytest.approx(one.volume, rel=0.05) and two.depth < one.depth + 1.5
    assert "single depth" in " ".join(two.warnings)


def test_a_slip_that_is_deep_at_the_rim_does_not_swing_the_surface(hillside):
    x = np.linspace(-140, 140, 41)
    line = LineString(np.column_stack([x, 0 * x + 35, hills(x, 35) - 25 * (1 - (x / 140) ** 2)]))
    found = slip_surface(ellipse(160, 110), hillside, slips=[line], boreholes=logs()[:3])
    assert found.depth < 30 and "runs on outside" in " ".join(found.warnings)


def test_of_two_slips_on_one_section_the_deeper_is_taken(hillside):
    x = np.linspace(-80, 80, 21)
    shallow, deep = (
        LineString(np.column_stack([x, 0 * x, hills(x, 0) - depth * (1 - (x / 80) ** 2)]))
        for depth in (8, 16)
    )
    alone, both = (
        slip_surface(ellipse(160, 110), hillside, slips=s) for s in ([deep], [shallow, deep])
    )
    assert both.volume == pytest.approx(alone.volume, rel=1e-3)
    assert "Slip 1 passes 8.0 m above or below Slip 2" in both.warnings[0]


def test_a_borehole_with_no_water_among_wet_ones_is_named(hillside):
    found = slip_surface(ellipse(160, 110), hillside, boreholes=logs(A=(-40.3, 5.1, 15, None)))
    assert "A has no water level" in " ".join(found.warnings)


def test_a_drawn_slip_gives_way_to_a_borehole_that_contradicts_it(hillside):
    x = np.linspace(-80, 80, 21)
    line = LineString(np.column_stack([x, 0 * x, hills(x, 0) - 20 * (1 - (x / 80) ** 2)]))
    hole = Borehole("BV-9", 0.5, 0.5, slip=12)
    found = slip_surface(ellipse(160, 110), hillside, slips=[line], boreholes=[hole])
    assert hills(0.5, 0.5) - levels(found, "slip", 0.5, 0.5) == pytest.approx(12, abs=0.01)
    assert any("Slip 1" in text and "BV-9" in text for text in found.warnings)


@pytest.mark.parametrize("apart", [0, 0.3, 3])
def test_two_boreholes_that_contradict_each_other_are_named_and_wreck_nothing(hillside, apart):
    outline = ellipse(160, 110)
    found = slip_surface(outline, hillside, boreholes=logs(E=(0.7 + apart, -10.2, 12, 4)))
    assert any("B and E contradict" in text for text in found.warnings)
    agreed = slip_surface(outline, hillside, boreholes=logs(B=(0.7, -10.2, 17, 4)))
    assert found.volume == pytest.approx(agreed.volume, rel=0.03)


@pytest.mark.parametrize(
    ("hole", "words"),
    [
        (Borehole("E", 120, 0, slip=5), "E is outside the outline"),
        (Borehole("E", 79.9, 0, slip=15), "in E, only 0.1 m from the outline"),
        (Borehole("E", -20, -20, collar=0, slip=15), "E is further from the DEM"),
        (Borehole("E", -20, -20, collar=950, slip=15), "The slip in E is above the DEM"),
    ],
)
def test_a_reading_that_cannot_be_met_is_named_and_changes_nothing(hillside, hole, words):
    plain, found = (
        slip_surface(ellipse(160, 110), hillside, boreholes=logs() + more) for more in ([], [hole])
    )
    assert found.volume == plain.volume and words in " ".join(found.warnings)


def test_artesian_water_is_held_at_the_ground_unless_it_is_confined(hillside):
    holes = logs(C=(35.5, 12.5, 14, -3))
    table, head = (
        slip_surface(ellipse(160, 110), hillside, boreholes=holes, confined=c)
        for c in (False, True)
    )
    above = [levels(each, "water", 35.5, 12.5)[0] - hills(35.5, 12.5) for each in (table, head)]
    assert above == pytest.approx([0, 3], abs=0.01) and "confined head" in " ".join(table.warnings)


def test_a_hole_in_the_outline_is_a_rim_too(hillside):
    found = slip_surface(ellipse(200, 160).difference(Point(0, 0).buffer(15)), hillside, depth=10)
    assert levels(found, "slip", 15, 0) == pytest.approx(hills(15, 0), abs=0.3)


@pytest.mark.parametrize(
    ("outline", "options", "status"),
    [
        (ellipse(80, 40, at=(140, 0)), {}, "outside_dem"),
        (ellipse(80, 40, at=(9000, 0)), {}, "outside_dem"),
        (ellipse(80, 40), {"cell_size": 40}, "dem_too_coarse"),
        (ellipse(80, 40), {"depth": 0}, "bad_value"),
        (ellipse(80, 40), {"depth_rule": 2}, "missing_value"),
        (LineString([(0, 0), (9, 9)]), {}, "bad_geometry"),
    ],
)
def test_an_outline_with_no_surface_has_a_status(hillside, outline, options, status):
    with pytest.raises(CaseError) as error:
        slip_surface(outline, hillside, **options)
    assert error.value.status == status
