"""Ground distance, DEM sampling, and surfaces estimated from boreholes and outlines."""

from .alignment import Alignment
from .boreholes import (
    Borehole,
    BoreholeLines,
    Stick,
    borehole_warnings,
    lines_through,
    project_boreholes,
    slip_through,
    water_through,
)
from .crs import LON_LAT, ground_distance, local_unit, metres_per_unit, osr_reference, transform
from .ground import MOST_VERTICES, corrected, correction, ground_warnings, sample_ground
from .landslide import MARGIN_STATIONS, STEPS, Grounds, outline_rings, sample_grounds, with_margins
from .landslide_outlines import first_vertex, read_outline
from .landslide_slip import DepthRule, SlipShape, slices_between, slip_thickness
from .landslide_status import Fault, Note
from .raster import ElevationUnit, Raster
from .raster_files import CONTENT_TAG, open_raster_file

__all__ = [
    "CONTENT_TAG",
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
    "borehole_warnings",
    "corrected",
    "correction",
    "first_vertex",
    "ground_distance",
    "ground_warnings",
    "lines_through",
    "local_unit",
    "metres_per_unit",
    "open_raster_file",
    "osr_reference",
    "outline_rings",
    "project_boreholes",
    "read_outline",
    "sample_ground",
    "sample_grounds",
    "slices_between",
    "slip_thickness",
    "slip_through",
    "transform",
    "water_through",
    "with_margins",
]
