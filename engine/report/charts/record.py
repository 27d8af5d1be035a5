"""A record along the section, and the sliding that it causes."""

from __future__ import annotations

import numpy as np

from ...arrays import running_total
from ...seismic import GRAVITY_GAL, RecordResponse
from ...text import tr
from . import canvas
from .canvas import Figure

_ENERGY_SHOWN = (0.001, 0.995)  # most of a record is the quiet before and after


def record_chart(response: RecordResponse) -> Figure:
    """For a ky above 0."""
    figure, (shaking, speed, moved) = canvas.new_chart(6.0, rows=3, sharex=True)
    time, driving, slides = response.record.time, response.driving(), response.slides()
    energy = running_total((time[1:] - time[:-1]) * np.square(driving[1:] + driving[:-1]))
    first, last = np.searchsorted(energy, np.multiply(_ENERGY_SHOWN, energy[-1]))
    shown = [time[first], time[max(last, first + 1)]]
    for each in slides:
        shown += each.time[each.velocity > 0].tolist()
    margin = 0.05 * (max(shown) - min(shown))
    start, end = min(shown) - margin, max(shown) + margin

    shaking.plot(time, driving, color=canvas.INK, lw=0.6)
    polarities = (
        (1, tr("As recorded"), canvas.SLIP, "-"),
        (-1, tr("Reversed"), canvas.WATER, "--"),
    )
    for (sign, name, colour, line), each in zip(polarities, slides):
        shaking.axhline(sign * response.ky * GRAVITY_GAL, color=colour, ls=line, lw=1)
        speed.plot(each.time, each.velocity, line, color=colour, lw=0.9)
        total = each.displacement[-1]
        moved.plot(
            np.append(each.time, max(end, each.time[-1])),
            np.append(each.displacement, total),
            line,
            color=colour,
            label=f"{name}: {total:.2f} cm",
        )
    title = f"ky = {response.ky:.4f}   ky g = ±{response.ky * GRAVITY_GAL:.1f} gal"
    shaking.set_title(title, loc="left", size=10)
    shaking.set(ylabel=tr("Acceleration (gal)"), xlim=(start, end))
    speed.set(ylabel=tr("Velocity (cm/s)"))
    moved.set(xlabel=tr("Time (s)"), ylabel=tr("Displacement (cm)"))
    if not response.values["rec_cm"]:
        for axes in (speed, moved):
            axes.set_ylim(-0.05, 1)
    figure.align_ylabels()
    canvas.legend_below(figure, moved)
    return figure
