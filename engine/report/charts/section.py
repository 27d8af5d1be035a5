"""The section to scale. Everything is drawn at chainage as the user drew it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...methods import Stability
from ...section import Section, Slices, SlidingMass, Stratum, Surfaces, drawn_water, former_water
from ...terrain import BoreholeLines, Stick
from ...text import tr
from . import canvas
from .canvas import Axes, Figure
from .fittings import draw_loads, draw_supports, label_supports

_MOST_NUMBERS = 28


def section_chart(
    section: Section,
    *,
    direction: int = 1,
    sticks: Sequence[Stick] = (),
    around: tuple[Any, Any] | None = None,
) -> tuple[Figure, Axes]:
    """All that a section has, and its boreholes, at true scale, ready for slips to be added.

    Chainage is `direction` times the section's x. `around` is the x and z of what must be in
    view; without it the whole section is. Finish with `canvas.legend_below`.
    """
    left, right, low, high = view_of(section, direction, sticks, around)
    pad = max(0.14 * (high - low), 0.05 * (right - left))
    low, high = low - pad, high + pad
    height = float(np.clip(7.2 * (high - low) / (right - left), 0.9, 5.5))
    figure, axes = canvas.new_chart(height + 1.25)
    axes.set_aspect("equal")
    axes.set(xlim=sorted((direction * left, direction * right)), ylim=(low, high))
    draw_section(axes, section, direction, sticks, pad)
    return figure, axes


def view_of(
    section: Section, direction: int, sticks: Sequence[Stick], around: tuple[Any, Any] | None
) -> tuple[float, float, float, float]:
    """The least and greatest x, and then z, of what is to be seen."""
    ground = section.ground
    left, right, low = ground.start, ground.end, np.inf
    if around is not None:
        margin = 0.3 * np.ptp(around[0])
        ends = [end[0] for support in section.supports for end in (support.head, support.tail)]
        x = [np.min(around[0]) - margin, np.max(around[0]) + margin]
        x += [end + side * margin / 6 for end in ends for side in (-1, 1)]
        left, right = max(left, min(x)), min(right, max(x))
        low = float(np.min(around[1]))
    view = ground.between(left, right)
    sticks = [stick for stick in sticks if left <= direction * stick.chainage <= right]
    readings = [z for s in sticks for z in (s.collar, s.water, s.slip) if z is not None]
    water = [line.between(left, right).z.max() for line in section.water_lines]
    water += [section.before.ground.between(left, right).z.max()] if section.before else []
    tails = [support.tail[1] for support in section.supports]
    low, high = min([low, view.z.min(), *readings, *tails]), max([view.z.max(), *readings, *water])
    return left, right, low, high


def draw_section(
    axes: Axes, section: Section, direction: int, sticks: Sequence[Stick], pad: float
) -> None:
    """Within the limits that the axes have. `pad` is the room above the ground, in m."""
    left, right = axes.get_xlim()
    axes.set(xlabel=tr("Chainage (m)"), ylabel=tr("Elevation (m)"))
    _draw_soil(axes, section, direction, axes.get_ylim()[0])
    _draw_water(axes, section, direction)
    _draw_before(axes, section, direction)
    draw_loads(axes, section, direction, 0.45 * pad)
    draw_supports(axes, section, direction)
    _draw_sticks(axes, [stick for stick in sticks if left <= stick.chainage <= right], 0.2 * pad)


def mass_chart(
    mass: SlidingMass, sticks: Sequence[Stick] = (), beside: SlidingMass | None = None
) -> tuple[Figure, Axes]:
    """The section around one slip, with that slip drawn, and with room for one `beside` it."""
    both = np.vstack([mass.points, (beside or mass).points]) * (mass.direction, 1)
    figure, axes = section_chart(
        mass.section, direction=mass.direction, sticks=sticks, around=(both[:, 0], both[:, 1])
    )
    draw_slip(axes, mass)
    return figure, axes


def draw_slip(axes: Axes, mass: SlidingMass) -> None:
    axes.plot(*mass.points.T, color=canvas.SLIP, lw=1.8, zorder=5, label=tr("Slip surface"))
    label_supports(axes, mass)


def drawn_lines_chart(lines: BoreholeLines) -> Figure:
    """A section's lines as drawn, before any soil is described."""
    slip, water, sticks = lines.slip, lines.water, lines.sticks
    table, confined = (None, water) if lines.is_confined else (water, None)
    section = Section(lines.ground, [Stratum(gamma=1.0)], table, confined=confined)
    around = None if slip is None else (slip.x, slip.z)
    figure, axes = section_chart(section, sticks=sticks, around=around)
    if slip is not None:
        axes.plot(slip.x, slip.z, color=canvas.SLIP, lw=1.8, zorder=5, label=tr("Slip surface"))
    if slip is not None or water is not None:
        canvas.legend_below(figure, axes)
    return figure


def draw_thrust_line(axes: Axes, stability: Stability) -> None:
    line = visible_thrust_line(stability)
    if np.isfinite(line).any():
        x = stability.mass.direction * stability.slices.edge_x[0]
        axes.plot(x, line, "--", color=canvas.THRUST, lw=1.2, zorder=5, label=tr("Thrust line"))


def stability_chart(stability: Stability, sticks: Sequence[Stick] = ()) -> Figure:
    """The slip with its numbered slices and its thrust line."""
    mass, slices = stability.mass, stability.slices
    figure, axes = mass_chart(mass, sticks)
    draw_slices(axes, slices, mass.direction)
    draw_thrust_line(axes, stability)
    factor = f"{tr('F')} = {stability.factor:.3f}"
    axes.set_title(f"{factor}   {stability.solver.label}", loc="left", size=10)
    canvas.legend_below(figure, axes)
    return figure


def visible_thrust_line(stability: Stability) -> Any:
    """The thrust line where the slices press on one another; it shoots off where they do not."""
    forces, slices = stability.forces, stability.slices
    line, base, ground = forces.thrust_line[0], slices.edge_base[0], slices.edge_ground[0]
    reach = 0.25 * np.max(ground - base)
    near = (forces.side_normal[0] > 0) & (line > base - reach) & (line < ground + reach)
    return np.where(near, line, np.nan)


def side_force_chart(stability: Stability) -> Figure:
    figure, axes = canvas.new_chart(2.6)
    x = stability.mass.direction * stability.slices.edge_x[0]
    axes.axhline(0, color=canvas.GREY, lw=0.8)
    axes.plot(x, stability.forces.side_normal[0], color=canvas.THRUST, label=tr("Normal force E"))
    axes.plot(x, stability.forces.side_shear[0], color=canvas.AMBER, label=tr("Shear force X"))
    axes.set(xlabel=tr("Chainage (m)"), ylabel=tr("Side force (kN/m)"))
    axes.legend(frameon=False, fontsize=8.5)
    return figure


def draw_slices(axes: Axes, slices: Slices, direction: int) -> None:
    """The sides of the first case's slices, numbered from the crown."""
    x, base, ground = direction * slices.edge_x[0], slices.edge_base[0], slices.edge_ground[0]
    axes.vlines(x, base, ground, color=canvas.GROUND, lw=0.35, alpha=0.7, zorder=3)
    room = np.ptp(axes.get_xlim()) / np.ptp(x)
    step = next(
        s
        for s in (1, 2, 5, 10, 20, 50, 100, 10**6)
        if slices.count * room <= s * _MOST_NUMBERS * 1.6
    )
    for index in sorted({0, *range(step - 1, slices.count, step)} - ({1} if step == 2 else set())):
        lean = direction * slices.sin_base[0, index]
        axes.annotate(
            str(index + 1),
            (direction * slices.base_x[0, index], slices.base_z[0, index]),
            xytext=(-7 * lean, -7 * slices.cos_base[0, index]),
            textcoords="offset points",
            ha="center",
            va="center",
            size=6,
            zorder=6,
        )


def draw_surfaces(axes: Axes, surfaces: Surfaces, direction: int, **style: Any) -> Any:
    """A batch of surfaces as one `LineCollection`, which takes `style` and is returned."""
    from matplotlib.collections import LineCollection

    start, end = surfaces.start[:, None], surfaces.end[:, None]
    even = start + (end - start) * (1 - np.cos(np.linspace(0, np.pi, 41))) / 2
    x = np.sort(np.hstack([even, np.clip(np.nan_to_num(surfaces.corners), start, end)]), axis=1)
    lines = LineCollection(np.stack([direction * x, surfaces.elevation(x)], axis=-1), **style)
    axes.add_collection(lines, autolim=False)
    return lines


def _draw_soil(axes: Axes, section: Section, direction: int, floor: float) -> None:
    for number, (stratum, top) in enumerate(zip(section.strata, section.tops)):
        layered = len(section.strata) > 1 or stratum.name
        axes.fill_between(
            direction * top.x,
            np.minimum(floor, top.z),
            top.z,
            facecolor=canvas.stratum_colour(section.orders[number]),
            edgecolor=canvas.GREY,
            lw=0.5,
            hatch="//" if stratum.bedrock else None,
            zorder=1,
            label=section.stratum_name(number) if layered else None,
        )
    ground = section.ground
    axes.plot(direction * ground.x, ground.z, color=canvas.GROUND, lw=1.2, zorder=4)


def _draw_water(axes: Axes, section: Section, direction: int) -> None:
    for line in drawn_water(section):
        look = {"color": canvas.WATER, "lw": 1.1, "ls": "-." if line.is_confined else "-"}
        axes.plot(direction * line.profile.x, line.profile.z, **look, zorder=4, label=line.label)
    pond = section.pond_depth
    if pond is not None:
        bed = section.ground.elevation(pond.x)
        axes.fill_between(
            direction * pond.x, bed, bed + pond.z, color=canvas.WATER, alpha=0.18, lw=0
        )


def _draw_before(axes: Axes, section: Section, direction: int) -> None:
    faint = {"lw": 0.9, "ls": (0, (4, 2)), "alpha": 0.6, "zorder": 3.5}
    if (ground := section.former_ground) is not None:
        label = tr("Present ground")
        axes.plot(direction * ground.x, ground.z, color=canvas.GROUND, label=label, **faint)
    for number, line in enumerate(former_water(section)):
        x, z, label = direction * line.profile.x, line.profile.z, tr("Present water")
        axes.plot(x, z, color=canvas.WATER, label=None if number else label, **faint)


def _draw_sticks(axes: Axes, sticks: Sequence[Stick], overshoot: float) -> None:
    for stick in sticks:
        x = stick.chainage
        bottom = min(z for z in (stick.collar, stick.water, stick.slip) if z is not None)
        axes.plot([x, x], [stick.collar, bottom - overshoot], color=canvas.INK, lw=1.6, zorder=6)
        for level, marker, colour in (
            (stick.water, "v", canvas.WATER),
            (stick.slip, "X", canvas.SLIP),
        ):
            if level is not None:
                axes.plot(x, level, marker, color=colour, mec="white", mew=0.5, ms=7, zorder=7)
        axes.annotate(
            f"{stick.name} ({stick.offset:+.0f} m)" if abs(stick.offset) >= 0.5 else stick.name,
            (x, stick.collar),
            xytext=(0, 7),
            textcoords="offset points",
            ha="center",
            size=7.5,
            zorder=7,
            gid=canvas.MOVABLE_NAME,
            bbox={"facecolor": "white", "alpha": 0.75, "lw": 0, "pad": 1},
        )
