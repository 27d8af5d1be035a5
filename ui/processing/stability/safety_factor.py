"""`suberi:safetyfactor`."""

from __future__ import annotations

from typing import Any

from ....engine.errors import CaseError
from ....engine.methods import Problem, analyse_masses
from ....engine.progress import part_of
from ....engine.report import stability_report
from ....engine.text import tr
from ... import styles
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.dialog import Dialog
from ..base.outputs import write_results
from ..base.run import Run
from ..sections import parameters as shared
from ..sections.inputs import SectionInputs, StrengthInputs, solver_of
from .results import (
    SPREAD_COLUMNS,
    STABILITY_COLUMNS,
    record_spread,
    record_stability,
    write_slices,
)


class SafetyFactor(SuberiAlgorithm):
    ID = "safetyfactor"
    GROUP = "stability"
    DIALOG = Dialog(
        first="SECTIONS SLIPS WATER STRATA GAMMA COHESION PHI METHOD KH PLANNED_FS",
        unless_in_layer="COHESION PHI",
    )

    def displayName(self) -> str:
        return tr("Safety factor")

    def about(self) -> list[str]:
        return [
            tr(
                "Finds the factor of safety of each slip surface by the method of slices, and the "
                "restraint that it needs to reach the planned factor."
            ),
            tr(
                "c and φ have no default. Each comes from the value typed here, else from the "
                "slip's own field, else from the stratum at each slice's base. The field strength "
                "says which. The output of a back analysis can be used as it is."
            ),
            tr(
                "Results: fs; lambda, the tilt of the side forces; ky, the seismic coefficient at "
                "which F is 1; and driving, resisting and restraint in kN/m, where restraint = "
                "Fp × driving − resisting. support is the force of the supports that the slip "
                "cuts, and verdict is ok where F reaches Fp, or else ng."
            ),
            tr(
                "A slip from “Fit strength” also has fs_low and fs_high, at the ends of its range "
                "of strength, and the chance that Fp is met."
            ),
            tr(
                "With cases, there is a row for each slip and case, and the report compares them. "
                "A case changes the water, the ground, the works or kh, but never the strength."
            ),
            tr(
                "A slip that cannot be solved has empty results, and its status and message say "
                "why. Read the message of solved slips too: it carries the warnings."
            ),
        ]

    def inputs(self) -> list[Any]:
        return [
            *shared.section_inputs(),
            *shared.strength_inputs(),
            shared.planned_factor(),
            p.output("OUTPUT", tr("Safety factors"), tr("The slips with their results.")),
            shared.slice_table(),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        inputs = SectionInputs(run)
        strengths, solver = StrengthInputs(inputs), solver_of(run)
        rows, placed_slips = inputs.slips()
        posed, solved = [], []
        for placed in placed_slips:
            with placed.row.attempt():
                cohesion, phi, origin = strengths.of(placed.feature)
                problem = Problem(placed.mass, cohesion, phi, inputs.kh(placed))
                problem.check()
                for warning in strengths.warnings(placed.feature, solver):
                    placed.row.messages.insert(0, warning)
                    run.warn(f"{placed.row.name}: {warning}")
                posed.append((placed, problem, origin))
        problems, progress = [problem for _, problem, _ in posed], part_of(run.progress, 0.3, 0.9)
        answers = analyse_masses(
            problems, solver, inputs.slices, with_yield=True, progress=progress
        )
        for (placed, _, origin), answer in zip(posed, answers):
            with placed.row.attempt():
                if isinstance(answer, CaseError):
                    raise answer
                limits, planned = strengths.range_of(placed.feature), inputs.planned_factor(placed)
                solved.append(record_stability(placed, answer, origin, planned))
                record_spread(placed.row, limits, answer, planned)
        run.progress(0.9)
        reported = [
            inputs.reported(placed.row, placed.site, found, fp) for placed, found, fp in solved
        ]
        run.write_report(lambda: stability_report(solver, [row.outcome for row in rows], reported))
        write_results(
            run,
            inputs.source,
            inputs.columns({**STABILITY_COLUMNS, **SPREAD_COLUMNS}),
            rows,
            styles.safety_factor(),
        )
        write_slices(inputs, solved)
