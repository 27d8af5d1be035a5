"""Join the layers of a run into sections."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsFeature

from ...engine.errors import CaseError, InputError
from ...engine.section import Profile
from ...engine.terrain import Alignment
from ...engine.text import tr
from .attributes import attribute, require_fields
from .geometry import crs_text, layer_crs, line_vertices, require_z
from .site import Site
from .site_lines import (
    Grouped,
    blaming,
    read_forces,
    read_loads,
    read_strata,
    read_supports,
    read_water,
)


class Sites:
    """The sections of a layer, each joined to its other lines when it is asked for.

    Takes layers or Processing sources. Raises `InputError` for a layer that cannot serve.
    """

    def __init__(
        self,
        sections: Any,
        transform_context: QgsCoordinateTransformContext,
        *,
        water: Any = None,
        strata: Any = None,
        loads: Any = None,
        forces: Any = None,
        supports: Any = None,
    ) -> None:
        self.source, self._context = sections, transform_context
        self.crs = layer_crs(sections)
        self._crs_text = crs_text(self.crs)
        require_z(sections)
        self._sections = Grouped(sections, None)
        self._layers = []
        for source, read, has_z, fields in (
            (strata, read_strata, True, ("order", "gamma")),
            (water, read_water, True, ()),
            (loads, read_loads, False, ("q",)),
            (forces, read_forces, False, ("p",)),
            (supports, read_supports, True, ("kind",)),
        ):
            if source is not None:
                if has_z:
                    require_z(source)
                require_fields(source, *fields)
                self._layers.append((Grouped(source, self.transform_from(source)), read))
        self._last: Site | None = None

    @property
    def features(self) -> list[QgsFeature]:
        return self._sections.features

    def transform_from(self, source: Any) -> QgsCoordinateTransform:
        return QgsCoordinateTransform(layer_crs(source), self.crs, self._context)

    def check_joins(self) -> list[str]:
        """Warnings of lines that belong to no section; `InputError` if a whole layer is astray."""
        warnings = []
        for layer, _ in self._layers:
            astray = [
                key for key in layer.by_key if key is None or key not in self._sections.by_key
            ]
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
        for layer, read in self._layers:
            with blaming(_in_layer(layer)):
                read(site, layer)
        self._last = site
        return site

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


def _in_layer(layer: Grouped) -> str:
    return tr("In the layer “{layer}”").format(layer=layer.name)
