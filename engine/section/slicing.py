"""Cut sliding masses into slices with exact weights."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats, Ints, chunks, clamp, constant_like, steps
from .edges import slice_edges
from .model import Section
from .profile import Profile
from .slices import Slices
from .surfaces import Bases, Circles, Surfaces
from .water import water_forces

DEFAULT_SLICES = 50
MOST_SLICES = 5000

# Lines closer than this share of the slip's width coincide: 1 mm in 100 m.
CONTACT_SHARE = 1e-5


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
    width = max([count, *(len(line.x) // 8 for line in section.inner_lines)])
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

    water = water_forces(section, edges, bases, edge_ground, per_width)
    if section.water is None and section.ru:
        pore_pressure = section.ru * weight * per_width
    else:
        pore_pressure = water.pore_pressure
    load = water.load
    for strip in section.loads:
        covered = clamp(edges, min(strip.start, strip.end), max(strip.start, strip.end))
        load = load + strip.pressure * steps(covered)

    stratum = constant_like(width, 0)
    if section.boundaries:
        stress = (weight + load) * per_width - pore_pressure
        stratum = _base_stratum(section, edges, bases, 3 * contact * width, stress)
    radius = surfaces.radius if isinstance(surfaces, Circles) else np.full(len(edges), np.nan)
    return Slices(
        edge_x=edges,
        edge_base=bases.edge_z,
        edge_ground=edge_ground,
        base_x=bases.middle_x,
        base_z=bases.middle_z,
        sin_base=bases.drop / chord,
        cos_base=padded_width / chord,
        base_length=chord * (soil * per_width > contact),
        weight=weight,
        weight_moment=weight_moment - weight * bases.middle_z
        if centroids
        else constant_like(weight, np.nan),
        load=load,
        thrust=water.thrust,
        thrust_moment=water.thrust_moment,
        pore_pressure=pore_pressure,
        stratum=stratum,
        radius=radius[:, None],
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


def _base_stratum(
    section: Section, edges: Floats, bases: Bases, margin: Floats, stress: Floats
) -> Ints:
    """The stratum at each base. A base along a boundary shears the weaker side."""
    above = np.zeros_like(stress, dtype=np.intp)
    below = np.zeros_like(above)
    for line in section.boundaries:
        cover = steps(line.areas(edges)[1]) - bases.area
        above += cover > margin
        below += cover > -margin
    cohesion = np.array([stratum.cohesion for stratum in section.strata], dtype=float)
    tan_phi = np.tan(np.radians(np.array([s.phi for s in section.strata], dtype=float)))
    gain = cohesion[below] - cohesion[above] + stress * (tan_phi[below] - tan_phi[above])
    return np.where(gain < 0, below, above)
