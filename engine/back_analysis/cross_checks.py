"""Second opinions on an answer."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ..errors import CaseError
from ..methods import Solver
from ..section import Polylines, slice_surfaces
from ..text import tr
from .curve import Job, solve_jobs
from .estimates import Estimate, estimate
from .neighbours import reshaped
from .problem import Settings

# A reshaped slip whose F is lower by this share shows that the slip is far from critical.
_NOT_CRITICAL = 0.03
# The two kinds of trial surface disagree if c differs by this share, or φ by this angle.
_OTHER_C, _OTHER_PHI = 0.1, 1.0
_IRRECONCILABLE_PHI = 5.0


def compare_with_fixed_ends(
    settings: Settings, estimates: Sequence[Estimate], tick: Callable[[], None]
) -> None:
    """A toe in a corner of the ground can bias moved slips, and yet leave the crossings smooth."""
    moved = [each for each in estimates if each.answer is not None]
    fixed = estimate(Settings(settings.solver), [each.observation for each in moved], tick)
    for each, other in zip(moved, fixed):
        if each.answer is None or other.answer is None:
            continue
        c, phi = other.answer.cohesions[0], other.answer.phis[0]
        c_gap, phi_gap = abs(each.answer.cohesions[0] - c), abs(each.answer.phis[0] - phi)
        text = tr("Trial surfaces with fixed ends give c = {c:.1f} kPa and φ = {phi:.1f}°.")
        differs = c_gap > _OTHER_C * c or phi_gap > _OTHER_PHI
        if phi_gap > _IRRECONCILABLE_PHI or (differs and each.answer.doubts):
            failed = tr(
                "Parallel translation failed, as happens on uneven ground. Use fixed end points."
            )
            each.settle(CaseError("not_smooth", f"{failed} {text.format(c=c, phi=phi)}"))
        elif differs:
            each.answer = replace(each.answer, doubts=(text.format(c=c, phi=phi),))


def measure_drifts(solver: Solver, estimates: Sequence[Estimate], tick: Callable[[], None]) -> None:
    """A fit infers the effect of an error in depth from its vertices; trial surfaces measure it.

    Where both strengths of one soil were fitted, the greater of the two stands.
    """
    fitted = [
        (each, each.answer)
        for each in estimates
        if each.answer is not None and len(each.answer.drifts) == 1 and all(each.answer.drifts[0])
    ]
    trials = estimate(Settings(solver), [each.observation for each, _ in fitted], tick)
    for (each, answer), trial in zip(fitted, trials):
        if trial.answer is not None:
            c, phi = np.fmax(answer.drifts[0], trial.answer.drifts[0])
            each.answer = replace(answer, drifts=((float(c), float(phi)),))


def check_shapes(solver: Solver, estimates: Sequence[Estimate]) -> None:
    """Trial surfaces test the depth of a slip alone. This tests the shape of a polyline."""
    tested, jobs = [], []
    for each in estimates:
        seen, answer = each.observation, each.answer
        if answer is None or not isinstance(seen.mass.surface, Polylines):
            continue
        surfaces, stands = reshaped(seen.mass, seen.mass.surface, seen.thickness)
        if stands.any():
            cut = slice_surfaces(seen.mass.section, surfaces.take(stands), seen.slice_count)
            tested.append((each, answer))
            jobs.append(
                Job(cut, np.array(answer.cohesions), np.tan(np.radians(answer.phis)), seen.kh)
            )
    for (each, answer), factors in zip(tested, solve_jobs(replace(solver, thorough=False), jobs)):
        drop = 1 - np.fmin.reduce(factors[:, 0]) / each.observation.present_factor
        if drop > _NOT_CRITICAL:
            doubt = tr(
                "With them a surface of another shape between the same ends has an F that is "
                "{drop:.0%} lower, so the slip is not quite the critical one."
            ).format(drop=drop)
            each.answer = replace(answer, doubts=(doubt, *answer.doubts))
