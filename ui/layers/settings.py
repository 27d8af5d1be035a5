"""The numbers kept with a section in the editor's file: their defaults and their checks."""

from __future__ import annotations

from typing import Any, NamedTuple

from ...engine.design import PileType
from ...engine.errors import CaseError
from ...engine.methods import Method, SideFunction
from ...engine.section import (
    DEFAULT_GAMMA,
    DEFAULT_SLICES,
    GAMMA_WATER,
    MOST_SLICES,
    QUANTITIES,
    check_quantity,
)
from ...engine.text import tr


class Setting(NamedTuple):
    parameter: str  # of the toolbox
    default: float | None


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
    "by_moments": Setting("BY_MOMENTS", 0),
    "no_tension": Setting("NO_TENSION", 0),
    "skin": Setting("SKIN_FRICTION", None),
    "pile_type": Setting("PILE_TYPE", 0),
    "mass_mod": Setting("MASS_MODULUS", None),
    "base_mod": Setting("BASE_MODULUS", None),
}
DEFAULT_F0 = 1.0

_QUANTITIES = {
    **{name: name for name in QUANTITIES},
    "skin": "skin_friction",
    "thickness": "pipe",
    **dict.fromkeys(("mass_mod", "base_mod"), "modulus"),
    "gamma_w": "gamma_water",
    "crack_dep": "crack_depth",
    "crack_wat": "crack_water",
}
_WHOLE = {
    "slices": (1, MOST_SLICES),
    **dict.fromkeys(("order", "stratum"), (1, 999)),
    **dict.fromkeys(("by_moments", "no_tension", "bedrock"), (0, 1)),
    "pile_type": (0, len(PileType) - 1),
    "method_id": (0, len(Method) - 1),
    "side_fn": (0, len(SideFunction) - 1),
}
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
