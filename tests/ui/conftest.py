import pytest
from qgis.core import QgsProject

import suberi
from suberi.ui import translation


@pytest.fixture(scope="session", autouse=True)
def provider(qgis_app, qgis_processing):
    plugin = suberi.classFactory(None)
    translation.install("en")
    plugin.initProcessing()
    yield plugin.provider
    QgsProject.instance().clear()
    plugin.unload()
