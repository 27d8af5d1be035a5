"""Cases, earthworks and drains, resolved to a plain section."""

from .benches import Benches, uphill_of
from .cases import (
    Case,
    Claim,
    Feature,
    cases_of_slips,
    check_ids,
    lineage,
    observed_case,
    unknown_case,
)
from .comparison import CaseResult, compare_cases, solve_cases
from .drains import Drain
from .earthworks import Earthwork
from .model import Slip, State, Study
from .ranges import WIDTH, Spread, StrengthRange

__all__ = [
    "WIDTH",
    "Benches",
    "Case",
    "CaseResult",
    "Claim",
    "Drain",
    "Earthwork",
    "Feature",
    "Slip",
    "Spread",
    "State",
    "StrengthRange",
    "Study",
    "cases_of_slips",
    "check_ids",
    "compare_cases",
    "lineage",
    "observed_case",
    "solve_cases",
    "unknown_case",
    "uphill_of",
]
