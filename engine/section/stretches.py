"""A surveyed line in short stretches: a surface need only be compared with those near it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats

SURVEYED = 100  # vertices, above which a line is a survey


class Stretches(NamedTuple):
    """Each has the same number of segments, and the last is padded with NaN."""

    x: Floats  # (stretches, segments + 1)
    z: Floats
    outline_x: Floats  # the ends of the stretches
    outline_z: Floats
    low: Floats  # how far each one strays under the outline, 0 or less
    high: Floats
    centre_x: Floats  # of a disc that holds it
    centre_z: Floats
    reach: Floats

    @classmethod
    def of(cls, x: Floats, z: Floats) -> Stretches:
        size = int(np.sqrt(len(x) / 8)) + 1
        first = np.arange(0, len(x) - 1, size)
        vertex = first[:, None] + np.arange(size + 1)
        xs, zs = (np.append(values, np.full(size, np.nan))[vertex] for values in (x, z))
        ends = np.append(first, len(x) - 1)
        stray = zs - np.interp(xs, x[ends], z[ends])
        centre_x, centre_z = ((v[ends[:-1]] + v[ends[1:]]) / 2 for v in (x, z))
        reach = np.nanmax(np.hypot(xs - centre_x[:, None], zs - centre_z[:, None]), axis=1)
        low, high = np.nanmin(stray, axis=1), np.nanmax(stray, axis=1)
        return cls(xs, zs, x[ends], z[ends], low, high, centre_x, centre_z, reach + 1e-5)
