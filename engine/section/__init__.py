"""Ground, strata, water, loads, slip surfaces and slicing."""

from .edges import slice_edges
from .model import DEFAULT_GAMMA, GAMMA_WATER, Section, Stratum, StripLoad, TensionCrack
from .profile import Profile
from .slices import Slices
from .slicing import DEFAULT_SLICES, MOST_SLICES, cut_slices, open_crack, slice_surfaces
from .slip import SlidingMass, place_slip
from .strength import Strength, base_strength
from .surfaces import Circles, Polylines, Surfaces

__all__ = [
    "DEFAULT_GAMMA",
    "DEFAULT_SLICES",
    "GAMMA_WATER",
    "MOST_SLICES",
    "Circles",
    "Polylines",
    "Profile",
    "Section",
    "Slices",
    "SlidingMass",
    "Stratum",
    "Strength",
    "StripLoad",
    "Surfaces",
    "TensionCrack",
    "base_strength",
    "cut_slices",
    "open_crack",
    "place_slip",
    "slice_edges",
    "slice_surfaces",
]
