"""What is known of a slip's strength, from the parameters, its own fields and the strata."""

from __future__ import annotations

from qgis.core import QgsFeature

from ....engine.errors import present
from ....engine.section import place_slip
from ....engine.seismic import SeismicProblem
from ....engine.study import observed_case
from ....engine.text import tr
from ...layers.attributes import attribute, has_field, needed, number
from ..sections.inputs import PlacedSlip, SectionInputs, StrengthInputs, quantity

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
        self._angle, self._inputs = run.per_feature("INPUT_ANGLE", source), inputs
        self._is_seismic = run.choice("F0_STATE") == 1
        if run.is_given("F0") and run.is_given("PHI_P") and not run.is_data_defined("PHI_P"):
            run.warn(tr("φp is given, so F0 is not used."))

    def problem(self, placed: PlacedSlip) -> tuple[SeismicProblem, str]:
        """The slip with its strength, and where that is from. Raises `CaseError` if impossible."""
        feature, chosen = placed.feature, self._soil.of(placed.feature)
        phi_p, factor, earlier = self._phi_p(feature), self._factor(feature), None
        origin, seen = chosen.origin, observed_case(placed.site.cases)
        is_observed = seen is None or seen.id == present(placed.state.case).id
        if placed.state.kh:
            placed.row.messages.append(tr("The kh of the case is not used: the shaking sets ks."))
        if phi_p is not None:
            origin, factor = "phi_p", None
        elif factor is not None:
            origin = "f0"
        elif chosen.cohesion is not None and chosen.phi is not None:
            earlier = number(feature, "f0") if origin == "slip" and is_observed else None
        elif (factor := (seen and seen.f0) or number(feature, "f0")) is not None:
            origin = "slip_f0"
        observed = None
        if factor is not None and seen is not None and not is_observed:
            # The factor is that of the slope as it was seen, and a drain must not be fitted away.
            section = self._inputs.study(placed.site, feature).state(seen.id).section
            observed = place_slip(section, self._inputs.profile(placed.site, feature))
        problem = SeismicProblem(
            placed.mass,
            phi_p,
            factor,
            chosen.cohesion,
            chosen.phi,
            self._is_seismic,
            holds_phi=chosen.origin in _PHI_RANKS_HIGHER,
            earlier_factor=earlier,
            input_angle=needed(self._angle(feature), "INPUT_ANGLE"),
            slice_count=self._inputs.slices,
            observed=observed,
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
