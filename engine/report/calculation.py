"""One slip's calculation, set out so that it can be checked by hand."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..methods import Loading, Method, Stability
from ..section import Circles, SlidingMass
from ..terrain import Stick
from ..text import tr
from .charts import side_force_chart, stability_chart
from .document import Block, Chart, Column, Facts, Heading, Notes, Table
from .slice_table import slice_columns

_SUMMED = (
    "width",
    "length",
    "weight",
    "load",
    "horizontal",
    "normal",
    "uplift",
    "resisting",
    "driving",
)


def calculation_blocks(
    stability: Stability,
    planned_factor: float | None,
    *,
    sticks: Sequence[Stick] = (),
    warnings: Sequence[str] | None = None,
) -> list[Block]:
    """Result, warnings, drawing, inputs and tables. `warnings` replace those of `stability`."""
    said = stability.warnings if warnings is None else warnings
    blocks: list[Block] = [
        _result(stability, planned_factor),
        *warning_blocks(said),
        Chart(
            stability_chart(stability, sticks), tr("The section at true scale, with its slices.")
        ),
    ]
    if np.isfinite(stability.scale):
        blocks.append(Chart(side_force_chart(stability), tr("Forces between the slices.")))
    return [
        *blocks,
        Heading(tr("Inputs"), 2),
        *input_blocks(stability.mass, stability.kh, sticks),
        Heading(tr("Slices"), 2),
        _coordinates(stability),
        *_slice_tables(stability),
    ]


def warning_blocks(warnings: Sequence[str]) -> list[Block]:
    return [Heading(tr("Warnings"), 2), Notes(warnings, warning=True)] if warnings else []


def input_blocks(mass: SlidingMass, kh: float, sticks: Sequence[Stick] = ()) -> list[Block]:
    """The conditions, strata, loads and boreholes of one slip."""
    section, direction = mass.section, mass.direction
    facts: list[tuple[str, Any, int | None]] = [
        (tr("Seismic coefficient kh"), kh, None),
        (tr("Unit weight of water (kN/m³)"), section.gamma_water, None),
        (tr("Pore pressure"), tr("Water table") if section.water else f"ru = {section.ru:g}", None),
    ]
    if section.crack.depth:
        facts.append((tr("Tension crack depth (m)"), section.crack.depth, None))
    if section.crack.water:
        facts.append((tr("Share of the crack under water"), section.crack.water, None))
    if isinstance(circle := mass.surface, Circles):
        facts += [
            (tr("Circle: chainage of the centre (m)"), direction * circle.centre_x[0], 3),
            (tr("Circle: elevation of the centre (m)"), circle.centre_z[0], 3),
            (tr("Circle: radius R (m)"), circle.radius[0], 3),
        ]
    labels = ["n", tr("Name"), "γ (kN/m³)", "γsat (kN/m³)", "c (kPa)", "φ (°)"]
    strata = [
        (number, s.name or None, s.gamma, s.gamma + s.saturation_gain, s.cohesion, s.phi)
        for number, s in enumerate(section.strata, start=1)
    ]
    blocks: list[Block] = [
        Facts(tr("Conditions"), facts),
        Table(
            tr("Strata"), [Column(labels[0]), *(Column(label, 2) for label in labels[1:])], strata
        ),
    ]
    if section.loads:
        columns = [Column(tr("From (m)"), 2), Column(tr("To (m)"), 2), Column("q (kPa)")]
        loads = [
            (*sorted((direction * q.start, direction * q.end)), q.pressure) for q in section.loads
        ]
        blocks.append(Table(tr("Loads"), columns, loads))
    if sticks:
        blocks.append(borehole_table(sticks))
    return blocks


def borehole_table(sticks: Sequence[Stick]) -> Table:
    labels = [
        tr("Name"),
        tr("Chainage (m)"),
        tr("Offset (m)"),
        tr("Collar elevation (m)"),
        tr("Water elevation (m)"),
        tr("Slip elevation (m)"),
    ]
    return Table(tr("Boreholes"), [Column(label, 2) for label in labels], sticks)


def strength_facts(stability: Stability) -> list[tuple[str, Any, int | None]]:
    """The c and φ on the slip."""
    columns, facts = slice_columns(stability), []
    for label, key in ((tr("Cohesion c (kPa)"), "c"), (tr("Friction angle φ (°)"), "phi")):
        values = np.array(columns[key])[np.array(columns["length"]) > 0]
        facts.append((label, values[0] if np.ptp(values) < 1e-9 else tr("By stratum")))
    return [(label, value, 2) for label, value in facts]


def _result(stability: Stability, planned_factor: float | None) -> Facts:
    driving = float(stability.solution.driving[0])
    items: list[tuple[str, Any, int | None]] = [(tr("Factor of safety F"), stability.factor, 3)]
    items += strength_facts(stability)
    if stability.solver.method.is_rigorous:
        items.append(("λ", stability.scale, 4))
    if stability.solver.method is Method.JANBU_CORRECTED:
        items.append(("f0", stability.janbu_correction, 4))
    items += [
        (tr("Resisting force ΣS (kN/m)"), stability.factor * driving, 2),
        (tr("Driving force ΣT (kN/m)"), driving, 2),
        (tr("Yield coefficient ky"), stability.yield_coefficient, 3),
    ]
    if planned_factor is not None:
        items += [
            (tr("Planned factor of safety Fp"), planned_factor, 2),
            (tr("Required restraint Pr (kN/m)"), stability.restraint(planned_factor), 1),
        ]
    return Facts(tr("Result"), items)


def _coordinates(stability: Stability) -> Table:
    slices, water = stability.slices, stability.mass.section.water_line
    x = slices.edge_x[0]
    values = {
        tr("Chainage (m)"): stability.mass.direction * x,
        tr("Ground elevation (m)"): slices.edge_ground[0],
        tr("Slip elevation (m)"): slices.edge_base[0],
    }
    if water is not None:
        values[tr("Water elevation (m)")] = water.elevation(x)
    columns = [Column(tr("Side")), *(Column(label, 3) for label in values)]
    if np.isfinite(stability.scale):
        forces = stability.forces
        values.update(E=forces.side_normal[0], X=forces.side_shear[0], z=forces.thrust_line[0])
        columns += [Column("E (kN/m)", 2), Column("X (kN/m)", 2), Column(tr("Thrust line (m)"), 2)]
    rows = list(zip(range(len(x)), *values.values()))
    return Table(
        tr("Coordinates; side n is on the toe side of slice n"), columns, rows, rows_shown=len(x)
    )


def _slice_tables(stability: Stability) -> list[Table]:
    values = slice_columns(stability)
    columns = {
        "slice": Column("n"),
        "width": Column("b (m)", 3),
        "length": Column("l (m)", 3),
        "alpha": Column("α (°)", 2),
        "c": Column("c (kPa)", 2),
        "phi": Column("φ (°)", 2),
        "weight": Column("W", 2),
        "load": Column("Q", 2),
        "horizontal": Column("H", 2),
        "lever": Column("h (m)", 2),
        "pore": Column("u (kPa)", 2),
        "normal": Column("N", 2),
        "uplift": Column("U", 2),
        "resisting": Column("S", 2),
        "driving": Column("T", 2),
    }
    loading = Loading.of(stability.slices, stability.strength, stability.kh)
    pushed = (loading.horizontal != 0) & (stability.solver.method is Method.BISHOP)
    values["lever"] = (pushed * loading.overturning / np.where(pushed, loading.horizontal, 1))[0]
    for name in ("load", "horizontal", "lever"):
        if not np.any(values[name]):
            del columns[name]
    total = ["Σ", *(sum(values[name]) if name in _SUMMED else "" for name in list(columns)[1:])]
    rows = list(zip(*(values[name] for name in columns)))
    caption = tr("Slice table; forces in kN/m")
    return [Table(caption, list(columns.values()), rows, total, rows_shown=len(rows))]
