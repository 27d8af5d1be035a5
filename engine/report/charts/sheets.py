"""Drawings whose printed size is true to a round scale."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...errors import present
from ...study import CaseResult, Drain, Earthwork, State
from ...terrain import Stick
from ...text import tr
from . import canvas
from .canvas import Axes, Figure
from .section import draw_section, draw_slices, draw_slip, draw_thrust_line, view_of

SHEET_WIDTH = 267.0  # mm, as are the next two
ROOM = 244.0, 118.0  # for the drawing itself
_LEFT, _BELOW, _ABOVE = 20.0, 29.0, 11.0
_STEPS = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
_INCH = 25.4


class Frame(NamedTuple):
    """What a sheet shows, in m, at 1 : `scale`."""

    left: float
    right: float
    low: float
    high: float
    scale: int

    @property
    def label(self) -> str:
        return tr("Scale 1:{scale:,} on A4").format(scale=self.scale)


def round_scale(width: float, height: float) -> int:
    """The largest round scale at which so many metres fit."""
    least = max(1000 * width / ROOM[0], 1000 * height / ROOM[1], 10)
    power = 10 ** math.floor(math.log10(least))
    return next(round(step * power) for step in _STEPS if step * power >= least)


def new_sheet(frame: Frame, title: str, alert: str = "") -> tuple[Figure, Axes]:
    """Its axes are exactly as large as the frame at its scale."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure as MatplotlibFigure

    spans = frame.right - frame.left, frame.high - frame.low
    width, height = (1000 * span / frame.scale for span in spans)
    whole, left = height + _BELOW + _ABOVE, _LEFT + (ROOM[0] - width) / 2
    figure = MatplotlibFigure(figsize=(SHEET_WIDTH / _INCH, whole / _INCH))
    FigureCanvasAgg(figure)
    axes = figure.add_axes(
        [left / SHEET_WIDTH, _BELOW / whole, width / SHEET_WIDTH, height / whole]
    )
    axes.set(xlim=(frame.left, frame.right), ylim=(frame.low, frame.high))
    axes.tick_params(labelsize=8)
    axes.ticklabel_format(useOffset=False, style="plain")
    start, upper, lower = _LEFT / SHEET_WIDTH, 1 - 4 / whole, 1 - 9 / whole
    end = (_LEFT + ROOM[0]) / SHEET_WIDTH
    figure.text(start, lower, title, size=10)
    figure.text(start, upper, alert, size=10, color=canvas.SLIP)
    figure.text(end, lower, frame.label, size=10, ha="right")
    return figure, axes


def section_frame(results: Sequence[CaseResult], sticks: Sequence[Stick]) -> Frame:
    """One for all the solved cases of a section, so that its sheets lie over each other."""
    views, sections = [], []
    for result in results:
        state, points = present(result.state), present(result.stability).mass.points
        works = [x for work in state.of(Earthwork) for x in (work.line.start, work.line.end)]
        works += [x for work in state.of(Drain) for x in (work.start, work.end)]
        left, right, _, _ = view_of(state.section, 1, sticks, (points[:, 0], points[:, 1]))
        ground = state.section.ground
        views.append(
            (max(min([left, *works]), ground.start), min(max([right, *works]), ground.end))
        )
        sections.append((state.section, points[:, 1].min()))
    left, right = min(view[0] for view in views), max(view[1] for view in views)
    # `view_of` adds three tenths at each end of what it is given.
    inner = np.array([left, right]) + np.array([1, -1]) * (right - left) * 0.3 / 1.6
    levels = [view_of(section, 1, sticks, (inner, [floor]))[2:] for section, floor in sections]
    low, high = float(np.min(levels)), float(np.max(levels))
    scale = round_scale(right - left, 1.25 * (high - low))
    pad = min((ROOM[1] * scale / 1000 - (high - low)) / 2, 18 * scale / 1000)
    return Frame(left, right, low - pad, high + pad, scale)


def section_sheet(
    result: CaseResult, frame: Frame, sticks: Sequence[Stick], title: str, alert: str = ""
) -> Figure:
    stability = present(result.stability)
    mass, slices = stability.mass, stability.slices
    figure, axes = new_sheet(frame, title, alert)
    axes.grid(color="#e4e8ec", linewidth=0.5)
    axes.set_axisbelow(True)
    draw_section(axes, mass.section, mass.direction, sticks, 12 * frame.scale / 1000)
    draw_slip(axes, mass)
    draw_slices(axes, slices, mass.direction)
    draw_thrust_line(axes, stability)
    _draw_drains(axes, present(result.state), frame)
    canvas.legend_below(figure, axes, 5)
    return figure


def _draw_drains(axes: Axes, state: State, frame: Frame) -> None:
    """Each is a bar under its stretch: the depth of the works is not known."""
    for number, drain in enumerate(drain for drain in state.of(Drain) if drain.drawdown):
        level = frame.low + (2.5 + 5 * (number % 3)) * frame.scale / 1000
        look = {"color": canvas.DRAIN, "zorder": 6}
        axes.plot([drain.start, drain.end], [level] * 2, "|-", lw=1.4, **look)
        text = tr("Drain {name}: drawdown {drawdown:.2f} m")
        axes.annotate(
            text.format(name=drain.name, drawdown=drain.drawdown),
            ((drain.start + drain.end) / 2, level),
            xytext=(0, 3),
            textcoords="offset points",
            ha="center",
            size=7.5,
            zorder=6,
        )
