"""From peak ground acceleration to a seismic coefficient."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats

GRAVITY_GAL = 980.665
_NODA_UWABE_STEP_GAL = 200.0


def noda_uwabe(pga: ArrayLike) -> Floats:
    """ks = PGA/g up to 200 gal, and (PGA/g)^⅓ / 3 above; the step between them is theirs."""
    gal = np.asarray(pga, dtype=float)
    return np.where(gal <= _NODA_UWABE_STEP_GAL, gal / GRAVITY_GAL, np.cbrt(gal / GRAVITY_GAL) / 3)
