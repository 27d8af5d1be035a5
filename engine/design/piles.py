"""Steel pipe piles: the shear that each must take, and the lightest pipe that can."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError, present
from ..section import (
    Section,
    Support,
    base_strength,
    check_quantity,
    cohesion_at,
    unusual_quantities,
)
from ..text import tr
from .goal import Goal, margin_of
from .outcome import Check, Design, Member
from .pipes import (
    PIPES,
    STEELS,
    Bending,
    PileType,
    Pipe,
    Soil,
    Steel,
    cantilever_bending,
    wedge_bending,
)
from .supports import (
    Crossing,
    beyond_reach,
    crossings,
    least_force,
    not_cut,
    up_to_centimetres,
    with_length,
)

_THICKNESSES = (10.0, 20.0)  # m of the mass, at which a wider spacing is allowed


class _Place(NamedTuple):
    """A pile where one slip cuts it."""

    cut: Crossing
    thickness: float  # le
    dip: float  # degrees
    mass: Soil
    base: Soil


class _Trial(NamedTuple):
    """`use` is the greatest of its loads, each as a share of what is allowed."""

    member: Member
    use: float
    fits: bool


@dataclass(frozen=True)
class PileRules:
    """How piles are sized. Lengths are in m, moduli (αE0) and stresses in kPa.

    The pipe is the lightest of `pipes` that passes, with the row's diameter if it has one. The
    strengths of the mass and of the stable base come from the strata unless they are given.
    """

    type: PileType = PileType.WEDGE
    mass_modulus: float | None = None
    base_modulus: float | None = None
    pipes: Sequence[Pipe] = PIPES
    steel: Steel = STEELS[1]
    mass_cohesion: float | None = None
    mass_phi: float | None = None
    base_cohesion: float | None = None
    base_phi: float | None = None
    least_embedment: float = 3.0
    embedded_share: float = 1 / 3  # of a shear pile's length
    spacing_thin: float = 2.0  # the greatest, in a mass under 10 m thick
    spacing_middle: float = 3.0
    spacing_thick: float = 4.0  # in one over 20 m
    most_diameters: float = 8.0  # of spacing

    def __post_init__(self) -> None:
        object.__setattr__(self, "type", PileType(self.type))
        object.__setattr__(self, "pipes", [Pipe(*pipe) for pipe in self.pipes])
        needed = (self.base_modulus, self.mass_modulus)[: 2 - self.type]
        if None in needed:
            raise InputError(
                tr(
                    "A wedge pile needs the moduli of the mass and of the stable ground, and a "
                    "cantilever pile that of the stable ground. Type them, or choose a shear pile."
                )
            )
        for name, values in (
            ("modulus", needed),
            ("c", (self.mass_cohesion, self.base_cohesion)),
            ("phi", (self.mass_phi, self.base_phi)),
            ("pipe", [size for pipe in self.pipes for size in pipe]),
        ):
            for value in values:
                check_quantity(name, value)
        check_quantity("share", self.embedded_share)
        if not self.pipes or any(2 * pipe.thickness > pipe.diameter for pipe in self.pipes):
            raise InputError(
                tr("Give each pipe a diameter of at least twice its thickness, in metres.")
            )

    @staticmethod
    def is_open(feature: Any) -> bool:
        return isinstance(feature, Support) and feature.kind == "pile" and feature.capacity is None

    def size(self, goal: Goal) -> Design:
        rows: list[Any] = list(goal.measures)
        before = goal.without()
        shear = least_force(goal, rows, before)
        if not shear.is_enough:
            return beyond_reach(goal, rows, before, shear)
        # Cut with no force, each slip shows whether it needs the piles at all.
        trials = [
            self._lightest(row, cuts, shear.amount) if cuts else _Trial(not_cut(row), 0, True)
            for row, cuts in zip(rows, crossings(goal, rows, 0.0))
        ]
        members = [trial.member for trial in trials]
        notes = [
            t for m in (self.mass_modulus, self.base_modulus) for t in unusual_quantities(modulus=m)
        ]
        if max(trial.use for trial in trials) > 1:
            allowed = [
                replace(m.sized, capacity=shear.amount / max(use, 1)) for m, use, _ in trials
            ]
            text = tr("At the most that this pile may carry, F is {factor:.3f}.")
            notes.append(text.format(factor=Design(goal, after=goal.results(allowed)).factor))
        after = goal.results([member.sized for member in members])
        return Design(goal, members, shear.amount, before, after, notes)

    def check(self, row: Support, pipe: Pipe, cuts: Sequence[Crossing]) -> Member:
        """A row with a capacity, as it is. `cuts` are those of the slips without the piles."""
        places, deepest = self._places(row, cuts), max(cut.distance for cut in cuts)
        needed = max(self._embedment(pipe, place, present(row.capacity)) for place in places)
        member = self._worst(row, pipe, places, needed, deepest).member
        return replace(member, notes=[*member.notes, *self._unsupported(places)])

    def _lightest(self, row: Support, cuts: Sequence[Crossing], shear: float) -> _Trial:
        pipes = list(self.pipes)
        if row.diameter and len({pipe.diameter for pipe in pipes}) > 1:
            own = [pipe for pipe in pipes if abs(pipe.diameter - row.diameter) < 1e-3]
            walls = {pipe.thickness for pipe in pipes if pipe.thickness <= row.diameter / 10}
            pipes = own or [Pipe(row.diameter, wall) for wall in walls] or pipes
        deepest = max(cut.distance for cut in cuts)
        places = self._places(row, cuts)
        tried = []
        for pipe in sorted(pipes, key=lambda pipe: pipe.area):
            needed = max(self._embedment(pipe, place, shear) for place in places)
            sized = with_length(row, max(row.length, up_to_centimetres(deepest + needed)))
            sized = replace(sized, capacity=shear, diameter=pipe.diameter)
            tried.append(self._worst(sized, pipe, places, needed, deepest))
            if tried[-1].fits:
                break
        chosen = tried[-1] if tried[-1].fits else min(tried, key=lambda trial: trial.use)
        notes = [*chosen.member.notes, *self._unsupported(places)]
        if chosen.member.sized.length > row.length + 0.01:
            text = tr("The pile is lengthened to {length:.2f} m, for its embedment.")
            notes.append(text.format(length=chosen.member.sized.length))
        return chosen._replace(member=replace(chosen.member, notes=notes))

    def _places(self, row: Support, cuts: Sequence[Crossing]) -> list[_Place]:
        leaning = [cut for cut in cuts if margin_of(cut.result) < 0] or cuts
        return [self._place(row, cut) for cut in leaning]

    def _worst(
        self, pile: Support, pipe: Pipe, places: Sequence[_Place], needed: float, deepest: float
    ) -> _Trial:
        each = (self._checked(pile, pipe, place, needed, deepest) for place in places)
        return max(each, key=lambda trial: (trial.member.verdict == "ng", trial.use))

    def _place(self, row: Support, cut: Crossing) -> _Place:
        section, acting = present(cut.result.state).section, cut.acting
        x, z = acting.chainage, acting.elevation
        top = float(section.ground.elevation(x))
        thickness = max(min(top, row.head[1]) - z, 0.01)
        gamma = float(section.overburden_at(np.array(x), np.array(z))) / max(top - z, 0.01)
        mass = _soil(section, x, z + thickness / 2, self.mass_cohesion, self.mass_phi)
        base = _soil(section, x, z - self.least_embedment / 2, self.base_cohesion, self.base_phi)
        return _Place(
            cut, thickness, abs(acting.beta), mass._replace(gamma=gamma or mass.gamma), base
        )

    def _bending(self, pipe: Pipe, place: _Place, shear: float) -> Bending:
        if self.type is PileType.SHEAR:
            length = place.thickness * self.embedded_share / (1 - self.embedded_share)
            return Bending(
                0.0, length, [f"lr ≥ {self.embedded_share:.2f} (le + lr) = {length:.2f} m"]
            )
        below = pipe.beta(present(self.base_modulus))
        if self.type is PileType.CANTILEVER:
            return cantilever_bending(shear, place.thickness, below)
        return wedge_bending(shear, pipe.beta(present(self.mass_modulus)), below)

    def _moduli(self, pipe: Pipe) -> list[str]:
        moduli = ((2, self.base_modulus), (1, self.mass_modulus))[: 2 - self.type]
        return [pipe.beta_working(index, present(modulus)) for index, modulus in moduli[::-1]]

    def _embedment(self, pipe: Pipe, place: _Place, shear: float) -> float:
        overburden = place.mass.gamma * place.thickness
        unyielding = place.base.length_for(shear, pipe.diameter, overburden)
        elastic = self._bending(pipe, place, shear).embedment
        return float(np.nanmax([self.least_embedment, elastic, unyielding]))

    def _checked(
        self, pile: Support, pipe: Pipe, place: _Place, needed: float, deepest: float
    ) -> _Trial:
        shear, thickness, embedded = present(pile.capacity), place.thickness, pile.length - deepest
        bending, axial = (
            self._bending(pipe, place, shear),
            shear * math.tan(math.radians(place.dip)),
        )
        stress = bending.moment / pipe.section_modulus + axial / pipe.area
        shear_stress = 2 * shear / pipe.area
        in_base = pipe.diameter, max(embedded, 0.0), place.mass.gamma * thickness
        below, yields = place.base.yield_load(*in_base), place.base.yield_workings(2, *in_base)
        loads = [
            Check(tr("Bending stress σ (kPa)"), stress, most=self.steel.bending, digits=0),
            Check(tr("Shear stress τ (kPa)"), shear_stress, most=self.steel.shear, digits=0),
            Check(tr("Load on the stable ground (kN)"), shear, most=below),
        ]
        if self.type is PileType.WEDGE:
            above = place.mass.yield_load(pipe.diameter, thickness)
            loads.append(Check(tr("Load on the moving mass (kN)"), shear, most=above))
            yields += place.mass.yield_workings(1, pipe.diameter, thickness)
        widest = (self.spacing_thin, self.spacing_middle, self.spacing_thick)[
            (thickness >= _THICKNESSES[0]) + (thickness > _THICKNESSES[1])
        ]
        in_diameters = Check(
            tr("Spacing in diameters"), pile.spacing / pipe.diameter, most=self.most_diameters
        )
        checks = [
            *loads,
            Check(tr("Embedment (m)"), embedded, needed),
            Check(tr("Spacing (m)"), pile.spacing, most=widest),
            in_diameters,
        ]
        workings = [
            f"{self.type.label}, {self.steel.name}, {1000 * pipe.diameter:g} × "
            f"{1000 * pipe.thickness:g} mm:   A = {pipe.area:.6f} m²,   Z = "
            f"{pipe.section_modulus:.7f} m³",
            f"le = {thickness:.2f} m,   lr = {pile.length:.2f} − {deepest:.2f} = {embedded:.2f} m,"
            f"   α = {place.dip:.2f}°",
            *self._moduli(pipe),
            f"H = {shear / pile.spacing:,.2f} kN/m × {pile.spacing:g} m = {shear:,.1f} kN,"
            f"   V = H tan α = {axial:,.1f} kN",
            *bending.workings,
            f"σ = M / Z + V / A = ({bending.moment:,.2f} / {pipe.section_modulus:.7f}) + "
            f"({axial:,.1f} / {pipe.area:.6f}) = {stress:,.0f} kPa",
            f"τ = 2 H / A = (2 × {shear:,.1f}) / {pipe.area:.6f} = {shear_stress:,.0f} kPa",
            *yields,
        ]
        notes = []
        if any(check.passes is None for check in loads):
            notes.append(
                tr(
                    "The ground is not checked for yield: give the c and φ above and below the "
                    "slip."
                )
            )
        values = {
            "capacity": shear,
            "diameter": pipe.diameter,
            "thickness": pipe.thickness,
            "moment": bending.moment,
            "stress": stress,
            "shear": shear_stress,
            "embedment": needed,
            "length": pile.length,
        }
        # The embedment is lengthened until the stable ground holds, so that sets no limit.
        limiting = [check for check in loads[:2] + loads[3:] if check.passes is not None]
        use = max(check.value / max(check.most, 1e-9) for check in limiting)
        fits = use <= 1 and bool(in_diameters.passes)
        return _Trial(Member(pile, values, checks, workings, notes), use, fits)

    def _unsupported(self, places: Sequence[_Place]) -> list[str]:
        """A wedge or shear pile leans on the mass below it, which must stand on its own."""
        for place in () if self.type is PileType.CANTILEVER else places:
            factor, planned = _factor_below(place.cut), present(place.cut.result.planned_factor)
            if factor < planned:
                text = tr(
                    "The mass below the pile has F = {factor:.3f} on its own, under Fp, and may "
                    "move away from it. Design a cantilever pile, or move the row uphill."
                )
                return [text.format(factor=factor)]
        return []


def _soil(section: Section, x: float, z: float, cohesion: float | None, phi: float | None) -> Soil:
    index = section.stratum_at(np.array([x]), np.array([z]))
    stratum = section.strata[int(index[0])]
    own = float(cohesion_at(section.strata, index, np.array([z]))[0]), stratum.phi
    c, angle = (stored if given is None else given for given, stored in zip((cohesion, phi), own))
    return Soil(stratum.gamma, *(math.nan if value is None else value for value in (c, angle)))


def _factor_below(cut: Crossing) -> float:
    """Of the part of the mass on the toe side of a pile; NaN if nothing drives it."""
    stability, slip = present(cut.result.stability), cut.result.slip
    mass = stability.mass
    start = np.array([mass.direction * cut.acting.chainage + 0.01])
    if start[0] >= mass.surface.end[0] - 0.01:
        return math.nan
    slices = replace(mass, surface=replace(mass.surface, start=start)).slices()
    # The pile stands there, and not a crack full of water.
    sides = np.arange(slices.count) > 0
    slices = replace(
        slices, thrust=slices.thrust * sides, thrust_moment=slices.thrust_moment * sides
    )
    strength = base_strength(mass.section, slices, slip.cohesion, slip.phi)
    return float(stability.solver.solve(slices, strength, stability.kh).factor[0])
