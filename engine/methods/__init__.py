"""A factor of safety from slices, for a whole batch in one call."""

from .choices import Method, SideFunction
from .fellenius import effective_normal
from .loading import Loading
from .solution import Solution, Status, first_status
from .solver import Solver
from .stability import Problem, Stability, analyse_mass, analyse_masses

__all__ = [
    "Loading",
    "Method",
    "Problem",
    "SideFunction",
    "Solution",
    "Solver",
    "Stability",
    "Status",
    "analyse_mass",
    "analyse_masses",
    "effective_normal",
    "first_status",
]
