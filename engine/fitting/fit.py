"""The most probable strength of a slide, its range, and what the evidence says of it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..arrays import Floats
from ..back_analysis import rule_cohesion
from ..errors import CaseError, blaming
from ..methods import Solver
from ..search import thickness
from ..study import WIDTH, StrengthRange
from ..text import tr
from .evidence import Evidence, FactorMap, Pair
from .posterior import Grid, Term, best_share, integrate, log_density, ridge
from .priors import Prior, Shape

PLAUSIBLE = (0.5, 1.5)  # times the thickness rule's c
_LEVEL = 0.05  # of log density: strengths that differ by less are equally probable
_LOOSE = 0.75  # of the range that one observation alone leaves
_DECISIVE = 1.15  # times as wide a range without it
_ODD, _IMPOSSIBLE = 0.01, 1e-6  # chances of so bad a fit
_SHAPE_MISS = 3.0  # standard deviations


@dataclass(frozen=True)
class FitSettings:
    """With `depth_sd` (m), the shape of each slip counts too. `plausible` is a range of c in
    kPa.
    """

    solver: Solver
    prior: Prior = field(default_factory=Prior)
    depth_sd: float | None = None
    plausible: tuple[float | None, float | None] = (None, None)


@dataclass(frozen=True)
class Fit:
    """`cohesion` (kPa) and `phi` (degrees) are NaN, with an `error`, where none can be given.

    `quality` is "found"; "loose", where the evidence hardly narrows the curve; "assumed", where
    the pair is a choice among equally probable ones; or "conflict".
    """

    maps: Sequence[FactorMap]
    grid: Grid
    cohesion: float
    phi: float
    range: StrengthRange
    quality: str
    warnings: Sequence[str]
    error: CaseError | None = None

    @property
    def main(self) -> FactorMap | None:
        """The first observation that has a factor, and so a curve."""
        return next((each for each in self.maps if not each.evidence.is_least), None)

    @property
    def values(self) -> dict[str, Any]:
        """Under the names of the toolbox's fields."""
        return {"c": self.cohesion, "phi": self.phi, **vars(self.range), "quality": self.quality}


def fit(evidence: Sequence[Evidence], settings: FitSettings) -> Fit:
    """Raises `CaseError` if an observation cannot be solved, or nothing bounds the strength."""
    stress = float(np.mean([each.stress for each in evidence]))
    maps = []
    for each in evidence:
        with blaming(each.name):
            maps.append(FactorMap(each, settings.solver, stress))
    exact = [each for each in maps if not each.evidence.is_least]
    notes: list[str] = []
    terms = [*map(Term.of_factor, maps), *_other_terms(exact, settings, stress, notes)]
    if not exact and None in (settings.prior.cohesion, settings.prior.phi):
        text = tr(
            "A least factor sets no upper limit on the strength. Give one case an f0, or give "
            "tests."
        )
        raise CaseError("undetermined", text)
    grid = integrate(terms, stress)
    (c_low, c_high), (least, most) = grid.points(grid.cohesion), grid.points(grid.tan_phi)
    limits = StrengthRange(c_low, c_high, _angle(least), _angle(most), grid.correlation)

    def height(shares: Floats) -> Floats:
        # One observation is met exactly, and the rest of the evidence chooses along its curve.
        if len(exact) == 1:
            return log_density(terms, shares)(exact[0].sizes(shares)[:, None])[:, 0]
        return ridge(terms, shares)[1]

    def pair_at(share: float) -> Pair:
        if len(exact) == 1:
            return exact[0].at_share(share)
        cohesion, tan_phi = maps[0].pair(np.array([share]), ridge(terms, np.array([share]))[0])
        return float(cohesion[0]), float(tan_phi[0])

    def result(pair: Pair, quality: str, *said: str, within: StrengthRange = limits) -> Fit:
        return Fit(maps, grid, pair[0], _angle(pair[1]), within, quality, [*said, *notes])

    def refused(status: str, text: str) -> Fit:
        return Fit(maps, grid, math.nan, math.nan, limits, "", notes, CaseError(status, text))

    step = grid.shares[1] - grid.shares[0]
    share = best_share(height, grid.shares[0] - step, grid.shares[-1] + step)
    chance, conflict = _conflict(terms, share)
    if chance < _IMPOSSIBLE and len(exact) > 1:
        return refused("contradictory", conflict)
    heights = height(grid.shares)
    level = grid.shares[heights > heights.max() - _LEVEL]
    if exact and np.ptp(level) > 0.97:
        try:
            pair, how, plausible = _by_rule(exact[0], settings)
            return result(pair, "assumed", f"{_nothing_narrows()} {how}", within=plausible)
        except CaseError as error:
            return refused("undetermined", f"{_nothing_narrows()} {error.message}")
    if chance < _ODD:
        return result(pair_at(share), "conflict", conflict)
    deciding = _deciding(terms, stress, limits, exact)
    if len(exact) == 1 and all(
        term.is_least for term in terms if term is not terms[maps.index(exact[0])]
    ):
        text = tr(
            "Every strength along part of the curve fits equally well, and this is the middle of "
            "that part."
        )
        return result(pair_at(float(np.median(level))), "assumed", text, deciding)
    if exact and limits.c_high - limits.c_low > _LOOSE * 0.9 * exact[0].curve[0][-1]:
        text = tr(
            "The evidence hardly narrows the curve, so this pair is not determined: use the range. "
            "A section of another thickness, or a test of φ, would narrow it."
        )
        return result(pair_at(share), "loose", text)
    return result(pair_at(share), "found", deciding)


def plausible_range(factors: FactorMap, low: float, high: float) -> StrengthRange:
    """The stretch of a curve between two values of c, cut off at its end."""
    cohesions, tangents = factors.curve
    if not 0 <= low <= min(high, cohesions[-1]):
        text = tr(
            "Give a plausible range of c that starts between 0 and {limit:.2f} kPa, lower end "
            "first."
        )
        raise CaseError("bad_value", text.format(limit=cohesions[-1]))
    ends = []
    for cohesion in (low, min(high, float(cohesions[-1]))):
        try:
            ends.append(factors.at_cohesion(cohesion))
        except CaseError:
            ends.append((cohesion, float(np.interp(cohesion, cohesions, tangents))))
    (low, most), (high, least) = ends
    # Across the curve, the observation's own error is left.
    by_c = factors.evidence.factor * (high - low) / cohesions[-1] / WIDTH
    correlation = min(-1 + factors.evidence.sd**2 / max(2 * by_c**2, 1e-12), 0.0)
    return StrengthRange(low, high, _angle(min(least, most)), _angle(most), correlation)


def rule_for(factors: FactorMap) -> float:
    """The thickness rule's c."""
    return rule_cohesion(thickness(factors.evidence.mass))


def _by_rule(factors: FactorMap, settings: FitSettings) -> tuple[Pair, str, StrengthRange]:
    rule = rule_for(factors)
    low, high = (
        share * rule if given is None else given
        for given, share in zip(settings.plausible, PLAUSIBLE)
    )
    if settings.plausible == (None, None) and rule > factors.curve[0][-1]:
        text = tr(
            "The thickness rule's c is beyond its end, at {limit:.2f} kPa. Give a plausible range "
            "of c."
        )
        raise CaseError("beyond_curve", text.format(limit=factors.curve[0][-1]))
    limits = plausible_range(factors, low, high)
    if limits.c_low <= rule <= limits.c_high:
        cohesion, how = (
            rule,
            tr("c is assumed, not found: it is the thickness of the mass in metres, from 5 to 25."),
        )
    else:
        cohesion, how = (
            (limits.c_low + limits.c_high) / 2,
            tr("c is assumed, not found: it is the middle of the plausible range."),
        )
    return factors.at_cohesion(cohesion), how, limits


def _nothing_narrows() -> str:
    return tr("Nothing narrows the curve: every pair on it fits equally well.")


def _other_terms(
    exact: Sequence[FactorMap], settings: FitSettings, stress: float, notes: list[str]
) -> Iterator[Term]:
    if settings.prior.cohesion is not None:
        yield Term.of_cohesion(tr("the prior of c"), settings.prior.cohesion, stress)
    if settings.prior.phi is not None:
        yield Term.of_phi(tr("the prior of φ"), settings.prior.phi)
    # A slip has one shape, however often it was observed.
    by_shape = {each.evidence.mass.points.round(3).tobytes(): each for each in reversed(exact)}
    for factors in by_shape.values() if settings.depth_sd else ():
        name = tr("the shape of {name}").format(name=factors.evidence.name)
        try:
            shape = Shape.of(factors, settings.depth_sd or 0)
            if np.abs(shape.misses(np.linspace(0, 1, 2001))).min() > _SHAPE_MISS:
                raise CaseError(
                    "not_critical",
                    tr("No strength makes it critical, so it may follow a weak bed."),
                )
        except CaseError as error:
            notes.append(f"{tr('Left out: {name}.').format(name=name)} {error.message}")
        else:
            yield Term.of_shape(name, shape)


def _conflict(terms: Sequence[Term], share: float) -> tuple[float, str]:
    """The chance that the best strength fits so badly, and what to say if that is small."""
    from scipy.special import chdtrc

    shares = np.array([share])
    sizes = ridge(terms, shares)[0][:, None]
    misses = [float(term.misses(shares)(sizes)[0, 0]) for term in terms]
    misses = [min(miss, 0) if term.is_least else miss for term, miss in zip(terms, misses)]
    freedom = max(sum(not term.is_least for term in terms) - 2, 1)
    worst = sorted(zip(np.abs(misses), (term.name for term in terms)), reverse=True)[:3]
    text = tr(
        "The evidence contradicts itself. The best strength misses, in standard deviations: "
        "{misses}. Check the water and the factor of each, or raise their errors."
    )
    listed = "; ".join(f"{name} ({miss:.1f})" for miss, name in worst if miss > 0.5)
    return float(chdtrc(freedom, np.sum(np.square(misses)))), text.format(misses=listed)


def _deciding(
    terms: Sequence[Term], stress: float, limits: StrengthRange, exact: Sequence[FactorMap]
) -> str:
    """The evidence without which c would be known least well."""
    widths, lone = [], exact[0].evidence.name if len(exact) == 1 else None
    for term in terms if exact else ():
        if term.name != lone or term.is_least:
            grid = integrate([other for other in terms if other is not term], stress, 40, 12)
            widths.append(
                (
                    float(np.ptp(grid.points(grid.cohesion))) / (limits.c_high - limits.c_low),
                    term.name,
                )
            )
    named = [
        f"{name} (×{width:.1f})"
        for width, name in sorted(widths, reverse=True)
        if width > _DECISIVE
    ]
    if not named:
        return tr("No single piece of evidence decides the answer.")
    text = tr(
        "Decided by these, each with how much wider the range of c would be without it: {names}."
    )
    return text.format(names="; ".join(named))


def _angle(tangent: float) -> float:
    return min(math.degrees(math.atan(tangent)), 89.0)
