"""`suberi:fitstrength`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsFeature

from ....engine.errors import CaseError, InputError, blaming
from ....engine.fitting import (
    F0_SD,
    FITTED,
    Evidence,
    Fit,
    FitSettings,
    Normal,
    Prior,
    fit,
    observed_in,
)
from ....engine.methods import Problem, Stability, analyse_masses
from ....engine.report import FittedSlide, Reported, fit_report
from ....engine.text import tr
from ... import styles
from ...layers.attributes import attribute, key_of, number, section_key
from ...layers.cautions import CAUTION, cautions_of, fitted_caution
from ...layers.slips import RANGE_FIELDS, slip_key
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.dialog import Dialog
from ..base.outputs import Row, write_results
from ..base.run import Run
from ..sections import parameters as shared
from ..sections.inputs import PlacedSlip, SectionInputs, quantity, slip_name, solver_of
from ..stability.results import SPREAD_COLUMNS, record_spread
from .inputs import lab_tests
from .results import STRENGTH_LABEL

_COLUMNS = {
    **dict.fromkeys(("c", "phi", *RANGE_FIELDS, "fs"), float),
    **SPREAD_COLUMNS,
    **dict.fromkeys(("quality", "procedure", "method", "fit_method", CAUTION), str),
}


class FitStrength(SuberiAlgorithm):
    ID = "fitstrength"
    GROUP = "stability"
    DIALOG = Dialog(first="SECTIONS SLIPS WATER STRATA CASES GAMMA F0 METHOD LAB_TESTS")

    def displayName(self) -> str:
        return tr("Fit strength")

    def about(self) -> list[str]:
        return [
            tr(
                "Finds the c and φ that best explain all that is known of a slide. It suits slips "
                "that follow a weak bed, where “Back analysis” finds no answer."
            ),
            tr(
                "Each slip is an observation in every case that has f0, the factor that it had, or "
                "f_least, one that it withstood. Slips with one slide_id share a strength. Tests, "
                "or a mean and scatter, are the prior."
            ),
            tr(
                "Results: c and phi, the most probable pair; c_low to c_high and phi_low to "
                "phi_high, the 5% and 95% points; and quality. Where nothing narrows the curve, "
                "quality is assumed, and c is that of the thickness rule."
            ),
            tr(
                "Give the output to “Safety factor” or to the sizing of works, which carry the "
                "range on."
            ),
        ]

    def inputs(self) -> list[Any]:
        prior = tr("The prior. Give both the mean and its standard deviation, or neither.")
        plausible = tr(
            "Used only where nothing narrows the curve. If not set, half and one and a half times "
            "the thickness rule's c."
        )
        return [
            *shared.section_inputs(),
            p.number(
                "F0",
                tr("Present factor of safety F0"),
                tr("For sections in which no case has f0. If not set, the slip's f0, or else 1."),
                per="SLIPS",
                typical="0.95–1.00",
            ),
            p.number(
                "F0_SD",
                tr("Standard deviation of F0"),
                tr("The error of each observed factor, where its case has no f0_sd."),
                F0_SD,
                per="SLIPS",
            ),
            *shared.method(),
            p.number("COHESION", tr("Mean of c (kPa)"), prior),
            p.number("COHESION_SD", tr("Standard deviation of c (kPa)"), prior),
            p.number("PHI", tr("Mean of φ (°)"), prior, most=89),
            p.number("PHI_SD", tr("Standard deviation of φ (°)"), prior, most=89),
            p.layer(
                "LAB_TESTS",
                tr("Laboratory tests"),
                tr(
                    "A table with c (kPa) and phi (°), whose mean and scatter are the prior. A row "
                    "with a section_id serves only the slide that has that section."
                ),
                [p.TABLE],
                optional=True,
            ),
            p.switch(
                "SHAPE",
                tr("Let the shape of the slip count"),
                tr(
                    "As in Yamagami and Ueta's method. Only for a slip that does not follow a "
                    "weak bed."
                ),
                advanced=True,
            ),
            p.number(
                "DEPTH_SD",
                tr("Standard deviation of the slip's depth (m)"),
                tr("It says how far the shape is trusted."),
                0.5,
                least=0.001,
                advanced=True,
            ),
            p.number("C_LOW", tr("Least plausible c (kPa)"), plausible, advanced=True),
            p.number("C_HIGH", tr("Greatest plausible c (kPa)"), plausible, advanced=True),
            shared.kh(),
            shared.planned_factor(),
            p.output(
                "OUTPUT", tr("Fitted slips"), tr("The slips with their strength, in each case.")
            ),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        settings = FitSettings(
            solver_of(run),
            Prior(_typed(run, "COHESION"), _typed(run, "PHI")),
            run.value("DEPTH_SD") if run.switch("SHAPE") else None,
            (run.number("C_LOW"), run.number("C_HIGH")),
        )
        inputs, tests = SectionInputs(run), lab_tests(run, strictly=True)
        seen = _Observations(inputs)
        rows, placed_slips = inputs.slips(0.2)
        placed = {id(each.row): each for each in placed_slips}
        groups: dict[Hashable, list[Row]] = defaultdict(list)
        for row in rows:
            groups[_slide_of(row.feature)].append(row)
        slides = []
        for own in run.each(list(groups.values()), 0.2):
            keys = dict.fromkeys([None, *(section_key(row.feature) for row in own)])
            own_tests = [test for key in keys for test in tests[key]]
            prior = settings.prior.with_tests(own_tests)
            try:
                evidence = [each for row in own for each in seen.of(row, placed.get(id(row)))]
                if not evidence:
                    raise CaseError(
                        "not_observed", tr("This slip is in no case that was observed.")
                    )
                found = fit(evidence, replace(settings, prior=prior))
            except CaseError as error:
                _fail(own, error)
                continue
            slips = [placed[id(row)] for row in own if row.ok]
            _fail(own, found.error)
            solved = [] if found.error else _record(inputs, settings, found, slips)
            name = key_of(attribute(own[0].feature, "slide_id")) or slip_name(own[0].feature)
            slides.append(FittedSlide(name, found, prior, own_tests, solved))
            doubts = [text for slip in slips for text in slip.site.cautions]
            doubts += cautions_of(*(slip.feature for slip in slips))
            for row in own if found.error is None else ():
                row.values[CAUTION] = fitted_caution(row.feature, doubts)
                row.values.update(found.values, procedure=FITTED, fit_method=settings.solver.code)
                row.values["method"] = settings.solver.method.name.lower()
                row.messages += found.warnings
        for row in rows:
            row.values.setdefault(CAUTION, fitted_caution(row.feature, ()))
        run.write_report(lambda: fit_report(settings.solver, [row.outcome for row in rows], slides))
        write_results(
            run, inputs.source, inputs.columns(_COLUMNS), rows, styles.slips(STRENGTH_LABEL)
        )


class _Observations:
    def __init__(self, inputs: SectionInputs) -> None:
        self._inputs = inputs
        self._f0 = quantity(inputs.run, "F0", "f0", inputs.source)
        self._sd = quantity(inputs.run, "F0_SD", "f0_sd", inputs.source)

    def of(self, row: Row, placed: PlacedSlip | None) -> list[Evidence]:
        """Raises `CaseError` for a faulty one: the rest of the evidence would give another
        answer.
        """
        feature, inputs = row.feature, self._inputs
        with blaming(row.name):
            cases = (
                inputs.sites.cases_of(section_key(feature))
                if placed is None
                else inputs.study(placed.site, feature).cases
            )
            typed, sd = self._f0(feature), number(feature, "f0_sd") or self._sd(feature) or F0_SD
            observed = observed_in(
                row.case, cases, number(feature, "f0") if typed is None else typed, sd
            )
            if placed is None and (observed or row.case is None):
                raise CaseError(row.status, row.messages[0])
            return [
                Evidence(
                    row.name, placed.mass, factor, error, inputs.kh(placed), is_least, inputs.slices
                )
                for factor, error, is_least in observed
                if placed is not None
            ]


def _typed(run: Run, name: str) -> Normal | None:
    mean, sd = run.number(name), run.number(f"{name}_SD")
    if (mean is None) != (sd is None):
        labels = (
            run.algorithm.parameterDefinition(each).description() for each in (name, f"{name}_SD")
        )
        text = tr("Give both “{mean}” and “{sd}”, or neither. A deviation of 0 fixes the value.")
        raise InputError(text.format(mean=next(labels), sd=next(labels)))
    return None if mean is None or sd is None else Normal(mean, sd)


def _slide_of(slip: QgsFeature) -> Hashable:
    """A slip with no slide_id is a slide of its own, with its versions in other cases."""
    return key_of(attribute(slip, "slide_id")) or (section_key(slip), slip_key(slip))


def _fail(rows: Sequence[Row], error: CaseError | None) -> None:
    for row in rows:
        if error is not None and row.ok:
            row.fail(error)


def _record(
    inputs: SectionInputs, settings: FitSettings, found: Fit, slips: Sequence[PlacedSlip]
) -> list[Reported[Stability]]:
    """F in each case, as “Safety factor” will find it."""
    posed, solved = [], []
    for slip in slips:
        with slip.row.attempt():
            posed.append((slip, Problem(slip.mass, found.cohesion, found.phi, inputs.kh(slip))))
    answers = analyse_masses([problem for _, problem in posed], settings.solver, inputs.slices)
    for (slip, _), answer in zip(posed, answers):
        with slip.row.attempt():
            if isinstance(answer, CaseError):
                raise answer
            planned, slip.row.values["fs"] = inputs.planned_factor(slip), answer.factor
            slip.row.messages += replace(answer, input_warnings=()).warnings
            record_spread(slip.row, found.range, answer, planned)
            solved.append(inputs.reported(slip.row, slip.site, answer, planned))
    return solved
