"""Ueta and Yamagami's trial surfaces, and their factors along the c–tan φ curve."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats
from ..methods import Method
from ..section import Surfaces, slice_surfaces
from .curve import Curve, Job, solve_jobs
from .neighbours import sag_of, translated, with_fixed_ends
from .problem import Observation, Procedure, Settings

# Where no trial on one side can stand, the steps are tried again at this share of their size.
_CLOSER = 0.25
_FLATTEST = -0.9  # β


@dataclass(frozen=True)
class Trials:
    """Trial surfaces at `steps` (β or Δh), which are positive below the observed slip."""

    procedure: Procedure
    steps: Floats
    surfaces: Surfaces
    stands: Bools
    shares: Floats
    ratios: Floats  # F over the observed slip's, shaped (trials, shares); NaN where unsolved
    drawn_closer: bool = False

    @property
    def symbol(self) -> str:
        return "Δh" if self.procedure is Procedure.TRANSLATION else "β"

    @cached_property
    def crossings(self) -> Floats:
        """The share at which each trial first has the present factor; NaN if it never has."""
        zeros = zeros_between(self.shares, self.ratios - 1)
        return zeros[np.arange(len(zeros)), np.argmax(np.isfinite(zeros), axis=1)]

    @cached_property
    def ranges(self) -> Floats:
        """The least and greatest share at which each trial has F ≥ F0; NaN if there is none."""
        above = np.where(self.ratios >= 1, self.shares, np.nan)
        left = np.hstack([above, zeros_between(self.shares, self.ratios - 1)])
        return np.column_stack([np.fmin.reduce(left, axis=1), np.fmax.reduce(left, axis=1)])

    def table(self, curve: Curve) -> Floats:
        """For each trial: its step, c and tan φ at its crossing, and the ranges that it leaves.

        The ranges are the least and greatest c, then the least and greatest tan φ.
        """
        cohesion, tan_phi = curve.at(self.ranges)
        ranges = np.hstack([np.sort(cohesion), np.sort(tan_phi)])
        return np.column_stack([self.steps, *curve.at(self.crossings), ranges])


def zeros_between(x: Floats, values: Floats) -> Floats:
    """Where `values` pass through zero in each interval of x, along the last axis; else NaN."""
    before, after = values[..., :-1], values[..., 1:]
    changes = ((before < 0) != (after < 0)) & np.isfinite(before + after)
    part = before / np.where(changes, before - after, np.nan)
    return x[:-1] + part * np.diff(x)


def try_surfaces(
    settings: Settings, observations: Sequence[Observation], curves: Sequence[Curve]
) -> list[Trials]:
    drawn = [_draw(settings, seen) for seen in observations]
    jobs = []
    for seen, curve, (_, surfaces, stands, _) in zip(observations, curves, drawn):
        # The slip is sliced again as its trials are, so that slicing cancels from the ratios.
        cut = slice_surfaces(
            seen.mass.section, surfaces.take(stands), seen.slice_count, continuous=True
        )
        jobs.append(Job.at_shares(seen, cut, curve.shares[np.isfinite(curve.cohesion)]))
    found = []
    for curve, (steps, surfaces, stands, closer), factors in zip(
        curves, drawn, solve_jobs(settings.solver, jobs)
    ):
        ratios = np.full((len(steps), len(curve.shares)), np.nan)
        ratios[np.ix_(stands, np.isfinite(curve.cohesion))] = factors / factors[0]
        trials = surfaces.take(slice(1, None))
        found.append(
            Trials(
                settings.procedure, steps[1:], trials, stands[1:], curve.shares, ratios[1:], closer
            )
        )
    return found


def _draw(settings: Settings, seen: Observation) -> tuple[Floats, Surfaces, Bools, bool]:
    """The observed slip, followed by its trials from the shallowest to the deepest.

    Bishop's trials are circles through the same ends, so Δh is then the change in their depth.
    """
    sizes = np.array(settings.steps)
    for scale in (1.0, _CLOSER):
        steps = scale * np.concatenate([[0], -sizes[::-1], sizes])
        if settings.procedure is Procedure.FIXED_ENDS:
            surfaces, stands = with_fixed_ends(seen.mass, steps, seen.thickness)
        elif settings.solver.method is Method.BISHOP:
            sag = sag_of(seen.mass.surface, seen.slices.edge_x[0]).max()
            betas = np.maximum(steps / sag, _FLATTEST)
            surfaces, stands = with_fixed_ends(seen.mass, betas, seen.thickness)
            stands &= betas > _FLATTEST
        else:
            surfaces, stands = translated(seen.mass, steps)
        stands[0] = True
        if stands[steps < 0].any() and stands[steps > 0].any():
            break
    return steps, surfaces, stands, scale < 1
