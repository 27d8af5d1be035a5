"""`suberi:backanalysis`."""

from __future__ import annotations

import math
from typing import Any

from ....engine.back_analysis.trial_surfaces import TrialAnalysis, back_analyse
from ....engine.methods import Solver, analyse_mass
from ....engine.report.batch import CASES_IN_FULL, status_blocks
from ....engine.report.calculation import calculation_blocks
from ....engine.report.charts.back_analysis import curve_chart, trial_chart
from ....engine.report.conventions import method_blocks
from ....engine.report.document import Chart, Heading, Report
from ....engine.text import tr
from ... import styles
from ...layers.attributes import needed, number
from .. import parameters as p
from .. import section_parameters as shared
from ..algorithm import SuberiAlgorithm
from ..results import Row, write_results
from ..run import Run
from ..section_inputs import SectionInputs, SlipCase, quantity, solver_of

_COLUMNS = dict.fromkeys(("c", "phi", "c_max", "phi_max", "f0"), float)


class BackAnalysis(SuberiAlgorithm):
    ID = "backanalysis"
    GROUP = "stability"

    def displayName(self) -> str:
        return tr("Back analysis")

    def about(self) -> list[str]:
        return [
            tr(
                "Finds c and φ together from one observed slip, by Yamagami and Ueta's method: "
                "they must give the slip its present factor F0, and make it more critical than "
                "trial surfaces just above and below it."
            ),
            tr(
                "Results: c and phi, and the ends of the c–tan φ curve, c_max and phi_max. The "
                "output can go straight into “Safety factor”."
            ),
        ]

    def inputs(self) -> list[Any]:
        return [
            *shared.section_inputs(),
            p.number(
                "F0",
                tr("Present factor of safety F0"),
                tr("Usually 0.95, 0.98 or 1.00 by activity. If not set, the slip's f0, or else 1."),
                per="SLIPS",
            ),
            *shared.method(),
            shared.kh(),
            p.choice(
                "PROCEDURE",
                tr("Procedure"),
                tr("How c and φ are picked from the c–tan φ curve."),
                [tr("Trial surfaces with fixed end points")],
            ),
            shared.planned_factor(),
            p.output("OUTPUT", tr("Back-analysed slips"), tr("The slips with their results.")),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        inputs, solver = SectionInputs(run), solver_of(run)
        typed_f0 = quantity(run, "F0", "f0", inputs.source)
        kh = quantity(run, "KH", "kh", inputs.source)
        rows, cases = inputs.slips()
        solved = []
        for case in run.each(cases, 0.3):
            with case.row.attempt():
                known = [typed_f0(case.feature), number(case.feature, "f0")]
                f0 = next((value for value in known if value is not None), 1.0)
                case.row.values["f0"] = f0
                shaking = needed(kh(case.feature), "KH")
                found = back_analyse(case.mass, solver, f0, kh=shaking, slices=inputs.slices)
                case.row.values.update(
                    c=found.cohesion,
                    phi=math.degrees(math.atan(found.tan_phi)),
                    c_max=found.curve.cohesion[-1] if found.curve.tan_phi[-1] == 0 else None,
                    phi_max=math.degrees(math.atan(found.curve.tan_phi[0])),
                )
                solved.append((case, found, shaking))
        run.write_report(lambda: _report(inputs, solver, rows, solved))
        label = "'c = ' || format_number(c, 1) || ', φ = ' || format_number(phi, 1)"
        write_results(run, inputs.source, _COLUMNS, rows, styles.slips(label))


def _report(
    inputs: SectionInputs,
    solver: Solver,
    rows: list[Row],
    solved: list[tuple[SlipCase, TrialAnalysis, float]],
) -> Report:
    report = Report(tr("Back analysis"), status_blocks(row.outcome for row in rows))
    planned = inputs.run.per_feature("PLANNED_FS", inputs.source)
    for case, found, kh in solved[:CASES_IN_FULL]:
        c, phi = case.row.values["c"], case.row.values["phi"]
        check = analyse_mass(case.mass, solver, cohesion=c, phi=phi, kh=kh, slices=inputs.slices)
        report.add(
            Heading(case.row.name),
            Chart(curve_chart(found), tr("The c–tan φ curve, and the answer on it.")),
            Chart(trial_chart(found), tr("F of each trial surface, and the c at which it is F0.")),
            *calculation_blocks(check, planned(case.feature), sticks=inputs.sticks(case.site)),
        )
    report.add(*method_blocks(solver))
    return report
