"""One section as the store holds it, and what the engine makes of it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsGeometry

from ...engine.errors import CaseError, SuberiError
from ...engine.methods import Solver, Stability, analyse_mass
from ...engine.section import Profile, Section, SlidingMass, StripLoad, TensionCrack, place_slip
from ...engine.terrain import Borehole, Stick, project_boreholes
from ...engine.text import tr
from ..layers.attributes import attribute, features
from ..layers.boreholes import read_boreholes
from ..layers.geometry import line_geometry
from ..layers.site import Site
from ..layers.sites import Sites
from ..layers.store import Store
from ..layers.store_file import TABLES
from ..layers.store_import import STORED_BOREHOLES, to_store
from .lines import Line
from .settings import SETTINGS, checked

LINE_TABLES = ("slips", "water", "strata", "loads")
FIT_METHOD = "fit_method"


class Log(NamedTuple):
    """A borehole beside the section."""

    feature: QgsFeature
    borehole: Borehole
    stick: Stick


class Outcome(NamedTuple):
    """As far as the engine got with a slip. `problem` says what stopped it."""

    mass: SlidingMass | None = None
    stability: Stability | None = None
    problem: CaseError | None = None


@dataclass(frozen=True, eq=False)
class Drawing:
    """`section` is None while `problem` keeps the soil from being described."""

    site: Site
    stored: Mapping[str, list[QgsFeature]]
    settings: Mapping[str, Any]
    lines: list[Line] = field(default_factory=list)
    logs: list[Log] = field(default_factory=list)
    section: Section | None = None
    problem: CaseError | None = None
    warnings: list[str] = field(default_factory=list)

    @property
    def ground(self) -> Profile:
        return self.site.ground

    @property
    def sticks(self) -> list[Stick]:
        return [log.stick for log in self.logs]

    @property
    def solver(self) -> Solver:
        return Solver(self.settings["method_id"], self.settings["side_fn"])

    @property
    def fingerprint(self) -> int:
        """Changes with anything that changes a result, and not with saving."""
        parts = [
            (bytes(feature.geometry().asWkb()), repr(list(values_of(table, feature).values())))
            for table, stored in self.stored.items()
            for feature in stored
        ]
        return hash(tuple(sorted(parts)))

    def of(self, table: str) -> list[Line]:
        return [line for line in self.lines if line.table == table]

    def geometry(self, line: Line) -> QgsGeometry:
        """A line as it is stored. Raises `CaseError` for a shape that slices cannot hold."""
        alignment, profile = self.site.alignment, line.profile()
        if line.table == "loads":
            under = self.ground.between(profile.start, profile.end)
            return line_geometry(alignment, under.x, under.z)
        return line_geometry(alignment, *line.vertices(alignment.bends).T)

    def with_line(self, line: Line) -> Drawing:
        """The drawing while a line is dragged. A slip keeps the section, and so its caches."""
        moved = replace(self, lines=[line if old.key == line.key else old for old in self.lines])
        if line.table == "slips" or self.section is None:
            return moved
        try:
            return replace(moved, section=moved._section_with(self.section, line))
        except CaseError as error:
            return replace(moved, problem=error)

    def solve(self, slip: Line | None) -> Outcome:
        if self.problem is not None or self.section is None or slip is None:
            return Outcome(problem=self.problem)
        mass = None
        try:
            mass = place_slip(self.section, slip.profile())
            stability = analyse_mass(
                mass,
                self.solver,
                cohesion=slip.values.get("c"),
                phi=slip.values.get("phi"),
                kh=self.settings["kh"],
                slices=self.settings["slices"],
            )
        except CaseError as error:
            return Outcome(mass, problem=error)
        return Outcome(mass, stability)

    def _section_with(self, section: Section, line: Line) -> Section:
        if line.table == "water":
            return replace(section, water=line.profile())
        if line.table == "loads":
            loads = [
                StripLoad(load.profile().start, load.profile().end, load.values["q"])
                for load in self.of("loads")
            ]
            return replace(section, loads=loads)
        strata = list(section.strata)
        index = [feature.id() for feature in self.stored["strata"]].index(line.fid)
        strata[index] = replace(strata[index], top=line.profile())
        return replace(section, strata=strata)


def values_of(table: str, feature: QgsFeature) -> dict[str, Any]:
    return {name: attribute(feature, name) for name in TABLES[table]}


def read_drawing(store: Store, key: str) -> Drawing:
    """Raises `SuberiError` if even the ground cannot be read."""
    stored = {table: store.of_section(table, key) for table in ("sections", *LINE_TABLES)}
    stored["strata"].sort(key=lambda feature: attribute(feature, "order") or 0)
    layers = {table: store.extract(table, stored[table]) for table in stored if table != "slips"}
    sections, context = layers.pop("sections"), store.project.transformContext()
    problem = None
    try:
        site = Sites(sections, context, **layers).site(key)
    except CaseError as error:
        site, problem = Sites(sections, context).site(key), error

    settings = values_of("sections", stored["sections"][0])
    for name, setting in SETTINGS.items():
        try:
            value = checked(name, settings[name])
        except CaseError as error:
            value, problem = None, problem or error
        settings[name] = setting.default if value is None else value
    section = None
    if problem is None:
        crack = TensionCrack(settings["crack_dep"], settings["crack_wat"])
        section = (
            site.study(settings["gamma"], settings["gamma_w"], settings["ru"], crack)
            .state()
            .section
        )

    warnings = site.warnings + [
        tr("The layer “{layer}” has a filter, and what it hides is left out.").format(
            layer=layer.name()
        )
        for layer in store.layers.values()
        if layer.subsetString()
    ]
    lines = _read_lines(site, stored, warnings)
    try:
        logs = _read_logs(store, site, settings["max_offset"])
    except SuberiError as error:
        logs = []
        warnings.append(str(error))
    return Drawing(site, stored, settings, lines, logs, section, problem, warnings)


def _read_lines(
    site: Site, stored: Mapping[str, list[QgsFeature]], warnings: list[str]
) -> list[Line]:
    lines = []
    for table in LINE_TABLES:
        # The first stratum's top is the ground, and is not the user's to move.
        for feature in stored[table][table == "strata" :]:
            try:
                vertices = np.column_stack(site.along(feature.geometry()))
                if table == "loads":
                    vertices[:, 1] = site.ground.elevation(vertices[:, 0])
                if len(vertices) < 2 or not np.isfinite(vertices).all():
                    Profile.from_points(vertices)
            except CaseError as error:
                warnings.append(f"{table} #{feature.id()}: {error.message}")
                continue
            line = Line.from_vertices(table, vertices, site.alignment.bends)
            lines.append(replace(line, fid=feature.id(), values=values_of(table, feature)))
    return lines


def _read_logs(store: Store, site: Site, greatest_offset: float) -> list[Log]:
    layer = store.layers["boreholes"]
    holes = read_boreholes(layer, STORED_BOREHOLES, to_store(store, layer))
    stored = list(features(layer))
    # Names may repeat, so each stick finds its feature again by number.
    numbered = [hole._replace(name=str(index)) for index, hole in enumerate(holes)]
    logs = []
    for stick in project_boreholes(numbered, site.alignment, site.ground, greatest_offset):
        index = int(stick.name)
        logs.append(Log(stored[index], holes[index], stick._replace(name=holes[index].name)))
    return logs
