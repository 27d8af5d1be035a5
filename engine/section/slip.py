"""From a drawn slip to the mass that slides on it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..errors import CaseError
from ..text import tr
from .cautions import section_cautions, support_cautions
from .circle_fit import fit_circle
from .model import Section, TensionCrack
from .profile import CHAINAGE_NOISE, Profile, prominent_vertices
from .slices import Slices
from .slicing import DEFAULT_SLICES, open_crack, slice_surfaces
from .slip_ends import reach_ground, trim_to_ground
from .surfaces import Circles, Polylines, Surfaces
from .water_level import with_water_raised

_ALL_VERTICES = 60  # up to here every bend of a slip breaks a slice
_MOST_CORNERS = 400
_ARC_STEPS, _LEAST_ARC_STEPS = 60, 8
_SLIGHT, _LITTLE_INTO_ROCK = 0.05, 0.5  # m
_COARSE_CHORD = 0.2  # of the radius


@dataclass(frozen=True)
class SlidingMass:
    """One slip in its section, both turned so that the mass slides towards +x.

    Chainage as drawn is `direction` (1 or -1) times x. `warnings` are for the user.
    """

    section: Section
    surface: Surfaces
    direction: int = 1
    warnings: tuple[str, ...] = ()

    @property
    def is_circle(self) -> bool:
        return isinstance(self.surface, Circles)

    def slices(self, count: int = DEFAULT_SLICES) -> Slices:
        return slice_surfaces(self.section, self.surface, count)

    def with_mass_strength(self, cohesion: float | None, phi: float | None) -> SlidingMass:
        """See `Section.with_mass_strength`."""
        section = self.section.with_mass_strength(cohesion, phi)
        return self if section is self.section else replace(self, section=section)

    def with_supports_held(self, factor: float | None) -> SlidingMass:
        """See `Support.held_at`."""
        supports = [support.held_at(factor) for support in self.section.supports]
        if supports == list(self.section.supports):
            return self
        return replace(self, section=replace(self.section, supports=supports))

    @property
    def is_on_bedrock(self) -> bool:
        rock, (x, z) = self.section.bedrock, self.outline()
        return rock is not None and bool((z - rock.elevation(x) < _SLIGHT)[1:-1].any())

    def with_water_raised(self, rise: float) -> SlidingMass:
        """The water table moved up or down, while a pond at the toe keeps its level."""
        toe = float(self.surface.end[0])
        return replace(self, section=with_water_raised(self.section, rise, pond_from=toe))

    @property
    def points(self) -> Floats:
        """Rows of chainage as drawn and elevation, along the `outline`."""
        x, z = self.outline()
        return np.column_stack([self.direction * x, z])

    def outline(self) -> tuple[Floats, Floats]:
        """x and z of the slip from crown to toe, with the crack above it if there is one."""
        surface = self.surface
        start, end = surface.start[0], surface.end[0]
        if isinstance(surface, Circles):
            inner = _along_arc(surface)
        else:
            inner = surface.x[0][(surface.x[0] > start) & (surface.x[0] < end)]
        x = np.concatenate([[start], inner, [end]])
        z = surface.elevation(x[None])[0]
        lip = float(self.section.ground.elevation(start))
        if lip - z[0] > 0.01:
            return np.concatenate([[start], x]), np.concatenate([[lip], z])
        return x, z


def place_slip(section: Section, slip: Profile) -> SlidingMass:
    """Fit a drawn slip to the ground and find which way it slides.

    Ends above the ground are trimmed, and ends a little below it extended. Five or more vertices
    on a circle are that circle. A vertical part at the crown is a crack with no strength.
    Raises `CaseError` where the slip cuts out no single mass.
    """
    warnings: list[str] = []
    x, z, cracked = _without_vertical_ends(section.ground, slip)
    # Where a slip runs along the ground, a circle that nearly fits it would come out and part it.
    bare = np.abs(section.ground.elevation(x) - z) < 1e-6
    rock = section.bedrock
    if rock is not None:
        bare &= z > rock.elevation(x) + 1e-6
    circle = None if (bare[1:] & bare[:-1]).any() else fit_circle(x, z, rock)
    surface: Surfaces = circle or Polylines.through(x, z)
    grounds = [section.tops[section.fills]] * bool(section.fills) + [section.ground]
    surface = reach_ground(grounds, surface, cracked, warnings)
    surface = trim_to_ground(section.ground, surface, warnings, section.former_ground)
    if section.former_ground is not None:
        ends = np.append(surface.start, surface.end)
        buried = section.ground.elevation(ends) - surface.elevation(ends[None])[0]
        cracked = (bool(buried[0] > _SLIGHT), bool(buried[1] > _SLIGHT))
    if rock is not None:
        surface = _kept_out_of(rock, surface, x, z, warnings)
    if isinstance(surface, Polylines):
        surface = _with_corners_that_matter(section.ground, surface)

    if cracked[1] and not cracked[0]:
        # Water pushes only in a crack at the start, so the mass is judged from that side.
        direction = -_sliding_direction(section.mirrored, surface.mirrored())
    else:
        direction = _sliding_direction(section, surface)
    if direction < 0:
        section, surface, cracked = section.mirrored, surface.mirrored(), cracked[::-1]
    if cracked[1]:
        raise CaseError(
            "vertical_slip",
            tr("The slip is vertical at its toe, so the mass cannot leave. Incline that part."),
        )
    if cracked[0]:
        warnings.append(tr("The vertical part at the crown is taken as a crack with no strength."))
    surface, crack_at = open_crack(section, surface)
    if np.isnan(crack_at[0]):
        raise CaseError(
            "crack_too_deep",
            tr("The slip is nowhere as deep as the tension crack. Make the crack shallower."),
        )
    if isinstance(surface, Circles) and _longest_chord(surface, x, z) > _COARSE_CHORD:
        warnings.append(
            tr("The vertices lie on a circle, so the slip is that arc and not its straight chords.")
        )
    warnings += section_cautions(section, surface) + support_cautions(section, surface)
    return SlidingMass(section, surface, direction, tuple(warnings))


def _along_arc(circle: Circles) -> Floats:
    """Chainages between the ends, enough for the arc to be known again from its vertices."""
    centre, radius, ends = circle.centre_x[0], circle.radius[0], [circle.start[0], circle.end[0]]
    stops = np.sort(np.append(ends, circle.meetings[0]))
    angles = np.arcsin(np.clip((stops - centre) / radius, -1, 1))
    if circle.floor is None:
        return centre + radius * np.sin(np.linspace(angles[0], angles[-1], _ARC_STEPS + 1)[1:-1])
    floor, parts = circle.floor, [stops[1:-1]]
    for first, last, start, end in zip(angles, angles[1:], stops, stops[1:]):
        middle = np.array([[(start + end) / 2]])
        if circle.elevation(middle) > floor.elevation(middle):
            count = max(round(_ARC_STEPS * (last - first) / np.ptp(angles)), _LEAST_ARC_STEPS)
            parts.append(centre + radius * np.sin(np.linspace(first, last, count + 1)[1:-1]))
        else:
            parts.append(floor.x[(floor.x > start) & (floor.x < end)])
    return np.unique(np.concatenate(parts))


def _longest_chord(circle: Circles, x: Floats, z: Floats) -> float:
    """Between drawn vertices on the arc, as a share of its radius."""
    chords = np.hypot(np.diff(x), np.diff(z))
    if circle.floor is not None:
        free = z > circle.floor.elevation(x) + _SLIGHT
        chords = chords * (free[:-1] | free[1:])
    return float(chords.max() / circle.radius[0])


def _kept_out_of(
    rock: Profile, surface: Surfaces, x: Floats, z: Floats, warnings: list[str]
) -> Surfaces:
    """A circle runs along bedrock. So does a polyline that was drawn only a little into it."""
    start, end = surface.start[0], surface.end[0]
    along = np.concatenate([[start, end], x, rock.x])
    along = along[(along >= start) & (along <= end)]
    if isinstance(surface, Circles):
        if ((rock.elevation(x) - z > _SLIGHT) & (x > start) & (x < end)).any():
            warnings.append(tr("The circle is cut off by the bedrock, and runs along it."))
        return surface
    depth = rock.elevation(along) - surface.elevation(along[None])[0]
    if depth.max() <= 1e-6:
        return surface
    where = {"depth": depth.max(), "chainage": along[np.argmax(depth)]}
    if depth.max() > _LITTLE_INTO_ROCK:
        raise CaseError(
            "slip_in_bedrock",
            tr(
                "The slip is {depth:.1f} m inside the bedrock at chainage {chainage:.1f} m. Draw "
                "it along the rock, correct the rock's top, or give that stratum a strength."
            ).format(**where),
        )
    if depth.max() > _SLIGHT:
        text = tr("The slip was drawn up to {depth:.2f} m into the bedrock, and runs along it.")
        warnings.append(text.format(**where))
    lifted = surface.above(rock)
    distinct = np.append(np.diff(lifted.x[0]) > 1e-9, True)
    return Polylines.through(lifted.x[0, distinct], lifted.z[0, distinct])


def _without_vertical_ends(
    ground: Profile, slip: Profile
) -> tuple[Floats, Floats, tuple[bool, bool]]:
    """The vertices between any vertical ends, and whether each end leaves a crack."""
    run, rise = np.diff(slip.x), np.abs(np.diff(slip.z))
    vertical = (run < CHAINAGE_NOISE) & (rise > 100 * run) & (rise > 1e-3)
    inclined = np.flatnonzero(~vertical & (run > 1e-5))
    if len(inclined) == 0 or vertical[inclined[0] : inclined[-1]].any():
        raise CaseError(
            "vertical_slip",
            tr("The slip has a vertical step. Only its crown may be vertical: incline the step."),
        )
    first, last = inclined[0], inclined[-1] + 1
    x, z = slip.x[first : last + 1], slip.z[first : last + 1]
    crack = [
        bool(steps.any()) and np.hypot(*np.subtract(ground.nearest(*point), point)) > 0.01
        for steps, point in ((vertical[:first], (x[0], z[0])), (vertical[last:], (x[-1], z[-1])))
    ]
    buried = z[[0, -1]] < ground.elevation(x[[0, -1]])
    return x, z, (bool(crack[0] and buried[0]), bool(crack[1] and buried[1]))


def _with_corners_that_matter(ground: Profile, surface: Polylines) -> Polylines:
    """Break a finely drawn slip only where a chord would stray from it; areas stay exact."""
    x, z = surface.x[0], surface.z[0]
    thickness = float(np.max(ground.elevation(x) - z))
    tolerance = 1e-6 if len(x) <= _ALL_VERTICES else max(1e-3 * thickness, 1e-6)
    bends = x[prominent_vertices(x, z, tolerance, _MOST_CORNERS)]
    return replace(surface, corners=np.hstack([bends[None], surface.crossings(ground)]))


def _sliding_direction(section: Section, surface: Surfaces) -> int:
    """The way in which the loads do work on the mass; downhill where they do none."""
    uncracked = (
        section if section.crack == TensionCrack() else replace(section, crack=TensionCrack())
    )
    slices = slice_surfaces(uncracked, surface)
    work = (slices.weight + slices.load) * slices.sin_base / slices.cos_base + slices.thrust
    if abs(work.sum()) > 1e-3 * np.abs(work).sum():
        return 1 if work.sum() > 0 else -1
    fall = slices.edge_ground[0, 0] - slices.edge_ground[0, -1]
    if abs(fall) > CHAINAGE_NOISE:
        return 1 if fall > 0 else -1
    # Under level ground only shaking moves a mass, most easily the way that it leans.
    return 1 if (slices.weight * slices.sin_base).sum() >= 0 else -1
