"""The fields, slice layer and report of slips whose factor of safety was found."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ....engine.methods import Solver, Stability
from ....engine.report.batch import CASES_IN_FULL, ROWS_SHOWN, status_blocks
from ....engine.report.calculation import calculation_blocks
from ....engine.report.charts import canvas
from ....engine.report.charts.distribution import histogram
from ....engine.report.conventions import method_blocks
from ....engine.report.document import Block, Chart, Column, Heading, Paragraph, Report, Table
from ....engine.report.slice_table import SLICE_FIELDS, slice_columns
from ....engine.section.quantities import unusual_quantities
from ....engine.text import tr
from ... import styles
from ...layers.attributes import attribute, has_field
from ...layers.geometry import line_geometry
from ..base.outputs import LINE_Z, Row, id_column, write_layer
from ..sections.inputs import SectionInputs, SlipCase

STABILITY_COLUMNS = {
    "fs": float,
    "lambda": float,
    "ky": float,
    "restraint": float,
    "driving": float,
    "resisting": float,
    "method": str,
    "strength": str,
}


class SolvedSlip(NamedTuple):
    case: SlipCase
    stability: Stability
    planned_factor: float | None


def record_stability(
    case: SlipCase, stability: Stability, origin: str, planned_factor: float | None
) -> SolvedSlip:
    """Fill `STABILITY_COLUMNS` and the warnings of the case's row."""
    driving = stability.solution.driving[0]
    case.row.values.update(
        {
            "fs": stability.factor,
            "lambda": stability.scale,
            "ky": stability.yield_coefficient,
            "restraint": None if planned_factor is None else stability.restraint(planned_factor),
            "driving": driving,
            "resisting": stability.factor * driving,
            "method": stability.solver.method.name.lower(),
            "strength": origin,
        }
    )
    case.row.messages += [*stability.warnings, *unusual_quantities(planned_fs=planned_factor)]
    return SolvedSlip(case, stability, planned_factor)


def write_slices(inputs: SectionInputs, solved: Sequence[SolvedSlip]) -> None:
    """`SLICE_TABLE`. Slips with no slip_id are told apart by their feature id."""
    named = has_field(inputs.source, "slip_id")

    def rows() -> Iterator[Row]:
        for case, stability, _ in solved:
            columns, base = slice_columns(stability), stability.slices.edge_base[0]
            ids = {
                "section_id": attribute(case.feature, "section_id"),
                "slip_id": attribute(case.feature, "slip_id") if named else case.feature.id(),
            }
            for index, values in enumerate(zip(*columns.values())):
                ends = [columns["x_crown"][index], columns["x_toe"][index]]
                geometry = line_geometry(case.site.alignment, ends, base[index : index + 2])
                yield Row(values={**ids, **dict(zip(columns, values))}, geometry=geometry)

    columns = {
        "section_id": id_column(inputs.source),
        "slip_id": id_column(inputs.source, "slip_id") if named else int,
        **SLICE_FIELDS,
    }
    style = styles.plain(canvas.THRUST)
    write_layer(
        inputs.run, "SLICE_TABLE", columns, rows(), kind=LINE_Z, crs=inputs.sites.crs, style=style
    )


def stability_report(
    inputs: SectionInputs, solver: Solver, rows: Sequence[Row], solved: Sequence[SolvedSlip]
) -> Report:
    report = Report(tr("Stability calculation"))
    worst = sorted(solved, key=lambda slip: slip.stability.factor)
    if len(rows) > 1 or not solved:
        report.add(*stability_summary(rows, worst))
    for case, stability, planned in worst[:CASES_IN_FULL]:
        sticks, warnings = inputs.sticks(case.site), case.row.outcome[2]
        report.add(Heading(case.row.name))
        report.add(*calculation_blocks(stability, planned, sticks=sticks, warnings=warnings))
    report.add(*method_blocks(solver))
    return report


def stability_summary(rows: Sequence[Row], worst: Sequence[SolvedSlip]) -> list[Block]:
    columns = [
        Column(tr("Slip surface")),
        Column("F", 3),
        Column("ky", 3),
        Column("Fp", 2),
        Column(tr("Required restraint Pr (kN/m)"), 1),
    ]
    table = [
        (
            case.row.name,
            found.factor,
            found.yield_coefficient,
            planned,
            case.row.values["restraint"],
        )
        for case, found, planned in worst
    ]
    blocks: list[Block] = [Heading(tr("Summary"))]
    if worst:
        blocks.append(Table(tr("Results, lowest F first"), columns, table, rows_shown=ROWS_SHOWN))
    if len(worst) > CASES_IN_FULL:
        chart = histogram([row[1] for row in table], tr("Factor of safety F"), marks=[(1, "F = 1")])
        blocks.append(Chart(chart, tr("The factors of safety across the batch.")))
        note = tr("The {count} slips with the lowest F are set out in full below.")
        blocks.append(Paragraph(note.format(count=CASES_IN_FULL)))
    return [*blocks, *status_blocks(row.outcome for row in rows)]
