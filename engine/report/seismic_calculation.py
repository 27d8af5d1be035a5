"""One slip's seismic check, set out so that it can be checked by hand."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Floats, per_case
from ..methods import Method
from ..printing import shown
from ..section import Strength
from ..seismic import SeismicCheck, scenario_field
from ..terrain import Stick
from ..text import tr
from .calculation import support_blocks, warning_blocks
from .charts import canvas, draw_slices, mass_chart
from .document import Block, Chart, Column, Facts, Formula, Heading, Paragraph, Table
from .inputs import input_blocks
from .seismic_record import record_blocks


def seismic_blocks(
    slip: SeismicCheck, *, sticks: Sequence[Stick] = (), warnings: Sequence[str] = ()
) -> list[Block]:
    """Result, warnings, drawing, inputs, slice tables, and the arithmetic from their sums."""
    figure, axes = mass_chart(slip.problem.mass, sticks)
    draw_slices(axes, slip.problem.slices, slip.problem.mass.direction)
    title = f"ks = {slip['ks']:.3f}   " + tr("Limiting φp (°)") + f" = {slip['phi_p_lim']:.2f}"
    axes.set_title(title, loc="left", size=10)
    canvas.legend_below(figure, axes)
    return [
        _result(slip),
        *_scenarios(slip),
        *warning_blocks(warnings),
        Chart(figure, tr("The section at true scale, with its slices.")),
        *(record_blocks(slip.response) if slip.response else []),
        Heading(tr("Inputs"), 2),
        *input_blocks(slip.problem.mass, slip["ks"], sticks),
        Heading(tr("Slices"), 2),
        *_slice_tables(slip),
        *support_blocks(slip.problem.mass, slip.problem.slices, Method.FELLENIUS),
        Heading(tr("From the sums"), 2),
        Formula(_limit_arithmetic(slip)),
        *([Formula(_present_arithmetic(slip))] if slip.has_strength else []),
    ]


def _result(slip: SeismicCheck) -> Facts:
    items = [
        ("PGA (gal)", slip["pga_gal"], 1),
        (tr("Seismic coefficient ks"), slip["ks"], 4),
        (tr("Angle of the shaking (°)"), slip.problem.input_angle, None),
        (tr("Limiting φp (°)"), slip["phi_p_lim"], 2),
        (tr("Static factor at the limiting φp"), slip["fs_lim"], 3),
        (tr("Limiting φ with the known c (°)"), slip["phi_lim"], 2),
        (tr("Present φp (°)"), slip["phi_p"], 2),
        (tr("Cohesion c (kPa)"), slip["c_conv"], 2),
        (tr("Friction angle φ (°)"), slip["phi_conv"], 2),
        (tr("Static factor of safety"), slip["fs"], 3),
        (tr("Seismic factor of safety"), slip["fs_seis"], 3),
        (tr("Yield coefficient ky"), slip["ky"], 4),
        (tr("PGA that brings failure (gal)"), slip["pga_fail"], 0),
        (tr("Displacement (cm)"), slip["disp_cm"], 2),
        (tr("Displacement, 16th percentile (cm)"), slip["disp_lo"], 2),
        (tr("Displacement, 84th percentile (cm)"), slip["disp_hi"], 2),
        (tr("Displacement from the record (cm)"), slip.values.get("rec_cm", np.nan), 2),
    ]
    return Facts(tr("Result"), [item for item in items if np.isfinite(item[1])])


def _scenarios(slip: SeismicCheck) -> list[Block]:
    count = len(slip.alone.assessment.phi_p_lim)
    columns = {
        "pga_gal": Column("PGA (gal)", 1),
        "ks": Column("ks", 4),
        "phi_p_lim": Column(tr("Limiting φp (°)"), 2),
        "fs_seis": Column(tr("Seismic factor of safety"), 3),
        "disp_cm": Column(tr("Displacement (cm)"), 2),
    }
    rows = [(n, *(slip[scenario_field(name, n)] for name in columns)) for n in range(1, count + 1)]
    return [Table(tr("Scenarios"), [Column("No."), *columns.values()], rows)] if count > 1 else []


def _slice_tables(slip: SeismicCheck) -> list[Block]:
    slices, forces, ks = slip.problem.slices, slip.forces, slip["ks"]
    pushes = [("Q", slices.load), ("H", slices.thrust)]
    pushes = [(name, values) for name, values in pushes if values.any()]
    columns = [
        (Column("b (m)", 3), slices.width, True),
        (Column("l (m)", 3), forces.length, True),
        (Column("θ (°)", 2), slices.base_angle, False),
        (Column("W", 2), slices.weight, True),
        *((Column(name, 2), values, True) for name, values in pushes),
        (Column("u (kPa)", 2), slices.pore_pressure, False),
        (Column("N'₀", 2), forces.normal, True),
        (Column("T₀", 2), forces.driving, True),
        (Column("N'", 2), forces.normal_at(ks), True),
        (Column("T", 2), forces.driving_at(ks), True),
    ]
    blocks: list[Block] = [_table(tr("Slice table; forces in kN/m"), slip, columns)]
    if pushes:
        text = tr(
            "Q is any load and standing water, less buoyancy, and H the thrust of free water and "
            "of line loads. They add Q cos θ − H sin θ to N' and Q sin θ + H cos θ to T, and are "
            "not shaken."
        )
        blocks.append(Paragraph(text))
    found = slip.alone.assessment
    if slip.by_slice:
        caption = tr("The limiting φp, slice by slice; forces in kN/m")
        blocks.append(_strength_table(caption, slip, found.limit_strength, secant=True))
    if slip.from_soil or (slip.by_slice and slip.has_strength):
        caption = tr("The present strength, slice by slice; forces in kN/m")
        blocks.append(_strength_table(caption, slip, found.strength, secant=not slip.from_soil))
    if slip.by_slice:
        text = tr("A slice in tension, or whose φpi would pass 80°, keeps its c and φ.")
        blocks.append(Paragraph(text))
    return blocks


def _strength_table(caption: str, slip: SeismicCheck, strength: Strength, *, secant: bool) -> Table:
    forces, ks = slip.forces, slip["ks"]
    cohesion, tan_phi = (per_case(values) for values in strength)
    length = np.where(forces.length > 0, forces.length, np.nan)
    stress = forces.normal_at(ks) / length
    columns = [
        (Column("σ'₀ (kPa)", 2), forces.normal / length, False),
        (Column("σ' (kPa)", 2), stress, False),
        (Column("c (kPa)", 2), cohesion, False),
        (Column("φpi (°)" if secant else "φ (°)", 2), np.degrees(np.arctan(tan_phi)), False),
        (Column("S₀", 2), forces.resistance(strength), True),
        (Column("S", 2), forces.resistance(strength, ks), True),
    ]
    if slip.by_slice and not secant:
        tangent = tan_phi + cohesion / np.where(stress > 0, stress, np.nan)
        columns.append((Column("φpi (°)", 2), np.degrees(np.arctan(tangent)), False))
    return _table(caption, slip, columns)


def _table(
    caption: str, slip: SeismicCheck, columns: Sequence[tuple[Column, Floats, bool]]
) -> Table:
    """From each column's heading, its values, and whether they are summed."""
    count = slip.problem.slices.count
    cells = [np.broadcast_to(values, (1, count))[0] for _, values, _ in columns]
    total: list[Any] = [cell.sum() if column[2] else "" for cell, column in zip(cells, columns)]
    return Table(
        caption,
        [Column("No."), *(column[0] for column in columns)],
        list(zip(range(1, count + 1), *(cell.tolist() for cell in cells))),
        ["Σ", *total],
        rows_shown=count,
    )


def _limit_arithmetic(slip: SeismicCheck) -> list[str]:
    forces, ks, angle = slip.forces, slip["ks"], slip["phi_p_lim"]
    normal, driving = _sum(forces.normal_at(ks)), _sum(forces.driving_at(ks))
    resisting = _sum(forces.resistance(slip.alone.assessment.limit_strength))
    term = "ΣS₀" if slip.by_slice or forces.pull.any() else "ΣN'₀ tan φp,lim"
    symbol, driving = _less_pull(slip, "ΣT", driving)
    lines = [
        f"tan φp,lim = {symbol} / ΣN' = {driving} / {normal} = {_tan(angle)},   "
        f"φp,lim = {angle:.2f}°",
        f"F₀,lim = {term} / ΣT₀ = {resisting} / {_sum(forces.driving)} = {slip['fs_lim']:.3f}",
    ]
    if np.isfinite(phi := slip["phi_lim"]):
        stress = forces.mean_stress(ks)[0]
        lines += [
            f"σ' = ΣN' / Σl = {normal} / {_sum(forces.length, 3)} = {stress:.2f} kPa",
            f"tan φlim = tan φp,lim − c / σ' = {_tan(phi)},   φlim = {phi:.2f}°",
        ]
    return lines


def _present_arithmetic(slip: SeismicCheck) -> list[str]:
    forces, ks, angle = slip.forces, slip["ks"], slip["phi_p"]
    strength = slip.alone.assessment.strength
    resisting, driving = _sum(forces.resistance(strength)), _sum(forces.driving)
    if not np.isnan(slip.problem.known.phi_p):
        source = ""
    elif slip.from_soil:
        symbol, value = _less_pull(slip, "ΣS₀", resisting)
        source = f"{symbol} / ΣN'₀ = {value} / {_sum(forces.normal)} = "
    else:
        state, mark = (ks, "") if slip.problem.known.factor_is_seismic else (0.0, "₀")
        needed = f"{shown(slip.problem.known.factor)} × {_sum(forces.driving_at(state))}"
        symbol, value = _less_pull(slip, f"F ΣT{mark}", needed)
        source = f"{symbol} / ΣN'{mark} = {value} / {_sum(forces.normal_at(state))} = "
    lines = [f"tan φp = {source}{_tan(angle)},   φp = {angle:.2f}°"]
    if np.isfinite(slip["c_conv"]):
        parts = f"{_tan(slip['phi_conv'])} + {slip['c_conv']:.2f} / {slip['sigma']:.2f}"
        lines.append(f"tan φp = tan φ + c / σ' = {parts},   φ = {slip['phi_conv']:.2f}°")
    shaken = f"{_sum(forces.resistance(strength, ks))} / {_sum(forces.driving_at(ks))}"
    lines += [
        f"F₀ = ΣS₀ / ΣT₀ = {resisting} / {driving} = {slip['fs']:.3f}",
        f"F = ΣS / ΣT = {shaken} = {slip['fs_seis']:.3f}",
    ]
    if slip["ky"] > 0:
        loss = forces.loss_per_ks(strength)[0]
        lines.append(f"ky = ({resisting} − {driving}) / {loss:.2f} = {slip['ky']:.4f}")
    if slip["disp_cm"] > 0:
        ratio = f"{slip['ky']:.4f} / ({slip['pga_gal']:.1f} / 980.665)"
        lines.append(f"r = {ratio},   D = {slip['disp_cm']:.2f} cm")
    return lines


def _less_pull(slip: SeismicCheck, symbol: str, value: str) -> tuple[str, str]:
    """A term of a formula and its number, less what passive supports carry."""
    pull = slip.forces.pull
    return (f"({symbol} − ΣAt)", f"({value} − {_sum(pull)})") if pull.any() else (symbol, value)


def _sum(values: Floats, digits: int = 2) -> str:
    return shown(float(values.sum()), digits)


def _tan(angle: float) -> str:
    return f"{np.tan(np.radians(angle)):.4f}"
