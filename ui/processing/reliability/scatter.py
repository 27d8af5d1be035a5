"""Read the scatter, distributions and correlations from parameters and fields."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsFeature

from ....engine.errors import CaseError, InputError
from ....engine.reliability import Correlation, Key, Scatter, Space, checked_coefficient, parse_key
from ....engine.section import StripLoad
from ....engine.text import tr
from ...layers.attributes import (
    as_number,
    attribute,
    has_field,
    number,
    plain_value,
)
from ...layers.site import Site
from ..sections.inputs import ChosenStrength, Posed, SectionInputs
from .parameters import LOGNORMAL_CHOICES

_PARAMETERS = {
    "c": "COHESION_SD",
    "phi": "PHI_SD",
    "tanphi": "TAN_PHI_SD",
    "gamma": "GAMMA_SD",
    "q": "LOAD_SD",
    "ru": "RU_SD",
    "water": "WATER_SD",
    "kh": "KH_SD",
    "c_ratio": "C_RATIO_SD",
}
_STRENGTH_FIELDS = ("c_sd", "phi_sd", "tanphi_sd")
_FIELDS = {"SLIPS": _STRENGTH_FIELDS, "STRATA": (*_STRENGTH_FIELDS, "gamma_sd"), "LOADS": ("q_sd",)}
_IS_LOGNORMAL = {
    **dict.fromkeys(("normal", "正規", "正規分布"), False),
    **dict.fromkeys(("lognormal", "log-normal", "対数正規", "対数正規分布"), True),
}


class ScatterInputs:
    """Each standard deviation is the typed one, else the slip's own, else the stratum's."""

    def __init__(self, inputs: SectionInputs) -> None:
        run = self._run = inputs.run
        self._from_slips = inputs.source is not inputs.sites.source
        self._typed = {
            quantity: run.per_feature(name, inputs.source)
            for quantity, name in _PARAMETERS.items()
            if run.wants(name)
        }
        self._check_some_scatter()
        chosen = []
        # QGIS reads an empty list of choices as the first choice.
        if run.is_given("LOGNORMAL") and run.parameters["LOGNORMAL"] != []:
            chosen = run.algorithm.parameterAsEnums(run.parameters, "LOGNORMAL", run.context)
        self._lognormal = {
            quantity
            for index, quantity in enumerate(LOGNORMAL_CHOICES)
            if run.choice("DISTRIBUTION") == 1 or index in chosen
        }
        self._listed = self._read_correlations()
        self._unused = set(self._listed)

    def of(self, posed: Posed, strength: ChosenStrength) -> dict[Key, Scatter]:
        """For one slip, or for a section if there are no slips."""
        site, feature = posed.site, posed.feature
        typed = {quantity: read(feature) for quantity, read in self._typed.items()}
        whole = {"c": strength.cohesion is not None, "phi": strength.phi is not None}
        owners = dict.fromkeys(("c", "phi", "gamma"), site.strata_features)
        owners["q"] = [site.item_of(load).source for load in posed.state.of(StripLoad)]
        scatter = {}
        for quantity in ("c", "phi", "gamma", "q", "ru", "water", "kh", "c_ratio"):
            slip = feature if self._from_slips and quantity in whole else None
            given = _deviation(quantity, typed) or _deviation(quantity, _stored(slip))
            parts = owners.get(quantity, [])
            if given is not None and (whole.get(quantity) or not parts):
                sole = parts[0] if len(parts) == 1 else None
                scatter[Key(quantity)] = self._shaped(given, quantity, slip, sole)
                continue
            for index, part in enumerate(parts, start=1):
                if own := given or _deviation(quantity, _stored(part)):
                    scatter[Key(quantity, index)] = self._shaped(own, quantity, slip, part)
        return scatter

    def correlations(self, site: Site) -> list[Correlation]:
        typed = self._run.number("C_PHI_CORRELATION")
        if typed is not None:
            return [Correlation(Key("c"), Key("phi"), typed), *self._listed]
        stored = []
        for index, stratum in enumerate(site.strata_features, start=1):
            if (value := number(stratum, "c_phi_corr")) is not None:
                stored.append(
                    Correlation(Key("c", index), Key("phi", index), checked_coefficient(value))
                )
        return [*stored, *self._listed]

    def note_use(self, space: Space) -> None:
        self._unused -= {
            rule
            for rule in self._unused
            if any(rule.joins(a.key, b.key) for a, b, _ in space.pairs)
        }

    def warn_of_unused(self) -> None:
        for rule in self._listed:
            if rule in self._unused and rule.coefficient:
                first, second = (f"{key.quantity}{key.number or ''}" for key in rule[:2])
                self._run.warn(
                    tr(
                        "The correlation of {first} and {second} was not used: they are not both "
                        "random on any section."
                    ).format(first=first, second=second)
                )

    def _shaped(self, scatter: Scatter, quantity: str, *owners: QgsFeature | None) -> Scatter:
        field = f"{quantity}_dist"
        for owner in owners:
            name = "" if owner is None else str(attribute(owner, field) or "").strip()
            if name.lower() in _IS_LOGNORMAL:
                return scatter._replace(lognormal=_IS_LOGNORMAL[name.lower()])
            if name:
                raise CaseError(
                    "bad_value",
                    tr("{name} is “{value}”. Enter normal or lognormal.").format(
                        name=field, value=name
                    ),
                )
        return scatter._replace(lognormal=quantity in self._lognormal)

    def _check_some_scatter(self) -> None:
        run = self._run
        if not (run.is_data_defined("PHI_SD") or run.is_data_defined("TAN_PHI_SD")):
            _deviation("phi", {"phi": run.number("PHI_SD"), "tanphi": run.number("TAN_PHI_SD")})
        names = [_PARAMETERS[quantity] for quantity in self._typed]
        if any(run.is_data_defined(name) or run.number(name) for name in names):
            return
        for name, fields in _FIELDS.items():
            layer = run.source(name)
            if layer is not None and any(has_field(layer, field) for field in fields):
                return
        raise InputError(
            tr(
                "Nothing is random: no standard deviation is given. Type COHESION_SD, PHI_SD or "
                "another, or add a field c_sd, phi_sd or gamma_sd to the strata."
            )
        )

    def _read_correlations(self) -> list[Correlation]:
        run = self._run
        cells: Sequence[object] = run.algorithm.parameterAsMatrix(
            run.parameters, "CORRELATIONS", run.context
        )
        texts = ["" if plain_value(cell) is None else str(cell).strip() for cell in cells]
        rules = []
        for start in range(0, len(texts), 3):
            row = texts[start : start + 3]
            if not any(row):
                continue
            if len(row) < 3 or not all(row):
                raise InputError(
                    tr(
                        "Row {row} of the correlations needs two variables and a number, such as "
                        "c1, c2, 0.5."
                    ).format(row=start // 3 + 1)
                )
            value = checked_coefficient(as_number(row[2], "CORRELATIONS"))
            rules.append(Correlation(parse_key(row[0]), parse_key(row[1]), value))
        return rules


def _stored(feature: QgsFeature | None) -> dict[str, float | None]:
    if feature is None:
        return {}
    return {name: number(feature, f"{name}_sd") for name in ("c", "phi", "tanphi", "gamma", "q")}


def _deviation(quantity: str, values: dict[str, float | None]) -> Scatter | None:
    sd, of_tangent = values.get(quantity), values.get("tanphi") if quantity == "phi" else None
    if sd and of_tangent:
        raise CaseError(
            "bad_value", tr("Both φ and tan φ have a standard deviation. Give only one of them.")
        )
    if of_tangent is not None and not sd:
        return Scatter(of_tangent, of_tangent=True)
    return None if sd is None else Scatter(sd)
