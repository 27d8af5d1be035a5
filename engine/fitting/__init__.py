"""The c and φ that best explain all that is known of a slide, and how well they are known."""

from .api import evidence_of, fit_strength, observed_in
from .candidates import FITTED, Candidate, candidates
from .evidence import F0_SD, Evidence, FactorMap
from .fit import PLAUSIBLE, Fit, FitSettings, fit, plausible_range, rule_for
from .priors import LabTest, Normal, Prior

__all__ = [
    "F0_SD",
    "FITTED",
    "PLAUSIBLE",
    "Candidate",
    "Evidence",
    "FactorMap",
    "Fit",
    "FitSettings",
    "LabTest",
    "Normal",
    "Prior",
    "candidates",
    "evidence_of",
    "fit",
    "fit_strength",
    "observed_in",
    "plausible_range",
    "rule_for",
]
