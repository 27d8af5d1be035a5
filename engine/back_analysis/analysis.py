"""The whole back analysis of a batch: the answers, their checks, and how far to trust them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Bools, Floats
from ..errors import CaseError
from ..methods import Solver, Stability, analyse_mass
from ..section import Polylines, Stratum, base_strength, slice_surfaces
from ..section.quantities import unusual_quantities
from ..text import tr
from .estimates import Estimate, estimate
from .given import RULE_LIMITS, complete_strengths, rule_cohesion
from .neighbours import reshaped
from .problem import Answer, Observation, Procedure, Settings
from .sensitivity import Shifts, Variation, vary
from .unknowns import Unknowns

# A reshaped slip whose F is lower by this share shows that the slip is far from critical.
_NOT_CRITICAL = 0.03
# The two kinds of trial surface disagree if c differs by this share, or φ by this angle.
_OTHER_C, _OTHER_PHI = 0.1, 1.0
_IRRECONCILABLE_PHI = 5.0
_VERY_LOOSE = 3.0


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
        very_loose = self.answer.looseness > _VERY_LOOSE and not self.answer.is_confirmed
        if self.answer.doubts or very_loose:
            return "poor"
        return "sensitive" if self.answer.looseness > 1 else "clear"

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
        """Which c and which φ of the strata the analysis replaces; shaped (2, strata)."""
        seen = self.observation
        if self.settings.procedure is Procedure.OPTIMISATION:
            return np.isnan(Unknowns.of(seen).known).reshape(2, -1)
        crossed = seen.slices.stratum[seen.slices.base_length > 0]
        return np.tile(np.isin(range(len(seen.mass.section.strata)), crossed), (2, 1))

    @property
    def warnings(self) -> list[str]:
        seen, answer, warnings = self.observation, self.answer, []
        if answer is not None:
            headline = [tr("The strengths are poorly determined.")] * (self.quality == "poor")
            if doubts := [*headline, *answer.doubts, *_drift_warning(answer)]:
                warnings.append(" ".join(doubts))
            warnings += answer.notes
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
        others = seen.mass.warnings if self.check is None else self.check.warnings
        return [*warnings, *unusual_quantities(f0=seen.present_factor), *others]


def analyse(
    settings: Settings,
    observations: Sequence[Observation],
    shifts: Shifts | None = None,
    tick: Callable[[], None] = lambda: None,
) -> list[Analysis]:
    """Back-analyse slips of any sections together. `tick` is called often, and may raise."""
    analyses = [Analysis(settings, each) for each in estimate(settings, observations, tick)]
    if settings.procedure is Procedure.TRANSLATION:
        _compare_with_fixed_ends(settings, [each.estimate for each in analyses], tick)
    for analysis in analyses:
        _check(analysis)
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
    table = np.broadcast_to([answer.cohesions, answer.phis], (2, len(strata)))
    cohesions, phis = ([None if np.isnan(v) else v for v in row.tolist()] for row in table)
    return [replace(s, cohesion=c, phi=phi) for s, c, phi in zip(strata, cohesions, phis)]


def _drift_warning(answer: Answer) -> list[str]:
    if answer.looseness <= 1:
        return []
    c, phi = np.max(answer.drifts, axis=0)
    text = tr(
        "An error of 1% in the depth of the slip changes c by {c:.1f} kPa and φ by {phi:.1f}°."
    )
    return [text.format(c=c, phi=phi)]


def solved_with(seen: Observation, solver: Solver, answer: Answer) -> Stability:
    """The slip solved with an answer, as “Safety factor” will solve it. Raises `CaseError`."""
    section = replace(seen.mass.section, strata=strata_with(seen.mass.section.strata, answer))
    mass = replace(seen.mass, section=section)
    return analyse_mass(mass, solver, kh=seen.kh, slices=seen.slice_count)


def _check(analysis: Analysis) -> None:
    seen, answer, settings = analysis.observation, analysis.answer, analysis.settings
    if answer is None:
        return
    try:
        analysis.check = solved_with(seen, settings.solver, answer)
    except CaseError as error:
        analysis.estimate.settle(error)
        return
    if settings.procedure.uses_trials and isinstance(slip := seen.mass.surface, Polylines):
        drop = _drop_by_reshaping(analysis.check, slip, seen)
        if drop > _NOT_CRITICAL:
            doubt = tr(
                "With them a surface of another shape between the same ends has an F that is "
                "{drop:.0%} lower, so the slip is not quite the critical one."
            ).format(drop=drop)
            analysis.estimate.answer = replace(answer, doubts=(doubt, *answer.doubts))


def _compare_with_fixed_ends(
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
        text = tr("Fixed end points, which are surer, give c = {c:.1f} kPa and φ = {phi:.1f}°.")
        if phi_gap > _IRRECONCILABLE_PHI:
            failed = tr("Parallel translation failed, as happens on uneven ground.")
            each.settle(CaseError("not_smooth", f"{failed} {text.format(c=c, phi=phi)}"))
        elif c_gap > _OTHER_C * c or phi_gap > _OTHER_PHI:
            doubts = (text.format(c=c, phi=phi), *each.answer.doubts)
            each.answer = replace(each.answer, doubts=doubts)


def _drop_by_reshaping(check: Stability, slip: Polylines, seen: Observation) -> float:
    """Trial surfaces test the depth of a slip alone. This tests its shape."""
    surfaces, stands = reshaped(seen.mass, slip, seen.thickness)
    if not stands.any():
        return 0.0
    section = check.mass.section
    cut = slice_surfaces(section, surfaces.take(stands), seen.slice_count)
    solution = replace(check.solver, thorough=False).solve(
        cut, base_strength(section, cut), seen.kh
    )
    return float(1 - np.fmin.reduce(solution.factor) / check.factor)


def _with_fixed_assumption(analysis: Analysis) -> Estimate:
    """The thickness rule's c stays what it is while the slip is moved."""
    seen = analysis.observation
    if not analysis.settings.procedure.assumes_one or (seen.cohesion, seen.phi) != (None, None):
        return analysis.estimate
    assumed = replace(seen, cohesion=rule_cohesion(seen.thickness))
    return replace(analysis.estimate, observation=assumed)
