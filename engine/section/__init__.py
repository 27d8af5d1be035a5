"""Ground, strata, water, loads, slip surfaces and slicing."""

from .circle_fit import fit_circle
from .model import DEFAULT_GAMMA, GAMMA_WATER, Section, Stratum, StripLoad, TensionCrack
from .profile import CHAINAGE_NOISE, FACE_WIDTH, Profile, prominent_vertices
from .quantities import check_quantity, unusual_quantities
from .slices import Slices
from .slicing import CONTACT_SHARE, DEFAULT_SLICES, MOST_SLICES, cut_slices, slice_surfaces
from .slip import SlidingMass, place_slip
from .strength import Strength, base_strength
from .surfaces import Circles, Polylines, Surfaces
from .water import buoyancy_on_sides, pond_between
from .water_level import with_water_raised

__all__ = [
    "CHAINAGE_NOISE",
    "CONTACT_SHARE",
    "DEFAULT_GAMMA",
    "DEFAULT_SLICES",
    "FACE_WIDTH",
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
    "buoyancy_on_sides",
    "check_quantity",
    "cut_slices",
    "fit_circle",
    "place_slip",
    "pond_between",
    "prominent_vertices",
    "slice_surfaces",
    "unusual_quantities",
    "with_water_raised",
]
