"""Surfaces near the observed slip. Each function also says which of them can stand."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats, clamp
from ..section import Circles, Polylines, Profile, Section, SlidingMass, Surfaces

# A surface may rise above the ground by this share of the mass's thickness, as on rough lidar.
_OUTCROP = 0.01
# A moved slip is continued by no more than this share of its width to meet the ground.
_REACH = 0.5
# Raising a slip may cut off no more than this share of the soil.
_CUT_OFF = 0.05
_INTO_ROCK = 0.005  # m
_BENDABLE = 10  # vertices; a polyline with fewer is given more before it is reshaped
_STRAIGHT = 0.002  # greatest distance from the chord, over its length


def ends_of(surface: Surfaces) -> tuple[float, float, float, float]:
    """x and z of the crown, then of the toe, of the first surface."""
    x = np.array([[surface.start[0], surface.end[0]]])
    z = surface.elevation(x)
    return x[0, 0], z[0, 0], x[0, 1], z[0, 1]


def between_ends(surface: Polylines) -> Polylines:
    """One polyline, with its first and last vertices at its ends."""
    start, end, x = surface.start[0], surface.end[0], surface.x[0]
    margin = 1e-4 * (end - start)
    x = np.concatenate([[start], x[(x > start + margin) & (x < end - margin)], [end]])[None]
    return replace(surface, x=x, z=surface.elevation(x))


def sag_of(surface: Surfaces, x: Floats) -> Floats:
    """Depth of one surface below its chord."""
    x0, z0, x1, z1 = ends_of(surface)
    return z0 + (x - x0) * (z1 - z0) / (x1 - x0) - surface.elevation(x[None])[0]


def is_straight(surface: Surfaces) -> bool:
    x0, z0, x1, z1 = ends_of(surface)
    distance = np.abs(sag_of(surface, np.linspace(x0, x1, 101))).max() * (x1 - x0)
    return bool(distance < _STRAIGHT * ((x1 - x0) ** 2 + (z1 - z0) ** 2))


def lowered(line: Polylines, depths: Floats) -> Polylines:
    """Copies of one polyline, with its vertices lower by each row of `depths`."""
    copies = line.take(np.zeros(len(depths), dtype=int))
    return replace(copies, z=copies.z - depths)


def half_angle(circle: Circles) -> float:
    x0, z0, x1, z1 = ends_of(circle)
    return float(np.arcsin(min(np.hypot(x1 - x0, z1 - z0) / (2 * circle.radius[0]), 1)))


def arcs_between_ends(circle: Circles, half_angles: Floats) -> tuple[Circles, Bools]:
    """Arcs through the ends of one arc. Those that would overhang cannot stand."""
    x0, z0, x1, z1 = ends_of(circle)
    upright = np.pi / 2 - np.arctan(abs(z0 - z1) / (x1 - x0))
    arcs = Circles.through(x0, z0, x1, z1, np.minimum(half_angles, upright))
    return arcs, half_angles <= upright + 1e-6


def outcrop(ground: Profile, surfaces: Surfaces) -> Floats:
    """The greatest height above the ground of surfaces that share their ends."""
    x = ground.x if isinstance(surfaces, Circles) else np.append(ground.x, surfaces.x[0])
    x = x[(x > surfaces.start[0]) & (x < surfaces.end[0])]
    heights = surfaces.elevation(np.broadcast_to(x, (len(surfaces), len(x)))) - ground.elevation(x)
    return heights.max(axis=1, initial=0)


def stays_buried(mass: SlidingMass, surfaces: Surfaces, thickness: float) -> Bools:
    ground = mass.section.ground
    buried = outcrop(ground, surfaces) <= outcrop(ground, mass.surface) + _OUTCROP * thickness
    return buried & (into_bedrock(mass.section, surfaces) <= _INTO_ROCK)


def into_bedrock(section: Section, surfaces: Surfaces) -> Floats:
    """The greatest depth of each surface in the bedrock."""
    rock = section.bedrock
    if rock is None:
        return np.zeros(len(surfaces))
    start, end = surfaces.start[:, None], surfaces.end[:, None]
    corners = np.hstack([clamp(rock.bends, start, end), np.fmax(surfaces.corners, start)])
    x = np.hstack([start + (end - start) * np.linspace(0, 1, 101), np.minimum(corners, end)])
    return (rock.elevation(x) - surfaces.elevation(x)).max(axis=1, initial=0)


def with_fixed_ends(mass: SlidingMass, betas: Floats, thickness: float) -> tuple[Surfaces, Bools]:
    """The slip with its depth below its chord scaled by 1 + β. A circle stays a circle."""
    if isinstance(circle := mass.surface, Circles):
        angles = 2 * np.arctan(np.tan(half_angle(circle) / 2) * (1 + betas))
        arcs, upright = arcs_between_ends(circle, angles)
        return arcs, upright & stays_buried(mass, arcs, thickness)
    line = between_ends(circle)
    lines = lowered(line, betas[:, None] * sag_of(line, line.x[0]))
    return lines, stays_buried(mass, lines, thickness)


def reshaped(mass: SlidingMass, slip: Polylines, thickness: float) -> tuple[Surfaces, Bools]:
    """A polyline skewed, flattened, peaked and smoothed between the same ends."""
    line = between_ends(slip)
    x = line.x[0]
    if len(x) < _BENDABLE:
        thirds = np.linspace(0, len(x) - 1, 3 * len(x) - 2)
        x = np.interp(thirds, np.arange(len(x)), x)
        line = Polylines.through(x, line.elevation(x[None]))
    along, sag = (x - x[0]) / (x[-1] - x[0]), sag_of(line, x)
    waves = np.sin(np.pi * np.outer([2, 3], along)) * thickness
    bowls = along * (1 - along) * np.array([np.ones_like(x), along])
    smoothing = np.linalg.lstsq(bowls.T, sag, rcond=None)[0] @ bowls - sag
    bent = np.multiply.outer([-0.2, -0.07, 0.07, 0.2], waves).reshape(-1, len(x))
    lines = lowered(line, np.vstack([bent, smoothing, smoothing / 2]))
    return lines, stays_buried(mass, lines, thickness)


def translated(mass: SlidingMass, depths: Floats) -> tuple[Surfaces, Bools]:
    """The slip moved straight down by each of `depths` (m), and cut or continued to the ground.

    A crack keeps its depth. A surface cannot stand if it misses the ground or parts the mass.
    """
    ground = mass.section.ground
    x0, z0, x1, _ = ends_of(mass.surface)
    moved = _moved_and_continued(mass.surface, depths, ground)
    x = np.linspace(x0, x1, 101)
    cover = ground.elevation(x) - moved.elevation(np.broadcast_to(x, (len(depths), len(x))))
    thickest = x[1 + np.argmax(cover[0, 1:-1])]
    crack = float(ground.elevation(x0)) - z0
    exits = moved.crossings(ground)
    entries = moved.crossings(ground.raised(-crack)) if crack > 0.01 else exits
    start = np.where(entries < thickest, entries, -np.inf).max(axis=1, initial=-np.inf)
    end = np.where(exits > thickest, exits, np.inf).min(axis=1, initial=np.inf)
    start, end = np.where(depths == 0, x0, start), np.where(depths == 0, x1, end)
    soil = np.maximum(cover - crack * (x < thickest), 0)
    beyond = (x < start[:, None]) | (x > end[:, None])
    stands = np.isfinite(end - start) & (cover[:, x == thickest][:, 0] > 0.01)
    stands &= (soil * beyond).sum(axis=1) <= _CUT_OFF * soil.sum(axis=1)
    moved = replace(moved, start=np.where(stands, start, x0), end=np.where(stands, end, x1))
    return moved, stands & (into_bedrock(mass.section, moved) <= _INTO_ROCK)


def _moved_and_continued(surface: Surfaces, depths: Floats, ground: Profile) -> Surfaces:
    reach = _REACH * (surface.end[0] - surface.start[0])
    start = np.full(len(depths), max(surface.start[0] - reach, ground.start))
    end = np.full(len(depths), min(surface.end[0] + reach, ground.end))
    if isinstance(surface, Circles):
        copies = surface.take(np.zeros(len(depths), dtype=int))
        return replace(copies, centre_z=copies.centre_z - depths, start=start, end=end)
    line = between_ends(surface)
    x = np.concatenate([start[:1], line.x[0, 1:-1], end[:1]])[None]
    longer = replace(line, x=x, z=line.elevation(x), start=start[:1], end=end[:1])
    return lowered(longer, depths[:, None])
