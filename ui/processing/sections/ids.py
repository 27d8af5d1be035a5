"""Give the features from which sections are built their section_id."""

from __future__ import annotations

from collections import Counter
from typing import Any

from qgis.core import QgsFeature, QgsGeometry

from ....engine.errors import CaseError, InputError
from ....engine.text import tr
from ...layers.attributes import features, has_field, key_of, plain_value, require_fields
from ..base import parameters as p
from ..base.outputs import Row, id_column
from ..base.run import Run


def id_parameter(of: str) -> Any:
    return p.field(
        "ID_FIELD",
        tr("Field that names each section"),
        tr("It becomes section_id. If empty, an existing section_id is kept, or else 1, 2, 3…"),
        of,
    )


class SectionIds:
    """The section_id of each feature in turn, and `column`, the type of that field."""

    def __init__(self, run: Run, source: Any) -> None:
        self._layer = source.sourceName()
        kept = "section_id" if has_field(source, "section_id") else ""
        self._field = run.text("ID_FIELD") or kept
        if self._field:
            require_fields(source, self._field)
        self._index = source.fields().lookupField(self._field) if self._field else -1
        self.column = id_column(source, self._field) if self._field else int
        self.values: list[Any] = []

    def add(self, feature: QgsFeature) -> None:
        """Raises `CaseError` for an empty id, which is added all the same."""
        if self._index < 0:
            self.values.append(len(self.values) + 1)
            return
        self.values.append(plain_value(feature.attribute(self._index)))
        if key_of(self.values[-1]) is None:
            message = tr("{name} is empty. Enter a value.").format(name=self._field)
            raise CaseError("missing_value", message)

    def name(self, row: int) -> str:
        return tr("Section {id}").format(id=key_of(self.values[row]) or "NULL")

    def check_unique(self) -> None:
        counts = Counter(map(key_of, self.values) if self._field else ())
        repeated = [key for key, count in counts.items() if count > 1 and key is not None]
        if repeated:
            raise InputError(
                tr(
                    "In the layer “{layer}”, the field {field} repeats {ids}. Give each feature "
                    "its own value, or choose another field."
                ).format(layer=self._layer, field=self._field, ids=", ".join(repeated[:10]))
            )


def identified_rows(run: Run, source: Any) -> tuple[list[Row], Any]:
    """A row with a section_id and as yet no geometry for each feature, and that column's type."""
    ids, rows = SectionIds(run, source), []
    for feature in features(source):
        row = Row(feature, geometry=QgsGeometry())
        with row.attempt():
            ids.add(feature)
        row.name, row.values["section_id"] = ids.name(-1), ids.values[-1]
        rows.append(row)
    ids.check_unique()
    return rows, ids.column
