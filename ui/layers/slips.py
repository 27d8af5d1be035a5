"""Slips as a study takes them, and the cases that each is in."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from qgis.core import QgsFeature

from ...engine.errors import CaseError
from ...engine.section import Profile
from ...engine.study import Case, Claim, Slip, cases_of_slips, unknown_case
from .attributes import attribute, key_of, number, section_key
from .sites import Sites


def claim_of(slip: QgsFeature) -> Claim:
    name, case = (key_of(attribute(slip, field)) for field in ("slip_id", "case_id"))
    return Claim(name, case, bool(attribute(slip, "fit_method")))


def slip_key(feature: QgsFeature) -> str:
    return key_of(attribute(feature, "slip_id")) or f"#{feature.id()}"


def slip_of(feature: QgsFeature, line: Profile) -> Slip:
    """With the strength in its own fields."""
    claim, strength = claim_of(feature), (number(feature, name) for name in ("c", "phi"))
    return Slip(
        line, next(strength), next(strength), slip_key(feature), claim.case, claim.is_fitted
    )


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
