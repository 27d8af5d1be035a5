"""`suberi:wedgebounds`."""

from __future__ import annotations

from typing import Any

from ....engine.errors import InputError
from ....engine.report import wedge_report
from ....engine.search import critical_wedges
from ....engine.text import tr
from ....engine.wedges import MOST_OPTIMISED_SLICES, Bound, wedge_bounds
from ... import styles
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.dialog import Dialog
from ..base.outputs import LINE_Z, Row, write_results
from ..base.run import Run
from ..sections import parameters as shared
from ..sections.inputs import Posed, SectionInputs, StrengthInputs
from .search_limits import limit_parameters, limits_reader
from .wedge_results import WEDGE_COLUMNS, BoundedSlip, record_bounds, write_interfaces

_GOALS = (None, Bound.MIN, Bound.MED)
_SEARCH_COLUMNS = {**WEDGE_COLUMNS, "c": float, "phi": float, "on_limit": str}


class WedgeBoundsAlgorithm(SuberiAlgorithm):
    ID = "wedgebounds"
    GROUP = "stability"
    DIALOG = Dialog(
        first="SECTIONS SLIPS SEARCH WATER STRATA GAMMA COHESION PHI KH",
        one_of="SLIPS SEARCH",
        unless_in_layer="COHESION PHI",
    )

    def displayName(self) -> str:
        return tr("Wedge bounds")

    def about(self) -> list[str]:
        return [
            tr(
                "Shows how much the factor of safety of a slip can depend on the side forces, by "
                "the wedge method of Enoki, Yagi and Yatabe. The mass is cut at every bend of the "
                "slip and every change of φ along it; a circle is cut into slices."
            ),
            tr(
                "Results: fs_min has no shear on the interfaces between wedges, and with vertical "
                "ones is Janbu's simplified factor. In fs_med the interfaces are as safe as the "
                "slip. In fs_max they use their full strength. The true factor is expected "
                "between fs_min and fs_med: fs_med errs on the unsafe side."
            ),
            tr(
                "c and φ on the slip come from the value typed here, else from the slip's own "
                "field, else from the strata. Interfaces take the strength of the strata that "
                "they cross, and that of the slip where the strata have none."
            ),
            tr(
                "Read the message: it says where a bound does not exist, and where the three "
                "factors change order, as they do below F = 1."
            ),
        ]

    def inputs(self) -> list[Any]:
        sections, _, *others = shared.section_inputs()
        return [
            sections,
            shared.slips(optional=True),
            *others,
            *shared.strength(),
            shared.kh(),
            p.choice(
                "INTERFACES",
                tr("Interfaces"),
                tr(
                    "Optimised interfaces are inclined for the lowest F_med; they may meet at the "
                    "ground but not cross. All three factors are for the same interfaces. At most "
                    "{count} slices are then used."
                ).format(count=MOST_OPTIMISED_SLICES),
                [tr("Vertical"), tr("Optimised")],
            ),
            p.choice(
                "SEARCH",
                tr("Search"),
                tr(
                    "A search takes no slips: it finds a polyline in each section, within the "
                    "limits among the advanced parameters. F_min is always sought with vertical "
                    "interfaces."
                ),
                [tr("None: use the slips"), tr("The lowest F_min"), tr("The lowest F_med")],
            ),
            *(p.described(limit, limit.help(), advanced=True) for limit in limit_parameters()),
            p.output("OUTPUT", tr("Wedge bounds"), tr("The slips with their results.")),
            p.output(
                "INTERFACES_OUTPUT",
                tr("Interface lines"),
                tr("Each interface from the slip to the ground, with its forces at F_med."),
                by_default=False,
            ),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        goal = _GOALS[run.choice("SEARCH")]
        if goal is None and not run.is_given("SLIPS"):
            raise InputError(tr("There are no slips. Choose a layer of slips, or choose a search."))
        if goal is not None and run.is_given("SLIPS"):
            raise InputError(
                tr("A search finds its own slips. Leave out the slips, or choose no search.")
            )
        inputs = SectionInputs(run, "SLIPS" if goal is None else "SECTIONS")
        settings = _Settings(inputs)
        rows, solved = _given(inputs, settings) if goal is None else _sought(inputs, settings, goal)
        reported = [inputs.reported(placed.row, placed.site, bounds) for placed, bounds in solved]
        run.write_report(lambda: wedge_report([row.outcome for row in rows], reported, goal))
        columns, kind = (WEDGE_COLUMNS, None) if goal is None else (_SEARCH_COLUMNS, LINE_Z)
        style = styles.safety_factor("fs_min" if goal is Bound.MIN else "fs_med")
        write_results(run, inputs.source, inputs.columns(columns), rows, style, kind=kind)
        write_interfaces(inputs, solved)


class _Settings:
    def __init__(self, inputs: SectionInputs) -> None:
        self._strengths = StrengthInputs(inputs)
        self._kh = inputs.kh
        self._fixed = {"slices": inputs.slices, "optimise": inputs.run.choice("INTERFACES") == 1}

    def of(self, posed: Posed) -> tuple[dict[str, Any], str]:
        """The keywords of `wedge_bounds` and `critical_wedges`, and the origin of the strength."""
        cohesion, phi, origin = self._strengths.of(posed.feature)
        kh = self._kh(posed)
        return {"cohesion": cohesion, "phi": phi, "kh": kh, **self._fixed}, origin


def _given(inputs: SectionInputs, settings: _Settings) -> tuple[list[Row], list[BoundedSlip]]:
    rows, placed_slips = inputs.slips()
    solved = []
    for placed in inputs.run.each(placed_slips, 0.3):
        with placed.row.attempt():
            keywords, origin = settings.of(placed)
            solved.append(record_bounds(placed, wedge_bounds(placed.mass, **keywords), origin))
    return rows, solved


def _sought(
    inputs: SectionInputs, settings: _Settings, goal: Bound
) -> tuple[list[Row], list[BoundedSlip]]:
    limits = limits_reader(inputs.run, inputs.source)
    rows: list[Row] = []
    solved = []
    for posed, progress in inputs.sections(rows):
        with (row := posed.row).attempt():
            keywords, origin = settings.of(posed)
            bounds, met = critical_wedges(
                posed.state.section, goal, limits(posed.feature), progress=progress, **keywords
            )
            solved.append(record_bounds(posed.found(bounds.mass), bounds, origin))
            on_limit = ",".join(met) or None
            row.values.update(c=keywords["cohesion"], phi=keywords["phi"], on_limit=on_limit)
    return rows, solved
