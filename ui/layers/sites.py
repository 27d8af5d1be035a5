"""Read the section, water, strata and load layers into the engine's sections."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsFeature, QgsGeometry

from ...engine.arrays import Floats
from ...engine.errors import CaseError, InputError
from ...engine.section import GAMMA_WATER, Profile, Section, Stratum, StripLoad, TensionCrack
from ...engine.terrain import Alignment
from ...engine.text import tr
from .attributes import attribute, features, needed, number, require_fields, section_key
from .geometry import crs_text, layer_crs, line_vertices, require_z, transformed

# A line belongs to its section while it strays no further than the greater of these.
_STRAY = 1.0  # m
_STRAY_SHARE = 0.01  # of the section's length
_NO_CRACK = TensionCrack()


@dataclass
class Site:
    """One section as its layers give it, in chainage as drawn."""

    key: str
    feature: QgsFeature
    alignment: Alignment
    ground: Profile
    water: Profile | None = None
    strata: list[Stratum] = field(default_factory=list)
    strata_features: list[QgsFeature] = field(default_factory=list)  # in the order of `strata`
    loads: list[StripLoad] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def section(
        self,
        gamma: float | None,
        gamma_water: float = GAMMA_WATER,
        ru: float = 0.0,
        crack: TensionCrack = _NO_CRACK,
    ) -> Section:
        """`gamma` serves where there are no strata."""
        strata = self.strata or [Stratum(needed(gamma, "gamma"))]
        return Section(self.ground, strata, self.water, self.loads, gamma_water, ru, crack)

    def along(self, geometry: QgsGeometry) -> tuple[Floats, Floats]:
        """Chainage and elevation of the vertices of a line in the sections' CRS."""
        x, y, z = line_vertices(geometry)
        chainage, offset = self.alignment.locate(x, y)
        stray = float(np.abs(offset).max())
        if not stray <= max(_STRAY, _STRAY_SHARE * self.alignment.length):
            raise CaseError(
                "off_section",
                tr(
                    "The line is up to {offset:.1f} m from the line of section {section}. Check "
                    "its section_id and its CRS, or draw it along that section."
                ).format(offset=stray, section=self.key),
            )
        return chainage, z

    def profile(self, geometry: QgsGeometry) -> Profile:
        return Profile(*self.along(geometry))


class Sites:
    """The sections of a layer, each joined to its water, strata and loads when it is asked for.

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
    ) -> None:
        self.source, self._context = sections, transform_context
        self.crs = layer_crs(sections)
        self._crs_text = crs_text(self.crs)
        require_z(sections)
        self._sections = _Grouped(sections, None)
        for lines in (water, strata):
            if lines is not None:
                require_z(lines)
        if strata is not None:
            require_fields(strata, "order", "gamma")
        if loads is not None:
            require_fields(loads, "q")
        self._water, self._strata, self._loads = (
            None if source is None else _Grouped(source, self.transform_from(source))
            for source in (water, strata, loads)
        )
        self._last: Site | None = None

    @property
    def features(self) -> list[QgsFeature]:
        return self._sections.features

    def transform_from(self, source: Any) -> QgsCoordinateTransform:
        return QgsCoordinateTransform(layer_crs(source), self.crs, self._context)

    def check_joins(self) -> list[str]:
        """Warnings of lines that belong to no section; `InputError` if a whole layer is astray."""
        warnings = []
        for layer in (self._water, self._strata, self._loads):
            if layer is None:
                continue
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
        for layer, read in (
            (self._water, _read_water),
            (self._strata, _read_strata),
            (self._loads, _read_loads),
        ):
            if layer is not None:
                with _blaming(layer.name):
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
        with _blaming(self._sections.name):
            x, y, z = line_vertices(feature.geometry())
            alignment = Alignment(x, y, self._crs_text)
            return Site(key, feature, alignment, Profile(alignment.chainage, z))


class _Grouped:
    """A layer's features by section_id."""

    def __init__(self, source: Any, transform: QgsCoordinateTransform | None) -> None:
        require_fields(source, "section_id")
        self.name, self._transform = source.sourceName(), transform
        self.features = list(features(source))
        self.by_key: dict[str | None, list[QgsFeature]] = defaultdict(list)
        for feature in self.features:
            self.by_key[section_key(feature)].append(feature)

    def geometry(self, feature: QgsFeature) -> QgsGeometry:
        return transformed(feature.geometry(), self._transform)


@contextmanager
def _blaming(layer: str) -> Iterator[None]:
    """Name the layer in which a fault lies."""
    try:
        yield
    except CaseError as error:
        message = tr("In the layer “{layer}”: {reason}").format(layer=layer, reason=error.message)
        raise CaseError(error.status, message) from None


def _read_water(site: Site, layer: _Grouped) -> None:
    lines = layer.by_key.get(site.key, [])
    if len(lines) > 1:
        raise CaseError(
            "duplicate_water",
            tr("Section {id} has {count} water lines. Keep one, or select the one to use.").format(
                id=site.key, count=len(lines)
            ),
        )
    if lines:
        site.water = site.profile(layer.geometry(lines[0]))
    elif layer.features:
        site.warnings.append(tr("The water layer has no line for this section."))


def _read_strata(site: Site, layer: _Grouped) -> None:
    lines = layer.by_key.get(site.key, [])
    by_order = {needed(number(line, "order"), "order"): line for line in lines}
    if len(by_order) < len(lines):
        raise CaseError(
            "duplicate_order",
            tr("Two strata of section {id} have the same order. Number them from the top.").format(
                id=site.key
            ),
        )
    for order in sorted(by_order):
        line = by_order[order]
        top = site.profile(layer.geometry(line)) if site.strata or line.hasGeometry() else None
        if not site.strata and top is not None:
            _check_first_stratum(site, top)
        site.strata.append(
            Stratum(
                gamma=needed(number(line, "gamma"), "gamma"),
                cohesion=number(line, "c"),
                phi=number(line, "phi"),
                top=top if site.strata else None,
                gamma_sat=number(line, "gamma_sat"),
                name=str(attribute(line, "name") or ""),
            )
        )
        site.strata_features.append(line)
    if layer.features and not lines:
        site.warnings.append(
            tr("The strata layer has nothing for this section, so the typed unit weight is used.")
        )


def _check_first_stratum(site: Site, top: Profile) -> None:
    x = np.linspace(max(top.start, site.ground.start), min(top.end, site.ground.end), 50)
    cover = float(np.mean(site.ground.elevation(x) - top.elevation(x)))
    if cover > 0.5:
        site.warnings.append(
            tr(
                "The first stratum's top is {depth:.1f} m below the ground on average. It is taken "
                "to reach the ground: add a stratum above it if the cover differs."
            ).format(depth=cover)
        )


def _read_loads(site: Site, layer: _Grouped) -> None:
    for line in layer.by_key.get(site.key, []):
        chainage, _ = site.along(layer.geometry(line))
        pressure = needed(number(line, "q"), "q")
        site.loads.append(StripLoad(float(chainage.min()), float(chainage.max()), pressure))
