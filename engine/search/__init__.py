"""Critical circles and polylines."""

from .circles import search_circles
from .found import Found
from .limits import Limits
from .objective import FactorObjective, Objective
from .polylines import search_polylines

__all__ = ["FactorObjective", "Found", "Limits", "Objective", "search_circles", "search_polylines"]
