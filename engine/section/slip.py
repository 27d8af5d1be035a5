"""From a drawn slip to the mass that slides on it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..errors import CaseError
from ..text import tr
from .cautions import section_cautions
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
_ARC_STEPS = 60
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
            centre, radius = surface.centre_x[0], surface.radius[0]
            first, last = np.arcsin(np.clip((np.array([start, end]) - centre) / radius, -1, 1))
            inner = centre + radius * np.sin(np.linspace(first, last, _ARC_STEPS + 1)[1:-1])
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
    circle = None if (bare[1:] & bare[:-1]).any() else fit_circle(x, z)
    surface: Surfaces = circle or Polylines.through(x, z)
    surface = reach_ground(section.ground, surface, cracked, warnings)
    surface = trim_to_ground(section.ground, surface, warnings)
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
    if isinstance(surface, Circles) and np.hypot(np.diff(x), np.diff(z)).max() > (
        _COARSE_CHORD * surface.radius[0]
    ):
        warnings.append(
            tr("The vertices lie on a circle, so the slip is that arc and not its straight chords.")
        )
    warnings += section_cautions(section, surface)
    return SlidingMass(section, surface, direction, tuple(warnings))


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
    slices = slice_surfaces(replace(section, crack=TensionCrack()), surface)
    work = (slices.weight + slices.load) * slices.sin_base / slices.cos_base + slices.thrust
    if abs(work.sum()) > 1e-3 * np.abs(work).sum():
        return 1 if work.sum() > 0 else -1
    fall = slices.edge_ground[0, 0] - slices.edge_ground[0, -1]
    if abs(fall) > CHAINAGE_NOISE:
        return 1 if fall > 0 else -1
    # Under level ground only shaking moves a mass, most easily the way that it leans.
    return 1 if (slices.weight * slices.sin_base).sum() >= 0 else -1
