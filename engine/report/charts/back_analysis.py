"""The three steps of a back analysis by trial surfaces."""

from __future__ import annotations

import numpy as np

from ...back_analysis.trial_surfaces import TrialAnalysis
from ...text import tr
from . import canvas
from .canvas import Figure


def curve_chart(analysis: TrialAnalysis) -> Figure:
    figure, axes = canvas.new_chart(3.2)
    axes.plot(*analysis.curve, color=canvas.INK, label=f"F = {analysis.present_factor:g}")
    phi = np.degrees(np.arctan(analysis.tan_phi))
    answer = f"c = {analysis.cohesion:.2f} kPa, φ = {phi:.2f}°"
    axes.plot(analysis.cohesion, analysis.tan_phi, "o", color=canvas.SLIP, label=answer)
    axes.set(xlabel="c (kPa)", ylabel="tan φ", xlim=(0, None), ylim=(0, None))
    axes.legend(frameon=False, fontsize=8.5)
    return figure


def trial_chart(analysis: TrialAnalysis) -> Figure:
    figure, (factors, crossings) = canvas.new_chart(3.6, columns=2)
    for beta, along_curve in zip(analysis.betas, analysis.trial_factors):
        style = "-" if beta > 0 else "--"
        factors.plot(analysis.curve.cohesion, along_curve, style, lw=1.1, label=f"β = {beta:+g}")
    factors.axhline(analysis.present_factor, color=canvas.INK, lw=0.9)
    factors.set(xlabel="c (kPa)", ylabel=tr("F of the trial surface"))
    factors.legend(frameon=False, fontsize=8, ncol=2)
    betas = np.linspace(analysis.betas.min(), analysis.betas.max())
    crossings.plot(np.polyval(analysis.fit, betas), betas, color=canvas.GREY)
    crossings.plot(analysis.crossings, analysis.betas, "o", color=canvas.WATER)
    crossings.axhline(0, color=canvas.INK, lw=0.9)
    crossings.plot(analysis.cohesion, 0, "o", color=canvas.SLIP)
    crossings.set(xlabel="c (kPa)", ylabel="β")
    return figure
