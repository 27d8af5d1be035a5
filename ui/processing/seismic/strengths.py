"""What is known of a slip's strength, from the parameters, its own fields and the strata."""

from __future__ import annotations

from qgis.core import QgsFeature

from ....engine.seismic import SeismicProblem
from ....engine.text import tr
from ...layers.attributes import attribute, has_field, needed, number
from ..sections.inputs import SectionInputs, SlipCase, StrengthInputs, quantity

# Values of `ChosenStrength.origin`, which names the source of c and then that of φ.
_PHI_RANKS_HIGHER = ("slip+parameter", "strata+parameter", "strata+slip")


class SeismicStrengths:
    """The first that a slip has: `PHI_P`; `F0`; c and φ, typed or its own; its f0; the strata.

    c and φ come before f0 because they still hold once the ground or the water has changed.
    """

    def __init__(self, inputs: SectionInputs) -> None:
        run, source = inputs.run, inputs.source
        self._soil = StrengthInputs(inputs, required=False)
        self._phi_p = run.per_feature("PHI_P", source)
        self._factor = quantity(run, "F0", "f0", source)
        self._angle, self._slices = run.per_feature("INPUT_ANGLE", source), inputs.slices
        self._is_seismic = run.choice("F0_STATE") == 1
        if run.is_given("F0") and run.is_given("PHI_P") and not run.is_data_defined("PHI_P"):
            run.warn(tr("φp is given, so F0 is not used."))

    def problem(self, case: SlipCase) -> tuple[SeismicProblem, str]:
        """The slip with its strength, and where that is from. Raises `CaseError` if impossible."""
        feature, chosen = case.feature, self._soil.of(case.feature)
        phi_p, factor, earlier = self._phi_p(feature), self._factor(feature), None
        origin = chosen.origin
        if phi_p is not None:
            origin, factor = "phi_p", None
        elif factor is not None:
            origin = "f0"
        elif chosen.cohesion is not None and chosen.phi is not None:
            earlier = number(feature, "f0") if origin == "slip" else None
        elif (factor := number(feature, "f0")) is not None:
            origin = "slip_f0"
        problem = SeismicProblem(
            case.mass,
            phi_p,
            factor,
            chosen.cohesion,
            chosen.phi,
            self._is_seismic,
            holds_phi=chosen.origin in _PHI_RANKS_HIGHER,
            earlier_factor=earlier,
            input_angle=needed(self._angle(feature), "INPUT_ANGLE"),
            slice_count=self._slices,
        )
        return problem, origin


def failed_back_analysis(feature: QgsFeature) -> list[str]:
    """The output's `status` replaces the input's, which would hide why c and φ are empty."""
    status = attribute(feature, "status")
    if (
        status in (None, "ok")
        or not has_field(feature, "c_max")
        or number(feature, "c") is not None
    ):
        return []
    text = tr("The back analysis of this slip found no c and φ ({status}).")
    return [text.format(status=status)]
