"""`suberi:criticalsurface`."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....engine.report import CASES_IN_FULL, Reported, search_report
from ....engine.search import CriticalSurface, FactorObjective, Shape, check_shape, find_critical
from ....engine.text import tr
from ... import styles
from ...layers.attributes import needed
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.dialog import Dialog
from ..base.outputs import LINE_Z, Row, write_results, write_with_statuses
from ..base.run import Run
from ..sections import parameters as shared
from ..sections.inputs import (
    Posed,
    SectionInputs,
    StrengthInputs,
    solver_of,
)
from .results import (
    STABILITY_COLUMNS,
    SolvedSlip,
    record_stability,
    write_slices,
)
from .search_limits import limit_parameters, limits_reader

_PER = "SECTIONS"
_GREATEST_RESTRAINT = 1
_COLUMNS = {
    **STABILITY_COLUMNS,
    **dict.fromkeys(("c", "phi", "x_crown", "x_toe", "thickness"), float),
    **dict.fromkeys(("centre_x", "centre_z", "radius"), float),
    "on_limit": str,
    "trials": int,
    "fs_deep": float,
}


class CriticalSurfaceSearch(SuberiAlgorithm):
    ID = "criticalsurface"
    GROUP = "stability"
    DIALOG = Dialog(
        first="SECTIONS WATER STRATA GAMMA COHESION PHI METHOD KH SHAPE MIN_DEPTH",
        unless_in_layer="COHESION PHI",
    )

    def displayName(self) -> str:
        return tr("Critical surface")

    def about(self) -> list[str]:
        return [
            tr(
                "Finds the circle or polyline with the lowest factor of safety in each section, "
                "or the one that needs the greatest restraint for the planned factor."
            ),
            tr(
                "It needs no grid or starting surface. It tries every face, whichever way that "
                "faces, follows thin weak strata, and gives the same answer every time."
            ),
            tr(
                "The output is a layer of slips with the results of “Safety factor”; ky and "
                "restraint are those of that one surface. The field on_limit and the message say "
                "when the answer lies on a limit or at the end of the section."
            ),
            tr(
                "In soil without cohesion the critical surface is a thin skin. Set a minimum "
                "depth to find a slide of some size. Where it is a bearing failure at the edge of "
                "a load, the lowest slip of some size is found too, and its F is fs_deep."
            ),
        ]

    def inputs(self) -> list[Any]:
        return [
            *shared.section_inputs(_PER),
            *shared.strength_inputs(_PER),
            p.choice(
                "SHAPE",
                tr("Shape of the surface"),
                tr("Choose polylines where there is a weak seam or a sloping rock head."),
                [shape.label for shape in Shape],
            ),
            p.choice(
                "OBJECTIVE",
                tr("Search for"),
                tr("The surface that needs most restraint is usually deeper than the lowest F."),
                [tr("The lowest factor of safety"), tr("The greatest restraint")],
            ),
            shared.planned_factor(_PER),
            *limit_parameters(),
            p.output("OUTPUT", tr("Critical surfaces"), tr("One slip for each section and case.")),
            p.output(
                "DEEP_OUTPUT",
                tr("Deeper surfaces"),
                tr("Beside each bearing failure at a load's edge, the lowest slip of some size."),
                by_default=False,
            ),
            shared.slice_table(),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        solver, shape = solver_of(run), Shape(run.choice("SHAPE"))
        check_shape(solver, shape)
        inputs = SectionInputs(run, _PER)
        strengths, limits = StrengthInputs(inputs), limits_reader(run, inputs.source)
        by_restraint = run.choice("OBJECTIVE") == _GREATEST_RESTRAINT
        rows: list[Row] = []
        solved, deeper = [], []
        searches: list[Reported[CriticalSurface]] = []
        for posed, progress in inputs.sections(rows):
            row, feature, section = posed.row, posed.feature, posed.state.section
            with row.attempt():
                (cohesion, phi, origin), planned = (
                    strengths.of(feature),
                    inputs.planned_factor(posed),
                )
                shaking = inputs.kh(posed)
                goal = needed(planned, "PLANNED_FS") if by_restraint else None
                objective = FactorObjective(solver, cohesion, phi, shaking, inputs.slices, goal)
                critical = find_critical(section, objective, limits(feature), shape, progress)
                if critical.deeper is not None:
                    deeper.append(
                        replace(row, values=dict(row.values), messages=list(row.messages))
                    )
                    _record(replace(posed, row=deeper[-1]), critical.deeper, origin, planned)
                solved.append(_record(posed, critical, origin, planned))
                _keep(searches, inputs.reported(row, posed.site, critical, planned))
        run.write_report(lambda: search_report(solver, shape, [r.outcome for r in rows], searches))
        style, columns = styles.safety_factor(), inputs.columns(_COLUMNS)
        write_results(run, inputs.source, columns, rows, style, kind=LINE_Z)
        write_slices(inputs, solved)
        write_with_statuses(run, "DEEP_OUTPUT", inputs.source, columns, deeper, style, LINE_Z)


def _record(
    posed: Posed, critical: CriticalSurface, origin: str, planned: float | None
) -> SolvedSlip:
    row, placed = posed.row, posed.found(critical.stability.mass)
    row.values.update(critical.measures, c=critical.objective.cohesion, phi=critical.objective.phi)
    return record_stability(placed, critical.stability, origin, planned)


def _keep(searches: list[Reported[CriticalSurface]], search: Reported[CriticalSurface]) -> None:
    """Trial surfaces are kept only for the sections that the report sets out."""
    searches.append(search)
    searches.sort(key=lambda each: each.result.factor)
    if len(searches) > CASES_IN_FULL:
        dropped = searches[CASES_IN_FULL]
        searches[CASES_IN_FULL] = dropped.of(dropped.result.without_trials())
