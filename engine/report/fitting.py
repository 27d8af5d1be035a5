"""The report of strengths that were fitted to all the evidence."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..fitting import FITTED, Candidate, FactorMap, Fit, LabTest, Prior, candidates
from ..methods import Solver, Stability
from ..study import StrengthRange
from ..text import tr
from .batch import CASES_IN_FULL, Outcome, Reported, status_blocks
from .calculation import warning_blocks
from .cases import comparison_blocks
from .charts import Figure, evidence_chart
from .conventions import method_blocks
from .document import Block, Chart, Column, Facts, Heading, Paragraph, Report, Table


class FittedSlide(NamedTuple):
    name: str
    fit: Fit
    prior: Prior
    tests: Sequence[LabTest]
    slips: Sequence[Reported[Stability]]


def fit_report(
    solver: Solver, outcomes: Sequence[Outcome], slides: Sequence[FittedSlide]
) -> Report:
    report = Report(tr("Fit strength"))
    if len(slides) != 1 or any(status != "ok" for _, status, _ in outcomes):
        columns = [
            Column(tr("Name")),
            *(Column(label, 2) for label in ("c (kPa)", "5%", "95%", "φ (°)", "5%", "95%")),
        ]
        fields = ("c", "c_low", "c_high", "phi", "phi_low", "phi_high")
        rows = [(slide.name, *(slide.fit.values[name] for name in fields)) for slide in slides]
        report.add(
            Heading(tr("Summary")), Table(tr("Result"), columns, rows), *status_blocks(outcomes)
        )
    for name, found, prior, tests, slips in slides[:CASES_IN_FULL]:
        chosen = None if found.error else Candidate(FITTED, tr("Result"), found.cohesion, found.phi)
        said = [found.error.message] if found.error else []
        report.add(Heading(name), *warning_blocks([*said, *found.warnings]))
        report.add(*_strength_blocks(found, chosen, tests), *_prior_blocks(prior))
        if any(slip.case for slip in slips):
            report.add(*comparison_blocks(slips))
    report.add(*method_blocks(solver), Paragraph(_method()))
    return report


def _strength_blocks(
    found: Fit, chosen: Candidate | None, tests: Sequence[LabTest] = ()
) -> list[Block]:
    """A strength with its range, among the evidence, and what it gives each observation."""
    blocks: list[Block] = []
    factors = [np.nan] * len(found.maps)
    if chosen is not None:
        of_c, of_phi = range_texts(found.range)
        pair = chosen.cohesion, np.tan(np.radians(chosen.phi))
        facts = [
            (tr("Cohesion c (kPa)"), chosen.cohesion, 2),
            (tr("Friction angle φ (°)"), chosen.phi, 2),
            (tr("Range of c (kPa)"), of_c, None),
            (tr("Range of φ (°)"), of_phi, None),
        ]
        blocks.append(Facts(chosen.label, facts))
        factors = [each.evidence.solve(each.solver, *pair).factor[0] for each in found.maps]
    chart = evidence_chart(found, candidates(found), tests, chosen)
    return [*blocks, *evidence_blocks(chart, found.maps, factors)]


def range_texts(limits: StrengthRange) -> list[str]:
    pairs = (limits.c_low, limits.c_high), (limits.phi_low, limits.phi_high)
    return [f"{low:.2f} – {high:.2f}" for low, high in pairs]


def evidence_blocks(
    chart: Figure, maps: Sequence[FactorMap], factors: Sequence[float]
) -> list[Block]:
    """`factors` are what the strength gives each observation."""
    columns = [
        Column(tr("Observation")),
        Column("kh", 2),
        Column(tr("Observed")),
        Column(tr("Standard deviation"), 3),
        Column(tr("F"), 3),
    ]
    rows = [
        (seen.name, seen.kh, f"{'≥' if seen.is_least else '='} {seen.factor:.3f}", seen.sd, factor)
        for seen, factor in zip((each.evidence for each in maps), factors)
    ]
    caption = tr("Each curve has the strengths that give one observation its factor.")
    return [Chart(chart, caption), Table(tr("Observations"), columns, rows)]


def _prior_blocks(prior: Prior) -> list[Block]:
    rows = [
        (name, *given)
        for name, given in (("c (kPa)", prior.cohesion), ("φ (°)", prior.phi))
        if given
    ]
    columns = [Column(""), Column(tr("Mean"), 2), Column(tr("Standard deviation"), 2)]
    return [Table(tr("Prior"), columns, rows)] if rows else []


def _method() -> str:
    return tr(
        "Each observed factor has a normal error. The posterior is the product of those "
        "likelihoods and the prior, which is otherwise flat in c ≥ 0 and in φ. The ranges are its "
        "5% and 95% points, unless the strength is assumed."
    )
