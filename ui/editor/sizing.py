"""“Size to Fp”, for the works that are picked."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...engine.design import (
    AnchorRules,
    Design,
    DrainRules,
    EarthworkRules,
    Goal,
    Member,
    PileRules,
    Rules,
    size,
)
from ...engine.errors import InputError
from ...engine.section import Support
from ...engine.study import Drain, Earthwork, Feature
from ...engine.text import tr
from ..layers.geometry import line_geometry, support_geometry
from .drawing import Drawing
from .lines import Line
from .state import EditorState


def size_to_plan(state: EditorState, line: Line) -> Design:
    """A row of anchors or piles is sized with all of its kind in its case. One undo step."""
    store, drawing = state.opened()
    rules, study = _rules(drawing.settings, line), drawing.with_slips()
    lines = [line]
    if line.table == "supports":
        kind = line.values["kind"], line.case
        lines = [
            each for each in drawing.of("supports") if (each.values["kind"], each.case) == kind
        ]
    drawn = [drawing.feature_of(each) for each in lines]
    opened = [_opened(feature) for feature in drawn]
    goal = Goal(
        study.replacing(drawn, opened),
        line.case,
        opened,
        drawing.solver,
        drawing.settings["slices"],
    )
    design = size(goal, rules)
    if design.error is not None:
        raise design.error
    with store.action(tr("Size to Fp")):
        for each, member in zip(lines, design.members):
            if member.error is None:
                values = {k: v for k, v in member.values.items() if k in each.values}
                store.change(each.table, each.fid, values, _geometry(drawing, member))
        state.case_id = line.case or state.case_id
    return design


def summary(design: Design) -> str:
    sized = next((member.sized for member in design.members if member.error is None), None)
    if isinstance(sized, Support):
        text = tr("Sized to {amount:,.1f} kN each, for F = {factor:.3f}.")
    elif isinstance(sized, Drain):
        text = tr("Sized to a drawdown of {amount:.2f} m, for F = {factor:.3f}.")
    else:
        text = tr("Deepened or raised by {amount:+.2f} m, for F = {factor:.3f}.")
    return text.format(amount=design.amount, factor=design.factor)


def _rules(settings: Mapping[str, Any], line: Line) -> Rules:
    if line.table != "supports":
        return DrainRules() if line.table == "drains" else EarthworkRules()
    if line.values["kind"] == "anchor":
        return AnchorRules(settings["skin"])
    if line.values["kind"] == "pile":
        return PileRules(settings["pile_type"], settings["mass_mod"], settings["base_mod"])
    raise InputError(tr("Only anchors and piles are sized. Type the capacity of this one."))


def _opened(feature: Feature) -> Feature:
    """Without the size that an earlier sizing gave it."""
    if isinstance(feature, Support):
        return replace(
            feature, capacity=None, diameter=None if feature.kind == "pile" else feature.diameter
        )
    return replace(feature, drawdown=None) if isinstance(feature, Drain) else feature


def _geometry(drawing: Drawing, member: Member) -> Any:
    sized, alignment = member.sized, drawing.site.alignment
    if isinstance(sized, Earthwork):
        return line_geometry(alignment, sized.line.x, sized.line.z)
    return support_geometry(alignment, sized) if isinstance(sized, Support) else None
