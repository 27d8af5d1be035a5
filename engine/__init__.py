"""Suberi's computation, free of QGIS and Qt.

The names exported here are the public Python API. Everything in the subpackages may change.
"""

from .api import safety_factor
from .errors import CaseError, InputError, SuberiError
from .methods import Method, SideFunction
from .screening.frames import screen_landslides
from .section import Profile, Section, Stratum, StripLoad, TensionCrack

__all__ = [
    "CaseError",
    "InputError",
    "Method",
    "Profile",
    "Section",
    "SideFunction",
    "Stratum",
    "StripLoad",
    "SuberiError",
    "TensionCrack",
    "safety_factor",
    "screen_landslides",
]
