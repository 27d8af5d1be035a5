"""Every algorithm in Processing's own dialogs, whose widgets give values that scripts do not."""

import time

import pytest
from qgis.core import QgsProject, QgsRasterLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtWidgets import QTextEdit
from shaking_samples import grid_xml, record

from gis import make_layer, records, section_lines
from outlines import ellipse, plane, write_dem
from rasters import write_raster

GROUND = [(0, 10), (40, 10), (60, 0), (90, 0)]
SLIP = [(30, 10), (36, 3), (46, -1), (56, -1), (62, 0)]
MAIN_OUTPUTS = ("OUTPUT", "screen:OUTPUT", "check:OUTPUT")


@pytest.fixture
def open_dialog(window):
    from processing.gui.AlgorithmDialog import AlgorithmDialog
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    QgsProject.instance().clear()
    opened = []

    def open_dialog(algorithm, *, batch):
        opened.append((BatchAlgorithmDialog if batch else AlgorithmDialog)(algorithm.create()))
        return opened[-1]

    yield open_dialog
    # QGIS hangs on exit if a dialog outlives it.
    for dialog in opened:
        if not sip.isdeleted(dialog):
            dialog.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    QgsProject.instance().clear()


@pytest.fixture
def values(tmp_path):
    """What a user would fill in, for each algorithm. Layers of every kind lie in the project."""
    layers = {
        "SECTIONS": section_lines((GROUND, {}), name="sections"),
        "SLIPS": section_lines((SLIP, {}), name="slips"),
        "LANDSLIDES": make_layer("Polygon", [(ellipse(80, 40).wkt, {})], name="slides"),
        "BOREHOLES": make_layer("Point", [("Point(45 1)", {"slip": 8.0})], name="boreholes"),
        "RAINFALL": make_layer("None", [(None, {"hours": h, "rain": 9.0}) for h in (1, 2, 3)]),
        "DEM": QgsRasterLayer(write_dem(tmp_path / "dem.tif", plane(15), half=100), "dem"),
        "other": QgsRasterLayer(write_raster(tmp_path / "other.tif", [[1]]), "another raster"),
    }
    QgsProject.instance().addMapLayers(layers.values())
    (tmp_path / "A.NS").write_bytes(record("A", "N-S", 200))
    (tmp_path / "grid.xml").write_bytes(grid_xml([[30, 30], [30, 30]], west=137.75, north=36.25))
    (tmp_path / "logs.csv").write_text("name,lon,lat,collar\nB1,138,36,100\n")
    (tmp_path / "ground.csv").write_text("chainage,ground\n0,10\n40,10\n60,0\n")

    def picked(*names, **numbers):
        return {**{name: layers[name] for name in names}, **numbers}

    soil = {"COHESION": 8, "PHI": 20}
    return {
        "buildsections": picked("DEM", LINES=layers["SECTIONS"]),
        "boreholesurfaces": picked("SECTIONS", "BOREHOLES", SLIP_FIELD="slip", CROWN=30, TOE=62),
        "safetyfactor": picked("SECTIONS", "SLIPS", **soil),
        "backanalysis": picked("SECTIONS", "SLIPS", PROCEDURE=0),
        "seismicphip": picked("SECTIONS", "SLIPS", PGA=300),
        "criticalsurface": picked("SECTIONS", METHOD=3, **soil),
        "wedgebounds": picked("SECTIONS", "SLIPS", **soil),
        "reliability": picked("SECTIONS", "SLIPS", METHOD=1, COHESION_SD=2, PHI_SD=2, **soil),
        "shakemaptohazardmap": picked("LANDSLIDES", "DEM", INPUT=str(tmp_path / "grid.xml")),
        "landslidesections": picked("LANDSLIDES", "DEM"),
        "screenlandslides": picked("LANDSLIDES", "DEM", PGA=300),
        "rainfall": picked(
            "SECTIONS", "SLIPS", "RAINFALL", METHOD=1, PHI_SD=2, POROSITY=45, SATURATION=50, **soil
        ),
        "boreholestoseismiccheck": picked(
            "DEM",
            "BOREHOLES",
            LINES=layers["SECTIONS"],
            SLIP_FIELD="slip",
            CROWN=30,
            TOE=62,
            PGA=300,
        ),
        "exportdxf": picked("SECTIONS"),
        "importsection": {"INPUT": str(tmp_path / "ground.csv")},
        "importshaking": {"INPUT": str(tmp_path / "A.NS")},
        "importboreholes": {"INPUT": str(tmp_path / "logs.csv")},
    }


def finished_log(dialog):
    """Newer versions of QGIS run a batch in the background."""
    page, deadline = dialog.findChild(QTextEdit, "txtLog"), time.monotonic() + 120
    while "Batch execution completed" not in page.toPlainText() and time.monotonic() < deadline:
        QCoreApplication.processEvents()
        time.sleep(0.005)
    return page.toPlainText()


def test_every_algorithm_opens_in_both_dialogs(provider, open_dialog):
    for algorithm in provider.algorithms():
        single, batch = (open_dialog(algorithm, batch=batch) for batch in (False, True))
        names = {parameter.name() for parameter in algorithm.parameterDefinitions()}
        assert set(single.mainWidget().wrappers) == names, algorithm.id()
        assert set(batch.mainWidget().parameter_to_column) == names, algorithm.id()


def test_a_batch_runs_with_all_that_is_optional_left_blank(provider, open_dialog, values, tmp_path):
    assert set(values) == {algorithm.name() for algorithm in provider.algorithms()}
    for name, filled in values.items():
        dialog = open_dialog(provider.algorithm(name), batch=True)
        panel = dialog.mainWidget()
        panel.addRow()
        kind = "dxf" if name == "exportdxf" else "gpkg"
        outputs = [tmp_path / f"{name}{row}.{kind}" for row in range(2)]
        for row, output in enumerate(outputs):
            for key, value in filled.items():
                wrapper = panel.wrappers[row][panel.parameter_to_column[key]]
                wrapper.setParameterValue(value, panel.processing_context)
            columns = panel.parameter_to_column
            cell = panel.tblParameters.cellWidget(
                row + 1, next(columns[key] for key in MAIN_OUTPUTS if key in columns)
            )
            cell.setValue(str(output))
        dialog.show()  # or QGIS 3.44 deletes it when the batch ends
        dialog.runAlgorithm()
        log = finished_log(dialog)
        assert log.count("correctly executed") == 2, log
        for first in (records(output)[0] for output in outputs):
            assert first["Layer"] if kind == "dxf" else first["status"] == "ok", log
