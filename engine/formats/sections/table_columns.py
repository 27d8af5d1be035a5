"""The columns of a table of sections, and what both of its layouts do with them."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...section import CHAINAGE_NOISE
from ...text import tr
from ..tables import Column, Table, name_key, spelt_alike
from .lines import PROPERTY_UNITS, Line, Role, left_out_warning

_CHAINAGE = (
    "chainage 追加距離 累加距離 累計距離 水平距離 horizontal_distance cumulative_distance "
    "distance dist 距離 x X座標 station sta ch offset"
)
ELEVATION = "elevation 標高 elev z Z座標 level rl el height 高さ altitude y Y座標 h"


def _column(key: str, aliases: str) -> Column:
    return Column(key, aliases.split(), required=False)


SOIL_COLUMNS = [
    _column(
        "name", "name slip_id stratum_name soil_name material label 名称 地層名 土質名 名前 id"
    ),
    _column("order", "order stratum_no layer_no 順序 層番号 地層番号"),
    _column("gamma", "gamma γ γt gamma_t unit_weight 単位体積重量 湿潤単位体積重量 湿潤重量"),
    _column("gamma_sat", "gamma_sat γsat saturated_unit_weight 飽和単位体積重量 飽和重量"),
    _column("c", "c cohesion 粘着力 粘着力c"),
    _column("phi", "phi φ friction_angle friction 内部摩擦角 内部摩擦角φ せん断抵抗角"),
    _column("ru", "ru 間隙水圧比"),
    *(_column(key, key) for key in ("c_rate", "c_datum", "power_a", "power_b", "power_d")),
]
COLUMNS = [
    Column(
        "x",
        [
            *_CHAINAGE.split(),
            *(
                name
                for ground in ("ground", "地表", "地表面", "地盤")
                for axis in _CHAINAGE.split()
                for name in (ground + axis, axis + ground)
            ),
        ],
        repeats=True,
    ),
    _column("section", "section_id section section_name profile 断面 断面名 断面番号 測線 測線名"),
    *SOIL_COLUMNS,
    _column("q", "q pressure 荷重強度"),
    _column("q_end", "q_end"),
]


def soil_properties(table: Table) -> dict[str, Floats]:
    given = {key: units for key, units in PROPERTY_UNITS.items() if table.has(key)}
    return {key: table.numbers(key, units or None) for key, units in given.items()}


def properties_at(columns: dict[str, Floats], at: int) -> dict[str, float]:
    return {key: float(values[at]) for key, values in columns.items() if not np.isnan(values[at])}


def filled_down(texts: list[str]) -> list[str]:
    """Merged cells, and lists that name a line once, leave the rows below empty."""
    above = ""
    return [above := text or above for text in spelt_alike(texts)]


def headed(table: Table, aliases: str) -> list[int]:
    names = {at: name_key(table.heading(at).name) for at in table.other_columns()}
    return [at for alias in aliases.split() for at in names if names[at] == name_key(alias)]


def line_of(
    table: Table, role: Role, name: str, rows: np.ndarray, x: Floats, z: Floats
) -> Line | None:
    if not len(rows):
        return None
    along = x[rows] if x[rows[-1]] >= x[rows[0]] else -x[rows]
    back = np.maximum.accumulate(along) - along > CHAINAGE_NOISE
    if back.any():
        raise table.error(
            rows[back.argmax()],
            tr(
                "The chainage of “{name}” turns back. Sort its rows, use the distance from the "
                "start, and give each line and each section its own name."
            ).format(name=name),
        )
    return Line(role, name, x[rows], z[rows], table.where(rows[0]))


def note_left_out(table: Table, names: list[str]) -> None:
    if names:
        table.warnings.append(left_out_warning(table.source, names))
