"""Critical circles and polylines."""

from .circles import search_circles
from .critical import (
    CriticalSurface,
    Shape,
    check_shape,
    checked_section,
    critical_surface,
    find_critical,
)
from .found import thickness
from .limits import Limits
from .objective import FactorObjective
from .polylines import search_polylines
from .wedge_search import critical_wedges, search_wedges

__all__ = [
    "CriticalSurface",
    "FactorObjective",
    "Limits",
    "Shape",
    "check_shape",
    "checked_section",
    "critical_surface",
    "critical_wedges",
    "find_critical",
    "search_circles",
    "search_polylines",
    "search_wedges",
    "thickness",
]
