"""Ground distance, DEM sampling, and surfaces estimated from boreholes and outlines."""

from .alignment import Alignment
from .boreholes import Borehole
from .boreholes import BoreholeLines
from .landslide_slip import DepthRule
from .raster_units import ElevationUnit
from .landslide_status import Fault
from .landslide import Grounds
from .crs import LON_LAT
from .landslide import MARGIN_STATIONS
from .ground import MOST_VERTICES
from .landslide_status import Note
from .raster import Raster
from .landslide import STEPS
from .landslide_slip import SlipShape
from .boreholes import Stick
from .boreholes import borehole_warnings
from .ground import corrected
from .ground import correction
from .landslide_outlines import first_vertex
from .crs import ground_distance
from .ground import ground_warnings
from .boreholes import lines_through
from .crs import local_unit
from .crs import metres_per_unit
from .landslide import outline_rings
from .boreholes import project_boreholes
from .raster_kinds import raster_advice
from .landslide_outlines import read_outline
from .ground import sample_ground
from .landslide import sample_grounds
from .landslide_slip import slices_between
from .landslide_slip import slip_thickness
from .boreholes import slip_through
from .crs import transform
from .boreholes import water_through
from .landslide import with_margins

__all__ = ["Alignment","Borehole","BoreholeLines","DepthRule","ElevationUnit","Fault","Grounds","LON_LAT","MARGIN_STATIONS","MOST_VERTICES","Note","Raster","STEPS","SlipShape","Stick","borehole_warnings","corrected","correction","first_vertex","ground_distance","ground_warnings","lines_through","local_unit","metres_per_unit","outline_rings","project_boreholes","raster_advice","read_outline","sample_ground","sample_grounds","slices_between","slip_thickness","slip_through","transform","water_through","with_margins",]
