"""A factor of safety from slices, for a whole batch in one call."""

from .choices import Method, SideFunction
from .forces import SliceForces, slice_forces
from .solution import Solution, Status
from .solver import Solver
from .stability import Problem, Stability, analyse_mass, analyse_masses

__all__ = [
    "Method",
    "Problem",
    "SideFunction",
    "SliceForces",
    "Solution",
    "Solver",
    "Stability",
    "Status",
    "analyse_mass",
    "analyse_masses",
    "slice_forces",
]
