"""What the screened layer and the report's map show."""

import re

import numpy as np
import pytest
from matplotlib.collections import PathCollection, PolyCollection
from matplotlib.colors import to_hex, to_rgb
from pyproj import Transformer
from qgis.core import QgsProperty, QgsRenderContext
from shapely.geometry import box

from gis import Log, make_layer, records, run, run_styled
from outlines import CRS, plane, write_dem
from suberi.engine import InputError
from suberi.engine.report import Sheet, screening_map
from suberi.engine.report.charts import plan
from suberi.ui.processing.seismic import screen_landslides

BLUE = "#3f87bd"
# Dry slabs need their slope plus 5.7°; saturated, those over 7° need more than 27°.
SLAB = {"KS": 0.1, "DEPTH": 1, "SLIP_SHAPE": 2}


def strips(folder, slopes):
    """A slide on each slope, 40 m apart from south to north."""
    gradients = np.tan(np.radians(np.resize(slopes, 21)))
    dem = write_dem(
        folder / "d.tif", lambda x, y: -x * gradients[((y + 400) // 40).astype(int)], 400, 5
    )
    shapes = [box(-50, y - 390, 50, y - 370) for y in range(0, 40 * len(slopes), 40)]
    return {"LANDSLIDES": make_layer("Polygon", [(s.wkt, {}) for s in shapes]), "DEM": dem, **SLAB}


def painted(layer):
    """The colour of each feature, under any patterns."""
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    colours = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        colours.append(renderer.symbolsForFeature(feature, context)[0].color().name())
    renderer.stopRender(context)
    return colours


@pytest.fixture
def sheet_of(monkeypatch, tmp_path):
    """Screen, and give the styled layer and the map of the report."""
    reports, build = [], screen_landslides.screening_report

    def kept(*arguments, **options):
        reports.append(build(*arguments, **options))
        return reports[-1]

    def screened(**inputs):
        layer = run_styled("screenlandslides", **inputs, REPORT_TABLES=str(tmp_path / "r.xlsx"))
        return layer, next((b for b in reports[-1].blocks if isinstance(b, Sheet)), None)

    monkeypatch.setattr(screen_landslides, "screening_report", kept)
    return screened


def drawn_on(sheet, kind):
    """The colour at the northing of each outline, or of each dot."""
    found = {}
    for group in (c for c in sheet.figure.axes[0].collections if isinstance(c, kind)):
        shapes = [p.vertices for p in group.get_paths()]
        places = group.get_offsets()[:, None] if kind is PathCollection else shapes
        for points in places:
            found[round(np.ptp(points[:, 1]) / 2 + points[:, 1].min())] = to_hex(
                group.get_facecolor()[0]
            )
    return found


@pytest.mark.parametrize(
    ("water", "is_given"),
    [
        ({}, False),
        ({"WATER_RATIO": 0}, False),
        ({"WATER_SPREAD": 0}, True),
        ({"WATER_RATIO": 0.01}, True),
        ({"WATER_RATIO": QgsProperty.fromExpression("0")}, True),
    ],
)
def test_a_slide_that_is_safe_only_when_dry_is_blue_only_if_that_is_known(
    tmp_path, water, is_given
):
    log = Log()
    layer = run_styled("screenlandslides", log, **strips(tmp_path, [3, 15]), **water)
    assert [row["class"] for row in records(layer)] == ["below_band"] * 2
    assert [colour == BLUE for colour in painted(layer)] == [True, is_given]
    assert any("taken as dry" in text for text in log.warnings) != is_given


def test_sections_with_no_water_say_so(tmp_path):
    for water, count in ((0, 1), (0.3, 0)):
        run("landslidesections", log := Log(), **strips(tmp_path, [15]), WATER_RATIO=water)
        assert sum("No water is given" in text for text in log.warnings) == count


def test_outside_the_calibration_a_worse_rank_is_darker_on_both_maps(tmp_path, sheet_of):
    slopes = np.random.default_rng(1).permutation([3, 15, 24, 29, 31, *range(35, 50)])
    layer, sheet = sheet_of(**strips(tmp_path, slopes))
    colours = np.array(painted(layer))
    lightness = [np.dot(to_rgb(c), [0.3, 0.59, 0.11]) for c in colours[np.argsort(-slopes)][:18]]
    assert lightness == sorted(lightness)
    # Of the 17 over the band: a twentieth, a fifth, a half and the rest. Then the one in it.
    assert list(np.unique(lightness, return_counts=True)[1]) == [1, 3, 5, 8, 1]
    assert drawn_on(sheet, PolyCollection) == dict(zip(range(-380, 400, 40), colours))
    numbers = {t.get_text(): t.xy[1] for t in sheet.figure.axes[0].texts if t.get_text().isdigit()}
    worst = np.argsort(-slopes)[:10]
    assert numbers == pytest.approx({str(n + 1): 40 * row - 380 for n, row in enumerate(worst)})


def test_a_large_inventory_is_mapped_with_dots(tmp_path, sheet_of, monkeypatch):
    monkeypatch.setattr(screening_map, "_MOST_OUTLINES", 2)
    layer, sheet = sheet_of(**strips(tmp_path, [3, 40, 30]))
    assert set(drawn_on(sheet, PolyCollection)) == {-340, -300}
    assert drawn_on(sheet, PathCollection) == {-380: painted(layer)[0]}


def test_a_stray_outline_does_not_widen_the_map_and_alone_makes_none(tmp_path, sheet_of):
    inputs = {"DEM": write_dem(tmp_path / "d.tif", plane(15), cell=5), "PGA": 300}
    rows = [(box(9e5, 0, 9.1e5, 50).wkt, {}), (None, {}), (box(0, 0, 99, 40).wkt, {})]
    _, sheet = sheet_of(**inputs, LANDSLIDES=make_layer("Polygon", rows))
    assert np.ptp(sheet.figure.axes[0].get_xlim()) < 200 and sheet.figure.axes[0].images
    assert sheet_of(**inputs, LANDSLIDES=make_layer("Polygon", rows[:2]))[1] is None


@pytest.mark.parametrize("is_damaged", [False, True])
def test_a_dem_too_large_or_damaged_loses_only_the_relief(
    tmp_path, sheet_of, monkeypatch, is_damaged
):
    def unreadable(*arguments):
        raise InputError("A tile cannot be read.")

    monkeypatch.setattr(plan, *(("_draw_relief", unreadable) if is_damaged else ("_MOST_CELLS", 9)))
    _, sheet = sheet_of(**strips(tmp_path, [15]))
    assert "relief is left out" in sheet.caption and len(drawn_on(sheet, PolyCollection)) == 1


def test_the_report_says_where_the_worst_slides_are(tmp_path):
    report = tmp_path / "r.html"
    run("screenlandslides", **strips(tmp_path, [15, 60]), WATER_RATIO=0.9, REPORT=str(report))
    not_held, ranked = report.read_text(encoding="utf-8").split("The worst slides within")
    for page, north in ((not_held, -340), (ranked, -380)):
        lon, lat = Transformer.from_crs(CRS, 4326, always_xy=True).transform(0, north)
        assert re.search(f">{lat:.5f}</td><td[^>]*>{lon:.5f}<", page)


def test_la_frasse_is_not_painted_safe(field_data, tmp_path):
    folder, report = field_data / "frasse", tmp_path / "r.html"
    inputs = {
        "LANDSLIDES": str(folder / "Frasse_Landslide_boundary.kml"),
        "DEM": str(folder / "Frasse_Landslide_data.tif"),
        "PGA": 400,
    }
    layer = run_styled("screenlandslides", **inputs, REPORT=str(report))
    (dry,), (wet,) = (
        records(layer),
        records(run("screenlandslides", **inputs, WATER_RATIO=1)["OUTPUT"]),
    )
    assert dry["class"] == "below_band" and painted(layer) != [BLUE]
    assert dry["phi_p_sat"] == pytest.approx(wet["phi_p_lim"])
    assert dry["class_sat"] == wet["class"] == "above_band"
    assert "Not given: taken as dry" in report.read_text(encoding="utf-8")
