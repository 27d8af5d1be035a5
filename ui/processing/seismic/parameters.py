"""The parameters for shaking and for φp that the seismic algorithms share."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterMultipleLayers

from ....engine.seismic import DEFAULT_REACH, DisplacementModel, KsFormula, PgaUnit
from ....engine.text import tr
from ..base import parameters as p
from ..base.parameters import text


def shaking(per: str) -> list[Any]:
    """What `ShakingInputs` reads. `per` names the layer whose features are the cases."""
    return [*_sources(per), *_coefficient(per), *_displacement(per), *_further_scenarios()]


def assumed_strength(per: str) -> list[Any]:
    """`PHI_P` and `F0`, either of which comes before c and φ."""
    return [
        p.number(
            "PHI_P",
            tr("Assumed φp (°)"),
            tr("The secant angle of the slip's strength. It comes before F0, c and φ."),
            most=89,
            per=per,
            typical="20–40",
        ),
        p.number(
            "F0",
            tr("Present factor of safety F0"),
            tr("If φp is not set, it is back-calculated from this. It comes before c and φ."),
            per=per,
            typical="1.0–1.2",
        ),
    ]


def method_options(per: str) -> list[Any]:
    """`F0_STATE`, `FORM` and `INPUT_ANGLE`."""
    return [
        p.choice(
            "F0_STATE",
            tr("F0 is the factor"),
            tr("Choose the shaking for a slide that the first scenario set off."),
            [tr("At rest"), tr("During the shaking")],
            advanced=True,
        ),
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
            per=per,
            advanced=True,
        ),
    ]


def moved_field(per: str) -> Any:
    return p.field(
        "MOVED_FIELD",
        tr("Field that says which slides moved"),
        tr(
            "1, true or yes for a slide that moved in this earthquake; 0, false or no for one that "
            "did not; NULL if not known. The report then has the ROC curve and the best φp "
            "threshold."
        ),
        per,
        advanced=True,
    )


def _sources(per: str) -> list[Any]:
    return [
        p.number(
            "PGA",
            tr("Peak ground acceleration"),
            tr("A number or a field, in the unit of PGA. Give this, a raster or stations."),
            per=per,
            typical="200–800 gal",
        ),
        p.raster(
            "PGA_RASTER",
            tr("PGA raster"),
            tr("In any CRS. Its first band is sampled at the middle of each slide."),
            optional=True,
        ),
        p.layer(
            "PGA_STATIONS",
            tr("PGA stations"),
            tr("Points. A slide takes its eight nearest, weighted by inverse distance squared."),
            [p.POINTS],
            optional=True,
        ),
        p.field(
            "PGA_FIELD",
            tr("PGA field of the stations"),
            tr("If empty, the field pga is used, which “Import shaking” writes."),
            "PGA_STATIONS",
        ),
        p.number(
            "MAX_DISTANCE",
            tr("Greatest distance to a station (m)"),
            tr("Stations further than this are not used. A slide with none gets no result."),
            DEFAULT_REACH,
            least=1,
            advanced=True,
        ),
        p.choice(
            "PGA_UNIT",
            tr("Unit of PGA"),
            tr("For every PGA given here. “Import shaking” writes gal, and results are in gal."),
            [unit.label for unit in PgaUnit],
        ),
    ]


def _coefficient(per: str) -> list[Any]:
    power_help = tr("For the power law alone: ks = a (PGA/g)^b.")
    return [
        p.choice(
            "KS_FORMULA",
            tr("Formula for ks"),
            tr(
                "Noda and Uwabe take PGA/g up to 200 gal, and a third of its cube root above. The "
                "band of 27° to 33° was found with their formula."
            ),
            [formula.label for formula in KsFormula],
            advanced=True,
        ),
        p.number("KS_SCALE", tr("Power law: a"), power_help, most=10, advanced=True),
        p.number("KS_EXPONENT", tr("Power law: b"), power_help, most=10, advanced=True),
        p.number(
            "KS",
            tr("Seismic coefficient ks"),
            tr("Replaces the formula in the first scenario. Only displacement then needs a PGA."),
            most=3,
            per=per,
            advanced=True,
        ),
    ]


def _displacement(per: str) -> list[Any]:
    return [
        p.choice(
            "DISPLACEMENT_MODEL",
            tr("Displacement model"),
            tr("A regression for Newmark displacement. It needs a strength: φp, F0, or c and φ."),
            [model.label for model in DisplacementModel],
            advanced=True,
        ),
        p.number(
            "MAGNITUDE",
            tr("Magnitude"),
            tr("The moment magnitude, for the displacement models that need it."),
            most=10,
            per=per,
            advanced=True,
        ),
    ]


def _further_scenarios() -> list[Any]:
    rasters = QgsProcessingParameterMultipleLayers(
        "SCENARIO_RASTERS",
        tr("Further scenarios: PGA rasters"),
        QgsProcessing.SourceType.TypeRaster,
        optional=True,
    )
    return [
        text(
            "SCENARIOS",
            tr("Further scenarios: PGA values or fields"),
            tr(
                "Numbers or field names, separated by commas: 200, 600, pga_500yr. Their results "
                "go in fields that end in _2, _3 and so on."
            ),
        ),
        p.described(
            rasters,
            tr("One scenario for each raster, numbered after the values and fields."),
            advanced=True,
        ),
        text(
            "SCENARIO_MAGNITUDES",
            tr("Further scenarios: magnitudes"),
            tr("One for each further scenario, in order. If empty, they share the first one's."),
        ),
    ]
