"""A section as a search sees it: facing one way, with places measured along the ground."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, clamp, running_total, steps
from ..errors import CaseError
from ..section import Circles, Profile, Section, Surfaces, prominent_vertices
from ..text import tr
from .limits import Limits
from .objective import Objective

_MOST_BENDS = 60
_BEND_SHARE = 0.002  # of the relief
# The shortest chord tried, as a share of the relief. Without cohesion F has no least size.
_SHORTEST_SHARE = 0.01
_SHORTEST = 0.1  # m
_LEAST_RUN = 0.02  # of the chord
_CLEAR_OF_HEAD = 0.005  # m
_SMOOTHING = 0.001  # of the relief


class Trials(NamedTuple):
    """Admissible surfaces and their values; chainage as drawn is `direction` times x."""

    direction: int
    surfaces: Surfaces
    values: Floats


class Floor(NamedTuple):
    """A line that polylines run along. A survey is ridden smoothed, or each vertex cuts a slice."""

    ridden: Profile
    true: Profile


class Slope:
    """The section turned so that masses slide towards +x.

    A place is a distance along the ground, so that a vertical face has as many as any other.
    """

    def __init__(self, drawn: Section, direction: int, limits: Limits) -> None:
        self.drawn, self.direction, self.limits = drawn, direction, limits
        self.section = drawn if direction > 0 else drawn.mirrored
        self.ground = ground = self.section.ground
        self.places = running_total(np.hypot(steps(ground.x), steps(ground.z)))
        self.length = float(self.places[-1])
        self.relief = max(float(np.ptp(ground.z)), 0.01 * self.length)
        self.shortest = max(_SHORTEST_SHARE * self.relief, min(_SHORTEST, 0.01 * self.length))
        self.entries, self.exits = self._range(limits.entry), self._range(limits.exit)
        # A little deeper, so that the slip is still at the crack once its coordinates are rounded.
        self.crack_depth = drawn.crack.depth + 1e-4 if drawn.crack.depth else 0.0
        self.bedrock = self.section.bedrock
        self.base = self.bedrock  # no surface passes below it
        self.arc_base: Profile | None = None  # and no arc does, except where the bedrock cuts it
        if limits.base_level is not None:
            level = Profile([ground.start, ground.end], [limits.base_level] * 2)
            self.base = level if self.bedrock is None else level.upper(self.bedrock)
            self.arc_base = level if self.bedrock is None else _where_above(level, self.bedrock)
        self.trials: list[Trials] = []
        self.tried = 0

    def _range(self, chainages: tuple[float, float]) -> tuple[float, float]:
        """Places from and to; empty (from > to) if the chainages miss the section."""
        low, high = sorted(self.direction * x for x in chainages)
        # A range that ends on a vertical face takes in all of it.
        low, high = low - 1e-5, high + 1e-5
        if low > self.ground.end or high < self.ground.start:
            return self.length, 0.0
        first, last = self.place_of(np.array([low, high]))
        return float(first), float(last)

    def place_of(self, x: Floats) -> Floats:
        return np.interp(x, self.ground.x, self.places)

    def point(self, place: Floats) -> tuple[Floats, Floats]:
        ground = self.ground
        return np.interp(place, self.places, ground.x), np.interp(place, self.places, ground.z)

    def chord(self, entry: Floats, exit_: Floats) -> Chord:
        """From the crown, at the foot of any crack, to the toe."""
        x, z = self.point(entry)
        return Chord(x, z - self.crack_depth, *self.point(exit_))

    def allows(self, chord: Chord) -> Bools:
        length = chord.length
        allowed = (length >= self.shortest) & (chord.x1 - chord.x0 >= _LEAST_RUN * length)
        if self.limits.base_level is not None:
            allowed &= np.minimum(chord.z0, chord.z1) >= self.limits.base_level - 1e-9
        if (rock := self.bedrock) is not None:
            # Just within each end there must be soil, so that no surface starts on bare rock.
            inward = 1e-3 * (chord.x1 - chord.x0)
            for x in (chord.x0 + inward, chord.x1 - inward):
                allowed &= self.ground.elevation(x) > rock.elevation(x) + 1e-7
            allowed &= chord.z0 >= rock.elevation(chord.x0) - 1e-6
        return allowed

    def arcs(self, chord: Chord, bow: Floats) -> Circles:
        return replace(chord.arcs(bow), floor=self.bedrock)

    @cached_property
    def bends(self) -> Floats:
        """The places of the ground's ends and of its crests and toes."""
        ground = self.ground
        inner = prominent_vertices(ground.x, ground.z, _BEND_SHARE * self.relief, _MOST_BENDS)
        return self.places[np.concatenate([[0], inner, [-1]])]

    @property
    def is_rough(self) -> bool:
        """Whether the ground is a survey, with many more vertices than bends."""
        return len(self.places) > len(self.bends) + 20

    @cached_property
    def is_smooth(self) -> bool:
        """Whether F has few creases but those of supports: one bare soil, and few lines."""
        return not (self.section.boundaries or self.section.load_ends or self.is_rough)

    @cached_property
    def floors(self) -> list[Floor]:
        """The base of each stratum of soil that has one."""
        section = self.section
        return [
            _floor(line if self.base is None else line.upper(self.base), top, self.relief)
            for line, top in zip(section.boundaries[: section.soils], section.tops)
        ]

    @cached_property
    def lowest_floor(self) -> Floor | None:
        top = self.section.tops[self.section.soils - 1]
        return _floor(self.base, top, self.relief) if self.base else None

    def outcrops(self, line: Profile) -> Floats:
        """The places where a line comes out of the ground."""
        x = self.ground.merged_chainages(line)
        buried = self.ground.elevation(x) - line.elevation(x) > 1e-7
        change = np.flatnonzero(buried[:-1] != buried[1:])
        x = x[change + buried[change]]
        # On a vertical face only the elevation tells places apart.
        at = np.clip(np.searchsorted(self.ground.x, x) - 1, 0, len(self.places) - 2)
        run, rise = steps(self.ground.x)[at], steps(self.ground.z)[at]
        along = (x - self.ground.x[at]) * run + (line.elevation(x) - self.ground.z[at]) * rise
        step = steps(self.places)[at]
        return self.places[at] + np.clip(along / step, 0, step)

    @cached_property
    def marks(self) -> Floats:
        """The places, other than bends, where F has a kink: outcrops and the ends of loads."""
        lines = [*self.section.boundaries, *([self.base] if self.base else [])]
        if self.section.pond_depth is not None and self.section.open_water is not None:
            lines.append(self.section.open_water)
        ends = np.array(self.section.load_ends)
        return np.concatenate([self.place_of(ends), *map(self.outcrops, lines)])

    @cached_property
    def beside_heads(self) -> Floats:
        """Places at which a slip just escapes a support: above its head, or in front of a pile."""
        if (elements := self.section.elements) is None:
            return np.empty(0)
        places = self._nearest_places(elements.x, elements.z)
        beside = np.append(places - _CLEAR_OF_HEAD, places[elements.is_pile] + _CLEAR_OF_HEAD)
        return np.unique(clamp(beside, 0, self.length))

    def _nearest_places(self, x: Floats, z: Floats) -> Floats:
        segment, along = self.ground.nearest_segments(x, z)
        return self.places[segment] + along * steps(self.places)[segment]

    @cached_property
    def kinks(self) -> Floats:
        return np.unique(np.concatenate([self.bends, self.marks, self.beside_heads]))

    def nearest_kink(self, place: Floats) -> Floats:
        kinks = self.kinks
        return kinks[((kinks[:-1] + kinks[1:]) / 2).searchsorted(place)]

    def evaluate(self, objective: Objective, surfaces: Surfaces, keep: int) -> Floats:
        """Values, infinite where inadmissible. About `keep` of the surfaces go on record."""
        if not len(surfaces):
            return np.empty(0)
        values = objective(self.section, surfaces)
        self.tried += len(values)
        good = np.flatnonzero(np.isfinite(values))
        if len(good) and keep:
            good = good[:: -(-len(good) // keep)]
            self.trials.append(Trials(self.direction, surfaces.take(good), values[good]))
        return np.where(np.isfinite(values), values, np.inf)


class Chord(NamedTuple):
    """The ends of surfaces: 0 is the crown and 1 the toe."""

    x0: Floats
    z0: Floats
    x1: Floats
    z1: Floats

    @property
    def length(self) -> Floats:
        return np.hypot(self.x1 - self.x0, self.z1 - self.z0)

    def arcs(self, bow: Floats) -> Circles:
        return Circles.through(self.x0, self.z0, self.x1, self.z1, bow)

    def take(self, rows: Any) -> Chord:
        return Chord(*(values[rows] for values in self))


def _floor(line: Profile, top: Profile, relief: float) -> Floor:
    thickness = top.elevation(line.x) - line.z
    if line.stretches is None or thickness.max() <= 1e-3:
        return Floor(line, line)
    # It must stay within the stratum above it.
    tolerance = min(_SMOOTHING * relief, 0.05 * float(np.median(thickness[thickness > 1e-3])))
    return Floor(line.smoothed_above(tolerance), line)


def _where_above(level: Profile, rock: Profile) -> Profile | None:
    """A level where it is above the rock, and far down elsewhere; None if it is nowhere so."""
    x = level.merged_chainages(rock)
    exposed = level.z[0] > rock.elevation((x[:-1] + x[1:]) / 2) + 1e-6
    if not exposed.any():
        return None
    first = np.flatnonzero(np.diff(exposed, prepend=~exposed[0]))
    stretches = np.column_stack([x[first], np.append(x[first[1:]], x[-1])])
    z = level.z[0] - 10 * np.ptp(x) * ~exposed[first]
    return Profile(stretches.ravel(), np.repeat(z, 2))


def both_ways(section: Section, limits: Limits) -> list[Slope]:
    slopes = [Slope(section, direction, limits) for direction in (1, -1)]
    if any(first > last for first, last in (slopes[0].entries, slopes[0].exits)):
        raise CaseError(
            "no_surface",
            tr(
                "The entry or exit range is not on the section, whose chainage runs from "
                "{start:.1f} to {end:.1f} m. Move the range."
            ).format(start=section.ground.start, end=section.ground.end),
        )
    return slopes
