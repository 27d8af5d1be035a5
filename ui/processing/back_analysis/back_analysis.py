"""`suberi:backanalysis`."""

from __future__ import annotations

from typing import Any

from ....engine.back_analysis import analyse
from ....engine.progress import part_of
from ....engine.report import back_analysis_report
from ....engine.section import check_quantity
from ....engine.text import tr
from ...layers.cautions import CAUTION, fitted_caution
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.dialog import Dialog
from ..base.outputs import write_results
from ..base.run import Run
from ..sections import parameters as shared
from ..sections.inputs import SectionInputs
from . import inputs as own
from .results import (
    SLIP_COLUMNS,
    AnalysedSlip,
    record_analysis,
    slip_style,
    stored_number,
    write_details,
    write_strata,
)


class BackAnalysis(SuberiAlgorithm):
    ID = "backanalysis"
    GROUP = "stability"
    DIALOG = Dialog(first="SECTIONS SLIPS WATER STRATA GAMMA F0 METHOD PROCEDURE COHESION PHI")

    def displayName(self) -> str:
        return tr("Back analysis")

    def about(self) -> list[str]:
        return [
            tr(
                "Finds c and φ together from one observed slip, by Yamagami and Ueta's method: "
                "they must give the slip its present factor F0, and make it more critical than "
                "the surfaces next to it. Give the water, loads and kh of the moment of failure."
            ),
            tr(
                "With cases, it uses the observed one alone: the first that has f0, or else the "
                "one that the others build on. Its output then serves every case."
            ),
            tr(
                "Results: c and phi; their ranges c_low to c_high and phi_low to phi_high, with "
                "the slip, the water and F0 varied; the ends of the c–tan φ curve, c_max and "
                "phi_max; the conventional answer, c_given and phi_given; and the restraint for "
                "the planned factor. Read quality and message before you use them."
            ),
            tr(
                "Optimisation with strata finds a strength for each. A stratum's c or phi that is "
                "empty is sought, and one that is filled is fixed. The optional fields c_min, "
                "c_max, phi_min and phi_max set limits, within which it is sought. The strengths "
                "come back in the output strata. The other procedures find one mean strength."
            ),
            tr(
                "A slip that follows a weak layer may be critical for no strengths. It then has "
                "no result, and its status says so: assume c or φ instead."
            ),
            tr("With the same inputs, “Safety factor” gives F0 back from the output."),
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
            *own.procedure_parameters(),
            *own.sensitivity_parameters(),
            shared.planned_factor(),
            p.output("OUTPUT", tr("Back-analysed slips"), tr("The slips with their results.")),
            p.output(
                "STRATA_OUTPUT",
                tr("Back-analysed strata"),
                tr("The strata, if any were given, with the strengths that were found."),
            ),
            p.output(
                "TRIAL_TABLE",
                tr("Trial surfaces"),
                tr("Each trial surface, with the range that it leaves for c and tan φ."),
                by_default=False,
            ),
            p.output(
                "SENSITIVITY_TABLE",
                tr("Sensitivity table"),
                tr("The answer with the slip, the water table or F0 varied."),
                p.TABLE,
                by_default=False,
            ),
            p.output(
                "CURVE_TABLE",
                tr("c–tan φ curves"),
                tr("Points on the curve of each slip and of each variation."),
                p.TABLE,
                by_default=False,
            ),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        settings, shifts, tests = own.settings_of(run), own.shifts_of(run), own.lab_tests(run)
        inputs = SectionInputs(run)
        observations = own.Observations(inputs, settings.procedure)
        rows, placed_slips = inputs.slips(0.1, observed=True)
        posed = []
        for placed in placed_slips:
            with placed.row.attempt():
                check_quantity("planned_fs", planned_factor := inputs.planned_factor(placed))
                posed.append((placed, observations.of(placed), planned_factor))

        progress = part_of(run.progress, 0.1, 0.9)
        analyses = analyse(settings, [seen for _, seen, _ in posed], shifts, progress)
        slips = [
            AnalysedSlip(placed, analysis, factor, observations.is_only_slip(placed))
            for (placed, _, factor), analysis in zip(posed, analyses)
        ]
        for slip in slips:
            record_analysis(slip)
        run.progress(0.9)
        for row in rows:
            # A slip that failed early keeps the f0 that the user entered.
            row.values.setdefault("f0", stored_number(row.feature, "f0"))
            row.values.setdefault(CAUTION, fitted_caution(row.feature, ()))

        reported = [
            (
                inputs.reported(placed.row, placed.site, found, fp),
                [*tests[None], *tests[placed.site.key]],
            )
            for placed, found, fp, _ in slips
        ]
        run.write_report(
            lambda: back_analysis_report(settings, [r.outcome for r in rows], reported)
        )
        write_results(run, inputs.source, inputs.columns(SLIP_COLUMNS), rows, slip_style())
        write_strata(inputs, slips)
        write_details(inputs, slips)
