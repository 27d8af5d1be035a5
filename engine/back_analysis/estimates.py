"""One procedure applied to a batch of slips."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors import CaseError
from ..methods import Solver, Status
from ..section import Strength
from ..text import tr
from .crossings import read_trials
from .curve import Curve, Job, normal_stress, solve_jobs, strength_curves
from .determinacy import planar_slip
from .given import complete_strengths
from .neighbours import is_straight
from .optimisation import Optimum, optimise
from .problem import Answer, Observation, Procedure, Settings
from .trial_surfaces import Trials, try_surfaces


@dataclass
class Estimate:
    """An answer or the reason for none, with as many of the steps as were reached."""

    observation: Observation
    curve: Curve
    answer: Answer | None = None
    error: CaseError | None = None
    trials: Trials | None = None
    optimum: Optimum | None = None

    def settle(self, outcome: Answer | CaseError) -> None:
        self.answer, self.error = (
            (outcome, None) if isinstance(outcome, Answer) else (None, outcome)
        )


def estimate(
    settings: Settings, observations: Sequence[Observation], tick: Callable[[], None]
) -> list[Estimate]:
    """`tick` is called before each long step, and may raise to cancel."""
    tick()
    solver = settings.solver
    estimates = [
        Estimate(*pair) for pair in zip(observations, strength_curves(solver, observations))
    ]
    for each in estimates:
        if each.curve.is_empty:
            each.error = _why_unsolved(solver, each.observation)
        elif settings.procedure.uses_trials and is_straight(each.observation.mass.surface):
            each.error = planar_slip()
        elif not settings.procedure.assumes_one:
            each.error = _why_shape_says_nothing(each.observation, settings.procedure)
    open_ = [each for each in estimates if each.error is None]
    if settings.procedure.uses_trials:
        _by_trials(settings, open_)
    elif settings.procedure is Procedure.OPTIMISATION:
        for each in open_:
            _by_optimisation(solver, each, tick)
    else:
        for each, outcome in zip(open_, complete_strengths(solver, *_inputs(open_))):
            each.settle(outcome)
    return estimates


def _why_shape_says_nothing(seen: Observation, procedure: Procedure) -> CaseError | None:
    if seen.mass.is_on_bedrock:
        return CaseError(
            "not_critical",
            tr(
                "The slip runs along the bedrock, which sets its depth whatever c and φ are. Use "
                "“Fit strength”, or the procedure “Given cohesion” or “Given friction angle”."
            ),
        )
    strata = seen.mass.section.strata
    if procedure is Procedure.OPTIMISATION and not all(s.has_plain_strength for s in strata):
        return CaseError(
            "not_supported",
            tr(
                "Optimisation finds one c and one φ for each stratum, and a stratum has c_rate or "
                "a power curve. Empty those fields, or use another procedure."
            ),
        )
    return None


def _inputs(estimates: Sequence[Estimate]) -> tuple[list[Observation], list[Curve]]:
    return [each.observation for each in estimates], [each.curve for each in estimates]


def _by_trials(settings: Settings, estimates: Sequence[Estimate]) -> None:
    read, jobs = [], []
    for each, trials in zip(estimates, try_surfaces(settings, *_inputs(estimates))):
        seen, each.trials = each.observation, trials
        try:
            reading = read_trials(trials, each.curve, seen.thickness)
        except CaseError as error:
            each.error = error
        else:
            read.append((each, reading))
            jobs.append(Job.at_shares(seen, seen.slices, np.array([reading.share])))
    for (each, reading), job, factor in zip(read, jobs, solve_jobs(settings.solver, jobs)):
        scale = each.observation.present_factor / factor[0, 0]
        answer = Answer.uniform(scale * job.cohesion[0], scale * job.tan_phi[0])
        if np.isfinite(scale):
            each.answer = replace(
                answer, doubts=reading.doubts, notes=reading.notes, drifts=(reading.drift,)
            )
        else:
            each.error = Status.NO_PHYSICAL_ROOT.error()


def _by_optimisation(solver: Solver, each: Estimate, tick: Callable[[], None]) -> None:
    try:
        each.optimum = optimise(each.observation, solver, each.curve, tick)
    except CaseError as error:
        each.error = error
    else:
        each.settle(each.optimum.outcome)


def _why_unsolved(solver: Solver, seen: Observation) -> CaseError:
    strength = Strength(normal_stress(seen.slices) / 2, 0.5)
    status = Status(solver.solve(seen.slices, strength, seen.kh).status[0])
    supports = seen.slices.supports
    if status is Status.NO_DRIVING_FORCE and supports and supports.force.any():
        return CaseError(
            status.code,
            tr(
                "The supports alone give more than F0, so the slip would need no strength. Leave "
                "out those that were not there when it moved."
            ),
        )
    return (status or Status.NO_PHYSICAL_ROOT).error()
