import math
import subprocess
import sys

import pytest
from qgis.core import QgsApplication, QgsFeatureRequest, QgsProject, QgsProperty, QgsVectorLayer
from shaking_samples import grid_xml

from gis import Log, records, result, run
from suberi.ui.processing.models import MODEL_IDS


@pytest.fixture(scope="module")
def site(root, tmp_path_factory):
    """The inputs of each model, on the demo's hillside."""
    sys.path.insert(0, str(root / "scripts"))
    import demo_site

    folder = tmp_path_factory.mktemp("site")
    dem, package, grid = (str(folder / name) for name in ("dem.tif", "site.gpkg", "grid.xml"))
    demo_site.write_site(dem, package)
    (folder / "grid.xml").write_bytes(grid_xml([[30, 40], [30, 40]], west=139.5, north=36.25))
    fields = {"COLLAR_FIELD": "collar", "WATER_FIELD": "water_dep", "SLIP_FIELD": "slip_dep"}
    layers = {name: f"{package}|layername={name.lower()}" for name in ("LINES", "BOREHOLES")}
    ends = {"CROWN": demo_site.CROWN, "TOE": demo_site.TOE}
    return {
        "boreholes": {"DEM": dem, "F0": 1.3, "PGA": 300, **layers, **fields, **ends},
        "shakemap": {"DEM": dem, "INPUT": grid, "LANDSLIDES": f"{package}|layername=landslides"},
    }


def test_lines_and_boreholes_go_through_to_the_seismic_check(site, qgis_process, tmp_path):
    outputs = {"check:OUTPUT": tmp_path / "check.gpkg", "check:REPORT": tmp_path / "check.html"}
    qgis_process("boreholestoseismiccheck", **site["boreholes"], **outputs)
    (found,) = records(tmp_path / "check.gpkg")
    assert (found["status"], found["strength"], found["pga_gal"]) == ("ok", "f0", 300)
    assert found["fs"] == pytest.approx(1.3, abs=1e-3)
    assert 0 < found["c"] == pytest.approx(found["c_conv"], rel=1e-14)  # a mean over the slices
    assert "BV-2" in (tmp_path / "check.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("method", [0, 1])
def test_lines_and_boreholes_go_through_to_sized_anchors(site, qgis_process, tmp_path, method):
    inputs = {name: value for name, value in site["boreholes"].items() if name != "PGA"}
    inputs.update(F0=0.98, METHOD=method, SKIN_FRICTION=1000)
    outputs = {"anchors:OUTPUT": tmp_path / "rows.gpkg", "anchors:REPORT": tmp_path / "rows.html"}
    qgis_process("boreholestoanchors", **inputs, **outputs)
    rows = records(tmp_path / "rows.gpkg")
    assert [(row["status"], row["angle"]) for row in rows] == [("ok", pytest.approx(25))] * 4
    assert rows[0]["fs_before"] == pytest.approx(0.98, abs=1e-3)
    bonded = max(3, 2.5 * rows[0]["capacity"] / (math.pi * 0.115 * 1000))
    assert rows[0]["bond_len"] == pytest.approx(bonded, abs=0.011)
    assert "BV-2" in (tmp_path / "rows.html").read_text(encoding="utf-8")

    sections = run("buildsections", LINES=inputs["LINES"], DEM=inputs["DEM"])["OUTPUT"]
    made = {"WATER_OUTPUT": "memory:", "SLIPS_OUTPUT": "memory:"}
    lines = run("boreholesurfaces", **inputs, SECTIONS=sections, **made)
    slope = {"SECTIONS": sections, "WATER": lines["WATER_OUTPUT"], "METHOD": method}
    slips = run("backanalysis", **slope, SLIPS=lines["SLIPS_OUTPUT"], PROCEDURE=3, F0=0.98)
    found = result(
        "safetyfactor", **slope, SLIPS=slips["OUTPUT"], SUPPORTS=str(outputs["anchors:OUTPUT"])
    )
    assert found["fs"] == pytest.approx(1.2, abs=2e-4)


def test_the_fields_of_imported_boreholes_need_not_be_named(site):
    import processing

    def check(**changes):
        log, inputs = Log(), {**site["boreholes"], **changes, "check:OUTPUT": "memory:"}
        made = processing.run("suberi:boreholestoseismiccheck", inputs, feedback=log)
        return records(made["check:OUTPUT"])[0]["phi_p"], "analysed dry" in str(log.warnings)

    wet, warned = check()
    assert not warned and check(WATER_FIELD=None, COLLAR_FIELD=None) == (wet, False)
    holes = QgsVectorLayer(site["boreholes"]["BOREHOLES"]).materialize(QgsFeatureRequest())
    holes.dataProvider().deleteAttributes([holes.fields().indexOf("water_dep")])
    holes.updateFields()
    dry, warned = check(WATER_FIELD=None, BOREHOLES=holes)
    assert warned and dry < wet


def test_an_inventory_and_a_shakemap_give_what_the_steps_give(site, qgis_process, tmp_path):
    inputs = {**site["shakemap"], "PHI_P": 28, "DISPLACEMENT_MODEL": 1}
    qgis_process("shakemaptohazardmap", **inputs, **{"screen:OUTPUT": tmp_path / "map.gpkg"})
    raster = run("importshaking", INPUT=inputs["INPUT"], RASTER_OUTPUT="TEMPORARY_OUTPUT")
    steps = run("screenlandslides", **inputs, PGA_RASTER=raster["RASTER_OUTPUT"], MAGNITUDE=6.8)
    found, expected = records(tmp_path / "map.gpkg"), records(steps["OUTPUT"])
    assert len(found) == 18 and any(row["disp_cm"] for row in found)
    assert all(30 < row["pga_gal"] / 9.80665 < 40 for row in found)
    for name in ("phi_p_lim", "disp_cm", "class", "phi_p_sat", "class_sat"):
        assert [row[name] for row in found] == [row[name] for row in expected]


def test_the_hazard_model_warns_of_dry_ground_unless_it_is_known(site):
    for water, is_warned in (({}, True), ({"WATER_SPREAD": 0}, False)):
        inputs = {**site["shakemap"], **water, "screen:OUTPUT": "TEMPORARY_OUTPUT"}
        run("shakemaptohazardmap", log := Log(), **inputs)
        assert any("taken as dry" in text for text in log.warnings) == is_warned


def test_a_models_result_loads_styled_and_takes_a_field(site, window):
    import processing

    depth = QgsProperty.fromExpression('if("fid" = 1, 4, 6)')
    inputs = {**site["shakemap"], "DEPTH": depth, "screen:OUTPUT": "TEMPORARY_OUTPUT"}
    made = processing.runAndLoadResults("suberi:shakemaptohazardmap", inputs)
    layer = QgsProject.instance().mapLayer(made["screen:OUTPUT"])
    assert layer.name() == "Screened landslides"
    assert any("band" in item.label() for item in layer.renderer().legendSymbolItems())
    assert [row["depth"] for row in records(layer)[:2]] == pytest.approx([4, 6], rel=0.02)


@pytest.mark.parametrize("model_id", MODEL_IDS)
def test_a_model_opens_in_the_designer_from_the_toolbox_menu(model_id, window):
    from processing.gui.ProviderActions import ProviderContextMenuActions

    from suberi.ui.processing.designer import DesignerAction

    registry = QgsApplication.processingRegistry()
    action = DesignerAction.install()
    assert action in ProviderContextMenuActions.actions
    action.setData(registry.algorithmById("suberi:safetyfactor"), None)
    assert not action.isEnabled()
    action.setData(registry.algorithmById(f"suberi:{model_id}"), None)
    assert action.isEnabled() and "→" in action.itemData.displayName()
    dialog = action.execute()
    assert dialog.model().validate() == (True, []) and not dialog.model().sourceFilePath()
    assert len(dialog.view().scene().items()) > 20
    dialog.close()
    action.remove()
    assert action not in ProviderContextMenuActions.actions
    action.remove()  # as at an exit, when Processing has emptied its menu first


@pytest.mark.parametrize("model_id", MODEL_IDS)
def test_a_models_inputs_keep_up_with_its_steps(model_id):
    model = QgsApplication.processingRegistry().algorithmById(f"suberi:{model_id}")
    for step in model.childAlgorithms().values():
        for name in step.parameterSources():
            theirs, ours = (a.parameterDefinition(name) for a in (step.algorithm(), model))
            assert theirs is not None
            # The model has no layer of anchors, so it must always lay rows out.
            if ours is not None and name != "ROWS":
                assert ours.defaultValue() == theirs.defaultValue(), "run scripts/build_models.py"


RELOAD = """
import os, sys
from qgis import utils
from qgis.core import QgsApplication
application = QgsApplication([], False, sys.argv[2])
application.initQgis()
sys.path.insert(0, sys.argv[1])
for _ in range(2):
    utils.loadPlugin("suberi")
    utils.startProcessingPlugin("suberi")
    provider = application.processingRegistry().providerById("suberi")
    print(*sorted(algorithm.name() for algorithm in provider.algorithms()), flush=True)
    utils.unloadPlugin("suberi")
os._exit(0)
"""


def test_the_toolbox_is_whole_after_the_plugin_is_switched_off_and_on(
    provider, plugin_path, tmp_path
):
    command = [sys.executable, "-c", RELOAD, plugin_path, tmp_path]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120)
    names = " ".join(sorted(algorithm.name() for algorithm in provider.algorithms()))
    assert done.stdout.splitlines() == [names, names], done.stderr
