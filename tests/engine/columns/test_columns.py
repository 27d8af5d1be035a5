"""The factor of safety by columns, against statics, sections and closed forms."""

import numpy as np
import pytest
from bodies import Shape, bowl, published
from scipy.optimize import fsolve
from shapely.geometry import box

from suberi.engine import (
    CaseError,
    ColumnMethod,
    Method,
    Profile,
    Section,
    Stratum,
    safety_factor,
    safety_factor_3d,
)

SOIL = {"gamma": 19, "cohesion": 12, "phi": 22}
IN_SECTION = (Method.JANBU_SIMPLIFIED, Method.SPENCER, Method.FELLENIUS)


def solved(shape, folder, cell=1.0, water=None, **options):
    files = shape.rasters(folder, cell, **({"water": water} if water else {}))
    return safety_factor_3d(shape.outline(), *files.values(), **{**SOIL, **options})


def by_statics(shape, water, kh, with_moments):
    """F and the azimuth, from the three forces on each column as vectors."""
    x, y, height = shape.fine(260)
    plan = np.ptp(x) * np.ptp(y) / 259**2
    x, y, height = (each[height > 0] for each in (x, y, height))
    z, step = shape.slip(x, y), 1e-5
    p, q = ((shape.slip(x + a, y + b) - z) / step for a, b in ((step, 0), (0, step)))
    normal = np.column_stack([-p, -q, 1 + 0 * p])
    area, weight = plan * np.linalg.norm(normal, axis=1), 19 * plan * height
    normal /= np.linalg.norm(normal, axis=1)[:, None]
    tan_phi, up = np.tan(np.radians(22)), np.array([0, 0, 1.0])
    held = area * (12 - 9.81 * np.maximum(water(x, y) - z, 0) * tan_phi)

    def unbalanced(unknowns):
        factor, turn, tilt = *unknowns[:2], unknowns[2] * with_moments
        back, across = np.array([[np.cos(turn), np.sin(turn), 0], [-np.sin(turn), np.cos(turn), 0]])
        shear = np.cross(across, normal)
        shear /= np.linalg.norm(shear, axis=1)[:, None]
        side, free = (
            back * np.cos(tilt) + up * np.sin(tilt),
            up * np.cos(tilt) - back * np.sin(tilt),
        )
        body = -weight[:, None] * (up + kh * back)
        fixed, unit = held[:, None] / factor * shear, normal + tan_phi / factor * shear
        base = fixed - ((body + fixed) @ free / (unit @ free))[:, None] * unit
        foot = np.column_stack([x, y, z - z.mean()])
        moment = np.cross(foot, base) + np.cross(foot + up * height[:, None] / 2, body)
        total = (body + base).sum(axis=0) / weight.sum()
        turning = moment.sum(axis=0) @ across / weight.sum() / 100
        return [total @ side, total @ across, turning if with_moments else unknowns[2]]

    factor, turn, _ = fsolve(unbalanced, [1.0, 0.0, 0.3])
    return factor, shape.azimuth - np.degrees(turn)


@pytest.mark.parametrize("method", [ColumnMethod.JANBU, ColumnMethod.SPENCER])
def test_a_wet_shaken_lopsided_slide_is_in_equilibrium(method, tmp_path):
    shape = bowl("lopsided")
    hill, bed = shape.ground, shape.slip
    shape.ground, shape.slip = (lambda x, y, f=f: f(x, y) + 0.1 * y for f in (hill, bed))

    def water(x, y):
        return shape.ground(x, y) - 5

    factor, azimuth = by_statics(shape, water, 0.15, method is ColumnMethod.SPENCER)
    found = solved(shape, tmp_path, water=water, kh=0.15, method=method)
    assert found.factor == pytest.approx(factor, rel=2e-3)
    assert found.direction == pytest.approx(azimuth, abs=0.2) and abs(azimuth - 200) > 5


@pytest.mark.parametrize("method", ColumnMethod)
@pytest.mark.parametrize(
    ("levels", "confined", "kh"),
    [(None, False, 0), ((0, 7), False, 0.15), ((5, 9), False, 0), ((3, 13), True, 0)],
    ids=["dry", "wet and shaken", "under a pond", "artesian"],
)
def test_a_wide_cylinder_gives_the_sections_factor(method, levels, confined, kh, tmp_path):
    shape, x = published("cylinder_fredlund_krahn", 127, 20), np.linspace(-20, 50, 3501)
    line = levels and Profile([-20, 10 if levels[0] == 5 else 0, 24.384], [levels[0], *levels])
    ground = Profile([-20, 0, 24.384, 50], [0, 0, 12.192, 12.192])
    under = x[shape.slip(x, 0) < ground.elevation(x)]
    section = Section(ground, [Stratum(19)], **{"confined" if confined else "water": line})
    flat = safety_factor(
        section,
        Profile(under, shape.slip(under, 0)),
        method=IN_SECTION[method],
        kh=kh,
        slices=200,
        cohesion=12,
        phi=22,
    )
    water = levels and (lambda x, y: line.elevation(x))
    found = solved(shape, tmp_path, 0.4, water, method=method, kh=kh, confined=confined)
    assert found.factor == pytest.approx(flat.factor, rel=3e-3)
    assert found.section_factor == pytest.approx(flat.factor, rel=5e-3)
    assert found.restraint(2.5) == pytest.approx(40 * flat.restraint(2.5), rel=0.01)
    assert any("taken as vertical" in warning for warning in found.warnings)


@pytest.mark.parametrize("method", ColumnMethod)
def test_a_slab_has_the_infinite_slopes_factor(method, tmp_path):
    dip, kh = np.radians(20), 0.1
    slab = Shape(lambda x, y: np.tan(dip) * x, lambda x, y: np.tan(dip) * x - 4, (-40, 40, 25), 61)
    files = slab.rasters(tmp_path, 1.0, water=lambda x, y: slab.slip(x, y) + 2)
    found = safety_factor_3d(slab.outline(False), *files.values(), **SOIL, method=method, kh=kh)
    load, cos, sin = 19 * 4 * np.cos(dip), np.cos(dip), np.sin(dip)
    effective = load * (cos - kh * sin) - 9.81 * 2
    exact = (12 + effective * np.tan(np.radians(22))) / (load * (sin + kh * cos))
    assert found.factor == pytest.approx(exact, rel=1e-3)
    assert (found.direction, found.volume) == pytest.approx((61, 80 * 50 * 4), rel=1e-3)


@pytest.mark.parametrize("beyond", ["nodata", "ground", "above"])
@pytest.mark.parametrize("exact", [True, False])
def test_it_does_not_matter_how_the_raster_ends_at_the_rim(beyond, exact, tmp_path):
    shape = published("hungr_sphere", 33)
    files = shape.rasters(tmp_path, 0.018, beyond).values()
    options = {"gamma": 1, "cohesion": 0.1, "phi": 0, "method": ColumnMethod.SPENCER}
    found = safety_factor_3d(shape.outline(exact), *files, **options)
    assert found.factor == pytest.approx(1.402, rel=0.004)


@pytest.mark.parametrize("method", ColumnMethod)
@pytest.mark.parametrize("unknown", ["cohesion", "phi"])
def test_back_analysis_returns_the_strength(method, unknown, tmp_path):
    shape = bowl("chair")
    known = solved(shape, tmp_path, 2.5, method=method)
    found = solved(shape, tmp_path, 2.5, method=method, f0=known.factor, **{unknown: None})
    assert (found.cohesion, found.phi) == pytest.approx((12, 22), abs=0.01)
    assert ["must not be used in 3D" in " ".join(r.warnings) for r in (known, found)] == [
        True,
        False,
    ]


def test_coarse_columns_are_warned_of_and_fine_ones_are_not(tmp_path):
    options = {"gamma": 20, "cohesion": 0, "phi": 30}
    coarse, fine = (
        solved(published("wedge_c0"), tmp_path, cell, **options) for cell in (0.5, 0.08)
    )
    assert abs(coarse.factor / 1.322876 - 1) > 0.01 > abs(fine.factor / 1.322876 - 1)
    assert "too coarse" in " ".join(coarse.warnings) and "too coarse" not in " ".join(fine.warnings)


def test_the_weight_map_tells_where_soil_helps(tmp_path):
    shape = bowl("ellipsoid", 270)
    found = solved(shape, tmp_path, 2.0)
    east = found.body.columns.place.real - found.body.columns.place.real.mean()
    for at in (-50, 50):
        heaped = Shape(
            lambda x, y, at=at: shape.ground(x, y) + np.exp(-((x - at) ** 2 + y**2) / 50),
            shape.slip,
            shape.box,
        )
        change = solved(heaped, tmp_path, 2.0).factor - found.factor
        assert (
            np.sign(change)
            == np.sign(found.balance.by_weight[abs(east - at) < 3].mean())
            == -np.sign(at)
        )


@pytest.mark.parametrize(
    ("options", "status"),
    [
        ({"phi": None}, "no_strength"),
        ({"f0": 1.0}, "bad_value"),
        ({"gamma": -1}, "bad_value"),
        ({"f0": 0.2, "phi": None, "cohesion": 100}, "beyond_curve"),
        ({"cohesion": 0, "phi": 0}, "no_resistance"),
        ({"direction": 20}, "no_driving_force"),
    ],
)
def test_what_cannot_be_solved_has_a_status(options, status, tmp_path):
    with pytest.raises(CaseError) as error:
        solved(bowl("chair"), tmp_path, 4.0, **options)
    assert error.value.status == status


def test_a_hole_in_the_slip_raster_is_not_taken_for_bare_ground(tmp_path):
    shape = bowl("chair")
    whole, outline = shape.slip, shape.outline()
    shape.slip = lambda x, y: np.where(np.hypot(x, y) < 6, np.nan, whole(x, y))
    files = shape.rasters(tmp_path, 2.0).values()
    with pytest.raises(CaseError, match="NoData inside the outline"):
        safety_factor_3d(outline, *files, **SOIL)
    with pytest.raises(CaseError, match="outside the DEM"):
        safety_factor_3d(box(0, 0, 500, 500), *files, **SOIL)


@pytest.mark.parametrize(
    ("water", "options", "words"),
    [
        (lambda x, y: 4.0 + 0 * x, {}, "elevations, and not depths"),
        (lambda x, y: np.where(x > 0, 300, np.nan), {}, "taken as dry"),
        (lambda x, y: 304 + 0.35 * x, {}, "choose a confined head"),
        (None, {"direction": 20, "kh": 0.6}, "aside from the direction given"),
        (None, {"direction": 235}, "aside from the direction given"),
    ],
)
def test_doubtful_input_is_warned_of(water, options, words, tmp_path):
    assert words in " ".join(solved(bowl("chair"), tmp_path, 3.0, water, **options).warnings)


def test_spencer_is_not_fooled_where_two_tilts_give_one_factor(tmp_path):
    shape = published("hungr_sphere", 200)
    files = shape.rasters(tmp_path, 0.005, "above").values()
    options = {"gamma": 1, "cohesion": 0.1, "phi": 0, "method": ColumnMethod.SPENCER}
    assert safety_factor_3d(shape.outline(), *files, **options).factor == pytest.approx(
        1.402, rel=1e-3
    )


@pytest.mark.parametrize("film", [0.03, 0.2])
def test_a_film_between_two_surveys_of_bare_ground_gets_no_cohesion(film, tmp_path):
    shape = bowl("chair")
    files = shape.rasters(tmp_path, 1.0, "ground", higher=lambda x, y: shape.ground(x, y) + film)
    true, filmed = (
        safety_factor_3d(shape.outline(False), files[dem], files["slip"], **SOIL)
        for dem in ("dem", "higher")
    )
    assert filmed.factor == pytest.approx(true.factor, rel=0.01)
    assert "mismatch" in " ".join(filmed.warnings) and "mismatch" not in " ".join(true.warnings)


def test_the_main_section_is_dry_where_the_columns_are(tmp_path):
    shape = bowl("chair")
    dry = solved(shape, tmp_path, 2.0)
    damp = solved(shape, tmp_path, 2.0, lambda x, y: np.where(x < -75, shape.ground(x, y), np.nan))
    assert (damp.factor, damp.section_factor) == pytest.approx(
        (dry.factor, dry.section_factor), rel=0.01
    )


def test_a_slip_raster_of_depths_is_refused(tmp_path):
    shape = bowl("chair")
    files = shape.rasters(tmp_path, 3.0, depth=lambda x, y: shape.ground(x, y) - shape.slip(x, y))
    with pytest.raises(CaseError, match="more than its length"):
        safety_factor_3d(shape.outline(), files["dem"], files["depth"], **SOIL)
