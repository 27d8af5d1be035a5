"""A whole slide in three dimensions: its slip surface, and its factor of safety by columns."""

from .analysis import Conditions, Stability3d, analyse_body
from .api import safety_factor_3d, slip_surface
from .body import Body, read_body
from .cautions import strength_caution
from .equilibrium import ColumnMethod
from .mosaic import Mosaic, grid_for
from .picks import DrawnSlip, Reading, strays
from .sections import MOST_PARALLELS, SurfaceLines, Surfaces, cut_through, main_line, parallels
from .surface import Evidence, Guess, SlipSurface, surface_of

__all__ = [
    "MOST_PARALLELS",
    "Body",
    "ColumnMethod",
    "Conditions",
    "DrawnSlip",
    "Evidence",
    "Guess",
    "Mosaic",
    "Reading",
    "SlipSurface",
    "Stability3d",
    "SurfaceLines",
    "Surfaces",
    "analyse_body",
    "cut_through",
    "grid_for",
    "main_line",
    "parallels",
    "read_body",
    "safety_factor_3d",
    "slip_surface",
    "strays",
    "strength_caution",
    "surface_of",
]
