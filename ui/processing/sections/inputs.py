"""Read the shared parameters into sections, sliding masses and strengths."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple, TypeVar

from qgis.core import QgsCoordinateTransform, QgsFeature, QgsGeometry

from ....engine.errors import CaseError, InputError
from ....engine.methods import Method, SideFunction, Solver
from ....engine.progress import Progress, part_of
from ....engine.report import Reported
from ....engine.section import (
    DEFAULT_GAMMA,
    Profile,
    SlidingMass,
    TensionCrack,
    check_quantity,
    place_slip,
)
from ....engine.study import Case, Spread, State, StrengthRange, Study, observed_case
from ....engine.terrain import Borehole, Stick, project_boreholes
from ....engine.text import tr
from ...layers.attributes import (
    attribute,
    features,
    has_field,
    key_of,
    needed,
    number,
    require_fields,
    section_key,
)
from ...layers.boreholes import BoreholeFields, read_boreholes
from ...layers.cautions import cautions_of
from ...layers.geometry import layer_crs, mass_geometry, require_z, transformed
from ...layers.site import Site
from ...layers.sites import JOINED, Sites
from ...layers.slips import range_of, slip_cases, slip_key
from ..base.outputs import Columns, Row, id_column
from ..base.run import PerFeature, Run
from .editor_file import EditorFile

Result = TypeVar("Result")


@dataclass
class Posed:
    """A slip or a section in one case, and the row that takes its results."""

    row: Row
    feature: QgsFeature
    site: Site
    state: State

    def found(self, mass: SlidingMass) -> PlacedSlip:
        """With the slip that a search found, which becomes the row's geometry."""
        self.row.geometry = mass_geometry(self.site.alignment, mass)
        return PlacedSlip(self.row, self.feature, self.site, self.state, mass)


@dataclass
class PlacedSlip(Posed):
    mass: SlidingMass


class SectionNumbers:
    """The typed numbers that complete a section; each may be a field of `source`."""

    def __init__(self, run: Run, source: Any) -> None:
        self._gamma = quantity(run, "GAMMA", "gamma", source)
        self._gamma_water = run.value("GAMMA_WATER")
        check_quantity("gamma_water", self._gamma_water)
        self._others = {
            name: run.per_feature(name, source) for name in ("RU", "CRACK_DEPTH", "CRACK_WATER")
        }
        typed_gamma = run.is_data_defined("GAMMA") or run.number("GAMMA") != DEFAULT_GAMMA
        if typed_gamma and run.source("STRATA") is not None:
            run.warn(tr("Where a section has strata, their unit weights replace the typed one."))

    def study(self, site: Site, feature: QgsFeature) -> Study:
        """The site with the numbers that apply to a feature of `source`."""
        ru, depth, water = (needed(read(feature), name) for name, read in self._others.items())
        return site.study(self._gamma(feature), self._gamma_water, ru, TensionCrack(depth, water))


class SectionInputs:
    """The values of `section_parameters.section_inputs`.

    `source` is the layer, named by `per`, that has a row of results for each feature and case.
    Data-defined numbers are read from it too, unless `numbers_per` names another.
    """

    def __init__(self, run: Run, per: str = "SLIPS", numbers_per: str = "") -> None:
        self.run = run
        self.sites = sites_of(run)
        self.source = run.source(per)
        require_fields(self.source, "section_id")
        require_z(self.source)
        self.slices = run.integer("SLICES")
        self._to_sections = self.sites.transform_from(self.source)
        defining = run.source(numbers_per or per)
        self.study = SectionNumbers(run, defining).study
        self.editor_file = EditorFile(run, defining)
        self._typed = {
            field: quantity(run, name, field, defining)
            for field, name in (("kh", "KH"), ("planned_fs", "PLANNED_FS"))
            if run.algorithm.parameterDefinition(name) is not None
        }
        cases = run.source("CASES")
        self._case_columns = {} if cases is None else {"case_id": id_column(cases, "case_id")}
        rows = () if cases is None else features(cases)
        self._case_ids = {key_of(raw): raw for raw in (attribute(row, "case_id") for row in rows)}
        self._boreholes = boreholes_of(run, self.sites.crs)

    def slips(
        self, end: float = 0.3, *, observed: bool = False
    ) -> tuple[list[Row], list[PlacedSlip]]:
        """A row for every slip and case, and those that are placed; progress runs to `end`.

        With `observed`, each slip is in the observed case alone.
        """
        rows, placed = [], []
        slips = list(features(self.source))
        shares = slip_cases(self.sites, slips)
        for feature in self.run.each(slips, 0, end):
            cases = shares[feature.id()]
            if observed and not isinstance(cases, CaseError):
                cases = _observed_among(cases, self.sites.cases_of(section_key(feature)))
            if isinstance(cases, CaseError):
                rows.append(Row(feature, slip_name(feature)))
                rows[-1].fail(cases)
                continue
            for case in cases:
                rows.append(row := self.row(feature, slip_name(feature), case))
                with row.attempt():
                    site, state = self.resolved(row, feature)
                    mass = place_slip(state.section, self.profile(site, feature))
                    row.messages += mass.warnings
                    placed.append(PlacedSlip(row, feature, site, state, mass))
        return rows, placed

    def row(self, feature: QgsFeature, name: str, case: Case | None) -> Row:
        if case is None:
            return Row(feature, name)
        values = {"case_id": self._case_ids[case.id]}
        return Row(feature, f"{name}: {case.label}", values, case=case)

    def rows_of_section(self, feature: QgsFeature) -> list[Row]:
        """One for each of its cases."""
        cases: Sequence[Case | None] = []
        with suppress(CaseError):  # which is met again when the section is read
            cases = self.sites.cases_of(section_key(feature))
        return [self.row(feature, section_name(feature), case) for case in cases or [None]]

    def resolved(self, row: Row, feature: QgsFeature) -> tuple[Site, State]:
        """The section of a feature, in the row's case. Raises `CaseError` if it has a fault."""
        site = self.sites.site(section_key(feature))
        row.messages += [*self.editor_file.warnings(site, feature), *site.warnings]
        row.messages += cautions_of(feature)
        state = self.study(site, feature).state(row.case.id if row.case else None)
        row.messages += state.warnings
        return site, state

    def profile(self, site: Site, slip: QgsFeature) -> Profile:
        return site.profile(transformed(slip.geometry(), self._to_sections))

    def typed_numbers(self, feature: QgsFeature) -> tuple[float, float | None]:
        """kh and the planned factor, for the cases that have none of their own."""
        return needed(self._typed["kh"](feature), "KH"), self._typed["planned_fs"](feature)

    def kh(self, posed: Posed) -> float:
        """The case's own, or else the parameter's."""
        own = posed.state.kh
        kh = needed(self._typed["kh"](posed.feature) if own is None else own, "KH")
        posed.row.values["kh"] = kh
        return kh

    def planned_factor(self, posed: Posed) -> float | None:
        own = posed.state.planned_factor
        planned = self._typed["planned_fs"](posed.feature) if own is None else own
        posed.row.values["planned_fs"] = planned
        return planned

    def columns(self, own: Columns) -> Columns:
        """With cases, a result has its case_id, and the kh and Fp that it had there."""
        numbers = dict.fromkeys(self._typed if self._case_columns else (), float)
        return {**self._case_columns, **numbers, **own}

    def sticks(self, site: Site) -> list[Stick]:
        """The boreholes to draw on a section."""
        offset = self.run.value("MAX_OFFSET")
        return project_boreholes(self._boreholes, site.alignment, site.ground, offset)

    def reported(
        self, row: Row, site: Site, result: Result, planned_factor: float | None = None
    ) -> Reported[Result]:
        spread = (
            Spread(*map(row.values.__getitem__, Spread._fields)) if "chance" in row.values else None
        )
        return Reported(
            row.name,
            result,
            row.outcome[2],
            partial(self.sticks, site),
            planned_factor,
            site.key,
            row.case,
            spread,
        )

    def sections(self, rows: list[Row]) -> Iterator[tuple[Posed, Progress]]:
        """For a search: each section in each case, and progress within it.

        Every one adds a row to `rows`, with no geometry yet; one with a fault is not given.
        """
        own = [row for feature in self.sites.features for row in self.rows_of_section(feature)]
        rows += own
        for done, row in enumerate(self.run.each(own)):
            row.geometry, posed = QgsGeometry(), None
            with row.attempt():
                posed = Posed(row, row.feature, *self.resolved(row, row.feature))
            if posed is not None:
                share = 0.9 / len(own)
                yield posed, part_of(self.run.progress, share * done, share * (done + 1))

    def slip_ids(self) -> tuple[Columns, Callable[[Posed], dict[str, Any]]]:
        """The columns that name a slip and its case in a table of details, and their values.

        Slips with no slip_id are told apart by their feature id.
        """
        named = has_field(self.source, "slip_id")
        columns = {
            "section_id": id_column(self.source),
            "slip_id": id_column(self.source, "slip_id") if named else int,
            **self._case_columns,
        }
        return columns, lambda posed: {
            "section_id": attribute(posed.feature, "section_id"),
            "slip_id": attribute(posed.feature, "slip_id") if named else posed.feature.id(),
            "case_id": posed.row.values.get("case_id"),
        }


def _observed_among(
    own: Sequence[Case | None], cases: Sequence[Case]
) -> Sequence[Case | None] | CaseError:
    seen = observed_case(cases)
    found = [case for case in own if case is None or (seen and case.id == seen.id)]
    text = tr("This slip is not in the observed case, “{name}”. Empty its case_id to use it.")
    return found or CaseError("not_observed", text.format(name=seen and seen.label))


class ChosenStrength(NamedTuple):
    """None leaves a value to the strata. `origin` is the value of the `strength` field."""

    cohesion: float | None
    phi: float | None
    origin: str


class StrengthInputs:
    """`COHESION` and `PHI`: each is the typed value, else the slip's own, else the stratum's."""

    def __init__(self, inputs: SectionInputs, *, required: bool = True) -> None:
        run, source = inputs.run, inputs.source
        self._typed = {
            "c": quantity(run, "COHESION", "c", source),
            "phi": quantity(run, "PHI", "phi", source),
        }
        self._from_slips = source is not inputs.sites.source
        layers = [run.source("STRATA"), source if self._from_slips else None]
        for name, field in (("COHESION", "c"), ("PHI", "phi")):
            stored = any(layer is not None and has_field(layer, field) for layer in layers)
            stored |= layers[0] is not None and has_field(layers[0], "power_a")
            if required and not (stored or run.is_given(name)):
                raise InputError(
                    tr(
                        "The strength is missing: {name} has no default. Type it, or add a field "
                        "{field} to the slips or the strata."
                    ).format(name=name, field=field)
                )

    def of(self, feature: QgsFeature) -> ChosenStrength:
        values, origins = [], []
        for field, typed in self._typed.items():
            value, origin = typed(feature), "parameter"
            if value is None and self._from_slips:
                value, origin = number(feature, field), "slip"
            check_quantity(field, value)
            values.append(value)
            origins.append("strata" if value is None else origin)
        return ChosenStrength(values[0], values[1], "+".join(dict.fromkeys(origins)))

    def range_of(self, feature: QgsFeature) -> StrengthRange | None:
        """A typed strength has none."""
        return range_of(feature) if self.of(feature).origin == "slip" else None

    def warnings(self, feature: QgsFeature, solver: Solver) -> list[str]:
        """Back-analysed strengths give F0 only by the method that found them."""
        fitted = attribute(feature, "fit_method")
        if not fitted or not self._from_slips:
            return []
        if "parameter" in self.of(feature).origin:
            return [tr("A typed strength is used in place of the slip's back-analysed c or φ.")]
        return solver.warnings_for_fit(fitted)


def quantity(run: Run, name: str, kind: str, source: Any) -> PerFeature:
    """`Run.per_feature`, but a typed value that `check_quantity` refuses stops the run at once."""
    if not run.is_data_defined(name):
        check_quantity(kind, run.number(name))
    return run.per_feature(name, source)


def sites_of(run: Run) -> Sites:
    """The sections with their other lines; stray lines are warned of."""
    joined = {table: run.source(table.upper()) for table in JOINED}
    sites = Sites(run.source("SECTIONS"), run.context.transformContext(), **joined)
    for warning in sites.check_joins():
        run.warn(warning)
    return sites


def solver_of(run: Run) -> Solver:
    method, options = Method(run.choice("METHOD")), map(run.switch, ("BY_MOMENTS", "NO_TENSION"))
    by_moments, no_tension = options
    if (by_moments or no_tension) and not method.is_fellenius:
        run.warn(
            tr("The options for Fellenius's methods do not apply to {method}.").format(
                method=method.label
            )
        )
    return Solver(method, SideFunction(run.choice("SIDE_FUNCTION")), by_moments, no_tension)


def boreholes_of(run: Run, crs: Any) -> list[Borehole]:
    """The values of `parameters.borehole_fields`, in a CRS."""
    source = run.source("BOREHOLES")
    if source is None:
        return []
    fields = BoreholeFields(
        run.text("NAME_FIELD") or ("name" if has_field(source, "name") else ""),
        run.text("COLLAR_FIELD"),
        run.text("WATER_FIELD"),
        run.text("SLIP_FIELD"),
        run.choice("LEVELS") == 1,
    )
    transform = QgsCoordinateTransform(layer_crs(source), crs, run.context.transformContext())
    return read_boreholes(source, fields, transform)


def section_name(feature: QgsFeature) -> str:
    return tr("Section {id}").format(id=section_key(feature) or "NULL")


def slip_name(feature: QgsFeature) -> str:
    section = section_key(feature) or "NULL"
    return tr("Section {id}, slip {slip}").format(id=section, slip=slip_key(feature))
