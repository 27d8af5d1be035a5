"""One slip's calculation, set out so that it can be checked by hand."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ..arrays import Floats
from ..methods import Loading, Method, Stability
from ..section import CurvedStrength, Slices, SlidingMass, acting_supports, drawn_water
from ..terrain import Stick
from ..text import tr
from .charts import side_force_chart, stability_chart
from .document import Block, Chart, Column, Facts, Formula, Heading, Notes, Paragraph, Table
from .inputs import force_table, input_blocks
from .slice_table import slice_areas, slice_columns
from .workings import factor_workings

_SUMMED = (
    "width",
    "length",
    "weight",
    "load",
    "horizontal",
    "support",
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
        coordinate_table(stability),
        *slice_blocks(stability, planned_factor),
    ]


def slice_blocks(
    stability: Stability, planned_factor: float | None, *, explained: bool = True
) -> list[Block]:
    """The slices and the supports, and from their sums the factor."""
    supports = support_blocks(stability.mass, stability.slices, stability.solver.method)
    return [
        _slice_table(stability),
        *(supports if explained else supports[:1]),
        *map(Paragraph, _terms_beyond_the_formula(stability)),
        Formula(factor_workings(stability, planned_factor)),
    ]


def support_blocks(mass: SlidingMass, slices: Slices, method: Method) -> list[Block]:
    """Each support's force, and how it enters the sums."""
    acting = acting_supports(mass, slices, fellenius=method.is_fellenius)
    return [force_table(acting), support_rule(method)] if acting else []


def support_rule(method: Method) -> Paragraph:
    parts = tr(
        "A is a support's force on a metre of the slope, at the angle β to the slip where that "
        "cuts it. At = A cos β pulls up the slip, and An = A sin β clamps it."
    )
    if method.is_fellenius:
        rule = tr(
            "An is added to N. At is added to S if the support is passive, and taken off T if it "
            "is active. A passive pile gives At = A / cos α alone."
        )
    else:
        rule = tr(
            "Both enter the balance beside V and H: whole if the support is active, and divided by "
            "F if it is passive. In a slice table, an active support's own term is in T, and a "
            "passive one's in S."
        )
    return Paragraph(f"{parts} {rule}")


def _terms_beyond_the_formula(stability: Stability) -> Iterator[str]:
    if isinstance(stability.envelope, CurvedStrength):
        yield tr("On a power curve, c and φ are those of its tangent at the base's (N − U) / l.")
    if stability.mass.section.forces and _takes_moments(stability):
        yield tr("M is the moment of H and of the line loads about the base, in place of H h.")
    if _arms(stability) is not None:
        yield tr(
            "Along the bedrock, S and V sin α + H cos α are multiplied by w, their lever about the "
            "centre as a share of R."
        )


def _takes_moments(stability: Stability) -> bool:
    solver = stability.solver
    return solver.method is Method.BISHOP or (solver.by_moments and stability.mass.is_circle)


def _arms(stability: Stability) -> Floats | None:
    slices = stability.slices
    arms = slices.shear_arm if stability.solver.by_moments else slices.level_arm
    return arms if _takes_moments(stability) else None


def warning_blocks(warnings: Sequence[str]) -> list[Block]:
    return [Heading(tr("Warnings"), 2), Notes(warnings, warning=True)] if warnings else []


def strength_facts(stability: Stability) -> list[tuple[str, Any, int | None]]:
    """The c and φ on the slip, apart from any fill that it goes on through."""
    columns, facts = slice_columns(stability), []
    sheared, in_fill = np.array(columns["length"]) > 0, np.array(columns["stratum"]) == 0
    sheared &= ~in_fill | in_fill[sheared].all()
    for label, key in ((tr("Cohesion c (kPa)"), "c"), (tr("Friction angle φ (°)"), "phi")):
        values = np.array(columns[key])[sheared]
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
    if stability.mass.section.supports:
        items.append((tr("Force of the supports ΣA (kN/m)"), stability.support, 2))
    if planned_factor is not None:
        items += [
            (tr("Planned factor of safety Fp"), planned_factor, 2),
            (tr("Required restraint Pr (kN/m)"), stability.restraint(planned_factor), 1),
        ]
    return Facts(tr("Result"), items)


def coordinate_table(stability: Stability) -> Table:
    slices = stability.slices
    x = slices.edge_x[0]
    values = {
        tr("Chainage (m)"): stability.mass.direction * x,
        tr("Ground elevation (m)"): slices.edge_ground[0],
        tr("Slip elevation (m)"): slices.edge_base[0],
    }
    for line in drawn_water(stability.mass.section):
        is_plain = not line.is_confined and line.stratum is None
        within = (x >= line.profile.start - 1e-6) & (x <= line.profile.end + 1e-6)
        label = tr("Water elevation (m)") if is_plain else f"{line.label} (m)"
        values[label] = np.where(within, line.profile.elevation(x), np.nan)
    columns = [Column(tr("Side")), *(Column(label, 3) for label in values)]
    if np.isfinite(stability.scale):
        forces = stability.forces
        values.update(E=forces.side_normal[0], X=forces.side_shear[0], z=forces.thrust_line[0])
        columns += [Column("E (kN/m)", 2), Column("X (kN/m)", 2), Column(tr("Thrust line (m)"), 2)]
    rows = list(zip(range(len(x)), *values.values()))
    return Table(
        tr("Coordinates; side n is on the toe side of slice n"), columns, rows, rows_shown=len(x)
    )


def _slice_table(stability: Stability) -> Table:
    values = slice_columns(stability)
    areas = {f"a (m²), γ = {gamma:g}": area for gamma, area in slice_areas(stability).items()}
    values.update(areas)
    columns = {
        "slice": Column("n"),
        "width": Column("b (m)", 3),
        "length": Column("l (m)", 3),
        "alpha": Column("α (°)", 2),
        "c": Column("c (kPa)", 2),
        "phi": Column("φ (°)", 2),
        **{label: Column(label, 2) for label in areas},
        "weight": Column("W", 2),
        "load": Column("Q", 2),
        "horizontal": Column("H", 2),
        "lever": Column("h (m)", 2),
        "moment": Column("M", 2),
        "arm": Column("w", 3),
        "support": Column("A", 2),
        "pore": Column("u (kPa)", 2),
        "normal": Column("N", 2),
        "uplift": Column("U", 2),
        "resisting": Column("S", 2),
        "driving": Column("T", 2),
    }
    loading = Loading.of(stability.slices, stability.strength, stability.kh)
    pushed = (loading.horizontal != 0) & _takes_moments(stability)
    values["lever"] = (pushed * loading.overturning / np.where(pushed, loading.horizontal, 1))[0]
    if stability.mass.section.forces and _takes_moments(stability):
        values["lever"], values["moment"] = 0, loading.overturning[0]
    if (arms := _arms(stability)) is not None:
        values["arm"] = arms[0]
    for name in ("load", "horizontal", "lever", "moment", "arm", "support"):
        if not np.any(values.get(name, 0)):
            del columns[name]
    summed = (*_SUMMED, *areas)
    total = ["Σ", *(sum(values[name]) if name in summed else "" for name in list(columns)[1:])]
    rows = list(zip(*(values[name] for name in columns)))
    caption = tr("Slice table; forces in kN/m")
    return Table(caption, list(columns.values()), rows, total, rows_shown=len(rows))
