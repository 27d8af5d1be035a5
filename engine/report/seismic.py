"""The report of a run of seismic checks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..arrays import Floats
from ..seismic import SeismicCheck, Shaking
from ..text import tr
from .batch import CASES_IN_FULL, ROWS_SHOWN, Outcome, Reported, status_blocks
from .document import Block, Column, Heading, Notes, Paragraph, Report, Table
from .seismic_batch import (
    calibration_blocks,
    distribution_blocks,
    phi_p_method_blocks,
    scenario_table,
)
from .seismic_calculation import seismic_blocks
from .seismic_record import record_method_blocks


def seismic_report(
    shaking: Shaking,
    outcomes: Sequence[Outcome],
    values: Mapping[str, Floats],
    solved: Sequence[Reported[SeismicCheck]],
    *,
    by_slice: bool = False,
    unit_warnings: Sequence[str] = (),
    moved: Floats | None = None,
) -> Report:
    """`values` has each field of every row, and `moved` whether each did: 1, 0 or NaN."""
    worst = sorted(solved, key=lambda slip: -slip.result["phi_p_lim"])
    report = Report(tr("Seismic check by φp"))
    if len(outcomes) > 1 or not worst:
        report.add(*_summary(shaking, outcomes, values, worst, unit_warnings))
    if moved is not None:
        slopes = np.full(len(outcomes), np.nan)
        slopes[[status == "ok" for _, status, _ in outcomes]] = [_slope(s.result) for s in solved]
        report.add(*calibration_blocks(values["phi_p_lim"], slopes, moved))
    for slip in worst[:CASES_IN_FULL]:
        report.add(Heading(slip.name))
        report.add(*seismic_blocks(slip.result, sticks=slip.sticks(), warnings=slip.warnings))
    report.add(*phi_p_method_blocks(shaking, by_slice=by_slice))
    if "rec_cm" in values:
        report.add(*record_method_blocks())
    return report


def _slope(check: SeismicCheck) -> float:
    """Of the chord from crown to toe, in degrees."""
    slices = check.problem.slices
    (start, end), (crown, toe) = slices.edge_x[0, [0, -1]], slices.edge_ground[0, [0, -1]]
    return float(np.degrees(np.arctan2(crown - toe, end - start)))


def _summary(
    shaking: Shaking,
    outcomes: Sequence[Outcome],
    values: Mapping[str, Floats],
    worst: Sequence[Reported[SeismicCheck]],
    unit_warnings: Sequence[str],
) -> list[Block]:
    columns = {
        "pga_gal": Column("PGA (gal)", 0),
        "ks": Column("ks", 3),
        "phi_p_lim": Column(tr("Limiting φp (°)"), 2),
        "fs_lim": Column("F₀,lim", 2),
        "phi_p": Column("φp (°)", 2),
        "fs": Column("F₀", 3),
        "fs_seis": Column("F", 3),
        "ky": Column("ky", 3),
        "disp_cm": Column("D (cm)", 1),
        "rec_cm": Column(tr("D, record (cm)"), 1),
    }
    columns = {
        name: c for name, c in columns.items() if np.isfinite(values.get(name, np.nan)).any()
    }
    rows = [(s.name, *(s.result[name] for name in columns)) for s in worst]
    blocks: list[Block] = [Heading(tr("Summary")), scenario_table(shaking, values)]
    if unit_warnings:
        blocks.append(Notes(unit_warnings, warning=True))
    if worst:
        headings = [Column(tr("Slip surface")), *columns.values()]
        caption = tr("Results, highest limiting φp first")
        blocks += [Table(caption, headings, rows, rows_shown=ROWS_SHOWN)]
    if len(worst) > CASES_IN_FULL:
        note = tr("The {count} slips with the highest limiting φp are set out in full below.")
        blocks += [*distribution_blocks(values), Paragraph(note.format(count=CASES_IN_FULL))]
    else:
        blocks += distribution_blocks(values)[:1]
    return [*blocks, *status_blocks(outcomes)]
