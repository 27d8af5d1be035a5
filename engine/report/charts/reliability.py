"""The distribution of F, the convergence of Pf, what matters most, and the course of a storm."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...formats.rain import RainRecord
from ...reliability import SlipReliability, Storm
from ...section import SlidingMass
from ...terrain import Stick
from ...text import tr
from . import canvas
from .canvas import Figure
from .section import section_chart

_BAR = "#5b84a8"
_SLIP_COLOURS = (canvas.SLIP, canvas.THRUST, canvas.GREEN, canvas.AMBER, canvas.INK)
_MOST_VARIABLES = 8


def slips_chart(
    masses: Sequence[SlidingMass],
    labels: Sequence[str],
    sticks: Sequence[Stick] = (),
    layer_depth: float | None = None,
) -> Figure:
    """The slips of one section. The first few are named; the rest are grey."""
    outlines = [(mass.direction * mass.outline()[0], mass.outline()[1]) for mass in masses]
    x, z = (np.concatenate(parts) for parts in zip(*outlines))
    section, direction = masses[0].section, masses[0].direction
    figure, axes = section_chart(
        section, direction=direction, sticks=sticks, around=(direction * x, z)
    )
    if layer_depth is not None:
        ground = section.ground
        style = {"color": canvas.WATER, "alpha": 0.15, "lw": 0, "label": tr("Surface layer")}
        axes.fill_between(direction * ground.x, ground.z - layer_depth, ground.z, **style)
    for outline, label, colour in zip(outlines, labels, _SLIP_COLOURS):
        axes.plot(*outline, color=colour, lw=1.6, zorder=5, label=label)
    for outline in outlines[len(_SLIP_COLOURS) :]:
        axes.plot(*outline, color=canvas.GREY, lw=0.7, zorder=4)
    canvas.legend_below(figure, axes, 3)
    return figure


def distribution_chart(result: SlipReliability) -> Figure:
    """The density of F beside the share of each variable."""
    from scipy import stats

    figure, (spread, shares) = canvas.new_chart(
        3.0, columns=2, gridspec_kw={"width_ratios": [2, 1]}
    )
    factors = result.factors[np.isfinite(result.factors)]
    mean, sd = result.moments
    if sd > 1e-9:
        edges = np.linspace(factors.min(), np.percentile(factors, 99.8), 41)
        if edges[0] < 1 < edges[-1]:
            edges += (1 - edges[0]) % (edges[1] - edges[0]) - (edges[1] - edges[0])
        density = np.histogram(factors, edges)[0] / np.diff(edges) / len(factors)
        colours = [canvas.SLIP if left < 1 - 1e-9 else _BAR for left in edges[:-1]]
        spread.bar(edges[:-1], density, np.diff(edges), align="edge", color=colours, ec="w", lw=0.4)
        x = np.linspace(min(edges[0], 0.95), max(edges[-1], 1.05), 300)
        variance = np.log1p((sd / mean) ** 2)
        curve = stats.lognorm.pdf(x, np.sqrt(variance), scale=mean * np.exp(-variance / 2))
        spread.plot(x, curve, color=canvas.INK, lw=1, label=tr("Lognormal fit"))
    spread.axvline(1, color=canvas.SLIP, ls="--", lw=1.2, label="F = 1")
    spread.axvline(result.slip.central.factor, color=canvas.AMBER, lw=1.2, label=tr("Central F"))
    spread.set(xlabel=tr("Factor of safety F"), ylabel=tr("Probability density"))
    spread.legend(frameon=False, fontsize=8.5)

    leading = result.importance[:_MOST_VARIABLES]
    shares.barh(range(len(leading)), [100 * share for _, share in leading], 0.6, color=_BAR)
    shares.set_yticks(range(len(leading)))
    shares.set_yticklabels([variable.name for variable, _ in leading])
    shares.set(
        xlabel=tr("Importance α² (%)"), xlim=(0, 100), ylim=(max(len(leading), 4) - 0.5, -0.5)
    )
    return figure


def convergence_chart(result: SlipReliability) -> Figure:
    figure, axes = canvas.new_chart(2.6)
    samples = [count for count, _ in result.history]
    value, _, low, high, _ = np.array([estimate for _, estimate in result.history]).T
    axes.fill_between(samples, low, high, color=_BAR, alpha=0.2, lw=0)
    bars = np.maximum([value - low, high - value], 0)
    axes.errorbar(samples, value, bars, fmt="o-", ms=3, lw=1.1, color=canvas.INK, ecolor=_BAR)
    axes.set(xlabel=tr("Samples"), ylabel="Pf", xlim=(0, 1.04 * samples[-1]))
    axes.ticklabel_format(axis="x", style="plain")
    return figure


def storm_chart(storm: Storm, record: RainRecord, alarm: float) -> Figure:
    """Rain, saturation and F, Pf, and its rate, on one axis of time."""
    figure, (rain, soil, failure, rate) = canvas.new_chart(7.0, rows=4, sharex=True)
    edges = record.hours
    intensity = record.rain / np.diff(edges)
    rain.fill_between(edges, np.append(0, intensity), step="pre", color=canvas.WATER, lw=0)
    rain.set(ylabel=tr("Rain (mm/h)"), ylim=(0, None))

    saturation = np.append(storm.layer.initial_saturation, storm.saturation)
    soil.plot(edges, saturation, color=canvas.WATER)
    soil.set_ylabel(tr("Saturation (%)"), color=canvas.WATER)
    factor = soil.twinx()
    factor.plot(storm.hours, storm.factor, "--", color=canvas.INK, lw=1.1)
    factor.set(ylabel=tr("Central F"))
    factor.tick_params(labelsize=8.5)
    factor.ticklabel_format(axis="y", useOffset=False)
    factor.spines["top"].set_visible(False)

    failure.fill_between(storm.hours, storm.low, storm.high, color=canvas.SLIP, alpha=0.2, lw=0)
    failure.plot(edges, np.append(storm.initial_failure, storm.failure), color=canvas.SLIP)
    failure.set(ylabel="Pf", ylim=(0, None))

    rate.plot(edges, np.append(storm.rate[0], storm.rate), drawstyle="steps-pre", color=canvas.INK)
    rate.axhline(alarm, color=canvas.AMBER, ls="--", lw=1.2, label=tr("Alarm"))
    if (first := storm.first_alarm(alarm)) is not None:
        for axes in (rain, soil, failure, rate):
            axes.axvline(storm.hours[first], color=canvas.AMBER, lw=1)
    rate.legend(frameon=False, fontsize=8.5)
    label = tr("Elapsed time (h)")
    if record.is_dated:
        label = tr("Hours from {time}").format(time=record.origin.isoformat(" ", "minutes"))
    rate.set(xlabel=label, ylabel=tr("Rise of Pf (points/h)"), xlim=(edges[0], edges[-1]))
    return figure
