"""Read the shared parameters into sections, sliding masses and strengths."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple, TypeVar

from qgis.core import QgsFeature, QgsGeometry

from ....engine.errors import InputError
from ....engine.methods import Method, SideFunction, Solver
from ....engine.progress import Progress, part_of
from ....engine.report import Reported
from ....engine.section import (
    DEFAULT_GAMMA,
    Section,
    SlidingMass,
    TensionCrack,
    check_quantity,
    place_slip,
)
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
from ...layers.geometry import require_z, transformed
from ...layers.site import Site
from ...layers.sites import Sites
from ..base.outputs import Columns, Row, id_column
from ..base.run import PerFeature, Run

Result = TypeVar("Result")


@dataclass
class SlipCase:
    """A slip that was placed in its section, and the row that takes its results."""

    row: Row
    feature: QgsFeature
    site: Site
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

    def section(self, site: Site, feature: QgsFeature) -> Section:
        """The site with the numbers that apply to a feature of `source`."""
        ru, depth, water = (needed(read(feature), name) for name, read in self._others.items())
        return site.section(self._gamma(feature), self._gamma_water, ru, TensionCrack(depth, water))


class SectionInputs:
    """The values of `section_parameters.section_inputs`.

    `source` is the layer whose features are the cases, named by `per`.
    """

    def __init__(self, run: Run, per: str = "SLIPS") -> None:
        self.run = run
        self.sites = sites_of(run)
        self.source = run.source(per)
        require_fields(self.source, "section_id")
        require_z(self.source)
        self.slices = run.integer("SLICES")
        self._to_sections = self.sites.transform_from(self.source)
        self.section = SectionNumbers(run, self.source).section
        self._boreholes = boreholes_of(run, self.sites)

    def slips(self, end: float = 0.3) -> tuple[list[Row], list[SlipCase]]:
        """A row for every slip, and a case for each that is placed; progress runs to `end`."""
        rows, cases = [], []
        for feature in self.run.each(list(features(self.source)), 0, end):
            row = Row(feature, slip_name(feature))
            rows.append(row)
            with row.attempt():
                site = self.sites.site(section_key(feature))
                row.messages += site.warnings
                slip = site.profile(transformed(feature.geometry(), self._to_sections))
                mass = place_slip(self.section(site, feature), slip)
                row.messages += mass.warnings
                cases.append(SlipCase(row, feature, site, mass))
        return rows, cases

    def sticks(self, site: Site) -> list[Stick]:
        """The boreholes to draw on a section."""
        offset = self.run.value("MAX_OFFSET")
        return project_boreholes(self._boreholes, site.alignment, site.ground, offset)

    def reported(
        self, row: Row, site: Site, result: Result, planned_factor: float | None = None
    ) -> Reported[Result]:
        return Reported(
            row.name, result, row.outcome[2], partial(self.sticks, site), planned_factor
        )

    def sections(self) -> Iterator[tuple[Row, Progress]]:
        """For a search: a row with no geometry yet for each section, and progress within it."""
        count = len(self.sites.features)
        for done, feature in enumerate(self.run.each(self.sites.features)):
            row = Row(feature, section_name(feature), geometry=QgsGeometry())
            yield row, part_of(self.run.progress, 0.9 * done / count, 0.9 * (done + 1) / count)

    def slip_ids(self) -> tuple[Columns, Callable[[QgsFeature], dict[str, Any]]]:
        """The columns that name a slip in a table of its details, and their values for a feature.

        Slips with no slip_id are told apart by their feature id.
        """
        named = has_field(self.source, "slip_id")
        columns = {
            "section_id": id_column(self.source),
            "slip_id": id_column(self.source, "slip_id") if named else int,
        }
        return columns, lambda feature: {
            "section_id": attribute(feature, "section_id"),
            "slip_id": attribute(feature, "slip_id") if named else feature.id(),
        }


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
                        "The strength is missing: “{label}” ({name}) has no default. Type it, or "
                        "add a field {field} to the slips or the strata."
                    ).format(
                        label=run.algorithm.parameterDefinition(name).description(),
                        name=name,
                        field=field,
                    )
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
    sites = Sites(
        run.source("SECTIONS"),
        run.context.transformContext(),
        water=run.source("WATER"),
        strata=run.source("STRATA"),
        loads=run.source("LOADS"),
        forces=run.source("FORCES"),
        supports=run.source("SUPPORTS"),
    )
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


def boreholes_of(run: Run, sites: Sites) -> list[Borehole]:
    """The values of `section_parameters.boreholes`, in the sections' CRS."""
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
    return read_boreholes(source, fields, sites.transform_from(source))


def section_name(feature: QgsFeature) -> str:
    return tr("Section {id}").format(id=section_key(feature) or "NULL")


def slip_key(feature: QgsFeature) -> str:
    return key_of(attribute(feature, "slip_id")) or f"#{feature.id()}"


def slip_name(feature: QgsFeature) -> str:
    section = section_key(feature) or "NULL"
    return tr("Section {id}, slip {slip}").format(id=section, slip=slip_key(feature))
