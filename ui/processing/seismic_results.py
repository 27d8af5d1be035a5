"""The parameters, fields and report that the two φp algorithms share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...engine.report.batch import ROWS_SHOWN, status_blocks
from ...engine.report.charts.distribution import histogram
from ...engine.report.document import Chart, Column, Formula, Report, Table
from ...engine.seismic.assessment import Assessment
from ...engine.seismic.outcomes import SeismicStatus
from ...engine.seismic.phi_p import CALIBRATED_BAND
from ...engine.text import tr
from . import parameters as p
from .results import Row

SEISMIC_COLUMNS = dict.fromkeys(Assessment._fields[2:-2], float)


def seismic_parameters(per: str) -> list[Any]:
    return [
        p.number(
            "PGA",
            tr("Peak ground acceleration"),
            tr("In gal. It gives ks by Noda and Uwabe's formula."),
            per=per,
        ),
        p.number(
            "PHI_P",
            tr("Assumed φp (°)"),
            tr("The secant angle of the slip's strength, if it is known."),
            most=89,
            per=per,
        ),
        p.number(
            "F0",
            tr("Present factor of safety F0"),
            tr("If φp is not set, it is back-calculated from this factor."),
            per=per,
        ),
    ]


def record_assessment(rows: Sequence[Row], found: Assessment) -> None:
    for index, (row, status) in enumerate(zip(rows, found.status)):
        row.values.update({n: np.atleast_2d(getattr(found, n))[0, index] for n in SEISMIC_COLUMNS})
        if status:
            row.fail(SeismicStatus(status).error())


def seismic_report(title: str, rows: Sequence[Row]) -> Report:
    worst = sorted((row for row in rows if row.ok), key=lambda row: -row.values["phi_p_lim"])
    angles = np.array([row.values["phi_p_lim"] for row in worst])
    chart = histogram(angles, tr("Limiting φp (°)"), band=(*CALIBRATED_BAND, "27°–33°"))
    shown = ("phi_p_lim", "fs_lim", "phi_p", "fs", "fs_seis", "ky")
    table = Table(
        tr("Results, highest limiting φp first"),
        [Column(tr("Name")), *(Column(name, 3) for name in shown)],
        [(row.name, *(row.values[name] for name in shown)) for row in worst],
        rows_shown=ROWS_SHOWN,
    )
    formula = Formula(
        ["F = Σ(W cos θ − u l − ks W sin(θ − a)) tan φp / Σ(W sin θ + ks W cos(θ − a))"]
    )
    blocks = status_blocks(row.outcome for row in rows)
    return Report(title, [formula, Chart(chart, tr("φp across the batch.")), table, *blocks])
