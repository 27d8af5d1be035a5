"""What a method returns for each case."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import CaseError
from ..text import tr


class Status(IntEnum):
    OK = 0
    NO_STRENGTH = 1
    NO_DRIVING_FORCE = 2
    NO_RESISTANCE = 3
    NOT_CONVERGED = 4
    NO_PHYSICAL_ROOT = 5
    NOT_A_CIRCLE = 6

    @property
    def code(self) -> str:
        """The value of the `status` field."""
        return self.name.lower()

    @property
    def message(self) -> str:
        return (
            "",
            tr(
                "The slip has no strength. Type c and φ, or fill the fields c and phi of the slip "
                "or of every stratum that it crosses."
            ),
            tr(
                "Nothing drives the mass along this slip, so it has no factor of safety. "
                "Check the shape of the slip."
            ),
            tr(
                "The slip has no resistance: its strength is zero, or pore pressure lifts the "
                "mass. Check c, φ, the unit weight and the water."
            ),
            tr(
                "The method finds no equilibrium on this slip. Flatten a steep toe, or try "
                "another method."
            ),
            tr(
                "No side forces that soil could carry balance both forces and moments on this "
                "slip. Add a tension crack, smooth sharp bends, or try another side function or "
                "method."
            ),
            tr(
                "Bishop's method needs a circle, and the vertices of this slip (five or more) do "
                "not lie on one. Draw a circle, or use Morgenstern-Price, Spencer or Janbu."
            ),
        )[self]

    def error(self) -> CaseError:
        return CaseError(self.code, self.message)


class Solution(NamedTuple):
    """One value a case. `factor` and `scale` are NaN unless the status is OK."""

    factor: Floats
    status: Ints
    scale: Floats  # λ; NaN for the methods without it, and where any λ would do
    driving: Floats  # kN/m; the resisting force is `factor` times this

    @property
    def ok(self) -> Bools:
        return np.equal(self.status, Status.OK.value)

    def restraint(self, planned_factor: float | Floats) -> Floats:
        """Force (kN/m) to add to the resistance for the planned factor; 0 where it is met."""
        return np.maximum((planned_factor - self.factor) * self.driving, 0)


def solution_of(
    factor: Floats, status: Ints, driving: Floats, scale: Floats | None = None
) -> Solution:
    """Blank the results of the cases that failed."""
    blank = np.where(status == Status.OK.value, 0.0, np.nan)
    return Solution(factor + blank, status, blank + (np.nan if scale is None else scale), driving)


def first_status(*checks: tuple[Bools, Status]) -> Ints:
    """For each case, the status of the first check that is true; OK if none is."""
    status: Ints = np.zeros(1, dtype=np.int8)
    for failed, reason in reversed(checks):
        status = np.where(failed, np.int8(reason.value), status)
    return status
