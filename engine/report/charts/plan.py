"""A map sheet on the hillshade, and the plan of a study on it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Floats
from ...section import Support
from ...study import Drain, Earthwork
from ...terrain import LON_LAT, Alignment, Borehole, Raster, local_unit, metres_per_unit, transform
from ...text import tr
from . import canvas
from .canvas import Axes, Figure
from .sheets import ROOM, Frame, new_sheet, round_scale

_PIXELS = 4  # of the hillshade, in a millimetre
_MARGIN = 1.25
_MOST_CELLS = 2e9  # of a DEM under one sheet


class PlanLine(NamedTuple):
    """A section's line. `slips` are chainages from crown to toe; `fills` are among the `works`."""

    name: str
    alignment: Alignment
    slips: Sequence[tuple[float, float]] = ()
    works: Sequence[Earthwork | Drain | Support] = ()
    fills: Sequence[Earthwork] = ()


class Plan(NamedTuple):
    figure: Figure
    has_relief: bool


def plan_sheet(
    lines: Sequence[PlanLine], boreholes: Sequence[Borehole], dem: Raster | None, title: str
) -> Plan:
    """In the coordinates of the lines, and at a scale that is true on the ground.

    A borehole far from all the lines does not widen it.
    """
    crs = lines[0].alignment.crs
    near = [hole for hole in boreholes if any(_is_near(hole, line.alignment) for line in lines)]
    x = np.concatenate([*(line.alignment.x for line in lines), [hole.x for hole in near]])
    y = np.concatenate([*(line.alignment.y for line in lines), [hole.y for hole in near]])
    plan, axes, millimetre = base_map(crs, x, y, dem, title)
    for line in lines:
        _draw_line(axes, line, millimetre)
    for hole in boreholes:
        look = {"color": canvas.INK, "mfc": "white", "ms": 5, "zorder": 7}
        axes.plot(hole.x, hole.y, "o", label=canvas.once(axes, tr("Boreholes")), **look)
        draw_name(axes, hole.name, (hole.x, hole.y), (4, 5), size=7)
    canvas.legend_below(plan.figure, axes, 6)
    return plan


def base_map(
    crs: str, x: Floats, y: Floats, dem: Raster | None, title: str, margin: float = _MARGIN
) -> tuple[Plan, Axes, Floats]:
    """A sheet that holds these points, with its axes, and a millimetre of it in x and in y."""
    middle = np.array([x.min() + x.max(), y.min() + y.max()]) / 2
    unit = np.ravel(metres_per_unit(crs, middle[:1], middle[1:]))
    scale = round_scale(*(margin * unit * (np.ptp(x), np.ptp(y))))
    width, height = np.array(ROOM) * scale / 1000
    figure, axes = new_sheet(Frame(0, width, 0, height, scale), title)
    millimetre = scale / 1000 / unit  # on the paper, in units of x and y
    (west, south), (east, north) = (middle + side * millimetre * ROOM / 2 for side in (-1, 1))
    has_relief = dem is not None and _draw_relief(axes, dem, crs, (west, east, south, north), scale)
    axes.set(xlim=(west, east), ylim=(south, north))
    _draw_scale_bar(axes, scale)
    if local_unit(crs) is None:
        _draw_north(axes, crs, middle, unit)
    return Plan(figure, has_relief), axes, millimetre


def hillshade(levels: Floats, cell: float) -> Floats:
    """From 0 to 1, lit from 45° above the upper left. Rows run up the page."""
    up, right = np.gradient(levels, cell)
    light: Floats = (right / 2 - up / 2 + math.sqrt(0.5)) / np.sqrt(1 + right**2 + up**2)
    return np.clip(light, 0, 1)


def _is_near(hole: Borehole, alignment: Alignment) -> bool:
    chainage, offset = np.ravel(alignment.locate(hole.x, hole.y)) / alignment.length
    return bool(-0.25 <= chainage <= 1.25 and abs(offset) <= 0.25)


def _draw_relief(axes: Axes, dem: Raster, crs: str, extent: Sequence[float], scale: int) -> bool:
    """False if the DEM has nothing here, or more than can be read in a reasonable time."""
    x, y = (
        low + (high - low) * (np.arange(count) + 0.5) / count
        for (low, high), count in zip((extent[:2], extent[2:]), np.multiply(ROOM, _PIXELS))
    )
    east, north = np.meshgrid(x, y)
    pixel = scale / 1000 / _PIXELS
    if _cells_under(dem, east[::8, ::8], north[::8, ::8], crs, 8 * pixel) > _MOST_CELLS:
        return False
    shade = hillshade(dem.sample(east, north, crs), pixel)
    if not np.isfinite(shade).any():
        return False
    # Pale, so that the lines stand out.
    look = {"cmap": "gray", "vmin": -0.35, "vmax": 1.0, "interpolation": "none"}
    axes.imshow(shade, extent=extent, origin="lower", aspect="auto", **look)
    return True


def _cells_under(dem: Raster, x: Floats, y: Floats, crs: str, spacing: float) -> float:
    """Roughly, for a grid of points that are `spacing` metres apart."""
    covered = dem.covers(x, y, crs)
    across, down = dem.cell_size(x[covered], y[covered], crs)
    return float(np.nansum(spacing**2 / (across * down)))


def _draw_line(axes: Axes, line: PlanLine, millimetre: Floats) -> None:
    alignment = line.alignment

    def along(start: float, end: float, aside: float = 0.0) -> Floats:
        """x and y of a stretch, `aside` mm to the left of the line."""
        bends = alignment.bends[(alignment.bends - start) * (alignment.bends - end) < 0]
        chainage = np.array([start, *bends[:: 1 if start < end else -1], end])
        here, ahead = (np.array(alignment.position(chainage + step)) for step in (0, 0.1))
        run, rise = (ahead - here) / millimetre[:, None]
        left = np.array([-rise, run]) / np.hypot(run, rise)
        points: Floats = here + aside * left * millimetre[:, None]
        return points

    def draw(points: Floats, label: str, colour: str, style: str = "-", **look: Any) -> None:
        look = {"color": colour, "zorder": 5, "solid_capstyle": "butt", **look}
        axes.plot(*points, style, label=canvas.once(axes, label), **look)

    whole = along(0, alignment.length)
    draw(whole, tr("Sections"), canvas.INK, "|-", lw=0.9, zorder=4)
    draw_name(axes, f"{line.name} (0 m)", whole[:, 0], (0, 6), size=8.5, ha="center")
    for crown, toe in line.slips:
        draw(along(crown, toe), tr("Slip surface"), canvas.SLIP, lw=2.4)
    for work in line.works:
        if isinstance(work, Drain):
            draw(along(work.start, work.end, -2), tr("Drains"), canvas.DRAIN, lw=3)
        elif isinstance(work, Earthwork):
            ends = np.clip([work.line.start, work.line.end], 0, alignment.length)
            look = (tr("Fill"), canvas.AMBER) if work in line.fills else (tr("Cut"), canvas.EARTH)
            draw(along(ends[0], ends[1], 2), *look, lw=3)
        else:
            marker, label = {"anchor": ("D", tr("Anchors")), "pile": ("s", tr("Piles"))}.get(
                work.kind, ("^", tr("Supports"))
            )
            head = along(work.head[0], work.head[0])[:, :1]
            draw(head, label, canvas.SUPPORT, marker, ms=5, mec="white", mew=0.5, zorder=6)


def _draw_scale_bar(axes: Axes, scale: int) -> None:
    most = 0.06 * scale  # m in 60 mm
    power = 10 ** math.floor(math.log10(most))
    length = max(step * power for step in (1, 2, 5) if step * power <= most)
    ends = np.array([8, 8 + 1000 * length / scale]) / ROOM[0]
    place = {"transform": axes.transAxes, "zorder": 8}
    axes.plot(ends, [0.04, 0.04], "|-", color=canvas.INK, lw=1.6, **place)
    text = f"{length:,g} m" if length < 10_000 else f"{length / 1000:,g} km"
    axes.text(ends.mean(), 0.055, text, ha="center", size=8, **place)


def _draw_north(axes: Axes, crs: str, middle: Floats, unit: Floats) -> None:
    lon, lat = transform(crs, LON_LAT, middle[:1], middle[1:])
    step = (np.ravel(transform(LON_LAT, crs, lon, lat + 1e-4)) - middle) * unit
    tip = np.array([0.96, 0.94])
    arrow = {"arrowstyle": "-|>", "color": canvas.INK, "lw": 1.4, "shrinkB": 0}
    tail = tuple(-34 * step / np.hypot(*step))
    place = {"xycoords": "axes fraction", "textcoords": "offset points", "zorder": 8}
    axes.annotate("N", tip, tail, arrowprops=arrow, ha="center", va="center", size=11, **place)


def draw_name(axes: Axes, text: str, point: Any, offset: tuple[float, float], **look: Any) -> None:
    halo = {"facecolor": "white", "alpha": 0.7, "lw": 0, "pad": 0.8}
    axes.annotate(text, point, offset, textcoords="offset points", bbox=halo, zorder=8, **look)
