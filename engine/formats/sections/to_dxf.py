"""Sections and their results as a CAD drawing, in chainage and elevation at true scale."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...arrays import round_step
from ...errors import present
from ...section import (
    ActingSupport,
    Profile,
    Section,
    Stratum,
    StripLoad,
    WaterLine,
    fit_circle,
    former_water,
    support_names,
)
from ...study import Drain, Earthwork, State
from ...text import tr
from .dxf_labels import AXES_LAYER, DATUM_LAYER, RESULTS_LAYER, label_text, layer_name
from .dxf_writer import DxfWriter

_RED, _GREEN, _CYAN, _BLUE, _MAGENTA, _BLACK, _GREY = 1, 3, 4, 5, 6, 7, 8
_STRATUM_COLOURS = (34, 94, 30, 134, 204, 54)
_TEXT_SHARE = 1 / 90  # of the section's size
_LINE_PITCH = 1.8  # text heights
_LINE_LETTERS = 100


@dataclass
class ExportedSlip:
    """`properties` are read back on import; `results` and `supports` are text alone."""

    profile: Profile
    properties: Mapping[str, float | str | None]
    results: Mapping[str, object] = field(default_factory=dict)
    supports: Sequence[ActingSupport] = ()


@dataclass
class ExportedSection:
    """`start` is added to every chainage. Without `has_strata` the soil is left undescribed."""

    key: str
    section: Section
    has_strata: bool = True
    slips: list[ExportedSlip] = field(default_factory=list)
    start: float = 0.0
    state: State | None = None  # for its earthworks and drains


def sections_dxf(sections: Sequence[ExportedSection], text_height: float | None = None) -> bytes:
    """The first section is at its true coordinates, and the others are set out below it."""
    writer = DxfWriter()
    floor = None
    for number, section in enumerate(sections, start=1):
        sheet = _Sheet(writer, section, number if len(sections) > 1 else None, text_height)
        writer.shift = np.array([section.start, 0.0 if floor is None else floor - sheet.ceiling])
        floor = math.floor(sheet.draw() + writer.shift[1])
    return writer.to_bytes()


class _Sheet:
    def __init__(
        self, writer: DxfWriter, drawn: ExportedSection, number: int | None, height: float | None
    ) -> None:
        self.writer, self.drawn, self.section, self.number = writer, drawn, drawn.section, number
        self.water = _water_as_drawn(self.section)
        lines = [self.section.ground, *filter(None, (s.top for s in self.section.strata))]
        lines += [line.profile for line in self.water] + [slip.profile for slip in drawn.slips]
        lines += filter(None, [self.section.former_ground])
        low, high = min(p.z.min() for p in lines), max(p.z.max() for p in lines)
        low = min([low, *(support.tail[1] for support in self.section.supports)])
        self.left, self.right = min(p.start for p in lines), max(p.end for p in lines)
        size = max(self.right - self.left, high - low)
        self.height = height or float(f"{size * _TEXT_SHARE:.1e}")
        self.step = round_step(size / 12)
        self.bottom = self.step * math.floor(low / self.step - 0.3)
        self.top = self.step * math.ceil(high / self.step + 0.1)
        self.ceiling = math.ceil(self.top + 8 * self.height)
        self.cursor = self.bottom - 6 * self.height

    def draw(self) -> float:
        """Gives the lowest level used."""
        section = self.section
        self._axes()
        for order, stratum in enumerate(section.strata if self.drawn.has_strata else (), start=1):
            top = section.tops[order - 1] if section.fills else stratum.top or section.ground
            self._layer(f"STRATUM_{order}", _STRATUM_COLOURS[(order - 1) % len(_STRATUM_COLOURS)])
            self.writer.polyline(top.x, top.z)
            self._tag(f"({order})", top, 0.05 + 0.04 * (order % 5), section.ground)
            self._caption(f"({order}) " + label_text({"order": order, **_properties(stratum)}))
        self._layer("GROUND", _BLACK)
        self.writer.polyline(section.ground.x, section.ground.z)
        for line in self.water:
            self._water(line)
        strips = [load for load in section.loads if load.end > load.start]
        for number, load in enumerate(strips, start=1):
            self._load(number, load)
        self._line_loads()
        self._supports()
        self._works()
        for number, slip in enumerate(self.drawn.slips, start=1):
            self._slip(number, slip)
        return self.cursor

    def _layer(self, name: str, colour: int, dash: float = 0.0) -> None:
        self.writer.layer(layer_name(name, self.number), colour, dash=dash)

    def _caption(self, text: str, indent: float = 0.0) -> None:
        self.writer.text(text, self.left + indent * self.height, self.cursor, self.height)
        self.cursor -= _LINE_PITCH * self.height

    def _tag(self, text: str, line: Profile, share: float, roof: Profile) -> None:
        x = line.start + share * (line.end - line.start)
        near = x + self.height * np.array([-0.4, 0, 0.4]) * len(text)
        z = np.minimum(line.elevation(near), roof.elevation(near)).min()
        self.writer.text(text, x, float(z) - 1.5 * self.height, self.height, align=1)

    def _axes(self) -> None:
        writer, height, step, start = self.writer, self.height, self.step, self.drawn.start
        self._layer(AXES_LAYER, _GREY)
        writer.polyline([self.left, self.left, self.right], [self.top, self.bottom, self.bottom])
        first = math.ceil((self.left + start) / step - 1e-6)
        for tick in range(first, math.floor((self.right + start) / step + 1e-6) + 1):
            x = tick * step - start
            writer.polyline([x, x], [self.bottom, self.bottom - height / 2])
            writer.text(f"{tick * step:.10g}", x, self.bottom - 2 * height, height, align=1)
        for tick in range(round(self.bottom / step), round(self.top / step) + 1):
            z = tick * step
            writer.polyline([self.left - height / 2, self.left], [z, z])
            writer.text(f"{z:.10g}", self.left - height, z - height / 2, height, align=2)
        middle = (self.left + self.right) / 2
        writer.text(tr("Chainage (m)"), middle, self.bottom - 4 * height, height, align=1)
        writer.text(tr("Elevation (m)"), self.left - 4 * height, self.top + 1.5 * height, height)
        title = tr("Section {id}").format(id=self.drawn.key)
        writer.text(title, middle, self.top + 3 * height, 1.6 * height, align=1)
        self._layer(DATUM_LAYER, _GREY)
        x, z = round(self.left + start + height, 1), round(self.bottom + height / 2, 2)
        datum = label_text({"section_id": self.drawn.key, "chainage": x, "elevation": z})
        writer.text(datum, x - start, z, height / 2)

    def _water(self, line: WaterLine) -> None:
        name, colour = ("CONFINED", _CYAN) if line.is_confined else ("WATER", _BLUE)
        self._layer(f"{name}_{line.stratum}" if line.stratum else name, colour, dash=self.height)
        self.writer.polyline(line.profile.x, line.profile.z)
        if line.stratum:
            self._tag(label_text({"stratum": line.stratum}), line.profile, 0.3, line.profile)

    def _line_loads(self) -> None:
        for load in self.section.forces:
            self._layer("FORCES", _MAGENTA)
            point = np.array([load.chainage, self.section.ground.elevation(load.chainage)])
            angles = np.radians(load.tilt + np.array([20, 0, -20]))
            left, back, right = self.height * np.column_stack([-np.sin(angles), np.cos(angles)])
            self.writer.polyline(*np.transpose([point + 4 * back, point]))
            self.writer.polyline(*np.transpose([point + left, point, point + right]))
            label = label_text({"p": load.force, "tilt": load.tilt or None})
            x, z = point + 4.5 * back
            self.writer.text(label, x, z, self.height, align=1)

    def _supports(self) -> None:
        supports = self.section.supports
        for name, support in zip(support_names(supports), supports):
            self._layer("SUPPORTS", _GREEN)
            self.writer.polyline(*np.transpose([support.head, support.tail]))
            x, z = support.head
            self.writer.text(name, x, z + self.height / 2, 0.7 * self.height, align=1)

    def _works(self) -> None:
        state, writer = self.drawn.state, self.writer
        before = [self.section.former_ground, *(w.profile for w in former_water(self.section))]
        for line in filter(None, before):
            self._layer("WORKS_BEFORE", _GREY, dash=self.height / 2)
            writer.polyline(line.x, line.z)
        for work in state.of(Earthwork) if state else ():
            ground = present(state).ground_before(work)
            line, (cut, fill) = work.finished(ground), work.areas(ground)
            self._layer("WORKS_EARTH", _MAGENTA)
            writer.polyline(line.x, line.z)
            areas = {"cut_area": round(cut, 1) or None, "fill_area": round(fill, 1) or None}
            self._tag(f"{work.name} {label_text(areas)}", line, 0.5, line.raised(3 * self.height))
        for drain in state.of(Drain) if state else ():
            start, end = sorted((drain.start, drain.end))
            line = self.section.ground.between(start, end).raised(2 * self.height)
            self._layer("WORKS_DRAINS", _CYAN)
            writer.polyline(line.x, line.z)
            depth = label_text({"drawdown": drain.drawdown and round(drain.drawdown, 2)})
            label = f"{drain.name} {depth}"
            writer.text(
                label,
                (start + end) / 2,
                float(line.z.max()) + self.height / 2,
                self.height,
                align=1,
            )

    def _load(self, number: int, load: StripLoad) -> None:
        self._layer(f"LOAD_{number}", _MAGENTA)
        stretch = self.section.ground.between(load.start, load.end).raised(self.height)
        self.writer.polyline(stretch.x, stretch.z)
        middle, top = (load.start + load.end) / 2, float(stretch.z.max()) + self.height / 2
        label = label_text({"q": load.pressure, "q_end": load.end_pressure})
        self.writer.text(label, middle, top, self.height, align=1)
        self._layer(AXES_LAYER, _GREY)
        for x in np.linspace(load.start, load.end, 5):
            z = float(stretch.elevation(x))
            self.writer.polyline([x, x], [z - self.height, z])

    def _slip(self, number: int, slip: ExportedSlip) -> None:
        self._layer(f"SLIP_{number}", _RED)
        line, results = slip.profile, dict(slip.results)
        circle = fit_circle(line.x, line.z)
        if circle is None:
            self.writer.polyline(line.x, line.z)
        else:
            x, z, radius = (float(v[0]) for v in (circle.centre_x, circle.centre_z, circle.radius))
            ends = 270 + np.degrees(np.arctan2(line.x[[0, -1]] - x, z - line.z[[0, -1]]))
            self.writer.arc(x, z, radius, *ends.tolist())
            results.update(centre_x=x + self.drawn.start, centre_z=z, radius=radius)
        self._caption(f"[{number}] {label_text(slip.properties)}".strip())
        self._layer(RESULTS_LAYER, _BLACK)
        factor = results.get("fs")
        tag = f"[{number}]" + (f" F={factor:.3f}" if isinstance(factor, float) else "")
        self._tag(tag, line, 0.5 + 0.12 * ((number + 1) % 5 - 2), line)
        message = str(results.pop("message", None) or "")
        figures = ", ".join(f"{k}={_shown(v)}" for k, v in results.items() if v not in (None, ""))
        for text in (figures, *(each.label for each in slip.supports), message):
            # Japanese letters are twice as wide.
            for row in textwrap.wrap(text, _LINE_LETTERS // (1 if _is_narrow(text) else 2)):
                self._caption(row, indent=3)


def _water_as_drawn(section: Section) -> list[WaterLine]:
    owners: list[tuple[int | None, Section | Stratum]] = [(None, section)]
    owners += enumerate(section.strata, start=1)
    return [
        WaterLine(line, is_confined, order)
        for order, owner in owners
        for line, is_confined in ((owner.water, False), (owner.confined, True))
        if line is not None
    ]


def _properties(stratum: Stratum) -> dict[str, float | str | None]:
    if stratum.bedrock:
        return {"name": stratum.name, "bedrock": 1}
    curve = (
        {f"power_{term}": value for term, value in vars(stratum.power).items()}
        if stratum.power
        else {}
    )
    return {
        "name": stratum.name,
        "gamma": stratum.gamma,
        "gamma_sat": stratum.gamma_sat,
        "c": stratum.cohesion,
        "phi": stratum.phi,
        "ru": stratum.ru,
        **({"c_rate": stratum.c_rate, "c_datum": stratum.c_datum} if stratum.c_rate else {}),
        **curve,
    }


def _is_narrow(text: str) -> bool:
    return max(text, default="") < "\u2e80"


def _shown(value: object) -> str:
    if not isinstance(value, float):
        return str(value)
    return f"{value:.3f}" if abs(value) >= 0.1 or value == 0 else f"{value:.3g}"
