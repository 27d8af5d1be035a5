"""The fields, interface layer and report of slips whose wedge bounds were found."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ....engine.report.batch import CASES_IN_FULL, ROWS_SHOWN, status_blocks
from ....engine.report.charts import canvas
from ....engine.report.document import Column, Heading, Paragraph, Report, Table
from ....engine.report.wedges import (
    INTERFACE_FIELDS,
    interface_columns,
    wedge_blocks,
    wedge_method_blocks,
)
from ....engine.text import tr
from ....engine.wedges import Bound, WedgeBounds
from ... import styles
from ...layers.attributes import attribute, has_field
from ...layers.geometry import line_geometry
from ..base.outputs import LINE_Z, Row, id_column, write_layer
from ..sections.inputs import SectionInputs, SlipCase

WEDGE_COLUMNS = {"fs_min": float, "fs_med": float, "fs_max": float, "wedges": int, "strength": str}


class BoundedSlip(NamedTuple):
    case: SlipCase
    bounds: WedgeBounds


def record_bounds(case: SlipCase, bounds: WedgeBounds, origin: str) -> BoundedSlip:
    """Fill `WEDGE_COLUMNS` and the warnings of the case's row."""
    case.row.values.update(zip(WEDGE_COLUMNS, [*bounds.factors, bounds.count, origin]))
    case.row.messages += bounds.warnings
    return BoundedSlip(case, bounds)


def write_interfaces(inputs: SectionInputs, solved: Sequence[BoundedSlip]) -> None:
    """`INTERFACES_OUTPUT`. Slips with no slip_id are told apart by their feature id."""
    source = inputs.source
    slip_id = id_column(source, "slip_id") if has_field(source, "slip_id") else int
    columns = {"section_id": id_column(source), "slip_id": slip_id, **INTERFACE_FIELDS}

    def rows() -> Iterator[Row]:
        for case, bounds in solved:
            slip = case.feature.id() if slip_id is int else attribute(case.feature, "slip_id")
            for values in zip(*interface_columns(bounds).values()):
                row = dict(zip(columns, (attribute(case.feature, "section_id"), slip, *values)))
                x, z = [row["x_foot"], row["x_top"]], [row["z_foot"], row["z_top"]]
                yield Row(values=row, geometry=line_geometry(case.site.alignment, x, z))

    run, crs, style = inputs.run, inputs.sites.crs, styles.plain(canvas.THRUST)
    write_layer(run, "INTERFACES_OUTPUT", columns, rows(), kind=LINE_Z, crs=crs, style=style)


def wedge_report(
    inputs: SectionInputs, rows: Sequence[Row], solved: Sequence[BoundedSlip], goal: Bound | None
) -> Report:
    """`goal` is the factor whose lowest value was sought, if any."""
    report = Report(tr("Wedge bounds"))
    if goal is not None:
        note = tr("Each slip is the polyline with the lowest {factor} that the search found.")
        report.add(Paragraph(note.format(factor=goal.label)))
    worst = sorted(solved, key=lambda slip: slip.bounds.factors[Bound.MED])
    if len(rows) > 1 or not solved:
        report.add(Heading(tr("Summary")))
        columns = [Column(tr("Slip surface")), *(Column(bound.label, 3) for bound in Bound)]
        table = [(case.row.name, *bounds.factors) for case, bounds in worst]
        if table:
            report.add(Table(tr("Results, lowest F first"), columns, table, rows_shown=ROWS_SHOWN))
        if len(table) > CASES_IN_FULL:
            note = tr("The {count} slips with the lowest F are set out in full below.")
            report.add(Paragraph(note.format(count=CASES_IN_FULL)))
        report.add(*status_blocks(row.outcome for row in rows))
    for case, bounds in worst[:CASES_IN_FULL]:
        report.add(Heading(case.row.name))
        report.add(*wedge_blocks(bounds, case.row.outcome[2], inputs.sticks(case.site)))
    report.add(*wedge_method_blocks())
    return report
