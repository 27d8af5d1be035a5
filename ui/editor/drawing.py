"""One section in the case on show, as lines to take hold of, and what the engine makes of it."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsPoint

from ...engine.arrays import Floats
from ...engine.errors import CaseError, present
from ...engine.methods import Stability, analyse_mass
from ...engine.section import Profile, Section, SlidingMass, place_slip
from ...engine.study import (
    Case,
    Earthwork,
    Feature,
    Slip,
    State,
    Study,
    lineage,
    observed_case,
    uphill_of,
)
from ..layers.attributes import new_field
from ..layers.geometry import line_geometry, point_vertex
from ..layers.site import Site
from ..layers.site_lines import LINE_LAYERS, choice_of
from ..layers.slips import slip_of
from ..layers.store import Store
from ..layers.store_file import TABLES
from ..layers.stored import StoredSection, read_section, values_of
from .lines import ON_GROUND, Line, Template

LINE_TABLES = ("slips", "strata", *LINE_LAYERS)
FIT_METHOD = "fit_method"


class Outcome(NamedTuple):
    """As far as the engine got with a slip. `problem` says what stopped it."""

    mass: SlidingMass | None = None
    stability: Stability | None = None
    problem: CaseError | None = None


@dataclass(frozen=True, eq=False)
class Drawing(StoredSection):
    """`every_line` is of all cases, and `lines` of the one on show."""

    every_line: Sequence[Line] = ()
    case_id: str | None = None

    @property
    def ground(self) -> Profile:
        """As it is today."""
        return self.site.ground

    @property
    def surface(self) -> Profile:
        """The ground of the case on show."""
        return self.section.ground if self.section else self.ground

    @property
    def case(self) -> Case | None:
        return next((case for case in self.site.cases if case.id == self.case_id), None)

    @property
    def observed_id(self) -> str | None:
        seen = observed_case(self.study.cases if self.study else self.site.cases)
        return seen.id if seen else None

    @property
    def owner(self) -> str | None:
        """The case_id of a new line: none in the first case, whose lines all the others share."""
        return None if not self.site.cases or self.case is self.site.cases[0] else self.case_id

    @cached_property
    def state(self) -> State | None:
        with suppress(CaseError):
            return self.study.state(self.case_id) if self.study else None
        return None

    @property
    def section(self) -> Section | None:
        return self.state.section if self.state else None

    @cached_property
    def lines(self) -> list[Line]:
        ancestry = [None, self.case_id]
        with suppress(CaseError):
            ancestry = [None, *(case.id for case in lineage(self.site.cases, self.case_id or ""))]
        own = [line for line in self.every_line if line.case in ancestry]
        waters = sorted(
            (w for w in own if w.table == "water"), key=lambda w: ancestry.index(w.case)
        )
        in_force = {line.water_place: line for line in waters}.values()
        return [line for line in own if line.table != "water" or line in in_force]

    @property
    def uphill(self) -> int:
        """1 where the slope rises with chainage, or else -1."""
        ends = next((slip.points[[0, -1]] for slip in self.of("slips")), None)
        return (
            uphill_of(self.ground)
            if ends is None
            else int(np.sign(np.diff(ends, axis=0).prod())) or -1
        )

    @cached_property
    def fingerprint(self) -> int:
        """Changes with anything that changes a result, and not with saving."""
        parts = [
            (bytes(feature.geometry().asWkb()), repr(list(values_of(table, feature).values())))
            for table, stored in self.stored.items()
            for feature in stored
        ]
        return hash((*sorted(parts), *self.sticks))

    def of(self, table: str) -> list[Line]:
        return [line for line in self.lines if line.table == table]

    def in_case(self, case: str | None) -> Drawing:
        return self if case == self.case_id else replace(self, case_id=case)

    def ground_of(self, line: Line) -> Profile:
        """The ground that its ends keep to."""
        if line.template is not None:
            return line.template.ground
        is_natural = line.table in ("slips", "strata", "water") and line.case is None
        return self.ground if is_natural or line.table == "earthworks" else self.surface

    def borrows(self, line: Line) -> bool:
        """Whether it is another case's water, which must stay as it is when this case's is
        moved.
        """
        return (
            line.table == "water"
            and not line.is_new
            and line.case not in (self.owner, self.case_id)
        )

    def geometry(self, line: Line) -> QgsGeometry:
        """A line as it is stored. Raises `CaseError` for a shape that slices cannot hold."""
        alignment = self.site.alignment
        if line.table == "forces":
            x, y = alignment.position(line.points[0, 0])
            return QgsGeometry(QgsPoint(float(x), float(y), float(line.points[0, 1])))
        if line.table == "supports":
            return line_geometry(alignment, *line.points.T)
        profile = line.profile()
        if line.table in ON_GROUND:
            under = self.ground.between(profile.start, profile.end)
            order = slice(None, None, 1 if line.points[0, 0] <= line.points[-1, 0] else -1)
            return line_geometry(alignment, under.x[order], under.z[order])
        return line_geometry(alignment, *line.vertices(alignment.bends).T)

    def feature_of(self, line: Line) -> Feature:
        """What the engine has of a stored line, or else why it has nothing."""
        items = (item for item in self.site.items if (item.table, item.source.id()) == line.key)
        return next((item.value for item in items), self.problem or CaseError("no_geometry", ""))

    def with_line(self, line: Line) -> Drawing:
        """The drawing while a line is dragged or drawn. A slip keeps the study, and so its
        caches.
        """
        lines = [line if old.key == line.key else old for old in self.every_line]
        moved = replace(self, every_line=[*lines, *[line] * line.is_new])
        if line.table == "slips" or self.study is None:
            return moved
        try:
            return replace(moved, study=self._study_with(self.study, line))
        except CaseError as error:
            return replace(moved, problem=error)

    def with_slips(self, slips: Sequence[Line] = ()) -> Study:
        """With these, or else all. Raises `CaseError` while the section or a slip has a fault."""
        if self.problem is not None:
            raise self.problem
        slips = slips or [line for line in self.every_line if line.table == "slips"]
        return replace(present(self.study), slips=[slip_from(line) for line in slips])

    def solve(self, slip: Line | None) -> Outcome:
        if self.problem is not None or self.study is None:
            return Outcome(problem=self.problem)
        mass = None
        try:
            state = self.study.state(self.case_id)
            if slip is None:
                return Outcome()
            mass = place_slip(state.section, slip.profile())
            stability = analyse_mass(
                mass,
                self.solver,
                cohesion=slip.values.get("c"),
                phi=slip.values.get("phi"),
                kh=state.kh or 0.0,
                slices=self.settings["slices"],
            )
        except CaseError as error:
            return Outcome(mass, problem=error)
        return Outcome(mass, stability)

    def _study_with(self, study: Study, line: Line) -> Study:
        if line.table == "strata":
            strata = list(study.section.strata)
            index = [feature.id() for feature in self.stored["strata"]].index(line.fid)
            strata[index] = replace(strata[index], top=line.profile())
            return replace(study, section=replace(study.section, strata=strata))
        quiet = replace(self.site, warnings=[])
        value = LINE_LAYERS[line.table].read(quiet, _as_feature(line), self.geometry(line))
        if not (line.is_new or self.borrows(line)):
            return study.replacing([self.feature_of(line)], [value])
        if self.case_id is None:
            return replace(study, features=[*study.features, value])
        cases = (
            replace(c, features=[*c.features, value]) if c.id == self.case_id else c
            for c in study.cases
        )
        return replace(study, cases=list(cases))


def slip_from(line: Line) -> Slip:
    return slip_of(_as_feature(line), line.profile())


def read_drawing(store: Store, key: str) -> Drawing:
    """In its first case. Raises `SuberiError` if even the ground cannot be read."""
    read = read_section(store, key)
    drawing = Drawing(**vars(read), case_id=read.site.cases[0].id if read.site.cases else None)
    lines = []
    for table in LINE_TABLES:
        # The first stratum's top is the ground, and is not the user's to move.
        for feature in read.stored[table][table == "strata" :]:
            try:
                lines.append(_read_line(drawing, table, feature))
            except CaseError as error:
                read.warnings.append(f"{table} #{feature.id()}: {error.message}")
    return replace(drawing, every_line=lines)


def _read_line(drawing: Drawing, table: str, feature: QgsFeature) -> Line:
    site, values = drawing.site, values_of(table, feature)
    values.update(
        {
            name: choice_of(feature, name) or None
            for name in values.keys() & {"kind", "action", "effect"}
        }
    )
    vertices = _vertices(site, table, feature.geometry())
    line = replace(
        Line.from_vertices(table, vertices, site.alignment.bends), fid=feature.id(), values=values
    )
    own, work = drawing.in_case(line.case or drawing.case_id), drawing.feature_of(line)
    if table in ON_GROUND:
        x = line.points[:, 0]
        return line.with_points(np.column_stack([x, own.surface.elevation(x)]))
    if isinstance(work, Earthwork) and work.benches is not None and own.state is not None:
        ground = own.state.ground_before(work)
        if corner := work.benches.corner_of(line.profile(), ground, work.kind):
            template = Template(work.benches, ground, work.kind, uphill_of(work.line))
            return replace(line.with_points([corner]), template=template)
    return line


def _vertices(site: Site, table: str, geometry: QgsGeometry) -> Floats:
    if table == "forces":
        x, y, _ = point_vertex(geometry)
        return np.array([[site.chainage_of(np.array([x]), np.array([y]))[0], 0]])
    vertices = np.column_stack(site.along(geometry))
    if table in ON_GROUND:
        vertices[:, 1] = 0
    if len(vertices) < 2 or not np.isfinite(vertices).all():
        Profile.from_points(vertices)
    return vertices


def _as_feature(line: Line) -> QgsFeature:
    feature = QgsFeature(_fields_of(line.table), line.fid)
    feature.setAttributes([line.values.get(name) for name in TABLES[line.table]])
    return feature


@cache
def _fields_of(table: str) -> QgsFields:
    fields = QgsFields()
    for name, kind in TABLES[table].items():
        fields.append(new_field(name, kind))
    return fields
