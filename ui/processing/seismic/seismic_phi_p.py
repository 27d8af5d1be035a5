"""`suberi:seismicphip`."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....engine.progress import part_of
from ....engine.report import seismic_report
from ....engine.seismic import SeismicCheck, check_slips
from ....engine.text import tr
from ... import styles
from ...layers.geometry import crs_text
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.dialog import Dialog
from ..base.outputs import write_results
from ..base.run import Run
from ..sections import parameters as shared
from ..sections.inputs import PlacedSlip, SectionInputs
from . import parameters as shaking_parameters
from .inputs import ShakingInputs, moved_reader
from .record import RecordInputs, record_parameters
from .strengths import SeismicStrengths, failed_back_analysis


class SeismicPhiP(SuberiAlgorithm):
    ID = "seismicphip"
    GROUP = "seismic"
    DIALOG = Dialog(
        first="SECTIONS SLIPS PGA PGA_RASTER PGA_STATIONS RECORD PGA_UNIT WATER STRATA GAMMA "
        "PHI_P F0",
        one_of="PGA PGA_RASTER PGA_STATIONS RECORD",
    )

    def displayName(self) -> str:
        return tr("Seismic check by φp")

    def about(self) -> list[str]:
        return [
            tr(
                "Kanno's φp method describes a slip's strength by one secant angle. phi_p_lim is "
                "the angle that it needs to withstand the shaking, and fs_lim its static factor at "
                "that angle. Slides that moved in earthquakes in north-east Japan gave 27° to 33°."
            ),
            tr(
                "Give the shaking as a PGA, a PGA raster, stations, a record, or ks itself. "
                "Further scenarios, under the advanced parameters, run on the same slices."
            ),
            tr(
                "With a strength it also finds the static factor fs, the seismic factor fs_seis, "
                "the yield coefficient ky, the PGA that brings failure pga_fail, and Newmark "
                "displacement disp_cm with its 16th and 84th percentiles disp_lo and disp_hi."
            ),
            tr(
                "With a record it also slides a rigid block of that ky along the section: rec_pos "
                "as recorded, rec_neg reversed, and rec_cm the greater, in cm. Each case has its "
                "own ky, so works can be compared."
            ),
            tr(
                "The strength is the first of these that a slip has: φp; F0; c and φ, typed or in "
                "its own fields; its field f0; the strata. The field strength says which. c and φ "
                "give Fellenius's factors; after a back analysis by another method, set F0 to "
                "the field f0 to keep that factor."
            ),
            tr(
                "With φp or F0, and c or φ, it converts φp to the pair c_conv and phi_conv. "
                "phi_lim is the φ that the slip needs with its c."
            ),
        ]

    def inputs(self) -> list[Any]:
        return [
            *shared.section_inputs(),
            *shaking_parameters.shaking("SLIPS"),
            *record_parameters(),
            *shaking_parameters.assumed_strength("SLIPS"),
            *shared.strength(),
            *shaking_parameters.method_options("SLIPS"),
            shaking_parameters.moved_field("SLIPS"),
            p.output("OUTPUT", tr("Seismic check"), tr("The slips with their results.")),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        inputs = SectionInputs(run)
        recorded = RecordInputs(run, inputs.source)
        given = ShakingInputs(run, inputs.source, recorded.record)
        moved, results = moved_reader(run, inputs.source), {**given.columns, **recorded.columns}
        strengths, by_slice = SeismicStrengths(inputs), run.choice("FORM") == 1
        rows, placed_slips = inputs.slips(0.3)
        posed, places, numbers = [], [], []
        for placed in run.each(placed_slips, 0.3, 0.5):
            with placed.row.attempt():
                problem, origin = strengths.problem(placed)
                problem = recorded.directed(problem, placed)
                numbers.append(given.values(placed.feature))
                places.append(placed.site.alignment.position([problem.middle]))
                posed.append((placed, problem, origin))
        x, y = np.reshape(places, (-1, 2)).T
        columns = {name: [each[name] for each in numbers] for name in given.readers}
        motion = given.shaking.at(x, y, crs_text(inputs.sites.crs), columns)

        problems = [problem for _, problem, _ in posed]
        checks, of_unit = check_slips(
            problems,
            given.shaking,
            motion,
            by_slice=by_slice,
            record=recorded.record,
            progress=part_of(run.progress, 0.5, 0.9),
        )

        for warning in of_unit:
            run.warn(warning)
        solved = []
        for (placed, _, origin), check in zip(posed, checks):
            _record(placed, check, origin)
            if placed.row.ok:
                solved.append(inputs.reported(placed.row, placed.site, check))
        run.write_report(
            lambda: seismic_report(
                given.shaking,
                [row.outcome for row in rows],
                {n: np.array([row.values.get(n) for row in rows], float) for n in results},
                solved,
                by_slice=by_slice,
                unit_warnings=of_unit,
                moved=None if moved is None else np.array([moved(r.feature) for r in rows], float),
            )
        )
        fields = inputs.columns({**results, "strength": str})
        write_results(run, inputs.source, fields, rows, styles.limiting_angle())


def _record(placed: PlacedSlip, check: SeismicCheck, origin: str) -> None:
    row = placed.row
    row.values.update(check.values)
    row.messages += check.notes
    if check.error is not None:
        row.fail(check.error)
    else:
        row.values["strength"] = origin if check.has_strength else None
        row.messages += [*failed_back_analysis(placed.feature), *check.warnings]
