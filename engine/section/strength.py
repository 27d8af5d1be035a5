"""Strength on the slice bases."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, per_case
from .model import Section
from .slices import Slices


class Strength(NamedTuple):
    """Cohesion (kPa) and tan φ: each a number, one value a case, or shaped (cases, slices)."""

    cohesion: ArrayLike
    tan_phi: ArrayLike


def base_strength(
    section: Section,
    slices: Slices,
    cohesion: ArrayLike | None = None,
    phi: ArrayLike | None = None,
) -> Strength:
    """`cohesion` (kPa) and `phi` (degrees) where given, else those of the stratum at each base.

    A stratum with no strength gives NaN, which the methods answer with `Status.NO_STRENGTH`.
    """

    def at_bases(by_stratum: Floats) -> Floats:
        if len(by_stratum) == 1:
            return by_stratum[None]
        return np.where(slices.base_length > 0, by_stratum[slices.stratum], 0)

    cohesions = np.array([stratum.cohesion for stratum in section.strata], dtype=float)
    phis = np.array([stratum.phi for stratum in section.strata], dtype=float)
    return Strength(
        at_bases(cohesions) if cohesion is None else per_case(cohesion),
        at_bases(np.tan(np.radians(phis))) if phi is None else np.tan(np.radians(per_case(phi))),
    )
