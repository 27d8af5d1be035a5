"""Bring the ends of one drawn slip to the ground."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..errors import CaseError
from ..text import tr
from .profile import Profile
from .slicing import CONTACT_SHARE
from .surfaces import Circles, Polylines, Surfaces

_ON_GROUND = 0.005  # m
_WORTH_SAYING = 0.05  # m
# An end is "a little" below the ground within the greater of these.
_LITTLE = 0.5  # m
_LITTLE_SHARE = 0.02  # of the slip's width
# Soil cut off from the main mass may be ignored up to this share of its area.
_FRAGMENT_SHARE = 0.01


def reach_ground(
    grounds: Sequence[Profile], surface: Surfaces, cracked: tuple[bool, bool], warnings: list[str]
) -> Surfaces:
    """Extend ends that stop a little short of the ground, unless a crack rises from them.

    Where there is fill, `grounds` are its floor and then its top, and the slip goes on through it.
    """
    ground, mirrored = grounds[0], [line.mirrored() for line in grounds]
    if surface.end[0] <= ground.start or surface.start[0] >= ground.end:
        raise _off_section()
    first, last = surface.elevation(np.column_stack([surface.start, surface.end]))[0]
    if first < last - 1e-6:
        # One end's move can tilt the other, so the lower goes first however the slip is drawn.
        return reach_ground(mirrored, surface.mirrored(), cracked[::-1], warnings).mirrored()
    for lines, is_cracked in ((grounds, cracked[1]), (mirrored, cracked[0])):
        if not is_cracked:
            surface = _reach_at_end(lines[0], surface, warnings)
            surface = _through_fill(lines[0], lines[1], surface) if lines[1:] else surface
        surface = surface.mirrored()
    return surface


def trim_to_ground(
    ground: Profile, surface: Surfaces, warnings: list[str], before: Profile | None = None
) -> Surfaces:
    """Keep the part of the slip that cuts out the sliding mass.

    `before` is the ground before any earthworks. If they part the mass, its greatest part is kept.
    """
    cuts = np.unique(np.concatenate([surface.start, surface.crossings(ground)[0], surface.end]))
    area = np.diff(ground.integrals(cuts)[1]) - surface.bases(cuts[None]).area[0]
    depth = area / np.diff(cuts)
    # Crossings come only where soil begins or ends, so a slip that merely runs along the ground
    # does not part the mass, and one that rises above it does.
    # Where it only touches, two crossings all but coincide, and the depth between them is noise.
    body = np.cumsum((depth < -_ON_GROUND) & (np.diff(cuts) > 1e-4))
    soil = np.where(depth > 1e-4, area, 0)
    if before is not None and (not soil.any() or len(set(body[soil > 0])) > 1):
        trim_to_ground(before, surface, [])  # a fault of the slip's own is told as that
        if not soil.any():
            raise CaseError(
                "slip_removed", tr("The earthworks remove the whole mass, so nothing slides here.")
            )
    if not soil.any():
        raise CaseError(
            "slip_above_ground",
            tr(
                "The slip never enters the ground. Check its elevations (Z values), and that it "
                "belongs to this section."
            ),
        )
    areas = np.bincount(body, weights=soil)
    kept = np.flatnonzero((body == np.argmax(areas)) & (soil > 0))
    start, end = cuts[kept[0]], cuts[kept[-1] + 1]
    is_parted = areas.sum() > (1 + _FRAGMENT_SHARE) * areas.max()
    if is_parted and before is not None:
        warnings.append(
            tr(
                "The earthworks part the mass. This is its greatest part, from chainage "
                "{start:.1f} to {end:.1f} m. Another {area:.0f} m² still rests on the slip: remove "
                "it too, or draw a slip for it."
            ).format(start=start, end=end, area=areas.sum() - areas.max())
        )
    elif is_parted:
        raise CaseError(
            "slip_leaves_ground",
            tr(
                "The slip comes out of the ground near chainage {chainage:.1f} m and enters it "
                "again, so it cuts out separate masses. Deepen it there, or draw one slip for each."
            ).format(chainage=end if soil[kept[-1] + 1 :].any() else start),
        )
    elif np.count_nonzero(areas) > 1:
        warnings.append(
            tr(
                "The slip comes out of the ground, and thin soil beyond is left out. The "
                "mass runs from chainage {start:.1f} to {end:.1f} m."
            ).format(start=start, end=end)
        )
    if np.diff(cuts)[kept].sum() < 0.999 * (end - start):
        warnings.append(tr("The slip runs along the ground in places, and has no strength there."))
    return replace(surface, start=np.array([start]), end=np.array([end]))


def _reach_at_end(ground: Profile, surface: Surfaces, warnings: list[str]) -> Surfaces:
    x = min(float(surface.end[0]), ground.end)
    z = float(surface.elevation(np.array([[x]]))[0, 0])
    foot_x, foot_z = ground.nearest(x, z)
    gap = float(np.hypot(foot_x - x, foot_z - z))
    if z >= ground.elevation(x) and gap > _ON_GROUND:
        return replace(surface, end=np.array([x]))
    if gap <= _ON_GROUND:
        return replace(surface, end=np.array([foot_x if z < ground.elevation(x) - gap * 2 else x]))
    if surface.end[0] > ground.end + _ON_GROUND:
        raise _off_section()
    little = max(_LITTLE, _LITTLE_SHARE * (x - surface.start[0]))
    if gap > little:
        raise CaseError(
            "slip_end_buried",
            tr(
                "The slip ends {gap:.2f} m inside the ground at chainage {chainage:.1f} m. "
                "Draw it up to the ground."
            ).format(gap=gap, chainage=abs(x)),
        )
    if gap > _WORTH_SAYING:
        warnings.append(
            tr("The slip ended {gap:.2f} m inside the ground and was extended to it.").format(
                gap=gap
            )
        )
    onward = _continued(surface, min(x + 5 * little, ground.end))
    meetings = replace(onward, start=np.array([x])).crossings(ground)[0]
    if len(meetings):
        return replace(onward, end=meetings[:1])
    # Carried on, the slip would stay under the ground, so its end moves instead.
    xs = surface.x[0] if isinstance(surface, Polylines) else np.linspace(surface.start[0], x, 61)
    xs = np.append(surface.start, xs[(xs > surface.start[0]) & (xs < min(x, foot_x))])
    moved = Polylines.through(np.append(xs, foot_x), np.append(surface.elevation(xs[None]), foot_z))
    return replace(moved, start=surface.start)


def _through_fill(floor: Profile, ground: Profile, surface: Surfaces) -> Surfaces:
    """Carry an end on to the top of the fill over it. A polyline stays above the fill's floor."""
    x = float(surface.end[0])
    if ground.elevation(x) - surface.elevation(np.array([[x]]))[0, 0] <= _ON_GROUND:
        return surface
    if x >= ground.end - _ON_GROUND:
        raise _off_section()
    onward = _continued(surface, ground.end)
    if isinstance(onward, Polylines):
        line = Profile(onward.x[0], onward.z[0])
        # Clear of the floor, so that it shears the fill and not the weaker of the two.
        clear = floor.between(x, ground.end).raised(4 * CONTACT_SHARE * (ground.end - line.start))
        beyond = line.between(x, ground.end).upper(clear)
        if (beyond.z - line.elevation(beyond.x))[beyond.x > x + _WORTH_SAYING].any():
            own, new = line.between(line.start, x), beyond.x > x + _WORTH_SAYING
            bent = Polylines.through(
                np.append(own.x, beyond.x[new]), np.append(own.z, beyond.z[new])
            )
            onward = replace(bent, start=surface.start)
    meetings = replace(onward, start=np.array([x])).crossings(ground)[0]
    if len(meetings):
        return replace(onward, end=meetings[:1])
    if onward.end[0] >= ground.end:
        raise _off_section()
    return onward  # an arc that turns vertical, and has a crack above it


def _continued(surface: Surfaces, end: float) -> Surfaces:
    if isinstance(surface, Circles):
        return replace(surface, end=np.minimum(end, surface.centre_x + surface.radius))
    x = surface.x.copy()
    x[0, -1] = end
    return replace(surface, x=x, z=surface.elevation(x), end=np.array([end]))


def _off_section() -> CaseError:
    return CaseError(
        "slip_off_section",
        tr("The slip runs past the end of its section. Lengthen the section, or shorten the slip."),
    )
