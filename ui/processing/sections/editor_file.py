"""Tell a run on the editor's sections what the editor would have used, and the run does not."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import Any

from qgis.core import QgsFeature, QgsProviderRegistry

from ....engine.errors import InputError
from ....engine.text import tr
from ...layers.attributes import features, number, section_key
from ...layers.settings import SETTINGS
from ...layers.site import Site
from ...layers.sites import JOINED
from ...layers.store_tables import Tables
from ..base.destinations import input_layer
from ..base.run import Run


class EditorFile:
    """Silent unless `SECTIONS` is the table of that name in a file of the editor.

    Data-defined numbers are read from the features of `source`.
    """

    def __init__(self, run: Run, source: Any) -> None:
        self._run, self._told = run, set[str]()
        tables = _tables_behind(run)
        self._held = {
            table: {section_key(feature) for feature in features(tables.layers[table])}
            for table in JOINED
            if tables is not None
        }
        self._used = {
            field: _reader(run, name, source)
            for field, (name, _) in SETTINGS.items()
            # The greatest offset only chooses the boreholes that are drawn.
            if tables and field != "max_offset" and run.algorithm.parameterDefinition(name)
        }

    def warnings(self, site: Site, feature: QgsFeature) -> list[str]:
        """Each also goes to the log, once. `feature` is of `source`."""
        differences = [*self._settings(site, feature), *self._layers(site)]
        if not differences:
            return []
        text = tr(
            "Section {id} was not analysed as in the section editor: {differences}. To run its "
            "file as the editor does, use “{algorithm}”."
        ).format(id=site.key, differences="; ".join(differences), algorithm=tr("Analyse study"))
        if text not in self._told:
            self._told.add(text)
            self._run.warn(text)
        return [text]

    def _settings(self, site: Site, feature: QgsFeature) -> Iterator[str]:
        for field, read in self._used.items():
            name, default = SETTINGS[field]
            stored, used = number(site.feature, field), read(feature)
            stored = default if stored is None else stored
            if stored is None or (field == "gamma" and site.strata):
                continue
            # A dialog rounds to six decimals.
            if used is None or not math.isclose(used, stored, abs_tol=1e-6):
                definition = self._run.algorithm.parameterDefinition(name)
                yield tr("“{label}” is {used} here, and {stored} in the file").format(
                    label=definition.description(),
                    used=_shown(definition, used),
                    stored=_shown(definition, stored),
                )

    def _layers(self, site: Site) -> Iterator[str]:
        joined = {"strata": site.strata, "cases": site.cases}
        for table, keys in self._held.items():
            is_joined = joined.get(table) or any(item.table == table for item in site.items)
            if site.key in keys and not (is_joined and self._run.is_given(table.upper())):
                label = self._run.algorithm.parameterDefinition(table.upper()).description()
                yield tr("“{label}” is in the file, and was not given").format(label=label)


def _tables_behind(run: Run) -> Tables | None:
    definition = run.algorithm.parameterDefinition("SECTIONS")
    layer = input_layer(run.algorithm, definition, run.parameters, run.context)
    if layer is None:
        return None
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if str(parts.get("layerName")).lower() != "sections":
        return None
    try:
        return Tables.read_only(str(parts.get("path")), run.context.transformContext())
    except InputError:
        return None


def _reader(run: Run, name: str, source: Any) -> Callable[[QgsFeature], float | None]:
    kind = run.algorithm.parameterDefinition(name).type()
    if kind == "number":
        return run.per_feature(name, source)
    chosen = run.choice(name) if kind == "enum" else run.switch(name)
    return lambda feature: chosen


def _shown(definition: Any, value: float | None) -> str:
    if value is None:
        return tr("not set")
    if definition.type() == "boolean":
        return tr("on") if value else tr("off")
    options = dict(enumerate(definition.options())) if definition.type() == "enum" else {}
    return str(options.get(round(value), f"{value:g}"))
