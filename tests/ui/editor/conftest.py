import sys

import numpy as np
import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication
from slide import GROUND, SLIP, WATER, slide

from editing import Editor
from gis import result
from suberi.ui.editor import commands


@pytest.fixture
def empty(tmp_path, monkeypatch):
    """The editor in an empty project. An exception in a slot or in painting fails the test."""
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: errors.append(error[1]))
    QgsProject.instance().clear()
    made = Editor(tmp_path)
    # A question that no test answers would wait for ever.
    unanswered = QTimer()
    unanswered.timeout.connect(lambda: (box := QApplication.activeModalWidget()) and box.reject())
    unanswered.start(20_000)
    yield made
    unanswered.stop()
    QApplication.processEvents()
    made.close()
    if errors:
        raise errors[0]


@pytest.fixture
def editor(empty):
    """With a section down `SLOPE`."""
    empty.add_dem()
    empty.open_store()
    empty.add_section()
    return empty


@pytest.fixture
def solved(editor):
    """With a water table and a slip that has a strength."""
    editor.put("water", [(0, 24), (60, 9), (100, 9)])
    editor.put("slips", [(12, 30), (26, 15), (46, 8), (64, 10)], c=10.0, phi=25.0)
    return editor


@pytest.fixture
def moving(empty):
    """The slide, by Fellenius, with a strength that gives it 0.98."""
    empty.add_dem(np.interp(np.arange(231), *np.transpose(GROUND)))
    empty.open_store()
    empty.add_section((0, 0), (230, 0))
    empty.put("water", WATER)
    phi = result("backanalysis", **slide(), METHOD=1, PROCEDURE=3, COHESION=15, F0=0.98)["phi"]
    empty.put("slips", SLIP, c=15.0, phi=phi, f0=0.98)
    commands.set_values(empty.state, {"method_id": 1})
    return empty
