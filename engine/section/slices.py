"""The slices of many cases, as arrays."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats, Ints, steps, take_rows

_PER_EDGE = ("edge_x", "edge_base", "edge_ground")
_PADDING = {"cos_base": 1.0}


@dataclass(frozen=True)
class Slices:
    """Arrays shaped (cases, slices), from the crown to the toe of a mass that slides towards +x.

    The `edge_` arrays have one more column, and `radius` has one column. Any array may have a
    single row that serves every case. Cases with fewer slices end in empty ones of no width.
    Forces are in kN a metre run, lengths in metres and pressures in kPa.
    """

    edge_x: Floats
    edge_base: Floats
    edge_ground: Floats
    base_x: Floats  # where the base forces act; vertical forces pass through it
    base_z: Floats
    sin_base: Floats  # positive where the base dips towards the toe
    cos_base: Floats
    base_length: Floats  # 0 where no soil rests on the base
    weight: Floats  # of the soil alone: what shaking acts on
    weight_moment: Floats  # weight times the height of its centroid above `base_z`
    load: Floats  # other downward force: strip loads and pond, less buoyancy
    thrust: Floats  # horizontal force of water towards the toe
    thrust_moment: Floats  # thrust times its height above `base_z`
    pore_pressure: Floats  # mean on the base, less the part counted as buoyancy
    stratum: Ints  # at the base
    radius: Floats  # NaN unless the surface is a circle

    def __len__(self) -> int:
        return max(map(len, vars(self).values()))

    @property
    def count(self) -> int:
        """Slices in a case, empty ones included."""
        return int(self.weight.shape[1])

    @property
    def width(self) -> Floats:
        return steps(self.edge_x)

    @property
    def base_angle(self) -> Floats:
        """Degrees, positive where the base dips towards the toe."""
        return np.degrees(np.arctan2(self.sin_base, self.cos_base))

    def take(self, rows: Any) -> Slices:
        """The cases picked by a slice, a mask or indices. Single rows stay single."""
        picked: dict[str, Any] = {name: take_rows(a, rows) for name, a in vars(self).items()}
        return Slices(**picked)

    @staticmethod
    def concatenate(batches: Sequence[Slices]) -> Slices:
        """Join batches, from one section or from many, padding them to one count of slices."""
        if len(batches) == 1:
            return batches[0]
        count = max(batch.count for batch in batches)
        ends = np.cumsum([len(batch) for batch in batches])
        joined: dict[str, Any] = {}
        for name, first in vars(batches[0]).items():
            columns = 1 if name == "radius" else count + (name in _PER_EDGE)
            table = np.full((ends[-1], columns), _PADDING.get(name, 0), dtype=first.dtype)
            for batch, begin, end in zip(batches, [0, *ends[:-1]], ends):
                values = getattr(batch, name)
                table[begin:end, : values.shape[1]] = values
                if name in _PER_EDGE or name in ("base_x", "base_z"):
                    table[begin:end, values.shape[1] :] = values[:, -1:]
            joined[name] = table
        return Slices(**joined)
