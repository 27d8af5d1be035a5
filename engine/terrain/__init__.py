"""Ground distance, DEM sampling, and surfaces estimated from boreholes and outlines."""

from .alignment import Alignment
from .boreholes import (
    Borehole,
    BoreholeLines,
    Stick,
    collar_warnings,
    lines_through,
    project_boreholes,
    slip_through,
    water_through,
)
from .crs import LON_LAT, ground_distance, local_unit, transform
from .ground import MOST_VERTICES, sample_ground
from .landslide import MARGIN_STATIONS, STEPS, Grounds, sample_grounds, with_margins
from .landslide_outlines import first_vertex
from .landslide_slip import DepthRule, SlipShape, slices_between, slip_thickness
from .landslide_status import Fault, Note
from .raster import ElevationUnit, Raster

__all__ = [
    "LON_LAT",
    "MARGIN_STATIONS",
    "MOST_VERTICES",
    "STEPS",
    "Alignment",
    "Borehole",
    "BoreholeLines",
    "DepthRule",
    "ElevationUnit",
    "Fault",
    "Grounds",
    "Note",
    "Raster",
    "SlipShape",
    "Stick",
    "collar_warnings",
    "first_vertex",
    "ground_distance",
    "lines_through",
    "local_unit",
    "project_boreholes",
    "sample_ground",
    "sample_grounds",
    "slices_between",
    "slip_thickness",
    "slip_through",
    "transform",
    "water_through",
    "with_margins",
]
