"""`suberi:wedgebounds`."""

from __future__ import annotations

from functools import partial
from typing import Any

from ....engine.text import tr
from ....engine.wedges import MOST_OPTIMISED_SLICES, wedge_bounds
from ... import styles
from ...layers.attributes import needed
from .. import parameters as p
from .. import section_parameters as shared
from ..algorithm import SuberiAlgorithm
from ..results import write_results
from ..run import Run
from ..section_inputs import SectionInputs, StrengthInputs, quantity
from ..wedge_results import WEDGE_COLUMNS, record_bounds, wedge_report, write_interfaces


class WedgeBoundsAlgorithm(SuberiAlgorithm):
    ID = "wedgebounds"
    GROUP = "stability"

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
                "slip. In fs_max they use their full strength. Design values belong between "
                "fs_min and fs_med: fs_med is on the unsafe side."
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
        return [
            *shared.section_inputs(),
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
        inputs = SectionInputs(run)
        strengths = StrengthInputs(inputs)
        kh = quantity(run, "KH", "kh", inputs.source)
        rows, cases = inputs.slips()
        solved = []
        for case in run.each(cases, 0.3):
            with case.row.attempt():
                strength = strengths.of(case.feature)
                bounds = wedge_bounds(
                    case.mass,
                    cohesion=strength.cohesion,
                    phi=strength.phi,
                    kh=needed(kh(case.feature), "KH"),
                    slices=inputs.slices,
                    optimise=run.choice("INTERFACES") == 1,
                )
                solved.append(record_bounds(case, bounds, strength.origin))
        run.write_report(partial(wedge_report, inputs, rows, solved))
        write_results(run, inputs.source, WEDGE_COLUMNS, rows, styles.safety_factor("fs_med"))
        write_interfaces(inputs, solved)
