"""The forces on every wedge at F_med: for tables and warnings."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from .bases import Wedges
from .equilibrium import Bound, balance
from .interfaces import Interfaces


class WedgeForces(NamedTuple):
    """kN/m, for one case. The last two are on the interfaces, the rest on the wedges."""

    weight: Floats
    down: Floats  # all but the soil's reactions: supports, and the water in the interfaces
    push: Floats
    base_normal: Floats  # effective
    base_shear: Floats
    speed: Floats  # in the virtual motion, the fastest wedge being 1
    side_normal: Floats  # effective
    side_shear: Floats


def wedge_forces(wedges: Wedges, interfaces: Interfaces, factor: float) -> WedgeForces:
    with np.errstate(all="ignore"):
        sides = balance(wedges, interfaces, np.array([1 / factor]), Bound.MED)

    def gained(across: Floats) -> Floats:
        return np.diff(np.pad(across[0], 1))

    cos, sin = np.cos(interfaces.tilt), np.sin(interfaces.tilt)
    down = wedges.down[0] + wedges.passive_down[0] / factor + gained(interfaces.down)
    push = wedges.push[0] + wedges.passive_push[0] / factor + gained(interfaces.push)
    all_down = down - gained(sides.normal * sin + sides.shear * cos)
    all_push = push - gained(sides.normal * cos - sides.shear * sin)
    base_cos, base_sin = np.cos(wedges.dip[0]), np.sin(wedges.dip[0])
    return WedgeForces(
        weight=wedges.weight[0] + gained(interfaces.weight),
        down=down,
        push=push,
        base_normal=all_down * base_cos - all_push * base_sin - wedges.uplift[0],
        base_shear=all_down * base_sin + all_push * base_cos,
        speed=sides.speed[0],
        side_normal=sides.normal[0],
        side_shear=sides.shear[0],
    )
