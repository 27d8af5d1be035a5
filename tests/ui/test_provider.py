import pytest
from qgis.core import QgsProject
from qgis.gui import QgsLayerTreeView

from published import published_inputs
from reference import PUBLISHED


def test_every_algorithm_and_parameter_has_help(provider):
    for algorithm in provider.algorithms():
        if algorithm.name().isalpha() and not hasattr(algorithm, "childAlgorithms"):
            assert len(algorithm.shortHelpString()) > 100 and algorithm.group()
            assert all(parameter.help() for parameter in algorithm.parameterDefinitions())


def test_results_load_styled(qgis_iface, monkeypatch):
    import processing

    # pytest-qgis's window has no layer tree, which QGIS 3.40 asks for.
    monkeypatch.setattr(qgis_iface, "layerTreeView", QgsLayerTreeView, raising=False)
    inputs = {**published_inputs(PUBLISHED["fk1977-1"]), "OUTPUT": "TEMPORARY_OUTPUT"}
    loaded = processing.runAndLoadResults("suberi:safetyfactor", inputs)
    layer = QgsProject.instance().mapLayer(loaded["OUTPUT"])
    labels = [rule.label() for rule in layer.renderer().rootRule().children()]
    assert labels[0] == "F < 1" and layer.labelsEnabled()
    assert next(layer.getFeatures())["fs"] == pytest.approx(2.076, rel=0.01)


def test_the_reference_page_is_that_of_the_toolbox(provider):
    from algorithm_reference import PAGE, page

    assert PAGE.read_text(encoding="utf-8") == page(provider), "run scripts/reference"
