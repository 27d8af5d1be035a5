"""The points that a surface must pass through: boreholes' readings, and drawn slips."""

from __future__ import annotations

from collections.abc import Container, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, running_total
from ..errors import CaseError
from ..section import Profile, prominent_vertices
from ..terrain import Borehole, Stick, borehole_warnings, outline_rings
from ..text import tr
from .footprint import Footprint

_NOISE = 0.5  # m by which two logs may differ with neither wrong
_STEEP, _IMPOSSIBLE = 1.0, 2.0  # gradients between two readings
_OTHER_SLIP = 0.15  # of its depth: a drawn slip that is further off is not this surface
_MOST_ON_LINES = 300
_ACROSS_THE_SLIDE = 80  # points on a drawn slip


class DrawnSlip(NamedTuple):
    """A line on the map, with its elevations in metres."""

    name: str
    x: Floats
    y: Floats
    z: Floats


class Pick(NamedTuple):
    """`holes` are the indices of the boreholes that it stands for."""

    name: str
    place: complex
    level: float
    holes: tuple[int, ...] = ()


class _Line(NamedTuple):
    name: str
    place: np.ndarray
    level: Floats
    depth: float  # its greatest


@dataclass
class Reading:
    """A borehole inside an outline. An error is the surface without it, less its reading; m."""

    name: str
    place: complex
    slip: float | None
    water: float | None
    slip_error: float | None = None
    water_error: float | None = None
    warnings: list[str] = field(default_factory=list)


def readings_in(
    footprint: Footprint, ground: Floats, boreholes: Sequence[Borehole], crs: str
) -> dict[int, Reading]:
    """Elevations, by the index of each borehole that is inside."""
    x, y = np.reshape([(hole.x, hole.y) for hole in boreholes], (-1, 2)).T
    places = footprint.grid.place(x, y, crs)
    levels = footprint.interpolate(ground, places)
    held = np.flatnonzero(np.isfinite(levels))
    half, relief = footprint.area**0.5 / 2, np.ptp(ground[footprint.inside]) / 2
    found = {}
    for index in held[footprint.contains(places[held])].tolist():
        hole, level = boreholes[index], float(levels[index])
        collar = level if hole.collar is None else hole.collar
        slip, water = (
            value if value is None or hole.reads_elevations else collar - value
            for value in (hole.slip, hole.water)
        )
        slope = Profile([-half, half], [level - relief, level + relief])
        sticks = [Stick(hole.name, 0.0, 0.0, collar, water, slip, hole.cautions)]
        warnings = borehole_warnings(slope, sticks)
        if slip is not None and slip >= level:
            text = tr("The slip in {name} is above the DEM, and is left out. Check its collar.")
            slip, warnings = None, [*warnings, text.format(name=hole.name)]
        levels_read = [value for value in (slip, water) if value is not None]
        if max(np.abs(np.subtract(levels_read, level)), default=0) > footprint.length:
            text = tr("{name} is further from the DEM than the slide is long, and is left out.")
            slip, water, warnings = None, None, [*warnings, text.format(name=hole.name)]
        found[index] = Reading(hole.name, places[index], slip, water, warnings=warnings)
    return found


def strays(
    boreholes: Sequence[Borehole], used: Container[int], outlines: Sequence[bytes | None], crs: str
) -> dict[int, tuple[int, str]]:
    """By the index of each borehole that is in no outline: the nearest outline, and a message."""
    from shapely.geometry import Point, Polygon

    waiting, shapes = [at for at in range(len(boreholes)) if at not in used], {}
    for index, outline in enumerate(outlines if waiting else ()):
        with suppress(CaseError):
            rim, *holes = (
                np.column_stack([r.real, r.imag]) for r in outline_rings(outline, crs)[0]
            )
            shapes[index] = Polygon(rim, holes)
    text, found = tr("{name} is outside the outline, and is left out."), {}
    for at in waiting if shapes else ():
        point = Point(boreholes[at].x, boreholes[at].y)
        distance, nearest = min((shape.distance(point), index) for index, shape in shapes.items())
        if distance > 0:
            found[at] = nearest, text.format(name=boreholes[at].name)
    return found


def picks_of(footprint: Footprint, readings: dict[int, Reading], what: str) -> list[Pick]:
    """Of "slip" or "water". Two that no surface could join give way to their mean."""
    picks: list[Pick] = []
    for index, reading in readings.items():
        if (level := getattr(reading, what)) is None:
            continue
        new = Pick(reading.name, reading.place, level, (index,))
        for old in list(picks):
            apart, gap = abs(footprint.metres(new.place - old.place)), abs(new.level - old.level)
            is_merged = gap + 0.05 * footprint.cell >= _IMPOSSIBLE * apart
            is_merged &= apart < max(0.1 * footprint.area**0.5, footprint.cell)
            if gap > _NOISE + (0 if is_merged else _STEEP * apart):
                for each in (*old.holes, *new.holes):
                    readings[each].warnings.append(_contradiction(old, new, apart, what, is_merged))
            if is_merged:
                picks.remove(old)
                share = len(old.holes) / len(old.holes + new.holes)
                place = new.place + share * (old.place - new.place)
                level = new.level + share * (old.level - new.level)
                new = Pick(f"{old.name}, {new.name}", place, level, old.holes + new.holes)
        picks.append(new)
    return picks


def with_drawn(
    footprint: Footprint,
    ground: Floats,
    picks: Sequence[Pick],
    slips: Sequence[DrawnSlip],
    crs: str,
    warnings: list[str],
) -> list[Pick]:
    """A drawn slip gives way to a borehole, and to a deeper slip."""
    lines = [(slip, footprint.grid.place(slip.x, slip.y, crs)) for slip in slips]
    lines = [(s, places) for s, places in lines if _meets(footprint, places)]
    lengths = [running_total(np.abs(np.diff(footprint.metres(places)))) for _, places in lines]
    spacing = max(
        footprint.area**0.5 / _ACROSS_THE_SLIDE,
        1.5 * footprint.cell,
        sum(along[-1] for along in lengths) / _MOST_ON_LINES,
    )
    drawn = []
    for (slip, vertices), along in zip(lines, lengths):
        at = _stations(along, slip.z, spacing)
        places, levels = np.interp(at, along, vertices), np.interp(at, along, slip.z)
        depth = footprint.interpolate(ground, places) - levels
        usable = (footprint.interpolate(footprint.inside.astype(float), places) > 0.99) & (
            depth > 0
        )
        if ((depth > 2 * _NOISE) & ~footprint.contains(places)).mean() > 0.05:
            text = tr("{name} runs on outside the outline. It is left out there, and near the rim.")
            warnings.append(text.format(name=slip.name))
            # The surface comes up at the rim, and would swing far down to meet it there.
            usable &= depth < 2 * _NOISE + _STEEP / 2 * footprint.clearance(places)
        if not usable.any():
            text = tr("{name} is not under the DEM well inside the outline, and is left out.")
            warnings.append(text.format(name=slip.name))
            continue
        line = _Line(slip.name, places[usable], levels[usable], depth[usable].max())
        drawn.append((depth[usable].sum(), line))
    kept = list(picks)
    for _, line in sorted(drawn, key=lambda each: -each[0]):
        usable = _agreeing(footprint, kept, line, spacing, warnings)
        kept += [Pick(line.name, *pair) for pair in zip(line.place[usable], line.level[usable])]
    return kept


def _agreeing(
    footprint: Footprint, known: Sequence[Pick], line: _Line, spacing: float, warnings: list[str]
) -> Bools:
    """Which points of a line can be kept beside the known ones. None, if it is another slip."""
    usable = np.ones(len(line.place), dtype=bool)
    for name in dict.fromkeys(pick.name for pick in known):
        others = [pick for pick in known if pick.name == name]
        apart = np.abs(footprint.metres(line.place[:, None] - [pick.place for pick in others]))
        gaps = np.abs(line.level[:, None] - [pick.level for pick in others])
        excess = (gaps - _STEEP * apart).max(axis=1)
        if excess.max() > _NOISE:
            is_other = excess.max() > max(2 * _NOISE, _OTHER_SLIP * line.depth)
            text = (
                tr(
                    "{name} passes {gap:.1f} m above or below {other}, so it is another slip, and "
                    "is left out."
                )
                if is_other
                else tr(
                    "{name} passes {gap:.1f} m above or below {other}, and gives way there. "
                    "Correct one of them."
                )
            )
            worst = excess.argmax()
            warnings.append(
                text.format(name=line.name, gap=gaps[worst, apart[worst].argmin()], other=name)
            )
            usable &= not is_other
        usable &= (apart.min(axis=1) > spacing / 2) & (excess < 0)
        if not usable.any():
            break
    return usable


def _meets(footprint: Footprint, places: np.ndarray) -> bool:
    between = np.linspace(0, len(places) - 1, 200)
    points = np.interp(between, np.arange(len(places)), places)
    return bool(np.isfinite(points).all() and footprint.contains(points).any())


def _stations(along: Floats, z: Floats, spacing: float) -> Floats:
    """Even ones, moved to the sharp bends."""
    even = np.linspace(0, along[-1], max(round(along[-1] / spacing), 2) + 1)
    for bend in along[prominent_vertices(along, z, 0.05 * spacing, len(even))]:
        even[np.argmin(np.abs(even - bend))] = bend
    return even[np.diff(even, prepend=-np.inf) > spacing / 4]


def _contradiction(old: Pick, new: Pick, apart: float, what: str, is_merged: bool) -> str:
    text = (
        tr(
            "{first} and {second} contradict each other: their slips differ by {gap:.1f} m in "
            "{apart:.1f} m."
        )
        if what == "slip"
        else tr(
            "{first} and {second} contradict each other: their water differs by {gap:.1f} m in "
            "{apart:.1f} m."
        )
    )
    said = text.format(first=old.name, second=new.name, gap=abs(new.level - old.level), apart=apart)
    remedy = (
        tr("Their mean is used. Check the logs, and empty the wrong reading.")
        if is_merged
        else tr("The surface passes through both. Check the logs.")
    )
    return f"{said} {remedy}"
