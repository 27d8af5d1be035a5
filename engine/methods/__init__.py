"""A factor of safety from slices, for a whole batch in one call."""

from .choices import Method, SideFunction
from .forces import SliceForces, slice_forces
from .solution import Solution, Status
from .solver import Solver
from .stability import Stability, analyse_mass

__all__ = [
    "Method",
    "SideFunction",
    "SliceForces",
    "Solution",
    "Solver",
    "Stability",
    "Status",
    "analyse_mass",
    "slice_forces",
]
