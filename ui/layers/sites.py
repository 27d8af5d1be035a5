"""Join the layers of a run into sections."""

from __future__ import annotations

from collections import Counter
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsFeature

from ...engine.errors import CaseError, InputError, blaming
from ...engine.section import Profile, WaterLine
from ...engine.study import Case, check_ids, unknown_case
from ...engine.terrain import Alignment
from ...engine.text import tr
from .attributes import attribute, key_of, require_fields, section_key
from .geometry import crs_text, layer_crs, line_vertices, require_z
from .site import Item, Site
from .site_lines import LINE_LAYERS, Grouped, name_of, read_case, read_strata

# What joins a section, in the order in which it is read.
JOINED = ("cases", "strata", *LINE_LAYERS)
# These were read whatever other fields they had, before there were cases.
_OLDER = ("water", "loads")


class Sites:
    """The sections of a layer, each joined to its other lines when it is asked for.

    Takes layers or Processing sources, by the names of `JOINED`. Raises `InputError` for a layer
    that cannot serve.
    """

    def __init__(
        self, sections: Any, transform_context: QgsCoordinateTransformContext, **joined: Any
    ) -> None:
        self.source, self._context = sections, transform_context
        self.crs = layer_crs(sections)
        self._crs_text = crs_text(self.crs)
        require_z(sections)
        require_fields(sections, "section_id")
        self._sections = Grouped(sections, None)
        self._layers: dict[str, Grouped] = {}
        for table in JOINED:
            if (source := joined.get(table)) is None:
                continue
            if table == "cases":
                require_fields(source, "case_id")
                self._layers[table] = Grouped(source, None)
                continue
            has_z, fields = (
                (True, ("order", "gamma")) if table == "strata" else LINE_LAYERS[table][1:]
            )
            if has_z:
                require_z(source)
            require_fields(source, *fields, "section_id")
            self._layers[table] = Grouped(source, self.transform_from(source))
        self._last: Site | None = None

    @property
    def features(self) -> list[QgsFeature]:
        return self._sections.features

    def transform_from(self, source: Any) -> QgsCoordinateTransform:
        return QgsCoordinateTransform(layer_crs(source), self.crs, self._context)

    def transform_to(self, source: Any) -> QgsCoordinateTransform:
        return QgsCoordinateTransform(self.crs, layer_crs(source), self._context)

    def check_joins(self) -> list[str]:
        """Warnings of lines that belong to no section; `InputError` if a whole layer is astray."""
        warnings = []
        for table, layer in self._layers.items():
            astray = [
                key for key in layer.by_key if key is None or key not in self._sections.by_key
            ]
            astray = [key for key in astray if key is not None or table != "cases"]
            if not astray:
                continue
            ids = ", ".join(key or "NULL" for key in astray[:10])
            message = tr(
                "In the layer “{layer}”, section_id {ids} matches no section. Correct the ids, "
                "or leave those lines out."
            ).format(layer=layer.name, ids=ids)
            if len(astray) == len(layer.by_key):
                raise InputError(message)
            warnings.append(
                tr(
                    "In the layer “{layer}”, section_id {ids} matches no section of this run,"
                    " so those lines are not used."
                ).format(layer=layer.name, ids=ids)
            )
        return warnings

    def site(self, key: str | None) -> Site:
        """Raises `CaseError` if there is no such section, or one of its lines is faulty."""
        if self._last is not None and self._last.key == key:
            return self._last
        site = self._ground(key)
        site.cases = self.cases_of(key)
        for table, layer in self._layers.items():
            with blaming(_in_layer(layer)):
                if table == "strata":
                    read_strata(site, layer)
                elif table != "cases":
                    self._read_items(site, table, layer)
        site.warnings += site.cautions
        self._last = site
        return site

    def cases_of(self, key: str | None) -> list[Case]:
        """A row with no section_id is a case of every section that has none of its case_id."""
        if "cases" not in self._layers:
            return []
        layer = self._layers["cases"]
        with blaming(_in_layer(layer)):
            rows = [(section_key(row), row) for row in layer.features]
            read = [(owner, read_case(row)) for owner, row in rows if owner in (None, key)]
            own = {case.id for owner, case in read if owner is not None}
            cases = [case for owner, case in read if owner is not None or case.id not in own]
            check_ids(cases)
        return cases

    def _read_items(self, site: Site, table: str, layer: Grouped) -> None:
        lines = layer.by_key.get(site.key, [])
        for line in lines:
            case = key_of(attribute(line, "case_id"))
            if case is not None and table in _OLDER and "cases" not in self._layers:
                text = tr("No cases are given, so “{layer}” is used whatever its case_id says.")
                site.warnings.append(text.format(layer=layer.name))
                case = None
            if case is not None and all(each.id != case for each in site.cases):
                with blaming(tr("Row {row}").format(row=name_of(line))):
                    raise unknown_case(case, site.cases)
            try:
                value = LINE_LAYERS[table].read(site, line, layer.geometry(line))
            except CaseError as error:
                if case is None:
                    raise
                value = CaseError(error.status, f"{_in_layer(layer)}: {error.message}")
            site.items.append(Item(table, line, case, value))
        if table == "water":
            _check_water(site)
            if layer.features and not lines:
                site.warnings.append(tr("The water layer has no line for this section."))

    def _ground(self, key: str | None) -> Site:
        found = self._sections.by_key.get(key, [])
        if key is None or not found:
            raise CaseError(
                "no_section",
                tr("section_id {id} matches no section in “{layer}”. Correct the id.").format(
                    id=key or "NULL", layer=self._sections.name
                ),
            )
        if len(found) > 1:
            raise CaseError(
                "duplicate_section",
                tr("{count} sections have section_id {id}. Give each its own.").format(
                    count=len(found), id=key
                ),
            )
        feature = found[0]
        if not feature.hasGeometry() and attribute(feature, "message"):
            raise CaseError(
                "no_ground",
                tr("Section {id} was not built: {reason}").format(
                    id=key, reason=attribute(feature, "message")
                ),
            )
        with blaming(_in_layer(self._sections)):
            x, y, z = line_vertices(feature.geometry())
            alignment = Alignment(x, y, self._crs_text)
            return Site(key, feature, alignment, Profile(alignment.chainage, z))


def _check_water(site: Site) -> None:
    lines = ((item.case, item.value) for item in site.items)
    places = Counter((case, *line[1:]) for case, line in lines if isinstance(line, WaterLine))
    if (count := max(places.values(), default=0)) > 1:
        raise CaseError(
            "duplicate_water",
            tr(
                "Section {id} has {count} water lines of one kind and stratum. Keep one, or give "
                "each its case."
            ).format(id=site.key, count=count),
        )


def _in_layer(layer: Grouped) -> str:
    return tr("In the layer “{layer}”").format(layer=layer.name)
