"""Outlines from WKB, as rings in metres on the ground. A point is the complex number x + iy."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from .crs import ground_distance
from .landslide_status import Fault, Note
from .ragged import Groups, Paths, size_of, turned

_POINT, _LINE, _POLYGON, _LAST_COLLECTION = 1, 2, 3, 7
_ONE_RING = struct.pack("<BII", 1, _POLYGON, 1)
_WIDE_GAP = 0.1  # of a line's length

_FURTHEST = 1e12  # no CRS has coordinates beyond this

Part = list[np.ndarray]  # its outer ring and then its holes


class Rings(NamedTuple):
    """The closed rings of each outline, the outer one first."""

    points: np.ndarray
    groups: Groups  # by outline
    joined: Bools  # whether an edge runs from this vertex to the next
    outer: Bools

    @classmethod
    def of(cls, parts: Sequence[Part]) -> Rings:
        rings = Paths.of([ring for part in parts for ring in part])
        by_part = Groups(np.array([len(part) for part in parts]))
        joined = np.ones(len(rings.points), dtype=bool)
        joined[rings.groups.last] = False
        groups = Groups(np.add.reduceat(rings.groups.counts, by_part.first))
        return cls(rings.points, groups, joined, (by_part.place == 0)[rings.groups.owner])

    def take(self, chosen: Bools) -> Rings:
        if chosen.all():
            return self
        kept, groups = self.groups.spread(chosen), Groups(self.groups.counts[chosen])
        return Rings(self.points[kept], groups, self.joined[kept], self.outer[kept])

    def seen_from(self, origin: np.ndarray, heading: np.ndarray) -> Rings:
        """With x along each outline's unit `heading`, from its `origin`."""
        points = self.points - self.groups.spread(origin)
        return self._replace(points=turned(points, self.groups.spread(heading.conj())))

    def rims(self) -> Paths:
        if self.outer.all():
            return Paths(self.points, self.groups)
        owner = self.groups.owner[self.outer]
        return Paths(self.points[self.outer], Groups.of(owner, len(self.groups)))

    def crossings(self, origin: np.ndarray, heading: np.ndarray) -> tuple[Ints, Floats]:
        """The edges that cross a line in each outline, and how far from its `origin` they do."""
        back, spread = heading.conj(), self.groups.spread
        left = self.points.real * spread(back.imag) + self.points.imag * spread(back.real)
        level = turned(origin, back)
        above = left > spread(level.imag)
        edge = np.flatnonzero((above[:-1] != above[1:]) & self.joined[:-1])
        owner = self.groups.owner[edge]
        start, end = (
            turned(self.points[at], back[owner]) - level[owner] for at in (edge, edge + 1)
        )
        return edge, start.real + (end.real - start.real) * start.imag / (start.imag - end.imag)

    def area(self) -> Floats:
        """Less the holes."""
        swept = (
            np.where(self.joined, turned(self.points.conj(), np.roll(self.points, -1)).imag, 0) / 2
        )
        ring: Ints = np.cumsum(~self.joined) - ~self.joined
        last = np.flatnonzero(~self.joined)
        signed = np.abs(np.bincount(ring, swept)) * np.where(self.outer[last], 1, -1)
        return np.abs(np.bincount(self.groups.owner[last], signed))

    def twisted(self) -> Bools:
        """Whether the outer ring fails to turn exactly once, as a figure of eight does."""
        step = np.roll(self.points, -1) - self.points
        real = self.joined & self.outer & (step != 0)
        step, groups = step[real], Groups.of(self.groups.owner[real], len(self.groups))
        following, drawn = np.arange(1, len(step) + 1), groups.counts > 0
        following[groups.last[drawn]] = groups.first[drawn]
        turn = groups.sum(np.angle(turned(step[following], step.conj())))
        return np.abs(np.abs(turn) - 2 * np.pi) > 1


class Frames(NamedTuple):
    """For each outline, the linear map from map coordinates to metres about its middle."""

    origin: np.ndarray
    along_x: Floats  # where one unit of x goes
    along_y: np.ndarray  # and one unit of y

    @classmethod
    def about(cls, rings: Rings, crs: str) -> Frames:
        """Not finite for an outline that its CRS cannot hold."""
        x, y, groups = rings.points.real, rings.points.imag, rings.groups
        low, high = groups.min(x) + 1j * groups.min(y), groups.max(x) + 1j * groups.max(y)
        origin, size = (low + high) / 2, size_of(high - low) / 2
        reach = np.array([[1], [1j], [1 + 1j]]) * size / 2
        start, end = origin - reach, origin + reach
        with np.errstate(invalid="ignore", divide="ignore"):
            a, b, both = ground_distance(crs, start.real, start.imag, end.real, end.imag) / size
            # Equal-area projections do not keep right angles.
            shear = (both**2 - a**2 - b**2) / (2 * a)
            return cls(origin, a, shear + 1j * np.sqrt(b**2 - shear**2))

    def take(self, rows: np.ndarray) -> Frames:
        return Frames(*(values[rows] for values in self))

    def to_metres(self, points: np.ndarray, owner: Ints | int) -> np.ndarray:
        offset = points - self.origin[owner]
        return offset.real * self.along_x[owner] + offset.imag * self.along_y[owner]

    def to_map(self, points: np.ndarray) -> tuple[Floats, Floats]:
        """x and y of a table with a row for each outline."""
        origin, along_x, along_y = (values[:, None] for values in self)
        y = points.imag / along_y.imag
        return origin.real + (points.real - y * along_y.real) / along_x, origin.imag + y


def read_outline(wkb: bytes | None) -> tuple[Part, int, int]:
    """The largest part of a polygon or of lines round one, with a `Fault` and `Note`s."""
    # Most outlines are one closed ring, and an inventory is long enough for this to count.
    if wkb and wkb.startswith(_ONE_RING) and len(wkb) % 16 == 13 and wkb[13:29] == wkb[-16:]:
        return [np.frombuffer(wkb, "<c16", -1, 13)], 0, 0
    try:
        polygons, lines = read_shapes(wkb)
    except ValueError:
        return [], Fault.BAD_GEOMETRY, 0
    if len(polygons) == 1 == len(polygons[0]):
        return polygons[0], 0, 0
    if not (polygons or lines):
        return [], Fault.NO_GEOMETRY, 0
    with np.errstate(invalid="ignore", over="ignore"):
        loops = [] if polygons else join_lines(lines)
        parts = [part for polygon in polygons for part in _without_stray_holes(polygon)]
        parts += [[_closed(line)] for line in loops]
        largest = int(np.argmax([_size(part[0]) for part in parts]))
        notes = Note.MULTIPART.value * (len(parts) > 1)
        if loops:
            line = loops[largest]
            if abs(line[-1] - line[0]) > _WIDE_GAP * np.abs(np.diff(line)).sum():
                notes |= Note.OPEN_LINE.value
    return parts[largest], 0, notes


def read_shapes(wkb: bytes | None) -> tuple[list[Part], list[np.ndarray]]:
    """The polygons, and the lines and points, in WKB. Raises `ValueError` for curves and damage."""
    polygons: list[Part] = []
    lines: list[np.ndarray] = []
    if wkb:
        try:
            _read(wkb, 0, polygons, lines)
        except (struct.error, IndexError, TypeError) as error:
            raise ValueError(str(error)) from error
    return polygons, lines


def largest_loop(part: Part) -> tuple[Part, int]:
    """The largest piece of a polygon whose outer ring may cross itself, and the count of pieces."""
    from shapely.geometry import LineString, Point
    from shapely.ops import polygonize, unary_union

    outer, *holes = part
    # GEOS raises, or does not, on coordinates whose products overflow.
    if len(outer) < 4 or not all((size_of(ring) < _FURTHEST).all() for ring in part):
        return part, 0
    pieces = list(polygonize(unary_union([LineString(np.column_stack([outer.real, outer.imag]))])))
    if not pieces:
        return part, 0
    largest = max(pieces, key=lambda piece: piece.area)
    rings = [np.asarray(ring.coords) @ [1, 1j] for ring in (largest.exterior, *largest.interiors)]
    kept = [hole for hole in holes if largest.contains(Point(hole[0].real, hole[0].imag))]
    return rings + kept, len(pieces)


def first_vertex(wkb: bytes) -> tuple[float, ...]:
    """x and y, read without the rest; zeros if there are none."""
    at = 0
    try:
        while True:
            order = "<" if wkb[at] else ">"
            kind = (struct.unpack_from(order + "I", wkb, at + 1)[0] & 0xFFFF) % 1000
            if kind <= _POLYGON:
                return struct.unpack_from(order + "dd", wkb, at + 1 + 4 * kind)
            at += 9
    except (struct.error, IndexError):
        return 0.0, 0.0


def join_lines(lines: list[np.ndarray]) -> list[np.ndarray]:
    """Chain pieces end to nearest end, until a chain's own start is nearer than any piece."""
    waiting, chains = list(lines), []
    while waiting:
        chain = waiting.pop(0)
        while waiting:
            gaps = np.abs(np.array([line[[0, -1]] for line in waiting]) - chain[-1])
            if not gaps.min() < abs(chain[0] - chain[-1]):
                break
            piece, backwards = divmod(int(np.argmin(gaps)), 2)
            chain = np.concatenate([chain, waiting.pop(piece)[:: -1 if backwards else 1]])
        chains.append(chain)
    return chains


def _read(wkb: bytes, at: int, polygons: list[Part], lines: list[np.ndarray]) -> int:
    order = "<" if wkb[at] else ">"
    code, count = struct.unpack_from(order + "II", wkb, at + 1)
    # ISO adds thousands for Z and M, and older writers set the two highest bits.
    extra, kind = divmod(code & 0xFFFF, 1000)
    stride = 16 + 8 * ((extra + 1) // 2 + (code >> 31) + (code >> 30 & 1))
    if kind == _POINT:
        lines.append(np.ndarray(1, order + "c16", wkb, at + 5))
        return at + 5 + stride
    if not _LINE <= kind <= _LAST_COLLECTION:
        raise ValueError(f"WKB type {code}")
    if kind > _POLYGON:
        at += 9
        for _ in range(count):
            at = _read(wkb, at, polygons, lines)
        return at
    at += 5 if kind == _LINE else 9
    rings: Part = []
    for _ in range(1 if kind == _LINE else count):
        (size,) = struct.unpack_from(order + "I", wkb, at)
        if size:
            rings.append(np.ndarray(size, order + "c16", wkb, at + 4, (stride,)))
        at += 4 + size * stride
    if kind == _LINE:
        lines += rings
    elif rings:
        polygons.append([_closed(ring) for ring in rings])
    return at


def _without_stray_holes(polygon: Part) -> list[Part]:
    """A careless writer saves a second part as a hole that lies outside the first."""
    outer, *holes = polygon
    parts = [[outer]]
    for hole in holes:
        seen = outer - hole[:2].mean()
        winding = np.angle(seen[1:] * seen[:-1].conj()).sum()
        if abs(winding) > 1:
            parts[0].append(hole)
        else:
            parts.append([hole])
    return parts


def _closed(ring: np.ndarray) -> np.ndarray:
    return ring if ring[0] == ring[-1] else np.append(ring, ring[0])


def _size(ring: np.ndarray) -> float:
    spokes = ring - ring[0]
    return abs(float((spokes[:-1].conj() * spokes[1:]).imag.sum()))
