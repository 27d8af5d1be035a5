"""Why a case has no seismic result, and what to beware of in one that has."""

from __future__ import annotations

from enum import IntEnum, IntFlag

import numpy as np

from ..arrays import Bools, Ints
from ..errors import CaseError
from ..methods import Status
from ..text import tr
from .newmark import FITTED_MAGNITUDES, LEAST_FITTED_KY
from .shaking import USUAL_PGA


class SeismicStatus(IntEnum):
    OK = 0
    NO_SHAKING = 1
    BAD_SHAKING = 2
    BAD_STRENGTH = 3
    NO_DRIVING_FORCE = 4
    NO_RESISTANCE = 5
    LIFTED_OFF = 6
    HELD = 7

    @property
    def code(self) -> str:
        """The value of the `status` field."""
        return "bad_value" if self.name.startswith("BAD_") else self.name.lower()

    @property
    def message(self) -> str:
        return (
            "",
            tr(
                "There is no PGA here: the value is empty, the raster has none, or no station is "
                "within the greatest distance. Give shaking that covers this place."
            ),
            tr(
                "The shaking is not possible. Give a PGA that is not negative, ks from 0 to 3, a "
                "magnitude from 3 to 10 and an angle from −90° to 90°."
            ),
            tr(
                "The strength is not possible. Give φp above 0° and up to 89°, F0 from 0.01 to "
                "100, a c that is not negative and φ from 0° to 89°."
            ),
            Status.NO_DRIVING_FORCE.message,
            Status.NO_RESISTANCE.message,
            tr(
                "The shaking and the pore pressure lift the mass off its slip, so no φp can hold "
                "it. Treat it as failing, and check the water and the unit of PGA."
            ),
            tr(
                "The supports alone withstand the shaking, or give more than F0, so no φp can be "
                "found. Check their capacity and spacing."
            ),
        )[self]

    def error(self) -> CaseError:
        return CaseError(self.code, self.message)


class Note(IntFlag):
    NO_STRENGTH = 1
    FAILS_AT_REST = 2
    NEVER_YIELDS = 4
    NO_CONVERSION = 8
    NO_LIMIT_CONVERSION = 16
    SCENARIO_UNSOLVED = 32
    NO_PGA = 64
    NO_MAGNITUDE = 128
    SMALL_KY = 256
    UNFITTED_MAGNITUDE = 512
    PAST_THE_STEP = 1024
    VIOLENT = 2048


def note_texts(notes: int) -> list[str]:
    """The message of each `Note` in a case's flags."""
    texts = (
        tr("Neither φp, F0 nor both c and φ are known, so only the limiting φp is found."),
        tr(
            "The static factor is not above 1, so the slope moves without shaking: ky is 0, and "
            "its displacement has no bound."
        ),
        tr("No shaking at this angle brings failure, so there is no ky or displacement."),
        tr(
            "φp cannot be converted to c and φ: the part that is held is already more than the "
            "whole strength. Lower that c or φ."
        ),
        tr("The cohesion alone withstands the shaking, so there is no limiting φ."),
        tr(
            "A further scenario has no result here: it has no usable PGA, or it lifts the mass "
            "off its slip."
        ),
        tr("Displacement needs a PGA as well as ks."),
        tr("The magnitude is empty, so there is no displacement."),
        tr(
            "ky is under {least:g}, below the data of the displacement model. Read the "
            "displacement only as large."
        ).format(least=LEAST_FITTED_KY),
        tr(
            "The magnitude is outside {:g} to {:g}, so the displacement is an extrapolation."
        ).format(*FITTED_MAGNITUDES),
        tr(
            "Noda and Uwabe's ks drops at 200 gal, so this slope passes at its PGA but fails at a "
            "lower one. Treat it as failing."
        ),
        tr("The PGA is above {most:g} gal: check its unit.").format(most=USUAL_PGA[1]),
    )
    return [text for bit, text in enumerate(texts) if int(notes) >> bit & 1]


def first_failure(*checks: tuple[Bools, SeismicStatus]) -> Ints:
    """For each case, the status of the first check that is true; OK if none is."""
    return np.select([failed for failed, _ in checks], [status.value for _, status in checks])


def flags(*checks: tuple[Bools, Note]) -> Ints:
    """For each case, the notes whose check is true in any scenario."""
    return np.sum([np.atleast_2d(true).any(axis=0) * note.value for true, note in checks], axis=0)
