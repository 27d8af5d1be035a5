"""Features and their attributes as plain Python values."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Iterator
from datetime import datetime
from typing import Any

from qgis.core import Qgis, QgsFeature, QgsFeatureRequest, QgsField, QgsProcessingFeatureSource
from qgis.PyQt.QtCore import QMetaType, QVariant

from ...engine.errors import CaseError, InputError
from ...engine.text import tr


def features(source: Any, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
    """Every feature of a layer or source. Processing would stop at an invalid geometry."""
    request = request or QgsFeatureRequest()
    if isinstance(source, QgsProcessingFeatureSource):
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        return iter(source.getFeatures(request, unchecked))
    return iter(source.getFeatures(request))


def new_field(name: str, kind: type) -> QgsField:
    """A field for float, int, str or datetime values."""
    old, new = {
        float: ("Double", "Double"),
        int: ("Int", "Int"),
        str: ("String", "QString"),
        datetime: ("DateTime", "QDateTime"),
    }[kind]
    if Qgis.QGIS_VERSION_INT < 33800:
        return QgsField(name, getattr(QVariant, old))
    return QgsField(name, getattr(QMetaType.Type, new))


def plain_value(value: Any) -> Any:
    """None for QGIS's NULL."""
    return None if isinstance(value, QVariant) and value.isNull() else value


def attribute(feature: QgsFeature, field: str | None) -> Any:
    """A field's value, by its name in any case; None if it is NULL or there is no such field."""
    index = feature.fields().lookupField(field) if field else -1
    return None if index < 0 else plain_value(feature.attribute(index))


def as_number(value: Any, name: str) -> float | None:
    """None for NULL, NaN or blank. Raises `CaseError` for text that is no number."""
    value = plain_value(value)
    if isinstance(value, str):
        value = unicodedata.normalize("NFKC", value).strip() or None
    try:
        result = math.nan if value is None else float(value)
    except (TypeError, ValueError):
        raise CaseError(
            "bad_value",
            tr("{name} is “{value}”, which is not a number. Enter a number.").format(
                name=name, value=value
            ),
        ) from None
    return None if math.isnan(result) else result


def number(feature: QgsFeature, field: str | None) -> float | None:
    return as_number(attribute(feature, field), field or "")


def needed(value: float | None, name: str) -> float:
    """Raise `CaseError` for a value that is NULL."""
    if value is None:
        raise CaseError("missing_value", tr("{name} is empty. Enter a value.").format(name=name))
    return value


def key_of(value: Any) -> str | None:
    """An id as text, so that 1, 1.0 and "1" join; None if it is empty."""
    value = plain_value(value)
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return None if value is None else str(value).strip() or None


def section_key(feature: QgsFeature) -> str | None:
    return key_of(attribute(feature, "section_id"))


def has_field(source: Any, field: str) -> bool:
    return bool(source.fields().lookupField(field) >= 0)


def require_fields(source: Any, *fields: str) -> None:
    for field in fields:
        if not has_field(source, field):
            raise InputError(
                tr("The layer “{layer}” has no field {field}. Add that field and fill it.").format(
                    layer=source.sourceName(), field=field
                )
            )
