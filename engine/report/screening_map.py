"""Where the slides of a screened inventory are: its map, and their coordinates."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..screening import LABELLED_RANKS, NO_RESULT_COLOUR, Inventory, Screening, shades_of
from ..terrain import LON_LAT, local_unit, read_outline, transform
from ..text import tr
from .charts import MapGroup, inventory_sheet
from .document import Block, Column, Sheet

_MOST_OUTLINES = 10_000  # of more, the lower ranks are dots, and the unassessed are left out


def map_blocks(screening: Screening, inventory: Inventory, crs_name: str) -> list[Block]:
    """Nothing if no slide was assessed."""
    assessed = np.concatenate([screening.not_held, screening.ranked])
    if not len(assessed):
        return []
    places = screening.values["middle_x"] + 1j * screening.values["middle_y"]
    others = np.setdiff1d(np.arange(screening.count), assessed)
    rims = _rims(inventory, np.concatenate([assessed, others])[:_MOST_OUTLINES])
    is_assessed = np.isin(np.arange(screening.count), assessed)

    def group(label: str, colour: str, covered: Bools) -> MapGroup:
        rows = np.flatnonzero(covered).tolist()
        dotted = [row for row in rows if row not in rims and is_assessed[row]]
        drawn = [rims[row] for row in rows if row in rims]
        is_faint = not is_assessed[rows].any()
        return MapGroup(f"{label} ({len(rows):,})", colour, drawn, places[dotted], is_faint)

    shades = [(s.label, s.colour, s.covers(screening.fields)) for s in shades_of(screening)]
    shades.append((tr("No result"), NO_RESULT_COLOUR, ~np.any([s[2] for s in shades], axis=0)))
    groups = [group(*shade) for shade in shades if shade[2].any()]
    worst = screening.ranked[:LABELLED_RANKS]
    names = [(str(rank), places[row]) for rank, row in enumerate(worst, start=1)]
    sections, plan = screening.plan.sections, None
    # The map reads parts of the DEM that no slide needed, and one of them may be damaged.
    with suppress(InputError), sections.dem.open() as dem:
        plan = inventory_sheet(groups, names, sections.crs, dem, crs_name)
    plan = plan or inventory_sheet(groups, names, sections.crs, None, crs_name)
    caption = [tr("The numbers are the highest ranks. A slide too small to draw is a dot.")]
    if screening.count > _MOST_OUTLINES and len(others):
        caption.append(tr("Not all of the slides without a result are drawn."))
    if not plan.has_relief:
        caption.append(tr("The relief is left out: the DEM is too large, or cannot all be read."))
    return [Sheet(plan.figure, " ".join(caption))]


def coordinates(screening: Screening, rows: Ints) -> list[tuple[Column, Floats]]:
    """Of the middle of each axis: in WGS 84, unless the outlines are on a local grid."""
    crs = screening.plan.sections.crs
    x, y = (screening.values[name][rows] for name in ("middle_x", "middle_y"))
    if local_unit(crs) is not None:
        return [(Column("x", 0), x), (Column("y", 0), y)]
    longitude, latitude = transform(crs, LON_LAT, x, y)
    return [
        (Column(tr("Latitude (°, WGS 84)"), 5), latitude),
        (Column(tr("Longitude (°)"), 5), longitude),
    ]


def _rims(inventory: Inventory, rows: Ints) -> dict[int, np.ndarray]:
    """The outer ring of the part that was analysed, for each of the rows that has one."""
    rims = {}
    for row in rows.tolist():
        part, fault, _ = read_outline(inventory.outline(row))
        if not fault and len(part[0]) and (np.abs(part[0]) < 1e12).all():
            # Paper cannot show more.
            rims[row] = part[0][:: 1 + len(part[0]) // 400].copy()
    return rims
