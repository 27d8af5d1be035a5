"""Layers, rasters and toolbox runs for tests."""

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)

from rasters import GRID
from suberi.ui.layers.attributes import plain_value


def make_layer(kind, features, crs=GRID, name="layer"):
    """A memory layer from (WKT or None, attributes) pairs; field types follow the values."""
    types = {}
    for _, attributes in features:
        for field, value in attributes.items():
            if value is not None or field not in types:
                types[field] = {int: "integer", str: "string"}.get(type(value), "double")
    fields = "&".join(f"field={field}:{kind}" for field, kind in types.items())
    layer = QgsVectorLayer(f"{kind}?{fields}", name, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    made = []
    for wkt, attributes in features:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([attributes.get(field) for field in types])
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        made.append(feature)
    assert layer.dataProvider().addFeatures(made)[0]
    return layer


def section_lines(*lines, name="lines"):
    """LineStringZ along the x axis, from (points, attributes); section_id is 1 unless given."""
    features = [
        (
            "LineStringZ({})".format(", ".join(f"{float(x)!r} 0 {float(z)!r}" for x, z in points)),
            {"section_id": 1, **attributes},
        )
        for points, attributes in lines
    ]
    return make_layer("LineStringZ", features, name=name)


class Log(QgsProcessingFeedback):
    """Feedback that keeps its warnings."""

    def __init__(self):
        super().__init__()
        self.warnings = []

    def pushWarning(self, warning):
        self.warnings.append(warning)


def run(algorithm, feedback=None, **parameters):
    """`processing.run` by id, with OUTPUT in memory unless it is given."""
    import processing

    parameters.setdefault("OUTPUT", "memory:")
    return processing.run(f"suberi:{algorithm}", parameters, feedback=feedback or Log())


def run_styled(algorithm, feedback=None, **parameters):
    """The OUTPUT layer, dressed as it would be on the map."""
    import processing

    context, project = QgsProcessingContext(), QgsProject.instance()
    context.setProject(project)
    parameters["OUTPUT"] = QgsProcessingOutputLayerDefinition("memory:", project)
    name, log = f"suberi:{algorithm}", feedback or Log()
    made = processing.run(name, parameters, feedback=log, context=context, is_child_algorithm=True)
    styler = context.layerToLoadOnCompletionDetails(made["OUTPUT"]).postProcessor()
    layer = context.takeResultLayer(made["OUTPUT"])
    styler.postProcessLayer(layer, context, log)
    return layer


def records(layer):
    """The attributes of a layer or a file, as dictionaries with None for NULL."""
    if not isinstance(layer, QgsVectorLayer):
        layer = QgsVectorLayer(str(layer))
    assert layer.isValid()
    names = layer.fields().names()
    return [dict(zip(names, map(plain_value, f.attributes()))) for f in layer.getFeatures()]


def result(algorithm, **parameters):
    """The attributes of the one feature that a run puts out."""
    (only,) = records(run(algorithm, **parameters)["OUTPUT"])
    return only


def vertices(layer, index=0):
    """x, y, z of a feature's vertices, as rows."""
    feature = list(layer.getFeatures())[index]
    return np.array([(v.x(), v.y(), v.z()) for v in feature.geometry().vertices()])
