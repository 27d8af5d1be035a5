"""What the user can do to the cases of a section. Each is one undo step."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsGeometry

from ...engine.errors import InputError
from ...engine.study import lineage
from ...engine.text import tr
from ..layers.attributes import attribute, key_of
from ..layers.settings import DEFAULT_F0
from ..layers.site_lines import read_case
from ..layers.store import Store
from ..layers.store_file import TABLES
from ..layers.store_import import unused_name
from ..layers.stored import values_of
from .drawing import Drawing
from .lines import Line
from .state import EditorState

WORKS = ("supports", "earthworks", "drains")
FIRST_ID = "1"


def works_name(line: Line) -> str:
    names = {"cut": tr("Cut"), "fill": tr("Fill"), "anchor": tr("Anchors"), "pile": tr("Piles")}
    return names.get(
        line.values.get("kind") or "", tr("Drained") if line.table == "drains" else tr("Works")
    )


def add_case_rows(
    store: Store, drawing: Drawing, name: str, f0: float | None, **values: Any
) -> str:
    """Within an action: a case built on the one on show. Returns its id."""
    taken = [case.id for case in drawing.site.cases] or [FIRST_ID]
    if not drawing.site.cases:
        _add_row(store, drawing, _first_case(f0))
    labels = [case.label for case in drawing.site.cases]
    name = unused_name(labels, f"{name} ", 2) if name in labels else name
    own = {
        "base": drawing.case_id or FIRST_ID,
        **values,
        "case_id": unused_name(taken),
        "name": name,
    }
    _add_row(store, drawing, own)
    return str(own["case_id"])


def add_case(state: EditorState, name: str = "", **values: Any) -> None:
    store, drawing = state.opened()
    with store.action(tr("Add a case")):
        state.case_id = add_case_rows(
            store, drawing, name or tr("New case"), state.strength["f0"], **values
        )


def copy_case(state: EditorState) -> None:
    """An alternative to the case on show: it has the same base, and copies of its own lines."""
    store, drawing = state.opened()
    if drawing.case is None or drawing.owner is None:
        add_case(state)
        return
    case = drawing.case
    numbers = {"base": case.base, "kh": case.kh, "planned_fs": case.planned_factor}
    with store.action(tr("Copy the case")):
        state.case_id = add_case_rows(store, drawing, case.label, None, **numbers)
        for table, feature in _own_features(drawing):
            store.add(
                table, feature.geometry(), {**values_of(table, feature), "case_id": state.case_id}
            )


def delete_case(state: EditorState) -> None:
    """With its own lines. The cases that were built on it are then built on its base."""
    store, drawing = state.opened()
    case, rows = drawing.case, drawing.stored["cases"]
    if case is None or (drawing.owner is None and len(rows) > 1):
        raise InputError(tr("The first case is the slope as it is, and stays. Choose another."))
    with store.action(tr("Delete the case")):
        for table, feature in _own_features(drawing):
            store.delete(table, feature.id())
        for other, row in zip(drawing.site.cases, rows):
            if other is case:
                store.delete("cases", row.id())
            elif other.base == case.id:
                store.change("cases", row.id(), {"base": case.base})
        state.case_id = case.base or ""


def edit_cases(state: EditorState, edits: Mapping[int, Mapping[str, Any]]) -> None:
    """The feature id 0 is that of the first case, before it has a row."""
    store, drawing = state.opened()
    with store.action(tr("Change a value")):
        for fid, values in edits.items():
            if fid:
                store.change("cases", fid, values)
            else:
                _add_row(store, drawing, {**_first_case(state.strength["f0"]), **values})
        cases = [read_case(row) for row in store.of_section("cases", state.key)]
        for case in cases if any("base" in values for values in edits.values()) else ():
            lineage(cases, case.id)


def try_shaking(state: EditorState, kh: float | None) -> bool:
    """A kh that is typed in the observed case is tried in a new one. Returns whether it was."""
    _, drawing = state.opened()
    if not kh or drawing.case_id != drawing.observed_id or (drawing.state and drawing.state.kh):
        return False
    add_case(state, tr("Earthquake"), kh=kh)
    state.say(
        tr(
            "kh is tried in a new case, so that it stays out of the back analysis. If the slope "
            "moved in an earthquake, give the first case its kh under Cases."
        )
    )
    return True


def _first_case(f0: float | None) -> dict[str, Any]:
    return {"case_id": FIRST_ID, "name": tr("Present"), "f0": f0 or DEFAULT_F0}


def _add_row(store: Store, drawing: Drawing, values: Mapping[str, Any]) -> None:
    store.add("cases", QgsGeometry(), {**values, "section_id": drawing.site.key})


def _own_features(drawing: Drawing) -> list[tuple[str, Any]]:
    return [
        (table, feature)
        for table, stored in drawing.stored.items()
        if table != "cases" and "case_id" in TABLES[table]
        for feature in stored
        if key_of(attribute(feature, "case_id")) == drawing.case_id
    ]
