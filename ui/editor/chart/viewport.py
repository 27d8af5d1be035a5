"""Between metres in the section and pixels on the chart."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ....engine.arrays import Floats

_SCALES = (1e-3, 1e4)  # pixels a metre


@dataclass(frozen=True)
class Viewport:
    """`x` and `z` are in the middle of the frame, and `scale` is pixels a metre of chainage."""

    left: float = 0.0
    top: float = 0.0
    width: float = 1.0
    height: float = 1.0
    x: float = 0.0
    z: float = 0.0
    scale: float = 1.0
    exaggeration: float = 1.0

    def pixels(self, points: ArrayLike) -> Floats:
        return (np.asarray(points, dtype=float) - (self.x, self.z)) * self._scales + self._middle

    def metres(self, pixels: ArrayLike) -> Floats:
        return (np.asarray(pixels, dtype=float) - self._middle) / self._scales + (self.x, self.z)

    @property
    def bounds(self) -> Floats:
        """The lower left and the upper right corner, in metres."""
        return self.metres(
            [(self.left, self.top + self.height), (self.left + self.width, self.top)]
        )

    def fitted(self, points: Floats, exaggeration: float | None) -> Viewport:
        """Show all the points. With no `exaggeration`, take the one that fills the frame."""
        low, high = points.min(axis=0), points.max(axis=0)
        run, rise = np.maximum(high - low, 1.0)
        across, up = 0.96 * self.width / run, 0.8 * self.height / rise
        if exaggeration is None:
            exaggeration = max(1.0, math.floor(10 * up / across) / 10)
        x, z = (low + high) / 2
        scale = min(across, up / exaggeration)
        return replace(self, x=x, z=z, scale=scale, exaggeration=exaggeration)

    def zoomed(self, factor: float, pixel: ArrayLike) -> Viewport:
        """What is under the pixel stays there."""
        view = replace(self, scale=float(np.clip(self.scale * factor, *_SCALES)))
        return view.panned(np.asarray(pixel) - view.pixels(self.metres(pixel)))

    def panned(self, by: Floats) -> Viewport:
        x, z = self.metres(self._middle - by)
        return replace(self, x=x, z=z)

    def ticks(self, axis: int, spacing: float) -> Floats:
        """Round values at least `spacing` pixels apart."""
        least = spacing / abs(self._scales[axis])
        power = 10 ** math.floor(math.log10(least))
        step = next(n * power for n in (1, 2, 5, 10) if n * power >= least)
        low, high = self.bounds[:, axis] / step
        return step * np.arange(math.ceil(low), math.floor(high) + 1, dtype=float)

    def nearest_on(self, points: Floats, pixel: ArrayLike) -> tuple[float, int, Floats]:
        """How many pixels a line is from a pixel, its nearest segment, and the point on that."""
        corners = self.pixels(points) - np.asarray(pixel)
        legs = np.diff(corners, axis=0)
        along = -(corners[:-1] * legs).sum(axis=1) / np.maximum((legs**2).sum(axis=1), 1e-12)
        feet = corners[:-1] + np.clip(along, 0, 1)[:, None] * legs
        gaps = np.hypot(*feet.T)
        segment = int(np.argmin(gaps))
        return float(gaps[segment]), segment, self.metres(feet[segment] + pixel)

    @property
    def _scales(self) -> Floats:
        return np.array([self.scale, -self.scale * self.exaggeration])

    @property
    def _middle(self) -> Floats:
        return np.array([self.left + self.width / 2, self.top + self.height / 2])
