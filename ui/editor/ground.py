"""Give a section another line or a corrected ground, and carry its other lines along."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from qgis.core import QgsGeometry, QgsPoint

from ...engine.arrays import Floats
from ...engine.errors import CaseError, InputError, blaming
from ...engine.section import Profile
from ...engine.terrain import (
    Alignment,
    Raster,
    corrected,
    correction,
    ground_warnings,
    sample_ground,
)
from ...engine.text import tr
from ..layers.cautions import CAUTION, caution_text
from ..layers.geometry import crs_text, line_geometry, line_vertices
from ..layers.outdated import former_line, plan_of, record, recorded, survey_of
from ..layers.store import Store
from ..layers.store_import import unused_name
from ..layers.stored import values_of
from .drawing import Drawing
from .lines import Line
from .state import EditorState

_IN_PLACE = 0.05  # m
_ON_LINE = 1.0  # m beside it, within which a survey point is of a section


def relay(
    state: EditorState, line: QgsGeometry | None, dem: Raster, *, as_copy: bool = False
) -> list[str]:
    """Sample the ground along `line`, or along the section's own. Returns what to tell the user.

    Each other line keeps its place down the slope, and its depth under the ground.
    """
    store, drawing = state.opened()
    x, y, _ = line_vertices(drawing.stored["sections"][0].geometry() if line is None else line)
    crs = crs_text(store.crs)
    x, y = plan_of(Alignment(x, y, crs)).T
    new = Alignment(x, y, crs)
    site = replace(drawing.site, alignment=new, ground=sample_ground(dem, new))
    near = [
        point
        for point in drawing.stored["survey"]
        if not as_copy and _is_beside(new, point.geometry().vertexAt(0))
    ]
    ground, errors = _surveyed(site.ground, survey_of(site, near))
    place = _placing(drawing, new)
    middle = drawing.site.alignment.position(np.array([0.3, 0.7]) * drawing.ground.end)
    is_in_place = bool(np.abs(new.locate(*middle)[1]).max() < _IN_PLACE)
    lines = [
        _carried(each, drawing.ground, ground, place, is_in_place) for each in drawing.every_line
    ]
    key = unused_name(state.keys) if as_copy else state.key
    with store.action(tr("Copy the section") if as_copy else tr("Move the section")):
        for point in () if as_copy else drawing.stored["survey"]:
            if point not in near:
                store.delete("survey", point.id())
        _write(
            store,
            drawing,
            replace(drawing, site=replace(site, ground=ground, key=key)),
            lines,
            errors,
            **{CAUTION: caution_text(ground_warnings(dem, new))},
        )
    if as_copy:
        state.show_section(key)
    notes = [
        tr("The lines were carried along, at their depths under the ground. Check them.")
    ] * bool(lines)
    if len(near) < len(drawing.stored["survey"]):
        notes.append(tr("Survey points that are not on this line were left out."))
    return notes


def is_moved(state: EditorState) -> bool:
    """Whether the section's line was moved by other means, and needs the DEM again."""
    _, drawing = state.opened()
    as_drawn = drawing.stored["sections"][0]
    alignment = Alignment(*line_vertices(as_drawn.geometry())[:2], drawing.site.alignment.crs)
    return former_line(replace(drawing.site, alignment=alignment)) is not None


def survey(state: EditorState, points: Floats | None = None) -> None:
    """Correct the ground by rows of chainage and elevation; without them, by the stored points."""
    store, drawing = state.opened()
    site, stored = drawing.site, drawing.stored["survey"]
    if is_moved(state):
        raise InputError(
            tr("The line of this section has been moved. Click 1 to sample its ground again.")
        )
    table = survey_of(site, stored) if points is None else points[np.argsort(points[:, 0])]
    if len(table) and not (table[0, 0] >= -0.01 and table[-1, 0] <= site.ground.end + 0.01):
        raise InputError(
            tr("Give a chainage between 0 and {length:.1f} m.").format(length=site.ground.end)
        )
    if (np.diff(table[:, 0]) < 0.01).any():
        raise InputError(tr("Two survey points have the same chainage. Keep one."))
    earlier = recorded(site.feature, "survey")
    undone = correction(np.empty((0, 2)) if earlier is None else earlier.reshape(-1, 3)[:, [0, 2]])
    ground, errors = _surveyed(corrected(site.ground, undone, -1), table)
    lines = [_carried(line, site.ground, ground, lambda x: x, True) for line in drawing.every_line]
    with store.action(tr("Correct the ground")):
        if points is not None:
            for old in stored:
                store.delete("survey", old.id())
            for x, y, z in zip(*site.alignment.position(table[:, 0]), table[:, 1]):
                store.add("survey", QgsGeometry(QgsPoint(x, y, z)), {"section_id": site.key})
        _write(store, drawing, replace(drawing, site=replace(site, ground=ground)), lines, errors)


def _surveyed(ground: Profile, points: Floats) -> tuple[Profile, Floats]:
    """The ground through the points, and each point with the error that the ground had there."""
    errors = np.column_stack([points, points[:, 1] - ground.elevation(points[:, 0])])
    return corrected(ground, correction(errors[:, [0, 2]])), errors


def _write(
    store: Store,
    old: Drawing,
    new: Drawing,
    lines: list[Line],
    errors: Floats,
    **fields: str | None,
) -> None:
    """Within an action. A section of another key is added, and the old one stays."""
    site = new.site
    ground = line_geometry(site.alignment, site.ground.x, site.ground.z)
    shapes = {("sections", old.site.feature.id()): ground}
    shapes.update({("strata", top.id()): ground for top in old.stored["strata"][:1]})
    for line in lines:
        with blaming(line.label):
            shapes[line.key] = new.geometry(line)
    source = {"source": record(line=plan_of(site.alignment), survey=errors), **fields}
    for table, features in old.stored.items():
        for feature in features if table != "survey" else ():
            shape, own = shapes.get((table, feature.id())), source if table == "sections" else {}
            if site.key != old.site.key:
                values = {**values_of(table, feature), **own, "section_id": site.key}
                store.add(table, shape or feature.geometry(), values)
            elif shape is not None:
                store.change(table, feature.id(), own, shape)


def _is_beside(alignment: Alignment, point: QgsPoint) -> bool:
    (chainage,), (offset,) = alignment.locate(point.x(), point.y())
    return bool(abs(offset) <= _ON_LINE and 0 <= chainage <= alignment.length)


def _placing(drawing: Drawing, new: Alignment) -> Callable[[Floats], Floats]:
    """From old chainages to new: straight across, unless that would miss or crush the slips."""
    old = drawing.site.alignment

    def across(chainage: Floats) -> Floats:
        return new.locate(*old.position(chainage))[0]

    slips = [line.points[:, 0] for line in drawing.every_line if line.table == "slips"]
    span = np.array(
        [np.hstack(slips).min(), np.hstack(slips).max()]
        if slips
        else [0.25, 0.75] * np.array(old.length)
    )
    there = across(span)
    if (
        np.ptp(there) > 0.5 * np.ptp(span)
        and there.min() >= -0.01
        and there.max() <= new.length + 0.01
    ):
        return across
    if slips and span[1] > new.length:
        raise CaseError(
            "slip_off_section", tr("The slips do not fit on that line. Draw it longer.")
        )
    return lambda chainage: chainage


def _carried(
    line: Line, old: Profile, new: Profile, place: Callable[[Floats], Floats], is_in_place: bool
) -> Line:
    """On a line that `is_in_place`, and only longer or shorter, all but its ends keep their
    levels.
    """
    x, z = line.points.T
    there = place(x)
    rise = new.elevation(there) - old.elevation(x)
    if is_in_place:
        held = [line.is_held_to_ground(at) for at in range(len(x))]
        rise = rise * held * (np.abs(z - old.elevation(x)) < 0.05)
    elif line.table == "supports":
        rise = rise[[0, 0]]
    elif line.table in ("slips", "earthworks") and len(x) > 1:
        # Evenly from end to end, so that it does not take on the roughness of the ground.
        rise = rise[0] + (rise[-1] - rise[0]) * (x - x[0]) / (x[-1] - x[0])
    template = line.template
    if template is not None:
        way = int(np.sign(np.diff(place(x[0] + np.array([0.0, 1.0])))[0]))
        under = _reshaped(template.ground, old, new, place)
        template = template._replace(ground=under, uphill=template.uphill * way)
    return replace(line.with_points(np.column_stack([there, z + rise])), template=template)


def _reshaped(
    finished: Profile, old: Profile, new: Profile, place: Callable[[Floats], Floats]
) -> Profile:
    """The new ground, with the cuts and fills that the old one had."""
    return corrected(new, Profile(place(finished.x), finished.z - old.elevation(finished.x)))
