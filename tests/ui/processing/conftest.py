import pytest
from qgis.gui import QgsBrowserGuiModel, QgsLayerTreeView
from qgis.PyQt.QtCore import QSize
from studies import three_sections, write_study
from study_reading import Reading


@pytest.fixture
def window(qgis_iface, monkeypatch):
    """Give pytest-qgis's window the parts that Processing's dialogs and its loading ask for."""
    browser = QgsBrowserGuiModel()
    parts = {
        "browserModel": lambda: browser,
        "iconSize": lambda *docked: QSize(24, 24),
        "layerTreeView": QgsLayerTreeView,
    }
    for name, part in parts.items():
        monkeypatch.setattr(qgis_iface, name, part, raising=False)


@pytest.fixture
def read(tmp_path):
    return lambda rows, **given: Reading(write_study(tmp_path / "study.gpkg", rows), **given)


@pytest.fixture(scope="session")
def finished(tmp_path_factory):
    return Reading(three_sections(tmp_path_factory.mktemp("three")), SLICE_TABLE="memory:")
