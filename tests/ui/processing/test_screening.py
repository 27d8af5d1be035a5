import sys

import geopandas as gpd
import numpy as np
import openpyxl
import pytest
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.gui import QgsLayerTreeView
from qgis.PyQt.QtCore import QEventLoop
from shapely.geometry import LineString, Polygon, box

from gis import Log, make_layer, records, run, vertices
from outlines import AWKWARD, CRS, hills, lobed, plane, write_dem
from suberi.engine import screen_landslides
from suberi.engine.terrain import crs
from suberi.ui.processing.sections import outline_outputs

BLOCK = box(-100, -30, 100, 30)
_RANDOM = np.random.default_rng(3)
SHAPES = [*AWKWARD.values(), *(lobed(_RANDOM, _RANDOM.uniform(-200, 200, 2)) for _ in range(15))]


@pytest.fixture(scope="module")
def rough(tmp_path_factory):
    return write_dem(tmp_path_factory.mktemp("dem") / "hills.tif", hills, cell=4)


@pytest.fixture(scope="module")
def dem(tmp_path_factory):
    return write_dem(tmp_path_factory.mktemp("dem") / "plane.tif", plane(15), cell=5)


def layer_of(shapes, kind="Polygon", **columns):
    rows = [{name: values[row] for name, values in columns.items()} for row in range(len(shapes))]
    return make_layer(kind, [(getattr(s, "wkt", s), row) for s, row in zip(shapes, rows)])


def column(layer, name):
    return [row[name] for row in records(layer)]


def drawn(**inputs):
    made = run("landslidesections", SLIPS_OUTPUT="memory:", WATER_OUTPUT="memory:", **inputs)
    return {
        "SECTIONS": made["OUTPUT"],
        "SLIPS": made["SLIPS_OUTPUT"],
        "WATER": made["WATER_OUTPUT"],
    }


@pytest.mark.parametrize("shape", [0, 1, 2])
def test_the_drawn_sections_give_the_screened_results(rough, shape):
    inputs = {"LANDSLIDES": layer_of(SHAPES), "DEM": rough, "SLIP_SHAPE": shape, "WATER_RATIO": 0.5}
    seismic = {"PGA": 350, "PHI_P": 32, "GAMMA": 19}
    screened = run("screenlandslides", **inputs, **seismic)["OUTPUT"]
    sections = drawn(**inputs)
    checked = run("seismicphip", **sections, **seismic)["OUTPUT"]
    assert set(column(screened, "status")) == {"ok"}
    assert column(checked, "phi_p_lim") == pytest.approx(column(screened, "phi_p_lim"), abs=0.1)
    factors = run("safetyfactor", **sections, GAMMA=19, COHESION=0, PHI=32, METHOD=1)["OUTPUT"]
    assert column(factors, "fs") == pytest.approx(column(screened, "fs"), rel=0.005)


@pytest.mark.parametrize(
    "strength",
    [
        {"COHESION": 12, "PHI": 28, "INPUT_ANGLE": -20},
        {"F0": 1.1, "F0_STATE": 1, "COHESION": 5, "FORM": 1},
    ],
)
def test_strength_means_what_it_does_in_the_seismic_check(dem, strength):
    inputs = {"LANDSLIDES": layer_of([BLOCK]), "DEM": dem, "WATER_RATIO": 0.3}
    (found,) = records(run("screenlandslides", **inputs, **strength, PGA=350)["OUTPUT"])
    (checked,) = records(run("seismicphip", **drawn(**inputs), **strength, PGA=350)["OUTPUT"])
    for name in ("phi_p_lim", "fs_lim", "phi_p", "fs", "fs_seis", "ky", "phi_conv"):
        assert found[name] == pytest.approx(checked[name], rel=0.003), name
    assert found["phi_p_min"] < found["phi_p_lim"] < found["phi_p_max"]


def test_the_three_lines_of_a_section(dem):
    made = drawn(LANDSLIDES=layer_of([BLOCK, None]), DEM=dem, DEPTH=12, WATER_RATIO=0.25)
    ground, slip, water = (vertices(layer) for layer in made.values())
    assert ground[[0, -1], 0] == pytest.approx([-140, 140], abs=1e-3)
    thickness = plane(15)(slip[:, 0], 0) - slip[:, 2]
    assert thickness == pytest.approx(12 * (1 - (slip[:, 0] / 100) ** 2), abs=1e-3)
    assert water[:, 2] - slip[:, 2] == pytest.approx(thickness / 4, abs=1e-3)
    assert [column(layer, "section_id") for layer in made.values()] == [[1, 2], [1], [1]]


def test_the_toolbox_and_the_python_api_agree(rough):
    layer = layer_of(SHAPES, shaken=[150.0 + 20 * row for row in range(len(SHAPES))])
    pga = QgsProperty.fromField("shaken")
    inputs = {"DEPTH_RULE": 2, "DEPTH_RATIO": 0.15, "F0": 1.5, "SCENARIOS": "500"}
    found = records(
        run("screenlandslides", LANDSLIDES=layer, DEM=rough, PGA=pga, **inputs)["OUTPUT"]
    )
    frame = gpd.GeoDataFrame({"shaken": column(layer, "shaken")}, geometry=SHAPES, crs=CRS)
    options = {"depth_rule": "width", "depth_ratio": 0.15, "f0": 1.5, "progress": False}
    expected = screen_landslides(frame, rough, pga=["shaken", 500], **options).drop(
        columns="geometry"
    )
    assert list(expected) == list(found[0]) and max(map(len, found[0])) <= 10
    for row, (_, values) in zip(found, expected.iterrows()):
        assert row == pytest.approx({k: None if v != v else v for k, v in values.items()}, rel=1e-7)


@pytest.mark.parametrize("algorithm", ["screenlandslides", "landslidesections"])
def test_every_outline_comes_out_once_in_order_with_its_attributes(dem, tmp_path, algorithm):
    bowtie, ring = "Polygon((-99 -50, 99 50, 99 -50, -99 50, -99 -50))", "(-90 0, 90 0, -90 0)"
    shapes = [box(390, 0, 450, 50), BLOCK, None, bowtie, BLOCK, BLOCK, box(0, 0, 9, 9)]
    names, depths = ["c", "a", "b", "=1", None, "f", "g"], ["9", "9", "9", "9", "9", "x", "9"]
    inputs = {"DEM": dem, "ID_FIELD": "name", "DEPTH": QgsProperty.fromField("d"), "PGA": 400}
    layer = layer_of(shapes, name=names, d=depths)
    path = run(algorithm, LANDSLIDES=layer, **inputs, OUTPUT=str(tmp_path / "o.gpkg"))["OUTPUT"]
    assert column(path, "section_id") == column(path, "name") == names
    statuses = ["outside_dem", "ok", "no_geometry", "ok", "missing_value", "bad_value"]
    assert column(path, "status") == [*statuses, "dem_too_coarse"]
    assert [depth is not None for depth in column(path, "depth")] == [0, 1, 0, 1, 0, 0, 0]
    curved = layer_of([f"CurvePolygon(CircularString{ring})"], "CurvePolygon")
    found = run(algorithm, LANDSLIDES=curved, DEM=dem, PGA=400)["OUTPUT"]
    assert column(found, "axis_len") == pytest.approx([180], abs=0.1)


def test_a_stock_qgis_gives_the_same_numbers(rough, monkeypatch):
    inputs = {"LANDSLIDES": layer_of(SHAPES), "DEM": rough, "PGA": 400}
    expected = column(run("screenlandslides", **inputs)["OUTPUT"], "phi_p_lim")
    for missing in ("rasterio", "pandas", "geopandas", "tqdm"):
        monkeypatch.setitem(sys.modules, missing, None)
    monkeypatch.setattr(crs, "_pyproj", lambda: None)
    monkeypatch.setattr(crs, "_transformer", crs._transformer.__wrapped__)
    found = column(run("screenlandslides", **inputs)["OUTPUT"], "phi_p_lim")
    assert found == pytest.approx(expected, abs=1e-6)


def test_one_background_task_after_another_gives_the_same_numbers(rough, provider):
    inputs = {"LANDSLIDES": layer_of(SHAPES), "DEM": rough, "PGA": 400, "OUTPUT": "memory:"}
    expected = column(run("screenlandslides", **inputs)["OUTPUT"], "phi_p_lim")
    for _ in range(3):
        context, log, loop, found = QgsProcessingContext(), Log(), QEventLoop(), {}
        task = QgsProcessingAlgRunnerTask(
            provider.algorithm("screenlandslides"), inputs, context, log
        )
        task.executed.connect(lambda _, made, found=found: found.update(made))
        task.executed.connect(loop.quit)
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        assert column(context.getMapLayer(found["OUTPUT"]), "phi_p_lim") == expected


def test_runs_chain_and_leave_no_stale_scenario(dem):
    first = run("screenlandslides", LANDSLIDES=layer_of([BLOCK]), DEM=dem, PGA=400, SCENARIOS="100")
    (before,) = records(first["OUTPUT"])
    (after,) = records(
        run("screenlandslides", LANDSLIDES=first["OUTPUT"], DEM=dem, PGA=100)["OUTPUT"]
    )
    assert set(after) == set(before) and after["phi_p_lim"] == before["phiplim_2"]
    assert after["phiplim_2"] is None and after["class_2"] is None
    (redrawn,) = records(drawn(LANDSLIDES=first["OUTPUT"], DEM=dem, DEPTH=3)["SLIPS"])
    assert before["class_sat"] and redrawn["class_sat"] is redrawn["phi_p_sat"] is None


def test_own_axes_go_by_id_or_to_the_outline_that_they_span(dem):
    outlines = layer_of([box(-300, -200, 300, 200), BLOCK, box(-100, 250, 100, 300)])
    lines = [[(120, 10), (-70, 10)], [(-30, 260), (30, 260)], [(0, -390), (50, -390)]]
    axes = layer_of([LineString(line) for line in lines], "LineString", section_id=[None, 3, None])
    log = Log()
    found = run("landslidesections", log, LANDSLIDES=outlines, DEM=dem, AXES=axes)["OUTPUT"]
    assert column(found, "axis_len") == pytest.approx([600, 170, 60], abs=1e-3)
    assert "1 of 3 axes match no outline" in log.warnings[0]
    twice = layer_of([LineString(lines[1])] * 2 + [None], "LineString", section_id=[3, 3, 1])
    found = run("landslidesections", LANDSLIDES=outlines, DEM=dem, AXES=twice)["OUTPUT"]
    assert column(found, "status") == ["ok", "ok", "bad_axis"]


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"PGA": None}, "No shaking"),
        ({"ID_FIELD": "name"}, "repeats a"),
        ({"BAND_LOW": 40}, "lower first"),
        ({"DEPTH_RULE": 3}, "needs its ratio"),
        ({"DEPTH": 0}, "depth is not possible"),
        ({"GAMMA": 0}, "unit weight is not possible"),
    ],
)
def test_a_fault_of_the_whole_input_writes_nothing(dem, tmp_path, inputs, words):
    layer = layer_of([BLOCK, BLOCK], name=["a", "a"])
    inputs = {"PGA": 400, "OUTPUT": str(tmp_path / "o.gpkg"), **inputs}
    with pytest.raises(QgsProcessingException, match=words):
        run("screenlandslides", LANDSLIDES=layer, DEM=dem, **inputs)
    assert not list(tmp_path.iterdir())


def test_cancelling_writes_nothing(dem, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 20 and log.cancel())
    outputs = {"OUTPUT": str(tmp_path / "o.gpkg"), "REPORT": str(tmp_path / "r.html")}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("screenlandslides", log, LANDSLIDES=layer_of([BLOCK]), DEM=dem, PGA=400, **outputs)
    assert not list(tmp_path.iterdir())


def test_a_layer_that_comes_back_reordered_or_short_is_noticed(dem, tmp_path, monkeypatch):
    layer = layer_of([box(0, 0, length, 20) for length in (50, 60, 70)], size=[50, 60, 70])
    inputs = {"LANDSLIDES": layer, "DEM": dem, "PGA": 400}
    monkeypatch.setattr(outline_outputs, "features", lambda s: iter(list(s.getFeatures())[::-1]))
    found = run("screenlandslides", **inputs)["OUTPUT"]
    assert column(found, "axis_len") == pytest.approx(column(found, "size"), abs=1e-3)
    monkeypatch.setattr(outline_outputs, "features", lambda s: iter(list(s.getFeatures())[:2]))
    with pytest.raises(QgsProcessingException, match="changed during the run"):
        run("screenlandslides", **inputs, OUTPUT=str(tmp_path / "o.gpkg"))
    assert records(tmp_path / "o.gpkg") == []


def test_an_empty_inventory_gives_an_empty_layer_and_a_report(dem, tmp_path):
    report = str(tmp_path / "r.html")
    found = run("screenlandslides", LANDSLIDES=layer_of([]), DEM=dem, PGA=400, REPORT=report)
    assert records(found["OUTPUT"]) == [] and "class" in found["OUTPUT"].fields().names()


def test_the_map_loads_with_a_legend_and_the_report_is_whole(
    rough, tmp_path, qgis_iface, monkeypatch
):
    import processing

    monkeypatch.setattr(qgis_iface, "layerTreeView", QgsLayerTreeView, raising=False)
    layer = layer_of([*SHAPES, None], moved=[row % 2 for row in range(len(SHAPES) + 1)])
    inputs = {"LANDSLIDES": layer, "DEM": rough, "PGA": 300, "BAND_LOW": 20, "BAND_HIGH": 24}
    outputs = {"OUTPUT": "TEMPORARY_OUTPUT", "REPORT": str(tmp_path / "r.html")}
    loaded = processing.runAndLoadResults(
        "suberi:screenlandslides", {**inputs, **outputs, "MOVED_FIELD": "moved"}
    )
    mapped: QgsVectorLayer = QgsProject.instance().mapLayer(loaded["OUTPUT"])
    rules = mapped.renderer().rootRule().children()
    assert any("20° to 24°" in rule.label() for rule in rules)
    assert not any(QgsExpression(rule.filterExpression()).hasParserError() for rule in rules[:-1])
    coloured = [len(list(mapped.getFeatures(rule.filterExpression()))) for rule in rules[:-3]]
    assert sum(coloured) == len(SHAPES)
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    for words in ("not design", "Missing input", "ROC", "worst slides within", "limiting φp"):
        assert words in page
    assert "φp to stand (°)" in page and "phi_p_rest" not in page


def test_la_frasse_slides_south_east_along_its_length(field_data):
    folder = field_data / "frasse"
    inputs = {
        "LANDSLIDES": str(folder / "Frasse_Landslide_boundary.kml"),
        "DEM": str(folder / "Frasse_Landslide_data.tif"),
    }
    (found,) = records(run("screenlandslides", **inputs, PGA=300)["OUTPUT"])
    sections = drawn(**inputs)
    crown, toe = vertices(sections["SLIPS"])[[0, -1]]
    assert toe[0] > crown[0] and toe[1] < crown[1]
    outline = QgsVectorLayer(inputs["LANDSLIDES"])
    inside = Polygon(vertices(outline)).buffer(1e-7)
    assert inside.contains(LineString(vertices(sections["SLIPS"])))
    checked = run("seismicphip", **sections, PGA=300)["OUTPUT"]
    assert column(checked, "phi_p_lim") == pytest.approx([found["phi_p_lim"]], abs=0.1)


def test_both_calibration_reports_show_slope_alone(rough, tmp_path):
    moved = np.arange(len(SHAPES)) % 2
    inputs = {"LANDSLIDES": layer_of(SHAPES, moved=moved.tolist()), "DEM": rough, "SLIP_SHAPE": 2}
    pga = QgsProperty.fromExpression('if("section_id" = 1, -1, 300)')
    options = {"PGA": pga, "MOVED_FIELD": "moved", "REPORT_TABLES": str(tmp_path / "r.xlsx")}
    sections = drawn(**inputs)
    slopes = np.array(column(sections["SECTIONS"], "axis_slope"))[1:]
    area = np.mean(slopes[moved[1:] == 1, None] > slopes[moved[1:] == 0])
    numbered = layer_of(SHAPES, moved=moved.tolist(), section_id=range(1, len(SHAPES) + 1))
    for algorithm, given in (
        ("screenlandslides", {**inputs, "LANDSLIDES": numbered}),
        ("seismicphip", sections),
    ):
        run(algorithm, **given, **options)
        rows = [
            row for sheet in openpyxl.load_workbook(tmp_path / "r.xlsx") for row in sheet.values
        ]
        assert [row[1] for row in rows if row[0] == "Slope alone"] == pytest.approx([area])
