"""One section of the editor's file as a study. The editor and the toolbox both read it here."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from qgis.core import QgsFeature

from ...engine.errors import CaseError, SuberiError
from ...engine.methods import Solver
from ...engine.section import TensionCrack
from ...engine.study import Study
from ...engine.terrain import Borehole, Stick, project_boreholes
from ...engine.text import tr
from .attributes import attribute, features, section_key
from .boreholes import read_boreholes
from .cautions import cautions_of
from .geometry import line_geometry
from .outdated import (
    Outdated,
    former_line,
    outdated_ground,
    outdated_lines,
    outdated_shared_strength,
    outdated_strengths,
)
from .settings import SETTINGS, checked
from .site import Site
from .sites import JOINED, Sites
from .store_file import TABLES
from .store_import import STORED_BOREHOLES, to_store
from .store_tables import Tables

SECTION_TABLES = ("sections", "slips", "survey", *JOINED)
_SAME_LENGTH = 1e-4


class Log(NamedTuple):
    """A borehole beside the section."""

    feature: QgsFeature
    borehole: Borehole
    stick: Stick


@dataclass(frozen=True, eq=False)
class StoredSection:
    """`study` has no slips. It is None while `problem` keeps the section from being described."""

    site: Site
    stored: Mapping[str, list[QgsFeature]]
    settings: Mapping[str, Any]
    logs: list[Log]
    study: Study | None
    problem: CaseError | None
    warnings: list[str]
    outdated: list[Outdated]

    @property
    def sticks(self) -> list[Stick]:
        return [log.stick for log in self.logs]

    @property
    def solver(self) -> Solver:
        names = ("method_id", "side_fn", "by_moments", "no_tension")
        return Solver(*(self.settings[name] for name in names))


def values_of(table: str, feature: QgsFeature) -> dict[str, Any]:
    return {name: attribute(feature, name) for name in TABLES[table]}


def read_section(tables: Tables, key: str) -> StoredSection:
    """Raises `SuberiError` if even the ground cannot be read."""

    def is_outdated(slip: QgsFeature) -> bool:
        try:
            return _is_marked(slip, _read_alone(tables, section_key(slip) or ""))
        except SuberiError:
            return True

    read = _read_alone(tables, key)
    of_slides = [slip for slip in read.stored["slips"] if attribute(slip, "slide_id")]
    slips = list(features(tables.layers["slips"])) if of_slides else []
    for slip in (slip for slip in of_slides if not _is_marked(slip, read)):
        read.outdated.extend(outdated_shared_strength(slip, slips, is_outdated))
    return read


def _is_marked(slip: QgsFeature, section: StoredSection) -> bool:
    return any((what, fid) == ("strength", slip.id()) for what, fid, _ in section.outdated)


def _read_alone(tables: Tables, key: str) -> StoredSection:
    stored = {table: tables.of_section(table, key) for table in SECTION_TABLES}
    stored["strata"].sort(key=lambda feature: attribute(feature, "order") or 0)
    layers = {table: Chosen(tables.layers[table], stored[table]) for table in ("sections", *JOINED)}
    sections, problem = layers.pop("sections"), None
    as_drawn = Sites(sections, tables.context).site(key)
    if (old := former_line(as_drawn)) is not None:
        # Its other lines are still where it was, so it is read there.
        moved, ground = QgsFeature(as_drawn.feature), as_drawn.ground
        moved.setGeometry(line_geometry(old, ground.x * old.length / ground.end, ground.z))
        sections = Chosen(tables.layers["sections"], [moved])
        if abs(old.length - ground.end) > _SAME_LENGTH * old.length:
            text = tr(
                "The line of this section has been reshaped. Sample its ground again, by step 1 "
                "of the editor."
            )
            problem = CaseError("outdated", text)
    try:
        site = Sites(sections, tables.context, **layers).site(key)
    except CaseError as error:
        site, problem = Sites(sections, tables.context).site(key), problem or error
        with suppress(CaseError):
            site.cases = Sites(sections, tables.context, cases=layers["cases"]).cases_of(key)

    settings = values_of("sections", stored["sections"][0])
    for name, setting in SETTINGS.items():
        try:
            value = checked(name, settings[name])
        except CaseError as error:
            value, problem = None, problem or error
        settings[name] = setting.default if value is None else value
    study = None
    try:
        crack = TensionCrack(settings["crack_dep"], settings["crack_wat"])
        bare = site.study(settings["gamma"], settings["gamma_w"], settings["ru"], crack)
        study = replace(bare, kh=settings["kh"], planned_factor=settings["planned_fs"])
    except CaseError as error:
        problem = problem or error

    warnings = [*site.warnings, *cautions_of(*stored["slips"])]
    warnings += [
        tr("The layer “{layer}” has a filter, and what it hides is left out.").format(
            layer=layer.name()
        )
        for layer in tables.layers.values()
        if layer.subsetString()
    ]
    if any(section_key(row) is None for row in features(tables.layers["cases"])):
        warnings.append(tr("A case with no section_id is left out. Add it to each section."))
    try:
        logs = _read_logs(tables, site, settings["max_offset"])
    except SuberiError as error:
        logs = []
        warnings.append(str(error))
    study = None if problem else study
    read = StoredSection(site, stored, settings, logs, study, problem, warnings, [])
    read.outdated.extend(outdated_ground(site, old is not None, stored["survey"]))
    if problem is None or problem.status != "outdated":
        read.outdated.extend(outdated_lines(site, stored, read.sticks))
    if study is not None:
        read.outdated.extend(
            outdated_strengths(site, stored["slips"], study, read.solver, settings["slices"])
        )
    return read


class Chosen:
    """Some features of a layer, as a source. Unlike those of a copy, their ids are the layer's."""

    def __init__(self, layer: Any, chosen: list[QgsFeature]) -> None:
        self._layer, self._chosen = layer, chosen

    def getFeatures(self, request: Any) -> list[QgsFeature]:
        return self._chosen

    def __getattr__(self, name: str) -> Any:
        return getattr(self._layer, name)


def _read_logs(tables: Tables, site: Site, greatest_offset: float) -> list[Log]:
    layer = tables.layers["boreholes"]
    holes = read_boreholes(layer, STORED_BOREHOLES, to_store(tables, layer))
    stored = list(features(layer))
    # Names may repeat, so each stick finds its feature again by number.
    numbered = [hole._replace(name=str(index)) for index, hole in enumerate(holes)]
    logs = []
    for stick in project_boreholes(numbered, site.alignment, site.ground, greatest_offset):
        index = int(stick.name)
        logs.append(Log(stored[index], holes[index], stick._replace(name=holes[index].name)))
    return logs
