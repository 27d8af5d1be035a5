"""The strengths that an engineer would choose among, and which of them to recommend."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import NamedTuple

from ..back_analysis import Procedure, Settings, analyse
from ..errors import CaseError
from ..text import tr
from .fit import Fit, rule_for

FITTED = "fit"  # as a value of the field procedure


class Candidate(NamedTuple):
    """`reason` is a sentence that recommends it; empty if it is not to be recommended."""

    procedure: str
    label: str
    cohesion: float
    phi: float
    reason: str = ""


def candidates(found: Fit) -> list[Candidate]:
    """The first that has a reason is the one to recommend."""
    options, main = [], found.main
    if found.error is None and found.quality != "assumed":
        reason = tr("Take the fit to all the evidence: the observations narrow the curve to it.")
        options.append(
            Candidate(
                FITTED,
                tr("All the evidence"),
                found.cohesion,
                found.phi,
                reason * (found.quality == "found"),
            )
        )
    if main is None:
        return options
    by_shape = None
    with suppress(CaseError):
        (by_shape,) = analyse(Settings(main.solver), [main.evidence.as_observation()])
    if by_shape is not None and by_shape.answer is not None:
        reason = tr("Take Yamagami and Ueta's pair: it alone makes this slip the critical one.")
        label = tr("Yamagami–Ueta") + f" ({tr('Poorly determined')})" * (by_shape.quality == "poor")
        pair = by_shape.answer.cohesions[0], by_shape.answer.phis[0]
        options.append(
            Candidate(
                Procedure.FIXED_ENDS.name.lower(),
                label,
                *pair,
                reason * (by_shape.quality != "poor"),
            )
        )
    with suppress(CaseError):
        cohesion, tan_phi = main.at_cohesion(rule_for(main))
        reason = tr(
            "Take the thickness rule, as an assumption: neither the slip's shape nor the "
            "observations pick a pair, so check the works at both ends of the range."
        )
        phi = math.degrees(math.atan(tan_phi))
        options.append(
            Candidate(
                Procedure.GIVEN_COHESION.name.lower(), tr("Thickness rule"), cohesion, phi, reason
            )
        )
    return options
