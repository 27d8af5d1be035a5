"""Read a section's strata, water, loads and works from their features."""

from __future__ import annotations

import math
import unicodedata
from collections import defaultdict
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsFeature, QgsGeometry

from ...engine.errors import CaseError, blaming
from ...engine.section import (
    DEFAULT_GAMMA,
    LineLoad,
    PowerCurve,
    Profile,
    Stratum,
    StripLoad,
    Support,
    WaterLine,
    check_choice,
)
from ...engine.study import Benches, Case, Drain, Earthwork, Feature
from ...engine.text import tr
from .attributes import attribute, features, key_of, needed, number, section_key
from .geometry import point_vertex, transformed
from .site import Site

# The words of the fields that hold a choice, beside the choices themselves.
_JAPANESE = {
    "table": ("地下水位", "自由水面", "不圧"),
    "confined": ("被圧", "被圧水頭", "被圧地下水"),
    "anchor": ("アンカー", "アンカー工", "グラウンドアンカー"),
    "nail": ("鉄筋挿入", "鉄筋挿入工", "ロックボルト"),
    "sheet": ("ジオテキスタイル", "ジオグリッド"),
    "pile": ("杭", "杭工", "鋼管杭"),
    "pull": ("引き止め", "引止め"),
    "clamp": ("締め付け", "締付け"),
    "cut": ("切土", "排土", "排土工"),
    "fill": ("盛土", "押え盛土", "押え盛土工"),
    "both": ("両方",),
    "active": ("能動",),
    "passive": ("受動",),
}
_WORDS = {word: choice for choice, words in _JAPANESE.items() for word in words}
_NEAR_GROUND = 0.5  # m
_BENT = 0.1  # m


class Grouped:
    """A layer's features by section_id."""

    def __init__(self, source: Any, transform: QgsCoordinateTransform | None) -> None:
        self.name, self._transform = source.sourceName(), transform
        self.features = list(features(source))
        self.by_key: dict[str | None, list[QgsFeature]] = defaultdict(list)
        for feature in self.features:
            self.by_key[section_key(feature)].append(feature)

    def geometry(self, feature: QgsFeature) -> QgsGeometry:
        return transformed(feature.geometry(), self._transform)


def choice_of(feature: QgsFeature, name: str, default: str = "") -> str:
    text = unicodedata.normalize("NFKC", key_of(attribute(feature, name)) or default).lower()
    return _WORDS.get(text, text)


def name_of(feature: QgsFeature) -> str:
    return key_of(attribute(feature, "name")) or f"#{feature.id()}"


def read_strata(site: Site, layer: Grouped) -> None:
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
        site.strata.append(_stratum(line, top if site.strata else None))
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


def _stratum(line: QgsFeature, top: Profile | None) -> Stratum:
    is_rock, power = bool(number(line, "bedrock")), None
    a, b, d = (number(line, f"power_{term}") for term in "abd")
    # Spreadsheets and Shapefiles often hold 0 for what is not given.
    if a or b or d:
        power = PowerCurve(needed(a, "power_a"), needed(b, "power_b"), d or 0.0)
    gamma = number(line, "gamma")
    return Stratum(
        gamma=(gamma or DEFAULT_GAMMA) if is_rock else needed(gamma, "gamma"),
        cohesion=number(line, "c"),
        phi=number(line, "phi"),
        top=top,
        gamma_sat=number(line, "gamma_sat"),
        name=str(attribute(line, "name") or ""),
        ru=number(line, "ru"),
        c_rate=number(line, "c_rate") or 0.0,
        c_datum=number(line, "c_datum"),
        power=power,
        bedrock=is_rock,
    )


def read_case(row: QgsFeature) -> Case:
    name = key_of(attribute(row, "case_id"))
    if name is None:
        text = tr("Row {row} has no case_id. Give it one.")
        raise CaseError("missing_value", text.format(row=name_of(row)))
    with blaming(tr("Case {name}").format(name=name)):
        numbers = [number(row, f) for f in ("kh", "planned_fs", "f0", "f0_sd", "f_least")]
    kh, planned, f0, f0_sd, f_least = numbers
    base, label = key_of(attribute(row, "base")), key_of(attribute(row, "name")) or ""
    return Case(name, base, (), label, kh, planned, f0, f0_sd, f_least)


def read_water(site: Site, line: QgsFeature, geometry: QgsGeometry) -> WaterLine:
    """After the strata: a line may act in one of them alone."""
    kind, order = choice_of(line, "kind", "table"), number(line, "stratum")
    check_choice("kind", kind, ("table", "confined"))
    orders = [number(stratum, "order") for stratum in site.strata_features]
    if order is not None and order not in orders:
        raise CaseError(
            "unknown_stratum",
            tr(
                "A water line acts in stratum {order:g}, and section {id} has none of that "
                "order. Correct the field stratum, or give the strata."
            ).format(order=order, id=site.key),
        )
    within = None if order is None else orders.index(order) + 1
    return WaterLine(site.profile(geometry), kind == "confined", within)


def read_load(site: Site, line: QgsFeature, geometry: QgsGeometry) -> StripLoad:
    chainage, _ = site.along(geometry)
    first, last = needed(number(line, "q"), "q"), number(line, "q_end")
    if last is not None and chainage[0] > chainage[-1]:
        first, last = last, first
    return StripLoad(float(chainage.min()), float(chainage.max()), first, last)


def read_force(site: Site, point: QgsFeature, geometry: QgsGeometry) -> LineLoad:
    x, y, z = point_vertex(geometry)
    chainage = float(site.chainage_of(np.array([x]), np.array([y]))[0])
    if math.isfinite(z):
        # On a vertical face only the elevation tells places apart.
        foot = site.ground.nearest(chainage, z)
        if abs(foot[0] - chainage) < 0.01 and abs(foot[1] - z) < _NEAR_GROUND:
            chainage = foot[0]
    return LineLoad(chainage, needed(number(point, "p"), "p"), number(point, "tilt") or 0.0)


def read_earthwork(site: Site, line: QgsFeature, geometry: QgsGeometry) -> Earthwork:
    with blaming(tr("Earthworks {name}").format(name=name_of(line))):
        gamma, cohesion, phi = (number(line, field) for field in ("gamma", "c", "phi"))
        kind = choice_of(line, "kind", "both")
        ratio, height, width = (number(line, field) for field in ("ratio", "bench_h", "bench_w"))
        benches = Benches(ratio, height or None, width) if ratio else None
        return Earthwork(site.profile(geometry), gamma, cohesion, phi, kind, name_of(line), benches)


def read_drain(site: Site, line: QgsFeature, geometry: QgsGeometry) -> Drain:
    with blaming(tr("Drain {name}").format(name=name_of(line))):
        chainage, _ = site.along(geometry)
        drawdown, taper = number(line, "drawdown"), number(line, "taper") or 0.0
        return Drain(float(chainage.min()), float(chainage.max()), drawdown, taper, name_of(line))


def read_support(site: Site, line: QgsFeature, geometry: QgsGeometry) -> Support:
    with blaming(tr("Support {name}").format(name=name_of(line))):
        return _support(site, line, geometry, name_of(line))


def _support(site: Site, line: QgsFeature, geometry: QgsGeometry, name: str) -> Support:
    kind = choice_of(line, "kind")
    spacing = number(line, "spacing")
    if spacing is None and kind != "sheet":
        raise CaseError(
            "missing_value",
            tr("It has no spacing. Enter the distance between its elements, in metres."),
        )
    x, z = site.along(geometry)
    head, tail = (float(x[0]), float(z[0])), (float(x[-1]), float(z[-1]))
    aside = (x - head[0]) * (tail[1] - head[1]) - (z - head[1]) * (tail[0] - head[0])
    if np.abs(aside).max() > _BENT * math.dist(head, tail):
        raise CaseError("bad_geometry", tr("It is not straight. Draw it from head to tail."))
    if min(x) > site.ground.end or max(x) < site.ground.start:
        text = tr("It lies beyond the end of section {id}. Check its section_id and its place.")
        raise CaseError("off_section", text.format(id=site.key))
    head_cover, tail_cover = (_cover(site.ground, end) for end in (head, tail))
    if head_cover > _NEAR_GROUND > tail_cover and head[1] < tail[1]:
        head, tail = tail, head
        text = tr("Support {name} was drawn from its buried end, and is taken the other way.")
        site.warnings.append(text.format(name=name))
    given = ("capacity", "bond", "bond_len", "plate", "bond_phi", "diameter")
    capacity, bond, bond_length, plate, bond_phi, diameter = (number(line, f) for f in given)
    return Support(
        kind,
        head,
        tail,
        1.0 if spacing is None else spacing,
        capacity,
        bond,
        bond_length,
        plate,
        bond_phi,
        diameter,
        action=choice_of(line, "action", "passive"),
        effect=choice_of(line, "effect", "both"),
        name=name,
    )


def _cover(ground: Profile, point: tuple[float, float]) -> float:
    """How far a point is inside the ground."""
    return math.dist(point, ground.nearest(*point)) * bool(point[1] < ground.elevation(point[0]))


class LineLayer(NamedTuple):
    read: Callable[[Site, QgsFeature, QgsGeometry], Feature]
    has_z: bool
    fields: tuple[str, ...] = ()  # that it must have


# By table of the editor's file; in upper case, each is a parameter of the toolbox.
LINE_LAYERS = {
    "water": LineLayer(read_water, True),
    "loads": LineLayer(read_load, False, ("q",)),
    "forces": LineLayer(read_force, False, ("p",)),
    "supports": LineLayer(read_support, True, ("kind",)),
    "earthworks": LineLayer(read_earthwork, True),
    "drains": LineLayer(read_drain, False),
}
