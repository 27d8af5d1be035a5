"""`suberi:reliability`."""

from __future__ import annotations

from typing import Any, NamedTuple

from ....engine.errors import CaseError, present
from ....engine.reliability.mode import SlipReliability
from ....engine.reliability.probability import Probability
from ....engine.reliability.sampling import Progress, SectionReliability, section_reliability
from ....engine.report.batch import CASES_IN_FULL, ROWS_SHOWN, status_blocks
from ....engine.report.document import Column, Heading, Report, Table
from ....engine.report.reliability import rounded, sampling_blocks, section_blocks
from ....engine.text import tr
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.outputs import LINE_Z, write_results
from ..base.run import Run
from . import styles as probability_styles
from .parameters import random_inputs
from .systems import RandomInputs, System

_PROBABILITY = dict.fromkeys(("pf", "pf_low", "pf_high", "pf_cov", "beta"), float)
_SLIP_COLUMNS = {
    **_PROBABILITY,
    **dict.fromkeys(("beta_ln", "fs", "fs_mean", "fs_sd", "pf_system", "pf_sum"), float),
    **dict.fromkeys(("samples", "unsolved"), int),
    **dict.fromkeys(("importance", "method", "strength"), str),
}
_SECTION_COLUMNS = {
    **_PROBABILITY,
    **dict.fromkeys(("pf_max", "pf_sum", "fs"), float),
    **dict.fromkeys(("slips", "samples", "unsolved"), int),
}
_VARIABLES_NAMED = 5


class _Solved(NamedTuple):
    system: System
    labels: list[str]
    result: SectionReliability


class Reliability(SuberiAlgorithm):
    ID = "reliability"
    GROUP = "reliability"

    def displayName(self) -> str:
        return tr("Probability of failure")

    def about(self) -> list[str]:
        return [
            tr(
                "Finds the probability Pf that F is 1 or less, for each slip and for each section "
                "as a system that fails if any of its slips does. With no slips, it finds the "
                "critical circle that touches the base of each stratum."
            ),
            tr(
                "The usual inputs are the means. Type their standard deviations, or give the "
                "strata the fields c_sd, phi_sd (or tanphi_sd) and gamma_sd. Each stratum's "
                "values vary on their own, and the slips of a section share them."
            ),
            tr(
                "Results: pf, from 0 to 1, with its 95% interval pf_low to pf_high; beta = "
                "−Φ⁻¹(Pf); beta_ln, the index if F is lognormal; fs, the central F; importance, "
                "the variables that matter most; and the section's pf_system beside pf_sum, the "
                "plain sum that ignores that slips fail together."
            ),
            tr(
                "A sample that the method cannot solve counts as a failure. The field unsolved "
                "has their number, and the message says how much of Pf they make up."
            ),
        ]

    def inputs(self) -> list[Any]:
        return [
            *random_inputs(),
            p.output("OUTPUT", tr("Probabilities of failure"), tr("The slips with their results.")),
            p.output(
                "SECTIONS_OUTPUT",
                tr("Probabilities of the sections"),
                tr("Each section as a system of its slips."),
            ),
            *p.reports(),
        ]

    def execute(self, run: Run) -> None:
        random = RandomInputs(run)
        worst: list[_Solved] = []
        for system, progress in random.each():
            with system.row.attempt():
                worst += _solve(random, system, progress)
                system.require_all_slips()
                _record_system(system, worst[-1].result)
            if not system.row.ok:
                for row in system.slip_rows:
                    if row.ok:
                        row.messages.append(system.row.messages[0])
            # Only the sections that the report sets out keep their samples.
            worst = sorted(worst, key=lambda one: -one.result.system.value)[:CASES_IN_FULL]
        run.write_report(lambda: _report(random, worst))
        style, found = probability_styles.probability(), {"slip_id": int, "stratum": int}
        columns = {**(found if random.searches else {}), **_SLIP_COLUMNS}
        kind = LINE_Z if random.searches else None
        write_results(run, random.inputs.source, columns, random.slip_rows, style, kind=kind)
        if run.wants("SECTIONS_OUTPUT"):
            rows, sections = [system.row for system in random.systems], random.inputs.sites.source
            write_results(run, sections, _SECTION_COLUMNS, rows, style, name="SECTIONS_OUTPUT")


def _solve(random: RandomInputs, system: System, progress: Progress) -> list[_Solved]:
    """Fill the rows of the slips. Returns nothing if none can be solved."""
    members = random.members(system)
    if not members or system.site is None:
        return []
    try:
        correlations = random.scatter.correlations(system.site)
        slips = [member.slip for member in members]
        result = section_reliability(slips, random.settings, correlations, progress)
    except CaseError as error:
        for member in members:
            member.row.fail(error)
        raise
    random.scatter.note_use(result.space)
    for member, found in zip(members, result.slips):
        member.row.values.update(_slip_values(found))
        member.row.messages += found.warnings
    return [_Solved(system, [member.label for member in members], result)]


def _probability_values(failure: Probability) -> dict[str, Any]:
    return {
        "pf": failure.value,
        "pf_low": failure.low,
        "pf_high": failure.high,
        "pf_cov": failure.variation,
        "beta": failure.beta,
    }


def _slip_values(found: SlipReliability) -> dict[str, Any]:
    mean, sd = found.moments
    leading = [pair for pair in found.importance[:_VARIABLES_NAMED] if pair[1] >= 0.005]
    return {
        **_probability_values(found.failure),
        "beta_ln": found.lognormal_index,
        "fs": found.slip.central.factor,
        "fs_mean": mean,
        "fs_sd": sd,
        "samples": found.samples,
        "unsolved": found.unsolved,
        "importance": ", ".join(f"{variable.name} {share:.0%}" for variable, share in leading),
        "method": found.slip.central.solver.method.name.lower(),
    }


def _record_system(system: System, result: SectionReliability) -> None:
    likeliest = max(result.slips, key=lambda found: found.failure.value)
    system.row.values.update(
        _probability_values(result.system),
        pf_max=likeliest.failure.value,
        pf_sum=result.plain_sum,
        fs=min(found.slip.central.factor for found in result.slips),
        slips=len(result.slips),
        samples=min(sum(found.samples for found in result.slips), 2**31 - 1),
        unsolved=sum(found.unsolved for found in result.slips),
    )
    system.row.messages += likeliest.warnings
    for row in system.slip_rows:
        row.values.update(pf_system=result.system.value, pf_sum=result.plain_sum)


def _report(random: RandomInputs, worst: list[_Solved]) -> Report:
    report = Report(tr("Probability of failure"))
    rows = [system.row for system in random.systems if system.row.ok]
    report.add(Heading(tr("Summary")))
    if len(rows) > 1:
        columns = [
            Column(tr("Section")),
            Column(tr("Least central F"), 3),
            Column("β", 2),
            *map(Column, ("Pf", tr("Lower bound"), tr("Upper bound"), tr("Plain sum"))),
        ]
        table = [
            (
                row.name,
                row.values["fs"],
                row.values["beta"],
                *(rounded(row.values[name]) for name in ("pf", "pf_low", "pf_high", "pf_sum")),
            )
            for row in sorted(rows, key=lambda row: -row.values["pf"])
        ]
        caption = tr("Sections, the likeliest to fail first")
        report.add(Table(caption, columns, table, rows_shown=ROWS_SHOWN))
    report.add(*status_blocks(row.outcome for row in random.slip_rows))
    for system, labels, result in worst:
        sticks = random.inputs.sticks(present(system.site))
        report.add(Heading(system.row.name))
        report.add(*section_blocks(result, labels, sticks, is_whole=system.row.ok))
    report.add(*sampling_blocks(random.solver, random.settings))
    return report
