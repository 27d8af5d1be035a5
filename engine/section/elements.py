"""A section's supports as arrays, and the force that each can give where it is cut."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from enum import IntEnum
from typing import Any

import numpy as np

from ..arrays import Floats, Ints, clamp, running_total
from ..text import tr
from .supports import HeldSupport, Support

# From chainages and elevations to σ′v (kPa), c (kPa) and φ (degrees) there.
SoilAt = Callable[[Floats, Floats], "tuple[Floats, Floats, Floats]"]

_STATIONS = 400
# An element that points further downhill than this sine is pushed by the slide, not stretched.
_POINTS_DOWNHILL = 0.1


class Limit(IntEnum):
    """What sets a support's force."""

    NOT_CUT = 0
    CAPACITY = 1
    PULL_OUT = 2
    PLATE = 3
    SOIL_FLOW = 4
    HEAD_OUTSIDE = 5
    SLACK = 6
    NO_CAPACITY = 7

    @property
    def code(self) -> str:
        """As it is written to a field."""
        return self.name.lower()

    @property
    def label(self) -> str:
        return (
            tr("not cut"),
            tr("capacity"),
            tr("pull-out"),
            tr("plate"),
            tr("soil flow"),
            tr("head outside the mass"),
            tr("slack"),
            tr("no capacity"),
        )[self]


class Elements:
    """One value a support, for a mass that slides towards +x.

    A sheet holds whichever way it is drawn, so one that points downhill is turned round.
    """

    def __init__(self, supports: Sequence[Support], soil_at: SoilAt) -> None:
        def column(name: str, missing: Any = np.inf) -> Any:
            values = (getattr(support, name) for support in supports)
            return np.array([missing if value is None else value for value in values])

        kind, head, tail = column("kind"), column("head") * 1.0, column("tail") * 1.0
        self.length, self._spacing = column("length"), column("spacing")
        downhill = tail[:, 0] - head[:, 0] > _POINTS_DOWNHILL * self.length
        turned = downhill & (kind == "sheet")
        head[turned], tail[turned] = tail[turned], head[turned]
        (self.x, self.z), (self.run, self.rise) = head.T, (tail - head).T
        self.is_pile, self.is_passive = kind == "pile", column("action") == "passive"
        self.pulls, self.clamps = column("effect") != "clamp", column("effect") != "pull"
        self.held_at = np.array([s.factor if isinstance(s, HeldSupport) else 0 for s in supports])

        self._capacity, self._bond = column("capacity"), column("bond", 0.0) * ~self.is_pile
        bonded = np.minimum(column("bond_length"), self.length)
        self._bond_from = np.where(turned, 0, self.length - bonded)
        self._bond_to = self._bond_from + bonded
        self._has_bond = np.isfinite(np.fmin(column("bond"), column("bond_phi"))) & ~self.is_pile
        bare_end = np.where(self._has_bond, 0, np.inf)
        plate = np.where(self.is_pile, np.inf, column("plate"))
        self._near_end = np.where(turned, bare_end, plate)
        self._far_end = np.where(turned, plate, bare_end)
        self._is_anchor = kind == "anchor"
        slack = downhill & ~turned & self.is_passive & ~self.is_pile
        self._idle = np.select([~column("is_sized"), slack], [Limit.NO_CAPACITY, Limit.SLACK])

        self._shares = np.linspace(0, 1, _STATIONS + 1)
        self._friction: dict[int, Floats] = {}
        self._flow: dict[int, Floats] = {}
        for index, support in enumerate(supports):
            if support.takes_soil_flow or support.bond_phi is not None:
                self._integrate(index, support, soil_at)
        self._whole_bond = self._bond_before(np.ones((1, len(supports))))

    def __len__(self) -> int:
        return len(self.x)

    def forces(self, leaves: Floats, enters: Floats) -> tuple[Floats, Ints]:
        """kN/m and each one's `Limit`, shaped (cases, supports).

        `leaves` is the share of its length at which each passes out of the mass, NaN if it does
        not; `enters` is where it came in through the slip, NaN if its head is in the mass.
        """
        is_cut = ~np.isnan(leaves)
        leaves = np.where(is_cut, leaves, 0)
        before = self._bond_before(leaves)
        pull_out = np.maximum(self._far_end + (self._whole_bond - before), 0)
        stripping, near_limit = self._near_end + before, np.array(Limit.PLATE)
        if (outside := ~np.isnan(enters) & ~self.is_pile).any():
            # The mass then has no hold on it but the bond between the two cuts.
            gripped = before - self._bond_before(np.where(outside, enters, 0))
            gripped = np.where(self._has_bond | self._is_anchor, gripped, np.inf)
            stripping = np.where(outside, gripped, stripping)
            near_limit = np.where(outside, Limit.HEAD_OUTSIDE, near_limit)
        force = np.minimum(np.minimum(pull_out, stripping), self._capacity)
        limit = np.where(force == pull_out, Limit.PULL_OUT.value, near_limit)
        limit[force == self._capacity] = Limit.CAPACITY
        for index, flow in self._flow.items():
            force[:, index] = np.interp(leaves[:, index], self._shares, flow)
            limit[:, index] = Limit.SOIL_FLOW
        acts = is_cut & (self._idle == 0)
        return np.where(acts, force, 0) / self._spacing, np.where(acts, limit, self._idle * is_cut)

    def _bond_before(self, shares: Floats) -> Floats:
        """kN that an element's bond takes between its head and these shares of its length."""
        along = clamp(shares * self.length, self._bond_from, self._bond_to)
        held = self._bond * (along - self._bond_from)
        for index, friction in self._friction.items():
            held[:, index] += np.interp(shares[:, index], self._shares, friction)
        return held

    def _integrate(self, index: int, support: Support, soil_at: SoilAt) -> None:
        middles = (self._shares[:-1] + self._shares[1:]) / 2
        x, z = self.x[index] + middles * self.run[index], self.z[index] + middles * self.rise[index]
        stress, cohesion, phi = soil_at(x, z)
        if support.takes_soil_flow:
            pressure = soil_flow(stress, cohesion, phi, support.spacing, support.diameter or 0)
            self._flow[index] = running_total(pressure) * abs(self.rise[index]) / _STATIONS
            return
        along = middles * support.length
        bonded = (along > self._bond_from[index]) & (along < self._bond_to[index])
        grip = 2 * stress * np.tan(np.radians(support.bond_phi or 0)) * bonded
        self._friction[index] = running_total(grip) * support.length / _STATIONS


def soil_flow(
    stress: Floats, cohesion: Floats, phi: Floats, spacing: float, diameter: float
) -> Floats:
    """Ito and Matsui's (1975) force on a metre of one pile (kN/m), as soil flows between them.

    With D₁ the spacing, D₂ the gap, N = tan²(45° + φ/2), G = √N tan φ + N − 1,
    A = D₁ (D₁/D₂)^G and E = exp[(D₁ − D₂)/D₂ · N tan φ tan(22.5° + φ/4)]:

        p = c A (E − 2 √N tan φ − 1) / (N tan φ) + c (A − D₁) (2 tan φ + 2 √N + 1/√N) / G
            + 2 c D₂ / √N + σ′v (A E − D₂) / N
    """
    angle = np.radians(np.maximum(phi, 1e-4))  # their formula for clay is its limit
    gap, tan, root = spacing - diameter, np.tan(angle), np.tan(np.pi / 4 + angle / 2)
    flow = root * root
    power = root * tan + flow - 1
    squeezed = spacing * (spacing / gap) ** power
    spiral = np.exp(np.minimum(diameter / gap * flow * tan * np.tan(np.pi / 8 + angle / 4), 50))
    by_cohesion = squeezed * (spiral - 2 * root * tan - 1) / (flow * tan) + 2 * gap / root
    by_cohesion += (squeezed - spacing) * (2 * tan + 2 * root + 1 / root) / power
    return cohesion * by_cohesion + stress * (squeezed * spiral - gap) / flow
