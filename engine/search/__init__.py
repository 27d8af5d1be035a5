"""Critical circles and polylines."""

from .circles import search_circles
from .found import Found
from .limits import Limits
from .objective import FactorObjective, Objective
from .polylines import search_polylines
from .wedge_search import search_wedges

__all__ = [
    "FactorObjective",
    "Found",
    "Limits",
    "Objective",
    "search_circles",
    "search_polylines",
    "search_wedges",
]
