"""`suberi:criticalsurface`."""

from __future__ import annotations

from typing import Any

from ....engine.report import CASES_IN_FULL, Reported, search_report
from ....engine.search import CriticalSurface, FactorObjective, Shape, check_shape, find_critical
from ....engine.text import tr
from ... import styles
from ...layers.attributes import needed, section_key
from ...layers.geometry import mass_geometry
from ...layers.site import Site
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.outputs import LINE_Z, Row, write_results, write_with_statuses
from ..base.run import Run
from ..sections import parameters as shared
from ..sections.inputs import (
    SectionInputs,
    SlipCase,
    StrengthInputs,
    quantity,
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
            p.output("OUTPUT", tr("Critical surfaces"), tr("One slip for each section.")),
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
        kh = quantity(run, "KH", "kh", inputs.source)
        planned_of = quantity(run, "PLANNED_FS", "planned_fs", inputs.source)
        by_restraint = run.choice("OBJECTIVE") == _GREATEST_RESTRAINT
        rows, solved, deeper = [], [], []
        searches: list[Reported[CriticalSurface]] = []
        for row, progress in inputs.sections():
            rows.append(row)
            with row.attempt():
                feature = row.feature
                site = inputs.sites.site(section_key(feature))
                row.messages += site.warnings
                (cohesion, phi, origin), planned = strengths.of(feature), planned_of(feature)
                shaking = needed(kh(feature), "KH")
                goal = needed(planned, "PLANNED_FS") if by_restraint else None
                objective = FactorObjective(solver, cohesion, phi, shaking, inputs.slices, goal)
                section = inputs.section(site, feature)
                critical = find_critical(section, objective, limits(feature), shape, progress)
                solved.append(_record(row, site, critical, origin, planned))
                if critical.deeper is not None:
                    deeper.append(Row(feature, row.name, messages=list(site.warnings)))
                    _record(deeper[-1], site, critical.deeper, origin, planned)
                _keep(searches, inputs.reported(row, site, critical, planned))
        run.write_report(lambda: search_report(solver, shape, [r.outcome for r in rows], searches))
        style = styles.safety_factor()
        write_results(run, inputs.source, _COLUMNS, rows, style, kind=LINE_Z)
        write_slices(inputs, solved)
        write_with_statuses(run, "DEEP_OUTPUT", inputs.source, _COLUMNS, deeper, style, LINE_Z)


def _record(
    row: Row, site: Site, critical: CriticalSurface, origin: str, planned: float | None
) -> SolvedSlip:
    case = SlipCase(row, row.feature, site, critical.stability.mass)
    row.geometry = mass_geometry(site.alignment, case.mass)
    row.values.update(critical.measures, c=critical.objective.cohesion, phi=critical.objective.phi)
    return record_stability(case, critical.stability, origin, planned)


def _keep(searches: list[Reported[CriticalSurface]], search: Reported[CriticalSurface]) -> None:
    """Trial surfaces are kept only for the sections that the report sets out."""
    searches.append(search)
    searches.sort(key=lambda each: each.result.factor)
    if len(searches) > CASES_IN_FULL:
        dropped = searches[CASES_IN_FULL]
        searches[CASES_IN_FULL] = dropped.of(dropped.result.without_trials())
