"""Suberi's computation, free of QGIS and Qt.

The names exported here are the public Python API. Everything in the subpackages may change.
"""

from .api import safety_factor, wedge_bounds
from .back_analysis import BackAnalysis, Procedure, StrengthBounds, back_analyse
from .errors import CaseError, InputError, SuberiError
from .methods import Method, SideFunction
from .reliability import failure_probability, storm_probability
from .screening import screen_landslides
from .search import Shape, critical_surface
from .section import (
    LineLoad,
    PowerCurve,
    Profile,
    Section,
    Stratum,
    StripLoad,
    Support,
    TensionCrack,
)
from .seismic import seismic_phi_p

__all__ = [
    "BackAnalysis",
    "CaseError",
    "InputError",
    "LineLoad",
    "Method",
    "PowerCurve",
    "Procedure",
    "Profile",
    "Section",
    "Shape",
    "SideFunction",
    "Stratum",
    "StrengthBounds",
    "StripLoad",
    "SuberiError",
    "Support",
    "TensionCrack",
    "back_analyse",
    "critical_surface",
    "failure_probability",
    "safety_factor",
    "screen_landslides",
    "seismic_phi_p",
    "storm_probability",
    "wedge_bounds",
]
