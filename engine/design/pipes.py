"""One steel pipe pile on elastic ground, after Chang: its moment, stresses and embedment."""

from __future__ import annotations

import math
from enum import IntEnum
from typing import NamedTuple

from ..text import tr

STEEL_MODULUS = 2.0e8  # kPa
_PLATE = 0.3  # m: the width at which the ground's modulus is measured


class PileType(IntEnum):
    """Their numbers are public: only ever append."""

    WEDGE = 0
    CANTILEVER = 1
    SHEAR = 2

    @property
    def label(self) -> str:
        return (tr("Wedge pile"), tr("Cantilever pile"), tr("Shear pile"))[self]


class Steel(NamedTuple):
    name: str
    bending: float  # the stresses allowed, in kPa
    shear: float


STEELS = (Steel("SKK400", 140e3, 80e3), Steel("SKK490", 185e3, 105e3), Steel("SM570", 255e3, 145e3))


class Pipe(NamedTuple):
    """In metres."""

    diameter: float
    thickness: float

    @property
    def area(self) -> float:
        return math.pi * self.thickness * (self.diameter - self.thickness)

    @property
    def inertia(self) -> float:
        return math.pi * (self.diameter**4 - (self.diameter - 2 * self.thickness) ** 4) / 64

    @property
    def section_modulus(self) -> float:
        return 2 * self.inertia / self.diameter

    def beta(self, modulus: float) -> float:
        """β = (k d / 4 E I)^¼ in 1/m, with k = (αE0 / 0.3) (B / 0.3)^−¾ and B = √(d / β)."""
        beta = 1.0
        for _ in range(20):
            reaction = modulus / _PLATE * (math.sqrt(self.diameter / beta) / _PLATE) ** -0.75
            beta = (reaction * self.diameter / (4 * STEEL_MODULUS * self.inertia)) ** 0.25
        return beta

    def beta_working(self, index: int, modulus: float) -> str:
        beta, stiffness = self.beta(modulus), STEEL_MODULUS * self.inertia
        reaction = 4 * stiffness * beta**4 / self.diameter
        return (
            f"β{index} = {beta:.4f} /m:   αE0 = {modulus:,g} kPa,   k = {reaction:,.0f} kN/m³,   "
            f"(k d / 4 E I)^¼ = ({reaction:,.0f} × {self.diameter:g} / (4 × {stiffness:,.0f}))^¼"
        )


PIPES = tuple(
    Pipe(diameter / 1000, thickness / 1000)
    for diameter in (216.3, 267.4, 318.5, 355.6, 406.4, 457.2, 508.0, 558.8, 609.6)
    for thickness in (9, 12, 14, 16, 19, 22, 25, 28, 32, 36, 40, 45, 50)
    if thickness <= diameter / 10
)


class Soil(NamedTuple):
    """kN/m³, kPa and degrees; NaN where it is not known."""

    gamma: float
    cohesion: float
    phi: float

    def yield_load(self, diameter: float, length: float, overburden: float = 0.0) -> float:
        """Half the passive force on three diameters, in kN, under an overburden in kPa."""
        root = math.tan(math.radians(45 + self.phi / 2))
        weight = (self.gamma * length / 2 + overburden) * length
        return 1.5 * diameter * (weight * root**2 + 2 * self.cohesion * length * root)

    def yield_workings(
        self, index: int, diameter: float, length: float, overburden: float = 0.0
    ) -> list[str]:
        """Index 1 is the moving mass, and 2 the stable ground. Empty where it is not known."""
        load = self.yield_load(diameter, length, overburden)
        if math.isnan(load):
            return []
        kp = math.tan(math.radians(45 + self.phi / 2)) ** 2
        symbols = "(γ1 le² / 2)" if index == 1 else "(γ2 lr² / 2 + γ1 le lr)"
        weight = f"{self.gamma:.2f} × {length:.2f}² / 2"
        weight = f"({weight})" if index == 1 else f"({weight} + {overburden:.1f} × {length:.2f})"
        return [
            f"Kp{index} = tan²(45° + {self.phi:g}° / 2) = {kp:.3f}",
            f"H ≤ 1.5 d ({symbols} Kp{index} + 2 c {'le' if index == 1 else 'lr'} √Kp{index}) = "
            f"1.5 × {diameter:g} × ({weight} × {kp:.3f} + 2 × {self.cohesion:g} × {length:.2f} × "
            f"√{kp:.3f}) = {load:,.1f} kN",
        ]

    def length_for(self, load: float, diameter: float, overburden: float) -> float:
        """The length whose `yield_load` is `load`."""
        one, two = (self.yield_load(diameter, length, overburden) for length in (1, 2))
        square, linear = two / 2 - one, 2 * one - two / 2
        return (math.sqrt(linear**2 + 4 * square * load) - linear) / (2 * square)


class Bending(NamedTuple):
    moment: float  # kN·m
    embedment: float  # m
    workings: list[str]


def wedge_bending(load: float, above: float, below: float) -> Bending:
    """`above` and `below` are β of the mass and of the stable ground."""
    lever = load / 2 * math.hypot(1 / above, 1 / below)
    upper, lower = (lever * math.exp(-math.atan(ratio)) for ratio in (below / above, above / below))
    length = 1.5 * (math.pi + math.atan((above - below) / (above + below))) / below
    numbers = f"({load:,.1f} / 2) × {math.hypot(1 / above, 1 / below):.4f} × exp(−atan"
    workings = [
        f"M1 = (H / 2) √(β1⁻² + β2⁻²) exp(−atan(β2 / β1)) = {numbers} {below / above:.4f}) = "
        f"{upper:,.2f} kN·m",
        f"M2 = (H / 2) √(β1⁻² + β2⁻²) exp(−atan(β1 / β2)) = {numbers} {above / below:.4f}) = "
        f"{lower:,.2f} kN·m",
        f"lr ≥ 1.5 (π + atan((β1 − β2) / (β1 + β2))) / β2 = (1.5 / {below:.4f}) × "
        f"(π + atan({(above - below) / (above + below):.4f})) = {length:.2f} m",
    ]
    return Bending(max(upper, lower), length, workings)


def cantilever_bending(load: float, thickness: float, below: float) -> Bending:
    """The load acts a third of the mass's `thickness` above the slip."""
    q = 1 + 2 * below * thickness / 3
    moment = load / (2 * below) * math.hypot(q, 1) * math.exp(-math.atan(1 / q))
    length = 1.5 * math.pi / below
    workings = [
        f"q = 1 + 2 β2 le / 3 = 1 + 2 × {below:.4f} × {thickness:.2f} / 3 = {q:.3f}",
        f"M = (H / 2 β2) √(q² + 1) exp(−atan(1 / q)) = ({load:,.1f} / (2 × {below:.4f})) × "
        f"√({q:.3f}² + 1) × exp(−atan(1 / {q:.3f})) = {moment:,.2f} kN·m",
        f"lr ≥ 1.5 π / β2 = (1.5 π) / {below:.4f} = {length:.2f} m",
    ]
    return Bending(moment, length, workings)
