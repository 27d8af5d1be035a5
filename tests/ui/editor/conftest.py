import sys

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QApplication

from editing import Editor


@pytest.fixture
def empty(tmp_path, monkeypatch):
    """The editor in an empty project. An exception in a slot or in painting fails the test."""
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: errors.append(error[1]))
    QgsProject.instance().clear()
    made = Editor(tmp_path)
    yield made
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
