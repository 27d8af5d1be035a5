"""Probability of failure, and its rise during a storm."""

from .api import failure_probability, storm_probability
from .mode import SlipReliability
from .random_slip import RandomSlip
from .sampling import (
    DEFAULT_SAMPLES,
    DEFAULT_TARGET,
    LEAST_SAMPLES,
    MOST_SAMPLES,
    Sampling,
    SectionReliability,
    Settings,
)
from .storm import DEFAULT_ALARM, DEFAULT_WINDOW, Storm
from .system import Assessed, CircleSearch, Member, System, Wetting, assess_in_storm, assess_system
from .variables import Correlation, Key, Scatter, Space, Variable, checked_coefficient, parse_key

__all__ = [
    "DEFAULT_ALARM",
    "DEFAULT_SAMPLES",
    "DEFAULT_TARGET",
    "DEFAULT_WINDOW",
    "LEAST_SAMPLES",
    "MOST_SAMPLES",
    "Assessed",
    "CircleSearch",
    "Correlation",
    "Key",
    "Member",
    "RandomSlip",
    "Sampling",
    "Scatter",
    "SectionReliability",
    "Settings",
    "SlipReliability",
    "Space",
    "Storm",
    "System",
    "Variable",
    "Wetting",
    "assess_in_storm",
    "assess_system",
    "checked_coefficient",
    "failure_probability",
    "parse_key",
    "storm_probability",
]
