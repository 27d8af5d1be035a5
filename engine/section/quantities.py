"""The values that a physical quantity can take, and those that suggest a wrong unit."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..errors import CaseError
from ..text import tr


class _Range(NamedTuple):
    unit: str
    lowest: float
    highest: float
    usual: tuple[float, float] = (-math.inf, math.inf)


_UNIT_WEIGHT = _Range("kN/m³", 1e-12, 1e4, usual=(8, 32))
_RANGES = {
    "gamma": _UNIT_WEIGHT,
    "gamma_sat": _UNIT_WEIGHT,
    "gamma_water": _Range("kN/m³", 1e-12, 1e4, usual=(9.5, 11)),
    "c": _Range("kPa", 0, 1e7, usual=(0, 2000)),
    "phi": _Range("°", 0, 89, usual=(1, 55)),
    "q": _Range("kPa", 0, 1e7, usual=(0, 2000)),
    "ru": _Range("", 0, 1, usual=(0, 0.7)),
    "kh": _Range("g", 0, 3, usual=(0, 0.6)),
    "f0": _Range("", 0.01, 100, usual=(0.8, 3.5)),
    "planned_fs": _Range("", 0.01, 100, usual=(1, 3)),
    "f0_sd": _Range("", 1e-6, 10, usual=(0, 0.3)),
    "f_least": _Range("", 0.01, 100, usual=(0.8, 3.5)),
    "drawdown": _Range("m", 0, 1e3, usual=(0, 20)),
    "skin_friction": _Range("kPa", 10, 1e5, usual=(50, 3000)),
    "tendon_bond": _Range("kPa", 10, 1e5, usual=(300, 3000)),
    "modulus": _Range("kPa", 100, 1e9, usual=(2000, 5e6)),
    **dict.fromkeys(("pipe", "hole", "tendon_perimeter"), _Range("m", 0.001, 5)),
    "share": _Range("", 0, 0.9),
    "pull_out_factor": _Range("", 1, 10),
    "ratio": _Range("", 0.05, 100),
    "bench_h": _Range("m", 0.5, 1e3),
    "bench_w": _Range("m", 0, 1e3),
    "taper": _Range("m", 0, 1e4),
    "crack_depth": _Range("m", 0, 1e4),
    "crack_water": _Range("", 0, 1),
    "c_rate": _Range("kPa/m", -1e5, 1e5),
    "c_datum": _Range("m", -1e5, 1e5),
    "power_a": _Range("", 0, 1e4),
    "power_b": _Range("", 0.1, 1),
    "power_d": _Range("kPa", 0, 1e7),
    "bedrock": _Range("", 0, 1),
    "stratum": _Range("", -1e6, 1e6),
    "q_end": _Range("kPa", 0, 1e7, usual=(0, 2000)),
    "p": _Range("kN/m", 0, 1e9),
    "tilt": _Range("°", -180, 180),
    "spacing": _Range("m", 0.01, 1e3, usual=(0.2, 20)),
    "capacity": _Range("kN", 0, 1e9, usual=(0, 20_000)),
    "plate": _Range("kN", 0, 1e9),
    "bond": _Range("kN/m", 0, 1e9, usual=(0, 2000)),
    "bond_len": _Range("m", 0, 1e4),
    "bond_phi": _Range("°", 0, 89, usual=(1, 55)),
    "diameter": _Range("m", 0.01, 100, usual=(0.05, 8)),
}
QUANTITIES = tuple(_RANGES)


def check_quantity(name: str, value: float | None) -> None:
    """Raise `CaseError` for a value that is impossible or not a number; None passes."""
    unit, lowest, highest, _ = _RANGES[name]
    if value is not None and not lowest <= value <= highest:
        raise CaseError(
            "bad_value",
            tr(
                "{name} = {value:g} is not possible. Give a value between {lowest:g} and {highest}."
            ).format(
                name=name,
                value=value,
                lowest=round(lowest, 6),
                highest=f"{highest:g} {unit}".strip(),
            ),
        )


def check_choice(name: str, value: str, options: Sequence[str]) -> None:
    """Raise `CaseError` for a word that is none of the options."""
    if value not in options:
        text = tr("{name} is “{value}”. Choose one of: {options}.")
        raise CaseError(
            "bad_value", text.format(name=name, value=value, options=", ".join(options))
        )


def unusual_quantities(**values: float | None) -> list[str]:
    """A warning for each value that is possible but more likely in the wrong unit."""
    warnings = []
    for name, value in values.items():
        unit, _, _, (low, high) = _RANGES[name]
        if value and not low <= value <= high:
            warnings.append(
                tr(
                    "{name} = {value:g} is outside the usual {low:g} to {high}: check its unit."
                ).format(name=name, value=value, low=low, high=f"{high:g} {unit}".strip())
            )
    return warnings
