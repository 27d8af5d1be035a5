"""From peak ground acceleration to a seismic coefficient, and back."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..errors import InputError
from ..keywords import option_of
from ..text import tr

GRAVITY_GAL = 980.665
NODA_UWABE_STEP_GAL = 200.0


class PgaUnit(IntEnum):
    """The numbers are public: only ever append."""

    GAL = 0
    G = 1
    PERCENT_G = 2
    METRES_PER_SECOND_SQUARED = 3

    @property
    def gal(self) -> float:
        return (1.0, GRAVITY_GAL, GRAVITY_GAL / 100, 100.0)[self]

    @property
    def label(self) -> str:
        return ("gal (cm/s²)", "g", "%g", "m/s²")[self]


# Gal in one of each unit, as files spell them.
GAL_BY_UNIT = {
    **dict.fromkeys(("gal", "cm/s2", "cm/s/s", "cm/sec2", "ガル"), PgaUnit.GAL.gal),
    **dict.fromkeys(("%g", "pctg"), PgaUnit.PERCENT_G.gal),
    **dict.fromkeys(("m/s2", "m/s/s", "m/sec2"), PgaUnit.METRES_PER_SECOND_SQUARED.gal),
    "g": PgaUnit.G.gal,
}


class KsFormula(IntEnum):
    """The numbers are public: only ever append."""

    NODA_UWABE = 0
    PGA_OVER_G = 1
    POWER_LAW = 2

    @property
    def label(self) -> str:
        return (tr("Noda and Uwabe"), "ks = PGA/g", tr("Power law: ks = a (PGA/g)^b"))[self]


@dataclass(frozen=True)
class KsLaw:
    """ks as a function of PGA in gal. The power law is ks = `scale` (PGA/g)^`exponent`."""

    formula: KsFormula = KsFormula.NODA_UWABE
    scale: float | None = None
    exponent: float | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "formula", KsFormula(self.formula))
        terms = (self.scale, self.exponent)
        if self.formula is not KsFormula.POWER_LAW:
            if terms != (None, None):
                raise InputError(
                    tr("a and b belong to the power law for ks. Choose that law, or clear them.")
                )
        elif not all(term is not None and 0.01 <= term <= 10 for term in terms):
            raise InputError(
                tr("The power law for ks needs both a and b. Give each between 0.01 and 10.")
            )

    @classmethod
    def named(cls, formula: str | tuple[float, float]) -> KsLaw:
        """From the keyword `ks_formula`: a name, or a and b of the power law."""
        if isinstance(formula, (tuple, list)) and len(formula) == 2:
            return cls(KsFormula.POWER_LAW, *formula)
        return cls(option_of("ks_formula", formula, KsFormula.__members__))

    @property
    def equation(self) -> str:
        if self.formula is KsFormula.NODA_UWABE:
            return "ks = PGA/g  (PGA ≤ 200 gal),   ks = (PGA/g)^(1/3) / 3  (PGA > 200 gal)"
        if self.formula is KsFormula.PGA_OVER_G:
            return "ks = PGA/g"
        return "ks = {:g} (PGA/g)^{:g}".format(*self._terms)

    def ks(self, pga: ArrayLike) -> Floats:
        if self.formula is KsFormula.NODA_UWABE:
            return noda_uwabe(pga)
        scale, exponent = self._terms
        return scale * (np.asarray(pga, dtype=float) / GRAVITY_GAL) ** exponent

    def least_pga(self, ks: ArrayLike) -> Floats:
        """The least PGA that gives `ks`.

        Noda and Uwabe's ks drops from 0.204 to 0.196 at 200 gal, so a ks between those two is
        reached twice: first below 200 gal.
        """
        wanted = np.asarray(ks, dtype=float)
        if self.formula is KsFormula.NODA_UWABE:
            below_step = wanted <= NODA_UWABE_STEP_GAL / GRAVITY_GAL
            return GRAVITY_GAL * np.where(below_step, wanted, (3 * wanted) ** 3)
        scale, exponent = self._terms
        with np.errstate(over="ignore"):
            return GRAVITY_GAL * (wanted / scale) ** (1 / exponent)

    @property
    def _terms(self) -> tuple[float, float]:
        return self.scale or 1.0, self.exponent or 1.0


def noda_uwabe(pga: ArrayLike) -> Floats:
    """ks = PGA/g up to 200 gal, and (PGA/g)^⅓ / 3 above; the step between them is theirs."""
    gal = np.asarray(pga, dtype=float)
    # 200 gal that came through another unit or an interpolation must not fall over the step.
    below_step = gal <= NODA_UWABE_STEP_GAL * (1 + 1e-12)
    return np.where(below_step, gal / GRAVITY_GAL, np.cbrt(gal / GRAVITY_GAL) / 3)
