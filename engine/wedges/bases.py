"""Gather slices into wedges: runs of slices with one dip and one friction angle."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, running_total
from ..methods import Loading
from ..section import FACE_WIDTH, Section, Slices, Strength, buoyancy_on_sides

_STRAIGHT = 5e-3  # radians: the most that the bends left out could add up to
_BESIDE_FACE = 10 * FACE_WIDTH


class Wedges(NamedTuple):
    """Wedges with vertical sides, shaped (cases, wedges), from crown to toe; forces in kN/m.

    `x` and `z` have one more column, and the last three have one for each joint between two
    wedges. Cases with fewer wedges end in empty ones.
    """

    x: Floats
    z: Floats
    dip: Floats  # radians, positive towards the toe
    tan_phi: Floats
    length: Floats
    cohesion: Floats  # c times base length
    uplift: Floats
    weight: Floats  # of the soil alone
    down: Floats
    push: Floats  # towards the toe
    passive_down: Floats  # of supports, and yet to be divided by F
    passive_push: Floats
    is_joint: Bools  # false in the padding
    foot_x: Floats
    side_buoyancy: Floats

    def take(self, rows: Any) -> Wedges:
        return Wedges._make(values[rows] for values in self)

    @property
    def foot_z(self) -> Floats:
        return self.z[:, 1:-1]


def gather_wedges(section: Section, slices: Slices, strength: Strength, kh: float) -> Wedges:
    """An interface inside such a run would not change F, as both sides move alike."""
    loading = Loading.of(slices, strength, kh).with_supports()
    passive, none = loading.passive, np.zeros((1, 1))
    cases, count = slices.weight.shape
    dip = np.arctan2(slices.sin_base, slices.cos_base)
    tan_phi = np.broadcast_to(loading.tan_phi, dip.shape)
    first = _first_slices(slices.width > 0, dip, tan_phi)
    sides = np.hstack([first, np.full((cases, 1), count)])

    def at(values: Floats, columns: Any) -> Floats:
        return np.take_along_axis(values, np.minimum(columns, values.shape[1] - 1), axis=1)

    def summed(values: Floats) -> Floats:
        return np.diff(at(running_total(np.broadcast_to(values, dip.shape)), sides))

    x, z = at(slices.edge_x, sides), at(slices.edge_base, sides)
    return Wedges(
        x=x,
        z=z,
        dip=np.arctan2(-np.diff(z), np.diff(x)),
        tan_phi=at(tan_phi, first),
        length=summed(slices.base_length),
        cohesion=summed(loading.cohesion),
        uplift=summed(loading.uplift),
        weight=summed(slices.weight),
        down=summed(loading.vertical),
        push=summed(loading.horizontal),
        passive_down=summed(none if passive is None else passive.vertical),
        passive_push=summed(none if passive is None else passive.horizontal),
        is_joint=first[:, 1:] < count,
        foot_x=_beside_faces(section, x[:, 1:-1]),
        side_buoyancy=at(buoyancy_on_sides(section, slices), first[:, 1:]),
    )


def _first_slices(present: Bools, dip: Floats, tan_phi: Floats) -> Any:
    """The index of each wedge's first slice, padded with the count of slices."""
    count = dip.shape[1]
    column = np.arange(count)
    before = np.maximum.accumulate(np.where(present, column, -1), axis=1)[:, :-1]
    before = np.pad(before, ((0, 0), (1, 0)), constant_values=-1)
    bent = np.abs(dip - np.take_along_axis(dip, before, axis=1)) > _STRAIGHT / count
    other_soil = tan_phi != np.take_along_axis(tan_phi, before, axis=1)
    begins = present & (bent | other_soil | (before < 0))
    most = max(int(begins.sum(axis=1).max()), 1)
    return np.sort(np.where(begins, column, count), axis=1)[:, :most]


def _beside_faces(section: Section, x: Floats) -> Floats:
    """Under a vertical face, soil joins two wedges only as high as the foot of that face."""
    ground = section.ground
    rise = ground.elevation(x + _BESIDE_FACE) - ground.elevation(x - _BESIDE_FACE)
    return np.where(np.abs(rise) > 1e3 * _BESIDE_FACE, x - np.sign(rise) * _BESIDE_FACE, x)
