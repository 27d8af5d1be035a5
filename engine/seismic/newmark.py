"""Newmark displacement of a rigid block, from published regressions on r = ky / PGA."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..text import tr
from .coefficient import GRAVITY_GAL

# The regressions were fitted to yield coefficients from this up, and to these magnitudes.
LEAST_FITTED_KY = 0.05
FITTED_MAGNITUDES = (5.3, 7.6)


class DisplacementModel(IntEnum):
    """The numbers are public: only ever append."""

    JIBSON = 0
    JIBSON_MAGNITUDE = 1
    RATHJE_SAYGILI = 2

    @property
    def label(self) -> str:
        return (
            tr("Jibson 2007, from ky and PGA"),
            tr("Jibson 2007, with magnitude"),
            tr("Rathje and Saygili 2009, with magnitude"),
        )[self]

    @property
    def needs_magnitude(self) -> bool:
        return self is not DisplacementModel.JIBSON

    @property
    def equation(self) -> list[str]:
        return (
            ["log₁₀ D = 0.215 + 2.341 log₁₀(1 − r) − 1.438 log₁₀ r ± 0.510"],
            ["log₁₀ D = −2.710 + 2.335 log₁₀(1 − r) − 1.478 log₁₀ r + 0.424 M ± 0.454"],
            [
                "ln D = 4.89 − 4.85 r − 19.64 r² + 42.49 r³ − 29.06 r⁴",
                "     + 0.72 ln(PGA/g) + 0.89 (M − 6) ± (0.732 + 0.789 r − 0.539 r²)",
            ],
        )[self]


class Displacement(NamedTuple):
    """Centimetres: the median, and one standard deviation of its logarithm either side."""

    median: Floats
    low: Floats
    high: Floats


def displacement(
    model: DisplacementModel, ky: ArrayLike, pga: ArrayLike, magnitude: ArrayLike = np.nan
) -> Displacement:
    """`pga` is in gal. 0 where it does not pass ky; NaN where ky is 0, as the mass never stops."""
    ky, peak, magnitude = (np.asarray(values, dtype=float) for values in (ky, pga, magnitude))
    peak = peak / GRAVITY_GAL
    scatter: Floats | float
    with np.errstate(all="ignore"):
        r = np.where(ky > 0, ky / peak, np.nan)
        if model is DisplacementModel.RATHJE_SAYGILI:
            log = np.polyval([-29.06, 42.49, -19.64, -4.85, 4.89], r)
            median = np.exp(log + 0.72 * np.log(peak) + 0.89 * (magnitude - 6))
            scatter = np.exp(np.polyval([-0.539, 0.789, 0.732], r))
        elif model is DisplacementModel.JIBSON_MAGNITUDE:
            median = 10 ** (0.424 * magnitude - 2.710) * (1 - r) ** 2.335 * r**-1.478
            scatter = 10**0.454
        else:
            median = 10**0.215 * (1 - r) ** 2.341 * r**-1.438
            scatter = 10**0.510
        spread = (median, median / scatter, median * scatter)
    return Displacement(*(np.where(r >= 1, 0.0, values) for values in spread))
