import pytest
from qgis.gui import QgsBrowserGuiModel, QgsLayerTreeView
from qgis.PyQt.QtCore import QSize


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
