"""Whether the geometry of a slip determines the strengths that were fitted to it."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats
from ..errors import CaseError
from ..text import tr
from .crossings import negative_strength, not_critical
from .neighbours import is_straight
from .problem import DEPTH_ERROR, Answer, Observation
from .unknowns import Unknowns

# As shares of the thickness: the least error of any drawn slip, and a misfit that is worth a
# warning, or too great for the slip to be called critical.
_LEAST_ERROR = 0.0005
_NOTABLE_MISFIT, _GREATEST_MISFIT = 0.05, 0.2
# Standard errors beyond which a strength is poorly determined.
_LOOSE_C_SHARE, _LOOSE_C, _LOOSE_PHI = 0.12, 0.75, 1.0
# Undetermined: a standard error in c of this share of the normal stress, or in tan φ of as much.
_ARBITRARY = 0.4


class Fit(NamedTuple):
    vector: Floats
    offsets: Floats  # of the critical surface from the slip
    jacobian: Floats  # of the offsets by the unknowns
    slope: Floats  # of F / F0 by the unknowns
    at_limit: Bools


class Verdict(NamedTuple):
    outcome: Answer | CaseError
    misfit: float
    errors: Floats
    errors_per_metre: Floats


def planar_slip() -> CaseError:
    return CaseError(
        "undetermined",
        tr(
            "The slip is a plane, so its shape cannot tell c from φ. Use the procedure “Given "
            "cohesion” or “Given friction angle”."
        ),
    )


def require_enough_freedom(seen: Observation, unknowns: Unknowns, offsets: int) -> None:
    """F = F0 is one condition, and each offset another. Raises `CaseError` if they are too few."""
    sought = int(unknowns.free.sum())
    if not sought:
        raise CaseError(
            "nothing_sought",
            tr(
                "Every strength along the slip is fixed. Leave c or phi empty in the strata that "
                "are to be found, or give them limits."
            ),
        )
    if sought == 2 and is_straight(seen.mass.surface):
        raise planar_slip()
    if sought > offsets + 1:
        raise CaseError(
            "undetermined",
            tr(
                "The shape of this slip can determine no more than {most} of the {count} "
                "strengths sought: {names}. Fix the others in the strata."
            ).format(most=offsets + 1, count=sought, names=unknowns.names(unknowns.free)),
        )


def judge(seen: Observation, unknowns: Unknowns, fit: Fit) -> Verdict:
    squares, count = float(fit.offsets @ fit.offsets), len(fit.offsets)
    misfit = float(np.sqrt(squares / count))
    least = _LEAST_ERROR * seen.thickness
    scatter = max(np.sqrt(squares / max(count + 1 - len(fit.vector), 1)), least)
    deviations = _deviations_per_metre(fit)
    per_metre = unknowns.spread(fit.vector, deviations)
    try:
        _refuse(seen, unknowns, fit, misfit, scatter * deviations > _ARBITRARY)
    except CaseError as error:
        return Verdict(error, misfit, np.nan * per_metre, np.nan * per_metre)
    answer, errors = unknowns.answer(fit.vector), scatter * per_metre
    doubts = _doubts(seen, unknowns, fit, answer, errors, misfit)
    # An error in the depth of a slip moves all its offsets together.
    confirmed = answer.is_layered and count >= len(fit.vector)
    offset = DEPTH_ERROR * seen.thickness * (1 if confirmed else np.sqrt((count + 1) / 2))
    drifts = tuple((c, phi) for c, phi in offset * np.nan_to_num(per_metre.T))
    answer = replace(
        answer, doubts=doubts, notes=unknowns.notes(), drifts=drifts, is_confirmed=confirmed
    )
    return Verdict(answer, misfit, errors, per_metre)


def _deviations_per_metre(fit: Fit) -> Floats:
    """Standard errors of the unknowns, held to F = F0, for independent offsets of 1 m."""
    keeping_f0 = np.linalg.svd(fit.slope[None])[2][1:].T
    _, gains, directions = np.linalg.svd(fit.jacobian @ keeping_f0, full_matrices=False)
    moves = keeping_f0 @ directions.T / np.maximum(gains, 1e-5)
    return np.sqrt((moves * moves).sum(axis=1))


def _refuse(
    seen: Observation, unknowns: Unknowns, fit: Fit, misfit: float, arbitrary: Bools
) -> None:
    sought, layered = len(fit.vector), unknowns.section.soils > 1
    if sought == 2 and not layered and misfit > 0.005 * seen.thickness and not fit.vector.all():
        raise not_critical(negative_strength(cohesion=fit.vector[0] == 0), fixed_ends_tried=False)
    if misfit > _GREATEST_MISFIT * seen.thickness:
        raise not_critical(fixed_ends_tried=False)
    if arbitrary.any():
        raise CaseError(
            "undetermined",
            tr(
                "The shape of this slip does not determine {names}: very different values fit it "
                "equally well. Fix one of them, and run again."
            ).format(names=unknowns.names(unknowns.among_all(arbitrary))),
        )


def _doubts(
    seen: Observation, unknowns: Unknowns, fit: Fit, answer: Answer, errors: Floats, misfit: float
) -> tuple[str, ...]:
    doubts = []
    cohesion_limit = np.maximum(_LOOSE_C_SHARE * np.array(answer.cohesions), _LOOSE_C)
    loose = np.concatenate([errors[0] > cohesion_limit, errors[1] > _LOOSE_PHI])
    if loose.any():
        units = np.repeat([" kPa", "°"], errors.shape[1])
        listed = [
            f"{unknowns.names(np.arange(len(loose)) == at)} ±{errors.flat[at]:.1f}{units[at]}"
            for at in np.flatnonzero(loose)
        ]
        doubts.append(
            tr("The standard errors are large: {errors}. Fix what is known from tests.").format(
                errors=", ".join(listed)
            )
        )
    if misfit > _NOTABLE_MISFIT * seen.thickness:
        doubts.append(
            tr("The closest critical surface still lies {misfit:.2f} m from the slip.").format(
                misfit=misfit
            )
        )
    if fit.at_limit.any():
        doubts.append(
            tr("Set by a limit and not by the slip: {names}.").format(
                names=unknowns.names(unknowns.among_all(fit.at_limit))
            )
        )
    return tuple(doubts)
