"""Boreholes projected onto a section, and the water table and slip drawn through them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import CaseError
from ..section import Profile
from ..text import tr
from .alignment import Alignment

_SAME_PLACE = 0.5  # m of chainage
_COLLAR_MISMATCH = 2.0  # m
_SURELY_A_DEPTH = 25.0  # m
_SLIP_SEGMENTS = 40


class Borehole(NamedTuple):
    """A log at a map position. Its readings are depths below the collar, or elevations; m."""

    name: str
    x: float
    y: float
    collar: float | None = None
    water: float | None = None
    slip: float | None = None
    reads_elevations: bool = False
    cautions: tuple[str, ...] = ()  # doubts that came with the log


class Stick(NamedTuple):
    """A borehole in the section: chainage, offset (left is positive) and elevations, in metres."""

    name: str
    chainage: float
    offset: float
    collar: float
    water: float | None
    slip: float | None
    cautions: tuple[str, ...] = ()


class BoreholeLines(NamedTuple):
    """What was drawn on one section. A line that was wanted and is None has one of the `errors`."""

    ground: Profile
    sticks: Sequence[Stick]
    water: Profile | None
    slip: Profile | None
    warnings: list[str]
    errors: list[CaseError]
    is_confined: bool


def lines_through(
    ground: Profile,
    sticks: Sequence[Stick],
    *,
    water: bool,
    confined: bool = False,
    slip_ends: tuple[float | None, float | None] | None,
) -> BoreholeLines:
    """The water table if it is wanted, and a slip between the chainages of its crown and toe.

    An end that is None is that end of the section.
    """
    warnings = borehole_warnings(ground, sticks)
    table, slip, errors = None, None, []
    try:
        table = water_through(ground, sticks, warnings, confined=confined) if water else None
    except CaseError as error:
        errors.append(error)
    if slip_ends is not None:
        if None in slip_ends:
            warnings.append(
                tr("The crown or the toe was not given, and is put at the section's end.")
            )
        ends = (ground.start, ground.end)[:: 1 if ground.z[0] >= ground.z[-1] else -1]
        crown, toe = (end if given is None else given for given, end in zip(slip_ends, ends))
        try:
            slip = slip_through(ground, sticks, crown, toe, warnings)
        except CaseError as error:
            errors.append(error)
    return BoreholeLines(ground, sticks, table, slip, warnings, errors, confined)


def project_boreholes(
    boreholes: Sequence[Borehole], alignment: Alignment, ground: Profile, greatest_offset: float
) -> list[Stick]:
    """The boreholes beside the line, by chainage. Elevations are carried across level.

    A borehole with no collar elevation starts at the section's ground.
    """
    if not boreholes:
        return []
    chainages, offsets = alignment.locate([b.x for b in boreholes], [b.y for b in boreholes])
    beside = (np.abs(offsets) <= greatest_offset) & (chainages >= -0.01)
    beside &= chainages <= alignment.length + 0.01
    sticks = []
    for index in np.flatnonzero(beside):
        hole, chainage = boreholes[index], float(np.clip(chainages[index], 0, alignment.length))
        collar = float(ground.elevation(chainage)) if hole.collar is None else hole.collar
        water, slip = (
            reading if reading is None or hole.reads_elevations else collar - reading
            for reading in (hole.water, hole.slip)
        )
        offset = float(offsets[index])
        sticks.append(Stick(hole.name, chainage, offset, collar, water, slip, hole.cautions))
    return sorted(sticks, key=lambda stick: stick.chainage)


def borehole_warnings(ground: Profile, sticks: Sequence[Stick]) -> list[str]:
    """Every doubt about the boreholes themselves, and so about any line drawn through them."""
    own = dict.fromkeys(text for stick in sticks for text in stick.cautions)
    return [*own, *_collar_warnings(ground, sticks), *_depth_warnings(ground, sticks)]


def _collar_warnings(ground: Profile, sticks: Sequence[Stick]) -> list[str]:
    """A warning for each collar that is well above or below the section's ground."""
    return [
        tr(
            "The collar of {name} is {gap:+.1f} m from the section's ground. Check its elevation, "
            "or leave out the collar field to hang the depths from the ground."
        ).format(name=stick.name, gap=gap)
        for stick in sticks
        if abs(gap := stick.collar - float(ground.elevation(stick.chainage))) > _COLLAR_MISMATCH
    ]


def _depth_warnings(ground: Profile, sticks: Sequence[Stick]) -> list[str]:
    """A warning for each reading so deep that it is likely an elevation taken for a depth."""
    deepest = max(_SURELY_A_DEPTH, 0.35 * (ground.end - ground.start))
    text = tr(
        "{name} has a reading {depth:.0f} m below its collar. If the fields hold "
        "elevations and not depths, say so with LEVELS."
    )
    depths = ([s.collar - z for z in (s.water, s.slip) if z is not None] for s in sticks)
    return [
        text.format(name=stick.name, depth=depth)
        for stick, depth in zip(sticks, (max(found, default=0) for found in depths))
        if depth > deepest
        or depth > max(_SURELY_A_DEPTH, 0.7 * stick.collar, 2 * float(np.ptp(ground.z)))
    ]


def water_through(
    ground: Profile, sticks: Sequence[Stick], warnings: list[str], *, confined: bool = False
) -> Profile:
    """Straight lines between the water levels, never above the ground unless `confined`.

    Beyond the outer boreholes the line keeps their depth below the generalised ground.
    """
    x, z = _readings([(s, s.water) for s in sticks], warnings)
    if not len(x):
        raise CaseError(
            "no_boreholes",
            tr("No borehole near the line has a water level. Widen the offset, or enter levels."),
        )
    for stick in () if confined else sticks:
        if stick.water is not None and stick.water > ground.elevation(stick.chainage) + 0.01:
            warnings.append(
                tr(
                    "The water in {name} stands above the section's ground. The line is held at "
                    "the ground. To count the artesian pressure, draw a confined line."
                ).format(name=stick.name)
            )
    corners = np.concatenate([[ground.start], ground.corners, [ground.end]])
    before, after = corners[corners < x[0] - 0.01], corners[corners > x[-1] + 0.01]
    if len(before) or len(after):
        warnings.append(tr("Beyond the outer boreholes the water table keeps their depth."))
    depth = ground.elevation(x) - z
    levels = [ground.elevation(before) - depth[0], z, ground.elevation(after) - depth[-1]]
    line = Profile(np.concatenate([before, x, after]), np.concatenate(levels))
    if confined:
        return line
    capped = line.lower(ground)
    # Under the ground the line is straight, and needs none of the ground's vertices.
    on_ground = capped.z >= ground.elevation(capped.x) - 1e-6
    kept = on_ground | np.isin(capped.x, line.x)
    return Profile(capped.x[kept], capped.z[kept])


def slip_through(
    ground: Profile, sticks: Sequence[Stick], crown: float, toe: float, warnings: list[str]
) -> Profile:
    """A smooth curve from the ground at chainage `crown` to that at `toe`, through the slip depths.

    It is a cubic spline, or a shape-preserving one where that would overshoot or wave.
    """
    from scipy.interpolate import CubicSpline, PchipInterpolator

    start, end = sorted((crown, toe))
    if start < ground.start - 0.01 or end > ground.end + 0.01 or end - start < 2 * _SAME_PLACE:
        raise CaseError(
            "bad_slip_ends",
            tr(
                "The crown and toe must be apart, and between chainage 0 and {length:.1f} m."
            ).format(length=ground.end),
        )
    between = [s for s in sticks if start + _SAME_PLACE < s.chainage < end - _SAME_PLACE]
    for stick in sticks:
        if stick.slip is not None and stick not in between:
            warnings.append(
                tr("{name} is not between the crown and the toe, and is left out.").format(
                    name=stick.name
                )
            )
    x, z = _readings([(s, s.slip) for s in between], warnings)
    if not len(x):
        raise CaseError(
            "no_boreholes",
            tr(
                "No borehole between the crown and the toe has a slip depth. Widen the offset, "
                "or enter depths."
            ),
        )
    ends = np.array([start, end])
    knots = np.concatenate([[start], x, [end]])
    sag = np.pad(np.interp(x, ends, ground.elevation(ends)) - z, 1)
    steps = np.maximum(np.round(np.diff(knots) / (end - start) * _SLIP_SEGMENTS), 1)
    count = np.concatenate([[0], np.cumsum(steps)])
    stations = np.interp(np.arange(count[-1] + 1), count, knots)
    chord = np.interp(stations, ends, ground.elevation(ends))
    for curve in (CubicSpline, PchipInterpolator):
        below_chord = curve(knots, sag)(stations)
        level = chord - below_chord
        above = level > ground.elevation(stations) + 0.005
        calm = np.abs(below_chord).max() <= 1.35 * np.abs(sag).max()
        calm &= below_chord.min() >= 1.35 * sag.min() - 1e-9
        if calm and not above.any():
            return Profile(stations, level)
    raise CaseError(
        "slip_leaves_ground",
        tr(
            "A smooth slip through the boreholes rises above the ground near chainage "
            "{chainage:.1f} m. Move the crown or toe, check the depths, or draw the slip."
        ).format(chainage=stations[np.argmax(above)]),
    )


def _readings(
    pairs: Sequence[tuple[Stick, float | None]], warnings: list[str]
) -> tuple[Floats, Floats]:
    """Chainages and levels; of boreholes at one chainage, the nearest to the line speaks."""
    kept: list[tuple[float, float]] = []
    for stick, level in sorted(pairs, key=lambda pair: abs(pair[0].offset)):
        if level is None:
            continue
        if any(abs(stick.chainage - chainage) < _SAME_PLACE for chainage, _ in kept):
            warnings.append(
                tr("{name} is at the chainage of a nearer borehole, and is left out.").format(
                    name=stick.name
                )
            )
        else:
            kept.append((stick.chainage, level))
    table = np.array(sorted(kept)).reshape(-1, 2)
    return table[:, 0], table[:, 1]
