"""Anchors, nails, sheets and piles, as the user describes them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

from ..errors import CaseError
from ..text import tr
from .quantities import check_choice, check_quantity

CHOICES = {
    "kind": ("anchor", "nail", "sheet", "pile"),
    "action": ("passive", "active"),
    "effect": ("both", "pull", "clamp"),
}
_SHORTEST = 0.01  # m


@dataclass(frozen=True)
class Support:
    """A row of elements `spacing` m apart, from `head` to `tail`, each (chainage, elevation).

    `kind` is "anchor", "nail", "sheet" or "pile". Where a slip cuts it, one element gives the
    least of its `capacity` (kN); `bond` (kN/m) over the bonded length beyond the slip; and `plate`
    (kN) with the bond before the slip. None is no limit. The last `bond_length` m are bonded, or
    all. A sheet's bond may be 2 σ′v tan(`bond_phi`). A pile's capacity is its shear, which is
    level; with none, a pile of a `diameter` (m) takes Ito and Matsui's force.

    An "active" `action` enters equilibrium whole, and a "passive" one is divided by F. The
    `effect` is the part along the slip ("pull"), the part across it ("clamp"), or "both".
    """

    kind: str
    head: tuple[float, float]
    tail: tuple[float, float]
    spacing: float
    capacity: float | None = None
    bond: float | None = None
    bond_length: float | None = None
    plate: float | None = None
    bond_phi: float | None = None
    diameter: float | None = None
    action: str = "passive"
    effect: str = "both"
    name: str = ""

    def __post_init__(self) -> None:
        for name, options in CHOICES.items():
            check_choice(name, getattr(self, name), options)
        for name in ("spacing", "capacity", "bond", "plate", "bond_phi", "diameter"):
            check_quantity(name, getattr(self, name))
        check_quantity("bond_len", self.bond_length)
        if not _SHORTEST <= self.length < math.inf:
            raise CaseError(
                "bad_geometry",
                tr("The support has no length, or no elevations. Draw it from head to tail."),
            )
        if self.bond_phi is not None and self.kind != "sheet":
            raise CaseError("bad_value", tr("bond_phi is for sheets alone. Give bond instead."))
        if self.takes_soil_flow and self.spacing <= (self.diameter or 0):
            raise CaseError(
                "bad_value",
                tr(
                    "The piles' diameter is not less than their spacing, so no soil flows between "
                    "them. Give the diameter in metres, or give their capacity."
                ),
            )

    @property
    def length(self) -> float:
        return math.dist(self.head, self.tail)

    @property
    def takes_soil_flow(self) -> bool:
        """Whether its force is Ito and Matsui's."""
        return self.kind == "pile" and self.capacity is None and self.diameter is not None

    @property
    def is_sized(self) -> bool:
        """Whether anything says what force it gives."""
        if self.kind == "pile":
            return (self.capacity, self.diameter) != (None, None)
        return (self.capacity, self.bond, self.plate, self.bond_phi) != (None,) * 4

    def mirrored(self) -> Support:
        (head_x, head_z), (tail_x, tail_z) = self.head, self.tail
        return replace(self, head=(-head_x, head_z), tail=(-tail_x, tail_z))

    def held_at(self, factor: float | None) -> Support:
        """The same support, to be divided by this known F if it is passive; None lets it go."""
        own = {field.name: getattr(self, field.name) for field in fields(Support)}
        if factor is None or self.action == "active":
            return Support(**own)
        return HeldSupport(**own, factor=factor)


@dataclass(frozen=True)
class HeldSupport(Support):
    """A passive support in a slope whose F is known. F is then in proportion to c and tan φ."""

    factor: float = 1.0


def support_names(supports: Sequence[Support]) -> list[str]:
    """Each one's own name, or else its number."""
    return [support.name or f"#{number}" for number, support in enumerate(supports, start=1)]
