"""The slices of many samples of one mass, without slicing it again for each.

With the slice edges frozen, every force is linear in the unit weights, the loads and ru. The
water level is not, so the mass is sliced at a ladder of levels and interpolated between them.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Floats, clamp
from ..section import Section, Slices, SlidingMass, cut_slices, with_water_raised
from .variables import Key

# In standard deviations: close where samples are likely, and out to the furthest that are drawn.
_RUNGS = np.concatenate([np.arange(-24, -6, 2.0), np.arange(-6, 6, 0.25), np.arange(6, 25, 2.0)])
_MOVED_BY_WATER = ("weight", "weight_moment", "load", "thrust", "thrust_moment", "pore_pressure")

RAIN = Key("rain")


class RandomSlices:
    """`means` names what varies: γ of strata, q of loads, and ru.

    `water_sd` is the scatter of the water level in metres. `fillable` weighs what one unit of
    `RAIN` adds.
    """

    def __init__(
        self,
        mass: SlidingMass,
        central: Slices,
        means: Mapping[Key, float],
        water_sd: float = 0.0,
        fillable: Slices | None = None,
    ) -> None:
        self._central = central
        self._means = {**means, RAIN: 0.0}
        self._per_width = np.divide(
            1, central.width, where=central.width > 0, out=0 * central.width
        )

        def cut(section: Section) -> Slices:
            return cut_slices(section, mass.surface, central.edge_x)

        self._slopes: dict[str, dict[Key, Floats]] = {"weight": {}, "weight_moment": {}, "load": {}}
        for key in means:
            if key.quantity in ("gamma", "q"):
                raised = cut(_one_more(mass.section, key))
                for name in ("load",) if key.quantity == "q" else ("weight", "weight_moment"):
                    self._slopes[name][key] = (getattr(raised, name) - getattr(central, name))[0]
        if fillable is not None:
            for name in ("weight", "weight_moment"):
                self._slopes[name][RAIN] = getattr(fillable, name)[0]

        self._rises = water_sd * _RUNGS
        self._ladders: dict[str, Floats] = {}
        if water_sd:
            rungs = [cut(with_water_raised(mass.section, rise)) for rise in self._rises]
            for name in _MOVED_BY_WATER:
                ladder = np.vstack([getattr(rung, name) for rung in rungs])
                if np.ptp(ladder, axis=0).max() > 1e-9:
                    self._ladders[name] = ladder

    def moves(self, key: Key) -> bool:
        """Whether a unit weight or a load has any part in this mass."""
        slopes = self._slopes["load" if key.quantity == "q" else "weight"][key]
        return bool(slopes.sum() > 1e-6 * self._central.width.sum())

    def at(self, values: Mapping[Key, Floats]) -> Slices:
        """One case for each sample. What is not in `values` stays at its mean."""
        changed: dict[str, Any] = {}
        if self._ladders and Key("water") in values:
            place = np.interp(values[Key("water")], self._rises, np.arange(len(self._rises)))
            below = np.minimum(place.astype(int), len(self._rises) - 2)
            for name, ladder in self._ladders.items():
                step = np.diff(ladder, axis=0)[below]
                changed[name] = ladder[below] + (place - below)[:, None] * step
        at_level = changed.get("weight", self._central.weight)
        for name, slopes in self._slopes.items():
            keys = [key for key in slopes if key in values]
            if keys:
                offsets = np.column_stack([values[key] - self._means[key] for key in keys])
                start = changed.get(name, getattr(self._central, name))
                changed[name] = start + offsets @ np.array([slopes[key] for key in keys])
        if (ratios := self._central.ru) is not None:
            # One draw moves the ratio of every stratum alike.
            offset = values[Key("ru")] - self._means[Key("ru")] if Key("ru") in values else 0
            drawn = clamp(ratios + np.reshape(offset, (-1, 1)), 0, 1)
            gain = drawn * changed.get("weight", self._central.weight) - ratios * at_level
            pressure = changed.get("pore_pressure", self._central.pore_pressure)
            changed["pore_pressure"] = pressure + np.nan_to_num(gain) * self._per_width
        return replace(self._central, **changed)


def _one_more(section: Section, key: Key) -> Section:
    """The section with one load 1 kPa greater, or one stratum 1 kN/m³ heavier, wet or dry."""
    index = max(key.number, 1) - 1
    if key.quantity == "q":
        loads = list(section.loads)
        loads[index] = loads[index].with_mean(loads[index].mean + 1)
        return replace(section, loads=loads)
    strata, index = list(section.strata), index + section.fills
    heavier = strata[index].gamma + 1
    saturated = heavier + strata[index].saturation_gain
    strata[index] = replace(strata[index], gamma=heavier, gamma_sat=saturated)
    return replace(section, strata=strata)
