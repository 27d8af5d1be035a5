"""The lines on the chart, by the points that the user can take hold of."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...engine.arrays import Floats
from ...engine.errors import CaseError, present
from ...engine.section import Profile, fit_circle, water_label
from ...engine.study import Benches
from ...engine.text import tr
from ..layers.attributes import key_of

_HALF_ARC_STEPS = 30
# Fewer vertices than this stay handles, even if the engine finds that they lie on a circle.
_FINE_ARC = 20
_SAME = 1e-4  # m
_PULL_REACH = 0.4  # of the line's width
ON_GROUND = ("loads", "drains", "forces")  # the tables whose lines have only chainages


class Template(NamedTuple):
    """What makes a cut or a fill from one corner."""

    benches: Benches
    ground: Profile
    kind: str
    uphill: int


@dataclass(frozen=True, eq=False)
class Line:
    """A feature of `table` as rows of (chainage, elevation).

    A circle has three points. A line load has one, and so has a cut or fill with a `template`.
    """

    table: str
    points: Floats
    is_circle: bool = False
    fid: int = 0  # no stored feature has this id
    values: Mapping[str, Any] = field(default_factory=dict)
    template: Template | None = None

    @classmethod
    def from_vertices(cls, table: str, vertices: Floats, bends: Floats) -> Line:
        """Undo what storing a line adds to it: the vertices of an arc, and those at bends."""
        if table in (*ON_GROUND, "supports"):
            return cls(table, vertices[[0, -1][: len(vertices)]])
        x, z = vertices.T
        at_bend = np.abs(x[:, None] - bends).min(axis=1, initial=np.inf) < _SAME
        at_bend[[0, -1]] = False
        own = vertices[~at_bend]
        if table == "slips" and len(own) >= _FINE_ARC and fit_circle(*_rising(vertices).T):
            return cls(table, own[[0, len(own) // 2, -1]], is_circle=True)
        added = at_bend & (np.abs(np.interp(x, *_rising(own).T) - z) < _SAME)
        return cls(table, vertices[~added])

    @property
    def key(self) -> tuple[str, int]:
        return self.table, self.fid

    @property
    def is_new(self) -> bool:
        return self.fid == 0

    @property
    def case(self) -> str | None:
        return key_of(self.values.get("case_id"))

    @property
    def water_place(self) -> tuple[str, int | None]:
        """A case's own water replaces the line that has the same."""
        return self.values.get("kind") or "table", self.values.get("stratum")

    @property
    def dip_and_length(self) -> tuple[float, float]:
        """Of a support, in degrees below the level and in metres."""
        run, rise = self.points[1] - self.points[0]
        return float(np.degrees(np.arctan2(-rise, abs(run)))), float(np.hypot(run, rise))

    @property
    def name(self) -> str:
        """The slip_id of a slip."""
        return str(self.values.get("slip_id") or f"#{self.fid}")

    @property
    def label(self) -> str:
        if self.table == "slips":
            return tr("Slip {id}").format(id=self.name)
        if self.table == "strata":
            return tr("Top of stratum {order}").format(order=self.values.get("order"))
        if self.table == "water":
            kind, stratum = self.water_place
            return water_label(kind == "confined", stratum)
        return str(
            self.values.get("name") or (tr("Line load") if self.table == "forces" else tr("Load"))
        )

    @property
    def has_fixed_count(self) -> bool:
        return self.is_circle or self.table in (*ON_GROUND, "supports") or self.template is not None

    def vertices(self, bends: ArrayLike = ()) -> Floats:
        """The line in full. Raises `CaseError` for points that make no circle, cut or fill."""
        if self.template is not None:
            return self._outline
        return _arc(self.points, np.asarray(bends, dtype=float)) if self.is_circle else self.points

    @cached_property
    def _outline(self) -> Floats:
        benches, ground, kind, uphill = present(self.template)
        outline = benches.outline(ground, (self.points[0, 0], self.points[0, 1]), kind, uphill)
        return np.column_stack([outline.x, outline.z])

    def profile(self) -> Profile:
        """Raises `CaseError` for a shape that slices cannot hold."""
        return Profile.from_points(self.vertices())

    def is_held_to_ground(self, index: int) -> bool:
        """Whether a point is an end that stays on the ground. A crack's foot is not an end."""
        if self.table == "supports" or self.template is not None:
            return self.table == "supports" and index == 0
        return self.table not in ("water", "strata") and index in (0, len(self.points) - 1)

    def span_of(self, index: int) -> tuple[float, float]:
        """The chainages between which a point can move without passing its neighbours."""
        x = self.points[:, 0]
        sign = 1 if x[-1] >= x[0] else -1
        before, after = np.concatenate([[-sign * np.inf], x, [sign * np.inf]])[[index, index + 2]]
        return float(min(before, after)), float(max(before, after))

    def with_points(self, points: ArrayLike) -> Line:
        return replace(self, points=np.array(points, dtype=float).reshape(-1, 2))

    def moved(self, index: int, point: ArrayLike) -> Line:
        points = self.points.copy()
        points[index] = point
        return self.with_points(points)

    def pulled(self, index: int, point: ArrayLike) -> Line:
        """Move a point and take its neighbours along smoothly. The other ends stay."""
        x, shift = self.points[:, 0], np.asarray(point) - self.points[index]
        ends = np.where((x - x[index]) * (x[0] - x[index]) > 0, x[0], x[-1])
        reach = np.clip(np.abs(ends - x[index]), _SAME, _PULL_REACH * np.ptp(x))
        share = np.cos(np.minimum(np.abs(x - x[index]) / reach, 1) * np.pi / 2) ** 2
        return self.with_points(self.points + share[:, None] * shift)

    def inserted(self, index: int, point: ArrayLike) -> Line:
        return self.with_points(np.insert(self.points, index, np.asarray(point), axis=0))


def _rising(vertices: Floats) -> Floats:
    return vertices if vertices[0, 0] <= vertices[-1, 0] else vertices[::-1]


def _arc(points: Floats, bends: Floats) -> Floats:
    """Vertices through three points, the second being the middle one, and at the bends."""
    first, middle, last = _rising(points)
    legs = np.array([first - middle, last - middle])
    turn = -np.linalg.det(legs)
    if not first[0] < middle[0] < last[0] or turn < 2e-3 * np.sum((last - first) ** 2):
        raise CaseError(
            "bad_circle",
            tr("The middle point of a circle must lie between its ends, and below their chord."),
        )
    centre = middle + np.linalg.solve(2 * legs, (legs**2).sum(axis=1))
    radius = np.hypot(*(middle - centre))
    if max(first[1], last[1]) > centre[1] + 1e-6 * radius:
        raise CaseError(
            "overhang", tr("The circle overhangs at its upper end. Raise its middle point.")
        )
    across = np.array([first[0], middle[0], last[0]]) - centre[0]
    steps = np.arange(2 * _HALF_ARC_STEPS + 1) / _HALF_ARC_STEPS
    angles = np.interp(steps, [0, 1, 2], np.arcsin(np.clip(across / radius, -1, 1)))
    x = np.union1d(
        centre[0] + radius * np.sin(angles), bends[(bends > first[0]) & (bends < last[0])]
    )
    z = centre[1] - np.sqrt(np.maximum(radius**2 - (x - centre[0]) ** 2, 0))
    return np.column_stack([x, z])[:: 1 if points[0, 0] <= points[-1, 0] else -1]
