"""Sections from a CAD drawing, whose layer names say what each line is."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...text import tr
from ..tables import plain_text
from .chains import SNAP, joined, single_line, without_marks
from .dxf_check import checked_dxf
from .dxf_entities import CadLayer, Label, read_layers
from .dxf_labels import DATUM_LAYER, OWN_LAYERS, label_values, split_layer_name
from .lines import PROPERTY_UNITS, Drawing, Line, Role, Roles, left_out_warning

_DECLARED_UNITS = {2: 0.3048, 4: 0.001, 5: 0.01, 6: 1.0, 21: 1200 / 3937}
_LENGTHS = (3.0, 5000.0)  # m: outside these, a section's unit is taken to be another
_DATUM_NOTE = re.compile(r"d\.?l\.? ?=? ?([-+]?\d+(?:\.\d+)?) ?m?")
_SCALE_NOTE = re.compile(r"(?<![a-z])(h|v|横|縦) ?[=:]? ?1 ?[:/] ?([1-9][\d,]*)")
_ONE_SCALE_NOTE = re.compile(r"(?<![a-z])(?:s|scale|縮 ?尺) ?[=:]? ?1 ?[:/] ?([1-9][\d,]+)")
_PAPER_UNIT = 0.001  # m


@dataclass(frozen=True)
class Scales:
    """Metres = drawn value × unit × scale. With no `unit`, it is the drawing's own."""

    unit: float | None = None
    horizontal: float = 1.0
    vertical: float = 1.0
    elevation_offset: float = 0.0  # only to compare with the drawing's notes


def dxf_drawings(
    path: Path, roles: Roles, scales: Scales, encoding: str | None = None
) -> tuple[list[Drawing], list[str]]:
    """The sections of a drawing, and notes for the log. Raises `InputError`."""

    @cache
    def role_of(title: str) -> Role | None:
        name = split_layer_name(title)[1]
        return None if name in OWN_LAYERS else roles.of(name, title)

    @cache
    def is_hidden(title: str) -> bool:
        return title.upper() in dxf.hidden and not roles.is_named(title)

    dxf = checked_dxf(path, encoding)
    every = read_layers(dxf.text, path.name, lambda t: not is_hidden(t) and role_of(t) is not None)
    layers = {title: layer for title, layer in every.items() if not is_hidden(title)}
    hidden = [title for title, layer in every.items() if is_hidden(title) and layer.has_lines]
    warnings = [*dxf.warnings, *_hidden_notes(path.name, hidden, sorted(dxf.unseen))]
    grounds = [layer for title, layer in layers.items() if role_of(title) == Role.GROUND]
    drawn = [title for title, layer in layers.items() if layer.has_lines]
    if not any(layer.pieces for layer in grounds):
        text = tr(
            "{file} has no lines on a layer named like “ground” or “地表”. Give the layer "
            "under “Name of the ground” (GROUND_NAME). The layers are: {names}."
        ).format(file=path.name, names=", ".join(drawn[:40]))
        raise InputError(" ".join([text, *warnings]))
    ground = np.concatenate([piece for layer in grounds for piece in layer.pieces])
    axes = _axes(ground, path.name)
    cautions: list[str] = []
    width = np.ptp(ground[:, 0])
    labels = [label for layer in layers.values() for label in layer.labels]
    unit = scales.unit or _unit(width * scales.horizontal, dxf.unit_code, cautions)
    # A drawing at full size notes the scale of its print too, so a sure unit outranks the note.
    if cautions or width * scales.horizontal * unit < _LENGTHS[0]:
        cautions += _paper_cautions(labels, width, width * scales.horizontal * unit)
    factors = unit * np.array([scales.horizontal, scales.vertical])
    cautions += _note_cautions(labels, scales, unit)

    drawings: dict[str, Drawing] = {}
    for title, layer in layers.items():
        role, (prefix, name) = role_of(title), split_layer_name(title)
        if role is None or not layer.pieces:
            continue
        key, origin = _datum(layers.get(prefix + DATUM_LAYER), factors)
        drawing = drawings.setdefault(prefix, Drawing(key or prefix[:-1], [], list(cautions)))
        pieces = [piece[:, axes] * factors + origin for piece in layer.pieces]
        place = tr("{file}, layer “{layer}”").format(file=path.name, layer=title)
        if title in dxf.straightened:
            note = tr("A spline has only fit points, which are joined by straight lines.")
            drawing.warnings.append(f"{place}: {note}")
        lines = _lines(role, pieces, place, drawing.warnings)
        described = _described(role, name, lines, layer.labels, place, drawing.warnings)
        drawing.lines += [replace(line, origin=title) for line in described]
    others = [t for t in drawn if not role_of(t) and split_layer_name(t)[1] not in OWN_LAYERS]
    return list(drawings.values()), [
        *warnings,
        *([left_out_warning(path.name, others)] if others else []),
    ]


def _hidden_notes(name: str, hidden: list[str], unseen: list[str]) -> list[str]:
    texts = (
        tr(
            "{file}: these layers are frozen or off, and are left out: {names}. To read one, give "
            "its name under the names of the lines."
        ),
        tr("{file}: invisible entities are left out, on these layers: {names}."),
    )
    return [
        text.format(file=name, names=", ".join(f"“{title}”" for title in titles[:20]))
        for text, titles in zip(texts, (hidden, unseen))
        if titles
    ]


def _axes(ground: Floats, name: str) -> list[int]:
    """Which coordinates are chainage and elevation: x and y, or x and z in a front view."""
    _, height, depth = np.ptp(ground, axis=0)
    if depth <= 1e-3 * height:
        return [0, 1]
    if height <= 1e-6 * depth:
        return [0, 2]
    raise InputError(
        tr(
            "In {file}, the ground is a line in 3D, not a drawing of a section. Flatten it, or "
            "load the file as a layer, give it a section_id and use it as the sections."
        ).format(file=name)
    )


def _unit(width: float, code: int, warnings: list[str]) -> float:
    """Templates often state a unit that the draughtsman did not use; most state inches."""
    stated = _DECLARED_UNITS.get(code)
    usable = [u for u in (stated, 1.0, 0.001) if u and _LENGTHS[0] <= width * u <= _LENGTHS[1]]
    unit = stated if stated == 1.0 and width < _LENGTHS[1] else [*usable, stated or 1.0][0]
    if unit != stated or (unit != 1.0 and 1.0 in usable):
        warnings.append(
            tr(
                "The drawing's unit is taken as {unit:g} m, which makes the ground {length:.1f} m "
                "long. If that is wrong, set the unit and the scales."
            ).format(unit=unit, length=width * unit)
        )
    return unit


def _paper_cautions(labels: list[Label], width: float, length: float) -> list[str]:
    """What a note such as "S=1:200" implies if the ground, `width` wide, is at paper size."""
    cautions: dict[float, str] = {}
    for label in labels:
        text = plain_text(label.text[:200])
        across = [scale for axis, scale in _SCALE_NOTE.findall(text) if axis in "h横"]
        for written in across or _ONE_SCALE_NOTE.findall(text):
            scale = float(written.replace(",", ""))
            implied = width * _PAPER_UNIT * scale
            if _LENGTHS[0] <= implied <= _LENGTHS[1] and not math.isclose(implied, length):
                cautions[scale] = tr(
                    "If the drawing is at paper size, its note “{note}” makes the ground "
                    "{implied:.1f} m long, not {length:.1f} m. If so, set the unit to millimetres "
                    "and the horizontal and vertical scales as noted."
                ).format(note=label.text[:60], implied=implied, length=length)
    return list(cautions.values())[:3]


def _note_cautions(labels: list[Label], scales: Scales, unit: float) -> list[str]:
    """Compare the parameters with notes such as "DL=100.00" and "V=1:100 H=1:500"."""
    cautions, noted = [], {}
    for label in labels:
        text = plain_text(label.text[:200])
        for axis, scale in _SCALE_NOTE.findall(text):
            noted[axis in "v縦"] = float(scale.replace(",", ""))
        datum = _DATUM_NOTE.fullmatch(text)
        read = label.y * unit * scales.vertical + scales.elevation_offset
        if datum and abs(float(datum[1]) - read) > 2:
            cautions = [
                tr(
                    "The note “{note}” lies at an elevation of {level:.1f} m. Set the elevation "
                    "offset so that the datum line has its true level."
                ).format(note=label.text, level=read)
            ]
    if len(noted) == 2 and not math.isclose(
        noted[True] / noted[False], scales.vertical / scales.horizontal
    ):
        cautions.append(
            tr(
                "The drawing notes scales of 1:{horizontal:g} across and 1:{vertical:g} up. Set "
                "the horizontal and vertical scales, or every slope is wrong."
            ).format(horizontal=noted[False], vertical=noted[True])
        )
    return cautions


def _datum(layer: CadLayer | None, factors: Floats) -> tuple[str, Floats]:
    """An exported section names itself in a text, whose anchor has a known place."""
    for label in layer.labels if layer else ():
        values = label_values(label.text)
        if "chainage" in values and "elevation" in values:
            place = np.array([values["chainage"], values["elevation"]], dtype=float)
            return str(values.get("section_id", "")), place - factors * (label.x, label.y)
    return "", np.zeros(2)


def _lines(role: Role, pieces: list[Floats], place: str, warnings: list[str]) -> list[Floats]:
    chains, branches = joined(pieces, are_slips=role == Role.SLIP)
    gap = 0.0
    if role in (Role.SLIP, Role.LOAD):
        lines = without_marks(chains)
        dropped = len(chains) - len(lines)
    else:
        line, gap, dropped = single_line(chains)
        lines = without_marks(chains) if line is None else [line]
    notes = []
    if branches and (role == Role.SLIP or len(lines) > 1):
        notes.append(tr("Lines branch here, and are cut at the branch. Draw each one whole."))
    if gap > 2 * SNAP:
        notes.append(tr("Gaps of up to {gap:.2f} m are bridged.").format(gap=gap))
    if dropped:
        notes.append(tr("{count} small pieces are left out as marks.").format(count=dropped))
    if role == Role.STRATUM and any(len(p) > 3 and (p[0] == p[-1]).all() for p in pieces):
        notes.append(tr("Of a closed outline, only the top is used."))
    warnings += [f"{place}: {note}" for note in notes]
    return lines


def _described(
    role: Role,
    name: str,
    lines: list[Floats],
    labels: list[Label],
    place: str,
    warnings: list[str],
) -> list[Line]:
    """A layer that holds one line takes that line's properties from its texts."""
    values: dict[str, float | str] = {}
    unsure = set()
    for label in labels:
        for key, value in label_values(label.text).items():
            if values.setdefault(key, value) != value or len(lines) > 1 or value != value:
                unsure.add(key)
    if unsure & set(PROPERTY_UNITS):
        warnings.append(
            tr("{place}: texts that give {names} are not clear, and are left out.").format(
                place=place, names=", ".join(sorted(unsure))
            )
        )
    values = {key: value for key, value in values.items() if key not in unsure}
    name = str(values.get("name", values.get("slip_id", name)))
    properties = {key: float(values[key]) for key in PROPERTY_UNITS if key in values}
    order = float(values["order"]) if "order" in values else None
    return [
        Line(
            role,
            name if len(lines) == 1 else f"{name}-{number}",
            line[:, 0],
            line[:, 1],
            place,
            order,
            dict(properties),
        )
        for number, line in enumerate(lines, start=1)
    ]
