"""The slices of many cases, as arrays."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats, Ints, steps, take_rows
from .support_forces import SupportForces

_PER_EDGE = ("edge_x", "edge_base", "edge_ground")
_PADDING = {"cos_base": 1.0, "level_arm": 1.0, "shear_arm": 1.0, "ru": np.nan}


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
    load: Floats  # other downward force: loads and pond, less buoyancy
    thrust: Floats  # horizontal force of water and line loads, towards the toe
    thrust_moment: Floats  # thrust times its height above the base, and a line load's own moment
    pore_pressure: Floats  # mean on the base, less the part counted as buoyancy
    stratum: Ints  # at the base
    radius: Floats  # NaN unless the surface is a circle
    ru: Floats | None = None  # the ratio that gives the pore pressure; NaN where a line does
    # For circles that run along bedrock, as shares of the radius: the centre's height over cos α,
    # and its distance from the line of the base. On the arc both are 1.
    level_arm: Floats | None = None
    shear_arm: Floats | None = None
    supports: SupportForces | None = None

    def __len__(self) -> int:
        return max(len(table) for table in vars(self).values() if isinstance(table, np.ndarray))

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
        picked: dict[str, Any] = {
            name: take_rows(table, rows)
            for name, table in vars(self).items()
            if isinstance(table, np.ndarray)
        }
        if self.supports is not None:
            picked["supports"] = SupportForces._make(take_rows(a, rows) for a in self.supports)
        return Slices(**picked)

    @staticmethod
    def concatenate(batches: Sequence[Slices]) -> Slices:
        """Join batches, from one section or from many, padding them to one count of slices."""
        if len(batches) == 1:
            return batches[0]
        count = max(batch.count for batch in batches)
        ends = np.cumsum([len(batch) for batch in batches])

        def join(name: str, parts: Sequence[Any], columns: int) -> Any:
            first = next((part for part in parts if part is not None), None)
            if first is None:
                return None
            table = np.full((ends[-1], columns), _PADDING.get(name, 0), dtype=first.dtype)
            for values, begin, end in zip(parts, [0, *ends[:-1]], ends):
                if values is not None:
                    table[begin:end, : values.shape[1]] = values
                    if name in _PER_EDGE or name in ("base_x", "base_z"):
                        table[begin:end, values.shape[1] :] = values[:, -1:]
            return table

        joined: dict[str, Any] = {}
        for name in vars(batches[0]).keys() - {"supports"}:
            columns = 1 if name == "radius" else count + (name in _PER_EDGE)
            joined[name] = join(name, [getattr(batch, name) for batch in batches], columns)
        supports = [batch.supports for batch in batches]
        if most := max((own.force.shape[1] for own in supports if own), default=0):
            joined["supports"] = SupportForces._make(
                join(name, [own and getattr(own, name) for own in supports], most)
                for name in SupportForces._fields
            )
        return Slices(**joined)
