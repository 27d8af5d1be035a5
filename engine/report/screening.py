"""The report of a screened inventory."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ..arrays import Ints
from ..screening import (
    HazardClass,
    Inventory,
    Screening,
    SectionLines,
    class_field,
    draw_chunk,
    shades_of,
)
from ..text import tr
from .batch import CASES_IN_FULL, ROWS_SHOWN, status_blocks
from .charts import estimated_section_chart, range_chart
from .document import Block, Chart, Column, Facts, Heading, Notes, Paragraph, Report, Table
from .screening_map import coordinates, map_blocks
from .seismic_batch import (
    calibration_blocks,
    distribution_blocks,
    phi_p_method_blocks,
    scenario_table,
)

Namer = Callable[[int], str]


def screening_report(
    title: str,
    screening: Screening,
    inventory: Inventory,
    name_of: Namer,
    moved: Any = None,
    *,
    crs_name: str = "",
) -> Report:
    """`name_of` names a row, and `moved` is 1, 0 or NaN for each, if that is known."""
    plan, fields = screening.plan, screening.fields
    caution = tr(
        "This is screening, not design. Every section is estimated from an outline and a DEM. Use "
        "the ranking to choose which slides to survey."
    )
    report = Report(title, [Notes([caution, *screening.warnings()], warning=True)])
    report.add(
        Heading(tr("Results")), _class_table(screening), scenario_table(plan.shaking, fields)
    )
    report.add(*map_blocks(screening, inventory, crs_name))
    if len(screening.ranked) > 1:
        report.add(*distribution_blocks(fields, plan.band), _ranges(screening))
    if moved is not None:
        report.add(*calibration_blocks(fields["phi_p_lim"], fields["axis_slope"], moved))
    outside = fields["class"][screening.ranked] == HazardClass.OUTSIDE_CALIBRATION.code
    groups = [
        (tr("The worst slides within the calibration"), screening.ranked[~outside]),
        (tr("The worst slides outside the calibration"), screening.ranked[outside]),
    ]
    if len(screening.not_held):
        report.add(Heading(tr("Slides that no φp can hold")))
        report.add(_place_table(screening, screening.not_held, name_of))
    for (heading, rows), drawn in zip(
        groups[:: 1 if screening.band_suits else -1], (CASES_IN_FULL, 3)
    ):
        if len(rows):
            shown = rows[: ROWS_SHOWN // 2]
            report.add(Heading(heading), _slide_table(screening, shown, name_of))
            report.add(_place_table(screening, shown, name_of))
            report.add(*_sections(screening, inventory, rows[:drawn], name_of))
    outcomes = ((name_of(row), *outcome) for row, outcome in enumerate(screening.outcomes()))
    report.add(Heading(tr("Status")), *status_blocks(outcomes))
    report.add(*_assumptions(screening, inventory), *phi_p_method_blocks(plan.shaking))
    return report


def _class_table(screening: Screening) -> Table:
    fields, further = screening.fields, range(2, len(screening.plan.shaking.scenarios) + 1)
    unsure = fields["class_min"] != fields["class_max"]
    columns = [Column(tr("Class")), Column(tr("Count")), Column(tr("Depends on depth or water"))]
    columns.append(Column(tr("Count if saturated")))
    columns += [Column(tr("Scenario {number}").format(number=number)) for number in further]
    rows = []
    labelled = [(option.code, option.label(screening.plan.band)) for option in HazardClass]
    for code, label in [*labelled, (None, tr("No result"))]:
        names = ("class", "class_sat", *map(class_field, further))
        first, *others = (fields[name] == code for name in names)
        doubtful = int((first & unsure).sum()) if code else None
        rows.append((label, int(first.sum()), doubtful, *(int(found.sum()) for found in others)))
    return Table(tr("Classes"), columns, rows)


def _ranges(screening: Screening) -> Chart:
    fields, ranked = screening.fields, screening.ranked
    limit, low, high = (fields[name][ranked] for name in ("phi_p_lim", "phi_p_min", "phi_p_max"))
    colours = np.empty(screening.count, dtype=object)
    for shade in shades_of(screening):
        colours[shade.covers(fields)] = shade.colour
    return Chart(
        range_chart(limit, low, high, list(colours[ranked]), screening.plan.band),
        tr("Up to 400 slides taken evenly through the ranking, in the colours of the map."),
    )


def _slide_table(screening: Screening, rows: Ints, name_of: Namer) -> Table:
    columns = {
        "rank": Column(tr("Rank")),
        "phi_p_lim": Column(tr("Limiting φp (°)"), 1),
        "phi_p_min": Column(tr("Least (°)"), 1),
        "phi_p_max": Column(tr("Greatest (°)"), 1),
        "phi_p_sat": Column(tr("If saturated (°)"), 1),
        "phi_p_rest": Column(tr("φp to stand (°)"), 1),
        "fs_lim": Column(tr("Static F at the limit"), 2),
        "depth": Column(tr("Depth (m)"), 1),
        "axis_len": Column(tr("Length (m)"), 0),
        "fs_seis": Column(tr("Seismic F"), 2),
        "disp_cm": Column(tr("Displacement (cm)"), 1),
    }
    fields = screening.fields
    names = [name for name in columns if name == "rank" or np.isfinite(fields[name][rows]).any()]
    return Table(
        tr("Results, highest limiting φp first"),
        [Column(tr("Name")), *(columns[name] for name in names)],
        [(name_of(row), *(fields[name][row] for name in names)) for row in rows.tolist()],
    )


def _place_table(screening: Screening, rows: Ints, name_of: Namer) -> Table:
    fields, shown = screening.fields, coordinates(screening, rows)
    if fields["rank"][rows[0]] is not None:
        shown.insert(0, (Column(tr("Rank")), fields["rank"][rows]))
    shown.append((Column(tr("Slope of the axis (°)"), 1), fields["axis_slope"][rows]))
    shown.append((Column(tr("Area (m²)"), 0), fields["mass_area"][rows]))
    return Table(
        tr("Where they are: the middle of each axis"),
        [Column(tr("Name")), *(column for column, _ in shown)],
        list(zip(map(name_of, rows.tolist()), *(values.tolist() for _, values in shown))),
        rows_shown=ROWS_SHOWN // 2,
    )


def _sections(
    screening: Screening, inventory: Inventory, rows: Ints, name_of: Namer
) -> list[Block]:
    fields, chunk = screening.fields, inventory.chunk(rows)
    tables = draw_chunk(screening.plan.sections, chunk)["lines"]
    caption = tr(
        "Rank {rank}: limiting φp {phi_p_lim:.1f}° ({phi_p_min:.1f}° to {phi_p_max:.1f}°) at "
        "ks = {ks:.3f}; {depth:.1f} m deep and {axis_len:.0f} m long."
    )
    return [
        Chart(
            estimated_section_chart(SectionLines.of(table), name_of(row), wet=water > 0),
            caption.format(**{name: values[row] for name, values in fields.items()}),
        )
        for row, table, water in zip(rows.tolist(), tables, chunk.column("WATER_RATIO", 0.0))
    ]


def _assumptions(screening: Screening, inventory: Inventory) -> list[Block]:
    plan, sections = screening.plan, screening.plan.sections
    items: list[tuple[str, Any, int | None]] = [
        (tr("Depth rule"), sections.depth_rule.label, None),
        (tr("Shape of the slip"), sections.shape.label, None),
    ]
    for name, label in {
        "DEPTH": tr("Depth of the slip (m)"),
        "DEPTH_RATIO": tr("Depth over width or length"),
        "WATER_RATIO": tr("Share of the thickness under water"),
        "GAMMA": tr("Unit weight γ (kN/m³)"),
        "PHI_P": tr("Assumed φp (°)"),
        "F0": tr("Present factor of safety F0"),
        "COHESION": tr("Cohesion c (kPa)"),
        "PHI": tr("Friction angle φ (°)"),
        "INPUT_ANGLE": tr("Angle of the shaking (°)"),
    }.items():
        if name in inventory.columns:
            value = inventory.columns[name]
            if name == "WATER_RATIO" and plan.assumes_dry:
                value = tr("Not given: taken as dry")
            items.append((label, value if np.ndim(value) == 0 else tr("By slide"), None))
    if np.ndim(inventory.columns.get("DEPTH", [])) == 0:
        del items[0]
    items += [
        (tr("Unit weight of water (kN/m³)"), plan.gamma_water, None),
        (tr("Shortest axis, in DEM cells"), sections.min_cells, None),
        (tr("Own axes"), len(inventory.axes), None),
    ]
    ranges = tr(
        "Each range is over the depth times and divided by {depth:g}, and the share under water "
        "plus and minus {water:g}. 90° means that no φp would hold the mass. The band of 27° to "
        "33° comes from six gentle slides and fills in north-east Japan, and is not a law."
    ).format(depth=plan.depth_spread, water=plan.water_spread)
    return [Heading(tr("Assumptions")), Facts(tr("Inputs"), items), Paragraph(ranges)]
