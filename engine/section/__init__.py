"""Ground, strata, water, loads, slip surfaces and slicing."""

from .circle_fit import fit_circle
from .descriptions import (
    ActingSupport,
    WaterLine,
    acting_supports,
    drawn_water,
    former_water,
    water_label,
)
from .elements import Elements
from .loads import LineLoad, StripLoad
from .model import DEFAULT_GAMMA, GAMMA_WATER, Section, TensionCrack
from .profile import CHAINAGE_NOISE, FACE_WIDTH, Profile, prominent_vertices
from .quantities import QUANTITIES, check_choice, check_quantity, unusual_quantities
from .slices import Slices
from .slicing import CONTACT_SHARE, DEFAULT_SLICES, MOST_SLICES, cut_slices, slice_surfaces
from .slip import SlidingMass, place_slip
from .soil import PowerCurve, Stratum, cohesion_at
from .strength import (
    AnyStrength,
    CurvedStrength,
    Strength,
    base_strength,
    keeping_fill,
    sheared_fill,
    stack_strengths,
    straight_part,
)
from .stretches import Stretches
from .support_forces import SupportForces
from .supports import Support, support_names
from .surfaces import Circles, Polylines, Surfaces
from .water import buoyancy_on_sides, pond_between
from .water_level import with_water_drawn_down, with_water_raised, with_water_under

__all__ = [
    "CHAINAGE_NOISE",
    "CONTACT_SHARE",
    "DEFAULT_GAMMA",
    "DEFAULT_SLICES",
    "FACE_WIDTH",
    "GAMMA_WATER",
    "MOST_SLICES",
    "QUANTITIES",
    "ActingSupport",
    "AnyStrength",
    "Circles",
    "CurvedStrength",
    "Elements",
    "LineLoad",
    "Polylines",
    "PowerCurve",
    "Profile",
    "Section",
    "Slices",
    "SlidingMass",
    "Stratum",
    "Strength",
    "Stretches",
    "StripLoad",
    "Support",
    "SupportForces",
    "Surfaces",
    "TensionCrack",
    "WaterLine",
    "acting_supports",
    "base_strength",
    "buoyancy_on_sides",
    "check_choice",
    "check_quantity",
    "cohesion_at",
    "cut_slices",
    "drawn_water",
    "fit_circle",
    "former_water",
    "keeping_fill",
    "place_slip",
    "pond_between",
    "prominent_vertices",
    "sheared_fill",
    "slice_surfaces",
    "stack_strengths",
    "straight_part",
    "support_names",
    "unusual_quantities",
    "water_label",
    "with_water_drawn_down",
    "with_water_raised",
    "with_water_under",
]
