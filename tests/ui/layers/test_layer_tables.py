from datetime import datetime
from types import SimpleNamespace

import pytest
from qgis.core import (
    QgsFeature,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDateTime

from suberi.engine.formats.tables.reading import Column, first_table
from suberi.ui.layers.tables import layer_sheets, parameter_sheets
from suberi.ui.processing.base.run import Run

COLUMNS = [Column("time", ("time", "日時")), Column("rain", ("rain", "雨量"))]


def rain_of(value):
    algorithm = type("Reader", (QgsProcessingAlgorithm,), {})()
    algorithm.addParameter(QgsProcessingParameterFeatureSource("RAIN"))
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    run = Run(algorithm, {"RAIN": value}, context, SimpleNamespace())
    return list(first_table(parameter_sheets(run, "RAIN"), COLUMNS).numbers("rain"))


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
def test_the_file_behind_a_layer_is_read_afresh(tmp_path, provider):
    path = tmp_path / "雨 量.csv"
    path.write_bytes("観測所,A\n日時;雨量\n2024/1/1 24:00;1,5\n".encode("cp932"))
    uri = str(path) if provider == "ogr" else f"{path.as_uri()}?type=csv&geomType=none"
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(uri, "rain", provider))
    for value in (str(path), layer, layer.id(), QgsProcessingFeatureSourceDefinition(layer.id())):
        assert rain_of(value) == [1.5]


def test_a_selection_and_a_filter_are_kept(tmp_path):
    (tmp_path / "r.csv").write_text("time,rain\n1,5\n2,7\n")
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(tmp_path / "r.csv"), "rain"))
    layer.selectByExpression("rain = '7'")
    assert rain_of(QgsProcessingFeatureSourceDefinition(layer.id(), True)) == [7]
    layer.setSubsetString("rain = '5'")
    assert rain_of(layer) == [5]


def test_typed_fields():
    layer = QgsVectorLayer("None?field=Time:datetime&field=rain_mm:double", "rain", "memory")
    feature = QgsFeature(layer.fields())
    feature.setAttributes([QDateTime(2024, 1, 31, 13, 0), 2.5])
    layer.dataProvider().addFeatures([feature])
    table = first_table(layer_sheets(layer), COLUMNS)
    assert table.times("time") == [datetime(2024, 1, 31, 13)]
    assert (list(table.numbers("rain")), table.unit("rain")) == ([2.5], "mm")
