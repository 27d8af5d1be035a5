"""Forces of open water on slices: ponds, and water in a crack.

Where the toe is under a pond, the still-water pressure of that pond is taken out of every face
of every slice and counted as buoyancy (Bishop 1955; the reference-level method of Japanese
reservoir practice). Statics is unchanged, but no method then resolves or tilts a pressure that
is the same in all directions, so a submerged slope equals a buoyant one in all of them.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, clamp, constant_like, running_total, steps
from .model import Section
from .profile import Profile
from .slices import Slices
from .surfaces import Bases

# Buoyancy takes over as the pond deepens to this share of the slip's height, so that a film of
# water on the toe makes no jump in F.
_FULL_BUOYANCY_SHARE = 0.05


class WaterForces(NamedTuple):
    pond: Floats  # its weight on each slice
    buoyancy: Floats  # to be taken off that, and, over the slice's width, off the pore pressure
    thrust: Floats
    thrust_moment: Floats


def water_forces(section: Section, edges: Floats, bases: Bases, edge_ground: Floats) -> WaterForces:
    """In kN/m; `Slices` says what the thrust and its moment are."""
    water, none = section.open_water, constant_like(bases.width)
    is_cracked = (edge_ground[:, 0] - bases.edge_z[:, 0] > 1e-9).any()
    if section.pond_depth is None and not (is_cracked and (water or section.crack.water)):
        return WaterForces(none, none, none, none)

    # All four are worked in metres of head, with moments about z = 0, and scaled at the end.
    load, column, thrust, moment = (
        none,
        none,
        np.zeros_like(bases.width),
        np.zeros_like(bases.width),
    )
    foot, lip = bases.edge_z[:, 0], np.maximum(edge_ground[:, 0], bases.edge_z[:, 0])
    crack_level = foot + section.crack.water * (lip - foot)
    if water is not None:
        crack_level = np.maximum(crack_level, water.elevation(edges[:, 0]))
    crack = np.column_stack([foot, lip])
    thrust[:, :1], moment[:, :1] = _still_water_on(crack, crack_level[:, None])

    if water is not None and section.pond_depth is not None:
        load = steps(section.pond_depth.areas(edges)[1])
        pond_thrust, pond_moment = _pond_on(section.ground, section.pond_depth, edges, edge_ground)
        toe_level = water.elevation(edges[:, -1:])
        share = _buoyancy_share(toe_level, bases.edge_z, edge_ground)
        column = share * _area_below(toe_level, edges, bases)
        still_thrust, still_moment = _still_water_on(edge_ground, toe_level)
        crack_thrust, crack_moment = _still_water_on(crack, toe_level)
        still_thrust[:, :1] += crack_thrust
        still_moment[:, :1] += crack_moment
        thrust += pond_thrust - share * still_thrust
        moment += pond_moment - share * still_moment

    gamma = section.gamma_water
    return WaterForces(
        gamma * load, gamma * column, gamma * thrust, gamma * (moment - thrust * bases.middle_z)
    )


def buoyancy_on_sides(section: Section, slices: Slices) -> Floats:
    """The water force (kN/m) on each slice side that `water_forces` counted as buoyancy."""
    if section.open_water is None or section.pond_depth is None:
        return np.zeros(slices.edge_x.shape)
    level = section.open_water.elevation(slices.edge_x[:, -1:])
    foot, top = (np.maximum(level - z, 0) for z in (slices.edge_base, slices.edge_ground))
    share = _buoyancy_share(level, slices.edge_base, slices.edge_ground)
    return section.gamma_water * share * (foot**2 - top**2) / 2


def pond_between(section: Section, start: Floats, end: Floats) -> tuple[Floats, Floats]:
    """The whole force (kN/m) of ponds on the ground from `start` to `end`: down, and towards +x."""
    if section.pond_depth is None:
        return np.zeros(end.shape), np.zeros(end.shape)
    x = np.stack(np.broadcast_arrays(start, end), axis=-1)
    down = steps(section.pond_depth.integrals(x)[1])
    push, _ = _pond_on(section.ground, section.pond_depth, x, section.ground.elevation(x))
    return section.gamma_water * down[..., 0], section.gamma_water * push[..., 0]


def _buoyancy_share(toe_level: Floats, edge_base: Floats, edge_ground: Floats) -> Floats:
    height = edge_ground.max(axis=1, keepdims=True) - edge_base.min(axis=1, keepdims=True)
    return clamp((toe_level - edge_ground[:, -1:]) / (_FULL_BUOYANCY_SHARE * height), 0, 1)


def _area_below(level: Floats, edges: Floats, bases: Bases) -> Floats:
    """The area between a level and each base, where the base is the lower."""
    width, head = steps(edges), level - bases.edge_z
    least, most = np.minimum(head[:, :-1], head[:, 1:]), np.maximum(head[:, :-1], head[:, 1:])
    crossed = (least < -1e-9) & (most > 1e-9)
    above = crossed * width * least**2 / np.where(crossed, 2 * (most - least), 1)
    return np.maximum(level * width - bases.area + above, 0)


def _still_water_on(z: Floats, level: Floats) -> tuple[Floats, Floats]:
    """∫head dz and ∫head z dz along a boundary: water pushes towards +x where it rises."""
    head = np.maximum(level - z, 0)
    return -steps(head**2) / 2, steps(head**3 / 3 - level * head**2 / 2)


def _pond_on(
    bed: Profile, pond: Profile, edges: Floats, edge_ground: Floats
) -> tuple[Floats, Floats]:
    """∫depth dz and ∫depth z dz along the ground of each slice."""
    ground = bed.elevation(pond.x)
    whole = _push(pond.z[:-1], pond.z[1:], ground[:-1], ground[1:])
    at = np.searchsorted(pond.x[1:-1], edges, side="right")
    part = _push(pond.z[at], pond.elevation(edges), ground[at], edge_ground)
    thrust, moment = (steps(running_total(w)[at] + p) for w, p in zip(whole, part))
    return thrust, moment


def _push(depth0: Floats, depth1: Floats, z0: Floats, z1: Floats) -> tuple[Floats, Floats]:
    rise = z1 - z0
    moment = rise * (depth0 * (2 * z0 + z1) + depth1 * (z0 + 2 * z1)) / 6
    return rise * (depth0 + depth1) / 2, moment
