"""The wedge method of Enoki, Yagi and Yatabe: F between its bounds over the side forces."""

from .bases import gather_wedges
from .bounds import MOST_OPTIMISED_SLICES, WedgeBounds, check_strengths, wedge_bounds
from .equilibrium import Bound, solve
from .inclinations import DRIFTED_MARGIN, LEAST_MARGIN, optimised_interfaces
from .interfaces import Medium, vertical_interfaces

__all__ = [
    "DRIFTED_MARGIN",
    "LEAST_MARGIN",
    "MOST_OPTIMISED_SLICES",
    "Bound",
    "Medium",
    "WedgeBounds",
    "check_strengths",
    "gather_wedges",
    "optimised_interfaces",
    "solve",
    "vertical_interfaces",
    "wedge_bounds",
]
