"""`suberi:reliability`."""

from __future__ import annotations

from typing import Any

from ....engine.errors import present
from ....engine.reliability import Assessed, SectionReliability, assess_system
from ....engine.report import CASES_IN_FULL, Reported, reliability_report
from ....engine.text import tr
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.dialog import Dialog
from ..base.outputs import LINE_Z, write_results
from ..base.run import Run
from . import styles as probability_styles
from .parameters import random_inputs
from .systems import RandomInputs, SystemRows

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


class Reliability(SuberiAlgorithm):
    ID = "reliability"
    GROUP = "reliability"
    DIALOG = Dialog(
        first="SECTIONS SLIPS WATER STRATA GAMMA COHESION PHI COHESION_SD PHI_SD METHOD",
        one_of="COHESION_SD PHI_SD",
        unless_in_layer="COHESION PHI",
    )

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
        worst: list[Reported[Assessed[SectionReliability]]] = []
        for own, system, progress in random.each():
            assessed = assess_system(system, random.settings, progress)
            random.record(own, assessed)
            _record(own, assessed)
            if assessed.result is not None:
                worst.append(random.inputs.reported(own.row, present(own.site), assessed))
            # Only the sections that the report sets out keep their samples.
            worst.sort(key=lambda one: -one.result.solution.system.value)
            del worst[CASES_IN_FULL:]
        whole = [(own.row.name, own.row.values) for own in random.systems if own.row.ok]
        outcomes = [row.outcome for row in random.slip_rows]
        run.write_report(
            lambda: reliability_report(random.solver, random.settings, outcomes, whole, worst)
        )
        style, found = probability_styles.probability(), {"slip_id": int, "stratum": int}
        columns = random.inputs.columns({**(found if random.searches else {}), **_SLIP_COLUMNS})
        kind = LINE_Z if random.searches else None
        write_results(run, random.inputs.source, columns, random.slip_rows, style, kind=kind)
        if run.wants("SECTIONS_OUTPUT"):
            rows, sections = [system.row for system in random.systems], random.inputs.sites.source
            columns = random.inputs.columns(_SECTION_COLUMNS)
            write_results(run, sections, columns, rows, style, name="SECTIONS_OUTPUT")


def _record(own: SystemRows, assessed: Assessed[SectionReliability]) -> None:
    for row, member in zip(own.slip_rows, assessed.members):
        if member.result is not None:
            row.values.update(member.result.values)
            row.messages += member.result.warnings
        if row.ok and assessed.error is not None:
            row.messages.append(assessed.error.message)
    if assessed.error is None:
        result = assessed.solution
        own.row.values.update(result.values)
        own.row.messages += result.likeliest.warnings
        for row in own.slip_rows:
            row.values.update(pf_system=result.system.value, pf_sum=result.plain_sum)
