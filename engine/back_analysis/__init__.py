"""Yamagami and Ueta's back analysis of c and φ from one observed slip."""

from .analysis import Analysis, analyse, with_answer
from .api import BackAnalysis, back_analyse
from .crossings import crossing_curve
from .curve import NEARLY_ZERO, Curve, normal_stress, strength_curves
from .drawdown import Drawdown, drawdown_of
from .estimates import Estimate
from .given import rule_cohesion
from .neighbours import sag_of
from .problem import BETAS, TRANSLATIONS, Answer, Observation, Procedure, Settings, StrengthBounds
from .sensitivity import F0_SHIFT, SLIP_SHIFTS, WATER_SHIFT, Shifts, Variation
from .trial_surfaces import Trials, try_surfaces

__all__ = [
    "BETAS",
    "F0_SHIFT",
    "NEARLY_ZERO",
    "SLIP_SHIFTS",
    "TRANSLATIONS",
    "WATER_SHIFT",
    "Analysis",
    "Answer",
    "BackAnalysis",
    "Curve",
    "Drawdown",
    "Estimate",
    "Observation",
    "Procedure",
    "Settings",
    "Shifts",
    "StrengthBounds",
    "Trials",
    "Variation",
    "analyse",
    "back_analyse",
    "crossing_curve",
    "drawdown_of",
    "normal_stress",
    "rule_cohesion",
    "sag_of",
    "strength_curves",
    "try_surfaces",
    "with_answer",
]
