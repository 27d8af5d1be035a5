"""Dialogs that ask which layers to take sections or boreholes from."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsMapLayerProxyModel, QgsWkbTypes
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialogButtonBox,
    QDoubleSpinBox,
    QLabel,
)

from ...engine.text import tr
from ..layers.attributes import has_field, key_of
from ..layers.boreholes import BoreholeFields
from .questions import FormDialog
from .state import EditorState
from .surfaces import chosen

_Filter = QgsMapLayerProxyModel.Filter
# Patterns of field names, the surest first.
_LIKELY_FIELDS = {
    "name": ("^name$", "名|孔番", "^id$"),
    "collar": ("collar|孔口",),
    "water": ("water_dep|水位.*深", "water|gwl|水位"),
    "slip": ("slip_dep|すべり.*深", "slip|すべり"),
}
# Patterns of layer names, by table.
_LIKELY_LAYERS = {
    "slips": "slip|すべり面",
    "water": "water|水位",
    "strata": "strat|地層",
    "forces": "force|line load|線荷重",
    "loads": "load|荷重",
    "supports": "support|anchor|pile|抑止|アンカー|杭",
    "earthworks": "earthwork|cuts and|切土|盛土",
    "drains": "drain|排除|排水",
}


class _LayerDialog(FormDialog):
    def __init__(self, parent: Any, state: EditorState, title: str) -> None:
        super().__init__(parent, title)
        self._own = list(state.store.layers.values()) if state.store else []
        self.ok = self.buttons.button(QDialogButtonBox.StandardButton.Ok)

    def add_layers(self, label: str, kind: Any, *, optional: bool = False) -> QgsMapLayerComboBox:
        box = QgsMapLayerComboBox()
        box.setFilters(kind)
        box.setExceptedLayerList(self._own)
        if optional:
            box.setAllowEmptyLayer(True)
            box.setLayer(None)
        self.form.addRow(label, box)
        return box


class SurfacesDialog(_LayerDialog):
    def __init__(self, parent: Any, state: EditorState) -> None:
        super().__init__(parent, state, tr("Slip and water from rasters"))
        about = QLabel(tr("This section, and each new one, takes its lines from these rasters."))
        about.setWordWrap(True)
        self.form.addRow(about)
        *layers, confined = chosen(state)
        self.boxes = []
        for table, label, layer in zip(
            ("slips", "water"), (tr("Slip surface"), tr("Water surface")), layers
        ):
            box = self.add_layers(label, _Filter.RasterLayer, optional=True)
            offered: Any = filter(None, map(box.layer, range(box.count())))
            named = (
                each for each in offered if re.search(_LIKELY_LAYERS[table], each.name(), re.I)
            )
            box.setLayer(next(named, None) if layers == [None, None] else layer)
            self.boxes.append(box)
        self.confined, self.spacing = QCheckBox(tr("A confined head")), QDoubleSpinBox()
        self.confined.setChecked(confined)
        self.spacing.setRange(0, 1000)
        self.spacing.setDecimals(0)
        self.spacing.setSuffix(" m")
        self.spacing.setSpecialValueText(tr("None"))
        self.spacing.setEnabled(state.drawing is not None)
        self.form.addRow("", self.confined)
        self.form.addRow(tr("Add parallel sections, every"), self.spacing)
        self.form.addRow(self.buttons)

    @property
    def choice(self) -> tuple[Any, Any, bool]:
        return self.boxes[0].currentLayer(), self.boxes[1].currentLayer(), self.confined.isChecked()


class SectionsDialog(_LayerDialog):
    def __init__(self, parent: Any, state: EditorState, active: Any, has_dem: bool) -> None:
        super().__init__(parent, state, tr("Use existing lines or sections"))
        self._has_dem = has_dem
        lines = self.add_layers(tr("Lines or sections"), _Filter.LineLayer)
        self.only_selected = QCheckBox(tr("Selected features only"))
        self.drape = QCheckBox(tr("Take the elevations from the DEM"))
        self.form.addRow("", self.only_selected)
        self.form.addRow("", self.drape)
        self.boxes = {"sections": lines}
        for table, label in (
            ("slips", tr("Slip surfaces")),
            ("water", tr("Water table")),
            ("strata", tr("Strata")),
            ("loads", tr("Loads")),
            ("forces", tr("Line loads")),
            ("supports", tr("Supports")),
            ("earthworks", tr("Cuts and fills")),
            ("drains", tr("Drains")),
            ("cases", tr("Cases")),
        ):
            kind = {"forces": _Filter.PointLayer, "cases": _Filter.NoGeometry}.get(table)
            self.boxes[table] = self.add_layers(label, kind or _Filter.LineLayer, optional=True)
        self.form.addRow(self.buttons)
        self._layers = [lines.layer(index) for index in range(lines.count())]
        # After a toolbox run, any of its outputs may be the active layer.
        grounds = [layer for layer in self._layers if _likely_table(layer) is None]
        if active in self._layers and active not in grounds:
            grounds = [layer for layer in grounds if _share_sections(layer, active)] or [active]
        if grounds:
            lines.setLayer(active if active in grounds else grounds[0])
        lines.layerChanged.connect(self._suit_layer)
        self._suit_layer(lines.currentLayer())

    @property
    def sources(self) -> dict[str, Any]:
        layers = {table: box.currentLayer() for table, box in self.boxes.items()}
        return {table: layer for table, layer in layers.items() if layer is not None}

    def _suit_layer(self, layer: Any) -> None:
        self.ok.setEnabled(layer is not None)
        if layer is None:
            return
        self.only_selected.setEnabled(layer.selectedFeatureCount() > 0)
        self.only_selected.setChecked(layer.selectedFeatureCount() > 0)
        has_z = QgsWkbTypes.hasZ(layer.wkbType())
        # Lines from CAD and KML often have a Z of nothing but zeros.
        self.drape.setChecked(not has_z or (self._has_dem and not has_field(layer, "section_id")))
        for table in _LIKELY_LAYERS:
            named = (other for other in self._layers if _likely_table(other) == table)
            found = [other for other in named if _share_sections(layer, other)]
            is_clear = len(found) == 1 and _likely_table(layer) is None
            self.boxes[table].setLayer(found[0] if is_clear else None)


def _likely_table(layer: Any) -> str | None:
    """For a layer that seems to hold lines along sections, and not the sections themselves."""
    named = (table for table, hint in _LIKELY_LAYERS.items() if re.search(hint, layer.name(), re.I))
    by_field = "slips" if has_field(layer, "slip_id") else None
    return next(named, by_field) if has_field(layer, "section_id") else None


def _share_sections(first: Any, second: Any) -> bool:
    def keys(layer: Any) -> set[str | None]:
        index = layer.fields().lookupField("section_id")
        return {key_of(value) for value in layer.uniqueValues(index)} - {None}

    return bool(first.crs() == second.crs() and keys(first) & keys(second))


class BoreholesDialog(_LayerDialog):
    def __init__(self, parent: Any, state: EditorState) -> None:
        super().__init__(parent, state, tr("Take boreholes from a layer"))
        self.layers = self.add_layers(tr("Boreholes"), _Filter.PointLayer)
        self.boxes = {name: QgsFieldComboBox() for name in _LIKELY_FIELDS}
        labels = (
            tr("Borehole name field"),
            tr("Collar elevation field"),
            tr("Water depth field"),
            tr("Slip depth field"),
        )
        for box, label in zip(self.boxes.values(), labels):
            box.setAllowEmptyFieldName(True)
            self.form.addRow(label, box)
        self.levels = QCheckBox(tr("The water and slip fields hold elevations, not depths"))
        self.form.addRow(self.levels)
        self.form.addRow(self.buttons)
        self.layers.layerChanged.connect(self._suit_layer)
        self._suit_layer(self.layers.currentLayer())

    @property
    def fields(self) -> BoreholeFields:
        name, collar, water, slip = (box.currentField() for box in self.boxes.values())
        return BoreholeFields(name, collar, water, slip, self.levels.isChecked())

    def _suit_layer(self, layer: Any) -> None:
        self.ok.setEnabled(layer is not None)
        names = [] if layer is None else layer.fields().names()
        for role, box in self.boxes.items():
            box.setLayer(layer)
            likely = (n for hint in _LIKELY_FIELDS[role] for n in names if re.search(hint, n, re.I))
            box.setField(next(likely, ""))
