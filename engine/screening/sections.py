"""The estimated sections of a chunk."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..section import Profile
from ..terrain import (
    MARGIN_STATIONS,
    Fault,
    Grounds,
    Note,
    Raster,
    SlipShape,
    sample_grounds,
    slip_thickness,
    with_margins,
)
from .inventory import Chunk
from .plan import SectionPlan

SECTION_FIELDS = ("depth", "axis_len", "axis_slope", "mass_width", "mass_area")
_POSSIBLE = {
    "DEPTH": (0.01, 5000.0, Fault.BAD_DEPTH),
    "DEPTH_RATIO": (1e-12, 10.0, Fault.BAD_DEPTH),
    "WATER_RATIO": (0.0, 1.0, Fault.BAD_WATER),
    "GAMMA": (1e-12, 1e4, Fault.BAD_GAMMA),
}

# One array for each name, with a row for each outline.
Values = dict[str, np.ndarray]


class Sections(NamedTuple):
    """A row for each outline. `grounds.fault` and `grounds.notes` speak for the slip as well."""

    grounds: Grounds
    asked_depth: Floats
    thickness: Floats
    water_ratio: Floats

    def values(self) -> Values:
        """`SECTION_FIELDS`, with `fault` and `notes`."""
        grounds = self.grounds
        slope = np.degrees(np.arctan2(grounds.z[:, 0] - grounds.z[:, -1], grounds.length))
        found = (self.thickness.max(axis=1), grounds.length, slope, grounds.width, grounds.area)
        return {**dict(zip(SECTION_FIELDS, found)), "fault": grounds.fault, "notes": grounds.notes}


def estimate_sections(dem: Raster, plan: SectionPlan, chunk: Chunk) -> Sections:
    """Reads the columns `DEPTH`, `DEPTH_RATIO` and `WATER_RATIO`."""
    grounds = sample_grounds(
        dem, chunk.outlines, plan.crs, axes=chunk.axes, min_cells=plan.min_cells
    )
    given, water = chunk.column("DEPTH"), chunk.column("WATER_RATIO", 0.0)
    ruled = plan.depth_rule.depth(
        grounds.area, grounds.width, grounds.length, chunk.column("DEPTH_RATIO")
    )
    depth = np.where(np.isnan(given), ruled, given)
    check_values(grounds.fault, "DEPTH", depth)
    check_values(grounds.fault, "WATER_RATIO", water)
    ok = grounds.fault == 0
    thickness = np.full(grounds.z.shape, np.nan)
    thickness[ok] = slip_thickness(grounds.chainage[ok], grounds.z[ok], depth[ok], plan.shape)
    for true, note in (
        (thickness.max(axis=1) < 0.99 * depth, Note.DEPTH_NOT_REACHED),
        ((thickness[:, 1:-1] > 0).mean(axis=1) < 0.5, Note.PARTLY_BARE),
        (depth > grounds.length / 2, Note.VERY_DEEP),
        (np.isnan(given) & ("DEPTH" in chunk.columns), Note.DEPTH_BY_RULE),
    ):
        grounds.notes[ok & true] |= note.value
    return Sections(grounds, depth, thickness, water)


def check_values(fault: Ints, name: str, values: Floats) -> None:
    """Fail the rows that have no fault yet, and a value that is missing or not possible."""
    lowest, highest, reason = _POSSIBLE[name]
    fault[(fault == 0) & np.isnan(values)] = Fault.MISSING_VALUE
    fault[(fault == 0) & ((values < lowest) | (values > highest))] = reason


def check_constant(name: str, value: float) -> None:
    """A number that would fail every row stops the run instead."""
    if name in _POSSIBLE:
        lowest, highest, reason = _POSSIBLE[name]
        if not lowest <= value <= highest:
            raise InputError(f"{name} = {value:g}: {reason.message}")


def draw_chunk(plan: SectionPlan, chunk: Chunk) -> Values:
    """`Sections.values`, and `lines`: a table for each outline, as `SectionLines.of` takes."""
    with plan.dem.open() as dem:
        sections = estimate_sections(dem, plan, chunk)
        stations = with_margins(dem, sections.grounds, plan.crs)
    margin, thickness = MARGIN_STATIONS, sections.thickness
    if plan.shape is SlipShape.CIRCLE:
        # Analyses take the true circle, and would find water between it and a coarse water line.
        whole = (thickness[:, 1:-1] > 0).all(axis=1)
        margin, stations, thickness = 2 * margin, _halved(stations), _halved(thickness)
        along, level = stations[2:, whole, margin:-margin]
        thickness[whole] = slip_thickness(along, level, sections.asked_depth[whole], plan.shape)
    x, y, chainage, ground = stations
    thickness = np.pad(thickness, [(0, 0), (margin, margin)], constant_values=np.nan)
    dry = 1 - np.clip(sections.water_ratio[:, None], 0, 1)
    lines = np.stack([x, y, chainage, ground, ground - thickness, ground - dry * thickness], axis=1)
    return {**sections.values(), "lines": lines}


def _halved(table: Floats) -> Floats:
    """With a station midway between each two."""
    middles = (table[..., :-1] + table[..., 1:]) / 2
    return np.insert(table, np.arange(1, table.shape[-1]), middles, axis=-1)


class SectionLines(NamedTuple):
    """One section at its stations. Each of the three lines is NaN beyond its ends."""

    x: Floats
    y: Floats
    chainage: Floats  # 0 at the crown
    ground: Floats
    slip: Floats
    water: Floats

    @classmethod
    def of(cls, table: Floats) -> SectionLines:
        return cls(*table.reshape(len(cls._fields), -1))

    def profile(self, z: Floats) -> Profile:
        """One of the lines, at its chainage from the start of the ground."""
        drawn = ~np.isnan(z)
        return Profile(self.chainage[drawn] - self.chainage[~np.isnan(self.ground)][0], z[drawn])
