"""Stream the results of an inventory into layers, in the order and with the fields of its own."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureSink, QgsGeometry, QgsProcessingUtils

from ....engine.arrays import Ints
from ....engine.errors import InputError
from ....engine.screening import Results
from ....engine.terrain import Note
from ....engine.text import tr
from ...layers.attributes import features
from ...layers.cautions import CAUTION, caution_text
from ...styles import Style
from ..base.outdated import outdated_columns
from ..base.outputs import (
    FAILURES_LOGGED,
    LINE_Z,
    log_statuses,
    open_sink,
    result_fields,
    unwritten,
)
from .outline_inputs import OutlineInputs

_BLOCK = 300  # more features at once would keep waking the garbage collector


class OutlineOutputs:
    def __init__(self, inputs: OutlineInputs, results: Results) -> None:
        self.inputs, self.results, self.run = inputs, results, inputs.run
        self._sink: Any = None
        self._cautions: dict[int, str | None] = {}  # by a row's notes

    def log(self) -> None:
        fields, names = self.results.fields, self.inputs.source.fields().names()
        for row in np.flatnonzero(fields["status"] != "ok")[:FAILURES_LOGGED].tolist():
            self.run.warn(f"{self.inputs.ids.name(row)}: {fields['message'][row]}")
        log_statuses(self.run, Counter(fields["status"].tolist()))
        replaced = [name for name in names if name.lower() in fields]
        if replaced and "axis_len" not in map(str.lower, names):
            self.run.warn(
                tr("In the output, results take the place of the fields {names}.").format(
                    names=", ".join(replaced)
                )
            )

    def write(
        self,
        name: str,
        style: Style,
        *,
        line: Callable[[int], QgsGeometry] | None = None,
        solved_only: bool = False,
    ) -> None:
        """The outlines, or a `line` for each row."""
        run, source = self.run, self.inputs.source
        if not run.wants(name):
            return
        columns = {"section_id": self.inputs.ids.column, **self.results.columns}
        notes = np.unique(self.results.values.get("notes", 0)).tolist()
        self._cautions = {n: caution_text(Note(n).of_the_dem.messages) for n in notes if line}
        if any(self._cautions.values()):
            columns[CAUTION] = str
        columns.update(outdated_columns(run, source.fields(), columns))
        fields, kept = result_fields(source.fields(), columns)
        kind = source.wkbType() if line is None else LINE_Z
        with _roomy_sqlite():
            self._sink = open_sink(run, name, fields, kind, source.sourceCrs(), style)
        try:
            for block in self._blocks(kept, list(columns), line, solved_only):
                if not self._sink.addFeatures(block, QgsFeatureSink.Flag.FastInsert):
                    raise unwritten(name, self._sink)
            if not self._sink.flushBuffer():
                raise unwritten(name, self._sink)
        except Exception:
            self._sink = None
            self._empty(name)
            raise
        self._sink = None

    def _blocks(
        self,
        kept: list[int],
        columns: list[str],
        line: Callable[[int], QgsGeometry] | None,
        solved_only: bool,
    ) -> Iterator[list[QgsFeature]]:
        stream, done, start = features(self.inputs.source), 0, self.run.feedback.progress()
        whole, status = (
            len(kept) == self.inputs.source.fields().count(),
            self.results.fields["status"],
        )
        while block := list(islice(stream, _BLOCK)):
            rows = self._rows_of(list(map(QgsFeature.id, block)), done)
            for feature, row, cells in zip(block, rows.tolist(), self._cells(rows, columns)):
                old = feature.attributes()
                feature.setAttributes((old if whole else [old[index] for index in kept]) + cells)
                if line is not None:
                    feature.setGeometry(line(row))
            yield [f for f, ok in zip(block, status[rows] == "ok") if ok] if solved_only else block
            done += len(block)
            self.run.feedback.setProgress(start + (100 - start) * done / self.results.count)
        if done != self.results.count:
            raise self._changed()

    def _rows_of(self, feature_ids: list[int], done: int) -> Ints:
        known = np.asarray(self.inputs.feature_ids)
        if known[done : done + len(feature_ids)].tolist() == feature_ids:
            return np.arange(done, done + len(feature_ids))
        # A database need not give its rows in the same order twice.
        rows = np.flatnonzero(np.isin(known, feature_ids))
        row_of = dict(zip(known[rows].tolist(), rows.tolist()))
        if len(row_of) != len(feature_ids):
            raise self._changed()
        return np.array([row_of[feature_id] for feature_id in feature_ids])

    def _cells(self, rows: Ints, columns: list[str]) -> list[list[Any]]:
        table = np.full((len(rows), len(columns)), None, dtype=object)
        table[:, 0] = [self.inputs.ids.values[row] for row in rows.tolist()]
        for index, name in enumerate(columns):
            if name == CAUTION:
                table[:, index] = [self._cautions[n] for n in self.results.values["notes"][rows]]
            elif name in self.results.fields:
                values = self.results.fields[name][rows]
                known = slice(None) if values.dtype == object else np.isfinite(values)
                table[known, index] = values[known]
        return list(table.tolist())

    def _empty(self, name: str) -> None:
        """Half a layer would look like a whole one."""
        layer = QgsProcessingUtils.mapLayerFromString(self.run.results[name], self.run.context)
        if layer is not None:
            layer.dataProvider().truncate()

    def _changed(self) -> InputError:
        return InputError(
            tr("The layer “{layer}” changed during the run. Run it again.").format(
                layer=self.inputs.source.sourceName()
            )
        )


@contextmanager
def _roomy_sqlite() -> Iterator[None]:
    """A GeoPackage's spatial index slows down once it outgrows SQLite's cache of 2 MB."""
    from osgeo import gdal

    option = "OGR_SQLITE_CACHE"
    before = gdal.GetThreadLocalConfigOption(option)
    gdal.SetThreadLocalConfigOption(option, gdal.GetConfigOption(option, "64"))
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption(option, before)
