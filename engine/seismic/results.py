"""Every seismic result of a batch, under the names of the output's fields."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints
from ..section import Slices
from .assessment import Assessment, KnownStrength, assess
from .newmark import FITTED_MAGNITUDES, LEAST_FITTED_KY, displacement
from .outcomes import Note, SeismicStatus, flags
from .shaking import USUAL_PGA, Motion, Shaking

_FIELDS = (
    *("pga_gal", "ks", "phi_p_lim", "fs_lim", "phi_lim", "phi_p", "fs", "fs_seis", "ky"),
    *("pga_fail", "disp_cm", "disp_lo", "disp_hi", "sigma", "c_conv", "phi_conv"),
)
# The fields that each further scenario repeats, and the stems that take its number.
_STEMS = {
    "pga_gal": "pga_gal",
    "ks": "ks",
    "phi_p_lim": "phiplim",
    "fs_lim": "fs_lim",
    "fs_seis": "fs_seis",
    "disp_cm": "disp_cm",
    "disp_lo": "disp_lo",
    "disp_hi": "disp_hi",
}


class SeismicResults(NamedTuple):
    """`values` holds one number a case for each of `result_names`, NaN where there is none.

    `status` is a `SeismicStatus` for each case, and `notes` are flags for `note_texts`.
    """

    values: dict[str, Floats]
    status: Ints
    notes: Ints
    assessment: Assessment


def scenario_field(name: str, number: int) -> str:
    """What a field is called in a scenario, counted from 1."""
    return name if number == 1 else f"{_STEMS[name]}_{number}"


def is_scenario_field(name: str) -> bool:
    """Whether a field is one that a further scenario writes."""
    return bool(re.fullmatch(f"({'|'.join(_STEMS.values())})_([2-9]|[1-9][0-9])", name))


def result_names(scenarios: int = 1) -> list[str]:
    further = (scenario_field(name, n) for n in range(2, scenarios + 1) for name in _STEMS)
    return [*_FIELDS, *further]


def seismic_results(
    slices: Slices,
    shaking: Shaking,
    motion: Motion,
    known: KnownStrength | None = None,
    *,
    input_angle: ArrayLike = 0.0,
    by_slice: bool = False,
) -> SeismicResults:
    """`assess`, with the PGA that brings failure and the displacement.

    `motion` is `shaking.at` the cases. With no `known`, the lack of a strength gets no note.
    """
    pga, ks, magnitude = motion
    bad = (pga < 0) | np.isinf(pga) | (magnitude < 3) | (magnitude > 10)
    # An infinite ks is what `assess` answers with BAD_SHAKING.
    found = assess(
        slices, np.where(bad, np.inf, ks), known, input_angle=input_angle, by_slice=by_slice
    )
    solved = ~np.isnan(found.phi_p_lim)
    failing_pga = shaking.law.least_pga(found.ky)
    moved = displacement(shaking.model, found.ky, np.where(solved, pga, np.nan), magnitude)
    stands, slides = solved & (found.ky > 0), moved.median > 0
    low, high = FITTED_MAGNITUDES
    with np.errstate(invalid="ignore"):
        by_law = ks == shaking.law.ks(pga)
    notes = found.notes + flags(
        (stands & np.isnan(pga), Note.NO_PGA),
        (stands & ~np.isnan(pga) & np.isnan(moved.median), Note.NO_MAGNITUDE),
        (slides & (found.ky < LEAST_FITTED_KY), Note.SMALL_KY),
        (
            slides & shaking.model.needs_magnitude & ((magnitude < low) | (magnitude > high)),
            Note.UNFITTED_MAGNITUDE,
        ),
        (stands & by_law & (pga > failing_pga) & (found.fs_seis > 1 + 1e-9), Note.PAST_THE_STEP),
        (pga > USUAL_PGA[1], Note.VIOLENT),
    )
    tables = {
        **found._asdict(),
        "pga_gal": np.where(bad, np.nan, pga),
        "ks": np.where(bad | (found.status == SeismicStatus.BAD_SHAKING.value), np.nan, ks),
        "pga_fail": failing_pga,
        **dict(zip(("disp_cm", "disp_lo", "disp_hi"), moved)),
    }
    values = {name: np.atleast_2d(tables[name])[0] for name in _FIELDS}
    for index in range(1, len(ks)):
        values.update({scenario_field(name, index + 1): tables[name][index] for name in _STEMS})
    return SeismicResults(values, found.status, notes, found)
