"""The ground of sections from a SIMA survey (測量データ共通フォーマット)."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...arrays import Floats, running_total
from ...errors import InputError
from ...text import tr
from .. import limits
from ..files import decode, read_bytes
from ..tables import not_a_number, numeral, plain_text
from .lines import Drawing, Line, Role

_CODE = re.compile(r"[a-z]\d\d")
_PLAN_RECORDS = "abcdfgz"  # points, their order, curves, parcels, routes, titles and comments
_NO_HEIGHT = -999.0  # m, and anything lower
_ABOVE_THE_SEA = 20.0  # m: among points that are all higher, 0 stands for no height
_STRAY, _STRAY_SHARE = 1.0, 0.01  # m, and of the length: points within these are on one line
_WINDING = 1.2  # length over the distance between the ends


class _Point(NamedTuple):
    name: str
    north: float
    east: float
    height: float
    chainage: float = math.nan


@dataclass
class _Route:
    name: str
    points: list[_Point] = field(default_factory=list)


def sima_drawings(
    path: Path, unit: float = 1.0, encoding: str | None = None
) -> tuple[list[Drawing], list[str]]:
    """A section for each route or open line; with none, one of all points. Raises `InputError`."""
    name = path.name
    text, _, warnings = decode(read_bytes(path, limits.TABLE_BYTES), name, encoding)
    limits.check_count(max(map(text.count, "\r\n")), limits.TABLE_ROWS, name, tr("rows"))
    points, routes, unread = _records(text, name)
    notes = list(warnings)
    if unread:
        note = tr(
            "{file}: the records {codes} are not read. If they hold the section, export it as a "
            "table of chainage and elevation."
        )
        notes.append(note.format(file=name, codes=", ".join(sorted(unread)[:20]).upper()))
    drawings: dict[str, Drawing] = {}
    bare: list[str] = []
    for route in routes or [_Route("", points)]:
        place = f"{name}, {route.name}" if route.name else name
        cautions: list[str] = []
        known = _with_heights(route.points, place, cautions)
        if len(known) < 2:
            bare += [route.name] * bool(route.name)
            continue
        x = _along_route(known) if routes else _along_line(known, place, cautions)
        order = np.argsort(x, kind="stable")
        z = np.array([point.height for point in known])
        origin = f"{known[order[0]].name} – {known[order[-1]].name}"
        line = Line(Role.GROUND, origin, x[order] * unit, z[order] * unit, place, origin=origin)
        key = f"{route.name}-{len(drawings) + 1}" if route.name in drawings else route.name
        drawings[key] = Drawing(key, [line], cautions)
    if not drawings:
        cause = tr("{file} has no two points with heights. Export the survey with its heights.")
        raise InputError(" ".join([cause.format(file=name), *notes]))
    if bare:
        note = tr("{file}: these routes have no heights, and are left out: {names}.")
        notes.append(note.format(file=name, names=", ".join(bare[:20])))
    return list(drawings.values()), notes


def _records(text: str, name: str) -> tuple[list[_Point], list[_Route], set[str]]:
    points: list[_Point] = []
    numbered: dict[str, _Point] = {}
    routes: list[_Route] = []
    route: _Route | None = None
    unread, unclosed, row = set(), "", 0
    for row, line in enumerate(re.split(r"\r\n?|\n", text.rstrip("\x1a")), start=1):
        fields = [*(cell.strip().strip('"').strip() for cell in line.split(",", 8)), *[""] * 5]
        code, number = plain_text(fields[0]), plain_text(fields[1]).lstrip("0")
        place = tr("{file}, row {row}").format(file=name, row=row)
        if not any(fields) or code == "end":
            continue
        if not _CODE.fullmatch(code):
            raise _damaged(name, row)
        if code in ("a00", "d00", "f00"):
            unclosed, route = code[0], None
            # D00 is a closed parcel if its kind is 1, and an open line if it is 2.
            if code == "f00" or (code == "d00" and plain_text(fields[3]) == "2"):
                title = next((cell for cell in fields[2:5] if cell and not cell.isdigit()), "")
                routes.append(route := _Route(title or fields[2] or fields[1]))
        elif code == f"{unclosed}99":
            unclosed, route = "", None
        elif code == "a01":
            north, east = (_number(cell, place) for cell in fields[3:5])
            height = _number(fields[5], place) if fields[5] else math.nan
            # A seventh number would mean that a decimal comma has shifted the others.
            if fields[6].isdigit() and not any("." in cell for cell in fields[3:6]):
                raise _damaged(name, row)
            points.append(_Point(fields[2] or fields[1], north, east, height))
            numbered[number] = points[-1]
        elif code == "b01" and route is not None:
            if number not in numbered:
                cause = tr("The point {name} has no coordinates. Export them with the route.")
                raise InputError(f"{place}: {cause.format(name=fields[2] or fields[1])}")
            route.points.append(numbered[number])
        elif code == "b03" and route is not None and route.points and fields[1]:
            route.points[-1] = route.points[-1]._replace(chainage=_number(fields[1], place))
        elif code[0] not in _PLAN_RECORDS:
            unread.add(code)
    if unclosed:
        raise _damaged(name, row)
    return points, routes, unread


def _damaged(name: str, row: int) -> InputError:
    text = tr("{file}, row {row}: the SIMA file is cut short or damaged. Export it again.")
    return InputError(text.format(file=name, row=row))


def _number(text: str, place: str) -> float:
    found = numeral(text)
    if found is None or found.unit or found.datum or abs(found.value(".")) > 1e9:
        raise InputError(f"{place}: {not_a_number(text)}")
    return found.value(".")


def _with_heights(points: list[_Point], place: str, cautions: list[str]) -> list[_Point]:
    known = [point for point in points if point.height > _NO_HEIGHT]
    # Programs that cannot leave a height empty write 0.
    if all(point.height == 0 or point.height > _ABOVE_THE_SEA for point in known):
        known = [point for point in known if point.height]
    if len(known) < len(points):
        kept = set(known)
        names = ", ".join([point.name for point in points if point not in kept][:20])
        text = tr("{place}: these points have no height, and are left out: {names}.")
        cautions.append(text.format(place=place, names=names))
    return known


def _plan(points: list[_Point]) -> Floats:
    plan = np.array([(point.east, point.north) for point in points])
    return np.asarray(plan - plan[0])


def _walked(plan: Floats) -> Floats:
    return running_total(np.hypot(*np.diff(plan, axis=0).T))


def _along_route(points: list[_Point]) -> Floats:
    given = np.array([point.chainage for point in points])
    return _walked(_plan(points)) if np.isnan(given).any() else given


def _along_line(points: list[_Point], place: str, cautions: list[str]) -> Floats:
    """Points on one straight line may be in any order; on a bent one they must follow it."""
    plan = _plan(points)
    centred = plan - plan.mean(axis=0)
    across, along = (centred @ np.linalg.eigh(centred.T @ centred)[1]).T
    along = along if along[-1] >= along[0] else -along
    stray = float(np.abs(across).max())
    if stray <= max(_STRAY, _STRAY_SHARE * np.ptp(along)):
        return np.asarray(along - along.min())
    walked = _walked(plan)
    if (np.diff(along) < 0).any() or walked[-1] > _WINDING * np.hypot(*plan[-1]):
        text = tr(
            "{place}: the points do not follow one line. Export only those of the section, or "
            "join them as a route (路線)."
        )
        raise InputError(text.format(place=place))
    text = tr(
        "{place}: the points stray up to {offset:.1f} m from a straight line, and chainage is "
        "measured from point to point. Check that all belong to the section."
    )
    cautions.append(text.format(place=place, offset=stray))
    return walked
