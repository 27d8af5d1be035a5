"""Suberi's computation, free of QGIS and Qt.

The names exported here are the public Python API. Everything in the subpackages may change.
"""

from .api import safety_factor, wedge_bounds
from .back_analysis.api import BackAnalysis, back_analyse
from .back_analysis.problem import Procedure, StrengthBounds
from .errors import CaseError, InputError, SuberiError
from .methods import Method, SideFunction
from .reliability.api import failure_probability, storm_probability
from .screening.frames import screen_landslides
from .search.critical import Shape, critical_surface
from .section import Profile, Section, Stratum, StripLoad, TensionCrack
from .seismic.api import seismic_phi_p

__all__ = [
    "BackAnalysis",
    "CaseError",
    "InputError",
    "Method",
    "Procedure",
    "Profile",
    "Section",
    "Shape",
    "SideFunction",
    "Stratum",
    "StrengthBounds",
    "StripLoad",
    "SuberiError",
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
