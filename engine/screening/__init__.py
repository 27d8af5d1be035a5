"""An inventory of landslides, worked through in chunks."""

from .frames import screen_landslides
from .inventory import Inventory
from .plan import DEPTH_SPREAD, MIN_CELLS, WATER_SPREAD, DemFile, Plan, SectionPlan
from .results import HazardClass, Results, Screening, class_field, stale_fields
from .sections import SectionLines, check_constant, draw_chunk
from .shades import LABELLED_RANKS, NO_RESULT_COLOUR, Shade, shades_of
from .whole import draw_inventory, screen_inventory

__all__ = [
    "DEPTH_SPREAD",
    "LABELLED_RANKS",
    "MIN_CELLS",
    "NO_RESULT_COLOUR",
    "WATER_SPREAD",
    "DemFile",
    "HazardClass",
    "Inventory",
    "Plan",
    "Results",
    "Screening",
    "SectionLines",
    "SectionPlan",
    "Shade",
    "check_constant",
    "class_field",
    "draw_chunk",
    "draw_inventory",
    "screen_inventory",
    "screen_landslides",
    "shades_of",
    "stale_fields",
]
