"""How one result is spread over a batch."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ...text import tr
from . import canvas
from .canvas import Figure


def histogram(
    values: ArrayLike,
    label: str,
    *,
    marks: Sequence[tuple[float, str]] = (),
    band: tuple[float, float, str] | None = None,
) -> Figure:
    """Counts of the finite `values`, with named lines and a band. Far outliers are piled up."""
    from matplotlib.ticker import MaxNLocator

    finite = np.asarray(values, dtype=float)
    finite = finite[np.isfinite(finite)]
    figure, axes = canvas.new_chart(3.0)
    if len(finite):
        low, high = np.percentile(finite, [25, 75])
        fence = high + 6 * (high - low) if high > low else np.inf
        if (finite > fence).any():
            label = tr("{label}; the last bar holds all above it").format(label=label)
        bins = int(np.clip(2 * np.sqrt(len(finite)), 10, 50))
        axes.hist(
            np.minimum(finite, fence), bins, color="#5b84a8", edgecolor="white", lw=0.5, zorder=2
        )
    if band is not None:
        axes.axvspan(band[0], band[1], color=canvas.AMBER, alpha=0.25, lw=0, label=band[2])
    for (value, name), colour in zip(marks, (canvas.SLIP, canvas.AMBER, canvas.GREEN)):
        axes.axvline(value, color=colour, ls="--", lw=1.2, zorder=3, label=name)
    axes.set(xlabel=label, ylabel=tr("Count"))
    axes.yaxis.set_major_locator(MaxNLocator(integer=True))
    if marks or band:
        axes.legend(frameon=False, fontsize=8.5)
    return figure
