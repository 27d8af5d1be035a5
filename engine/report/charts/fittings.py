"""Loads and supports on a section's chart."""

from __future__ import annotations

import numpy as np

from ...section import ActingSupport, Section, SlidingMass, acting_supports
from ...text import tr
from . import canvas
from .canvas import Axes

_MOST_LABELLED = 8  # with more supports than this, the table has to say the rest


def draw_loads(axes: Axes, section: Section, direction: int, height: float) -> None:
    for load in section.loads:
        x = np.linspace(load.start, load.end, 21)
        z, pressures = section.ground.elevation(x), np.linspace(*load.pressures, 21)
        top = z + height * (pressures / pressures.max() if pressures.any() else 1)
        look = {"facecolor": "none", "edgecolor": canvas.INK, "hatch": "|||", "lw": 0.6}
        axes.fill_between(direction * x, z, top, **look)
        from_left = load.pressures[:: 1 if direction * (load.end - load.start) > 0 else -1]
        label = "–".join(f"{pressure:g}" for pressure in dict.fromkeys(from_left)) + " kPa"
        place = direction * x[10], z[10] + height
        axes.text(*place, label, ha="center", va="bottom", size=8, clip_on=True)
    for force in section.forces:
        point = direction * force.chainage, float(section.ground.elevation(force.chainage))
        tilt = np.radians(direction * force.tilt)
        axes.annotate(
            f"{force.force:g} kN/m",
            point,
            xytext=(-24 * np.sin(tilt), 24 * np.cos(tilt)),
            textcoords="offset points",
            arrowprops={"arrowstyle": "-|>", "color": canvas.INK, "shrinkB": 0},
            ha="center",
            size=8,
            zorder=7,
        )


def draw_supports(axes: Axes, section: Section, direction: int) -> None:
    """A bonded length is drawn thick."""
    for number, support in enumerate(section.supports):
        head, tail = (np.array(end) * (direction, 1) for end in (support.head, support.tail))
        look = {"color": canvas.SUPPORT, "zorder": 5, "solid_capstyle": "butt"}
        width, label = 3.0 if support.kind == "pile" else 1.0, None if number else tr("Supports")
        axes.plot(*np.transpose([head, tail]), lw=width, label=label, **look)
        if support.bond_length and support.kind != "pile":
            start = tail + (head - tail) * min(support.bond_length / support.length, 1)
            axes.plot(*np.transpose([start, tail]), lw=3.0, **look)


def label_supports(axes: Axes, mass: SlidingMass) -> None:
    """Mark where the slip cuts each, and list their forces in the corner of the sky."""
    acting = acting_supports(mass, mass.slices(1)) if mass.section.supports else []
    if not acting:
        return
    for each in acting:
        if each.is_cut:
            look = {"color": canvas.SUPPORT, "mec": "white", "mew": 0.6, "ms": 5, "zorder": 7}
            axes.plot(each.chainage, each.elevation, "o", **look)
        if len(acting) <= _MOST_LABELLED:
            axes.annotate(
                each.name,
                np.array(each.support.head) * (mass.direction, 1),
                xytext=(3 * mass.direction, 2),
                textcoords="offset points",
                ha="left" if mass.direction > 0 else "right",
                size=7,
                color=canvas.SUPPORT,
                zorder=7,
                gid=canvas.FIXED_NAME,
            )
    side = "right" if mass.direction > 0 else "left"
    axes.text(
        0.99 if mass.direction > 0 else 0.01,
        0.98,
        "\n".join(_force_lines(acting)),
        transform=axes.transAxes,
        ha=side,
        va="top",
        size=7,
        color=canvas.SUPPORT,
        zorder=8,
        bbox={"facecolor": "white", "alpha": 0.8, "lw": 0, "pad": 1.5},
    )


def _force_lines(acting: list[ActingSupport]) -> list[str]:
    if len(acting) <= _MOST_LABELLED:
        return [each.label for each in acting]
    lines = []
    for limit in sorted({each.limit for each in acting}):
        forces = [each.force for each in acting if each.limit is limit]
        span = "–".join(dict.fromkeys(f"{force:.1f}" for force in (min(forces), max(forces))))
        lines.append(f"{len(forces)} × " + f"{span} kN/m, " * any(forces) + limit.label)
    return lines
