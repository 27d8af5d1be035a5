"""The outline of a cut or a fill that has one slope ratio, and benches."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import CaseError
from ..section import Profile, check_quantity
from ..text import tr


@dataclass(frozen=True)
class Benches:
    """Slopes of 1 : `ratio`, with a level bench `width` m wide after every `height` m."""

    ratio: float
    height: float | None = None
    width: float | None = None

    def __post_init__(self) -> None:
        for name, value in (
            ("ratio", self.ratio),
            ("bench_h", self.height),
            ("bench_w", self.width),
        ):
            check_quantity(name, value)

    def outline(
        self, ground: Profile, corner: tuple[float, float], kind: str, uphill: int
    ) -> Profile:
        """From the foot of a cut or the shoulder of a fill, level one way and sloping the other.

        `uphill` is 1 where the slope rises with chainage, or else -1. Raises `CaseError` for a
        corner on the wrong side of the ground.
        """
        (x, z), side = corner, 1 if kind == "fill" else -1
        if not side * (z - ground.elevation(x)) > 0.01 or not ground.start < x < ground.end:
            raise CaseError(
                "off_ground",
                tr("Put the foot of a cut under the ground, and the shoulder of a fill above it."),
            )
        reach, relief = ground.end - ground.start, float(np.ptp(np.append(ground.z, z))) + 1
        has_benches = bool(self.height and self.width)
        lift = self.height if self.height and has_benches else relief
        steps = np.tile(
            [(self.ratio * lift, lift), (self.width or 1, 0)], (int(relief / lift) + 1, 1)
        )
        face = np.cumsum(np.vstack([(0, 0), steps]), axis=0) * (-side * uphill, -side)
        level = np.array([(0, 0), (side * uphill * reach, 0)])
        first, second = (_to_ground(part + corner, ground, side) for part in (level, face))
        return Profile.from_points(np.vstack([first[::-1], second[1:]]))

    def corner_of(self, line: Profile, ground: Profile, kind: str) -> tuple[float, float] | None:
        """The corner from which a line was made; None if it has been reshaped since."""
        if kind not in ("cut", "fill") or len(line.x) < 3:
            return None
        on_platform = np.flatnonzero(
            np.abs(line.z - (line.z.max() if kind == "fill" else line.z.min())) < 1e-6
        )
        at = on_platform[-1 if (kind == "fill") == (uphill_of(line) < 0) else 0]
        corner = float(line.x[at]), float(line.z[at])
        try:
            again = self.outline(ground, corner, kind, uphill_of(line))
        except CaseError:
            return None
        x = np.union1d(line.x, again.x)
        return corner if np.abs(line.elevation(x) - again.elevation(x)).max() < 0.02 else None


def uphill_of(line: Profile) -> int:
    return -1 if line.z[0] >= line.z[-1] else 1


def _to_ground(points: Floats, ground: Profile, side: int) -> Floats:
    """From the first point until the line meets the ground, or the section ends."""
    line, start = Profile.from_points(points), points[0, 0]
    way = np.sign(points[-1, 0] - start)
    x = line.merged_chainages(ground)
    x = x[(x >= max(line.start, ground.start)) & (x <= min(line.end, ground.end))][:: int(way)]
    end = np.append(x[side * (line.elevation(x) - ground.elevation(x)) <= 1e-9], x[-1])[0]
    return np.vstack([points[way * (points[:, 0] - end) < 0], (end, line.elevation(end))])
