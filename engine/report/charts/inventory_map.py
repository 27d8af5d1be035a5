"""A screened inventory in plan, on the hillshade."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...terrain import Raster
from . import canvas
from .canvas import Axes
from .plan import Plan, base_map, draw_name

_LEAST_OUTLINE = 1.5  # mm across: a smaller slide is a dot
_DOT = 1.2  # mm


class MapGroup(NamedTuple):
    """Slides of one colour, as points x + iy: the rims of some, and the places of the others."""

    label: str
    colour: str
    rims: Sequence[np.ndarray]
    places: np.ndarray
    is_faint: bool = False


def inventory_sheet(
    groups: Sequence[MapGroup],
    names: Sequence[tuple[str, complex]],
    crs: str,
    dem: Raster | None,
    title: str,
) -> Plan:
    """The first group lies on top. A faint one does not widen the map, and has smaller dots."""
    from matplotlib.patches import Patch
    from matplotlib.transforms import offset_copy

    held = np.concatenate([a for g in groups if not g.is_faint for a in (g.places, *g.rims)])
    plan, axes, millimetre = base_map(crs, held.real, held.imag, dem, title, margin=1.03)
    for relief in axes.images:
        relief.set_clim(-1.3, 1)  # paler, or small slides are lost in the shadows
    for depth, group in enumerate(groups):
        _draw_group(axes, group, millimetre, 4 - depth / len(groups))
    _draw_names(axes, names, millimetre)
    axes.legend(
        handles=[Patch(fc=g.colour, ec=canvas.INK, lw=0.3, label=g.label) for g in groups],
        loc="upper center",
        bbox_to_anchor=(0.5, 0),
        bbox_transform=offset_copy(axes.transAxes, plan.figure, y=-18, units="points"),
        ncol=3,
        frameon=False,
        fontsize=8,
    )
    return plan


def _draw_group(axes: Axes, group: MapGroup, millimetre: Floats, zorder: float) -> None:
    from matplotlib.collections import PolyCollection

    outlines, dots = [], list(group.places)
    for rim in group.rims:
        points = np.column_stack([rim.real, rim.imag])
        if (np.ptp(points, axis=0) / millimetre).max() >= _LEAST_OUTLINE:
            outlines.append(points)
        else:
            dots.append(rim.mean())
    edge = "#78828c" if group.is_faint else canvas.INK
    look = {"facecolors": group.colour, "edgecolors": edge, "zorder": zorder}
    axes.add_collection(PolyCollection(outlines, linewidths=0.3, **look), autolim=False)
    size = (_DOT * (0.45 if group.is_faint else 1) * 72 / 25.4) ** 2
    axes.scatter(np.real(dots), np.imag(dots), size, linewidths=0.15, **look)


def _draw_names(axes: Axes, names: Sequence[tuple[str, complex]], millimetre: Floats) -> None:
    """Each on a leader, to the side where it is furthest from the names before it."""
    sides = 5 * np.exp(1j * np.pi * np.array([1, 3, 7, 5, 0, 4, 2, 6]) / 4)  # mm
    spots = np.array([at.real / millimetre[0] + 1j * at.imag / millimetre[1] for _, at in names])
    taken = list(spots)
    leader = {"arrowstyle": "-", "lw": 0.5, "color": canvas.INK, "shrinkA": 0, "shrinkB": 1}
    for (text, at), spot in zip(names, spots):
        room = np.abs(spot + sides[:, None] - np.array(taken)).min(axis=1)
        side = sides[np.argmax(np.minimum(room, 4.5))]
        taken.append(spot + side)
        offset = side * 72 / 25.4
        look = {"size": 8, "weight": "bold", "ha": "center", "va": "center", "arrowprops": leader}
        draw_name(axes, text, (at.real, at.imag), (offset.real, offset.imag), **look)
