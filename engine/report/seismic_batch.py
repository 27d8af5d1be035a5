"""What a report says about the seismic results of a whole batch, and about the method."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..seismic import CALIBRATED_BAND, Roc, Shaking, area_gain, roc, scenario_field
from ..text import tr
from .charts import histogram, roc_chart
from .document import Block, Chart, Column, Facts, Formula, Heading, Notes, Paragraph, Table

_FEW_SLIDES = 20
_LEAST_PGA = 1.0  # gal: slides with no reserve would make one bar that dwarfs the others


def scenario_table(shaking: Shaking, values: Mapping[str, Floats]) -> Table:
    """A row for each scenario. `values` holds the result fields of the whole run."""
    columns = [
        Column("No."),
        Column(tr("Shaking")),
        Column(tr("Solved")),
        Column(tr("Least PGA (gal)"), 1),
        Column(tr("Greatest PGA (gal)"), 1),
        Column(tr("Median ks"), 3),
        Column(tr("Median limiting φp (°)"), 1),
        Column(tr("Seismic F under 1")),
    ]
    rows = []
    for number, scenario in enumerate(shaking.scenarios, start=1):
        pga, ks, limit, factor = (
            _finite(values[scenario_field(name, number)])
            for name in ("pga_gal", "ks", "phi_p_lim", "fs_seis")
        )
        wanted = ((np.min, pga), (np.max, pga), (np.median, ks), (np.median, limit))
        figures = [float(summary(found)) if len(found) else None for summary, found in wanted]
        failing = int((factor < 1 - 1e-9).sum()) if len(factor) else None
        rows.append((number, scenario.name or None, len(limit), *figures, failing))
    return Table(tr("Scenarios"), columns, rows)


def distribution_blocks(
    values: Mapping[str, Floats], band: tuple[float, float] = CALIBRATED_BAND
) -> list[Block]:
    """Histograms of the first scenario's results; those with nothing to show are left out."""
    shaded = (*band, "{:g}°–{:g}°".format(*band))
    blocks: list[Block] = []
    if len(_finite(values["phi_p_lim"])):
        chart = histogram(values["phi_p_lim"], tr("Limiting φp (°)"), band=shaded)
        blocks.append(Chart(chart, tr("φp across the batch.")))
    failing = _finite(values["pga_fail"])
    moved = _finite(values["disp_cm"])
    moved_caption = tr("Median displacement of the {count} slides that slip and then stop.")
    others: list[tuple[ArrayLike, str, Any, str]] = [
        (values["pga_gal"], "PGA (gal)", (), tr("The shaking across the batch.")),
        (
            values["fs_seis"],
            tr("Seismic factor of safety"),
            [(1, "F = 1")],
            tr("The seismic factor across the batch."),
        ),
        (
            failing[failing >= _LEAST_PGA],
            tr("PGA that brings failure (gal)"),
            (),
            tr(
                "The PGA that brings failure. Left out: {count} slides that fail at rest or under "
                "less than {least:g} gal."
            ).format(count=int((failing < _LEAST_PGA).sum()), least=_LEAST_PGA),
        ),
        (
            moved[moved > 0],
            tr("Displacement (cm)"),
            (),
            moved_caption.format(count=int((moved > 0).sum())),
        ),
    ]
    for found, label, marks, caption in others:
        finite = _finite(found)
        if len(finite) and np.ptp(finite) > 1e-6:
            blocks.append(Chart(histogram(finite, label, marks=marks), caption))
    return blocks


def calibration_blocks(angles: Floats, slopes: Floats, moved: ArrayLike) -> list[Block]:
    """The ROC curve and the best threshold of the limiting φp, beside those of the slope alone.

    `moved` is 1, 0, or NaN for not known.
    """
    outcome = np.asarray(moved, dtype=float)
    # Both are judged on the same slides. Rounding keeps noise from ranking equal slopes.
    slopes = np.where(np.isfinite(angles), slopes.round(6), np.nan)
    heading = Heading(tr("Calibration against the slides that moved"))
    curve, by_slope = roc(angles, outcome), roc(slopes, outcome)
    if curve is None or by_slope is None:
        missing = tr(
            "There is no ROC curve: it needs solved slides that moved (1) and solved slides that "
            "did not (0). Check the field that says which moved."
        )
        return [heading, Notes([missing], warning=True)]
    cautions = []
    if np.isnan(curve.threshold) or curve.area <= 0.5:
        cautions.append(tr("The limiting φp separates these slides no better than chance."))
    if min(curve.moved, curve.stayed) < _FEW_SLIDES:
        few = tr("One group has fewer than {count} slides, so the threshold is uncertain.")
        cautions.append(few.format(count=_FEW_SLIDES))
    gain = area_gain(angles, slopes, outcome)
    if not gain.low > 0:
        cautions.append(tr("These slides do not show that φp ranks better than slope alone."))
    facts: list[tuple[str, Any, int | None]] = [
        (tr("Slides that moved"), curve.moved, None),
        (tr("Slides that did not move"), curve.stayed, None),
        (tr("Left out: unsolved or not known"), len(angles) - curve.moved - curve.stayed, None),
        (tr("Best threshold of limiting φp (°)"), curve.threshold, 2),
        (tr("AUC of φp less that of slope alone"), gain.area, 3),
        (tr("Its 95% interval: from"), gain.low, 3),
        (tr("Its 95% interval: to"), gain.high, 3),
    ]
    columns = [
        Column(tr("Ranked by")),
        Column(tr("Area under the ROC curve (AUC)"), 3),
        Column(tr("Threshold (°)"), 2),
        Column(tr("Hit rate"), 3),
        Column(tr("False alarm rate"), 3),
    ]
    rows = [(tr("Limiting φp"), *_figures(curve)), (tr("Slope alone"), *_figures(by_slope))]
    return [
        heading,
        Paragraph(
            tr(
                "A slide is predicted to move if its limiting φp is above the threshold. The best "
                "threshold has the greatest hit rate less false alarm rate. It is fitted to these "
                "same slides, so expect less of it elsewhere."
            )
        ),
        Paragraph(
            tr(
                "Slope alone is that of the chord from crown to toe, on the same slides: what φp "
                "gains over it is what the method adds. The interval takes the slides to be "
                "independent, and is too narrow where they lie in clusters."
            )
        ),
        Table(tr("φp beside slope alone"), columns, rows),
        Facts(tr("Calibration"), facts),
        *([Notes(cautions, warning=True)] if cautions else []),
        Chart(
            roc_chart(curve, by_slope, angles, outcome),
            tr("The ROC curves, and φp of the two groups."),
        ),
    ]


def _figures(curve: Roc) -> tuple[float | None, ...]:
    if np.isnan(curve.threshold):
        return curve.area, None, None, None
    rates = curve.hit_rate[curve.best], curve.false_alarm_rate[curve.best]
    return (curve.area, curve.threshold, *rates)


def phi_p_method_blocks(shaking: Shaking, *, by_slice: bool = False) -> list[Block]:
    """The formulas behind every result, in the symbols of the slice tables."""
    lines = [
        "N' = W cos θ − u l − ks W sin(θ − a),   T = W sin θ + ks W cos(θ − a)",
        "F = ΣS / ΣT,   S = c l + N' tan φ = N' tan φp",
        "tan φp = F ΣT / ΣN' = tan φ + c / σ',   σ' = ΣN' / Σl",
        *(["tan φpi = tan φ + c l / N'"] if by_slice else []),
        "ky = (ΣS₀ − ΣT₀) / ΣW [cos(θ − a) + sin(θ − a) tan φ]",
    ]
    notes = [
        tr(
            "θ is the dip of a slice's base towards the toe, l its length, u its pore pressure and "
            "W the weight of soil, in m, kPa and kN/m. a is the angle of the shaking below the "
            "horizontal. The subscript 0 means at rest, with ks = 0."
        ),
        tr(
            "The limiting φp makes the seismic factor 1. A φp that is given or back-calculated "
            "is the same at rest and under shaking, and stands for φ with c = 0. Known c and φ are "
            "used as they are, which is Fellenius's method."
        ),
        tr("A negative N' is not set to zero. Strength is not lost during the shaking."),
        tr(
            "D is Newmark's displacement in cm, and is 0 for r ≥ 1. The ± term is one standard "
            "deviation. D depends on the PGA itself, so it can be above 0 where the seismic "
            "factor, which depends on the smaller ks, is above 1."
        ),
    ]
    return [
        Heading(tr("Method and conventions")),
        Paragraph(tr("Kanno's φp method.")),
        Formula(lines),
        Paragraph(tr("The seismic coefficient, unless it is typed:")),
        Formula([shaking.law.equation, "g = 980.665 gal"]),
        Paragraph(f"{shaking.model.label}:"),
        Formula([*shaking.model.equation, "r = ky / (PGA/g)"]),
        Notes(notes),
    ]


def _finite(values: ArrayLike) -> Floats:
    array = np.asarray(values, dtype=float)
    return array[np.isfinite(array)]
