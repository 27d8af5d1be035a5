"""Limit equilibrium of columns, by Janbu, Spencer and Hovland.

In the vertical plane of sliding a base dips at α, and its normal leans out of that plane by an
angle whose cosine is k. With side forces that dip at δ, and no shear across the slide, a column
leaves the force Q along δ for its neighbours (Hungr and others 1989; Chen and others 2003):

    Q = (R / F − T) / (cos(α − δ) + sin(α − δ) tan φ / (k F))
    R = c A + ((V cos α − H sin α) / k − u A) tan φ        T = V sin α + H cos α

Janbu's method has δ = 0 and ΣQ = 0. Spencer's finds the δ that balances the moments too. The mass
slides the way in which the forces across it balance.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import CaseError, present
from ..methods import Status
from ..text import tr
from .body import Columns

# A few rough cells would otherwise wedge the whole mass (Whitman and Bailey's limit on mα).
_LEAST_M_ALPHA = 0.2
_POND_RAMP = 0.05  # of the slip's height, as in sections
_STEEPEST_SIDE_FORCE = math.radians(60)
_TOLERANCE = 1e-7
_SAME_ANGLE, _SAME_FACTOR = 1e-4, 5e-3
_ROUND = 0.02  # of its radius, by which the normals of a bowl may miss its axis


class ColumnMethod(IntEnum):
    JANBU = 0
    SPENCER = 1
    HOVLAND = 2

    @property
    def label(self) -> str:
        return (tr("Janbu"), tr("Spencer"), tr("Hovland"))[self]


class Loads(NamedTuple):
    """On each column, in kN. `push` is a pond's on its top, east + i north."""

    columns: Columns
    weight: Floats
    vertical: Floats
    push: Any
    area: Floats  # of the base
    uplift: Floats
    kh: float

    @classmethod
    def of(
        cls, columns: Columns, gamma: float, gamma_water: float, confined: bool, kh: float
    ) -> Loads:
        """A pond on the toe is taken out of every face as buoyancy, as in sections."""
        head, plan, top = np.fmax(columns.head, 0), columns.plan, columns.base + columns.height
        pond = np.maximum(head - columns.height, 0) * (not confined)
        toe = int(np.argmin(top))
        share = min(pond[toe] / max(_POND_RAMP * np.ptp(columns.base), 1e-9), 1)
        on_base, on_top = (
            share * np.maximum(top[toe] + pond[toe] - z, 0) for z in (columns.base, top)
        )
        weight, area = gamma * plan * columns.height, plan * np.sqrt(1 + np.abs(columns.dip) ** 2)
        vertical = weight + gamma_water * plan * (pond - on_base)
        push = gamma_water * plan * (pond - on_top) * columns.top_dip
        return cls(columns, weight, vertical, push, area, gamma_water * area * (head - on_base), kh)


class Strength(NamedTuple):
    """`no_tension` sets a negative effective normal force to zero, in Hovland's method."""

    cohesion: float
    tan_phi: float
    no_tension: bool = False


class Balance(NamedTuple):
    """Forces are in kN. `heading` is the way of sliding, anticlockwise from east; radians."""

    factor: float
    heading: float
    tilt: float  # δ
    driving: float
    surplus: Floats  # Q: what each column holds back, or pushes on if it is negative
    by_weight: Floats  # how Q changes with the column's weight
    effective: Floats  # N − u A
    wedged: float  # the share of the weight on columns whose mα is held at its limit
    pull: complex  # the bases' horizontal force on the mass: along the heading, and across it

    @property
    def aside(self) -> float:
        return cmath.phase(self.pull)


class _Facing:
    """The columns, seen across one direction of sliding."""

    def __init__(self, loads: Loads, strength: Strength, heading: float) -> None:
        self.loads, self.strength, self.heading = loads, strength, heading
        turn = -cmath.exp(-1j * heading)  # so that x runs uphill
        self.dip, self.push = loads.columns.dip * turn, loads.push * turn
        self.x = (loads.columns.place * turn).real
        self.cos = 1 / np.sqrt(1 + self.dip.real**2)
        self.sin, self.upright = self.dip.real * self.cos, loads.columns.plan / loads.area
        self.lean = self.upright / self.cos
        self.level = loads.kh * loads.weight - self.push.real
        self.drive = loads.vertical * self.sin + self.level * self.cos
        self.press = loads.vertical * self.cos - self.level * self.sin
        self.friction = strength.tan_phi / self.lean
        self.held = strength.cohesion * loads.area - strength.tan_phi * loads.uplift
        self.resistance = self.held + self.friction * self.press

    def hovland(self) -> Balance:
        loads, (cohesion, tan_phi, no_tension) = self.loads, self.strength
        normal = self.press * self.lean
        effective = normal - loads.uplift
        counted = (effective > 0) | (not no_tension)
        resisting = cohesion * loads.area + tan_phi * effective * counted
        driving = self._driving(self.drive)
        if resisting.sum() <= 0:
            raise Status.NO_RESISTANCE.error()
        factor = float(resisting.sum() / driving)
        along, onto = self._by_weight()
        by_weight = tan_phi * counted * onto * self.lean / factor - along
        surplus, pull = resisting / factor - self.drive, self._pull(normal)
        return Balance(
            factor, self.heading, math.nan, driving, surplus, by_weight, effective, 0, pull
        )

    def janbu(self, start: Balance | None) -> Balance:
        driving = self._driving(self.drive / self.cos)
        return self._balance(0.0, 1 / start.factor if start else 1.0)._replace(driving=driving)

    def spencer(self, start: Balance | None) -> Balance:
        self._driving(self.drive)
        columns, weight = self.loads.columns, self.loads.weight
        x, z = self.x - self.x.mean(), columns.base - columns.base.mean()
        couple = float(((self.loads.kh * weight / 2 - self.push.real) * columns.height).sum())
        scale = float(np.abs(self.drive).sum() * np.ptp(x))
        mobilised = [1 / start.factor if start else 1.0]

        def moment(tilt: float) -> float:
            mobilised[0], surplus, _ = self._forces(tilt, mobilised[0])
            return (
                math.sin(tilt) * (surplus @ x) - math.cos(tilt) * (surplus @ z) + couple
            ) / scale

        # Below this, the side force would meet the steepest base at a right angle.
        dips = np.arctan(self.dip.real)
        low = max(-_STEEPEST_SIDE_FORCE / 2, float(dips.max()) - math.pi / 2 + 1e-3)
        mean = float(np.average(dips, weights=weight))
        first = start.tilt if start and math.isfinite(start.tilt) else 0.8 * mean
        if (tilt := _root(moment, first, low, _STEEPEST_SIDE_FORCE)) is not None:
            return self._balance(tilt, mobilised[0])
        sloping = self._balance(mean, mobilised[0])._replace(tilt=math.nan)
        if (factor := self._about_its_axis(x, z, couple)) is not None:
            return sloping._replace(factor=factor)
        # On a plane, or a wedge of two, F is the same whatever the side forces are.
        others = [self._forces(share * mean, mobilised[0])[0] for share in (0, 0.35, 0.7)]
        if np.abs(np.multiply(others, sloping.factor) - 1).max() > _SAME_FACTOR:
            raise CaseError(Status.NO_PHYSICAL_ROOT.code, _no_root())
        return sloping

    def _about_its_axis(self, x: Floats, z: Floats, couple: float) -> float | None:
        """Without friction, the moments about the axis of a bowl give F by themselves."""
        loads, root = self.loads, np.sqrt(self.loads.area)
        normals, offsets = np.column_stack([self.cos, self.sin]), x * self.cos + z * self.sin
        centre = np.linalg.lstsq(root[:, None] * normals, root * offsets, rcond=None)[0]
        arm = (centre[1] - z) * self.cos + (x - centre[0]) * self.sin
        missed = np.abs(offsets - normals @ centre) @ loads.area / abs(arm @ loads.area)
        if self.strength.tan_phi or not missed < _ROUND:
            return None
        turning = loads.vertical @ (x - centre[0]) + self.level @ (centre[1] - z) - couple
        return float(self.held @ arm / turning)

    def _driving(self, terms: Floats) -> float:
        if not terms.sum() > 1e-6 * np.abs(self.loads.vertical).sum():
            text = tr("Nothing drives the mass that way. Check the slip raster, and the direction.")
            raise CaseError(Status.NO_DRIVING_FORCE.code, text)
        return float(terms.sum())

    def _forces(self, tilt: float, mobilised: float) -> tuple[float, Floats, Floats]:
        """1/F at which ΣQ = 0, with each Q and its denominator."""
        cos, sin = self._against(tilt)
        gain, low, high = self.friction * sin, 0.0, math.inf
        least = np.where(sin < 0, _LEAST_M_ALPHA, 1e-3)
        for _ in range(80):
            free = cos + mobilised * gain
            under = np.maximum(free, least)
            surplus = (mobilised * self.resistance - self.drive) / under
            total = float(surplus.sum())
            slope = float(((self.resistance - surplus * gain * (free > least)) / under).sum())
            step = -total / slope if slope > 0 else math.inf
            if abs(step) <= _TOLERANCE * mobilised or high - low <= _TOLERANCE * mobilised:
                return mobilised, surplus, under
            low, high = (mobilised, high) if total < 0 else (low, mobilised)
            if low > 1e4:
                raise Status.NO_RESISTANCE.error()
            is_within = low < mobilised + step < min(high, 4 * mobilised)
            mobilised = mobilised + step if is_within else min((low + high) / 2, 4 * mobilised)
        raise CaseError(Status.NOT_CONVERGED.code, _no_root())

    def _balance(self, tilt: float, mobilised: float) -> Balance:
        mobilised, surplus, under = self._forces(tilt, mobilised)
        (cos, sin), (along, onto), weight = (
            self._against(tilt),
            self._by_weight(),
            self.loads.weight,
        )
        normal = (self.press - surplus * sin) / self.lean
        by_weight = (mobilised * self.friction * onto - along) / under
        wedged = float(weight[(under == _LEAST_M_ALPHA)].sum() / weight.sum())
        shear, effective = float((self.drive + surplus * cos).sum()), normal - self.loads.uplift
        return Balance(
            1 / mobilised,
            self.heading,
            tilt,
            shear,
            surplus,
            by_weight,
            effective,
            wedged,
            self._pull(normal),
        )

    def _against(self, tilt: float) -> tuple[Floats, Floats]:
        """cos(α − δ) and sin(α − δ)."""
        cos, sin = math.cos(tilt), math.sin(tilt)
        return self.cos * cos + self.sin * sin, self.sin * cos - self.cos * sin

    def _by_weight(self) -> tuple[Floats, Floats]:
        """What a unit weight adds along the base, and onto it."""
        return self.sin + self.loads.kh * self.cos, self.cos - self.loads.kh * self.sin

    def _pull(self, normal: Floats) -> complex:
        return complex((normal * self.upright * self.dip - self.push).sum())


def balance(
    loads: Loads,
    strength: Strength,
    method: ColumnMethod,
    heading: float | None = None,
    start: Balance | None = None,
    on_step: Callable[[], None] = lambda: None,
) -> Balance:
    """Without a `heading`, it is found. `start` is an answer nearby. Raises `CaseError`."""
    found = [start]

    def veer(way: float) -> float:
        on_step()
        facing = _Facing(loads, strength, way)
        solve = facing.spencer if method is ColumnMethod.SPENCER else facing.janbu
        found[0] = now = facing.hovland() if method is ColumnMethod.HOVLAND else solve(found[0])
        # Shaking is along the heading, so it steadies the search and does not move its end.
        weight = float(loads.weight.sum())
        return math.atan2(now.pull.imag, max(now.pull.real + loads.kh * weight, 0.02 * weight))

    if heading is not None:
        veer(heading)
    else:
        pull = complex((loads.push - loads.vertical * loads.columns.dip).sum())
        first = start.heading if start else cmath.phase(pull)
        if _root(veer, first, first - math.pi / 2, first + math.pi / 2, _SAME_ANGLE) is None:
            text = tr("The forces across the mass balance in no direction. Give the direction.")
            raise CaseError(Status.NOT_CONVERGED.code, text)
    return present(found[0])


def _root(
    function: Callable[[float], float], first: float, low: float, high: float, near: float = 1e-7
) -> float | None:
    """The angle near `first` at which the function was last called, if it is zero there."""
    former, before, across = math.nan, math.nan, None
    angle = min(max(first, low), high)
    for _ in range(40):
        value = function(angle)
        if abs(value) <= near:
            return angle
        if value * before < 0:
            across = former
        step = (
            0.03
            if math.isnan(former) or value == before
            else value * (former - angle) / (value - before)
        )
        following = min(max(angle + min(max(step, -0.25), 0.25), low), high)
        if across is not None and not min(angle, across) < following < max(angle, across):
            following = (angle + across) / 2
        if abs(following - angle) < 1e-9:
            return None if across is None else angle
        former, before, angle = angle, value, following
    return None


def _no_root() -> str:
    return tr(
        "No side forces that soil could carry balance both forces and moments on this surface. "
        "Try Janbu's method."
    )
