"""Cut sliding masses into slices with exact weights."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import CHUNK_ELEMENTS, Floats, Ints, chunks
from .edges import slice_edges
from .model import Section
from .slices import Slices
from .surfaces import Bases, Circles, Surfaces
from .water import water_forces

DEFAULT_SLICES = 50
MOST_SLICES = 5000

# Lines closer than this share of the slip's width coincide: 1 mm in 100 m.
CONTACT_SHARE = 1e-5


def slice_surfaces(
    section: Section, surfaces: Surfaces, count: int = DEFAULT_SLICES, *, continuous: bool = False
) -> Slices:
    """Slice surfaces that lie under the ground of one section; see `slice_edges` for the breaks.

    A surface that starts below the ground has a crack above its start. Nothing here checks that
    a surface stays under the ground: `place_slip` does that for drawn ones.
    """
    lines = [*section.boundaries, *([section.water_line] if section.water_line else [])]
    width = max([count, *(len(line.x) // 8 for line in lines)])
    parts = [surfaces.take(rows) for rows in chunks(len(surfaces), width, CHUNK_ELEMENTS)]
    return Slices.concatenate(
        [
            cut_slices(section, part, slice_edges(section, part, count, continuous=continuous))
            for part in parts
        ]
    )


def cut_slices(section: Section, surfaces: Surfaces, edges: Floats) -> Slices:
    """Slices between given edges. Weights are exact if the edges include every crossing."""
    bases = surfaces.bases(edges)
    width = np.diff(edges)
    drop = -np.diff(bases.edge_z)
    empty = width <= 0
    chord = np.sqrt(width * width + drop * drop) + empty
    per_width = ~empty / (width + empty)
    contact = CONTACT_SHARE * (edges[:, -1:] - edges[:, :1])

    edge_ground, area, moment = section.ground.integrals(edges)
    soil = np.diff(area) - bases.area
    weight, weight_moment = _weigh(soil, np.diff(moment) - bases.moment, section.strata[0].gamma)
    for line, step in section.weight_steps[1:]:
        _, area, moment = line.integrals(edges)
        more, more_moment = _weigh(np.diff(area) - bases.area, np.diff(moment) - bases.moment, step)
        weight += more
        weight_moment += more_moment

    water = water_forces(section, edges, bases, edge_ground, per_width)
    if section.water is None and section.ru:
        pore_pressure = section.ru * weight * per_width
    else:
        pore_pressure = water.pore_pressure
    load = water.load
    for strip in section.loads:
        covered = np.clip(edges, min(strip.start, strip.end), max(strip.start, strip.end))
        load = load + strip.pressure * np.diff(covered)

    stress = (weight + load) * per_width - pore_pressure
    radius = surfaces.radius if isinstance(surfaces, Circles) else np.full(len(edges), np.nan)
    return Slices(
        edge_x=edges,
        edge_base=bases.edge_z,
        edge_ground=edge_ground,
        base_x=bases.middle_x,
        base_z=bases.middle_z,
        sin_base=drop / chord,
        cos_base=(width + empty) / chord,
        base_length=chord * (soil * per_width > contact),
        weight=weight,
        weight_moment=weight_moment - weight * bases.middle_z,
        load=load,
        thrust=water.thrust,
        thrust_moment=water.thrust_moment,
        pore_pressure=pore_pressure,
        stratum=_base_stratum(section, edges, bases, 3 * contact * width, stress),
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


def _weigh(area: Floats, moment: Floats, gamma: float) -> tuple[Floats, Floats]:
    present = gamma * (area > 0)
    return present * area, present * moment


def _base_stratum(
    section: Section, edges: Floats, bases: Bases, margin: Floats, stress: Floats
) -> Ints:
    """The stratum at each base. A base along a boundary shears the weaker side."""
    above = np.zeros(stress.shape, dtype=np.intp)
    if not section.boundaries:
        return above
    below = above.copy()
    for line in section.boundaries:
        cover = np.diff(line.integrals(edges)[1]) - bases.area
        above += cover > margin
        below += cover > -margin
    cohesion = np.array([stratum.cohesion for stratum in section.strata], dtype=float)
    tan_phi = np.tan(np.radians(np.array([s.phi for s in section.strata], dtype=float)))
    gain = cohesion[below] - cohesion[above] + stress * (tan_phi[below] - tan_phi[above])
    return np.where(gain < 0, below, above)
