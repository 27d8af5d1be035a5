"""The whole back analysis of a batch: the answers, their checks, and how far to trust them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from ..arrays import Bools, Floats, chunks
from ..errors import CaseError
from ..methods import Problem, Solver, Stability, analyse_masses
from ..progress import Progress, unwatched
from ..section import SlidingMass, Stratum, unusual_quantities
from ..text import tr
from .cross_checks import check_shapes, compare_with_fixed_ends, measure_drifts
from .estimates import Estimate, estimate
from .given import RULE_LIMITS, complete_strengths, rule_cohesion
from .problem import Answer, Observation, Procedure, Settings
from .sensitivity import Shifts, Variation, vary
from .unknowns import Unknowns

# Drifts that make an answer sensitive, and poor: of c as a share and in kPa, and of φ in degrees.
_LOOSE, _VERY_LOOSE = (0.05, 0.2, 0.5), (0.15, 3.0, 1.5)
_STEEPEST_SOIL = 50.0  # degrees
_SLICES_AT_ONCE = 800  # between the slips that are solved together


@dataclass
class Analysis:
    """One slip's estimate. `check` is the slip solved again with the answer, if it has one."""

    settings: Settings
    estimate: Estimate
    check: Stability | None = None
    conventional: Answer | CaseError | None = None
    variations: Sequence[Variation] = field(default_factory=list)

    @property
    def answer(self) -> Answer | None:
        return self.estimate.answer

    @property
    def observation(self) -> Observation:
        return self.estimate.observation

    @property
    def quality(self) -> str | None:
        """A stable code: clear, sensitive, poor, or assumed where the shape played no part."""
        if self.answer is None:
            return None
        optimum = self.estimate.optimum
        if self.settings.procedure.assumes_one or (optimum and optimum.critical is None):
            return "assumed"
        very_loose = self.answer.drifts_beyond(*_VERY_LOOSE) and not self.answer.is_confirmed
        if self.answer.doubts or very_loose:
            return "poor"
        return "sensitive" if self.answer.drifts_beyond(*_LOOSE) else "clear"

    @property
    def ranges(self) -> Floats | None:
        """The least and greatest c, then φ, over the variations; shaped (4, pairs of strengths)."""
        others = [each.answer for each in self.variations if each.answer is not None]
        if self.answer is None or not others:
            return None
        table = np.array([(each.cohesions, each.phis) for each in [self.answer, *others]])
        (c_low, phi_low), (c_high, phi_high) = np.fmin.reduce(table), np.fmax.reduce(table)
        known = 0 * table[0, 0] + 0 * table[0, 1]
        return np.array([c_low, c_high, phi_low, phi_high]) + known

    @property
    def sought(self) -> Bools:
        """Which c and which φ of the strata the analysis replaces; shaped (2, soils)."""
        seen = self.observation
        if self.settings.procedure is Procedure.OPTIMISATION:
            return np.isnan(Unknowns.of(seen).known).reshape(2, -1)
        crossed = seen.slices.stratum[seen.slices.base_length > 0]
        return np.tile(np.isin(range(seen.mass.section.soils), crossed), (2, 1))

    @property
    def warnings(self) -> list[str]:
        seen, answer, warnings = self.observation, self.answer, []
        if answer is not None:
            headline = [tr("The strengths are poorly determined.")] * (self.quality == "poor")
            if doubts := [*headline, *answer.doubts, *_drift_warning(answer)]:
                warnings.append(" ".join(doubts))
            warnings += answer.notes
            if np.nanmax(answer.phis) > _STEEPEST_SOIL:
                text = tr("φ above {limit:g}° is more than soil has. Check the water, kh and F0.")
                warnings.append(text.format(limit=_STEEPEST_SOIL))
            if lost := [each.label for each in self.variations if each.answer is None]:
                warnings.append(
                    tr(
                        "These variations have no answer, so the true range of c and φ is wider "
                        "than the one given: {names}."
                    ).format(names=", ".join(lost))
                )
        if self.settings.procedure.assumes_one and seen.cohesion is None and seen.phi is None:
            warnings.append(
                tr(
                    "No cohesion was given, so c is the thickness of the mass in metres, kept "
                    "between {low:g} and {high:g} kPa."
                ).format(low=RULE_LIMITS[0], high=RULE_LIMITS[1])
            )
        curve = self.estimate.curve
        if not curve.is_empty and np.isnan(curve.cohesion).any():
            warnings.append(
                tr(
                    "The c–tan φ curve is incomplete: the method has no solution on part of it. "
                    "c_max or phi_max is empty if that end is missing."
                )
            )
        warnings += unusual_quantities(
            f0=seen.present_factor, kh=seen.kh, c=seen.cohesion, phi=seen.phi
        )
        if self.check is None:
            return [*warnings, *seen.mass.warnings]
        # The check would question the units of strengths that were found, not typed.
        return [*warnings, *replace(self.check, input_warnings=()).warnings]


def analyse(
    settings: Settings,
    observations: Sequence[Observation],
    shifts: Shifts | None = None,
    progress: Progress = unwatched,
) -> list[Analysis]:
    """Back-analyse slips of any sections, cut into one count of slices, in batches."""
    if not observations:
        return []
    alone = settings.procedure is Procedure.OPTIMISATION
    width = _SLICES_AT_ONCE if alone else observations[0].slice_count
    analyses = []
    for some in chunks(len(observations), width, _SLICES_AT_ONCE):
        tick = partial(progress, some.start / len(observations))
        analyses += _analyse_batch(settings, observations[some], shifts, tick)
    return analyses


def _analyse_batch(
    settings: Settings,
    observations: Sequence[Observation],
    shifts: Shifts | None,
    tick: Callable[[], None],
) -> list[Analysis]:
    analyses = [Analysis(settings, each) for each in estimate(settings, observations, tick)]
    if settings.procedure is Procedure.TRANSLATION:
        compare_with_fixed_ends(settings, [each.estimate for each in analyses], tick)
    if settings.procedure is Procedure.OPTIMISATION:
        measure_drifts(settings.solver, [each.estimate for each in analyses], tick)
    _check(settings.solver, analyses)
    if settings.procedure.uses_trials:
        check_shapes(settings.solver, [each.estimate for each in analyses])
    curved = [each for each in analyses if not each.estimate.curve.is_empty]
    if not settings.procedure.assumes_one:
        curves = [each.estimate.curve for each in curved]
        outcomes = complete_strengths(
            settings.solver, [each.observation for each in curved], curves
        )
        for analysis, outcome in zip(curved, outcomes):
            analysis.conventional = outcome
    if shifts is not None:
        answered = [each for each in analyses if each.answer is not None]
        bases = [_with_fixed_assumption(each) for each in answered]
        for analysis, variations in zip(answered, vary(settings, bases, shifts, tick)):
            analysis.variations = variations
    return analyses


def strata_with(strata: Sequence[Stratum], answer: Answer) -> list[Stratum]:
    """The strata with the strengths found: their own, or the one pair of the whole slip."""
    soils = [stratum for stratum in strata if not stratum.bedrock]
    table = np.broadcast_to([answer.cohesions, answer.phis], (2, len(soils)))
    cohesions, phis = ([None if np.isnan(v) else v for v in row.tolist()] for row in table)
    found = [
        replace(stratum, cohesion=c, phi=phi, c_rate=0.0, power=None)
        for stratum, c, phi in zip(soils, cohesions, phis)
    ]
    return [*found, *strata[len(soils) :]]


def _drift_warning(answer: Answer) -> list[str]:
    if not answer.drifts_beyond(*_LOOSE):
        return []
    c, phi = np.max(answer.drifts, axis=0)
    text = tr(
        "An error of 1% in the depth of the slip changes c by {c:.1f} kPa and φ by {phi:.1f}°."
    )
    return [text.format(c=c, phi=phi)]


def with_answer(seen: Observation, answer: Answer) -> SlidingMass:
    """The mass with the answer in its strata. Raises `CaseError` for an impossible strength."""
    mass = seen.mass.with_supports_held(None)
    strata = strata_with(mass.section.strata, answer)
    return replace(mass, section=replace(mass.section, strata=strata))


def _check(solver: Solver, analyses: Sequence[Analysis]) -> None:
    """Solve each slip with its answer, as “Safety factor” will."""
    posed = []
    for each in analyses:
        if each.answer is not None:
            try:
                mass = with_answer(each.observation, each.answer)
            except CaseError as error:
                each.estimate.settle(error)
            else:
                posed.append((each, Problem(mass, kh=each.observation.kh)))
    if not posed:
        return
    count = posed[0][0].observation.slice_count
    for (each, _), found in zip(posed, analyse_masses([p for _, p in posed], solver, count)):
        if isinstance(found, CaseError):
            each.estimate.settle(found)
        else:
            each.check = found


def _with_fixed_assumption(analysis: Analysis) -> Estimate:
    """The thickness rule's c stays what it is while the slip is moved."""
    seen = analysis.observation
    if not analysis.settings.procedure.assumes_one or (seen.cohesion, seen.phi) != (None, None):
        return analysis.estimate
    assumed = replace(seen, cohesion=rule_cohesion(seen.thickness))
    return replace(analysis.estimate, observation=assumed)
