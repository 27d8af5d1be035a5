"""Slips and water lines from the rasters of a whole slide."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from typing import Any

from qgis.core import QgsFeature, QgsRasterLayer

from ...engine.columns import SurfaceLines, Surfaces, parallels
from ...engine.errors import CaseError
from ...engine.section import Profile
from ...engine.terrain import Alignment, Raster, ground_warnings, sample_ground
from ...engine.text import tr
from ..layers.attributes import attribute
from ..layers.cautions import CAUTION, caution_text
from ..layers.datums import check_datums
from ..layers.geometry import line_geometry
from ..layers.outdated import plan_of, readings, record, recorded
from ..layers.rasters import open_raster
from ..layers.slips import slip_key
from ..layers.store import Store
from ..layers.store_import import unused_name
from .commands import site_settings
from .state import EditorState

_KEPT = ("slip_raster", "water_raster")


def chosen(state: EditorState) -> tuple[QgsRasterLayer | None, QgsRasterLayer | None, bool]:
    """The slip's layer, the water's, and whether that is a confined head. The project keeps
    them.
    """
    slip, water = (state.project.mapLayer(state.recall(name)) for name in _KEPT)
    return slip, water, bool(state.recall("confined"))


def choose(state: EditorState, slip: Any, water: Any, confined: bool) -> None:
    for name, layer in zip(_KEPT, (slip, water)):
        state.remember(name, "" if layer is None else layer.id())
    state.remember("confined", "1" * confined)


def water_in_the_way(state: EditorState) -> list[QgsFeature]:
    """The section's water lines for all cases and strata, which one from the raster replaces."""
    return [
        line
        for line in state.opened()[1].stored["water"]
        if attribute(line, "case_id") is None and attribute(line, "stratum") is None
    ]


def is_from_raster(line: QgsFeature) -> bool:
    return recorded(line, "line") is not None


def take(state: EditorState, tables: Sequence[str] = ("slips", "water")) -> list[str]:
    """Give the section these lines, in place of any that it had from the rasters, and of its water.

    A slip keeps its name and its strength. Returns what to tell the user.
    """
    store, drawing = state.opened()
    site = drawing.site
    with _opened(state, tables) as surfaces:
        found = surfaces.along(site.alignment, site.ground)
    sticks = {what: readings(drawing.sticks, what) for what in ("slip", "water")}
    source = record(line=plan_of(site.alignment), **sticks)
    names = [slip_key(slip) for slip in drawing.stored["slips"]]
    old = [slip for slip in drawing.stored["slips"] if is_from_raster(slip)]
    with store.action(tr("Take lines from the rasters")):
        for feature, slip in zip(old, found.slips):
            shape = line_geometry(site.alignment, slip.x, slip.z)
            store.change("slips", feature.id(), {"source": source}, shape)
        for feature in old[len(found.slips) :] if surfaces.slip else ():
            store.delete("slips", feature.id())
        for feature in water_in_the_way(state) if surfaces.water else ():
            if found.water or is_from_raster(feature):
                store.delete("water", feature.id())
        new = found._replace(slips=found.slips[len(old) :])
        _add_lines(store, site.key, site.alignment, new, names, state, source)
    return found.warnings


def follow(state: EditorState) -> list[str]:
    """After the section's line has changed: what came from the rasters comes from them again."""
    stored, layers = state.opened()[1].stored, chosen(state)
    tables = [
        table
        for table, layer in zip(("slips", "water"), layers)
        if layer is not None and any(map(is_from_raster, stored[table]))
    ]
    if not tables:
        return []
    return [tr("What came from the rasters was taken from them again."), *take(state, tables)]


def follow_in_the_others(state: EditorState) -> list[str]:
    """After other rasters have been chosen."""
    shown, notes = state.key, []
    for key in (key for key in state.keys if key != shown):
        state.show_section(key)
        notes += [f"{key}: {note}" for note in (follow(state) if state.drawing else ())]
    state.show_section(shown)
    return notes


def add_parallels(state: EditorState, spacing: float, dem: Raster) -> list[str]:
    """As many as cross the slide, with the settings and the slip's strength of this section."""
    store, drawing = state.opened()
    taken, notes = set(state.keys), []
    with _opened(state, ("slips", "water")) as surfaces, store.action(tr("Add parallel sections")):
        for offset, line in parallels(
            drawing.site.alignment, spacing, None, dem, surfaces.slip
        ).items():
            if (key := f"{state.key}{offset}") in taken:
                continue
            try:
                ground = sample_ground(dem, line)
            except CaseError as error:
                notes.append(f"{key}: {error.message}")
                continue
            found, source = surfaces.along(line, ground), record(line=plan_of(line))
            values = {"section_id": key, "source": source, **site_settings(state)}
            values[CAUTION] = caution_text(ground_warnings(dem, line))
            store.add("sections", line_geometry(line, ground.x, ground.z), values)
            _add_lines(store, key, line, found, [], state, source)
            notes += [f"{key}: {warning}" for warning in found.warnings]
    count = len(state.keys) - len(taken)
    return [tr("Parallel sections added: {count}.").format(count=count), *notes]


@contextmanager
def _opened(state: EditorState, tables: Sequence[str]) -> Iterator[Surfaces]:
    *layers, confined = chosen(state)
    rasters = []
    with ExitStack() as files:
        for table, layer in zip(("slips", "water"), layers):
            if is_wanted := layer is not None and table in tables:
                check_datums(
                    layer, state.opened()[0].layers["sections"], state.project.transformContext()
                )
            rasters.append(files.enter_context(open_raster(layer)) if is_wanted else None)
        yield Surfaces(rasters[0], rasters[1], bool(confined))


def _add_lines(
    store: Store,
    key: str,
    alignment: Alignment,
    lines: SurfaceLines,
    names: list[str],
    state: EditorState,
    source: str,
) -> None:
    def add(table: str, line: Profile, **values: Any) -> None:
        shape = line_geometry(alignment, line.x, line.z)
        store.add(table, shape, {**values, "section_id": key, "source": source})

    for slip in lines.slips:
        names.append(unused_name(names))
        add("slips", slip, slip_id=names[-1], **state.strength)
    if lines.water is not None:
        add("water", lines.water, kind="confined" if chosen(state)[2] else None)
