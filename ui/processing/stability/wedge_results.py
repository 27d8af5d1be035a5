"""The fields and interface layer of slips whose wedge bounds were found."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ....engine.report import INTERFACE_FIELDS, interface_columns
from ....engine.report.charts import canvas
from ....engine.wedges import WedgeBounds
from ... import styles
from ...layers.geometry import line_geometry
from ..base.outputs import LINE_Z, Row, write_layer
from ..sections.inputs import PlacedSlip, SectionInputs

WEDGE_COLUMNS = {"fs_min": float, "fs_med": float, "fs_max": float, "wedges": int, "strength": str}


class BoundedSlip(NamedTuple):
    placed: PlacedSlip
    bounds: WedgeBounds


def record_bounds(placed: PlacedSlip, bounds: WedgeBounds, origin: str) -> BoundedSlip:
    """Fill `WEDGE_COLUMNS` and the warnings of the case's row."""
    placed.row.values.update(zip(WEDGE_COLUMNS, [*bounds.factors, bounds.count, origin]))
    placed.row.messages += bounds.warnings
    return BoundedSlip(placed, bounds)


def write_interfaces(inputs: SectionInputs, solved: Sequence[BoundedSlip]) -> None:
    """`INTERFACES_OUTPUT`."""
    id_columns, ids_of = inputs.slip_ids()
    columns = {**id_columns, **INTERFACE_FIELDS}

    def rows() -> Iterator[Row]:
        for placed, bounds in solved:
            for values in zip(*interface_columns(bounds).values()):
                row = {**ids_of(placed), **dict(zip(INTERFACE_FIELDS, values))}
                x, z = [row["x_foot"], row["x_top"]], [row["z_foot"], row["z_top"]]
                yield Row(values=row, geometry=line_geometry(placed.site.alignment, x, z))

    run, crs, style = inputs.run, inputs.sites.crs, styles.plain(canvas.THRUST)
    write_layer(run, "INTERFACES_OUTPUT", columns, rows(), kind=LINE_Z, crs=crs, style=style)
