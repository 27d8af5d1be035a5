"""Straight interfaces from the joints of the slip to the ground: their strength and loads."""

from __future__ import annotations

import sys
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..section import Profile, Section, cohesion_at, pond_between
from .bases import Wedges

_FLATTEST = np.radians(85)  # from the vertical
_SAMPLES = 64  # along an interface whose water or cohesion varies by stratum


class Medium(NamedTuple):
    """What the interfaces of a batch share. Strengths have one value a stratum.

    An interface that passes under more than `most_vertices` of a line samples them evenly.
    """

    section: Section
    cohesion: Floats
    tan_phi: Floats
    kh: float
    most_vertices: int = sys.maxsize // 2

    @classmethod
    def of(cls, section: Section, cohesion: float | None, phi: float | None, kh: float) -> Medium:
        """Interfaces cut the mass, so the slip's strength serves only strata that have none."""
        soils = section.strata[: section.soils]
        cohesions = [cohesion if s.cohesion is None else s.cohesion for s in soils]
        phis = [phi if s.phi is None else s.phi for s in soils]
        tan_phi = np.tan(np.radians(np.array(phis, dtype=float)))
        return cls(section, np.array(cohesions, dtype=float), tan_phi, kh)


class Interfaces(NamedTuple):
    """Shaped (cases, joints), or (cases, joints, trials) while inclinations are tried.

    `weight`, `down` and `push` pass to the wedge on the crown side from that on the toe side,
    as the interface leans from the vertical. The last two include the water in the interface.
    """

    top_x: Floats
    top_z: Floats
    tilt: Floats  # radians from the vertical, positive where the top leans towards the toe
    length: Floats
    cohesion: Floats  # c times length
    tan_phi: Floats  # the mean over the length
    water: Floats
    weight: Floats
    down: Floats
    push: Floats
    inside: Bools  # whether it stays within the mass

    def take(self, rows: Any) -> Interfaces:
        return Interfaces._make(values[rows] for values in self)

    def chosen(self, trial: Ints) -> Interfaces:
        """One trial at each joint."""
        return Interfaces._make(np.take_along_axis(a, trial[..., None], 2)[..., 0] for a in self)


def vertical_interfaces(medium: Medium, wedges: Wedges) -> Interfaces:
    trials = trial_interfaces(medium, wedges, wedges.foot_x[..., None])
    return trials.chosen(np.zeros(wedges.foot_x.shape, dtype=int))


def trial_interfaces(medium: Medium, wedges: Wedges, top_x: Floats) -> Interfaces:
    """Interfaces to the ground at chainages shaped (cases, joints, trials)."""
    section = medium.section
    foot_x, foot_z = wedges.foot_x[..., None], wedges.foot_z[..., None]
    joint, upright = wedges.is_joint[..., None], top_x == foot_x
    top_z = section.ground.elevation(top_x)
    top_z = np.where(upright, np.maximum(top_z, foot_z), top_z)
    run, rise = top_x - foot_x, top_z - foot_z
    tilt, length = np.arctan2(run, rise), np.hypot(run, rise) * joint
    under = _Segments(foot_x, foot_z, top_x, top_z, medium.most_vertices).under

    depth, buried = under(section.ground)
    overburden = section.weight_steps[0][1] * depth
    for line, step in section.weight_steps[1:]:
        overburden += step * under(line)[0]
    points = partial(_points_along, foot_x, foot_z, run, rise)
    pore, *others = dict.fromkeys(section.pore_water[: section.soils])
    if others or np.isfinite(pore.reach[0]):
        water = section.pore_pressure_at(*points()).mean(axis=-1) * length
    elif (head := pore.confined or pore.table) is not None:
        water = section.gamma_water * under(head)[0] * length
    else:
        water = pore.ru * overburden * length

    # Weight is the integral of overburden along the underside of a body, the interface included.
    weight, side_x = overburden * run, wedges.x[:, 1:-1, None]
    down, push = pond_between(section, side_x, top_x)
    for strip in section.loads:
        down += strip.force_to(top_x) - strip.force_to(side_x)
    for force in section.forces:
        passed = force.share_to(top_x) - force.share_to(side_x)
        # One on the very crown or toe stays with the wedge there.
        passed = passed * (
            np.abs(force.share_to(wedges.x[:, [0, -1], None]) - 0.5).min(axis=1, keepdims=True) > 0
        )
        down, push = down + passed * force.down, push + passed * force.push
    push += medium.kh * weight + wedges.side_buoyancy[..., None] - water * np.cos(tilt)
    down += weight - water * np.sin(tilt)

    below = [under(line)[1] for line in section.boundaries[: section.soils - 1]]
    cohesion, tan_phi = _mean_strength(medium, below, length)
    if any(stratum.c_rate for stratum in section.strata):
        cohesion += _growth_of_cohesion(section, *points()).mean(axis=-1)
    inside = joint & (buried > 1 - 1e-6)
    if not upright.all():
        least, most = _clear_of_slip(wedges)
        inside &= (tilt > least[..., None]) & (tilt < most[..., None])
    return Interfaces(
        top_x=top_x,
        top_z=top_z,
        tilt=tilt,
        length=length,
        cohesion=cohesion * length,
        tan_phi=tan_phi,
        water=water,
        weight=weight * joint,
        down=down * joint,
        push=push * joint,
        inside=upright | inside,
    )


def _points_along(x: Floats, z: Floats, run: Floats, rise: Floats) -> tuple[Floats, Floats]:
    """Even samples of each interface, along one more axis."""
    shares = (np.arange(_SAMPLES) + 0.5) / _SAMPLES
    return x[..., None] + run[..., None] * shares, z[..., None] + rise[..., None] * shares


def _growth_of_cohesion(section: Section, x: Floats, z: Floats) -> Floats:
    """c at these points over that at its stratum's datum; 0 in a stratum that has no c."""
    index = np.minimum(section.stratum_at(x, z), section.soils - 1)
    at_datum = cohesion_at(section.strata, index, np.full(z.shape, np.inf))
    return np.nan_to_num(cohesion_at(section.strata, index, z) - at_datum)


def _mean_strength(medium: Medium, below: list[Floats], length: Floats) -> tuple[Floats, Floats]:
    """c and tan φ, from the share of each interface that is below each boundary."""
    tops = [np.ones(length.shape), *below, np.zeros(length.shape)]
    cohesion, tan_phi = np.zeros((2, *length.shape))
    for number, (upper, lower) in enumerate(zip(tops, tops[1:])):
        # A stratum that is not crossed may have no strength.
        crossed = (upper - lower) * length > 1e-6
        cohesion += np.where(crossed, (upper - lower) * medium.cohesion[number], 0)
        tan_phi += np.where(crossed, (upper - lower) * medium.tan_phi[number], 0)
    return cohesion, tan_phi


def _clear_of_slip(wedges: Wedges) -> tuple[Floats, Floats]:
    """The tilts between which an interface passes above every other vertex of the slip."""
    run = wedges.x[:, None, :] - wedges.x[:, 1:-1, None]
    bearing = np.arctan2(run, wedges.z[:, None, :] - wedges.foot_z[..., None])
    return (
        bearing.max(axis=2, where=run < 0, initial=-_FLATTEST),
        bearing.min(axis=2, where=run > 0, initial=_FLATTEST),
    )


class _Segments:
    """Straight segments, each from its left end to its right."""

    def __init__(self, x0: Floats, z0: Floats, x1: Floats, z1: Floats, most_vertices: int) -> None:
        self._shape, self._most = x1.shape, most_vertices
        self._left_x, self._left_z, self._right_x, self._right_z = (
            np.where(x1 < x0, back, forth).ravel()
            for forth, back in ((x0, x1), (z0, z1), (x1, x0), (z1, z0))
        )

    def under(self, line: Profile) -> tuple[Floats, Floats]:
        """The mean depth below a line, counting none above it, and the share that is below it."""
        left_x, left_z, right_x, right_z = self._left_x, self._left_z, self._right_x, self._right_z
        # Each segment is cut at the vertices that it passes, and all the pieces lie in one array.
        first = np.searchsorted(line.x, left_x, side="right")
        passed = np.maximum(np.searchsorted(line.x, right_x, side="left") - first, 0)
        stride = passed // (self._most + 1) + 1
        pieces = passed // stride + 1
        last = np.cumsum(pieces) - 1
        begins = last + 1 - pieces

        def spread(values: Any) -> Any:
            return np.repeat(values, pieces)

        vertex = spread(first + stride // 2 - begins * stride)
        vertex = np.minimum(vertex + np.arange(len(vertex)) * spread(stride), len(line.x) - 1)
        end = (line.x[vertex] - spread(left_x)) / spread(np.maximum(right_x - left_x, 1e-100))
        end_depth = line.z[vertex] - spread(left_z) - end * spread(right_z - left_z)
        end[last], end_depth[last] = 1, line.elevation(right_x) - right_z
        start, start_depth = np.roll(end, 1), np.roll(end_depth, 1)
        start[begins], start_depth[begins] = 0, line.elevation(left_x) - left_z

        cover = np.maximum(start_depth, 0) + np.maximum(end_depth, 0)
        share = (end - start) * cover / np.maximum(np.abs(start_depth) + np.abs(end_depth), 1e-100)
        depth, below = np.add.reduceat(share * cover, begins) / 2, np.add.reduceat(share, begins)
        return depth.reshape(self._shape), below.reshape(self._shape)
