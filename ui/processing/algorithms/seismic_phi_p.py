"""`suberi:seismicphip`."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....engine.section import base_strength
from ....engine.seismic.assessment import KnownStrength, assess
from ....engine.seismic.coefficient import noda_uwabe
from ....engine.text import tr
from ... import styles
from ...layers.attributes import needed
from .. import parameters as p
from .. import section_parameters as shared
from ..algorithm import SuberiAlgorithm
from ..results import write_results
from ..run import Run
from ..section_inputs import SectionInputs, StrengthInputs
from ..seismic_results import SEISMIC_COLUMNS, record_assessment, seismic_parameters, seismic_report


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
                "Given φp, a present factor, or c and φ, it also finds the static factor fs, the "
                "seismic factor fs_seis and the yield coefficient ky. With only one of c and φ, "
                "it converts φp to the other."
            ),
        ]

    def inputs(self) -> list[Any]:
        return [
            *shared.section_inputs(),
            *seismic_parameters("SLIPS"),
            p.choice(
                "F0_STATE",
                tr("F0 is the factor"),
                tr("Choose the shaking for a slide that this earthquake set off."),
                [tr("At rest"), tr("During the shaking")],
                advanced=True,
            ),
            *shared.strength(),
            p.choice(
                "FORM",
                tr("Form of the method"),
                tr("The slice-by-slice form gives each slice its own φp, from c and φ."),
                [tr("Average φp"), tr("Slice by slice")],
                advanced=True,
            ),
            p.number(
                "INPUT_ANGLE",
                tr("Angle of the shaking (°)"),
                tr("0 is horizontal; a positive angle tilts the inertia force downward."),
                0.0,
                least=-90,
                most=90,
                per="SLIPS",
                advanced=True,
            ),
            p.output("OUTPUT", tr("Seismic check"), tr("The slips with their results.")),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        inputs = SectionInputs(run)
        strengths = StrengthInputs(inputs, required=False)
        pga, phi_p, f0, angle = (
            run.per_feature(name, inputs.source) for name in ("PGA", "PHI_P", "F0", "INPUT_ANGLE")
        )
        rows, cases = inputs.slips()
        for case in run.each(cases, 0.3):
            with case.row.attempt():
                feature, slices = case.feature, case.mass.slices(inputs.slices)
                c, phi, _ = strengths.of(feature)
                typed = np.array([phi_p(feature), f0(feature), c, phi], dtype=float)
                known = KnownStrength(
                    phi_p=typed[0],
                    factor=typed[1],
                    factor_is_seismic=run.choice("F0_STATE") == 1,
                    soil=base_strength(case.mass.section, slices, c, phi),
                    cohesion=typed[2],
                    phi=typed[3],
                )
                found = assess(
                    slices,
                    noda_uwabe(needed(pga(feature), "PGA")),
                    known,
                    input_angle=needed(angle(feature), "INPUT_ANGLE"),
                    by_slice=run.choice("FORM") == 1,
                )
                record_assessment([case.row], found)
        run.write_report(lambda: seismic_report(self.displayName(), rows))
        write_results(run, inputs.source, SEISMIC_COLUMNS, rows, styles.limiting_angle())
