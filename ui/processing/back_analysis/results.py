"""The fields and layers of back-analysed slips."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import repeat
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsWkbTypes

from ....engine.back_analysis import Analysis, Answer, Procedure, Variation
from ....engine.errors import CaseError
from ....engine.report.charts import canvas
from ....engine.text import tr
from ... import styles
from ...layers.attributes import attribute, features, has_field, number
from ...layers.cautions import CAUTION, fitted_caution
from ...layers.geometry import mass_geometry
from ..base.outputs import LINE_Z, Columns, Row, write_layer
from ..sections.inputs import PlacedSlip, SectionInputs

_NO_GEOMETRY = QgsWkbTypes.Type.NoGeometry
_TRIAL_FIELDS = ("step", "c", "tan_phi", "c_low", "c_high", "tan_low", "tan_high")
_SHAPING = ("c_rate", "power_a", "power_b", "power_d")
_RANGES = ("c_low", "c_high", "phi_low", "phi_high")
STRENGTH_LABEL = "'c = ' || format_number(c, 1) || ', φ = ' || format_number(phi, 1) || '°'"
SLIP_COLUMNS = {
    **dict.fromkeys(("c", "phi", "c_max", "phi_max", "f0", *_RANGES), float),
    **dict.fromkeys(("c_given", "phi_given", "restraint", "thickness", "misfit"), float),
    **dict.fromkeys(("quality", "procedure", "assumed", "method", "fit_method", CAUTION), str),
}
_STRATA_COLUMNS = {
    **dict.fromkeys(("c", "phi", "c_error", "phi_error", *_RANGES), float),
    **dict.fromkeys(("sought", CAUTION, "status", "message"), str),
}


class AnalysedSlip(NamedTuple):
    placed: PlacedSlip
    analysis: Analysis
    planned_factor: float | None
    is_only_slip: bool  # of its section


def slip_style() -> styles.Style:
    rules = [
        ("\"quality\" IN ('clear', 'sensitive', 'assumed')", tr("Back analysis"), styles.RED),
        ("\"quality\" = 'poor'", tr("Poorly determined"), styles.ORANGE),
    ]
    return styles.classes(rules, label=STRENGTH_LABEL)


def record_analysis(slip: AnalysedSlip) -> None:
    """Fill `SLIP_COLUMNS`, the status and the warnings of the slip's row."""
    row, analysis = slip.placed.row, slip.analysis
    estimate, answer, usual = analysis.estimate, analysis.answer, analysis.conventional
    row.values.update(
        c_max=estimate.curve.c_max,
        phi_max=estimate.curve.phi_max,
        thickness=analysis.observation.thickness,
        misfit=None if estimate.optimum is None else estimate.optimum.misfit,
        method=analysis.settings.solver.method.name.lower(),
    )
    if isinstance(usual, Answer):
        row.values.update(c_given=usual.cohesions[0], phi_given=usual.phis[0])
    row.values[CAUTION] = fitted_caution(row.feature, slip.placed.site.cautions)
    row.messages[:0] = analysis.warnings
    if estimate.error is not None:
        row.fail(estimate.error)
    if answer is None or analysis.check is None:
        return
    row.values["fit_method"] = analysis.settings.solver.code
    row.values.update(quality=analysis.quality, procedure=analysis.settings.procedure.name.lower())
    if slip.planned_factor is not None:
        row.values["restraint"] = analysis.check.restraint(slip.planned_factor)
    if answer.is_layered:
        row.messages.append(
            tr("The strengths are in the output strata: give those to “Safety factor” as well.")
        )
        return
    row.values.update(c=answer.cohesions[0], phi=answer.phis[0])
    if (ranges := analysis.ranges) is not None:
        row.values.update(zip(_RANGES, ranges[:, 0]))


def write_strata(inputs: SectionInputs, slips: Sequence[AnalysedSlip]) -> None:
    """`STRATA_OUTPUT`: every stratum, with the strengths that its section's one slip gives it."""
    run, source = inputs.run, inputs.run.source("STRATA")
    if source is None or not run.wants("STRATA_OUTPUT"):
        return
    unused = {
        "status": "not_analysed",
        "message": tr("The section has no slip to analyse, or several, so this is unchanged."),
    }
    found = {
        line.id(): {**values, CAUTION: fitted_caution(line, slip.placed.site.cautions)}
        for slip in slips
        if slip.is_only_slip
        for line, values in zip(slip.placed.site.strata_features, _strata_values(slip))
    }
    # What would override or add to a strength that was found goes with the old strength.
    shaping = [name for name in _SHAPING if has_field(source, name)]
    rows = (
        Row(line, values={**_as_given(line, shaping), **found.get(line.id(), unused)})
        for line in features(source)
    )
    write_layer(
        run,
        "STRATA_OUTPUT",
        {**_STRATA_COLUMNS, **dict.fromkeys(shaping, float)},
        rows,
        kind=source.wkbType(),
        crs=source.sourceCrs(),
        style=styles.plain(canvas.GROUND, 0.3, dashed=True),
        inherited=source.fields(),
    )


def stored_number(feature: Any, field: str) -> float | None:
    """A field's number, to be carried over to the output; None if it holds none."""
    with suppress(CaseError):
        return number(feature, field)
    return None


def _as_given(line: Any, more: Sequence[str]) -> dict[str, Any]:
    numbers = {field: stored_number(line, field) for field in ("c", "phi", *more)}
    return {**numbers, CAUTION: attribute(line, CAUTION)}


def _strata_values(slip: AnalysedSlip) -> Iterator[dict[str, Any]]:
    """What was sought and not found is emptied, so that an old value cannot pass for an answer."""
    analysis, row = slip.analysis, slip.placed.row
    answer, optimum, ranges = analysis.answer, analysis.estimate.optimum, analysis.ranges
    optimised = analysis.settings.procedure is Procedure.OPTIMISATION
    for index, sought in enumerate(analysis.sought.T):
        at = index if optimised else 0
        values: dict[str, Any] = {
            "sought": "+".join(np.array(["c", "phi"])[sought]) or None,
            "status": row.status,
            "message": " ".join(row.outcome[2]),
        }
        if sought.any():
            values.update(dict.fromkeys(_SHAPING))
        for kind, field in enumerate(("c", "phi")):
            if answer is not None and (optimised or sought[kind]):
                values[field] = (answer.cohesions, answer.phis)[kind][at]
            elif sought[kind]:
                values[field] = None
            if optimum is not None:
                values[f"{field}_error"] = optimum.errors[kind, at]
            if ranges is not None and sought[kind]:
                pair = slice(2 * kind, 2 * kind + 2)
                values.update(zip(_RANGES[pair], ranges[pair, at]))
        yield values
    yield from repeat({"status": "ok", "message": tr("Bedrock needs no strength.")})


def write_details(inputs: SectionInputs, slips: Sequence[AnalysedSlip]) -> None:
    """`TRIAL_TABLE`, `SENSITIVITY_TABLE` and `CURVE_TABLE`."""
    id_columns, ids_of = inputs.slip_ids()

    def write(name: str, columns: Columns, rows_of: Any, **layer: Any) -> None:
        def rows() -> Iterator[Row]:
            for slip in slips:
                for row in rows_of(slip):
                    row.values.update(ids_of(slip.placed))
                    yield row

        write_layer(
            inputs.run, name, {**id_columns, **columns}, rows(), crs=inputs.sites.crs, **layer
        )

    varied = {"varied": str, "amount": float}
    outcome = {
        **dict.fromkeys(("c", "phi", "c_max", "phi_max"), float),
        "status": str,
        "message": str,
    }
    style = styles.plain(canvas.AMBER, 0.3)
    write("TRIAL_TABLE", dict.fromkeys(_TRIAL_FIELDS, float), _trial_rows, kind=LINE_Z, style=style)
    write(
        "SENSITIVITY_TABLE",
        {**varied, "stratum": int, **outcome},
        _variation_rows,
        kind=_NO_GEOMETRY,
    )
    write("CURVE_TABLE", {**varied, "c": float, "tan_phi": float}, _curve_rows, kind=_NO_GEOMETRY)


def _trial_rows(slip: AnalysedSlip) -> Iterator[Row]:
    estimate, trials = slip.analysis.estimate, slip.analysis.estimate.trials
    if trials is None:
        return
    for index, values in enumerate(trials.table(estimate.curve)):
        row = Row(values=dict(zip(_TRIAL_FIELDS, values)))
        if trials.stands[index]:
            mass = replace(slip.placed.mass, surface=trials.surfaces.take([index]))
            row.geometry = mass_geometry(slip.placed.site.alignment, mass)
        yield row


def _with_observed(analysis: Analysis) -> list[Variation]:
    estimate = analysis.estimate
    observed = Variation("none", 0.0, estimate.answer, estimate.error, estimate.curve)
    return [observed, *analysis.variations]


def _variation_rows(slip: AnalysedSlip) -> Iterator[Row]:
    for varied, amount, answer, error, curve in _with_observed(slip.analysis):
        values: dict[str, Any] = {"varied": varied, "amount": amount}
        if curve is not None:
            values.update(c_max=curve.c_max, phi_max=curve.phi_max)
        if error is not None:
            yield Row(values={**values, "status": error.status, "message": error.message})
        elif answer is not None:
            values.update(status="ok", message=" ".join(answer.doubts))
            for stratum, (c, phi) in enumerate(zip(answer.cohesions, answer.phis), start=1):
                own = {"c": c, "phi": phi, "stratum": stratum if answer.is_layered else None}
                yield Row(values={**values, **own})


def _curve_rows(slip: AnalysedSlip) -> Iterator[Row]:
    for varied, amount, _, _, curve in _with_observed(slip.analysis):
        for c, tan_phi in () if curve is None else zip(curve.cohesion, curve.tan_phi):
            if np.isfinite(c):
                yield Row(values={"varied": varied, "amount": amount, "c": c, "tan_phi": tan_phi})
