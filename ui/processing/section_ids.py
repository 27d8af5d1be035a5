"""Give the features from which sections are built their section_id."""

from __future__ import annotations

from collections import Counter
from typing import Any

from qgis.core import QgsGeometry

from ...engine.errors import CaseError, InputError
from ...engine.text import tr
from ..layers.attributes import attribute, features, has_field, key_of, require_fields
from . import parameters as p
from .results import Row, id_column
from .run import Run


def id_parameter(of: str) -> Any:
    return p.field(
        "ID_FIELD",
        tr("Field that names each section"),
        tr("It becomes section_id. If empty, an existing section_id is kept, or else 1, 2, 3…"),
        of,
    )


def identified_rows(run: Run, source: Any) -> tuple[list[Row], Any]:
    """A row with a section_id and as yet no geometry for each feature, and that column's type."""
    field = run.text("ID_FIELD") or ("section_id" if has_field(source, "section_id") else "")
    if field:
        require_fields(source, field)
    rows = []
    for count, feature in enumerate(features(source), start=1):
        value = attribute(feature, field) if field else count
        name = tr("Section {id}").format(id=key_of(value) or "NULL")
        rows.append(Row(feature, name, {"section_id": value}, QgsGeometry()))
        if key_of(value) is None:
            message = tr("{name} is empty. Enter a value.").format(name=field)
            rows[-1].fail(CaseError("missing_value", message))
    counts = Counter(key_of(row.values["section_id"]) for row in rows if row.ok)
    repeated = [str(key) for key, count in counts.items() if count > 1]
    if repeated:
        raise InputError(
            tr(
                "In the layer “{layer}”, the field {field} repeats {ids}. Give each feature its "
                "own value, or choose another field."
            ).format(layer=source.sourceName(), field=field, ids=", ".join(repeated[:10]))
        )
    return rows, id_column(source, field) if field else int
