"""Cut sliding masses into slices with exact weights."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats, chunks, constant_like, steps
from .contact import base_contact
from .edges import slice_edges
from .loads import line_loads_on
from .model import Section
from .profile import Profile
from .slices import Slices
from .support_forces import support_forces
from .surfaces import Bases, Circles, Surfaces
from .water import water_forces

DEFAULT_SLICES = 50
MOST_SLICES = 5000

# Lines closer than this share of the slip's width coincide: 1 mm in 100 m.
CONTACT_SHARE = 1e-5
_ROUNDING = 1e-9  # m


def slice_surfaces(
    section: Section,
    surfaces: Surfaces,
    count: int = DEFAULT_SLICES,
    *,
    continuous: bool = False,
    centroids: bool = True,
) -> Slices:
    """Slice surfaces that lie under the ground of one section; see `slice_edges` for the breaks.

    A surface that starts below the ground has a crack above its start. Nothing here checks that
    a surface stays under the ground: `place_slip` does that for drawn ones. Without `centroids`,
    `weight_moment` is NaN: that is quicker, and serves where there is no shaking.
    """
    width = max([count, *(len(line.x) // 32 for line in section.inner_lines)])
    batches = []
    for rows in chunks(len(surfaces), width):
        part = surfaces.take(rows)
        edges = slice_edges(section, part, count, continuous=continuous)
        batches.append(cut_slices(section, part, edges, centroids=centroids))
    return Slices.concatenate(batches)


def cut_slices(
    section: Section, surfaces: Surfaces, edges: Floats, *, centroids: bool = True
) -> Slices:
    """Slices between given edges. Weights are exact if the edges include every crossing."""
    bases = surfaces.bases(edges, moments=centroids)
    width = bases.width
    # An empty slice is given a level base of unit length, so that nothing divides by zero.
    empty = width <= 0
    chord, padded_width = bases.chord + empty, width + empty
    per_width = ~empty / padded_width
    contact = CONTACT_SHARE * (edges[:, -1:] - edges[:, :1])

    edge_ground, soil, moment = _above_bases(section.ground, edges, bases)
    weight, weight_moment = _weigh(soil, moment, section.strata[0].gamma)
    for line, step in section.weight_steps[1:]:
        more, more_moment = _weigh(*_above_bases(line, edges, bases)[1:], step)
        weight += more
        weight_moment += more_moment

    water = water_forces(section, edges, bases, edge_ground)
    load, thrust, thrust_moment = water.pond, water.thrust, water.thrust_moment
    for strip in section.loads:
        load = load + steps(strip.force_to(edges))
    # An arc can only touch a boundary, and never runs along it.
    margin = 3 * contact * bases.is_straight + _ROUNDING
    stratum, pore_pressure, ru = base_contact(
        section, edges, bases, per_width, margin, weight, load
    )
    if section.pond_depth is not None:
        load, pore_pressure = load - water.buoyancy, pore_pressure - water.buoyancy * per_width
    if section.forces:
        middles = bases.middle_x, bases.middle_z
        down, push, turn = line_loads_on(section.forces, section.ground, edges, *middles)
        load, thrust, thrust_moment = load + down, thrust + push, thrust_moment + turn

    sin, cos = bases.drop / chord, padded_width / chord
    radius, level_arm, shear_arm = np.full((len(edges), 1), np.nan), None, None
    if isinstance(surfaces, Circles):
        radius = surfaces.radius[:, None]
        if surfaces.floor is not None:
            across = (surfaces.centre_x[:, None] - bases.middle_x) / radius
            below = (surfaces.centre_z[:, None] - bases.middle_z) / radius
            level_arm = np.where(bases.is_straight, below / cos, 1)
            shear_arm = np.where(bases.is_straight, across * sin + below * cos, 1)
    elements = section.elements
    return Slices(
        edge_x=edges,
        edge_base=bases.edge_z,
        edge_ground=edge_ground,
        base_x=bases.middle_x,
        base_z=bases.middle_z,
        sin_base=sin,
        cos_base=cos,
        base_length=chord * (soil * per_width > contact),
        weight=weight,
        weight_moment=weight_moment - weight * bases.middle_z
        if centroids
        else constant_like(weight, np.nan),
        load=load,
        thrust=thrust,
        thrust_moment=thrust_moment,
        pore_pressure=pore_pressure,
        stratum=stratum,
        radius=radius,
        ru=ru,
        level_arm=level_arm,
        shear_arm=shear_arm,
        supports=support_forces(elements, surfaces, edges, bases) if elements else None,
    )


def open_crack(section: Section, surfaces: Surfaces) -> tuple[Surfaces, Floats]:
    """Start each surface where it first lies as deep as the section's crack.

    Also returns the new starts, NaN where a surface is never that deep; those stay as they were.
    """
    if section.crack.depth <= 0:
        return surfaces, surfaces.start
    floor = section.ground.raised(-section.crack.depth)
    start = surfaces.start
    first = np.column_stack([surfaces.crossings(floor), np.full(len(start), np.nan)])[:, 0]
    deep_already = surfaces.elevation(start[:, None])[:, 0] <= floor.elevation(start) + 1e-6
    first = np.where(deep_already, start, first)
    return replace(surfaces, start=np.where(np.isnan(first), start, first)), first


def _above_bases(
    line: Profile, edges: Floats, bases: Bases
) -> tuple[Floats, Floats, Floats | None]:
    """A line's z at the edges, and the area between it and each base with that area's moment."""
    if bases.moment is None:
        z, area = line.areas(edges)
        return z, steps(area) - bases.area, None
    z, area, moment = line.integrals(edges)
    return z, steps(area) - bases.area, steps(moment) - bases.moment


def _weigh(area: Floats, moment: Floats | None, gamma: float) -> tuple[Floats, Floats | float]:
    present = gamma * (area > 0)
    return present * area, 0.0 if moment is None else present * moment
