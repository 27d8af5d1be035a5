"""Which strengths an optimisation seeks, and within what limits."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats
from ..section import Section, Slices, Strength
from ..text import tr
from .curve import normal_stress
from .problem import Answer, Observation, StrengthBounds

_STEEPEST = 85.0  # degrees
# A stratum that the slip avoids and nothing describes is this strong, to keep surfaces out of it.
_BARRIER = 5.0


@dataclass(frozen=True)
class Unknowns:
    """Every stratum's c / `stress`, then every stratum's tan φ, so that all are near 1.

    A vector of unknowns holds the entries that are `free`.
    """

    section: Section
    stress: float
    known: Floats  # NaN where the stratum has no fixed value
    low: Floats
    high: Floats
    crossed: Bools
    overridden: bool  # every value was filled in, and all are sought nevertheless

    @classmethod
    def of(cls, seen: Observation) -> Unknowns:
        section, stress = seen.mass.section, normal_stress(seen.slices)
        strata = section.strata[: section.soils]
        bounds = [*seen.bounds, *[StrengthBounds()] * len(strata)][: len(strata)]
        known = _vector([(s.cohesion, s.phi) for s in strata], stress)
        low = _vector([(b.c_min, b.phi_min) for b in bounds], stress)
        high = _vector([(b.c_max, b.phi_max) for b in bounds], stress)
        limited = np.isfinite(low) | np.isfinite(high)
        low = np.nan_to_num(low)
        widest = np.repeat([np.inf, np.tan(np.radians(_STEEPEST))], len(strata))
        high = np.where(np.isnan(high), np.maximum(widest, low), high)
        known = np.where(low == high, low, np.where(limited, np.nan, known))

        # A slip along a boundary shears the weaker side, so an unknown side has the first claim.
        weakest = _with_strengths(section, np.nan_to_num(known), stress)
        cut = replace(seen.mass, section=weakest).slices(seen.slice_count)
        crossed = np.tile(np.isin(range(len(strata)), cut.stratum[cut.base_length > 0]), 2)
        overridden = bool(np.isfinite(known).all() and not limited.any())
        if overridden:
            known = np.where(crossed, np.nan, known)
        return cls(section, stress, known, low, high, crossed, overridden)

    @property
    def free(self) -> Bools:
        return np.isnan(self.known) & self.crossed

    @property
    def limits(self) -> tuple[Floats, Floats]:
        return self.low[self.free], self.high[self.free]

    def whole(self, vectors: Floats, unknown: float = _BARRIER) -> Floats:
        """All the entries, for vectors of unknowns along the last axis."""
        stand_in = np.repeat([unknown, 0 * unknown], self.section.soils)
        entries = np.where(np.isnan(self.known), stand_in, self.known)
        entries = np.tile(entries, (*vectors.shape[:-1], 1))
        entries[..., self.free] = vectors
        return entries

    def section_with(self, vector: Floats) -> Section:
        """The section to slice: its strengths decide which side of a boundary shears."""
        if self.section.soils == 1:
            return self.section
        return _with_strengths(self.section, self.whole(vector), self.stress)

    def at_bases(self, vectors: Floats, slices: Slices) -> Strength:
        """The strength of each row of `slices` with the same row of `vectors`."""
        cohesion, tan_phi = np.split(self.whole(vectors), 2, axis=1)
        row = np.arange(len(vectors))[:, None]
        return Strength(self.stress * cohesion[row, slices.stratum], tan_phi[row, slices.stratum])

    def answer(self, vector: Floats) -> Answer:
        cohesion, tan_phi = np.split(self.whole(vector, np.nan), 2)
        # Rounding gives a fixed value back as it was typed.
        cohesions, phis = np.round([self.stress * cohesion, np.degrees(np.arctan(tan_phi))], 12)
        return Answer(tuple(cohesions.tolist()), tuple(phis.tolist()))

    def spread(self, vector: Floats, deviations: Floats) -> Floats:
        """Small deviations of the unknowns in kPa and degrees, shaped (2, strata); else NaN."""
        entries = np.full(len(self.known), np.nan)
        entries[self.free] = deviations
        cohesion, tan_phi = np.split(entries, 2)
        flattening = 1 + np.split(self.whole(vector), 2)[1] ** 2
        return np.array([self.stress * cohesion, np.degrees(tan_phi / flattening)])

    def names(self, entries: Bools) -> str:
        """The strengths picked by a mask over all the entries, in words."""
        strata, names = self.section.strata, []
        for number, picked in enumerate(np.reshape(entries, (2, -1)).T):
            for symbol in np.array(["c", "φ"])[picked]:
                of = tr("{symbol} of stratum {name}").format(
                    symbol=symbol, name=strata[number].name or number + 1
                )
                names.append(of if len(strata) > 1 else str(symbol))
        return ", ".join(names)

    def notes(self) -> tuple[str, ...]:
        notes = []
        if self.overridden:
            notes.append(
                tr(
                    "No c or phi of the strata was empty, so all along the slip were sought "
                    "afresh. To hold some fixed, leave the others empty."
                )
            )
        if (untouched := np.isnan(self.known) & ~self.crossed).any():
            notes.append(
                tr("Not on the slip, so undetermined and left empty: {names}.").format(
                    names=self.names(untouched)
                )
            )
        return tuple(notes)

    def among_all(self, picked: Bools) -> Bools:
        """A mask over the unknowns as one over all the entries."""
        entries = np.zeros(len(self.known), dtype=bool)
        entries[self.free] = picked
        return entries


def _vector(pairs: list[tuple[float | None, float | None]], stress: float) -> Floats:
    cohesion, phi = np.array(pairs, dtype=float).T
    return np.concatenate([cohesion / stress, np.tan(np.radians(phi))])


def _with_strengths(section: Section, entries: Floats, stress: float) -> Section:
    cohesions, tangents = np.split(entries, 2)
    strata = [
        replace(stratum, cohesion=min(stress * c, 1e6), phi=min(np.degrees(np.arctan(t)), 89))
        for stratum, c, t in zip(section.strata, cohesions, tangents)
    ]
    return replace(section, strata=[*strata, *section.strata[section.soils :]])
