"""`suberi:screenlandslides`."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....engine.section import Section, Stratum, place_slip
from ....engine.seismic.assessment import KnownStrength, assess
from ....engine.seismic.coefficient import noda_uwabe
from ....engine.text import tr
from ... import styles
from ...layers.attributes import needed
from .. import parameters as p
from .. import section_parameters as shared
from ..algorithm import SuberiAlgorithm
from ..outline_inputs import estimate_sections, outline_parameters
from ..results import write_results
from ..run import Run
from ..section_ids import identified_rows
from ..seismic_results import SEISMIC_COLUMNS, record_assessment, seismic_parameters, seismic_report


class ScreenLandslides(SuberiAlgorithm):
    ID = "screenlandslides"
    GROUP = "seismic"

    def displayName(self) -> str:
        return tr("Screen landslides by φp")

    def about(self) -> list[str]:
        return [
            tr(
                "Estimates a section for each outline, and finds the φp that it needs to withstand "
                "the shaking. This ranks slides for survey; it is not design."
            )
        ]

    def inputs(self) -> list[Any]:
        return [
            *outline_parameters(),
            shared.gamma("LANDSLIDES"),
            *seismic_parameters("LANDSLIDES"),
            p.output(
                "OUTPUT",
                tr("Screened landslides"),
                tr("The outlines with results."),
                p.ANY_GEOMETRY,
            ),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        source = run.source("LANDSLIDES")
        gamma, pga, phi_p, f0 = (
            run.per_feature(n, source) for n in ("GAMMA", "PGA", "PHI_P", "F0")
        )
        rows, id_type = identified_rows(run, source)
        for row, found in run.each(estimate_sections(run, rows), 0.7):
            feature = row.feature
            with row.attempt():
                soil = [Stratum(needed(gamma(feature), "GAMMA"))]
                mass = place_slip(Section(found.ground, soil, found.water), found.slip)
                known = KnownStrength(*np.array([phi_p(feature), f0(feature)], dtype=float))
                ks = noda_uwabe(needed(pga(feature), "PGA"))
                record_assessment([row], assess(mass.slices(), ks, known))
        for row in rows:
            row.geometry = None
        run.write_report(lambda: seismic_report(self.displayName(), rows))
        columns = {"section_id": id_type, "depth": float, **SEISMIC_COLUMNS}
        write_results(run, source, columns, rows, styles.limiting_angle())
