"""The reports of slip surfaces, and of factors of safety in three dimensions."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..columns import (
    Body,
    ColumnMethod,
    SlipSurface,
    Stability3d,
    cut_through,
    main_line,
    strength_caution,
)
from ..errors import CaseError
from ..terrain import BoreholeLines, Raster
from ..text import tr
from .batch import CASES_IN_FULL, ROWS_SHOWN, Outcome, Reported, status_blocks
from .calculation import warning_blocks
from .charts import body_plan, body_view, canvas, drawn_lines_chart, mass_chart, push_chart
from .document import Block, Chart, Column, Facts, Formula, Heading, Paragraph, Report, Sheet, Table

States = tuple[Stability3d, "Stability3d | None"]  # as it is, and after the works


def surface_report(
    outcomes: Sequence[Outcome],
    values: Sequence[dict[str, Any]],
    largest: Sequence[Reported[SlipSurface]],
    dem: Raster,
) -> Report:
    """`values` are the fields of each outcome, and the `largest` are set out in full."""
    report = Report(tr("Slip surface in three dimensions"))
    if len(outcomes) > 1 or not largest:
        fields = {
            "volume": Column(tr("Volume (m³)"), 0),
            "depth": Column(tr("Greatest thickness (m)"), 1),
            "boreholes": Column(tr("Boreholes")),
        }
        report.add(*_summary(outcomes, values, fields, -1))
    plans = []
    for slide in largest:
        surface, body = slide.result, slide.result.body
        readings = list(surface.readings.values())
        facts = [
            (tr("Volume (m³)"), surface.volume, 0),
            (tr("Area in plan (m²)"), body.footprint.area, 0),
            (tr("Greatest thickness (m)"), surface.depth, 1),
            (tr("Error at boreholes that are left out, rms (m)"), surface.error, 2),
            (tr("Cell size (m)"), body.footprint.cell, 2),
        ]
        report.add(Heading(slide.name), Facts(tr("Result"), facts), *warning_blocks(slide.warnings))
        if readings:
            report.add(*_reading_blocks(surface))
        heading = cmath.phase(-(body.columns.plan * body.columns.height) @ body.columns.dip)
        point, downhill = main_line(body, heading)
        lines = [(point, downhill), (point, 1j * downhill)]
        report.add(_view(body, heading, readings))
        for line, caption in zip(lines, (tr("The main section."), tr("Across the slide."))):
            report.add(*_section(body, line, caption))
        plans.append(_plan(body, dem, slide.name, lines, readings))
    report.add(Heading(tr("Method")), *_surface_method(), *plans)
    return report


def stability_3d_report(
    outcomes: Sequence[Outcome],
    values: Sequence[dict[str, Any]],
    worst: Sequence[Reported[States]],
    dem: Raster,
) -> Report:
    """`values` are the fields of each outcome, and the `worst` are set out in full."""
    report = Report(tr("Safety factor in three dimensions"))
    if len(outcomes) > 1 or not worst:
        fields = {
            "fs": Column("F", 3),
            "fs_2d": Column(tr("F of the main section, in 2D"), 3),
            "volume": Column(tr("Volume (m³)"), 0),
            "restraint": Column(tr("Required restraint (kN)"), 0),
        }
        report.add(*_summary(outcomes, values, fields, 1))
    plans = []
    for slide in worst:
        now, after = slide.result
        states = {tr("Present"): now, **({tr("After the change"): after} if after else {})}
        report.add(Heading(slide.name), _results(states, slide.planned_factor))
        report.add(_inputs(now), *warning_blocks(slide.warnings))
        report.add(_view(now.body, now.balance.heading))
        for name, state in states.items():
            caption = tr(
                "{state}: where the mass drives and where it resists, and where removing or adding "
                "soil raises F. The arrow is the direction of sliding."
            )
            report.add(Chart(push_chart(state), caption.format(state=name)))
            report.add(_main_section(name, state))
        plans.append(_plan(now.body, dem, slide.name, [now.main_line]))
    if worst:
        report.add(
            Heading(tr("Method")), *_column_method(worst[0].result[0].conditions.method), *plans
        )
    return report


def _summary(
    outcomes: Sequence[Outcome],
    values: Sequence[dict[str, Any]],
    fields: dict[str, Column],
    order: int,
) -> list[Block]:
    """Sorted by the first of the fields."""
    rows: list[Any] = [
        (name, *(own.get(field) for field in fields))
        for (name, status, _), own in zip(outcomes, values)
        if status == "ok"
    ]
    rows.sort(key=lambda row: order * row[1])
    columns = [Column(tr("Landslide")), *fields.values()]
    blocks: list[Block] = [Heading(tr("Summary"))]
    if rows:
        blocks.append(Table(tr("Results"), columns, rows, rows_shown=ROWS_SHOWN))
    if len(rows) > CASES_IN_FULL:
        note = tr("The first {count} are set out in full below.")
        blocks.append(Paragraph(note.format(count=CASES_IN_FULL)))
    return [*blocks, *status_blocks(outcomes)]


def _reading_blocks(surface: SlipSurface) -> list[Block]:
    error = tr("Error if left out (m)")
    labels = (tr("Slip elevation (m)"), error, tr("Water level (m)"), error)
    rows = [
        (r.name, r.slip, r.slip_error, r.water, r.water_error) for r in surface.readings.values()
    ]
    note = tr(
        "Each error is the surface made without that borehole, less its reading. A large one marks "
        "a doubtful log, or a place where one more borehole would tell most."
    )
    columns = [Column(tr("Name")), *(Column(label, 2) for label in labels)]
    return [Table(tr("Boreholes"), columns, rows), Paragraph(note)]


def _plan(body: Body, dem: Raster, title: str, lines: Any, readings: Any = ()) -> Sheet:
    caption = tr("The thickness of the mass, and contours of the slip. The arrow points downhill.")
    return Sheet(body_plan(body, dem, title, lines, readings), caption)


def _view(body: Body, heading: float, readings: Any = ()) -> Chart:
    caption = tr("The slip surface with the mass lifted off, from below the toe, at true scale.")
    return Chart(body_view(body, heading, readings), caption)


def _section(body: Body, line: tuple[complex, complex], caption: str) -> list[Block]:
    try:
        ground, slip, water = cut_through(body, *line)
    except CaseError:
        return []
    lines = BoreholeLines(ground, (), water, slip, [], [], body.confined)
    return [Chart(drawn_lines_chart(lines), caption)]


def _main_section(name: str, state: Stability3d) -> Block:
    section = state.main_section
    if isinstance(section, CaseError):
        return Paragraph(f"{tr('The main section has no factor in 2D.')} {section.message}")
    figure, axes = mass_chart(section.mass)
    canvas.legend_below(figure, axes)
    caption = tr(
        "{state}: the section of greatest area. F = {flat:.3f} in 2D, against {whole:.3f} in 3D."
    )
    return Chart(figure, caption.format(state=name, flat=section.factor, whole=state.factor))


def _results(states: dict[str, Stability3d], planned: float | None) -> Table:
    def row(label: str, digits: int, of: Any) -> list[str]:
        numbers = (of(state) for state in states.values())
        return [
            label,
            *("–" if n is None or math.isnan(n) else f"{n:,.{digits}f}" for n in numbers),
        ]

    rows = [
        row(tr("F of the whole slide, in 3D"), 3, lambda s: s.factor),
        row(tr("F of the main section, in 2D"), 3, lambda s: s.section_factor),
        row(tr("F with columns twice as wide"), 3, lambda s: s.coarse_factor),
        row(tr("Planned factor of safety Fp"), 2, lambda s: planned),
        [tr("Verdict"), *((s.values(planned)["verdict"] or "–").upper() for s in states.values())],
        row(tr("Required restraint (kN)"), 0, lambda s: planned and s.restraint(planned)),
        row(tr("Driving force ΣT (kN)"), 0, lambda s: s.balance.driving),
        row(tr("Resisting force ΣS (kN)"), 0, lambda s: s.factor * s.balance.driving),
        row(tr("Direction of sliding (° from north)"), 1, lambda s: s.direction),
        row(tr("Volume (m³)"), 0, lambda s: s.volume),
        row(tr("Area of the slip (m²)"), 0, lambda s: s.slip_area),
        row(tr("Seismic coefficient kh"), 2, lambda s: s.conditions.kh),
    ]
    if next(iter(states.values())).conditions.method is ColumnMethod.SPENCER:
        rows.append(
            row(tr("Dip of the side forces δ (°)"), 1, lambda s: np.degrees(s.balance.tilt))
        )
    return Table(tr("Result"), [Column(""), *map(Column, states)], rows)


def _inputs(state: Stability3d) -> Facts:
    given, body = state.conditions, state.body
    water = tr("A confined head") if body.confined else tr("A water table")
    found = tr("{name}, for F0 = {f0:.2f}")
    items = [
        (tr("Method"), given.method.label, None),
        (tr("Unit weight γ (kN/m³)"), given.gamma, 2),
        (tr("Cohesion c (kPa)"), state.cohesion, 2),
        (tr("Friction angle φ (°)"), state.phi, 2),
        (tr("Pore pressure"), tr("None") if body.water is None else water, None),
        (tr("Number of columns"), len(body.columns.plan), None),
        (tr("Cell size (m)"), body.footprint.cell, 2),
    ]
    if given.f0 is not None:
        name = "φ" if given.phi is None else "c"
        items.insert(4, (tr("Back analysis"), found.format(name=name, f0=given.f0), None))
    return Facts(tr("Inputs"), items)


def _surface_method() -> list[Block]:
    return [
        Paragraph(
            tr(
                "The slip is the sloping local base level of Jaboyedoff and others: ∇²z is "
                "constant inside the outline, and z is on the ground at the rim. It is bent "
                "through the boreholes and the drawn slips as little as can be, and cut off by "
                "the ground."
            )
        ),
        Paragraph(
            tr(
                "Where boreholes have water levels, its depth under the generalised ground runs "
                "nearly straight from one borehole to the next, and levels off beyond the outer "
                "ones."
            )
        ),
    ]


def _column_method(method: ColumnMethod) -> list[Block]:
    base = ["S = c A + (N − u A) tan φ", "F = ΣS / ΣT,   Pr = Fp ΣT − ΣS"]
    column = "Q = (S / F − W sin α − kh W cos α) / cos(α − δ)"
    about, lines = (
        (
            tr(
                "Janbu's method, after Hungr: the side forces are level, and the horizontal forces "
                "balance. ΣS and ΣT are horizontal sums."
            ),
            [
                "N = (W − S sin α / F) / nz",
                base[0],
                "F = Σ(S / cos α) / Σ(W tan α + kh W)",
                "Pr = Fp ΣT − ΣS",
            ],
        ),
        (
            tr(
                "Spencer's method, after Chen and others: the side forces Q dip at δ, and both the "
                "forces and the moments balance. T is the shear that a base carries."
            ),
            [column, "ΣQ = 0,   ΣQ (x sin δ − z cos δ) + Σ kh W h / 2 = 0", *base],
        ),
        (
            tr(
                "Hovland's method: the side forces are left out. It is low on a narrow or deep "
                "slide, where the flanks carry more than their own weight."
            ),
            ["N = W nz (1 − kh tan α),   T = W sin α + kh W cos α", *base],
        ),
    )[method]
    symbols = tr(
        "A column has the weight W and the height h. Its base has the area A and the pore pressure "
        "u, and dips at α in the direction of sliding; nz is the vertical part of its normal. The "
        "mass slides the way in which the forces across it balance."
    )
    return [Paragraph(about), Formula(lines), Paragraph(symbols), Paragraph(strength_caution())]
