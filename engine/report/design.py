"""The report of sized works."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..design import Design, DrainRules, EarthworkRules, Member, Rules, dip_of, governing
from ..methods import Solver
from ..section import Support
from ..terrain import Stick
from ..text import tr
from .batch import CASES_IN_FULL, Outcome, Reported, status_blocks
from .calculation import calculation_blocks, warning_blocks
from .charts import angle_chart, drain_chart, neutral_chart, works_chart
from .conventions import method_blocks
from .document import Block, Chart, Column, Facts, Formula, Heading, Report, Table


def design_report(
    title: str,
    solver: Solver,
    rules: Rules,
    outcomes: Sequence[Outcome],
    designs: Sequence[Reported[Design]],
) -> Report:
    report = Report(title)
    if any(status != "ok" for _, status, _ in outcomes) or len(designs) > CASES_IN_FULL:
        report.add(Heading(tr("Summary")), *status_blocks(outcomes))
    for each in [each for each in designs if each.result.after][:CASES_IN_FULL]:
        design, worst = each.result, governing(each.result.after)
        report.add(Heading(each.name), *_design_blocks(design, rules, each.sticks()))
        if worst.stability is not None and design.error is None:
            report.add(Heading(f"{each.name}: {tr('Stability with the works')}"))
            report.add(
                *calculation_blocks(worst.stability, worst.planned_factor, sticks=each.sticks())
            )
    report.add(*method_blocks(solver))
    return report


def member_blocks(members: Sequence[Member]) -> list[Block]:
    """The sizes of all, and then each one's formulas and checks."""
    members = [member for member in members if member.error is None]
    columns = {
        "capacity": Column(tr("An element (kN)"), 1),
        "angle": Column(tr("Angle from the level (°)"), 1),
        "free_len": Column(tr("Free length (m)"), 2),
        "bond_len": Column(tr("Bond length (m)"), 2),
        "diameter": Column(tr("Diameter (m)"), 4),
        "thickness": Column(tr("Wall (m)"), 3),
        "moment": Column("M (kN·m)", 1),
        "embedment": Column(tr("Embedment needed (m)"), 2),
        "length": Column(tr("Length (m)"), 2),
        "drawdown": Column(tr("Drawdown (m)"), 2),
        "change": Column(tr("Deepened or raised by (m)"), 2),
        "cut_area": Column(tr("Cut (m²)"), 1),
        "fill_area": Column(tr("Fill (m²)"), 1),
    }
    filled = [name for name in columns if any(name in member.values for member in members)]
    rows = [[m.sized.name, *(m.values.get(name) for name in filled)] for m in members]
    blocks: list[Block] = [
        Table(tr("Sizes"), [Column(tr("Name")), *(columns[n] for n in filled)], rows)
    ]
    for member in members:
        blocks += check_blocks(member, member.sized.name)
    return blocks if members else []


def check_blocks(member: Member, title: str) -> list[Block]:
    if not member.checks:
        return []
    marks = {True: "OK", False: "NG", None: tr("Not checked")}
    rows = [
        (
            c.label,
            None if math.isnan(c.value) else f"{c.value:,.{c.digits}f}",
            c.limits,
            marks[c.passes],
        )
        for c in member.checks
    ]
    columns = [Column(label) for label in (tr("Check"), tr("Value"), tr("Limit"), tr("Verdict"))]
    caption = tr("Checks of {name}").format(name=member.sized.name)
    return [Heading(title, 2), Formula(member.workings), Table(caption, columns, rows)]


def _design_blocks(design: Design, rules: Rules, sticks: Sequence[Stick]) -> list[Block]:
    values, worst = design.values, governing(design.after)
    facts = [
        (tr("F without the works"), values["fs_before"], 3),
        (
            tr("F with the works") if design.error is None else tr("The most that they give"),
            design.factor,
            3,
        ),
        (tr("Planned factor of safety Fp"), values["planned_fs"], 2),
        (tr("F at the unfavourable end"), values["fs_low"], 3),
        (tr("F of the lowest new slip"), values["fs_new"], 3),
    ]
    warnings = design.warnings if design.error is None else [design.error.message]
    blocks: list[Block] = [
        Facts(tr("Result"), [f for f in facts if f[1] is not None]),
        *warning_blocks(warnings),
    ]
    if worst.stability is not None:
        chart = works_chart(worst.stability, design.new_slips, sticks)
        blocks.append(Chart(chart, tr("The works, and the slip that governs them.")))
    if len(design.after) > 1:
        blocks.append(_slip_table(design))
    if design.angles:
        drawn = [dip_of(row) for row in design.goal.measures if isinstance(row, Support)]
        caption = tr("The same heads with every row at each angle.")
        blocks.append(Chart(angle_chart(design.angles, drawn), caption))
    if isinstance(rules, DrainRules):
        caption = tr("F against the drawdown, and what each kind of drain is usually trusted for.")
        blocks.append(Chart(drain_chart(design, rules), caption))
    if isinstance(rules, EarthworkRules) and (present := governing(design.before).stability):
        caption = tr("Where moving soil raises F; the taller the band, the more.")
        blocks.append(Chart(neutral_chart(present), caption))
    return [*blocks, *member_blocks(design.members)]


def _slip_table(design: Design) -> Table:
    columns = [
        Column(tr("Slip surface")),
        Column(tr("Case")),
        Column(tr("F without the works"), 3),
        Column(tr("Required restraint Pr (kN/m)"), 1),
        Column(tr("F with the works"), 3),
        Column("Fp", 2),
    ]
    rows = [
        (old.slip.name, old.case, old.factor, old.restraint, new.factor, new.planned_factor)
        for old, new in zip(design.before, design.after)
    ]
    return Table(tr("Slip surfaces"), columns, rows)
