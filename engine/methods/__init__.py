"""A factor of safety from slices, for a whole batch in one call."""

from .choices import Method, SideFunction
from .fellenius import Conventions, base_terms
from .loading import Loading
from .solution import Solution, Status, first_status
from .solver import Solver
from .stability import Problem, Stability, analyse_mass, analyse_masses, verdict_on

__all__ = [
    "Conventions",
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
    "base_terms",
    "first_status",
    "verdict_on",
]
