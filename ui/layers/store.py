"""The layers of a project's GeoPackage, written through QGIS's edit buffers."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...engine.errors import CaseError, InputError
from ...engine.report.charts import canvas
from ...engine.text import tr
from .. import styles
from .attributes import attribute, features, has_field, require_fields
from .geometry import crs_text
from .outdated import sampled_from
from .store_file import FIRST_TABLES, FORMAT_VERSION, TABLES, check_file, create_file, migrate
from .store_history import History
from .store_tables import Tables, as_made, open_table

_ROLE = "suberi/table"


def store_path(project: QgsProject) -> str | None:
    """The file whose layers the editor last used in a project."""
    marked = (layer for layer in project.mapLayers().values() if layer.customProperty(_ROLE))
    return next((_origin(layer)[0] for layer in marked), None)


def forget_store(project: QgsProject) -> None:
    for layer in project.mapLayers().values():
        layer.removeCustomProperty(_ROLE)


def is_complete(project: QgsProject, path: str) -> bool:
    """Whether the project has the layers of a file; those of later versions are added to it."""
    return _layers_of(project, path).keys() >= set(FIRST_TABLES)


class Store(QObject, Tables):
    """Opens a file, and adds those of its layers that the project lacks. Raises `InputError`.

    A file of an earlier version is migrated, and `copy` is then the one that was kept of it.
    """

    changed = pyqtSignal()

    def __init__(self, project: QgsProject, path: str) -> None:
        is_current = check_file(path) == FORMAT_VERSION
        copy = None if is_current else migrate(path)
        for layer in _layers_of(project, path).values() if copy else ():
            layer.dataProvider().reloadData()
            layer.updateFields()
        layers = _load(project, path, list(TABLES if is_current or copy else FIRST_TABLES))
        super().__init__(path=path, layers=layers, context=project.transformContext())
        self.project, self.copy, self.is_current = project, copy, is_current or bool(copy)
        project.transformContextChanged.connect(self._follow_context)
        if copy:
            _note_where_sampled(layers["sections"])
        self.history = History({name: layer.undoStack() for name, layer in self.layers.items()})
        self._open_commands: list[QgsVectorLayer] = []
        self._action = ""
        # Edits from outside arrive in bursts, and in the middle of QGIS's own work.
        self._settled = QTimer(self)
        self._settled.setSingleShot(True)
        self._settled.timeout.connect(self.changed)
        for signal in self._signals():
            signal.connect(self._edited_outside)

    def close(self) -> None:
        """Let go of the layers. Their edits stay in QGIS's buffers."""
        self._settled.stop()
        self.project.transformContextChanged.disconnect(self._follow_context)
        for signal in self._signals():
            signal.disconnect(self._edited_outside)

    @property
    def is_modified(self) -> bool:
        return any(layer.isModified() for layer in self.layers.values())

    @contextmanager
    def action(self, text: str) -> Iterator[None]:
        """The edits made inside are one undo step. An exception takes all of them back."""
        self._action = text
        with self.history.step(text):
            try:
                yield
            except BaseException:
                while self._open_commands:
                    self._open_commands.pop().destroyEditCommand()
                raise
            while self._open_commands:
                layer = self._open_commands.pop()
                layer.endEditCommand()
                layer.triggerRepaint()
        self._announce()

    def add(self, table: str, geometry: QgsGeometry, values: Mapping[str, Any]) -> int:
        """Returns the feature's id, which lasts until the next save."""
        values = self._held(table, values)
        layer = self._editing(table, *values)
        feature = QgsFeature(layer.fields())
        feature.setGeometry(geometry)
        for field, value in values.items():
            feature[field] = value
        self._check(layer.addFeature(feature), layer)
        return int(feature.id())

    def change(
        self, table: str, fid: int, values: Mapping[str, Any], geometry: QgsGeometry | None = None
    ) -> None:
        values = self._held(table, values)
        layer = self._editing(table, *values)
        if geometry is not None:
            self._check(layer.changeGeometry(fid, geometry), layer)
        for field, value in values.items():
            index = layer.fields().lookupField(field)
            self._check(layer.changeAttributeValue(fid, index, value), layer)

    def delete(self, table: str, fid: int) -> None:
        layer = self._editing(table)
        self._check(layer.deleteFeature(fid), layer)

    def snapshot(self, path: str) -> None:
        """Write a new file with everything as it stands, unsaved edits included."""
        create_file(path, crs_text(self.crs))
        for table, layer in self.layers.items():
            target, copies = open_table(path, table, table), []
            for feature in as_made(features(layer)):
                copies.append(copy := QgsFeature(target.fields()))
                copy.setGeometry(feature.geometry())
                for name in TABLES[table]:
                    copy[name] = attribute(feature, name)
            self._check(target.dataProvider().addFeatures(copies)[0] or not copies, target)

    def undo(self) -> None:
        self.history.undo()
        self._repaint()

    def redo(self) -> None:
        self.history.redo()
        self._repaint()

    def save(self) -> None:
        """Raises `InputError` if a layer cannot be written; its edits are kept."""
        try:
            for layer in self.layers.values():
                if layer.isEditable() and not layer.commitChanges():
                    raise InputError(
                        tr(
                            "“{layer}” cannot be saved ({reason}). Its edits are kept: close the "
                            "file in other programs, and save again."
                        ).format(layer=layer.name(), reason=" ".join(layer.commitErrors()))
                    )
        finally:
            self._announce()

    def discard(self) -> None:
        # Rolling back undoes one layer's commands, which must not be followed on the others.
        with self.history.step(""):
            for layer in self.layers.values():
                if layer.isEditable():
                    layer.rollBack()
        self.history.follow()
        self._repaint()

    def _held(self, table: str, values: Mapping[str, Any]) -> dict[str, Any]:
        """A file that could not be migrated lacks some fields, which matters only to fill them."""
        layer, optional = self.layers[table], ("source", "fit_state")
        return {
            # QGIS would hold a NumPy number as an object, which it can neither copy nor save.
            name: value.item() if isinstance(value, np.generic) else value
            for name, value in values.items()
            if has_field(layer, name) or not (value is None or name in optional)
        }

    def _editing(self, table: str, *fields: str) -> QgsVectorLayer:
        layer = self.layers[table]
        if layer not in self._open_commands:
            self._check(layer.isEditable() or layer.startEditing(), layer)
            layer.beginEditCommand(self._action)
            self._open_commands.append(layer)
        require_fields(layer, *fields)
        return layer

    def _check(self, succeeded: bool, layer: QgsVectorLayer) -> None:
        if not succeeded:
            raise InputError(
                tr(
                    "“{layer}” cannot be edited. Check that neither the layer nor {path} is "
                    "read-only."
                ).format(layer=layer.name(), path=self.path)
            )

    def _signals(self) -> Iterator[Any]:
        for layer in self.layers.values():
            yield layer.undoStack().indexChanged
            yield from (layer.editingStopped, layer.afterCommitChanges, layer.dataChanged)
            yield from (layer.subsetStringChanged, layer.crsChanged)

    def _follow_context(self) -> None:
        self.context = self.project.transformContext()

    def _edited_outside(self) -> None:
        if not self.history.is_moving:
            self.history.follow()
            self._settled.start(0)

    def _repaint(self) -> None:
        for layer in self.layers.values():
            layer.triggerRepaint()
        self._announce()

    def _announce(self) -> None:
        self._settled.stop()
        self.changed.emit()


def _note_where_sampled(sections: QgsVectorLayer) -> None:
    """An earlier version kept no record, by which a later move of a line could be seen."""
    index, changes = sections.fields().lookupField("source"), {}
    for feature in features(sections):
        with suppress(CaseError):
            changes[feature.id()] = {index: sampled_from(feature.geometry(), sections.crs())}
    sections.dataProvider().changeAttributeValues(changes)


def _origin(layer: Any) -> tuple[str, str]:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return str(parts.get("path") or ""), str(parts.get("layerName") or "")


def _layers_of(project: QgsProject, path: str) -> dict[str, QgsVectorLayer]:
    """Of two layers on one table, the one that the editor used before."""
    found = {}
    for layer in sorted(project.mapLayers().values(), key=lambda x: bool(x.customProperty(_ROLE))):
        file, table = _origin(layer)
        usable = table in TABLES and layer.isValid() and os.path.exists(file)
        if usable and os.path.exists(path) and os.path.samefile(file, path):
            found[table] = layer
    return found


def _load(project: QgsProject, path: str, tables: list[str]) -> dict[str, QgsVectorLayer]:
    layers = _layers_of(project, path)
    looks = {
        "boreholes": (tr("Boreholes"), styles.plain(canvas.INK, label='"name"')),
        "slips": (tr("Slip surfaces"), styles.slips()),
        "sections": (tr("Sections"), styles.sections()),
        "water": (tr("Water table"), styles.water()),
        "strata": (tr("Strata"), styles.plain(canvas.GREY, 0.3)),
        "loads": (tr("Loads"), styles.plain(canvas.AMBER, 1.6)),
        "forces": (tr("Line loads"), styles.works("forces")),
        "supports": (tr("Supports"), styles.works("supports")),
        "earthworks": (tr("Cuts and fills"), styles.works("earthworks")),
        "drains": (tr("Drains"), styles.works("drains")),
        "survey": (tr("Survey points"), styles.plain(canvas.GROUND)),
        "cases": (tr("Cases"), None),
        "job": (tr("Job"), None),
    }
    title = f"Suberi: {os.path.splitext(os.path.basename(path))[0]}"
    root = project.layerTreeRoot()
    for table in (table for table in tables if table not in layers):
        name, style = looks[table]
        layer = layers[table] = open_table(path, table, name)
        if style is not None:
            style(layer)
        project.addMapLayer(layer, False)
        group = root.findGroup(title)
        group = root.insertGroup(0, title) if group is None else group
        group.addLayer(layer)
        group.setExpanded(False)
    forget_store(project)
    for table, layer in layers.items():
        layer.setCustomProperty(_ROLE, table)
    return layers
