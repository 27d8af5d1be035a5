"""What is known of a slip's strength, from the parameters, its own fields and the strata."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeature

from ....engine.section import Slices, base_strength
from ....engine.section.quantities import check_quantity, unusual_quantities
from ....engine.seismic.assessment import KnownStrength
from ....engine.text import tr
from ...layers.attributes import attribute, has_field, number
from ..sections.inputs import SectionInputs, SlipCase, StrengthInputs, quantity

# Values of `ChosenStrength.origin`, which names the source of c and then that of φ.
_PHI_RANKS_HIGHER = ("slip+parameter", "strata+parameter", "strata+slip")


class SlipStrength(NamedTuple):
    known: KnownStrength  # its c and φ have one value for each slice
    origin: str | None  # the value of the `strength` field
    warnings: list[str]
    unused_factor: float | None  # the slip's f0, where its own c and φ were used instead


class SeismicStrengths:
    """The first that a slip has: `PHI_P`; `F0`; c and φ, typed or its own; its f0; the strata.

    c and φ come before f0 because they still hold once the ground or the water has changed.
    """

    def __init__(self, inputs: SectionInputs) -> None:
        run, source = inputs.run, inputs.source
        self._soil = StrengthInputs(inputs, required=False)
        self._phi_p = run.per_feature("PHI_P", source)
        self._factor = quantity(run, "F0", "f0", source)
        self._is_seismic = run.choice("F0_STATE") == 1
        if run.is_given("F0") and run.is_given("PHI_P") and not run.is_data_defined("PHI_P"):
            run.warn(tr("φp is given, so F0 is not used."))

    def of(self, case: SlipCase, slices: Slices) -> SlipStrength:
        """Raises `CaseError` for a value that is impossible."""
        chosen = self._soil.of(case.feature)
        soil = base_strength(case.mass.section, slices, chosen.cohesion, chosen.phi)
        cohesion, phi = (
            np.broadcast_to(values, (1, slices.count))
            for values in (soil.cohesion, np.degrees(np.arctan(soil.tan_phi)))
        )
        phi_p, factor, unused = self._phi_p(case.feature), self._factor(case.feature), None
        origin: str | None
        if phi_p is not None:
            origin, factor = "phi_p", None
        elif factor is not None:
            origin = "f0"
        elif chosen.cohesion is not None and chosen.phi is not None:
            origin = chosen.origin
            unused = number(case.feature, "f0") if origin == "slip" else None
        elif (factor := number(case.feature, "f0")) is not None:
            origin = "slip_f0"
        else:
            origin = None if np.isnan(cohesion + phi).any() else chosen.origin
        check_quantity("f0", factor)
        # The conversion holds c, unless φ comes from a source that ranks higher.
        if (phi_p, factor) != (None, None) and chosen.origin in _PHI_RANKS_HIGHER:
            cohesion = np.full(cohesion.shape, np.nan)
        given = (math.nan if value is None else value for value in (phi_p, factor))
        known = KnownStrength(next(given), next(given), cohesion, phi, self._is_seismic)
        warnings = unusual_quantities(
            c=float(cohesion.max()) if np.isfinite(cohesion).all() else None,
            phi=float(phi.max()) if np.isfinite(phi).all() else None,
            f0=factor,
        )
        warnings += [*unusual_quantities(phi=phi_p), *_failed_back_analysis(case.feature)]
        return SlipStrength(known, origin, warnings, unused)


def _failed_back_analysis(feature: QgsFeature) -> list[str]:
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
