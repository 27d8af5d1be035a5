"""A write that fails is an error, even the last, which a sink keeps back until it is flushed."""

import pytest
from qgis.core import QgsProcessingException, QgsProject

from filled_in import filled_in
from gis import run
from suberi.ui.processing.base.algorithm import SuberiAlgorithm


class FullDisk:
    """A real sink that takes every feature, and then cannot store them."""

    def __init__(self, sink):
        self.addFeature, self.addFeatures = sink.addFeature, sink.addFeatures

    def flushBuffer(self):
        return False

    def lastError(self):
        return "disk is full"


def test_every_algorithm_notices_that_its_last_features_were_lost(provider, tmp_path, monkeypatch):
    def full_disk(algorithm, *arguments):
        sink, destination = super(SuberiAlgorithm, algorithm).parameterAsSink(*arguments)
        return FullDisk(sink), destination

    monkeypatch.setattr(SuberiAlgorithm, "parameterAsSink", full_disk, raising=False)
    tried = 0
    for name, values in filled_in(tmp_path).items():
        output = provider.algorithm(name).parameterDefinition("OUTPUT")
        if output is not None and output.type() == "sink":
            tried += 1
            with pytest.raises(
                QgsProcessingException, match="output “.+” cannot be written: disk is"
            ):
                run(name, **values)
    QgsProject.instance().clear()
    assert tried >= 14
