"""What the user can do to a section. Each is one undo step, or raises `SuberiError`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY

from ...engine.errors import InputError, present
from ...engine.study import Benches
from ...engine.terrain import Raster, borehole_warnings, slip_through, water_through
from ...engine.text import tr
from ..layers.attributes import attribute, features, needed
from ..layers.boreholes import read_boreholes
from ..layers.cautions import CAUTION, caution_text
from ..layers.outdated import BY_HAND, readings, record, sampled_from
from ..layers.settings import DEFAULT_F0
from ..layers.slips import RANGE_FIELDS
from ..layers.store import Store
from ..layers.store_import import STORED_BOREHOLES, draped, to_store, unused_name
from ..layers.stored import SECTION_TABLES
from .cases import WORKS, add_case_rows, works_name
from .drawing import FIT_METHOD, Drawing
from .lines import Line
from .state import EditorState
from .typing_in import shown

_SITE_WIDE = (
    "method_id",
    "side_fn",
    "slices",
    "gamma",
    "gamma_w",
    "kh",
    "planned_fs",
    "max_offset",
    "by_moments",
    "no_tension",
    "c_rule",
    "trial_f0",
)
# New values by field, for each feature id.
Edits = Mapping[int, Mapping[str, Any]]


def site_settings(state: EditorState) -> dict[str, Any]:
    return {name: state.drawing.settings[name] for name in _SITE_WIDE if state.drawing}


def add_section(state: EditorState, line: QgsGeometry, dem: Raster) -> None:
    """`line` is in the store's CRS. The settings that suit a whole site carry over."""
    store = state.store
    store = present(store)
    (ground, doubts), key = draped(line, store.crs, dem), unused_name(state.keys)
    settings = site_settings(state)
    with store.action(tr("Add a section")):
        store.add(
            "sections",
            ground,
            {**settings, **doubts, "section_id": key, "source": sampled_from(ground, store.crs)},
        )
    state.show_section(key)


def rename_section(state: EditorState, name: str) -> None:
    store, drawing = state.opened()
    name = name.strip()
    if name == state.key:
        return
    if not name or name in state.keys:
        raise InputError(tr("Give the section a name that no other section has."))
    with store.action(tr("Rename the section")):
        for table, stored in drawing.stored.items():
            for feature in stored:
                store.change(table, feature.id(), {"section_id": name})
    state.show_section(name)


def delete_section(state: EditorState) -> None:
    """With all its lines. Boreholes belong to no section, and stay."""
    store = state.store
    store = present(store)
    with store.action(tr("Delete the section")):
        for table in SECTION_TABLES:
            for feature in store.of_section(table, state.key):
                store.delete(table, feature.id())


def set_values(state: EditorState, values: Mapping[str, Any], strata: Edits | None = None) -> None:
    """Fields of the current slip and of its section, and of any strata, by their order."""
    store, drawing = state.opened()
    slip, section = state.slip, drawing.stored["sections"][0]
    rows = {case.id: row.id() for case, row in zip(drawing.site.cases, drawing.stored["cases"])}
    if slip is not None and values.keys() & {"c", "phi"}:
        # A typed strength is no longer that of a back analysis.
        values = {**dict.fromkeys(("procedure", FIT_METHOD, "fit_state", *RANGE_FIELDS)), **values}
    with store.action(tr("Change a value")):
        for stratum in drawing.stored["strata"]:
            if strata and (order := attribute(stratum, "order")) in strata:
                store.change("strata", stratum.id(), strata[order])
        for name, value in values.items():
            if name == "f0" and drawing.observed_id in rows:
                store.change("cases", rows[drawing.observed_id], {name: value or DEFAULT_F0})
            if (
                name in ("kh", "planned_fs")
                and drawing.case is not None
                and _is_of_case(drawing, name)
            ):
                store.change("cases", rows[drawing.case.id], {name: value})
            elif slip is not None and name in slip.values:
                store.change("slips", slip.fid, {name: value})
            elif name != FIT_METHOD:
                field = f"trial_{name}" if name in ("c", "phi", "f0") else name
                store.change("sections", section.id(), {field: value})


def keep_line(state: EditorState, line: Line) -> None:
    """An outdated water line or slip is the user's own from now on."""
    with state.opened()[0].action(tr("Keep the line")):
        state.opened()[0].change(line.table, line.fid, {"source": BY_HAND})


def set_job(state: EditorState, values: Mapping[str, Any]) -> None:
    store, _ = state.opened()
    row = next(features(store.layers["job"]), None)
    if store.is_current and any((row and attribute(row, k)) != v for k, v in values.items()):
        with store.action(tr("Change a value")):
            store.add("job", QgsGeometry(), values) if row is None else store.change(
                "job", row.id(), values
            )


def put_line(state: EditorState, line: Line, settings: Mapping[str, Any] | None = None) -> None:
    """Store a changed line or add a new one. New water replaces the case's own of its kind.

    Works that are drawn in the observed case go into a new case, where they cannot be taken for
    what was there when the slope moved.
    """
    store, drawing = state.opened()
    geometry, case = drawing.geometry(line), drawing.owner
    if drawing.borrows(line):
        line = replace(line, fid=0, values={**line.values, "source": BY_HAND})
    source = (
        {"source": line.values.get("source") or BY_HAND} if line.table in ("water", "slips") else {}
    )
    if not line.is_new:
        with store.action(tr("Change a line")):
            store.change(
                line.table, line.fid, source if line.values.get("source") else {}, geometry
            )
        return
    values = {**line.values, **source, "section_id": state.key}
    with store.action(tr("Draw a line")):
        if line.table == "slips":
            name = unused_name([slip.name for slip in drawing.of("slips")])
            values = {**state.strength, **values, "slip_id": name}
            values.update(_inherited_fit(state.slip, values))
        elif line.table == "strata":
            values.update(_make_room_for_stratum(store, drawing, line))
        elif line.table == "water":
            for old in drawing.of("water"):
                if old.water_place == line.water_place and not drawing.borrows(old):
                    store.delete("water", old.fid)
        elif line.table in WORKS and drawing.case_id == drawing.observed_id:
            case = state.case_id = add_case_rows(
                store, drawing, works_name(line), state.strength["f0"]
            )
        if line.table not in ("slips", "strata") or line.case is not None:
            values["case_id"] = case
        if settings:
            store.change("sections", drawing.stored["sections"][0].id(), settings)
        fid = store.add(line.table, geometry, values)
    state.pick((line.table, fid))


def delete_feature(state: EditorState, table: str, fid: int) -> None:
    store, drawing = state.opened()
    with store.action(tr("Delete")):
        store.delete(table, fid)
        if table == "strata":
            left = [feature for feature in drawing.stored["strata"] if feature.id() != fid]
            _renumber(store, drawing, left)
            if left and drawing.stored["strata"][0].id() == fid:
                store.change("strata", left[0].id(), {}, drawing.site.feature.geometry())


def delete_point(state: EditorState, line: Line, index: int) -> None:
    if line.has_fixed_count or len(line.points) <= 2:
        raise InputError(tr("This line needs all its points. Move them, or delete the line."))
    shorter = line.with_points(np.delete(line.points, index, axis=0))
    if line.is_held_to_ground(index):
        end = min(index, len(shorter.points) - 1)
        shorter = shorter.moved(
            end, state.opened()[1].ground_of(line).nearest(*shorter.points[end])
        )
    put_line(state, shorter)


def add_top_stratum(state: EditorState) -> None:
    """The first stratum, for a section of one soil."""
    store, drawing = state.opened()
    with store.action(tr("Add a stratum")):
        _add_top_stratum(store, drawing)


def edit_strata(state: EditorState, edits: Edits) -> None:
    """A new `order` moves a stratum in the sequence. The first stays first: it is the ground."""
    store, drawing = state.opened()
    sequence = list(drawing.stored["strata"])
    with store.action(tr("Change a value")):
        for fid, values in edits.items():
            store.change("strata", fid, {k: v for k, v in values.items() if k != "order"})
            index = [feature.id() for feature in sequence].index(fid)
            order = values.get("order") or index + 1
            if (order == 1) != (index == 0):
                raise InputError(tr("Stratum 1 lies along the ground, and keeps its place."))
            sequence.insert(order - 1, sequence.pop(index))
        _renumber(store, drawing, sequence)


def edit_lines(state: EditorState, edits: Edits, table: str) -> None:
    """Their own fields; the chainages `start` and `end`; and a support's `angle` and `length`."""
    store, drawing = state.opened()
    with store.action(tr("Change a value")):
        for line in (line for line in drawing.of(table) if line.fid in edits):
            values = {k: v for k, v in edits[line.fid].items() if k in line.values}
            moved = _reshaped(
                drawing, replace(line, values={**line.values, **values}), edits[line.fid]
            )
            store.change(table, line.fid, values, moved and drawing.geometry(moved))


def _reshaped(drawing: Drawing, line: Line, typed: Mapping[str, Any]) -> Line | None:
    """None if what was typed leaves its shape alone."""
    if line.template is not None and typed.keys() & {"ratio", "bench_h", "bench_w"}:
        ratio, height, width = (line.values[name] for name in ("ratio", "bench_h", "bench_w"))
        return ratio and replace(
            line, template=line.template._replace(benches=Benches(ratio, height, width))
        )
    if not typed.keys() & {"start", "end", "angle", "length"}:
        return None
    ends = [typed.get(*each) for each in zip(("start", "end"), line.points[:, 0])]
    _check_chainages(drawing, ends[:1] if line.table == "supports" else ends)
    points = np.column_stack([ends, drawing.surface.elevation(ends)])
    if line.table == "supports":
        run, (angle, length) = np.diff(line.points[:, 0])[0], line.dip_and_length
        dip, length = (
            np.radians(needed(typed.get("angle", angle), "angle")),
            needed(typed.get("length", length), "length"),
        )
        points[0] = points[0] if "start" in typed else line.points[0]
        side = np.sign(run) if abs(run) > 1e-3 else drawing.uphill
        points[1] = points[0] + length * np.array([side * np.cos(dip), -np.sin(dip)])
    return line.with_points(points)


def add_borehole(state: EditorState, x: float, y: float) -> int:
    """At a place in the store's CRS. Returns its feature id."""
    store, drawing = state.opened()
    (chainage,), (offset,) = drawing.site.alignment.locate(x, y)
    greatest = drawing.settings["max_offset"]
    if abs(offset) > greatest or not -0.01 <= chainage <= drawing.ground.end + 0.01:
        raise InputError(
            tr(
                "That place is not within {offset:g} m beside the line. Click nearer, or raise the "
                "greatest offset under Settings."
            ).format(offset=greatest)
        )
    names = [attribute(feature, "name") for feature in features(store.layers["boreholes"])]
    with store.action(tr("Add a borehole")):
        point = QgsGeometry.fromPointXY(QgsPointXY(x, y))
        return store.add("boreholes", point, {"name": unused_name(names, "BV-")})


def edit_boreholes(state: EditorState, edits: Edits) -> None:
    """A new `chainage` moves a borehole along the line."""
    store, drawing = state.opened()
    layer = store.layers["boreholes"]
    with store.action(tr("Change a value")):
        for feature, hole, stick in drawing.logs:
            if feature.id() not in edits:
                continue
            values, point = dict(edits[feature.id()]), None
            chainage = values.pop("chainage", None)
            if chainage is not None:
                _check_chainages(drawing, [chainage])
                x, y = drawing.site.alignment.position([stick.chainage, chainage])
                moved = QgsPointXY(hole.x + x[1] - x[0], hole.y + y[1] - y[0])
                point = QgsGeometry.fromPointXY(moved)
            if values.keys() - {"name"}:
                values[CAUTION] = None  # the user has now checked it
            store.change("boreholes", feature.id(), values, point)
        read_boreholes(layer, STORED_BOREHOLES, to_store(store, layer))


def water_from_boreholes(state: EditorState) -> list[str]:
    """Returns what the user should know about the line."""
    _, drawing = state.opened()
    notes: list[str] = []
    # The boreholes tell of the slope as it was seen.
    state.show_case(drawing.observed_id)
    kinds = {line.water_place for line in state.opened()[1].of("water")}
    is_confined = kinds == {("confined", None)}
    water = water_through(drawing.ground, drawing.sticks, notes, confined=is_confined)
    source = record(water=readings(drawing.sticks, "water"))
    values = {"kind": "confined" if is_confined else None, "source": source}
    values[CAUTION] = caution_text(borehole_warnings(drawing.ground, drawing.sticks))
    put_line(state, Line("water", np.column_stack([water.x, water.z]), values=values))
    return notes


def slip_from_boreholes(state: EditorState, ends: Sequence[float] | None = None) -> list[str]:
    """A new slip between two chainages; without them, the current slip between its own ends."""
    _, drawing = state.opened()
    old = state.slip if ends is None and state.slip else Line("slips", np.zeros((2, 2)))
    crown, toe = old.points[[0, -1], 0] if ends is None else ends
    notes: list[str] = []
    slip = slip_through(drawing.ground, drawing.sticks, crown, toe, notes)
    values = {**old.values, "source": record(slip=readings(drawing.sticks, "slip"))}
    put_line(
        state,
        replace(old, points=np.column_stack([slip.x, slip.z]), is_circle=False, values=values),
    )
    return notes


def _inherited_fit(before: Line | None, values: Mapping[str, Any]) -> dict[str, Any]:
    """A new slip with the strength of the one before is tied to the same method."""
    if before is None or not before.values.get(FIT_METHOD):
        return {}
    # A dialog rounds the numbers that pass through it.
    same = all(shown(values[name]) == shown(before.values[name]) for name in ("c", "phi"))
    return {FIT_METHOD: before.values[FIT_METHOD]} if same else {}


def _check_chainages(drawing: Drawing, chainages: Sequence[float | None]) -> None:
    length = drawing.ground.end
    if any(x is None or not -0.01 <= x <= length + 0.01 for x in chainages):
        raise InputError(tr("Give a chainage between 0 and {length:.1f} m.").format(length=length))


def _add_top_stratum(store: Store, drawing: Drawing) -> None:
    values = {"section_id": drawing.site.key, "order": 1, "gamma": drawing.settings["gamma"]}
    store.add("strata", drawing.site.feature.geometry(), values)


def _make_room_for_stratum(store: Store, drawing: Drawing, line: Line) -> dict[str, Any]:
    """A new top goes before those that lie lower, as it would otherwise cut them away."""
    strata = drawing.stored["strata"]
    if not strata:
        _add_top_stratum(store, drawing)
        return {"order": 2, "gamma": drawing.settings["gamma"]}
    top = line.profile()
    x = np.linspace(top.start, top.end, 50)
    level = top.elevation(x).mean()
    above = 1 + sum(old.profile().elevation(x).mean() > level for old in drawing.of("strata"))
    _renumber(store, drawing, [*strata[:above], None, *strata[above:]])
    return {"order": int(above) + 1, "gamma": attribute(strata[above - 1], "gamma")}


def _renumber(store: Store, drawing: Drawing, strata: Sequence[QgsFeature | None]) -> None:
    """None leaves a gap. Water that acts in one stratum keeps to it, and goes if that does."""
    orders = {}
    for order, feature in enumerate(strata, start=1):
        if feature is not None:
            orders[attribute(feature, "order")] = order
            if attribute(feature, "order") != order:
                store.change("strata", feature.id(), {"order": order})
    for water in drawing.stored["water"]:
        if (old := attribute(water, "stratum")) is not None and old not in orders:
            store.delete("water", water.id())
        elif old is not None and orders[old] != old:
            store.change("water", water.id(), {"stratum": orders[old]})


def _is_of_case(drawing: Drawing, name: str) -> bool:
    """The first case has the section's own kh and Fp, unless it was given others."""
    own = present(drawing.case)
    return drawing.owner is not None or (own.kh if name == "kh" else own.planned_factor) is not None
