"""Voids that were filled with a number, such as 0 or -999, which the file does not call NoData.

Such a cell is judged by the nearest ground in its row or column: the sea meets the land at the
land's own slope, and a void meets it in a wall.
"""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..arrays import Bools, Floats, Ints

REACH = 64  # cells, within which ground is looked for
_CODES = np.array(
    [
        *(0, -1, -9, -88, -99, -99.9, -99.99, -100, -500, -888, -999, -999.9, -999.99),
        *(-1000, -1111, -5000, -8888, -9000, -9990, -9997, -9998),
    ],
    dtype=np.float32,
)
_UNDER_THE_LAND = -88.0  # m: from here down, a code is hardly ever ground
_LEAST_STEP = 5.0  # m: sea walls and banks are lower
_WALL, _WALL_GRADIENT = 100.0, 3.0  # m within one cell, and its gradient


class Fill(IntEnum):
    GROUND = 0
    DOUBTFUL = 1  # a void, or the sea under a cliff
    VOID = 2


def is_code(raw: Floats, real: Floats) -> Bools:
    """Whether each cell holds a usual filling, as stored or after its scale and offset."""
    found = np.zeros(raw.shape, dtype=bool)
    low = (raw <= 0) | (real <= 0)
    if low.any():
        with np.errstate(over="ignore"):
            stored, scaled = (each[low].astype(np.float32) for each in (raw, real))
        found[low] = np.isin(stored, _CODES) | np.isin(scaled, _CODES)
    return found


def judge_fills(z: Floats, coded: Bools, cell: float, *, has_nodata: bool) -> Ints:
    """A `Fill` for each cell of `z` (m, NaN for NoData), whose cells are `cell` m wide.

    In a file that `has_nodata` of its own, a wall down to 0 m is only doubted.
    """
    step, behind = _nearest_ground(z, coded)
    is_steep = step > max(_LEAST_STEP, cell / 2)
    is_abrupt = is_steep & (step > 3 * behind)
    is_wall = step > max(_WALL, _WALL_GRADIENT * cell)
    is_void = np.where(
        z <= _UNDER_THE_LAND,
        np.isnan(step) | is_wall | (is_abrupt & (step > -z / 2)),
        is_wall & (not has_nodata),
    )
    return (coded * np.where(is_void, Fill.VOID, is_abrupt | is_wall)).astype(np.int8)


def _nearest_ground(z: Floats, coded: Bools) -> tuple[Floats, Floats]:
    """The step from each cell to that ground, and from there to the cell behind; NaN for none."""
    ground = np.where(coded, np.nan, z)
    nearest = np.full(z.shape, REACH + 1)
    rim, behind = np.full((2, *z.shape), np.nan)
    for turns in range(4):
        level, least, found, further = (np.rot90(a, turns) for a in (ground, nearest, rim, behind))
        columns = np.arange(level.shape[1])
        last = np.maximum.accumulate(np.where(np.isnan(level), -2 * REACH, columns), axis=1)
        row, column = np.nonzero(np.isnan(level) & (columns - last < least))
        at = last[row, column]
        least[row, column], found[row, column] = column - at, level[row, at]
        further[row, column] = level[row, np.maximum(at - 1, 0)]
    return np.abs(rim - z), np.nan_to_num(np.abs(behind - rim))
