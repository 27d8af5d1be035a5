"""The parameters that back analysis has of its own, and how they are read."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsFeature, QgsProcessingParameterString

from ....engine.back_analysis import (
    BETAS,
    F0_SHIFT,
    SLIP_SHIFTS,
    TRANSLATIONS,
    WATER_SHIFT,
    Observation,
    Procedure,
    Settings,
    Shifts,
    StrengthBounds,
)
from ....engine.errors import CaseError, InputError
from ....engine.fitting import LabTest
from ....engine.section import check_quantity
from ....engine.text import tr
from ...layers.attributes import (
    attribute,
    features,
    has_field,
    needed,
    number,
    require_fields,
    section_key,
)
from ...layers.site_lines import name_of
from ..base import parameters as p
from ..base.run import Run
from ..sections.inputs import PlacedSlip, Posed, SectionInputs, quantity, solver_of


def procedure_parameters() -> list[Any]:
    return [
        p.choice(
            "PROCEDURE",
            tr("Procedure"),
            tr(
                "How c and φ are picked from the c–tan φ curve. Fixed end points suit any ground. "
                "Optimisation can also find a strength for each stratum. The last two are the "
                "conventional back analysis."
            ),
            [option.label for option in Procedure],
        ),
        p.number(
            "COHESION",
            tr("Given cohesion c (kPa)"),
            tr(
                "For “Given cohesion”; if not set, the slip's field c, or else the thickness of "
                "the mass in metres, between 5 and 25 kPa. With the first three procedures it "
                "sets the conventional answer that is shown beside theirs."
            ),
            per="SLIPS",
        ),
        p.number(
            "PHI",
            tr("Given friction angle φ (°)"),
            tr(
                "For “Given friction angle”; if not set, the slip's field phi. With the first "
                "three procedures it sets the conventional answer, unless c is given."
            ),
            most=90,
            per="SLIPS",
        ),
        _numbers(
            "BETAS",
            tr("β of the trial surfaces with fixed ends"),
            tr("Shares by which the depth below the chord changes. Each is tried on both sides."),
            BETAS,
        ),
        _numbers(
            "TRANSLATIONS",
            tr("Δh of the translated trial surfaces (m)"),
            tr("Distances by which the slip is moved. Each is tried up and down."),
            TRANSLATIONS,
        ),
    ]


def sensitivity_parameters() -> list[Any]:
    return [
        p.switch(
            "SENSITIVITY",
            tr("Find the sensitivity"),
            tr("Repeat with the slip, the water table and F0 varied, for the ranges of c and φ."),
            True,
        ),
        _numbers(
            "SLIP_SHIFTS",
            tr("Sensitivity: move the slip by (m)"),
            tr("The slip is moved up and down by each of these. 0 leaves it alone."),
            SLIP_SHIFTS,
        ),
        p.number(
            "WATER_SHIFT",
            tr("Sensitivity: move the water table by (m)"),
            tr("It is lowered, and raised no higher than the ground. 0 leaves it alone."),
            WATER_SHIFT,
            most=1000,
            advanced=True,
        ),
        p.number(
            "F0_SHIFT",
            tr("Sensitivity: change F0 by"),
            tr("F0 is raised and lowered by this much. 0 leaves it alone."),
            F0_SHIFT,
            most=10,
            advanced=True,
        ),
        p.layer(
            "LAB_TESTS",
            tr("Laboratory tests to plot"),
            tr(
                "A table with c (kPa) and phi (°), and optionally name. A row with a section_id "
                "is plotted for that section alone."
            ),
            [p.TABLE],
            optional=True,
            advanced=True,
        ),
    ]


def settings_of(run: Run) -> Settings:
    procedure = Procedure(run.choice("PROCEDURE"))
    name = "TRANSLATIONS" if procedure is Procedure.TRANSLATION else "BETAS"
    steps = _read_numbers(run, name) if procedure.uses_trials else None
    return Settings(solver_of(run), procedure, steps or None)


def shifts_of(run: Run) -> Shifts | None:
    if not run.switch("SENSITIVITY"):
        return None
    return Shifts(
        _read_numbers(run, "SLIP_SHIFTS"), run.value("WATER_SHIFT"), run.value("F0_SHIFT")
    )


def lab_tests(run: Run, *, strictly: bool = False) -> dict[str | None, list[LabTest]]:
    """The tests by section_id; those under None are for every section.

    One that cannot be read is left out with a warning, or `strictly` stops the run.
    """
    source = run.source("LAB_TESTS")
    tests: dict[str | None, list[LabTest]] = defaultdict(list)
    if source is None:
        return tests
    require_fields(source, "c", "phi")
    for feature in features(source):
        name = str(attribute(feature, "name") or "")
        try:
            cohesion, phi = (needed(number(feature, field), field) for field in ("c", "phi"))
            check_quantity("c", cohesion)
            check_quantity("phi", phi)
        except CaseError as error:
            if strictly:
                raise InputError(
                    f"{source.sourceName()}, {name_of(feature)}: {error.message}"
                ) from None
            left_out = tr("The laboratory test {name} is not plotted. {reason}")
            run.warn(left_out.format(name=name or f"#{feature.id()}", reason=error.message))
        else:
            tests[section_key(feature)].append(LabTest(name, cohesion, phi))
    return tests


class Observations:
    """Reads what is known of each slip, and writes it to the fields f0 and assumed."""

    def __init__(self, inputs: SectionInputs, procedure: Procedure) -> None:
        run, source = inputs.run, inputs.source
        self._procedure, self._slices = procedure, inputs.slices
        self._f0, self._kh = quantity(run, "F0", "f0", source), inputs.kh
        self._typed = {
            "c": quantity(run, "COHESION", "c", source),
            "phi": quantity(run, "PHI", "phi", source),
        }
        self._slips_of = Counter(section_key(feature) for feature in features(source))
        has_phi = run.is_given("PHI") or has_field(source, "phi")
        if procedure is Procedure.GIVEN_FRICTION and not has_phi:
            raise InputError(_no_friction())

    def is_only_slip(self, placed: PlacedSlip) -> bool:
        return self._slips_of[placed.site.key] == 1

    def of(self, placed: PlacedSlip) -> Observation:
        """Raises `CaseError` for a value that is missing or impossible."""
        feature = placed.feature
        f0 = observed_factor(placed, self._f0(feature))
        f0 = number(feature, "f0") if f0 is None else f0
        placed.row.values["f0"] = f0 = 1.0 if f0 is None else f0
        cohesion, phi = self._assumed(placed)
        kh = self._kh(placed)
        return Observation(placed.mass, f0, kh, cohesion, phi, self._bounds(placed), self._slices)

    def _assumed(self, placed: PlacedSlip) -> tuple[float | None, float | None]:
        if not self._procedure.assumes_one:
            cohesion = self._typed["c"](placed.feature)
            return cohesion, self._typed["phi"](placed.feature) if cohesion is None else None
        field = "c" if self._procedure is Procedure.GIVEN_COHESION else "phi"
        value, origin = self._typed[field](placed.feature), "parameter"
        if value is None:
            value, origin = number(placed.feature, field), "slip"
            if value is not None and self._is_earlier_result(placed.feature):
                value = None
                placed.row.messages.append(
                    tr(
                        "The slip's {field} is the result of an earlier back analysis, and is not "
                        "used. To use it, bind the parameter to that field."
                    ).format(field=field)
                )
        if value is None and field == "phi":
            raise CaseError("missing_value", _no_friction())
        placed.row.values["assumed"] = "thickness" if value is None else origin
        return (value, None) if field == "c" else (None, value)

    def _is_earlier_result(self, feature: QgsFeature) -> bool:
        earlier = attribute(feature, "procedure")
        own = earlier == self._procedure.name.lower() and attribute(feature, "assumed") == "slip"
        return earlier in {option.name.lower() for option in Procedure} and not own

    def _bounds(self, placed: PlacedSlip) -> Sequence[StrengthBounds]:
        if self._procedure is not Procedure.OPTIMISATION:
            return ()
        if placed.mass.section.soils > 1 and not self.is_only_slip(placed):
            raise CaseError(
                "several_slips",
                tr(
                    "Section {id} has several slips, and its strata can take the strengths of "
                    "only one. Select the one that moved, and use the selected features only."
                ).format(id=placed.site.key),
            )
        return [
            StrengthBounds(
                *(number(line, name) for name in ("c_min", "c_max", "phi_min", "phi_max"))
            )
            for line in placed.site.strata_features[: placed.mass.section.soils]
        ]


def observed_factor(posed: Posed, typed: float | None) -> float | None:
    """The f0 of the case comes before the typed one, as its kh does."""
    case, messages = posed.state.case, posed.row.messages
    if case is None:
        return typed
    others = [each.label for each in posed.site.cases if each.is_observation and each.id != case.id]
    if others:
        text = tr("Only the case “{name}” is used. “Fit strength” also uses {others}.")
        messages.append(text.format(name=case.label, others=", ".join(others)))
    elif case.f0 is None and sum(each.base is None for each in posed.site.cases) > 1:
        text = tr("No case has f0, so “{name}” is taken as the one that was observed.")
        messages.append(text.format(name=case.label))
    if case.f0 is not None and typed not in (None, case.f0):
        messages.append(tr("The f0 of the case is used in place of the typed F0."))
    return typed if case.f0 is None else case.f0


def _no_friction() -> str:
    return tr("“Given friction angle” needs φ. Type PHI, or fill the slip's field phi.")


def _numbers(name: str, label: str, help_text: str, default: Sequence[float]) -> Any:
    text = ", ".join(f"{value:g}" for value in default)
    return p.described(
        QgsProcessingParameterString(name, label, text, False, True), help_text, True
    )


def _read_numbers(run: Run, name: str) -> list[float]:
    given = run.parameters.get(name)
    text = " ".join(map(str, given)) if isinstance(given, (list, tuple)) else run.text(name)
    text = unicodedata.normalize("NFKC", text)
    try:
        # "0,5" may be one number with a decimal comma, or two.
        if "." not in text and re.search(r"\d,\d", text):
            raise ValueError(text)
        return [float(word) for word in re.findall(r"[^\s,;、±]+", text)]
    except ValueError:
        raise InputError(
            tr(
                "{name} is “{text}”. Give numbers with decimal points, and a comma and a "
                "space between them, as in 0.5, 1."
            ).format(name=name, text=text)
        ) from None
