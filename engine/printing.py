"""Numbers as they are printed, in tables and on charts."""

from __future__ import annotations

import math
from numbers import Real
from typing import Any


def is_blank(value: Any) -> bool:
    return value is None or (isinstance(value, Real) and not math.isfinite(value))


def shown(value: Any, digits: int | None = None) -> str:
    """A cell as it is printed."""
    if is_blank(value):
        return "–"
    if not isinstance(value, Real):
        return str(value)
    if digits is None:
        return f"{float(value):.10g}" if float(value).is_integer() else f"{float(value):.6g}"
    return f"{round(float(value), digits) + 0.0:.{digits}f}"
