"""One slip's wedge calculation, set out so that it can be checked by hand."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..methods import Method
from ..terrain import Stick
from ..text import tr
from ..wedges import Bound, WedgeBounds
from .batch import CASES_IN_FULL, ROWS_SHOWN, Outcome, Reported, status_blocks
from .calculation import strength_facts, support_blocks, warning_blocks
from .charts import bounds_chart, wedge_chart
from .document import Block, Chart, Column, Facts, Formula, Heading, Notes, Paragraph, Report, Table
from .inputs import input_blocks

INTERFACE_FIELDS = {
    "interface": int,
    **dict.fromkeys(("x_foot", "z_foot", "x_top", "z_top", "tilt", "length", "c", "phi"), float),
    **dict.fromkeys(("water", "normal", "shear"), float),
}


def interface_columns(bounds: WedgeBounds) -> dict[str, Any]:
    """The values of `INTERFACE_FIELDS` at F_med, at chainage as drawn."""
    interfaces, direction = bounds.interfaces, bounds.mass.direction
    return {
        "interface": range(1, bounds.count),
        "x_foot": direction * bounds.wedges.x[0, 1:-1],
        "z_foot": bounds.wedges.foot_z[0],
        "x_top": direction * interfaces.top_x[0],
        "z_top": interfaces.top_z[0],
        "tilt": np.degrees(interfaces.tilt[0]),
        "length": interfaces.length[0],
        "c": interfaces.cohesion[0] / np.maximum(interfaces.length[0], 1e-12),
        "phi": np.degrees(np.arctan(interfaces.tan_phi[0])),
        "water": interfaces.water[0],
        "normal": bounds.forces.side_normal,
        "shear": bounds.forces.side_shear,
    }


def wedge_report(
    outcomes: Sequence[Outcome], slips: Sequence[Reported[WedgeBounds]], goal: Bound | None
) -> Report:
    """`goal` is the factor whose lowest value was sought, if any."""
    report = Report(tr("Wedge bounds"))
    if goal is not None:
        note = tr("Each slip is the polyline with the lowest {factor} that the search found.")
        report.add(Paragraph(note.format(factor=goal.label)))
    worst = sorted(slips, key=lambda slip: slip.result.factors[Bound.MED])
    if len(outcomes) > 1 or not slips:
        report.add(Heading(tr("Summary")))
        columns = [Column(tr("Slip surface")), *(Column(bound.label, 3) for bound in Bound)]
        table = [(slip.name, *slip.result.factors) for slip in worst]
        if table:
            report.add(Table(tr("Results, lowest F first"), columns, table, rows_shown=ROWS_SHOWN))
        if len(table) > CASES_IN_FULL:
            note = tr("The {count} slips with the lowest F are set out in full below.")
            report.add(Paragraph(note.format(count=CASES_IN_FULL)))
        report.add(*status_blocks(outcomes))
    for slip in worst[:CASES_IN_FULL]:
        report.add(Heading(slip.name))
        report.add(*wedge_blocks(slip.result, slip.warnings, slip.sticks()))
    report.add(*wedge_method_blocks())
    return report


def wedge_blocks(
    bounds: WedgeBounds, warnings: Sequence[str], sticks: Sequence[Stick] = ()
) -> list[Block]:
    """Result, warnings, charts, inputs and tables."""
    result: list[tuple[str, Any, int | None]] = [(b.label, bounds.factors[b], 3) for b in Bound]
    result += [
        (tr("Interfaces"), tr("Optimised") if bounds.optimised else tr("Vertical"), None),
        (tr("Number of wedges"), bounds.count, None),
        *strength_facts(bounds.level),
    ]
    others = [(solver.label, factor) for solver, factor in bounds.other_methods.items()]
    return [
        Facts(tr("Result"), result),
        *warning_blocks(warnings),
        Chart(wedge_chart(bounds, sticks), tr("The section at true scale, with its wedges.")),
        Chart(bounds_chart(bounds), tr("The methods of slices on this slip, against the bounds.")),
        Table(tr("The methods of slices"), [Column(tr("Method")), Column("F", 3)], others),
        Heading(tr("Inputs"), 2),
        *input_blocks(bounds.mass, bounds.level.kh, sticks),
        *support_blocks(bounds.mass, bounds.mass.slices(1), Method.JANBU_SIMPLIFIED),
        Heading(tr("Wedges"), 2),
        _wedge_table(bounds),
        *([_interface_table(bounds)] if bounds.count > 1 else []),
    ]


def wedge_method_blocks() -> list[Block]:
    return [
        Heading(tr("Method and conventions")),
        Paragraph(
            tr(
                "The wedge method of Enoki, Yagi and Yatabe. Forces balance on every wedge; "
                "moments are not used. The interfaces have their own factor of safety Fi: "
                "infinite for F_min, equal to F for F_med, and 1 for F_max."
            )
        ),
        Formula(
            [
                "T = (c l + N′ tan φ) / F,   X = ± max(0, c l + P′ tan φ) / Fi",
                "Eh = P′ cos δ − X sin δ,   Ev = P′ sin δ + X cos δ",
                "N′ = (V − ΔEv) cos α − (H − ΔEh) sin α − U",
                "T = (V − ΔEv) sin α + (H − ΔEh) cos α",
            ]
        ),
        Notes(
            [
                tr(
                    "Wedges are numbered from the crown, and interface n is on the toe side of "
                    "wedge n. α is the dip of a base and δ the tilt of an interface from the "
                    "vertical, both positive towards the toe. Δ is the increase across a wedge."
                ),
                tr(
                    "W is the weight of soil. V (down) and H (towards the toe) are all the known "
                    "forces: weight, loads, shaking, free water and the water in the interfaces."
                ),
                tr(
                    "U is the force of the pore water, N′ and P′ are effective normal forces, and "
                    "T and X are shear forces. X is positive where it bears down on the toe side, "
                    "and opposes the slip between the wedges."
                ),
                tr(
                    "Where the toe is under water, the still-water pressure of that pool is taken "
                    "out of U on the bases and counted in V and H."
                ),
            ]
        ),
    ]


def _wedge_table(bounds: WedgeBounds) -> Table:
    wedges, forces = bounds.wedges, bounds.forces
    values = {
        "α (°)": np.degrees(wedges.dip[0]),
        "l (m)": wedges.length[0],
        "c (kPa)": wedges.cohesion[0] / np.maximum(wedges.length[0], 1e-12),
        "φ (°)": np.degrees(np.arctan(wedges.tan_phi[0])),
        "W": forces.weight,
        "V": forces.down,
        "H": forces.push,
        "U": wedges.uplift[0],
        "N′": forces.base_normal,
        "T": forces.base_shear,
    }
    columns = [Column("No."), *(Column(label, 2) for label in values)]
    rows = list(zip(range(1, bounds.count + 1), *values.values()))
    return Table(tr("Wedges at F_med; forces in kN/m"), columns, rows, rows_shown=len(rows))


def _interface_table(bounds: WedgeBounds) -> Table:
    labels = [
        tr("Foot: chainage (m)"),
        tr("Foot: elevation (m)"),
        tr("Top: chainage (m)"),
        tr("Top: elevation (m)"),
        *("δ (°)", "l (m)", "c (kPa)", "φ (°)", "U", "P′", "X"),
    ]
    columns = [Column("No."), *(Column(label, 2) for label in labels)]
    rows = list(zip(*interface_columns(bounds).values()))
    return Table(tr("Interfaces at F_med; forces in kN/m"), columns, rows, rows_shown=len(rows))
