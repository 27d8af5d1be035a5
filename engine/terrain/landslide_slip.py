"""The depth and shape of an estimated slip, and its slices. Tables are (cases, stations)."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..arrays import Floats
from ..section import CONTACT_SHARE, Slices
from ..text import tr

_STEEPEST_ARC = np.radians(80)


class DepthRule(IntEnum):
    BEDROCK_AREA = 0
    SOIL_AREA = 1
    WIDTH = 2
    LENGTH = 3

    @property
    def label(self) -> str:
        return (
            tr("From the area, for slides in bedrock"),
            tr("From the area, for slides in soil"),
            tr("A ratio to the width"),
            tr("A ratio to the length"),
        )[self]

    @property
    def needs_ratio(self) -> bool:
        return self in (DepthRule.WIDTH, DepthRule.LENGTH)

    def depth(self, area: Floats, width: Floats, length: Floats, ratio: Floats) -> Floats:
        """By area: 1.5 V / A of a half-ellipsoid, with V = 10^a A^b of Larsen and others (2010)."""
        if self.needs_ratio:
            return ratio * (width if self is DepthRule.WIDTH else length)
        a, b = (-0.63, 1.41) if self is DepthRule.BEDROCK_AREA else (-0.649, 1.262)
        return 1.5 * 10**a * area ** (b - 1)


class SlipShape(IntEnum):
    PARABOLA = 0
    CIRCLE = 1
    SLAB = 2

    @property
    def label(self) -> str:
        return (tr("Parabola"), tr("Circular arc"), tr("Slab, parallel to the ground"))[self]


def slip_thickness(x: Floats, ground: Floats, depth: Floats, shape: SlipShape) -> Floats:
    """Vertical thickness over a slip from the first station to the last; at most `depth`.

    A parabola or an arc sags under the chord until the greatest thickness is `depth`, and is cut
    off by the ground. Where the ground alone bulges more than that above the chord, the slip lies
    between the two. An arc stops short of `depth` rather than pass 80° at the crown.
    """
    length, deepest = x[:, -1:], depth[:, None]
    inner = x[:, 1:-1]
    thickness = np.zeros(x.shape)
    if shape is SlipShape.SLAB:
        ramp = np.minimum(2 * deepest, length / 4)
        thickness[:, 1:-1] = deepest * np.minimum(np.minimum(inner, length - inner) / ramp, 1)
        return thickness
    gradient = (ground[:, :1] - ground[:, -1:]) / length
    bulge = ground[:, 1:-1] - ground[:, :1] + gradient * inner
    room = np.maximum(deepest - bulge, 0)
    span = inner * (length - inner)
    if shape is SlipShape.PARABOLA:
        sag = span * (room / span).min(axis=1, keepdims=True)
    else:
        sag = _arc_sag(inner, length, gradient, room)
    share = deepest / np.maximum(bulge.max(axis=1, keepdims=True), deepest)
    thickness[:, 1:-1] = np.maximum(share * bulge + sag, 0)
    return thickness


def slices_between(
    x: Floats, ground: Floats, thickness: Floats, gamma: Floats, water_weight: Floats
) -> Slices:
    """A slice from each station to the next, as `slice_surfaces` would cut them from these lines.

    `water_weight` is the unit weight of water times the share of the thickness under it.
    """
    base = ground - thickness
    width, drop = np.diff(x), -np.diff(base)
    chord = np.sqrt(width * width + drop * drop)
    left, right = thickness[:, :-1], thickness[:, 1:]
    mean = (left + right) / 2
    per_height = gamma[:, None] * width
    nothing = np.zeros((1, width.shape[1]))
    return Slices(
        edge_x=x,
        edge_base=base,
        edge_ground=ground,
        base_x=x[:, :-1] + width / 2,
        base_z=base[:, 1:] + drop / 2,
        sin_base=drop / chord,
        cos_base=width / chord,
        base_length=chord * (mean > CONTACT_SHARE * x[:, -1:]),
        weight=per_height * mean,
        weight_moment=per_height * (8 * mean**2 - 2 * left * right + drop * (left - right)) / 12,
        load=nothing,
        thrust=nothing,
        thrust_moment=nothing,
        pore_pressure=water_weight[:, None] * mean,
        stratum=nothing.astype(np.intp),
        radius=np.full((1, 1), np.nan),
    )


def _arc_sag(x: Floats, length: Floats, gradient: Floats, room: Floats) -> Floats:
    """Depth under the chord of the deepest arc through its ends that stays within `room`.

    A point d under the chord is on the circle that meets the chord at the angle β if
    d² + g (2x − L) d + L d cot β = (1 + g²) x (L − x), where g is the chord's gradient.
    """
    power = (1 + gradient**2) * x * (length - x)
    lean = gradient * (2 * x - length)
    inside = power - room * (room + lean)
    angle = np.arctan2(length * room, inside).min(axis=1, keepdims=True)
    tangent = np.tan(np.clip(angle, 0, np.maximum(_STEEPEST_ARC - np.arctan(gradient), 0.01)))
    linear = length + lean * tangent
    return 2 * power * tangent / (linear + np.sqrt(linear**2 + 4 * power * tangent**2))
