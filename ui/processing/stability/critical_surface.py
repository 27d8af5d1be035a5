"""`suberi:criticalsurface`."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry

from ....engine.methods import Solver
from ....engine.report.batch import CASES_IN_FULL
from ....engine.report.calculation import calculation_blocks
from ....engine.report.conventions import method_blocks
from ....engine.report.document import Heading, Report
from ....engine.report.search import search_blocks, search_method_blocks
from ....engine.search import FactorObjective
from ....engine.search.critical import CriticalSurface, Shape, check_shape, find_critical
from ....engine.search.found import thickness
from ....engine.section import Circles
from ....engine.text import tr
from ... import styles
from ...layers.attributes import needed, section_key
from ...layers.geometry import mass_geometry
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.outputs import LINE_Z, Row, write_results
from ..base.run import Run
from ..sections import parameters as shared
from ..sections.inputs import (
    SectionInputs,
    SlipCase,
    StrengthInputs,
    quantity,
    section_name,
    solver_of,
)
from .results import (
    STABILITY_COLUMNS,
    SolvedSlip,
    record_stability,
    stability_summary,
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
                "depth to find a slide of some size."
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
            shared.slice_table(),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        searches = _Searches(run)
        features = searches.inputs.sites.features
        rows = [Row(feature, section_name(feature), geometry=QgsGeometry()) for feature in features]
        for done, row in enumerate(rows):
            with row.attempt():
                searches.search(row, 0.9 * done / len(rows), 0.9 / len(rows))
        run.progress(0.9)
        run.write_report(lambda: searches.report(rows))
        source = searches.inputs.source
        write_results(run, source, _COLUMNS, rows, styles.safety_factor(), kind=LINE_Z)
        write_slices(searches.inputs, searches.solved)


class _Searches:
    """The settings of a run, and what it has found so far."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.solver: Solver = solver_of(run)
        self.shape = Shape(run.choice("SHAPE"))
        check_shape(self.solver, self.shape)
        self.inputs = SectionInputs(run, _PER)
        source = self.inputs.source
        self._strengths = StrengthInputs(self.inputs)
        self._kh = quantity(run, "KH", "kh", source)
        self._planned = quantity(run, "PLANNED_FS", "planned_fs", source)
        self._limits_of = limits_reader(run, source)
        self._by_restraint = run.choice("OBJECTIVE") == _GREATEST_RESTRAINT
        self.solved: list[SolvedSlip] = []
        # Trials are kept only for the sections that the report sets out.
        self._worst: list[tuple[SolvedSlip, CriticalSurface]] = []

    def search(self, row: Row, start: float, share: float) -> None:
        self.run.progress(start)
        feature, inputs = row.feature, self.inputs
        site = inputs.sites.site(section_key(feature))
        row.messages += site.warnings
        cohesion, phi, origin = self._strengths.of(feature)
        planned = self._planned(feature)
        objective = FactorObjective(
            self.solver,
            cohesion,
            phi,
            needed(self._kh(feature), "KH"),
            inputs.slices,
            needed(planned, "PLANNED_FS") if self._by_restraint else None,
        )
        critical = find_critical(
            inputs.section(site, feature),
            objective,
            self._limits_of(feature),
            self.shape,
            lambda done: self.run.progress(start + share * done),
        )
        mass = critical.stability.mass
        case = SlipCase(row, feature, site, mass)
        solved = record_stability(case, critical.stability, origin, planned)
        row.geometry = mass_geometry(site.alignment, mass)
        row.values.update(_measures(critical), c=cohesion, phi=phi)
        self.solved.append(solved)
        ranked = sorted([*self._worst, (solved, critical)], key=lambda pair: pair[1].factor)
        self._worst = ranked[:CASES_IN_FULL]

    def report(self, rows: list[Row]) -> Report:
        report = Report(tr("Critical surface"))
        if len(rows) > 1 or not self.solved:
            worst = sorted(self.solved, key=lambda slip: slip.stability.factor)
            report.add(*stability_summary(rows, worst))
        for (case, stability, planned), critical in self._worst:
            sticks, warnings = self.inputs.sticks(case.site), case.row.outcome[2]
            report.add(Heading(case.row.name), *search_blocks(critical, sticks))
            report.add(*calculation_blocks(stability, planned, sticks=sticks, warnings=warnings))
        report.add(*method_blocks(self.solver), *search_method_blocks(self.shape))
        return report


def _measures(critical: CriticalSurface) -> dict[str, Any]:
    mass = critical.stability.mass
    values = {
        "x_crown": critical.points[0, 0],
        "x_toe": critical.points[-1, 0],
        "thickness": thickness(mass),
        "on_limit": ",".join(critical.found.limits_met) or None,
        "trials": critical.found.tried,
    }
    if isinstance(circle := mass.surface, Circles):
        values["centre_x"] = mass.direction * circle.centre_x[0]
        values.update(centre_z=circle.centre_z[0], radius=circle.radius[0])
    return values
