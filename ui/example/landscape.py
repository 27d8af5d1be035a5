"""A synthetic valley with a river, a road, one drilled landslide and older ones around it.

Places are complex numbers, x + iy, in metres.
"""

from __future__ import annotations

from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...engine.arrays import Floats

CRS = "EPSG:6677"
CELL, WIDTH, HEIGHT = 1.0, 1200.0, 800.0
RIVER_WIDTH, ROAD_WIDTH = 12.0, 7.0
_ROAD_FROM_RIVER = 27.0
_OLDER_SLIDES = 17


class Slide(NamedTuple):
    """`relief` is the height of its scarp, and `seed` gives its lobes."""

    centre: complex
    downhill: complex  # of length 1
    half_length: float
    half_width: float
    relief: float
    seed: int

    def local(self, place: Any) -> tuple[Floats, Floats]:
        """From -1 at the crown to 1 at the toe; and from 0 at the centre to 1 on the rim."""
        turned = (place - self.centre) / self.downhill
        unit = turned.real / self.half_length + 1j * turned.imag / self.half_width
        return unit.real, np.abs(unit) / self._rim(np.angle(unit))

    def outline(self) -> Any:
        angle = np.linspace(0, 2 * np.pi, 73)[np.r_[:72, 0]]
        rim = self.half_length * np.cos(angle) + 1j * self.half_width * np.sin(angle)
        return self.centre + self.downhill * rim * self._rim(angle)

    def movement(self, place: Any) -> Floats:
        """How far it has raised the ground: a scarp, a bench, hummocks and a bulging toe."""
        along, out = self.local(place)
        along = along - 0.2 * (out**2 - along**2) + 0.04 * _waves(place, 50, self.seed + 1)
        shape = np.interp(along, (-1, -0.85, -0.5, 0, 0.5, 1), (-1.2, -1.15, -0.1, 0, 0.35, 0.8))
        ridges = np.sin(11 * along + 3 * out**2 + self.seed) * np.clip(along + 0.6, 0, 0.6)
        hummocks = 0.13 * ridges + 0.06 * _waves(place, 17, self.seed)
        edge = np.interp(along, (-0.5, 0.7), (0.1, 0.2))
        return self.relief * (shape + hummocks) * _eased((1 - out) / edge)

    def _rim(self, angle: Floats) -> Floats:
        phases = np.random.RandomState(self.seed).uniform(0, 2 * np.pi, 5)
        sizes = zip((2, 3, 4, 6, 9), (0.05, 0.07, 0.045, 0.025, 0.012), phases)
        return 1 + sum(size * np.cos(count * angle + phase) for count, size, phase in sizes)


class Log(NamedTuple):
    """Depths below the collar."""

    name: str
    chainage: float
    offset: float
    water: float
    slip: float


class Survey(NamedTuple):
    """A profile line that runs south, with the chainages of the slip's ends."""

    x: float
    crown: float
    toe: float
    logs: tuple[Log, ...]

    @property
    def line(self) -> list[tuple[float, float]]:
        return [(self.x, 370.0), (self.x, 170.0)]

    def place(self, log: Log) -> tuple[float, float]:
        return self.x + log.offset, self.line[0][1] - log.chainage

    def collar(self, log: Log) -> float:
        return round(float(elevation(*self.place(log))), 2)


DRILLED = Slide(600 + 272j, -1j, 66.0, 56.0, 4.5, 11)
SURVEYS = {
    "A": Survey(
        600,
        44,
        166,
        (
            Log("BV-1", 70, 2, 6.5, 18.4),
            Log("BV-2", 100, -2, 5.0, 21.7),
            Log("BV-3", 135, 1, 4.2, 16.5),
        ),
    ),
    "B": Survey(570, 49, 160, (Log("BV-4", 76, -1, 5.8, 15.2), Log("BV-5", 122, 1, 4.4, 15.6))),
    "C": Survey(630, 43, 151, (Log("BV-6", 72, 1, 5.6, 14.8), Log("BV-7", 116, -1, 4.3, 15.1))),
}


def river(x: ArrayLike) -> Floats:
    """Its y. The drilled slide has pushed it south."""
    east = np.asarray(x, dtype=float) - DRILLED.centre.real
    return 192 - 26 * np.cos(east / 95) + 0.04 * east + 14 * np.sin(east / 260) ** 2


def road(x: ArrayLike) -> Floats:
    return river(x) + _ROAD_FROM_RIVER


def elevation(x: ArrayLike, y: ArrayLike) -> Floats:
    place = np.atleast_1d(np.asarray(x) + 1j * np.asarray(y))
    level = _hillside(place) + 0.35 * _waves(place, 45, 5) + 0.03 * _waves(place, 11, 6)
    for slide in slides():
        near = np.abs(place - slide.centre) < 1.25 * max(slide.half_length, slide.half_width)
        level[near] += slide.movement(place[near])
    north, floor = place.imag - river(place.real), _floor(place)
    for middle, width, bank, height in (
        (_ROAD_FROM_RIVER, ROAD_WIDTH, 5, 2.5),
        (0, RIVER_WIDTH, 5, -2),
    ):
        share = _eased(1 - (np.abs(north - middle) - width / 2) / bank)
        level += share * (floor + height - level)
    return level.reshape(np.broadcast(x, y).shape)


@cache
def slides() -> list[Slide]:
    """The drilled one first. The rest lie where the slope is steep and they have room."""
    chance, found = np.random.RandomState(4), [DRILLED]
    while len(found) <= _OLDER_SLIDES:
        centre = complex(chance.uniform(70, WIDTH - 70), chance.uniform(60, HEIGHT - 90))
        length = 22 + 55 * chance.uniform() ** 2
        width, relief = length * chance.uniform(0.45, 1.05), length * chance.uniform(0.04, 0.07)
        west, east, south, north = _hillside(centre + length * np.array([-1, 1, -1j, 1j]))
        fall = complex(west - east, south - north) / (2 * length)
        is_apart = all(abs(centre - s.centre) > 1.2 * (length + s.half_length) for s in found)
        if is_apart and abs(fall) > 0.22 and abs(centre.imag - river(centre.real)) > length + 45:
            found.append(Slide(centre, fall / abs(fall), length, width, relief, 20 + len(found)))
    return found


def _floor(place: Any) -> Floats:
    return np.asarray(210 - 0.012 * place.real)


def _hillside(place: Any) -> Floats:
    north = place.imag - river(place.real)
    # Far from the river the hills no longer follow its bends.
    north += (river(place.real) - 185) * _eased(np.abs(north) / 450)
    away = 8 * np.logaddexp(0, (np.abs(north - 6) - 26) / 8)
    rise = 175 * np.tanh(away / 440)
    east = place.real - DRILLED.centre.real + 22 * _waves(place, 420, 1) * _eased(away / 400)
    gullies = 1 - np.hypot(np.cos(np.pi * east / 290), 0.08)
    spurs = 7 * _waves(place, 330, 2) + 2 * _waves(place, 130, 3)
    return _floor(place) + rise - 0.2 * np.minimum(rise, 130) * gullies + spurs * _eased(away / 380)


def _waves(place: Any, length: float, seed: int) -> Floats:
    """Smooth noise with a standard deviation of 1."""
    # Unlike a Generator's, its stream is the same in every NumPy.
    draws = np.random.RandomState(seed).uniform(size=(20, 3))
    total = np.zeros(np.shape(place))
    for index, (turn, stretch, phase) in enumerate(draws):
        way = np.exp(1j * np.pi * (index + turn) / len(draws)) * (0.45 + 1.1 * stretch) / length
        total += np.sin(2 * np.pi * (place.real * way.real + place.imag * way.imag + phase))
    return total / np.sqrt(len(draws) / 2)


def _eased(share: Any) -> Floats:
    share = np.clip(share, 0, 1)
    return np.asarray(share**2 * (3 - 2 * share))
