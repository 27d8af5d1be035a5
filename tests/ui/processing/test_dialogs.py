"""Every algorithm in Processing's own dialogs, whose widgets give values that scripts do not."""

import re
import time

import pytest
from qgis.core import QgsProcessingException, QgsProcessingParameterDefinition, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtWidgets import QLabel, QTextEdit

from filled_in import filled_in
from gis import records, run
from suberi.ui.processing.base.labels import with_labels

MAIN_OUTPUTS = ("OUTPUT", "screen:OUTPUT", "check:OUTPUT", "anchors:OUTPUT")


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
    return filled_in(tmp_path)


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
        kind = {"exportdxf": "dxf", "importdem": "tif"}.get(name, "gpkg")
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
        assert all(output.exists() for output in outputs), log
        for first in (records(output)[0] for output in outputs if kind != "tif"):
            assert first["Layer"] if kind == "dxf" else first["status"] == "ok", log


def shown_first(algorithm):
    advanced = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    inputs = (each for each in algorithm.parameterDefinitions() if not each.isDestination())
    return [each.name() for each in inputs if not each.flags() & advanced]


def test_a_first_run_is_asked_for_little_and_for_all_that_has_no_default(provider):
    for algorithm in (each for each in provider.algorithms() if hasattr(each, "DIALOG")):
        first, dialog = shown_first(algorithm), algorithm.DIALOG
        inputs = (each for each in algorithm.parameterDefinitions() if not each.isDestination())
        unset = (each for each in inputs if each.defaultValue() in (None, ""))
        needed = {each.name() for each in unset if not each.flags() & each.Flag.FlagOptional}
        assert len(first) <= 12, algorithm.id()
        assert {*needed, *dialog.required.split(), *dialog.one_of.split()} <= set(first)


def test_a_required_number_looks_required_and_starts_empty(provider, open_dialog):
    panel = open_dialog(provider.algorithm("rainfall"), batch=False).mainWidget()
    labels = [label.text() for label in panel.findChildren(QLabel)]
    assert "Porosity n (%) [required]" in labels
    assert "Cohesion c (kPa) [required unless a layer has it]" in labels
    assert "Water table [optional]" in labels
    assert not panel.wrappers["SATURATION"].parameterValue()
    panel.wrappers["SATURATION"].setParameterValue(60, panel.processing_context)
    assert panel.wrappers["SATURATION"].parameterValue() == 60


def test_messages_name_parameters_by_their_labels(values):
    without = {name: value for name, value in values["reliability"].items() if "_SD" not in name}
    with pytest.raises(QgsProcessingException, match="“Standard deviation of c") as raised:
        run("reliability", **without)
    assert not re.search("[A-Z]_[A-Z]", str(raised.value))


@pytest.mark.parametrize(
    ("message", "shown"),
    [
        ("Type PHI.", "Type “Given friction angle φ (°)”."),
        ("PHIを入力", "“Given friction angle φ (°)”を入力"),
        ("Give “Water table” (WATER).", "Give “Water table”."),
        ("In the layer “WATER”, F0 is NULL.", None),
        ("/data/WATER/a.shp and WATER.shp are missing.", None),
    ],
)
def test_the_users_own_words_are_not_taken_for_parameters(provider, message, shown):
    assert with_labels(message, provider.algorithm("backanalysis")) == (shown or message)
