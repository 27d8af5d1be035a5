"""The numbers typed in the dock: their fields, their defaults and their checks."""

from __future__ import annotations

import math
import re
import unicodedata
from contextlib import suppress
from typing import Any, NamedTuple

from ...engine.errors import CaseError
from ...engine.methods import Method, SideFunction
from ...engine.section import (
    DEFAULT_GAMMA,
    DEFAULT_SLICES,
    GAMMA_WATER,
    MOST_SLICES,
    check_quantity,
)
from ...engine.text import tr
from ..layers.attributes import as_number


class Setting(NamedTuple):
    parameter: str  # of the toolbox
    default: float


# By field of the sections table, where NULL stands for the default.
SETTINGS = {
    "method_id": Setting("METHOD", 0),
    "side_fn": Setting("SIDE_FUNCTION", 0),
    "slices": Setting("SLICES", DEFAULT_SLICES),
    "gamma": Setting("GAMMA", DEFAULT_GAMMA),
    "gamma_w": Setting("GAMMA_WATER", GAMMA_WATER),
    "ru": Setting("RU", 0.0),
    "kh": Setting("KH", 0.0),
    "planned_fs": Setting("PLANNED_FS", 1.2),
    "crack_dep": Setting("CRACK_DEPTH", 0.0),
    "crack_wat": Setting("CRACK_WATER", 0.0),
    "max_offset": Setting("MAX_OFFSET", 25.0),
}
DEFAULT_F0 = 1.0

_QUANTITIES = {
    **{name: name for name in ("c", "phi", "f0", "q", "gamma", "gamma_sat")},
    **{name: name for name in ("ru", "kh", "planned_fs")},
    "gamma_w": "gamma_water",
    "crack_dep": "crack_depth",
    "crack_wat": "crack_water",
}
_WHOLE = {
    "slices": (1, MOST_SLICES),
    "order": (1, 999),
    "method_id": (0, len(Method) - 1),
    "side_fn": (0, len(SideFunction) - 1),
}
_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}(,\d{3})+\.\d*")
_LARGEST = 1e7


def checked(field: str, value: float | None) -> Any:
    """The value as its field holds it. Raises `CaseError` for one that is impossible."""
    if value is None:
        return None
    if field in _QUANTITIES:
        check_quantity(_QUANTITIES[field], value)
    low, high = _WHOLE.get(field, (0 if field == "max_offset" else -_LARGEST, _LARGEST))
    if not low <= value <= high:
        raise CaseError(
            "bad_value",
            tr(
                "{name} = {value:g} is not possible. Give a value between {lowest:g} and {highest}."
            ).format(name=field, value=value, lowest=low, highest=f"{high:.0f}"),
        )
    return round(value) if field in _WHOLE else value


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
