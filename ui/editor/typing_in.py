"""Numbers as they are typed in the dock, and as it shows them."""

from __future__ import annotations

import math
import re
import unicodedata
from contextlib import suppress
from typing import Any

from ...engine.errors import CaseError
from ...engine.text import tr
from ..layers.attributes import as_number
from ..layers.settings import checked

_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}(,\d{3})+\.\d*")


def typed_number(text: str, field: str, label: str = "") -> Any:
    """None for blank. A lone comma is refused: it may be a decimal point or part thousands."""
    text = unicodedata.normalize("NFKC", text).strip().replace("−", "-")
    if _THOUSANDS.fullmatch(text):
        text = text.replace(",", "")
    return checked(field, as_number(text, label or field))


def shown(value: Any, decimals: int = 3) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    return f"{round(value, decimals) + 0.0:.12g}" if math.isfinite(value) else ""


def pasted_points(text: str) -> list[list[float]]:
    """Rows of chainage and elevation from a spreadsheet or CSV text, with or without a heading."""
    points: list[list[float]] = []
    rows = [row.strip() for row in unicodedata.normalize("NFKC", text).splitlines() if row.strip()]
    for count, row in enumerate(rows, start=1):
        cells = row.split("\t") if "\t" in row else re.split(r"\s*[,;]\s*|\s+", row)
        if count == 1 and not any(re.match(r"\s*[-−+.]?\d", cell) for cell in cells):
            continue
        point = []
        with suppress(CaseError):
            point = [typed_number(cell, "coordinate") for cell in cells]
        if len(point) != 2 or None in point:
            raise CaseError(
                "bad_value",
                tr(
                    "Row {row} of the pasted text is “{text}”. Copy two columns of numbers, "
                    "chainage and elevation, with a point as the decimal mark."
                ).format(row=count, text=" ".join(row.split())[:40]),
            )
        points.append(point)
    if len(points) < 2:
        raise CaseError(
            "bad_value", tr("Copy two or more rows of chainage and elevation, then paste.")
        )
    return points
