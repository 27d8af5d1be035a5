"""Strength on the slice bases."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple, dataclass, replace
from typing import Any, NamedTuple, Union

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Bools, Floats, Ints, per_case, take_rows
from .model import Section
from .slices import Slices
from .soil import Stratum, cohesion_at

# Closer to zero than this (kPa), a power curve is straight: its own slope has no bound there.
_LEAST_STRESS = 1e-3


class Strength(NamedTuple):
    """Cohesion (kPa) and tan φ: each a number, one value a case, or shaped (cases, slices)."""

    cohesion: ArrayLike
    tan_phi: ArrayLike

    def take(self, rows: Any) -> Strength:
        return Strength(*(take_rows(per_case(values), rows) for values in self))


@dataclass(frozen=True)
class CurvedStrength:
    """τ = a (σ′ + d)^b on the bases where b is not 0, and `straight` on the rest.

    In tension the curve goes on as its own mirror image, as a straight envelope does.
    """

    straight: Strength
    a: Floats
    b: Floats
    d: Floats

    def take(self, rows: Any) -> CurvedStrength:
        terms = (take_rows(values, rows) for values in (self.a, self.b, self.d))
        return CurvedStrength(self.straight.take(rows), *terms)

    def at(self, stress: Floats) -> Strength:
        """The straight line that gives each base its strength at this σ′: the curve's tangent."""
        shifted = stress + self.d
        size = np.maximum(np.abs(shifted), _LEAST_STRESS)
        secant = self.a * size ** (self.b - 1)
        # In tension a tangent could throw the next trial back across zero.
        slope = np.where(shifted > _LEAST_STRESS, self.b * secant, secant)
        cohesion = (secant - slope) * shifted + slope * self.d
        pairs = zip((cohesion, slope), self.straight)
        return Strength(*(np.where(self.b > 0, curved, per_case(plain)) for curved, plain in pairs))


AnyStrength = Union[Strength, CurvedStrength]


def straight_part(strength: AnyStrength) -> Strength:
    """c and tan φ, which are 0 on the bases that have a curve."""
    return strength.straight if isinstance(strength, CurvedStrength) else strength


def base_strength(
    section: Section, slices: Slices, cohesion: float | None = None, phi: float | None = None
) -> AnyStrength:
    """`cohesion` (kPa) and `phi` (degrees) where given, else those of the stratum at each base.

    Fill keeps its own, and a curve serves only if neither is given. A stratum with no strength
    gives NaN, which the methods answer with `Status.NO_STRENGTH`.
    """
    strata = section.strata[: section.soils]
    if len(strata) == 1 and strata[0].has_plain_strength:
        found = strength_of(strata, np.zeros((1, 1), dtype=int), np.zeros((1, 1)))
    else:
        found = strength_of(strata, slices.stratum, slices.base_z, slices.base_length > 0)
    if cohesion is None and phi is None:
        return found
    if isinstance(found, CurvedStrength):
        plain = [replace(stratum, power=None) for stratum in strata]
        found = strength_of(plain, slices.stratum, slices.base_z, slices.base_length > 0)
    own = straight_part(found)
    given = Strength(
        own.cohesion if cohesion is None else per_case(cohesion),
        own.tan_phi if phi is None else np.tan(np.radians(per_case(phi))),
    )
    return keeping_fill(section, slices, given)


def sheared_fill(section: Section, slices: Slices) -> Bools:
    """The bases that shear fill."""
    is_fill = np.array([stratum.is_fill for stratum in section.strata])
    return is_fill[slices.stratum] & (slices.base_length > 0)


def keeping_fill(section: Section, slices: Slices, strength: Strength) -> Strength:
    """A slip's strength, with the fill's own wherever it shears that."""
    if not section.fills or not (in_fill := sheared_fill(section, slices)).any():
        return strength
    own = straight_part(strength_of(section.strata, slices.stratum, slices.base_z))
    return Strength(*(np.where(in_fill, a, per_case(b)) for a, b in zip(own, strength)))


def strength_of(
    strata: Sequence[Stratum], index: Ints, z: Floats, sheared: Bools | None = None
) -> AnyStrength:
    """Of the strata at `index`, at the elevations `z`; none where nothing is `sheared`."""
    tan_phi = np.tan(np.radians(np.array([stratum.phi for stratum in strata], dtype=float)))
    tables = [cohesion_at(strata, index, z), tan_phi[index]]
    if sheared is not None:
        tables = [np.where(sheared, table, 0) for table in tables]
    if not any(stratum.power for stratum in strata):
        return Strength(*tables)
    terms = np.array([astuple(s.power) if s.power else (0, 0, 0) for s in strata], dtype=float)
    a, b, d = terms.T[:, index] * (True if sheared is None else sheared)
    if not b.any():
        return Strength(*tables)
    return CurvedStrength(Strength(*(np.where(b > 0, 0, table) for table in tables)), a, b, d)


def stack_strengths(strengths: Sequence[AnyStrength], cuts: Sequence[Slices]) -> AnyStrength:
    """The strengths of single slips, as one batch for `Slices.concatenate` of their slices."""
    tables = np.zeros((5, len(cuts), max(cut.count for cut in cuts)))
    for row, (strength, cut) in enumerate(zip(strengths, cuts)):
        curve = (strength.a, strength.b, strength.d) if isinstance(strength, CurvedStrength) else ()
        for table, values in zip(tables, (*straight_part(strength), *curve)):
            table[row, : cut.count] = per_case(values)[0]
    straight = Strength(*tables[:2])
    return CurvedStrength(straight, *tables[2:]) if tables[3].any() else straight
