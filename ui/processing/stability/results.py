"""The fields and slice layer of slips whose factor of safety was found."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ....engine.methods import Stability
from ....engine.report import SLICE_FIELDS, slice_columns
from ....engine.report.charts import canvas
from ....engine.section import unusual_quantities
from ....engine.study import Spread, StrengthRange
from ....engine.terrain import Alignment
from ... import styles
from ...layers.geometry import line_geometry
from ..base.outputs import LINE_Z, Row, write_layer
from ..sections.inputs import PlacedSlip, SectionInputs

STABILITY_COLUMNS = {
    "fs": float,
    "lambda": float,
    "ky": float,
    "restraint": float,
    "driving": float,
    "resisting": float,
    "method": str,
    "strength": str,
    "support": float,
    "verdict": str,
}
SPREAD_COLUMNS = dict.fromkeys(Spread._fields, float)


class SolvedSlip(NamedTuple):
    placed: PlacedSlip
    stability: Stability
    planned_factor: float | None


def record_stability(
    placed: PlacedSlip, stability: Stability, origin: str, planned_factor: float | None
) -> SolvedSlip:
    """Fill `STABILITY_COLUMNS` and the warnings of the case's row."""
    placed.row.values.update(stability.values(planned_factor), strength=origin)
    placed.row.messages += [*stability.warnings, *unusual_quantities(planned_fs=planned_factor)]
    return SolvedSlip(placed, stability, planned_factor)


def record_spread(
    row: Row, limits: StrengthRange | None, stability: Stability, planned_factor: float | None
) -> None:
    """Fill `SPREAD_COLUMNS`, for a slip whose strength has a range."""
    if limits is not None:
        spread = limits.spread(stability, planned_factor)
        row.values.update(spread._asdict())
        row.messages += spread.warnings(stability.factor, planned_factor)


def slice_rows(stability: Stability, alignment: Alignment, ids: dict[str, Any]) -> Iterator[Row]:
    columns, base = slice_columns(stability), stability.slices.edge_base[0]
    for index, values in enumerate(zip(*columns.values())):
        ends = [columns["x_crown"][index], columns["x_toe"][index]]
        geometry = line_geometry(alignment, ends, base[index : index + 2])
        yield Row(values={**ids, **dict(zip(columns, values))}, geometry=geometry)


def write_slices(inputs: SectionInputs, solved: Sequence[SolvedSlip]) -> None:
    """`SLICE_TABLE`."""
    id_columns, ids_of = inputs.slip_ids()

    rows = (
        row
        for placed, stability, _ in solved
        for row in slice_rows(stability, placed.site.alignment, ids_of(placed))
    )
    columns = {**id_columns, **SLICE_FIELDS}
    style = styles.plain(canvas.THRUST)
    write_layer(
        inputs.run, "SLICE_TABLE", columns, rows, kind=LINE_Z, crs=inputs.sites.crs, style=style
    )
