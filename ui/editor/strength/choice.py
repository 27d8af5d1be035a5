"""What can be chosen for the slip on show, and what has been."""

from __future__ import annotations

import math
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ....engine.back_analysis import Procedure
from ....engine.errors import CaseError, InputError, SuberiError, present
from ....engine.fitting import (
    F0_SD,
    FITTED,
    PLAUSIBLE,
    Candidate,
    Evidence,
    FitSettings,
    candidates,
    evidence_of,
    fit,
    plausible_range,
    rule_for,
)
from ....engine.study import StrengthRange
from ....engine.text import tr
from ...layers.attributes import attribute, features, section_key
from ..drawing import FIT_METHOD, Drawing, read_drawing
from ..lines import Line
from ..state import EditorState

_BY_RULE = Procedure.GIVEN_COHESION.name.lower()


def other_sections(state: EditorState) -> dict[str, bool]:
    """Those that have a slip, and whether each is of the same slide."""
    store, slide = state.opened()[0], present(state.slip).values["slide_id"]
    slips = [(section_key(f), attribute(f, "slide_id")) for f in features(store.layers["slips"])]
    keys = {key for key, _ in slips} - {state.key}
    return {key: bool(slide) and (key, slide) in slips for key in state.keys if key in keys}


class Choice:
    """Raises `SuberiError` if the slip cannot be solved in the observed case.

    `others` are the sections whose slips are evidence too.
    """

    def __init__(self, state: EditorState, others: Collection[str] = ()) -> None:
        store, self.drawing = state.opened()
        self.slip = next(
            line for line in self.drawing.every_line if line.key == present(state.slip).key
        )
        self.others = [_main_slip(read_drawing(store, key), self.slip) for key in others]
        evidence = [
            e
            for pair in [(self.drawing, self.slip), *self.others]
            for e in _evidence(*pair, bool(others))
        ]
        if all(each.is_least for each in evidence):
            raise InputError(
                tr("This slip is in no case that has a factor. Give the first case its F0.")
            )
        self.fit = fit(evidence, FitSettings(self.drawing.solver))
        self.curve, self.candidates = present(self.fit.main), candidates(self.fit)
        sound = [each for each in self.candidates if each.reason]
        self.recommended = next(iter(sound), None)
        if self.drawing.settings["c_rule"] and sound and sound[-1].procedure == _BY_RULE:
            self.candidates[-1] = self.recommended = sound[-1]._replace(
                reason=tr("Take the thickness rule: this study follows Japanese practice.")
            )
        rule, end = rule_for(self.curve), float(self.curve.curve[0][-1])
        middle = rule if rule <= end else end / 2
        self.plausible = (PLAUSIBLE[0] * middle, min(PLAUSIBLE[1] * middle, end))
        self.chosen = self.recommended
        own = self.slip.values
        if (
            own["procedure"] not in (None, FITTED)
            and None not in (own["c_low"], own["c_high"])
            and own["c_low"] < end
        ):
            self.plausible = own["c_low"], own["c_high"]
        # What the user gave before is theirs to change, and not ours.
        with suppress(CaseError):
            if own["procedure"] == Procedure.GIVEN_FRICTION.name.lower() or (
                own["c"] is None and own["phi"]
            ):
                self.take_phi(own["phi"])
            elif own["c"] is not None and own["procedure"] in (
                None,
                _BY_RULE,
            ):
                self.take_cohesion(own["c"])

    @property
    def advice(self) -> str:
        if self.recommended is not None:
            return self.recommended.reason
        return tr(
            "Nothing here picks a pair, so none is recommended: choose one from tests or from "
            "experience."
        )

    @property
    def notes(self) -> list[str]:
        if self.fit.error is not None and self.fit.error.status == "contradictory":
            return [self.fit.error.message]
        return list(self.fit.warnings) if len(self.fit.maps) > 1 else []

    @property
    def is_fitted(self) -> bool:
        return self.chosen is not None and self.chosen.procedure == FITTED

    @property
    def range(self) -> StrengthRange:
        """Raises `CaseError` for a plausible range that is off the curve."""
        if self.is_fitted:
            return self.fit.range
        cohesions = [*self.plausible, *([self.chosen.cohesion] if self.chosen else [])]
        return plausible_range(self.curve, min(cohesions), max(cohesions))

    @property
    def values(self) -> dict[str, Any]:
        """The fields of the slip, with the strength that is chosen."""
        chosen = present(self.chosen)
        own = {"c": chosen.cohesion, "phi": chosen.phi, "procedure": chosen.procedure}
        return {**own, **vars(self.range), FIT_METHOD: self.drawing.solver.code}

    @property
    def line(self) -> Line:
        return replace(
            self.slip, values={**self.slip.values, **(self.values if self.chosen else {})}
        )

    def take_cohesion(self, cohesion: float) -> None:
        self._take(Procedure.GIVEN_COHESION, *self.curve.at_cohesion(cohesion))

    def take_phi(self, phi: float) -> None:
        self._take(Procedure.GIVEN_FRICTION, *self.curve.at_phi(phi))

    def _take(self, procedure: Procedure, cohesion: float, tan_phi: float) -> None:
        phi = math.degrees(math.atan(tan_phi))
        self.chosen = Candidate(procedure.name.lower(), procedure.label, cohesion, phi)


def _main_slip(drawing: Drawing, like: Line) -> tuple[Drawing, Line]:
    slips = drawing.of("slips")
    if not slips:
        raise SuberiError(
            tr("Section {id} has no slip that can be read.").format(id=drawing.site.key)
        )
    slide = like.values["slide_id"]
    return drawing, next(
        (slip for slip in slips if slide and slip.values["slide_id"] == slide), slips[0]
    )


def _evidence(drawing: Drawing, slip: Line, with_section: bool) -> list[Evidence]:
    study = drawing.with_slips([slip])
    name = tr("Section {id}").format(id=drawing.site.key) if with_section or not study.cases else ""
    return list(
        evidence_of(
            study, study.slips[0], name, slip.values["f0"], F0_SD, drawing.settings["slices"]
        )
    )
