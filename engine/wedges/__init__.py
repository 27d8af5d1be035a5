"""The wedge method of Enoki, Yagi and Yatabe: F between its bounds over the side forces."""

from .bounds import MOST_OPTIMISED_SLICES, WedgeBounds, wedge_bounds
from .equilibrium import Bound
from .search import search_wedges

__all__ = ["MOST_OPTIMISED_SLICES", "Bound", "WedgeBounds", "search_wedges", "wedge_bounds"]
