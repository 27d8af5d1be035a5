"""Suberi's computation, free of QGIS and Qt.

The names exported here are the public Python API. Everything in the subpackages may change.
"""

from .api import safety_factor, wedge_bounds
from .back_analysis import BackAnalysis, Procedure, StrengthBounds, back_analyse
from .columns import ColumnMethod, safety_factor_3d, slip_surface
from .design import AnchorRules, DrainRules, EarthworkRules, PileRules, PileType, size_works
from .errors import CaseError, InputError, SuberiError
from .fitting import fit_strength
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
    WaterLine,
)
from .seismic import seismic_phi_p
from .study import Case, Drain, Earthwork, Slip, Study, compare_cases
from .terrain import Borehole

__all__ = [
    "AnchorRules",
    "BackAnalysis",
    "Borehole",
    "Case",
    "CaseError",
    "ColumnMethod",
    "Drain",
    "DrainRules",
    "Earthwork",
    "EarthworkRules",
    "InputError",
    "LineLoad",
    "Method",
    "PileRules",
    "PileType",
    "PowerCurve",
    "Procedure",
    "Profile",
    "Section",
    "Shape",
    "SideFunction",
    "Slip",
    "Stratum",
    "StrengthBounds",
    "StripLoad",
    "Study",
    "SuberiError",
    "Support",
    "TensionCrack",
    "WaterLine",
    "back_analyse",
    "compare_cases",
    "critical_surface",
    "failure_probability",
    "fit_strength",
    "safety_factor",
    "safety_factor_3d",
    "screen_landslides",
    "seismic_phi_p",
    "size_works",
    "slip_surface",
    "storm_probability",
    "wedge_bounds",
]
