"""The parts of the reliability and rainfall reports."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..formats.rain import RainRecord
from ..methods import Solver
from ..reliability import (
    RandomSlip,
    SectionReliability,
    Settings,
    SlipReliability,
    Space,
    Storm,
    Variable,
)
from ..terrain import Stick
from ..text import tr
from .batch import ROWS_SHOWN
from .charts import convergence_chart, distribution_chart, slips_chart, storm_chart
from .document import Block, Chart, Column, Facts, Formula, Heading, Notes, Paragraph, Table

_SLIPS_IN_FULL = 3
_UNITS = {"c": "kPa", "phi": "°", "gamma": "kN/m³", "q": "kPa", "water": "m"}


def rounded(probability: float) -> float:
    """To the three figures that sampling can support, counted from 0 or from 1."""
    if probability > 0.99:
        return 1 - float(f"{1 - probability:.2g}") if probability < 1 else round(probability, 3)
    return float(f"{probability:.3g}")


def section_blocks(
    result: SectionReliability, names: Sequence[str], sticks: Sequence[Stick], *, is_whole: bool
) -> list[Block]:
    """The system's figure is left out unless the result has all of the section's slips."""
    ranked = sorted(zip(names, result.slips), key=lambda pair: -pair[1].failure.value)
    system = result.system
    facts = [
        (tr("Probability of failure Pf"), rounded(system.value), None),
        (tr("95% interval"), f"{rounded(system.low):g} – {rounded(system.high):g}", None),
        (tr("Reliability index β"), system.beta, 2),
        (tr("Plain sum of the slips' Pf"), rounded(result.plain_sum), None),
    ]
    labels = [f"{name}: Pf = {rounded(found.failure.value):g}" for name, found in ranked]
    chart = slips_chart([found.slip.central.mass for _, found in ranked], labels, sticks)
    blocks: list[Block] = [
        *([Facts(tr("The section as a system"), facts)] if is_whole else []),
        Chart(chart, tr("The slips of the section, at true scale.")),
        _slips_table(ranked),
    ]
    for name, found in ranked[:_SLIPS_IN_FULL]:
        blocks += [Heading(name, 2), *_slip_blocks(found)]
    return [*blocks, *_correlation_blocks(result.space)]


def storm_blocks(
    storm: Storm,
    record: RainRecord,
    alarm: float,
    slips: Sequence[tuple[str, RandomSlip]],
    sticks: Sequence[Stick],
) -> list[Block]:
    first, layer = storm.first_alarm(alarm), storm.layer
    results: list[tuple[str, Any, int | None]] = [
        (tr("Peak rise of Pf (points/h)"), storm.rate[storm.peak], 2),
        (tr("Time of the peak"), moment(record, storm.hours[storm.peak]), None),
        (tr("First alarm"), None if first is None else moment(record, storm.hours[first]), None),
        (tr("Pf before the rain"), rounded(storm.initial_failure), None),
        (tr("Greatest Pf"), rounded(storm.failure.max()), None),
        (tr("Least central F"), storm.factor.min(), 3),
        (tr("Samples"), storm.samples, None),
    ]
    soil: list[tuple[str, Any, int | None]] = [
        (tr("Total rain (mm)"), record.rain.sum(), 1),
        (tr("Depth of the surface layer D (m)"), layer.depth, 2),
        (tr("Porosity n (%)"), layer.porosity, None),
        (tr("Initial saturation Sr0 (%)"), layer.initial_saturation, None),
        (tr("Saturation of peak cohesion Sr* (%)"), layer.peak_saturation, 1),
        (tr("Share of the rain that infiltrates"), layer.infiltration, None),
        (tr("Half-life of drainage (h)"), layer.half_life, None),
    ]
    masses, names = [slip.central.mass for _, slip in slips], [name for name, _ in slips]
    columns = [
        Column(tr("Time")),
        Column(tr("Rain (mm)"), 1),
        Column(tr("Saturation (%)"), 1),
        Column("c (kPa)", 2),
        Column("F", 3),
        Column("Pf"),
        Column(tr("Rise of Pf (points/h)"), 2),
    ]
    times = [moment(record, hours) for hours in storm.hours.tolist()]
    failure = map(rounded, storm.failure)
    soil_series = storm.saturation, storm.cohesion, storm.factor
    rows = list(zip(times, record.rain, *soil_series, failure, storm.rate))
    variables = dict.fromkeys(variable for _, slip in slips for variable in slip.variables)
    return [
        Facts(tr("Results"), results),
        Chart(
            storm_chart(storm, record, alarm),
            tr(
                "The storm. The band is the 95% interval of Pf; an upright line is the first alarm."
            ),
        ),
        Chart(
            slips_chart(masses, names, sticks, layer.depth),
            tr("The slips of the section, at true scale."),
        ),
        Facts(tr("Rain and the surface layer"), soil),
        _variables_table([(variable, None) for variable in variables]),
        *_correlation_blocks(storm.space),
        Table(tr("Each step"), columns, rows, rows_shown=96),
    ]


def moment(record: RainRecord, hours: float) -> str:
    return record.time(hours).isoformat(" ", "minutes") if record.is_dated else f"{hours:g} h"


def sampling_blocks(solver: Solver, settings: Settings) -> list[Block]:
    facts: list[tuple[str, Any, int | None]] = [
        (tr("Method"), solver.label, None),
        (tr("Sampling"), settings.sampling.label, None),
        (tr("Target coefficient of variation of Pf"), settings.target, None),
        (tr("Greatest number of samples"), settings.most, None),
        (tr("Seed"), settings.seed, None),
    ]
    return [
        Heading(tr("Method and conventions")),
        Facts(tr("Settings"), facts),
        Formula(
            ["Pf = P(F ≤ 1),   β = −Φ⁻¹(Pf)", "βLN = ln(μ / √(1 + V²)) / √ln(1 + V²),   V = σ / μ"]
        ),
        Notes(
            [
                tr(
                    "The central F is that of the mean inputs. μ and σ are the mean and standard "
                    "deviation of F, and βLN is the index if F is taken as lognormal."
                ),
                tr(
                    "A variable has one value throughout its stratum, and the slips of a section "
                    "share it. The section fails if any slip does. The slips stay where they are."
                ),
                tr(
                    "An impossible draw, such as a negative cohesion, is set to the nearest "
                    "possible value. A sample that the method cannot solve counts as a failure."
                ),
                tr("The interval covers the error of sampling, not that of the inputs or method."),
            ]
        ),
    ]


def wetting_blocks(alarm: float, window: float) -> list[Block]:
    return [
        Paragraph(
            tr(
                "Rain R (mm) wets the surface layer as in Takaoka and others, with void ratio e. "
                "φ and the water table do not change. The same samples serve every time. The "
                "rise of Pf is taken over the last {window:g} h, or the step if that is longer, "
                "and the alarm is at {alarm:g} percentage points an hour."
            ).format(window=window, alarm=alarm)
        ),
        Formula(
            [
                "Sr = Sr0 + 10 R / (n D) ≤ 100,   Sr* = 128.8 − 100 e",
                "c / cmax = 1 − 0.018 (Sr − Sr*),   0 ≤ c / cmax ≤ 1",
                "γ = γ0 + γw (n / 100) (Sr − Sr0) / 100",
            ]
        ),
    ]


def _slips_table(ranked: Sequence[tuple[str, SlipReliability]]) -> Table:
    columns = [
        Column(tr("Slip surface")),
        *(Column(label, 3) for label in (tr("Central F"), "μ", "σ")),
        *(Column(label) for label in ("Pf", tr("Lower bound"), tr("Upper bound"))),
        *(Column(label, 2) for label in ("β", "βLN")),
        *(Column(label) for label in (tr("Samples"), tr("Unsolved"))),
    ]
    rows = [
        (
            name,
            found.slip.central.factor,
            *found.moments,
            *map(rounded, (found.failure.value, found.failure.low, found.failure.high)),
            found.failure.beta,
            found.lognormal_index,
            found.samples,
            found.unsolved,
        )
        for name, found in ranked
    ]
    return Table(tr("Slips, the likeliest to fail first"), columns, rows, rows_shown=ROWS_SHOWN)


def _slip_blocks(found: SlipReliability) -> list[Block]:
    return [
        Chart(
            distribution_chart(found),
            tr("The distribution of F, and each variable's share in failure."),
        ),
        Chart(convergence_chart(found), tr("Pf and its 95% interval as the samples add up.")),
        _variables_table(found.importance),
    ]


def _variables_table(shares: Sequence[tuple[Variable, float | None]]) -> Table:
    labels = [tr("Variable"), tr("Unit"), tr("Distribution"), tr("Mean"), tr("Standard deviation")]
    rows = [
        (
            variable.name,
            None if variable.scatter.of_tangent else _UNITS.get(variable.key.quantity),
            tr("Lognormal") if variable.scatter.lognormal else tr("Normal"),
            None if np.isinf(variable.lowest) else variable.mean,
            variable.scatter.sd,
            *([] if share is None else [100 * share]),
        )
        for variable, share in shares
    ]
    columns = [Column(label) for label in labels]
    if any(share is not None for _, share in shares):
        columns.append(Column(tr("Importance α² (%)"), 1))
    return Table(tr("Random variables"), columns, rows)


def _correlation_blocks(space: Space) -> list[Block]:
    columns = [Column(tr("Variable")), Column(tr("Other variable")), Column(tr("Correlation"))]
    rows = [(one.name, other.name, coefficient) for one, other, coefficient in space.pairs]
    return [Table(tr("Correlations"), columns, rows)] if rows else []
