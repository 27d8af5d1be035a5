"""The wedge method of Enoki, Yagi and Yatabe: F between its bounds over the side forces."""

from .bounds import MOST_OPTIMISED_SLICES, WedgeBounds, wedge_bounds
from .equilibrium import Bound

__all__ = ["MOST_OPTIMISED_SLICES", "Bound", "WedgeBounds", "wedge_bounds"]
