"""Ground anchors: their force, their free and bonded lengths, and their checks."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..errors import present
from ..section import Profile, Support, check_quantity, unusual_quantities
from ..text import tr
from .goal import Goal
from .outcome import AngleTrial, Check, Design, Member
from .supports import (
    Crossing,
    beyond_reach,
    crossings,
    least_force,
    not_cut,
    up_to_centimetres,
    with_length,
)

ANGLES = tuple(range(5, 61, 5))
_GREAT_FORCE = 2000.0  # kN


@dataclass(frozen=True)
class AnchorRules:
    """How anchors are sized. Lengths are in m, stresses in kPa and loads in kN.

    The bond is π `hole` `skin_friction` / `pull_out_factor`, or else the row's own; and at most
    `tendon_perimeter` × `tendon_bond`. The limits are those usual in Japan.
    """

    skin_friction: float | None = None
    hole: float = 0.115
    pull_out_factor: float = 2.5
    tendon_perimeter: float | None = None
    tendon_bond: float | None = None
    ultimate_load: float | None = None
    yield_load: float | None = None
    ultimate_share: float = 0.6
    yield_share: float = 0.75
    past_slip: float = 1.5
    least_free: float = 4.0
    least_bond: float = 3.0
    most_bond: float = 10.0
    least_cover: float = 5.0
    least_spacing: float = 1.5
    most_spacing: float = 5.0
    least_angle: float = 5.0

    def __post_init__(self) -> None:
        check_quantity("skin_friction", self.skin_friction)
        check_quantity("tendon_bond", self.tendon_bond)
        check_quantity("pull_out_factor", self.pull_out_factor)
        check_quantity("hole", self.hole)
        check_quantity("tendon_perimeter", self.tendon_perimeter)

    @staticmethod
    def is_open(feature: Any) -> bool:
        return (
            isinstance(feature, Support) and feature.kind == "anchor" and feature.capacity is None
        )

    def size(self, goal: Goal) -> Design:
        rows: list[Any] = list(goal.measures)
        before = goal.without()
        force = least_force(goal, rows, before)
        if not force.is_enough:
            return beyond_reach(goal, rows, before, force)
        members = self._members(goal, rows, force.amount)
        notes = unusual_quantities(skin_friction=self.skin_friction, tendon_bond=self.tendon_bond)
        if force.amount > _GREAT_FORCE:
            notes.append(tr("This is more than one anchor usually carries. Add rows."))
        if force.amount > self._tendon_limit:
            held = goal.results([replace(m.sized, capacity=self._tendon_limit) for m in members])
            text = tr("At the most that the tendon may carry, F is {factor:.3f}.")
            notes.append(text.format(factor=Design(goal, after=held).factor))
        after = goal.results([member.sized for member in members])
        return Design(goal, members, force.amount, before, after, notes)

    def with_angles(self, design: Design) -> Design:
        """The same heads with every row at each of `ANGLES` below the horizontal."""
        goal, trials = design.goal, []
        for angle in ANGLES if design.before else ():
            rows = [at_angle(row, angle) for row in goal.measures if isinstance(row, Support)]
            force, length = least_force(goal, rows, design.before), math.nan
            if force.is_enough:
                members = [m for m in self._members(goal, rows, force.amount) if m.error is None]
                bonded = (m.values["bond_len"] or self.least_bond for m in members)
                length = sum(
                    (m.values["free_len"] + b) / m.sized.spacing for m, b in zip(members, bonded)
                )
            trials.append(AngleTrial(angle, force.amount if force.is_enough else math.nan, length))
        return replace(design, angles=trials)

    def check(self, row: Support, cuts: Sequence[Crossing]) -> Member:
        """A row with a capacity, as it is: nothing is lengthened."""
        force, deepest = present(row.capacity), max(cut.distance for cut in cuts)
        least_free = max(deepest + self.past_slip, self.least_free)
        workings = [
            f"Td = {force:,.1f} kN,   Td / {row.spacing:g} m = {force / row.spacing:,.2f} kN/m",
            f"lf ≥ max({deepest:.2f} + {self.past_slip:g}, {self.least_free:g}) = "
            f"{least_free:.2f} m",
        ]
        bond, least_bond, notes = self._bond(row, force, workings), math.nan, []
        if bond:
            least_bond = max(force / bond, self.least_bond)
            workings.append(
                f"la ≥ max({force / bond:.2f}, {self.least_bond:g}) = {least_bond:.2f} m"
            )
        else:
            notes.append(tr("No skin friction is given, so the bond length is not checked."))
        bonded = free = cover = math.nan
        if row.bond_length:
            bonded = min(row.bond_length, row.length)
            free = row.length - bonded
            workings.append(f"lf = {row.length:.2f} − {bonded:.2f} = {free:.2f} m")
            cover = float(np.min([_cover(cut, row, max(free, 0.02), row) for cut in cuts]))
        else:
            notes.append(tr("It has no bond length, so its free length and cover are not known."))
        # What is too short for any bond fails, even where the bond that it needs is not known.
        least_length = least_free + (least_bond if bond else self.least_bond)
        if bonded < self.least_bond or bonded > self.most_bond:
            least_bond = least_bond if bond else self.least_bond
        checks = [
            *self._checks(row, force, (free, least_free), (bonded, least_bond), cover),
            Check(tr("Length (m)"), row.length, least_length),
        ]
        values = {
            "capacity": force,
            "free_len": free,
            "bond_len": bonded,
            "length": row.length,
            "angle": dip_of(row),
        }
        return Member(row, values, checks, workings, notes)

    @property
    def _tendon_limit(self) -> float:
        loads = (self.ultimate_load, self.ultimate_share), (self.yield_load, self.yield_share)
        return min((load * share for load, share in loads if load), default=math.inf)

    def _members(self, goal: Goal, rows: Sequence[Support], force: float) -> list[Member]:
        return [
            self._member(row, cuts, force) if cuts else not_cut(row)
            for row, cuts in zip(rows, crossings(goal, rows, force))
        ]

    def _member(self, row: Support, cuts: Sequence[Crossing], force: float) -> Member:
        deepest = max(cuts, key=lambda cut: cut.distance)
        free = up_to_centimetres(max(deepest.distance + self.past_slip, self.least_free))
        workings = [
            f"Td = {force / row.spacing:,.2f} kN/m × {row.spacing:g} m = {force:,.1f} kN",
            f"lf = max({deepest.distance:.2f} + {self.past_slip:g}, {self.least_free:g}) = "
            f"{free:.2f} m",
        ]
        bond, notes = self._bond(row, force, workings), []
        if bond:
            bonded = up_to_centimetres(max(force / bond, self.least_bond))
            workings.append(f"la = max({force / bond:.2f}, {self.least_bond:g}) = {bonded:.2f} m")
            sized = replace(with_length(row, free + bonded), bond=bond, bond_length=bonded)
        else:
            bonded = math.nan
            long_enough = with_length(row, max(row.length, free + self.least_bond))
            sized = replace(long_enough, bond=None, bond_length=None)
            notes.append(tr("No skin friction is given, so the bond length is not found."))
        cover = _cover(deepest, row, free, sized)
        checks = self._checks(row, force, (free, self.least_free), (bonded, self.least_bond), cover)
        values = {
            "capacity": force,
            "free_len": free,
            "bond_len": sized.bond_length,
            "bond": sized.bond,
            "length": sized.length,
            "angle": dip_of(row),
        }
        return Member(replace(sized, capacity=force), values, checks, workings, notes)

    def _checks(
        self,
        row: Support,
        force: float,
        free: tuple[float, float],
        bonded: tuple[float, float],
        cover: float,
    ) -> list[Check]:
        """`free` and `bonded` are each a length and the least that it may be."""
        checks = [
            Check(tr("Angle from the level (°)"), abs(dip_of(row)), self.least_angle, digits=1),
            Check(tr("Spacing (m)"), row.spacing, self.least_spacing, self.most_spacing),
            Check(tr("Free length (m)"), *free),
            Check(tr("Bond length (m)"), *bonded, self.most_bond),
            Check(tr("Cover over the bond (m)"), cover, self.least_cover),
        ]
        for label, most in (
            (tr("Load on the tendon (kN)"), self._tendon_limit),
            (tr("Load on the plate (kN)"), row.plate),
        ):
            if most is not None and math.isfinite(most):
                checks.append(Check(label, force, most=most, digits=1))
        return checks

    def _bond(self, row: Support, force: float, workings: list[str]) -> float | None:
        """kN a metre that the bonded length may carry."""
        bond, hole = row.bond, row.diameter or self.hole
        if self.skin_friction is not None:
            bond = math.pi * hole * self.skin_friction / self.pull_out_factor
            workings.append(
                f"fs Td / (π d τ) = {self.pull_out_factor:g} × {force:,.1f} / "
                f"(π × {hole:g} × {self.skin_friction:,g}) = {force / bond:.2f} m"
            )
        elif bond:
            workings.append(f"Td / {bond:,g} kN/m = {force / bond:.2f} m")
        if bond and self.tendon_perimeter and self.tendon_bond:
            grip = self.tendon_perimeter * self.tendon_bond
            workings.append(
                f"Td / (U τb) = {force:,.1f} / ({self.tendon_perimeter:g} × {self.tendon_bond:,g})"
                f" = {force / grip:.2f} m"
            )
            bond = min(bond, grip)
        return bond


def dip_of(row: Support) -> float:
    """Degrees below the horizontal."""
    return math.degrees(math.atan2(row.head[1] - row.tail[1], abs(row.head[0] - row.tail[0])))


def at_angle(row: Support, angle: float, side: float = 0) -> Support:
    """Turned about its head to a dip. It keeps to its side, unless `side` gives another."""
    (x, z), dip = row.head, math.radians(angle)
    run = math.copysign(row.length * math.cos(dip), side or row.tail[0] - x)
    return replace(row, tail=(x + run, z - row.length * math.sin(dip)))


def anchor_at(
    ground: Profile, chainage: float, uphill: float, angle: float, spacing: float
) -> Support:
    """A row yet to be sized, with its head on the ground. `uphill` is the sign of its run."""
    level = float(ground.elevation(chainage))
    return at_angle(
        Support("anchor", (chainage, level), (chainage, level - 10), spacing), angle, uphill
    )


def _cover(cut: Crossing, row: Support, free: float, sized: Support) -> float:
    """The least over the bonded length; NaN where that is past the end of the section."""
    ground = cut.result.state.section.ground if cut.result.state else None
    ends = with_length(row, free).tail, sized.tail
    if ground is None or not ground.start <= ends[0][0] <= ground.end:
        return math.nan
    return min(float(ground.elevation(x)) - z for x, z in ends)
