"""Store the strength that was chosen, with what it was chosen from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ....engine.errors import present
from ....engine.text import tr
from ...layers.attributes import attribute, features
from ...layers.cautions import CAUTION, fitted_caution
from ...layers.outdated import observations, record
from ...layers.store_import import unused_name
from ..drawing import Drawing
from ..lines import Line
from ..state import EditorState


def set_strength(
    state: EditorState,
    values: Mapping[str, Any],
    others: Sequence[tuple[Drawing, Line]],
    is_shared: bool,
) -> None:
    """Of the current slip. `others` are of the same slide, and take it too if it `is_shared`."""
    (store, drawing), slip = state.opened(), present(state.slip)
    slides = [attribute(each, "slide_id") for each in features(store.layers["slips"])]
    # A new name leaves behind the slips that are no longer counted as this slide's.
    slide = {"slide_id": unused_name(slides) if others else None}
    with store.action(tr("Choose the strength")):
        for own, line in [(drawing, slip), *others]:
            taken = {}
            if is_shared or line is slip:
                taken = {**values, "fit_state": _fit_state(own, line, values, 1 + len(others))}
                # The doubts behind an earlier strength go with it.
                taken[CAUTION] = fitted_caution(store.layers["slips"].getFeature(line.fid), ())
            store.change("slips", line.fid, {**taken, **slide})


def _fit_state(drawing: Drawing, slip: Line, strength: Mapping[str, Any], slips: int) -> str:
    study = drawing.with_slips([replace(slip, values={**slip.values, **strength})])
    numbers = slip.values["f0"], drawing.solver, drawing.settings["slices"]
    return record(observations=observations(study, study.slips[0], *numbers), slips=slips)
