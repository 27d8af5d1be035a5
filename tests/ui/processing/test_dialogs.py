"""Every algorithm in Processing's own dialogs, whose widgets give values that scripts do not."""

import time

import pytest
from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtWidgets import QTextEdit

from filled_in import filled_in
from gis import records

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
