"""The tables of the editor's file, read by section."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsMemoryProviderUtils,
    QgsVectorLayer,
)

from .attributes import features, new_field, section_key
from .store_file import FIRST_TABLES, SHAPES, TABLES, check_file


class Tables:
    """One that a file of an earlier version lacks is empty, and cannot be edited."""

    def __init__(
        self,
        path: str,
        layers: Mapping[str, QgsVectorLayer],
        context: QgsCoordinateTransformContext,
    ) -> None:
        self.path, self.context = path, context
        crs = layers["sections"].crs()
        self.layers = {
            name: layers[name] if name in layers else _empty(name, crs) for name in TABLES
        }

    @classmethod
    def read_only(cls, path: str, context: QgsCoordinateTransformContext) -> Tables:
        """Apart from any project. Raises `InputError`."""
        names = TABLES if check_file(path) > 1 else FIRST_TABLES
        return cls(path, {name: open_table(path, name, name) for name in names}, context)

    @property
    def crs(self) -> Any:
        return self.layers["sections"].crs()

    def section_keys(self) -> list[str]:
        sections = self.layers["sections"]
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        request.setSubsetOfAttributes(["section_id"], sections.fields())
        keys = {section_key(feature) or "" for feature in features(sections, request)} - {""}
        return sorted(keys, key=natural_order)

    def of_section(self, table: str, key: str) -> list[QgsFeature]:
        rule = f'trim("section_id") = {QgsExpression.quotedString(key)}'
        found = features(self.layers[table], QgsFeatureRequest().setFilterExpression(rule))
        return as_made(found)

    def extract(self, table: str, chosen: Iterable[QgsFeature]) -> QgsVectorLayer:
        """Copies of some features, as a layer in memory that no later edit touches."""
        layer = self.layers[table]
        copy = QgsMemoryProviderUtils.createMemoryLayer(
            layer.name(), layer.fields(), layer.wkbType(), layer.crs()
        )
        copies = [QgsFeature(feature) for feature in chosen]
        for feature in copies:
            for index in layer.primaryKeyAttributes():
                feature.setAttribute(index, None)
        copy.dataProvider().addFeatures(copies)
        return copy


def as_made(found: Iterable[QgsFeature]) -> list[QgsFeature]:
    """Saved features first, then new ones, each in the order they were made."""
    return sorted(found, key=lambda feature: (feature.id() < 0, abs(feature.id())))


def natural_order(name: str) -> tuple[int, str]:
    """Puts 2 before 10."""
    return len(name), name


def open_table(path: str, table: str, title: str) -> QgsVectorLayer:
    return QgsVectorLayer(f"{path}|layername={table}", title, "ogr")


def _empty(table: str, crs: Any) -> QgsVectorLayer:
    layer = QgsVectorLayer(SHAPES.get(table, "LineStringZ"), table, "memory")
    layer.setCrs(crs)
    layer.dataProvider().addAttributes([new_field(*field) for field in TABLES[table].items()])
    layer.updateFields()
    layer.setReadOnly(True)
    return layer
