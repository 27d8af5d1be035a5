"""Results in words."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...engine.methods import Status
from ...engine.report.charts import canvas
from ...engine.text import tr
from ..layers.outdated import Outdated
from .state import EditorState

CAUTION = "#b3610a"


class Card(NamedTuple):
    heading: str
    text: str
    colour: str


def result_card(state: EditorState) -> Card | None:
    """F and what goes with it, or why there is none."""
    _, stability, problem = state.outcome
    if problem is not None and problem.status == Status.NO_STRENGTH.code:
        remedy = tr("Type c and φ, for the slip or for each stratum, or run the back analysis.")
        return Card(tr("No strength yet"), remedy, canvas.INK)
    if problem is not None:
        return Card(tr("No factor of safety"), problem.message, canvas.SLIP)
    if stability is None or state.drawing is None:
        return None
    planned, factor = state.planned_factor, stability.factor
    scale = "" if math.isnan(stability.scale) else f", λ = {stability.scale:.3f}"
    rows = [
        tr("Restraint {force:,.0f} kN/m for Fp = {planned:.2f}").format(
            force=stability.restraint(planned), planned=planned
        ),
        stability.solver.method.label + scale,
    ]
    if (spread := state.spread) and spread.fs_high - spread.fs_low > 2e-3:
        text = tr(
            "{fs_low:.3f} – {fs_high:.3f} over the range of strength; chance of Fp {chance:.0%}"
        )
        rows.insert(0, text.format(**spread._asdict()))
    if stability.kh:
        rows.append(f"kh = {stability.kh:g}")
    if not any(w.table or w.confined or w.ru for w in stability.mass.section.pore_water):
        rows.append(tr("Dry: there is no water table"))
    strata, own = stability.mass.section.strata[stability.mass.section.fills :], state.strength
    if (own["c"] is not None and any(each.cohesion is not None for each in strata)) or (
        own["phi"] is not None and any(each.phi is not None for each in strata)
    ):
        rows.append(tr("The slip's strength overrides the strata"))
    # These go first, since a narrow strip cuts off the end.
    if warnings := state.warnings:
        rows.insert(0, tr("Warnings: {count} (see Analysis)").format(count=len(warnings)))
    if state.outdated:
        rows.insert(0, outdated_text(state.outdated))
    colour = canvas.GREY if state.outdated else colour_of(factor, planned)
    return Card(f"{tr('F')} = {factor:.3f}", "\n".join(rows), colour)


def outdated_text(outdated: Sequence[Outdated]) -> str:
    names = {
        "ground": tr("Ground"),
        "water": tr("Water table"),
        "slip": tr("Slip surface"),
        "strength": tr("Strength"),
    }
    listed = ", ".join(dict.fromkeys(names[each.what] for each in outdated))
    return "⚠ " + tr("Outdated: {names}").format(names=listed)


def colour_of(factor: float, planned: float) -> str:
    shown = round(factor, 3)
    return canvas.SLIP if shown < 1 else CAUTION if shown < planned else canvas.GREEN
