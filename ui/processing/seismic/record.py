"""The record of `seismicphip`: its parameters, and the direction in which it acts on each slip."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....engine.errors import CaseError
from ....engine.formats.shaking import read_accelerogram
from ....engine.seismic import RECORD_FIELDS, Accelerogram, PgaUnit, SeismicProblem, azimuth_between
from ....engine.text import tr
from ..base import parameters as p
from ..base.run import Run
from ..exchange.parameters import input_file, path_of
from ..sections.inputs import PlacedSlip


def record_parameters() -> list[Any]:
    return [
        input_file(
            "RECORD",
            tr("Acceleration record"),
            tr(
                "A K-NET or KiK-net record (ASCII or CSV), or a table of time and acceleration. "
                "An NS file brings the EW file beside it, and the two are turned to the slide's "
                "direction. Its peak serves as the PGA if no other is given."
            ),
            *(".ns", ".ew", ".ns2", ".ew2", ".zip", ".gz", ".tar"),
            optional=True,
        ),
        p.number(
            "RECORD_SCALE",
            tr("Scale of the record"),
            tr("Multiplies every acceleration of the record."),
            1.0,
            least=0.001,
            most=1000,
            advanced=True,
        ),
        p.number(
            "SLIDE_AZIMUTH",
            tr("Direction of sliding, from north (°)"),
            tr(
                "Clockwise, for a record of two components. If not set, it runs from the crown to "
                "the toe on the map."
            ),
            most=360,
            per="SLIPS",
            advanced=True,
        ),
    ]


class RecordInputs:
    def __init__(self, run: Run, source: Any) -> None:
        self.record: Accelerogram | None = None
        self.columns: dict[str, Any] = {}
        self._azimuth = run.per_feature("SLIDE_AZIMUTH", source)
        if path := path_of(run, "RECORD"):
            record = read_accelerogram(path, PgaUnit(run.choice("PGA_UNIT")))
            self.record = record.scaled(run.value("RECORD_SCALE"))
            self.columns = dict.fromkeys(RECORD_FIELDS, float)
            for warning in self.record.warnings:
                run.warn(warning)

    def directed(self, problem: SeismicProblem, placed: PlacedSlip) -> SeismicProblem:
        """With the direction in which it slides, if the record needs one."""
        if self.record is None or not self.record.can_turn:
            return problem
        azimuth = self._azimuth(placed.feature)
        if azimuth is None:
            crown, toe = problem.mass.direction * problem.slices.edge_x[0, [0, -1]]
            azimuth = azimuth_between(placed.site.alignment, crown, toe)
        elif not abs(azimuth) <= 360:
            raise CaseError("bad_value", tr("SLIDE_AZIMUTH must be from 0° to 360°. Correct it."))
        return replace(problem, azimuth=azimuth)
