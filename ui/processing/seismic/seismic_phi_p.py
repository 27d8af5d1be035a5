"""`suberi:seismicphip`."""

from __future__ import annotations

from typing import Any

from ....engine.text import tr
from ... import styles
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.outputs import write_results
from ..base.run import Run
from ..sections import parameters as shared
from . import parameters as shaking_parameters
from .slips import SeismicCheck


class SeismicPhiP(SuberiAlgorithm):
    ID = "seismicphip"
    GROUP = "seismic"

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
                "Give the shaking as a PGA, a PGA raster, stations, or ks itself. Further "
                "scenarios, under the advanced parameters, run on the same slices."
            ),
            tr(
                "With a strength it also finds the static factor fs, the seismic factor fs_seis, "
                "the yield coefficient ky, the PGA that brings failure pga_fail, and Newmark "
                "displacement disp_cm with its 16th and 84th percentiles disp_lo and disp_hi."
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
            *shaking_parameters.assumed_strength("SLIPS"),
            *shared.strength(),
            *shaking_parameters.method_options("SLIPS"),
            shaking_parameters.moved_field("SLIPS"),
            p.output("OUTPUT", tr("Seismic check"), tr("The slips with their results.")),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        check = SeismicCheck(run)
        run.write_report(lambda: check.report(self.displayName()))
        write_results(run, check.inputs.source, check.columns, check.rows, styles.limiting_angle())
