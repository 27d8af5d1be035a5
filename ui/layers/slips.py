"""Slips as a study takes them, and the cases that each is in."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from qgis.core import QgsFeature

from ...engine.back_analysis import Procedure
from ...engine.errors import CaseError
from ...engine.section import Profile
from ...engine.study import Case, Claim, Slip, StrengthRange, cases_of_slips, unknown_case
from .attributes import attribute, key_of, number, section_key
from .sites import Sites

RANGE_FIELDS = ("c_low", "c_high", "phi_low", "phi_high", "c_phi_corr")


def claim_of(slip: QgsFeature) -> Claim:
    name, case = (key_of(attribute(slip, field)) for field in ("slip_id", "case_id"))
    return Claim(name, case, bool(attribute(slip, "fit_method")))


def slip_key(feature: QgsFeature) -> str:
    return key_of(attribute(feature, "slip_id")) or f"#{feature.id()}"


def range_of(slip: QgsFeature) -> StrengthRange | None:
    """The ranges of `backanalysis` are extremes of other curves, and not the ends of a stretch."""
    *limits, correlation = (number(slip, name) for name in RANGE_FIELDS)
    is_extremes = (
        correlation is None and str(attribute(slip, "procedure")).upper() in Procedure.__members__
    )
    known = [value for value in limits if value is not None]
    if is_extremes or len(known) < len(limits) or None in (number(slip, "c"), number(slip, "phi")):
        return None
    return StrengthRange(*known, *([] if correlation is None else [correlation]))


def slip_of(feature: QgsFeature, line: Profile) -> Slip:
    """With the strength in its own fields."""
    (_, case, is_fitted), cohesion, phi = (
        claim_of(feature),
        number(feature, "c"),
        number(feature, "phi"),
    )
    return Slip(line, cohesion, phi, slip_key(feature), case, is_fitted, range_of(feature))


def slip_cases(
    sites: Sites, slips: Sequence[QgsFeature]
) -> dict[int, Sequence[Case | None] | CaseError]:
    """By feature id: its cases, None alone if its section has none, or why it has none."""
    by_section = defaultdict(list)
    for slip in slips:
        by_section[section_key(slip)].append(slip)
    found: dict[int, Sequence[Case | None] | CaseError] = {}
    for key, own in by_section.items():
        try:
            cases = sites.cases_of(key)
        except CaseError as error:
            found.update({slip.id(): error for slip in own})
            continue
        claims = [claim_of(slip) for slip in own] if cases else []
        found.update({slip.id(): [None] for slip in own})
        for slip, claim, share in zip(own, claims, cases_of_slips(cases, claims)):
            found[slip.id()] = share or unknown_case(claim.case or "", cases)
    return found
