"""`suberi:safetyfactor3d`."""

from __future__ import annotations

from contextlib import ExitStack
from typing import Any

import numpy as np

from ....engine.columns import ColumnMethod, Conditions, analyse_body, read_body
from ....engine.errors import InputError
from ....engine.progress import part_of
from ....engine.report import CASES_IN_FULL, Reported, stability_3d_report
from ....engine.section import DEFAULT_GAMMA
from ....engine.text import tr
from ... import styles
from ...layers.attributes import needed
from ...layers.geometry import crs_text, layer_crs
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.dialog import Dialog
from ..base.outputs import write_results
from ..base.run import Run
from ..sections import parameters as shared
from ..sections.inputs import quantity
from ..sections.outline_parameters import outlines
from .slides import slide_rows

_PER = "LANDSLIDES"
_QUANTITIES = {"GAMMA": "gamma", "COHESION": "c", "PHI": "phi", "F0": "f0", "KH": "kh"}
_COLUMNS = {
    **dict.fromkeys(("fs", "c", "phi", "direction", "volume", "restraint"), float),
    "verdict": str,
    **dict.fromkeys(("driving", "slip_area", "fs_2d"), float),
    **{"columns": int, "method": str},
    **dict.fromkeys(("fs_after", "rest_after", "vol_after"), float),
}


class SafetyFactor3d(SuberiAlgorithm):
    ID = "safetyfactor3d"
    GROUP = "three_d"
    DIALOG = Dialog(
        first="LANDSLIDES DEM SLIP_RASTER WATER_RASTER GAMMA COHESION PHI F0 METHOD KH PLANNED_FS",
        two_of="COHESION PHI F0",
    )

    def displayName(self) -> str:
        return tr("Safety factor in three dimensions")

    def about(self) -> list[str]:
        return [
            tr(
                "Cuts each slide into columns, one for each cell of the slip raster, and finds its "
                "factor of safety, its direction of sliding, and the total restraint for the "
                "planned factor. Give c and φ; or give F0 and one of them, to find the other."
            ),
            tr(
                "A second DEM, water raster or kh gives the state after earthworks, drainage or "
                "in an earthquake, with the same strength."
            ),
            tr(
                "Never use a strength from the back analysis of a section here. It already "
                "includes the help of the slide's sides, which would be counted twice."
            ),
        ]

    def inputs(self) -> list[Any]:
        of_slip = tr("Of the slip surface. Leave it empty to find it from F0.")
        unchanged = tr("Where it has no data, nothing has changed.")
        return [
            outlines(),
            *p.dem(),
            p.raster(
                "SLIP_RASTER",
                tr("Slip surface"),
                tr(
                    "Elevations in metres. Beyond the rim it may be above the ground, on it, or "
                    "NoData."
                ),
            ),
            p.raster(
                "WATER_RASTER",
                tr("Water surface"),
                tr("Elevations in metres. Without it the slide is dry."),
                optional=True,
            ),
            shared.water_kind(),
            p.number(
                "GAMMA",
                tr("Unit weight γ (kN/m³)"),
                tr("Of the whole mass."),
                DEFAULT_GAMMA,
                per=_PER,
                typical="16–21",
            ),
            p.number("COHESION", tr("Cohesion c (kPa)"), of_slip, per=_PER, typical="5–25"),
            p.number(
                "PHI", tr("Friction angle φ (°)"), of_slip, most=90, per=_PER, typical="10–35"
            ),
            p.number(
                "F0",
                tr("Present factor of safety F0"),
                tr("With one of c and φ, it gives the other."),
                per=_PER,
                typical="0.95–1.0",
            ),
            p.choice(
                "METHOD",
                tr("Method"),
                tr(
                    "Janbu's is quick and a little low, and Spencer's balances moments too. "
                    "Hovland's is low on a narrow slide."
                ),
                [method.label for method in ColumnMethod],
            ),
            p.switch(
                "NO_TENSION",
                tr("No tension on a base, in Hovland's method"),
                tr("A negative effective normal force is set to zero."),
            ),
            shared.kh(_PER),
            p.number(
                "DIRECTION",
                tr("Direction of sliding (° from north)"),
                tr("Clockwise from true north, towards the toe. If not set, it is found."),
                least=-360,
                most=360,
                per=_PER,
            ),
            shared.planned_factor(_PER),
            shared.gamma_water(),
            p.raster(
                "DEM_AFTER",
                tr("DEM after earthworks"),
                f"{tr('In the unit of the first DEM.')} {unchanged}",
                optional=True,
            ),
            p.raster("WATER_AFTER", tr("Water surface after drainage"), unchanged, optional=True),
            p.number(
                "KH_AFTER",
                tr("kh after the change"),
                tr("For an earthquake that must stay out of the back analysis."),
                per=_PER,
            ),
            p.output(
                "OUTPUT",
                tr("Safety factors"),
                tr("The outlines, with F, the strength and the restraint."),
                p.ANY_GEOMETRY,
            ),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        source = run.source("LANDSLIDES")
        crs, (rows, shapes) = crs_text(layer_crs(source)), slide_rows(source)
        _check_strength(run)
        numbers = [quantity(run, name, kind, source) for name, kind in _QUANTITIES.items()]
        direction, shaking = (
            run.per_feature("DIRECTION", source),
            quantity(run, "KH_AFTER", "kh", source),
        )
        planned = quantity(run, "PLANNED_FS", "planned_fs", source)
        options = (
            ColumnMethod(run.choice("METHOD")),
            run.value("GAMMA_WATER"),
            run.switch("NO_TENSION"),
        )
        confined, worst = run.choice("WATER_KIND") == 1, []
        with ExitStack() as files:
            dem, slip = (
                files.enter_context(run.dem()),
                files.enter_context(run.raster("SLIP_RASTER")),
            )
            water, drained, cut = (
                files.enter_context(read(name)) if run.is_given(name) else None
                for name, read in (
                    ("WATER_RASTER", run.raster),
                    ("WATER_AFTER", run.raster),
                    ("DEM_AFTER", run.dem),
                )
            )
            for index, (row, shape) in enumerate(zip(rows, shapes)):
                progress = part_of(run.progress, *(0.9 * np.array([index, index + 1]) / len(rows)))
                progress(0)
                with row.attempt():
                    gamma, cohesion, phi, f0, kh = (read(row.feature) for read in numbers)
                    gamma = needed(gamma, "GAMMA")
                    given = Conditions(
                        gamma, cohesion, phi, f0, kh or 0.0, direction(row.feature), *options
                    )
                    body, warnings = read_body(shape, crs, dem, slip, water, confined)
                    now, goal = analyse_body(body, given, progress, warnings), planned(row.feature)
                    later = now.after(cut, drained, shaking(row.feature))
                    row.values.update(now.values(goal), **later.values(goal))
                    row.messages += [*now.warnings, *later.warnings]
                    worst.append(
                        Reported(row.name, (now, later.result), row.messages, planned_factor=goal)
                    )
                    worst = sorted(worst, key=lambda each: each.result[0].factor)[:CASES_IN_FULL]
            outcomes, values = [row.outcome for row in rows], [row.values for row in rows]
            run.write_report(lambda: stability_3d_report(outcomes, values, worst, dem))
        write_results(run, source, _COLUMNS, rows, styles.safety_factor())


def _check_strength(run: Run) -> None:
    """Where they are typed, a wrong choice of the three stops the run at once."""
    names = ("COHESION", "PHI", "F0")
    count = sum(map(run.is_given, names))
    if count < 2 or (count > 2 and not any(map(run.is_data_defined, names))):
        raise InputError(tr("Give c and φ; or give F0 and one of them, to find the other."))
