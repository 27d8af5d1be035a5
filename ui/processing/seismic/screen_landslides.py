"""`suberi:screenlandslides`."""

from __future__ import annotations

from typing import Any

from ....engine.report import screening_report
from ....engine.screening import DEPTH_SPREAD, WATER_SPREAD, Inventory, Plan, screen_inventory
from ....engine.seismic import CALIBRATED_BAND
from ....engine.text import tr
from ...layers.geometry import crs_name
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.dialog import Dialog
from ..base.run import Run
from ..sections import parameters as shared
from ..sections.outline_inputs import OutlineInputs
from ..sections.outline_outputs import OutlineOutputs
from ..sections.outline_parameters import outline_parameters
from . import parameters as shaking_parameters
from .hazard_map import hazard_style
from .inputs import ShakingInputs, moved_reader

_PER = "LANDSLIDES"


class ScreenLandslides(SuberiAlgorithm):
    ID = "screenlandslides"
    GROUP = "seismic"
    DIALOG = Dialog(
        first="LANDSLIDES DEM PGA PGA_RASTER PGA_STATIONS PGA_UNIT DEPTH DEPTH_RULE "
        "DEPTH_RATIO WATER_RATIO"
        " GAMMA PHI_P",
        one_of="PGA PGA_RASTER PGA_STATIONS",
    )

    def displayName(self) -> str:
        return tr("Screen landslides by φp")

    def about(self) -> list[str]:
        return [
            tr(
                "Estimates a section for each outline, and finds the φp that it needs to withstand "
                "the shaking. This ranks slides for survey; it is not design."
            ),
            tr(
                "Give the shaking as a PGA, a PGA raster, stations, or ks itself. With φp, F0, or "
                "c and φ, it also finds the seismic factor, the PGA that brings failure and the "
                "displacement."
            ),
            tr(
                "class compares the limiting φp with the band of 27° to 33°, in which slides moved "
                "in north-east Japan. A slope that needs more than the band just to stand is "
                "outside the calibration. Where class_min and class_max differ, the class depends "
                "on the guess of depth or water."
            ),
            tr(
                "phi_p_sat and class_sat are for saturated ground. Where no water is given, a "
                "slide that is below the band only if dry is not painted blue."
            ),
        ]

    def inputs(self) -> list[Any]:
        return [
            *outline_parameters(),
            shared.gamma(_PER),
            shared.gamma_water(),
            *shaking_parameters.shaking(_PER),
            *shaking_parameters.assumed_strength(_PER),
            *_strength(),
            *shaking_parameters.method_options(_PER),
            *_classes(),
            shaking_parameters.moved_field(_PER),
            p.output(
                "OUTPUT",
                tr("Screened landslides"),
                tr("The outlines with results."),
                p.ANY_GEOMETRY,
            ),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        inputs = OutlineInputs(run)
        shaking = ShakingInputs(run, inputs.source)
        plan = Plan(
            inputs.plan,
            shaking.shaking,
            band=(run.value("BAND_LOW"), run.value("BAND_HIGH")),
            depth_spread=run.value("DEPTH_SPREAD"),
            water_spread=run.value("WATER_SPREAD"),
            gamma_water=run.value("GAMMA_WATER"),
            factor_is_seismic=run.choice("F0_STATE") == 1,
            by_slice=run.choice("FORM") == 1,
            has_water=inputs.has_water,
        )
        moved = moved_reader(run, inputs.source)
        readers = {**shaking.readers, **({} if moved is None else {"MOVED": moved})}
        with Inventory() as inventory:
            inputs.read(
                inventory, "GAMMA", "PHI_P", "F0", "COHESION", "PHI", "INPUT_ANGLE", readers=readers
            )
            screening = screen_inventory(plan, inventory, inputs.refused, inputs.progress)
            outputs = OutlineOutputs(inputs, screening)
            outputs.log()
            for warning in screening.warnings():
                run.warn(warning)
            title, outcome = self.displayName(), inventory.columns.get("MOVED")
            system = crs_name(inputs.source.sourceCrs())
            run.write_report(
                lambda: screening_report(
                    title, screening, inventory, inputs.ids.name, outcome, crs_name=system
                )
            )
        outputs.write("OUTPUT", hazard_style(screening))


def _strength() -> list[Any]:
    text = tr("c and φ together are the strength where there is neither φp nor F0.")
    return [
        p.number("COHESION", tr("Cohesion c (kPa)"), text, per=_PER),
        p.number("PHI", tr("Friction angle φ (°)"), text, most=90, per=_PER),
    ]


def _classes() -> list[Any]:
    band = tr("The limiting φp at which slides move. Calibrate it for your region if you can.")
    low, high = CALIBRATED_BAND
    return [
        p.number("BAND_LOW", tr("Band of φp: from (°)"), band, low, most=90, advanced=True),
        p.number("BAND_HIGH", tr("Band of φp: to (°)"), band, high, most=90, advanced=True),
        p.number(
            "DEPTH_SPREAD",
            tr("Plausible depth: times and divided by"),
            tr("For the range of each result. 1 says that the depth is known."),
            DEPTH_SPREAD,
            least=1,
            most=100,
            advanced=True,
        ),
        p.number(
            "WATER_SPREAD",
            tr("Plausible share under water: plus and minus"),
            tr(
                "For the range of each result, within 0 to 1. 0 says that the water is known, "
                "even where the ground is dry."
            ),
            WATER_SPREAD,
            most=1,
            advanced=True,
        ),
    ]
