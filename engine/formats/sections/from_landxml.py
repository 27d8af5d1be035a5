"""Sections from LandXML and J-LandXML: the surfaces of its profiles and cross sections."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...text import tr
from .. import limits
from ..safe_xml import Node, read_xml
from ..tables import METRES, plain_text
from .chains import SNAP
from .lines import Drawing, Line, Role, Roles, left_out_warning

_UNITS = {
    **METRES,
    **{"millimeter": 0.001, "centimeter": 0.01, "kilometer": 1000.0},
    **{"ussurveyfoot": METRES["usft"], "mile": 1609.344, "miles": 1609.344},
}
_SURFACES = ("CrossSectSurf", "ProfSurf")
_DESIGNS = ("DesignCrossSectSurf", "ProfAlign")
_EXISTING = re.compile(r"(?<![a-z])(eg|og|ng|existing|original|natural)(?![a-z])|地山")
_PLANNED = re.compile(r"(?<![a-z])(fg|finish\w*|final|design\w*|proposed|subgrade)(?![a-z])|計画")


def landxml_drawings(
    path: Path, roles: Roles, unit: float | None = None, encoding: str | None = None
) -> tuple[list[Drawing], list[str]]:
    """`unit` serves where the file states none. Raises `InputError`."""
    name, root = path.name, read_xml(path, encoding=encoding)
    factors = _factors(root, name, unit or 1.0)
    drawings: dict[str, Drawing] = {}
    left_out: list[str] = []
    vertices = 0
    for key, section in _sections(root):
        surfaces = [node for tag in _SURFACES for node in section.find_all(tag)]
        left_out += [_title(node) for tag in _DESIGNS for node in section.find_all(tag)]
        drawing = Drawing(f"{key}-{len(drawings) + 1}" if key in drawings else key)
        for surface in surfaces:
            place, title = _place(name, surface), _title(surface)
            role = _role(surface, roles)
            if role is None and len(surfaces) == 1 and _may_be_ground(surface, roles):
                role = Role.GROUND
                text = tr("“{name}” is the only surface, and is taken as the ground.")
                drawing.warnings.append(text.format(name=title))
            if role is None:
                left_out.append(title)
                continue
            pieces = [piece * factors for piece in _pieces(surface, name) if len(piece)]
            vertices += sum(map(len, pieces))
            limits.check_count(vertices, limits.DRAWING_VERTICES, name, tr("vertices"))
            if pieces:
                x, z = _joined(pieces, f"{place}, “{title}”", drawing.warnings).T
                drawing.lines.append(Line(role, title, x, z, place, origin=title))
        if drawing.lines:
            drawings[drawing.key] = drawing
    notes = [left_out_warning(name, left_out)] if left_out else []
    if not drawings and not roles.unused():
        text = tr(
            "{file} has no ground in a profile (ProfSurf) or a cross section (CrossSectSurf). "
            "Export those too. A TIN is not read: make a DEM of it, and use “Build sections”."
        )
        raise InputError(" ".join([text.format(file=name), *notes]))
    return list(drawings.values()), notes


def _factors(root: Node, name: str, default: float) -> Floats:
    """Metres in a unit along the section, and in one of elevation."""
    system = root.find("Metric") or root.find("Imperial")
    if system is None:
        return np.array([default, default])
    linear = system.attributes.get("linearUnit") or ("m" if system.tag == "Metric" else "ft")
    units = (linear, system.attributes.get("elevationUnit") or linear)
    for unit in units:
        if plain_text(unit) not in _UNITS:
            text = tr("{place}: the unit “{unit}” is not known. Export the file in metres.")
            raise InputError(text.format(place=_place(name, system), unit=unit[:40]))
    return np.array([_UNITS[plain_text(unit)] for unit in units])


def _sections(root: Node) -> Iterator[tuple[str, Node]]:
    """Each with its name. Those of cross sections repeat from one alignment to the next."""
    alignments = list(root.find_all("Alignment"))
    for alignment in alignments:
        title = alignment.attributes.get("name", "").strip()
        profiles = Node("Profiles", {}, alignment.line)
        profiles.children = list(alignment.find_all("Profile"))
        yield title, profiles
        for section in alignment.find_all("CrossSect"):
            own = section.attributes.get("name", "").strip()
            station = re.sub(r"\.0*$|(\.\d*[1-9])0+$", r"\1", section.attributes.get("sta", ""))
            yield (
                own if own and len(alignments) == 1 else f"{title} {own or station}".strip(),
                section,
            )


def _place(name: str, node: Node) -> str:
    return tr("{file}, row {row}").format(file=name, row=node.line)


def _title(node: Node) -> str:
    return (node.attributes.get("name") or node.attributes.get("desc") or node.tag).strip()[:200]


def _words(node: Node, attribute: str) -> str:
    """ "ExistingGround" becomes "existing ground"."""
    text = node.attributes.get(attribute, "")[:200].replace("_", " ")
    return plain_text(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text))


def _is_planned(surface: Node) -> bool:
    return any(_PLANNED.search(_words(surface, key)) for key in ("name", "desc", "state"))


def _role(surface: Node, roles: Roles) -> Role | None:
    title, words = _title(surface), _words(surface, "name")
    chosen = roles.chosen(title)
    if chosen or _is_planned(surface):
        return chosen
    role = roles.of(words) or roles.of(_words(surface, "desc"))
    if role is None and _EXISTING.search(words) and _may_be_ground(surface, roles):
        role = Role.GROUND
    return None if role is Role.LOAD else role


def _may_be_ground(surface: Node, roles: Roles) -> bool:
    words = _words(surface, "name")
    # With the word added, a name of works or of another line still is not the ground.
    return not _is_planned(surface) and roles.of(f"{words} ground") is Role.GROUND


def _pieces(surface: Node, name: str) -> Iterator[Floats]:
    lists = [(node, node.text) for node in surface.find_all("PntList2D")]
    points = list(surface.find_all("CrossSectPnt"))
    if all(
        p.attributes.get("dataFormat", "Offset Elevation") == "Offset Elevation" for p in points
    ):
        lists.append((surface, " ".join(point.text for point in points)))
    else:
        lists.append((surface, "?"))
    for node, text in lists:
        try:
            numbers = np.array([float(word) for word in text.split()]).reshape(-1, 2)
        except ValueError:
            numbers = np.array([np.nan])
        if not (np.abs(numbers) < 1e15).all():
            cause = tr("The points are not pairs of distance and elevation. Export the file again.")
            raise InputError(f"{_place(name, node)}: {cause}")
        yield numbers


def _joined(pieces: list[Floats], place: str, warnings: list[str]) -> Floats:
    """A surface with holes has a list of points for each stretch."""
    forwards = (piece if piece[0, 0] <= piece[-1, 0] else piece[::-1] for piece in pieces)
    pieces = sorted(forwards, key=lambda piece: piece[0, 0])
    gap = max((after[0, 0] - before[-1, 0] for before, after in zip(pieces, pieces[1:])), default=0)
    if gap > 2 * SNAP:
        warnings.append(f"{place}: " + tr("Gaps of up to {gap:.2f} m are bridged.").format(gap=gap))
    return np.concatenate(pieces)
