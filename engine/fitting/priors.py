"""What is known of the strength beside the observations: tests, and the slip's own shape."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..back_analysis import Settings, sag_of, strength_curves, try_surfaces
from ..errors import CaseError
from ..section import check_quantity
from ..text import tr
from .evidence import FactorMap

_LEAST_SD = (1.0, 1.0)  # kPa and degrees: a few tests that agree prove no more than this
_ONE_TEST_SD = (5.0, 3.0)
_EXACT = 1e-3


class LabTest(NamedTuple):
    name: str
    cohesion: float
    phi: float


class Normal(NamedTuple):
    mean: float
    sd: float

    def misses(self, values: Floats) -> Floats:
        """In standard deviations."""
        return (values - self.mean) / max(self.sd, _EXACT)


@dataclass(frozen=True)
class Prior:
    """Normal in c (kPa) and in φ (degrees); None is flat."""

    cohesion: Normal | None = None
    phi: Normal | None = None

    def __post_init__(self) -> None:
        for name, given in (("c", self.cohesion), ("phi", self.phi)):
            for value in given or ():
                check_quantity(name, value)

    def with_tests(self, tests: Sequence[LabTest]) -> Prior:
        """Their mean and their scatter, for whichever of c and φ has no prior yet."""
        if not tests:
            return self
        table = np.array([test[1:] for test in tests])
        sd = (
            np.maximum(table.std(axis=0, ddof=1), _LEAST_SD)
            if tests[1:]
            else np.array(_ONE_TEST_SD)
        )
        cohesion, phi = map(Normal, table.mean(axis=0).tolist(), sd.tolist())
        return Prior(self.cohesion or cohesion, self.phi or phi)


class Shape(NamedTuple):
    """How much deeper than the slip the critical surface between its ends lies, by share.

    In standard deviations of the slip's depth.
    """

    shares: Floats
    offsets: Floats

    @classmethod
    def of(cls, factors: FactorMap, depth_sd: float) -> Shape:
        """Raises `CaseError` if the slip has no neighbours to compare it with."""
        seen, settings = factors.evidence.as_observation(), Settings(factors.solver)
        (curve,) = strength_curves(factors.solver, [seen])
        sag = float(sag_of(seen.mass.surface, seen.slices.edge_x[0]).max())
        shares, offsets = [], []
        for trials in [] if curve.is_empty or sag <= 0 else try_surfaces(settings, [seen], [curve]):
            for cohesion, tan_phi, ratios in zip(curve.cohesion, curve.tan_phi, trials.ratios.T):
                steps = trials.steps[(known := np.isfinite(ratios))]
                if len(steps) >= 2:
                    bend, slope = np.polyfit(
                        steps, (ratios[known] - 1) / steps, 1, w=1 / np.abs(steps)
                    )
                    lowest = -slope / (2 * bend) if bend > 0 else -np.copysign(1, slope)
                    shares.append(cohesion / (cohesion + factors.stress * tan_phi))
                    offsets.append(np.clip(lowest, -1, 1) * sag / depth_sd)
        if len(shares) < 3:
            raise CaseError("no_trials", tr("It has no neighbouring surfaces to be compared with."))
        return cls(np.array(shares), np.array(offsets))

    def misses(self, shares: Floats) -> Floats:
        return np.interp(shares, self.shares, self.offsets)
